"""Resamples one tile of the output."""

from __future__ import annotations

import math
import threading

import numpy as np
from scipy.ndimage import map_coordinates
from scipy.spatial import cKDTree

from ..geometry.arrays import Array, finite_rows, lattice, lengths, solve_each
from ..geometry.polygons import contains, meets_box
from ..models.solving.transform import Transform
from ..sources.conversions import opaque_value
from ..sources.scan import Scan
from ..sources.strips import Strips, has_opacity, premultiplied
from .kernels import MARGIN, prefiltered, reach, sampler
from .mesh import COARSEST, Mesh, within
from .output_pixels import OutputGrid

TILE = 1024
#: Inverting a map costs most for each call, so this many pixels square share one.
_GROUP = 3 * TILE
#: A cell is accepted when its own interpolation errs by less than this, in source pixels, and is
#: then used at half its size. That quarters the error of a smooth map, but not that at a kink.
_SMOOTH_TOLERANCE, _TOLERANCE = 0.09, 0.03
#: After a Newton step this short, in source pixels, what remains is far below the tolerance.
_SETTLED = 0.1
#: After a step this short, in source pixels, even a slope that is a fifth off leaves only 0.01.
_CLOSE = 0.05
#: The full inverse is taken at one in so many of the coarsest nodes, each way.
_SPARSE = 4
_FLIP = np.array([1.0, -1.0])

#: Column, row, width and height in the output.
Tile = tuple[int, int, int, int]


def details_of(transform: Transform, spacing: float) -> tuple[Array, Array]:
    """Target positions where the map may do something small, and its size there in source units.

    They run `spacing` apart along both sides of each crease, at size 0, and surround crowded knots.
    """
    points = [np.empty((0, 2))]
    for start, end in transform.creases:
        along = np.linspace(start, end, min(2 + int(lengths(end - start) / spacing), 100_000))
        aside = (end - start)[::-1] * _FLIP * 1e-6
        points += [along + aside, along - aside]
    sizes, knots = [np.zeros(sum(map(len, points)))], transform.knots
    if len(knots) > 1:
        apart = cKDTree(knots).query(knots, [2])[0]
        crowded = apart[:, 0] < COARSEST * spacing
        for offset in ((0, 0), (1, 1), (1, -1), (-1, 1), (-1, -1)):
            points.append(knots[crowded] + apart[crowded] * offset)
            sizes.append(apart[crowded, 0] / 2)
    return transform.forward(np.vstack(points)), np.concatenate(sizes)


class TileResampler:
    """Positions here are (column, row) on the scan, from its top-left corner."""

    def __init__(
        self,
        scan: Scan,
        transform: Transform,
        grid: OutputGrid,
        resampling: str,
        mask: Array | None,
    ) -> None:
        self._scan, self._transform, self._grid = scan, transform, grid
        self._resampling = resampling
        self._groups: dict[tuple[int, int], Array] = {}
        self._locks: dict[tuple[int, int], threading.Lock] = {}
        self._mask = None if mask is None else mask * _FLIP
        self._size = np.array([scan.width, scan.height], dtype=float)
        self._box = [np.zeros(2), self._size]
        if self._mask is not None:
            self._box = [
                self._mask.min(axis=0).clip(0),
                np.minimum(self._mask.max(axis=0), self._size),
            ]
        self._scales = self._typical_scales()
        shrink = 1 if resampling == "nearest" else max(1, int(self._scales.min() / 2))
        self._shrink = min(shrink, scan.width, scan.height)
        self._strips = Strips(scan, self._shrink)
        positions, sizes = details_of(transform, float(self._scales.min()))
        self._details = np.column_stack(
            [
                grid.pixels(positions),
                np.where(sizes > 0, np.maximum(2.5, sizes / self._scales.max()), 2),
            ]
        )

    def _lookup(self, pixels: Array) -> Array:
        return self._transform.inverse(self._grid.centres(pixels)) * _FLIP

    def _group_of(self, left: int, top: int) -> tuple[Array, Array]:
        """The corner of the tile's group, and the source positions of that group's coarsest nodes."""
        x, y = left - left % _GROUP, top - top % _GROUP
        with self._locks.setdefault((x, y), threading.Lock()):
            if (x, y) not in self._groups:
                sizes = np.minimum(_GROUP, (self._grid.height - y, self._grid.width - x))
                shape = -(-sizes // COARSEST) + 1
                self._groups[x, y] = self._nodes(np.array([x, y]), *shape.tolist())
        return np.array([x, y]), self._groups[x, y]

    def _nodes(self, corner: Array, rows: int, columns: int) -> Array:
        """Shape (rows, columns, 2). On a smooth map, a few of them give good guesses for the rest."""
        cells = np.indices((rows, columns)).reshape(2, -1)
        pixels = cells[::-1].T * float(COARSEST) + corner
        if not self._transform.is_smooth:
            return self._lookup(pixels).reshape(rows, columns, 2)
        shape = (rows - 1) // _SPARSE + 2, (columns - 1) // _SPARSE + 2
        sparse = np.indices(shape)[::-1].reshape(2, -1).T * float(_SPARSE * COARSEST) + corner
        known = self._lookup(sparse).T.reshape(2, *shape)
        guesses = np.column_stack(
            [map_coordinates(each, cells / _SPARSE, order=1) for each in known]
        )
        return self._corrected(pixels, guesses).reshape(rows, columns, 2)

    def _on_lattice(self, pixels: Array, left: int, top: int) -> Array:
        """`_lookup` for a tile's pixels. Its coarsest nodes come from those of its whole group."""
        if (pixels % COARSEST).any():
            return self._lookup(pixels + (left, top))
        corner, nodes = self._group_of(left, top)
        columns, rows = ((pixels + (left, top) - corner) // COARSEST).astype(int).T
        return nodes[rows, columns]

    def _nudged(self, pixels: Array, guesses: Array, left: int, top: int) -> Array:
        """`_corrected` for a tile's pixels. Most guesses are so close that the lattice's slope will do."""
        pixels = pixels + (left, top)
        if not self._transform.is_smooth:
            return self._corrected(pixels, guesses)
        corner, nodes = self._group_of(left, top)
        cells = ((pixels - corner) // COARSEST).astype(int)
        columns, rows = np.minimum(cells, np.array(nodes.shape[1::-1]) - 2).T
        here = nodes[rows, columns]
        gap = (pixels - self._grid.pixels(self._transform.forward(guesses * _FLIP))) / COARSEST
        steps = gap[:, :1] * (nodes[rows, columns + 1] - here)
        steps += gap[:, 1:] * (nodes[rows + 1, columns] - here)
        found, far = guesses + steps, ~(lengths(steps) < _CLOSE)
        if far.any():
            found[far] = self._corrected(pixels[far], guesses[far])
        return found

    def _corrected(self, pixels: Array, guesses: Array) -> Array:
        """Newton's method from close guesses: one step, where the full inverse takes four."""
        targets, found = self._grid.centres(pixels), guesses * _FLIP
        rows = np.flatnonzero(finite_rows(found))
        settled = np.zeros(len(found), dtype=bool)
        for _ in range(2):
            if len(rows):
                with np.errstate(all="ignore"):
                    values, jacobians = self._transform.linearise(found[rows])
                    steps = solve_each(jacobians, targets[rows] - values)
                found[rows] += steps
                settled[rows] = lengths(steps) < _SETTLED
                rows = rows[~settled[rows] & (lengths(steps) < 5)]
        if not settled.all():
            found[~settled] = self._transform.inverse(targets[~settled])
        return found * _FLIP

    def _typical_scales(self) -> Array:
        """How many source pixels, along x and along y, one output pixel spans."""
        jacobians = self._transform.jacobian(lattice(self._box[0], self._box[1], 9) * _FLIP)
        jacobians = jacobians[np.abs(np.linalg.det(np.nan_to_num(jacobians))) > 0]
        if not len(jacobians):
            return np.ones(2)
        return np.median(lengths(np.linalg.inv(jacobians) * self._grid.pixel), axis=0)

    def tiles(self) -> list[Tile]:
        """Every tile, in the order of the source rows that it needs."""
        grid = self._grid
        tiles = [
            (left, top, min(TILE, grid.width - left), min(TILE, grid.height - top))
            for top in range(0, grid.height, TILE)
            for left in range(0, grid.width, TILE)
        ]
        rows = self._lookup(np.array(tiles, dtype=float)[:, :2] + TILE / 2)[:, 1]
        return [tiles[index] for index in np.argsort(np.nan_to_num(rows), kind="stable")]

    def resample(self, tile: Tile) -> Array | None:
        """A plane for each band, and last the opacity; None if all is empty."""
        left, top, width, height = tile
        details = self._details - (left, top, 0)
        details = details[((details[:, :2] > -2) & (details[:, :2] < TILE + 2)).all(axis=1)]
        mesh = Mesh(
            lambda pixels: self._on_lattice(pixels, left, top),
            width,
            height,
            _SMOOTH_TOLERANCE if self._transform.is_smooth else _TOLERANCE,
            self._box,
            details,
            # Where a hard seam overlaps, a guess could lead to the other side's answer.
            correct=None
            if (details[:, 2] == 2).any()
            else lambda pixels, guesses: self._nudged(pixels, guesses, left, top),
        )
        low, high = mesh.bounds()
        if not ((high >= self._box[0]) & (low <= self._box[1])).all():
            return None
        masked = self._mask is not None and meets_box(self._mask, low, high)
        if self._mask is not None and not masked and not contains(self._mask, low[:1], low[1:])[0]:
            return None
        whole = bool(not masked and (low >= 0).all() and (high < self._size).all())
        whole = whole and not np.isnan(mesh.nodes).any()
        low, high = np.maximum(low, self._box[0]), np.minimum(high, self._box[1])

        scan, shrink = self._scan, self._shrink
        scales = self._local_scales(mesh) / shrink
        margin = np.array([MARGIN + reach(self._resampling, scale) for scale in scales])
        start = np.floor(low / shrink).astype(int) - margin
        image = self._strips.window(*start, *(np.floor(high / shrink).astype(int) + margin + 1))
        origin = (start + 0.5) * shrink

        planes = np.empty((len(scan.bands) + 1, height, width), scan.dtype)
        values, opacity = planes[:-1], planes[-1]
        opacity[:] = opaque_value(scan)
        paint = _Painter(scan, image, self._resampling, scales, averaged=shrink > 1)
        # Work on bands of rows that are small enough to stay in the processor's cache.
        band = COARSEST * (2 if self._resampling == "nearest" else 1)
        for rows in (slice(row, row + band) for row in range(0, height, band)):
            positions = mesh.positions(origin, 1 / shrink, rows)
            inside = None if whole else self._inside(positions, origin, masked)
            partly = inside is not None and not inside.all()
            if inside is not None and partly:
                # Outside pixels are sampled too, at any valid place, and then made transparent.
                np.copyto(positions, MARGIN, where=~inside)
            paint(positions, values[:, rows], opacity[rows])
            if partly:
                opacity[rows] *= inside
        return planes

    def _local_scales(self, mesh: Mesh) -> Array:
        if self._resampling == "nearest":
            return np.ones(2)
        every = COARSEST // mesh.step
        nodes = mesh.nodes[:, ::every, ::every]
        spans = np.hypot(np.diff(nodes, axis=2)[:, :-1], np.diff(nodes, axis=1)[:, :, :-1])
        spans = spans.reshape(2, -1).T / COARSEST
        spans = spans[finite_rows(spans)]
        return (
            np.minimum(np.median(spans, axis=0), 8 * self._scales) if len(spans) else self._scales
        )

    def _inside(self, positions: Array, origin: Array, masked: bool) -> Array:
        inside = within(positions, (np.array(self._box) - origin) / self._shrink)
        if masked and self._mask is not None:
            inside &= contains((self._mask - origin) / self._shrink, *positions)
        return inside


class _Painter:
    """Samples a window of the scan, so that transparent pixels lend no colour to their neighbours."""

    def __init__(
        self, scan: Scan, image: Array, resampling: str, scales: Array, averaged: bool
    ) -> None:
        self._opaque = opaque_value(scan)
        self._coverage = None
        self._blends = False
        self._soft = bool(scan.alpha)
        if has_opacity(scan) and (image[-1] >= (1 if averaged else self._opaque)).all():
            image = image[:-1]
        elif has_opacity(scan) and resampling == "nearest":
            self._coverage, image = sampler(image[-1:], resampling), image[:-1]
        elif has_opacity(scan):
            self._blends = True
            image = image if averaged else premultiplied(image, self._opaque)
            if not self._soft:
                # A hole keeps the outline of its pixels; only the values around it are weighted.
                self._coverage = sampler((image[-1:] > 0.5) * float(self._opaque), "nearest")
        self._sample = sampler(prefiltered(image, resampling, scales), resampling)

    def __call__(self, positions: Array, values: Array, opacity: Array) -> None:
        sampled = self._sample(positions)
        if self._blends:
            weight = sampled[-1]
            sampled = sampled[:-1] / np.maximum(weight, 1e-3)
            if self._soft:
                _store(weight.clip(0, 1) * self._opaque, opacity)
        if self._coverage:
            _store(self._coverage(positions)[0], opacity)
        _store(sampled, values)


def _store(values: Array, into: Array) -> None:
    if values.dtype != into.dtype and into.dtype.kind != "f":
        limits = np.iinfo(into.dtype)
        values = np.rint(values).clip(limits.min, math.nextafter(limits.max + 1, 0) // 1)
    np.copyto(into, values, casting="unsafe")
