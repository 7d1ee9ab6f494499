"""Finds ties where the outlines of two placed sheets run side by side.

A straight stretch fixes only the shift across it. So the shift at each spot is fitted to all of the
border around, whose bends fix the rest: the iterative closest point method, in a sliding window.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ..geometry.arrays import Array, lengths
from .borders import Border, Layout, PlacedSheet

#: As shares of a sheet's size: the step between probes, the window's σ, the step between ties,
#: and the farthest that a neighbour is looked for.
_PROBES, _WINDOW, _TIES, _FARTHEST = 1 / 200, 1 / 20, 1 / 30, 1 / 50
#: The neighbour is looked for within this many times the error of the two fits.
_REACH = 3.0
#: A tie needs this many probes in its window; fewer are a chance touch.
_LEAST_SUPPORT = 6.0
#: Keeps the shift along a straight border at nothing, as if by this many probes.
_RIDGE = 0.5
_ITERATIONS = 6


@dataclass(frozen=True, eq=False)
class _Probes:
    """Spots on one sheet's border that lie on the other's once they are shifted."""

    #: Shape (2, n, 2): on the source of the first sheet and of the second.
    source: Array
    xy: Array
    #: How far across the border the two lie apart.
    apart: Array


def ties_along_edges(layout: Layout) -> Iterator[tuple[str, str, Array, Array]]:
    """For each two neighbours: their names, and the sources of their ties on each."""
    size = max((sheet.outer.size for sheet in layout.sheets.values()), default=0)
    for names in layout.neighbours(max(_FARTHEST * size, layout.tolerance)):
        a, b = (layout.sheets[name] for name in names)
        found = _likelier_reading(a, b, layout)
        if len(found.xy):
            chosen = _thinned(found.xy, _TIES * min(a.outer.size, b.outer.size))
            yield (*names, *found.source[:, chosen])


def _likelier_reading(a: PlacedSheet, b: PlacedSheet, layout: Layout) -> _Probes:
    """Limits may meet in the middle of a road, or each may reach across it to the other's parcels."""
    size = min(a.outer.size, b.outer.size)
    reach = max(min(_REACH * np.hypot(a.error, b.error), _FARTHEST * size), layout.tolerance)
    # Only a limit proves that a gap beyond it is no road.
    widest = np.inf if a.limit and b.limit else layout.road
    meeting = _probes(a.outer, b.outer, size, reach, widest, layout.tolerance)
    if not (a.limit and b.limit):
        return meeting
    one, other = (
        _probes(ours, theirs, size, reach, widest, layout.tolerance)
        for ours, theirs in ((a.limit, b.parcels), (a.parcels, b.limit))
    )
    across = _Probes(
        np.concatenate([one.source, other.source], axis=1),
        np.vstack([one.xy, other.xy]),
        np.r_[one.apart, other.apart],
    )
    nearness = [np.exp(-((2 * each.apart / reach) ** 2)).sum() for each in (meeting, across)]
    return meeting if nearness[0] > nearness[1] / 2 else across


def _probes(
    ours: Border, theirs: Border, size: float, reach: float, widest_gap: float, tolerance: float
) -> _Probes:
    spots = ours.every(_PROBES * size)
    xy, headings = ours.at(spots), ours.headings[ours.side_at(spots)]
    there, distances = theirs.nearest(xy, reach, headings)
    gaps = ((theirs.at(there) - xy) * ours.outward(spots)).sum(axis=1)
    near = np.isfinite(distances) & (gaps < widest_gap)
    spots, xy, headings = spots[near], xy[near], headings[near]
    if not near.any():
        return _Probes(np.empty((2, 0, 2)), xy, spots)
    window = np.exp(-0.5 * cdist(xy, xy, "sqeuclidean") / (_WINDOW * size) ** 2)
    shifts = np.zeros_like(xy)
    for scatter in np.geomspace(reach, tolerance / 3, _ITERATIONS):
        there, distances = theirs.nearest(xy + shifts, reach, headings)
        weights, normals = 1 / (1 + (distances / scatter) ** 2) ** 2, theirs.outward(there)
        across = ((theirs.at(there) - xy) * normals).sum(axis=1) * np.isfinite(distances)
        products = (normals[:, :, None] * normals[:, None]).reshape(-1, 4)
        normal = (window @ (weights[:, None] * products)).reshape(-1, 2, 2) + _RIDGE * np.eye(2)
        right = window @ ((weights * across)[:, None] * normals)
        shifts = np.linalg.solve(normal, right[..., None])[..., 0]
    there, distances = theirs.nearest(xy + shifts, tolerance / 2, headings)
    agrees = np.isfinite(distances)
    kept = agrees & (window @ agrees >= _LEAST_SUPPORT) & (lengths(shifts) <= reach)
    source = np.stack([ours.at(spots[kept], True), theirs.at(there[kept], True)])
    return _Probes(source, xy[kept], np.abs(gaps[near][kept]))


def _thinned(xy: Array, step: float) -> list[int]:
    """The ends of the edge first, and then ever the spot that is farthest from those taken."""
    chosen = [int(lengths(xy - xy.mean(axis=0)).argmax())]
    away = lengths(xy - xy[chosen[0]])
    while away.max() > step:
        chosen.append(int(away.argmax()))
        away = np.minimum(away, lengths(xy - xy[chosen[-1]]))
    return chosen
