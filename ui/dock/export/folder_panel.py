"""Places a whole folder of scans by their names, and lists how each went."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QTreeWidgetItem

from ....core.errors import SheetFitError
from ....core.jobs.batch import scans_in
from ....core.jobs.named_series import NamedSeriesJob, SeriesResult
from ...canvas.context import Context
from ...host.layers import add_to_project
from ...host.qt import as_html, crs_text, plain_label, say, tr
from ...widgets.controls import crs_picker, listing, row_of
from ...widgets.file_dialogs import ask_for_folder
from ...widgets.panels import Panel
from ..files.sheet_files import Files
from ..place.name_panel import SeriesChoice

#: The folder for the results, inside that of the scans.
_RESULTS = "sheetfit"


class FolderPanel(Panel):
    def __init__(self, context: Context, files: Files) -> None:
        super().__init__(tr("A folder of named sheets"), context)
        self._files, self._is_running = files, False
        self._scans: Path | None = None
        self._result: SeriesResult | None = None
        self.series = SeriesChoice(context)
        self.choose = self.button(tr("Choose…"), self.ask)
        self.note = plain_label(
            tr("Each scan is placed by its file's name, rectified, and joined in a mosaic.")
        )
        self.sheets = listing([tr("Scan"), tr("State")], 130)
        self.sheets.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.sheets.itemActivated.connect(self._open)
        self.again = self.button(
            tr("Run again"),
            self._run,
            tr("Takes up the documents that you have corrected and saved"),
        )
        self.contact = self.button(tr("Contact sheet"), self._show_contact_sheet)
        self._after = row_of(self.again, self.contact)
        self.datum = crs_picker(tr("The series' usual one"))
        self.form.addRow(row_of(self.series, self.choose))
        self.form.addRow(tr("Datum"), self.datum)
        for widget in (self.note, self.sheets, self._after):
            self.form.addRow(widget)

    def refresh(self) -> None:
        for widget in (self.sheets, self._after):
            widget.setVisible(self._result is not None)
        for button in (self.choose, self.again):
            button.setEnabled(not self._is_running)

    def ask(self) -> bool:
        folder = ask_for_folder(self, tr("Choose the folder of scans"))
        if folder:
            self._scans = Path(folder)
            self._run()
        return bool(folder)

    def _run(self) -> None:
        if self._scans is None or self._is_running:
            return
        settings = replace(
            self.workspace.document.output, path="", extent=None, resolution=None, format="geotiff"
        )
        job = NamedSeriesJob(
            scans_in([self._scans]),
            self._scans / _RESULTS,
            self.series.series(),
            crs_text(self.datum.crs()),
            settings,
        )
        self._is_running = True
        self.note.setText(tr("Placing the sheets…"))
        self.context.tasks.start(
            tr("Placing the sheets…"), partial(job.run, translate=tr), self._show, self._failed
        )
        self.refresh()

    def _failed(self, error: SheetFitError) -> None:
        self._is_running = False
        self.note.setText(say(error.message))
        self.refresh()

    def _show(self, result: SeriesResult) -> None:
        self._result, self._is_running = result, False
        states = {"placed": tr("placed"), "doubtful": tr("doubtful"), "failed": tr("not placed")}
        self.sheets.clear()
        for row in result.rows:
            item = QTreeWidgetItem(self.sheets, [row.scan, states[row.status]])
            for column in (0, 1):
                item.setToolTip(column, as_html(" ".join(map(say, row.notes)) or row.name))
        self.sheets.setColumnWidth(0, int(0.65 * self.width()))
        placed = sum(row.status == "placed" for row in result.rows)
        text = tr("Placed without doubt: {placed} of {count}. Double-click a sheet to correct it.")
        self.note.setText(text.format(placed=placed, count=len(result.rows)))
        for mosaic in result.mosaics:
            add_to_project(str(mosaic), None)
        self.context.notices.warn_all(result.notes)
        self.refresh()

    def _open(self, item: QTreeWidgetItem) -> None:
        row = self._result and self._result.rows[self.sheets.indexOfTopLevelItem(item)]
        if row:
            with self.context.notices.reporting():
                if row.document:
                    self._files.open(str(row.document))
                self.context.notices.warn_all(row.notes)

    def _show_contact_sheet(self) -> None:
        if self._result:
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._result.contact_sheet)))
