"""The error to expect at any spot of a sheet, under any model and any patches.

    error² = |map − likeliest truth|² + the truth's variance + the noise of a new point

So it is what a check point at that spot would show.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.arrays import Array, lengths
from ..models.fitting import Fitted
from ..models.kernels.posterior import Posterior
from ..models.solving.pairs import Pairs
from ..work.residuals import Residuals
from ..work.solution import Solution

#: A similarity leaves nothing over of fewer points.
FEWEST = 3
#: The posterior costs the cube of its points. Beyond this count it is given only that many, far
#: apart, for the gaps; among the points their own leave-one-out errors tell more.
_MOST_FOR_POSTERIOR = 150
#: Those are averaged over this many neighbours, or this share of all points if that is more.
_NEIGHBOURS, _SHARE_OF_NEIGHBOURS, _MOST_NEIGHBOURS = 12, 0.02, 200
#: From this many points, a model that doubts one has probably picked the right one.
_FEWEST_TO_TRUST_DOUBTS = 7
#: A step in unit coordinates over which any map is straight.
_STEP = 1e-4
#: The unknowns of an affine map, of a similarity, and the most that a projection adds to that.
_AFFINE, _SIMILARITY, _CONSTANTS = 6, 4, 4


def points_seen(solution: Solution) -> int:
    """How many distinct points the map was made from. A patch may use check points."""
    extra = solution.corners & ~solution.control
    return min(len(solution.fitted.estimate.pairs), int(solution.control.sum())) + int(extra.sum())


class ErrorField:
    """Needs `FEWEST` points seen. `left_out` are the solution's leave-one-out errors."""

    def __init__(self, solution: Solution, left_out: Residuals) -> None:
        self.solution, pairs = solution, _pairs_seen(solution)
        self._tree: cKDTree | None = None
        #: Of many points: the source positions of some that lie evenly over the part they occupy.
        self.spread: Array | None = None
        #: The variance of one coordinate of a typical point, in unit coordinates.
        self.noise = 1 / float(np.median(solution.fitted.estimate.pairs.weights))
        if len(pairs) > _MOST_FOR_POSTERIOR:
            rows, self._spacing = _far_apart(pairs.source, _MOST_FOR_POSTERIOR)
            pairs = pairs.subset(rows)
            source = solution.document.table.source[solution.control]
            self._tree = cKDTree(solution.fitted.unit_source(source))
            self.spread = source[self._tree.query(pairs.source)[1]]
            sizes = left_out.sizes()[solution.control] / self.scales(source)[0]
            self._left_out = np.nan_to_num(sizes) ** 2
        pixel = None
        if solution.document.counts_pixels:
            middle = np.median(solution.document.table.source[solution.control], axis=0)
            pixel = float(np.nan_to_num(1 / self.scales(middle[None])[1][0]))
        self.posterior = Posterior(pairs, pixel, getattr(solution.fitted.estimate, "order", 2))
        self._doubt = _doubt(solution.fitted, self.posterior.noise)
        self.noise *= self.posterior.noise * self._doubt

    def at(self, xy: Array) -> tuple[Array, Array]:
        """The RMS error at source positions, in the solution's unit and in pixels."""
        sizes, (ground, pixels) = np.sqrt(self.squares(xy)[0]), self.scales(xy)
        return sizes * ground, sizes * pixels

    def squares(self, xy: Array) -> tuple[Array, Array]:
        """The same squared, and the step (n, 2) from the map to the likeliest truth.

        Both are in unit coordinates.
        """
        fitted = self.solution.fitted
        likely, variances = self.posterior.at(fitted.unit_source(xy))
        offsets = likely - fitted.unit_target(self.solution.transform.forward(xy))
        squares = lengths(offsets) ** 2 + self._doubt * variances + 2 * self.noise
        if self._tree is None:
            return squares, offsets
        count = np.clip(_SHARE_OF_NEIGHBOURS * self._tree.n, _NEIGHBOURS, _MOST_NEIGHBOURS)
        around = self._tree.query(fitted.unit_source(xy), int(count))[1]
        local, remoteness = self._left_out[around].mean(axis=1), self.remoteness(xy)
        return local + remoteness**2 * (squares - local).clip(0), offsets * remoteness[:, None]

    def remoteness(self, xy: Array) -> Array:
        """How far the posterior holds: 0 among points that it was not given, and 1 away from them."""
        if self._tree is None:
            return np.ones(len(xy))
        distances = self._tree.query(self.solution.fitted.unit_source(xy))[0]
        return (distances / self._spacing - 0.5).clip(0, 1)

    def scales(self, xy: Array) -> tuple[Array, Array]:
        """The length of a unit of the target's unit coordinates, on the ground and in pixels."""
        solution, fitted = self.solution, self.solution.fitted
        unit = fitted.estimate.trend.forward(fitted.unit_source(xy))
        here, jacobians = fitted.raw_target(unit), fitted.trend_jacobian(xy)
        steps = [
            Residuals.between(
                fitted.raw_target(unit + step), here, jacobians, solution.angular_unit
            )
            for step in _STEP * np.eye(2)
        ]
        ground, pixels = (
            np.hypot(*(step.sizes(in_pixels) for step in steps)) / (_STEP * 2**0.5)
            for in_pixels in (False, True)
        )
        return ground, pixels


def _doubt(fitted: Fitted, noise: float) -> float:
    """By how much the posterior's variances fall short, given its variance `noise` of a point.

    It takes for data what was made to agree with the fit: the coordinates that points lack, and
    the plane of a projection that was chosen to suit them.
    """
    pairs, projection = fitted.estimate.pairs, fitted.projection
    doubt = (2 * len(pairs) - _AFFINE) / max(pairs.observations - _AFFINE, 1)
    doubt = 1.0 if pairs.known is None else max(doubt, 1.0)
    if projection and projection.plane:
        searched = (projection.noise / pairs.target_frame.scale) ** 2 / max(noise, 1e-30)
        # With many points, what the projection misses is bending, which the posterior sees itself.
        share = _CONSTANTS / max(pairs.observations - _SIMILARITY, _CONSTANTS)
        doubt = max(doubt, searched**share)
    return doubt


def _pairs_seen(solution: Solution) -> Pairs:
    fitted, rows = solution.fitted, np.flatnonzero(solution.corners & ~solution.control)
    pairs, table = fitted.estimate.pairs.completed(), solution.document.table
    typical = np.median(pairs.weights)
    if len(pairs) >= _FEWEST_TO_TRUST_DOUBTS:
        # Half way: a blunder hardly bends such a model, but where there is one there may be more.
        pairs = replace(pairs, weights=np.sqrt(pairs.weights * fitted.estimate.trusted_weights))
    if not len(rows):
        return pairs
    # By way of the map, which may count longitudes on past 180°.
    target = solution.transform.forward(table.source[rows]) + solution.residuals.vectors[rows]
    return replace(
        pairs,
        source=np.vstack([pairs.source, fitted.unit_source(table.source[rows])]),
        target=np.vstack([pairs.target, fitted.unit_target(target)]),
        weights=np.r_[pairs.weights, [typical] * len(rows)],
        ids=(*pairs.ids, *(table.ids[row] for row in rows)),
    )


def _far_apart(points: Array, count: int) -> tuple[Array, float]:
    """The rows of `count` points, each the furthest from those before, and the last such distance."""
    x, y = points.T.copy()
    rows, squares = [int(lengths(points).argmax())], np.full(len(points), np.inf)
    while len(rows) < count:
        np.minimum(squares, (x - x[rows[-1]]) ** 2 + (y - y[rows[-1]]) ** 2, out=squares)
        rows.append(int(squares.argmax()))
    return np.array(rows), max(float(squares.max()) ** 0.5, _STEP)
