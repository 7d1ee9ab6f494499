"""The base of what we draw over a canvas, in screen coordinates."""

from __future__ import annotations

from itertools import product
from typing import Any

import numpy as np
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen

from ...core.arrays import Array, finite_rows
from ..qt import path_of, polygon_of


class ScreenItem(QgsMapCanvasItem):
    """Covers the canvas. Subclasses write `draw`."""

    def __init__(self, canvas: QgsMapCanvas, height: int) -> None:
        super().__init__(canvas)
        self.canvas = canvas
        self._bounds = QRectF()
        self.setZValue(height)
        self.updatePosition()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def updatePosition(self) -> None:
        size = self.canvas.mapSettings().outputSize()
        self.prepareGeometryChange()
        self._bounds = QRectF(0, 0, size.width(), size.height())
        self.setPos(0, 0)
        self.update()

    def paint(self, painter: QPainter, _option: Any = None, _widget: Any = None) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        try:
            self.draw(painter)
        finally:
            painter.restore()

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def remove(self) -> None:
        if not sip.isdeleted(self) and self.scene():
            self.scene().removeItem(self)


class CachedItem(ScreenItem):
    """Keeps its drawing as an image, since the canvas repaints whenever a cursor aid moves.

    Subclasses write `is_blank` and `draw_once`, and call `updatePosition` after a change.
    """

    _image: QImage | None = None

    def updatePosition(self) -> None:
        self._image = None
        super().updatePosition()

    def is_blank(self) -> bool:
        raise NotImplementedError

    def draw_once(self, painter: QPainter) -> None:
        raise NotImplementedError

    def draw(self, painter: QPainter) -> None:
        if self.is_blank():
            return
        if self._image is None:
            ratio, size = painter.device().devicePixelRatioF(), self.boundingRect().size()
            self._image = QImage((size * ratio).toSize(), QImage.Format.Format_ARGB32_Premultiplied)
            self._image.setDevicePixelRatio(ratio)
            self._image.fill(0)
            cached = QPainter(self._image)
            try:
                cached.setRenderHint(QPainter.RenderHint.Antialiasing)
                cached.setFont(self.canvas.font())
                self.draw_once(cached)
            finally:
                cached.end()
        painter.drawImage(QPointF(0, 0), self._image)


def pen(colour: Any, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def draw_segments(painter: QPainter, starts: Array, ends: Array) -> None:
    segments = np.stack([starts, ends], axis=1)
    segments = segments[finite_rows(segments).all(axis=1)]
    # Qt takes very long over a line that is millions of pixels long.
    ends = segments.reshape(-1, 2).clip(-1e5, 1e5)
    painter.strokePath(path_of(ends, np.arange(len(ends)) % 2 == 1), painter.pen())


def draw_outline(painter: QPainter, screen: Array, colour: str, dashed: bool = False) -> None:
    """A line that shows on dark and on light ground."""
    line = polygon_of(screen[finite_rows(screen)].clip(-1e5, 1e5))
    painter.setPen(pen(QColor(255, 255, 255, 170), 4))
    painter.drawPolyline(line)
    painter.setPen(pen(colour, 2, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine))
    painter.drawPolyline(line)


def draw_ring(
    painter: QPainter, at: Array, radius: float, colour: str, dashed: bool = False
) -> None:
    """Around one point or many."""
    centres = np.atleast_2d(at)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for stroke in (
        pen("white", 4),
        pen(colour, 2, Qt.PenStyle.DotLine if dashed else Qt.PenStyle.SolidLine),
    ):
        painter.setPen(stroke)
        for x, y in centres[finite_rows(centres)].tolist():
            painter.drawEllipse(QPointF(x, y), radius, radius)


def draw_crosshair(painter: QPainter, at: Array, colour: str) -> None:
    arms = np.array([(1, 0), (-1, 0), (0, 1), (0, -1)])
    for stroke in (pen("white", 4), pen(colour, 2)):
        painter.setPen(stroke)
        draw_segments(painter, at + 4 * arms, at + 13 * arms)


def draw_text(painter: QPainter, at: Array, text: str, colour: str = "#202020") -> None:
    """Text with a halo, starting at `at`."""
    painter.setPen(QColor("white"))
    for dx, dy in ((-1, 0), (1, 0), (0, -1), (0, 1)):
        painter.drawText(QPointF(at[0] + dx, at[1] + dy), text)
    painter.setPen(QColor(colour))
    painter.drawText(QPointF(*at), text)


def draw_labels(painter: QPainter, anchors: Array, labels: list[str]) -> None:
    """Each label in the first free corner beside its anchor; one with none is left out."""
    metrics, taken = painter.fontMetrics(), list[QRectF]()
    for (x, y), label in zip(anchors.tolist(), labels):
        width, height = metrics.horizontalAdvance(label), metrics.ascent()
        for left, top in product((x + 6, x - 6 - width), (y - 5 - height, y + 5)):
            box = QRectF(left, top, width, height)
            if not any(map(box.intersects, taken)):
                taken.append(box)
                draw_text(painter, np.array([left, top + height]), label)
                break
