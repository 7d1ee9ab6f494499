"""Closes the seams of adjusted drawings, and lists the places where that would take force."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree

from ..files.gdal_access import guarded
from ..geometry.arrays import Array, lengths
from ..geometry.corners import groups_of
from ..geometry.points import XY, as_xy
from ..models.solving.transform import Transform
from ..progress import Progress, silent
from ..work.solution import Solution
from .borders import Border, Layout
from .fading import Faded
from .outlines import parts_of, polygon_of
from .seams import SHARED, Stretch, stretches_between

GAP, OVERLAP = "gap", "overlap"
#: The correction fades over this many tolerances, so that it strains a parcel by about 1%; but
#: over no more than that share of the sheet.
_FADE, _MOST_FADE = 50.0, 0.4
#: Anchors lie along a seam at this many tolerances apart.
_ANCHORS = 1.0
#: In tolerances: spots of one sheet that are nearer than this are one pin.
_SAME_PIN = 1e-3
#: Halvings that find the width of an overlap.
_HALVINGS = 6


@dataclass(frozen=True)
class Disagreement:
    sheets: tuple[str, str]
    #: `GAP` or `OVERLAP`.
    kind: str
    #: In the unit of the residuals.
    width: float
    target: XY


@dataclass(frozen=True, eq=False)
class Seams:
    #: The map of each sheet that has a seam.
    transforms: dict[str, Faded]
    #: For each two neighbours, the length of boundary that they now have in common.
    shared: dict[tuple[str, str], float]
    #: The widest first.
    disagreements: tuple[Disagreement, ...]
    tolerance: float


def weld(solutions: Mapping[str, Solution], layout: Layout, progress: Progress = silent) -> Seams:
    pairs, tolerance = list(layout.neighbours(layout.tolerance)), layout.tolerance
    seams: dict[tuple[str, str], list[Stretch]] = {}
    places: list[Disagreement] = []
    area_of = lru_cache(64)(lambda name: polygon_of(layout.sheets[name].parcels.rings))
    for number, pair in enumerate(pairs):
        progress(number / len(pairs))
        found = stretches_between(layout.sheets[pair[0]], layout.sheets[pair[1]], layout)
        seams[pair] = [each for each in found if each.kind == SHARED]
        faults = [(GAP, s.apart, s.worst) for s in found if s.kind != SHARED and s.is_gap]
        with guarded(None):
            faults += _overlaps(area_of, pair, tolerance)
        places += [
            Disagreement(pair, kind, width, as_xy(layout.plane.inverse(at)))
            for kind, width, at in faults
        ]
    seams = {pair: found for pair, found in seams.items() if found}
    return Seams(
        _transforms(solutions, layout, seams) if seams else {},
        {pair: sum(each.length for each in found) for pair, found in seams.items()},
        tuple(sorted(places, key=lambda place: -place.width)),
        tolerance,
    )


def _overlaps(
    area_of: Callable[[str], Any], pair: tuple[str, str], tolerance: float
) -> Iterator[tuple[str, float, Array]]:
    """Those that are wider than the tolerance, each with the largest circle that it holds."""
    for piece in parts_of(area_of(pair[0]).Intersection(area_of(pair[1])), 2):
        for core in parts_of(piece.Buffer(-tolerance / 2, 2), 2):
            low, high, middle = 0.0, (core.GetArea() / np.pi) ** 0.5, core
            for _ in range(_HALVINGS):
                inner = core.Buffer(-(low + high) / 2, 2)
                if inner.IsEmpty():
                    high = (low + high) / 2
                else:
                    low, middle = (low + high) / 2, inner
            yield OVERLAP, tolerance + low + high, np.array(middle.PointOnSurface().GetPoint_2D())


def _transforms(
    solutions: Mapping[str, Solution],
    layout: Layout,
    seams: Mapping[tuple[str, str], list[Stretch]],
) -> dict[str, Faded]:
    """Linked spots meet at their mean: halfway along an edge, and in one point at a corner."""
    names = list(layout.sheets)
    # Every link once for each of its two sheets, the first sides before the second.
    sheet, spots, leads = [], [], []
    for side in (0, 1):
        for pair, found in seams.items():
            for stretch in found:
                own = (stretch.ours, stretch.theirs)[side]
                sheet += [names.index(pair[side])] * len(own)
                leads += [True] * (len(own) - 1) + [False]
                spots.append(own)
    owners, spot, leading = np.array(sheet), np.concatenate(spots), np.array(leads)
    rows = {names[n]: np.flatnonzero(owners == n) for n in np.unique(owners)}
    xy, half = np.empty((len(spot), 2)), len(spot) // 2
    links = [np.column_stack([np.arange(half), half + np.arange(half)])]
    for name, own in rows.items():
        xy[own] = layout.sheets[name].parcels.at(spot[own])
        near = cKDTree(xy[own]).query_pairs(_SAME_PIN * layout.tolerance, output_type="ndarray")
        links.append(own[near])
    groups = groups_of(len(spot), *np.vstack(links).T)
    means = np.column_stack([np.bincount(groups, v) / np.bincount(groups) for v in xy.T])
    targets = layout.plane.inverse(means)[groups]
    return {
        name: _faded(
            solutions[name].transform,
            layout.sheets[name].parcels,
            spot[own],
            targets[own],
            leading[own],
            layout.tolerance,
        )
        for name, own in rows.items()
    }


def _faded(
    below: Transform, border: Border, spots: Array, targets: Array, leads: Array, tolerance: float
) -> Faded:
    pins, first = border.at(spots, on_source=True), np.flatnonzero(leads)
    scale = border.size / float(np.sqrt(np.ptp(border.source, axis=0).prod()))
    # Between two pins the seam is straight, and what lies beside it must follow it there too.
    pieces = np.ceil(lengths(pins[first + 1] - pins[first]) * scale / (_ANCHORS * tolerance))
    counts = pieces.astype(int).clip(1)
    start = np.repeat(first, counts)
    steps = np.arange(len(start)) - np.repeat(np.cumsum(counts) - counts, counts)
    shares = (steps / np.repeat(counts, counts))[:, None]
    anchors, landed = (
        np.vstack([xy[start] + shares * (xy[start + 1] - xy[start]), xy[~leads]])
        for xy in (pins, targets)
    )
    distinct = np.unique(anchors @ (1, 1j), return_index=True)[1]
    anchors, landed = anchors[distinct], landed[distinct]
    width = min(_FADE * tolerance, _MOST_FADE * border.size) / scale
    return Faded(below, pins, targets, anchors, landed - below.forward(anchors), width)
