"""Moves, scales and turns the sheet by hand, before any point holds it."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QCursor, QPainter

from ....core.geometry.arrays import Array, densified, lengths
from ....core.sources.placement import dragged, through
from ...host.qt import event_position, tr
from ..context import Context
from ..painting.strokes import draw_outline, draw_ring
from .tool import Tool

_COLOUR, _HANDLE = "#0072b2", 14


class MoveTool(Tool):
    acts_on_sheet = True

    def __init__(self, context: Context) -> None:
        #: Where the drag began, and the corner that stays put if it began on another.
        self._drag: tuple[Array, Array | None] | None = None
        super().__init__(context)
        self.setCursor(QCursor(Qt.CursorShape.SizeAllCursor))
        self.workspace.solved.connect(self._give_way)

    def activate(self) -> None:
        super().activate()
        self.sheet.see_through(True)

    def deactivate(self) -> None:
        self.sheet.see_through(False)
        super().deactivate()

    def _give_way(self) -> None:
        if self.is_in_use and self.workspace.solution:
            self.context.canvas.unsetMapTool(self)

    def hint(self) -> str:
        return tr("Drag the sheet to move it. Drag a corner to scale and turn it.")

    def _on_screen(self) -> Array | None:
        sheet = self.sheet
        if sheet.transform is None or sheet.corners is None or sheet.is_small:
            return None
        return sheet.view().to_screen(sheet.transform.forward(sheet.corners))

    def _motion(self) -> Callable[[Array], Array]:
        if self._drag is None or self.cursor_at is None:
            return lambda screen: screen
        return dragged(self._drag[0], self.cursor_at, self._drag[1])

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        corners, at = self._on_screen(), event_position(event)
        if event.button() == Qt.MouseButton.LeftButton and corners is not None:
            away = np.nan_to_num(lengths(corners - at), nan=np.inf)
            self._drag = (
                at,
                corners[(int(away.argmin()) + 2) % 4] if away.min() <= _HANDLE else None,
            )

    def click(self, event: QgsMapMouseEvent) -> None:
        corners, motion = self._on_screen(), self._motion()
        if self.cancel() and corners is not None and self.sheet.corners is not None:
            placed = through(self.sheet.corners, self.sheet.view().to_target(motion(corners)))
            if placed:
                self.sheet.place_by_hand(placed)

    def cancel(self) -> bool:
        drag, self._drag = self._drag, None
        self.redraw()
        return drag is not None

    def draw(self, painter: QPainter) -> None:
        corners = self._on_screen()
        if self.is_in_use and corners is not None:
            corners = self._motion()(corners)
            draw_outline(painter, densified(corners, 1), _COLOUR, dashed=self._drag is not None)
            draw_ring(painter, corners, 7, _COLOUR)
