"""Finds the frames of a sheet, and which of them is the neat line.

Four long lines that are inked from corner to corner make a ring. A ring whose lines end at its
corners is a frame, and so is one that runs equally far inside a frame on all sides, unless its
spacing repeats inward: then it is a grid. The innermost frame is the neat line.
"""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Array, cross, lengths
from ..geometry.polygons import area
from ..progress import Progress, available_cores, silent
from .ink import Paper
from .long_lines import SEGMENTS, Line, long_lines
from .tracing import Frame, traced

_MOST_TRIED = 9
#: A neat line lies at most this share of the frame's size inside the next frame.
_DEEPEST_INSET = 0.08
#: A smaller ring than this share of the largest is a legend or an inset.
_LEAST_AREA = 0.5
_LEAST_CLOSURE, _WHOLE, _LEAST_CONFIDENCE = 0.75, 0.85, 0.5


@dataclass(frozen=True, eq=False)
class _Ring:
    #: Top, right, bottom and left, each seen from its own edge.
    lines: tuple[Line, ...]
    #: For each side: where it starts and ends along its edge.
    spans: Array
    #: As (column, row): top left, top right, bottom right, bottom left.
    corners: Array
    #: At how many corners both lines end.
    sharp: int
    #: How fully the sides are inked.
    closure: float

    @cached_property
    def area(self) -> float:
        return abs(area(self.corners))


def find_frames(paper: Paper, progress: Progress = silent) -> list[Frame]:
    """The plausible frames, the likeliest neat line first. Empty if there is none."""
    return list(_frames(paper, progress, guesses=True))


def plain_frame(paper: Paper) -> Frame | None:
    """The neat line, if it ends at its corners or runs inside a frame. A graticule does neither."""
    return next(_frames(paper, silent, guesses=False), None)


def _frames(paper: Paper, progress: Progress, guesses: bool) -> Iterator[Frame]:
    shape = paper.grey.shape
    if min(shape) < 96:
        return
    # From the top, the right, the bottom and the left, each turned to the top.
    sides: list[list[Line]] = []
    with ThreadPoolExecutor(min(4, available_cores())) as pool:
        for lines in pool.map(
            lambda turn: long_lines(np.rot90(paper.grey, turn), paper.size), range(4)
        ):
            progress(len(sides) / 8)
            sides.append(lines)
    frames: list[Frame] = []
    for ring in _frames_among(_rings(sides, shape), sides, shape, guesses)[:5]:
        progress(0.5 + len(frames) / 12)
        guides = [_guide(ring, side) for side in range(4)]
        frame = traced(paper, ring.corners * (1, -1), 2.0 + paper.size / 2500, False, guides)
        fresh = all(np.abs(frame.corners - other.corners).max() > 1.5 for other in frames)
        if frame.confidence >= _LEAST_CONFIDENCE and fresh:
            frames.append(frame)
            yield frame


def frame_near(paper: Paper, clicks: Array) -> Frame:
    """The frame at four rough corners. With no line there, the clicks themselves, at confidence 0."""
    if not np.isfinite(clicks).all():
        raise InputError("The four corners of a frame must make a convex quadrilateral.")
    frame = traced(paper, clicks, max(8.0, paper.size / 100), prefer_inner=False)
    ends = zip(frame.corners, np.roll(frame.corners, -1, axis=0), frame.bends)
    guides = [np.r_[0, cross(bends - a, b - a) / lengths(b - a), 0] for a, b, bends in ends]
    return traced(paper, frame.corners, 2.0, False, guides)


def _crossing(before: Line, after: Line, width: int) -> tuple[float, float]:
    """Where a side meets the next, along each one's edge. `width` is the length of the first's."""
    depth = after.depth
    for _ in range(4):
        down = float(before.depth_at(width - depth))
        depth = float(after.depth_at(down))
    return width - depth, down


def _rings(sides: list[list[Line]], shape: tuple[int, ...]) -> list[_Ring]:
    tried = [_likeliest(lines) for lines in sides]
    widths = shape[1], shape[0], shape[1], shape[0]
    crossings = {
        (a, b): _crossing(a, b, widths[side])
        for side in range(4)
        for a, b in product(tried[side], tried[(side + 1) % 4])
    }

    @cache
    def judged(before: Line, line: Line, after: Line) -> tuple[float, bool, bool]:
        """How fully a side is inked, and whether it stops at its start and at its end."""
        first, last = np.searchsorted(
            line.along, (crossings[before, line][1], crossings[line, after][0])
        )
        ink = line.inked[first:last]
        if len(ink) < 0.3 * len(line.inked):
            return 0.0, False, False
        end = max(3, len(ink) // 20)
        closure = 0.6 * ink.mean() + 0.4 * min(ink[:end].mean(), ink[-end:].mean())
        return float(closure), first - line.extent[0] <= 2, line.extent[1] - last <= 2

    rings = []
    for lines in product(*tried):
        threes = [(lines[side - 1], lines[side], lines[(side + 1) % 4]) for side in range(4)]
        if all(judged(*three)[0] > 0.5 for three in threes):
            scores = [judged(*three) for three in threes]
            closure = sum(score for score, _, _ in scores) / 4
            if closure < _LEAST_CLOSURE:
                continue
            spans = np.array([(crossings[a, b][1], crossings[b, c][0]) for a, b, c in threes])
            (left, right), (top, bottom), (across, back), (up, highest) = spans
            corners = [
                (left, shape[0] - highest),
                (right, top),
                (shape[1] - across, bottom),
                (shape[1] - back, shape[0] - up),
            ]
            sharp = sum(scores[side - 1][2] and scores[side][1] for side in range(4))
            rings.append(_Ring(lines, spans, np.array(corners), int(sharp), closure))
    return rings


def _likeliest(lines: list[Line]) -> list[Line]:
    """A legend's rules are short, and must not use up the places of the frame's lines."""
    longest = max((line.solid for line in lines), default=0)
    return [line for line in lines if line.solid > 0.45 * longest][:_MOST_TRIED]


def _frames_among(
    rings: list[_Ring], sides: list[list[Line]], shape: tuple[int, ...], guesses: bool
) -> list[_Ring]:
    """The innermost first."""
    largest = max((ring.area for ring in rings), default=0)
    rings = [ring for ring in rings if ring.area > _LEAST_AREA * largest]
    apart, frames = 2 * max(shape) / SEGMENTS, list[_Ring]()

    def add(ring: _Ring) -> None:
        if not any(set(ring.lines) & set(other.lines) for other in frames):
            frames.append(ring)

    pairs = _nested(rings, sides, min(shape))
    pairs.sort(key=lambda pair: pair[2])
    for inner, _, _ in pairs:
        add(inner)
    pairs = [pair for pair in pairs if pair[0] in frames]
    for _, outer, _ in pairs:
        add(outer)
    # Close lines make many mixed rings, and the edge of the paper makes more. The best stands for all.
    has_margin = any(_insets(inner, outer).min() > apart for inner, outer, _ in pairs)
    alone = [ring for ring in rings if ring.sharp == 4 or not has_margin]
    alone.sort(key=lambda ring: -_merit(ring, largest, apart))
    for ring in alone:
        is_clear = all(np.abs(_insets(ring, other)).min() > apart for other in frames)
        if is_clear and (ring.sharp >= 3 or (guesses and ring is alone[0])):
            add(ring)
    return sorted(frames, key=lambda ring: ring.area)


def _merit(ring: _Ring, largest: float, near: float) -> float:
    """A scanner's streaks are faint, and the paper's edges lie at those of the image."""
    faint = sum(line.darkness < 25 for line in ring.lines)
    at_the_edge = sum(line.depth < near / 2 for line in ring.lines)
    return (
        ring.closure + 0.05 * (ring.sharp - faint) - 0.1 * at_the_edge + 0.2 * ring.area / largest
    )


def _insets(ring: _Ring, outer: _Ring) -> Array:
    return np.array([a.depth - b.depth for a, b in zip(ring.lines, outer.lines)])


def _nested(
    rings: list[_Ring], sides: list[list[Line]], size: int
) -> list[tuple[_Ring, _Ring, float]]:
    """Each ring that runs equally far inside another, that other, and how unequal the gaps are."""
    by_lines, found = {ring.lines: ring for ring in rings}, []
    gaps = [list(_gaps(lines, size)) for lines in sides]
    for top in gaps[0]:
        alike = (
            [gap for gap in side if abs(gap.width - top.width) <= 3 + 0.25 * top.width]
            for side in gaps[1:]
        )
        for four in product([top], *alike):
            inner, outer = (by_lines.get(tuple(gap.lines[n] for gap in four)) for n in (0, 1))
            widths = [gap.width for gap in four]
            if inner and outer and inner.closure > _WHOLE and sum(gap.repeats for gap in four) < 2:
                found.append((inner, outer, np.ptp(widths) / (4 + min(widths)) + 1 - inner.closure))
    return found


class _Gap(NamedTuple):
    #: The inner and the outer of two parallel lines.
    lines: tuple[Line, Line]
    width: float
    #: Whether further lines follow inward at this spacing, as those of a grid do.
    repeats: bool


def _gaps(lines: list[Line], size: int) -> Iterator[_Gap]:
    depths = np.array([line.depth for line in lines])
    for outer, inner in combinations(_likeliest(lines), 2):
        widths = (inner.depths - outer.depths)[slice(*inner.extent)]
        width = float(np.median(widths))
        if 1 < width < _DEEPEST_INSET * size and np.ptp(widths) <= 4 + 0.15 * width:
            off = np.abs(depths - inner.depth - width).min()
            yield _Gap((inner, outer), width, width > 12 and off < 2 + 0.02 * width)


def _guide(ring: _Ring, side: int) -> Array:
    """How far the line runs inside the chord between its corners, at even steps."""
    depths = ring.lines[side].depth_at(np.linspace(ring.spans[side, 0], ring.spans[side, 1], 129))
    return depths - np.linspace(depths[0], depths[-1], len(depths))
