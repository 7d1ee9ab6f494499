"""What a projection's file provides: a `Family` for the registry.

All are on a sphere of radius 1. An ellipsoid differs from it mostly by a stretch of half a per cent,
which the search allows for anyway, as paper shrinks by as much.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable

from ...geometry.arrays import Array
from ...messages import Message

#: In metres: the Earth's mean radius.
RADIUS = 6371000.0

#: The constants that a family may have. The search knows what to expect of each.
MERIDIAN = "central meridian"
LATITUDE = "central latitude"
#: Half the distance between two standard parallels, which lie either side of `LATITUDE`.
SPREAD = "spread"
#: The latitude at which a cylinder's scale is true.
TRUE_SCALE = "true scale"


@dataclass(frozen=True)
class Family:
    """An entry of the registry."""

    name: str
    label: Message
    #: From the longitude off the central meridian, the latitude, and each constant but `MERIDIAN`,
    #: to x + iy. All are in radians and broadcast against each other. NaN where nothing is drawn.
    project: Callable[..., Array]
    #: Its name in PROJ.
    proj: str
    #: Those that change the map's shape. One that only shifts or turns the map is left out.
    constants: tuple[str, ...] = ()
    #: From the constants that `project` takes, in degrees, to PROJ's parameters.
    terms: Callable[..., Mapping[str, float]] = dict
    #: How common it is among sheets, against 1 for the usual ones.
    odds: float = 1.0
    #: Whether it has no cut, so that a sheet may lie all around a pole.
    is_seamless: bool = False

    def at(self, lon: Array, lat: Array, meridian: float, values: Array) -> Array:
        """`values` holds the constants along its first axis. `meridian` serves if none is that."""
        named = dict(zip(self.constants, values))
        return self.project(lon - named.pop(MERIDIAN, meridian), lat, *named.values())
