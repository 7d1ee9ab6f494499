"""Adjusts the saved documents of a series together."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from qgis.PyQt.QtWidgets import QAbstractItemView, QSpinBox, QTreeWidgetItem

from ....core.messages import Message
from ....core.models.registry import MODELS
from ....core.progress import Progress, part
from ....core.report.as_text import series_text
from ....core.series.adjusting import AdjustedSeries, adjust_series
from ....core.series.block import SERIES_MODELS
from ....core.series.mosaic import load_series, write_series
from ....core.sources.pyramid import Pyramid
from ....core.sources.scan import Scan
from ....core.work.document import Source
from ....core.work.document_file import SUFFIX, save_document
from ....core.work.residuals import shown
from ...canvas.context import Context
from ...host.layers import add_to_project
from ...host.profile import profile_folder
from ...host.qt import plain_label, say, tr
from ...widgets.controls import Choice, deaf_to_the_wheel, fit_columns, listing, row_of
from ...widgets.file_dialogs import ask_for_folder, ask_to_open_many
from ...widgets.panels import Fold
from .tie_dialog import TieDialog


class SeriesPanel(Fold):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Series of sheets"), context)
        self._paths: list[str] = []
        self._adjusted: AdjustedSeries | None = None
        self.sheets = listing([tr("Sheet")], 100)
        self.sheets.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.sheets.itemSelectionChanged.connect(self.refresh)
        self.choose = self.button(tr("Choose sheets…"), self._choose)
        self.tie = self.button(
            tr("Tie two sheets…"), self._tie, tr("Select two sheets in the list first")
        )
        self.model = Choice((name, say(MODELS[name].label)) for name in SERIES_MODELS)
        self.row_length = deaf_to_the_wheel(QSpinBox())
        self.row_length.setRange(0, 10000)
        self.row_length.setSpecialValueText(tr("Match corners by position"))
        self.row_length.setToolTip(
            tr("If the list is in reading order, this says which frame corners are shared.")
        )
        self.adjust = self.button(tr("Adjust"), self._adjust)
        self.write = self.button(tr("Write the mosaic…"), self._write)
        self.result = plain_label(
            tr("Save each sheet as a document, with its frame as the mask. Then choose them here.")
        )
        self.edges = listing([tr("Edge"), tr("Before"), tr("After")], 120)
        for widget in (row_of(self.choose, self.tie), self.sheets):
            self.form.addRow(widget)
        self.form.addRow(tr("Model"), self.model)
        self.form.addRow(tr("Sheets in a row"), self.row_length)
        for widget in (row_of(self.adjust, self.write), self.result, self.edges):
            self.form.addRow(widget)

    def refresh(self) -> None:
        self.tie.setEnabled(len(self.sheets.selectedItems()) == 2)
        self.adjust.setEnabled(len(self._paths) > 1)
        self.write.setEnabled(bool(self._adjusted and self._adjusted.solutions))
        self.edges.setVisible(self._adjusted is not None)

    def _choose(self) -> None:
        paths = ask_to_open_many(
            self, tr("Choose sheets…"), tr("SheetFit document") + f" (*{SUFFIX})"
        )
        if paths:
            self._paths, self._adjusted = sorted(paths), None
            self.sheets.clear()
            for path in self._paths:
                QTreeWidgetItem(self.sheets, [Path(path).stem])
            self.refresh()

    def _is_open(self, path: str) -> bool:
        return bool(self.workspace.path) and Path(self.workspace.path) == Path(path)

    def _tie(self) -> None:
        paths = [
            self._paths[row]
            for row in sorted(map(self.sheets.indexOfTopLevelItem, self.sheets.selectedItems()))
        ]
        documents = load_series(paths)

        def decode(progress: Progress) -> list[Pyramid]:
            pyramids = [
                Pyramid(Scan.of(d.source or Source("")), profile_folder("overviews"))
                for d in documents.values()
            ]
            for number, pyramid in enumerate(pyramids):
                pyramid.build(part(progress, number / 2, (number + 1) / 2))
            return pyramids

        def ask(pyramids: list[Pyramid]) -> None:
            dialog = TieDialog(self, documents, pyramids)
            with self.context.notices.reporting():
                for path, document in zip(paths, dialog.documents) if dialog.ask() else ():
                    save_document(document, path)
                    if self._is_open(path):
                        self.workspace.edit(
                            tr("Tie two sheets"),
                            replace(self.workspace.document, ties=document.ties),
                        )

        self.context.tasks.start(tr("Tie two sheets"), decode, ask, self.context.notices.show_error)

    def _adjust(self) -> None:
        paths, model, row_length = (
            self._paths,
            self.model.currentData(),
            self.row_length.value() or None,
        )
        # The open sheet counts as it is now, saved or not.
        current = {
            Path(path).stem: self.workspace.committed for path in paths if self._is_open(path)
        }

        def work(progress: Progress) -> AdjustedSeries:
            return adjust_series(
                {**load_series(paths), **current}, model, row_length, progress=progress
            )

        self.context.tasks.start(
            tr("Adjusting the series"), work, self._show, self.context.notices.show_error
        )

    def _show(self, adjusted: AdjustedSeries) -> None:
        self._adjusted = adjusted
        self.result.setText("\n".join(map(say, [series_text(adjusted), *adjusted.notes])))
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
                write_series, self._adjusted, Path(folder), settings, False, warn=cautions.extend
            )

            def done(mosaic: Path) -> None:
                add_to_project(str(mosaic), None)
                notices.warn_all(cautions)

            self.context.tasks.start(tr("Writing the series"), work, done, notices.show_error)
