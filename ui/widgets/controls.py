"""Small widgets that the panels share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Callable

from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QSlider,
    QToolButton,
    QTreeWidget,
    QWidget,
)

from ..canvas.context import Context
from ..host.qt import icon

#: In characters: about three lines of the dock.
_LONGEST_TEXT = 170


def reporting(context: Context, action: Callable[[], object]) -> Callable[..., None]:
    """A slot that ignores the signal's arguments and shows our errors in the message bar."""

    def slot(*_: object) -> None:
        with context.notices.reporting():
            action()

    return slot


def shortened(text: str) -> str:
    """For a label whose tooltip has the whole."""
    return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT].rsplit(" ", 1)[0] + " …"


def form_layout(parent: QWidget) -> QFormLayout:
    form = QFormLayout(parent)
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(4)
    form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form


def row_of(*widgets: QWidget) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget)
    return row


class _WheelPassesOn(QObject):
    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
        return event.type() == QEvent.Type.Wheel


def deaf_to_the_wheel(widget: Any, owner: QObject | None = None) -> Any:
    """Scrolling the dock must not change a value that passes under the mouse, focused or not.

    A widget that Qt has made needs an `owner` that we have, or Python would drop the filter.
    """
    widget.installEventFilter(_WheelPassesOn(widget if owner is None else owner))
    if widget.focusPolicy() == Qt.FocusPolicy.WheelFocus:
        widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    return widget


class Choice(QComboBox):
    """Calls `chosen` with an item's value when the user picks it; `show_value` stays silent."""

    def __init__(
        self, items: Iterable[tuple[Any, str]], chosen: Callable[[Any], object] | None = None
    ) -> None:
        super().__init__()
        deaf_to_the_wheel(self)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        for value, label in items:
            self.addItem(label, value)
        if chosen:
            self.currentIndexChanged.connect(lambda _: chosen(self.currentData()))

    def show_value(self, value: Any) -> None:
        self.blockSignals(True)
        self.setCurrentIndex(self.findData(value))
        self.blockSignals(False)


class Amount(QDoubleSpinBox):
    """A positive number. With `unset`, the clear button gives None, shown as that text."""

    def __init__(
        self, changed: Callable[[Any], object] | None, decimals: int, unset: str = ""
    ) -> None:
        super().__init__()
        deaf_to_the_wheel(self)
        self.setDecimals(decimals)
        self.setRange(0 if unset else 10**-decimals, 1e7)
        self.setKeyboardTracking(False)
        self.setMinimumWidth(80)
        if unset:
            self.setSpecialValueText(unset)
            clear = self.lineEdit().addAction(
                icon("mIconClearText.svg"), QLineEdit.ActionPosition.TrailingPosition
            )
            clear.setToolTip(unset)
            clear.triggered.connect(lambda: self.setValue(0))
        if changed:
            self.valueChanged.connect(lambda value: changed(value or None))

    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        mark = self.locale().decimalPoint()
        return text.rstrip("0").rstrip(mark) if mark in text else text

    def validate(self, text: str, position: int) -> Any:
        return super().validate(self._localised(text), position)

    def valueFromText(self, text: str) -> float:
        return super().valueFromText(self._localised(text))

    def _localised(self, text: str) -> str:
        mark = self.locale().decimalPoint()
        return (
            text if text == self.specialValueText() else text.replace(",", mark).replace(".", mark)
        )

    def focusInEvent(self, event: Any) -> None:
        super().focusInEvent(event)
        QTimer.singleShot(0, self.selectAll)

    def show_value(self, value: float | None) -> None:
        self.blockSignals(True)
        self.setValue(value or 0)
        self.blockSignals(False)


def listing(headers: Sequence[str], height: int) -> QTreeWidget:
    """A flat list with columns."""
    tree = QTreeWidget()
    tree.setHeaderLabels(list(headers))
    tree.setRootIsDecorated(False)
    tree.setFixedHeight(height)
    tree.setMinimumWidth(100)
    tree.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    return tree


def fit_columns(tree: QTreeWidget) -> None:
    for column in range(tree.columnCount()):
        tree.resizeColumnToContents(column)


def crs_picker(unset: str) -> QgsProjectionSelectionWidget:
    picker = QgsProjectionSelectionWidget()
    picker.setNotSetText(unset)
    picker.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    combo = deaf_to_the_wheel(picker.findChild(QComboBox), picker)
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    return picker


def percent_slider(changed: Callable[[float], object]) -> QSlider:
    """It starts at the whole, and reports a share from 0 to 1."""
    slider = deaf_to_the_wheel(QSlider(Qt.Orientation.Horizontal))
    slider.setRange(0, 100)
    slider.setValue(100)
    slider.valueChanged.connect(lambda value: changed(value / 100))
    return slider


def switch(label: str, tip: str, toggled: Callable[[bool], object]) -> QToolButton:
    button = QToolButton()
    button.setText(label)
    button.setToolTip(tip)
    button.setCheckable(True)
    button.toggled.connect(toggled)
    return button
