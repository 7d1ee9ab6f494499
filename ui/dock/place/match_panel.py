"""Finds the control points by matching the sheet to what is on the map."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProject, QgsRectangle, QgsTask
from qgis.PyQt.QtWidgets import QProgressBar

from ....core.errors import Cancelled, SheetFitError
from ....core.geometry.arrays import lattice
from ....core.geometry.points import OFF
from ....core.match.corners.drawings import match_drawing
from ....core.match.matching import Match, NoMatch, match_sheet
from ....core.match.references import box_around
from ....core.models.solving.matrix import MatrixTransform
from ....core.sources.vector_lines import Linework
from ....core.work.document import Document, Guess
from ....core.work.guesses import keeping
from ...canvas.context import Context
from ...canvas.items.live_sheet import LiveSheet
from ...canvas.tools.pair_tool import PairTool
from ...host.links import Links
from ...host.qt import icon, plain_label, say, tr
from ...widgets.controls import Choice, row_of
from ...widgets.panels import Panel


class MatchPanel(Panel):
    def __init__(self, context: Context, placed: Callable[[], object], pairs: PairTool) -> None:
        super().__init__(tr("Find points on the map"), context)
        self._placed, self._pairs = placed, pairs
        #: The sheet of the running search, whose first guesses may be answered before it ends.
        self._searched: LiveSheet | None = None
        self._has_asked = False
        self._task: QgsTask | None = None
        #: The view in which a sheet was looked for, to which No returns.
        self._view: tuple[LiveSheet, QgsRectangle] | None = None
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
        self.question = plain_label()
        self.yes = self.button(
            tr("Yes"), self._confirm, tr("Refines this place, and adds its points")
        )
        self.next = self.button(tr("Next guess"), self._show_next)
        self.no = self.button(tr("No"), self._turn_down, tr("Click two pairs of points instead"))
        self._answers = row_of(self.yes, self.next, self.no)
        rows = row_of(self.reference, self.find), self.question, self._answers, self._running
        for widget in (*rows, self.result, self.remove):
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
        number, count = self.context.sheet.question.number, len(self.workspace.document.guesses)
        text = tr("It is not sure. Is this the right place? ({number} of {count})")
        self.question.setText(text.format(number=number, count=count))
        for widget in (self.question, self._answers):
            widget.setVisible(bool(number))
        self.next.setVisible(count > 1)
        self._answers.setEnabled(self._task is None or self._searched is self.context.sheets.chosen)

    def _show_next(self) -> None:
        self.context.sheet.question.next()
        self.context.sheet.zoom_to()

    def _stop_searching(self) -> None:
        """The user has answered, so whatever it still finds is dropped."""
        if self._task and self._searched is self.context.sheets.chosen:
            self._task.cancel()
            self._task = self._searched = None

    def _confirm(self) -> None:
        self._stop_searching()
        self._start(self.context.sheet.question.guess)

    def _turn_down(self) -> None:
        self._stop_searching()
        sheet = self.context.sheet
        if self._view and self._view[0] is self.context.sheets.chosen:
            self.context.canvas.setExtent(self._view[1])
            self.context.canvas.refresh()
        sheet.question.drop()
        self.context.canvas.setMapTool(self._pairs)
        if sheet.is_small:
            self._pairs.enlarge_sheet()
        self._say(tr("Click two pairs of points, far apart. Then find points again."))
        self.refresh()

    def start(self) -> None:
        if self._task is None:
            self._view = self.context.sheets.chosen, self.context.canvas.extent()
            self.context.sheet.question.drop()
            self._start(None)

    def _start(self, confirmed: Guess | None) -> None:
        sheet, document = self.context.sheets.chosen, self.workspace.document
        reference = self.context.required_reference()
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

        def if_wanted(step: Callable[[LiveSheet, Document, Any], None]) -> Callable[[Any], None]:
            return lambda outcome: step(sheet, document, outcome) if self._task is task else None

        def meanwhile(guesses: tuple[Guess, ...]) -> None:
            self.context.gui.run(partial(if_wanted(self._ask), guesses))

        task = self._task = self.context.tasks.start(
            tr("Finding points"),
            partial(work, confirmed=confirmed, meanwhile=meanwhile),
            if_wanted(self._done),
            if_wanted(self._failed),
        )
        self._searched, self._has_asked = None if confirmed else sheet, False
        task.progressChanged.connect(self._show_progress)
        self.refresh()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _is_still(self, sheet: LiveSheet, started_on: Document) -> bool:
        now = sheet.workspace.document
        return sheet in self.context.sheets.all and (now.source, now.crs, now.map_index) == (
            started_on.source,
            started_on.crs,
            started_on.map_index,
        )

    def _ask(self, sheet: LiveSheet, started_on: Document, guesses: tuple[Guess, ...]) -> None:
        """A guess that the user is looking at stays, and one that they have left does not return."""
        now, shown = sheet.workspace.document, sheet.question.guess
        is_wanted = bool(shown) if self._has_asked else now.points == started_on.points
        if is_wanted and self._is_still(sheet, started_on):
            guesses = keeping(shown, guesses) if shown else guesses
            if guesses != now.guesses:
                sheet.workspace.edit(tr("Find points"), replace(now, guesses=guesses))
            if not shown:
                sheet.zoom_to()
        self._has_asked = True

    def _done(self, sheet: LiveSheet, started_on: Document, match: Match) -> None:
        self._task = self._searched = None
        if self._is_still(sheet, started_on):
            # The user may have gone on clicking meanwhile.
            sheet.workspace.edit(tr("Find points"), match.onto(sheet.workspace.document))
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
        notices.tell_all(match.changes)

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

    def _failed(self, sheet: LiveSheet, started_on: Document, error: SheetFitError) -> None:
        self._task = self._searched = None
        guesses = error.guesses if isinstance(error, NoMatch) else ()
        if guesses:
            self._ask(sheet, started_on, guesses)
        text = "" if guesses or isinstance(error, Cancelled) else say(error.message)
        if sheet.is_chosen:
            self._say(text)
        elif text:
            self.context.notices.warn(f"{sheet.name}: {text}")
        self.refresh()

    def _remove(self) -> None:
        document = self.workspace.document
        self.workspace.edit(tr("Remove found points"), document.removing(document.matched_ids))
