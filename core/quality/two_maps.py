"""Notices control points that belong to two maps on one scan, such as a main map and its inset."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from ..geometry.arrays import Array, lengths
from ..geometry.points import CONTROL
from ..models.solving.ground import unwrapped
from ..models.solving.pairs import dimensions_spanned
from ..work.solution import Solution

_MOST_JUDGED, _SEEDS = 400, 24
#: Each map must fit its own points this many times better than it fits any of the other's.
_CONTRAST = 12


def two_maps(solution: Solution) -> tuple[tuple[str, ...], tuple[str, ...]] | None:
    """The ids of each map's control points, the larger map first; None if they are of one map."""
    table = solution.document.table
    rows = np.flatnonzero(table.has_role(CONTROL) & table.is_whole)
    if len(rows) < 7:
        return None
    source, target = table.source[rows], table.target[rows]
    projection = solution.fitted.projection
    if projection and projection.plane and not projection.is_rough:
        target = projection.plane.forward(target)
    elif solution.degrees:
        target = target * solution.angular_unit
        target = unwrapped(source, target) * (np.cos(np.radians(np.median(target[:, 1]))), 1)
    z, w = ((xy - xy.mean(axis=0)) @ (1, 1j) for xy in (source, target))
    z, w = z / (np.std(z) or 1), w / (np.std(w) or 1)
    if np.sqrt(np.mean(_errors(z, w, np.ones(len(z), bool)) ** 2)) < 0.02:
        return None
    sample = slice(None, None, 1 + len(z) // _MOST_JUDGED)
    best, first = 0.0, None
    for seed in z[sample][:: 1 + len(z[sample]) // _SEEDS]:
        contrast, group = _grown(z[sample], w[sample], seed)
        if contrast > best:
            best, first = contrast, group
    if first is None or best < _CONTRAST:
        return None
    own, other = np.zeros((2, len(z)), bool)
    own[sample], other[sample] = first, ~first
    larger = _errors(z, w, own) < _errors(z, w, other)
    larger = larger if 2 * larger.sum() > len(z) - larger[0] else ~larger
    # A badly bent sheet also has parts that agree better among themselves, but not by this much.
    if np.median(_errors(z, w, larger)[~larger]) < 0.3:
        return None
    if not _lie_apart(source[larger], source[~larger]):
        return None
    ids = np.array(table.ids, dtype=object)[rows]
    return tuple(ids[larger]), tuple(ids[~larger])


def _errors(z: Array, w: Array, group: Array) -> Array:
    """Every point's distance from a fit to `group`: affine, or a similarity for a few points."""
    design = np.column_stack([np.ones(len(z)), z, z.conj()])[:, : 2 + (group.sum() > 4)]
    return np.abs(w - design @ np.linalg.lstsq(design[group], w[group], rcond=None)[0])


def _grown(z: Array, w: Array, seed: complex) -> tuple[float, Array]:
    """Two groups, started around `seed` and around the point that agrees least with it."""

    def around(spot: complex, among: Array) -> Array:
        group = np.zeros(len(z), bool)
        group[np.argsort(np.where(among, np.abs(z - spot), np.inf))[:3]] = True
        return group

    first = around(seed, np.ones(len(z), bool))
    errors = _errors(z, w, first)
    second = around(z[np.argmax(errors)], errors > 0.1 * errors.max())
    for _ in range(4):
        first = _errors(z, w, first) < _errors(z, w, second)
        second = ~first
        if min(first.sum(), second.sum()) < 3:
            return 0.0, first
    contrasts = []
    for group in (first, second):
        errors = _errors(z, w, group)
        scatter = np.sqrt((errors[group] ** 2).sum() / (group.sum() - 2 - (group.sum() > 4)))
        contrasts.append(errors[~group].min() / max(scatter, 1e-3 * np.std(w[group]), 1e-12))
    return float(min(contrasts)), first


def _lie_apart(larger: Array, smaller: Array) -> bool:
    """An inset covers its part of the scan, so no point of the main map lies among its points."""
    if dimensions_spanned(smaller) < 2 or lengths(np.ptp(smaller, axis=0)) == 0:
        return False
    return bool((Delaunay(smaller, qhull_options="QJ").find_simplex(larger) < 0).all())
