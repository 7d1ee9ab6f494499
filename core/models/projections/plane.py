"""The plane of the sheet: the mean of the likely projections, each laid on the sheet."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.arrays import Array, lattice
from ..solving.transform import Transform
from .azimuthal import from_equidistant
from .family import MERIDIAN
from .region import Region
from .search import Member

#: In radians: for derivatives, and the step of Newton's method after which the next would not show.
_NUDGE, _SETTLED = 1e-6, 2e-7
_MOST_STEPS = 30
#: In radians. Further than this, a projection's slope says little.
_LONGEST_STEP = 0.3
#: Newton's method starts from lattices of this many nodes a side, over the points and over the globe.
_SEEDS = 25
#: In radians. A point on the edge of the world may be fitted a little beyond it.
_BEYOND_THE_EDGE = 0.02
#: In radians, to each side. A cylinder has no edge, and sheets repeat a part of the world.
_WIDEST_CYLINDER = 1.5 * np.pi


class SheetPlane(Transform):
    """From longitude and latitude in degrees, to `scale` times the unit coordinates of the search.

    The inverse is found in a chart: longitude and latitude themselves, or, if no member has a cut,
    an azimuthal projection, in which a pole is a place like any other.
    """

    def __init__(self, members: Sequence[Member], region: Region, scale: float) -> None:
        total = sum(member.share for member in members)
        self._members = [(member, scale * member.share / total) for member in members]
        self._middle, self._reach = region.middle, region.reach
        self._is_seamless = all(member.family.is_seamless for member in members)
        if region.surrounds_pole:
            self._middle = 0.0, float(np.copysign(np.pi / 2, region.middle[1]))
        #: The longitudes that are drawn lie within this angle of this one.
        self._central, self._half_width = self._middle[0], np.pi
        lon, leader = region.lon[region.trust > 0.5], members[0]
        if np.ptp(lon) > np.pi and not self._is_seamless:
            # A map of the world may show a place twice, and tells the two apart by their longitudes.
            self._half_width = _WIDEST_CYLINDER
            if MERIDIAN in leader.family.constants:
                self._central = leader.constants[leader.family.constants.index(MERIDIAN)]
                self._half_width = max(np.pi, np.abs(lon - self._central).max()) + _BEYOND_THE_EDGE

    def _drawn(self, lon: Array, lat: Array) -> Array:
        z = np.sum([factor * member(lon, lat) for member, factor in self._members], axis=0)
        return np.where(np.abs(lat) <= np.pi / 2 + _BEYOND_THE_EDGE, z, np.nan)

    def _radians(self, xy: Array) -> Array:
        lon, lat = np.radians(xy).T
        turns = np.round((lon - self._central) / (2 * np.pi))
        return lon - 2 * np.pi * turns * (np.abs(lon - self._central) > self._half_width) + 1j * lat

    def _forward(self, xy: Array) -> Array:
        angles = self._radians(xy)
        z = self._drawn(angles.real, angles.imag)
        return np.column_stack([z.real, z.imag])

    def _jacobian(self, xy: Array) -> Array:
        angles = self._radians(xy)
        # At a pole itself the longitude would have no effect.
        angles.imag = np.where(np.abs(xy[:, 1]) == 90, angles.imag * (1 - _NUDGE), angles.imag)
        around = angles + _NUDGE * np.array([1, 1j, -1, -1j])[:, None]
        z = self._drawn(around.real, around.imag)
        slopes = (z[:2] - z[2:]).T * np.radians(0.5 / _NUDGE)
        return np.stack([slopes.real, slopes.imag], axis=1)

    def _angles(self, chart: Array) -> tuple[Array, Array]:
        if not self._is_seamless:
            return chart.real + self._middle[0], chart.imag + self._middle[1]
        lon, lat = from_equidistant(chart, self._middle[1])
        return lon + self._middle[0], lat

    def _linearised(self, chart: Array) -> tuple[Array, Array, Array]:
        """The plane at places of the chart, and its slopes along the chart's two axes."""
        z = self._drawn(*self._angles(chart + _NUDGE * np.array([0, 1, 1j])[:, None]))
        return z[0], (z[1] - z[0]) / _NUDGE, (z[2] - z[0]) / _NUDGE

    @cached_property
    def _seeds(self) -> tuple[cKDTree, Array, tuple[Array, ...]]:
        square = lattice((-1, -1), (1, 1), _SEEDS) @ (1, 1j)
        near = 1.5 * self._reach * square
        if self._is_seamless:
            chart = np.r_[near, 3 * square]
        else:
            globe = np.pi * square.real + 1j * (1.55 * square.imag - self._middle[1])
            near.real /= max(np.cos(self._middle[1]), 0.2)
            chart = np.r_[near[np.abs(near.real) < np.pi], globe]
        z, by_x, by_y = self._linearised(chart)
        usable = (by_x.conj() * by_y).imag > 0
        tree = cKDTree(np.column_stack([z.real, z.imag])[usable])
        return tree, chart[usable], (z[usable], by_x[usable], by_y[usable])

    def _inverse(self, xy: Array) -> Array:
        tree, seeds, linearised = self._seeds
        near = tree.query(xy)[1].clip(max=len(seeds) - 1)
        wanted, best, rows = xy[:, 0] + 1j * xy[:, 1], seeds[near], np.arange(len(xy))
        z, by_x, by_y = (part[near] for part in linearised)
        miss, step = np.abs(wanted - z), _step(wanted - z, by_x, by_y)
        found = np.full(len(xy), complex(np.nan, np.nan))
        for _ in range(_MOST_STEPS):
            z, by_x, by_y = self._linearised(best + step)
            gap = wanted[rows] - z
            following = _step(gap, by_x, by_y)
            done = np.abs(following) < _SETTLED
            found[rows[done]] = (best + step + following)[done]
            gained = (np.abs(gap) < miss) & np.isfinite(following)
            best, miss = np.where(gained, best + step, best), np.where(gained, np.abs(gap), miss)
            step = np.where(gained, following, step / 4)
            going = ~done & (np.abs(step) > _SETTLED)
            rows, best, miss, step = (each[going] for each in (rows, best, miss, step))
            if not len(rows):
                break
        lon, lat = self._angles(found)
        is_drawn = np.abs(lon - self._central) <= self._half_width
        return np.where(is_drawn[:, None], np.degrees(np.column_stack([lon, lat])), np.nan)


def _step(gap: Array, by_x: Array, by_y: Array) -> Array:
    """Newton's, in the chart. NaN where the plane is folded."""
    area = (by_x.conj() * by_y).imag
    step = ((gap.conj() * by_y).imag + 1j * (by_x.conj() * gap).imag) / np.where(
        area > 0, area, np.nan
    )
    return step / np.maximum(1, np.abs(step) / _LONGEST_STEP)
