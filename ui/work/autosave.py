"""Writes every edit to the user's profile, and finds a sheet's last work again.

Each sheet of each running QGIS has a file of its own. A lock file tells whose owner is alive.
"""

from __future__ import annotations

import hashlib
import os
import uuid
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import cache, partial
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile, QObject, pyqtSignal

from ...core.errors import SheetFitError
from ...core.work.document import Document, Source
from ...core.work.document_file import SUFFIX, load_document, save_document
from ..host.worker import let_the_window_paint
from .workspace import MANY_POINTS, Workspace

#: A few projects' worth of sheets, at some kilobytes each.
_MOST_KEPT = 500
#: Of a sheet's name in that of its file, which Windows limits.
_LONGEST_NAME = 60
_DISMISSED, _SAVED = ".dismissed", ".saved"


@dataclass(frozen=True)
class Leftover:
    path: Path
    #: The name of the sheet, if there was one.
    name: str
    time: datetime
    dismissed: bool
    #: The same for all that one run of QGIS left.
    owner: str


def identity_of(source: Source | None) -> tuple[str, int, str] | None:
    """The same for one sheet, however it is read."""
    return (os.path.realpath(source.path), source.page, source.layer) if source else None


class Autosave(QObject):
    #: The list of leftovers may have changed.
    changed = pyqtSignal()
    failed = pyqtSignal(object)

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder, self._owner = folder, uuid.uuid4().hex
        self._writer = ThreadPoolExecutor(1, thread_name_prefix="sheetfit-autosave")
        self._pending: tuple[Path, Future] | None = None
        self._files: dict[Workspace, Path] = {}
        self._seen: dict[Workspace, Document] = {}
        self._has_failed = False
        self._lock = QLockFile(str(folder / f"{self._owner}.lock"))
        self._lock.setStaleLockTime(0)
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            for old in self._closed_work()[_MOST_KEPT:]:
                old.path.unlink()
        self._lock.tryLock(0)

    def watch(self, workspace: Workspace) -> None:
        self._seen[workspace] = workspace.committed
        workspace.documentChanged.connect(partial(self._write, workspace))
        workspace.saved.connect(partial(self._keep_as_saved, workspace))

    def let_go(self, workspace: Workspace) -> None:
        """Its sheet is being closed."""
        self._seen.pop(workspace, None)
        if self._files.pop(workspace, None):
            self.flush()
            self.changed.emit()

    def _write(self, workspace: Workspace) -> None:
        before, document = self._seen.get(workspace), workspace.committed
        if before is None or document is before:
            return
        self._seen[workspace] = document
        has_work = bool(document.points or document.other_maps or document.mask)
        if document.source != before.source and not has_work:
            self._files.pop(workspace, None)
        if workspace.is_saved:
            self._note_path(workspace)
        elif has_work:
            name = Path(document.source_path).name[:_LONGEST_NAME].replace("~", "-")
            fresh = self._folder / f"{self._owner}~{uuid.uuid4().hex[:8]}~{name}{SUFFIX}"
            path = self._files.setdefault(workspace, fresh)
            if self._pending and self._pending[0] == path:
                self._pending[1].cancel()
            self._pending = path, self._writer.submit(self._save, document, path)

    def start_afresh(self, workspace: Workspace) -> None:
        """What follows must not overwrite what was done on this sheet before."""
        self._files.pop(workspace, None)

    def _save(self, document: Document, path: Path) -> None:
        if len(document.points) > MANY_POINTS:
            let_the_window_paint()
        try:
            save_document(document, path)
            self._has_failed = False
        except SheetFitError as error:
            if not self._has_failed:
                self.failed.emit(error)
            self._has_failed = True

    def flush(self) -> None:
        self._writer.submit(bool).result()

    def _keep_as_saved(self, workspace: Workspace) -> None:
        """It may be saved in a project only, and the scan be opened in another."""
        path = self._files.pop(workspace, None)
        self._note_path(workspace)
        if path:
            self.flush()
            with suppress(OSError):
                path.rename(f"{path}{_SAVED}")

    def _pointer_for(self, source: Source) -> Path:
        digest = hashlib.sha256(os.fsencode(repr(identity_of(source)))).hexdigest()
        return self._folder / f"{digest[:24]}.last"

    def _note_path(self, workspace: Workspace) -> None:
        if workspace.path and workspace.committed.source:
            with suppress(OSError):
                pointer = self._pointer_for(workspace.committed.source)
                pointer.write_bytes(os.fsencode(workspace.path))

    def last_work_on(self, source: Source) -> tuple[Document, str] | None:
        """The newest document of this very sheet, and the file that it is saved in, if any."""
        name = Path(source.path).name[:_LONGEST_NAME].replace("~", "-")
        candidates = [(each.time, each.path) for each in self._closed_work() if each.name == name]
        saved, found = None, list[tuple[Document, Path]]()
        with suppress(OSError):
            saved = Path(os.fsdecode(self._pointer_for(source).read_bytes()))
            candidates.append((datetime.fromtimestamp(saved.stat().st_mtime), saved))
        for _, path in sorted(candidates, reverse=True):
            with suppress(SheetFitError):
                document = load_document(path)
                if identity_of(document.source) == identity_of(source):
                    found.append((document, path))
        if not found:
            return None
        newest = found[0][0]
        self.dismiss([each for each in self.leftovers() if each.path == found[0][1]])
        return newest, str(saved) if (newest, saved) in found else ""

    def leftovers(self) -> list[Leftover]:
        """Unsaved work that no running QGIS has open, the newest first."""
        return [each for each in self._closed_work() if each.path.suffix != _SAVED]

    def _closed_work(self) -> list[Leftover]:
        self.flush()
        found, is_running = [], cache(self._is_running)
        with suppress(OSError):
            for path in self._folder.glob("*~*~*"):
                owner, _, name = path.name.split("~", 2)
                if path.is_file() and path not in self._files.values() and not is_running(owner):
                    time = datetime.fromtimestamp(path.stat().st_mtime)
                    name = name.rsplit(SUFFIX, 1)[0]
                    found.append(Leftover(path, name, time, path.suffix == _DISMISSED, owner))
        return sorted(found, key=lambda leftover: leftover.time, reverse=True)

    def _is_running(self, owner: str) -> bool:
        if owner == self._owner:
            return False
        lock = QLockFile(str(self._folder / f"{owner}.lock"))
        lock.setStaleLockTime(0)
        free = lock.tryLock(0)
        lock.unlock()
        return not free

    def dismiss(self, leftovers: list[Leftover]) -> None:
        """Stop offering these. They stay in the list until newer ones push them out."""
        for leftover in leftovers:
            if not leftover.dismissed:
                with suppress(OSError):
                    leftover.path.rename(f"{leftover.path}{_DISMISSED}")
        self.changed.emit()

    def close(self) -> None:
        self._writer.shutdown(wait=True)
        self._lock.unlock()
