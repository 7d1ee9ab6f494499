"""The verdict on the fit, always in sight, with a button for each remedy."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QPushButton, QToolButton

from ...core.geometry.points import OFF
from ...core.jobs.mending import Mend, mends_for
from ...core.quality.assessment import Assessment
from ...core.report.verdict import DOUBTFUL, GOOD, UNKNOWN, WRONG, Verdict, verdict_of
from ...core.work.document import Patch
from ...core.work.maps import split_off
from ..canvas.context import Context
from ..canvas.point_edits import PointEdits
from ..canvas.target_crs import set_crs
from ..host.offers import Offer
from ..host.qt import as_html, plain_label, say, tr
from ..widgets.controls import reporting, row_of, shortened

#: They show on a light and on a dark theme. The words say the same.
_COLOURS = {GOOD: "#2e9e5b", UNKNOWN: "#909090", DOUBTFUL: "#e69f00", WRONG: "#d1342f"}


class VerdictBar(QFrame):
    def __init__(
        self, context: Context, edits: PointEdits, show_details: Callable[[], object]
    ) -> None:
        super().__init__()
        self._context, self._workspace, self._edits = context, context.workspace, edits
        self._offers: list[Offer] = []
        self._verdict: Verdict | None = None
        self._stripe = QFrame()
        self._stripe.setFixedWidth(5)
        self.headline, self.range, self.concern = plain_label(), plain_label(), plain_label()
        self.headline.setStyleSheet("font-weight: bold")
        self.details = QToolButton(text=tr("Details"), autoRaise=True, clicked=show_details)
        self.remedies = [QPushButton(), QPushButton()]
        for number, button in enumerate(self.remedies):
            button.clicked.connect(reporting(context, partial(self._accept, number)))
        self._buttons = row_of(*self.remedies)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.addWidget(self._stripe, 0, 0, 4, 1)
        grid.addWidget(self.headline, 0, 1)
        grid.addWidget(self.details, 0, 2, Qt.AlignmentFlag.AlignTop)
        for row, widget in enumerate((self.range, self.concern, self._buttons), 1):
            grid.addWidget(widget, row, 1, 1, 2)
        grid.setColumnStretch(1, 1)
        self._workspace.solved.connect(self._refresh)
        self._workspace.selectionChanged.connect(self._offer_remedies)
        self._refresh()

    def _accept(self, number: int) -> None:
        self._offers[number][1]()

    def _refresh(self) -> None:
        assessment, failure = self._workspace.assessment, self._workspace.failure
        level, headline, concern = UNKNOWN, tr("The sheet has no points yet."), ""
        self._verdict = verdict = verdict_of(assessment) if assessment else None
        self.range.setText(say(verdict.range) if verdict and verdict.range else "")
        self.range.setVisible(bool(self.range.text()))
        if verdict:
            level, headline, concern = (
                verdict.level,
                say(verdict.headline),
                say(verdict.concern) if verdict.concern else "",
            )
        elif failure:
            level, headline, concern = (
                WRONG,
                tr("These points cannot be fitted."),
                say(failure.message),
            )
        self._stripe.setStyleSheet(f"background: {_COLOURS[level]}")
        self.headline.setText(headline)
        self.concern.setText(shortened(concern))
        self.concern.setToolTip(as_html(concern))
        self.concern.setVisible(bool(concern))
        self.details.setEnabled(bool(assessment or failure))
        self._offer_remedies()

    def _offer_remedies(self) -> None:
        assessment = self._workspace.assessment
        self._offers = self._remedies_for(assessment) if assessment else []
        self._buttons.setVisible(bool(self._offers))
        for number, button in enumerate(self.remedies):
            button.setVisible(number < len(self._offers))
            button.setText(self._offers[number][0] if number < len(self._offers) else "")

    def _remedies_for(self, assessment: Assessment) -> list[Offer]:
        doubt, doubtful = assessment.solution.axis_doubt, assessment.doubtful
        crs = assessment.solution.document.crs
        mends = mends_for(assessment.faults[0], crs) if assessment.faults else []
        if mends:
            return [(say(mend[0]), partial(self._mend, mend)) for mend in mends]
        if doubt and not doubt.fix:
            better = [remedy.value for remedy in doubt.message.remedies]
            return [
                (tr("Convert to {crs}").format(crs=crs), partial(self._convert, crs))
                for crs in better
            ]
        if assessment.maps:
            return [(tr("Split into two maps"), partial(self._split, assessment.maps[1]))]
        concern = self._verdict and self._verdict.concern
        for result in assessment.solution.patches:
            if concern and concern is result.harm:
                return [(tr("Switch the patch off"), partial(self._switch_patch_off, result.patch))]
        if concern in assessment.flaws:
            return [(tr("Show the expected error"), partial(self._workspace.show, overlay="error"))]
        if not doubtful or assessment.solution.problem:
            return []
        # The one that is being looked at, or else the worst.
        chosen = next((name for name in self._workspace.selection if name in doubtful), doubtful[0])
        return [
            (tr("Show me"), partial(self._edits.visit, doubtful)),
            (
                tr("Switch {point} off").format(point=chosen[:12].replace("&", "&&")),
                partial(self._switch_off, chosen),
            ),
        ]

    def _mend(self, mend: Mend) -> None:
        label, change = mend
        self._workspace.edit(say(label), change(self._workspace.document))
        self._context.sheet.zoom_to()

    def _convert(self, crs: str) -> None:
        set_crs(self._context, crs)
        self._context.sheet.zoom_to()

    def _split(self, ids: tuple[str, ...]) -> None:
        self._workspace.edit(
            tr("Split into two maps"),
            split_off(self._workspace.document, ids, self._context.sheet.corners),
        )
        self._context.sheet.zoom_to()
        self._context.notices.tell(
            tr("The inset has its own points now. Choose it above the tabs, and redraw its mask.")
        )

    def _switch_off(self, name: str) -> None:
        self._workspace.edit(tr("Change role"), self._workspace.document.with_role([name], OFF))

    def _switch_patch_off(self, patch: Patch) -> None:
        document = self._workspace.document
        patches = (replace(p, enabled=False) if p == patch else p for p in document.patches)
        self._workspace.edit(tr("Switch patch"), replace(document, patches=tuple(patches)))
