"""Assembles the dock: tabs in the order of the work, between the next step and the verdict."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtWidgets import (
    QDialog,
    QScrollArea,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ..canvas.context import Context
from ..canvas.point_edits import PointEdits
from ..canvas.thumbnail import Thumbnail
from ..canvas.tools.mask_tool import MaskTool
from ..canvas.tools.move_tool import MoveTool
from ..canvas.tools.pair_tool import PairTool
from ..canvas.tools.patch_tool import PatchTool
from ..canvas.tools.tool import Tool
from ..host.links import Links
from ..host.qt import tr
from ..widgets.controls import reporting
from ..widgets.maths_panel import MathsPanel
from ..widgets.panels import Fold, column_of, scrolled
from ..work.autosave import Autosave
from .check.accuracy_panel import AccuracyPanel
from .check.check_tab import CheckTab
from .check.display_panel import DisplayPanel
from .check.point_table import PointTable
from .check.status_panel import StatusPanel
from .export.drawings_panel import DrawingsPanel
from .export.folder_panel import FolderPanel
from .export.output_panel import OutputPanel
from .export.rectify_bar import RectifyBar
from .export.series_panel import SeriesPanel
from .files.lessons import open_lesson
from .files.recovery import RecoveryBanner
from .files.sheet_files import Files
from .guide import Guide
from .keys import Keys
from .map_switch import MapSwitch
from .offer_bar import OfferBar
from .place.clicking_panel import ClickingPanel
from .place.frame_panel import FramePanel
from .place.graticule_panel import GraticulePanel
from .place.match_panel import MatchPanel
from .place.name_panel import NamePanel
from .place.source_view import SourceView
from .place.target_entry import TargetEntry
from .refine.comparison_panel import ComparisonPanel
from .refine.model_panel import ModelPanel
from .refine.patch_panel import PatchPanel
from .refine.projection_panel import ProjectionPanel
from .toolbar import Toolbar
from .verdict_bar import VerdictBar
from .welcome import Welcome


class _Body(QWidget):
    def sizeHint(self) -> QSize:
        return QSize(400, 700)


class SheetFitDock(QgsDockWidget):
    def __init__(self, context: Context, autosave: Autosave, parent: QWidget | None = None) -> None:
        super().__init__("SheetFit", parent)
        self.setObjectName("SheetFitDock")
        self.setAcceptDrops(True)
        self.context, self.workspace = context, context.workspace
        self.files, self.edits = Files(context, autosave, self), PointEdits(context)
        self.pair_tool = PairTool(context)
        self.tools: dict[str, Tool] = {
            "pair": self.pair_tool,
            "patch": PatchTool(context),
            "mask": MaskTool(context),
            "move": MoveTool(context),
        }
        self.maps, self.tabs = MapSwitch(context), QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.tabBar().setExpanding(True)
        self.tabs.addTab(self._place_tab(), tr("1 Place"))
        self.tabs.addTab(self._check_tab(), tr("2 Check"))
        self.tabs.addTab(self._refine_tab(), tr("3 Refine"))
        self.tabs.addTab(self._export_tab(), tr("4 Export"))

        self.recovery = RecoveryBanner(context, self.files, autosave)
        lesson = partial(open_lesson, context, self.files, self)
        self.toolbar = Toolbar(context, self.files, self.edits, self.tools, self.recovery, lesson)
        self.guide = Guide(context, self.files, self.tools)
        self.entry = TargetEntry(context, self.pair_tool)
        self.verdict = VerdictBar(context, self.edits, lambda: self.reveal(self.status))
        self.rectify = RectifyBar(context)
        self.welcome = Welcome(
            context, self.files, self.toolbar.demos, self._place_folder, self._join_folder
        )
        self.offers = OfferBar(context)
        work = column_of(self.guide, self.entry, self.maps, self.tabs, self.verdict, self.rectify)
        work.layout().setStretchFactor(self.tabs, 1)
        self._pages = QStackedWidget()
        for page in (scrolled(self.recovery, self.welcome), work):
            self._pages.addWidget(page)
        body = _Body()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(4, 0, 4, 4)
        layout.setSpacing(2)
        for widget in (self.toolbar, self.offers, self._pages):
            layout.addWidget(widget)
        self.setWidget(body)

        self._shown = self.workspace.document
        self.keys = Keys(
            self, self.table, self.context, self.edits, self.entry, self.tools, self.toolbar.named
        )
        self._links = Links()
        self._links.connect(context.canvas.mapToolSet, self.guide.refresh)
        self.workspace.documentChanged.connect(self._follow_document)
        context.sheets.chosenChanged.connect(self._follow_choice)
        self._links.connect(self.visibilityChanged, self._follow_visibility)
        self.thumbnail = Thumbnail(context, lambda: self.pair_tool.source)
        self.thumbnail.clicked.connect(self.pair_tool.enlarge_sheet)
        self.pair_tool.progressed.connect(self.thumbnail.refresh)

    def _place_tab(self) -> QWidget:
        context = self.context

        def check() -> None:
            self.reveal(self.table)

        self.frame, self.graticule = FramePanel(context), GraticulePanel(context)
        self.tools.update(self.frame.tools)
        self.match, self.name = (
            MatchPanel(context, check, self.pair_tool),
            NamePanel(context, check),
        )
        self.clicking = ClickingPanel(context, self.tools)
        self.source_view = SourceView(context, self.pair_tool)
        return scrolled(
            self.match, self.name, self.clicking, self.source_view, self.frame, self.graticule
        )

    def _check_tab(self) -> QWidget:
        self.table, self.status = PointTable(self.context, self.edits), StatusPanel(self.context)
        self.accuracy, self.display = AccuracyPanel(self.context), DisplayPanel(self.context)
        pages = scrolled(self.status, self.accuracy, margin=0), scrolled(self.display, margin=0)
        self.check = CheckTab(self.context, self.table, *pages)
        return self.check

    def _refine_tab(self) -> QWidget:
        self.patches = PatchPanel(self.context, self.tools["patch"])
        self.model, self.comparison = ModelPanel(self.context), ComparisonPanel(self.context)
        self.projection, self.maths = ProjectionPanel(self.context), MathsPanel(self.context)
        self.inset = self.patches.button(
            tr("Add an inset"),
            self._add_inset,
            tr("Another map on this scan, with its own mask, points and output"),
        )
        return scrolled(
            self.patches, self.model, self.projection, self.comparison, self.maths, self.inset
        )

    def _export_tab(self) -> QWidget:
        self.output, self.series = OutputPanel(self.context, self.files), SeriesPanel(self.context)
        self.folder = FolderPanel(self.context)
        self.folder.finished.connect(lambda: self.reveal(self.folder))
        self.drawings = DrawingsPanel(self.context)
        self.drawings.finished.connect(self._show_drawings)
        return scrolled(self.output, self.folder, self.drawings, self.series)

    def reveal(self, widget: QWidget) -> None:
        """Turn to the tab and the page that hold it, and unfold it."""
        chain = [widget]
        while chain[0] is not self:
            chain.insert(0, chain[0].parentWidget())
        # From the outside in: a fold opens only while it can be seen.
        for parent, child in zip(chain, chain[1:]):
            if self.tabs.indexOf(child) >= 0:
                self.tabs.setCurrentWidget(child)
            elif isinstance(parent, QStackedWidget):
                parent.setCurrentWidget(child)
            elif isinstance(child, Fold):
                child.setCollapsed(False)
        for area in chain:
            if isinstance(area, QScrollArea):
                area.ensureWidgetVisible(widget)

    def _place_folder(self) -> None:
        if self.folder.ask():
            self._pages.setCurrentIndex(1)
            self.reveal(self.folder)

    def _join_folder(self) -> None:
        if self.drawings.ask():
            self._show_drawings()

    def _show_drawings(self) -> None:
        self._pages.setCurrentIndex(1)
        self.reveal(self.drawings)

    def _add_inset(self) -> None:
        self.maps.add()
        self.reveal(self.match)
        self.context.canvas.setMapTool(self.tools["mask"])

    def _follow_visibility(self) -> None:
        """Behind another dock's tab, it still counts as open."""
        tool = self.context.canvas.mapTool()
        if self.isHidden() and tool in self.tools.values():
            tool.cancel()
            self.context.canvas.unsetMapTool(tool)
        self.context.sheets.show_dock(not self.isHidden())

    def _follow_choice(self) -> None:
        """The tab and the tool stay as they are, unless the sheet has yet to be placed."""
        self._shown = self.workspace.document
        if self._shown.guesses or (self._shown.source and not self._shown.points):
            self.reveal(self.match)

    def _follow_document(self) -> None:
        before, document = self._shown, self.workspace.document
        self._shown = document
        self._pages.setCurrentIndex(int(bool(document.source or document.points)))
        name = self.context.sheet.name.replace("&", "&&")
        self.setWindowTitle(": ".join(filter(None, ["SheetFit", name])))
        is_new = document.source != before.source
        if is_new and document.source and self.isVisible():
            self.context.canvas.setMapTool(self.pair_tool)
        if document.guesses and not before.guesses:
            self.reveal(self.match)
        elif (is_new and document.source) or (len(document.points) > 1 and not before.points):
            self.reveal(self.table if document.points else self.match)
        elif len(document.patches) == len(before.patches) + 1:
            self.reveal(self.patches)

    def dragEnterEvent(self, event: Any) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: Any) -> None:
        paths = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        event.acceptProposedAction()
        # Opening may ask a question, and the program that was dragged from must not wait for it.
        QTimer.singleShot(0, reporting(self.context, lambda: self.files.open_many(paths)))

    def shut_down(self) -> None:
        for links in (
            self._links,
            self.match.links,
            self.name.series.links,
            self.folder.series.links,
        ):
            links.close()
        self.check.blink.setChecked(False)
        self.keys.close()
        self.thumbnail.remove()
        for window in self.findChildren(QDialog):
            window.close()
        self.source_view.canvas.shut_down()
        self.frame.outline.remove()
        self.patches.outline.remove()
        for tool in self.tools.values():
            tool.close()
