"""Displacement vectors: a layer of lines that each run from a source to its target."""

from __future__ import annotations

from typing import Any

from ..coordinates.crs import crs_of_layer
from ..files.gdal_access import guarded, ogr
from ..files.text import MOST_POINTS, too_many_points, unreadable
from ..geometry.points import Point, PointSet, as_xy
from ..messages import Message
from ..sources.vector_file import layers_of, open_vector
from .columns import field_named
from .reading import ReadOptions, chosen_map, finished

#: GeoPackage, shapefile and FlatGeobuf.
_SIGNATURES = (b"SQLite format 3", b"\0\0\x27\x0a", b"fgb\x03")


def is_vector_file(head: bytes) -> bool:
    return head.startswith(_SIGNATURES) or head.split()[:2] == [b"0", b"SECTION"]


def read_line_layer(path: str, options: ReadOptions) -> PointSet:
    dataset = open_vector(path)
    lines = (ogr.wkbLineString, ogr.wkbMultiLineString, ogr.wkbUnknown)
    layers = [
        layer
        for layer in layers_of(dataset, path, "")
        if ogr.GT_Flatten(layer.GetGeomType()) in lines
    ]
    if not layers:
        raise unreadable(path, Message("it has no layer of lines from sources to targets."))
    layer = layers[chosen_map(path, [layer.GetName() for layer in layers], options)]
    with guarded(lambda reason: unreadable(path, reason)):
        if layer.GetFeatureCount() > MOST_POINTS:
            raise too_many_points(path)
        names = [field.GetName() for field in layer.schema if field_named(field.GetName()) == "id"]
        points = [_point(path, feature, names) for feature in layer]
    crs = crs_of_layer(layer) or None
    return finished(path, points, crs, source_crs=crs)


def _point(path: str, feature: Any, names: list[str]) -> Point:
    line = feature.GetGeometryRef()
    if line and line.GetGeometryCount() == 1:
        line = line.GetGeometryRef(0)
    if not line or line.GetGeometryName() != "LINESTRING" or line.GetPointCount() < 2:
        raise unreadable(
            path, Message("feature {number} is not a single line.", number=feature.GetFID())
        )
    name = feature.GetFieldAsString(names[0]) if names else ""
    return Point(
        name, as_xy(line.GetPoint_2D(0)), as_xy(line.GetPoint_2D(line.GetPointCount() - 1))
    )
