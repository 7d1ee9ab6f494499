"""Long work in QGIS's task manager, with progress and a cancel button."""

from __future__ import annotations

import threading
from typing import Any, Callable

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from ...core.errors import Cancelled, SheetFitError
from ...core.progress import Progress


class _Task(QgsTask):
    def __init__(
        self, title: str, work: Callable[[Progress], Any], finish: Callable[[_Task], None]
    ) -> None:
        # We say ourselves how it went. Before 3.26, QGIS cannot be kept from saying so too.
        silent = getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel)
        super().__init__(title, QgsTask.Flag.CanCancel | silent)
        self._work, self._finish = work, finish
        self.result: Any = None
        self.error: Exception | None = Cancelled()
        self.running = threading.Lock()

    def run(self) -> bool:
        with self.running:
            try:
                self._report(0)
                self.result, self.error = self._work(self._report), None
            except Exception as error:  # It must not cross into C++; `Tasks` passes it on.
                self.error = error
        # A refusal is an answer, which QGIS is not to announce as a failure.
        return self.error is None or isinstance(self.error, SheetFitError)

    def _report(self, share: float) -> None:
        if self.isCanceled():
            raise Cancelled
        self.setProgress(100 * share)

    def finished(self, _success: bool) -> None:
        # QGIS announces the end of a long task, and would cover what we have to say of it.
        QTimer.singleShot(0, lambda: self._finish(self))


#: Python must hold each task until the manager is done with it, even after we are unloaded.
_alive: set[_Task] = set()


class Tasks:
    def __init__(self) -> None:
        self._own: set[_Task] = set()

    def start(
        self,
        title: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], object],
        failed: Callable[[SheetFitError], object],
    ) -> QgsTask:
        """Run `work` on another thread, then call `done` or `failed` on this one."""

        def finish(task: _Task) -> None:
            _alive.discard(task)
            if task not in self._own:
                return
            self._own.remove(task)
            if task.error is None:
                done(task.result)
            elif isinstance(task.error, SheetFitError):
                failed(task.error)
            else:
                failed(
                    SheetFitError(
                        "An unexpected error stopped the work: {reason}", reason=repr(task.error)
                    )
                )
                raise task.error

        task = _Task(title, work, finish)
        _alive.add(task)
        self._own.add(task)
        QgsApplication.taskManager().addTask(task)
        return task

    def __len__(self) -> int:
        return len(self._own)

    def close(self) -> None:
        """Cancel everything, and wait until each task has cleared its files away."""
        tasks, self._own = [task for task in self._own if not sip.isdeleted(task)], set()
        for task in tasks:
            task.cancel()
        for task in tasks:
            if task.running.acquire(timeout=10):
                task.running.release()
