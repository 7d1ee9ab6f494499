"""Measures a meridian or a parallel near its predicted course.

The scan is sampled along that curve, which straightens the line, and averaged in short pieces.
Lettering and rivers cross a few pieces, but only a ruled line has ink in most of them at one
offset. It is clear if nothing beside it comes close, as hatching or a frame would.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry.arrays import Array, cross, lengths
from .ink import Paper, ridge_centres, ridges
from .marks import POSSIBLE, SURE

#: A line is followed this share of the scan's longer side each way, and at least this many pixels.
_ARM, _SHORTEST_ARM = 1 / 60, 40.0
#: A piece is sampled every other pixel, but at least and at most this often.
_PIECES, _SAMPLES_IN_A_PIECE = 24, (3, 8)
#: Lengths across a line are in pixels on a scan up to this size, and grow with a larger one.
_USUAL_SIZE = 6000
#: Across a line: the distance between samples, the widest ink that counts, the room that the line
#: itself takes, and how far beyond the search its rivals are looked for.
_STEP, _WIDEST, _OWN_ROOM, _RIVALS_ROOM = 0.5, 9.0, 3.5, 10.0
#: A line's strength is the mean of its pieces between these ranks, from the faintest: lettering may
#: hide some, and darken others.
_RANKS = slice(_PIECES // 4, 2 * _PIECES // 3)
#: Ink fainter than this many grey levels is noise.
_FAINTEST = 6.0
#: A line this many times as strong as its rival is as likely to be the right one as not.
_EVEN_ODDS = 1.6
#: Lines that meet at less than this sine give no sharp crossing.
_FLATTEST = 0.25
#: A line reaches a crossing if this many pieces next to it have this share of its better arm's ink.
_NEXT_TO_IT, _NEARLY = 2, 0.4
#: The most confidence that a doubtful crossing has.
DOUBTFUL = SURE - 0.01


def arm_of(paper: Paper) -> float:
    """In pixels."""
    return max(_ARM * paper.size, _SHORTEST_ARM)


def grain_of(paper: Paper) -> float:
    """In pixels: the unit of lengths across a line."""
    return max(paper.size / _USUAL_SIZE, 1.0)


@dataclass(frozen=True, eq=False)
class Course:
    """A piece of a line, as a parabola."""

    at: Array
    direction: Array
    #: The inverse of its radius, positive if it turns left.
    bend: float

    @classmethod
    def through(cls, before: Array, at: Array, after: Array) -> Course:
        chord = after - before
        sides = lengths(at - before) * lengths(after - at) * lengths(chord)
        return cls(at, chord / lengths(chord), float(2 * cross(at - before, after - at) / sides))

    @property
    def normal(self) -> Array:
        return self.direction[::-1] * (-1, 1)

    def moved(self, offset: float, slope: float) -> Course:
        heading = self.direction + slope * self.normal
        return Course(self.at + offset * self.normal, heading / lengths(heading), self.bend)


@dataclass(frozen=True, eq=False)
class Line:
    course: Course
    #: From 0 to 1.
    confidence: float


def line_near(paper: Paper, course: Course, reach: float, lean: float, arms: float = 1.0) -> Line:
    """The strongest line within `reach` pixels of `course`, whose slope against it is below `lean`.

    It is followed for that many `arms` each way.
    """
    step, arm = _STEP * grain_of(paper), arms * arm_of(paper)
    near, swing = int(reach / step), int(lean * arm / step) // 2 * 2
    seen = near + int(_RIVALS_ROOM / _STEP)
    along, depths = _pieces(paper, course, arm, seen + swing)
    ends = np.arange(-swing, swing + 1, 2)
    columns = np.rint(ends[:, None] * along / arm).astype(int)[..., None] + swing
    sheared = depths[np.arange(_PIECES)[:, None], columns + np.arange(2 * seen + 1)]
    strengths = np.sort(sheared, axis=1)[:, _RANKS].mean(axis=1)
    offsets, best = np.arange(-seen, seen + 1), strengths.max(axis=0)
    peak = int(np.where(np.abs(offsets) <= near, best, -1).argmax())
    rival = best[np.abs(offsets - offsets[peak]) > _OWN_ROOM / _STEP].max()
    odds = (best[peak] / (_EVEN_ODDS * max(rival, _FAINTEST))) ** 6
    found = course.moved(offsets[peak] * step, ends[strengths[:, peak].argmax()] * step / arm)
    confidence = float(odds / (1 + odds))
    return Line(_centred(paper, found) if confidence >= POSSIBLE else found, confidence)


def crossing_of(first: Course, second: Course) -> Array | None:
    """None if they meet at too flat an angle."""
    sine = cross(first.direction, second.direction)
    if not abs(sine) > _FLATTEST:
        return None
    return first.at + first.direction * cross(second.at - first.at, second.direction) / sine


def confidence_at(paper: Paper, at: Array, lines: list[Line]) -> float:
    """That two lines cross there, and do not stop short of it at a title or an inset.

    One may end on the other, as on a frame that is a meridian. Both end at an inset's edge.
    """
    depths = np.array([_inked(paper, at, line.course) for line in lines])
    enough = np.maximum(_NEARLY * depths[:, 1].max(axis=1), 2 * _FAINTEST)
    reaches, runs_on = (depths >= enough[:, None, None]).transpose(1, 0, 2)
    is_whole = reaches.all() or (reaches & runs_on).all(axis=1).any()
    if not (reaches.any(axis=1).all() and (is_whole or runs_on.all(axis=1).any())):
        return 0.0
    return min(*(line.confidence for line in lines), 1.0 if is_whole else DOUBTFUL)


def _inked(paper: Paper, at: Array, course: Course) -> Array:
    """The depth (2, 2) of a line's ink: next to `at` and along the arm, to either side."""
    half = int(_OWN_ROOM / _STEP) // 2
    depths = _pieces(paper, replace(course, at=at), arm_of(paper), half)[1].max(axis=1)
    arms = np.array([depths[_PIECES // 2 :], depths[_PIECES // 2 - 1 :: -1]])
    return np.array([arms[:, :_NEXT_TO_IT].mean(axis=1), np.median(arms, axis=1)])


def _pieces(paper: Paper, course: Course, arm: float, half_width: int) -> tuple[Array, Array]:
    """Each piece's distance along the course, and its ink at 2 `half_width` + 1 steps across."""
    margin = int(_WIDEST / _STEP)
    samples = int(np.clip(arm / _PIECES + 1, *_SAMPLES_IN_A_PIECE))
    along = np.linspace(-arm, arm, _PIECES * samples)
    across = np.arange(-half_width - margin, half_width + margin + 1) * _STEP * grain_of(paper)
    aside = across + course.bend / 2 * along[:, None] ** 2
    levels = paper.at(
        course.at + along[:, None, None] * course.direction + aside[..., None] * course.normal
    )
    levels = levels.reshape(_PIECES, samples, -1).mean(axis=1)
    return along.reshape(_PIECES, -1).mean(axis=1), ridges(levels, margin)[:, margin:-margin]


def _centred(paper: Paper, course: Course) -> Course:
    """Through the middle of the ink, in those pieces that agree on it."""
    half, step = int(2 * _OWN_ROOM / _STEP), _STEP * grain_of(paper)
    along, depths = _pieces(paper, course, arm_of(paper), half)
    centres, heights = ridge_centres(depths, np.full(_PIECES, half), half // 4)
    offsets, design = centres - half, np.column_stack([np.ones(_PIECES), along])
    # A piece that is much darker than the rest holds more than the line.
    usual = max(float(np.sort(heights)[_RANKS.stop]), _FAINTEST)
    trust, terms = np.minimum(heights / usual, usual / np.maximum(heights, usual)), np.zeros(2)
    for _ in range(4):
        roots = trust / np.hypot(1, offsets - design @ terms)
        terms = np.linalg.lstsq(design * roots[:, None], offsets * roots, rcond=None)[0]
    return course.moved(*(terms * step))
