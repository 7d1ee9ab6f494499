"""The parts that tools and panels share."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject
from qgis.gui import QgsMapCanvas, QgsMessageBar

from ...core.errors import InputError
from ..host.drawn_reference import DrawnReference
from ..host.gui_thread import GuiThread
from ..host.layers import shows_scan
from ..host.notices import Notices
from ..host.tasks import Tasks
from .items.decoder import Decoder
from .items.overlay_item import OverlayItem
from .items.points_item import PointsItem
from .items.sheet_layer import SheetLayer
from .items.stage import Stage
from .sheets import Sheets


class Context:
    """The sheets on one canvas. `workspace` and `sheet` are those of whichever is chosen.

    Work that ends later holds on to `sheets.chosen`, as the user may have moved on by then.
    """

    def __init__(self, canvas: QgsMapCanvas, bar: QgsMessageBar, in_project: bool = True) -> None:
        self.canvas = canvas
        self.tasks = Tasks()
        self.gui = GuiThread()
        self.stage = Stage(canvas, Decoder(self.tasks), in_project)
        self.sheets = Sheets(self.stage)
        self.workspace, self.sheet = self.sheets.workspace, self.sheets.sheet
        self.notices = Notices(bar, lambda: self.sheets.chosen)
        self.workspace.historyChanged.connect(self.notices.clear_errors)
        self.workspace.documentChanged.connect(self.notices.offers.changed)
        self.sheets.closing.connect(self.notices.offers.drop_all_for)
        self.points = PointsItem(canvas, self.workspace, self.sheet)
        self.overlay = OverlayItem(canvas, self.workspace, self.sheet)

    def reference_layers(self) -> list[QgsMapLayer]:
        """The chosen layer, or what the canvas shows other than the sheet and its own results.

        Other sheets count only if there is nothing else: they would pass on their own errors.
        """
        chosen, own = QgsProject.instance().mapLayer(self.stage.reference_id), self.sheet.layer
        if chosen and chosen is not own:
            return [chosen]
        scan, scale = self.workspace.document.source_path, self.canvas.scale()
        shown = [layer for layer in self.canvas.layers() if layer.isInScaleRange(scale)]
        maps = [m for m in shown if not (isinstance(m, SheetLayer) or shows_scan(m, scan))]
        return maps or [
            m for m in shown if isinstance(m, SheetLayer) and m.picture and m is not own
        ]

    def reference(self) -> DrawnReference | None:
        layers = self.reference_layers()
        return DrawnReference(layers, self.gui, self.canvas.mapSettings()) if layers else None

    def required_reference(self) -> DrawnReference:
        reference = self.reference()
        if reference is None:
            raise InputError(
                "There is nothing to match to. Add a layer that shows the sheet's area."
            )
        return reference

    def close(self) -> None:
        self.gui.close()
        self.points.remove()
        self.overlay.remove()
        self.sheets.close()
        self.tasks.close()
        self.notices.clear()
