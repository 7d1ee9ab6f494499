"""What a series knows of one of its sheets."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..coordinates.crs import (
    WGS84,
    convert,
    geographic_of,
    is_geographic,
    short_form,
    spatial_reference,
)
from ..geometry.arrays import Array, densified, lengths
from ..messages import Message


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
        return replace(self, crs=geographic_of(crs) if is_geographic(self.crs) else short_form(crs))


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


def words(name: str) -> list[str]:
    """Runs of letters in lower case, and numbers without leading zeros. A comma is a word too."""
    found = re.findall(r"\d+|[^\W\d_]+|,", unicodedata.normalize("NFKC", name[:200]).casefold())
    return [str(int(word)) if word.isdecimal() else word for word in found]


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
