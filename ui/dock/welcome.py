"""What the dock shows while nothing is open."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QListWidget, QListWidgetItem, QMenu, QPushButton

from ...core.errors import InputError
from ..canvas.context import Context
from ..host.qt import as_html, icon, plain_label, tr
from ..widgets.panels import Panel
from .files.recent import recent_files
from .files.sheet_files import Files


class Welcome(Panel):
    def __init__(
        self,
        context: Context,
        files: Files,
        demos: QMenu,
        place_folder: Callable[[], object],
        join_folder: Callable[[], object],
    ) -> None:
        super().__init__("", context)
        self._files = files
        invitation = plain_label(tr("Drop a scanned map here, or:"))
        invitation.setAlignment(Qt.AlignmentFlag.AlignCenter)
        invitation.setStyleSheet(
            "QLabel { border: 2px dashed palette(mid); border-radius: 6px; padding: 22px }"
        )
        self.open = self.button(tr("Open a sheet…"), files.ask_for_sheet)
        self.open.setIcon(icon("mActionFileOpen.svg"))
        self.selected = self.button(tr("Use the selected layer"), self._use_selected)
        self.folder = self.button(tr("Place a folder of sheets…"), place_folder)
        self.drawings = self.button(tr("Join a folder of drawings…"), join_folder)
        self.demo = self.button(tr("Try it: a sheet that finds its own place"), files.open_demo)
        lessons = QPushButton(tr("Demos"))
        lessons.setMenu(demos)
        self._recent_title, self.recent = QLabel(tr("Recent sheets")), QListWidget()
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.setMaximumHeight(7 * self.fontMetrics().lineSpacing() + 10)
        self.recent.itemClicked.connect(self._open_recent)
        self.recent.itemActivated.connect(self._open_recent)
        for widget in (
            invitation,
            self.open,
            self.selected,
            self.folder,
            self.drawings,
            self.demo,
            lessons,
            self._recent_title,
            self.recent,
        ):
            self.form.addRow(widget)

    def refresh(self) -> None:
        self.recent.clear()
        for path in recent_files():
            item = QListWidgetItem(Path(path).name, self.recent)
            item.setData(Qt.ItemDataRole.UserRole, path)
            item.setToolTip(as_html(path))
        for widget in (self._recent_title, self.recent):
            widget.setVisible(self.recent.count() > 0)

    def _open_recent(self, item: QListWidgetItem) -> None:
        if self.isVisible():  # A double click comes after the click that has opened it.
            with self.context.notices.reporting():
                self._files.open(item.data(Qt.ItemDataRole.UserRole))

    def _use_selected(self) -> None:
        layer = self.context.canvas.currentLayer()
        if layer is None:
            raise InputError("Select the scan in the Layers panel first.")
        self._files.open_layer(layer)
