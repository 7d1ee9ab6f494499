"""Writes control points for other programs, and says what each format cannot hold."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from ..coordinates.crs import WGS84, ballpark_notes, is_geographic
from ..coordinates.numbers import exact
from ..errors import InputError
from ..files.atomic import PathLike, refuse_input, write_text
from ..geometry.points import CHECK, CONTROL, PointSet
from ..messages import Message, Remedy
from ..sources.points_on_scan import as_qgis_saves
from ..sources.scan import Scan
from .annotation import annotation_text
from .gdal_gcps import vrt_with_gcps
from .point_table import csv_text
from .qgis_points import qgis_points_text


@dataclass(frozen=True)
class Export:
    points: PointSet
    path: Path
    known_scan: Scan | None
    image: str | None

    @property
    def scan(self) -> Scan:
        if self.known_scan is None:
            raise InputError(
                "A {suffix} file refers to the scan, so the scan must be given too{remedy}.",
                remedy=Remedy("source"),
                suffix=self.path.suffix,
            )
        return self.known_scan

    @property
    def in_layer_units(self) -> PointSet:
        return as_qgis_saves(self.points, self.known_scan) if self.known_scan else self.points


@dataclass(frozen=True)
class Writer:
    label: Message
    text: Callable[[Export], str]
    #: The keys of `_losses` that the format keeps.
    keeps: tuple[str, ...]


def _links_text(export: Export) -> str:
    used = (p for p in export.in_layer_units.points if p.role == CONTROL)
    return "".join("\t".join(map(exact, p.source + p.target)) + "\n" for p in used)


WRITERS = {
    ".points": Writer(
        Message("QGIS points"), lambda e: qgis_points_text(e.in_layer_units), ("crs", "unused")
    ),
    ".csv": Writer(
        Message("CSV"),
        lambda e: csv_text(e.points),
        ("crs", "unused", "ids", "check", "sigma", "halves"),
    ),
    ".txt": Writer(Message("ArcGIS links"), _links_text, ()),
    ".vrt": Writer(
        Message("VRT with GCPs"), lambda e: vrt_with_gcps(e.points, e.scan, e.path), ("crs", "ids")
    ),
    ".json": Writer(
        Message("Georeference Annotation"),
        lambda e: annotation_text(e.points, e.scan, e.image),
        ("crs", "mask", "plane"),
    ),
}


def write_points(
    points: PointSet, path: PathLike, scan: Scan | None = None, image: str | None = None
) -> tuple[Message, ...]:
    """Write the format that the name's suffix stands for. Returns notes on what it cannot hold.

    A VRT and an annotation need the `scan`. `image` is its IIIF address, for an annotation.
    """
    suffix = Path(path).suffix.lower()
    if suffix not in WRITERS:
        raise InputError(
            "Points are written as {suffixes}, and {path} is none of them.",
            suffixes=tuple(WRITERS),
            path=str(path),
        )
    refuse_input(path, scan.path if scan else None)
    keeps, losses = WRITERS[suffix].keeps, _losses(points)
    if "halves" in losses and "halves" not in keeps:
        points = points.without_halves()
        if CONTROL not in points.roles:
            raise InputError(
                "This format does not hold points with one coordinate, and there are no others to "
                "fit. Write a .csv file."
            )
    write_text(path, WRITERS[suffix].text(Export(points, Path(path), scan, image)))
    lost = tuple(
        what
        for key, what in losses.items()
        if key not in keeps and (key != "check" or "unused" in keeps)
    )
    notes = [Message("This format does not hold: {lost}.", lost=lost)] if lost else []
    if suffix == ".json":
        notes.append(
            Message(
                "An annotation's targets are WGS 84, and its model is Allmaps' nearest to ours."
            )
        )
        notes += ballpark_notes(points.target, points.crs or "", WGS84, points.shifts)
    if suffix == ".json" and not image:
        notes.append(
            Message(
                "It names the scan's file, which Allmaps cannot show. To publish it, give the "
                "image's IIIF address{remedy}.",
                remedy=Remedy("image", "URL"),
            )
        )
    return tuple(notes)


def _losses(points: PointSet) -> dict[str, Message]:
    """What these points have that a format may lack."""
    halves = tuple(point.id for point in points.points if not point.is_whole)
    present = {
        "ids": (points.ids != [str(n) for n in range(1, len(points) + 1)], Message("ids")),
        "check": (CHECK in points.roles, Message("the check role (written as off)")),
        "unused": (set(points.roles) - {CONTROL}, Message("check points and points that are off")),
        "sigma": (any(point.sigma for point in points.points), Message("standard deviations")),
        "halves": (halves, Message("points with one coordinate ({points})", points=halves)),
        "crs": (points.crs, Message("the CRS")),
        "plane": (
            points.in_web_mercator and is_geographic(points.crs or ""),
            Message("that the points are to be fitted in Web Mercator"),
        ),
        "mask": (points.mask, Message("the mask")),
    }
    return {key: what for key, (has, what) in present.items() if has}
