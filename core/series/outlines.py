"""What a sheet covers, in its own coordinates: a drawing's parcels, or a scan's mask."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..files.gdal_access import guarded, ogr
from ..geometry.arrays import Array
from ..geometry.polygons import area
from ..geometry.wkb import HOLE, SHELL, Geometries
from ..sources.vector_file import (
    conversion_of,
    layers_of,
    open_vector,
    shape_of,
    unreadable_feature,
)
from ..work.document import Document, Source

#: A polygon that holds this share of the others' area is the sheet's limit, and no parcel; if they
#: also fill that share of it, which the buildings on one large parcel do not.
_HOLDS, _FILLED = 0.6, 0.5
#: Rings with less than this share of the sheet's area are flaws of the tracing.
_SPECK = 1e-6


@dataclass(frozen=True, eq=False)
class Outline:
    """Rings that do not repeat their first vertex, with the sheet to their left."""

    parcels: tuple[Array, ...]
    #: The limit that the drawing gives itself, which takes in the roads around it. It may have none.
    limit: tuple[Array, ...] = ()


def outline_of(document: Document) -> Outline | None:
    """None for a scan without a mask, and for a drawing that encloses nothing."""
    mask = np.array(document.mask)
    if document.source and document.is_vector:
        with guarded(partial(unreadable_feature, document.source.path)):
            shapes = _polygons_of(document.source)
            if document.mask:
                inside = polygon_of([mask if area(mask) > 0 else mask[::-1]])
                shapes = [s for s in shapes if inside.Contains(s.PointOnSurface())]
            return _of_polygons(shapes) if shapes else None
    return Outline((mask if area(mask) > 0 else mask[::-1],)) if document.mask else None


def parts_of(shape: Any, dimension: int) -> list[Any]:
    """Its single polygons (2) or lines (1), however deep they lie in collections."""
    if shape is None or shape.IsEmpty():
        return []
    if ogr.GT_IsSubClassOf(ogr.GT_Flatten(shape.GetGeometryType()), ogr.wkbGeometryCollection):
        members = map(shape.GetGeometryRef, range(shape.GetGeometryCount()))
        return [each for member in members for each in parts_of(member, dimension)]
    return [shape.Clone()] if shape.GetDimension() == dimension else []


def _polygons_of(source: Source) -> list[Any]:
    """Its polygons, made valid. A drawing that has mostly lines gives what those enclose too."""
    dataset, polygons, lines = open_vector(source.path), [], []
    for layer in layers_of(dataset, source.path, source.layer):
        conversion = conversion_of(layer, source.crs)
        for feature in layer:
            shape = shape_of(feature, conversion)
            if shape is not None:
                shape = shape.GetLinearGeometry()
                shape.FlattenTo2D()
                lines += parts_of(shape, 1)
                for polygon in parts_of(shape, 2):
                    polygons += _valid_parts(polygon)
    if len(lines) > len(polygons):
        network = _collected(lines, ogr.wkbMultiLineString)
        enclosed = parts_of(network.Union(lines[0]).Polygonize(), 2)
        if sum(s.GetArea() for s in enclosed) > 2 * sum(s.GetArea() for s in polygons):
            return enclosed
    return polygons


def _valid_parts(polygon: Any) -> list[Any]:
    parts: list[Any] = []
    with guarded(None):  # GEOS cannot even read a ring of two points.
        parts = [polygon] if polygon.IsValid() else parts_of(polygon.Buffer(0), 2)
    return parts


def _collected(shapes: Sequence[Any], kind: int) -> Any:
    collection = ogr.Geometry(kind)
    for shape in shapes:
        collection.AddGeometry(shape)
    return collection


def _union(polygons: Sequence[Any]) -> Any:
    return _collected(polygons, ogr.wkbMultiPolygon).UnionCascaded()


def _of_polygons(shapes: list[Any]) -> Outline:
    largest, *others = sorted(shapes, key=lambda shape: -shape.GetArea())
    if not others:
        return Outline(rings_of(largest))
    rest = _union(others)
    shared = largest.Intersection(rest).GetArea()
    if shared > max(_HOLDS * rest.GetArea(), _FILLED * largest.GetArea()):
        return Outline(rings_of(rest), rings_of(largest))
    return Outline(rings_of(rest.Union(largest)))


def rings_of(shape: Any) -> tuple[Array, ...]:
    found = Geometries.parse([bytes(shape.ExportToIsoWkb(ogr.wkbNDR))])
    rings, least = [], _SPECK * shape.GetArea()
    for ring, kind in zip(np.split(found.xy, np.cumsum(found.counts)[:-1]), found.runs[:, 4]):
        if kind in (SHELL, HOLE) and abs(area(ring)) > least:
            ring = ring[:-1][(ring[:-1] != ring[1:]).any(axis=1)]
            rings.append(ring if (area(ring) > 0) == (kind == SHELL) else ring[::-1])
    return tuple(rings)


def polygon_of(rings: Sequence[Array]) -> Any:
    """The valid area to the left of the rings."""

    def filled(ring: Array) -> list[Any]:
        head = np.array([ogr.wkbPolygon, 1, len(ring) + 1], "<u4").tobytes()
        closed = np.vstack([ring, ring[:1]]).astype("<f8").tobytes()
        return _valid_parts(ogr.CreateGeometryFromWkb(b"\1" + head + closed))

    shells = [each for ring in rings if area(ring) > 0 for each in filled(ring)]
    holes = [each for ring in rings if area(ring) < 0 for each in filled(ring)]
    if not shells:
        return ogr.Geometry(ogr.wkbPolygon)
    return _union(shells).Difference(_union(holes)) if holes else _union(shells)
