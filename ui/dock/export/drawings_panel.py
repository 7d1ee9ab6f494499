"""Places a whole folder of drawings on what the map shows, and joins them in one layer."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices

from ....core.errors import InputError, SheetFitError
from ....core.geometry.arrays import lattice
from ....core.jobs.batch import drawings_in
from ....core.jobs.joined_drawings import JoinDrawingsJob, Joined
from ....core.match.references import box_around
from ....core.messages import Message
from ....core.report.as_text import series_text
from ....core.series.merging import JOINED
from ...canvas.context import Context
from ...canvas.painting.view import View
from ...host.drawn_reference import DrawnReference
from ...host.layers import layers_of_file
from ...host.qt import crs_text, plain_label, say, tr
from ...widgets.controls import row_of
from ...widgets.file_dialogs import ask_for_folder
from ...widgets.panels import Fold
from .disagreements import Disagreements, add_joined

#: The folder for the results, inside that of the drawings.
_RESULTS = "sheetfit"


class DrawingsPanel(Fold):
    finished = pyqtSignal()

    def __init__(self, context: Context) -> None:
        super().__init__(tr("A folder of drawings"), context)
        self._is_running = False
        self._joined: Joined | None = None
        self.choose = self.button(tr("Place and join…"), self.ask)
        self.report = self.button(tr("Report"), self._show_report)
        self.note = plain_label(
            tr("Each drawing is placed on the visible layers, and all are joined in one layer.")
        )
        self.places = Disagreements(context)
        for widget in (row_of(self.choose, self.report), self.note, self.places.list):
            self.form.addRow(widget)

    def refresh(self) -> None:
        self.choose.setEnabled(not self._is_running)
        self.report.setEnabled(self._joined is not None)
        self.places.show(self._joined.series if self._joined else None)

    def ask(self) -> bool:
        if self._is_running:
            return True
        if not self.context.reference_layers():
            raise InputError(
                "There is nothing to match to. Add a layer that shows the sheet's area."
            )
        folder = ask_for_folder(self, tr("Choose the folder of drawings"))
        if folder:
            self._run(Path(folder))
        return bool(folder)

    def _run(self, folder: Path) -> None:
        results, canvas = folder / _RESULTS, self.context.canvas
        earlier = [layer for path in results.glob("*.gpkg") for layer in layers_of_file(path)]
        layers = [layer for layer in self.context.reference_layers() if layer not in earlier]
        drawings = drawings_in(folder, [layer.source().split("|")[0] for layer in layers])
        if len(drawings) < 2:
            raise InputError(
                "{path} holds fewer than two drawings, other than those on the map.",
                path=str(folder),
            )
        crs, reference = (
            crs_text(QgsProject.instance().crs()),
            DrawnReference(layers, self.context.gui),
        )
        view, notes = View.of(canvas, crs), list[Message]()
        extent = reference.extent(crs) or box_around(view.to_target(lattice((0, 0), view.size, 9)))
        # Only the results of an earlier run are replaced unasked.
        job = JoinDrawingsJob(
            drawings,
            results,
            reference,
            crs,
            extent,
            overwrite=(results / JOINED).exists(),
            output_crs=self.workspace.document.output.crs,
        )
        self._is_running, self._joined = True, None
        self.note.setText(tr("Placing the sheets…"))
        work = partial(job.run, warn=notes.extend, translate=tr)
        self.context.tasks.start(
            tr("Placing the sheets…"), work, partial(self._show, notes), self._failed
        )
        self.refresh()

    def _failed(self, error: SheetFitError) -> None:
        self._is_running = False
        self.note.setText(say(error.message))
        self.refresh()

    def _show(self, notes: list[Message], joined: Joined) -> None:
        self._is_running, self._joined = False, joined
        add_joined(joined)
        said = [series_text(joined.series), *joined.series.notes]
        if joined.failed:
            said.append(
                Message(
                    "Not placed: {sheets}.", sheets=tuple(each.scan.name for each in joined.failed)
                )
            )
        self.note.setText("\n".join(map(say, said)))
        self.context.notices.warn_all(notes)
        self.refresh()
        self.finished.emit()

    def _show_report(self) -> None:
        if self._joined:
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._joined.report)))
