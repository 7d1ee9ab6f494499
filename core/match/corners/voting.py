"""Finds where a drawing's corners may lie among a reference's, at any scale and turn.

Two neighbouring corners with their angles make a figure whose shape no similarity changes; so do
three bare points. Each figure of the drawing votes for the similarities that would take it onto the
reference's figures of like shape. Wrong votes scatter, and right ones fall together. This is pose
clustering, a form of the Hough transform.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations, product

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.arrays import Array
from ...geometry.corners import Corners
from ..search import Candidate, nearest_similarity

_TURN = 2 * np.pi
#: A corner makes figures with this many of its neighbours: enough to reach past those that only
#: one side has. Surveyed points are few among a drawing's corners, so their triangles reach less far.
_NEIGHBOURS, _SURVEYED_NEIGHBOURS = 8, 4
#: These bound the time and the memory.
_MOST_ASKING, _MOST_VOTES = 24_000, 2_000_000
#: Each figure votes for at most this share of the reference's: those most like it.
_LIKEST = 1 / 5000
#: Shapes that differ by more, in radians or as a share of a triangle's side, are not one figure.
_UNLIKE = 0.2
#: The width of a cell of votes: in the log of the scale and in radians, and as a share of the
#: drawing's radius. One short figure fixes its similarity about this well.
_CELL, _CELL_OF_PLACE = 0.08, 0.16
#: A drawing's radius is at least this many of the reference's corners apart. Smaller, all of its
#: figures would vote for one spot, whatever they show.
_LEAST_RADIUS = 1.5


@dataclass(frozen=True, eq=False)
class _Figures:
    #: Two corners of each, as complex positions.
    first: Array
    second: Array
    #: Shape (n, k), each number from 0 to 2π.
    shape: Array


def likely_places(drawn: Corners, known: Corners, count: int) -> list[Candidate]:
    """Up to `count` similarities from `drawn` to `known`, those with most votes first."""
    if drawn.has_arms and known.has_arms:
        ours, theirs = _wedge_pairs(drawn, True), _wedge_pairs(known, False)
    else:
        ours, theirs = _triangles(known, _SURVEYED_NEIGHBOURS), _triangles(drawn, _NEIGHBOURS + 2)
    if not len(ours.first) or not len(theirs.first):
        return []
    asking, answering = _like_figures(ours, theirs)
    z = np.stack([ours.first[asking], ours.second[asking]])
    w = np.stack([theirs.first[answering], theirs.second[answering]])
    if not (drawn.has_arms and known.has_arms):
        z, w = w, z
    return _clusters(z, w, drawn, known.spacing, count)


def _wedge_pairs(corners: Corners, one_way: bool) -> _Figures:
    owner, bisector, size = corners.wedges()
    z, count = (corners.xy @ (1, 1j))[owner], min(2 * _NEIGHBOURS, len(owner))
    if count < 2:
        return _Figures(z[:0], z[:0], np.empty((0, 4)))
    near = cKDTree(corners.xy[owner]).query(corners.xy[owner], count)[1]
    a, b = np.repeat(np.arange(len(z)), count), near.ravel()
    apart = np.abs(z[a] - z[b]) > corners.spacing / 2
    low, high = np.minimum(a, b)[apart], np.maximum(a, b)[apart]
    a, b = np.divmod(np.unique(low * len(z) + high), len(z))
    if not one_way:
        a, b = np.r_[a, b], np.r_[b, a]
    heading = np.angle(z[b] - z[a])
    shape = np.column_stack(
        [bisector[a] - heading, bisector[b] - heading, size[a] / 2, size[b] / 2]
    )
    return _Figures(z[a], z[b], shape % _TURN % _TURN)  # Once can round up to a full turn.


def _triangles(corners: Corners, neighbours: int) -> _Figures:
    """Each by its longest side, with the third corner to the left of it."""
    near = corners.tree.query(corners.xy, min(neighbours + 1, len(corners)))[1]
    rows = [near[:, (0, *pair)] for pair in combinations(range(1, near.shape[1]), 2)]
    z = (corners.xy @ (1, 1j))[np.unique(np.sort(np.vstack(rows), axis=1), axis=0)]
    facing = np.abs(np.roll(z, 1, axis=1) - np.roll(z, 2, axis=1))
    third, a, b = np.take_along_axis(z, np.argsort(-facing, axis=1), 1).T
    is_left = ((third - a) / (b - a)).imag > 0
    a, b = np.where(is_left, a, b), np.where(is_left, b, a)
    apex = (third - a) / (b - a)
    return _Figures(a, b, np.column_stack([apex.real, apex.imag]) + 1)


def _like_figures(ours: _Figures, theirs: _Figures) -> tuple[Array, Array]:
    asking = np.random.RandomState(0).permutation(len(ours.first))[:_MOST_ASKING]
    # Triangles have half as many numbers to tell them apart, so many more are alike.
    share = _LIKEST if ours.shape.shape[1] > 2 else 1
    each = int(np.clip(share * len(theirs.first), 8, _MOST_VOTES // len(asking)))
    tree = cKDTree(theirs.shape, boxsize=_TURN, balanced_tree=False)
    found = tree.query(ours.shape[asking], each, distance_upper_bound=_UNLIKE)[1]
    rows, columns = np.nonzero(found < len(theirs.first))
    return asking[rows], found[rows, columns]


def _clusters(z: Array, w: Array, drawn: Corners, spacing: float, count: int) -> list[Candidate]:
    """`z` and `w`, shape (2, votes), are the corners that each vote pairs."""
    all_drawn = drawn.xy @ (1, 1j)
    middle = complex(*np.median(drawn.xy, axis=0))
    radius = float(np.percentile(np.abs(all_drawn - middle), 80))
    factor = (w[1] - w[0]) / (z[1] - z[0])
    kept = np.abs(factor) * radius > _LEAST_RADIUS * spacing
    z, w, factor = z[:, kept], w[:, kept], factor[kept]
    if not len(factor):
        return []
    place = w.mean(axis=0) + factor * (middle - z.mean(axis=0))
    place -= place.mean()
    cells = []
    # Several lattices, so that a cluster on the border of one is whole in another.
    for offset, aside in product((0, 0.5), repeat=2):
        scale = np.floor(np.log(np.abs(factor)) / _CELL + offset)
        turn = np.floor(np.angle(factor * np.exp(1j * aside * _CELL)) / _CELL)
        at = place / (np.exp(scale * _CELL) * radius * _CELL_OF_PLACE)
        key = np.zeros(len(factor), np.int64)
        for index in (scale, turn, np.floor(at.real + offset), np.floor(at.imag + aside)):
            key = key * 32_749 + index.astype(np.int64)
        keys, votes = np.unique(key, return_counts=True)
        best = np.argsort(-votes)[: 8 * count]
        members = np.flatnonzero(np.isin(key, keys[best]))
        cells += [members[key[members] == wanted] for wanted in keys[best]]
    places: list[Candidate] = []
    ends = middle + radius * np.array([-1, 1])
    found = (_agreed(z[:, rows].ravel(), w[:, rows].ravel(), radius) for rows in cells)
    for candidate in sorted(filter(None, found), key=lambda each: -each.score):
        apart = (
            np.abs((candidate.factor - other.factor) * ends + candidate.shift - other.shift).max()
            / abs(other.factor)
            for other in places
        )
        if min(apart, default=np.inf) > radius / 50:
            places.append(candidate)
    return places[:count]


def _agreed(z: Array, w: Array, radius: float) -> Candidate | None:
    """The similarity of a cell's pairs, scored by how many corners agree with it closely."""
    first = np.unique(z + w * np.pi, return_index=True)[1]
    z, w = z[first], w[first]
    kept = np.ones(len(z), dtype=bool)
    for share in (0.08, 0.04, 0.02, 0.015):
        if len(np.unique(z[kept])) < 3:
            return None
        factor, shift = nearest_similarity(z[kept], w[kept])
        kept = np.abs(factor * z + shift - w) < share * radius * abs(factor)
    agreeing = min(len(np.unique(side[kept])) for side in (z, w))
    return Candidate(agreeing, factor, shift) if agreeing else None
