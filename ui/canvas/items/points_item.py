"""The points, their residual vectors and the patches, drawn over the canvas."""

from __future__ import annotations

import numpy as np
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter

from ....core.geometry.arrays import Array, densified, finite_rows, lengths
from ....core.geometry.points import CHECK, OFF
from ....core.quality.classes import COLOURS, LIMITS, NEUTRAL, automatic_exaggeration, uncrowded
from ...host.qt import polygon_of, tr
from ...work.workspace import Workspace
from ..painting.legend import draw_legend
from ..painting.strokes import draw_labels, draw_outline, draw_ring, draw_segments, pen
from ..painting.view import View
from .live_sheet import LiveSheet
from .screen_item import CachedItem

PATCH_COLOUR, SELECTION_COLOUR = "#1b9e77", "#e7298a"
SOURCE, TARGET = "source", "target"
#: With more points than this in view, labels, and then arrowheads and halos, would only be noise.
_MOST_LABELLED, _MOST_DETAILED = 80, 600
#: With more than this many in view, each square of that many pixels shows only its longest arrow.
_MOST_ARROWS, _ARROW_ROOM, _LABEL_ROOM = 50, 45, 90
_REACH = 12
#: In pixels, to each side of a point with one coordinate.
_HALF_LINE = 13


class PointsItem(CachedItem):
    def __init__(self, canvas: QgsMapCanvas, workspace: Workspace, sheet: LiveSheet) -> None:
        self._workspace, self._sheet = workspace, sheet
        #: The factor in use, whether chosen by the user or automatically.
        self.exaggeration = 1.0
        #: The automatic factor, with the scales and the zoom that it was chosen for.
        self._automatic: tuple[object, float] = None, 1.0
        super().__init__(canvas, 90)
        for signal in (
            workspace.documentChanged,
            workspace.selectionChanged,
            workspace.displayChanged,
            sheet.changed,
        ):
            signal.connect(self.updatePosition)

    def screen_positions(self) -> dict[str, Array]:
        """Both ends of every point of the document, on the screen."""
        workspace, view = self._workspace, self._sheet.view()
        table, solution = workspace.document.table, workspace.solution
        targets = self._sheet.targets()
        if solution and solution.document is workspace.document:
            placed = targets - solution.residuals.vectors
        elif self._sheet.transform and len(table) <= _MOST_DETAILED:
            placed = self._sheet.transform.forward(table.source)
        else:
            placed = targets
        return {TARGET: view.to_screen(targets), SOURCE: view.to_screen(placed)}

    def point_at(
        self, screen: Array, prefer: str = TARGET, reach: float = _REACH
    ) -> tuple[str, str] | None:
        """The id and the end of the point under a pixel. Ends that coincide give `prefer`."""
        hits = []
        for end, positions in self.screen_positions().items() if not self.is_blank() else ():
            distances = np.nan_to_num(lengths(positions - screen), nan=np.inf)
            if len(distances) and distances.min() <= reach:
                hits.append((distances.min() + 3 * (end != prefer), int(distances.argmin()), end))
        if not hits:
            return None
        _, row, end = min(hits)
        return self._workspace.document.points[row].id, end

    def is_blank(self) -> bool:
        sheet = self._sheet
        return not (self._workspace.document.points and sheet.is_at_work) or sheet.is_aside

    def draw_once(self, painter: QPainter) -> None:
        workspace, view, ends = self._workspace, self._sheet.view(), self.screen_positions()
        seen = view.shows(ends[TARGET], 60) | view.shows(ends[SOURCE], 60)
        self._draw_patches(painter, view)
        if workspace.assessment:
            self._draw_vectors(painter, view)
        self._draw_lines_of_halves(painter, view, seen)
        self._draw_markers(painter, ends, seen)
        if workspace.aligned and workspace.display.suspects and seen.sum() <= _MOST_DETAILED:
            draw_ring(
                painter, ends[TARGET][workspace.aligned.suspects & seen], 8, "#d00000", dashed=True
            )
        rows = workspace.document.rows_of(workspace.selection)
        selected = ends[TARGET][rows][seen[rows]]
        if len(selected) <= _MOST_LABELLED:
            draw_ring(painter, selected, 10, SELECTION_COLOUR)
        else:
            painter.setPen(pen(SELECTION_COLOUR, 1))
            for arm in np.array([(3, 0), (0, 3)]):
                draw_segments(painter, selected - arm, selected + arm)
        if workspace.assessment:
            self._draw_legend(painter, view)

    def _draw_patches(self, painter: QPainter, view: View) -> None:
        solution = self._workspace.solution
        for result in solution.patches if solution else ():
            if solution and result.outline is not None:
                ring = view.to_screen(solution.transform.forward(densified(result.outline, 8)))
                draw_outline(painter, ring, PATCH_COLOUR, dashed=solution.document.seam == "blend")

    def _draw_vectors(self, painter: QPainter, view: View) -> None:
        assessment, display = self._workspace.assessment, self._workspace.display
        if assessment is None:
            return
        solution, residuals = assessment.solution, assessment.residuals(display.residuals)
        target, scale = solution.targets, self._workspace.colour_scale
        classes = assessment.classes(display.residuals, scale)
        start = view.to_screen(target - residuals.vectors)
        arrows = view.to_screen(target) - start
        multiples = np.where(classes >= 0, assessment.multiples(display.residuals, scale), np.nan)
        self.exaggeration = display.exaggeration or self._automatic_factor(arrows, multiples)
        arrows *= self.exaggeration
        tips = start + arrows
        seen = (view.shows(start, 60) | view.shows(tips, 60)) & (lengths(arrows) > 1)
        detailed = seen.sum() <= _MOST_DETAILED
        if seen.sum() > _MOST_ARROWS:
            seen &= uncrowded(start, lengths(arrows) * seen, _ARROW_ROOM)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, bool(detailed))
        for index in np.unique(classes[seen]):
            rows = seen & (classes == index)
            starts, stops = start[rows], tips[rows]
            if detailed:
                back = -arrows[rows] * np.minimum(8 / lengths(arrows[rows]), 0.6)[:, None]
                aside = back[:, ::-1] * (0.45, -0.45)
                starts = np.vstack([starts, stops + back + aside, stops + back - aside])
                stops = np.vstack([stops] * 3)
                painter.setPen(pen(QColor(255, 255, 255, 220) if index != 2 else "#5a4a10", 4))
                draw_segments(painter, starts, stops)
            painter.setPen(pen(COLOURS[index] if index >= 0 else NEUTRAL, 2.2 if detailed else 1))
            draw_segments(painter, starts, stops)

    def _automatic_factor(self, arrows: Array, multiples: Array) -> float:
        """It changes only with the scales or the zoom."""
        scales = self._workspace.scales
        # Panning changes the last digits of the zoom.
        chosen_for = (
            scales and (scales.arrow, scales.document),
            f"{self.canvas.mapUnitsPerPixel():.6g}",
        )
        if chosen_for != self._automatic[0] or scales is None:
            long = scales.arrow / scales.colour if scales else None
            factor = automatic_exaggeration(lengths(arrows), multiples, long)
            self._automatic = chosen_for if factor > 1 else None, factor
        return self._automatic[1]

    def _draw_lines_of_halves(self, painter: QPainter, view: View, seen: Array) -> None:
        """A point with one coordinate may lie anywhere on a line, of which a piece is drawn."""
        table = self._workspace.document.table
        rows = seen & ~table.is_whole
        if not rows.any():
            return
        targets = self._sheet.targets()[rows]
        at = view.to_screen(targets)
        step = lengths(view.to_target(at + 1) - targets)[:, None] * np.isnan(table.target[rows])
        along = view.to_screen(targets + step) - at
        along *= _HALF_LINE / np.maximum(lengths(along), 1e-9)[:, None]
        for stroke in (pen("white", 4), pen("#202020", 1.6)):
            painter.setPen(stroke)
            draw_segments(painter, at - along, at + along)

    def _draw_markers(self, painter: QPainter, ends: dict[str, Array], seen: Array) -> None:
        workspace = self._workspace
        table, classes = workspace.document.table, workspace.classes()
        target, detailed = ends[TARGET], seen.sum() <= _MOST_DETAILED
        seen = seen & finite_rows(target)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, bool(detailed))
        if detailed:
            apart = ends[SOURCE][seen & (lengths(ends[SOURCE] - target) > 4)]
            for stroke in (pen("white", 3), pen("#202020", 1.2)):
                painter.setPen(stroke)
                for arm in np.array([(3, 3), (3, -3)]):
                    draw_segments(painter, apart - arm, apart + arm)
        radius = 4.0 if seen.sum() <= _MOST_LABELLED else 2.8
        is_check, is_off = table.has_role(CHECK), table.has_role(OFF)
        for index in np.unique(classes[seen]):
            colour, rows = (
                QColor(COLOURS[index] if index >= 0 else NEUTRAL),
                seen & (classes == index),
            )
            if not detailed:
                square = pen(colour, 4)
                square.setCapStyle(Qt.PenCapStyle.SquareCap)
                painter.setPen(square)
                painter.drawPoints(polygon_of(target[rows]))
                continue
            painter.setPen(pen("#202020", 1))
            for row in np.flatnonzero(rows):
                painter.setBrush(Qt.BrushStyle.NoBrush if is_off[row] else colour)
                box = QRectF(*(target[row] - radius), 2 * radius, 2 * radius)
                (painter.drawRect if is_check[row] else painter.drawEllipse)(box)
        if workspace.display.labels and detailed:
            if seen.sum() > _MOST_ARROWS:
                seen &= uncrowded(target, classes * seen, _LABEL_ROOM) & (classes > 1)
            draw_labels(
                painter, target[seen], [table.ids[row][:24] for row in np.flatnonzero(seen)]
            )

    def _draw_legend(self, painter: QPainter, view: View) -> None:
        document, solution = self._workspace.document, self._workspace.solution
        unit = (
            tr("px")
            if document.tolerance_in_pixels
            else (solution and solution.unit) or tr("target units")
        )
        title = tr("Residuals in {unit}, drawn × {factor:g}")
        if self._workspace.shows_left_out:
            title = tr("Leave-one-out errors in {unit}, drawn × {factor:g}")
        title = title.format(unit=unit, factor=self.exaggeration)
        scale = self._workspace.colour_scale
        limits = [f"{float(f'{limit * scale:.3g}'):g}" for limit in LIMITS[:-1]]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw_legend(painter, view.size[1], title, COLOURS, limits)
