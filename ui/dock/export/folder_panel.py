"""Places a whole folder of scans by their names, and opens each as a layer."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsProject
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices

from ....core.errors import SheetFitError
from ....core.jobs.batch import scans_in
from ....core.jobs.matched_folder import MatchedFolderJob
from ....core.jobs.named_series import NamedSeriesJob, SeriesResult, SheetRow
from ....core.sheet_names.registry import readings_in_file_name
from ....core.work.document import OutputSettings
from ....core.work.document_file import load_document, save_document
from ...canvas.context import Context
from ...canvas.items.live_sheet import LiveSheet
from ...host.layers import add_to_project, switch
from ...host.qt import crs_text, plain_label, say, tr
from ...widgets.controls import crs_picker, row_of
from ...widgets.file_dialogs import ask_for_folder
from ...widgets.panels import Panel
from ..place.name_panel import SeriesChoice

#: The folder for the results, inside that of the scans.
_RESULTS = "sheetfit"
_MATCHING = "matching"


class FolderPanel(Panel):
    finished = pyqtSignal()

    def __init__(self, context: Context) -> None:
        super().__init__(tr("A folder of sheets"), context)
        self._is_running = False
        #: The sheets that need a look, the next one first.
        self._to_look_at: list[tuple[LiveSheet, SheetRow]] = []
        self._scans: Path | None = None
        #: It is run again as it was, wherever the user has panned to since.
        self._matching: MatchedFolderJob | None = None
        self._result: SeriesResult | None = None
        self.series = SeriesChoice(
            context, self.refresh, (tr("Match to the map on view"), _MATCHING)
        )
        self.choose = self.button(tr("Choose…"), self.ask)
        self.note = plain_label(
            tr("Each scan is placed by its file's name or by matching, and rectified.")
        )
        self.next = self.button(tr("Next in doubt"), self._go_to_next)
        self.again = self.button(
            tr("Run again"),
            self._run,
            tr("Saves the sheets that you have corrected, and writes them again"),
        )
        self.contact = self.button(tr("Contact sheet"), self._show_contact_sheet)
        self._after = row_of(self.next, self.again, self.contact)
        self.datum = crs_picker(tr("The series' usual one"))
        self.form.addRow(row_of(self.series, self.choose))
        self.form.addRow(tr("Datum"), self.datum)
        for widget in (self.note, self._after):
            self.form.addRow(widget)

    def refresh(self) -> None:
        self._after.setVisible(self._result is not None)
        self.datum.setEnabled(self.series.currentData() != _MATCHING)
        self.contact.setVisible(bool(self._result and self._result.contact_sheet.exists()))
        self.next.setVisible(bool(self._to_look_at))
        for button in (self.choose, self.again):
            button.setEnabled(not self._is_running)

    def ask(self) -> bool:
        folder = ask_for_folder(self, tr("Choose the folder of scans"))
        if folder:
            self._scans, self._matching = Path(folder), None
            self._run()
        return bool(folder)

    def _run(self) -> None:
        if self._scans is None or self._is_running:
            return
        settings = replace(
            self.workspace.document.output, path="", extent=None, resolution=None, format="geotiff"
        )
        for workspace in (sheet.workspace for sheet in self.context.sheets.all):
            if (
                self._scans / _RESULTS in Path(workspace.path).parents
                and not workspace.is_in_its_file
            ):
                save_document(workspace.committed, workspace.path)
                workspace.mark_saved(workspace.path)
        job = self._job(scans_in([self._scans]), self._scans / _RESULTS, settings)
        self._is_running = True
        self.note.setText(tr("Placing the sheets…"))
        self.context.tasks.start(
            tr("Placing the sheets…"), partial(job.run, translate=tr), self._show, self._failed
        )
        self.refresh()

    def _job(
        self, scans: list[Path], folder: Path, settings: OutputSettings
    ) -> NamedSeriesJob | MatchedFolderJob:
        series = self.series.series()
        if not self.series.currentData() and self.context.reference_layers():
            is_named = any(readings_in_file_name(str(scan), series) for scan in scans)
            self.series.show_value("" if is_named else _MATCHING)
        if self.series.currentData() != _MATCHING:
            datum = crs_text(self.datum.crs())
            return NamedSeriesJob(scans, folder, series, datum, settings)
        if self._matching is None:
            canvas, reference = self.context.canvas, self.context.required_reference()
            crs, view = crs_text(canvas.mapSettings().destinationCrs()), canvas.extent()
            extent = view.xMinimum(), view.yMinimum(), view.xMaximum(), view.yMaximum()
            self._matching = MatchedFolderJob(scans, folder, reference, crs, extent, settings)
        return replace(self._matching, scans=scans, settings=settings)

    def _failed(self, error: SheetFitError) -> None:
        self._is_running = False
        self.note.setText(say(error.message))
        self.refresh()

    def _show(self, result: SeriesResult) -> None:
        self._result, self._is_running = result, False
        sheets, mosaics = self.context.sheets, []
        for mosaic in result.mosaics:
            mosaics += add_to_project(str(mosaic), None)
        opened = dict[str, LiveSheet]()
        for row in sorted(result.rows, key=lambda row: row.scan):
            with self.context.notices.reporting():
                if row.document:
                    opened[row.scan] = self._as_layer(row, row.document, bool(mosaics))
                else:
                    self.context.notices.warn(" ".join([f"{row.scan}:", *map(say, row.notes)]))
        pairs = [(opened[row.scan], row) for row in result.rows if row.scan in opened]
        for sheet, row in pairs:
            if mosaics and row.status != "failed" and sheet.is_switched_on:
                sheet.step_aside(mosaics)
        self._to_look_at = [(sheet, row) for sheet, row in pairs if row.status != "placed"]
        if sheets.chosen.is_blank and opened:
            sheets.choose(next(iter(opened.values())))
        placed = sum(row.status == "placed" for row in result.rows)
        text = tr("Placed without doubt: {placed} of {count}. Each sheet is in the Layers panel.")
        self.note.setText(text.format(placed=placed, count=len(result.rows)))
        self.context.notices.warn_all(result.notes)
        self.finished.emit()
        self.refresh()

    def _as_layer(self, row: SheetRow, path: Path, has_mosaic: bool) -> LiveSheet:
        """A new one is switched off where the mosaic shows it, or it has no place yet."""
        document, sheets = load_document(path), self.context.sheets
        sheet = sheets.showing(document.source)
        if sheet is None:
            sheet = sheets.add(document, str(path), group=self._group())
            sheet.workspace.mark_saved(str(path))
            if sheet.layer:
                switch(sheet.layer, row.status == "placed" and not has_mosaic)
        elif sheet.workspace.path != str(path) or (
            sheet.workspace.is_in_its_file and sheet.workspace.committed != document
        ):
            sheet.workspace.open(tr("Place the folder"), document, str(path))
        states = {"doubtful": tr("doubtful"), "failed": tr("not placed")}
        if sheet.layer:
            sheet.layer.setName(sheet.title(states.get(row.status, "SheetFit")))
        return sheet

    def _group(self) -> QgsLayerTreeGroup:
        root, name = QgsProject.instance().layerTreeRoot(), Path(self._scans or "").name
        group = root.findGroup(name)
        return root.insertGroup(0, name) if group is None else group

    def _go_to_next(self) -> None:
        waiting = [each for each in self._to_look_at if each[0] in self.context.sheets.all]
        self._to_look_at = waiting[1:] + waiting[:1]
        for sheet, row in waiting[:1]:
            self.context.sheets.present(sheet)
            sheet.bring_into_view()
            self.context.notices.warn_all(row.notes)
        self.refresh()

    def _show_contact_sheet(self) -> None:
        if self._result:
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._result.contact_sheet)))
