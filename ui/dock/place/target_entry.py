"""The field in which the target of a pair can be typed."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit, QToolButton, QWidget

from ....core.coordinates.crs import WGS84, ballpark_notes
from ....core.coordinates.halves import half_in
from ....core.coordinates.positions import typed_half, typed_position
from ....core.errors import InputError
from ....core.geometry.arrays import Array
from ....core.messages import Message, sentences
from ....core.work.margins import as_read, reading_note
from ...canvas.context import Context
from ...canvas.painting.view import View, crs_operation, reprojected
from ...canvas.target_crs import set_crs
from ...canvas.tools.pair_tool import PairTool
from ...host.qt import as_html, crs_text, icon, plain_label, qgis_crs, say, tr
from ...widgets.controls import Choice, crs_picker, form_layout, reporting, row_of

_EXAMPLES = "\n-556602,83 -1258339,13\n17°18'27\"E 48°20'06\"N\n17.3075 48.335 EPSG:4326\n"


class TargetEntry(QWidget):
    def __init__(self, context: Context, tool: PairTool) -> None:
        super().__init__()
        self._context, self._tool = context, tool
        self._told: set[str] = set()
        self.field = QLineEdit()
        self.field.setToolTip(
            as_html(
                tr("East, then north. For example:")
                + _EXAMPLES
                + tr("S-JTSK may be typed as positive Y X.")
                + " "
                + tr("A position from a web map has its latitude first: 48.3350, 17.3075.")
                + " "
                + tr("A tick in the margin gives one coordinate: x=600125, or 48°N.")
            )
        )
        self.field.returnPressed.connect(reporting(context, self._accept))
        self.field.textChanged.connect(self._show_reading)
        self.reading = plain_label()
        self.pan = QToolButton()
        self.pan.setIcon(icon("mActionPanToSelected.svg"))
        self.pan.setToolTip(tr("Pan to the predicted target (G)"))
        self.pan.clicked.connect(reporting(context, tool.pan_to_prediction))
        self.crs = crs_picker(tr("The target CRS"))
        axes = (None, tr("x and y")), (0, tr("only x")), (1, tr("only y"))
        self.axes = Choice(axes, self._choose_axis)
        self.axes.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.axes.setMinimumContentsLength(0)
        self.axes.setToolTip(tr("A tick in the margin gives one coordinate: x=600125, or 48°N."))
        form = form_layout(self)
        form.addRow(tr("Target"), row_of(self.field, self.pan))
        form.addRow(self.reading)
        row = row_of(self.crs, self.axes)
        row.layout().setStretchFactor(self.crs, 1)
        form.addRow(tr("Typed in"), row)
        self.reading.hide()
        tool.progressed.connect(self._refresh)
        self._refresh()

    def _choose_axis(self, axis: int | None) -> None:
        self._tool.only_axis = axis
        self._tool.progressed.emit()
        self.field.setFocus()

    def _refresh(self) -> None:
        is_pair = self._tool.only_axis is None
        self.field.setPlaceholderText(
            tr("x y, then Enter") if is_pair else tr("One number, then Enter")
        )
        waiting = self._tool.source is not None
        if not waiting:
            if self.field.hasFocus():
                self._context.canvas.setFocus()
            self.field.clear()
        self.setVisible(waiting)
        self.pan.setEnabled(self._tool.prediction is not None)

    def _show_reading(self, text: str) -> None:
        """Before Enter, so that a misreading can still be corrected."""
        note = None
        with suppress(InputError):
            document = self._context.workspace.document
            crs = crs_text(self.crs.crs()) or document.crs
            half = typed_half(text, crs, self._tool.only_axis)
            if half is None:
                position, crs, note = typed_position(text, crs, _middle_of_view(self._context))
                note = reading_note(document, position, crs) or note
            else:
                axis = _axis_of(half[0])
                note = Message("Read as a point with only {axis}.", axis="xy"[axis])
                counted = reading_note(document, *half) if axis == 0 else None
                note = sentences(note, counted) if counted else note
        self.reading.setText(say(note) if note else "")
        self.reading.setVisible(note is not None)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._tool.cancel()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _accept(self) -> None:
        text, crs = self.field.text(), crs_text(self.crs.crs())
        half = typed_half(text, crs or self._context.workspace.document.crs, self._tool.only_axis)
        if half:
            self._tool.choose_target(self._in_target_crs(*half))
            return
        position, note = typed_target(self._context, text, crs)
        self._tool.choose_target(position)
        if note and str(note) not in self._told:
            self._told.add(str(note))
            self._context.notices.tell(say(note))

    def _in_target_crs(self, half: Array, crs: str) -> Array:
        """The first point may choose the target CRS, as a meridian is no line of x in most."""
        workspace = self._context.workspace
        half = as_read(workspace.document, half, crs)
        try:
            return half_in(workspace.document.table, half, crs)
        except InputError:
            if workspace.document.points:
                raise
        set_crs(self._context, crs)
        return half


def _axis_of(half: Array) -> int:
    return int(np.isnan(half[0]))


def _middle_of_view(context: Context) -> Array:
    return View.of(context.canvas, WGS84).from_map(context.canvas.center())


def typed_target(context: Context, text: str, typed_in: str) -> tuple[Array, Message | None]:
    """The position in the target CRS, and a note if the text was reinterpreted."""
    document = context.workspace.document
    position, crs, note = typed_position(text, typed_in or document.crs, _middle_of_view(context))
    position = as_read(document, position, crs)
    if crs and not document.crs:
        if document.points:
            raise InputError(
                "Choose the target CRS first, so that these coordinates can be converted."
            )
        set_crs(context, crs)
    elif crs != document.crs:
        note = next(iter(ballpark_notes(position[None], crs, document.crs, document.shifts)), note)
        position = reprojected(
            position[None], crs_operation(qgis_crs(crs), qgis_crs(document.crs))
        )[0]
    return position, note
