"""Ties the open sheets to each other, and adjusts them together."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from qgis.PyQt.QtWidgets import QSpinBox, QTreeWidgetItem

from ....core.coordinates.crs import same_crs
from ....core.jobs.joined_drawings import Joined, write_joined
from ....core.messages import Message
from ....core.models.registry import MODELS
from ....core.report.as_text import series_text
from ....core.series.adjusting import (
    ADJUSTING_MODELS,
    TIE_PREFIX,
    AdjustedSeries,
    adjust_series,
    usual_model,
)
from ....core.sources.pyramid import Pyramid
from ....core.sources.vector_lines import Linework
from ....core.work.document import Document
from ....core.work.residuals import shown
from ...canvas.context import Context
from ...canvas.items.live_sheet import LiveSheet
from ...host.qt import plain_label, say, tr
from ...widgets.controls import Choice, deaf_to_the_wheel, fit_columns, listing, row_of
from ...widgets.file_dialogs import ask_for_folder
from ...widgets.panels import Fold
from .disagreements import Disagreements, add_joined
from .tie_dialog import TieDialog

#: Sheets with the documents that they had at some moment.
State = dict[LiveSheet, Document]


class SeriesPanel(Fold):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Series of sheets"), context)
        self._adjusted: AdjustedSeries | None = None
        self._adjusted_to: State = {}
        self.neighbour = Choice(())
        self.tie = self.button(tr("Tie to it…"), self._tie, tr("Click spots that both sheets show"))
        named = [(name, say(MODELS[name].label)) for name in ADJUSTING_MODELS]
        self.model = Choice([("", tr("Similarity for scans, automatic for drawings")), *named])
        self.places = Disagreements(context)
        self.row_length = deaf_to_the_wheel(QSpinBox())
        self.row_length.setRange(0, 10000)
        self.row_length.setSpecialValueText(tr("Match corners by position"))
        self.row_length.setToolTip(
            tr("If the layers are in reading order, this says which frame corners are shared.")
        )
        self.adjust = self.button(tr("Adjust"), self._adjust)
        self.write = self.button(tr("Write the mosaic…"), self._write)
        self.result = plain_label()
        self.edges = listing([tr("Edge"), tr("Before"), tr("After")], 120)
        self.form.addRow(tr("Neighbour"), row_of(self.neighbour, self.tie))
        self.form.addRow(tr("Model"), self.model)
        self.form.addRow(tr("Sheets in a row"), self.row_length)
        for widget in (row_of(self.adjust, self.write), self.result, self.places.list, self.edges):
            self.form.addRow(widget)
        context.sheets.changed.connect(self._refresh_if_open)

    def _members(self) -> dict[str, LiveSheet]:
        """The open sheets of the chosen one's kind and CRS, each under a name that a file can have."""
        members, crs, seen = {}, self.workspace.document.crs, Counter[str]()
        for sheet in self.context.sheets.in_order:
            document = sheet.workspace.committed
            is_alike = document.is_vector == self.workspace.document.is_vector
            if document.source and is_alike and (not document.crs or same_crs(document.crs, crs)):
                stem = Path(document.source_path).stem
                seen[stem] += 1
                members[stem if seen[stem] == 1 else f"{stem} ({seen[stem]})"] = sheet
        return members

    def _still_holds(self, state: State) -> bool:
        return all(
            sheet in self.context.sheets.all and sheet.workspace.committed is document
            for sheet, document in state.items()
        )

    def refresh(self) -> None:
        members, before = self._members(), self.neighbour.currentData()
        self.neighbour.clear()
        for name, sheet in members.items():
            if not sheet.is_chosen:
                self.neighbour.addItem(name, name)
        self.neighbour.setCurrentIndex(max(0, self.neighbour.findData(before)))
        adjusted = self._adjusted if self._still_holds(self._adjusted_to) else None
        self.tie.setEnabled(len(members) > 1)
        self.adjust.setEnabled(len(members) > 1)
        self.write.setEnabled(bool(adjusted and adjusted.solutions))
        self.edges.setVisible(adjusted is not None)
        self.places.show(adjusted)
        are_drawings = self.workspace.document.is_vector
        self.write.setText(tr("Write them joined…") if are_drawings else tr("Write the mosaic…"))
        if adjusted:
            self.result.setText("\n".join(map(say, [series_text(adjusted), *adjusted.notes])))
        elif are_drawings:
            text = tr("Open drawings in this CRS: {count}. They are tied along their outlines.")
            self.result.setText(text.format(count=len(members)))
        else:
            text = tr("Open sheets in this CRS: {count}. Give each its frame as the mask.")
            self.result.setText(text.format(count=len(members)))

    def _tie(self) -> None:
        members = self._members()
        pair = {name: sheet for name, sheet in members.items() if sheet.is_chosen}
        pair[self.neighbour.currentData()] = members[self.neighbour.currentData()]
        contents: list[Pyramid | Linework] = []
        for sheet in pair.values():
            sheet.wake()
            if sheet.problem:
                raise sheet.problem
            contents += [sheet.content] if sheet.content else []
        dialog = TieDialog(self, {n: s.workspace.committed for n, s in pair.items()}, contents)
        for sheet, document in zip(pair.values(), dialog.documents) if dialog.ask() else ():
            sheet.workspace.edit(tr("Tie two sheets"), document)

    def _adjust(self) -> None:
        members = self._members()
        before = {sheet: sheet.workspace.committed for sheet in members.values()}
        documents = {name: before[sheet] for name, sheet in members.items()}
        model, row_length = (
            self.model.currentData() or usual_model(documents),
            self.row_length.value() or None,
        )
        self.context.tasks.start(
            tr("Adjusting the series"),
            partial(adjust_series, documents, model, row_length, None),
            partial(self._take, members, before),
            self.context.notices.show_error,
        )

    def _take(self, members: dict[str, LiveSheet], before: State, adjusted: AdjustedSeries) -> None:
        if not self._still_holds(before):
            self.context.notices.warn(tr("The work has changed meanwhile. Press Adjust again."))
            return
        # A sheet that nothing ties to another is not of the series, and keeps its own model.
        tied = {
            name: solution
            for name, solution in adjusted.solutions.items()
            if adjusted.seams
            or any(each.startswith(TIE_PREFIX) for each in solution.document.table.ids)
        }
        for name, solution in tied.items():
            members[name].workspace.edit(tr("Adjust the series"), solution.document)
        self._adjusted = replace(adjusted, solutions=tied)
        self._adjusted_to = after = {members[n]: members[n].workspace.committed for n in tied}
        moved = [sheet for sheet in after if after[sheet] is not before[sheet]]

        def undo() -> None:
            for sheet in moved:
                sheet.workspace.undo()

        if moved:
            self.context.notices.offer(
                tr("Sheets that were moved: {count}.").format(count=len(moved)),
                (tr("Undo on all"), undo),
                holds=lambda: self._still_holds(after),
            )
        self.edges.clear()
        for edge in sorted(adjusted.edges, key=lambda edge: -np.nan_to_num(edge.after)):
            QTreeWidgetItem(
                self.edges, [" | ".join(edge.sheets), shown(edge.before), shown(edge.after)]
            )
        fit_columns(self.edges)
        self.refresh()

    def _write(self) -> None:
        folder = ask_for_folder(self, tr("Choose an empty folder for the series"))
        if folder and self._adjusted:
            settings = replace(self.workspace.document.output, extent=None)
            notices, cautions = self.context.notices, list[Message]()
            work = partial(
                write_joined,
                self._adjusted,
                Path(folder),
                settings,
                False,
                warn=cautions.extend,
                translate=tr,
            )

            written = self._adjusted_to

            def done(joined: Joined) -> None:
                layers = add_joined(joined)
                for sheet in written if self._still_holds(written) else ():
                    sheet.step_aside(layers)
                notices.warn_all(cautions)

            self.context.tasks.start(tr("Writing the series"), work, done, notices.show_error)
