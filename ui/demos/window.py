"""A lesson, in a window with canvases and workspaces of its own. Open work is not touched."""

from __future__ import annotations

import tempfile
from functools import partial
from pathlib import Path

from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPushButton,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...core.demos.lessons import COURSE
from ..host.qt import plain_label, say, tr
from ..widgets.controls import fit_columns, listing, row_of
from ..widgets.maths_panel import MathsPanel
from ..widgets.panels import scrolled
from .pane import Pane

#: It fits a screen of 1366 × 768, with its title bar.
_SIZE = (1280, 700)
#: In lines of text: the height of what stands under the maps.
_LINES_BELOW = 10


class DemoWindow(QDialog):
    #: With the workspace of the side that the student wants in the dock.
    wantedInDock = pyqtSignal(object)

    def __init__(self, name: str, parent: QWidget | None, first_step: int = 0) -> None:
        super().__init__(parent)
        lesson = COURSE[name]
        self.setWindowTitle(say(lesson.title))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._folder = tempfile.TemporaryDirectory(prefix="sheetfit-demo-")
        self.steps, self.number = lesson.steps(Path(self._folder.name)), 0
        bar, self._is_turning = QgsMessageBar(self), False
        self.panes = [Pane(bar, self._judge), Pane(bar, self._judge)]
        #: Those of the right side, which a step with one fit fills the window with.
        self.canvas, self.context = self.panes[1].canvas, self.panes[1].context
        for pane in self.panes:
            pane.context.workspace.solved.connect(self._show_numbers)
            pane.to_dock.clicked.connect(partial(self._send_to_dock, pane))

        self.point, self.source = plain_label(say(lesson.point)), plain_label(say(lesson.source))
        self.point.setStyleSheet("font-weight: bold; font-size: 13pt")
        self._maps = QHBoxLayout()
        for pane in self.panes:
            self._maps.addWidget(pane, 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self.point)
        layout.addWidget(bar)
        layout.addLayout(self._maps, 1)
        layout.addWidget(self._below_the_maps())
        layout.addWidget(self.source)
        self.resize(*_SIZE)
        self.next.setFocus()
        self.finished.connect(self._shut_down)
        self._start = QTimer(self)  # A canvas has its size only once it is shown.
        self._start.setSingleShot(True)
        self._start.timeout.connect(lambda: self.show_step(first_step))
        self._start.start(0)

    def _below_the_maps(self) -> QWidget:
        height = _LINES_BELOW * self.fontMetrics().lineSpacing()
        self.place, self.text, self.verdict = plain_label(), plain_label(), plain_label()
        self.text.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.verdict.setStyleSheet("font-weight: bold")
        self.back, self.next = QPushButton(tr("Back")), QPushButton(tr("Next"))
        self.back.setAutoDefault(False)
        self.next.setDefault(True)
        self.back.clicked.connect(lambda: self.show_step(self.number - 1))
        self.next.clicked.connect(lambda: self.show_step(self.number + 1))
        words = QWidget()
        column = QVBoxLayout(words)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.text, 1)
        column.addWidget(self.verdict)
        column.addWidget(row_of(self.place, self.back, self.next))
        self.numbers, self.maths = listing([""] * 4, height), MathsPanel(self.context)
        self.numbers.header().setStretchLastSection(False)
        below = row_of(words, self.numbers, scrolled(self.maths, margin=0))
        below.setFixedHeight(height)
        for place, share in enumerate((5, 6, 3)):
            below.layout().setStretch(place, share)
        return below

    def show_step(self, number: int) -> None:
        self.number, step = number, self.steps[number]
        self.place.setText(
            tr("Step {number} of {count}").format(number=number + 1, count=len(self.steps))
        )
        self.text.setText(say(step.text))
        self.verdict.clear()
        self.back.setEnabled(number > 0)
        self.next.setEnabled(number + 1 < len(self.steps))
        self.panes[0].setVisible(step.rival is not None)
        self.layout().activate()
        self.numbers.clear()
        self._is_turning = True  # Until both sides have their new fits.
        for pane, side in zip(self.panes[::-1], step.sides[::-1]):
            pane.show_side(step, side)
        self._is_turning = False
        self._show_numbers()

    def _show_numbers(self) -> None:
        step = self.steps[self.number]
        panes = self.panes[-len(step.sides) :]
        judged = [each for pane in panes if (each := pane.context.workspace.assessment)]
        self.numbers.clear()
        is_current = len(judged) == len(panes) and all(
            each.solution.document is pane.context.workspace.document
            for each, pane in zip(judged, panes)
        )
        if self._is_turning or not is_current:
            return
        table = step.table(judged)
        titles = ["", *(pane.title or "SheetFit" for pane in panes), tr("Published")]
        self.numbers.setColumnCount(1 + len(table[0][1]))
        self.numbers.setHeaderLabels(titles[: self.numbers.columnCount()])
        for number, (heading, texts) in zip(step.numbers, table):
            # Long coordinates go one above the other.
            cells = (text.replace(", ", "\n", number.decimals > 2) for text in texts)
            QTreeWidgetItem(self.numbers, [say(heading), *cells])
        fit_columns(self.numbers)
        for column in range(self.numbers.columnCount()):
            self.numbers.setColumnWidth(column, self.numbers.columnWidth(column) + 8)

    def _judge(self, name: str) -> None:
        right = name == self.steps[self.number].answer
        text = (
            tr("Yes, it is point {id}. Press Next.")
            if right
            else tr("No, point {id} is sound. Try another.")
        )
        self.verdict.setText(text.format(id=name))

    def _send_to_dock(self, pane: Pane, *_: object) -> None:
        self.wantedInDock.emit(pane.context.workspace)

    def _shut_down(self) -> None:
        self._start.stop()
        for pane in self.panes:
            pane.shut_down()
        self._folder.cleanup()
