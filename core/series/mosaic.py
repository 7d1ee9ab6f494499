"""Writes an adjusted series: each sheet clipped to its frame on one pixel grid, and their mosaic."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from html import escape
from pathlib import Path
from typing import Callable

import numpy as np

from ..errors import FitError, InputError
from ..files.atomic import cannot_write, make_folder, refuse_existing, refuse_input, replacing
from ..files.gdal_access import gdal, guarded
from ..files.paths import stored_path
from ..geometry.arrays import Array, lengths
from ..geometry.polygons import area
from ..messages import Caution, Message
from ..models.solving.transform import Transform
from ..progress import Progress, part, silent
from ..quality.coverage import sheet_outline
from ..quality.sense import Senseless, check_sense
from ..rectify.output_crs import route_to
from ..rectify.output_pixels import natural_pixel, samples_over
from ..rectify.palettes import output_palette
from ..rectify.raster import rectify_raster
from ..rectify.record import output_metadata
from ..sources.placement import ground_scale
from ..sources.scan import Scan
from ..work.document import Document, OutputSettings, Source
from ..work.document_file import SUFFIX, load_document, save_document
from .adjusting import AdjustedSeries

MOSAIC = "mosaic.vrt"


def load_series(paths: list[str]) -> dict[str, Document]:
    """Documents, or folders of them, by name and in the order given."""
    files = [
        file
        for path in map(Path, paths)
        for file in (sorted(path.glob("*" + SUFFIX)) if path.is_dir() else [path])
    ]
    documents = {file.stem: load_document(file) for file in files}
    if len(documents) < len(files):
        raise InputError("Two documents of the series have the same name.")
    return documents


def write_series(
    series: AdjustedSeries,
    folder: Path,
    settings: OutputSettings,
    overwrite: bool = False,
    progress: Progress = silent,
    warn: Callable[[list[Message]], object] = list,
) -> Path:
    """Each sheet's document and GeoTIFF, and the VRT of them all, whose path is returned.

    `warn` hears what makes no sense in a sheet.
    """
    if not series.solutions:
        raise FitError("No sheet of the series is determined.")
    drawings = tuple(name for name, s in series.solutions.items() if s.document.is_vector)
    if drawings:
        raise InputError(
            "A mosaic is made of scans, and these are drawings: {sheets}. Join each kind by itself.",
            sheets=drawings,
        )
    folder = folder.absolute()
    sources = {name: s.document.source or Source("") for name, s in series.solutions.items()}
    scans = of_one_kind({name: Scan.of(source) for name, source in sources.items()})
    for path in [
        folder / MOSAIC,
        *(folder / f"{name}{suffix}" for name in scans for suffix in (".tif", SUFFIX)),
    ]:
        refuse_input(path, *(scan.path for scan in scans.values()) if path.exists() else ())
        if not overwrite:
            refuse_existing(path)
    check_each(series, warn)
    routes = {
        name: route_to(
            settings.crs,
            s.transform,
            s.document.crs,
            samples_over(scans[name].corners),
            s.document.shifts,
        )
        for name, s in series.solutions.items()
    }
    warn(list({str(note): note for route in routes.values() for note in route.notes}.values()))
    make_folder(folder)
    pixel = settings.resolution or min(
        natural_pixel(route.transform, scans[n].corners, False)[0] for n, route in routes.items()
    )

    outputs = []
    for number, (name, solution) in enumerate(series.solutions.items()):
        document, scan = solution.document, scans[name]
        outline = _overlapping_outline(series, name, scan)
        output = replace(
            settings,
            path=str(folder / f"{name}.tif"),
            resolution=pixel,
            extent=aligned_extent(routes[name].transform, outline, pixel),
        )
        stage = part(progress, number / len(scans), (number + 1) / len(scans))
        rectify_raster(
            scan,
            solution.transform,
            output,
            document.crs,
            mask=outline,
            metadata=output_metadata(solution),
            overwrite=True,
            progress=stage,
            shifts=document.shifts,
        )
        save_document(replace(document, output=output), folder / f"{name}{SUFFIX}")
        outputs.append(output.path)

    write_mosaic(outputs, pixel, folder / MOSAIC)
    return folder / MOSAIC


def check_each(series: AdjustedSeries, warn: Callable[[list[Message]], object]) -> None:
    """Whether each sheet makes sense, before any is written."""
    for name, solution in series.solutions.items():
        try:
            faults = check_sense(solution)
            warn([Caution("{sheet}: {text}", sheet=name, text=each.message) for each in faults])
        except Senseless as error:
            raise Senseless(
                "{sheet}: {reason}", sheet=name, reason=error.message, fault=error.fault
            ) from None


def aligned_extent(
    transform: Transform, outline: Array, pixel: float
) -> tuple[float, float, float, float]:
    """On whole multiples of `pixel`, so that neighbouring sheets share one grid."""
    mapped = transform.forward(samples_over(outline)) / pixel
    west, south = (np.floor(mapped.min(axis=0)) * pixel).tolist()
    east, north = (np.ceil(mapped.max(axis=0)) * pixel).tolist()
    return west, south, east, north


def of_one_kind(scans: dict[str, Scan]) -> dict[str, Scan]:
    """A mosaic has one palette or none, so scans that differ are read as colours."""
    kinds = {(scan.dtype, len(scan.bands), scan.palette) for scan in scans.values()}
    if len(kinds) > 1 or len(set(map(output_palette, scans.values()))) > 1:
        scans = {name: scan.in_colours() for name, scan in scans.items()}
    if len({(scan.dtype, len(scan.bands)) for scan in scans.values()}) > 1:
        raise InputError("A mosaic needs scans of one kind: the same bands and pixel type.")
    return scans


def _overlapping_outline(series: AdjustedSeries, name: str, scan: Scan) -> Array:
    """Neighbouring frames still miss each other a little.

    Each sheet reaches that far beyond its own, so that no pixel falls between them.
    """
    solution = series.solutions[name]
    outline = sheet_outline(solution, scan.corners)
    gaps = [edge.after for edge in series.edges if name in edge.sheets and np.isfinite(edge.after)]
    scale = ground_scale(solution.transform, outline, solution.angular_unit)
    return grown(outline, 0.1 + max(gaps, default=0) / scale)


def write_mosaic(sheets: list[str], pixel: float, path: Path) -> None:
    folder = path.parent
    with replacing(path) as temporary, guarded(partial(cannot_write, path)):
        text = gdal.BuildVRT("", sheets, xRes=pixel, yRes=pixel).GetMetadata("xml:VRT")[0]
        for written in sheets:
            text = text.replace(
                f'relativeToVRT="0">{escape(written, False)}<',
                f'relativeToVRT="1">{escape(stored_path(written, folder), False)}<',
            )
        temporary.write_text(text, "utf-8")


def grown(polygon: Array, distance: float) -> Array:
    sides = np.roll(polygon, -1, axis=0) - polygon
    outward = (
        np.sign(area(polygon)) * sides[:, ::-1] * (1, -1) / lengths(sides)[:, None].clip(1e-12)
    )
    before = np.roll(outward, 1, axis=0)
    return polygon + distance * (outward + before) / (
        1 + (outward * before).sum(axis=1, keepdims=True)
    ).clip(0.3)
