"""Finds folds, and parts of the sheet that lie far from any point."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull, cKDTree

from ..geometry.arrays import Array, box_corners, determinants, lattice
from ..geometry.polygons import area, contains
from ..messages import Message
from ..models.solving.pairs import dimensions_spanned
from ..work.solution import Solution

#: A place is far outside if it is this share of the sheet's diagonal beyond the points' hull.
_FAR = 0.2
#: Points cover a sheet if their hull is this share of it. A scan's margins and a drawing's empty
#: corners leave even well-spread points with about a half.
_LEAST_SPAN = 0.3
#: Found points lie wherever something matched, so they leave no more than this share without any.
_MOST_UNMATCHED = 1 / 3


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


def hull_of(points: Array) -> Array | None:
    """The corners of their convex hull; None if they span no area."""
    if len(points) < 3 or dimensions_spanned(points) < 2:
        return None
    return points[ConvexHull(points - points.mean(axis=0)).vertices]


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
    far = _far_outside(solution.document.table.source[solution.control], outline)
    return fold_warnings(solution, outline) + ([far] if far else [])


def fold_warnings(solution: Solution, outline: Array) -> list[Message]:
    source = solution.document.table.source[solution.control]
    xy, warnings = points_over(outline, 24), []
    beside = source[:: 1 + len(source) // 500] + 1e-4 * np.ptp(outline, axis=0) * (0.8, 0.6)
    signs = np.sign(determinants(solution.transform.jacobian(np.vstack([xy, beside]))))
    lost = np.isnan(signs[: len(xy)])
    folded = signs * (np.nansum(signs) or 1) < 0
    if lost.any() and not solution.transform.ends_with_the_earth:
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
    return warnings


def _far_outside(source: Array, outline: Array) -> Message | None:
    if hull_of(source) is None:
        return None
    centre, xy = source.mean(axis=0), points_over(outline, 24)
    sides = ConvexHull(source - centre).equations
    beyond = ((xy - centre) @ sides[:, :2].T + sides[:, 2]).max(axis=1)
    share = float((beyond > _FAR * np.hypot(*np.ptp(outline, axis=0))).mean())
    if share <= 0.05:
        return None
    return Message(
        "{share:.0%} of the sheet lies far outside the points, where the error figures "
        "do not hold.",
        share=share,
    )


def lack_of_cover(solution: Solution, outline: Array) -> Message | None:
    """Why the control and check points do not speak for the whole sheet, if they do not."""
    document = solution.document
    if not (document.source or document.mask):  # Then the points are all that is known of it.
        return None
    source = document.table.source[solution.control | solution.check | solution.corners]
    if solution.is_matched:
        share = float(far_from_points(source, points_over(outline, 24), outline).mean())
        if share > _MOST_UNMATCHED:
            return Message(
                "Nothing matched on {share:.0%} of the sheet, and the error there is not known.",
                share=share,
            )
    hull = hull_of(source)
    span = 0.0 if hull is None else abs(area(hull)) / max(abs(area(outline)), 1e-300)
    if span < _LEAST_SPAN:
        return Message(
            "The points span only {share:.0%} of the sheet. Spread them, or mask the rest.",
            share=span,
        )
    return _far_outside(source, outline)
