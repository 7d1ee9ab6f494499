"""Projections that keep directions from their centre, which may be anywhere, a pole too.

They differ only in how the radius on the map grows with the angle c from the centre.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...geometry.arrays import Array
from ...messages import Message
from .family import LATITUDE, MERIDIAN, Family


def seen_from(lon: Array, lat: Array, middle: Array | float) -> tuple[Array, Array]:
    """sin c in the direction of each place as x + iy, and cos c."""
    ahead, up = np.cos(lat) * np.cos(lon), np.sin(lat)
    across = np.cos(lat) * np.sin(lon) + 1j * (np.cos(middle) * up - np.sin(middle) * ahead)
    return across, np.sin(middle) * up + np.cos(middle) * ahead


def equidistant(lon: Array, lat: Array, middle: Array | float) -> Array:
    across, cosine = seen_from(lon, lat, middle)
    return across / np.sinc(np.arctan2(np.abs(across), cosine) / np.pi)


def from_equidistant(z: Array, middle: float) -> tuple[Array, Array]:
    """The longitude and latitude that `equidistant` takes to `z`."""
    angle = np.where(np.abs(z) < np.pi, np.abs(z), np.nan)
    across, cosine = z * np.sinc(angle / np.pi), np.cos(angle)
    ahead = np.cos(middle) * cosine - np.sin(middle) * across.imag
    up = np.sin(middle) * cosine + np.cos(middle) * across.imag
    return np.arctan2(across.real, ahead), np.arctan2(up, np.hypot(across.real, ahead))


def _scaled_by(factor: Callable[[Array], Array]) -> Callable[..., Array]:
    """`factor` gives the radius over sin c, from cos c."""

    def project(lon: Array, lat: Array, middle: Array) -> Array:
        across, cosine = seen_from(lon, lat, middle)
        return across * factor(cosine)

    return project


def _family(
    name: str, label: Message, proj: str, project: Callable[..., Array], odds: float = 1.0
) -> Family:
    return Family(
        name, label, project, proj, (MERIDIAN, LATITUDE), lambda at: {"lat_0": at}, odds, True
    )


STEREOGRAPHIC = _family(
    "stereographic", Message("Stereographic"), "stere", _scaled_by(lambda cos: 2 / (1 + cos))
)
AZIMUTHAL_EQUAL_AREA = _family(
    "azimuthal-equal-area",
    Message("Lambert azimuthal equal-area"),
    "laea",
    _scaled_by(lambda cos: np.sqrt(2 / (1 + cos))),
)
AZIMUTHAL_EQUIDISTANT = _family(
    "azimuthal-equidistant", Message("Azimuthal equidistant"), "aeqd", equidistant
)
ORTHOGRAPHIC = _family(
    "orthographic",
    Message("Orthographic"),
    "ortho",
    _scaled_by(lambda cos: np.where(cos >= 0, 1.0, np.nan)),
    odds=0.05,
)
