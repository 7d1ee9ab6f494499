"""The Rectify button, and the progress of its task."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsTask
from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from ....core.errors import Cancelled, FileInUse, SheetFitError
from ....core.files.atomic import refuse_input, write_text
from ....core.files.signatures import is_pdf
from ....core.jobs.rectifying import FORMATS, RectifyJob, format_of
from ....core.rectify.unresampled import world_file_of
from ....core.rectify.vectors.output import RectifiedVector
from ....core.rectify.vectors.writing import DRIVERS
from ....core.report.as_text import areas_text
from ....core.work.document import Document
from ....core.work.document_file import SUFFIX, save_document, save_keeping_backup
from ...canvas.context import Context
from ...canvas.items.live_sheet import LiveSheet
from ...host.layers import add_to_project
from ...host.qt import icon, say, tr
from ...widgets.controls import reporting
from ...widgets.file_dialogs import ask_to_save
from ..files.recent import remember


class _Kind(NamedTuple):
    suffix: str
    #: What the document's format becomes; None for a drawing, which has none.
    format: str | None


def _kinds_for(document: Document) -> dict[str, _Kind]:
    """The filters of the file dialog, with the format of the Export tab first."""
    vectors = {f"{name} (*{suffix})": suffix[1:] for suffix, name in DRIVERS.items()}
    if document.is_vector:
        return {name: _Kind(suffix, None) for name, suffix in vectors.items()}
    others = {
        "geotiff": "tif",
        "cog": "tif",
        "world": world_file_of(document.source_path).suffix[1:],
    }
    kinds = {}
    for key in sorted(FORMATS, key=lambda key: key != document.output.format):
        suffix = others.get(key, key)
        kinds[f"{say(FORMATS[key])} (*.{suffix})"] = _Kind(suffix, key)
    for name, suffix in vectors.items() if is_pdf(document.source_path) else ():
        kinds[tr("Its lines as {format}").format(format=name)] = _Kind(suffix, "geotiff")
    return kinds


class RectifyBar(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._workspace = context, context.workspace
        self._task: QgsTask | None = None
        self.button = QPushButton(icon("mActionStart.svg"), tr("Rectify…"))
        self.button.clicked.connect(reporting(context, self.ask))
        self.progress = QProgressBar()
        self.cancel = QPushButton(tr("Cancel"))
        self.cancel.clicked.connect(lambda: self._task and self._task.cancel())
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.button, self.progress, self.cancel):
            layout.addWidget(widget)
        context.sheet.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        running = self._task is not None
        self.button.setVisible(not running)
        self.button.setEnabled(bool(self._workspace.solution and self._context.sheet.content))
        self.progress.setVisible(running)
        self.cancel.setVisible(running)

    def ask(self) -> None:
        document = self._workspace.document
        if document.source is None or not self.button.isEnabled() or self._task:
            return
        stem, kinds = str(Path(document.source.path).with_suffix("")), _kinds_for(document)
        first = next(iter(kinds.values()))
        ending = "-rectified" + (f"-{document.map_index + 1}" if document.map_index else "")
        suggested = stem + ("" if first.format == "world" else ending) + "." + first.suffix
        offered = kinds.values() if first.format is None else [first]
        if document.output.path.endswith(tuple("." + kind.suffix for kind in offered)):
            suggested = document.output.path
        filters = {name: kind.suffix for name, kind in kinds.items()}
        path, chosen = ask_to_save(self, tr("Rectify"), suggested, filters)
        if path:
            kind = kinds.get(chosen, first)
            self.start(path, kind.format if path.lower().endswith(kind.suffix) else None)

    def start(self, path: str, chosen_format: str | None = None) -> None:
        """Write to `path`, replacing a file that is there."""
        sheet, workspace = self._context.sheets.chosen, self._workspace
        changed = workspace.document.with_output(path, format=chosen_format)
        workspace.edit(tr("Change output settings"), changed)
        document = workspace.committed
        self.progress.setValue(0)
        self._task = self._context.tasks.start(
            tr("Rectifying to {name}").format(name=Path(path).name),
            RectifyJob(document, overwrite=True, solver=workspace.solver()).run,
            partial(self._done, sheet, document),
            partial(self._failed, sheet),
        )
        self._task.progressChanged.connect(self._show_progress)
        self._refresh()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _done(self, sheet: LiveSheet, document: Document, result: Any) -> None:
        self._task = None
        self._refresh()
        notices, is_vector = self._context.notices, isinstance(result, RectifiedVector)
        is_open, text = sheet in self._context.sheets.all, tr("Saved {name}.")
        if is_open and (is_vector or format_of(result.path, "") != "world"):
            # Under the live sheet, which comes back with the next edit.
            tables = result.tables if is_vector else None
            sheet.step_aside(add_to_project(result.path, tables, sheet.layer, document.source_path))
            text = tr("Wrote {name} and added it to the project.")
        notices.tell(text.format(name=Path(result.path).name))
        with notices.about(sheet):
            notices.tell_all(result.notes)
            if is_vector and result.areas:
                save = tr("Save the list…"), partial(self._save_areas, result)
                notices.offer(say(areas_text(result)), save)
            self._save_beside(result.path, document, sheet if is_open else None)

    def _save_beside(self, output: str, document: Document, sheet: LiveSheet | None) -> None:
        """So that the output can always be traced to its points, and be made again."""
        path = str(Path(output).with_suffix(SUFFIX))
        refuse_input(path, document.source_path)
        if sheet and sheet.workspace.path == path:
            save_document(document, path)
        else:
            self._context.notices.tell_all(save_keeping_backup(document, path))
        remember(path)
        if sheet and sheet.workspace.path in ("", path):
            sheet.workspace.path = path
            if sheet.workspace.committed is document:
                sheet.workspace.mark_saved(path)

    def _save_areas(self, result: RectifiedVector) -> None:
        suggested = str(Path(result.path).with_suffix("")) + "-areas.csv"
        path, _ = ask_to_save(self, tr("Changes of area"), suggested, {"CSV (*.csv)": "csv"})
        if path:
            write_text(path, result.areas_csv())

    def _failed(self, sheet: LiveSheet, error: SheetFitError) -> None:
        self._task = None
        self._refresh()
        if isinstance(error, Cancelled):
            self._context.notices.tell(tr("Rectifying was cancelled. Nothing was written."))
        if isinstance(error, FileInUse) and not sheet.workspace.document.is_vector:
            add_to_project(error.kept, None, sheet.layer)
        self._context.notices.show_error(error)
