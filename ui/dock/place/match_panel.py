"""Finds the control points by matching the sheet to what is on the map."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np
from qgis.core import QgsProject, QgsTask
from qgis.PyQt.QtWidgets import QProgressBar

from ....core.errors import Cancelled, InputError, SheetFitError
from ....core.geometry.arrays import lattice
from ....core.geometry.points import OFF
from ....core.match.corners.drawings import match_drawing
from ....core.match.matching import Match, match_sheet
from ....core.match.references import box_around
from ....core.models.solving.matrix import MatrixTransform
from ....core.sources.vector_lines import Linework
from ....core.work.document import Document
from ...canvas.context import Context
from ...canvas.items.live_sheet import LiveSheet
from ...host.links import Links
from ...host.qt import icon, plain_label, say, tr
from ...widgets.controls import Choice, row_of
from ...widgets.panels import Panel


class MatchPanel(Panel):
    def __init__(self, context: Context, placed: Callable[[], object]) -> None:
        super().__init__(tr("Find points on the map"), context)
        self._placed = placed
        self._task: QgsTask | None = None
        self.reference = Choice((), lambda key: setattr(context.stage, "reference_id", key or ""))
        self.reference.setToolTip(tr("What the sheet is matched to"))
        self.find = self.button(
            tr("Find points"),
            self.start,
            tr("Pan the map to about the sheet's area first, or click two rough pairs."),
        )
        self.find.setIcon(icon("search.svg"))
        self.remove = self.button(tr("Remove found points"), self._remove)
        self.cancel = self.button(tr("Cancel"), lambda: self._task and self._task.cancel())
        self.progress, self.result = QProgressBar(), plain_label()
        self._running = row_of(self.progress, self.cancel)
        for widget in (row_of(self.reference, self.find), self._running, self.result, self.remove):
            self.form.addRow(widget)
        self.links = Links()
        self.links.connect(context.canvas.layersChanged, self._list_layers)
        context.sheets.chosenChanged.connect(self._list_layers)
        context.sheet.changed.connect(self._refresh_if_open)
        self.workspace.historyChanged.connect(self._forget_result)
        self._list_layers()

    def _list_layers(self) -> None:
        self.reference.blockSignals(True)
        self.reference.clear()
        self.reference.addItem(tr("All visible layers"), "")
        for layer in QgsProject.instance().layerTreeRoot().layerOrder():
            if layer is not self.context.sheet.layer:
                self.reference.addItem(layer.name(), layer.id())
        if self.reference.findData(self.context.stage.reference_id) < 0:
            self.context.stage.reference_id = ""
        self.reference.show_value(self.context.stage.reference_id)

    def _forget_result(self) -> None:
        self._say("")

    def _say(self, text: str) -> None:
        self.result.setText(text)
        self.result.setVisible(bool(text))

    def refresh(self) -> None:
        self.find.setEnabled(self.context.sheet.content is not None and self._task is None)
        self._running.setVisible(self._task is not None)
        self.result.setVisible(bool(self.result.text()))
        self.remove.setVisible(bool(self.workspace.document.matched_ids))

    def start(self) -> None:
        sheet, document, reference = (
            self.context.sheets.chosen,
            self.workspace.document,
            self.context.reference(),
        )
        if reference is None:
            raise InputError(
                "There is nothing to match to. Add a layer that shows the sheet's area."
            )
        if sheet.content is None or self._task:
            return
        view, solution = sheet.view(), self.workspace.solution
        extent = box_around(view.to_target(lattice((0, 0), view.size, 9)))
        is_placed = solution.control.sum() > 1 if solution else sheet.is_roughly_placed
        rough = sheet.transform if is_placed else None
        if isinstance(sheet.content, Linework):
            own = MatrixTransform(np.eye(3))
            widens = not (solution and is_placed)
            work = partial(
                match_drawing,
                document,
                sheet.content,
                reference,
                extent,
                rough,
                own_place=own,
                widens=widens,
            )
        else:
            work = partial(match_sheet, document, sheet.content.scan, reference, extent, rough)
        self._say("")
        self.progress.setValue(0)
        self._task = self.context.tasks.start(
            tr("Finding points"),
            work,
            partial(self._done, sheet, document),
            partial(self._failed, sheet),
        )
        self._task.progressChanged.connect(self._show_progress)
        self.refresh()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _done(self, sheet: LiveSheet, started_on: Document, match: Match) -> None:
        self._task, now = None, sheet.workspace.document
        if sheet in self.context.sheets.all and (now.source, now.crs, now.map_index) == (
            started_on.source,
            started_on.crs,
            started_on.map_index,
        ):
            # The user may have gone on clicking meanwhile.
            found = map(match.document.point, match.document.matched_ids)
            sheet.workspace.edit(tr("Find points"), now.removing(now.matched_ids).adding(found))
            with self.context.notices.about(sheet):
                self._tell(sheet, match)
            if sheet.is_chosen:
                sheet.zoom_to()
                self._say(" ".join(map(say, match.notes)))
                self._placed()
        self.refresh()

    def _tell(self, sheet: LiveSheet, match: Match) -> None:
        notices, workspace = self.context.notices, sheet.workspace
        notices.warn_all(match.warnings)

        def is_matched() -> bool:
            return bool(workspace.committed.matched_ids)

        def disagreeing() -> list[str]:
            points = workspace.committed.points
            return [p.id for p in points if p.id in match.disagreeing and p.role != OFF]

        def switch_off() -> None:
            workspace.edit(tr("Change role"), workspace.document.with_role(disagreeing(), OFF))

        if match.disagreeing:
            notices.offer(
                say(match.disagreement),
                (tr("Switch them off"), switch_off),
                holds=lambda: is_matched() and bool(disagreeing()),
            )
        if match.gap:
            show = partial(workspace.show, overlay="gaps")
            notices.offer(say(match.gap), (tr("Show where"), show), holds=is_matched)

    def _failed(self, sheet: LiveSheet, error: SheetFitError) -> None:
        self._task = None
        text = "" if isinstance(error, Cancelled) else say(error.message)
        if sheet.is_chosen:
            self._say(text)
        elif text:
            self.context.notices.warn(f"{sheet.name}: {text}")
        self.refresh()

    def _remove(self) -> None:
        document = self.workspace.document
        self.workspace.edit(tr("Remove found points"), document.removing(document.matched_ids))
