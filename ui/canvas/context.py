"""The parts that tools and panels share."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas, QgsMessageBar

from ..host.drawn_reference import DrawnReference
from ..host.gui_thread import GuiThread
from ..host.layers import shows_scan
from ..host.notices import Notices
from ..host.tasks import Tasks
from ..work.workspace import Workspace
from .items.live_sheet import LiveSheet
from .items.overlay_item import OverlayItem
from .items.points_item import PointsItem
from .items.sheet_layer import SheetLayer


class Context:
    """One workspace, shown on one canvas."""

    def __init__(self, canvas: QgsMapCanvas, bar: QgsMessageBar, in_project: bool = True) -> None:
        self.canvas = canvas
        self.workspace = Workspace()
        self.notices = Notices(bar)
        self.workspace.history.indexChanged.connect(lambda _: self.notices.clear_errors())
        self.tasks = Tasks()
        self.gui = GuiThread()
        #: The id of the layer to match to; empty for all that are visible.
        self.reference_id = ""
        self.sheet = LiveSheet(self.workspace, canvas, self.tasks, in_project)
        self.points = PointsItem(canvas, self.workspace, self.sheet)
        self.overlay = OverlayItem(canvas, self.workspace)

    def reference(self) -> DrawnReference | None:
        """The chosen layer, or what the canvas shows other than the sheet and its own results."""
        chosen = QgsProject.instance().mapLayer(self.reference_id) if self.reference_id else None
        if chosen:
            return DrawnReference([chosen], self.gui)
        scan = self.workspace.document.source_path
        shown = [
            each
            for each in self.canvas.layers()
            if not isinstance(each, SheetLayer) and not shows_scan(each, scan)
        ]
        return DrawnReference(shown, self.gui) if shown else None

    def close(self) -> None:
        self.gui.close()
        self.workspace.close()
        self.points.remove()
        self.overlay.remove()
        self.sheet.close()
        self.tasks.close()
        self.notices.clear()
        self.workspace.deleteLater()
