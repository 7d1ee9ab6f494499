"""The International Map of the World, and the Soviet sheets that divide it."""

from __future__ import annotations

import re
import string
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..geometry.arrays import box_corners
from ..messages import Message
from .sheet import NamedSheet, Series, as_written, from_roman, is_run_on, mark_before, roman
from .sheet import words as words_of

_ROWS = string.ascii_lowercase[:22]
#: A Cyrillic letter may stand for the Latin one that it looks like, or that it sounds like.
_CYRILLIC = {
    "а": "a",
    "в": "b",
    "с": "c",
    "е": "e",
    "н": "hn",
    "к": "k",
    "л": "l",
    "м": "m",
    "о": "o",
    "р": "p",
    "т": "t",
    "0": "o",
}
_QUARTERS = {
    letter: place for letters in ("абвг", "abcd", "a-vg") for place, letter in enumerate(letters)
}
#: Each scale that has quarters: their scale, and how the series writes them.
_NEXT = {
    1_000_000: (500_000, "АБВГ"),
    100_000: (50_000, "АБВГ"),
    50_000: (25_000, "абвг"),
    25_000: (10_000, "1234"),
}
_GRIDS = {200_000: 4000, 100_000: 2000, 50_000: 1000, 25_000: 1000, 10_000: 1000}


@dataclass(frozen=True)
class _Cell:
    name: str
    west: float
    north: float
    width: float
    height: float
    scale: int
    #: Whether a word of its name is seldom meant so.
    is_unlikely: bool = False
    #: Whether a digit stands for a quarter that the series gives a letter.
    has_digit_for_letter: bool = False
    needs_scale: bool = False

    def part(self, label: str, place: int, across: int, down: int, scale: int) -> _Cell:
        row, column = divmod(place, across)
        width, height = self.width / across, self.height / down
        return _Cell(
            f"{self.name}-{label}",
            self.west + column * width,
            self.north - row * height,
            width,
            height,
            scale,
            self.is_unlikely,
            self.has_digit_for_letter,
            self.needs_scale,
        )

    @property
    def latitude(self) -> float:
        """Of the edge that is nearer to the equator."""
        return min(abs(self.north), abs(self.north - self.height))


def _readings(words: list[str]) -> list[NamedSheet]:
    cells = _cells_of(words)
    # P-35-1-2 is a double sheet before it is a quarter.
    likely = [cell for cell in cells if not cell.is_unlikely]
    likely = [cell for cell in likely if not cell.has_digit_for_letter] or likely
    rivals = [cell for cell in cells if cell.is_unlikely]
    if likely and likely[0].has_digit_for_letter:  # A last digit may only count the copies.
        whole = [cell for cell in _cells_of(words[:-1]) if not cell.is_unlikely]
        if "(" in mark_before(words[-1]) or is_run_on(words[-1]):
            return []
        is_set_apart = mark_before(words[-1]) != mark_before(words[-2])
        likely, rivals = (whole, likely + rivals) if is_set_apart else (likely, rivals + whole)
    is_bare = len(words) == 2 and len(words[0]) == 1 and is_run_on(words[1])
    return [
        replace(_sheet(cell), rivals=tuple(map(_sheet, rivals if likely else ())), is_bare=is_bare)
        for cell in likely or rivals
    ]


def _cells_of(words: list[str]) -> list[_Cell]:
    if len(words) > 2 and words[0] in ("n", "s") and words[1].isalpha():
        words = [words[0] + words[1], *words[2:]]
    if len(words) < 2 or not words[1].isdecimal() or not 1 <= int(words[1]) <= 60:
        return []
    prefix, letter, column = words[0][:-1], words[0][-1], int(words[1])
    if prefix not in ("", "n", "s", "x"):
        return []
    cells = []
    for row in (_ROWS.index(each) for each in _CYRILLIC.get(letter, letter) if each in _ROWS):
        is_south = prefix in ("s", "x")
        name = f"{'S' if is_south else prefix.upper()}{_ROWS[row].upper()}-{column}"
        million = _Cell(
            name, 6 * column - 186, -4 * row if is_south else 4 * row + 4, 6, 4, 1_000_000
        )
        cells += _divided(million, words[2:], prefix)
        # Two are printed as one sheet beyond 60°, and four beyond 76°.
        others = [word for word in words[2:] if word != ","]
        most = 4 if million.latitude >= 76 else 2 if million.latitude >= 60 else 1
        if 0 < len(others) < most and others == [str(column + 1 + n) for n in range(len(others))]:
            joined = ",".join([name, *others])
            if column % 2 or (most == 4 and "," in words):
                cells.append(replace(million, name=joined, width=6 + 6 * len(others)))
    return cells


def _parts(cell: _Cell, word: str, prefix: str) -> Iterator[_Cell]:
    number, digits = (int(word), len(as_written(word))) if word.isdecimal() else (0, 0)
    if cell.scale == 1_000_000:
        # The western series of 1:250,000 always name the hemisphere.
        across = 4 if cell.latitude < 40 else 3
        if prefix in ("n", "s") and cell.latitude < 60 and 1 <= number <= 4 * across and digits < 3:
            yield cell.part(word, number - 1, across, 4, 250_000)
        if prefix != "n" and 1 <= number <= 144:
            yield cell.part(word, number - 1, 12, 12, 100_000)
        # Archives write three digits for 1:100,000, two for 1:200,000 and one for 1:500,000.
        numeral = from_roman(word) or (number if digits < 3 and prefix != "n" else 0)
        if 1 <= numeral <= 36:
            part = cell.part(roman(numeral), numeral - 1, 6, 6, 200_000)
            yield replace(part, is_unlikely=bool(number), needs_scale=digits == 1)
            if not number:
                return
    if cell.scale in _NEXT:
        scale, labels = _NEXT[cell.scale]
        place = number - 1 if digits == 1 else _QUARTERS.get(word) if scale != 10_000 else None
        if scale == 10_000 and digits:
            place = number - 1
        if place is not None and 0 <= place < 4 and (scale, prefix, digits) != (500_000, "n", 1):
            part = cell.part(labels[place], place, 2, 2, scale)
            if digits and scale == 500_000:
                part = replace(part, is_unlikely=True, needs_scale=True)
            yield (
                replace(part, has_digit_for_letter=True)
                if digits and 10_000 < scale < 500_000
                else part
            )
        # A Latin B is the second letter, or stands for the Cyrillic В that it looks like.
        if word == "b" and (labels.isupper() or as_written(word) == "B"):
            part = cell.part(labels[2], 2, 2, 2, scale)
            yield part if as_written(word) == "B" else replace(part, is_unlikely=True)


def _divided(cell: _Cell, words: list[str], prefix: str) -> list[_Cell]:
    if not words:
        return [cell]
    if cell.scale == 100_000 and re.fullmatch(r"[^\W\d]{2}", words[0]):  # as in O-37-122-Аб
        words = [*words_of(" ".join(as_written(words[0]))), *words[1:]]
    found = []
    for first in _parts(cell, words[0], prefix):
        found += _divided(first, words[1:], prefix)
        # Far from the equator, neighbours are printed as one sheet.
        others = [
            next((part for part in _parts(cell, word, prefix) if part.scale == first.scale), None)
            for word in words[1:]
            if word != ","
        ]
        joined = first
        for other in others if cell.latitude >= 60 else ():
            if (
                other is None
                or (other.north, other.scale) != (first.north, first.scale)
                or abs(other.west - joined.west - joined.width) > 1e-9
            ):
                break
            joined = replace(
                joined,
                name=f"{joined.name},{other.name.rpartition('-')[2]}",
                width=joined.width + other.width,
            )
        else:
            found += [joined] if joined is not first else []
    return found


def _sheet(cell: _Cell) -> NamedSheet:
    zone = int((cell.west + cell.width / 2) % 360 // 6) + 1
    meridian = (6 * zone - 3 + 180) % 360 - 180
    return NamedSheet(
        "imw",
        cell.name,
        "EPSG:4326" if cell.scale == 250_000 else "EPSG:4284",
        box_corners(cell.west, cell.north - cell.height, cell.west + cell.width, cell.north),
        float(cell.scale),
        spacing=_GRIDS.get(cell.scale),
        zone=(meridian, zone * 1e6 + 500_000) if cell.width <= 6 else None,
        needs_scale=cell.needs_scale,
    )


IMW = Series("imw", Message("International and Soviet sheets"), _readings)
