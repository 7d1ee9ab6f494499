"""The way from one CRS to another, as a `Transform` that can follow a fit."""

from __future__ import annotations

import threading
from collections.abc import Sequence

import numpy as np

from ..geometry.arrays import Array, finite_rows, lengths, solve_each
from ..geometry.points import DatumShift
from ..models.solving.ground import FromWebMercator, metres_per_unit
from ..models.solving.transform import Transform
from .crs import (
    WEB_MERCATOR,
    angular_unit_of,
    carried,
    needs_datum_shift,
    operation_between,
    recorded_pipeline,
    same_crs,
    spatial_reference,
)

#: In metres: a step over which any projection is straight, and far above PROJ's rounding.
_STEP = 10.0
#: In metres. Further than this from where it set out, a round trip has left the CRS's domain.
_ASTRAY = 110.0
_METRES_TO_A_DEGREE = 111e3


def period_of(crs: str) -> float:
    """How far x runs once round the world, where it may carry on past 180°. Else 0."""
    unit = angular_unit_of(crs)
    return 360 / unit if unit else FromWebMercator.PERIOD * same_crs(crs, WEB_MERCATOR)


def _metres_to_a_unit(crs: str) -> float:
    return angular_unit_of(crs) * _METRES_TO_A_DEGREE or spatial_reference(crs).GetLinearUnits()


def _nearest_to(xy: Array, x: Array | float, period: float) -> Array:
    """The same places, each on the turn of the world that is nearest to `x`."""
    return xy - np.round((xy[:, :1] - x) / period) * (period, 0) if period else xy


class Conversion(Transform):
    """By PROJ, or by one of `shifts` if that links the two datums.

    With `around`, a place in the source CRS, longitudes count on past 180° to stay near it.
    """

    def __init__(
        self,
        source_crs: str,
        target_crs: str,
        shifts: Sequence[DatumShift] = (),
        around: Array | None = None,
    ) -> None:
        self._crss = (source_crs, *_stopover(source_crs, target_crs, shifts), target_crs)
        #: The first CRS on the way that is on the target's datum.
        self.new_datum = self._crss[1]
        self._shifts, self._periods = shifts, (period_of(source_crs), period_of(target_crs))
        self._step = _STEP / _metres_to_a_unit(source_crs)
        self._angular_unit = angular_unit_of(target_crs)
        self._metres = 1.0 if self._angular_unit else _metres_to_a_unit(target_crs)
        self._local = threading.local()  # An operation serves one thread only.
        self._middles: tuple[float, float] | None = None
        if around is not None:
            middles = around[0], self._converted(around[None], 1)[0, 0]
            self._middles = middles if np.isfinite(middles).all() else None

    def _converted(self, xy: Array, way: int) -> Array:
        operations, crss = vars(self._local), self._crss[::way]
        if str(way) not in operations:
            operations[str(way)] = [
                operation_between(*ends, self._shifts) for ends in zip(crss, crss[1:])
            ]
        xy = np.array(xy, float)
        for operation in operations[str(way)]:
            known = finite_rows(xy)
            if known.any():
                xy[known] = carried(xy[known], operation)
        end = int(way > 0)
        return _nearest_to(xy, self._middles[end], self._periods[end]) if self._middles else xy

    def _short_way(self, steps: Array) -> Array:
        return _nearest_to(steps, 0.0, self._periods[1])

    def _forward(self, xy: Array) -> Array:
        return self._converted(xy, 1)

    def _inverse(self, xy: Array) -> Array:
        # PROJ's two ways are separate series, which differ by up to centimetres.
        first = self._converted(xy, -1)
        gap = self._short_way(xy - self._converted(first, 1))
        metres = gap * metres_per_unit(xy, self._angular_unit) * self._metres
        gap[lengths(metres) > _ASTRAY] = np.nan
        return first + solve_each(self._jacobian(first), gap)

    def _jacobian(self, xy: Array) -> Array:
        steps = [
            self._short_way(self._converted(xy + step, 1) - self._converted(xy - step, 1))
            for step in self._step * np.eye(2)
        ]
        return np.stack(steps, axis=2) / (2 * self._step)


def _stopover(source_crs: str, target_crs: str, shifts: Sequence[DatumShift]) -> tuple[str, ...]:
    """A CRS on the target's datum to which a shift leads. So all outputs on one datum agree."""
    if recorded_pipeline(source_crs, target_crs, shifts):
        return ()
    for end in (end for shift in shifts for end in (shift.source, shift.target)):
        if recorded_pipeline(source_crs, end, shifts) and not needs_datum_shift(end, target_crs):
            return (end,)
    return ()
