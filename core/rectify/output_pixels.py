"""The pixel grid of a rectified raster."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError, OutputError
from ..geometry.arrays import Array, densified, determinants, finite_rows, lattice
from ..geometry.polygons import contains
from ..models.solving.transform import Transform

#: The most pixels that an output may have: outright, and for each pixel of a large scan.
MOST_PIXELS = 50e9
_MOST_GROWTH = 400
_ALWAYS_ALLOWED = 2e9
#: Samples along each side of a sheet, to find the edge of the world on it.
_ALONG_THE_EDGE = 257
#: As a share of its latitude. At a pole itself, a map has no slope to be inverted by.
_BESIDE_A_POLE = 1 - 1e-5


@dataclass(frozen=True)
class OutputGrid:
    """North up, with the outer corner of its first pixel at (`west`, `north`)."""

    west: float
    north: float
    pixel: tuple[float, float]
    width: int
    height: int

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.west, self.pixel[0], 0.0, self.north, 0.0, -self.pixel[1]

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        east, south = self.centres(np.array([self.width, self.height]) - 0.5).tolist()
        return self.west, south, east, self.north

    def centres(self, pixels: Array) -> Array:
        """The target coordinates of the centres of pixels (column, row)."""
        return (pixels + 0.5) * (self.pixel[0], -self.pixel[1]) + (self.west, self.north)

    def pixels(self, xy: Array) -> Array:
        return (xy - (self.west, self.north)) / (self.pixel[0], -self.pixel[1]) - 0.5


def samples_over(outline: Array, count: int = 33) -> Array:
    """Points along a source outline and inside it. A curved map may reach farthest anywhere."""
    inner = lattice(outline.min(axis=0), outline.max(axis=0), count)
    edge = densified(outline, max(2, 32 * count // len(outline)))
    return np.vstack([edge, inner[contains(outline, *inner.T)]])


def natural_pixel(transform: Transform, outline: Array, degrees: float) -> tuple[float, float]:
    """The size of a source pixel in the target; in angles, one that is square on the ground.

    `degrees` is the size of a target unit in degrees; 0 in a plane.
    """
    xy = lattice(outline.min(axis=0), outline.max(axis=0), 9)
    with np.errstate(all="ignore"):
        areas = np.abs(determinants(transform.jacobian(xy)))
    known = np.isfinite(areas)
    if not known.any():
        raise OutputError("The model gives no position for any part of the scan.")
    size = math.sqrt(np.median(areas[known]))
    if not degrees:
        return size, size
    latitude = degrees * np.median(transform.forward(xy[known])[:, 1])
    squeeze = max(0.1, math.cos(math.radians(latitude))) ** 0.5
    return size / squeeze, size * squeeze


def bounds_on_the_earth(
    transform: Transform, outline: Array, degrees: float
) -> tuple[Array, Array]:
    """The low and the high corner of what a sheet shows, which may hold a pole or the world's edge."""
    mapped = transform.forward(samples_over(outline))
    if not finite_rows(mapped).all():
        mapped = transform.forward(samples_over(outline, _ALONG_THE_EDGE))
    low, high = np.nanmin(mapped, axis=0), np.nanmax(mapped, axis=0)
    if degrees:
        middle = (low[0] + high[0]) / 2
        poles = np.array([(middle, -90 / degrees), (middle, 90 / degrees)])
        shown = contains(outline, *transform.inverse(poles * (1, _BESIDE_A_POLE)).T)
        low[1] = poles[0, 1] if shown[0] else max(low[1], poles[0, 1])
        high[1] = poles[1, 1] if shown[1] else min(high[1], poles[1, 1])
        if 355 < (high[0] - low[0]) * degrees < 360:  # It goes all the way round.
            low[0], high[0] = middle - 180 / degrees, middle + 180 / degrees
    return low, high


def plan_grid(
    transform: Transform,
    outline: Array,
    resolution: float | None = None,
    extent: tuple[float, float, float, float] | None = None,
    degrees: float = False,
    bytes_per_pixel: int = 4,
    sides: tuple[float, float] | None = None,
) -> OutputGrid:
    """The grid that holds all of the source `outline`, unless `extent` says otherwise.

    `sides` are those of a pixel that is not square, in place of `resolution`.
    """
    if resolution is not None and not 0 < resolution < math.inf:
        raise InputError("The resolution must be a number above 0.")
    square = (resolution, resolution) if resolution else None
    pixel = sides or square or natural_pixel(transform, outline, degrees)
    mapped = transform.forward(samples_over(outline))
    known = finite_rows(mapped)
    if extent is None and transform.ends_with_the_earth and known.any():
        low, high = bounds_on_the_earth(transform, outline, degrees)
    elif extent is None:
        if not known.all():
            raise OutputError(
                "The model sends part of the scan beyond the horizon, so the output has no bounds. "
                "Check the points, draw a mask, or give an extent."
            )
        low, high = mapped.min(axis=0), mapped.max(axis=0)
    else:
        low, high = np.array(extent[:2]), np.array(extent[2:])
        if not (np.isfinite(extent).all() and (low < high).all()):
            raise InputError(
                "An extent is XMIN YMIN XMAX YMAX, with each maximum above its minimum."
            )
        if known.all() and ((mapped.min(axis=0) >= high) | (mapped.max(axis=0) <= low)).any():
            raise InputError("The extent does not meet the rectified scan.")
    with np.errstate(over="ignore"):
        width, height = np.maximum(1, np.ceil((high - low) / pixel - 1e-6)).tolist()
    allowed = min(MOST_PIXELS, max(_ALWAYS_ALLOWED, _MOST_GROWTH * np.ptp(outline, axis=0).prod()))
    if width * height > allowed or max(width, height) > 2**24:
        raise OutputError(
            "The output would be {width:.6g} × {height:.6g} pixels, about {size:.3g} GB, which is "
            "far more than the scan holds. Choose a larger pixel (the scan's own is {pixel:.4g}) "
            "or a smaller extent, or check the points.",
            width=width,
            height=height,
            size=width * height * bytes_per_pixel / 1e9,
            pixel=natural_pixel(transform, outline, False)[0],
        )
    return OutputGrid(float(low[0]), float(high[1]), pixel, int(width), int(height))
