"""Control points in a table: CSV, TSV, lists with spaces, ArcGIS links and Map Warper's CSV."""

from __future__ import annotations

import csv
import math
import re
from dataclasses import replace

import numpy as np

from ..coordinates.axes import is_mirrored
from ..coordinates.crs import WGS84, angular_unit_of, short_form
from ..coordinates.numbers import is_number
from ..coordinates.units import to_unit_of
from ..errors import InputError
from ..files.text import Text, unreadable
from ..geometry.points import CHECK, CONTROL, OFF, Point, PointSet, Reading
from ..messages import Message, Remedy
from ..models.solving.ground import are_degrees
from ..tables.csv_output import FORMULA, csv_of
from ..tables.text_table import CRS_LINE, SPACE, Row, Table, read_table
from .columns import COORDINATES, Columns, find_columns, given_columns, names_coordinates
from .reading import ReadOptions, chosen_map, finished
from .table_systems import in_one_crs

_ROLES = {
    **dict.fromkeys(("", "1", "1.0", "true", "yes", "y", "on", "control", "pravda"), CONTROL),
    **dict.fromkeys(("0", "0.0", "false", "no", "n", "off", "nepravda"), OFF),
    "check": CHECK,
}


def read_point_table(text: Text, options: ReadOptions) -> PointSet:
    table = read_table(text, names_coordinates, decimal=options.decimal)
    if not table.rows:
        table = read_table(text, names_coordinates, 2, options.decimal)
    if not table.rows:
        raise unreadable(text.path, Message("it holds no rows of four coordinates."))
    columns = given_columns(options.columns) if options.columns else find_columns(table)
    if "image" in columns.index:
        names = [table.cell(row, columns.index["image"]) for row in table.rows]
        titles = list(dict.fromkeys(names))
        title = titles[chosen_map(text.path, titles, options)]
        table = replace(table, rows=[row for row, name in zip(table.rows, names) if name == title])
    east, north = columns.index["target_x"], columns.index["target_y"]
    if table.is_latitude_first(east, north):
        columns = replace(columns, index={**columns.index, "target_x": north, "target_y": east})
    if table.hemispheres(east) and table.hemispheres(north):
        columns = replace(columns, lonlat=True)
    loaded = PointSet(tuple(points_in(table, columns)))

    notes, downward = list(table.notes), columns.downward
    positive = bool((loaded.source >= 0).all())
    # GDAL lists “pixel line x y”. ArcGIS links look the same, but their y runs upward.
    like_gdal = columns.guessed and table.delimiter in (SPACE, "\t") and len(table.rows[0][1]) == 4
    if (
        like_gdal
        and positive
        and loaded.is_whole.all()
        and loaded.source.max() < 1e5
        and is_mirrored(loaded.source, loaded.target)
    ):
        downward = True
        notes.append(
            Message(
                "The second column was read as a row, counted downward, since the sheet would "
                "otherwise be mirrored. To read it as it stands, name the columns{remedy}.",
                remedy=Remedy("columns"),
            )
        )
    elif columns.guessed and table.header:
        notes.append(
            Message(
                "The column names are not known, and were taken as source x, y and target x, y: "
                "{names}. To change that, name the columns{remedy}.",
                remedy=Remedy("columns"),
                names=tuple(table.header[columns.index[field]] for field in COORDINATES),
            )
        )
    points = list(loaded.points)
    if downward or (downward is None and positive):
        points = [replace(p, source=(p.source[0], 0.0 - p.source[1])) for p in points]

    named = [table.cell(row, columns.index.get("crs")).lstrip("'") for row in table.rows]
    are_angles = np.array([table.names_unit(row, east, north) for row in table.rows])
    ids = [point.id or str(number) for number, point in enumerate(points, 1)]
    stated = "" if named[0] else crs_comment(text) or ""
    try:
        target, crs, more = in_one_crs(loaded.target, named, are_angles, ids, stated)
    except InputError as error:
        raise unreadable(text.path, error.message) from error
    if target is not loaded.target:
        points = list(PointSet(tuple(points)).with_targets(target).points)
    implied = WGS84 if columns.lonlat and are_degrees(loaded.target) else None
    unit = (angular_unit_of(crs) if crs else 1.0) if are_angles.any() else 0.0
    reading = Reading(angular_unit=unit) if unit or more else table.unit_of(east)
    implied = implied if reading.angular_unit in (0, 1) else None
    read = finished(text, points, crs or implied, notes + more, halves=True)
    factor, reading, more_still = to_unit_of(read.crs or "", reading)
    read = read if factor == 1 else read.with_targets(read.target * factor)
    return replace(read, reading=reading, notes=(*read.notes, *more_still))


def crs_comment(text: Text) -> str | None:
    """The CRS in a `#CRS:` line, also after a spreadsheet has quoted and padded that line."""
    for line in text.lines[:20]:
        found = CRS_LINE.match(line)
        if found:
            quoted = found[1] or '[""' in line
            crs = line if not quoted else ",".join(next(csv.reader([line], delimiter=_mark(line))))
            return crs.split(":", 1)[1].strip(" \t;,") or None
    return None


def _mark(line: str) -> str:
    """The delimiter that follows the first quoted cell."""
    found = re.match(r'\s*"(?:[^"]|"")*"([;\t])', line)
    return found[1] if found else ","


def points_in(table: Table, columns: Columns) -> list[Point]:
    index = columns.index
    coordinates = [index[field] for field in COORDINATES]
    widths = sorted(len(cells) for _, cells in table.rows)
    width = max(len(table.header or []), max(index.values()) + 1)
    if not table.header:
        width = max(width, widths[(len(widths) - 1) // 2])
    # In a list with spaces, a name in the last column may have spaces of its own.
    name_runs_on = table.delimiter == SPACE and index.get("id") == max(index.values())
    angles = [c for c in coordinates[2:] if columns.lonlat or table.hemispheres(c)]
    points = []
    for row in table.rows:
        line, cells = row
        if not name_runs_on and any(map(is_number, cells[width:])):
            raise table.text.fault(
                line,
                Message(
                    "it has {found} values where {expected} are expected. A comma or a space may "
                    "have cut a number or a name in two.",
                    found=len(cells),
                    expected=width,
                ),
            )
        empty = [column for column in coordinates[2:] if table.is_left_empty(row, column)]
        sx, sy, tx, ty = (
            math.nan if [column] == empty else table.number(row, column, column in angles)
            for column in coordinates
        )
        name = " ".join(cells[index["id"] :]) if name_runs_on else table.cell(row, index.get("id"))
        if name.startswith("'") and FORMULA.match(name):
            name = name[1:]
        role = _role(table, row, index.get("role"))
        points.append(Point(name, (sx, sy), (tx, ty), role, _sigma(table, row, index.get("sigma"))))
    return points


def _role(table: Table, row: Row, column: int | None) -> str:
    word = table.cell(row, column)
    if word.lower() not in _ROLES:
        reason = Message(
            "“{word}” is not a role. Write control, check or off (or 1 or 0).", word=word
        )
        raise table.text.fault(row[0], reason)
    return _ROLES[word.lower()]


def _sigma(table: Table, row: Row, column: int | None) -> float | None:
    if column is None or not table.cell(row, column):
        return None
    sigma = table.number(row, column)
    if sigma <= 1e-100:
        raise table.text.fault(row[0], Message("a standard deviation must be above 0."))
    return sigma


def csv_text(points: PointSet, delimiter: str = ",") -> str:
    """Every field of every point. The CRS stands once, in the first row."""
    systems = [" ".join(short_form(points.crs or "").split()), *[""] * len(points)]
    rows = (
        (p.id, *p.source, *p.as_data()["target"], p.role, p.sigma, crs)
        for p, crs in zip(points.points, systems)
    )
    return csv_of([("id", *COORDINATES, "role", "sigma", "crs"), *rows], delimiter)
