"""A map that takes a sheet's border exactly onto its seams, and lets that correction fade inward."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.arrays import Array, lengths, smooth_rise
from ..models.solving.transform import Transform

#: How many anchors share in the correction at a spot.
_NEAREST = 24
#: As shares of the width. A vertex this near a pin is that pin; and the step of the differences
#: that give the correction's slope.
_ON_PIN, _STEP = 1e-7, 1e-4
_ITERATIONS = 50


class Faded(Transform):
    """`below`, plus shifts that are interpolated between anchors by Franke and Little's weights.

    Each of the `pins` lands on its very `targets`, so that two sheets get the same numbers.
    """

    def __init__(
        self,
        below: Transform,
        pins: Array,
        targets: Array,
        anchors: Array,
        shifts: Array,
        width: float,
    ) -> None:
        """`anchors` are sources and `shifts` are in the target. Nothing moves beyond `width` of them."""
        self.below, self.pins, self._targets = below, pins, targets
        self._shifts, self._width = shifts, width
        self._pins, self._anchors = cKDTree(pins), cKDTree(anchors)

    def _correction(self, xy: Array) -> Array:
        correction = np.zeros_like(xy)
        nearest = self._anchors.query(xy, distance_upper_bound=self._width)[0]
        rows = np.flatnonzero(np.isfinite(nearest))
        if len(rows):
            count = min(_NEAREST, len(self._shifts))
            away, which = self._anchors.query(xy[rows], list(range(1, count + 1)))
            away, last = away.clip(_ON_PIN * self._width), away[:, -1:]
            weights = ((last - away).clip(0) / away) ** 2 + 1e-30
            mean = np.einsum("nk,nki->ni", weights, self._shifts[which]) / weights.sum(1)[:, None]
            fade = 1 - smooth_rise(nearest[rows, None] * (1, 0), self._width)[0]
            correction[rows] = mean * fade[:, None]
        return correction

    def _forward(self, xy: Array) -> Array:
        moved = self.below.forward(xy) + self._correction(xy)
        away, pin = self._pins.query(xy, distance_upper_bound=_ON_PIN * self._width)
        moved[np.isfinite(away)] = self._targets[pin[np.isfinite(away)]]
        return moved

    def _jacobian(self, xy: Array) -> Array:
        step = _STEP * self._width
        slopes = [self._correction(xy + h) - self._correction(xy - h) for h in np.eye(2) * step]
        return self.below.jacobian(xy) + np.stack(slopes, -1) / (2 * step)

    def _inverse(self, xy: Array) -> Array:
        """The correction is small and gentle, so taking it off again and again converges."""
        source, change = self.below.inverse(xy), np.zeros(len(xy))
        for _ in range(_ITERATIONS):
            again = self.below.inverse(xy - self._correction(np.nan_to_num(source)))
            source, change = again, lengths(again - source)
            if not (change > _ON_PIN * self._width / 100).any():
                break
        return np.where(change[:, None] <= _ON_PIN * self._width, source, np.nan)
