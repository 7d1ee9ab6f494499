"""Draws lines and lettering on an image with numpy alone, so that no font and no Qt is needed."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..files.atomic import PathLike, write_bytes
from ..geometry.arrays import Array
from ..geometry.polygons import contains

Colour = Sequence[float]

#: Each letter as strokes through points "xy" of a grid that is 4 wide and 6 high.
_LETTERS = {
    "A": "002640 1232", "B": "00063645443303 3342413000", "C": "4536160501103041",
    "D": "00062644422000", "E": "46060040 0333", "F": "460600 0333", "G": "45361605011030414323",
    "H": "0006 4046 0343", "I": "2026 1030 1636", "J": "4641301001", "K": "0006 460240 1340",
    "L": "060040", "M": "0006234640", "N": "00064046", "O": "100105163645413010",
    "P": "00063645443303", "R": "00063645443303 2340", "S": "453616050413334241301001",
    "T": "2026 0646", "U": "060110304146", "V": "062046", "W": "0610243046", "X": "0046 0640",
    "Y": "062346 2320", "Z": "06460040", "0": "100105163645413010", "1": "142620",
    "2": "05163645440040", "3": "05163645443323 334241301001", "4": "30360242",
    "5": "460603334241301001", "6": "36160501103041423303", "7": "064610",
    "8": "13040516364544331302011030414233", "9": "10304145361605041343",
    "-": "1333", ".": "2020", ",": "2110", ":": "2121 2424", " ": "",
}  # fmt: skip


class Drawing:
    """An RGB image. Positions are source coordinates: the column, and minus the row."""

    def __init__(self, width: int, height: int, paper: Colour) -> None:
        self.image = np.full((height, width, 3), paper, dtype=np.float32)

    def _window(self, points: Array, margin: float) -> tuple[Array, Array, Array]:
        """The part of the image around `points`, and the coordinates of its pixel centres."""
        size = self.image.shape[1::-1]
        low = np.floor((points * (1, -1)).min(axis=0) - margin).clip(0, size).astype(int)
        high = np.ceil((points * (1, -1)).max(axis=0) + margin).clip(0, size).astype(int)
        x, y = np.arange(low[0], high[0]) + 0.5, -np.arange(low[1], high[1])[:, None] - 0.5
        return self.image[low[1] : high[1], low[0] : high[0]], x, y

    def line(self, points: Any, width: float, ink: Colour, closed: bool = False) -> None:
        points = np.asarray(points, dtype=float)
        ends = np.roll(points, -1, axis=0) if closed else points[1:]
        for start, end in zip(points, ends):
            window, x, y = self._window(np.array([start, end]), width / 2 + 1)
            (dx, dy), x, y = end - start, x - start[0], y - start[1]
            along = ((x * dx + y * dy) / (dx * dx + dy * dy + 1e-12)).clip(0, 1)
            cover = (width / 2 + 0.5 - np.hypot(x - along * dx, y - along * dy)).clip(
                0, min(1, width)
            )
            inked = cover > 0
            window[inked] += cover[inked, None] * (
                np.asarray(ink, dtype=np.float32) - window[inked]
            )

    def fill(self, polygon: Array, colour: Colour) -> None:
        window, x, y = self._window(polygon, 1)
        window[contains(polygon, *np.broadcast_arrays(x, y))] = colour

    def text(self, text: str, centre: Any, height: float, ink: Colour) -> None:
        unit = height / 6
        left = np.asarray(centre) - (3 * len(text) - 1, 3) * np.array(unit)
        for place, letter in enumerate(text):
            for stroke in _LETTERS[letter].split():
                points = np.array(list(stroke), dtype=float).reshape(-1, 2) + np.array(
                    [6 * place, 0]
                )
                self.line(left + unit * points, max(1, height / 9), ink)

    def arrow(self, start: Array, end: Array, width: float, ink: Colour) -> None:
        size = float(np.hypot(*(end - start)))
        back = (start - end) * min(4 * width / max(size, 1e-9), 0.6)
        aside = back[::-1] * (0.45, -0.45)
        self.line([start, end], width, ink)
        self.line([end + back + aside, end, end + back - aside], width, ink)

    def png(self, title: str = "") -> bytes:
        """Written here, so that a report needs no GDAL."""
        height, width, _ = self.image.shape
        rows = np.pad(
            self.image.round().clip(0, 255).astype(np.uint8).reshape(height, -1), ((0, 0), (1, 0))
        )
        chunks = (
            b"IHDR" + struct.pack(">2I5B", width, height, 8, 2, 0, 0, 0),
            *[b"tEXtTitle\0" + title.encode("latin-1")] * bool(title),
            b"IDAT" + zlib.compress(rows.tobytes(), 3),
            b"IEND",
        )
        return b"\x89PNG\r\n\x1a\n" + b"".join(
            struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c)) for c in chunks
        )

    def save(self, path: PathLike) -> None:
        write_bytes(path, self.png())


def can_letter(text: str) -> bool:
    return set(text) <= set(_LETTERS)


def rgb(colour: str) -> Colour:
    """From `#rrggbb`."""
    return tuple(bytes.fromhex(colour[1:]))
