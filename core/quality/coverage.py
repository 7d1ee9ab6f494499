"""Warns of folds, and of parts of the sheet that lie far from any point."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull, cKDTree

from ..geometry.arrays import Array, box_corners, determinants, lattice
from ..geometry.polygons import contains
from ..messages import Message
from ..models.solving.pairs import dimensions_spanned
from ..work.solution import Solution

#: A place is far outside if it is this share of the sheet's diagonal beyond the points' hull.
_FAR = 0.2


def sheet_outline(solution: Solution, corners: Array | None) -> Array:
    """The mask, else the source's `corners`, else the box around the points."""
    if solution.document.mask:
        return np.array(solution.document.mask)
    if corners is not None:
        return corners
    source = solution.document.table.source[solution.control | solution.check]
    low, high = source.min(axis=0), source.max(axis=0)
    high = np.maximum(high, low + max(float((high - low).max()) / 10, 1e-6))
    return box_corners(*low, *high)


def points_over(outline: Array, count: int) -> Array:
    """The centres of `count` × `count` cells over the outline's box, where they are inside it."""
    low, high = outline.min(axis=0), outline.max(axis=0)
    inset = (high - low) / (2 * count)
    xy = lattice(low + inset, high - inset, count)
    inside = contains(outline, *xy.T)
    return xy[inside] if inside.any() else xy


def far_from_points(source: Array, xy: Array, outline: Array) -> Array:
    """The mask of the places `xy` that have no point within an eighth of the sheet's size."""
    return cKDTree(source).query(xy)[0] > np.sqrt(np.ptp(outline, axis=0).prod()) / 8


def coverage_warnings(solution: Solution, outline: Array) -> list[Message]:
    source = solution.document.table.source[solution.control]
    xy, warnings = points_over(outline, 24), []
    beside = source[:: 1 + len(source) // 500] + 1e-4 * np.ptp(outline, axis=0) * (0.8, 0.6)
    signs = np.sign(determinants(solution.transform.jacobian(np.vstack([xy, beside]))))
    lost = np.isnan(signs[: len(xy)])
    folded = signs * (np.nansum(signs) or 1) < 0
    if lost.any():
        warnings.append(
            Message("{share:.0%} of the sheet lies beyond this model's horizon.", share=lost.mean())
        )
    if folded.any():
        spot = np.vstack([xy, beside])[np.flatnonzero(folded)[-1]]
        nearest = np.flatnonzero(solution.control)[np.hypot(*(source - spot).T).argmin()]
        warnings.append(
            Message(
                "The map folds over itself near point {point}. Check the points there, or choose a "
                "stiffer model.",
                point=solution.document.points[nearest].id,
            )
        )
    if len(source) >= 3 and dimensions_spanned(source) == 2:
        centre = source.mean(axis=0)
        sides = ConvexHull(source - centre).equations
        beyond = ((xy - centre) @ sides[:, :2].T + sides[:, 2]).max(axis=1)
        share = float((beyond > _FAR * np.hypot(*np.ptp(outline, axis=0))).mean())
        if share > 0.05:
            warnings.append(
                Message(
                    "{share:.0%} of the sheet lies far outside the points, where the error figures "
                    "do not hold.",
                    share=share,
                )
            )
    return warnings
