"""Keeps all the open sheets in the QGIS project."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer

from ....core.errors import FormatError, SheetFitError
from ....core.files.paths import resolved_path, stored_path
from ....core.models.solving.matrix import MatrixTransform
from ....core.work.document import Document
from ....core.work.document_file import document_from_text, document_to_text
from ...canvas.context import Context
from ...canvas.items.live_sheet import LiveSheet
from ...canvas.items.sheet_layer import SheetLayer
from ...host.links import Links

_SCOPE, _SHEETS = "SheetFit", "sheets"
#: A project of one sheet, as format versions 1 and 2 were stored.
_SINGLE = ("document", "path")


class ProjectStore:
    """The work is a project entry, which QGIS keeps even while the plugin is not installed.

    It is a JSON list. Each sheet has its `document` as text, and may have the `path` of its file,
    the id of its `layer`, the matrix by which it was `placed` by hand, and be the `chosen` one.
    """

    def __init__(self, context: Context) -> None:
        self._sheets, self._notices = context.sheets, context.notices
        self._project = project = QgsProject.instance()
        self._stored = self._documents()
        #: What could not be read stays in the project as it is.
        self._unread: list[Any] = []
        self._errors: list[SheetFitError] = []
        self._has_single = self._is_list_unread = False
        self._links = Links()
        self._links.connect(project.writeProject, self._write)
        self._links.connect(project.projectSaved, self._mark_saved)
        self._links.connect(project.readProject, self.read)
        self._links.connect(project.cleared, self._clear)
        self._links.connect(self._sheets.changed, self._mark_dirty)

    def _folder(self) -> Path | None:
        folder = self._project.absolutePath()
        return Path(folder) if folder else None

    def _documents(self) -> list[Document]:
        return [sheet.workspace.committed for sheet in self._sheets.all if not sheet.is_blank]

    def _has_changed(self) -> bool:
        return list(map(id, self._documents())) != list(map(id, self._stored))

    def _mark_dirty(self) -> None:
        if self._has_changed():
            self._project.setDirty(True)

    def _mark_saved(self) -> None:
        for sheet in self._sheets.all:
            sheet.workspace.mark_saved()

    def _entry_of(self, sheet: LiveSheet) -> dict[str, Any]:
        workspace, placed = sheet.workspace, sheet.workspace.placed
        is_by_hand = sheet.is_roughly_placed and workspace.solution is None
        return {
            "document": document_to_text(workspace.committed, self._folder()),
            "path": stored_path(workspace.path, self._folder()),
            "layer": sheet.layer.id() if sheet.layer else "",
            "placed": is_by_hand and isinstance(placed, MatrixTransform) and placed.matrix.tolist(),
            "chosen": sheet.is_chosen,
        }

    def _write(self, *_: object) -> None:
        entries = [self._entry_of(sheet) for sheet in self._sheets.all if not sheet.is_blank]
        if entries or self._unread:
            self._project.writeEntry(_SCOPE, _SHEETS, json.dumps(entries + self._unread))
        elif not self._is_list_unread:
            self._project.removeEntry(_SCOPE, _SHEETS)
        for key in _SINGLE if self._has_single else ():
            self._project.removeEntry(_SCOPE, key)
        self._stored = self._documents()

    def read(self, *_: object) -> None:
        was_dirty, self._unread, self._errors = self._project.isDirty(), [], []
        chosen = None
        for entry in self._entries():
            sheet = self._opened(entry)
            if sheet is None:
                self._unread.append(entry)
            elif chosen is None or entry.get("chosen"):
                chosen = sheet
        single = {key: self._project.readEntry(_SCOPE, key)[0] for key in _SINGLE}
        self._has_single = False
        if single["document"]:
            layers = self._project.mapLayers().values()
            free = (e for e in layers if isinstance(e, SheetLayer) and not self._sheets.of_layer(e))
            sheet = self._opened({**single, "layer": next((each.id() for each in free), "")})
            chosen, self._has_single = sheet or chosen, sheet is not None
        self._sheets.choose(chosen or self._sheets.chosen)
        self._sheets.follow_layers()
        # Once it has read a project, QGIS selects the top layer.
        QTimer.singleShot(0, partial(self._select_again, chosen))
        self._stored = self._documents()
        self._project.setDirty(was_dirty)
        for error in self._errors:
            self._notices.show_error(error)

    def _select_again(self, sheet: LiveSheet | None) -> None:
        if sheet and sheet in self._sheets.all and sheet.layer:
            self._sheets.layerChosen.emit(sheet.layer)

    def _entries(self) -> list[Any]:
        try:
            entries = json.loads(self._project.readEntry(_SCOPE, _SHEETS)[0] or "[]")
        except ValueError:
            entries = None
        self._is_list_unread = not isinstance(entries, list)
        if self._is_list_unread:
            self._errors.append(_damaged())
        return [] if self._is_list_unread else entries

    def _opened(self, entry: Any) -> LiveSheet | None:
        folder, name = self._folder(), self._project.fileName() or _SCOPE
        try:
            document = document_from_text(entry["document"], folder, name)
            path = resolved_path(entry.get("path", ""), folder)
            layer = self._project.mapLayer(entry.get("layer", ""))
            matrix = np.array(entry["placed"], float).reshape(3, 3) if entry.get("placed") else None
        except SheetFitError as error:
            self._errors.append(error)
            return None
        except (LookupError, TypeError, ValueError, AttributeError):
            self._errors.append(_damaged())
            return None
        sheet = self._sheets.add(document, path, layer if isinstance(layer, SheetLayer) else None)
        if matrix is not None:
            sheet.wake()
            sheet.place(MatrixTransform(matrix))
        return sheet

    def _clear(self) -> None:
        self._sheets.clear()
        self._notices.clear()
        self._stored, self._unread = [], []
        self._has_single = self._is_list_unread = False
        self._project.setDirty(False)

    def close(self) -> None:
        """The entry is brought up to date, so that the work is back when the plugin is."""
        self._links.close()
        if self._has_changed():
            self._write()


def _damaged() -> FormatError:
    return FormatError("The project's entry for a sheet is damaged, so the sheet was not opened.")
