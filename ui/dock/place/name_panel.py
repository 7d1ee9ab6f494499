"""Places the sheet by its name."""

from __future__ import annotations

from functools import partial
from typing import Callable

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtWidgets import QLineEdit

from ....core.coordinates.crs import WGS84, ballpark_notes
from ....core.detect.control_points import Findings
from ....core.errors import SheetFitError
from ....core.jobs.placing import place_named
from ....core.sheet_names.placing import doubts_about
from ....core.sheet_names.registry import (
    SERIES,
    chosen_series,
    name_in_file_name,
    readings_of,
    the_one,
    with_rivals,
)
from ....core.sheet_names.sheet import NamedSheet, Series
from ....core.work.document import Document
from ...canvas.context import Context
from ...canvas.items.live_sheet import LiveSheet
from ...canvas.painting.view import View, bounding_box
from ...canvas.target_crs import adopt_crs
from ...host.layers import file_and_table
from ...host.links import Links
from ...host.qt import crs_text, plain_label, qgis_crs, say, tr
from ...widgets.controls import Choice, crs_picker, reporting, row_of
from ...widgets.panels import Panel


class SeriesChoice(Choice):
    """A known series, or a layer of the project as the index of another."""

    def __init__(
        self, context: Context, chosen: Callable[[], object] | None = None, *others: tuple[str, str]
    ) -> None:
        """`others` are the labels and keys of further choices."""
        super().__init__((), chosen and reporting(context, chosen))
        self._others = others
        self.links, self._indexes = Links(), dict[str, list[Series]]()
        self.links.connect(context.canvas.layersChanged, self._list)
        self._list()

    def _list(self) -> None:
        chosen, self._indexes = self.currentData(), {}
        self.blockSignals(True)
        self.clear()
        self.addItem(tr("Any known series"), "")
        for label, key in self._others:
            self.addItem(label, key)
        for name, series in SERIES.items():
            self.addItem(say(series.label), name)
        for layer in QgsProject.instance().mapLayers().values():
            if (
                isinstance(layer, QgsVectorLayer)
                and QgsWkbTypes.geometryDisplayString(layer.geometryType()) == "Polygon"
            ):
                self.addItem(tr("Index: {name}").format(name=layer.name()), layer.id())
        self.show_value(chosen if self.findData(chosen) >= 0 else "")

    def series(self) -> list[Series]:
        key = self.currentData()
        layer = QgsProject.instance().mapLayer(key) if key and key not in SERIES else None
        if layer is None:
            return chosen_series(key if key in SERIES else None)
        if key not in self._indexes:
            path, table = file_and_table(layer)
            self._indexes[key] = chosen_series(index=path, layer=table)
        return self._indexes[key]


class NamePanel(Panel):
    def __init__(self, context: Context, placed: Callable[[], object]) -> None:
        super().__init__(tr("By sheet name"), context)
        self._placed, self._is_running = placed, False
        self._shown: object = None
        self._readings: list[NamedSheet] = []
        self.name = QLineEdit()
        self.name.setPlaceholderText("O-37-122, Z.S. XVII-20-de")
        self.name.textChanged.connect(reporting(context, self._read))
        self.name.returnPressed.connect(reporting(context, self.start))
        self.place = self.button(
            tr("Place"), self.start, tr("Find the frame, and give it this sheet's corners")
        )
        self.series = SeriesChoice(context, self._read_again)
        self.readings = Choice((), lambda _: self._show_datum())
        self.datum, self.result = crs_picker(tr("Not set")), plain_label()
        for widget in (row_of(self.name, self.place), self.series, self.readings):
            self.form.addRow(widget)
        self.form.addRow(tr("Datum"), self.datum)
        self.form.addRow(self.result)
        context.sheet.changed.connect(self._refresh_if_open)

    def refresh(self) -> None:
        document = self.workspace.document
        shown = document.source, document.map_index, document.sheet
        if shown != self._shown:
            self._shown = shown
            self.result.clear()
            self._follow_name(document)
        self.place.setEnabled(self.context.sheet.scan is not None and not self._is_running)
        self.readings.setVisible(len(self._readings) > 1)
        self.result.setVisible(bool(self.result.text()))
        for widget in (self.datum, self.form.labelForField(self.datum)):
            widget.setVisible(self._sheet() is not None)

    def _follow_name(self, document: Document) -> None:
        named = document.sheet
        if named and named.series in SERIES and self.series.currentData():
            self.series.show_value(named.series)
        self.name.setText(named.name if named else "")
        with self.context.notices.reporting():
            self._read_again()
            for number, sheet in enumerate(self._readings):
                is_alike = document.scale in (None, sheet.scale) or len(self._readings) == 1
                if named and is_alike and (sheet.series, sheet.name) == (named.series, named.name):
                    self.readings.show_value(number)
                    self.datum.setCrs(qgis_crs(sheet.on_datum(document.crs).crs))

    def _read_again(self) -> None:
        """An empty field takes the name of the file, if that is a sheet's."""
        if not self.name.text():
            among = self.series.series()
            written = name_in_file_name(self.workspace.document.source_path, among)
            found = with_rivals(readings_of(written, among))
            # The series' own spelling, unless that would gain or lose a reading.
            tidy = with_rivals(readings_of(found[0].name, among)) if found else []
            is_same = [each.title for each in tidy] == [each.title for each in found]
            self.name.setText(found[0].name if found and is_same else written)
        self._read()

    def _read(self) -> None:
        likely = readings_of(self.name.text(), self.series.series())
        self._readings = with_rivals(likely)
        self.readings.blockSignals(True)
        self.readings.clear()
        self.readings.addItem(tr("This name has several readings. Choose one."), -1)
        for number, sheet in enumerate(self._readings):
            series = say(SERIES[sheet.series].label) if sheet.series in SERIES else number + 1
            self.readings.addItem(f"{sheet.title}: {series}", number)
        self.readings.show_value(0 if len(likely) == 1 else -1)
        self._show_datum()

    def _sheet(self) -> NamedSheet | None:
        number = self.readings.currentData()
        return (
            self._readings[number]
            if number is not None and 0 <= number < len(self._readings)
            else None
        )

    def _show_datum(self) -> None:
        sheet = self._sheet()
        self.datum.setCrs(qgis_crs(sheet.crs if sheet else ""))
        self.refresh()

    def start(self) -> None:
        document, sheet = (
            self.workspace.document,
            self._sheet() or the_one(self.name.text(), self._readings),
        )
        if self._is_running or self.context.sheet.scan is None:
            return
        if self.datum.crs() != qgis_crs(sheet.crs):
            self.context.notices.warn_all(sheet.datum_notes(crs_text(self.datum.crs())))
            sheet = sheet.on_datum(crs_text(self.datum.crs()))
        self._is_running = True
        self._say(tr("Searching…"))
        work = partial(place_named, document, sheet, None, None)
        self.context.tasks.start(
            tr("Searching the scan"),
            work,
            partial(self._done, self.context.sheets.chosen, document),
            self._failed,
        )

    def _say(self, text: str) -> None:
        self.refresh()
        self.result.setText(text)
        self.result.show()

    def _failed(self, error: SheetFitError) -> None:
        self._is_running = False
        self._say(say(error.message))

    def _done(self, sheet: LiveSheet, started_on: Document, found: Findings) -> None:
        self._is_running = False
        if not sheet.is_chosen:
            if sheet in self.context.sheets.all:
                sheet.workspace.edit_if_still(started_on, tr("Place by name"), found.document)
            self.refresh()
        elif not found.frames:
            self.workspace.edit_if_still(started_on, tr("Place by name"), found.document)
            self._say(tr("No frame was found. Click its corners under Frame and grid."))
        elif self.workspace.document is not started_on:
            self._say(tr("The work has changed meanwhile. Press Place again."))
        else:
            self.take(found)
            self._say(" ".join(map(say, found.notes)))

    def take(self, found: Findings) -> None:
        adopt_crs(self.context, found.document.crs)
        # From a view of the world, QGIS would warn that the sheet's datum does not reach that far.
        view = View.of(self.context.canvas, found.document.crs)
        self.context.canvas.setExtent(bounding_box(view.to_map(found.document.table.target)))
        self.workspace.edit(tr("Place by name"), found.document)
        self.context.sheet.zoom_to()
        self.context.notices.warn_all(
            doubts_about(found.document)
            + list(ballpark_notes(found.document.table.target, found.document.crs, WGS84))
        )
        self._placed()
