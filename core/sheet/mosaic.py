"""Writes an adjusted series: each sheet clipped to its frame on one pixel grid, and their mosaic."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from html import escape
from pathlib import Path

import numpy as np

from ..arrays import Array, lengths
from ..atomic import cannot_write, make_folder, refuse_existing, refuse_input, replacing
from ..document import Document, OutputSettings
from ..document_file import SUFFIX, load_document, save_document
from ..errors import FitError, InputError
from ..gdal_access import gdal, guarded
from ..paths import stored_path
from ..placement import ground_scale
from ..polygons import area
from ..progress import Progress, part, silent
from ..rectify.grid import natural_pixel, samples_over
from ..rectify.job import output_metadata
from ..rectify.raster import rectify_raster
from ..scan import Scan
from .series import AdjustedSeries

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
) -> Path:
    """Each sheet's document and GeoTIFF, and the VRT of them all, whose path is returned."""
    if not series.solutions:
        raise FitError("No sheet of the series is determined.")
    folder = folder.absolute()
    scans = {name: Scan.open(s.document.source_path) for name, s in series.solutions.items()}
    if len({(scan.dtype, len(scan.bands), scan.palette) for scan in scans.values()}) > 1:
        raise InputError(
            "A mosaic needs scans of one kind: the same bands, pixel type and palette."
        )
    for path in [
        folder / MOSAIC,
        *(folder / f"{name}{suffix}" for name in scans for suffix in (".tif", SUFFIX)),
    ]:
        refuse_input(path, *(scan.path for scan in scans.values()) if path.exists() else ())
        if not overwrite:
            refuse_existing(path)
    make_folder(folder)
    pixel = settings.resolution or float(
        np.median(
            [
                natural_pixel(s.transform, scans[n].corners, False)[0]
                for n, s in series.solutions.items()
            ]
        )
    )

    outputs = []
    for number, (name, solution) in enumerate(series.solutions.items()):
        document, scan = solution.document, scans[name]
        outline = np.array(document.mask) if document.mask else scan.corners
        # Neighbouring frames still miss each other a little. Each sheet reaches that far beyond
        # its own, so that no pixel falls between them.
        gaps = [
            edge.after for edge in series.edges if name in edge.sheets and np.isfinite(edge.after)
        ]
        outline = _grown(
            outline,
            0.1
            + max(gaps, default=0) / ground_scale(solution.transform, outline, solution.degrees),
        )
        mapped = solution.transform.forward(samples_over(outline)) / pixel
        (west, south), (east, north) = (
            (np.floor(mapped.min(axis=0)) * pixel).tolist(),
            (np.ceil(mapped.max(axis=0)) * pixel).tolist(),
        )
        output = replace(
            settings,
            path=str(folder / f"{name}.tif"),
            resolution=pixel,
            extent=(west, south, east, north),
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
        )
        save_document(replace(document, output=output), folder / f"{name}{SUFFIX}")
        outputs.append(output.path)

    with replacing(folder / MOSAIC) as temporary, guarded(partial(cannot_write, folder / MOSAIC)):
        text = gdal.BuildVRT("", outputs, xRes=pixel, yRes=pixel).GetMetadata("xml:VRT")[0]
        for written in outputs:
            text = text.replace(
                f'relativeToVRT="0">{escape(written, False)}<',
                f'relativeToVRT="1">{escape(stored_path(written, folder), False)}<',
            )
        temporary.write_text(text, "utf-8")
    return folder / MOSAIC


def _grown(polygon: Array, distance: float) -> Array:
    sides = np.roll(polygon, -1, axis=0) - polygon
    outward = (
        np.sign(area(polygon)) * sides[:, ::-1] * (1, -1) / lengths(sides)[:, None].clip(1e-12)
    )
    before = np.roll(outward, 1, axis=0)
    return polygon + distance * (outward + before) / (
        1 + (outward * before).sum(axis=1, keepdims=True)
    ).clip(0.3)
