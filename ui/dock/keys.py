"""The keyboard, on the canvas while one of our tools is in use, and in the dock.

These are plain key events, not shortcuts. Qt offers every key to the application's shortcuts first,
so one that QGIS or the user has assigned, and that is enabled, never arrives here.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QWidget

from ..canvas.context import Context
from ..canvas.items.points_item import SOURCE, TARGET
from ..canvas.point_edits import PointEdits
from .place.target_entry import TargetEntry

_Key, _Modifier = Qt.Key, Qt.KeyboardModifier
#: Keys are written as (modifiers, key), with "c", "s" and "a" for Ctrl, Shift and Alt.
_LETTERS = {
    "c": _Modifier.ControlModifier,
    "s": _Modifier.ShiftModifier,
    "a": _Modifier.AltModifier,
}
_ARROWS = {
    _Key.Key_Left: (-1, 0),
    _Key.Key_Right: (1, 0),
    _Key.Key_Up: (0, -1),
    _Key.Key_Down: (0, 1),
}


#: Away from the table, a key such as Delete would seem to be meant for the panel in focus.
_ANYWHERE = tuple(getattr(_Key, f"Key_{letter}") for letter in "ZYNPWGMBR")


class Keys(QObject):
    def __init__(
        self,
        dock: QWidget,
        table: QWidget,
        context: Context,
        edits: PointEdits,
        entry: TargetEntry,
        tools: Mapping[str, Any],
        buttons: Mapping[str, Any],
    ) -> None:
        super().__init__(dock)
        self._dock, self._context, self._edits, self._entry = dock, context, edits, entry
        self._tools, self._pair_tool, self._buttons = tools, tools["pair"], buttons
        workspace = context.workspace
        self.bindings: dict[tuple[str, Any], Callable[[], object]] = {
            ("", _Key.Key_N): partial(self._use, "pair"),
            ("", _Key.Key_P): partial(self._use, "patch"),
            ("", _Key.Key_W): edits.go_to_worst,
            ("s", _Key.Key_W): partial(edits.go_to_worst, -1),
            ("", _Key.Key_B): self._go_to_advised,
            ("", _Key.Key_R): workspace.rescale,
            ("", _Key.Key_G): self._pair_tool.pan_to_prediction,
            ("", _Key.Key_K): edits.next_role,
            ("", _Key.Key_M): buttons["magnifier"].trigger,
            ("", _Key.Key_H): partial(self._context.sheet.hide, True),
            ("", _Key.Key_Delete): edits.delete,
            ("", _Key.Key_Backspace): self._take_back,
            ("", _Key.Key_Escape): self._escape,
            ("", _Key.Key_Return): self._enter,
            ("", _Key.Key_Enter): self._enter,
            ("c", _Key.Key_Z): workspace.undo,
            ("cs", _Key.Key_Z): workspace.redo,
            ("c", _Key.Key_Y): workspace.redo,
            ("c", _Key.Key_C): edits.copy,
            ("c", _Key.Key_V): edits.paste,
        }
        for key, step in _ARROWS.items():
            self.bindings["a", key] = partial(edits.nudge, TARGET, *step)
            self.bindings["sa", key] = partial(edits.nudge, SOURCE, *step)
        for widget in (self._context.canvas, table, dock):
            widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        kind = event.type()
        if kind not in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease, QEvent.Type.FocusOut):
            return False
        if kind != QEvent.Type.KeyPress:
            if kind == QEvent.Type.FocusOut or (
                event.key() == _Key.Key_H and not event.isAutoRepeat()
            ):
                self._context.sheet.hide(False)
            return False
        if watched is self._dock and event.key() not in _ANYWHERE:
            return False
        on_canvas = watched is self._context.canvas
        if on_canvas and self._tool() is None:
            return False
        # Enter in a cell's editor is passed on to the table, and is not meant for us.
        if not on_canvas and event.key() in (_Key.Key_Return, _Key.Key_Enter):
            return False
        if on_canvas and event.key() in _ARROWS and not event.modifiers() & _Modifier.AltModifier:
            self._pair_tool.shows_sight = True
        held = "".join(letter for letter, flag in _LETTERS.items() if event.modifiers() & flag)
        action = self.bindings.get((held, event.key()))
        if action is None and not held and event.text() and event.text() in "0123456789-+.":
            action = (
                partial(self._start_typing, event.text())
                if self._pair_tool.source is not None
                else None
            )
        if action:
            with self._context.notices.reporting():
                action()
        return action is not None

    def _tool(self) -> Any:
        tool = self._context.canvas.mapTool()
        return tool if tool in self._tools.values() else None

    def _use(self, name: str) -> None:
        if self._tool() is not self._tools[name]:
            self._buttons[name].trigger()
        self._context.canvas.setFocus()

    def _go_to_advised(self) -> None:
        self._use("pair")
        self._pair_tool.go_to_advised()

    def _escape(self) -> None:
        if not (self._tool() or self._pair_tool).cancel() and not self._context.sheet.shrink():
            self._context.workspace.select(())

    def _take_back(self) -> None:
        if self._tool() is self._tools["mask"]:
            self._tool().take_back()
        else:
            self._edits.delete()

    def _enter(self) -> None:
        """With the pair tool, a click in the middle of the canvas, which the arrow keys pan."""
        if self._tool() is self._pair_tool:
            self._pair_tool.click_at(np.array(self._context.sheet.view().size) / 2)
        elif self._tool() is self._tools["mask"]:
            self._tool().finish()

    def _start_typing(self, text: str) -> None:
        self._entry.field.setFocus()
        self._entry.field.insert(text)

    def close(self) -> None:
        self._context.canvas.removeEventFilter(self)
