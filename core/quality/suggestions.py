"""Proposes patches: where residuals agree with each other, four points around them."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.arrays import Array, cross, lengths
from ..geometry.points import OFF
from ..models.patches.quadrilateral import turns
from ..progress import Progress, silent
from ..work.solution import Solution, solve_live

#: How many points around a region are tried as corners.
_MOST_CANDIDATES = 18
_MOST_REGIONS = 6


@dataclass(frozen=True)
class Suggestion:
    #: The points whose residuals agree.
    region: tuple[str, ...]
    corners: tuple[str, ...]
    #: The points in the quadrilateral other than its corners, and their RMSE before and after.
    witnesses: tuple[str, ...]
    before: float
    after: float


def suggest_patches(
    solution: Solution, most: int = 3, progress: Progress = silent
) -> list[Suggestion]:
    """The best patch for each region, the most striking region first."""
    table = solution.document.table
    usable = np.flatnonzero(
        ~table.has_role(OFF) & table.is_whole & np.isfinite(solution.residuals.sizes())
    )
    source, residuals = table.source[usable], solution.residuals.pixels[usable]
    if len(usable) < 6 or lengths(residuals).max() < 1e-6:
        return []
    chosen: list[Suggestion] = []
    for number, region in enumerate(_regions(source, residuals)):
        progress(number / _MOST_REGIONS)
        options = [
            _tried(solution, tuple(table.ids[row] for row in usable[region]), usable[corners])
            for corners in _quadrilaterals(source, residuals, region)[:3]
        ]
        taken = {name for s in chosen for name in s.witnesses + s.corners}
        fresh = [
            option for option in options if option and not taken.intersection(option.witnesses)
        ]
        if fresh:
            chosen.append(max(fresh, key=lambda s: len(s.witnesses) * (s.before**2 - s.after**2)))
        if len(chosen) == most:
            break
    return chosen


def _regions(source: Array, residuals: Array) -> list[Array]:
    """Groups of neighbours whose mean residual is large and explains most of their residuals."""
    most = min(max(3, len(source) // 3), 40)
    around = cKDTree(source).query(source, most)[1]
    counts = np.arange(1, most + 1)
    shared = (residuals[around].cumsum(axis=1) ** 2).sum(axis=2) / counts
    total = (residuals[around] ** 2).sum(axis=2).cumsum(axis=1)
    scores = np.where((counts >= 3) & (shared > 0.6 * total), 2 * shared - total, 0)
    regions, taken = list[Array](), np.zeros(len(source), dtype=bool)
    for seed in np.argsort(-scores.max(axis=1)):
        region = around[seed, : scores[seed].argmax() + 1]
        if scores[seed].max() <= 0 or len(regions) == _MOST_REGIONS:
            break
        if not taken[region].any():
            regions.append(np.sort(region))
            taken[region] = True
    return regions


def _quadrilaterals(source: Array, residuals: Array, region: Array) -> Array:
    """Convex sets of four that hold at least half of the region, by the gain that they promise."""
    by_distance = np.argsort(lengths(source - source[region].mean(axis=0)))[
        : max(_MOST_CANDIDATES, 3 * len(region))
    ]
    picks = np.unique(np.linspace(0, len(by_distance) - 1, _MOST_CANDIDATES).round().astype(int))
    sets = by_distance[np.array(list(combinations(picks, 4)))]
    offsets = source[sets] - source[sets].mean(axis=1, keepdims=True)
    sets = np.take_along_axis(sets, np.arctan2(offsets[..., 1], offsets[..., 0]).argsort(axis=1), 1)
    sets = sets[turns(source[sets]).min(axis=1) > 0.1]

    # The area that a point makes with each side gives weights that mimic the patch.
    corners, points = source[sets][:, None], source[by_distance][None, :, None]
    areas = cross(corners - points, np.roll(corners, -1, axis=2) - points)
    is_corner = (sets[:, None] == by_distance[:, None]).any(axis=2)
    inside = (areas >= 0).all(axis=2) & ~is_corner
    weights = np.roll(areas, -1, axis=2) * np.roll(areas, -2, axis=2) * inside[..., None]
    weights /= np.maximum(weights.sum(axis=2, keepdims=True), 1e-300)
    before = residuals[by_distance]
    gains = (
        (before**2).sum(axis=1) - ((before - weights @ residuals[sets]) ** 2).sum(axis=2)
    ) * inside
    in_region = np.isin(by_distance, region)
    holds = (((inside | is_corner) & in_region).sum(axis=1) >= len(region) / 2) & (
        (inside & in_region).sum(axis=1) >= 2
    )
    gain = np.where(holds, gains.sum(axis=1), 0)
    return sets[np.argsort(-gain)[: int((gain > 0).sum())]]


def _tried(solution: Solution, region: tuple[str, ...], rows: Array) -> Suggestion | None:
    """The real patch, if it lowers the RMSE of its witnesses by a fifth."""
    document = solution.document
    corners = tuple(document.points[row].id for row in rows)
    result = solve_live(document.with_patch(corners), earlier=solution).patches[-1]
    figures = result.rmse_before_and_after
    if figures is None or figures[1] > 0.8 * figures[0]:
        return None
    return Suggestion(region, corners, tuple(row[0] for row in result.inside), *figures)
