"""Sorts residuals into coloured classes, and picks how much to exaggerate them."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.arrays import Array

#: The upper limit of each class, as a multiple of the tolerance.
LIMITS = (0.5, 1.0, 2.0, 4.0, 8.0, 16.0, math.inf)
#: Blue is within the tolerance. Beyond it the colours darken from yellow, so that their order
#: survives every kind of colour blindness.
COLOURS = ("#2166ac", "#67a9cf", "#f9dc4a", "#f9a03a", "#e4572e", "#a8183f", "#4b0f52")
#: For a point that is off, or has no residual.
NEUTRAL = "#909090"


def classes_of(multiples: Array) -> Array:
    """The class of each multiple of the tolerance; −1 for NaN."""
    return np.where(np.isnan(multiples), -1, np.searchsorted(LIMITS, multiples))


def long_arrow(multiples: Array) -> float:
    """The size of the long residuals, as a multiple of the tolerance.

    Residuals far below the tolerance stay short: rounding dust must not look like an error.
    """
    known = multiples[multiples > 1e-6]
    return max(float(np.percentile(known, 95)), 0.5) if len(known) else 0.5


def automatic_exaggeration(
    screen_lengths: Array, multiples: Array, long: float | None = None
) -> float:
    """A round factor that draws the long residuals up to 70 pixels long.

    `long` is their size as a multiple of the tolerance, if it is not to follow `multiples`.
    """
    known = np.isfinite(screen_lengths) & (multiples > 1e-6)
    if not known.any():
        return 1.0
    tolerance = float(np.median(screen_lengths[known] / multiples[known]))
    wanted = 70 / max(tolerance * (long or long_arrow(multiples[known])), 1e-9)
    if wanted <= 1:
        return 1.0
    power = 10 ** math.floor(math.log10(wanted))
    return float(max(step * power for step in (1, 2, 5) if step * power <= wanted))


def uncrowded(screen: Array, sizes: Array, cell: float) -> Array:
    """The mask of the points with the largest size in each square of the screen."""
    order = np.argsort(-np.nan_to_num(sizes), kind="stable")
    squares = np.floor(np.nan_to_num(screen[order]) / cell) @ (1, 1j)
    kept = np.zeros(len(screen), dtype=bool)
    kept[order[np.unique(squares, return_index=True)[1]]] = True
    return kept
