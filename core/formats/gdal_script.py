"""The `gdal_translate` and `ogr2ogr` commands that QGIS's Georeferencer writes. They are never run."""

from __future__ import annotations

import re

from ..coordinates.axes import is_mirrored
from ..coordinates.numbers import NumberReader
from ..errors import InputError
from ..files.text import Text
from ..geometry.points import Point, PointSet
from .reading import ReadOptions, finished

_GCP = re.compile(r"(?<!\S)-gcp\b((?:[\s\\^]+[-+]?[\d.]\S*){0,4})")


def is_gdal_script(text: Text) -> bool:
    return bool(re.search(r"\b(gdal_translate|ogr2ogr)\b[^#]{0,500}?\s-gcp\s", text.content[:4000]))


def read_gdal_script(text: Text, _options: ReadOptions) -> PointSet:
    content, points = text.content, []
    counts_rows = "gdal_translate" in content
    for found in _GCP.finditer(content):
        try:
            words = re.findall(r"[^\s\\^,]+", found[1])
            if len(words) < 4:
                raise InputError("a -gcp needs four numbers.")
            x, y, east, north = map(NumberReader("."), words[:4])
        except InputError as error:
            raise text.fault(content.count("\n", 0, found.start()) + 1, error.message) from error
        points.append(Point("", (x, 0.0 - y if counts_rows else y), (east, north)))
    # For an image that has a georeference, QGIS may write its rows above it: they count from the bottom.
    read = PointSet(tuple(points))
    from_bottom = counts_rows and bool((read.source[:, 1] >= 0).all())
    from_bottom = from_bottom and not is_mirrored(read.source, read.target)
    # The points are in the first of these that is given. `gdalwarp` may go on to another CRS.
    systems = (
        re.search(rf"-{flag}_srs\s+(?:\"([^\"]+)\"|'([^']+)'|(\S+))", content) for flag in "sat"
    )
    crs = next((each[each.lastindex or 0] for each in systems if each), None)
    order = re.search(r"-order\s+([123])\b", content)
    model = f"polynomial{order[1]}" if order else "tps" if " -tps" in content else None
    return finished(text, points, crs, model=model, origin_at_bottom=from_bottom)
