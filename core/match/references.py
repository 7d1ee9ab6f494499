"""What a scan is matched to: anything that can draw itself in the target CRS."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from ..coordinates.crs import angular_unit_of, convert, crs_of_layer, is_on_earth, short_form
from ..errors import FormatError, InputError
from ..files.gdal_access import bounded_cache, guarded, ogr
from ..files.text import unreadable
from ..geometry.arrays import Array, box_corners, densified, finite_rows, lattice, lengths
from ..geometry.points import DatumShift
from ..geometry.wkb import POINT, Geometries
from ..messages import Remedy
from ..progress import Progress, part, silent
from ..sources.recognising import source_of
from ..sources.scan import Scan, raster_layers
from ..sources.vector_file import layers_of, open_vector
from ..work.document import RASTER
from .pictures import Box, Picture, picture_of

#: A layer of the whole world may reach this factor past 180°, by rounding.
_ROUNDED = 1.000001
#: So many pixels around a picture of a raster are blended into it.
_BLENDED = 2


class Reference(ABC):
    #: Its own CRS, if it has just one.
    crs = ""

    @abstractmethod
    def picture(self, box: Box, crs: str, size: tuple[int, int], progress: Progress) -> Picture:
        """It is asked for twice: for the area to be searched, and for the sheet once that is found."""

    def marks(self, box: Box, crs: str, progress: Progress) -> Array:
        """The surveyed points in `box`."""
        return np.empty((0, 2))

    def lines(self, box: Box, crs: str, progress: Progress) -> tuple[Array, Array]:
        """The vertices of its vectors in and around `box`, and the mask of those that lead on."""
        return np.empty((0, 2)), np.empty(0, dtype=bool)

    def extent(self, crs: str) -> Box | None:
        return None


def open_reference(path: str, layer: str = "", shifts: tuple[DatumShift, ...] = ()) -> Reference:
    rasters = raster_layers(os.path.abspath(path))
    if layer in rasters:
        return RasterReference(Scan.of_layer(os.path.abspath(path), rasters[layer]), shifts)
    try:
        source = source_of(path, layer)
    except FormatError as error:
        if len(rasters) < 2 - bool(layer):
            raise
        raise InputError(
            "{reason} Its rasters are {names}; choose one{remedy}.",
            reason=error.message,
            names=tuple(rasters),
            remedy=Remedy("layer", "NAME"),
        ) from error
    if source.kind == RASTER:
        return RasterReference(Scan.of(source), shifts)
    return VectorReference(source.path, layer, shifts)


def box_around(xy: Array, margin: float = 0.0) -> Box | None:
    known = xy[finite_rows(xy)]
    if not len(known):
        return None
    room = margin * np.ptp(known, axis=0).max()
    (west, south), (east, north) = (
        (known.min(axis=0) - room).tolist(),
        (known.max(axis=0) + room).tolist(),
    )
    return west, south, east, north


def _converted(xy: Array, source: str, target: str, shifts: tuple[DatumShift, ...]) -> Array:
    """A file that states no CRS, or a local one, is taken to be in the target's."""
    are_known = all(crs and is_on_earth(crs) for crs in (source, target))
    return convert(xy, source, target, shifts) if are_known else xy


def _full_turn(crs: str) -> float:
    """360° in the units of a geographic CRS; 0 for any other."""
    unit = angular_unit_of(crs)
    return 360 / unit if unit else 0.0


def _unbroken(xy: Array, crs: str, middle: float | None = None) -> Array:
    """With longitudes that run on across 180°: around `middle`, or else over the shorter way."""
    turn, x = _full_turn(crs), xy[finite_rows(xy), 0]
    if not (turn and len(x)):
        return xy
    if middle is None:
        if not np.ptp(x % turn) < np.ptp(x) / 2:
            return xy
        middle = turn / 2
    return xy - np.round((xy[:, :1] - middle) / turn) * (turn, 0)


class RasterReference(Reference):
    def __init__(self, scan: Scan, shifts: tuple[DatumShift, ...] = ()) -> None:
        if scan.georeference is None:
            raise InputError(
                "{path} has no georeference, so it cannot be the reference.", path=scan.path
            )
        self._scan, self._place, self._shifts = scan, scan.georeference, shifts
        self.crs = short_form(scan.crs)

    def extent(self, crs: str) -> Box | None:
        outline = self._place.forward(densified(self._scan.corners, 16))
        return box_around(_unbroken(_converted(outline, self.crs, crs, self._shifts), crs))

    def picture(self, box: Box, crs: str, size: tuple[int, int], progress: Progress) -> Picture:
        """A raster in degrees may count longitude in any way, and may show at both sides of the box."""
        grid = Picture.of_box(np.zeros((1, *size[::-1]), np.uint8), box)
        middle = _converted(np.reshape(box, (2, 2)).mean(axis=0)[None], crs, self.crs, self._shifts)
        planes, shown = grid.planes, np.zeros(size[::-1], bool)
        low, high = self._scan.corners.min(axis=0), self._scan.corners.max(axis=0)

        def on_scan(xy: Array, turn: float) -> Array:
            own = _unbroken(_converted(xy, crs, self.crs, self._shifts), self.crs, middle[0, 0])
            return self._place.inverse(own + np.array([turn, 0]))

        def under(turn: float, pixels: Array) -> Array:
            return on_scan(grid.positions(pixels), turn)

        for turn in _turns(self.crs):
            needed = box_around(on_scan(lattice(box[:2], box[2:], 17), turn), 0.01)
            if needed and (low < needed[2:]).all() and (high > needed[:2]).all():
                wider = box_corners(*np.add(needed, np.repeat((-_BLENDED, _BLENDED), 2)))
                own = picture_of(self._scan, wider, 2 * max(size), progress, False)
                seen, valid = own.seen_through(partial(under, turn), *size)
                planes, shown = np.where(valid, seen, planes), shown | valid
        return Picture.of_box(planes, box, shown)


class VectorReference(Reference):
    def __init__(self, path: str, layer: str = "", shifts: tuple[DatumShift, ...] = ()) -> None:
        self._path, self._layer, self._shifts = path, layer, shifts
        dataset = open_vector(path)
        self.crs = next(filter(None, map(crs_of_layer, layers_of(dataset, path, layer))), "")
        #: The box and the CRS that were read last, and the lines and points that were found.
        self._read: tuple[Box, str, list[tuple[Array, Array]], Array] | None = None

    def extent(self, crs: str) -> Box | None:
        dataset, outlines = open_vector(self._path), [np.empty((0, 2))]
        for layer in layers_of(dataset, self._path, self._layer):
            with guarded(None):
                found = layer.GetExtent(can_return_null=True)
                if found:
                    outline = lattice(found[::2], found[1::2], 9)
                    outlines.append(_converted(outline, crs_of_layer(layer), crs, self._shifts))
        return box_around(_unbroken(np.vstack(outlines), crs))

    def picture(self, box: Box, crs: str, size: tuple[int, int], progress: Progress) -> Picture:
        lines, _ = self.contents(box, crs, part(progress, 0, 0.7))
        picture = Picture.of_box(np.zeros((1, *size[::-1]), np.uint8), box)
        ink = np.zeros(size[0] * size[1], np.float32)
        for number, (xy, leads) in enumerate(lines):
            progress(0.7 + 0.3 * number / len(lines))
            for turn in _turns(crs):
                pixels = (xy + (turn, 0) - picture.corner) / picture.pixel - 0.5
                draw_lines(pixels[:-1][leads[:-1]], pixels[1:][leads[:-1]], size, ink)
        picture.planes[0] = 255 * np.exp(-ink).reshape(size[::-1])
        return picture

    def marks(self, box: Box, crs: str, progress: Progress) -> Array:
        points = _unbroken(self.contents(box, crs, progress)[1], crs, (box[0] + box[2]) / 2)
        return points[((points >= box[:2]) & (points <= box[2:])).all(axis=1)]

    def lines(self, box: Box, crs: str, progress: Progress) -> tuple[Array, Array]:
        runs = [super().lines(box, crs, progress), *self.contents(box, crs, progress)[0]]
        return np.vstack([xy for xy, _ in runs]), np.concatenate([leads for _, leads in runs])

    def contents(
        self, box: Box, crs: str, progress: Progress = silent
    ) -> tuple[list[tuple[Array, Array]], Array]:
        """In and around `box`: runs of vertices with the mask of those that lead on, and the points."""
        if self._read and self._read[1] == crs:
            known = self._read[0]
            if (
                min(np.subtract(box[:2], known[:2]).min(), np.subtract(known[2:], box[2:]).min())
                >= 0
            ):
                return self._read[2:]
        self._read = None
        dataset, lines, points = open_vector(self._path), [], [np.empty((0, 2))]
        wide = box_around(lattice(box[:2], box[2:], 2), 0.3) or box
        for layer in layers_of(dataset, self._path, self._layer):
            if layer.GetGeomType() == ogr.wkbNone:  # Such as a table of styles.
                continue
            own = crs_of_layer(layer)
            around = _converted(lattice(wide[:2], wide[2:], 17), crs, own, self._shifts)
            near = box_around(_unbroken(around, own))
            with guarded(partial(unreadable, self._path)), bounded_cache():
                if near and _counts_alike(layer, near, own or crs):
                    layer.SetSpatialFilterRect(*near)
                for shapes in _batches(layer, progress):
                    xy = _converted(shapes.xy, own, crs, self._shifts)
                    is_point = np.repeat(shapes.runs[:, 4] == POINT, shapes.counts)
                    points.append(xy[is_point & finite_rows(xy)])
                    lines.append((xy, shapes.edge_starts()))
        self._read = wide, crs, lines, np.unique(np.vstack(points), axis=0)
        return self._read[2:]


def _turns(crs: str) -> list[float]:
    """What may have to be added to an x, to bring it to where it is looked for."""
    turn = _full_turn(crs)
    return [0, turn, -turn] if turn else [0]


def _counts_alike(layer: Any, near: Box, crs: str) -> bool:
    """Whether a filter on its own coordinates finds all that lies in `near`."""
    half = _full_turn(crs) / 2
    if not half:
        return True
    own = layer.GetExtent(can_return_null=True) or (0, 0)
    return max(abs(x) for x in (*near[::2], *own[:2])) <= half * _ROUNDED


def _batches(layer: Any, progress: Progress) -> Iterator[Geometries]:
    layer.SetIgnoredFields([field.GetName() for field in layer.schema])
    features, done = iter(layer.GetNextFeature, None), 0
    while batch := list(islice(features, 20_000)):
        done += len(batch)
        progress(done / (done + 200_000))
        shapes = (shape for feature in batch if (shape := feature.GetGeometryRef()) is not None)
        linear = (s.GetLinearGeometry() if s.HasCurveGeometry() else s for s in shapes)
        yield Geometries.parse([bytes(shape.ExportToIsoWkb(1)) for shape in linear])


def draw_lines(start: Array, end: Array, size: tuple[int, int], ink: Array) -> None:
    """Add to each pixel the length of line that passes through it."""
    limits = np.subtract(size, 1.001)
    seen = ((np.maximum(start, end) >= 0) & (np.minimum(start, end) <= limits)).all(axis=1)
    start, side = start[seen], (end - start)[seen]
    with np.errstate(all="ignore"):
        entry, leaving = np.sort([-start / side, (limits - start) / side], axis=0)
    first = np.nan_to_num(entry, nan=0).max(axis=1, initial=0).clip(0, 1)
    last = np.nan_to_num(leaving, nan=1).min(axis=1, initial=1).clip(first)
    start, side = start + first[:, None] * side, (last - first)[:, None] * side
    pieces = np.ceil(lengths(side)).astype(np.intp).clip(1)
    for rows in np.array_split(np.arange(len(side)), 1 + int(pieces.sum()) // 1_000_000):
        own = np.repeat(rows, pieces[rows])
        step = np.arange(len(own)) - np.repeat(np.cumsum(pieces[rows]) - pieces[rows], pieces[rows])
        x, y = (start[own] + ((step + 0.5) / pieces[own])[:, None] * side[own]).clip(0, limits).T
        index, weight = (
            y.astype(np.intp) * size[0] + x.astype(np.intp),
            (lengths(side) / pieces)[own],
        )
        x, y, low = x % 1, y % 1, index.min(initial=len(ink))
        offsets = np.concatenate([index + offset - low for offset in (0, 1, size[0], size[0] + 1)])
        shares = np.concatenate([weight * a * b for b in (1 - y, y) for a in (1 - x, x)])
        added = np.bincount(offsets, shares)
        ink[low : low + len(added)] += added
