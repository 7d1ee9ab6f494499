"""The current model's equations, design matrix and coefficients."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QTreeWidget, QTreeWidgetItem, QVBoxLayout

from ...core.report.maths import coefficients_of, design_of, equations_of, scaling_of
from ..canvas.context import Context
from ..host.qt import plain_label, say, tr
from .controls import fit_columns, listing
from .panels import Fold


class MathsPanel(Fold):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Show the maths"), context)
        self.equations, self.caption = plain_label(), plain_label()
        self.equations.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.coefficients = listing([tr("Parameter"), tr("Value")], 150)
        self.open_design = self.button(tr("Design matrix…"), self._show_design)
        for widget in (self.equations, self.coefficients, self.open_design):
            self.form.addRow(widget)
        # A design matrix has up to 42 columns, so it gets a window of its own.
        self.design_window = QDialog(self.open_design, windowTitle=tr("Show the maths"))
        self.design_window.resize(760, 480)
        self.design = QTreeWidget(rootIsDecorated=False)
        column = QVBoxLayout(self.design_window)
        column.addWidget(self.caption)
        column.addWidget(self.design)

    @property
    def is_open(self) -> bool:
        return super().is_open or self.design_window.isVisible()

    def _show_design(self) -> None:
        self.design_window.show()
        self.design_window.raise_()

    def refresh(self) -> None:
        solution = self.workspace.solution
        self.design.clear()
        self.coefficients.clear()
        self.equations.setText(
            "\n".join(equations_of(solution))
            if solution
            else tr("There is no fit yet. Add control points first.")
        )
        self.caption.clear()
        for widget in (self.coefficients, self.open_design):
            widget.setVisible(solution is not None)
        if solution is None:
            return
        for label, value in coefficients_of(solution):
            QTreeWidgetItem(self.coefficients, [say(label), value])
        self.coefficients.setVisible(self.coefficients.topLevelItemCount() > 0)
        design = design_of(solution)
        self.open_design.setVisible(bool(design.columns))
        self.caption.setText("\n".join([say(design.title) + ":", *scaling_of(solution)]))
        self.design.setColumnCount(1 + len(design.columns))
        self.design.setHeaderLabels(["", *design.columns])
        for name, row in ((tr("Solution"), design.coefficients), *zip(design.rows, design.matrix)):
            QTreeWidgetItem(self.design, [name, *(f"{value:.4g}" for value in row)])
        fit_columns(self.design)
        fit_columns(self.coefficients)
