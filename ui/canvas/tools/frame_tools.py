"""The clicks that finding a frame may need: its rough corners, and its polygon in a sheet index."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtGui import QPainter

from ....core.detect.control_points import index_corners
from ....core.errors import InputError
from ....core.geometry.arrays import Array, finite_rows
from ...host.qt import event_position, qgis_crs, tr
from ..context import Context
from ..painting.strokes import draw_ring
from ..painting.view import crs_operation, reprojected
from .tool import Tool

FRAME_COLOUR = "#d95f02"


class CornerTool(Tool):
    acts_on_sheet = True

    def __init__(self, context: Context, done: Callable[[Array], object]) -> None:
        self._clicks: list[Array] = []
        self._done = done
        super().__init__(context)

    def hint(self) -> str:
        return tr(
            "Click near the four corners of the neat line, in any order ({count} of 4)."
        ).format(count=len(self._clicks))

    def click(self, event: QgsMapMouseEvent) -> None:
        source = self.sheet.source_at(event_position(event), clamped=True)
        self._clicks += [] if source is None else [source]
        self.progressed.emit()
        if len(self._clicks) == 4:
            clicks = np.array(self._clicks)
            self.cancel()
            self.context.canvas.unsetMapTool(self)
            self._done(clicks)

    def cancel(self) -> bool:
        clicks, self._clicks = self._clicks, []
        self.progressed.emit()
        return bool(clicks)

    def draw(self, painter: QPainter) -> None:
        if self._clicks and self.sheet.transform:
            draw_ring(
                painter,
                self.sheet.view().to_screen(self.sheet.transform.forward(self._clicks)),
                8,
                FRAME_COLOUR,
            )


class IndexTool(Tool):
    def __init__(self, context: Context, done: Callable[[Array], object]) -> None:
        self._done = done
        super().__init__(context)

    def hint(self) -> str:
        return tr("Click this sheet's polygon in the sheet index.")

    def activate(self) -> None:
        super().activate()
        self.sheet.fade(True)

    def deactivate(self) -> None:
        self.sheet.fade(False)
        super().deactivate()

    def click(self, event: QgsMapMouseEvent) -> None:
        canvas = self.context.canvas
        for layer in canvas.layers():
            ring = (
                _ring_at(layer, canvas.mapSettings().mapToLayerCoordinates(layer, event.mapPoint()))
                if isinstance(layer, QgsVectorLayer)
                else None
            )
            if ring is not None:
                targets = reprojected(
                    ring, crs_operation(layer.crs(), qgis_crs(self.workspace.document.crs))
                )
                if finite_rows(targets).all():
                    canvas.unsetMapTool(self)
                    self._done(index_corners(targets))
                    return
        raise InputError("There is no polygon of a visible layer at that spot.")

    def cancel(self) -> bool:
        self.context.canvas.unsetMapTool(self)
        return True


def _ring_at(layer: QgsVectorLayer, point: QgsPointXY) -> Array | None:
    for feature in layer.getFeatures(QgsFeatureRequest(QgsRectangle(point, point))):
        for part in feature.geometry().asGeometryCollection():
            if part.area() > 0 and part.contains(QgsGeometry.fromPointXY(point)):
                return np.array(
                    [
                        (vertex.x(), vertex.y())
                        for vertex in part.constGet().exteriorRing().vertices()
                    ]
                )
    return None
