"""The sheet as a map layer, drawn through the current fit."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsMapLayerRenderer,
    QgsMessageLog,
    QgsPluginLayer,
    QgsPluginLayerType,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QImage, QPainter

from ...core.arrays import Array, finite_rows
from ...core.errors import SheetFitError
from ...core.models.transform import Transform
from ...core.rectify.grid import samples_over
from ...core.rectify.preview import render_preview
from ...core.rectify.pyramid import Pyramid
from ...core.rectify.tiles import crease_points
from .view import View, bounding_box

LAYER_TYPE = "sheetfit"


@dataclass(frozen=True, eq=False)
class Picture:
    """What to draw and where. It is immutable, so render threads can share it."""

    content: Pyramid
    transform: Transform
    #: The mask if there is one, else the sheet's corners.
    outline: Array
    is_masked: bool = False
    opacity: float = 1.0
    swipe: float = 1.0

    def paint(self, painter: QPainter, view: View, stopped: Callable[[], bool] = bool) -> None:
        painter.setOpacity(self.opacity)
        on_screen = view.to_screen(self.transform.forward(samples_over(self.outline, 17)))
        low, high = np.zeros(2), np.array([view.size[0] * self.swipe, view.size[1]])
        if finite_rows(on_screen).all():
            slack = 2 + 0.02 * np.ptp(on_screen, axis=0)
            low = np.maximum(low, np.floor(on_screen.min(axis=0) - slack))
            high = np.minimum(high, on_screen.max(axis=0) + slack)
        ratio = painter.device().devicePixelRatioF()
        width, height = np.ceil((high - low) * ratio).astype(int).tolist()
        if width <= 0 or height <= 0:
            return

        def lookup(pixels: Array) -> Array:
            return self.transform.inverse(view.to_target(low + (pixels + 0.5) / ratio))

        creases = (view.to_screen(crease_points(self.transform, 4.0)) - low) * ratio
        mask = self.outline if self.is_masked else None
        pixels = render_preview(self.content, lookup, width, height, mask, creases, stopped)
        image = QImage(pixels.data, width, height, 4 * width, QImage.Format.Format_RGBA8888)
        painter.drawImage(QRectF(*low, width / ratio, height / ratio), image)


class _Renderer(QgsMapLayerRenderer):
    def __init__(self, layer_id: str, context: QgsRenderContext, picture: Picture | None) -> None:
        super().__init__(layer_id, context)
        self._picture = picture

    def render(self) -> bool:
        context = self.renderContext()
        if self._picture is None:
            return True
        context.painter().save()
        try:
            view = View(context.mapToPixel(), context.coordinateTransform())
            self._picture.paint(context.painter(), view, context.renderingStopped)
        except (SheetFitError, OSError) as error:  # The file has gone or changed under us.
            QgsMessageLog.logMessage(str(error), "SheetFit")
            return False
        finally:
            context.painter().restore()
        return True


class SheetLayer(QgsPluginLayer):
    def __init__(self, name: str = "") -> None:
        super().__init__(LAYER_TYPE, name)
        self.picture: Picture | None = None
        self.setValid(True)

    def show_picture(self, picture: Picture | None) -> None:
        self.picture = picture
        if picture:
            self.setExtent(
                bounding_box(picture.transform.forward(samples_over(picture.outline, 9)))
            )
        self.triggerRepaint()

    def createMapRenderer(self, context: QgsRenderContext) -> QgsMapLayerRenderer:
        return _Renderer(self.id(), context, self.picture)

    def setTransformContext(self, _context: Any) -> None:
        """The render context brings the transformation."""

    def clone(self) -> SheetLayer:
        twin = SheetLayer(self.name())
        twin.setCrs(self.crs())
        twin.show_picture(self.picture)
        return twin

    def readXml(self, _node: Any, _context: Any) -> bool:
        """A project keeps only the layer's place in the order. The work is a project entry."""
        return True

    def writeXml(self, node: Any, _document: Any, _context: Any) -> bool:
        node.toElement().setAttribute("type", "plugin")
        node.toElement().setAttribute("name", LAYER_TYPE)
        return True

    def readSymbology(self, *_: Any) -> bool:
        return True

    def writeSymbology(self, *_: Any) -> bool:
        return True


class SheetLayerType(QgsPluginLayerType):
    def __init__(self, show_dock: Callable[[], None]) -> None:
        super().__init__(LAYER_TYPE)
        self._show_dock = show_dock

    def createLayer(self, _uri: str = "") -> SheetLayer:
        return SheetLayer()

    def showLayerProperties(self, _layer: QgsPluginLayer) -> bool:
        self._show_dock()
        return True
