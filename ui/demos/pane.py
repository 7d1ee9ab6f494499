"""One side of a lesson: a fit on a canvas of its own."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapToolPan, QgsMessageBar
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QPushButton, QSlider, QVBoxLayout, QWidget

from ...core.demos.steps import Side, Step
from ...core.models.registry import MODELS
from ...core.quality.assessment import LEFT_OUT
from ..canvas.context import Context
from ..canvas.tools.pick_tool import PickTool
from ..host.qt import as_html, plain_label, qgis_crs, say, tr
from ..widgets.controls import Choice, row_of

#: Room around the sheet for the vectors and the legend.
_MARGIN = 1.18
#: In metres: how far a close look reaches to each side.
_CLOSE = 25
#: More labels than this hide the arrows.
_MOST_LABELS = 30


class Pane(QWidget):
    def __init__(self, bar: QgsMessageBar, picked: Callable[[str], None]) -> None:
        """`picked` hears the id of a point that the student has clicked."""
        super().__init__()
        self.canvas = QgsMapCanvas(self)
        self.context = Context(self.canvas, bar, in_project=False)
        self._pan, self._pick = QgsMapToolPan(self.canvas), PickTool(self.context, picked)
        self._step: Step | None = None
        self._is_framed = False
        self.caption, self.slider_label = plain_label(), plain_label()
        self.caption.setStyleSheet("font-weight: bold")
        self.slider_label.setWordWrap(False)
        self.picker = Choice(((name, say(m.label)) for name, m in MODELS.items()), self._choose)
        self.picker.setMaxVisibleItems(len(MODELS))
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.valueChanged.connect(self._slide)
        self.to_dock = QPushButton(tr("Open in the dock"), autoDefault=False)
        self.to_dock.setToolTip(tr("Drag a point there, and see what follows"))
        head = row_of(self.caption, self.picker, self.slider_label, self.slider, self.to_dock)
        for stretching in (self.caption, self.picker, self.slider):
            head.layout().setStretchFactor(stretching, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(head)
        column.addWidget(self.canvas, 1)
        self.context.workspace.solved.connect(self._frame)

    @property
    def title(self) -> str:
        return self.picker.currentText() if self.picker.isVisibleTo(self) else self.caption.text()

    def show_side(self, step: Step, side: Side) -> None:
        self._step, self._is_framed, workspace = step, False, self.context.workspace
        self.caption.setText(say(side.caption) if step.rival else "")
        self.caption.setVisible(not step.choices)
        self.picker.setVisible(bool(step.choices))
        self.picker.show_value(side.document.model)
        self.canvas.setMapTool(self._pick if step.answer else self._pan)
        self.canvas.setDestinationCrs(qgis_crs(side.document.crs))
        workspace.select(())
        workspace.show(
            overlay=step.overlay,
            residuals=side.vectors,
            suspects=side.vectors == LEFT_OUT,
            exaggeration=step.exaggeration,
            labels=len(side.document.points) <= _MOST_LABELS,
        )
        workspace.reset(side.document)
        self._offer_slider()

    def _option(self) -> Any:
        options = MODELS[self.context.workspace.document.model].options
        return next((o for o in options if self._step and o.name == self._step.slider), None)

    def _offer_slider(self) -> None:
        model, option = MODELS[self.context.workspace.document.model], self._option()
        self.picker.setToolTip(as_html(say(model.summary)))
        for widget in (self.slider, self.slider_label):
            widget.setVisible(option is not None)
        if option:
            self.slider.blockSignals(True)
            self.slider.setRange(round(10 * option.minimum), round(10 * option.maximum))
            self.slider.setValue(round(10 * float(option.default)))
            self.slider.blockSignals(False)
            self.slider_label.setText(f"{say(option.label)}: {option.default:g}")

    def _choose(self, model: str) -> None:
        for document in self._step.choices if self._step else ():
            if document.model == model:
                self.context.workspace.reset(document)
        self._offer_slider()

    def _slide(self, tenths: int) -> None:
        option, document = self._option(), self.context.workspace.document
        self.slider_label.setText(f"{say(option.label)}: {tenths / 10:g}")
        self.context.workspace.reset(
            document.with_model(document.model, {option.name: tenths / 10})
        )

    def _frame(self) -> None:
        """Once for each step, so that the picker and the slider leave the view alone."""
        solution = self.context.workspace.solution
        if self._is_framed or solution is None or self._step is None:
            return
        self._is_framed = True
        if self._step.focus:
            x, y = solution.transform.forward(self._step.focus)
            self.canvas.setExtent(QgsRectangle(x - _CLOSE, y - _CLOSE, x + _CLOSE, y + _CLOSE))
        else:
            self.context.sheet.zoom_to()
            self.canvas.zoomByFactor(_MARGIN)
        self.canvas.refresh()

    def shut_down(self) -> None:
        self._pick.close()
        self.canvas.unsetMapTool(self._pan)
        self.context.close()
