"""Draws the chosen overlay under the points."""

from __future__ import annotations

import numpy as np
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QPainter

from ....core.errors import SheetFitError
from ....core.geometry.arrays import finite_rows
from ....core.quality.assessment import Assessment
from ....core.quality.overlays import Overlay, overlay
from ...host.qt import polygon_of, say, tr
from ...host.worker import LatestWorker
from ...work.workspace import Workspace
from ..painting.legend import draw_legend
from ..painting.strokes import draw_advised_spot, pen
from ..painting.view import View
from .live_sheet import LiveSheet
from .screen_item import CachedItem


class OverlayItem(CachedItem):
    def __init__(self, canvas: QgsMapCanvas, workspace: Workspace, sheet: LiveSheet) -> None:
        super().__init__(canvas, 80)
        self._workspace, self._sheet = workspace, sheet
        self.overlay: Overlay | None = None
        self.problem: SheetFitError | None = None
        self._asked: tuple[str, Assessment | None] = "", None
        #: The overlay whose classes the next one keeps.
        self._held: Overlay | None = None
        self.worker = LatestWorker(self._accept, 0.02, workspace)
        workspace.solved.connect(self._ask)
        workspace.displayChanged.connect(self._ask)
        workspace.rescaled.connect(self._let_go)
        sheet.changed.connect(self.updatePosition)

    def _let_go(self) -> None:
        self._held, self._asked = None, ("", None)

    def _ask(self) -> None:
        kind, assessment = asked = self._workspace.display.overlay, self._workspace.assessment
        if asked == self._asked and (assessment or not (self.overlay or self.problem)):
            return
        self._asked = asked
        if not kind or assessment is None:
            self.worker.forget()
            self._accept(None)
            return

        held = self._held

        def work() -> Overlay | SheetFitError:
            try:
                return overlay(kind, assessment.solution, assessment.outline, held)
            except SheetFitError as error:
                return error

        self.worker.request(work)

    def _accept(self, result: Overlay | SheetFitError | None) -> None:
        self.overlay = result if isinstance(result, Overlay) else None
        self._held = self.overlay or self._held
        self.problem = result if isinstance(result, SheetFitError) else None
        self.updatePosition()

    def is_blank(self) -> bool:
        sheet = self._sheet
        return not ((self.overlay or self.problem) and sheet.is_at_work) or sheet.is_aside

    def draw_once(self, painter: QPainter) -> None:
        shown, view = self.overlay, View.of(self.canvas, self._workspace.document.crs)
        above_residuals = view.size[1] - 2 * painter.fontMetrics().height() - 30
        if shown is None:
            draw_legend(
                painter, above_residuals, say(self.problem.message) if self.problem else "", (), ()
            )
            return
        for stroke in (pen(QColor(255, 255, 255, 120), 2.5), pen("#303030", 1)):
            painter.setPen(stroke)
            for line in map(view.to_screen, shown.lines):
                painter.drawPolyline(polygon_of(line[finite_rows(line)].clip(-1e5, 1e5)))
        if shown.cells is not None and shown.values is not None:
            cells = view.to_screen(shown.cells.reshape(-1, 2)).reshape(-1, 4, 2).clip(-1e5, 1e5)
            colours = [QColor("#90" + colour[1:]) for colour in shown.colours]
            seen = ((cells.max(axis=1) > 0) & (cells.min(axis=1) < view.size)).all(axis=1)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            painter.setPen(Qt.PenStyle.NoPen)
            for cell, index in zip(cells[seen], np.searchsorted(shown.limits, shown.values[seen])):
                painter.setBrush(colours[index])
                painter.drawPolygon(polygon_of(cell))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        spot = view.to_screen(shown.next_point)[0] if shown.next_point is not None else None
        if spot is not None and view.shows(spot):
            draw_advised_spot(painter, spot, tr("A point here would help most"), view.size[0])
        draw_legend(
            painter,
            above_residuals,
            say(shown.title),
            shown.colours,
            [f"{limit:g}" for limit in shown.limits],
        )

    def remove(self) -> None:
        self.worker.close()
        super().remove()
