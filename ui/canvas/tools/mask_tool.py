"""Draws the outline of the part of the scan to keep."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtGui import QPainter

from ....core.geometry.arrays import Array, densified
from ...host.offers import Offer
from ...host.qt import event_position, tr
from ..context import Context
from ..painting.strokes import draw_outline, draw_ring
from .tool import Tool

MASK_COLOUR = "#6a3d9a"


class MaskTool(Tool):
    acts_on_sheet = True

    def __init__(self, context: Context) -> None:
        self.vertices: list[Array] = []
        super().__init__(context)

    def hint(self) -> str:
        if self.vertices:
            return tr("Right-click or press Enter to finish. Backspace takes a corner back.")
        if self.workspace.document.is_vector:
            return tr("Click around the part of the drawing to match and tie. Nothing is cut off.")
        return tr("Click the corners of the part of the scan to keep.")

    def offer(self) -> Offer | None:
        if self.vertices or not self.workspace.document.mask:
            return None
        return tr("Remove mask"), lambda: self.workspace.edit(
            tr("Remove mask"), replace(self.workspace.document, mask=())
        )

    def activate(self) -> None:
        super().activate()
        self.sheet.unmask(True)

    def deactivate(self) -> None:
        self.sheet.unmask(False)
        super().deactivate()

    def click(self, event: QgsMapMouseEvent) -> None:
        source = self.sheet.source_at(event_position(event), clamped=True)
        if source is not None and not (self.vertices and np.array_equal(source, self.vertices[-1])):
            self.vertices.append(source)
            self.progressed.emit()

    def take_back(self) -> None:
        del self.vertices[-1:]
        self.progressed.emit()

    def finish(self) -> None:
        if self.vertices:
            document = self.workspace.document.with_mask(np.array(self.vertices))
            self.cancel()
            self.workspace.edit(tr("Draw mask"), document)
            self.context.canvas.unsetMapTool(self)

    right_click = finish

    def cancel(self) -> bool:
        vertices, self.vertices = self.vertices, []
        self.progressed.emit()
        return bool(vertices)

    def draw(self, painter: QPainter) -> None:
        transform, view, mask = (
            self.sheet.transform,
            self.sheet.view(),
            self.workspace.document.mask,
        )
        if transform is None or not self.is_in_use:
            return
        if mask:
            draw_outline(
                painter,
                view.to_screen(transform.forward(densified(np.array(mask), 16))),
                MASK_COLOUR,
            )
        corners = view.to_screen(transform.forward(np.array(self.vertices)))
        for corner in corners:
            draw_ring(painter, corner, 3, MASK_COLOUR)
        cursor = (
            None if self.cursor_at is None else self.sheet.source_at(self.cursor_at, clamped=True)
        )
        if len(corners) and cursor is not None:
            # Straight on the scan, as the mask will be, however the fit bends it.
            edges = densified(np.vstack([*self.vertices, cursor]), 16)
            draw_outline(
                painter, view.to_screen(transform.forward(edges)), MASK_COLOUR, dashed=True
            )
