"""The outlines of placed sheets in one plane, and where one faces another."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..coordinates.crs import length_unit
from ..geometry.arrays import Array, determinants, lengths
from ..models.solving.ground import local_plane
from ..models.solving.matrix import MatrixTransform
from ..models.solving.transform import Transform
from ..work.solution import Solution
from .outlines import Outline

#: Two sides face each other if their directions are opposite to within 50°.
_FACING = -np.cos(np.radians(50))
#: A border is indexed by points this share of its size apart, and the nearest few are tried.
_INDEXED, _TRIED = 1 / 1000, 12
#: In metres. A cart needs this much, so a narrower gap between two sheets is a sliver.
_NARROWEST_ROAD = 3.0
#: The default tolerance is at least 1 mm on a sheet of 60 cm, and at most 6 mm.
_LEAST_TOLERANCE, _MOST_TOLERANCE = 1 / 600, 1 / 100


class Border:
    """Rings, with the sheet to their left. A spot on them is its distance along all rings in turn."""

    def __init__(self, rings: Sequence[Array], transform: Transform, plane: Transform) -> None:
        middle = rings[0].mean(axis=0)
        slope = plane.jacobian(transform.forward(middle)) @ transform.jacobian(middle)
        rings = [ring[::-1] if determinants(slope) < 0 else ring for ring in rings]
        counts = np.array([len(ring) for ring in rings])
        self.source = np.vstack(rings)
        self.xy = plane.forward(transform.forward(self.source))
        self.ring = np.repeat(np.arange(len(rings)), counts)
        self._ends = np.cumsum(counts)
        self.next = np.arange(1, len(self.xy) + 1)
        self.next[self._ends - 1] = self._ends - counts
        self.sides = self.xy[self.next] - self.xy
        self._sizes = lengths(self.sides).clip(1e-12)
        self.headings = self.sides / self._sizes[:, None]
        #: The spot of each vertex, and the length of each ring.
        self.spots = np.cumsum(self._sizes) - self._sizes
        self.girths = np.bincount(self.ring, self._sizes)
        self.low, self.high = self.xy.min(axis=0), self.xy.max(axis=0)
        self.size = float(np.sqrt((self.high - self.low).prod()))

    @property
    def rings(self) -> list[Array]:
        return np.split(self.xy, self._ends[:-1])

    def side_at(self, spots: Array) -> Array:
        return np.searchsorted(self.spots, spots, "right") - 1

    def at(self, spots: Array, on_source: bool = False) -> Array:
        side, xy = self.side_at(spots), self.source if on_source else self.xy
        share = (spots - self.spots[side]) / self._sizes[side]
        return xy[side] + share[:, None] * (xy[self.next[side]] - xy[side])

    def onward(self, ring: int, spots: Array) -> Array:
        """Spots that were counted past either end of that ring, brought back onto it."""
        start = self.spots[np.searchsorted(self.ring, ring)]
        return start + (spots - start) % self.girths[ring] % self.girths[ring]

    def every(self, step: float) -> Array:
        return np.arange(step / 2, self.girths.sum(), step)

    @cached_property
    def _index(self) -> tuple[cKDTree, Array]:
        spots = np.r_[self.every(_INDEXED * self.size), self.spots + self._sizes / 2]
        return cKDTree(self.at(spots)), self.side_at(spots)

    def nearest(
        self, xy: Array, reach: float, headings: Array | None = None
    ) -> tuple[Array, Array]:
        """The nearest spots, on sides that face `headings`, and how far they are: inf beyond `reach`."""
        tree, sides = self._index
        spots, distances = np.zeros(len(xy)), np.full(len(xy), np.inf)
        found = tree.query(xy, _TRIED, distance_upper_bound=reach + _INDEXED * self.size)[1]
        rows = np.flatnonzero(found[:, 0] < len(sides))
        side = sides[np.where(found[rows] < len(sides), found[rows], found[rows, :1])]
        offsets = xy[rows, None] - self.xy[side]
        along = (offsets * self.headings[side]).sum(axis=2).clip(0, self._sizes[side])
        away = lengths(offsets - along[..., None] * self.headings[side])
        if headings is not None:
            away[(self.headings[side] * headings[rows, None]).sum(axis=2) > _FACING] = np.inf
        best = np.arange(len(rows)), away.argmin(axis=1)
        side, along = side[best], along[best]
        at_end = along >= self._sizes[side] * (1 - 1e-9)
        spots[rows] = np.where(at_end, self.spots[self.next[side]], self.spots[side] + along)
        distances[rows] = np.where(away[best] <= reach, away[best], np.inf)
        return spots, distances

    def outward(self, spots: Array) -> Array:
        return self.headings[self.side_at(spots)][:, ::-1] * (1, -1)


@dataclass(frozen=True, eq=False)
class PlacedSheet:
    parcels: Border
    limit: Border | None
    #: How far its fit typically misses a point that was left out, in the plane.
    error: float

    @property
    def outer(self) -> Border:
        return self.limit or self.parcels


@dataclass(frozen=True, eq=False)
class Layout:
    sheets: dict[str, PlacedSheet]
    #: From target coordinates to the plane, whose unit is that of the residuals.
    plane: Transform
    #: How far two drawings of one boundary may differ.
    tolerance: float
    #: A gap at least this wide is a road, unless the sheets' limits tell otherwise.
    road: float

    @classmethod
    def of(
        cls,
        solutions: Mapping[str, Solution],
        outlines: Mapping[str, Outline],
        tolerance: float | None = None,
    ) -> Layout:
        """Without a `tolerance`, the documents' own counts, or else one that suits their errors."""
        first = next(iter(solutions.values()))
        plane: Transform = MatrixTransform(np.eye(3))
        if first.angular_unit:
            plane = local_plane(first.document.table.target, True, first.angular_unit)
        placed = {n: _placed(s, outlines[n], plane) for n, s in solutions.items() if n in outlines}
        sheets = {name: sheet for name, sheet in placed.items() if sheet}
        stated = [_stated_tolerance(s) for s in solutions.values() if s.document.has_tolerance]
        tolerance = tolerance or max(stated, default=None)
        metre = {"m": 1.0, "ft": 1 / 0.3048}.get(length_unit(first.document.crs), 1.0)
        road = _NARROWEST_ROAD * metre if first.document.is_vector else np.inf
        if tolerance or not sheets:
            return cls(sheets, plane, tolerance or 0.0, max(road, tolerance or 0.0))
        size = float(np.median([sheet.outer.size for sheet in sheets.values()]))
        error = float(np.median([sheet.error for sheet in sheets.values()]))
        wanted = max(2 * error, _LEAST_TOLERANCE * size, road if np.isfinite(road) else 0)
        return cls(sheets, plane, float(f"{min(wanted, _MOST_TOLERANCE * size):.2g}"), road)

    def neighbours(self, reach: float) -> Iterator[tuple[str, str]]:
        """The pairs of sheets whose boxes come within `reach`."""
        names, sheets = list(self.sheets), self.sheets.values()
        low = np.reshape([np.minimum(s.outer.low, s.parcels.low) for s in sheets], (-1, 2))
        high = np.reshape([np.maximum(s.outer.high, s.parcels.high) for s in sheets], (-1, 2))
        reaches = (low[:, None] <= high + reach).all(axis=2)
        for a, b in zip(*np.nonzero(np.triu(reaches & reaches.T, 1))):
            yield names[a], names[b]


def _stated_tolerance(solution: Solution) -> float:
    document = solution.document
    if not document.tolerance_in_pixels:
        return document.tolerance
    middle = document.table.source.mean(axis=0)
    metres = solution.metres(solution.transform.forward(middle))[:, None]
    slope = solution.transform.jacobian(middle) * metres
    return document.tolerance * abs(float(determinants(slope))) ** 0.5


def typical_error(solution: Solution, plane: Transform) -> float:
    """The median of its leave-one-out errors; NaN if it has too few points for any."""
    targets = plane.forward(solution.document.table.target)
    misses = lengths(plane.forward(solution.fitted.left_out()) - targets)
    return float(np.nanmedian(misses)) if np.isfinite(misses).any() else np.nan


def _placed(solution: Solution, outline: Outline, plane: Transform) -> PlacedSheet | None:
    if not outline.parcels:
        return None
    parcels = Border(outline.parcels, solution.transform, plane)
    limit = Border(outline.limit, solution.transform, plane) if outline.limit else None
    if not all(border.size > 0 for border in (parcels, limit or parcels)):  # NaN, off the map
        return None
    error = typical_error(solution, plane)
    return PlacedSheet(parcels, limit, error if error >= 0 else 2 * _LEAST_TOLERANCE * parcels.size)
