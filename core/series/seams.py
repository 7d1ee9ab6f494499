"""Finds the stretches along which two drawings show one boundary, and pairs them vertex for vertex."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.arrays import Array, lengths
from .borders import Border, Layout, PlacedSheet

SHARED, ROAD, WIDE, APART = "shared", "road", "wide", "apart"
#: In tolerances. Two stretches are one boundary only if their lengths differ by less than the
#: first; a gap that is longer than the second is open country, and no disagreement.
_UNEQUAL, _LONGEST_GAP = 2.0, 100.0
#: A boundary is shared for at least this many tolerances. Less is a corner that comes close.
_SHORTEST = 1.0


@dataclass(frozen=True, eq=False)
class Stretch:
    """Between two links of the borders: the spots on each that stand for the same ground."""

    kind: str
    ours: Array
    theirs: Array
    length: float
    #: The largest distance between the two, and where that is in the plane.
    apart: float
    worst: Array
    #: Whether that is a gap, and not an overlap.
    is_gap: bool


def stretches_between(a: PlacedSheet, b: PlacedSheet, layout: Layout) -> list[Stretch]:
    ours, theirs = _links(a.parcels, b.parcels, layout.tolerance)
    rings = np.column_stack(
        [a.parcels.ring[a.parcels.side_at(ours)], b.parcels.ring[b.parcels.side_at(theirs)]]
    )
    found: list[Stretch] = []
    for pair in np.unique(rings, axis=0) if len(rings) else ():
        own = (rings == pair).all(axis=1)
        run = list(_along(a, b, pair.tolist(), ours[own], theirs[own], layout))
        found += _in_context(run, layout.tolerance)
    return found


def _links(a: Border, b: Border, tolerance: float) -> tuple[Array, Array]:
    """Vertices that are each other's nearest, and then the others with their feet on the other side."""
    feet = _feet(a, b, tolerance), _feet(b, a, tolerance)
    ours, theirs = (np.flatnonzero(np.isfinite(distances)) for _, distances in feet)
    twins = np.empty((2, 0), int)
    if len(ours) and len(theirs):
        away, nearest = cKDTree(b.xy[theirs]).query(a.xy[ours])
        back = cKDTree(a.xy[ours]).query(b.xy[theirs])[1]
        mutual = (back[nearest] == np.arange(len(ours))) & (away <= tolerance)
        twins = np.array([ours[mutual], theirs[nearest[mutual]]])
    ours, theirs = (
        rows[_are_clear(border.xy[rows], border.xy[taken], tolerance)]
        for rows, border, taken in ((ours, a, twins[0]), (theirs, b, twins[1]))
    )
    return (
        np.r_[a.spots[twins[0]], a.spots[ours], feet[1][0][theirs]],
        np.r_[b.spots[twins[1]], feet[0][0][ours], b.spots[theirs]],
    )


def _feet(ours: Border, theirs: Border, tolerance: float) -> tuple[Array, Array]:
    """A vertex faces the other sheet if either of its sides does."""
    arriving = np.empty_like(ours.headings)
    arriving[ours.next] = ours.headings
    one, other = (theirs.nearest(ours.xy, tolerance, way) for way in (ours.headings, arriving))
    return np.where(one[1] <= other[1], one[0], other[0]), np.minimum(one[1], other[1])


def _are_clear(xy: Array, taken: Array, tolerance: float) -> Array:
    if not len(xy) or not len(taken):
        return np.ones(len(xy), dtype=bool)
    return cKDTree(taken).query(xy)[0] > tolerance / 100


def _along(
    a: PlacedSheet, b: PlacedSheet, rings: list[int], ours: Array, theirs: Array, layout: Layout
) -> Iterator[Stretch | None]:
    """Around our ring from link to link; None where the two go separate ways. Theirs runs backward."""
    girths, slack = (a.parcels.girths[rings[0]], b.parcels.girths[rings[1]]), 2 * layout.tolerance
    # Twins come first, and win over a link that would cross them.
    kept: list[int] = []
    for row in range(len(ours)):
        ahead = (ours[kept] - ours[row] + girths[0] / 2) % girths[0] - girths[0] / 2
        behind = (theirs[row] - theirs[kept] + girths[1] / 2) % girths[1] - girths[1] / 2
        is_near = np.maximum(np.abs(ahead), np.abs(behind)) < 2 * slack
        is_squeezed = np.minimum(np.abs(ahead), np.abs(behind)) < slack / 1000
        if not (is_near & ((ahead * behind < 0) | is_squeezed)).any():
            kept.append(row)
    kept.sort(key=ours.__getitem__)
    for first, last in zip(kept, kept[1:] + kept[:1]) if len(kept) > 1 else ():
        spans = (ours[last] - ours[first]) % girths[0], (theirs[first] - theirs[last]) % girths[1]
        is_alike = abs(spans[0] - spans[1]) <= _UNEQUAL * layout.tolerance
        if not min(spans) > 0 or not (is_alike or max(spans) < _LONGEST_GAP * layout.tolerance):
            yield None
            continue
        ends = ours[[first, last]], theirs[[first, last]]
        yield _stretch(a, b, rings, ends, spans, is_alike, layout)


def _stretch(
    a: PlacedSheet,
    b: PlacedSheet,
    rings: list[int],
    ends: tuple[Array, Array],
    spans: tuple[float, float],
    is_alike: bool,
    layout: Layout,
) -> Stretch | None:
    borders, ways, inner = (a.parcels, b.parcels), (1, -1), []
    for border, ring, own, span, way in zip(borders, rings, ends, spans, ways):
        spots = border.spots[border.ring == ring]
        shares = (way * (spots - own[0])) % border.girths[ring] / span
        between = (shares > 1e-9) & (shares < 1 - 1e-9)
        inner.append((shares[between], spots[between]))
    shares, where = np.unique(np.r_[0, 1, inner[0][0], inner[1][0]].round(9), return_inverse=True)
    places = np.split(where[2:], [len(inner[0][0])])
    sides, middles = [], []
    for border, ring, own, span, way, (_, exact), rows in zip(
        borders, rings, ends, spans, ways, inner, places
    ):
        spots = border.onward(ring, own[0] + way * span * shares)
        spots[rows], spots[[0, -1]] = exact, own  # A vertex keeps its very numbers.
        sides.append(spots)
        middles.append(border.onward(ring, own[0] + way * span * (shares[1:] + shares[:-1]) / 2))
    here, there = a.parcels.at(sides[0]), b.parcels.at(sides[1])
    distances = lengths(there - here)
    steps = b.parcels.at(middles[1]) - a.parcels.at(middles[0])
    gap = float((steps * a.parcels.outward(middles[0])).sum(axis=1) @ np.diff(shares))
    apart, worst = float(distances.max()), (here + there)[distances.argmax()] / 2
    verges = [_verge(sheet, spots, layout) for sheet, spots in zip((a, b), middles)]
    if gap > 0 and max(verges) > layout.road / 2:
        kind = ROAD
    elif apart > layout.tolerance * (1 + 1e-9) or not is_alike:
        if apart > _LONGEST_GAP * layout.tolerance / 10 or apart <= layout.tolerance:
            return None
        kind = APART
    else:
        kind = WIDE if gap >= layout.road and not (a.limit and b.limit) else SHARED
    return Stretch(kind, sides[0], sides[1], float(spans[0]), apart, worst, gap > 0)


def _verge(sheet: PlacedSheet, spots: Array, layout: Layout) -> float:
    """How much room the sheet leaves there between its parcels and its own limit."""
    if sheet.limit is None:
        return 0.0
    return float(np.median(sheet.limit.nearest(sheet.parcels.at(spots), layout.road)[1]))


def _in_context(run: list[Stretch | None], tolerance: float) -> list[Stretch]:
    """A gap between two shared stretches is a fault; one that leads on into the open is a road."""
    if not run:
        return []
    start = run.index(None) if None in run else 0
    groups: list[list[Stretch]] = [[]]
    for stretch in run[start:] + run[:start]:
        if stretch is None or (groups[-1] and groups[-1][0].kind != stretch.kind):
            groups.append([])
        if stretch is None:
            groups.append([])
        else:
            groups[-1].append(stretch)
    is_shared = [
        bool(group)
        and group[0].kind == SHARED
        and sum(each.length for each in group) >= _SHORTEST * tolerance
        for group in groups
    ] + [False]
    found = []
    for number, group in enumerate(groups):
        is_flanked = is_shared[number - 1] and is_shared[number + 1]
        for stretch in group:
            if is_shared[number] or (is_flanked and stretch.kind == APART):
                found.append(stretch)
            elif is_flanked and stretch.kind == WIDE:
                is_short = sum(each.length for each in group) < _LONGEST_GAP * tolerance
                found += [replace(stretch, kind=SHARED)] * is_short
    return found
