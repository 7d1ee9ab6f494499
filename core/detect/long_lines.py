"""Finds the long lines near one edge of a sheet, however thin, and follows them where they bow."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial import polynomial
from scipy.ndimage import (
    gaussian_filter1d,
    grey_closing,
    maximum_filter,
    maximum_filter1d,
    median_filter,
    uniform_filter1d,
)

from ..geometry.arrays import Array

#: The side is cut into about this many segments, each averaged along itself.
SEGMENTS = 200
_STEEPEST = np.tan(np.radians(8))
#: Lines are started in these parts of the side, where they are still nearly straight.
_STARTS, _START_LENGTH = (0.5, 0.3, 0.7), 0.16
_MOST_STARTED = 22
#: How many rows a line may wave from its smooth course, and what each row costs in inked segments.
_WAVES, _STEP_COST = 20, 0.5
#: Against one row of misfit, for each power of the way along the side.
_STIFFNESS = (0, 0, 0.02, 0.025, 0.02)


@dataclass(frozen=True, eq=False)
class Line:
    """Seen from its edge of the image, in pixels."""

    #: The middle of each segment along the edge, and the line's depth there.
    along: Array
    depths: Array
    #: The mask of the segments that have ink on the line.
    inked: Array
    #: How many grey levels darker than the paper it usually is.
    darkness: float

    @property
    def depth(self) -> float:
        return float(self.depths[len(self.depths) // 2])

    @cached_property
    def extent(self) -> tuple[int, int]:
        """The first segment of the stretch that is mostly inked, and the one after its last."""
        sums = np.r_[0, np.cumsum(self.inked - 0.55)]
        last = int((sums - np.minimum.accumulate(sums)).argmax())
        return int(sums[: last + 1].argmin()), last

    @property
    def solid(self) -> float:
        """The share of the whole edge that this stretch inks, less its gaps."""
        return float((2 * self.inked[slice(*self.extent)] - 1).sum()) / len(self.inked)

    @property
    def bow(self) -> float:
        """How far that stretch leaves its chord."""
        depths = self.depths[slice(*self.extent)]
        return (
            float(np.ptp(depths - np.linspace(depths[0], depths[-1], len(depths))))
            if len(depths)
            else 0
        )

    def depth_at(self, along: Array | float) -> Array:
        return np.interp(along, self.along, self.depths)


def long_lines(image: Array, size: int) -> list[Line]:
    """Those in the upper part of `image`, from the top down. `size` is the scan's longer side."""
    length, thick = max(8, image.shape[1] // SEGMENTS), max(1, round(size / 3600))
    count, rows = image.shape[1] // length, int(0.42 * len(image)) // thick
    left = (image.shape[1] - count * length) // 2
    # Only along the line is much averaged away. A hairline would drown in an image reduced both ways.
    part = image[: rows * thick, left : left + count * length]
    levels = part.reshape(rows, thick, count, length).mean(axis=(1, 3), dtype=np.float32).T
    strength, ink = _strength(levels, max(11, size // (180 * thick)) | 1)
    along = left + (np.arange(count) + 0.5) * length
    found: list[tuple[Array, Array]] = []
    for start in _STARTS:
        segments = np.flatnonzero(np.abs(np.arange(count) / count - start) <= _START_LENGTH / 2)
        for offset, slope in _straight_pieces(strength[segments], _STEEPEST * length / thick):
            guess = offset + slope * (np.arange(count) - segments.mean())
            if all(np.abs(path - guess)[segments].mean() > 1.5 for path, _ in found):
                found.append(_followed(strength, guess, segments))
    lines: list[Line] = []
    traces = []
    for path, inked in found:
        path, inked = _wavy(strength, path, inked) if 0.3 < inked.mean() < 0.85 else (path, inked)
        on_line = ink[np.arange(count), np.rint(path).astype(int).clip(0, rows - 1)]
        inked |= _faintly_inked(ink, path)
        traces.append(Line(along, (path + 0.5) * thick, inked, float(np.median(on_line))))
    # Where two lines cross at a slant, a trace can change from one to the other, with a bend.
    for line in sorted(traces, key=lambda line: 0.002 * line.bow / thick - line.solid):
        if line.solid > 0.25 and not any(
            _is_one_stroke(line, other, ink, thick) for other in lines
        ):
            lines.append(line)
    return sorted(lines, key=lambda line: line.depth)


def _wavy(strength: Array, path: Array, inked: Array) -> tuple[Array, Array]:
    """Cockled paper waves more than a polynomial does. Follow the ink, if it runs on unbroken."""
    offsets, every = np.arange(-_WAVES, _WAVES + 1), np.arange(len(path))
    rows = (np.rint(path).astype(int)[:, None] + offsets).clip(0, strength.shape[1] - 1)
    gains = strength[every[:, None], rows]
    totals = np.full((len(path), len(offsets) + 2), -np.inf, np.float32)
    totals[0, 1:-1] = gains[0]
    for segment in every[1:]:
        before = totals[segment - 1]
        stepped = np.maximum(before[:-2], before[2:]) - _STEP_COST
        totals[segment, 1:-1] = gains[segment] + np.maximum(before[1:-1], stepped)
    course = [int(totals[-1].argmax())]
    for before in totals[-2::-1]:
        near = before[course[-1] - 1 : course[-1] + 2] - (_STEP_COST, 0, _STEP_COST)
        course.append(course[-1] - 1 + int(near.argmax()))
    chosen = np.array(course[::-1]) - 1
    seen = maximum_filter1d(gains, 3, 1)[every, chosen] > 0.6
    stretch = Line(every, path, seen, 0).extent
    is_same = (np.abs(offsets[chosen]) <= 2)[inked].mean() > 0.7
    if is_same and seen.sum() > inked.sum() + 8 and seen[slice(*stretch)].mean() > 0.95:
        return gaussian_filter1d(rows[every, chosen].astype(float), 2, mode="nearest"), seen
    return path, inked


def _faintly_inked(ink: Array, path: Array) -> Array:
    """A line too faint to see in one segment still shows in several, once its course is known."""
    rows = (np.rint(path).astype(int)[:, None] + np.arange(-10, 11)).clip(0, ink.shape[1] - 1)
    strip = ink[np.arange(len(ink))[:, None], rows]
    strip = median_filter(maximum_filter1d(strip, 3, 1), (7, 1))
    beside = np.delete(strip, np.s_[6:15], 1)
    return strip[:, 8:13].max(axis=1) > 1.5 * np.percentile(beside, 75, axis=1) + 1


def _is_one_stroke(line: Line, other: Line, ink: Array, thick: int) -> bool:
    """Whether they run together for long, or have no paper between them."""
    segments = np.flatnonzero(line.inked)
    apart = np.abs(line.depths - other.depths)[segments]
    if len(apart) and apart.min() > 30 * thick:
        return False
    if (apart < 2 * thick).mean() > 0.3 or np.median(apart) > 30 * thick:
        return bool(np.median(apart) <= 30 * thick)
    rows = np.linspace(line.depths, other.depths, 9)[:, segments] / thick
    levels = np.median(ink[segments, rows.astype(int).clip(0, ink.shape[1] - 1)], axis=1)
    return bool(levels.min() > 0.6 * min(levels[0], levels[-1]) > 0)


def _strength(levels: Array, width: int) -> tuple[Array, Array]:
    """From 0 to 1 at the middle of each dark line and at the edge of a tint; and the lines' ink."""
    paper = grey_closing(levels, (1, width), mode="nearest")
    ink = paper - levels
    # Smoothing by a triangle gives a thick line one crest.
    lumps = uniform_filter1d(uniform_filter1d(ink, width // 2 | 1, 1), width // 2 | 1, 1)
    is_thick = (lumps > 0.55 * maximum_filter1d(ink, 5, 1)) & (
        ink > 0.5 * maximum_filter1d(ink, width, 1)
    )
    crests = np.where(
        is_thick, lumps >= maximum_filter1d(lumps, 5, 1), ink >= maximum_filter1d(ink, 3, 1)
    )
    noise = max(2.0, 3 * float(np.percentile(ink[:, ::3], 35)))
    lines = crests * ((ink - noise) / (2 * min(noise, 8))).clip(0, 1)
    drop = np.roll(paper, 2, 1) - np.roll(paper, -2, 1)
    drop[:, :3] = drop[:, -3:] = 0
    is_alone = maximum_filter1d(ink, 9, 1) < 0.5 * drop
    edges = (drop >= maximum_filter1d(drop, 7, 1)) * is_alone * ((drop - 8) / 8).clip(0, 1)
    return np.maximum(lines, edges), ink


def _straight_pieces(strength: Array, steepest: float) -> list[tuple[float, float]]:
    """The row in the middle, and the slope in rows a segment, of the best straight lines."""
    count, rows = strength.shape
    offsets = np.arange(count) - (count - 1) / 2
    slopes = np.linspace(-steepest, steepest, 2 * int(steepest * count / 2) + 3)
    shifts, pad = np.rint(slopes[:, None] * offsets).astype(int), int(steepest * count) + 2
    seen = np.pad(0.75 * maximum_filter1d(strength, 3, 1) + 0.25 * strength, ((0, 0), (pad, pad)))
    windows = np.lib.stride_tricks.sliding_window_view(seen, rows, axis=1)
    votes = sum(windows[n, pad + shifts[:, n]] for n in range(count)) / np.float32(count)
    # A line must stand well above what the map's own detail gives by chance.
    chance = np.median(votes, axis=0)
    peaks = (votes == maximum_filter(votes, (9, 3))) & (
        votes > np.maximum(0.45, chance + 0.3 * (1 - chance))
    )
    which, middles = np.nonzero(peaks)
    # Frames lie near the edge, so the deeper a line is, the better it must be.
    order = np.argsort(0.5 * middles / rows - votes[which, middles])
    pieces: list[tuple[float, float]] = []
    for middle, slope in zip(middles[order], slopes[which[order]]):
        if all(abs(middle - other) > 1.5 + abs(slope - tilt) * count / 3 for other, tilt in pieces):
            pieces.append((float(middle), float(slope)))
        if len(pieces) == _MOST_STARTED:
            break
    return pieces


def _followed(strength: Array, path: Array, segments: Array) -> tuple[Array, Array]:
    """The line's row in every segment, and the mask of those with ink, grown from its first piece."""
    count, every = len(strength), np.arange(len(strength))
    x, steps = (every - segments.mean()) / count, np.arange(-2, 3)
    liking = 1 - 0.12 * np.abs(steps)
    for reach in (0.08, 0.12, 0.17, 0.23, 0.3, 0.38, 0.47, 0.6, 0.8):
        rows = (np.rint(path).astype(int)[:, None] + steps).clip(0, strength.shape[1] - 1)
        best = (strength[every[:, None], rows] * liking).argmax(axis=1)
        rows = rows[every, best]
        weights = strength[every, rows] * (np.abs(x) <= reach) / (1 + (rows - path) ** 2 / 2)
        # Past its end a line meets only lettering, which must not bend it.
        weights *= uniform_filter1d((strength[every, rows] > 0.3).astype(float), 9) > 0.55
        if (weights > 0.1).sum() < 6:
            break
        # Paper bows gently, so a few stray specks must not curl the line.
        design = np.vstack([polynomial.polyvander(x, 4) * weights[:, None], np.diag(_STIFFNESS)])
        factors = np.linalg.lstsq(design, np.r_[rows * weights, np.zeros(5)], rcond=None)[0]
        ends = x[weights > 0.1][[0, -1]]
        held = x.clip(ends[0] - 0.05, ends[1] + 0.05)  # Further out, it runs straight on.
        path = polynomial.polyval(held, factors) + (x - held) * polynomial.polyval(
            held, polynomial.polyder(factors)
        )
    rows = (np.rint(path).astype(int)[:, None] + steps).clip(0, strength.shape[1] - 1)
    near = np.abs(rows - path[:, None]) < 1.7
    return path, (strength[every[:, None], rows] * near).max(axis=1) > 0.25
