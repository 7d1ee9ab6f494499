"""Everything that the user has decided about one sheet. An edit makes a new document."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ..coordinates.crs import convert, crs_title, same_crs
from ..coordinates.halves import with_halves_converted
from ..coordinates.units import to_unit_of
from ..errors import InputError
from ..geometry.arrays import Array, finite_rows
from ..geometry.points import (
    CHECK,
    CONTROL,
    OFF,
    ROLES,
    XY,
    DatumShift,
    Point,
    PointSet,
    Reading,
    as_xy,
)
from ..geometry.polygons import area, crosses_itself
from ..models.registry import DEFAULT_MODEL, model_named

RASTER, VECTOR = "raster", "vector"


@dataclass(frozen=True)
class Source:
    """The scan or drawing to be placed."""

    path: str
    kind: str = RASTER
    #: The layer shown of a vector file that has several.
    layer: str = ""
    #: The page of a TIFF or a PDF, counted from 1.
    page: int = 1
    #: The resolution at which a PDF is drawn; None leaves it to GDAL, as QGIS does. For another
    #: file, that at which it was scanned, if the user has said.
    dpi: float | None = None
    #: Whether source coordinates count on the picture as its EXIF orientation turns it.
    upright: bool = False
    #: The text encoding of a vector file, where the file does not state the right one.
    encoding: str = ""
    #: The CRS that a drawing is converted to as it is read, if the sources do not count in its own.
    crs: str = ""


@dataclass(frozen=True)
class Patch:
    corners: tuple[str, ...]
    enabled: bool = True


@dataclass(frozen=True)
class Tie:
    """A spot that neighbouring sheets show too. Ties of one id are one point on the ground."""

    id: str
    source: XY


@dataclass(frozen=True)
class SheetName:
    """The sheet of a series that the scan shows."""

    name: str
    series: str
    #: Its true edge, in target coordinates.
    outline: tuple[XY, ...]
    #: Whether the printed grid is that of a neighbouring sheet.
    has_other_grid: bool = False


@dataclass(frozen=True)
class Guess:
    """A place that matching has found and is not sure of, as pairs spread over the sheet."""

    source: tuple[XY, ...]
    target: tuple[XY, ...]
    crs: str
    #: Its lead over the best other place, in units of chance.
    standing: float | None = None


@dataclass(frozen=True)
class OutputSettings:
    path: str = ""
    resampling: str = "bilinear"
    #: Pixel size in the output's units; None keeps the scan's own.
    resolution: float | None = None
    extent: tuple[float, float, float, float] | None = None
    compress: str = "deflate"
    format: str = "geotiff"
    #: For vectors: how far a transformed segment may stray from the true curve, in the output's units.
    densify: float | None = None
    overviews: bool = True
    #: The CRS to write in; empty for that of the fit.
    crs: str = ""

    def in_crs(self, crs: str) -> OutputSettings:
        """Without the sizes that were given in another CRS's units."""
        if same_crs(crs, self.crs):
            return self
        return replace(self, crs=crs, resolution=None, extent=None, densify=None)


@dataclass(frozen=True)
class Document:
    source: Source | None = None
    crs: str = ""
    points: tuple[Point, ...] = ()
    model: str = DEFAULT_MODEL
    options: Mapping[str, Any] = field(default_factory=dict)
    patches: tuple[Patch, ...] = ()
    seam: str = "blend"
    mask: tuple[XY, ...] = ()
    ties: tuple[Tie, ...] = ()
    #: The residual that is still acceptable, in source pixels or else in target units.
    tolerance: float = 1.0
    tolerance_in_pixels: bool = True
    output: OutputSettings = field(default_factory=OutputSettings)
    #: The datum transformations that the work was done with, and that every conversion then takes.
    shifts: tuple[DatumShift, ...] = ()
    sheet: SheetName | None = None
    #: The denominator of the map's scale.
    scale: float | None = None
    #: Whether the user has chosen `tolerance`. Any other value than the default says so too.
    tolerance_is_set: bool = False
    #: The scan's other maps, such as insets, each without a source; and this one's place among them all.
    other_maps: tuple[Document, ...] = ()
    map_index: int = 0
    #: Whether targets in degrees are fitted in the plane of Web Mercator, as Allmaps fits them.
    in_web_mercator: bool = False
    #: From which the margin counts its longitudes: a name or an angle. Empty for that of the CRS.
    meridian: str = ""
    #: Whether it has just come from a release in which `auto` found no projection. It is not saved.
    keeps_old_default: bool = field(default=False, compare=False)
    #: Of the file that the points have just come from. It is not saved.
    reading: Reading = field(default_factory=Reading, compare=False)
    #: They wait for the user's yes or no, the best first. A new point ends the question.
    guesses: tuple[Guess, ...] = ()

    @property
    def has_tolerance(self) -> bool:
        return self.tolerance_is_set or (self.tolerance, self.tolerance_in_pixels) != (1.0, True)

    @cached_property
    def table(self) -> PointSet:
        """The points as arrays."""
        return PointSet(
            self.points,
            self.crs or None,
            self.mask,
            self.model,
            shifts=self.shifts,
            in_web_mercator=self.in_web_mercator,
        )

    @property
    def source_path(self) -> str:
        return self.source.path if self.source else ""

    @property
    def is_vector(self) -> bool:
        return self.source is not None and self.source.kind == VECTOR

    @cached_property
    def counts_pixels(self) -> bool:
        """Whether the sources are a scan's pixels. Without a source, their values tell."""
        if self.source is not None:
            return not self.is_vector and bool(self.points)
        flipped = self.table.source * (1, -1)
        return bool(self.points) and bool(((flipped > -100) & (flipped < 2e5)).all())

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {point.id: row for row, point in enumerate(self.points)}

    def __contains__(self, point_id: str) -> bool:
        return point_id in self._rows

    def rows_of(self, ids: Iterable[str]) -> list[int]:
        ids = tuple(ids)
        missing = tuple(name for name in ids if name not in self._rows)
        if missing:
            raise InputError("There is no point with the id {points}.", points=missing)
        return [self._rows[name] for name in ids]

    def point(self, point_id: str) -> Point:
        return self.points[self.rows_of([point_id])[0]]

    def next_id(self) -> str:
        numbers = [int(name) for name in self._rows if name.isdecimal() and len(name) < 16]
        return str(max(numbers, default=0) + 1)

    def adding(self, points: Iterable[Point]) -> Document:
        """With more points. One whose id is empty or taken gets the next free number."""
        taken, number, added = set(self._rows), int(self.next_id()), []
        for point in points:
            while not point.id or point.id in taken:
                point, number = replace(point, id=str(number)), number + 1
            taken.add(point.id)
            added.append(checked_point(point))
        return replace(self, points=(*self.points, *added), guesses=())

    def changing(self, point_id: str, **changes: Any) -> Document:
        """With one point changed. Patches follow a new id."""
        (row,) = self.rows_of([point_id])
        if "source" in changes or "target" in changes:  # A point that the user has moved is theirs.
            changes = {"matched": False, "confirmed": False, "confidence": None, **changes}
        point = checked_point(replace(self.points[row], **changes))
        if point.id != point_id and point.id in self:
            raise InputError("There is a point {points} already.", points=(point.id,))
        patches = tuple(
            replace(patch, corners=tuple(point.id if c == point_id else c for c in patch.corners))
            for patch in self.patches
        )
        points = (*self.points[:row], point, *self.points[row + 1 :])
        return replace(self, points=points, patches=patches)

    def moving(self, point_id: str, end: str, position: Array) -> Document:
        """With a point's "source" or "target" there. A coordinate that it lacks stays lacking."""
        lacking = np.isnan(getattr(self.point(point_id), end))
        return self.changing(point_id, **{end: as_xy(np.where(lacking, np.nan, position))})

    def with_role(self, ids: Iterable[str], role: str) -> Document:
        chosen = set(ids)
        points = (
            checked_point(replace(p, role=role)) if p.id in chosen else p for p in self.points
        )
        return replace(self, points=tuple(points))

    @property
    def matched_ids(self) -> tuple[str, ...]:
        return tuple(point.id for point in self.points if point.matched)

    @property
    def is_confirmed(self) -> bool:
        """Whether it lies where it does because the user said yes to a guess."""
        return any(point.confirmed for point in self.points)

    def patches_at(self, ids: Iterable[str]) -> tuple[Patch, ...]:
        chosen = set(ids)
        return tuple(patch for patch in self.patches if chosen.intersection(patch.corners))

    def removing(self, ids: Iterable[str]) -> Document:
        """Without these points, and without the patches of which they are corners."""
        gone = set(ids)
        lost = self.patches_at(gone)
        return replace(
            self,
            points=tuple(point for point in self.points if point.id not in gone),
            patches=tuple(patch for patch in self.patches if patch not in lost),
        )

    def using(self, ids: Iterable[str]) -> Document:
        """With these as the control points; the others become check points unless they are off."""
        chosen = set(self.rows_of(ids))
        points = (
            replace(p, role=CONTROL if row in chosen else OFF if p.role == OFF else CHECK)
            for row, p in enumerate(self.points)
        )
        return replace(self, points=tuple(points))

    def with_points_of(self, loaded: PointSet) -> Document:
        """With a file's points in place of ours. Patches go, as ids now mean other points."""
        return replace(
            self,
            points=loaded.points,
            mask=loaded.mask or self.mask,
            patches=(),
            guesses=(),
            in_web_mercator=loaded.in_web_mercator,
            reading=loaded.reading,
        ).labelled(loaded.crs or self.crs)

    def labelled(self, crs: str) -> Document:
        """With the same targets said to be in `crs`. Those whose unit is named take the CRS's."""
        factor, reading, _ = to_unit_of(crs, self.reading)
        converted = self if factor == 1 else self.with_targets(self.table.target * factor)
        return replace(converted, crs=crs, reading=reading)

    def with_model(self, name: str, options: Mapping[str, Any] | None = None) -> Document:
        settings = model_named(name).settings(options or {})
        return replace(self, model=name, options={key: settings[key] for key in options or {}})

    def with_patch(self, corners: Iterable[str]) -> Document:
        patch = Patch(tuple(corners))
        self.rows_of(patch.corners)
        return replace(self, patches=(*self.patches, patch))

    def with_mask(self, vertices: Array) -> Document:
        if len(vertices) < 3 or crosses_itself(vertices) or not area(vertices):
            raise InputError("A mask needs at least three corners, and its sides must not cross.")
        return replace(self, mask=tuple(map(as_xy, vertices)))

    def with_output(self, path: str, **changes: Any) -> Document:
        """Writing to `path`. A setting that is None stays as it is."""
        given = {name: value for name, value in changes.items() if value is not None}
        output = self.output.in_crs(given.get("crs", self.output.crs))
        return replace(self, output=replace(output, path=os.path.abspath(path), **given))

    def with_targets(self, targets: Array) -> Document:
        return replace(self, points=self.table.with_targets(targets).points)

    def with_sources_moved(self, move: Callable[[Array], Array]) -> Document:
        """With everything that is measured on the source counted in other pixels."""
        table = self.table.moved(move)
        ties = (replace(tie, source=as_xy(move(np.array([tie.source]))[0])) for tie in self.ties)
        others = tuple(other.with_sources_moved(move) for other in self.other_maps)
        return replace(
            self,
            points=table.points,
            mask=table.mask,
            ties=tuple(ties),
            other_maps=others,
            guesses=(),
        )

    def with_shift(self, shift: DatumShift) -> Document:
        """With `shift` in place of any other between the same two CRSs."""
        if shift in self.shifts or replace(shift, was_used=True) in self.shifts:
            return self
        ends = {shift.source, shift.target}
        others = (each for each in self.shifts if {each.source, each.target} != ends)
        return replace(self, shifts=(*others, shift))

    def in_crs(self, crs: str) -> Document:
        """Its points are converted if they are known to be in another. An empty `crs` keeps its own."""
        if self.points and self.crs and crs and not same_crs(self.crs, crs):
            return self.converted_to(crs)
        return replace(self, crs=crs or self.crs)

    def converted_to(self, crs: str, targets: Array | None = None) -> Document:
        """In another CRS, with each target at the same place on the ground.

        `targets` are the converted ones, if the caller has its own way to convert them.
        """
        if targets is None:
            targets = convert(self.table.target, self.crs, crs, self.shifts)
        lost = np.array(self.table.ids, object)[~finite_rows(targets) & self.table.is_whole]
        if len(lost):
            raise InputError(
                "Points {points} have no place in {crs}.", points=tuple(lost), crs=crs_title(crs)
            )
        targets = with_halves_converted(targets, self.table, self.crs, crs)
        output = (
            self.output if self.output.crs else replace(self.output, resolution=None, extent=None)
        )
        sheet = self.sheet
        if sheet:
            outline = convert(np.array(sheet.outline), self.crs, crs, self.shifts)
            sheet = (
                replace(sheet, outline=tuple(map(as_xy, outline)))
                if np.isfinite(outline).all()
                else None
            )
        reading = replace(self.reading, angular_unit=0.0, linear_unit=0.0, x_as_east=False)
        return replace(
            self.with_targets(targets), crs=crs, output=output, sheet=sheet, reading=reading
        )


def checked_point(point: Point) -> Point:
    names = (point.id,)
    if not point.id.strip():
        raise InputError("A point needs an id.")
    if point.role not in ROLES:
        raise InputError(
            "Point {points} has the role “{role}”. The roles are {roles}.",
            points=names,
            role=point.role,
            roles=tuple(ROLES),
        )
    if not point.is_sound:
        raise InputError(
            "Points {points} have a coordinate that is not a finite number.", points=names
        )
    if point.sigma is not None and not 1e-100 < point.sigma < 1e100:
        raise InputError("The standard deviation of point {points} must be above 0.", points=names)
    return point if point.is_whole else replace(point, target=as_xy(point.target))
