"""A surveyor's list of coordinates, and two such lists joined by point number."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..coordinates.axes import AXIS_FIXES
from ..coordinates.numbers import is_number
from ..errors import FormatError, InputError
from ..files.atomic import PathLike
from ..files.text import unreadable
from ..geometry.arrays import Array
from ..geometry.points import Point, PointSet, Reading, as_xy
from ..messages import Message, Remedy
from ..tables.text_table import Table, read_table
from .columns import field_named
from .reading import ReadOptions, finished, text_in

#: How a list's first two coordinates are read.
LIST_AXES = {
    "xy": Message("East, north (longitude, latitude)"),
    "swap": Message("North, east (latitude, longitude)"),
    "negate": Message("Positive S-JTSK Y, X"),
    "swap-negate": Message("Positive S-JTSK X, Y"),
}
_EAST, _NORTH = ("x", "target_x", "source_x", "lon"), ("y", "target_y", "source_y", "lat")


class AmbiguousAxes(FormatError):
    """A list holds degrees, and nothing says which comes first."""


@dataclass(frozen=True, eq=False)
class CoordinateList:
    ids: list[str]
    #: Shape (n, 3). The height is NaN where the list has none.
    xyz: Array
    notes: tuple[Message, ...] = ()
    #: The key of `LIST_AXES` that gives this reading; empty if it stands as it is, unasked.
    axes: str = ""
    #: That of its numbers, where it is named.
    unit: Reading = field(default_factory=Reading)
    #: Whether a column named X was taken as east, unasked.
    x_as_east: bool = False


def read_list(
    path: PathLike, axes: str | None = None, options: ReadOptions | None = None
) -> CoordinateList:
    """Rows of a point number, two coordinates, and perhaps a height and a code."""
    options = options or ReadOptions()
    check_axes(axes)
    table = read_table(text_in(path, options), _names_axes, 2, options.decimal)
    if not table.rows:
        raise unreadable(path, Message("it holds no rows of a point number and two coordinates."))
    name, east, north, height = _columns(table, axes)
    lettered = bool(table.hemispheres(east) and table.hemispheres(north))
    if table.is_latitude_first(east, north) and axes is None:
        east, north = north, east
    in_degrees = lettered or "lat" in map(field_named, table.header or ())
    lines: dict[str, int] = {}
    for row in table.rows:
        point = table.cell(row, name)
        if not point or point in lines:
            raise table.text.fault(
                row[0], Message("the point number “{name}” is missing or repeated.", name=point)
            )
        lines[point] = row[0]
    xyz = np.full((len(table.rows), 3), np.nan)
    xyz[:, :2] = [[table.number(row, c, in_degrees) for c in (east, north)] for row in table.rows]
    xyz[:, 2] = [
        table.number(row, height) if is_number(table.cell(row, height)) else np.nan
        for row in table.rows
    ]
    named = lettered or bool(table.header and _names_axes(table.header))
    degrees = (np.abs(xyz[:, :2]) <= 90).all() and np.ptp(xyz[:, :2], axis=0).max() < 15
    if axes is None and not named and degrees and (xyz[:, :2].round(4) != xyz[:, :2]).any():
        raise AmbiguousAxes(
            "{path} seems to hold degrees, and nothing says whether latitude or longitude comes "
            "first. Say which does{remedy}.",
            remedy=Remedy("source-axes", "or --target-axes: swap for latitude first, else xy"),
            path=str(path),
        )
    if axes in AXIS_FIXES:
        xyz[:, :2] = AXIS_FIXES[axes](xyz[:, :2])
    return CoordinateList(
        list(lines),
        xyz,
        table.notes,
        axes or ("swap" if east > north else ""),
        Reading(angular_unit=1.0)
        if any(table.names_unit(row, east, north) for row in table.rows[:20])
        else table.unit_of(east),
        axes is None and field_named("".join((table.header or [])[east : east + 1])) == "x",
    )


def check_axes(axes: str | None) -> None:
    if axes is not None and axes not in LIST_AXES:
        raise InputError("The axes of a list are one of {names}.", names=tuple(LIST_AXES))


def with_axes(points: PointSet, options: ReadOptions) -> PointSet:
    """For a file that holds both sides: each side read as the options say."""
    for axes in (options.source_axes, options.target_axes):
        check_axes(axes)
    if options.source_axes in AXIS_FIXES:
        points = points.with_sources(AXIS_FIXES[options.source_axes](points.source))
    if options.target_axes in AXIS_FIXES:
        points = points.with_targets(AXIS_FIXES[options.target_axes](points.target))
    return replace(points, reading=replace(points.reading, source_axes=options.source_axes or ""))


def _names_axes(cells: list[str]) -> bool:
    fields = set(map(field_named, cells))
    return bool(fields.intersection(_EAST) and fields.intersection(_NORTH))


def _columns(table: Table, axes: str | None) -> tuple[int, int, int, int]:
    """Of the id, the two coordinates and the height. `axes` speaks of the order in the file."""
    if not (table.header and _names_axes(table.header)):
        return 0, 1, 2, 3
    fields = list(map(field_named, table.header))
    east, north = (
        next(i for i, name in enumerate(fields) if name in side) for side in (_EAST, _NORTH)
    )
    name = fields.index("id") if "id" in fields else min({0, 1, 2} - {east, north})
    height = fields.index("height") if "height" in fields else len(fields)
    return (
        (name, east, north, height)
        if axes is None
        else (name, min(east, north), max(east, north), height)
    )


def joined(
    first: CoordinateList, second: CoordinateList
) -> tuple[list[str], Array, Array, list[Message]]:
    """The ids in both lists, their coordinates in each, and a note on the rest."""
    rows = {name: row for row, name in enumerate(second.ids)}
    common = [(name, row, rows[name]) for row, name in enumerate(first.ids) if name in rows]
    if not common:
        raise InputError("The two lists have no point number in common.")
    alone = tuple(sorted(set(first.ids) ^ set(second.ids)))
    notes = (
        [Message("These points are in one list only, and were left out: {points}.", points=alone)]
        if alone
        else []
    )
    ids, left, right = zip(*common)
    return (
        list(ids),
        first.xyz[list(left)],
        second.xyz[list(right)],
        [*first.notes, *second.notes, *notes],
    )


def read_two_lists(path: str, targets: PathLike, options: ReadOptions) -> PointSet:
    lists = (
        read_list(path, options.source_axes, options),
        read_list(targets, options.target_axes, options),
    )
    ids, source, target, notes = joined(*lists)
    points = [Point(name, as_xy(s[:2]), as_xy(t[:2])) for name, s, t in zip(ids, source, target)]
    reading = replace(lists[1].unit, source_axes=lists[0].axes, x_as_east=lists[1].x_as_east)
    return finished(path, points, notes=notes, reading=reading)
