"""Projections in which the central meridian and every parallel have their true length."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Array
from ...messages import Message
from .cones import on_arc
from .family import LATITUDE, MERIDIAN, Family


def _bonne(lon: Array, lat: Array, middle: Array) -> Array:
    """The parallels are arcs about the apex of the cone that touches the central one."""
    length, slope = lon * np.cos(lat), np.tan(middle)
    return on_arc(lat - middle, length, length * slope / (1 - slope * (lat - middle)))


def _polyconic(lon: Array, lat: Array) -> Array:
    """Each parallel is an arc about the apex of its own cone."""
    return on_arc(lat, lon * np.cos(lat), lon * np.sin(lat))


BONNE = Family(
    "bonne",
    Message("Bonne"),
    _bonne,
    "bonne",
    (MERIDIAN, LATITUDE),
    # PROJ refuses the equator, where this is the sinusoidal projection.
    lambda middle: {"lat_1": middle if abs(middle) > 0.01 else 0.01},
)
POLYCONIC = Family("polyconic", Message("Polyconic"), _polyconic, "poly", (MERIDIAN,))
SINUSOIDAL = Family(
    "sinusoidal",
    Message("Sinusoidal"),
    lambda lon, lat: lon * np.cos(lat) + 1j * lat,
    "sinu",
    (MERIDIAN,),
    odds=0.5,
)
