"""Lines, rings and labels that show on any ground, in screen coordinates."""

from __future__ import annotations

from itertools import product
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ....core.geometry.arrays import Array, finite_rows
from ...host.qt import path_of, polygon_of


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


def draw_advised_spot(painter: QPainter, at: Array, label: str, width: int) -> None:
    """A ring with its label above it, or below near the top, kept within a canvas of that width."""
    draw_ring(painter, at, 16, "#202020", dashed=True)
    length = painter.fontMetrics().horizontalAdvance(label)
    left = np.clip(at[0] - length / 2, 4, width - length - 4)
    draw_text(painter, np.array([left, at[1] + (-22 if at[1] > 40 else 34)]), label)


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
