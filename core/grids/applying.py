"""Carries data that has coordinates already through a grid."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ..coordinates.conversion import Conversion
from ..coordinates.crs import angular_unit_of, crs_title, geographic_of
from ..errors import InputError
from ..geometry.arrays import Array, finite_rows
from ..messages import Caution, Message, Remedy
from ..models.solving.transform import Chain, Inverted, Transform
from ..progress import Progress, silent
from ..quality.sense import is_astray
from ..rectify.output_crs import route_to
from ..rectify.output_pixels import samples_over
from ..rectify.raster import RectifiedRaster, rectify_raster
from ..rectify.vectors.output import RectifiedVector, rectify_vector
from ..sources.recognising import source_of
from ..sources.scan import Scan
from ..sources.vector_file import layers_of, open_vector
from ..sources.whereabouts import Whereabouts
from ..work.document import VECTOR, OutputSettings
from .grid_files import Grid


class _NumericSlope(Transform):
    """For maps that are only ever resampled through, where the scale need not be exact."""

    def _jacobian(self, xy: Array) -> Array:
        step = 1e-7 * max(1.0, float(np.abs(xy).max()))
        return np.stack(
            [self.forward(xy + h) - self.forward(xy - h) for h in np.eye(2) * step], -1
        ) / (2 * step)


@dataclass(frozen=True, eq=False)
class _Chain(_NumericSlope):
    #: Each transform, and whether it is run backward.
    steps: tuple[tuple[Transform, bool], ...]

    def _forward(self, xy: Array) -> Array:
        return reduce(
            lambda at, step: (step[0].inverse if step[1] else step[0].forward)(at), self.steps, xy
        )

    def _inverse(self, xy: Array) -> Array:
        return reduce(
            lambda at, step: (step[0].forward if step[1] else step[0].inverse)(at),
            self.steps[::-1],
            xy,
        )


def grid_for_lines(grid: Grid, inverse: bool, target_crs: str, output_crs: str) -> Transform:
    """For bare coordinates in the grid's own units: the grid, and then the way to `output_crs`."""
    way, crs = Inverted(grid) if inverse else grid, _crs_after(grid, inverse, target_crs)
    if not output_crs:
        return way
    if not crs:
        raise InputError(
            "The grid does not name the CRS that it leads to, so the result cannot be converted. "
            "Give it{remedy}.",
            remedy=Remedy("crs"),
        )
    return Chain(way, Conversion(geographic_of(crs) if grid.degrees else crs, output_crs))


def _crs_after(grid: Grid, inverse: bool, given: str) -> str:
    return given or (grid.source_crs if inverse else grid.target_crs)


def apply_grid(
    grid: Grid,
    path: str,
    settings: OutputSettings,
    inverse: bool = False,
    target_crs: str = "",
    layer: str = "",
    overwrite: bool = False,
    progress: Progress = silent,
) -> RectifiedRaster | RectifiedVector:
    """Projected data is unprojected for a geographic grid, and projected into `target_crs` after."""
    source = source_of(path, layer)
    scan = None if source.kind == VECTOR else Scan.of(source)
    if scan:
        source_crs = scan.crs
    else:
        dataset = open_vector(source.path)
        references = [each.GetSpatialRef() for each in layers_of(dataset, source.path, layer)]
        source_crs = next((reference.ExportToWkt() for reference in references if reference), "")
    crs = _crs_after(grid, inverse, target_crs)
    steps: list[tuple[Transform, bool]] = [(grid, inverse)]
    if grid.degrees and source_crs:
        steps.insert(0, (Conversion(source_crs, geographic_of(source_crs)), False))
    if grid.degrees and crs:
        steps.append((Conversion(geographic_of(crs), crs), False))

    result: RectifiedRaster | RectifiedVector
    if scan is None:
        where = Whereabouts.of(source)
        mapped = _Chain(tuple(steps)).forward(where.corners if where else [])
        result = rectify_vector(
            source, _Chain(tuple(steps)), settings, crs, overwrite=overwrite, progress=progress
        )
    elif scan.georeference is None:
        raise InputError(
            "{path} has no georeference for a grid to shift. Rectify it first.", path=path
        )
    else:
        chain = _Chain(((scan.georeference, False), *steps))
        mapped = chain.forward(samples_over(scan.corners))
        mapped = mapped[finite_rows(mapped)]
        if len(mapped) < 2:
            raise InputError("{path} lies outside the grid.", path=path)
        shown = samples_over(scan.corners)
        there = route_to(settings.crs, chain, crs, shown).transform.forward(shown)
        (left, bottom), (right, top) = np.nanmin(there, 0).tolist(), np.nanmax(there, 0).tolist()
        settings = replace(settings, extent=settings.extent or (left, bottom, right, top))
        degrees = angular_unit_of(crs) if crs else grid.degrees
        result = rectify_raster(
            scan, chain, settings, crs, degrees=degrees, overwrite=overwrite, progress=progress
        )
    unnamed = Message(
        "The grid does not name the CRS that it leads to, so the output has none. Give it{remedy}.",
        remedy=Remedy("crs"),
    )
    mapped = mapped[finite_rows(mapped)]
    if len(mapped) and is_astray(mapped, crs):
        astray = Caution(
            "The result lies outside the area where {crs} is used. Check the CRS.",
            crs=crs_title(crs),
        )
        return replace(result, notes=(astray, *result.notes))
    return result if crs else replace(result, notes=(*result.notes, unnamed))
