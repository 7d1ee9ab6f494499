"""Chooses the control points of a match: well spread, and only where both maps show the same."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.arrays import Array, lengths
from .levels import Level
from .refining import Alignment

#: Half of the good windows become points, but no fewer and no more than this.
_LEAST, _MOST = 30, 120
#: One window in ten agrees by chance, in a legend or an inset too. So a window counts only if so
#: many around it have this much evidence on average, each counted up to a limit.
_NEIGHBOURS, _BORNE_OUT, _MOST_EACH = 12, 0.6, 3.0
#: Where most windows agree, it needs this share of what is usual around them.
_OF_THE_USUAL = 0.5
#: The nearest, with itself, see the same lines, and do not count.
_OVERLAPPING = 4
#: If that leaves fewer windows than this, the match is thin all over, and the test tells nothing.
_FEWEST = 12
#: A point moves to where the agreement is, by up to this share of a window.
_MOVES = 0.25
#: It is dropped if the agreement there is less than this share of what is usual at the points.
_LEAST_AGREEMENT = 0.25
#: The evidence at which a point's confidence is 0.76, the hyperbolic tangent of 1.
_CONFIDENT = 6.0
#: A window on a straight line fixes one direction only, and has this merit beside a corner's 1.25.
_ON_A_LINE = 0.25
#: In pixels of the level: no two points are closer.
_CLOSEST = 3


def points_of(
    alignment: Alignment, level: Level, agreement: Array, coarser: Alignment | None = None
) -> tuple[Array, Array, Array]:
    """Sources, places in the plane, and confidences. `agreement` is on the pixels of `level`."""
    rows = np.flatnonzero(alignment.agreeing)
    if not len(rows):
        return np.empty((0, 2)), np.empty((0, 2)), np.empty(0)
    source, amounts = _on_shared_lines(alignment.source[rows], level, agreement)
    good = _borne_out(alignment)[rows]
    if coarser and coarser.pixel > alignment.pixel and len(coarser.source) > _OVERLAPPING:
        # A lone boundary has few neighbours that agree, but larger windows see it whole.
        _, over = cKDTree(coarser.source).query(alignment.source[rows], _OVERLAPPING)
        good |= coarser.agreeing[over].all(axis=1)
    good &= amounts > _LEAST_AGREEMENT * np.median(amounts)
    if good.sum() >= _FEWEST:
        rows, source = rows[good], source[good]
    plane = _measured_at(source, alignment)
    confidence = np.tanh(alignment.evidence[rows] / _CONFIDENT)
    merit = confidence * (_ON_A_LINE + alignment.firmness[rows])
    wanted = int(np.clip(len(rows) // 2, _LEAST, _MOST))
    chosen = spread(source, merit, wanted, _CLOSEST * level.picture.pixel[0])
    return source[chosen], plane[chosen], confidence[chosen]


def _measured_at(source: Array, alignment: Alignment) -> Array:
    """Their places in the plane, by all of the agreeing windows that lie over them."""
    forward, windows = alignment.placement.forward, alignment.source
    ranks = list(range(1, min(_OVERLAPPING, len(windows)) + 1))
    _, over = cKDTree(windows).query(source, ranks)
    weights = np.where(alignment.agreeing, alignment.evidence, 1e-9)[over][..., None]
    shifts = (alignment.plane - forward(windows))[over]
    return forward(source) + (weights * shifts).sum(axis=1) / weights.sum(axis=1)


def _borne_out(alignment: Alignment) -> Array:
    if len(alignment.source) <= _NEIGHBOURS + _OVERLAPPING:
        return alignment.agreeing
    ranks = _OVERLAPPING + np.arange(1, _NEIGHBOURS + 1)
    _, near = cKDTree(alignment.source).query(alignment.source, ranks.tolist())
    around = alignment.evidence.clip(max=_MOST_EACH)[near].mean(axis=1)
    return around > max(_BORNE_OUT, _OF_THE_USUAL * np.median(around[alignment.agreeing]))


def _on_shared_lines(source: Array, level: Level, agreement: Array) -> tuple[Array, Array]:
    """A window's middle may lie on a legend or a border, beside the coast that it matched."""
    picture, reach = level.picture, round(_MOVES * level.window)
    offsets = np.indices((2 * reach + 1,) * 2).reshape(2, -1).T - reach
    pixels = ((source - picture.corner) / picture.pixel).astype(int)[:, None] + offsets
    pixels = pixels.clip(0, np.subtract(picture.size, 1))
    shown = agreement if picture.valid is None else agreement * picture.valid
    amounts = shown[pixels[..., 1], pixels[..., 0]]
    best = np.arange(len(source)), (amounts / (1 + (lengths(offsets) / reach) ** 2)).argmax(axis=1)
    return picture.positions(pixels[best]), amounts[best]


def spread(xy: Array, merit: Array, most: int, closest: float) -> Array:
    """The indices of up to `most` points, each good and far from those taken before; in reading order."""
    chosen = [int(merit.argmax())]
    away = lengths(xy - xy[chosen[0]])
    while len(chosen) < most and away.max() > closest:
        chosen.append(int((np.where(away > closest, away, 0) * merit).argmax()))
        away = np.minimum(away, lengths(xy - xy[chosen[-1]]))
    return np.array(sorted(chosen, key=lambda row: -xy[row, 1]))
