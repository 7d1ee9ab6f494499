"""Messages in QGIS's message bar, where they never interrupt the clicking.

One that has offers waits in the dock instead, since the bar's messages time out and change places.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, Callable

from qgis.core import Qgis
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSizeF, Qt
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton, QTextBrowser

from ...core.errors import Cancelled, SheetFitError
from ...core.messages import Caution, Message
from .offers import Offer, Offers, Proposal
from .qt import as_html, say, tr

_SENTENCE_END = re.compile(r"(?<=[a-zà-ž)”\d]{2}[.!?]) (?=[^a-zà-ž])")
#: The width of the bar's own icon, timer, title, count and close button.
_FURNITURE = 280
_MOST_LINES = 4


def _make_room(browser: QTextBrowser, size: QSizeF) -> None:
    """A sentence that is too long for a narrow canvas gets more lines."""
    line = browser.fontMetrics().lineSpacing()
    if size.height() > 2 * line:
        browser.setMinimumHeight(min(int(size.height()), _MOST_LINES * line + 10) + 10)


class Notices:
    def __init__(self, bar: QgsMessageBar, chosen_sheet: Callable[[], object]) -> None:
        self._bar, self._sheet = bar, chosen_sheet
        self._items: list[Any] = []
        self._errors: dict[str, Any] = {}
        self.offers = Offers()

    @contextmanager
    def about(self, sheet: object) -> Iterator[None]:
        """What is offered meanwhile waits for this sheet, which need not be the chosen one."""
        before, self._sheet = self._sheet, lambda: sheet
        try:
            with self.reporting():
                yield
        finally:
            self._sheet = before
            self.offers.changed.emit()

    def offer(self, text: str, *offers: Offer, holds: Callable[[], bool] = lambda: True) -> None:
        self.offers.add(Proposal(text, offers, self._sheet(), holds))

    def tell(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Info, 8)

    def warn(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Warning, 20)

    def tell_all(self, notes: Iterable[Message], *offers: Offer) -> None:
        notes = list(notes)
        text = " ".join(say(note) for note in notes if not isinstance(note, Caution))
        if text and offers:
            self.offer(text, *offers)
        elif text:
            self._push(text, Qgis.MessageLevel.Info, 20)
        self.warn_all(note for note in notes if isinstance(note, Caution))

    def warn_all(self, notes: Iterable[Message]) -> None:
        for note in notes:
            self.warn(say(note))

    def show_error(self, error: SheetFitError) -> None:
        if not isinstance(error, Cancelled):
            text = say(error.message)
            self._remove([self._errors.get(text)])
            self.warn(text)
            self._errors[text] = self._items[-1]

    def clear_errors(self) -> None:
        """The user has got further, so what went wrong before no longer applies."""
        self._remove(self._errors.values())
        self._errors = {}

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show our errors in place of raising them."""
        try:
            yield
        except SheetFitError as error:
            self.show_error(error)

    def _push(self, text: str, level: Any, seconds: int) -> None:
        # The bar has one line, and hides the rest. The first sentence names the cause.
        line = text if self._fits(text) else _SENTENCE_END.split(text, maxsplit=1)[0]
        item = self._bar.createMessage("SheetFit", as_html(line))
        item.setToolTip(as_html(text))
        if line != text:
            more = QPushButton(tr("More"), item)
            more.clicked.connect(lambda: self._show_whole(text))
            item.layout().addWidget(more)
        for browser in item.findChildren(QTextBrowser):
            browser.document().documentLayout().documentSizeChanged.connect(
                partial(_make_room, browser)
            )
        item.setLevel(level)
        item.setDuration(seconds)
        self._items = [*self._shown(), item]
        self._bar.pushItem(item)

    def _fits(self, text: str) -> bool:
        width = self._bar.fontMetrics().horizontalAdvance
        return width(text) <= self._bar.parentWidget().width() - _FURNITURE

    def _show_whole(self, text: str) -> None:
        box = QMessageBox(QMessageBox.Icon.Information, "SheetFit", text, parent=self._bar.window())
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()

    def _shown(self) -> list[Any]:
        current = [] if sip.isdeleted(self._bar) else self._bar.items()
        return [item for item in self._items if not sip.isdeleted(item) and item in current]

    def _remove(self, items: Iterable[Any]) -> None:
        for item in items:
            if item in self._shown():
                self._bar.popWidget(item)

    def clear(self) -> None:
        self._remove(self._items)
        self._items, self._errors = [], {}
