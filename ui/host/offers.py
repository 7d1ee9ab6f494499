"""Questions that wait for the user's answer. Each belongs to a sheet, and the dock shows them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

Offer = tuple[str, Callable[[], object]]


@dataclass(frozen=True, eq=False)
class Proposal:
    text: str
    offers: tuple[Offer, ...]
    sheet: object
    #: Whether the offers still make sense.
    holds: Callable[[], bool]

    @property
    def labels(self) -> list[str]:
        return [label for label, _ in self.offers]


class Offers(QObject):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._waiting: list[Proposal] = []

    def waiting_for(self, sheet: object) -> list[Proposal]:
        """The oldest first."""
        return [each for each in self._waiting if each.sheet is sheet and each.holds()]

    def add(self, new: Proposal) -> None:
        """It takes the place of an earlier one with the same buttons."""
        self.drop(lambda old: old.sheet is new.sheet and old.labels == new.labels)
        self._waiting.append(new)
        self.changed.emit()

    def drop(self, is_meant: Callable[[Proposal], bool]) -> None:
        before, self._waiting = self._waiting, [p for p in self._waiting if not is_meant(p)]
        if len(before) != len(self._waiting):
            self.changed.emit()

    def drop_all_for(self, sheet: object) -> None:
        self.drop(lambda each: each.sheet is sheet)
