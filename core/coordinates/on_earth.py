"""Tells `fit` where on the Earth the targets of a CRS are."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from ..errors import InputError
from ..files.gdal_access import has_gdal
from ..models.solving.ground import FromWebMercator
from ..models.solving.matrix import MatrixTransform, affine_matrix
from ..models.solving.transform import Chain, Transform
from .conversion import Conversion
from .crs import (
    WEB_MERCATOR,
    angular_unit_of,
    geographic_of,
    is_on_earth,
    same_crs,
    spatial_reference,
)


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
    if crs == WEB_MERCATOR:
        return FromWebMercator()
    if not (crs and is_on_earth(crs) and spatial_reference(crs).IsProjected()):
        return None
    try:
        if same_crs(crs, WEB_MERCATOR):
            return FromWebMercator()
        from_greenwich = MatrixTransform(affine_matrix(1, 0, prime_meridian(crs), 0, 1, 0))
        return Chain(Conversion(crs, geographic_of(crs)), from_greenwich)
    except InputError:
        return None


def is_web_mercator(crs: str) -> bool:
    return isinstance(to_degrees(crs), FromWebMercator)


def prime_meridian(crs: str) -> float:
    """In degrees east of Greenwich."""
    if not has_gdal():
        return 0.0
    return float(spatial_reference(crs).GetAttrValue("PRIMEM", 1) or 0)
