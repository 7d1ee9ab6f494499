"""Every accuracy figure, and the parameters."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QTreeWidgetItem

from ....core.quality.acceptance import findings_for_the_report
from ....core.report.as_text import figure_text, meaning_text, parameter_row
from ...canvas.context import Context
from ...host.qt import as_html, plain_label, say, tr
from ...widgets.controls import Amount, fit_columns, listing
from ...widgets.panels import Panel


class AccuracyPanel(Panel):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Accuracy"), context)
        self.figures = listing([tr("Figure"), tr("Value")], 150)
        self.verdict = plain_label()
        self.parameters = listing([tr("Parameter"), tr("Value"), tr("Standard error")], 130)
        self.scale = Amount(self._set_scale, 0, tr("Not known"))
        self.scale.setToolTip(tr("With the scan's resolution, this gives the paper's shrinkage."))
        self.findings = plain_label()
        for widget in (self.figures, self.verdict):
            self.form.addRow(widget)
        self.form.addRow(tr("Map scale 1 :"), self.scale)
        for widget in (self.findings, self.parameters):
            self.form.addRow(widget)

    def _set_scale(self, scale: float | None) -> None:
        self.workspace.edit(tr("Change map scale"), replace(self.workspace.document, scale=scale))

    def refresh(self) -> None:
        assessment = self.workspace.assessment
        self.figures.clear()
        self.parameters.clear()
        self.verdict.clear()
        self.scale.show_value(self.workspace.document.scale)
        findings = findings_for_the_report(assessment.solution) if assessment else []
        self.findings.setText("\n".join(map(say, findings)))
        self.findings.setVisible(bool(findings))
        if assessment:
            for measure in assessment.measures:
                item = QTreeWidgetItem(
                    self.figures,
                    [say(measure.label), figure_text(measure.figure, assessment.solution)],
                )
                for column in (0, 1):
                    item.setToolTip(
                        column, as_html(say(meaning_text(measure, assessment.solution)))
                    )
                if measure.verdict:
                    self.verdict.setText(f"{say(measure.label)}: {say(measure.verdict)}.")
            for p in assessment.solution.transform.parameters:
                name, value, error = parameter_row(p, digits=10)
                QTreeWidgetItem(self.parameters, [say(name), value, error])
        self.parameters.setVisible(self.parameters.topLevelItemCount() > 0)
        fit_columns(self.figures)
        fit_columns(self.parameters)
