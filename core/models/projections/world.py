"""Projections that were made for the whole world."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Array
from ...messages import Message
from .azimuthal import equidistant, seen_from
from .family import MERIDIAN, Family

#: Winkel's standard parallel has this cosine.
_WINKEL = 2 / np.pi


def _mollweide(lon: Array, lat: Array) -> Array:
    """With t + sin t = π sin φ, solved for u = π − |t|, which is well behaved at the poles."""
    rest = np.pi * (1 - np.abs(np.sin(lat)))
    u = np.cbrt(6 * rest)
    for _ in range(4):
        u = u - (u - np.sin(u) - rest) / np.maximum(1 - np.cos(u), 1e-12)
    return np.sqrt(2) * (2 / np.pi * lon * np.sin(u / 2) + 1j * np.sign(lat) * np.cos(u / 2))


def _hammer(lon: Array, lat: Array) -> Array:
    across, cosine = seen_from(lon / 2, lat, 0.0)
    return (across + across.real) * np.sqrt(2 / (1 + cosine))


def _winkel(lon: Array, lat: Array) -> Array:
    """The mean of Aitoff's projection and an equirectangular one."""
    half = equidistant(lon / 2, lat, 0.0)
    return (half + half.real + lon * _WINKEL + 1j * lat) / 2


MOLLWEIDE = Family("mollweide", Message("Mollweide"), _mollweide, "moll", (MERIDIAN,), odds=0.1)
HAMMER = Family("hammer", Message("Hammer"), _hammer, "hammer", (MERIDIAN,), odds=0.05)
WINKEL_TRIPEL = Family(
    "winkel-tripel",
    Message("Winkel tripel"),
    _winkel,
    "wintri",
    (MERIDIAN,),
    lambda: {"lat_1": float(np.degrees(np.arccos(_WINKEL)))},
    odds=0.1,
)
