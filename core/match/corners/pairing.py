"""Pairs the corners of a drawing that is roughly in place with those of a reference.

A pair is two corners that are each other's nearest, with two arms in like directions. The map is
fitted to the pairs and they are made again, ever closer, so that a boundary that has moved drops out.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ...geometry.arrays import Array, finite_rows, lengths
from ...geometry.corners import Corners, are_alike
from ...models.fitting import fit
from ...progress import Progress, silent

#: How far partners are looked for in each round, as shares of the corners' spacing, and the degree
#: of the polynomial that is then fitted.
_ROUNDS = ((1.0, 1), (0.7, 1), (0.5, 1), (0.5, 2), (0.35, 2), (0.25, 2))
#: A polynomial is fitted only with this many pairs to each of its terms.
_PAIRS_TO_A_TERM = 5
LEAST_PAIRS = 10
#: Pairs are counted again with the drawing moved aside by this many spacings, in several
#: directions. That is how many chance alone gives.
_ASIDE, _DIRECTIONS = 1.5, 6
#: A place is borne out by this many times the pairs of chance, and this many standard deviations.
_LEAST_RATIO, _LEAST_SIGNIFICANCE = 3.0, 9.0
#: Of true pairs with normal errors, 99% lie within this many times their median distance.
_WITHIN = 2.6
#: Surveyed and digitised corners have longer tails, and with no arms to compare, a wrong partner
#: shows only by its distance. Where chance pairs are rare, the limit is this many medians.
_WITHIN_IF_CLEAR = 4.0
_BENDING_ROUNDS = 5
#: A spline costs the cube of its points.
_MOST_FOR_A_SPLINE = 500
#: How many of the nearest corners are tried for one that is alike.
_TRIED = 3


@dataclass(frozen=True, eq=False)
class Pairing:
    #: All of the drawing's corners, where the pairs put them.
    placed: Corners
    #: The row of each pair among the drawing's corners, and among the reference's.
    ours: Array
    theirs: Array
    chance: float

    @property
    def significance(self) -> float:
        return float((len(self.ours) - self.chance) / np.sqrt(self.chance + 1))

    @property
    def is_supported(self) -> bool:
        return (
            len(self.ours) >= max(LEAST_PAIRS, _LEAST_RATIO * self.chance)
            and self.significance >= _LEAST_SIGNIFICANCE
        )


def mutual_pairs(placed: Corners, known: Corners, reach: float) -> tuple[Array, Array]:
    distances, near = known.tree.query(placed.xy, _TRIED, distance_upper_bound=reach)
    ours, rank = np.nonzero(np.isfinite(distances))
    theirs = near[ours, rank]
    order = np.argsort(distances[ours, rank], kind="stable")
    order = order[are_alike(placed.arms[ours[order]], known.arms[theirs[order]])]
    ours, theirs = ours[order], theirs[order]
    best = np.intersect1d(*(np.unique(side, return_index=True)[1] for side in (ours, theirs)))
    return ours[best], theirs[best]


def tried_at(start: Corners, known: Corners, was_searched: bool = False) -> Pairing:
    """What speaks for the drawing lying about at `start`. The map stays stiff, to prove something."""
    # At a wrong, large scale the drawing's own spacing would let every corner find a partner.
    placed, spacing = start, min(start.spacing, 2 * known.spacing)
    for share, degree in _ROUNDS:
        ours, theirs = mutual_pairs(placed, known, share * spacing)
        if len(ours) < LEAST_PAIRS:
            return Pairing(placed, ours, theirs, len(ours))
        placed = Corners(_polynomial(start.xy, ours, known.xy[theirs], degree), start.arms)
    reach = _ROUNDS[-1][0] * spacing
    ours, theirs = mutual_pairs(placed, known, reach)
    if len(ours):  # Exact drawings prove their place by how closely they agree.
        misses = lengths(placed.xy[ours] - known.xy[theirs])
        reach = float(np.clip(_WITHIN * np.median(misses), reach / 10, reach))
    turns = 2 * np.pi * (np.arange(_DIRECTIONS) + 0.3) / _DIRECTIONS
    steps = _ASIDE * spacing * np.column_stack([np.cos(turns), np.sin(turns)])

    def count(step: Array) -> int:
        return len(mutual_pairs(Corners(placed.xy + step, placed.arms), known, reach)[0])

    chance = float(np.median([count(step) for step in steps]))
    ours, theirs = mutual_pairs(placed, known, reach)
    if was_searched and len(ours) > chance:
        # A search lays any rows of plots on any others, and they fit as well one plot further on.
        period = _commonest_step(placed)
        chance = max(chance, (count(period) + count(-period)) / 2)
    return Pairing(placed, ours, theirs, chance)


def _commonest_step(corners: Corners) -> Array:
    """From a corner to one of its neighbours, and no shorter than most such steps."""
    rows = np.arange(len(corners))[:: 1 + len(corners) // 300]
    near = corners.tree.query(corners.xy[rows], [2, 3, 4, 5])[1]
    steps = (corners.xy[near] - corners.xy[rows, None]).reshape(-1, 2)
    steps = steps[lengths(steps) >= 0.8 * corners.spacing]
    if not len(steps):
        return np.array([corners.spacing, 0])
    alike = cdist(steps, steps) < corners.spacing / 3
    return steps[alike[alike.sum(axis=1).argmax()]].mean(axis=0)


def _polynomial(xy: Array, rows: Array, targets: Array, degree: int) -> Array:
    """All of `xy`, moved by a fit to `targets` in which the worst pairs count least."""
    x, y = ((xy - xy[rows].mean(axis=0)) / np.ptp(xy[rows], axis=0).max()).T
    terms = np.column_stack([np.ones(len(x)), x, y, x * x, x * y, y * y])
    if degree < 2 or len(rows) < _PAIRS_TO_A_TERM * terms.shape[1]:
        terms = terms[:, :3]
    shifts, weights = targets - xy[rows], np.ones((len(rows), 1))
    for _ in range(5):
        coefficients = np.linalg.lstsq(terms[rows] * weights, shifts * weights, rcond=1e-6)[0]
        misses = lengths(terms[rows] @ coefficients - shifts)[:, None]
        weights = 1 / (1 + (misses / (1.5 * np.median(misses) + 1e-12)) ** 2)
    return xy + terms @ coefficients


def bent_to(
    rough: Pairing, known: Corners, progress: Progress = silent
) -> tuple[Array, Array, Array]:
    """The final pairs under a map that bends, with a confidence from 0 to 1 for each.

    Each pair is judged by where the others put its corner, so that none bears itself out.
    """
    start, ours, theirs = rough.placed, rough.ours, rough.theirs
    widest = min(start.spacing, 2 * known.spacing) / 2
    within = _WITHIN if start.has_arms and known.has_arms else _WITHIN_IF_CLEAR
    for number in range(_BENDING_ROUNDS):
        progress(number / _BENDING_ROUNDS)
        used = np.random.RandomState(number).permutation(len(ours))[:_MOST_FOR_A_SPLINE]
        spline = fit("tps", start.xy[ours[used]], known.xy[theirs[used]], smoothing="auto")
        xy, others = spline.forward(start.xy), spline.left_out()
        xy[ours[used]] = np.where(finite_rows(others)[:, None], others, xy[ours[used]])
        typical = float(np.median(lengths(xy[ours] - known.xy[theirs])))
        reach = float(np.clip(within * typical, widest / 100, widest))
        again = mutual_pairs(Corners(xy, start.arms), known, reach)
        if len(again[0]) < LEAST_PAIRS:
            break
        ours, theirs = again
    return ours, theirs, 1 - (lengths(xy[ours] - known.xy[theirs]) / reach).clip(0, 1) ** 2
