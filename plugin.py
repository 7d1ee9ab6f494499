"""Wires the plugin into QGIS."""

from __future__ import annotations

import html
import sys
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, Qt

from .dependencies import advice_for, missing_dependency
from .ui.host.translation import install_translator

MENU = "&SheetFit"


def create_plugin(iface: Any) -> SheetFitPlugin | Unavailable:
    missing = missing_dependency()
    plugin: SheetFitPlugin | Unavailable
    plugin = Unavailable(iface, missing) if missing else SheetFitPlugin(iface)
    plugin.translator = install_translator()
    return plugin


class Unavailable:
    """Stands in when numpy or scipy is missing or too old, and says how to install it."""

    translator: Any = None

    def __init__(self, iface: Any, missing: dict[str, str]) -> None:
        self._iface, self._missing = iface, missing

    def initGui(self) -> None:
        text = QCoreApplication.translate("SheetFit", advice_for(self._missing)).format(
            **self._missing
        )
        self._iface.messageBar().pushCritical("SheetFit", html.escape(text))

    def initProcessing(self) -> None:
        if self._iface is None:
            print(advice_for(self._missing).format(**self._missing), file=sys.stderr)

    def unload(self) -> None:
        """There is nothing to take away."""


class SheetFitPlugin:
    """Imports are made in the methods, once `create_plugin` has found numpy and scipy."""

    translator: Any = None

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.dock: Any = None
        self.provider: Any = None

    def initProcessing(self) -> None:
        from .ui.processing.provider import Provider

        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .ui.canvas.context import Context
        from .ui.canvas.items.sheet_layer import SheetLayerType
        from .ui.dock.dock import SheetFitDock
        from .ui.dock.files.project_store import ProjectStore
        from .ui.host.layers import LoadedFiles
        from .ui.host.profile import profile_folder
        from .ui.host.qt import QAction, icon, tr
        from .ui.work.autosave import Autosave

        self.initProcessing()
        iface = self.iface
        context = Context(iface.mapCanvas(), iface.messageBar())
        self.loaded_files = LoadedFiles(context.canvas, context.gui)
        self.autosave = Autosave(profile_folder("autosave"))
        self.autosave.watch(context.sheets.chosen.workspace)
        context.sheets.added.connect(lambda sheet: self.autosave.watch(sheet.workspace))
        context.sheets.closing.connect(lambda sheet: self.autosave.let_go(sheet.workspace))
        self.autosave.failed.connect(context.notices.show_error)
        self.store = ProjectStore(context)
        self.dock = SheetFitDock(context, self.autosave, iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        context.sheets.show_dock(False)
        context.sheets.layerChosen.connect(iface.setActiveLayer)
        self.dock.opened.connect(self._widen)
        QgsApplication.pluginLayerRegistry().addPluginLayerType(SheetLayerType(self.show))
        self.action = QAction(icon("icon.svg"), tr("Georeference with SheetFit"), self.dock)
        self.action.setObjectName("SheetFitAction")
        self.action.setCheckable(True)
        self.dock.setToggleVisibilityAction(self.action)
        iface.addToolBarIcon(self.action)
        iface.addPluginToRasterMenu(MENU, self.action)
        self.demos = self.dock.toolbar.demos.menuAction()
        iface.addPluginToRasterMenu(MENU, self.demos)
        self.store.read()
        self.autosave.changed.emit()

    def _widen(self) -> None:
        """The first time, make room for the table. After that the width is the user's."""
        self.dock.opened.disconnect(self._widen)
        if self.dock.width() <= 400:
            self.iface.mainWindow().resizeDocks([self.dock], [400], Qt.Orientation.Horizontal)

    def show(self) -> None:
        self.dock.setUserVisible(True)

    def unload(self) -> None:
        from .core.files.private_copy import forget_private_copy
        from .core.sources.orientation import forget_copies
        from .ui.canvas.items.sheet_layer import LAYER_TYPE

        self.translator = None
        provider, self.provider = self.provider, None
        if provider is not None:
            QgsApplication.processingRegistry().removeProvider(provider)
        dock, self.dock = self.dock, None
        if dock is None:
            return
        for action in (self.demos, self.action):
            self.iface.removePluginRasterMenu(MENU, action)
        self.iface.removeToolBarIcon(self.action)
        self.loaded_files.close()
        dock.shut_down()
        self.store.close()
        self.autosave.close()
        dock.context.close()
        forget_copies()
        forget_private_copy()
        QgsApplication.pluginLayerRegistry().removePluginLayerType(LAYER_TYPE)
        self.iface.removeDockWidget(dock)
        dock.setParent(None)
        dock.deleteLater()
