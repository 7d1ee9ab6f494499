"""The tab with the points, and the ways to see how the sheet lies on the map."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLabel, QStackedWidget, QWidget

from ...canvas.context import Context
from ...host.qt import tr
from ...widgets.controls import Amount, Choice, percent_slider, row_of, switch
from ...widgets.panels import Panel
from .point_table import PointTable

_BLINK_MILLISECONDS = 700


class CheckTab(Panel):
    """The table has the room. The figures and the display take its place on request."""

    def __init__(
        self, context: Context, table: PointTable, details: QWidget, display: QWidget
    ) -> None:
        super().__init__("", context)
        self.form.setContentsMargins(4, 4, 4, 4)
        self.pages = QStackedWidget()
        for page in (table, details, display):
            self.pages.addWidget(page)
        self.pages.setSizePolicy(table.sizePolicy())
        self.details = switch(
            tr("Figures"), tr("Every figure and note"), partial(self._turn_to, details)
        )
        self.display = switch(
            tr("Display"), tr("Arrows, labels and overlays"), partial(self._turn_to, display)
        )
        self.pages.currentChanged.connect(self._follow_page)
        table.column_sets.activated.connect(lambda _: self.pages.setCurrentIndex(0))

        self.swipe = percent_slider(lambda share: self.workspace.show(swipe=share))
        self.blink = switch(
            tr("Blink"),
            tr("Show the sheet and the map in turn. Holding H hides the sheet."),
            self._blink,
        )
        self.ink = switch(
            tr("Ink only"), tr("Make the paper clear"), lambda on: self.workspace.show(ink_only=on)
        )
        self._timer, self._is_dark = (
            QTimer(self, interval=_BLINK_MILLISECONDS, timeout=self._flip),
            False,
        )

        self.tolerance = Amount(self._set_tolerance, 4, tr("None"))
        self.tolerance.setToolTip(tr("With a tolerance, each point passes or fails."))
        units = ((True, tr("source pixels")), (False, tr("target units")))
        self.unit = Choice(units, lambda pixels: self._edit(tolerance_in_pixels=pixels))

        self.form.addRow(row_of(table.column_sets, self.details, self.display))
        self.form.addRow(self.pages)
        self.form.addRow(row_of(QLabel(tr("Swipe")), self.swipe, self.blink, self.ink))
        self.form.addRow(tr("Tolerance"), row_of(self.tolerance, self.unit))

    def _turn_to(self, page: QWidget, wanted: bool) -> None:
        if wanted or self.pages.currentWidget() is page:
            self.pages.setCurrentIndex(self.pages.indexOf(page) if wanted else 0)

    def _follow_page(self, index: int) -> None:
        self.details.setChecked(index == 1)
        self.display.setChecked(index == 2)

    def _blink(self, on: bool) -> None:
        (self._timer.start if on else self._timer.stop)()
        self._is_dark = False
        self.context.sheet.hide(False)

    def _flip(self) -> None:
        self._is_dark = not self._is_dark
        self.context.sheet.hide(self._is_dark)

    def hideEvent(self, _event: Any) -> None:
        self.blink.setChecked(False)

    def _set_tolerance(self, value: float | None) -> None:
        if value is None:
            self._edit(tolerance=1.0, tolerance_in_pixels=True, tolerance_is_set=False)
        else:
            self._edit(tolerance=value, tolerance_is_set=True)

    def _edit(self, **changes: Any) -> None:
        self.workspace.edit(
            tr("Change tolerance"), replace(self.workspace.document, **changes), "tolerance"
        )

    def refresh(self) -> None:
        document = self.workspace.document
        self.tolerance.show_value(document.tolerance if document.has_tolerance else None)
        self.unit.show_value(document.tolerance_in_pixels)
        self.ink.setChecked(self.workspace.display.ink_only)
        self.swipe.setValue(round(100 * self.workspace.display.swipe))
        self.ink.setEnabled(self.context.sheet.scan is not None)
