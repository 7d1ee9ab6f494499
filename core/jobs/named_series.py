"""From a folder of scans that are named by sheet to documents, rectified sheets and their mosaic.

Each sheet's work depends on no other's, so a run can be repeated, or shared out among machines.
A document that is there already is taken as it is, with whatever its user has corrected.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial
from html import escape
from pathlib import Path

import numpy as np

from ..errors import InputError, SheetFitError
from ..files.atomic import cannot_write, make_folder, replacing, write_text
from ..files.gdal_access import gdal, guarded
from ..geometry.points import CONTROL
from ..messages import Message, Translate
from ..progress import Progress, silent
from ..quality.coverage import sheet_outline
from ..rectify.output_pixels import natural_pixel
from ..rectify.raster import rectify_raster
from ..rectify.record import output_metadata
from ..report.contact_sheet import contact_sheet_html, marked_picture
from ..series.mosaic import MOSAIC, aligned_extent, grown, write_mosaic
from ..sheet_names.placing import doubts_about
from ..sheet_names.sheet import Series
from ..sources.scan import Scan
from ..work.document import Document, OutputSettings
from ..work.document_file import SUFFIX, load_document, save_keeping_backup
from ..work.solution import solve
from .batch import FINGERPRINT, Outcome, fingerprint_of, for_each_scan, record_of
from .opening import open_scan, scan_of
from .placing import place_named, sheet_of

CONTACT_SHEET, _PICTURES = "contact-sheet.html", "pictures"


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
    #: One, unless the scans are of kinds that cannot be joined.
    mosaics: list[Path]
    contact_sheet: Path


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

    def run(self, progress: Progress = silent, translate: Translate = str) -> SeriesResult:
        folder, failures = self.folder.absolute(), {}
        with closing(for_each_scan(self.scans, folder, self._one, self.jobs, progress)) as outcomes:
            for outcome in outcomes:
                if outcome.status == "failed":
                    failures[outcome.scan.stem] = outcome
        rows = _rows(folder, failures)
        written = [
            row.document.with_suffix(".tif")
            for row in rows
            if row.document and row.status != "failed"
        ]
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
        return SeriesResult(rows, _mosaics(sorted(written), folder), folder / CONTACT_SHEET)

    def _one(self, scan: Path, progress: Progress, threads: int) -> Outcome:
        folder = self.folder.absolute()
        saved, output = folder / f"{scan.stem}{SUFFIX}", str(folder / f"{scan.stem}.tif")
        document = load_document(saved) if saved.exists() and not self.force else Document()
        picture = make_folder(folder / _PICTURES) / f"{scan.stem}.png"
        if not document.points:
            document = open_scan(scan, None, self.page, self.dpi)[0].with_output(output)
            try:
                sheet = sheet_of(document, "", self.series).on_datum(self.crs)
                found = place_named(document, sheet, progress=progress)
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
        _rectify(document, settings, fingerprint, self.force or "JOB" in record, threads, progress)
        return Outcome(scan, "written", record_of(output))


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
) -> None:
    solution, scan = solve(document), scan_of(document)
    natural = natural_pixel(solution.transform, scan.corners, False)[0]
    # Rounded, so that sheets scanned alike get the same pixel without knowing of each other.
    pixel = settings.resolution or float(f"{natural:.2g}")
    outline = sheet_outline(solution, scan.corners)
    if document.sheet:  # Its true edge, which is also its neighbour's, so that no gap can open.
        outline = grown(
            solution.transform.inverse(document.sheet.outline), 0.75 * max(1, pixel / natural)
        )
    rectify_raster(
        scan.in_colours() if len(scan.palette or ()) > 2 else scan,  # No two palettes are alike.
        solution.transform,
        replace(
            settings, resolution=pixel, extent=aligned_extent(solution.transform, outline, pixel)
        ),
        document.crs,
        mask=outline,
        metadata={**output_metadata(solution), FINGERPRINT: fingerprint},
        overwrite=overwrite,
        threads=threads,
        progress=progress,
    )


def _rows(folder: Path, failures: dict[str, Outcome]) -> list[SheetRow]:
    rows = []
    for stem in {*failures, *(path.stem for path in folder.glob("*" + SUFFIX))}:
        saved, notes, document = folder / f"{stem}{SUFFIX}", list[Message](), Document()
        try:
            document = load_document(saved) if saved.exists() else document
        except SheetFitError as error:
            notes = [error.message]
        is_done = stem not in failures and document.points and saved.with_suffix(".tif").exists()
        notes = list(failures[stem].notes) if stem in failures else notes or doubts_about(document)
        rows.append(
            SheetRow(
                failures[stem].scan.name
                if stem in failures
                else Path(document.source_path).name or stem,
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


def _mosaics(sheets: list[Path], folder: Path) -> list[Path]:
    scans = [Scan.open(path) for path in sheets]
    kinds = defaultdict(list)
    for scan in scans:
        kinds[scan.dtype, len(scan.bands), scan.palette].append(scan)
    mosaics = []
    for number, alike in enumerate(sorted(kinds.values(), key=len, reverse=True), 1):
        crs = Counter(scan.crs for scan in alike).most_common(1)[0][0]
        pixel = float(np.median([scan.geotransform[1] for scan in alike if scan.geotransform]))
        mosaics.append(folder / (MOSAIC if number == 1 else f"mosaic-{number}.vrt"))
        write_mosaic(
            [scan.path if scan.crs == crs else _seen_in(scan, crs, pixel) for scan in alike],
            pixel,
            mosaics[-1],
        )
    return mosaics


def _seen_in(scan: Scan, crs: str, pixel: float) -> str:
    """A VRT that shows a sheet of another zone in the mosaic's."""
    path = Path(scan.path).with_suffix(".warped.vrt")
    with replacing(path) as temporary, guarded(partial(cannot_write, path)):
        warped = gdal.Warp(
            "",
            scan.path,
            format="VRT",
            dstSRS=crs,
            xRes=pixel,
            yRes=pixel,
            targetAlignedPixels=True,
            errorThreshold=0.05,
        )
        source = f'<SourceDataset relativeToVRT="1">{escape(Path(scan.path).name)}<'
        temporary.write_text(
            re.sub(
                "<SourceDataset[^>]*>[^<]*<", lambda _: source, warped.GetMetadata("xml:VRT")[0]
            ),
            "utf-8",
        )
    return str(path)
