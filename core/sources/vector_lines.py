"""A vector drawing to be georeferenced, as the lines and points that show it and snap to it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..files.gdal_access import guarded, ogr
from ..files.text import unreadable
from ..geometry.arrays import Array, finite_rows, lengths
from ..geometry.corners import Corners
from ..geometry.wkb import POINT, Geometries
from ..messages import Message
from ..models.solving.transform import Transform
from ..work.document import Source
from .vector_file import conversion_of, layers_of, open_vector, shape_of, unreadable_feature

#: Segments are cut to this share of the drawing's size, so that they bend with the map.
_LONGEST = 1 / 100


@dataclass(frozen=True, eq=False)
class Linework:
    #: The drawing's own vertices, to snap to.
    vertices: Array
    #: The same with long segments cut, and the mask of those from which a segment leads on.
    xy: Array
    leads: Array
    dots: Array
    _placed: dict[Transform, Array] = field(default_factory=dict)
    #: What `leads` is to `xy`, for `vertices`.
    vertex_leads: Array | None = None

    @classmethod
    def open(cls, source: Source) -> Linework:
        dataset, blobs = open_vector(source.path), []
        with guarded(lambda reason: unreadable_feature(source.path, reason)):
            for layer in layers_of(dataset, source.path, source.layer):
                conversion = conversion_of(layer, source.crs)
                for feature in layer:
                    shape = shape_of(feature, conversion)
                    if shape is not None:
                        shape = shape.GetLinearGeometry() if shape.HasCurveGeometry() else shape
                        blobs.append(bytes(shape.ExportToIsoWkb(ogr.wkbNDR)))
        shapes = Geometries.parse(blobs)
        xy, leads = shapes.xy, shapes.edge_starts()
        if not len(xy) or not finite_rows(xy).all() or not np.ptp(xy, axis=0).any():
            raise unreadable(source.path, Message("it holds no drawing that can be placed."))
        steps = np.diff(xy, axis=0, append=xy[-1:]) * leads[:, None]
        pieces = np.maximum(
            1, np.ceil(lengths(steps) / (_LONGEST * np.ptp(xy, axis=0).max()))
        ).astype(int)
        parent = np.repeat(np.arange(len(xy)), pieces)
        share = (np.arange(len(parent)) - (np.cumsum(pieces) - pieces)[parent]) / pieces[parent]
        dots = xy[np.repeat(shapes.runs[:, 4] == POINT, shapes.counts)]
        cut = xy[parent] + share[:, None] * steps[parent]
        return cls(xy, cut, leads[parent], dots, vertex_leads=leads)

    @cached_property
    def corners(self) -> Array:
        """Of a box with some room around the drawing, clockwise from the top left."""
        room = np.ptp(self.vertices, axis=0).max() / 50
        (left, bottom), (right, top) = (
            self.vertices.min(axis=0) - room,
            self.vertices.max(axis=0) + room,
        )
        return np.array([(left, top), (right, top), (right, bottom), (left, bottom)])

    @cached_property
    def junctions(self) -> Corners:
        """The vertices at which its lines meet or bend sharply."""
        if self.vertex_leads is None:
            return Corners.of_lines(self.xy, self.leads)
        return Corners.of_lines(self.vertices, self.vertex_leads)

    def placed(self, transform: Transform) -> Array:
        """`xy` in the target. The last answer is kept, as every pan asks again."""
        known = self._placed.get(transform)
        if known is None:
            known = transform.forward(self.xy)
            self._placed.clear()
            self._placed[transform] = known
        return known

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.vertices, balanced_tree=False)

    def nearest_vertex(self, xy: Array) -> Array:
        return self.vertices[self._tree.query(xy)[1]]
