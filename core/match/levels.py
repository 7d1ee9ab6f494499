"""The sheet at a few sizes, and how a place is tested at each.

No one size serves every sheet. An old survey or a changed landscape agrees with the reference only
in the large, and a thin coast under heavy lettering only in the small.
"""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

from ..geometry.arrays import Array, lengths
from .fields import around, corridors, directions, without_texture
from .pictures import Picture
from .refining import STIFF, TEXTURE, Alignment, Placement, Vote, seen_from
from .windows import compare

#: How freely a sheet may bend: as a true survey, as a usual sheet, and as one in another projection.
FREEDOMS = (STIFF, 0.5, 1.5)
#: A street's middle lies at most this share of the sheet's longer side, or these pixels, from its kerb.
_WIDEST_STREET, _WIDEST_PIXELS = 1 / 70, 6
#: A street's middle is vaguer than a line, and needs windows this many times as wide.
_FOR_STREETS = 1.4
#: Agreement is told apart in about so many spots across a window.
_SPOTS = 8


@dataclass(frozen=True)
class Size:
    #: The side of a square with the sheet's area, and that of a window, in pixels.
    pixels: int
    window: int
    #: The largest shift that is tried, in pixels, and the most windows.
    reach: int = 8
    most: int = 400


#: Windows grow more slowly than the sheet, so that a finer level has more of them.
COARSE, MIDDLE, FINE = Size(200, 28, 10), Size(400, 40, 12, 300), Size(750, 56, 8, 300)
FULL = Size(10_000, 56, 10, 900)


class Level:
    def __init__(self, sheet: Picture, size: Size) -> None:
        self.picture, self._size = sheet.resized(size.pixels), size
        self.window = size.window
        self._lock = threading.RLock()
        self._fields: dict[str, Array] = {}

    def _kept(self, name: str, make: Callable[[], Array]) -> Array:
        with self._lock:
            if name not in self._fields:
                self._fields[name] = make()
            return self._fields[name]

    @property
    def lines(self) -> Array:
        return self._kept("lines", lambda: directions(self.picture.planes, self.picture.valid))

    def field(self, by_corridors: bool) -> Array:
        if not by_corridors:
            return self._kept("plain", lambda: without_texture(self.lines, TEXTURE))
        widest = max(_WIDEST_PIXELS, round(max(self.picture.size) * _WIDEST_STREET))
        return self._kept(
            "streets", lambda: without_texture(corridors(self.lines, widest), 2 * TEXTURE + 1)
        )

    def view(self, forward: Callable[[Array], Array], reference: Picture) -> Array:
        return seen_from(self.picture, forward, reference)

    def agreement(self, view: Array, by_corridors: bool) -> Array:
        """At each pixel, how much the scan and the reference show the same lines around it."""
        size = self._size.window // _SPOTS | 1
        return around(around((self.field(by_corridors) * view.conj()).real, size), size)

    def aligned(
        self,
        placement: Placement,
        view: Array,
        freedoms: Sequence[float] = FREEDOMS,
        by_corridors: bool = False,
        near: tuple[Array, float] | None = None,
        reach: int | None = None,
    ) -> Alignment:
        """As stiff as the evidence bears out. With `near`, only so far from those source positions."""
        size = self._size
        window = 2 * round(size.window * (_FOR_STREETS if by_corridors else 1) / 2)
        windows = compare(self.field(by_corridors), view, window, reach or size.reach, size.most)
        if near:
            away = lengths(self.picture.positions(windows.middles)[:, None] - near[0]).min(axis=1)
            windows = windows.taken(away < near[1])
        results = map(Vote(self.picture, windows, placement).result, freedoms)
        return max(results, key=lambda each: each.net)
