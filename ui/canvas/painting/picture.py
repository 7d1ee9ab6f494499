"""A sheet at its place, ready to be painted on any thread."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QImage, QPainter

from ....core.geometry.arrays import Array, densified, finite_rows
from ....core.models.solving.transform import Transform
from ....core.rectify.output_pixels import samples_over
from ....core.rectify.preview import render_preview, without_paper
from ....core.rectify.tiles import details_of
from ....core.sources.pyramid import Pyramid
from ....core.sources.vector_lines import Linework
from ...host.qt import path_of, polygon_of
from .strokes import draw_outline, pen
from .view import View

LINEWORK_COLOUR = "#8e24aa"


@dataclass(frozen=True, eq=False)
class Picture:
    content: Pyramid | Linework
    transform: Transform
    #: The mask if there is one, else the sheet's corners.
    outline: Array
    is_masked: bool = False
    opacity: float = 1.0
    swipe: float = 1.0
    ink_only: bool = False

    @cached_property
    def footprint(self) -> Array:
        """Target positions all over the sheet."""
        return self.transform.forward(samples_over(self.outline, 17))

    @cached_property
    def _details(self) -> tuple[Array, Array]:
        return details_of(self.transform, 4.0)

    def looks_like(self, other: Picture) -> bool:
        fields = ("content", "transform", "is_masked", "opacity", "swipe", "ink_only")
        same = all(getattr(self, name) == getattr(other, name) for name in fields)
        return same and np.array_equal(self.outline, other.outline)

    def paint(self, painter: QPainter, view: View, stopped: Callable[[], bool] = bool) -> None:
        if not self.opacity:
            return
        painter.setOpacity(self.opacity)
        if isinstance(self.content, Linework):
            self._paint_lines(self.content, painter, view, stopped)
        else:
            self._paint_scan(self.content, painter, view, stopped)

    def _paint_scan(
        self, pyramid: Pyramid, painter: QPainter, view: View, stopped: Callable[[], bool]
    ) -> None:
        on_screen = view.to_screen(self.footprint)
        low, high = np.zeros(2), np.array([view.size[0] * self.swipe, view.size[1]])
        if finite_rows(on_screen).all():
            slack = 2 + 0.02 * np.ptp(on_screen, axis=0)
            low = np.maximum(low, np.floor(on_screen.min(axis=0) - slack))
            high = np.minimum(high, on_screen.max(axis=0) + slack)
        ratio = painter.device().devicePixelRatioF()
        width, height = np.ceil(((high - low) * ratio).clip(0)).astype(int).tolist()
        if not width or not height:
            return

        def lookup(pixels: Array) -> Array:
            return self.transform.inverse(view.to_target(low + (pixels + 0.5) / ratio))

        positions, sizes = self._details
        seams = (view.to_screen(positions[sizes == 0]) - low) * ratio
        details = np.column_stack([seams, np.full(len(seams), 2)])
        mask = self.outline if self.is_masked else None
        pixels = render_preview(pyramid, lookup, width, height, mask, details, stopped)
        if self.ink_only:
            without_paper(pixels, pyramid)
        image = QImage(pixels.data, width, height, 4 * width, QImage.Format.Format_RGBA8888)
        painter.drawImage(QRectF(*low, width / ratio, height / ratio), image)

    def _paint_lines(
        self, drawing: Linework, painter: QPainter, view: View, stopped: Callable[[], bool]
    ) -> None:
        painter.setClipRect(QRectF(0, 0, view.size[0] * self.swipe, view.size[1]))
        screen = view.to_screen(drawing.placed(self.transform))
        start, end = screen[:-1], screen[1:]
        seen = drawing.leads[:-1] & (
            (np.maximum(start, end) >= 0) & (np.minimum(start, end) <= view.size)
        ).all(axis=1)
        painter.setPen(pen(LINEWORK_COLOUR, 1))
        drawn = np.r_[False, seen]
        needed = drawn | np.r_[seen, False]
        if not stopped():
            painter.strokePath(path_of(screen[needed], drawn[needed]), painter.pen())
        if self.is_masked:  # It cuts nothing off, so it is shown as a line.
            ring = self.transform.forward(densified(self.outline, 8))
            draw_outline(painter, view.to_screen(ring), LINEWORK_COLOUR, dashed=True)
        dots = view.to_screen(self.transform.forward(drawing.dots))
        painter.setPen(pen(LINEWORK_COLOUR, 4))
        painter.drawPoints(polygon_of(dots[view.shows(dots)]))
