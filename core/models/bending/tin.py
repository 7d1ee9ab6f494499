"""Triangles, or rubber sheeting (Ježek, section 3.2): one affine map for each Delaunay triangle.

It is written as the global affine fit plus its residuals, interpolated linearly. Outside the hull,
the residual at the nearest point of the hull fades away, so that the sheet's margins survive.
"""

from __future__ import annotations

from functools import cached_property
from itertools import combinations

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ...errors import FitError
from ...geometry.arrays import (
    Array,
    barycentric,
    cross,
    finite_rows,
    lengths,
    smooth_rise,
    solve_each,
)
from ...messages import Message
from ..kernels.local_estimate import LocalEstimate, evaluated, require_distinct_sources
from ..solving.matrix import MatrixTransform, affine_matrix
from ..solving.model import Model
from ..solving.pairs import Pairs, dimensions_spanned

#: The four corners of a rectangle can be split either way, and rounding would decide. This slight
#: shear decides for it, so that the order of the points and their offset change nothing.
_SHEAR = np.array([[1 + 3e-7, 1e-6], [0, 1]])
_MOST_NEIGHBOURS = 16


class TinEstimate(LocalEstimate):
    def __init__(self, pairs: Pairs, base: MatrixTransform | None = None) -> None:
        require_distinct_sources(pairs)
        super().__init__(pairs)
        self._base = base or self.affine
        self._residuals = pairs.target - self._base.forward(pairs.source)
        self._mesh = Delaunay(pairs.source @ _SHEAR.T)
        self.triangles = self._mesh.simplices
        self._vertices = cKDTree(self._mesh.points)
        self._triangle_at = np.zeros(len(pairs), dtype=int)
        self._triangle_at[self.triangles] = np.arange(len(self.triangles))[:, None]
        self._hull = self._mesh.convex_hull
        # Wide enough that fading the largest residual cannot fold the margin.
        stretch = np.linalg.svd(self._base.matrix[:2, :2], compute_uv=False)[1]
        self._collar = max(1.0, 4 * float(lengths(self._residuals[self._hull]).max()) / stretch)

    def _locate(self, sheared: Array) -> Array:
        """The triangle of each point, or −1. In a Delaunay mesh, walking toward it always ends."""
        triangle = self._triangle_at[self._vertices.query(sheared)[1].clip(max=len(self.pairs) - 1)]
        rows = np.arange(len(sheared))
        for _ in range(len(self.triangles)):
            shares = barycentric(
                self._mesh.points[self.triangles[triangle[rows]]] - sheared[rows, None]
            )
            moving = ~(shares.min(axis=1) >= -1e-13)
            rows = rows[moving]
            triangle[rows] = self._mesh.neighbors[triangle[rows], shares[moving].argmin(axis=1)]
            rows = rows[triangle[rows] >= 0]
            if not len(rows):
                break
        return triangle

    def evaluate(self, xy: Array, gradients: bool) -> Array:
        triangle = self._locate(xy @ _SHEAR.T)
        inside, result = triangle >= 0, np.empty((len(xy), 2, 3))
        corners, values = (
            a[self.triangles[triangle[inside]]] for a in (self.pairs.source, self._residuals)
        )
        sides, rises = corners[:, 1:] - corners[:, :1], values[:, 1:] - values[:, :1]
        slopes = np.stack([solve_each(sides, rises[..., axis]) for axis in (0, 1)], axis=1)
        result[inside, :, 0] = values[:, 0] + np.einsum(
            "nij,nj->ni", slopes, xy[inside] - corners[:, 0]
        )
        result[inside, :, 1:] = slopes
        outside = np.flatnonzero(~inside)
        for rows in np.array_split(outside, 1 + len(outside) * len(self._hull) // 200_000):
            result[rows] = self._margin(xy[rows])
        return result[..., : 3 if gradients else 1] + evaluated(self._base, xy, gradients)

    def _margin(self, xy: Array) -> Array:
        start, end = self.pairs.source[self._hull].transpose(1, 0, 2)
        sides, relative = end - start, xy[:, None] - start
        along = (np.einsum("nhi,hi->nh", relative, sides) / (sides**2).sum(axis=1)).clip(0, 1)
        offsets = relative - along[..., None] * sides
        side = np.einsum("nhi,nhi->nh", offsets, offsets).argmin(axis=1)
        along, offset = (a[np.arange(len(xy)), side] for a in (along, offsets))
        first, second = self._residuals[self._hull[side]].transpose(1, 0, 2)
        value = first + along[:, None] * (second - first)
        direction = (
            sides[side] * (((along > 0) & (along < 1)) / (sides[side] ** 2).sum(axis=1))[:, None]
        )
        rise, slope = smooth_rise(offset, self._collar)
        fade = 1 - rise[:, None, None]
        slopes = (
            fade * (second - first)[..., None] * direction[:, None]
            - value[..., None] * slope[:, None]
        )
        return np.concatenate([fade * value[..., None], slopes], axis=2)

    def _inverse(self, xy: Array) -> Array:
        """Directly where one of the nearest triangles holds the point; by iteration elsewhere."""
        found = np.full(xy.shape, np.nan)
        tree, triangles = self._target_index
        rows = np.arange(len(xy))
        for ranks in ([1], [2, 3, 4], list(range(5, 17))):
            near = triangles[tree.query(xy[rows], ranks)[1].clip(max=len(triangles) - 1)]
            shares = barycentric(self.pairs.target[near] - xy[rows, None, None])
            holds = (shares >= -1e-12).all(axis=2)
            hit, which = holds.any(axis=1), holds.argmax(axis=1)
            corners = self.pairs.source[near[hit, which[hit]]]
            found[rows[hit]] = np.einsum("nk,nki->ni", shares[hit, which[hit]], corners)
            rows = rows[~hit]
        found[rows] = self._newton(xy[rows], self.affine.inverse(xy[rows]))
        return found

    @cached_property
    def _target_index(self) -> tuple[cKDTree, Array]:
        """The triangles that are not folded over, indexed by their centres in the target."""
        source, target = (p[self.triangles] for p in (self.pairs.source, self.pairs.target))
        turns = [cross(t[:, 1] - t[:, 0], t[:, 2] - t[:, 0]) for t in (source, target)]
        upright = turns[0] * turns[1] * np.linalg.det(self.affine.matrix) > 0
        upright |= ~upright.any()
        return cKDTree(target[upright].mean(axis=1)), self.triangles[upright]

    def left_out(self) -> Array:
        """Taking a point away changes only the triangles around it."""
        pairs = self.pairs
        starts, neighbours = self._mesh.vertex_neighbor_vertices
        counts, predicted = np.diff(starts), np.full(pairs.target.shape, np.nan)
        interior = np.ones(len(pairs), dtype=bool)
        interior[self._hull] = False
        for count in range(3, _MOST_NEIGHBOURS + 1):
            rows = np.flatnonzero(interior & (counts == count))
            triples = np.array(list(combinations(range(count), 3)))
            for part in np.array_split(rows, 1 + len(rows) * len(triples) // 200_000):
                around = neighbours[starts[part, None] + np.arange(count)]
                predicted[part] = self._from_neighbours(part, around[:, triples])
        for row in np.flatnonzero(~finite_rows(predicted)):
            predicted[row] = self._by_refit(row, neighbours[starts[row] : starts[row + 1]])
        return predicted

    def _from_neighbours(self, rows: Array, triples: Array) -> Array:
        """Of all triangles that hold a point, Delaunay's lies lowest on the paraboloid over it."""
        offsets = self._mesh.points[triples] - self._mesh.points[rows, None, None]
        with np.errstate(all="ignore"):
            shares = barycentric(offsets)
            heights = np.where(
                (shares >= -1e-12).all(axis=2),
                (shares * (offsets**2).sum(axis=3)).sum(axis=2),
                np.inf,
            )
        best = np.arange(len(rows)), heights.argmin(axis=1)
        predicted = np.einsum("nk,nki->ni", shares[best], self.pairs.target[triples[best]])
        return np.where(np.isfinite(heights[best])[:, None], predicted, np.nan)

    def _by_refit(self, row: int, neighbours: Array) -> Array:
        """The hull and the point's neighbours stand for the whole mesh, under the full trend."""
        rest = self.pairs.subset(np.setdiff1d(np.union1d(self._hull, neighbours), [row]))
        if (
            len(rest) < 3
            or dimensions_spanned(rest.source) < 2
            or np.isnan(self._trends[row]).any()
        ):
            return np.full(2, np.nan)
        try:
            return TinEstimate(rest, MatrixTransform(affine_matrix(*self._trends[row]))).forward(
                self.pairs.source[row]
            )
        except FitError:
            return np.full(2, np.nan)

    @cached_property
    def _trends(self) -> Array:
        return self.affine.adjustment.without_each()

    @property
    def unknowns(self) -> float:
        return 2 * len(self.pairs)


TIN = Model(
    "tin",
    Message("Triangles"),
    Message("One affine map for each triangle. It passes through every point, and kinks at edges."),
    TinEstimate,
    least_points=3,
    equations="f(P) = α A′ + β B′ + γ C′\nP = α A + β B + γ C,  α + β + γ = 1",
    needs_both=True,
)
