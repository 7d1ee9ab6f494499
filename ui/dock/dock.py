"""Assembles the dock: the everyday path on top, and the rest folded away below the table."""

from __future__ import annotations

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QDialog, QFrame, QScrollArea, QVBoxLayout, QWidget

from ..autosave import Autosave
from ..canvas.mask_tool import MaskTool
from ..canvas.pair_tool import PairTool
from ..canvas.patch_tool import PatchTool
from ..canvas.tool import Tool
from ..context import Context
from ..links import Links
from ..point_edits import PointEdits
from .accuracy_panel import AccuracyPanel, ComparisonPanel
from .display_panel import DisplayPanel
from .files import Files
from .frame_panel import FramePanel
from .guide import Guide
from .keys import Keys
from .maths_panel import MathsPanel
from .model_panel import ModelPanel
from .output_panel import OutputPanel
from .patch_panel import PatchPanel
from .point_table import PointTable
from .recovery import RecoveryBanner
from .rectify_bar import RectifyBar
from .series_panel import SeriesPanel
from .source_view import SourceView
from .status_panel import StatusPanel
from .target_entry import TargetEntry
from .toolbar import Toolbar


class _Body(QWidget):
    def sizeHint(self) -> QSize:
        return QSize(400, 700)


class SheetFitDock(QgsDockWidget):
    def __init__(self, context: Context, autosave: Autosave, parent: QWidget | None = None) -> None:
        super().__init__("SheetFit", parent)
        self.setObjectName("SheetFitDock")
        self.context, self.workspace = context, context.workspace
        self.files, self.edits = Files(context, self), PointEdits(context)
        self.pair_tool = PairTool(context)
        self.tools: dict[str, Tool] = {
            "pair": self.pair_tool,
            "patch": PatchTool(context),
            "mask": MaskTool(context),
        }

        self.frame = FramePanel(context)
        self.tools.update(self.frame.tools)
        self.recovery = RecoveryBanner(context, self.files, autosave)
        self.toolbar = Toolbar(context, self.files, self.edits, self.tools, self.recovery)
        self.guide = Guide(context, self.files, self.tools)
        self.entry = TargetEntry(context, self.pair_tool)
        self.model = ModelPanel(context)
        self.status = StatusPanel(context)
        self.table = PointTable(context, self.edits)
        self.source_view = SourceView(context, self.pair_tool)
        self.patches = PatchPanel(context)
        self.accuracy = AccuracyPanel(context)
        self.comparison = ComparisonPanel(context)
        self.display = DisplayPanel(context)
        self.output = OutputPanel(context)
        self.series = SeriesPanel(context)
        self.maths = MathsPanel(context)
        self.rectify = RectifyBar(context)

        folds = (
            self.source_view,
            self.patches,
            self.accuracy,
            self.comparison,
            self.display,
            self.output,
            self.frame,
            self.series,
            self.maths,
        )
        scrolled = _column(QWidget(), 0, self.table, *folds)
        scrolled.layout().setStretch(0, 1)
        area = QScrollArea()
        area.setWidgetResizable(True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        area.setWidget(scrolled)
        top = (self.toolbar, self.recovery, self.guide, self.entry, self.model, self.status)
        body = _column(_Body(), 4, *top, area, self.rectify)
        body.layout().setStretch(len(top), 1)
        self.setWidget(body)

        self._source: object = None
        self.keys = Keys(self)
        self._links = Links()
        self._links.connect(context.canvas.mapToolSet, self.guide.refresh)
        self.workspace.documentChanged.connect(self._start_on_new_sheet)

    def _start_on_new_sheet(self) -> None:
        document = self.workspace.document
        source, self._source = self._source, document.source
        if document.source and document.source != source and self.isVisible():
            self.context.canvas.setMapTool(self.pair_tool)

    def shut_down(self) -> None:
        self._links.close()
        self.keys.close()
        for window in self.findChildren(QDialog):
            window.close()
        self.source_view.canvas.shut_down()
        self.frame.outline.remove()
        for tool in self.tools.values():
            tool.close()


def _column(parent: QWidget, margin: int, *widgets: QWidget) -> QWidget:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return parent
