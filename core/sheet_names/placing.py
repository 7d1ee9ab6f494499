"""Places a scan by its name: finds the frame, gives it the sheet's corners, and measures its marks."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..coordinates.crs import WGS84, ballpark_notes, crs_title, geographic_of
from ..detect.control_points import CORNER_IDS, Detection, Findings, Marks, with_corners, with_marks
from ..detect.frame import find_frames, frame_near
from ..detect.ink import Paper
from ..detect.tracing import Frame
from ..errors import InputError, SheetFitError
from ..geometry.arrays import Array
from ..geometry.points import CONTROL, OFF, as_xy
from ..messages import Message, Remedy
from ..progress import Progress, part, silent
from ..work.document import Document, SheetName
from ..work.solution import solve
from .imw import IMW
from .registry import readings_in_file_name
from .sheet import NamedSheet, proportion_of
from .tk25 import TK25

#: Paper shrinks, and scanners stretch, by less than this.
_ALIKE = 0.025
_LEAST_INKED = 0.7


def place_by_name(
    document: Document,
    paper: Paper,
    sheet: NamedSheet,
    near: Array | None = None,
    number: int | None = None,
    progress: Progress = silent,
) -> Findings:
    """`near` are rough corners, and `number` picks one of the frames. The user's own points stay.

    Where the name has other readings, the printed grid decides among them if it can.
    """
    found = _placed_as(document, paper, sheet, near, number, progress)
    if not found.frames or _is_borne_out(found.document):
        return found
    for rival in sheet.rivals:
        other = _placed_as(document, paper, rival, near, number, silent)
        if _is_borne_out(other.document):
            return other
    said = list(map(str, found.notes))
    doubts = [doubt for doubt in _doubts_about_name(sheet) if str(doubt) not in said]
    return replace(found, notes=(*found.notes, *doubts))


def _is_borne_out(document: Document) -> bool:
    """Whether any point but the corners agrees with the name: a printed mark, or the user's own."""
    return any(p.role != OFF and p.id not in CORNER_IDS for p in document.points)


def _doubts_about_name(sheet: NamedSheet) -> list[Message]:
    if sheet.rivals:
        return [
            Message(
                "Nothing but its name vouches for this sheet, and that can also mean {others}. "
                "Check the scale in the margin.",
                others=tuple(rival.title for rival in sheet.rivals),
            )
        ]
    bare = Message(
        "Nothing but its name vouches for this sheet, and so short a name can also be a year, a "
        "leaf or a section. Check that it is {name}.",
        name=sheet.title,
    )
    return [bare] if sheet.is_bare else []


def _placed_as(
    document: Document,
    paper: Paper,
    sheet: NamedSheet,
    near: Array | None,
    number: int | None,
    progress: Progress,
) -> Findings:
    detected = (point.id for point in document.points if point.confidence and not point.matched)
    document = document.removing(detected).in_crs(sheet.plane)
    outline = tuple(map(as_xy, sheet.outline(8)))
    document = replace(
        document,
        sheet=SheetName(sheet.name, sheet.series, outline),
        scale=sheet.scale or document.scale,
    )
    frames = (
        find_frames(paper, part(progress, 0, 0.5)) if near is None else [frame_near(paper, near)]
    )
    if not frames:
        note = Message(
            "No frame was found. Give rough corners to start from{remedy}.", remedy=Remedy("near")
        )
        return Findings([], None, document, (note,))
    if number and not 1 <= number <= len(frames):
        raise InputError(
            "There is no frame {number}: {count} were found.", number=number, count=len(frames)
        )
    frame = (
        frames[number - 1]
        if number
        else next((f for f in frames[:2] if _suits(f, sheet)), frames[0])
    )
    document = with_corners(document.with_mask(frame.outline), frame.corners, sheet.outline(1))
    for name in CORNER_IDS:
        document = document.changing(name, confidence=max(0.01, round(frame.confidence, 2)))
    datum = crs_title(geographic_of(document.crs)) if document.crs else "–"
    notes = [
        Message(
            "The sheet was read as {name}, on the datum of {datum}.", name=sheet.name, datum=datum
        )
    ]
    if (sheet.divisions or sheet.spacing) and _suits(frame, sheet):
        marks = Marks(sheet.divisions, (sheet.spacing,) * 2 if sheet.spacing else None)
        with suppress(InputError):  # A scan too coarse for its grid is still placed by its corners.
            found = with_marks(document, paper, frame.corners, marks, part(progress, 0.5, 1))
            if _are_there(found):
                document = found.document.with_model("coons" if sheet.divisions else "auto")
                notes.append(found.message)
            elif document.sheet and _has_a_neighbours_grid(paper, frame, sheet):
                document = replace(document, sheet=replace(document.sheet, has_other_grid=True))
    notes += [*doubts_about(document), *ballpark_notes(document.table.target, document.crs, WGS84)]
    return Findings(frames, frame.corners, document, tuple(notes))


def _are_there(found: Detection) -> bool:
    """A few finds among many predictions are chance: this edition has no such marks."""
    return sum(point.role == CONTROL for point in found.points) >= max(4, 0.25 * found.predicted)


def _has_a_neighbours_grid(paper: Paper, frame: Frame, sheet: NamedSheet) -> bool:
    """Neighbours have the same shape, so only the grid betrays a name that is off by one."""
    if not sheet.spacing:
        return False
    # Every third line is enough to tell.
    marks, size = Marks(spacing=(3 * sheet.spacing,) * 2), np.ptp(sheet.corners, axis=0)
    for step in ((1, 0), (-1, 0), (0, 1), (0, -1)):
        other = replace(sheet, corners=sheet.corners + size * step)
        placed = with_corners(Document(crs=other.plane), frame.corners, other.outline(1))
        if _are_there(with_marks(placed, paper, frame.corners, marks)):
            return True
    return False


def _suits(frame: Frame, sheet: NamedSheet) -> bool:
    return has_shape_of(sheet, frame.corners)


def has_shape_of(sheet: NamedSheet, corners: Array) -> bool:
    return abs(proportion_of(corners) / sheet.proportion - 1) < _ALIKE


def doubts_about(document: Document) -> list[Message]:
    """Why someone should look at a sheet that was placed by its name."""
    if not all(name in document for name in CORNER_IDS):
        return []
    corners, doubts = [document.point(name) for name in CORNER_IDS], []
    drawn, true = (
        proportion_of(np.array([getattr(p, end) for p in corners])) for end in ("source", "target")
    )
    if abs(drawn / true - 1) >= _ALIKE:
        doubts.append(
            Message(
                "The frame is {drawn:.2f} times as wide as it is high, and this sheet should be "
                "{true:.2f}. The name may be wrong, the sheet doubled or turned, or this is "
                "not its neat line.",
                drawn=drawn,
                true=true,
            )
        )
    if document.sheet and document.sheet.has_other_grid:
        doubts.append(Message("The printed grid is that of a neighbouring sheet. Check the name."))
    if document.sheet and not _is_borne_out(document):
        named = readings_in_file_name(document.source_path, [IMW, TK25])
        if len(named) == 1 and named[0].name == document.sheet.name:
            doubts += _doubts_about_name(named[0])
    if min(point.confidence or 1 for point in corners) < _LEAST_INKED:
        doubts.append(Message("A side of the frame is faint or broken. Check the corners."))
    with suppress(SheetFitError):
        stiff = solve(replace(document, patches=()).with_model("affine"))
        worst = stiff.largest(stiff.residuals)
        if (
            worst
            and not doubts
            and worst[1].pixels > 3 + 0.003 * np.ptp(document.table.source, axis=0).max()
        ):
            doubts.append(
                Message(
                    "Point {point} is {pixels:.0f} pixels from where the others put it.",
                    point=worst[0],
                    pixels=worst[1].pixels,
                )
            )
    return doubts
