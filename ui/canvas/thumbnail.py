"""A sheet that has no place yet, small in the corner of the map."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsMapToPixel
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QToolButton

from ...core.errors import SheetFitError
from ...core.geometry.arrays import Array
from ..host.qt import tr
from .context import Context
from .items.points_item import SELECTION_COLOUR
from .items.unwarped import UNWARPED
from .painting.picture import Picture
from .painting.strokes import draw_crosshair
from .painting.view import View

#: In pixels: enough to tell what the sheet shows, and a tenth of a laptop's canvas at most.
_SIDE, _MARGIN = 200, 8


class Thumbnail(QToolButton):
    """A widget, so that it stays put, and can be clicked whichever map tool is in use."""

    def __init__(self, context: Context, marked: Callable[[], Array | None]) -> None:
        super().__init__(context.canvas)
        self._canvas, self._sheet, self._marked = context.canvas, context.sheet, marked
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.setText(tr("Click to enlarge"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAutoFillBackground(True)
        self._canvas.installEventFilter(self)
        self._sheet.changed.connect(self.refresh)
        self.hide()

    def refresh(self) -> None:
        sheet = self._sheet
        self.setVisible(sheet.is_small and sheet.is_at_work)
        if not self.isHidden() and sheet.content and sheet.corners is not None:
            pixmap = self._painted(Picture(sheet.content, UNWARPED, sheet.corners))
            self.setIcon(QIcon(pixmap))
            self.setIconSize(pixmap.size())
            self.adjustSize()
            self._keep_to_the_corner()

    def _painted(self, picture: Picture) -> QPixmap:
        span, middle = np.ptp(picture.outline, axis=0), picture.outline.mean(axis=0)
        pixel = float(span.max()) / _SIDE
        size = np.ceil(span / pixel).astype(int).tolist()
        view = View(QgsMapToPixel(pixel, *middle, *size, 0), QgsCoordinateTransform())
        pixmap, marked = QPixmap(*size), self._marked()
        pixmap.fill()
        painter = QPainter(pixmap)
        try:
            with suppress(SheetFitError, OSError):  # The file may have gone since it was opened.
                picture.paint(painter, view)
            if marked is not None:
                draw_crosshair(painter, view.to_screen(marked)[0], SELECTION_COLOUR)
        finally:
            painter.end()
        return pixmap

    def _keep_to_the_corner(self) -> None:
        room = self._canvas.size() - self.size()
        self.move(room.width() - _MARGIN, room.height() - _MARGIN)

    def eventFilter(self, _watched: QObject, event: Any) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._keep_to_the_corner()
        return False

    def remove(self) -> None:
        self._canvas.removeEventFilter(self)
        self.hide()
        self.deleteLater()
