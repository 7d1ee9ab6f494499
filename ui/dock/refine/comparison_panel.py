"""The comparison of models."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTreeWidgetItem

from ....core.errors import SheetFitError
from ....core.models.registry import MODELS
from ....core.quality.validation import Ranking, compare_models
from ....core.work.document import Document
from ....core.work.residuals import shown
from ...canvas.context import Context
from ...host.qt import as_html, plain_label, say, tr
from ...widgets.controls import fit_columns, listing
from ...widgets.panels import Fold


class ComparisonPanel(Fold):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Compare models"), context)
        self.rank = self.button(tr("Rank all models"), self._rank)
        self.list = listing([tr("Model"), tr("Expected"), tr("RMSE"), tr("Check")], 200)
        self.list.itemClicked.connect(self._adopt)
        self.list.itemActivated.connect(self._adopt)
        self.note = plain_label()
        self._rankings: list[Ranking] = []
        self._ranked: Document | None = None
        self._running = False
        for widget in (self.rank, self.list, self.note):
            self.form.addRow(widget)

    def _rank(self) -> None:
        document = self.workspace.document

        def finish(rankings: list[Ranking]) -> None:
            self._rankings, self._ranked, self._running = rankings, document, False
            self._fill()
            self.refresh()

        def failed(error: SheetFitError) -> None:
            self.context.notices.show_error(error)
            finish([])

        self._running = True
        self.refresh()
        self.context.tasks.start(
            tr("Comparing models"), partial(compare_models, document), finish, failed
        )

    def _fill(self) -> None:
        self.list.clear()
        solution = self.workspace.solution
        unit = f" ({solution.unit})" if solution and solution.unit else ""
        self.list.headerItem().setText(1, tr("Expected") + unit)
        for ranking in self._rankings:
            figures = (
                shown(f.value) if f else "–"
                for f in (ranking.expected, ranking.rmse, ranking.check)
            )
            item = QTreeWidgetItem(self.list, [say(MODELS[ranking.model].label), *figures])
            item.setDisabled(ranking.rmse is None)
            item.setToolTip(0, as_html(say(ranking.problem or MODELS[ranking.model].summary)))
            for column in (1, 2, 3):
                item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight)
        fit_columns(self.list)

    def refresh(self) -> None:
        document, ranked = self.workspace.document, self._ranked
        current = bool(
            self._rankings
            and ranked
            and (ranked.points, ranked.crs) == (document.points, document.crs)
        )
        self.rank.setEnabled(self.workspace.solution is not None and not self._running)
        self.list.setVisible(current)
        for row, ranking in enumerate(self._rankings):
            self.list.topLevelItem(row).setSelected(ranking.model == document.model)
        if current:
            self.note.setText(tr("Click a model to use it. The figures leave patches out."))
        else:
            self.note.setText(tr("Ranks the models by the error to expect over the sheet."))

    def _adopt(self, item: QTreeWidgetItem) -> None:
        ranking = self._rankings[self.list.indexOfTopLevelItem(item)]
        if ranking.rmse:
            self.workspace.edit(
                tr("Change model"),
                self.workspace.document.with_model(ranking.model, ranking.options),
            )
