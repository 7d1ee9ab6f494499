"""Projections whose meridians and parallels are straight, and the transverse Mercator."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Array
from ...messages import Message
from .family import MERIDIAN, TRUE_SCALE, Family


def isometric(lat: Array) -> Array:
    """Mercator's northing. NaN beyond the poles."""
    return np.log(np.tan(np.pi / 4 + lat / 2))


def _transverse(lon: Array, lat: Array) -> Array:
    east = np.arctanh(np.cos(lat) * np.sin(lon))
    return east + 1j * np.arctan2(np.sin(lat), np.cos(lat) * np.cos(lon))


MERCATOR = Family(
    "mercator", Message("Mercator"), lambda lon, lat: lon + 1j * isometric(lat), "merc", odds=2
)
MILLER = Family(
    "miller",
    Message("Miller cylindrical"),
    lambda lon, lat: lon + 1.25j * isometric(0.8 * lat),
    "mill",
    odds=0.2,
)
PLATE_CARREE = Family(
    "plate-carree", Message("Plate carrée"), lambda lon, lat: lon + 1j * lat, "eqc"
)
EQUIRECTANGULAR = Family(
    "equirectangular",
    Message("Equirectangular"),
    lambda lon, lat, true_scale: lon * np.cos(true_scale) + 1j * lat,
    "eqc",
    (TRUE_SCALE,),
    lambda true_scale: {"lat_ts": abs(true_scale)},
    odds=0.5,
)
TRANSVERSE_MERCATOR = Family(
    "transverse-mercator",
    Message("Transverse Mercator"),
    _transverse,
    "tmerc",
    (MERIDIAN,),
    odds=0.5,
)
