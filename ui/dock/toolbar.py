"""The dock's toolbar."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QMenu, QToolBar, QToolButton

from ...core.demos.lessons import LESSONS
from ..canvas.context import Context
from ..canvas.point_edits import PointEdits
from ..canvas.tools.tool import Tool
from ..host.qt import as_html, icon, say, tr
from ..widgets.controls import reporting
from .files.recovery import RecoveryBanner, title_of
from .files.sheet_files import Files


class Toolbar(QToolBar):
    def __init__(
        self,
        context: Context,
        files: Files,
        edits: PointEdits,
        tools: dict[str, Tool],
        recovery: RecoveryBanner,
        open_lesson: Callable[[str], None],
    ) -> None:
        super().__init__()
        self._context, self._files = context, files
        self.setIconSize(QSize(20, 20))
        self.setStyleSheet("QToolBar { spacing: 0; padding: 0 }")
        self.named: dict[str, Any] = {}

        self._open_lesson = open_lesson
        self._add_file_menus(files, recovery)
        self._action("undo", "mActionUndo.svg", tr("Undo"), context.workspace.undo)
        self._action("redo", "mActionRedo.svg", tr("Redo"), context.workspace.redo)
        self.addSeparator()
        self._add_tools(tools, edits)

        for signal in (
            context.sheet.changed,
            context.workspace.selectionChanged,
            context.workspace.historyChanged,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def _add_file_menus(self, files: Files, recovery: RecoveryBanner) -> None:
        opening = self._menu(
            "open", "mActionFileOpen.svg", tr("Open a sheet…"), files.ask_for_sheet
        )
        self._entry(opening, tr("Open a sheet…"), files.ask_for_sheet)
        self.layers = opening.addMenu(tr("Use a loaded layer"))
        self.layers.aboutToShow.connect(self._list_layers)
        self._entry(opening, tr("Load points…"), files.points.ask_to_load)
        self._recovery = recovery
        self.unsaved = opening.addMenu(tr("Unsaved work"))
        self.unsaved.aboutToShow.connect(self._list_unsaved)
        saving = self._menu("save", "mActionFileSave.svg", tr("Save the work"), files.save)
        self._entry(saving, tr("Save the work as…"), files.save_as)
        self._entry(saving, tr("Save points…"), files.points.ask_to_save)
        self._entry(saving, tr("Copy as a PROJ string"), files.points.copy_proj_string)
        self._entry(saving, tr("Write a report…"), files.ask_for_report)
        self.menus = {"open": opening, "save": saving}
        self.demos = QMenu(tr("Demos"), self)
        self._entry(self.demos, tr("Try it: a sheet that finds its own place"), files.open_demo)
        for name, (title, _) in LESSONS.items():
            self._entry(self.demos, say(title), partial(self._open_lesson, name))
        opening.addSeparator()
        opening.addMenu(self.demos)

    def _add_tools(self, tools: dict[str, Tool], edits: PointEdits) -> None:
        for name, picture, label in (
            ("pair", "mActionCapturePoint.svg", tr("Add and move points (N)")),
            ("patch", "patch.svg", tr("Make a patch of four points (P)")),
            ("mask", "mActionSelectPolygon.svg", tr("Draw a mask around the part to keep")),
        ):
            action = self._action(name, picture, label, partial(self._toggle, tools[name]))
            action.setCheckable(True)
            tools[name].setAction(action)
        self._action(
            "delete",
            "mActionDeleteSelected.svg",
            tr("Delete the selected points (Del)"),
            edits.delete,
        )
        self.addSeparator()
        self._action(
            "worst",
            "mActionPanToSelected.svg",
            tr("Go to the worst point, then the next (W)"),
            edits.go_to_worst,
        )
        self._action(
            "zoom",
            "mActionZoomToLayer.svg",
            tr("Show the whole sheet"),
            self._show_whole_sheet,
        )

        magnifier = self._action(
            "magnifier", "mActionZoomActual.svg", tr("Magnifier (M)"), self._toggle_magnifier
        )
        magnifier.setCheckable(True)

    def _action(self, name: str, picture: str, label: str, run: Callable[[], object]) -> Any:
        self.named[name] = action = self.addAction(icon(picture), label)
        action.triggered.connect(reporting(self._context, run))
        return action

    def _menu(self, name: str, picture: str, label: str, run: Callable[[], object]) -> QMenu:
        button = self.widgetForAction(self._action(name, picture, label, run))
        menu = QMenu(button)
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        return menu

    def _entry(self, menu: QMenu, label: str, run: Callable[[], object]) -> None:
        menu.addAction(label).triggered.connect(reporting(self._context, run))

    def _show_whole_sheet(self) -> None:
        self._context.sheet.bring_into_view()
        self._context.sheet.enlarge()

    def _list_layers(self) -> None:
        self.layers.clear()
        for layer in QgsProject.instance().layerTreeRoot().layerOrder():
            if layer.providerType() in ("gdal", "ogr"):
                self._entry(
                    self.layers,
                    layer.name().replace("&", "&&"),
                    partial(self._files.open_layer, layer),
                )
        if self.layers.isEmpty():
            self.layers.addAction(tr("No layer is loaded from a file")).setEnabled(False)

    def _list_unsaved(self) -> None:
        self.unsaved.clear()
        for leftover in self._recovery.autosave.leftovers():
            self._entry(
                self.unsaved,
                title_of(leftover).replace("&", "&&"),
                partial(self._recovery.restore, leftover),
            )
        if self.unsaved.isEmpty():
            self.unsaved.addAction(tr("None")).setEnabled(False)

    def _toggle_magnifier(self) -> None:
        self._context.workspace.show(magnifier=self.named["magnifier"].isChecked())

    def _toggle(self, tool: Tool) -> None:
        canvas = self._context.canvas
        if canvas.mapTool() is tool:
            tool.cancel()
            canvas.unsetMapTool(tool)
        else:
            canvas.setMapTool(tool)
            canvas.setFocus()

    def _refresh(self) -> None:
        workspace, history = self._context.workspace, self._context.workspace.history
        has_sheet = self._context.sheet.content is not None
        count = len(workspace.document.points)
        for name, enabled in {
            "save": bool(workspace.document.source or count),
            "undo": history.canUndo(),
            "redo": history.canRedo(),
            "pair": has_sheet or count > 0,
            "patch": count >= 4,
            "mask": self._context.sheet.content is not None,
            "delete": bool(workspace.selection),
            "worst": workspace.solution is not None,
            "zoom": has_sheet or count > 0,
        }.items():
            self.named[name].setEnabled(enabled)
        self.named["undo"].setToolTip(
            as_html(tr("Undo: {step}").format(step=history.undoText() or "–"))
        )
        self.named["redo"].setToolTip(
            as_html(tr("Redo: {step}").format(step=history.redoText() or "–"))
        )
