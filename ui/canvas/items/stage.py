"""What all the sheets on one canvas share."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsLayerTreeGroup, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip

from ...host.layers import shows_scan, switch
from .decoder import Decoder
from .sheet_layer import SheetLayer


@dataclass
class Stage:
    canvas: QgsMapCanvas
    decoder: Decoder
    #: Without it, the canvas is ours alone, and the project never sees our layer.
    in_project: bool
    is_dock_open: bool = True
    #: The id of the layer to match to; empty for all that are visible.
    reference_id: str = ""

    def add(self, layer: SheetLayer, group: QgsLayerTreeGroup | None = None) -> None:
        """At the top of the project, or at the end of `group`."""
        if not self.in_project:
            self.canvas.setLayers([layer])
            return
        # QGIS zooms to the first layer of a project, which has no extent before it is placed.
        project, extent = QgsProject.instance(), self.canvas.extent()
        project.addMapLayer(layer, False)
        if group is None:
            project.layerTreeRoot().insertLayer(0, layer)
        else:
            group.addLayer(layer)
        if not extent.isEmpty():
            self.canvas.setExtent(extent)

    def remove(self, layer: SheetLayer | None) -> None:
        if not self.in_project:
            self.canvas.waitWhileRendering()
            self.canvas.setLayers([])
        elif layer and not sip.isdeleted(layer):
            QgsProject.instance().removeMapLayer(layer.id())
            self.canvas.refresh()

    def shows_a_map(self, but: SheetLayer | None) -> bool:
        # The canvas learns of a change in the Layers panel only a moment later.
        return self.in_project and any(
            layer.picture is not None if isinstance(layer, SheetLayer) else layer.isSpatial()
            for layer in QgsProject.instance().layerTreeRoot().checkedLayers()
            if layer is not but
        )

    def shows_any(self, ids: list[str]) -> bool:
        layers = QgsProject.instance().layerTreeRoot().checkedLayers()
        return any(layer.id() in ids for layer in layers)

    def hide_results_of(self, source: str) -> None:
        """They would be taken for the map under the sheet. One that is the reference stays."""
        for layer in QgsProject.instance().layerTreeRoot().checkedLayers() * self.in_project:
            if layer.id() != self.reference_id and shows_scan(layer, source):
                switch(layer, False)
