"""The part of the globe that the points cover, and what that suggests of a projection's constants."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Array
from .azimuthal import equidistant
from .family import LATITUDE, MERIDIAN, SPREAD, TRUE_SCALE

#: With fewer points, none can be told from the others as grossly wrong.
FEWEST_TO_DOUBT = 6
#: A point is gross if an affine map misses it by this many times the median.
_GROSS = 6.0
#: A projection's centre lies about this share of the points' reach from their middle, or this many
#: radians if that is more: a province is often cut from a map of its country.
_OFF_CENTRE, _LEAST_OFF_CENTRE = 0.5, np.radians(4)
#: Map makers put the standard parallels at this share of the way from the middle to the edges.
_PARALLELS_AT = 2 / 3
#: The meridians, in degrees, that are tried as the edge of a map of the world.
_CUTS = np.arange(-180, 180, 5)


@dataclass(frozen=True, eq=False)
class Region:
    """Angles are in radians."""

    #: The longitudes run on past 180° where the sheet does.
    lon: Array
    lat: Array
    #: From 0 to 1 for each point: low if it lies grossly off the others.
    trust: Array
    middle: tuple[float, float]
    #: The angle from the middle to the furthest trusted point.
    reach: float
    surrounds_pole: bool
    is_mirrored: bool

    @classmethod
    def of(cls, source: Array, lonlat: Array) -> Region:
        """`source` is centred and scaled. `lonlat` is in degrees."""
        lon, lat = np.radians(_in_one_piece(source, lonlat[:, 0])), np.radians(lonlat[:, 1])
        centre = _mean_direction(lon, lat)
        # Around a pole only the first of these planes is whole, and for the world only the second.
        planes = (equidistant(lon - centre[0], lat, centre[1]), lon * np.cos(centre[1]) + 1j * lat)
        fits = [_robust_affine(source, plane) for plane in planes]
        is_round = bool(np.median(fits[0][0]) <= np.median(fits[1][0]))
        misses, is_mirrored = fits[0 if is_round else 1]
        trust = np.ones(len(lon))
        if len(lon) >= FEWEST_TO_DOUBT:
            typical = np.sort(misses)[(len(lon) + 3) // 2]  # Three are always met exactly.
            trust = np.clip(_GROSS * typical / misses, 1e-3, 1) ** 4
        good = trust > 0.5
        around = np.sort(lon[good] % (2 * np.pi))
        widest_gap = np.diff(around, append=around[0] + 2 * np.pi).max()
        surrounds_pole = bool(is_round and widest_gap < 1.1 * np.pi and abs(centre[1]) > np.pi / 4)
        middle = (_midrange(lon[good]), _midrange(lat[good]))
        if surrounds_pole:
            middle = _mean_direction(lon[good], lat[good])
        reach = float(np.abs(equidistant(lon[good] - middle[0], lat[good], middle[1])).max())
        return cls(lon, lat, trust, middle, reach, surrounds_pole, is_mirrored)

    def expected(self, constant: str) -> tuple[float, float]:
        """The mean and the standard deviation of that constant, before any fit."""
        lon, lat = self.middle
        off = max(_OFF_CENTRE * min(self.reach, 1), _LEAST_OFF_CENTRE)
        spread = _PARALLELS_AT * max(np.ptp(self.lat[self.trust > 0.5]) / 2, _LEAST_OFF_CENTRE)
        return {
            MERIDIAN: (lon, off / max(np.cos(lat), off)),
            LATITUDE: (lat, off),
            SPREAD: (spread, spread / 2),
            TRUE_SCALE: (max(abs(lat), off), 2 * off),
        }[constant]


def _midrange(values: Array) -> float:
    return float(values.min() + values.max()) / 2


def _mean_direction(lon: Array, lat: Array) -> tuple[float, float]:
    level = (np.cos(lat) * np.exp(1j * lon)).mean()
    return float(np.angle(level)), float(np.arctan2(np.sin(lat).mean(), abs(level)))


def _in_one_piece(source: Array, lon: Array) -> Array:
    """The longitudes as they are given, or cut at the meridian that suits the sheet better."""
    if np.ptp(lon) <= 180:
        return lon
    readings = np.column_stack([lon, (lon[:, None] - _CUTS) % 360 + _CUTS])
    if len(lon) < 4:
        return readings[:, np.ptp(readings, axis=0).round(6).argmin()]
    design = np.column_stack([source, np.ones(len(lon))])
    misfit = np.abs(readings - design @ np.linalg.lstsq(design, readings, rcond=None)[0]).sum(0)
    best = readings[:, misfit.round(6).argmin()]
    return best if _midrange(best) < 270 else best - 360


def _robust_affine(source: Array, plane: Array) -> tuple[Array, bool]:
    """The misses of the fit of least absolute distances, over the plane's spread; and if it mirrors."""
    design, misses = np.column_stack([source, np.ones(len(source))]), np.ones(len(source))
    for _ in range(12):
        root = 1 / np.sqrt(misses)
        terms = np.linalg.lstsq(design * root[:, None], plane * root, rcond=None)[0]
        misses = np.maximum(np.abs(plane - design @ terms), 1e-9)
    turn = (terms[0].conjugate() * terms[1]).imag
    size = abs(terms[0]) ** 2 + abs(terms[1]) ** 2
    return misses / max(np.sqrt(size), 1e-12), bool(turn < -1e-6 * size)
