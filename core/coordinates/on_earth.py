"""Tells `fit` where on the Earth the targets of a CRS are."""

from __future__ import annotations

import threading
from functools import lru_cache
from typing import Any

import numpy as np

from ..errors import InputError
from ..files.gdal_access import guarded, has_gdal, osr
from ..geometry.arrays import Array, finite_rows, solve_each
from ..models.solving.ground import FromWebMercator
from ..models.solving.matrix import MatrixTransform, affine_matrix
from ..models.solving.transform import Transform
from .crs import angular_unit_of, geographic_of, is_on_earth, same_crs, spatial_reference

_WEB_MERCATOR = "EPSG:3857"
#: In metres: a step over which any projection is straight, and far above PROJ's rounding.
_STEP = 10.0
#: In degrees. Further than this from where it set out, a round trip has left the CRS's domain.
_ASTRAY = 1e-3


def on_earth(crs: str) -> dict[str, Any]:
    """The arguments for targets in `crs`: `fit("auto", source, target, **on_earth(crs))`."""
    unit = angular_unit_of(crs)
    return {"degrees": bool(unit), "angular_unit": unit or 1.0, "to_degrees": to_degrees(crs)}


@lru_cache(maxsize=64)
def to_degrees(crs: str) -> Transform | None:
    """To longitude from Greenwich and latitude, on the CRS's datum. None if it is not on the Earth."""
    unit = angular_unit_of(crs)
    if unit:
        return MatrixTransform(affine_matrix(unit, 0, prime_meridian(crs), 0, unit, 0))
    if crs == _WEB_MERCATOR:
        return FromWebMercator()
    if not (crs and is_on_earth(crs) and spatial_reference(crs).IsProjected()):
        return None
    try:
        return FromWebMercator() if same_crs(crs, _WEB_MERCATOR) else _ByProj(crs)
    except InputError:
        return None


def is_web_mercator(crs: str) -> bool:
    return isinstance(to_degrees(crs), FromWebMercator)


def prime_meridian(crs: str) -> float:
    """In degrees east of Greenwich."""
    if not has_gdal():
        return 0.0
    return float(spatial_reference(crs).GetAttrValue("PRIMEM", 1) or 0)


class _ByProj(Transform):
    def __init__(self, crs: str) -> None:
        self._ends, self._meridian = (crs, geographic_of(crs)), np.array([prime_meridian(crs), 0])
        self._step = _STEP / spatial_reference(crs).GetLinearUnits()
        self._local = threading.local()  # An operation serves one thread only.

    def _converted(self, xy: Array, way: int) -> Array:
        converted, known = np.full(xy.shape, np.nan), finite_rows(xy)
        operations = vars(self._local)
        with guarded(None):
            if str(way) not in operations:
                ends = map(spatial_reference, self._ends[::way])
                operations[str(way)] = osr.CoordinateTransformation(*ends)
            if known.any():
                found = operations[str(way)].TransformPoints(xy[known].tolist())
                converted[known] = np.array(found)[:, :2]
        return np.where(finite_rows(converted)[:, None], converted, np.nan)

    def _forward(self, xy: Array) -> Array:
        return self._converted(xy, 1) + self._meridian

    def _inverse(self, xy: Array) -> Array:
        # PROJ's two ways are separate series, which differ by up to centimetres.
        first = self._converted(xy - self._meridian, -1)
        gap = _short_way(xy - self._forward(first))
        gap[np.abs(gap * np.cos(np.radians(xy[:, 1:]))).max(axis=1) > _ASTRAY] = np.nan
        return first + solve_each(self._jacobian(first), gap)

    def _jacobian(self, xy: Array) -> Array:
        steps = [
            _short_way(self._forward(xy + step) - self._forward(xy - step))
            for step in self._step * np.eye(2)
        ]
        return np.stack(steps, axis=2) / (2 * self._step)


def _short_way(steps: Array) -> Array:
    return steps - np.round(steps / 360) * (360, 0)
