"""The line at the top of the dock that says what to do next, with a button if one helps."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QPushButton

from ..canvas.context import Context
from ..canvas.tools.tool import Tool
from ..host.offers import Offer
from ..host.qt import plain_label, say, tr
from ..widgets.controls import reporting
from .files.sheet_files import Files


class Guide(QFrame):
    def __init__(self, context: Context, files: Files, tools: dict[str, Tool]) -> None:
        super().__init__()
        self._context, self._files, self._tools = context, files, tools
        self._offered: Callable[[], object] = bool
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.text, self.button = plain_label(), QPushButton()
        # Two lines at least, so that the panels below keep still between clicks.
        self.text.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.button.clicked.connect(reporting(context, lambda: self._offered()))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 3, 6, 3)
        layout.addWidget(self.text, 1)
        layout.addWidget(self.button)
        context.sheet.changed.connect(self.refresh)
        context.workspace.documentChanged.connect(self.refresh)
        for tool in tools.values():
            tool.progressed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        text, offer = self._advice()
        self.text.setText(text)
        self.button.setVisible(offer is not None)
        if offer:
            self.button.setText(offer[0])
            self._offered = offer[1]

    def _advice(self) -> tuple[str, Offer | None]:
        sheet, canvas = self._context.sheet, self._context.canvas
        document = self._context.workspace.document
        if sheet.problem:
            return say(sheet.problem.message), (tr("Find it…"), self._files.ask_for_moved_source)
        if document.source and sheet.layer is None:
            return tr("The sheet's layer was removed. Your points are still here."), (
                tr("Show it"),
                sheet.add_layer,
            )
        if not sheet.is_switched_on:
            return tr("The sheet's layer is switched off."), (tr("Show it"), sheet.bring_into_view)
        if sheet.is_aside:
            return tr("This is the rectified result."), (tr("Back to the work"), sheet.come_back)
        tool = canvas.mapTool()
        is_idle = tool is self._tools["pair"] and tool.source is None
        if sheet.question.transform and (is_idle or tool not in self._tools.values()):
            return tr("This is a guess. Does the sheet lie on the map where it belongs?"), None
        if is_idle and sheet.can_shrink:
            hint = tr("Click a spot on the sheet that you can also find on the map.")
            return hint, (tr("Make it small"), sheet.shrink)
        if is_idle and sheet.is_small:
            hint = tr(
                "Pan to the sheet's area and find points, give its name, or enlarge it to click."
            )
            return hint, None
        if is_idle and document.source and not document.points and not document.is_vector:
            return tr(
                "Pan to the sheet's area and find points, give its name, or click a spot on it."
            ), None
        if is_idle and document.is_vector and not document.points:
            return tr("Find points on today's parcels, or click a corner of the drawing."), None
        solution = self._context.workspace.solution
        if is_idle and solution and (solution.is_matched or document.sheet):
            return tr("Look at the fit, then rectify. A click on the sheet adds a point."), None
        if tool in self._tools.values() and (document.source or tool is not self._tools["pair"]):
            return tool.hint(), tool.offer()
        if document.source is None:
            return tr("Open a scanned sheet to begin."), (tr("Open…"), self._files.ask_for_sheet)
        resume = (tr("Add points"), lambda: canvas.setMapTool(self._tools["pair"]))
        if document.points:
            return tr("Add more points, patch a part that is off, or rectify."), resume
        return tr("Link spots on the sheet to the map, pair by pair."), resume
