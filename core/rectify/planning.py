"""Settles the CRS and the pixel grid of a raster output, from the settings and its format."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..coordinates.conversion import Conversion
from ..coordinates.crs import WEB_MERCATOR, angular_unit_of, crs_title, same_crs
from ..errors import InputError
from ..geometry.arrays import Array, lattice
from ..geometry.points import DatumShift, as_xy
from ..geometry.polygons import contains
from ..messages import Caution, Message
from ..models.solving.ground import FromWebMercator
from ..models.solving.transform import Transform
from ..work.document import OutputSettings
from .output_crs import Route, route_to
from .output_pixels import (
    OutputGrid,
    bounds_on_the_earth,
    natural_pixel,
    plan_grid,
    samples_over,
)
from .sharing import SharedFormat

Extent = tuple[float, float, float, float]


def plan_output(
    transform: Transform,
    crs: str,
    degrees: float,
    shifts: Sequence[DatumShift],
    outline: Array,
    settings: OutputSettings,
    shared: SharedFormat | None,
    pixel_bytes: int,
) -> tuple[Route, OutputGrid]:
    """The pixel size and the extent count in the CRS that was asked for, also if the format has its own."""
    samples, resolution, extent = samples_over(outline), settings.resolution, settings.extent
    route = asked = route_to(settings.crs, transform, crs, samples, shifts)
    if shared and shared.crs and not same_crs(shared.crs, asked.crs):
        route = route_to(shared.crs, transform, crs, samples, shifts)
        if settings.crs:
            own = Message("This format is always in {crs}.", crs=crs_title(shared.crs))
            route = replace(route, notes=(*route.notes, own))
        extent = extent and _converted(extent, asked.crs, route.crs, shifts)
    if route.conversion:
        degrees = angular_unit_of(route.crs)
    pixel = None
    if resolution and resolution > 0 and route is not asked:
        coarser = resolution / natural_pixel(asked.transform, outline, False)[0]
        pixel = as_xy(np.multiply(natural_pixel(route.transform, outline, degrees), coarser))
    if extent is None and route.conversion and same_crs(route.crs, WEB_MERCATOR):
        route, extent = _within_web_maps(route, outline)
    grid = plan_grid(route.transform, outline, resolution, extent, degrees, pixel_bytes, pixel)
    if shared:
        grid = shared.fitting(grid)
        shared.check(grid)
    return route, grid


def _converted(extent: Extent, crs: str, other: str, shifts: Sequence[DatumShift]) -> Extent:
    inside = lattice(extent[:2], extent[2:], 17)
    there = Conversion(crs, other, shifts, inside.mean(axis=0)).forward(inside)
    if np.isnan(there).all():
        raise InputError("The extent does not meet the rectified scan.")
    if extent[0] >= extent[2] or extent[1] >= extent[3]:
        return extent  # `plan_grid` says what is wrong with it.
    (west, south), (east, north) = np.nanmin(there, axis=0), np.nanmax(there, axis=0)
    return west, south, east, north


def _within_web_maps(route: Route, outline: Array) -> tuple[Route, Extent | None]:
    """Web Mercator never reaches a pole, and web maps end where the world is square."""
    if not route.transform.ends_with_the_earth:
        return route, None
    half = FromWebMercator.PERIOD / 2
    (west, south), (east, north) = bounds_on_the_earth(route.transform, outline, 0)
    # A sheet whose edge goes round a pole shows all that lies beyond that edge.
    ends = route.transform.inverse([((west + east) / 2, y) for y in (-half, half)])
    shows_south, shows_north = contains(outline, *ends.T)
    if max(-south, north) <= half and not (shows_south or shows_north):
        return route, None
    south, north = (
        -half if shows_south else max(south, -half),
        half if shows_north else min(north, half),
    )
    if south >= north:
        raise InputError("The sheet has no place in {crs}.", crs=crs_title(route.crs))
    cut = Caution("Web maps end at 85° north and south. What lies beyond is left out.")
    return replace(route, notes=(*route.notes, cut)), (west, south, east, north)
