"""From a document to its rectified file: the one path of the dock, Processing and the command line."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np

from ..coordinates.crs import angular_unit_of, crs_title, same_crs
from ..errors import InputError
from ..files.atomic import refuse_existing, refuse_input, write_text
from ..files.signatures import is_pdf
from ..geometry.arrays import Array
from ..grids.proj_string import in_its_plane, polynomial_order
from ..messages import Caution, Message
from ..progress import Progress, silent
from ..quality.assessment import Assessment
from ..quality.sense import Fault, check_sense, require_sense
from ..rectify.raster import RectifiedRaster, rectify_raster
from ..rectify.record import output_metadata
from ..rectify.sharing import SHARED_FORMATS, shared_format_of
from ..rectify.unresampled import write_vrt, write_world_file
from ..rectify.vectors.output import RectifiedVector, rectify_vector
from ..rectify.vectors.writing import DRIVERS
from ..sources.pdf_lines import has_lines
from ..sources.scan import Scan
from ..work.document import Document
from ..work.solution import Solution, solve
from .judging import judge_solution

FORMATS = {
    "geotiff": Message("GeoTIFF"),
    "cog": Message("Cloud-optimised GeoTIFF"),
    **{key: each.label for key, each in SHARED_FORMATS.items()},
    "vrt": Message("VRT, without resampling"),
    "world": Message("World file, without resampling"),
}
#: Each usual suffix of a scan's output, and the GDAL driver that reads it.
RASTER_SUFFIXES = {
    "tif": "GTiff",
    **{each.suffixes[0][1:]: each.driver for each in SHARED_FORMATS.values()},
    "vrt": "VRT",
}


def format_of(path: str, chosen: str) -> str:
    """The name decides where it leaves no doubt."""
    suffix = Path(path).suffix.lower()
    if suffix == ".vrt":
        return "vrt"
    if re.fullmatch(r"\.(wld|\w\ww|(tiff?|jpe?g|png)w)", suffix):
        return "world"
    if shared_format_of(path):
        return shared_format_of(path)
    if suffix not in (".tif", ".tiff", ".gtiff", ".cog"):
        raise InputError(
            "A scan is written as {suffixes} or a world file, and {path} is none of them.",
            suffixes=tuple("." + suffix for suffix in RASTER_SUFFIXES),
            path=path,
        )
    return "cog" if chosen == "cog" else "geotiff"


def check_format(path: str, chosen: str) -> None:
    """Refuses a name that would bring another format than the one that was asked for."""
    if chosen in SHARED_FORMATS and shared_format_of(path) != chosen:
        raise InputError(
            "The format {format} needs a name that ends in {suffix}.",
            format=chosen,
            suffix=SHARED_FORMATS[chosen].suffixes[0],
        )


@dataclass(frozen=True)
class RectifyJob:
    """Fits `document`, and writes its source to the output that it names."""

    document: Document
    overwrite: bool = False
    #: Files that the document was made from, which no output may replace.
    inputs: Sequence[str | None] = ()
    #: Where to write each polygon's change of area, for a vector source.
    areas: str | None = None
    #: The dock gives the solver of the sheet that it shows, in which a simpler model may stand in.
    solver: Callable[[Document], Solution] = solve
    threads: int | None = None
    metadata: Mapping[str, str] | None = None
    #: For a scan that is to join a mosaic: the outline to cut it by, in place of its mask. It is
    #: then written in colours too, as no two palettes are alike.
    tile: Array | None = None

    def run(
        self, progress: Progress = silent, judged: Callable[[Assessment], object] | None = None
    ) -> RectifiedRaster | RectifiedVector:
        """`judged` hears how good the fit is before the long work starts.

        Its notes include the warnings of the check. Without it, those are the result's first notes.
        """
        document = self.document
        refuse_input(document.output.path, *self.inputs)
        if self.areas:
            refuse_input(self.areas, document.source_path, *self.inputs)
        solution = self.solver(document)
        if judged:
            assessment = judge_solution(solution)
            require_sense(assessment.faults)
            judged(assessment)
        else:
            faults = check_sense(solution)
        result = _written(
            solution, self.overwrite, progress, self.threads, self.metadata, self.tile
        )
        if not judged:
            result = _with_warnings(result, faults)
        if self.areas and isinstance(result, RectifiedVector):
            write_text(self.areas, result.areas_csv())
        return result


def rectify(
    solution: Solution,
    overwrite: bool = False,
    progress: Progress = silent,
    threads: int | None = None,
    extra_metadata: Mapping[str, str] | None = None,
) -> RectifiedRaster | RectifiedVector:
    faults = check_sense(solution)
    return _with_warnings(_written(solution, overwrite, progress, threads, extra_metadata), faults)


def _with_warnings(
    result: RectifiedRaster | RectifiedVector, faults: tuple[Fault, ...]
) -> RectifiedRaster | RectifiedVector:
    return replace(result, notes=(*(fault.caution for fault in faults), *result.notes))


def _written(
    solution: Solution,
    overwrite: bool,
    progress: Progress,
    threads: int | None,
    extra_metadata: Mapping[str, str] | None,
    tile: Array | None = None,
) -> RectifiedRaster | RectifiedVector:
    document, transform, settings = solution.document, solution.transform, solution.document.output
    if document.source is None or not settings.path:
        raise InputError("Rectifying needs a source and the name of an output file.")
    if document.is_vector or writes_lines(document):
        return rectify_vector(
            document.source,
            transform,
            settings,
            document.crs,
            keeps_circles=_keeps_circles(solution),
            overwrite=overwrite,
            progress=progress,
            metadata={**output_metadata(solution), **extra_metadata} if extra_metadata else None,
            shifts=document.shifts,
        )
    scan, kind = Scan.of(document.source), format_of(settings.path, settings.format)
    metadata = {**output_metadata(solution), **(extra_metadata or {})}
    if kind in ("vrt", "world"):
        return _unresampled(in_its_plane(solution), scan, kind, metadata, overwrite)
    mask = np.array(document.mask) if document.mask else None
    if tile is not None:
        scan, mask = scan.in_colours() if len(scan.palette or ()) > 2 else scan, tile
    return rectify_raster(
        scan,
        transform,
        settings,
        document.crs,
        mask=mask,
        degrees=solution.angular_unit,
        metadata=metadata,
        overwrite=overwrite,
        threads=threads,
        progress=progress,
        shifts=document.shifts,
    )


def writes_lines(document: Document) -> bool:
    """A vector output of a PDF holds the lines of its page.

    A GeoPackage holds its picture instead, if that format was chosen or the page has no lines.
    """
    suffix = Path(document.output.path).suffix.lower()
    if not (document.source and suffix in DRIVERS and is_pdf(document.source_path)):
        return False
    return suffix != ".gpkg" or (
        document.output.format != "gpkg" and has_lines(Scan.of(document.source))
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
    if document.output.crs and not same_crs(document.output.crs, document.crs):
        raise InputError(
            "A VRT or a world file leaves the pixels as they are, so it cannot be in another CRS. "
            "Write a GeoTIFF."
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
        if scan.page > 1:
            raise InputError("A world file places only the first page. Write a VRT or a GeoTIFF.")
        write_world_file(solution.transform, path, scan)
        notes.append(
            Message(
                "A world file holds no CRS, and counts only beside a scan with no georeference."
            )
        )
        if document.in_web_mercator and not angular_unit_of(document.crs):
            notes.append(Caution("Its numbers are in {crs}.", crs=crs_title(document.crs)))
    return RectifiedRaster(str(path), None, tuple(notes))
