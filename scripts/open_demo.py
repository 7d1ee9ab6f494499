"""Run inside QGIS by `scripts/demo`: opens the demo sheet, and lets it find its place."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface, plugins


def open_demo() -> None:
    window = iface.mainWindow()
    window.setGeometry(window.screen().availableGeometry())
    iface.newProject()
    plugin = plugins["sheetfit"]
    plugin.show()

    def place() -> None:
        plugin.dock.files.open_demo()
        QTimer.singleShot(800, plugin.dock.match.start)

    QTimer.singleShot(300, place)


QTimer.singleShot(0, open_demo)
