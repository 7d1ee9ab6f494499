"""The prime meridians from which old sheets count their longitudes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Array
from ..geometry.points import DatumShift
from ..messages import Message
from .angles import typed_angle
from .crs import WGS84, angular_unit_of, convert, is_on_earth
from .on_earth import prime_meridian

#: With their longitudes from Greenwich: EPSG's, but for the observatories of Pulkovo and Washington.
MERIDIANS = {
    "paris": (Message("Paris"), "2°20'14.025\"E"),
    "ferro": (Message("Ferro"), "17°40'W"),
    "pulkovo": (Message("Pulkovo"), "30°19'34\"E"),
    "rome": (Message("Rome"), "12°27'08.4\"E"),
    "athens": (Message("Athens"), "23°42'58.815\"E"),
    "bern": (Message("Bern"), "7°26'22.5\"E"),
    "bogota": (Message("Bogotá"), "74°04'51.3\"W"),
    "brussels": (Message("Brussels"), "4°22'04.71\"E"),
    "jakarta": (Message("Jakarta (Batavia)"), "106°48'27.79\"E"),
    "lisbon": (Message("Lisbon"), "9°07'54.862\"W"),
    "madrid": (Message("Madrid"), "3°41'14.55\"W"),
    "oslo": (Message("Oslo (Christiania)"), "10°43'22.5\"E"),
    "stockholm": (Message("Stockholm"), "18°03'29.8\"E"),
    "washington": (Message("Washington"), "77°03'02\"W"),
}
_GREENWICH = "greenwich"
SECONDS = 3600
#: In seconds of arc: the rounding of degrees that are written with six decimals.
_ROUNDING = 0.004


def longitude_of(meridian: str) -> float:
    """In degrees east of Greenwich, for a name or an angle."""
    name = meridian.strip().lower()
    if name == _GREENWICH:
        return 0.0
    try:
        value, letter = typed_angle(MERIDIANS[name][1] if name in MERIDIANS else meridian)
    except InputError:
        value, letter = np.inf, ""
    if abs(value) > 180 or letter in ("N", "S"):
        raise InputError(
            "“{name}” is not a known meridian. Give its longitude from Greenwich, or one of: {names}.",
            name=meridian[:40],
            names=", ".join((_GREENWICH, *MERIDIANS)),
        )
    return value


def are_round(angles: Array) -> Array:
    """Which rows are whole seconds of arc, as read from a margin and never as clicked on a map."""
    seconds = angles * SECONDS
    is_off = np.abs(seconds - seconds.round()) > _ROUNDING
    return ~is_off.any(axis=1) & np.isfinite(angles).any(axis=1)


@dataclass(frozen=True)
class Margin:
    """Between targets in `crs`, and degrees as the sheet's margin gives them.

    Without a `meridian` they count from that of the CRS. For a projected CRS they are on WGS 84,
    as typed angles are.
    """

    crs: str
    meridian: str = ""
    shifts: Sequence[DatumShift] = ()

    def __post_init__(self) -> None:
        if not (self.crs and (angular_unit_of(self.crs) or is_on_earth(self.crs))):
            raise InputError("Longitudes and latitudes need a target CRS that is on the Earth.")

    @property
    def offset(self) -> Array:
        """What is added to the margin's degrees, to count them as the targets do."""
        own = prime_meridian(self.crs) if angular_unit_of(self.crs) else 0.0
        return np.array([longitude_of(self.meridian) - own if self.meridian else 0.0, 0.0])

    def angles(self, target: Array) -> Array:
        unit = angular_unit_of(self.crs)
        lonlat = target * unit if unit else convert(target, self.crs, WGS84, self.shifts)
        return lonlat - self.offset

    def targets(self, angles: Array) -> Array:
        unit, lonlat = angular_unit_of(self.crs), angles + self.offset
        return lonlat / unit if unit else convert(lonlat, WGS84, self.crs, self.shifts)
