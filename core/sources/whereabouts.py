"""Where on its own coordinates a source lies, and how much of a set of points lies on it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np
from scipy.spatial import cKDTree

from ..coordinates.crs import convert, crs_of_layer
from ..errors import SheetFitError
from ..files.gdal_access import guarded, ogr
from ..geometry.arrays import Array, box_corners, finite_rows, lattice, lengths
from ..geometry.wkb import Geometries
from ..work.document import VECTOR, Source
from .scan import Scan
from .vector_file import conversion_of, layers_of, open_vector, shape_of

#: A drawing with more features is known by its stated extent, as a further pass would be felt.
_MOST_FEATURES = 20_000
#: A point is on a vertex within this share of the points' own spread.
_ON_VERTEX = 2e-4
#: Points may lie around a scan by this share of its size: a corner is often torn off.
_MARGIN = 0.05


@dataclass(frozen=True, eq=False)
class Whereabouts:
    #: Of the scan, or of the box around the drawing.
    corners: Array
    is_scan: bool
    #: Those of a drawing that is small enough.
    vertices: Array | None = None

    @classmethod
    def of(cls, source: Source | None) -> Whereabouts | None:
        """None if the source cannot be read, which the work itself will then report."""
        with suppress(SheetFitError):
            if source and source.kind == VECTOR:
                return _of_drawing(source)
            return cls(Scan.of(source).corners, True) if source else None
        return None

    def holds(self, xy: Array) -> bool:
        """Whether most points lie on a scan. Those of a drawing may also lie around it."""
        low, high = self.corners.min(axis=0), self.corners.max(axis=0)
        outside = np.maximum(low - xy, xy - high)
        if self.is_scan:
            return bool((outside <= _MARGIN * (high - low)).all(axis=1).mean() > 0.5)
        gap = np.maximum(low - xy.max(axis=0), xy.min(axis=0) - high).clip(0)
        return bool(lengths(gap) <= lengths(np.array([high - low, np.ptp(xy, axis=0)])).max())

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.vertices, balanced_tree=False)

    def share_on_vertices(self, xy: Array) -> float:
        if self.vertices is None:
            return 0.0
        distances = self._tree.query(xy)[0]
        return float((distances <= _ON_VERTEX * lengths(np.ptp(xy, axis=0))).mean())


def _of_drawing(source: Source) -> Whereabouts | None:
    dataset, blobs, boxes = open_vector(source.path), list[bytes](), []
    with guarded(None):
        for layer in layers_of(dataset, source.path, source.layer):
            conversion, room = conversion_of(layer, source.crs), _MOST_FEATURES - len(blobs)
            is_large = layer.GetFeatureCount(0) > room
            for feature in () if is_large else islice(layer, room):
                shape = shape_of(feature, conversion)
                blobs.append(b"" if shape is None else bytes(shape.ExportToIsoWkb(ogr.wkbNDR)))
            stated = (is_large or len(blobs) == _MOST_FEATURES) and layer.GetExtent(
                can_return_null=True
            )
            if stated:
                box = lattice(stated[::2], stated[1::2], 3)
                boxes.append(convert(box, crs_of_layer(layer), source.crs) if conversion else box)
    xy = np.vstack([Geometries.parse(blobs).xy, *boxes])
    xy = xy[finite_rows(xy)]
    if not len(xy):
        return None
    return Whereabouts(box_corners(*xy.min(axis=0), *xy.max(axis=0)), False, None if boxes else xy)
