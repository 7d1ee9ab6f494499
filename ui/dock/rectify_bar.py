"""The Rectify button, and the progress of its task."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsTask
from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from ...core.errors import Cancelled, SheetFitError
from ...core.rectify.job import rectify
from ...core.solution import solve_live
from ..context import Context
from ..layers import add_to_project
from ..qt import icon, tr
from .dialogs import ask_to_save
from .widgets import reporting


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
        suggested = (
            document.output.path
            or str(Path(document.source.path).with_suffix("")) + "-rectified.tif"
        )
        path, _ = ask_to_save(
            self, tr("Rectify"), suggested, {tr("GeoTIFF") + " (*.tif *.tiff)": "tif"}
        )
        if path:
            self.start(path)

    def start(self, path: str) -> None:
        """Write to `path`, replacing a file that is there."""
        workspace = self._workspace
        document = replace(workspace.document, output=replace(workspace.document.output, path=path))
        workspace.edit(tr("Change output settings"), document)
        scale, earlier = workspace.scale_hint, workspace.solution
        self.progress.setValue(0)
        self._task = self._context.tasks.start(
            tr("Rectifying to {name}").format(name=Path(path).name),
            lambda progress: rectify(solve_live(document, scale, earlier), True, progress),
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
        # Under the live sheet, so that further edits still show.
        add_to_project(result.path, None, under=self._context.sheet.layer)
        self._context.notices.tell(
            tr("Wrote {name} and added it to the project.").format(name=Path(result.path).name)
        )
        self._context.notices.tell_all(result.notes)

    def _failed(self, error: SheetFitError) -> None:
        self._task = None
        self._refresh()
        if isinstance(error, Cancelled):
            self._context.notices.tell(tr("Rectifying was cancelled. Nothing was written."))
        self._context.notices.show_error(error)
