"""MapInfo's raster `.tab` files."""

from __future__ import annotations

import re
from typing import Any

from ..coordinates.crs import convert, geographic_of
from ..coordinates.numbers import NumberReader
from ..errors import InputError
from ..files.gdal_access import guarded, osr
from ..files.text import Text, unreadable
from ..geometry.arrays import finite_rows
from ..geometry.points import Point, PointSet
from ..messages import Message
from .reading import ReadOptions, finished

_COORDSYS = re.compile(r"CoordSys\s+Earth[^\n]*", re.I)
_POINT = re.compile(
    r'\s*\(([^(),]*),([^(),]*)\)\s*\(([^(),]*),([^(),]*)\)\s*(?:Label\s*"([^"]*)")?', re.I
)


def is_mapinfo(text: Text) -> bool:
    return text.content.lstrip()[:6].lower() == "!table"


def read_mapinfo(text: Text, _options: ReadOptions) -> PointSet:
    if not re.search(r'Type\s+"?RASTER', text.content, re.I):
        raise unreadable(
            text.path, Message("it is a MapInfo table, but not one that places a raster.")
        )
    points, number = [], NumberReader(".")
    for place, line in enumerate(text.lines, 1):
        if line.lstrip().startswith("("):
            found = _POINT.match(line)
            try:
                if not found:
                    raise InputError("a point is written (x,y) (column,row).")
                x, y, column, row = map(number, found.groups()[:4])
            except InputError as error:
                raise text.fault(place, error.message) from error
            points.append(Point(found[5] or "", (column, 0.0 - row), (x, y)))
    crs = _crs(text.content)
    if crs and re.search(r'Units\s+"degree', text.content, re.I):
        return _in_the_projection(text, PointSet(tuple(points)), crs)
    unknown = Message("The file's CoordSys is not known here, so the points have no CRS.")
    is_lost = not crs and _COORDSYS.search(text.content)
    return finished(text, points, crs, [unknown] if is_lost else [])


def _in_the_projection(text: Text, points: PointSet, crs: str) -> PointSet:
    """The points may be in degrees although the map is projected. MapInfo fits in the projection."""
    target = convert(points.target, geographic_of(crs), crs)
    if not finite_rows(target).all():
        return finished(text, points.points, geographic_of(crs))
    return finished(text, points.with_targets(target).points, crs)


def _crs(content: str) -> str | None:
    found = _COORDSYS.search(content)
    if not found or re.search(r"\bAffine\b", found[0], re.I):
        return None
    definition = re.split(r"\s(?:Units|Bounds)\b", found[0])[0]
    reference = _imported(definition)
    # MapInfo gives the false origin in the map's unit, and GDAL can take it for metres.
    in_metres = _imported(re.sub(r'"[^"]*"', '"m"', definition))
    if reference and in_metres and reference.IsProjected():
        for key in ("false_easting", "false_northing"):
            if abs(reference.GetProjParm(key) - in_metres.GetProjParm(key)) > 1e-6:
                reference.SetProjParm(key, in_metres.GetProjParm(key))
    return reference.ExportToWkt() if reference else None


def _imported(definition: str) -> Any:
    reference, status = osr.SpatialReference(), 1
    with guarded(None):
        status = reference.ImportFromMICoordSys(definition)
    return reference if status == 0 else None
