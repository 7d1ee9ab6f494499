"""Cuts a text table into a header and rows, whatever its delimiter, title or comments."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Callable

from ..coordinates.angles import is_angle, names_its_unit, plain_angles, typed_angle
from ..coordinates.numbers import NumberReader, is_number, typed_number
from ..coordinates.units import stated_in
from ..errors import InputError
from ..files.text import MOST_POINTS, Text, too_many_points, unreadable
from ..geometry.points import Reading
from ..messages import Message

SPACE = " "
_DELIMITERS = ("\t", ";", "|", ",", SPACE)
_WORD = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|([^ \t]+)')
_PLAIN = re.compile(r"[-\d.]*")
_COMMENT = ("#", "//", "```")
_UNIT = re.compile(
    r"[(\[]?(|-|°|°\s?'\s?\"|px|pix(els?)?|[kcm]?m|met(er|re)s?|ft|feet|in|deg(rees?)?|dms|dd|gon|м|пикс\.?)[)\]]?"
    r"|[(\[]\D{1,12}[)\]]",
    re.I,
)
_TOTAL = re.compile(
    r"(grand )?(totals?|sum|count|mean|average|rmse?|min|max|spolu|celk[eo]m|suma|s[úo]u?čet|počet|"
    r"priemer|průměr|итого|всего|сумма|среднее)([\s:=].*)?|\d+ (points|bod[oů]v?|точек)",
    re.I,
)
CRS_LINE = re.compile(r'\s*("?)#\s*CRS\s*:', re.I)

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Table:
    text: Text
    delimiter: str
    header: list[str] | None
    #: Each with its line number.
    rows: list[Row]
    numbers: NumberReader
    notes: tuple[Message, ...] = ()
    #: The row of units under the header, if there is one.
    units: tuple[str, ...] = ()

    def unit_of(self, column: int) -> Reading:
        """As the row of units or the header names it."""
        labels = (*self.units[column : column + 1], *(self.header or ())[column : column + 1])
        return next((unit for unit in map(stated_in, labels) if unit != Reading()), Reading())

    def cell(self, row: Row, column: int | None) -> str:
        return row[1][column] if column is not None and column < len(row[1]) else ""

    def is_left_empty(self, row: Row, column: int) -> bool:
        """Whether the cell is there and holds nothing. In a line that was cut short, it is not there."""
        if self.cell(row, column) or self.delimiter == SPACE:
            return False
        return self.text.lines[row[0] - 1].count(self.delimiter) >= column

    def hemispheres(self, column: int) -> set[str]:
        """The letters of the angles at the top of a column."""
        cells = islice(filter(None, (self.cell(row, column) for row in self.rows)), 20)
        return {c for cell in filter(is_angle, cells) for c in plain_angles(cell) if c in "NSEW"}

    def is_latitude_first(self, first: int, second: int) -> bool:
        return bool(self.hemispheres(first) & set("NS") and self.hemispheres(second) & set("EW"))

    def names_unit(self, row: Row, *columns: int) -> bool:
        """Whether those cells are angles that `number` gives in degrees, whatever the CRS counts."""
        cells = [self.cell(row, column) for column in columns]
        return any(not _PLAIN.fullmatch(cell) and names_its_unit(cell) for cell in cells)

    def number(self, row: Row, column: int, degrees: bool = False) -> float:
        """An angle is read where it is marked as one, and in any form where `degrees` are expected."""
        cell = self.cell(row, column)
        try:
            if cell:
                try:
                    return self.numbers(cell)
                except InputError:
                    if is_number(cell) or not (degrees or is_angle(cell)):
                        raise
                return typed_angle(cell, " ; ".join(filter(is_angle, row[1])))[0]
            reason = Message("column {column} has no value.", column=column + 1)
        except InputError as error:
            reason = Message("column {column}: {reason}", column=column + 1, reason=error.message)
        raise self.text.fault(row[0], reason)


def read_table(
    text: Text,
    is_header: Callable[[list[str]], bool],
    least_numbers: int = 4,
    decimal: str | None = None,
) -> Table:
    """The table in `text`, whose rows hold at least `least_numbers` numbers."""
    if not text.content.strip():
        raise unreadable(text.path, Message("it is empty."))
    delimiter = _delimiter(text, least_numbers)
    records = list(islice(_records(text, delimiter), MOST_POINTS + 1000))
    header, start = _header(records, is_header, least_numbers, delimiter)
    rows = [row for row in records[start:] if not _is_comment(row[1], least_numbers, delimiter)]
    # Files joined end to end repeat the header.
    rows = [row for row in rows if row[1] != header]
    units = tuple(rows[0][1]) if header and rows[1:] and _holds_units(rows[0][1]) else ()
    rows, notes = _without_extras(rows, bool(header), least_numbers)
    if len(rows) > MOST_POINTS:
        raise too_many_points(text.path)
    if decimal not in (None, "point", "comma"):
        raise InputError("The decimal mark is “point” or “comma”, not “{mark}”.", mark=decimal)
    if decimal:
        numbers = NumberReader("." if decimal == "point" else ",")
    elif not any("," in cell for _, cells in rows for cell in cells) and delimiter != ";":
        numbers = NumberReader(".")
    else:
        cells = (cell for _, cells in rows[:5000] for cell in cells)
        numbers = NumberReader.for_cells(cells, "," if delimiter != "," else None)
    return Table(text, delimiter, header, rows, numbers, notes, units)


def _without_extras(
    rows: list[Row], has_header: bool, least_numbers: int
) -> tuple[list[Row], tuple[Message, ...]]:
    """Without a row of units under the header, and without closing counts and totals."""
    extras = []
    if has_header and len(rows) > 1 and _holds_units(rows[0][1]):
        extras.append(rows.pop(0))
    while len(rows) > 1 and len(extras) < 12 and _is_closing(rows, least_numbers):
        extras.append(rows.pop())
    notes = (
        Message(
            "Line {line} is not a point, and was left out: “{text}”.",
            line=line,
            text=" ".join(cells).strip()[:60],
        )
        for line, cells in sorted(extras)
    )
    return rows, tuple(notes)


def _holds_units(cells: list[str]) -> bool:
    units = sum(bool(cell and _UNIT.fullmatch(cell)) for cell in cells)
    return units > 1 and units > _count_numbers(cells)


def _is_closing(rows: list[Row], least_numbers: int) -> bool:
    cells = rows[-1][1]
    if _TOTAL.fullmatch(next(filter(None, cells))):
        return True
    if cells[0] or not rows[0][1][0] or len(rows) < 4:
        return False
    # A sum with no label.
    sums = 0
    for column, cell in enumerate(cells):
        above = [own[column] if column < len(own) else "" for _, own in rows[:-1]]
        if is_number(cell) and all(map(is_number, above)):
            total = sum(map(typed_number, above))
            sums += abs(total - typed_number(cell)) < 1e-4 * abs(total)
    return sums >= min(least_numbers, _count_numbers(cells)) > 0


def _records(text: Text, delimiter: str) -> Iterator[Row]:
    """The rows that are not empty, without empty cells at their ends."""
    lines = iter(enumerate(text.lines, 1))
    for number, line in lines:
        if number <= 20 and CRS_LINE.match(line):
            continue
        if delimiter == SPACE:
            cells = [quoted.replace('""', '"') or word for quoted, word in _WORD.findall(line)]
        elif '"' not in line:
            cells = line.split(delimiter)
        else:
            cells = _quoted_cells(text, number, line, delimiter, lines)
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells


def _quoted_cells(
    text: Text, number: int, line: str, delimiter: str, rest: Iterator[tuple[int, str]]
) -> list[str]:
    """A quoted cell may run over several lines; one that never closes must not swallow rows."""
    opened = re.compile(rf'(?:^|{re.escape(delimiter)}) *"(?:[^"]|"")*\Z')
    for _ in range(20):
        if line.count('"') % 2 == 0 or not opened.search(line) or line.startswith(_COMMENT):
            try:
                return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            except csv.Error:
                break
        following = next(rest, None)
        if following is None or _count_numbers(following[1].split('"')[0].split(delimiter)) >= 4:
            break
        line += " " + following[1]
    raise text.fault(number, Message("a quotation mark is not closed."))


def _delimiter(text: Text, least_numbers: int) -> str:
    """The first delimiter under which about as many lines are data as under any other."""
    sample = [line for line in islice(filter(str.strip, text.lines), 200) if len(line) < 20000]

    def score(delimiter: str) -> tuple[int, int]:
        if delimiter == SPACE:
            rows = [line.split() for line in sample]
        else:
            rows = [
                next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
                for line in sample
            ]
        data = sum(_count_numbers(cells) >= least_numbers for cells in rows)
        return data, sum(len(cells) >= least_numbers for cells in rows)

    scores = {delimiter: score(delimiter) for delimiter in _DELIMITERS}
    return max(_DELIMITERS, key=lambda d: (scores[d][0], 0 if scores[d][0] else scores[d][1]))


def is_coordinate(cell: str) -> bool:
    return is_number(cell) or is_angle(cell)


def _count_numbers(cells: list[str]) -> int:
    return sum(map(is_coordinate, cells))


def _is_comment(cells: list[str], least_numbers: int, delimiter: str) -> bool:
    """A row that starts with # is a comment, unless it reads as a point with an id such as #7."""
    if not cells[0].startswith(_COMMENT):
        return False
    named = re.fullmatch(r"#[^\s.,#]+", cells[0]) and delimiter != SPACE
    return not (named and _count_numbers(cells[1:]) >= least_numbers)


def _header(
    records: list[Row], is_header: Callable[[list[str]], bool], least_numbers: int, delimiter: str
) -> tuple[list[str] | None, int]:
    """The header, if there is one, and the index of the first record after it and any title."""
    first = len(records)
    for index, (_, cells) in enumerate(records[:1000]):
        if _count_numbers(cells) >= least_numbers and not _is_comment(
            cells, least_numbers, delimiter
        ):
            first = index
            break
    for index in reversed(range(min(first, 1000))):
        cells = records[index][1]
        labels = [i for i, cell in enumerate(cells[:-1]) if cell.endswith(":")]
        if cells[0].startswith("#") and labels:  # “# Linked points: oldX oldY …”
            cells = cells[labels[-1] + 1 :]
        if is_header(cells) and not (index and _holds_units(cells)):
            is_mark = (
                cells[0] == "#" and first < len(records) and len(records[first][1]) < len(cells)
            )
            return cells[is_mark:], index + 1
    if first == len(records):
        return None, first
    # With no known header, a line above the first good row may be a bad row. It is not a title.
    width = len(records[first][1])
    while first and _looks_like_data(records[first - 1][1], width):
        first -= 1
    above = records[first - 1][1] if first else []
    unknown_names = (
        len(above) == width and not _count_numbers(above) and not above[0].startswith("#")
    )
    return (above if unknown_names else None), first


def _looks_like_data(cells: list[str], width: int) -> bool:
    numbers = _count_numbers(cells)
    return (
        not cells[0].startswith(_COMMENT) and numbers >= 2 and 2 * numbers >= min(len(cells), width)
    )
