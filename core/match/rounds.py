"""What is searched for, and in which order. Most maps have north at the top, and fill much of the view."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .search import Trials

#: What a round looks at: the sheet's bold shapes, its thin lines, or the middles of its streets.
SHAPES, THIN_LINES, STREETS = "shapes", "thin lines", "streets"


@dataclass(frozen=True)
class Round:
    looks_at: str
    #: The side of a square with the sheet's area. Time grows with its fourth power.
    pixels: int
    #: As multiples of the start's scale, or else of the scale at which the sheet fills the area.
    scales: tuple[float, float]
    #: In degrees: how far to each side of each of `turns`.
    leeway: float
    turns: tuple[float, ...] = (0,)

    def trials(self, scale: float, angle: float) -> Trials:
        angles = tuple(angle + math.radians(turn) for turn in self.turns)
        least, most = (scale * each for each in self.scales)
        return Trials(self.pixels, least, most, angles, math.radians(self.leeway))


@dataclass(frozen=True)
class Plan:
    """The rounds that give the first answer, and those that go on behind it."""

    first: tuple[Round, ...]
    wider: tuple[Round, ...]


FROM_A_START = Plan(
    first=(
        Round(SHAPES, pixels=150, scales=(0.88, 1.13), leeway=6),
        Round(THIN_LINES, pixels=280, scales=(0.96, 1.04), leeway=2),
    ),
    wider=(
        Round(STREETS, pixels=200, scales=(0.88, 1.13), leeway=6),
        Round(SHAPES, pixels=150, scales=(0.66, 1.5), leeway=23),
    ),
)
FROM_A_VIEW = Plan(
    first=(
        Round(SHAPES, pixels=150, scales=(0.3, 1.6), leeway=3),
        Round(SHAPES, pixels=120, scales=(0.3, 1.1), leeway=6, turns=(-11, 11)),
    ),
    wider=(
        Round(SHAPES, pixels=150, scales=(0.3, 1.6), leeway=1.5, turns=(90, 180, 270)),
        Round(SHAPES, pixels=100, scales=(0.26, 1.3), leeway=180),
        Round(STREETS, pixels=180, scales=(0.3, 1.2), leeway=1),
        Round(SHAPES, pixels=120, scales=(0.12, 0.3), leeway=1.5),
    ),
)
