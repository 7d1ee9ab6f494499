"""Conic projections: the parallels are arcs about one centre, and the meridians are its radii.

A meridian is turned by n times its longitude. The formulas count from the central parallel and not
from the apex, so that they still hold as n goes to 0 and the cone becomes a cylinder.
"""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Array
from ...messages import Message
from .cylinders import isometric
from .family import LATITUDE, SPREAD, Family

#: In degrees. PROJ refuses a cone that is a cylinder, and a standard parallel at the pole.
_FLATTEST, _STEEPEST = 0.01, 89.99


def on_arc(north: Array, length: Array, turn: Array) -> Array:
    """The end of an arc of that length, which sets off east from (0, north) and turns left."""
    return 1j * north + length * np.sinc(turn / (2 * np.pi)) * np.exp(0.5j * turn)


def _conformal(lon: Array, lat: Array, middle: Array) -> Array:
    n = np.sin(middle) + 1e-30
    shrink = np.expm1(-n * (isometric(lat) - isometric(middle)))
    return np.cos(middle) * on_arc(-shrink / n, (1 + shrink) * lon, n * lon)


def _equidistant(lon: Array, lat: Array, middle: Array, spread: Array) -> Array:
    n = np.sin(middle) * np.sinc(spread / np.pi)
    scale = np.cos(middle) * np.cos(spread) - n * (lat - middle)
    return on_arc(lat - middle, np.where(scale >= 0, scale, np.nan) * lon, n * lon)


def _equal_area(lon: Array, lat: Array, middle: Array, spread: Array) -> Array:
    n = np.sin(middle) * np.cos(spread)
    whole = 1 + np.sin(middle - spread) * np.sin(middle + spread)
    scale, central = (np.sqrt(whole - 2 * n * np.sin(each)) for each in (lat, middle))
    return on_arc(2 * (np.sin(lat) - np.sin(middle)) / (scale + central), scale * lon, n * lon)


def _parallels(middle: float, spread: float = 0.0) -> dict[str, float]:
    middle = float(np.copysign(np.clip(abs(middle), _FLATTEST, _STEEPEST), middle))
    first, second = np.clip([middle - abs(spread), middle + abs(spread)], -_STEEPEST, _STEEPEST)
    return {"lat_0": middle, "lat_1": float(first), "lat_2": float(second)}


# A second standard parallel would only change the scale of a conformal cone.
CONFORMAL_CONIC = Family(
    "conformal-conic",
    Message("Lambert conformal conic"),
    _conformal,
    "lcc",
    (LATITUDE,),
    _parallels,
    odds=2,
)
EQUIDISTANT_CONIC = Family(
    "equidistant-conic",
    Message("Equidistant conic"),
    _equidistant,
    "eqdc",
    (LATITUDE, SPREAD),
    _parallels,
)
ALBERS = Family(
    "albers", Message("Albers equal-area conic"), _equal_area, "aea", (LATITUDE, SPREAD), _parallels
)
