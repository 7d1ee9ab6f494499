"""From adjusted drawings, or from a folder of drawings, to one joined file and its record."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np

from ..errors import InputError
from ..files.atomic import make_folder, refuse_existing, refuse_input, write_text
from ..formats.point_files import sidecars
from ..geometry.points import CONTROL
from ..match.references import Reference
from ..messages import Message, Translate
from ..progress import Progress, part, silent
from ..quality.classes import COLOURS
from ..rectify.output_crs import route_of
from ..rectify.record import output_metadata
from ..rectify.vectors.output import RectifiedVector, rectify_vector
from ..report.geopackage import Layer, write_layers
from ..report.page import series_report_html
from ..series.adjusting import AdjustedSeries, adjust_series
from ..series.merging import JOINED, merge_drawings
from ..series.mosaic import check_each, write_series
from ..series.welding import Seams
from ..tables.csv_output import csv_of
from ..work.document import Document, OutputSettings, Source
from ..work.document_file import SUFFIX, save_keeping_backup
from .batch import Outcome, for_each_scan
from .opening import open_document, open_scan
from .placing import match_document

REPORT, AREAS, PLACES = "report.html", "areas.csv", "disagreements.gpkg"
Warn = Callable[[list[Message]], object]


@dataclass(frozen=True, eq=False)
class Joined:
    """A series as it was written."""

    series: AdjustedSeries
    #: The mosaic of scans, or the GeoPackage of drawings.
    path: Path
    #: For drawings: the layers of that file, the fullest first, and the report.
    layers: tuple[str, ...] = ()
    report: Path | None = None
    #: The drawings that could not be placed, and so are not in it.
    failed: tuple[Outcome, ...] = ()


def write_joined(
    series: AdjustedSeries,
    folder: Path,
    settings: OutputSettings,
    overwrite: bool = False,
    progress: Progress = silent,
    warn: Warn = list,
    translate: Translate = str,
) -> Joined:
    """Each sheet with its document, and all of them in one file, whichever kind they are."""
    if series.seams is None:
        return Joined(series, write_series(series, folder, settings, overwrite, progress, warn))
    folder, solutions = folder.absolute(), series.solutions
    _require_room(series, folder, overwrite)
    check_each(series, warn)
    if settings.densify:
        warn([Message("Joined drawings are not densified, as their boundaries would part again.")])
    make_folder(folder)
    written: dict[str, RectifiedVector] = {}
    # One way to the output's CRS for all, or their boundaries would part again.
    shifts = next((s.document.shifts for s in solutions.values() if s.document.shifts), ())
    for number, (name, solution) in enumerate(solutions.items()):
        output = OutputSettings(str(folder / f"{name}.gpkg"), crs=settings.crs)
        document = replace(solution.document, output=output)
        faded = series.seams.transforms.get(name)
        written[name] = rectify_vector(
            document.source or Source(""),
            faded or solution.transform,
            document.output,
            document.crs,
            overwrite=True,
            progress=part(progress, *(0.8 * (number + end) / len(solutions) for end in (0, 1))),
            pins=faded.pins if faded else None,
            metadata=output_metadata(solution),
            shifts=shifts,
        )
        warn([Message("{sheet}: {text}", sheet=name, text=note) for note in written[name].notes])
        warn(list(save_keeping_backup(document, folder / f"{name}{SUFFIX}")))
    crs = settings.crs or document.crs
    files = {name: (written[name].path, s.document.source_path) for name, s in solutions.items()}
    layers = merge_drawings(files, crs, folder / JOINED, part(progress, 0.8, 0.95))
    conversion = route_of(
        replace(solution, document=replace(document, shifts=shifts)), crs
    ).conversion
    write_layers([_places_layer(series.seams).converted(conversion)], crs, folder / PLACES)
    write_text(folder / AREAS, _areas_csv(written))
    write_text(folder / REPORT, series_report_html(series, written, translate))
    return Joined(series, folder / JOINED, layers, folder / REPORT)


def _require_room(series: AdjustedSeries, folder: Path, overwrite: bool) -> None:
    own = [f"{name}{suffix}" for name in series.solutions for suffix in (".gpkg", SUFFIX)]
    taken = tuple(name for name in own if name.lower() in (JOINED, PLACES))
    if taken:
        raise InputError(
            "The name {name} is kept for the whole series. Rename that sheet.", name=taken[0]
        )
    sources = [solution.document.source_path for solution in series.solutions.values()]
    for path in (folder / name for name in (JOINED, PLACES, AREAS, REPORT, *own)):
        refuse_input(path, *sources if path.exists() else ())
        if not overwrite:
            refuse_existing(path)


def _places_layer(seams: Seams) -> Layer:
    fields: dict[str, type] = {"sheet": str, "neighbour": str, "kind": str, "width": float}
    features = [(np.array([p.target]), (*p.sheets, p.kind, p.width)) for p in seams.disagreements]
    return Layer("disagreements", "Point", fields, features, COLOURS[-1:])


def _areas_csv(written: Mapping[str, RectifiedVector]) -> str:
    header = "sheet", "layer", "fid", "area_at_scale", "area_after", "change_at_scale_percent"
    rows = ((name, *row) for name, result in written.items() for row in result.area_changes())
    return csv_of([header, *rows])


@dataclass(frozen=True)
class JoinDrawingsJob:
    """Places each drawing on the reference, and joins those that found their place."""

    drawings: list[Path]
    folder: Path
    reference: Reference
    crs: str = ""
    #: Where to look for a drawing that has no start of its own; by default, everywhere.
    extent: tuple[float, float, float, float] | None = None
    tolerance: float | None = None
    overwrite: bool = False
    #: The CRS to write in, if it is not that of the fit.
    output_crs: str = ""

    def run(
        self, progress: Progress = silent, warn: Warn = list, translate: Translate = str
    ) -> Joined:
        if not self.overwrite:
            refuse_existing(self.folder / JOINED)
        placed: dict[str, Document] = {}
        # One at a time, as a reference keeps what it has read last.
        each = for_each_scan(
            self.drawings, self.folder, partial(self._place, placed), 1, part(progress, 0, 0.7)
        )
        with closing(each):
            failed = tuple(outcome for outcome in each if outcome.status == "failed")
        reasons = [Message("{sheet}: {text}", sheet=f.scan.name, text=f.notes[0]) for f in failed]
        if len(placed) < 2:
            raise InputError(
                "Fewer than two drawings were placed, so there is nothing to join. {reason}",
                reason=reasons[0] if reasons else "",
            )
        warn(reasons)
        stage = part(progress, 0.7, 0.85)
        series = adjust_series(placed, "auto", progress=stage, tolerance=self.tolerance)
        stage = part(progress, 0.85, 1)
        settings = OutputSettings(crs=self.output_crs)
        joined = write_joined(series, self.folder, settings, self.overwrite, stage, warn, translate)
        return replace(joined, failed=failed)

    def _place(
        self, placed: dict[str, Document], path: Path, progress: Progress, _threads: int
    ) -> Outcome:
        """A document beside the drawing is taken as it is, and a points file is a start."""
        beside = sidecars(path)
        document = (open_document(beside[0], path) if beside else open_scan(path))[0]
        is_placed = document.table.roles.count(CONTROL) > 2 and beside[0].suffix == SUFFIX
        if not is_placed:
            extent = None if document.points else self.extent
            document = match_document(
                document, self.reference, "", self.crs, extent, progress
            ).document
        placed[path.stem] = document.in_crs(self.crs)
        return Outcome(path, "written", {})
