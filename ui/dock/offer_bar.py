"""The offers that wait for an answer on the chosen sheet."""

from __future__ import annotations

from functools import partial
from typing import Callable

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QFrame, QPushButton, QVBoxLayout, QWidget

from ..canvas.context import Context
from ..host.offers import Offer, Proposal
from ..host.qt import as_html, plain_label, tr
from ..widgets.controls import reporting, row_of, shortened

#: More would crowd the tabs out. The others wait their turn.
_MOST_SHOWN = 2
#: In milliseconds. Buttons that have moved up rest this long, so a double click answers only one.
_REST = 500


class OfferBar(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.rows: dict[Proposal, QFrame] = {}
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(2)
        self._rest = QTimer(self, interval=_REST, singleShot=True)
        self._rest.timeout.connect(partial(self.setEnabled, True))
        context.notices.offers.changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        wanted = self._context.notices.offers.waiting_for(self._context.sheets.chosen)[:_MOST_SHOWN]
        gone = [proposal for proposal in self.rows if proposal not in wanted]
        for proposal in gone:
            row = self.rows.pop(proposal)
            row.hide()
            row.deleteLater()
        for proposal in wanted:
            if proposal not in self.rows:
                self.rows[proposal] = self._row_for(proposal)
                self._layout.addWidget(self.rows[proposal])
        if gone and wanted:
            self.setEnabled(False)
            self._rest.start()
        self.setVisible(bool(wanted))

    def _row_for(self, proposal: Proposal) -> QFrame:
        row, text, buttons = QFrame(self), plain_label(shortened(proposal.text)), []
        row.setObjectName("offer")
        row.setStyleSheet("#offer { border: 1px solid #e69f00; border-radius: 3px }")
        text.setToolTip(as_html(proposal.text))
        dismiss: Offer = tr("Dismiss"), bool
        for label, action in (*proposal.offers, dismiss):
            buttons.append(QPushButton(label))
            buttons[-1].clicked.connect(
                reporting(self._context, partial(self._answer, proposal, action))
            )
        layout = QVBoxLayout(row)
        layout.setContentsMargins(6, 3, 6, 3)
        layout.setSpacing(2)
        layout.addWidget(text)
        layout.addWidget(row_of(*buttons))
        return row

    def _answer(self, proposal: Proposal, action: Callable[[], object]) -> None:
        self._context.notices.offers.drop(lambda each: each is proposal)
        action()
