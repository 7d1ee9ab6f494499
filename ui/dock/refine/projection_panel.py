"""The projection that the automatic model has found, and what can be done with it."""

from __future__ import annotations

from qgis.core import QgsProject

from ....core.coordinates.crs import same_crs
from ....core.jobs.overrides import completion_notes, in_own_projection
from ....core.quality.improvement import projection_on_offer, with_projection_found
from ...canvas.context import Context
from ...canvas.target_crs import adopt_crs
from ...host.qt import as_html, plain_label, qgis_crs, say, tr
from ...widgets.controls import row_of
from ...widgets.panels import Panel


class ProjectionPanel(Panel):
    """It takes no room unless a projection was found."""

    def __init__(self, context: Context) -> None:
        super().__init__("", context)
        self.found = plain_label()
        self.view = self.button(
            tr("View unbent"), self._view, tr("Give the project this projection as its CRS")
        )
        self.write = self.button(
            tr("Write unbent"), self._write, tr("Make this projection the target CRS")
        )
        self.form.addRow(self.found)
        self.form.addRow(row_of(self.view, self.write))
        self._offered_to: list[object] = []
        context.sheets.closing.connect(self._forget)
        self.workspace.solved.connect(self.refresh)
        self.workspace.solved.connect(self._offer_improvement)
        self.hide()

    def refresh(self) -> None:
        solution = self.workspace.solution
        found = solution.fitted.projection if solution else None
        self.setVisible(found is not None)
        if solution and found:
            self.found.setText(say(found.message))
            self.found.setToolTip(as_html(found.crs))
            self.write.setEnabled(not same_crs(solution.own_crs, solution.document.crs))

    def _view(self) -> None:
        if self.workspace.solution:
            QgsProject.instance().setCrs(qgis_crs(self.workspace.solution.own_crs))
            self.context.sheet.zoom_to()

    def _write(self) -> None:
        document = self.workspace.document
        converted = in_own_projection(document)
        adopt_crs(self.context, converted.crs)
        self.workspace.edit(tr("Change target CRS"), converted)
        self.context.notices.warn_all(completion_notes(document))
        self.context.sheet.zoom_to()

    def _offer_improvement(self) -> None:
        """Once for each sheet, so that a dismissed offer stays away."""
        sheet = self.context.sheets.chosen
        workspace, solution = sheet.workspace, sheet.workspace.solution
        if not (solution and solution.document.keeps_old_default) or sheet in self._offered_to:
            return
        self._offered_to.append(sheet)
        offer, label = projection_on_offer(solution), tr("Find its projection")
        if offer:
            self.context.notices.offer(
                say(offer),
                (label, lambda: workspace.edit(label, with_projection_found(workspace.document))),
                holds=lambda: workspace.document.options == solution.document.options,
            )

    def _forget(self, sheet: object) -> None:
        self._offered_to = [each for each in self._offered_to if each is not sheet]
