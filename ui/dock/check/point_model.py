"""The document's points as a Qt table model."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ....core.coordinates.crs import angular_unit_of
from ....core.coordinates.numbers import exact, typed_number
from ....core.coordinates.positions import typed_coordinate
from ....core.geometry.points import OFF, ROLES, Point
from ....core.quality.classes import COLOURS, NEUTRAL
from ....core.work.residuals import shown
from ...canvas.context import Context
from ...host.qt import as_html, icon, say, tr

ID, ROLE, SIZE, PIXELS, TARGET_X, TARGET_Y, SOURCE_X, SOURCE_Y, DX, DY, SIGMA, CONFIDENCE = range(
    12
)
_COORDINATES = {
    TARGET_X: ("target", 0),
    TARGET_Y: ("target", 1),
    SOURCE_X: ("source", 0),
    SOURCE_Y: ("source", 1),
}
_EDITABLE = {ID, ROLE, SIGMA, *_COORDINATES}
_Role = Qt.ItemDataRole


class PointModel(QAbstractTableModel):
    """Sorts by itself: a proxy would call into Python for every comparison."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.workspace)
        self._context, self._workspace = context, context.workspace
        self._points: tuple[Point, ...] = ()
        #: The document's row for each row of the table.
        self._order: list[int] = []
        self._sorting = -1, Qt.SortOrder.AscendingOrder
        self._figures: dict[int, list[float]] = {}
        self._classes: list[int] = []
        self._suspects: list[bool] = []
        for signal in (
            self._workspace.documentChanged,
            self._workspace.solved,
            self._workspace.displayChanged,
        ):
            signal.connect(self._reload)

    def ids(self) -> list[str]:
        return [self._points[row].id for row in self._order]

    def _reload(self) -> None:
        workspace, assessment = self._workspace, self._workspace.aligned
        points, figures = workspace.document.points, {}
        if assessment:
            residuals = assessment.residuals(workspace.display.residuals)
            columns = residuals.sizes(), residuals.sizes(True), *residuals.ground.T
            figures = {key: values.tolist() for key, values in zip((SIZE, PIXELS, DX, DY), columns)}
        order = self._sorted(points, figures)
        same_rows = [points[row].id for row in order] == self.ids()
        if not same_rows:
            self.beginResetModel()
        self._points, self._order, self._figures = points, order, figures
        self._classes = workspace.classes().tolist()
        self._suspects = assessment.suspects.tolist() if assessment else [False] * len(points)
        if not same_rows:
            self.endResetModel()
        elif order:
            self.dataChanged.emit(self.index(0, 0), self.index(len(order) - 1, CONFIDENCE))
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, CONFIDENCE)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order
        self._reload()

    def _sorted(self, points: tuple[Point, ...], figures: dict[int, list[float]]) -> list[int]:
        column, direction = self._sorting
        keys: list[Any]
        if column == ID:
            keys = [(len(p.id), p.id) if p.id.isdecimal() else (99, p.id) for p in points]
        elif column in _EDITABLE or column == CONFIDENCE:
            keys = [_value(point, column) or 0 for point in points]
        elif column in figures:
            keys = [value if value == value else -1 for value in figures[column]]
        elif column >= 0 and len(points) == len(self._order):
            return self._order  # The residuals are on their way.
        else:
            return list(range(len(points)))
        return sorted(
            range(len(points)),
            key=keys.__getitem__,
            reverse=direction == Qt.SortOrder.DescendingOrder,
        )

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self._order)

    def columnCount(self, _parent: QModelIndex | None = None) -> int:
        return CONFIDENCE + 1

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal or role not in (
            _Role.DisplayRole,
            _Role.ToolTipRole,
        ):
            return None
        solution = self._workspace.solution
        unit = f" ({solution.unit})" if solution and solution.unit else ""
        headers = (
            (tr("Id"), tr("The point's name")),
            (tr("Role"), tr("Control points are fitted. Check points are only measured.")),
            (
                (tr("Left out") if self._workspace.shows_left_out else tr("Residual")) + unit,
                tr("The length of the vector shown on the canvas"),
            ),
            (tr("px"), tr("The same in source pixels")),
            (tr("Target x"), tr("East")),
            (tr("Target y"), tr("North")),
            (tr("Source x"), tr("The column on a scan")),
            (tr("Source y"), tr("Minus the row on a scan")),
            ("dx", tr("Target minus transformed source")),
            ("dy", tr("Target minus transformed source")),
            ("σ" + unit, tr("The standard deviation. A point weighs 1/σ².")),
            (tr("Confidence"), tr("From 0 to 1, for a point that was found in the image")),
        )
        return headers[section][role == _Role.ToolTipRole]

    def flags(self, index: QModelIndex) -> Any:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() in _EDITABLE else flags

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        row, column = self._order[index.row()], index.column()
        point = self._points[row]
        if role == _Role.DisplayRole:
            return self._text(row, column)
        if role == _Role.EditRole and column in _EDITABLE:
            value = _value(point, column)
            return exact(value) if isinstance(value, float) else value or ""
        if role == _Role.DecorationRole and column == SIZE:
            return QColor(COLOURS[self._classes[row]] if self._classes[row] >= 0 else NEUTRAL)
        if role == _Role.TextAlignmentRole and column > ROLE:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.ForegroundRole and point.role == OFF:
            return QColor(NEUTRAL)
        if role == _Role.FontRole and column == ID and point.matched:
            font = QFont()
            font.setItalic(True)
            return font
        if role == _Role.ToolTipRole and column == ID:
            lines = [
                point.id,
                tr("Found by matching.") * point.matched,
                tr("You confirmed its place.") * point.confirmed,
                tr("This point looks wrong.") * self._suspects[row],
            ]
            return as_html("\n".join(filter(None, lines)))
        if role == _Role.DecorationRole and column == ID and self._suspects[row]:
            return icon("mIconWarning.svg")
        return None

    def _text(self, row: int, column: int) -> str:
        if column in (SIZE, PIXELS, DX, DY):
            if column in (DX, DY) and math.isnan(self._points[row].target[column - DX]):
                return "–"
            return shown(self._figures[column][row]) if self._figures else ""
        value = _value(self._points[row], column)
        if column == ROLE:
            return say(ROLES[value])
        if column in _COORDINATES:
            in_degrees = column <= TARGET_Y and angular_unit_of(self._workspace.document.crs)
            return "–" if value is None else f"{value:.{7 if in_degrees else 2}f}"
        return exact(value) if isinstance(value, float) else value or ""

    def setData(self, index: QModelIndex, text: Any, role: int = _Role.EditRole) -> bool:
        point, column, text = (
            self._points[self._order[index.row()]],
            index.column(),
            str(text).strip(),
        )
        document = self._workspace.document
        with self._context.notices.reporting():
            changes: dict[str, Any]
            if column in _COORDINATES:
                end, axis = _COORDINATES[column]
                position = list(getattr(point, end))
                if end == "target" and not text and not math.isnan(position[1 - axis]):
                    position[axis] = math.nan
                else:
                    position[axis] = typed_coordinate(text, document.crs if end == "target" else "")
                changes = {end: tuple(position)}
            elif column == SIGMA:
                changes = {"sigma": typed_number(text) if text else None}
            else:
                changes = {"id" if column == ID else "role": text}
            self._workspace.edit(tr("Edit point"), document.changing(point.id, **changes))
            return True
        return False


def _value(point: Point, column: int) -> Any:
    if column in _COORDINATES:
        end, axis = _COORDINATES[column]
        value = getattr(point, end)[axis]
        return None if math.isnan(value) else value
    return {ID: point.id, ROLE: point.role, SIGMA: point.sigma, CONFIDENCE: point.confidence}[
        column
    ]
