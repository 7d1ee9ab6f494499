"""Follows the four sides of a frame at full resolution, to place its corners within a pixel."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import polynomial
from scipy.ndimage import maximum_filter1d

from ..errors import InputError
from ..geometry.arrays import Array, cross, lengths
from ..models.patches.quadrilateral import corner_order, turns
from .ink import Paper, ridge_centres, ridges

_PIECES = 96
#: Profiles across a line are sampled this many times a pixel.
_FINE = 2
#: A side that leaves its chord by more pixels than this gets that many vertices.
_STRAIGHT, _VERTICES = 1.0, 11
#: Coordinates are lettered within this share of a side from its corners.
_LETTERED = 0.25
#: A piece is broken if this share of its darkness is missing somewhere along it.
_A_BREAK = 0.6
#: Of lettering, the share of broken pieces is so much greater than of a line.
_MORE_BROKEN = 0.3
#: With fewer pieces in its middle, a side's course cannot be carried on to its corners.
_FOR_A_COURSE = 16


@dataclass(frozen=True, eq=False)
class Frame:
    #: Source coordinates: top left, top right, bottom right, bottom left.
    corners: Array
    #: The share of its weakest side along which a line was found.
    confidence: float
    #: For each side, from its first corner on: further vertices where it bows.
    bends: tuple[Array, ...] = ()

    @property
    def outline(self) -> Array:
        """The corners, and between them the vertices that follow each side's curve."""
        sides = [np.vstack(side) for side in zip(self.corners, self.bends)]
        return np.vstack(sides) if sides else self.corners


def clockwise_from_top_left(corners: Array) -> Array:
    if np.shape(corners) != (4, 2) or not turns(corners[corner_order(corners)]).min() > 0.1:
        raise InputError("The four corners of a frame must make a convex quadrilateral.")
    ring = corners[corner_order(corners)[::-1]]
    heading = (
        np.roll(ring, -1, axis=0) - ring - (np.roll(ring, -3, axis=0) - np.roll(ring, -2, axis=0))
    )
    return np.roll(ring, -int(np.argmax(heading[:, 0] / lengths(heading))), axis=0)


@dataclass(frozen=True, eq=False)
class _Side:
    """A line as offsets, inward, from the straight one between two rough corners."""

    start: Array
    end: Array
    #: Shares of the way, and the offsets found there.
    along: Array
    offsets: Array
    found: float

    @property
    def inward(self) -> Array:
        return (self.end - self.start)[::-1] * (1, -1) / lengths(self.end - self.start)

    def bends(self, start: Array, end: Array) -> Array:
        """Vertices on the line between its true corners; none if it is straight."""
        shares = np.linspace(0, 1, _VERTICES + 2)[1:-1]
        curve = np.array([self.tangent(share)[0] for share in shares])
        away = np.abs(cross(end - start, curve - start)) / lengths(end - start)
        return curve if len(self.along) >= 8 and away.max() > _STRAIGHT else np.empty((0, 2))

    def tangent(self, share: float) -> tuple[Array, Array]:
        """A point of the line and its direction, from the part near that share: paper bends."""
        if len(self.along) < 8:
            return self.start, self.end - self.start
        reach = max(0.06, np.sort(np.abs(self.along - share))[7])
        weights = np.exp(-(((self.along - share) / reach) ** 2) / 4)
        offset, slope, _ = _robust_fit(self.along - share, self.offsets, 2, weights)
        return self.start + share * (
            self.end - self.start
        ) + offset * self.inward, self.end - self.start + slope * self.inward


def traced(
    paper: Paper,
    rough: Array,
    reach: float,
    prefer_inner: bool,
    guides: Sequence[Array] | None = None,
) -> Frame:
    """The frame within `reach` pixels of the `rough` corners. A side without a line stays put.

    Of parallel lines, `prefer_inner` takes the innermost; otherwise the nearest. `guides` say
    how each side bows: as inward offsets at even steps, for corners that run clockwise.
    """
    rough = clockwise_from_top_left(rough)
    ends = zip(rough, np.roll(rough, -1, axis=0), guides or [np.zeros(2)] * 4)
    sides = [_side(paper, a, b, reach, prefer_inner, guide) for a, b, guide in ends]
    corners = []
    for before, after in zip([sides[-1], *sides[:-1]], sides):
        (p, u), (q, v) = before.tangent(1), after.tangent(0)
        corners.append(p + u * np.linalg.solve(np.column_stack([u, -v]), q - p)[0])
    bends = (side.bends(a, b) for side, a, b in zip(sides, corners, np.roll(corners, -1, axis=0)))
    return Frame(np.array(corners), min(side.found for side in sides), tuple(bends))


def _side(
    paper: Paper, start: Array, end: Array, reach: float, prefer_inner: bool, guide: Array
) -> _Side:
    length, width = float(lengths(end - start)), max(9, paper.size // 250)
    nothing = _Side(start, end, np.empty(0), np.empty(0), 0.0)
    along = (np.arange(_PIECES) + 0.5) / _PIECES
    bow = max(1.0, length / 600)
    half = int(_FINE * (reach + bow + width))
    across = np.arange(-half, half + 1) / _FINE
    within = np.linspace(-0.5, 0.5, 9) * min(1 / _PIECES, 24 / length)
    spots = start + (along[:, None] + within)[..., None] * (end - start)
    guided = np.interp(along[:, None] + within, np.linspace(0, 1, len(guide)), guide)
    cuts = paper.at(spots[:, :, None] + (guided[..., None] + across)[..., None] * nothing.inward)
    levels = np.sort(cuts, axis=1)[:, 2:-2].mean(axis=1)
    profiles, drops = ridges(levels, _FINE * width), np.zeros_like(levels)
    drops[:, 3:-3] = (levels[:, :-6] - levels[:, 6:]).clip(0)
    near = np.abs(across) <= reach + bow
    lined, tinted = (np.median(each[:, near].max(axis=1)) for each in (profiles, drops))
    is_edge = lined < 0.35 * tinted  # There is no line, only the edge of a tint.
    profiles, strength = (drops, tinted) if is_edge else (profiles, lined)
    if strength < 6:
        return nothing

    # Try every line, straight or slightly bowed, by its offsets at the two ends.
    step = max(0.5, reach / 24)
    seen = np.minimum(
        maximum_filter1d(profiles, 1 + 2 * int(step * _FINE / 2), axis=1) / (0.35 * strength), 1
    )
    ends = np.arange(-reach, reach + step / 2, step)
    first, last, bows = (
        a.ravel()[:, None] for a in np.meshgrid(ends, ends, np.linspace(-bow, bow, 5))
    )
    paths = first + (last - first) * along + 4 * bows * along * (1 - along)
    cover = seen[np.arange(_PIECES), np.rint(half + _FINE * paths).astype(int)].mean(axis=1)
    if cover.max() < 0.45:
        return nothing
    good = cover >= 0.88 * cover.max()
    middle = paths.mean(axis=1)
    chosen = (
        middle[good].max()
        if prefer_inner
        else middle[good][np.argmin((first**2 + last**2)[good, 0])]
    )
    path = paths[np.argmax(np.where(good & (np.abs(middle - chosen) <= 1 + step), cover, 0))]

    for slack in (1.5 + step, 1.5, 1.5):
        centres, depths = ridge_centres(profiles, half + _FINE * path, int(_FINE * slack))
        offsets, inked = (centres - half) / _FINE, depths > max(4, 0.3 * np.median(depths))
        # Where a road runs into the line from inside, only the line's outer edge is still its own.
        dark = profiles > 0.5 * np.median(depths)
        blank = (
            ~dark
            & (np.arange(profiles.shape[1]) <= (half + _FINE * path + 1)[:, None])
            & np.roll(dark, -1, axis=1)
        )
        edges = (np.where(blank, np.arange(profiles.shape[1]), 0).max(axis=1) - half) / _FINE
        usual = np.median(offsets - edges)
        merged = (offsets - edges > usual + 0.75) & (np.abs(edges + usual - path) < 3)
        offsets = np.where(merged, edges + usual, offsets)
        if inked.sum() < 16:
            return nothing
        factors = _robust_fit(along[inked] - 0.5, offsets[inked], 4, np.ones(inked.sum()))
        path = polynomial.polyval(along - 0.5, factors).clip(-reach - bow, reach + bow)
    on_line = inked & (np.abs(offsets - path) < max(1, length / 3000))
    if not on_line.mean() > 0.4:
        return nothing
    columns = np.rint(half + _FINE * offsets).astype(int).clip(0, 2 * half)
    lightest = cuts[np.arange(_PIECES), :, columns].max(axis=1)
    is_broken = lightest - levels[np.arange(_PIECES), columns] > _A_BREAK * depths
    along, offsets, is_broken = (a[on_line] for a in (along, offsets + guided[:, 4], is_broken))
    own = ~_lettering(along, offsets, is_broken)
    return _Side(start, end, along[own], offsets[own], float(on_line.mean()))


def _lettering(along: Array, offsets: Array, is_broken: Array) -> Array:
    """The pieces near a corner that leave the line's course, if they are more broken than it is.

    Paper that bends or is torn leaves the course too, but its line stays whole.
    """
    is_inner = np.abs(along - 0.5) < 0.5 - _LETTERED
    found = np.zeros(len(along), bool)
    if is_inner.sum() < _FOR_A_COURSE:
        return found
    factors = _robust_fit(along[is_inner] - 0.5, offsets[is_inner], 2, np.ones(is_inner.sum()))
    course = polynomial.polyval(along - 0.5, factors)
    strays = ~is_inner & (np.abs(offsets - course) > _STRAIGHT)
    for end in (strays & (along < 0.5), strays & (along > 0.5)):
        if end.any() and is_broken[end].mean() > is_broken[is_inner].mean() + _MORE_BROKEN:
            found |= end
    return found


def _robust_fit(x: Array, y: Array, degree: int, weights: Array) -> Array:
    trust = np.ones(len(x))
    for _ in range(8):
        factors = np.linalg.lstsq(
            polynomial.polyvander(x, degree) * (weights * trust)[:, None],
            y * weights * trust,
            rcond=None,
        )[0]
        misses = np.abs(y - polynomial.polyval(x, factors))
        trust = 1 / np.sqrt(1 + (misses / max(2 * np.median(misses), 0.05)) ** 4)
    return factors
