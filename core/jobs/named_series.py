"""From a folder of scans that are named by sheet to documents, rectified sheets and their mosaic.

Each sheet's work depends on no other's, so a run can be repeated, or shared out among machines.
A document that is there already is taken as it is, with whatever its user has corrected.
"""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import InputError, SheetFitError
from ..files.atomic import make_folder, write_text
from ..geometry.arrays import Array
from ..geometry.points import CONTROL
from ..messages import Message, Translate
from ..progress import Progress, silent
from ..quality.coverage import sheet_outline
from ..quality.sense import check_sense, faults_of
from ..rectify.output_crs import route_to
from ..rectify.output_pixels import natural_pixel, samples_over
from ..rectify.record import record_of
from ..report.contact_sheet import CONTACT_SHEET, contact_sheet_html, marked_picture
from ..series.joining import join_sheets
from ..series.mosaic import MOSAIC, aligned_extent, grown
from ..sheet_names.placing import doubts_about, has_shape_of
from ..sheet_names.registry import readings_in_file_name
from ..sheet_names.sheet import NamedSheet, Series
from ..sources.whereabouts import Whereabouts
from ..work.document import Document, OutputSettings
from ..work.document_file import SUFFIX, load_document, save_keeping_backup
from ..work.solution import solve
from .batch import FINGERPRINT, Outcome, fingerprint_of, for_each_scan
from .opening import open_scan, scan_of
from .placing import place_named, sheet_of
from .rectifying import RectifyJob

_PICTURES = "pictures"
#: A pixel is rounded down, unless it falls short of a round size by less than the fit can tell.
_COARSER = 1.002


@dataclass(frozen=True)
class SheetRow:
    scan: str
    #: Empty if the sheet's name could not be read.
    name: str
    #: "placed", "doubtful" or "failed".
    status: str
    points: int
    #: The document, which opens in the dock; None if the scan could not be read.
    document: Path | None
    notes: tuple[Message, ...]


@dataclass(frozen=True)
class SeriesResult:
    #: Of every sheet in the folder, also from earlier runs; those that need a look first.
    rows: list[SheetRow]
    #: One, unless no sheet was placed.
    mosaics: list[Path]
    contact_sheet: Path
    #: What concerns all of the sheets.
    notes: tuple[Message, ...] = ()


@dataclass(frozen=True)
class NamedSeriesJob:
    scans: list[Path]
    folder: Path
    series: list[Series]
    #: The datum or CRS of the sheets, where it is not the series' usual one.
    crs: str = ""
    settings: OutputSettings = field(default_factory=OutputSettings)
    jobs: int | None = None
    #: Whether to place again the sheets that have documents. Those are kept as backups.
    force: bool = False
    page: int | None = None
    dpi: float | None = None
    #: Which reading to take of a name that has several, counted from 1.
    reading: int | None = None

    def run(self, progress: Progress = silent, translate: Translate = str) -> SeriesResult:
        folder = self.folder.absolute()
        with closing(for_each_scan(self.scans, folder, self._one, self.jobs, progress)) as each:
            done = list(each)
        failures = [each for each in done if each.status == "failed"]
        failures += self._renamed(folder)
        rows = _rows(folder, failures)
        sheets = {
            row.document.with_suffix(".tif"): row.scan
            for row in rows
            if row.document and row.status != "failed"
        }
        left_out = join_sheets(sorted(sheets), folder / MOSAIC)
        if left_out:
            failures += [
                Outcome(Path(sheets[p]), "failed", {}, (why,)) for p, why in left_out.items()
            ]
            rows = _rows(folder, failures)
        figures = (
            (
                row.name or row.scan,
                f"{_PICTURES}/{Path(row.scan).stem}.png",
                row.status != "placed",
                row.notes,
            )
            for row in rows
        )
        write_text(folder / CONTACT_SHEET, contact_sheet_html(figures, translate))
        mosaics = [folder / MOSAIC] if len(left_out) < len(sheets) else []
        notes = {str(note): note for each in done if each.status != "failed" for note in each.notes}
        said = (*self._datum_notes(), *notes.values())
        return SeriesResult(rows, mosaics, folder / CONTACT_SHEET, said)

    def _renamed(self, folder: Path) -> Iterator[Outcome]:
        """Sheets of earlier runs whose very scan is here under another name, and so in another place."""
        for saved in folder.glob("*" + SUFFIX):
            with suppress(SheetFitError, OSError):
                document = load_document(saved)
                if document.source and not os.path.exists(document.source_path):
                    job = record_of(str(saved.with_suffix(".tif"))).get("JOB")
                    for scan in self.scans:
                        source = replace(document.source, path=str(scan))
                        if (
                            fingerprint_of(replace(document, source=source, output=self.settings))
                            == job
                        ):
                            why = Message(
                                "Its scan is now named {name}, so it was left out.", name=scan.name
                            )
                            yield Outcome(Path(document.source_path), "failed", {}, (why,))
                            break

    def _datum_notes(self) -> tuple[Message, ...]:
        named = (
            readings_in_file_name(str(scan), self.series) for scan in self.scans * bool(self.crs)
        )
        return next((sheets[0].datum_notes(self.crs) for sheets in named if sheets), ())

    def _one(self, scan: Path, progress: Progress, threads: int) -> Outcome:
        folder = self.folder.absolute()
        saved, output = folder / f"{scan.stem}{SUFFIX}", str(folder / f"{scan.stem}.tif")
        document = load_document(saved) if saved.exists() and not self.force else Document()
        picture = make_folder(folder / _PICTURES) / f"{scan.stem}.png"
        if not document.points:
            document = open_scan(scan, None, self.page, self.dpi)[0].with_output(output)
            try:
                sheet = sheet_of(document, "", self.series, self.reading).on_datum(self.crs)
                found = place_named(document, sheet, progress=progress)
                if found.corners is not None and sheet.is_bare:
                    _require_shape(sheet, found.corners)
                document = found.document
                if not found.frames:
                    raise InputError("{reason}", reason=found.notes[0])
            finally:  # Even so it opens in the dock, and shows on the contact sheet.
                save_keeping_backup(document, saved)
                _draw(document, picture)
            document = load_document(saved)  # as the next run will see it
        elif not picture.exists() or picture.stat().st_mtime < saved.stat().st_mtime:
            _draw(document, picture)
        settings = replace(self.settings, path=output)
        fingerprint, record = fingerprint_of(replace(document, output=settings)), record_of(output)
        if record.get("JOB") == fingerprint and not self.force:
            return Outcome(scan, "up to date", record)
        overwrite = self.force or "JOB" in record
        notes = _rectify(document, settings, fingerprint, overwrite, threads, progress)
        return Outcome(scan, "written", record_of(output), notes)


def _require_shape(sheet: NamedSheet, corners: Array) -> None:
    if not has_shape_of(sheet, corners):
        raise InputError(
            "The frame does not have the shape of {name}, so the file's name means something else.",
            name=sheet.title,
        )


def _pixel_for(natural: float) -> float:
    """Two digits, so that sheets scanned alike get the same pixel without knowing of each other."""
    step = 10.0 ** (math.floor(math.log10(natural)) - 1)
    return float(f"{math.floor(natural * _COARSER / step) * step:.2g}")


def _doubts(document: Document) -> list[Message]:
    """A document may have been corrected by hand since it was placed."""
    with suppress(SheetFitError):
        faults = faults_of(solve(document), Whereabouts.of(document.source))
        return [*doubts_about(document), *(fault.message for fault in faults)]
    return doubts_about(document)


def _draw(document: Document, path: Path) -> None:
    drawing = marked_picture(document)
    if drawing:
        drawing.save(path)


def _rectify(
    document: Document,
    settings: OutputSettings,
    fingerprint: str,
    overwrite: bool,
    threads: int,
    progress: Progress,
) -> tuple[Message, ...]:
    """Returns what there is to say of the way to the output's CRS."""
    solution, scan = solve(document), scan_of(document)
    check_sense(solution)  # Nonsense has no pixel size or extent either.
    route = route_to(
        settings.crs, solution.transform, document.crs, samples_over(scan.corners), document.shifts
    )
    natural = natural_pixel(route.transform, scan.corners, False)[0]
    pixel = settings.resolution or _pixel_for(natural)
    outline = sheet_outline(solution, scan.corners)
    if document.sheet:  # Its true edge, which is also its neighbour's, so that no gap can open.
        outline = grown(
            solution.transform.inverse(document.sheet.outline), 0.75 * max(1, pixel / natural)
        )
    extent = aligned_extent(route.transform, outline, pixel)
    RectifyJob(
        replace(document, output=replace(settings, resolution=pixel, extent=extent)),
        overwrite,
        solver=lambda placed: replace(solution, document=placed),
        threads=threads,
        metadata={FINGERPRINT: fingerprint},
        tile=outline,
    ).run(progress)
    return route.notes


def _rows(folder: Path, failures: list[Outcome]) -> list[SheetRow]:
    rows = []
    others = {path.stem for path in folder.glob("*" + SUFFIX)} - {f.scan.stem for f in failures}
    for stem, failure in [
        *((f.scan.stem, f) for f in failures),
        *((stem, None) for stem in others),
    ]:
        saved, notes, document = folder / f"{stem}{SUFFIX}", list[Message](), Document()
        try:
            document = load_document(saved) if saved.exists() else document
        except SheetFitError as error:
            notes = [error.message]
        is_done = not failure and document.points and saved.with_suffix(".tif").exists()
        notes = list(failure.notes) if failure else notes or _doubts(document)
        rows.append(
            SheetRow(
                failure.scan.name if failure else Path(document.source_path).name or stem,
                document.sheet.name if document.sheet else "",
                ("doubtful" if notes else "placed") if is_done else "failed",
                document.table.roles.count(CONTROL),
                saved if document.source else None,
                tuple(notes),
            )
        )
    return sorted(
        rows, key=lambda row: (["failed", "doubtful", "placed"].index(row.status), row.scan)
    )
