"""Pictures of a scan and of a reference, at halving sizes."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Callable

import numpy as np
from scipy.ndimage import minimum_filter

from ..files.gdal_access import bounded_cache
from ..geometry.arrays import Array
from ..geometry.polygons import contains
from ..progress import Progress, silent
from ..rectify.kernels import sampler
from ..sources.colours import ColourReader
from ..sources.scan import Scan
from ..sources.strips import box_means

#: West, south, east and north, in target coordinates.
Box = tuple[float, float, float, float]
#: Another grid is placed exactly at every so many pixels, and linearly between them.
_STEP = 16
#: Resampling blurs, and is not worth it for a picture that is no more times too large.
_HARDLY_LARGER = 1.25
#: What a raster shows is lines, if less than this share of it is thicker than so many pixels.
_MOSTLY_INNER, _THIN = 0.3, 7


@dataclass(eq=False)
class Picture:
    """8-bit grey or RGB, north up, whose first pixel has its outer corner at `corner`."""

    planes: Array
    corner: Array
    #: The step from one column to the next in x, and from one row to the next in y.
    pixel: Array
    #: Where it shows anything; None for everywhere.
    valid: Array | None = None
    _half: Picture | None = field(default=None, repr=False)

    @classmethod
    def of_box(cls, planes: Array, box: Box, valid: Array | None = None) -> Picture:
        pixel = np.array([box[2] - box[0], box[1] - box[3]]) / planes.shape[:0:-1]
        if len(planes) == 3 and (planes[0] == planes[1:]).all():
            planes = planes[:1]
        return cls(planes, np.array([box[0], box[3]]), pixel, valid)

    @property
    def size(self) -> tuple[int, int]:
        return self.planes.shape[2], self.planes.shape[1]

    def halved(self) -> Picture:
        if self._half is None:
            valid = None if self.valid is None else self.valid[::2, ::2]
            planes = (box_means(self.planes, 2) + 0.5).astype(np.uint8)
            self._half = Picture(planes, self.corner, self.pixel * 2, valid)
        return self._half

    def resized(self, pixels: int) -> Picture:
        """Reduced to about the area of a square with that side. One that is near it stays as it is."""
        times = math.sqrt(math.prod(self.size)) / pixels
        if times < _HARDLY_LARGER:
            return self
        width, height = (max(8, int(count / times)) for count in self.size)
        small = Picture(self.planes, self.corner, self.pixel * times)
        planes, valid = self.seen_through(small.positions, width, height)
        return Picture(planes, small.corner, small.pixel, None if valid.all() else valid)

    def positions(self, pixels: Array) -> Array:
        """Of the centres of pixels (column, row)."""
        return self.corner + (pixels + 0.5) * self.pixel

    def seen_through(
        self, lookup: Callable[[Array], Array], width: int, height: int
    ) -> tuple[Array, Array]:
        """The planes of another grid, and where they are valid. `lookup` places its pixels."""
        shape = height // _STEP + 2, width // _STEP + 2
        pixels = np.indices(shape)[::-1].reshape(2, -1).T * float(_STEP)
        nodes = ((lookup(pixels) - self.corner) / self.pixel).T.reshape(2, *shape)
        across, down = np.diff(nodes, axis=2)[:, :-1], np.diff(nodes, axis=1)[:, :, :-1]
        areas = np.nan_to_num(np.abs(across[0] * down[1] - across[1] * down[0]))
        picture, span = self, math.sqrt(np.median(areas)) / _STEP
        while span > 1.5 and min(picture.size) > 16:
            picture, span, nodes = picture.halved(), span / 2, nodes / 2
        at = _filled_in(np.nan_to_num(nodes, nan=-1e6).clip(-1e6, 1e6) - 0.5)[:, :height, :width]
        limits = np.array(picture.size, np.float32)[:, None, None] - 1.01
        valid = ((at >= 0) & (at <= limits)).all(axis=0)
        np.clip(at, 0, limits, out=at)
        if picture.valid is not None:
            valid &= sampler(picture.valid[None], "nearest")(at)[0]
        sample = sampler(picture.planes, "bilinear")
        rows = (sample(at[:, top : top + 64]) for top in range(0, height, 64))
        return np.concatenate(list(rows), axis=1), valid


def _filled_in(nodes: Array) -> Array:
    nodes, shares = nodes.astype(np.float32), np.arange(_STEP, dtype=np.float32) / _STEP
    across = nodes[..., :-1, None] + np.diff(nodes, axis=2)[..., None] * shares
    across = across.reshape(*nodes.shape[:2], -1)
    filled = across[:, :-1, None] + np.diff(across, axis=1)[:, :, None] * shares[:, None]
    return filled.reshape(2, -1, across.shape[2])


def _is_linework(opacity: Array) -> bool:
    """Lines on a clear ground are all edge, and must be drawn on white to be seen."""
    inner = minimum_filter(opacity, _THIN) > 127
    return bool(255 * inner.sum() < _MOSTLY_INNER * opacity.sum(dtype=float))


def picture_of(
    scan: Scan,
    outline: Array | None,
    longest: int,
    progress: Progress = silent,
    clipped: bool = True,
) -> Picture:
    """The scan within `outline`, or all of it, with at most `longest` pixels to a side."""
    corners = (scan.corners if outline is None else outline) * (1, -1)
    size = np.array([scan.width, scan.height])
    left, top = np.floor(corners.min(axis=0)).clip(0, size - 1).astype(int).tolist()
    right, bottom = (
        np.ceil(corners.max(axis=0)).clip((left + 1, top + 1), size).astype(int).tolist()
    )
    shrink = -(-max(right - left, bottom - top) // longest)
    reader, rows, strips = ColourReader(scan), shrink * max(1, 256 // shrink), []
    with bounded_cache():
        for row in range(top, bottom, rows):
            progress((row - top) / (bottom - top))
            strip = reader.read((left, row, right - left, min(rows, bottom - row)))
            strips.append(
                (box_means(strip, shrink) + 0.5).astype(np.uint8) if shrink > 1 else strip
            )
    planes = np.concatenate(strips, axis=1)
    has_opacity = reader.has_opacity
    if has_opacity and _is_linework(planes[-1]):
        planes, has_opacity = 255 - planes[-1:], False
    picture = Picture(
        planes[: len(planes) - has_opacity],
        np.array([left, -top], float),
        np.array([shrink, -shrink], float),
        planes[-1] > 127 if has_opacity else None,
    )
    if outline is not None and clipped:
        y, x = np.indices(planes.shape[1:], np.float32)[:, ::4, ::4] + 2
        inside = contains(outline, left + x * shrink, -top - y * shrink)
        inside = inside.repeat(4, 0).repeat(4, 1)[: planes.shape[1], : planes.shape[2]]
        picture.valid = inside if picture.valid is None else inside & picture.valid
    return picture
