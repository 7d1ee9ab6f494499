"""Where a click on the map lands as a target."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsMapSettings,
    QgsPointLocator,
    QgsPointXY,
    QgsProject,
    QgsSnappingConfig,
    QgsSnappingUtils,
    QgsVectorLayer,
)
from qgis.gui import QgsSnapIndicator

from ....core.geometry.arrays import Array, finite_rows, lengths
from ....core.sources.vector_lines import Linework
from ...host.layers import shows_scan
from ..context import Context
from ..items.live_sheet import LiveSheet

#: In pixels, as QGIS's own default.
_REACH = 12


class Snapper:
    """The project's snapping, if it is on, else the vertices of the reference; and other sheets."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._indicator = QgsSnapIndicator(context.canvas)
        self._own = QgsSnappingUtils(None, False)
        config = QgsSnappingConfig(QgsProject.instance())
        config.setEnabled(True)
        config.setMode(type(config.mode()).AllLayers)
        self._own.setConfig(config)
        #: The pixel of another sheet's vertex that was snapped to last.
        self.on_sheet: Array | None = None

    def target_at(self, screen: Array, is_final: bool = True, is_free: bool = False) -> Array:
        """Unless it `is_final`, it does not wait for a layer to be indexed."""
        self.forget()
        view = self._context.sheet.view()
        target = view.to_target(screen)[0]
        if is_free or not finite_rows(target):
            return target
        match = self._utils().snapToMap(QgsPointXY(*view.to_map(target)[0]), None, not is_final)
        reach: float = _REACH
        if match.isValid():
            target = view.from_map(match.point())
            reach = float(lengths(view.to_screen(target)[0] - screen))
        for sheet in self._context.sheets.all:
            for vertex in self._vertices_of(sheet, screen):
                at = view.to_screen(vertex)[0]
                if lengths(at - screen) < reach:
                    target, reach, self.on_sheet = vertex, float(lengths(at - screen)), at
        if self.on_sheet is None:
            self._indicator.setMatch(match)
        return target

    def _utils(self) -> QgsSnappingUtils:
        context, canvas = self._context, self._context.canvas
        if canvas.snappingUtils().config().enabled():
            return canvas.snappingUtils()
        shown, source = canvas.layers(), context.workspace.document.source_path
        chosen = [layer for layer in shown if layer.id() == context.stage.reference_id]
        settings = QgsMapSettings(canvas.mapSettings())
        settings.setLayers(
            [
                layer
                for layer in chosen or shown
                if isinstance(layer, QgsVectorLayer)
                and layer.isInScaleRange(canvas.scale())
                and (chosen or not shows_scan(layer, source))
            ]
        )
        self._own.setMapSettings(settings)
        return self._own

    def _vertices_of(self, sheet: LiveSheet, screen: Array) -> list[Array]:
        """The nearest of a placed sheet's points and mask's corners, and of a drawing's vertices."""
        solution = sheet.workspace.solution
        if sheet.is_chosen or not (solution and sheet.layer in self._context.canvas.layers()):
            return []
        document, view = solution.document, sheet.view()
        sources = [np.reshape(document.mask, (-1, 2))]
        under = (
            solution.transform.inverse(view.to_target(screen))[0] if document.is_vector else None
        )
        if isinstance(sheet.content, Linework) and under is not None and finite_rows(under):
            sources.append(sheet.content.nearest_vertex(under)[None])
        targets = np.vstack([document.table.target, solution.transform.forward(np.vstack(sources))])
        away = np.nan_to_num(lengths(view.to_screen(targets) - screen), nan=np.inf)
        if away.min() > _REACH:
            return []
        nearest = targets[away.argmin()]
        if document.crs == self._context.workspace.document.crs:
            return [nearest]
        return [self._context.sheet.view().from_map(QgsPointXY(*view.to_map(nearest)[0]))]

    def forget(self) -> None:
        self.on_sheet = None
        self._indicator.setMatch(QgsPointLocator.Match())

    def close(self) -> None:
        del self._indicator, self._own
