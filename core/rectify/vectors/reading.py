"""Reads the features of the layers to be transformed, a batch at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from ...errors import InputError
from ...files.gdal_access import guarded, ogr
from ...geometry.arrays import Array, finite_rows, lengths
from ...geometry.wkb import HOLE, POINT, SHELL, Geometries
from ...progress import Progress
from ...sources.vector_file import conversion_of, shape_of, unreadable_feature
from .topology import Junctions, Network

#: Arcs are cut into chords of this many degrees where a map does not keep circles.
_ARC_STEP = 1.0
#: OGR cuts a CAD file's arcs into chords of at most 4°.
_CAD_STEP = np.radians(4.01)
_BATCH = 5000


@dataclass(frozen=True, eq=False)
class Batch:
    features: list[Any]
    #: Each feature's WKB, empty where it has no geometry.
    blobs: list[bytes]
    #: The indices of the geometries that had curves.
    curved: list[int]


@dataclass(frozen=True)
class Reader:
    path: str
    keeps_curves: bool
    #: Whether chords that OGR made of arcs are to be arcs again.
    restores_arcs: bool = False
    #: The CRS to convert to, if not the layer's own.
    crs: str = ""

    def batches(self, layer: Any) -> Iterator[Batch]:
        if layer.GetLayerDefn().GetGeomFieldCount() > 1:
            raise InputError(
                "The layer {name} has several geometry columns. Export one of them.",
                name=layer.GetName(),
            )
        layer.ResetReading()
        conversion = conversion_of(layer, self.crs)
        while True:
            with guarded(partial(unreadable_feature, self.path)):
                batch = Batch(list(islice(iter(layer.GetNextFeature, None), _BATCH)), [], [])
                for index, feature in enumerate(batch.features):
                    shape = shape_of(feature, conversion)
                    if shape is not None and self.restores_arcs:
                        shape = _as_arc(shape)
                    if shape is not None and shape.HasCurveGeometry():
                        batch.curved.append(index)
                        shape = shape if self.keeps_curves else shape.GetLinearGeometry(_ARC_STEP)
                    batch.blobs.append(b"" if shape is None else bytes(shape.ExportToIsoWkb(1)))
            if not batch.features:
                return
            yield batch


def _as_arc(line: Any) -> Any:
    """`line` as a circular string, if it is a run of equal short chords of one circle."""
    if line.GetGeometryName() != "LINESTRING" or line.GetPointCount() < 5:
        return line
    points = np.array(line.GetPoints())
    sides = np.diff(points[:, :2], axis=0)
    sizes, headings = lengths(sides), sides @ (1, 1j)
    if not sizes.min() > 0 or np.ptp(points[:, 2:], axis=0).any():
        return line
    turns = np.angle(headings[1:] / headings[:-1])
    is_even = np.ptp(sizes) < 1e-6 * sizes[0] and np.ptp(turns) < 1e-6
    if not is_even or not _CAD_STEP / 2 < abs(turns[0]) < _CAD_STEP:
        return line
    arc, last = ogr.Geometry(ogr.wkbCircularString), len(points) - 1
    for index in (0, last // 4, last // 2, 3 * last // 4, last):
        (arc.AddPoint if points.shape[1] > 2 else arc.AddPoint_2D)(*points[index])
    return arc


@dataclass
class Survey:
    """What a first pass over the geometries finds."""

    junctions: Junctions
    count: int = 0
    #: The names of the layers that hold multi-part geometries, and of those with styles of their own.
    with_parts: set[str] = field(default_factory=set)
    with_styles: set[str] = field(default_factory=set)
    #: The low and the high corner of all vertices.
    box: Array = field(default_factory=lambda: np.array([[np.inf] * 2, [-np.inf] * 2]))
    #: 0 if there are points, 1 for lines and 2 for areas.
    dimensions: set[int] = field(default_factory=set)


def survey(reader: Reader, layers: list[Any], progress: Progress) -> Survey:
    found, loose = Survey(Junctions(np.empty((0, 2)), 0)), [np.empty(0, complex)]
    total = sum(max(0, layer.GetFeatureCount(0)) for layer in layers)
    for layer in layers:
        for batch in reader.batches(layer):
            progress(found.count / max(total, found.count + len(batch.blobs)))
            found.count += len(batch.blobs)
            if any(int.from_bytes(blob[1:5], "little") % 1000 in (5, 6) for blob in batch.blobs):
                found.with_parts.add(layer.GetName())
            if any(
                feature.GetStyleString()
                for feature in batch.features[:: 1 + len(batch.blobs) // 500]
            ):
                found.with_styles.add(layer.GetName())
            shapes = Geometries.parse(batch.blobs)
            kinds = set(np.unique(shapes.runs[shapes.counts > 0, 4]).tolist())
            found.dimensions |= {{POINT: 0, SHELL: 2, HOLE: 2}.get(kind, 1) for kind in kinds}
            known = shapes.xy[finite_rows(shapes.xy)]
            if len(known):
                corners = (
                    np.vstack([found.box[:1], known]).min(0),
                    np.vstack([found.box[1:], known]).max(0),
                )
                found.box = np.array(corners)
                loose.append(Network(shapes.xy, shapes.edge_starts()).loose_nodes() @ (1, 1j))
    if np.isfinite(found.box).all():
        nodes = np.unique(np.concatenate(loose))
        found.junctions = Junctions.among(np.column_stack([nodes.real, nodes.imag]), found.box)
    return found
