"""What an output records about the way it was made."""

from __future__ import annotations

import json
import os
import zipfile
from contextlib import suppress
from pathlib import Path

from ..errors import SheetFitError
from ..quality.accuracy import accuracy
from ..quality.validation import left_out
from ..sources.scan import open_raster, raster_layers
from ..sources.vector_file import open_vector
from ..work.solution import Solution

#: KML has no place for it that Google Earth would not show.
RECORD_IN_KMZ = "sheetfit.json"
#: The item that holds it, in other formats that do not keep it as metadata.
_RECORD_AS_JSON = {".pdf": "KEYWORDS", ".gpkg": "DESCRIPTION"}
#: In bytes, and far more than we write.
_LONGEST_RECORD = 2**20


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


def record_of(output: str) -> dict[str, str]:
    """What `output_metadata` put into a file, without the prefix. Empty for any other file."""
    suffix, stored = Path(output).suffix.lower(), {}
    with suppress(SheetFitError, OSError, KeyError, ValueError, TypeError, zipfile.BadZipFile):
        if suffix == ".kmz":
            with zipfile.ZipFile(output) as kmz, kmz.open(RECORD_IN_KMZ) as file:
                stored = dict(json.loads(file.read(_LONGEST_RECORD)))
        elif suffix == ".gpkg" and not raster_layers(output):
            stored = open_vector(output).GetMetadata()
        elif suffix in _RECORD_AS_JSON:
            stored = dict(json.loads(open_raster(output).GetMetadataItem(_RECORD_AS_JSON[suffix])))
        else:
            stored = open_raster(output).GetMetadata()
    return {
        str(key).removeprefix("SHEETFIT_"): str(value)
        for key, value in stored.items()
        if str(key).startswith("SHEETFIT_")
    }


def is_made_from(raster: str, scan: str) -> bool:
    """Whether `raster` is a result from a scan of that name, or a mosaic that holds one."""
    with suppress(SheetFitError):
        beside = str(Path(raster).with_name(Path(scan).stem + ".tif"))
        parts = (Path(file).name for file in open_raster(raster).GetFileList() or ())
        holds_it = any(name.startswith(Path(scan).stem + ".") for name in parts)
        paths = (raster, beside)[: 1 + holds_it]
        return any(record_of(path).get("SOURCE") == _name_of(scan) for path in paths)
    return False


def _name_of(path: str) -> str:
    return os.fsencode(os.path.basename(path)).decode(errors="replace")
