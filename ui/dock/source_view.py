"""The sheet as it was scanned, where the first click of a pair can be made too."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QCursor, QPainter

from ...core.arrays import Array, lengths
from ...core.models.matrix import MatrixTransform
from ..canvas.item import draw_crosshair, draw_labels, draw_ring, pen
from ..canvas.magnifier import draw_magnifier, magnified_sheet
from ..canvas.pair_tool import PairTool
from ..canvas.points_item import SELECTION_COLOUR
from ..canvas.sheet_layer import SheetLayer
from ..canvas.tool import AidsItem
from ..canvas.view import View, bounding_box
from ..context import Context
from ..qt import event_position, polygon_of, tr
from .widgets import Fold

_UNWARPED = MatrixTransform(np.eye(3))
_MOST_LABELLED = 40


class _ClickOrPan(QgsMapTool):
    def __init__(self, panel: SourceView) -> None:
        super().__init__(panel.canvas)
        self._panel = panel
        self._pressed_at: Array | None = None
        self._panning = False
        self.setCursor(QCursor(Qt.CursorShape.CrossCursor))

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._pressed_at = (
            event_position(event) if event.button() == Qt.MouseButton.LeftButton else None
        )

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        at = event_position(event)
        self._panning |= self._pressed_at is not None and bool(lengths(at - self._pressed_at) > 4)
        if self._panning:
            self.canvas().panAction(event)
        self._panel.hover(None if self._panning else at)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if self._panning:
            self.canvas().panActionEnd(event.pixelPoint())
        elif self._pressed_at is not None:
            self._panel.click(event_position(event))
        self._pressed_at, self._panning = None, False


class SourceView(Fold):
    def __init__(self, context: Context, pair_tool: PairTool) -> None:
        super().__init__(tr("Unwarped sheet"), context)
        self._pair_tool = pair_tool
        self._cursor_at: Array | None = None
        self._was_decoding = False
        self.canvas = QgsMapCanvas(self)
        self.canvas.setFixedHeight(260)
        self.canvas.setToolTip(tr("Click to start a pair. Drag to pan, and scroll to zoom."))
        self._layer = SheetLayer()
        self.canvas.setLayers([self._layer])
        self._tool = _ClickOrPan(self)
        self.canvas.setMapTool(self._tool)
        self._aids = AidsItem(self.canvas, self._draw)
        self.form.addRow(self.canvas)
        context.sheet.changed.connect(self._refresh_if_open)
        pair_tool.progressed.connect(self._refresh_if_open)
        self.workspace.selectionChanged.connect(self._follow_selection)

    def view(self) -> View:
        return View.of(self.canvas, "")

    def refresh(self) -> None:
        sheet, shown = self.context.sheet, self._layer.picture
        if sheet.picture is None or sheet.corners is None:
            self._layer.show_picture(None)
        elif shown is None or shown.content is not sheet.content:
            whole = replace(
                sheet.picture,
                transform=_UNWARPED,
                outline=sheet.corners,
                is_masked=False,
                opacity=1,
                swipe=1,
            )
            self._layer.show_picture(whole)
            self.canvas.setExtent(bounding_box(sheet.corners))
            self.canvas.refresh()
        elif sheet.is_decoding or self._was_decoding:
            self._layer.triggerRepaint()
        self._was_decoding = sheet.is_decoding
        self._aids.update()

    def _follow_selection(self) -> None:
        if self.workspace.selection and not self.isCollapsed():
            source = self.workspace.document.point(self.workspace.selection[0]).source
            if not self.view().shows(self.view().to_screen(np.array(source)))[0]:
                self.canvas.setCenter(QgsPointXY(*source))
                self.canvas.refresh()
            self._aids.update()

    def hover(self, at: Array | None) -> None:
        self._cursor_at = at
        self._aids.update()

    def leaveEvent(self, _event: Any) -> None:
        self.hover(None)

    def click(self, at: Array) -> None:
        with self.context.notices.reporting():
            self.context.canvas.setMapTool(self._pair_tool)
            self._pair_tool.choose_source_at(at, self.view(), _UNWARPED)
            self.context.canvas.setFocus()

    def _draw(self, painter: QPainter) -> None:
        view, document = self.view(), self.workspace.document
        screen = view.to_screen(document.table.source)
        seen = np.flatnonzero(view.shows(screen))
        for stroke in (
            (pen("white", 7), pen("#2166ac", 4)) if len(seen) < 500 else (pen("#2166ac", 1),)
        ):
            painter.setPen(stroke)
            painter.drawPoints(polygon_of(screen[seen]))
        if len(seen) <= _MOST_LABELLED:
            draw_labels(painter, screen[seen], [document.table.ids[row][:24] for row in seen])
        for row in document.rows_of(self.workspace.selection[:_MOST_LABELLED]):
            draw_ring(painter, screen[row], 9, SELECTION_COLOUR)
        if self._pair_tool.source is not None:
            draw_crosshair(painter, view.to_screen(self._pair_tool.source)[0], SELECTION_COLOUR)
        if self.workspace.display.magnifier and self._cursor_at is not None and self._layer.picture:
            image = magnified_sheet(self._layer.picture, view, self._cursor_at)
            draw_magnifier(painter, image, self._cursor_at, view.size)

    def shut_down(self) -> None:
        self._aids.remove()
        self.canvas.unsetMapTool(self._tool)
        self.canvas.waitWhileRendering()
        self.canvas.setLayers([])
