"""The table of points, with its selection linked to the canvas."""

from __future__ import annotations

from functools import partial
from itertools import groupby
from typing import Any

from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QMenu,
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from ....core.geometry.points import ROLES
from ...canvas.context import Context
from ...canvas.point_edits import PointEdits
from ...host.offers import Offer
from ...host.qt import say, tr
from ...widgets.controls import Choice, reporting
from .point_model import (
    CONFIDENCE,
    DX,
    DY,
    ID,
    PIXELS,
    ROLE,
    SIGMA,
    SIZE,
    SOURCE_X,
    SOURCE_Y,
    TARGET_X,
    TARGET_Y,
    PointModel,
)

_COLUMN_SETS = (
    (SIZE, PIXELS),
    (TARGET_X, TARGET_Y),
    (SOURCE_X, SOURCE_Y),
    (DX, DY),
    (SIGMA, CONFIDENCE),
)


class _RoleDelegate(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, _option: Any, _index: QModelIndex) -> QWidget:
        editor = Choice((role, say(label)) for role, label in ROLES.items())
        editor.setParent(parent)
        editor.activated.connect(lambda _: self.commitData.emit(editor))
        return editor

    def setEditorData(self, editor: Choice, index: QModelIndex) -> None:
        editor.show_value(index.data(Qt.ItemDataRole.EditRole))

    def setModelData(self, editor: Choice, model: PointModel, index: QModelIndex) -> None:
        model.setData(index, editor.currentData())


class _TextDelegate(QStyledItemDelegate):
    def setEditorData(self, editor: Any, index: QModelIndex) -> None:
        # A fit that finishes in the background must not wipe what is being typed.
        if not editor.isModified():
            super().setEditorData(editor, index)


class PointTable(QTableView):
    def __init__(self, context: Context, edits: PointEdits) -> None:
        super().__init__()
        self._context, self._edits, self._workspace = context, edits, context.workspace
        self._syncing = False
        self._model = PointModel(context)
        self.setModel(self._model)
        self.setItemDelegate(_TextDelegate(self))
        self.setItemDelegateForColumn(ROLE, _RoleDelegate(self))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        # A header that knows the selection asks Python about every selected cell at each repaint.
        for each in (header, self.verticalHeader()):
            each.setSelectionModel(QItemSelectionModel(self._model, self))
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for column, digits in ((ID, 8), (ROLE, 10)):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Interactive)
            self.setColumnWidth(column, self.fontMetrics().horizontalAdvance("0" * digits))
        header.setSectionResizeMode(_COLUMN_SETS[0][-1], QHeaderView.ResizeMode.Interactive)
        self.setColumnWidth(_COLUMN_SETS[0][-1], self.fontMetrics().horizontalAdvance("0" * 8))
        labels = tr("Errors"), tr("Targets"), tr("Sources"), tr("Errors in x and y"), tr("Weights")
        #: Which of the columns are shown. All of them would not fit the dock.
        self.column_sets = Choice(enumerate(labels), self._show_columns)
        self._show_columns(0)
        self.setMinimumHeight(4 * self.verticalHeader().defaultSectionSize())
        self._model.modelReset.connect(self._show_selection)
        self._workspace.selectionChanged.connect(self._show_selection)
        self.doubleClicked.connect(self._pan_unless_editable)

    def _show_columns(self, number: int) -> None:
        for column in range(ROLE + 1, self._model.columnCount()):
            self.setColumnHidden(column, column not in _COLUMN_SETS[number])

    def currentChanged(self, current: QModelIndex, previous: QModelIndex) -> None:
        for number, columns in enumerate(_COLUMN_SETS):
            if current.column() in columns:
                self.column_sets.setCurrentIndex(number)
        super().currentChanged(current, previous)

    def _pan_unless_editable(self, index: QModelIndex) -> None:
        if not index.flags() & Qt.ItemFlag.ItemIsEditable:
            self._edits.zoom_to_selection()

    def sizeHint(self) -> QSize:
        return QSize(300, self.minimumHeight())

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        if not self._syncing:
            ids = self._model.ids()
            rows = {
                row
                for span in self.selectionModel().selection()
                for row in range(span.top(), span.bottom() + 1)
            }
            self._syncing = True
            self._workspace.select(ids[row] for row in sorted(rows))
            self._syncing = False

    def _show_selection(self) -> None:
        if self._syncing:
            return
        chosen, selection = set(self._workspace.selection), QItemSelection()
        rows = [row for row, name in enumerate(self._model.ids()) if name in chosen]
        for _, run in groupby(enumerate(rows), lambda item: item[1] - item[0]):
            span = [row for _, row in run]
            selection.select(
                self._model.index(span[0], 0),
                self._model.index(span[-1], self._model.columnCount() - 1),
            )
        self._syncing = True
        flags = QItemSelectionModel.SelectionFlag
        if rows and self.currentIndex().row() not in rows:
            self.selectionModel().setCurrentIndex(self._model.index(rows[0], ID), flags.NoUpdate)
            self.scrollTo(self.currentIndex())
        self.selectionModel().select(selection, flags.ClearAndSelect)
        self._syncing = False

    def contextMenuEvent(self, event: Any) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        edits = self._edits
        entries: list[Offer] = [
            (tr("Pan to the point"), edits.pan_to_selection),
            *(
                (
                    tr("Set the role to {role}").format(role=say(label)),
                    partial(edits.set_role, role),
                )
                for role, label in ROLES.items()
            ),
            (tr("Copy rows"), edits.copy),
            (tr("Delete"), edits.delete),
        ]
        for label, action in entries:
            menu.addAction(label, reporting(self._context, action)).setEnabled(
                bool(self._workspace.selection)
            )
        menu.addAction(tr("Paste rows"), reporting(self._context, edits.paste))
        menu.popup(event.globalPos())
