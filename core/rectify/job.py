"""Rectifies the source of a solved document, as the dock, Processing and the command line all do."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ..atomic import refuse_existing, refuse_input
from ..errors import InputError
from ..grids.pipeline import polynomial_order
from ..messages import Message
from ..progress import Progress, silent
from ..quality.accuracy import accuracy
from ..quality.validation import left_out
from ..scan import Scan
from ..solution import Solution
from .raster import RectifiedRaster, rectify_raster
from .unresampled import write_vrt, write_world_file
from .vector import RectifiedVector, rectify_vector

FORMATS = {
    "geotiff": Message("GeoTIFF"),
    "cog": Message("Cloud-optimised GeoTIFF"),
    "vrt": Message("VRT, without resampling"),
    "world": Message("World file, without resampling"),
}


def format_of(path: str, chosen: str) -> str:
    """The name decides where it leaves no doubt."""
    suffix = Path(path).suffix.lower()
    if suffix == ".vrt":
        return "vrt"
    if re.fullmatch(r"\.(wld|\w\ww|(tiff?|jpe?g|png)w)", suffix):
        return "world"
    if suffix not in (".tif", ".tiff", ".gtiff", ".cog"):
        raise InputError(
            "A scan is written as .tif, .vrt or a world file, and {path} is none of them.",
            path=path,
        )
    return "cog" if chosen == "cog" else "geotiff"


def rectify(
    solution: Solution,
    overwrite: bool = False,
    progress: Progress = silent,
    threads: int | None = None,
    extra_metadata: Mapping[str, str] | None = None,
) -> RectifiedRaster | RectifiedVector:
    document, transform, settings = solution.document, solution.transform, solution.document.output
    if document.source is None or not settings.path:
        raise InputError("Rectifying needs a source and the name of an output file.")
    if document.is_vector:
        return rectify_vector(
            document.source,
            transform,
            settings,
            document.crs,
            keeps_circles=_keeps_circles(solution),
            overwrite=overwrite,
            progress=progress,
        )
    scan, kind = Scan.open(document.source.path), format_of(settings.path, settings.format)
    metadata = {**output_metadata(solution), **(extra_metadata or {})}
    if kind in ("vrt", "world"):
        return _unresampled(solution, scan, kind, metadata, overwrite)
    return rectify_raster(
        scan,
        transform,
        settings,
        document.crs,
        mask=np.array(document.mask) if document.mask else None,
        degrees=solution.degrees,
        metadata=metadata,
        overwrite=overwrite,
        threads=threads,
        progress=progress,
    )


def _keeps_circles(solution: Solution) -> bool:
    if polynomial_order(solution) != 1:
        return False
    longer, shorter = np.linalg.svd(solution.transform.jacobian(np.zeros(2)), compute_uv=False)
    return bool(longer - shorter <= 1e-9 * longer)


def _unresampled(
    solution: Solution, scan: Scan, kind: str, metadata: Mapping[str, str], overwrite: bool
) -> RectifiedRaster:
    document, path = solution.document, Path(solution.document.output.path)
    if polynomial_order(solution) != 1:
        raise InputError(
            "A VRT or a world file holds only an affine map, without patches. Choose such a model, "
            "or write a GeoTIFF."
        )
    refuse_input(path, scan.path)
    if not overwrite:
        refuse_existing(path)
    notes = (
        [Message("The mask was not applied: the pixels stay as they are.")] if document.mask else []
    )
    if kind == "vrt":
        write_vrt(scan, solution.transform, document.crs, metadata, path)
    else:
        write_world_file(solution.transform, path)
        notes.append(
            Message(
                "A world file holds no CRS, and counts only beside a scan with no georeference."
            )
        )
    return RectifiedRaster(str(path), None, tuple(notes))


def output_metadata(solution: Solution) -> dict[str, str]:
    """What the output records about the way it was made."""
    document = solution.document
    patches = [result.patch.corners for result in solution.patches if result.outline is not None]
    items = {
        "MODEL": solution.model,
        "OPTIONS": json.dumps(dict(document.options))
        if document.options and not solution.problem
        else "",
        "PATCHES": json.dumps(patches) if patches else "",
        "SEAM": document.seam if patches else "",
        "CONTROL_POINTS": str(solution.control.sum()),
        "UNIT": solution.unit,
    }
    for measure in accuracy(solution, left_out(solution)):
        if measure.figure:
            items[measure.key.upper()] = f"{measure.figure.value:.6g}"
            items[measure.key.upper() + "_PIXELS"] = f"{measure.figure.pixels:.6g}"
    return {f"SHEETFIT_{key}": value for key, value in items.items() if value}
