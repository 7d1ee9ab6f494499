"""What a series knows of one of its sheets."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..coordinates.crs import (
    WGS84,
    angular_unit_of,
    convert,
    crs_title,
    geographic_of,
    is_geographic,
    needs_datum_shift,
    short_form,
    spatial_reference,
)
from ..geometry.arrays import Array, densified, lengths
from ..messages import Caution, Message, Remedy


@dataclass(frozen=True, eq=False)
class NamedSheet:
    series: str
    #: As the series writes it.
    name: str
    crs: str
    #: Clockwise from the north-west. The sides are straight in `crs`.
    corners: Array
    #: The denominator of the scale, if it is known.
    scale: float | None = None
    #: The marks that divide the frame, across and down; or the spacing of the grid in `plane`.
    divisions: tuple[int, int] | None = None
    spacing: float | None = None
    #: For a sheet in degrees: the central meridian and the false easting of its projection.
    zone: tuple[float, float] | None = None
    #: Other sheets that the same name can mean, though less likely.
    rivals: tuple[NamedSheet, ...] = ()
    #: Whether the name means this sheet only together with its scale, as in 500k--n37-3.
    needs_scale: bool = False
    #: Whether its name is so short that it may be a year, or that of a leaf or a section.
    is_bare: bool = False

    @property
    def title(self) -> str:
        """With the scale, which tells two sheets of one name apart."""
        scale = f"{self.scale or 0:,.0f}".replace(",", " ")
        return f"{self.name} (1:{scale})" if self.scale else self.name

    @property
    def plane(self) -> str:
        """The CRS to fit in. A graticule's sides are curves on the paper, as they are in this."""
        if not is_geographic(self.crs):
            return self.crs
        meridian, easting = self.zone or (round(float(self.corners[:, 0].mean()), 2), 500_000)
        if self.crs == WGS84 and self.zone and not self.spacing and meridian % 6 == 3:
            first = 32601 if self.corners[:, 1].mean() > 0 else 32701
            return f"EPSG:{first + int(meridian + 177) // 6}"  # UTM
        reference = spatial_reference(self.crs)
        name = f"{reference.GetName()} / Gauss-Kruger {meridian:g}"
        reference.SetTM(0, meridian, 1, easting, 0)
        reference.SetProjCS(name)
        codes = (28400 + int(easting // 1e6), 31464 + int(easting // 1e6))
        known = {"EPSG:4284": codes[0], "EPSG:4314": codes[1]}.get(self.crs)
        if self.zone and known and (28402 <= known <= 28432 or 31466 <= known <= 31469):
            return f"EPSG:{known}"
        return reference.ExportToWkt()

    def outline(self, pieces: int) -> Array:
        """In `plane`, with each side in that many pieces."""
        return convert(densified(self.corners, pieces)[:-1], self.crs, self.plane)

    @property
    def proportion(self) -> float:
        return proportion_of(self.outline(1))

    def on_datum(self, crs: str) -> NamedSheet:
        """The same numbers in another system. A graticule takes only its datum."""
        if not crs:
            return self
        return replace(
            self,
            crs=geographic_of(crs) if is_geographic(self.crs) else short_form(crs),
            rivals=tuple(rival.on_datum(crs) for rival in self.rivals),
        )

    def datum_notes(self, crs: str) -> tuple[Message, ...]:
        """A warning if `crs` is a projection, and moves this sheet's graticule to another datum."""
        if not crs or not is_geographic(self.crs) or angular_unit_of(crs):
            return ()
        if not needs_datum_shift(self.crs, crs):
            return ()
        return (
            Caution(
                "{crs} changes the datum of the sheets' corners from {old} to {new}, which moves "
                "them on the ground. Leave it out, unless the margin names that datum. To write "
                "the result in that CRS, choose it as the output's{remedy}.",
                remedy=Remedy("output-crs", crs),
                crs=crs_title(crs),
                old=crs_title(self.crs),
                new=crs_title(geographic_of(crs)),
            ),
        )


def proportion_of(corners: Array) -> float:
    """The width over the height."""
    sides = lengths(np.roll(corners, -1, axis=0) - corners)
    return float(sides[::2].sum() / sides[1::2].sum())


@dataclass(frozen=True)
class Series:
    """An entry of the registry."""

    name: str
    label: Message
    #: From the `words` of a name to every sheet that they can mean.
    readings: Callable[[list[str]], list[NamedSheet]]
    #: Whether its names are plain numbers, which mean nothing in the middle of a file's name.
    is_numbered: bool = False


class Word(str):
    """A word of a name, which remembers how it was `written`, and what stood `before` it."""

    written = before = ""


def as_written(word: str) -> str:
    return getattr(word, "written", word)


def mark_before(word: str) -> str:
    return getattr(word, "before", " ")


def is_run_on(word: str) -> bool:
    """Whether nothing parts it from the word before."""
    return isinstance(word, Word) and not word.before and word != ","


def words(name: str) -> list[str]:
    """Runs of letters in lower case, and numbers without leading zeros. A comma is a word too."""
    found: list[str] = []
    text = " " + unicodedata.normalize("NFKC", name[:200])
    for before, written in re.findall(r"((?:[^\w,]|_)*)(\d+|[^\W\d_]+|,)", text):
        word = Word(int(written) if written.isdecimal() else written.casefold())
        word.written, word.before = written, before or "," * (found[-1:] == [","])
        found.append(word)
    return found


_ROMAN = (("l", 50), ("xl", 40), ("x", 10), ("ix", 9), ("v", 5), ("iv", 4), ("i", 1))


def roman(number: int) -> str:
    for letters, value in _ROMAN:
        if number >= value:
            return letters.upper() + roman(number - value)
    return ""


_FROM_ROMAN = {roman(number): number for number in range(1, 80)}


def from_roman(word: str) -> int | None:
    """People with a Cyrillic keyboard type the letters that look the same."""
    return _FROM_ROMAN.get(word.translate(str.maketrans("хі", "xi")).upper())
