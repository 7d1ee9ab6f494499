"""What an output records about the way it was made."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path

from ..errors import SheetFitError
from ..quality.accuracy import accuracy
from ..quality.validation import left_out
from ..sources.scan import open_raster
from ..work.solution import Solution


def output_metadata(solution: Solution) -> dict[str, str]:
    """What the output records about the way it was made."""
    document = solution.document
    patches = [result.patch.corners for result in solution.patches if result.outline is not None]
    items = {
        "MODEL": solution.model,
        "SOURCE": _name_of(document.source_path),
        "OPTIONS": json.dumps(dict(document.options))
        if document.options and not solution.problem
        else "",
        "OWN_PROJECTION": solution.own_crs,
        "PATCHES": json.dumps(patches) if patches else "",
        "SEAM": document.seam if patches else "",
        "CONTROL_POINTS": str(solution.control.sum()),
        "EXPECTED_ERROR_MEANS": "agreement with the reference" * solution.is_matched,
        "PLACE": "confirmed by the user" * document.is_confirmed,
        "UNIT": solution.unit,
    }
    for measure in accuracy(solution, left_out(solution)):
        if measure.figure:
            items[measure.key.upper()] = f"{measure.figure.value:.6g}"
            items[measure.key.upper() + "_PIXELS"] = f"{measure.figure.pixels:.6g}"
        if measure.range:
            items[measure.key.upper() + "_RANGE"] = " ".join(
                f"{f.value:.6g}" for f in measure.range
            )
    return {f"SHEETFIT_{key}": value for key, value in items.items() if value}


def is_made_from(raster: str, scan: str) -> bool:
    """Whether `raster` is a result from a scan of that name, or a mosaic that holds one."""
    with suppress(SheetFitError):
        beside = str(Path(raster).with_name(Path(scan).stem + ".tif"))
        parts = (Path(file).name for file in open_raster(raster).GetFileList() or ())
        holds_it = any(name.startswith(Path(scan).stem + ".") for name in parts)
        for path in (raster, beside)[: 1 + holds_it]:
            if open_raster(path).GetMetadataItem("SHEETFIT_SOURCE") == _name_of(scan):
                return True
    return False


def _name_of(path: str) -> str:
    return os.fsencode(os.path.basename(path)).decode(errors="replace")
