"""Rectifies the source of a solved document, as the dock and the command line both do."""

from __future__ import annotations

import json

import numpy as np

from ..errors import InputError
from ..progress import Progress, silent
from ..quality.accuracy import accuracy
from ..quality.validation import left_out
from ..scan import Scan
from ..solution import Solution
from .raster import RectifiedRaster, rectify_raster


def rectify(
    solution: Solution,
    overwrite: bool = False,
    progress: Progress = silent,
    threads: int | None = None,
) -> RectifiedRaster:
    document = solution.document
    if document.source is None or not document.output.path:
        raise InputError("Rectifying needs a source and the name of an output file.")
    return rectify_raster(
        Scan.open(document.source.path),
        solution.transform,
        document.output,
        document.crs,
        mask=np.array(document.mask) if document.mask else None,
        degrees=solution.degrees,
        metadata=output_metadata(solution),
        overwrite=overwrite,
        threads=threads,
        progress=progress,
    )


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
