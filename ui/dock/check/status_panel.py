"""The main error figures, and everything that the user should know about the fit."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QVBoxLayout, QWidget

from ....core.models.registry import MODELS
from ....core.report.as_text import figure_text, length_text, meaning_text
from ...canvas.context import Context
from ...host.qt import as_html, plain_label, say, tr
from ...widgets.controls import form_layout


class StatusPanel(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._workspace = context, context.workspace
        self.rmse, self.largest, self.notes = plain_label(), plain_label(), plain_label()
        self.expected, self.reason = plain_label(), plain_label()
        self.notes.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        figures = QWidget()
        form = form_layout(figures)
        form.setVerticalSpacing(1)
        self.expected_title, self.largest_title = QLabel(tr("Expected error")), QLabel()
        form.addRow(self.expected_title, self.expected)
        form.addRow(QLabel(tr("RMSE")), self.rmse)
        form.addRow(self.largest_title, self.largest)
        self.expected.setStyleSheet("font-weight: bold")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (figures, self.notes, self.reason):
            layout.addWidget(widget)
        self._workspace.solved.connect(self._refresh)
        self._workspace.displayChanged.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        assessment, failure = self._workspace.assessment, self._workspace.failure
        notes = [say(failure.message)] if failure else []
        for label in (self.expected, self.rmse, self.largest):
            label.setText("–")
        left_out = self._workspace.shows_left_out
        self.largest_title.setText(
            tr("Largest if left out") if left_out else tr("Largest residual")
        )
        reason = None
        if assessment:
            solution = assessment.solution
            reason = solution.fitted.reason
            measure = assessment.measure("expected_error")
            self.expected_title.setText(say(measure.label))
            self.expected.setToolTip(as_html(say(meaning_text(measure, solution))))
            expected, check = (
                assessment.measure(key).figure for key in ("expected_error", "check_rmse")
            )
            self.expected.setText(
                figure_text(expected, solution) if expected else tr("needs more points")
            )
            rmse = figure_text(solution.rmse, solution)
            if check:
                rmse = tr("{rmse}, check points {check}").format(
                    rmse=rmse, check=length_text(check.value, solution)
                )
            self.rmse.setText(rmse)
            largest = solution.largest(assessment.residuals(self._workspace.display.residuals))
            if largest and largest[1].pixels > 1e-6:
                text = tr("{size} at point {id}")
                self.largest.setText(
                    text.format(size=figure_text(largest[1], solution), id=largest[0])
                )
            elif largest:
                self.largest.setText(figure_text(largest[1], solution))
            if solution.problem:
                text = tr("{model} stands in for now. {reason}")
                notes.append(
                    text.format(
                        model=say(MODELS[solution.model].label),
                        reason=say(solution.problem.message),
                    )
                )
            notes += map(say, assessment.notes)
        self.notes.setText("\n\n".join(notes))
        self.notes.setVisible(bool(notes))
        self.reason.setText(say(reason) if reason else "")
        self.reason.setVisible(bool(reason))
