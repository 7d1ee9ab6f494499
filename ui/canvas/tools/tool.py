"""What our map tools have in common."""

from __future__ import annotations

from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QCursor, QImage, QPainter

from ....core.geometry.arrays import Array
from ...host.offers import Offer
from ...host.qt import event_position
from ..context import Context
from ..items.screen_item import AidsItem
from ..painting.magnifier import draw_magnifier, magnified_sheet


class Tool(QgsMapTool):
    """Subclasses write `click`, and what they need of `hint`, `cancel` and `draw`."""

    #: The hint or the work in progress has changed.
    progressed = pyqtSignal()
    #: Whether its clicks belong on the sheet, which must then be large.
    acts_on_sheet = False

    def __init__(self, context: Context) -> None:
        super().__init__(context.canvas)
        self.context, self.workspace, self.sheet = context, context.workspace, context.sheet
        #: The last position of the mouse on the canvas.
        self.cursor_at: Array | None = None
        self._magnified: QImage | None = None
        self._magnifying = False
        self._aids = AidsItem(context.canvas, self._draw_aids)
        self.setCursor(QCursor(Qt.CursorShape.CrossCursor))
        self.progressed.connect(self.redraw)
        self.sheet.changed.connect(self.redraw)
        self.workspace.displayChanged.connect(self.redraw)
        self._source = self.workspace.document.source
        self.workspace.documentChanged.connect(self._follow_source)
        context.sheets.leaving.connect(self._leave_sheet)

    def hint(self) -> str:
        """What to do next."""
        return ""

    def offer(self) -> Offer | None:
        """A button to show beside the hint."""
        return None

    @property
    def is_in_use(self) -> bool:
        return self.context.canvas.mapTool() is self

    def magnified(self, at: Array) -> QImage | None:
        picture = self.sheet.picture
        return magnified_sheet(picture, self.sheet.view(), at) if picture else None

    def _draw_aids(self, painter: QPainter) -> None:
        if not self._magnifying:
            self.draw(painter)
            if self._magnified and self.cursor_at is not None and self.workspace.display.magnifier:
                draw_magnifier(painter, self._magnified, self.cursor_at, self.sheet.view().size)

    def click(self, event: QgsMapMouseEvent) -> None:
        raise NotImplementedError

    def cancel(self) -> bool:
        """Drop what is in progress. False if there was nothing."""
        return False

    def draw(self, painter: QPainter) -> None:
        """Show what is in progress."""

    def right_click(self) -> None:
        self.cancel()

    def redraw(self) -> None:
        self._aids.update()

    def activate(self) -> None:
        super().activate()
        if self.acts_on_sheet:
            self.sheet.enlarge()

    def _leave_sheet(self) -> None:
        self.cancel()
        if self.acts_on_sheet:
            self.context.canvas.unsetMapTool(self)

    def _follow_source(self) -> None:
        if self._source != self.workspace.document.source:
            self._source = self.workspace.document.source
            self.cancel()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        self.cursor_at = event_position(event)
        self._magnifying = True
        try:
            self._magnified = (
                self.magnified(self.cursor_at) if self.workspace.display.magnifier else None
            )
        finally:
            self._magnifying = False
        self.redraw()

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        self.cursor_at = event_position(event)
        with self.context.notices.reporting():
            if event.button() == Qt.MouseButton.LeftButton:
                self.click(event)
            elif event.button() == Qt.MouseButton.RightButton:
                self.right_click()

    def deactivate(self) -> None:
        self.cursor_at = None
        self.redraw()
        super().deactivate()

    def close(self) -> None:
        self.context.canvas.unsetMapTool(self)
        self._aids.remove()
        self.deleteLater()
