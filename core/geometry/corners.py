"""The corners of a network of lines: its junctions and sharp bends, with the ways that lead from them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from .arrays import Array, finite_rows, lengths

#: As shares of the median segment. Vertices this close are one that was snapped badly; and an arm's
#: direction is taken this far out, beyond the jitter of tracing.
_SAME_VERTEX, _ARM = 0.01, 0.6
#: A line that turns by less is a curve, whose vertices no two draughtsmen would put alike.
_LEAST_BEND = np.radians(25)
#: Two arms are one boundary, drawn twice, if their directions differ by less.
_SAME_ARM = np.radians(15)
#: An arm is followed over at most this many segments, and a corner keeps this many arms.
_MOST_STEPS, _MOST_ARMS = 6, 5


@dataclass(frozen=True, eq=False)
class Corners:
    xy: Array
    #: Shape (n, arms): unit complex directions, anticlockwise, and then zeros. A bare point has none.
    arms: Array

    def __len__(self) -> int:
        return len(self.xy)

    @classmethod
    def bare(cls, xy: Array) -> Corners:
        distinct = _distinct(xy[finite_rows(xy)])[0]
        return cls(distinct, np.zeros((len(distinct), _MOST_ARMS), complex))

    @classmethod
    def of_lines(cls, xy: Array, leads: Array) -> Corners:
        """`leads` marks the vertices from which a segment runs to the next. Each corner is a vertex."""
        nodes, start, end = _graph(xy, leads)
        if not len(start):
            return cls.bare(np.empty((0, 2)))
        z, degree = nodes @ (1, 1j), np.bincount(start, minlength=len(nodes))
        first = np.cumsum(degree) - degree
        near = z[end] - z[start]
        far = z[_walked(z, start, end, first, degree, _ARM * np.median(np.abs(near)))] - z[start]
        far = np.where(far == 0, near, far)
        is_corner, plain = degree > 2, np.flatnonzero(degree == 2)
        own, wide = (np.abs(np.angle(-v[first[plain]] / v[first[plain] + 1])) for v in (near, far))
        is_corner[plain] = (wide > _LEAST_BEND) & (own > 0.6 * _LEAST_BEND)
        order = np.lexsort((np.angle(far), start))
        place = np.arange(len(start)) - first[start]
        arms = np.zeros((len(nodes), _MOST_ARMS), complex)
        kept = place < _MOST_ARMS
        arms[start[kept], place[kept]] = (far / np.abs(far))[order][kept]
        return cls(nodes[is_corner], arms[is_corner])

    @property
    def has_arms(self) -> bool:
        return bool(self.arms.any())

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.xy)

    @cached_property
    def spacing(self) -> float:
        """The usual distance to a neighbour. The second nearest, as corners pair up across roads."""
        return float(np.median(self.tree.query(self.xy, [min(3, len(self))])[0]))

    def taken(self, rows: Array) -> Corners:
        return Corners(self.xy[rows], self.arms[rows])

    def moved(self, xy: Array, jacobians: Array) -> Corners:
        """At `xy`, with the arms turned by a map's Jacobians, or by one for all."""
        x, y = np.moveaxis(jacobians @ np.stack([self.arms.real, self.arms.imag], 1), 1, 0)
        arms = x + 1j * y
        return Corners(xy, arms / np.abs(arms).clip(1e-300))

    def wedges(self) -> tuple[Array, Array, Array]:
        """For each clear angle between two arms: its corner, its bisector's direction, its size."""
        count = (self.arms != 0).sum(axis=1, keepdims=True)
        order = np.argsort(np.where(self.arms != 0, np.angle(self.arms), np.inf), axis=1)
        angles = np.take_along_axis(np.angle(self.arms), order, 1)
        places = np.arange(_MOST_ARMS)
        sizes = (np.take_along_axis(angles, (places + 1) % count.clip(1), 1) - angles) % (2 * np.pi)
        clear = (places < count) & (sizes > _SAME_ARM) & (sizes < np.pi - 0.8 * _LEAST_BEND)
        return np.nonzero(clear)[0], (angles + sizes / 2)[clear], sizes[clear]


def are_alike(ours: Array, theirs: Array) -> Array:
    """For rows of arms: whether two that are not in line run alike. A bare point is like any."""
    agree = (ours[:, :, None] * theirs[:, None].conj()).real > np.cos(_SAME_ARM)
    shared = ours * agree.any(axis=2)
    across = np.abs((shared[:, :, None] * shared[:, None].conj()).imag).max(axis=(1, 2), initial=0)
    return (across > np.sin(0.8 * _LEAST_BEND)) | ~ours.any(axis=1) | ~theirs.any(axis=1)


def groups_of(count: int, a: Array, b: Array) -> Array:
    """A label for each of `count` things, the same for those that the links from `a` to `b` join."""
    links = coo_matrix((np.ones(len(a)), (a, b)), (count, count))
    return connected_components(links, directed=False)[1]


def _distinct(xy: Array) -> tuple[Array, Array]:
    z, which = np.unique(xy[:, 0] + 1j * xy[:, 1], return_inverse=True)
    return np.column_stack([z.real, z.imag]), which


def _graph(xy: Array, leads: Array) -> tuple[Array, Array, Array]:
    """The nodes, and each segment once in each direction, sorted by its start."""
    known = finite_rows(xy)
    rows = np.flatnonzero(leads[:-1] & known[:-1] & known[1:])
    rows = rows[(xy[rows] != xy[rows + 1]).any(axis=1)]
    if not len(rows):
        return xy[:0], rows, rows
    nodes, which = _distinct(np.vstack([xy[rows], xy[rows + 1]]))
    reach = _SAME_VERTEX * np.median(lengths(xy[rows + 1] - xy[rows]))
    groups = groups_of(len(nodes), *cKDTree(nodes).query_pairs(reach, output_type="ndarray").T)
    nodes = nodes[np.unique(groups, return_index=True)[1]]
    a, b = groups[which].astype(np.int64).reshape(2, -1)
    start, end = np.divmod(np.unique(np.r_[a * len(nodes) + b, b * len(nodes) + a]), len(nodes))
    return nodes, start[start != end], end[start != end]


def _walked(z: Array, start: Array, end: Array, first: Array, degree: Array, reach: float) -> Array:
    """The node at which each segment's line has come `reach` from its start, or meets another."""
    before, at = start, end
    for _ in range(_MOST_STEPS):
        goes_on = (degree[at] == 2) & (np.abs(z[at] - z[start]) < reach)
        one, other = end[first[at]], end[(first[at] + 1).clip(max=len(end) - 1)]
        following = np.where(one == before, other, one)
        before, at = np.where(goes_on, at, before), np.where(goes_on, following, at)
    return at
