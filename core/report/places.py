"""Draws the places that matching offers: the sheet, with the reference's lines over it in red."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ..files.atomic import PathLike, write_bytes
from ..geometry.arrays import Array, box_corners, densified, finite_rows, lengths
from ..match.area import Area
from ..match.corners.drawings import picture_of_drawing
from ..match.fields import directions
from ..match.pictures import Picture, picture_of
from ..match.references import Reference, box_around
from ..progress import silent
from ..sources.scan import Scan
from ..sources.vector_lines import Linework
from ..work.document import Document, Guess, Source
from ..work.guesses import transform_of
from .bitmap import Drawing

#: In pixels: the longer side of each place's picture, and the room between two.
_SIDE, _GAP = 720, 12
#: The reference shows this share of the sheet's size around it.
_AROUND = 0.12
#: The sheet is this much paler than it is, and a line is fully red where the field is this strong.
_PALER, _FULL_LINE = 0.35, 0.45
#: A photograph has edges everywhere. If they would cover more than this share, the faint ones fade.
_MOST_RED = 0.1
_RED, _WHITE = (220, 0, 30), (255, 255, 255)
_MOST_MARKS = 3000
_MARK = "SheetFit preview"


def place_as_json(number: int, place: Guess) -> dict[str, Any]:
    """Its `corners` run clockwise from the sheet's top left."""
    source, target = np.array(place.source), np.array(place.target)
    west, south, east, north = box_around(source) or (0, 0, 0, 0)
    spots = [(west, north), (east, north), (east, south), (west, south), source.mean(axis=0)]
    *corners, middle = target[lengths(source - np.array(spots)[:, None]).argmin(axis=1)].tolist()
    return {
        "number": number,
        "standing": place.standing,
        "crs": place.crs,
        "middle": middle,
        "corners": corners,
    }


def save_preview(
    document: Document, reference: Reference, places: Sequence[Guess], path: PathLike
) -> None:
    write_bytes(path, _drawn(document, reference, places).png(_MARK))


def is_preview(path: PathLike) -> bool:
    """One of ours may be replaced unasked, as the command is run again to accept a place."""
    with suppress(OSError), open(path, "rb") as file:
        return _MARK.encode() in file.read(200)
    return False


def _drawn(document: Document, reference: Reference, places: Sequence[Guess]) -> Drawing:
    """Side by side, and numbered from 1."""
    sheet = _picture(document, np.array(places[0].source))
    panels = [_panel(replace(document, crs=place.crs), sheet, reference, place) for place in places]
    height = max(panel.image.shape[0] for panel in panels)
    page, left = Drawing(sum(p.image.shape[1] + _GAP for p in panels) - _GAP, height, _WHITE), 0
    for number, panel in enumerate(panels, 1):
        panel.fill(np.array([(0, 0), (40, 0), (40, -44), (0, -44)]), _WHITE)
        panel.text(str(number), (20, -22), 28, (0, 0, 0))
        rows, columns = panel.image.shape[:2]
        page.image[:rows, left : left + columns] = panel.image
        left += columns + _GAP
    return page


def _picture(document: Document, outline: Array) -> Picture:
    if document.source and document.is_vector:
        return picture_of_drawing(Linework.open(document.source), outline, False)
    mask = np.array(document.mask) if document.mask else None
    return picture_of(Scan.of(document.source or Source("")), mask, 2 * _SIDE)


def _panel(document: Document, sheet: Picture, reference: Reference, place: Guess) -> Drawing:
    """On the sheet's own pixels, so that it can be read whichever way it lies."""
    transform = transform_of(place, document)
    west, south, east, north = box_around(np.array(place.source), _AROUND) or (0, 0, 1, 1)
    pixel = max(east - west, north - south) / _SIDE
    size = max(1, round((east - west) / pixel)), max(1, round((north - south) / pixel))
    grid = Picture(sheet.planes, np.array([west, north]), np.array([pixel, -pixel]))
    planes, inside = sheet.seen_through(grid.positions, *size)
    panel = Drawing(*size, _WHITE)
    panel.image[inside] = (255 * _PALER + (1 - _PALER) * np.moveaxis(planes, 0, 2))[inside]
    box = box_around(transform.forward(densified(box_corners(west, south, east, north), 8)))
    if box is None:
        return panel
    area = Area.of(box, place.crs)
    drawn = area.drawn(reference, area.box, 1e-300, 2 * _SIDE, silent)
    seen = drawn.seen_through(lambda pixels: transform.forward(grid.positions(pixels)), *size)
    lines = np.abs(directions(*seen))
    faint = float(np.quantile(lines, 1 - _MOST_RED)) / 2 if lines.mean() > _MOST_RED else 0.0
    cover = ((lines - faint) / _FULL_LINE).clip(0, 1)[..., None] ** 2
    panel.image += cover * (np.array(_RED, np.float32) - panel.image)
    marks = reference.marks(area.box, place.crs, silent)[:_MOST_MARKS]
    spots = (transform.inverse(marks) - grid.corner) / pixel if len(marks) else marks
    for spot in spots[finite_rows(spots)]:
        panel.line([spot, spot], 4, _RED)
    return panel
