"""Layers of the project as a reference to match to, drawn by QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage

from ...core.errors import Cancelled
from ...core.geometry.arrays import Array
from ...core.geometry.wkb import Geometries
from ...core.match.marks import MOST_SURVEYED
from ...core.match.pictures import Box, Picture
from ...core.match.references import Reference, box_around
from ...core.progress import Progress
from .gui_thread import GuiThread
from .qt import qgis_crs

#: A layer with more features is not searched whole, and no more are read of it in one area.
_MOST_FEATURES = 100_000


class DrawnReference(Reference):
    """Made on the GUI thread, and then used on another while that one runs its event loop."""

    def __init__(self, layers: Sequence[QgsMapLayer], gui: GuiThread) -> None:
        self._gui, self._context = gui, QgsProject.instance().transformContext()
        self._points = [QgsVectorLayerFeatureSource(each) for each in layers if _holds_points(each)]
        vectors = [each for each in layers if isinstance(each, QgsVectorLayer) and each.isSpatial()]
        self._lines = [
            QgsVectorLayerFeatureSource(each) for each in vectors if not _holds_points(each)
        ]
        self._extents = [
            (each.extent(), each.crs())
            for each in vectors
            if 0 < each.featureCount() <= _MOST_FEATURES
        ]
        # It holds layers weakly, so one may be removed meanwhile. Symbols would only hide lines.
        self._settings = QgsMapSettings()
        self._settings.setLayers([each for each in layers if not _holds_points(each)])
        self._settings.setTransformContext(self._context)
        self._settings.setBackgroundColor(QColor("white"))
        self._settings.setOutputDpi(96)
        self._settings.setFlag(Qgis.MapSettingsFlag.DrawLabeling, False)
        self._settings.setFlag(Qgis.MapSettingsFlag.DrawSelection, False)

    def picture(self, box: Box, crs: str, size: tuple[int, int], progress: Progress) -> Picture:
        jobs: list[Any] = []
        drawn: list[Picture] = []

        def start() -> None:
            settings = QgsMapSettings(self._settings)
            settings.setDestinationCrs(qgis_crs(crs))
            settings.setOutputSize(QSize(*size))
            settings.setExtent(QgsRectangle(*box))
            jobs.append(QgsMapRendererParallelJob(settings))
            jobs[0].finished.connect(lambda: drawn.append(_picture_of(jobs[0])))
            jobs[0].start()

        def stop() -> None:
            while jobs:
                jobs[0].finished.disconnect()
                jobs.pop().cancel()

        self._gui.run(start)
        try:
            while not drawn:
                progress(0.5)
                if not self._gui.pause():
                    raise Cancelled
        finally:
            self._gui.run(stop)
        return drawn[0]

    def _request(self, box: Box, crs: str, limit: int) -> QgsFeatureRequest:
        request = QgsFeatureRequest().setNoAttributes().setLimit(limit)
        request.setDestinationCrs(
            qgis_crs(crs) if crs else QgsCoordinateReferenceSystem(), self._context
        )
        return request.setFilterRect(QgsRectangle(*box))

    def extent(self, crs: str) -> Box | None:
        """Of its vector layers."""
        corners = []
        for extent, own in self._extents:
            with suppress(QgsCsException):
                way = QgsCoordinateTransform(own, qgis_crs(crs) if crs else own, self._context)
                box = way.transformBoundingBox(extent)
                corners += [(box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())]
        return box_around(np.reshape(corners, (-1, 2)), 0.01)

    def lines(self, box: Box, crs: str, progress: Progress) -> tuple[Array, Array]:
        blobs: list[bytes] = []
        for source in self._lines:
            for feature in source.getFeatures(self._request(box, crs, _MOST_FEATURES)):
                if not len(blobs) % 1000:
                    progress(len(blobs) / _MOST_FEATURES / len(self._lines))
                shape = feature.geometry()
                shape.convertToStraightSegment()
                if not shape.isEmpty():
                    shape.get().dropZValue()  # QGIS may flag it in a way of its own.
                    blobs.append(bytes(shape.asWkb()))
        shapes = Geometries.parse(blobs)
        return shapes.xy, shapes.edge_starts()

    def marks(self, box: Box, crs: str, progress: Progress) -> Array:
        request = self._request(box, crs, MOST_SURVEYED + 1)
        shapes = (
            feature.geometry() for each in self._points for feature in each.getFeatures(request)
        )
        found = [(vertex.x(), vertex.y()) for shape in shapes for vertex in shape.vertices()]
        return np.unique(np.reshape(found, (-1, 2)), axis=0) if found else np.empty((0, 2))


def _holds_points(layer: QgsMapLayer) -> bool:
    if not isinstance(layer, QgsVectorLayer):
        return False
    return QgsWkbTypes.geometryDisplayString(layer.geometryType()) == "Point"


def _picture_of(job: QgsMapRendererParallelJob) -> Picture:
    image = job.renderedImage()
    if image.format() != QImage.Format.Format_ARGB32_Premultiplied:
        image = image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
    memory = image.constBits()
    memory.setsize(image.sizeInBytes())
    words = np.frombuffer(memory, np.uint32).reshape(image.height(), image.width())
    planes = np.stack([(words >> shift).astype(np.uint8) for shift in (16, 8, 0)])
    shown = job.mapSettings().visibleExtent()
    return Picture.of_box(
        planes, (shown.xMinimum(), shown.yMinimum(), shown.xMaximum(), shown.yMaximum())
    )
