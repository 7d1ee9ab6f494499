"""Prepares large scans for display in the background."""

from __future__ import annotations

import ctypes
import sys
from contextlib import suppress
from pathlib import Path
from typing import Callable

from qgis.core import QgsTask
from qgis.PyQt import sip

from ....core.errors import Cancelled, SheetFitError
from ....core.sources.pyramid import Pyramid
from ...host.qt import tr
from ...host.tasks import Tasks

#: A scan with fewer pixels than this decodes faster than a task would start.
_DECODED_AT_ONCE = 3e6


def _give_memory_back() -> None:
    """The GNU C library keeps what each thread has freed, some 40 MB for every scan decoded."""
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):
            ctypes.CDLL(None).malloc_trim(0)


class Decoder:
    """One scan at a time: more would add up in memory, and take the threads that draw the map."""

    def __init__(self, tasks: Tasks) -> None:
        self._tasks = tasks
        self._waiting: dict[Pyramid, Callable[[SheetFitError | None], object]] = {}
        self._task: QgsTask | None = None
        self.current: Pyramid | None = None

    def __contains__(self, content: object) -> bool:
        return content in self._waiting

    def add(self, pyramid: Pyramid, finished: Callable[[SheetFitError | None], object]) -> None:
        """`finished` is not called for a scan that is ready when this returns."""
        if pyramid.is_ready or pyramid.scan.width * pyramid.scan.height < _DECODED_AT_ONCE:
            pyramid.build()
        else:
            self._waiting[pyramid] = finished
            self._go_on()

    def hurry(self, content: object) -> None:
        if isinstance(content, Pyramid) and content in self:
            self._waiting = {content: self._waiting[content], **self._waiting}

    def drop(self, content: object) -> None:
        if isinstance(content, Pyramid):
            self._waiting.pop(content, None)
        if content is self.current and self._task and not sip.isdeleted(self._task):
            self._task.cancel()

    def _go_on(self) -> None:
        if self.current or not self._waiting:
            return
        self.current = pyramid = next(iter(self._waiting))

        def finish(error: SheetFitError | None) -> None:
            finished = self._waiting.pop(pyramid, bool)
            self.current = self._task = None
            _give_memory_back()
            self._go_on()
            finished(None if isinstance(error, Cancelled) else error)

        title = tr("Preparing {name} for display").format(name=Path(pyramid.scan.path).name)
        self._task = self._tasks.start(title, pyramid.build, finish, finish)
