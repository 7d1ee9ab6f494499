"""Joins rectified sheets of any kinds, pixel sizes and zones in one mosaic."""

from __future__ import annotations

import re
from collections import Counter
from functools import partial
from html import escape
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..coordinates.crs import convert, same_crs
from ..errors import InputError, SheetFitError
from ..files.atomic import cannot_write, replacing
from ..files.gdal_access import gdal, guarded
from ..geometry.arrays import Array, lengths
from ..messages import Message
from ..sources.scan import Scan
from .mosaic import write_mosaic

#: A sheet that the mosaic's projection would enlarge or shrink by more than this does not belong
#: in it. For a transverse Mercator, that is some 45° from its meridian.
_MOST_STRETCH = 1.5
#: In the CRS's unit. What comes back further from where it set out has left the projection.
_ROUND_TRIP = 10


def join_sheets(sheets: list[Path], mosaic: Path) -> dict[Path, Message]:
    """In the CRS of most sheets, at the finest pixel. Returns why any sheet was left out."""
    scans, left_out = list[Scan](), dict[Path, Message]()
    for path in sheets:
        try:
            scans.append(Scan.open(path))
        except SheetFitError as error:
            left_out[path] = error.message
    crs = next((crs for crs, _ in Counter(scan.crs for scan in scans).most_common(1)), "")
    far = Message("It lies too far from the other sheets to join their mosaic. Check its name.")
    left_out.update({Path(scan.path): far for scan in scans if not _has_place_in(scan, crs)})
    scans = [scan for scan in scans if Path(scan.path) not in left_out]
    if scans:
        pixel = min(scan.geotransform[1] for scan in scans if scan.geotransform)
        differ = len({(s.dtype, len(s.bands), s.palette, bool(s.alpha)) for s in scans}) > 1
        parts = [_as_colours(scan) if differ else scan.path for scan in scans]
        parts = [
            part if same_crs(scan.crs, crs) else _seen_in(part, crs, pixel)
            for scan, part in zip(scans, parts)
        ]
        write_mosaic(parts, pixel, mosaic)
    return left_out


def _has_place_in(scan: Scan, crs: str) -> bool:
    if scan.georeference is None or same_crs(scan.crs, crs):
        return scan.georeference is not None
    corners: Array = scan.georeference.forward(scan.corners)
    try:
        there = convert(corners, scan.crs, crs)
        back = convert(there, crs, scan.crs)
    except InputError:
        return False
    stretch = lengths(there[2] - there[0]) / lengths(corners[2] - corners[0])
    # Beyond a pole, a transverse Mercator shows the far side of the Earth upside down.
    is_upright = np.dot(there[2] - there[0], corners[2] - corners[0]) > 0
    is_true = (lengths(back - corners) < _ROUND_TRIP).all()
    return bool(is_true and is_upright and 1 / _MOST_STRETCH < stretch < _MOST_STRETCH)


def _as_colours(scan: Scan) -> str:
    """The sheet as 8-bit red, green, blue and alpha."""
    if (scan.dtype, len(scan.bands), scan.alpha) == ("uint8", 3, 4):
        return scan.path
    options: dict[str, Any] = {"rgbExpand": "rgba"}
    if not scan.palette:
        bands = [*(scan.bands[:3] if len(scan.bands) >= 3 else scan.bands[:1] * 3), "mask"]
        options = {"options": ["-ot", "Byte", "-a_nodata", "none", "-mask", "none"]}
        options["options"] += [word for band in bands for word in ("-b", str(band))]
        options["options"] += ["-colorinterp", "red,green,blue,alpha"]
        for number in (1, 2, 3) if scan.dtype != "uint8" else ():
            full = ["0", str(2 ** (scan.bits or 16) - 1)] if scan.dtype == "uint16" else []
            options["options"] += [f"-scale_{number}", *full]
    return _view(scan.path, ".colours.vrt", partial(gdal.Translate, **options))


def _seen_in(path: str, crs: str, pixel: float) -> str:
    """A sheet of another zone in the mosaic's."""
    warp = partial(
        gdal.Warp, dstSRS=crs, xRes=pixel, yRes=pixel, targetAlignedPixels=True, errorThreshold=0.05
    )
    return _view(path, ".warped.vrt", warp)


def _view(source: str, suffix: str, make: Callable[..., Any]) -> str:
    """A VRT beside `source`, which finds it wherever the folder is moved."""
    path = Path(source).with_suffix(suffix)
    with replacing(path) as temporary, guarded(partial(cannot_write, path)):
        text = make("", source, format="VRT").GetMetadata("xml:VRT")[0]
        name = escape(Path(source).name)
        text = re.sub(
            "<(SourceDataset|SourceFilename)[^>]*>[^<]*<",
            lambda found: f'<{found[1]} relativeToVRT="1">{name}<',
            text,
        )
        temporary.write_text(text, "utf-8")
    return str(path)
