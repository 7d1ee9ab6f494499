"""An aged, bent sheet, drawn from the world map that QGIS ships, to find its own place."""

from __future__ import annotations

import os
import sys
from pathlib import Path

import numpy as np
from scipy.ndimage import gaussian_filter, map_coordinates

from ..coordinates.crs import WGS84
from ..errors import InputError
from ..files.atomic import write_bytes
from ..files.gdal_access import gdal, guarded
from ..files.text import unreadable
from ..geometry.arrays import Array, box_corners, lattice
from ..models.fitting import fit
from ..models.solving.transform import Transform
from ..report.bitmap import Drawing
from ..work.document import Document, Source

LAYER = "countries"
#: What a user would have in view: West, south, east and north.
VIEW = (16.5, 33.0, 32.5, 43.5)
_SIZE, _MARGIN = (1900, 1600), 70
_PAPER, _LAND, _INK = np.array([(0.93, 0.89, 0.78), (0.89, 0.78, 0.56), (0.3, 0.22, 0.15)])


def world_map(hint: str = "") -> str:
    """The path of QGIS's world map. `hint` is QGIS's folder of data, where that is known."""
    prefixes = (os.environ.get("QGIS_PREFIX_PATH", ""), sys.prefix, "/usr", "/usr/local")
    folders = [
        Path(hint),
        *(Path(p, inner) for p in prefixes for inner in ("share/qgis", ".", "../Resources")),
    ]
    for folder in folders:
        if (folder / "resources/data/world_map.gpkg").is_file():
            return str(folder / "resources/data/world_map.gpkg")
    raise InputError("This demo needs the world map that comes with QGIS, which was not found.")


def true_place() -> Transform:
    """From the sheet to longitude and latitude: the Aegean, a little turned, on paper that has warped."""
    source = lattice((0, -_SIZE[1]), (_SIZE[0], 0), 9)
    x, y = (source / _SIZE).T
    bent = source + 7 * np.column_stack([np.sin(4 * y + 2 * x), np.cos(3 * x) * np.sin(3 * y)])
    z = (bent @ (1, 1j) - (950 - 800j)) * np.exp(0.06j) / 360
    latitude = 38.4 + z.imag
    return fit(
        "tps", source, np.column_stack([25.0 + z.real / np.cos(np.radians(latitude)), latitude])
    )


def aegean_sheet(folder: Path, hint: str = "") -> Document:
    """A document without points, whose scan is written to `folder`."""
    path, sheet = world_map(hint), Drawing(*_SIZE, (0, 0, 0))
    with guarded(lambda reason: unreadable(path, reason)):
        land = gdal.Rasterize(
            "",
            path,
            format="MEM",
            layers=[LAYER],
            burnValues=[255],
            outputType=gdal.GDT_Byte,
            outputBounds=VIEW,
            xRes=0.004,
            yRes=0.004,
        ).ReadRaster()
    rows = np.frombuffer(land, np.uint8).reshape(round((VIEW[3] - VIEW[1]) / 0.004), -1)
    coarse = np.indices((_SIZE[1] // 10 + 2, _SIZE[0] // 10 + 2))[::-1] * 10.0
    lonlat = true_place().forward(coarse.reshape(2, -1).T * (1, -1)).T.reshape(coarse.shape)
    pixels = np.indices(_SIZE[::-1], np.float32)
    lon, lat = (map_coordinates(plane, (pixels + 0.5) / 10, order=1) for plane in lonlat)
    share = (
        map_coordinates(
            rows,
            [(VIEW[3] - lat) / 0.004 - 0.5, (lon - VIEW[0]) / 0.004 - 0.5],
            np.float32,
            order=1,
        )
        / 255
    )
    inside = (
        np.abs(pixels - np.reshape(_SIZE[::-1], (2, 1, 1)) / 2)
        < np.reshape(_SIZE[::-1], (2, 1, 1)) / 2 - _MARGIN
    ).all(axis=0)
    _letter(sheet)
    share = gaussian_filter(share, 1.2)
    graticule = np.maximum(
        *((1 - np.abs((angle + 1) % 2 - 1) * 190).clip(0) for angle in (lon, lat))
    )
    ink = np.maximum((4 * share * (1 - share)) ** 2, 0.45 * graticule) * inside
    ink = np.maximum(ink, sheet.image[..., 0])[..., None]
    tint = _PAPER + (share * inside)[..., None] * (_LAND - _PAPER)
    sheet.image[:] = 255 * (tint + 0.85 * ink * (_INK - tint)) * _stains()[..., None]
    scan = folder.absolute() / "aegean.png"
    write_bytes(scan, sheet.png())
    return Document(Source(str(scan)), WGS84)


def _letter(sheet: Drawing) -> None:
    chance, (width, height) = np.random.default_rng(3), _SIZE
    for inset, thickness in ((_MARGIN, 2), (_MARGIN - 22, 6)):
        frame = box_corners(inset, inset - height, width - inset, -inset)
        sheet.line(frame, thickness, (1, 1, 1), closed=True)
    for spot in chance.uniform((130, 130), (width - 130, height - 130), (170, 2)):
        sheet.text(str(chance.integers(12, 990)), spot * (1, -1), 12, (0.7, 0.7, 0.7))


def _stains() -> Array:
    chance = np.random.default_rng(5)
    blots = (
        gaussian_filter(chance.normal(0, 1, (_SIZE[1] // 10, _SIZE[0] // 10)), 7)
        .repeat(10, 0)
        .repeat(10, 1)
    )
    grain = gaussian_filter(chance.normal(0, 0.03, _SIZE[::-1]), 0.8)
    return (1 - 0.05 * gaussian_filter(blots / blots.std(), 6).clip(0) + grain).clip(0, 1)
