"""Objects that stand for whichever sheet is chosen, so that a widget connects to them only once."""

from __future__ import annotations

from inspect import isfunction
from typing import Any, ClassVar

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..host.links import Links


class StandIn(QObject):
    """Passes on attributes and calls to its target, and the target's `SIGNALS` back."""

    SIGNALS: ClassVar[tuple[str, ...]] = ()

    def __init__(self) -> None:
        super().__init__()
        self.__dict__.update(_target=None, _links=Links())

    def stand_for(self, target: QObject) -> None:
        self._links.close()
        self.__dict__["_target"] = target
        for name in self.SIGNALS:
            self._links.connect(getattr(target, name), getattr(self, name))

    def announce(self) -> None:
        """With another target, everything may have changed."""
        for name in self.SIGNALS:
            getattr(self, name).emit()

    def __getattr__(self, name: str) -> Any:
        if isfunction(getattr(type(self._target), name, None)):
            # A button keeps the method, and must reach the sheet that is chosen when it is pressed.
            return lambda *given, **named: getattr(self._target, name)(*given, **named)
        return getattr(self._target, name)

    def __setattr__(self, name: str, value: Any) -> None:
        setattr(self._target, name, value)


class ChosenWorkspace(StandIn):
    SIGNALS = (
        "rescaled",
        "documentChanged",
        "solved",
        "selectionChanged",
        "displayChanged",
        "historyChanged",
    )
    rescaled = pyqtSignal()
    documentChanged = pyqtSignal()
    solved = pyqtSignal()
    selectionChanged = pyqtSignal()
    displayChanged = pyqtSignal()
    historyChanged = pyqtSignal()


class ChosenSheet(StandIn):
    SIGNALS = ("changed",)
    changed = pyqtSignal()
