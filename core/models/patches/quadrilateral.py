"""The convex quadrilateral of a patch."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import PatchError
from ...geometry.arrays import Array, cross, lengths


def corner_order(corners: Array) -> Array:
    """The indices that put four points in anticlockwise order, starting with the first."""
    offsets = corners - corners.mean(axis=0)
    order = np.argsort(np.arctan2(offsets[:, 1], offsets[:, 0]))
    return np.roll(order, -int(np.argmin(order)))


def turns(corners: Array) -> Array:
    """The sine of the turn at each corner: all positive on a convex anticlockwise outline."""
    into, out = corners - np.roll(corners, 1, axis=-2), np.roll(corners, -1, axis=-2) - corners
    sizes = lengths(into) * lengths(out)
    return cross(into, out) / np.where(sizes > 0, sizes, np.inf)


#: A corner that turns by less than this (half a degree) is a point on a side. Clicked points are
#: never exactly in line, and the projective map through nearly such ones is mostly noise.
LEAST_TURN = 0.0087


class Quadrilateral:
    """Four corners in anticlockwise order, with their ids. Refuses any shape but a convex one."""

    def __init__(self, corners: Array, ids: Sequence[str]) -> None:
        self.corners = corners
        self.ids = tuple(ids)
        self._sides = np.roll(corners, -1, axis=0) - corners
        turn = turns(corners)
        if np.abs(turn).min() < LEAST_TURN:
            middle = int(np.argmin(np.abs(turn)))
            raise PatchError(
                "Points {points} lie in one line, so they cannot be three corners of a patch.",
                points=tuple(self.ids[(middle + step) % 4] for step in (-1, 0, 1)),
            )
        if turn.min() < 0:
            raise PatchError(
                "The quadrilateral {points} is concave: point {corner} lies inside the triangle "
                "of the other three. Pick four points that surround the area.",
                points=self.ids,
                corner=self.ids[int(np.argmin(turn))],
            )
        self.size = float(np.sqrt(cross(corners[2] - corners[0], corners[3] - corners[1]) / 2))

    def contains(self, xy: Array) -> Array:
        """True inside and on the outline."""
        return self._encloses(self._from_corners(xy))

    def _from_corners(self, xy: Array) -> tuple[Array, Array]:
        """x and y, each of shape (4, n): numpy is quick along the last axis only."""
        return xy[:, 0] - self.corners[:, :1], xy[:, 1] - self.corners[:, 1:]

    def _encloses(self, relative: tuple[Array, Array]) -> Array:
        (x, y), (dx, dy) = relative, self._sides.T[..., None]
        return (dx * y - dy * x >= -1e-10 * self.size * np.hypot(dx, dy)).all(axis=0)

    def offsets(self, xy: Array) -> Array:
        """From the nearest point of the quadrilateral to each point: zero inside."""
        (x, y), (dx, dy) = self._from_corners(xy), self._sides.T[..., None]
        inside = self._encloses((x, y))
        along = ((x * dx + y * dy) / (dx * dx + dy * dy)).clip(0, 1)
        x, y = x - along * dx, y - along * dy
        nearest = (x * x + y * y).argmin(axis=0), np.arange(len(xy))
        return np.where(inside[:, None], 0.0, np.column_stack([x[nearest], y[nearest]]))

    def gap_to(self, other: Quadrilateral) -> float:
        """The distance between two quadrilaterals: zero if they touch or overlap."""
        for a, b in ((self, other), (other, self)):
            beyond = cross(a._sides[:, None], b.corners - a.corners[:, None]) < 0
            if beyond.all(axis=1).any():
                both = np.vstack([a.offsets(b.corners), b.offsets(a.corners)])
                return float(lengths(both).min())
        return 0.0
