"""The parts that tools and panels share."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas, QgsMessageBar

from .canvas.live_sheet import LiveSheet
from .canvas.overlay_item import OverlayItem
from .canvas.points_item import PointsItem
from .notices import Notices
from .tasks import Tasks
from .workspace import Workspace


class Context:
    """One workspace, shown on one canvas."""

    def __init__(self, canvas: QgsMapCanvas, bar: QgsMessageBar, in_project: bool = True) -> None:
        self.canvas = canvas
        self.workspace = Workspace()
        self.notices = Notices(bar)
        self.workspace.history.indexChanged.connect(lambda _: self.notices.clear_errors())
        self.tasks = Tasks()
        self.sheet = LiveSheet(self.workspace, canvas, self.tasks, in_project)
        self.points = PointsItem(canvas, self.workspace, self.sheet)
        self.overlay = OverlayItem(canvas, self.workspace)

    def close(self) -> None:
        self.workspace.close()
        self.points.remove()
        self.overlay.remove()
        self.sheet.close()
        self.tasks.close()
        self.notices.clear()
        self.workspace.deleteLater()
