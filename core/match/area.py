"""The part of the map that is searched, as a plane in which a true sheet keeps its shape."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..coordinates.axes import is_left_handed
from ..coordinates.crs import angular_unit_of
from ..coordinates.on_earth import to_degrees
from ..errors import InputError
from ..geometry.arrays import Array, lattice
from ..models.projections.finding import AUTOMATIC, find_projection
from ..models.solving.ground import local_plane
from ..models.solving.matrix import MatrixTransform
from ..models.solving.transform import Transform
from ..progress import Progress
from .pictures import Box, Picture
from .references import Reference, box_around
from .search import nearest_similarity

_LAST_LATITUDE = 85.0
#: A plane that departs from another by less than this share of the sheet is within a match's reach.
_ANOTHER_PLANE = 0.005


@dataclass(frozen=True, eq=False)
class Area:
    box: Box
    crs: str
    #: From target coordinates to the plane.
    plane: Transform

    @classmethod
    def of(cls, box: Box, crs: str) -> Area:
        unit = angular_unit_of(crs)
        if not (np.isfinite(box).all() and box[0] < box[2] and box[1] < box[3]):
            raise InputError(
                "An extent is XMIN YMIN XMAX YMAX, with each maximum above its minimum."
            )
        if unit:
            last = _LAST_LATITUDE / unit
            box = box[0], max(box[1], -last), box[2], min(box[3], last)
            if box[1] >= box[3]:
                raise InputError(
                    "The area lies beyond {latitude:.0f}° of latitude. Check the view and the CRS.",
                    latitude=_LAST_LATITUDE,
                )
        corners = np.reshape(box, (2, 2)).astype(float)
        if unit:
            return cls(box, crs, local_plane(corners, True, unit))
        flip = -1 if is_left_handed(crs, corners.mean(axis=0)) else 1
        return cls(box, crs, MatrixTransform(np.diag([1.0, flip, 1])))

    def drawn(
        self, reference: Reference, box: Box, pixel: float, most: int, progress: Progress
    ) -> Picture:
        """The reference within `box`, at about that size of pixel in the plane."""
        middle, span = np.reshape(box, (2, 2)).mean(axis=0), np.subtract(box[2:], box[:2])
        unit = math.sqrt(abs(float(np.linalg.det(self.plane.jacobian(middle)))))
        width, height = (
            np.round(span * min(unit / pixel, most / span.max())).clip(32).astype(int).tolist()
        )
        return reference.picture(box, self.crs, (width, height), progress)

    def unbent_for(self, source: Array, plane: Array) -> Area | None:
        """With the sheet's own projection as its plane, if these pairs show one that differs."""
        target = self.plane.inverse(plane)
        found = find_projection(
            AUTOMATIC, source, target, np.ones(len(source)), to_degrees(self.crs), may_be_own=False
        )
        if found is None or found.plane is None or found.is_mirrored:
            return None
        z, w = found.plane.forward(target) @ (1, 1j), plane @ (1, 1j)
        factor, shift = nearest_similarity(z, w)
        differs = (
            np.abs(factor * z + shift - w).max() > _ANOTHER_PLANE * np.ptp(plane, axis=0).max()
        )
        return Area(self.box, self.crs, found.plane) if differs else None

    def flattened(self, picture: Picture, within: Box | None = None) -> Picture:
        """A picture of the area, resampled to the plane, or to the part of it `within` a box."""
        outline = self.plane.forward(lattice(self.box[:2], self.box[2:], 9))
        west, south, east, north = within or box_around(outline) or self.box
        pixel = max(east - west, north - south) / max(picture.size)
        size = max(8, int((east - west) / pixel)), max(8, int((north - south) / pixel))
        flat = Picture(picture.planes, np.array([west, north]), np.array([pixel, -pixel]))
        planes, valid = picture.seen_through(
            lambda at: self.plane.inverse(flat.positions(at)), *size
        )
        return Picture(planes, flat.corner, flat.pixel, valid)
