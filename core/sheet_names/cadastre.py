"""The sheets of the Austro-Hungarian cadastre, 1:2880, whose systems differ only in their origins."""

from __future__ import annotations

import re
from typing import Callable

from ..coordinates.crs import spatial_reference
from ..geometry.arrays import box_corners
from ..messages import Message
from .sheet import NamedSheet, Series, from_roman, roman

FATHOM = 1.89648384
_WEST, _EAST = ("zs", "wc", "ws", "z", "w"), ("vs", "oc", "os", "v", "o")
_NAME = re.compile(r"([zwvo](?: ?[sc])?) ?([ivxlх]+|\d+) (\d+) ([a-d]) ?([e-i])")


def cadastral_series(name: str, label: Message, rows_north: int, crs: Callable[[], str]) -> Series:
    """`rows_north` rows of triangulation sheets lie north of the origin. `crs` counts east and north."""

    def readings(words: list[str]) -> list[NamedSheet]:
        found = _NAME.fullmatch(" ".join(word for word in words if word != ","))
        if not found:
            return []
        side, row = found[1].replace(" ", ""), int(found[3])
        column = int(found[2]) if found[2].isdecimal() else from_roman(found[2])
        if not column or column > 79 or not 1 <= row <= 99 or side not in _WEST + _EAST:
            return []
        westing = 4000 * (column - 1 if side in _WEST else -column) + 1000 * "abcd".index(found[4])
        southing = 4000 * (row - 1 - rows_north) + 800 * "efghi".index(found[5])
        corners = FATHOM * box_corners(-westing - 1000, -southing - 800, -westing, -southing)
        written = (
            f"{'Z.S.' if side in _WEST else 'V.S.'} {roman(column)}-{row}-{found[4]}{found[5]}"
        )
        return [NamedSheet(name, written, crs(), corners + 0.0, 2880, divisions=(5, 4))]

    return Series(name, label, readings)


def east_and_north(code: str) -> str:
    """EPSG's Cassini grid with its axes turned: it counts south and west, which mirrors a map in QGIS."""
    theirs = spatial_reference(code)
    ours = theirs.CloneGeogCS()
    ours.SetCS(
        *(theirs.GetProjParm(key) for key in ("latitude_of_origin", "central_meridian")), 0, 0
    )
    ours.SetProjCS(f"{theirs.GetName()}, east and north")
    return ours.ExportToWkt()
