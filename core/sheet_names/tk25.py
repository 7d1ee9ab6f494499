"""The German Messtischblatt, 1:25,000: two digits for the row and two for the column."""

from __future__ import annotations

from ..geometry.arrays import box_corners
from ..messages import Message
from .sheet import NamedSheet, Series

_PREFIXES: tuple[list[str], ...] = (
    [],
    ["tk"],
    ["tk", "25"],
    ["dtk", "25"],
    ["mtb"],
    ["messtischblatt"],
)


#: A lower number is as likely to be a year, or to count the scans.
_LAST_CENTURY = 20


def _readings(words: list[str]) -> list[NamedSheet]:
    if not words or words[:-1] not in _PREFIXES or not words[-1].isdecimal():
        return []
    row, column = divmod(int(words[-1]), 100)
    if not 1 <= row <= 88:
        return []
    north, west = 56 - row / 10, 5 + (40 + 10 * column) / 60
    zone = round((west + 1 / 12) / 3)
    corners = box_corners(west, north - 0.1, west + 1 / 6, north)
    return [
        NamedSheet(
            "tk25",
            f"{row:02}{column:02}",
            "EPSG:4314",
            corners,
            25_000,
            spacing=1000,
            zone=(3 * zone, zone * 1e6 + 500_000),
            is_bare=len(words) == 1 and row <= _LAST_CENTURY,
        )
    ]


TK25 = Series("tk25", Message("Messtischblatt (TK25)"), _readings, is_numbered=True)
