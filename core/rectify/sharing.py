"""The formats in which a rectified scan is handed on. GDAL copies each from a finished GeoTIFF."""

from __future__ import annotations

import json
import math
import shutil
import sqlite3
import zipfile
from collections.abc import Mapping
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np

from ..coordinates.crs import WEB_MERCATOR, WGS84
from ..errors import OutputError, SheetFitError
from ..files.atomic import make_folder
from ..files.gdal_access import configured, gdal
from ..messages import Message
from ..models.solving.ground import FromWebMercator
from ..progress import Progress, part
from .geotiff import JPEG_QUALITY, GeoTiff, with_progress
from .output_pixels import OutputGrid
from .overviews import level_count
from .record import RECORD_IN_KMZ
from .unresampled import world_file_of, world_file_text

#: The side of a tile of a web map.
_WEB_TILE = 256
#: The side beyond which GDAL halves a tile of a KMZ. It drops the pixels that do not divide.
_KMZ_TILE = 400
_LONGEST_JPEG = 65_500
#: The zoom level above is taken if its pixel is at most this much coarser than the scan's own.
_COARSER = 1.1
#: Pixels to an inch of the page, for a scan that does not say.
USUAL_DPI = 300
#: In dpi. Poppler stretches an image that ends exactly on a pixel's edge over one pixel more. GDAL
#: rounds this much away as it reads, and so the image ends just short of the edge.
_SHY_OF_THE_EDGE = 0.0004
#: In degrees: the last digit that GDAL writes in KML.
_KML_DIGIT = 1e-6


@dataclass(frozen=True)
class Draft:
    """A rectified scan that is to be copied to `path`."""

    tiff: GeoTiff
    path: Path
    #: Its pixels to an inch of the sheet's paper.
    dpi: float
    is_lossy: bool
    overviews: bool
    record: Mapping[str, str]
    failure: Callable[[str], SheetFitError]

    def copy(self, driver: str, options: list[str], progress: Progress) -> None:
        copy = gdal.GetDriverByName(driver).CreateCopy
        with configured(GDAL_PAM_ENABLED="YES"):
            with_progress(
                lambda report: copy(str(self.path), self.tiff.finished(), 0, options, report),
                progress,
                self.failure,
            )

    def add_zoom_levels(self, progress: Progress) -> None:
        """Down to one that is smaller than a tile. GDAL reads that far, and would find nothing."""
        count = level_count(self.tiff.grid.width, self.tiff.grid.height, _WEB_TILE - 1)
        levels = [2 << level for level in range(count * self.overviews)]
        options = _tile_options(self)
        if levels:
            with_progress(
                lambda report: gdal.OpenEx(
                    str(self.path), gdal.OF_RASTER | gdal.OF_UPDATE, open_options=options
                ).BuildOverviews("AVERAGE", levels, report),
                progress,
                self.failure,
            )


@dataclass(frozen=True)
class SharedFormat:
    label: Message
    suffixes: tuple[str, ...]
    driver: str
    write: Callable[[Draft, Progress], None]
    #: The one CRS that it can be in, if there is such.
    crs: str = ""
    #: From the grid that holds the sheet to one that the format can hold.
    fitting: Callable[[OutputGrid], OutputGrid] = lambda grid: grid
    takes_grey: bool = False
    #: Whether it holds a palette and 16 bits.
    keeps_values: bool = False
    is_always_lossy: bool = False
    #: Whether GDAL takes its coarser tiles from the overviews of the draft.
    reads_overviews: bool = False
    #: Whether its CRS and its record are in an `.aux.xml`.
    has_sidecar: bool = False
    longest_side: float = math.inf

    def check(self, grid: OutputGrid) -> None:
        if gdal.GetDriverByName(self.driver) is None:
            raise OutputError(
                "This GDAL was built without its {driver} driver. Write a GeoTIFF.",
                driver=self.driver,
            )
        if max(grid.width, grid.height) > self.longest_side:
            raise OutputError(
                "The output would be {width} × {height} pixels, and this format holds {most} along "
                "a side. Choose a larger pixel, or write a GeoTIFF.",
                width=grid.width,
                height=grid.height,
                most=self.longest_side,
            )


def _on_web_tiles(grid: OutputGrid) -> OutputGrid:
    """Whole tiles of one zoom level, so that GDAL need not resample again."""
    half = FromWebMercator.PERIOD / 2
    zoom = max(0, math.ceil(math.log2(2 * half / _WEB_TILE / (min(grid.pixel) * _COARSER))))
    side = 2 * half / 2**zoom
    west, south, east, north = grid.bounds
    if east - west > 2 * half - side:  # A map of the world may start at any meridian.
        west, east = -half, half
    if max(-west, east) > half + grid.pixel[0]:
        raise OutputError(
            "MBTiles cannot hold a sheet that lies across the 180° meridian. Write a GeoPackage."
        )
    edges = (np.array([west, -north, east, -south]) + half) / side
    left, top = np.floor(edges[:2]).clip(0, 2**zoom - 1).tolist()
    right, bottom = np.ceil(edges[2:]).clip(1, 2**zoom).tolist()
    size = (int(count) * _WEB_TILE for count in (right - left, bottom - top))
    return OutputGrid(left * side - half, half - top * side, (side / _WEB_TILE,) * 2, *size)


def _on_kmz_tiles(grid: OutputGrid) -> OutputGrid:
    """With sides that can be halved as often as GDAL will, and corners that it need not round."""
    count = 2 ** level_count(grid.width, grid.height, _KMZ_TILE)
    width, height = (-(-side // count) * count for side in (grid.width, grid.height))
    west, south, east, north = (edge / _KML_DIGIT for edge in grid.bounds)
    west, north = math.floor(west), math.ceil(north)
    # The pixel changes a little, as a wider margin could reach past a pole.
    across, down = (math.ceil(s / count) * count * _KML_DIGIT for s in (east - west, north - south))
    pixel = across / width, down / height
    return OutputGrid(west * _KML_DIGIT, north * _KML_DIGIT, pixel, width, height)


def _tile_options(draft: Draft) -> list[str]:
    """MBTiles has one kind of tile for all, and JPEG would fill the margin."""
    lossy = "PNG8" if draft.path.suffix.lower() == ".mbtiles" else "AUTO"
    return [
        f"TILE_FORMAT={lossy if draft.is_lossy else 'PNG'}",
        f"QUALITY={JPEG_QUALITY}",
        "ZLEVEL=1",
    ]


def _write_kmz(draft: Draft, progress: Progress) -> None:
    options = [f"FORMAT={'AUTO' if draft.is_lossy else 'PNG'}", "FIX_ANTIMERIDIAN=YES"]
    # GDAL's own zipping fails in a folder whose name holds ".kmz" or ".zip".
    tiles = make_folder(draft.path.with_name("tiles"))
    document = tiles / "doc.kml"
    replace(draft, path=document).copy(
        "KMLSUPEROVERLAY", [*options, f"NAME={draft.path.stem}"], progress
    )
    with zipfile.ZipFile(draft.path, "w", strict_timestamps=False) as kmz:
        for file in (document, *sorted(tiles.glob("*/*/*"))):  # Viewers open the first.
            packing = zipfile.ZIP_DEFLATED if file.suffix == ".kml" else zipfile.ZIP_STORED
            kmz.write(file, file.relative_to(tiles), packing)
        kmz.writestr(RECORD_IN_KMZ, json.dumps(dict(draft.record)))
    shutil.rmtree(tiles)


def _write_mbtiles(draft: Draft, progress: Progress) -> None:
    options = [*_tile_options(draft), "RESAMPLING=NEAREST", "TYPE=overlay"]
    draft.copy("MBTiles", options, part(progress, 0, 0.7))
    draft.add_zoom_levels(part(progress, 0.7, 1))
    with closing(sqlite3.connect(draft.path)) as file, file:
        file.executemany("INSERT INTO metadata (name, value) VALUES (?, ?)", draft.record.items())


def _write_geopackage(draft: Draft, progress: Progress) -> None:
    # GDAL names the table after the file, and refuses a name that starts as the format's own do.
    name = draft.path.stem
    table = "sheet" if name.lower().startswith(("gpkg", "sqlite_")) else name
    # As metadata, the record would make GDAL 3.12 leave files beside it at every reading.
    draft.tiff.finished().SetMetadata({})
    options = [f"RASTER_TABLE={table}", f"RASTER_DESCRIPTION={json.dumps(dict(draft.record))}"]
    draft.copy("GPKG", [*_tile_options(draft), *options], part(progress, 0, 0.7))
    draft.add_zoom_levels(part(progress, 0.7, 1))


def _write_pdf(draft: Draft, progress: Progress) -> None:
    dpi = round(draft.dpi) + _SHY_OF_THE_EDGE
    options = [f"DPI={dpi}", f"TITLE={draft.path.stem}"]
    options += [f"KEYWORDS={json.dumps(dict(draft.record))}", "CREATOR=SheetFit"]
    lossy = ["COMPRESS=JPEG", f"JPEG_QUALITY={JPEG_QUALITY}"]
    if max(draft.tiff.grid.width, draft.tiff.grid.height) > _LONGEST_JPEG:
        lossy += [f"BLOCK{axis}SIZE={_LONGEST_JPEG // 2}" for axis in "XY"]
    draft.copy("PDF", options + (lossy if draft.is_lossy else ["PREDICTOR=2"]), progress)


def _write_png(draft: Draft, progress: Progress) -> None:
    draft.copy("PNG", ["ZLEVEL=3"], progress)
    _add_world_file(draft)


def _write_jpeg(draft: Draft, progress: Progress) -> None:
    draft.copy("JPEG", [f"QUALITY={JPEG_QUALITY}"], progress)
    _add_world_file(draft)


def _add_world_file(draft: Draft) -> None:
    world_file_of(str(draft.path)).write_text(world_file_text(draft.tiff.grid.geotransform))


SHARED_FORMATS = {
    "kmz": SharedFormat(
        Message("KMZ, for Google Earth"),
        (".kmz",),
        "KMLSUPEROVERLAY",
        _write_kmz,
        WGS84,
        _on_kmz_tiles,
        reads_overviews=True,
    ),
    "mbtiles": SharedFormat(
        Message("MBTiles, for a phone"),
        (".mbtiles",),
        "MBTiles",
        _write_mbtiles,
        WEB_MERCATOR,
        _on_web_tiles,
    ),
    "pdf": SharedFormat(Message("Geospatial PDF"), (".pdf",), "PDF", _write_pdf),
    "gpkg": SharedFormat(Message("GeoPackage"), (".gpkg",), "GPKG", _write_geopackage),
    "png": SharedFormat(
        Message("PNG with a world file"),
        (".png",),
        "PNG",
        _write_png,
        takes_grey=True,
        keeps_values=True,
        has_sidecar=True,
        longest_side=1_000_000,
    ),
    "jpg": SharedFormat(
        Message("JPEG with a world file"),
        (".jpg", ".jpeg"),
        "JPEG",
        _write_jpeg,
        takes_grey=True,
        is_always_lossy=True,
        has_sidecar=True,
        longest_side=_LONGEST_JPEG,
    ),
}


def refuse_other_data(path: str) -> None:
    """A GeoPackage is replaced whole, and may be where a user keeps all of a project."""
    if shared_format_of(path) != "gpkg" or not Path(path).is_file():
        return
    with (
        suppress(sqlite3.Error),
        closing(
            sqlite3.connect(Path(path).absolute().as_uri() + "?mode=ro&immutable=1", uri=True)
        ) as file,
    ):
        tables = dict(file.execute("SELECT table_name, data_type FROM gpkg_contents"))
        if len(tables) > 1 or set(tables.values()) - {"tiles"}:
            raise OutputError(
                "{path} holds other layers, which would be lost: {names}. Choose another name.",
                path=path,
                names=tuple(tables),
            )


def shared_format_of(path: str) -> str:
    """Its key in `SHARED_FORMATS`; empty for any other name."""
    suffix = Path(path).suffix.lower()
    return next((key for key, each in SHARED_FORMATS.items() if suffix in each.suffixes), "")
