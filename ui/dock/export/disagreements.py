"""Shows joined drawings, and the places where they disagree. A click on one goes there."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsMapLayer, QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtWidgets import QTreeWidgetItem

from ....core.geometry.arrays import finite_rows
from ....core.jobs.joined_drawings import Joined
from ....core.report.as_text import disagreement_label, length_text
from ....core.series.adjusting import AdjustedSeries
from ...canvas.context import Context
from ...canvas.painting.view import View
from ...host.layers import add_to_project, layers_of_file
from ...host.qt import say, tr
from ...widgets.controls import fit_columns, listing

#: The view of a place reaches this many times its width to each side.
_ROOM = 8


def add_joined(joined: Joined) -> list[QgsMapLayer]:
    """To the project. Drawings are see-through, or one would hide where it overlaps another."""
    earlier = layers_of_file(joined.path)
    layers = add_to_project(str(joined.path), joined.layers[::-1] or None)
    for layer in layers:
        if isinstance(layer, QgsVectorLayer) and layer not in earlier and layer.renderer():
            layer.renderer().symbol().setOpacity(0.5)
            layer.triggerRepaint()
    return layers


class Disagreements:
    def __init__(self, context: Context) -> None:
        self._canvas = context.canvas
        self._series: AdjustedSeries | None = None
        self.list = listing([tr("Edge"), tr("Kind"), tr("Width")], 100)
        self.list.setToolTip(tr("Click a place to go there"))
        self.list.itemClicked.connect(self._visit)
        self.list.itemActivated.connect(self._visit)
        self.list.hide()

    def show(self, series: AdjustedSeries | None) -> None:
        places = series.seams.disagreements if series and series.seams else ()
        self.list.setVisible(bool(places))
        if series is not self._series:
            self._series = series
            self.list.clear()
            solutions = series.solutions if series else {}
            for place in places:
                width = length_text(place.width, solutions[place.sheets[0]])
                kind = say(disagreement_label(place.kind))
                QTreeWidgetItem(self.list, [" | ".join(place.sheets), kind, width])
            fit_columns(self.list)

    def _visit(self, item: QTreeWidgetItem) -> None:
        if not (self._series and self._series.seams):
            return
        place = self._series.seams.disagreements[self.list.indexOfTopLevelItem(item)]
        solution, target = self._series.solutions[place.sheets[0]], np.array(place.target)
        reach = _ROOM * place.width / solution.metres(target)
        view = View.of(self._canvas, solution.document.crs)
        spots = view.to_map(np.array([target - reach, target + reach, target]))
        if finite_rows(spots).all():
            self._canvas.setExtent(QgsRectangle(*spots[:2].ravel().tolist()))
            self._canvas.refresh()
            self._canvas.flashGeometries([QgsGeometry.fromPointXY(QgsPointXY(*spots[2].tolist()))])
