"""Offers back the work that was never saved."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QFrame, QPushButton, QVBoxLayout

from ....core.work.document_file import load_document
from ...canvas.context import Context
from ...host.qt import plain_label, tr
from ...widgets.controls import reporting, row_of
from ...work.autosave import Autosave, Leftover
from .sheet_files import Files


def title_of(leftover: Leftover) -> str:
    return f"{leftover.name or tr('points')}, {leftover.time:%Y-%m-%d %H:%M}"


class RecoveryBanner(QFrame):
    def __init__(self, context: Context, files: Files, autosave: Autosave) -> None:
        super().__init__()
        self._context, self._files, self.autosave = context, files, autosave
        self._offered: list[Leftover] = []
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.text = plain_label()
        self.accept, self.dismiss = QPushButton(tr("Restore")), QPushButton(tr("Not now"))
        self.dismiss.setToolTip(tr("It stays under Open, Unsaved work."))
        self.accept.clicked.connect(reporting(context, self._restore_all))
        self.dismiss.clicked.connect(lambda: autosave.dismiss(self._offered))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 3, 6, 3)
        layout.addWidget(self.text)
        layout.addWidget(row_of(self.accept, self.dismiss))
        autosave.changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        self._offered = [
            leftover for leftover in self.autosave.leftovers() if not leftover.dismissed
        ]
        self.setVisible(bool(self._offered))
        if self._offered:
            count, text = len(self._last_run()), tr("There is unsaved work: {title}.")
            if count > 1:
                text = tr("There is unsaved work on {count} sheets, the last on {title}.")
            self.text.setText(text.format(count=count, title=title_of(self._offered[0])))

    def _last_run(self) -> list[Leftover]:
        """The newest of each sheet that the last run of QGIS left, the oldest first."""
        own = [each for each in self._offered if each.owner == self._offered[0].owner]
        return list({each.name: each for each in reversed(own)}.values())

    def _restore_all(self) -> None:
        for leftover in self._last_run():
            with self._context.notices.reporting():
                self.restore(leftover)

    def restore(self, leftover: Leftover) -> None:
        self._files.open_document(load_document(leftover.path))
        self.autosave.dismiss([leftover])
