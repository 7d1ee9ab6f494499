"""Rectifies a folder of scans or drawings. Each sheet is a job of its own, and a bad one stops no other."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from ..errors import Cancelled, InputError, SheetFitError
from ..files.atomic import make_folder
from ..formats.point_files import sidecars
from ..match.matching import NoMatch
from ..match.references import Reference, open_reference
from ..messages import Message
from ..progress import Progress, available_cores, silent
from ..rectify.record import record_of
from ..rectify.sharing import SHARED_FORMATS
from ..work.document import Document
from ..work.document_file import SUFFIX, document_to_text, save_keeping_backup
from ..work.maps import maps_of, switched_to
from .doubts import DOUBTFUL, answer_in, forget_doubt, keep_doubt
from .opening import open_document, open_scan
from .placing import match_document
from .rectifying import RectifyJob

SCAN_SUFFIXES = (".tif", ".tiff", ".jpg", ".jpeg", ".png", ".jp2", ".gif", ".bmp", ".img", ".webp")
DRAWING_SUFFIXES = (".gpkg", ".shp", ".dxf", ".dgn", ".geojson", ".gml", ".fgb", ".sqlite", ".vfk")
FINGERPRINT = "SHEETFIT_JOB"


@dataclass(frozen=True)
class Outcome:
    scan: Path
    #: "written", "up to date" or "failed".
    status: str
    #: The output's own record of its model and accuracy, without the prefix.
    record: dict[str, str]
    notes: tuple[Message, ...] = ()
    #: For a sheet that failed because matching was not sure: a document with its best guesses.
    doubtful: Path | None = None


@dataclass(frozen=True)
class Placer:
    """Finds a scan's points."""

    place: Callable[[Document, Progress], tuple[Document, tuple[Message, ...]]]
    #: Text that changes whenever its answers could.
    identity: str
    #: The file that it reads.
    path: str = ""
    #: What it matches to, on which its guesses are drawn.
    reference: Callable[[], Reference] | None = None


def matching_to(reference: str, layer: str = "") -> Placer:
    open_reference(reference, layer)  # A bad one is named once, and not for every sheet.

    def place(document: Document, progress: Progress) -> tuple[Document, tuple[Message, ...]]:
        match = match_document(document, reference, layer, progress=progress)
        return match.document, match.notes

    status = os.stat(reference)
    return Placer(
        place,
        f"{layer} {status.st_size} {int(status.st_mtime)}",
        reference,
        partial(open_reference, reference, layer),
    )


def _is_scan(file: Path) -> bool:
    """A PDF without points is more likely a report or a letter."""
    suffix = file.suffix.lower()
    listed = suffix in SCAN_SUFFIXES or (suffix == ".pdf" and bool(sidecars(file)))
    return (
        listed and not file.name.startswith(".") and not file.is_dir() and not _is_our_output(file)
    )


def _is_our_output(file: Path) -> bool:
    suffix = file.suffix.lower()
    # A PNG or a JPEG keeps its record beside it, so others need not be opened.
    could_be = suffix in (".tif", ".tiff", ".gpkg") or os.path.exists(f"{file}.aux.xml")
    return could_be and "MODEL" in record_of(str(file))


def drawings_in(folder: Path, but: Iterable[str] = ()) -> list[Path]:
    """Other than our own results, and the files in `but`, such as the reference."""
    others = {os.path.realpath(path) for path in but}
    return [
        file
        for file in sorted(folder.iterdir())
        if file.suffix.lower() in DRAWING_SUFFIXES
        and file.is_file()
        and not (file.name.startswith(".") or os.path.realpath(file) in others)
        and not _is_our_output(file)
    ]


def sheets_in(paths: Iterable[Path], reference: str = "") -> list[Path]:
    """As `scans_in`, and drawings too. Among scans, one counts only if it has points beside it."""
    found: list[Path] = []
    for path in paths:
        if not path.is_dir():
            found += scans_in([path])
            continue
        drawings = drawings_in(path, [reference])
        scans = [
            f
            for f in filter(_is_scan, sorted(path.iterdir()))
            if not (reference and f.samefile(reference))
        ]
        stems = {scan.stem for scan in scans}
        # Beside scans lie indexes, references and layers of arrows, which are no sheets.
        found += scans + [
            file
            for file in drawings
            if (not scans and reference) or (file.stem not in stems and sidecars(file))
        ]
        if not scans and not reference and not found:
            found += drawings  # Each then says what it lacks.
    if not found:
        raise InputError("There are no scans or drawings to rectify.")
    return list(dict.fromkeys(found))


def scans_in(paths: Iterable[Path]) -> list[Path]:
    """The given files, and the scans in the given folders other than our own results."""
    found: list[Path] = []
    for path in paths:
        if not path.exists():
            raise InputError("There is no file or folder {path}.", path=str(path))
        files = sorted(path.iterdir()) if path.is_dir() else []
        found += list(filter(_is_scan, files)) if path.is_dir() else [path]
    if not found:
        raise InputError("There are no scans to rectify.")
    return list(dict.fromkeys(found))


def run_batch(
    scans: list[Path],
    folder: Path,
    adjust: Callable[[Document], Document],
    jobs: int | None = None,
    force: bool = False,
    placer: Placer | None = None,
    **read_options: Any,
) -> Iterator[Outcome]:
    """Yield each outcome as it comes. `adjust` applies the user's settings to each document.

    With a `placer`, a scan needs no points. The document that it makes is saved beside the output.
    """
    return for_each_scan(
        scans, folder, _Batch(folder, adjust, force, placer, read_options).sheet, jobs
    )


def sheet_job(
    folder: Path, adjust: Callable[[Document], Document], placer: Placer
) -> Callable[[Path, Progress, int], Outcome]:
    """What `run_batch` does with each sheet, for `for_each_scan`."""
    return _Batch(folder, adjust, False, placer, {}).sheet


@dataclass(frozen=True)
class _Batch:
    folder: Path
    adjust: Callable[[Document], Document]
    force: bool
    placer: Placer | None
    read_options: dict[str, Any]

    def sheet(self, path: Path, progress: Progress, threads: int) -> Outcome:
        document, notes = self._opened(path)
        if not document.other_maps or self.read_options.get("map") is not None:
            outcome = self._map(path, path.stem, document, progress, threads)
            return replace(outcome, notes=(*notes * (outcome.status == "written"), *outcome.notes))
        outcomes = [
            self._map(
                path, path.stem + f"-{n + 1}" * (n > 0), switched_to(document, n), progress, threads
            )
            for n, each in enumerate(maps_of(document))
            if each.points or not n
        ]
        if failed := [each for each in outcomes if each.status == "failed"]:
            return failed[0]
        count = Message(
            "Maps on this scan, each with its own output: {count}.", count=len(outcomes)
        )
        status = "written" if any(each.status == "written" for each in outcomes) else "up to date"
        said = (note for each in outcomes for note in each.notes)
        return Outcome(path, status, outcomes[0].record, (count, *said))

    def _opened(self, path: Path) -> tuple[Document, tuple[Message, ...]]:
        beside, options = sidecars(path), self.read_options
        if beside:
            return open_document(beside[0], path, **options)
        if self.placer:
            return open_scan(path, None, options.get("page"), options.get("dpi"))
        raise InputError("There is no document or points file beside it.")

    def _map(
        self, path: Path, stem: str, document: Document, progress: Progress, threads: int
    ) -> Outcome:
        document, placer = self.adjust(document), self.placer
        shared = SHARED_FORMATS.get(document.output.format)
        suffix = ".gpkg" if document.is_vector else shared.suffixes[0] if shared else ".tif"
        output = self.folder / (stem + suffix)
        document = document.with_output(str(output))
        doubtful = self.folder / DOUBTFUL / f"{stem}{SUFFIX}"
        answer = answer_in(doubtful, document) if placer else None
        if answer:
            document = self.adjust(answer).with_output(str(output))
        fingerprint = fingerprint_of(document, placer.identity if placer and not answer else "")
        record = record_of(str(output))
        if record.get("JOB") == fingerprint and not self.force:
            return Outcome(path, "up to date", record)
        said: list[Message] = []
        if placer and not answer:
            try:
                document, notes = placer.place(document, progress)
            except NoMatch as refusal:
                return _in_doubt(path, document, refusal, placer, doubtful)
            forget_doubt(doubtful)
            said += notes
        if placer:
            said += save_keeping_backup(document, self.folder / f"{stem}{SUFFIX}")
        result = RectifyJob(
            document,
            # Only an output of an earlier batch is replaced unasked.
            overwrite=self.force or "JOB" in record,
            inputs=(placer.path,) if placer else (),
            threads=threads,
            metadata={FINGERPRINT: fingerprint},
        ).run(progress, lambda judged: said.extend(judged.notes))
        return Outcome(path, "written", record_of(str(output)), (*said, *result.notes))


def _in_doubt(
    path: Path, document: Document, refusal: NoMatch, placer: Placer, saved: Path
) -> Outcome:
    if not (refusal.guesses and placer.reference):
        raise refusal
    keep_doubt(document, refusal.guesses, placer.reference(), saved)
    note = Message(
        "Matching is not sure of its place. Look at its guesses on the contact sheet, and confirm "
        "one in {name}.",
        name=f"{DOUBTFUL}/{saved.name}",
    )
    return Outcome(path, "failed", {}, (note,), saved)


def for_each_scan(
    scans: list[Path],
    folder: Path,
    work: Callable[[Path, Progress, int], Outcome],
    jobs: int | None,
    progress: Progress = silent,
) -> Generator[Outcome, None, None]:
    """`work` gets a scan, a progress that stops it, and its share of the cores."""
    make_folder(folder)
    if any(os.path.samefile(scan.parent, folder) for scan in scans):
        raise InputError("The outputs need a folder of their own, apart from the scans.")
    jobs = max(1, min(jobs or available_cores(), len(scans)))
    stems, stopping = [scan.stem.lower() for scan in scans], list[bool]()

    def stop_if_asked(_share: float) -> None:
        if stopping:
            raise Cancelled

    def run(scan: Path) -> Outcome:
        try:
            if stems.count(scan.stem.lower()) > 1:
                raise InputError("Another scan has the same name, and would get the same output.")
            return work(scan, stop_if_asked, max(1, available_cores() // jobs))
        except SheetFitError as error:
            return Outcome(scan, "failed", {}, (error.message,))
        except Exception as error:  # Whatever one sheet runs into, the others go on.
            return Outcome(scan, "failed", {}, (Message("{reason}", reason=repr(error)),))

    with ThreadPoolExecutor(jobs) as pool:
        futures = [pool.submit(run, scan) for scan in scans]
        try:
            pending = set(futures)
            while pending:
                progress(1 - len(pending) / len(futures))
                done, pending = wait(pending, 0.2, FIRST_COMPLETED)
                yield from (future.result() for future in done)
        finally:
            stopping.append(True)
            pool.shutdown(cancel_futures=True)


def fingerprint_of(document: Document, more: str = "") -> str:
    """Changes with the scan, the points and every setting, but not when folders are moved."""
    status = os.stat(document.source_path)
    unnamed = document.source and replace(document.source, path="")
    settings = document_to_text(
        replace(document, source=unnamed, output=replace(document.output, path="")), None
    )
    return hashlib.sha256(
        f"{status.st_size} {int(status.st_mtime)} {settings}{more}".encode(errors="replace")
    ).hexdigest()
