"""From a folder of scans and a reference to rectified sheets, and to questions about the others."""

from __future__ import annotations

from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from ..match.pictures import Box
from ..match.references import Reference
from ..messages import Message, Translate
from ..progress import Progress, silent
from ..report.contact_sheet import CONTACT_SHEET
from ..work.document import Document, OutputSettings
from ..work.document_file import SUFFIX
from .batch import Outcome, Placer, for_each_scan, sheet_job
from .doubts import DOUBTFUL, write_contact_sheet
from .named_series import SeriesResult, SheetRow
from .opening import scan_of
from .placing import match_document


@dataclass(frozen=True)
class MatchedFolderJob:
    scans: list[Path]
    folder: Path
    reference: Reference
    crs: str
    #: Where a sheet with neither points nor a georeference is looked for.
    extent: Box | None
    settings: OutputSettings

    def run(self, progress: Progress = silent, translate: Translate = str) -> SeriesResult:
        placer = Placer(self._place, f"{self.crs} {self.extent}", reference=lambda: self.reference)
        work = sheet_job(self.folder, lambda each: replace(each, output=self.settings), placer)
        # Each match takes all cores, and a server is asked for one picture at a time.
        with closing(for_each_scan(self.scans, self.folder, work, 1, progress)) as each:
            rows = sorted(map(self._row, each), key=lambda row: (row.status == "placed", row.scan))
        write_contact_sheet(self.folder, translate)
        return SeriesResult(rows, [], self.folder / CONTACT_SHEET)

    def _place(
        self, document: Document, progress: Progress
    ) -> tuple[Document, tuple[Message, ...]]:
        has_start = len(document.points) > 1 or scan_of(document).georeference is not None
        extent = None if has_start else self.extent
        match = match_document(document, self.reference, "", self.crs, extent, progress)
        return match.document, match.notes

    def _row(self, outcome: Outcome) -> SheetRow:
        name = outcome.scan.stem + SUFFIX
        # A sheet that was in doubt is corrected in the document that asked.
        kept = (
            path for path in (self.folder / DOUBTFUL / name, self.folder / name) if path.exists()
        )
        failed = "doubtful" if outcome.doubtful else "failed"
        return SheetRow(
            outcome.scan.name,
            "",
            failed if outcome.status == "failed" else "placed",
            int(outcome.record.get("CONTROL_POINTS", 0)),
            next(kept, None),
            () if outcome.doubtful else outcome.notes,
        )
