"""Layers of the project as a reference to match to, drawn by QGIS."""

from __future__ import annotations

import math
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
from .servers import ServerError, Watch, host_of, is_on_view_only

#: A layer with more features is not searched whole, and no more are read of it in one area.
_MOST_FEATURES = 100_000
#: The most pixels to a side of a picture from a server. Tiles may be 1.4 times as fine, so that
#: is at most 50 of them, and 100 for a sheet.
_MOST_SERVED = 1080
#: A picture from the view is of no use if the view holds less of it than this.
_LEAST_ON_VIEW = 0.2
_DPI = 96
#: A scale keeps this factor away from the ends of a layer's range.
_WITHIN = 1.02


class DrawnReference(Reference):
    """Made on the GUI thread, and then used on another while that one runs its event loop."""

    def __init__(
        self, layers: Sequence[QgsMapLayer], gui: GuiThread, view: QgsMapSettings | None = None
    ) -> None:
        """`view` is the canvas's, whose variables, theme, time and scale the layers are drawn with."""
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
        drawn = [each for each in layers if not _holds_points(each)]  # Symbols would hide lines.
        # It holds layers weakly, so one may be removed meanwhile.
        self._view = QgsMapSettings(view) if view else QgsMapSettings()
        self._view.setLayers(drawn)
        self._view.setTransformContext(self._context)
        self._view.setBackgroundColor(QColor("white"))
        self._view.setFlag(Qgis.MapSettingsFlag.DrawLabeling, False)
        self._view.setFlag(Qgis.MapSettingsFlag.DrawSelection, False)
        self._scales = _scales_for(drawn, view)
        self._watch = Watch(drawn)
        limited = [each for each in drawn if is_on_view_only(host_of(each))]
        self._keeps_to_the_view = bool(limited)
        self._is_hidden = any(not (view and each in view.layers()) for each in limited)
        self._on_view: Picture | None = None

    def picture(self, box: Box, crs: str, size: tuple[int, int], progress: Progress) -> Picture:
        if self._keeps_to_the_view:
            return self._from_the_view(box, crs, size, progress)
        settings = QgsMapSettings(self._view)
        most = _MOST_SERVED if self._watch.has_servers else max(size)
        settings.setDestinationCrs(qgis_crs(crs))
        settings.setRotation(0)
        settings.setDevicePixelRatio(1)
        settings.setMagnificationFactor(1)
        settings.setOutputDpi(_DPI)
        settings.setOutputSize(
            QSize(*(max(1, n * min(most, max(size)) // max(size)) for n in size))
        )
        settings.setExtent(QgsRectangle(*box))
        # Scale is pixels to an inch, so this makes the layers show as they do on the canvas.
        scale = settings.scale()
        if 0 < scale < math.inf:
            settings.setOutputDpi(_DPI * float(np.clip(scale, *self._scales)) / scale)
        shown = settings.visibleExtent()
        box = shown.xMinimum(), shown.yMinimum(), shown.xMaximum(), shown.yMaximum()
        return Picture.of_box(self._planes(settings, progress), box)

    def _from_the_view(
        self, box: Box, crs: str, size: tuple[int, int], progress: Progress
    ) -> Picture:
        view = self._view
        if self._on_view is None and not self._is_hidden:
            self._on_view = Picture.of_box(self._planes(view, progress), (0, -1, 1, 0))
        own = view.destinationCrs()
        way = QgsCoordinateTransform(qgis_crs(crs) if crs else own, own, self._context)
        to_pixel, grid = (
            view.mapToPixel(),
            Picture.of_box(np.zeros((1, *size[::-1]), np.uint8), box),
        )

        def on_screen(pixels: Array) -> Array:
            found = np.full(pixels.shape, np.nan)
            for row, xy in enumerate(grid.positions(pixels).tolist()):
                with suppress(QgsCsException):
                    at = to_pixel.transform(way.transform(*xy))
                    found[row] = at.x(), at.y()
            return found / (view.outputSize().width(), -view.outputSize().height())

        planes, valid = (
            self._on_view.seen_through(on_screen, *size) if self._on_view else (None, None)
        )
        if planes is None or valid is None or valid.mean() < _LEAST_ON_VIEW:
            raise ServerError(
                "OpenStreetMap's servers give only what is on view. Show the layer, and the whole of "
                "the sheet's area."
            )
        return Picture.of_box(planes, box, valid)

    def _planes(self, settings: QgsMapSettings, progress: Progress) -> Array:
        jobs: list[Any] = []
        drawn: list[Array] = []

        def start() -> None:
            self._watch.start()
            jobs.append(QgsMapRendererParallelJob(settings))
            jobs[0].finished.connect(lambda: drawn.append(_planes_of(jobs[0])))
            jobs[0].start()

        def stop() -> None:
            self._watch.stop()
            while jobs:
                jobs[0].finished.disconnect()
                jobs.pop().cancel()

        self._watch.check()
        self._gui.run(start)
        try:
            while not drawn:
                progress(0.5)
                self._watch.check()
                if not self._gui.pause():
                    raise Cancelled
        finally:
            self._gui.run(stop)
        self._watch.check(is_drawn=True)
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


def _scales_for(layers: Sequence[QgsMapLayer], view: QgsMapSettings | None) -> tuple[float, float]:
    """The least and the greatest denominator at which all of them show."""
    least, most = 0.0, math.inf
    for layer in layers:
        renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) else None
        rules = renderer.rootRule().descendants() if hasattr(renderer, "rootRule") else ()
        if view and any(rule.dependsOnScale() for rule in rules):
            least, most = max(least, view.scale()), min(most, view.scale())
    for layer in layers:
        if layer.hasScaleBasedVisibility():
            low, high = layer.maximumScale() * _WITHIN, (layer.minimumScale() or math.inf) / _WITHIN
            least, most = (min(max(end, low), high) for end in (least, most))
    return least, most


def _planes_of(job: QgsMapRendererParallelJob) -> Array:
    image = job.renderedImage()
    if image.format() != QImage.Format.Format_ARGB32_Premultiplied:
        image = image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
    memory = image.constBits()
    memory.setsize(image.sizeInBytes())
    words = np.frombuffer(memory, np.uint32).reshape(image.height(), image.width())
    return np.stack([(words >> shift).astype(np.uint8) for shift in (16, 8, 0)])
