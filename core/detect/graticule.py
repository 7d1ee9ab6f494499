"""From three or four crossings of a graticule to all the others, as control points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..coordinates.meridians import SECONDS, are_round
from ..errors import InputError
from ..geometry.arrays import Array, finite_rows, lengths
from ..geometry.points import CONTROL, OFF, Point, as_xy
from ..geometry.polygons import contains
from ..messages import Message
from ..models.solving.pairs import dimensions_spanned
from ..progress import Progress, silent
from ..work.document import Document
from ..work.margins import margin_of
from .graticule_growth import ENOUGH, SAME, Growth
from .graticule_guide import CLOSEST, Guide, first_guide, spacing_of
from .graticule_lines import grain_of
from .ink import Paper
from .marks import SURE

_FEWEST, _MOST_CLICKED = 3, 8
#: The search is half done, for all that is known, at this many crossings.
_USUAL_COUNT = 60


@dataclass(frozen=True)
class Graticule:
    document: Document
    #: Those that were added.
    points: tuple[Point, ...]
    #: In degrees: between meridians, and between parallels.
    spacing: tuple[float, float]

    @property
    def message(self) -> Message:
        sure = sum(point.role == CONTROL for point in self.points)
        return Message(
            "Meridians are {across} apart, and parallels {down}. Crossings added as control "
            "points: {sure}. Doubtful, and left off for review: {doubtful}.",
            across=_angle_text(self.spacing[0]),
            down=_angle_text(self.spacing[1]),
            sure=sure,
            doubtful=len(self.points) - sure,
        )


def with_graticule(
    document: Document,
    paper: Paper,
    spacing: tuple[float, float] | None = None,
    progress: Progress = silent,
) -> Graticule:
    """It starts from the control points with round angles, and stays within the mask."""
    ids, clicks, angles = _clicked(document)
    with np.errstate(all="ignore"):
        guide = first_guide(paper, clicks, angles)
        # The model counts on past 180° where the sheet does.
        turns = np.round((guide.model.forward(clicks) - angles)[:, 0] / 360)
        angles[:, 0] += 360 * np.nan_to_num(turns)
        progress(0.1)
        steps = (
            _checked(spacing, paper, guide, angles) if spacing else _spacing(paper, guide, angles)
        )
        growth = _grown(document, paper, guide, ids, angles, steps, progress)
        found = growth.crossings()
        if not found:
            raise _none_found()
        nodes = sorted(found, key=lambda node: (-node[1], node[0]))
        source = np.array([found[node][0] for node in nodes])
        # A crossing that has a point already, placed by the user or found before, is left alone.
        apart = lengths(source[:, None] - document.table.source)
        apart[:, ~are_round(margin_of(document).angles(document.table.target))] = np.inf
        is_new = apart.min(axis=1) > SAME * growth.cells(source)
    angles = growth.angles(nodes)
    if np.ptp(angles[:, 0]) < 360:  # A map of the world may show a meridian twice.
        angles[:, 0] -= 360 * np.round(angles[:, 0] / 360)
    targets = margin_of(document).targets((angles * SECONDS).round(3) / SECONDS)
    confidences = np.array([found[node][1] for node in nodes])
    kept = is_new & finite_rows(targets)
    changed = document.adding(
        Point(
            "",
            as_xy(at.round(3)),
            as_xy(target),
            CONTROL if confidence >= SURE else OFF,
            confidence=round(float(confidence), 2),
        )
        for at, target, confidence in zip(source[kept], targets[kept], confidences[kept])
    )
    return Graticule(changed, changed.points[len(document.points) :], as_xy(steps))


def _clicked(document: Document) -> tuple[Array, Array, Array]:
    """The ids, sources and angles of the crossings to start from: the user's own, if they suffice."""
    table = document.table
    angles = margin_of(document).angles(table.target) if len(table) else table.target
    usable = table.has_role(CONTROL) & table.is_whole & are_round(angles)
    own = usable & np.array([point.confidence is None for point in table.points], dtype=bool)
    rows = np.flatnonzero(own if own.sum() >= _FEWEST else usable)
    if len(rows) > _MOST_CLICKED:
        rows = rows[np.linspace(0, len(rows) - 1, _MOST_CLICKED).astype(int)]
    angles = (angles[rows] * SECONDS).round() / SECONDS
    if len(rows) < _FEWEST or min(map(dimensions_spanned, (angles, table.source[rows]))) < 2:
        raise InputError(
            "The graticule is followed from three or four of its crossings, not all on one line. "
            "Add them as control points, with the longitude and latitude that the margin gives."
        )
    return np.array(table.ids, dtype=object)[rows], table.source[rows], angles


def _spacing(paper: Paper, guide: Guide, angles: Array) -> Array:
    steps = [spacing_of(paper, guide, angles, axis) for axis in (0, 1)]
    if None in steps:
        raise _none_found()
    return np.array(steps)


def _none_found() -> InputError:
    return InputError(
        "No graticule was found next to the crossings. Check their longitudes and latitudes, add "
        "another, or give the spacing."
    )


def _checked(spacing: tuple[float, float], paper: Paper, guide: Guide, angles: Array) -> Array:
    steps = np.array(spacing, dtype=float)
    cells = np.nanmedian(guide.pixels_in(steps, guide.source), axis=0)
    if not (cells >= CLOSEST * grain_of(paper)).all():
        raise InputError(
            "The marks would be only {pixels:.1f} pixels apart. Check the spacing and its unit.",
            pixels=float(np.nan_to_num(cells).min()),
        )
    counts = (angles - angles[0]) / steps
    if not np.allclose(counts, counts.round(), atol=0.01):
        raise InputError("The crossings are not a whole number of such spacings apart.")
    return (steps * SECONDS).round(1) / SECONDS


def _grown(
    document: Document,
    paper: Paper,
    guide: Guide,
    ids: Array,
    angles: Array,
    steps: Array,
    progress: Progress,
) -> Growth:
    """From the first of the clicked crossings at which the search takes hold."""
    mask, clicks = np.array(document.mask), guide.source

    def may_lie_at(source: Array) -> Array:
        return contains(mask, *source.T) if len(mask) else finite_rows(source)

    def grow(growth: Growth) -> None:
        for count in growth.grow():
            progress(0.2 + 0.8 * count / (count + _USUAL_COUNT))

    attempts = []
    for first in np.argsort(lengths(clicks - clicks.mean(axis=0))):
        attempts.append(Growth(paper, guide, (clicks[first], angles[first]), steps, may_lie_at))
        grow(attempts[-1])
        if len(attempts[-1].found) >= ENOUGH:
            break
    growth = max(attempts, key=lambda each: len(each.found))
    agree = lengths(growth.guide.places(angles) - clicks) < 2 * SAME * growth.cells(clicks)
    if not agree.all():
        raise InputError(
            "Counting along the lines, the crossings {points} do not agree with {others}. Check "
            "their longitudes and latitudes.",
            points=tuple(ids[agree if 2 * agree.sum() < len(ids) else ~agree]),
            others=tuple(ids[~agree if 2 * agree.sum() < len(ids) else agree]),
        )
    for click, its_angles in zip(clicks, angles):
        growth.add(click, its_angles)
    grow(growth)
    return growth


def _angle_text(degrees: float) -> str:
    return f"{degrees:g}°" if degrees >= 1 else f"{degrees * 60:g}′"
