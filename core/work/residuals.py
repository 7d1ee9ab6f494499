"""Differences at the points, in the three units that matter, and the figures made of them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Array, lengths, solve_each
from ..models.solving.ground import metres_per_unit


@dataclass(frozen=True, eq=False)
class Residuals:
    """Target minus prediction for every point of a document; NaN where there is none."""

    #: In the target's coordinates, (n, 2).
    vectors: Array
    #: The same, except that degrees become metres on the ground.
    ground: Array
    #: Carried back onto the source: pixels for a scan.
    pixels: Array

    @classmethod
    def between(
        cls, target: Array, predicted: Array, jacobians: Array, degrees: float
    ) -> Residuals:
        """`degrees` is the size of a target unit in degrees; 0 in a plane.

        A coordinate that a target lacks has the residual 0.
        """
        target = np.where(np.isnan(target), predicted, target)
        vectors = target - predicted
        if degrees:
            vectors[:, 0] -= 360 / degrees * np.round(vectors[:, 0] * degrees / 360)
        ground = vectors * metres_per_unit(target, degrees)
        return cls(vectors, ground, solve_each(jacobians, vectors))

    def sizes(self, in_pixels: bool = False) -> Array:
        return lengths(self.pixels if in_pixels else self.ground)

    def root_mean_square(
        self, rows: Array, divisor: float | None = None, weights: Array | float = 1.0
    ) -> Figure | None:
        """√(Σ weight · size² / divisor) over the mask `rows`; by default the divisor is their count."""
        rows = rows & np.isfinite(self.sizes())
        divisor = int(rows.sum()) if divisor is None else divisor
        if divisor < 1e-6 or not rows.any():
            return None
        ground, pixels = (
            math.sqrt(np.nansum((weights * self.sizes(unit) ** 2)[rows]) / divisor)
            for unit in (False, True)
        )
        return Figure(ground, pixels)


@dataclass(frozen=True)
class Figure:
    """A length in target units (metres for degrees) and in source pixels."""

    value: float
    pixels: float


def shown(value: float, digits: int = 3) -> str:
    """A length with about `digits` significant digits, no exponent, and no rounding dust."""
    if not math.isfinite(value):
        return "–"
    if abs(value) < 5e-7:
        return "0"
    return f"{value:.{min(6, max(0, digits - 1 - math.floor(math.log10(abs(value)))))}f}"
