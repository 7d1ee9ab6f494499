"""A pair of positions, one on the source and one on the map, and a set of them from a file."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ..messages import Message
from .arrays import Array, finite_rows

XY = tuple[float, float]

STORED, SHOWN = "stored", "shown"
CONTROL, CHECK, OFF = "control", "check", "off"
ROLES = {CONTROL: Message("control"), CHECK: Message("check"), OFF: Message("off")}


def as_xy(values: Iterable[float]) -> XY:
    x, y = values
    # One and the same NaN, so that a point that lacks a coordinate is equal to its copy.
    return math.nan if x != x else float(x), math.nan if y != y else float(y)


@dataclass(frozen=True)
class Point:
    """A control point is fitted, a check point only measured, and one that is off is neither."""

    id: str
    source: XY
    #: One of the two may be NaN, as for a tick in the margin.
    target: XY
    role: str = CONTROL
    #: Standard deviation of each target coordinate, in the unit of the residuals.
    sigma: float | None = None
    #: From 0 to 1, for a point that was found in the image and not placed by the user.
    confidence: float | None = None
    #: Whether it was found by matching the scan to a reference.
    matched: bool = False
    #: Whether that match was not sure of its place, and the user said that it is right.
    confirmed: bool = False

    @property
    def is_whole(self) -> bool:
        """Whether its target has both coordinates."""
        return not math.isnan(self.target[0] + self.target[1])

    @property
    def is_sound(self) -> bool:
        """Whether its numbers can be fitted. Beyond this size, their squares overflow."""
        given = [value for value in self.target if not math.isnan(value)]
        return bool(given) and all(abs(value) < 1e100 for value in (*self.source, *given))

    def as_data(self) -> dict[str, Any]:
        """For JSON, which has no NaN."""
        return {**vars(self), "target": [None if math.isnan(v) else v for v in self.target]}


@dataclass(frozen=True)
class DatumShift:
    """One way from a CRS to another: a PROJ pipeline that takes and gives x before y."""

    source: str
    target: str
    pipeline: str
    name: str = ""
    #: Whether points came through it. If not, it is only kept for later conversions.
    was_used: bool = True


@dataclass(frozen=True)
class Reading:
    """How the numbers of a file became points, so that advice can name the flags to read it with."""

    #: The names of the axis fixes that each side went through; empty where nobody chose one.
    source_axes: str = ""
    target_axes: str = ""
    #: For targets that were written with a sign of their unit: that unit in degrees.
    angular_unit: float = 0.0
    #: Whether the targets' columns were named X and Y, and X was taken as east.
    x_as_east: bool = False
    #: For targets whose file names their unit of length: that unit in metres.
    linear_unit: float = 0.0


@dataclass(frozen=True)
class PointSet:
    """Points, their target CRS (or None), and whatever else their file held."""

    points: tuple[Point, ...] = ()
    crs: str | None = None
    #: The outline of the map on the scan, in source coordinates.
    mask: tuple[XY, ...] = ()
    #: The model that the file asks for.
    model: str | None = None
    notes: tuple[Message, ...] = ()
    #: The CRS of the sources, for identical points between two systems.
    source_crs: str | None = None
    #: Whether the source y counts upward from the bottom of the image, and not from its top.
    origin_at_bottom: bool = False
    #: The width and height of the image that the sources were measured on, if the file says.
    image_size: XY | None = None
    #: Whether the sources count pixels as the file stores them (`STORED`) or as it is `SHOWN`.
    pixels: str = ""
    #: Whether the user said so. If not, `pixels` only settles a doubt.
    pixels_are_certain: bool = False
    shifts: tuple[DatumShift, ...] = ()
    #: Whether the file's own program fits these degrees in the plane of Web Mercator.
    in_web_mercator: bool = False
    reading: Reading = field(default_factory=Reading)

    def __len__(self) -> int:
        return len(self.points)

    @cached_property
    def ids(self) -> list[str]:
        return [point.id for point in self.points]

    @cached_property
    def roles(self) -> list[str]:
        return [point.role for point in self.points]

    @cached_property
    def source(self) -> Array:
        return _read_only([point.source for point in self.points])

    @cached_property
    def target(self) -> Array:
        return _read_only([point.target for point in self.points])

    @cached_property
    def is_whole(self) -> Array:
        """The mask of the points whose targets have both coordinates."""
        return finite_rows(self.target)

    @property
    def middle(self) -> Array:
        """The median of the targets, along each axis by those that give it."""
        return np.ma.median(np.ma.masked_invalid(self.target), axis=0).filled(np.nan)

    def without_halves(self) -> PointSet:
        return replace(self, points=tuple(point for point in self.points if point.is_whole))

    def with_sources(self, source: Array) -> PointSet:
        moved = (replace(p, source=as_xy(xy)) for p, xy in zip(self.points, source.tolist()))
        return replace(self, points=tuple(moved))

    def with_targets(self, target: Array) -> PointSet:
        moved = (replace(p, target=as_xy(xy)) for p, xy in zip(self.points, target.tolist()))
        return replace(self, points=tuple(moved))

    def moved(self, move: Callable[[Array], Array]) -> PointSet:
        """With the sources and the mask counted in other pixels."""
        mask = tuple(map(as_xy, move(np.array(self.mask)).tolist())) if self.mask else ()
        return replace(self.with_sources(move(self.source)), mask=mask)

    def has_role(self, *roles: str) -> Array:
        return np.array([role in roles for role in self.roles], dtype=bool)


def _read_only(positions: list[XY]) -> Array:
    array = np.array(positions, dtype=np.float64).reshape(-1, 2)
    array.flags.writeable = False
    return array
