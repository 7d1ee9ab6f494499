"""The Rectify button, and the progress of its task."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsTask
from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from ....core.errors import Cancelled, FileInUse, SheetFitError
from ....core.files.atomic import write_text
from ....core.files.signatures import is_pdf
from ....core.jobs.rectifying import FORMATS, RectifyJob, format_of
from ....core.quality.sense import Senseless
from ....core.rectify.unresampled import world_file_of
from ....core.rectify.vectors.output import RectifiedVector
from ....core.rectify.vectors.writing import DRIVERS
from ....core.report.as_text import areas_text
from ...canvas.context import Context
from ...host.layers import add_to_project
from ...host.qt import icon, say, tr
from ...widgets.controls import reporting
from ...widgets.file_dialogs import ask_to_save
from ..files.point_files import offers_for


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
        stem = str(Path(document.source.path).with_suffix(""))
        vectors = {f"{name} (*{suffix})": suffix[1:] for suffix, name in DRIVERS.items()}
        if document.is_vector:
            kinds = vectors
        else:
            kind = document.output.format
            suffix = {"vrt": "vrt", "world": world_file_of(document.source.path).suffix[1:]}.get(
                kind, "tif"
            )
            kinds = {f"{say(FORMATS.get(kind, FORMATS['geotiff']))} (*.{suffix})": suffix}
            if is_pdf(document.source.path):
                lines = tr("Its lines as {format}")
                kinds |= {lines.format(format=name): own for name, own in vectors.items()}
        suffixes = tuple("." + suffix for suffix in kinds.values())
        ending = "-rectified" + (f"-{document.map_index + 1}" if document.map_index else "")
        suggested = stem + ("" if document.output.format == "world" else ending) + suffixes[0]
        if document.output.path.endswith(suffixes):
            suggested = document.output.path
        path, _ = ask_to_save(self, tr("Rectify"), suggested, kinds)
        if path:
            self.start(path)

    def start(self, path: str) -> None:
        """Write to `path`, replacing a file that is there."""
        workspace = self._workspace
        document = workspace.document.with_output(path)
        workspace.edit(tr("Change output settings"), document)
        self.progress.setValue(0)
        self._task = self._context.tasks.start(
            tr("Rectifying to {name}").format(name=Path(path).name),
            RectifyJob(document, overwrite=True, solver=workspace.solver()).run,
            self._done,
            self._failed,
        )
        self._task.progressChanged.connect(self._show_progress)
        self._refresh()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _done(self, result: Any) -> None:
        self._task = None
        self._refresh()
        notices, name = self._context.notices, Path(result.path).name
        is_vector = isinstance(result, RectifiedVector)
        if is_vector or format_of(result.path, "") != "world":
            # Under the live sheet, which comes back with the next edit.
            add_to_project(
                result.path, result.tables if is_vector else None, self._context.sheet.layer
            )
            self._context.sheet.step_aside()
            notices.tell(tr("Wrote {name} and added it to the project.").format(name=name))
        else:
            notices.tell(tr("Saved {name}.").format(name=name))
        notices.tell_all(result.notes)
        if is_vector and result.areas:
            notices.tell(
                say(areas_text(result)), (tr("Save the list…"), lambda: self._save_areas(result))
            )

    def _save_areas(self, result: RectifiedVector) -> None:
        suggested = str(Path(result.path).with_suffix("")) + "-areas.csv"
        path, _ = ask_to_save(self, tr("Changes of area"), suggested, {"CSV (*.csv)": "csv"})
        if path:
            write_text(path, result.areas_csv())

    def _failed(self, error: SheetFitError) -> None:
        self._task = None
        self._refresh()
        if isinstance(error, Cancelled):
            self._context.notices.tell(tr("Rectifying was cancelled. Nothing was written."))
        if isinstance(error, FileInUse) and not self._workspace.document.is_vector:
            add_to_project(error.kept, None, self._context.sheet.layer)
        offers = offers_for(self._context, error.fault) if isinstance(error, Senseless) else []
        self._context.notices.show_error(error, *offers)
