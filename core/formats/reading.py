"""What every control-point reader is given, and the steps that they all end with."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..coordinates.crs import checked_crs, short_form
from ..errors import FormatError, InputError
from ..files.atomic import PathLike
from ..files.text import MOST_POINTS, Text, read_bytes, read_text, too_many_points, unreadable
from ..geometry.points import Point, PointSet
from ..messages import Message, Remedy
from ..tables.text_table import is_coordinate
from ..tables.workbook import is_workbook, read_workbook


@dataclass(frozen=True)
class ReadOptions:
    """The user's answers to what a file leaves open."""

    #: What each column holds, in order; see `columns.FIELDS`.
    columns: Sequence[str] | str | None = None
    encoding: str | None = None
    #: "point" or "comma".
    decimal: str | None = None
    #: Which of several maps in the file, counted from 1.
    map: int | None = None
    #: A list of targets, to be joined by point number with the file as the list of sources.
    targets: PathLike | None = None
    #: How each of those two lists is read; see `lists.LIST_AXES`.
    source_axes: str | None = None
    target_axes: str | None = None
    #: Whether sources count a turned picture or a PDF as it is "shown", or as it is "stored".
    pixels: str | None = None


class SeveralMaps(FormatError):
    """Carries `choices`, the title of each map."""

    choices: tuple[str, ...]


def chosen_map(path: str, titles: Sequence[str], options: ReadOptions) -> int:
    """The index of the map to read."""
    if options.map is None and len(titles) == 1:
        return 0
    if options.map is not None and 1 <= options.map <= len(titles):
        return options.map - 1
    raise SeveralMaps(
        "{path} holds {count} maps. Choose one by its number{remedy}: {listed}.",
        remedy=Remedy("map"),
        path=path,
        count=len(titles),
        listed=tuple(f"{number} = {title}" for number, title in enumerate(titles, 1)),
        choices=tuple(titles),
    )


def text_in(path: PathLike, options: ReadOptions) -> Text:
    """A text file, or the sheet of a workbook that holds numbers."""
    name = os.fspath(path)
    if not (os.path.isfile(name) and is_workbook(read_bytes(name, 8))):
        return read_text(name, options.encoding)
    sheets = read_workbook(name)
    if not sheets:
        raise unreadable(name, Message("it is empty."))
    titles = [title for title, text in sheets.items() if _holds_rows(text)] or list(sheets)[:1]
    return sheets[titles[chosen_map(name, titles, options) if len(titles) > 1 else 0]]


def _holds_rows(text: Text) -> bool:
    return any(
        sum(map(is_coordinate, line.split("\t"))) > 1 or "°" in line for line in text.lines[:200]
    )


def finished(
    file: Text | str,
    points: Sequence[Point],
    crs: str | None = None,
    notes: Sequence[Message] = (),
    *,
    halves: bool = False,
    **extras: Any,
) -> PointSet:
    """The set, with ids that are all present and different, and a CRS that is known or none.

    `halves` says that the format has points with one coordinate.
    """
    path, notes = file.path if isinstance(file, Text) else file, list(notes)
    if not points:
        raise unreadable(path, Message("it holds no control points."))
    if len(points) > MOST_POINTS:
        raise too_many_points(path)
    if all(
        point.id.endswith(".0") for point in points
    ):  # whole numbers, as a data frame saves them
        points = [replace(point, id=point.id[:-2]) for point in points]
    given = {point.id for point in points}
    taken: set[str] = set()
    copies: dict[str, int] = {}
    unique, renamed = [], []
    for number, point in enumerate(points, 1):
        if not point.is_sound or not (point.is_whole or halves):
            raise unreadable(
                path, Message("point {point} has no finite position.", point=point.id or number)
            )
        name = stem = point.id.strip() or str(number)
        while name in taken or (name != point.id.strip() and name in given):
            copies[stem] = copies.get(stem, 1) + 1
            name = f"{stem} ({copies[stem]})"
        if name != stem and point.id:
            renamed.append(name)
        taken.add(name)
        unique.append(point if name == point.id else replace(point, id=name))
    if renamed:
        notes.append(Message("Repeated ids were made different: {points}.", points=tuple(renamed)))
    if not all(point.is_whole for point in unique):
        lacking = tuple(point.id for point in unique if not point.is_whole)
        notes.append(Message("These points give only x or only y: {points}.", points=lacking))
    if isinstance(file, Text) and file.assumed and not all(name.isascii() for name in taken):
        notes.append(
            Message(
                "The file is not UTF-8, and its names were read as {encoding}. If they look wrong, "
                "give the encoding{remedy}.",
                remedy=Remedy("encoding"),
                encoding=file.assumed,
            )
        )
    try:
        crs = short_form(checked_crs(crs)) if crs else None
    except InputError as error:
        crs = None
        notes.append(Message("The file's CRS was left out. {reason}", reason=error.message))
    return PointSet(tuple(unique), crs, notes=tuple(notes), **extras)
