"""Run inside QGIS by `scripts/screenshots`: takes the pictures of the manual, and quits."""

from __future__ import annotations

import os
import sys
import time
import traceback
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, QRect, Qt, QTimer
from qgis.PyQt.QtGui import QImage, QPixmap
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface, plugins

from sheetfit.core.demos.modra import CHURCH_PATCH, modra_document
from sheetfit.core.work.document import Document
from sheetfit.scripts.small_png import small_png
from sheetfit.ui.demos.window import DemoWindow
from sheetfit.ui.host.profile import profile_folder

#: The control points of the paper's least-squares fit.
EIGHT_POINTS = "1 7 2 17 3 14 4 10".split()
#: One model of each family.
MODELS = "similarity affine projective polynomial2 polynomial5 tps tin idw collocation auto".split()


def settle(context: Any) -> None:
    """Wait until nothing has been fitted or drawn for a moment."""
    busy_at = time.monotonic()
    while time.monotonic() < busy_at + 0.5:
        QTest.qWait(20)
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if context.workspace.is_fitting or len(context.tasks) or context.canvas.isDrawing():
            busy_at = time.monotonic()


def rgb_of(picture: QPixmap) -> np.ndarray:
    image = picture.toImage().convertToFormat(QImage.Format.Format_RGBA8888)
    memory = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(memory, np.uint8).reshape(image.height(), image.width(), 4)[..., :3]


def save(name: str, *pictures: QPixmap, seconds: tuple[float, ...] = ()) -> None:
    path = Path(os.environ["SHEETFIT_IMAGES"]) / f"{name}.png"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(small_png(list(map(rgb_of, pictures)), list(seconds)))
    print(path, file=sys.__stdout__, flush=True)


def open_dock() -> Any:
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1100, 730)
    iface.newProject()
    for panel in window.findChildren(QDockWidget):
        panel.hide()
    for bar in window.findChildren(QToolBar):
        if bar.parent() is window:
            bar.setVisible(bar in (iface.fileToolBar(), iface.mapNavToolToolBar()))
    plugins["sheetfit"].show()
    dock = plugins["sheetfit"].dock
    window.resizeDocks([dock], [400], Qt.Orientation.Horizontal)
    settle(dock.context)
    return dock


def shot(dock: Any, widget: Any = None) -> QPixmap:
    settle(dock.context)
    iface.messageBar().clearWidgets()
    QTest.qWait(50)
    return (widget or iface.mainWindow()).grab()


def matching(dock: Any) -> None:
    dock.files.open_demo()
    frames = [shot(dock)]
    dock.match.find.click()
    wait = time.monotonic() + 2
    while time.monotonic() < wait:
        QCoreApplication.processEvents()
        time.sleep(0.01)
    frames += [iface.mainWindow().grab(), shot(dock)]
    dock.check.swipe.setValue(50)
    frames.append(shot(dock))
    dock.check.swipe.setValue(100)
    dock.check.ink.click()
    dock.context.canvas.zoomByFactor(0.3)
    frames.append(shot(dock))
    save("matching", *frames, seconds=(2, 1, 2.5, 2, 2.5))
    dock.check.ink.click()
    dock.workspace.mark_saved()
    QgsProject.instance().clear()


def modra(dock: Any) -> None:
    sheet, workspace = modra_document(profile_folder("demo")), dock.workspace
    dock.files.open_document(Document(sheet.source))
    dock.name.name.setText("Z.S. XVII-20-de")
    dock.name.series.setCurrentIndex(dock.name.series.findData("budapest"))
    dock.name.place.click()
    settle(dock.context)
    dock.reveal(dock.name)
    save("name", shot(dock))
    dock.workspace.mark_saved()
    QgsProject.instance().clear()

    dock.files.open_document(sheet.using(EIGHT_POINTS))
    settle(dock.context)
    workspace.edit("", workspace.document.with_patch(CHURCH_PATCH))
    save("modra", shot(dock))
    workspace.reset(sheet.with_role(["6", "10", "16"], "check"))
    dock.reveal(dock.table)
    save("check", shot(dock, dock))
    dock.reveal(dock.status)
    save("accuracy", shot(dock, dock))


def demos(dock: Any) -> None:
    window = DemoWindow("tuno", dock)
    window.show()
    settle(window.context)
    window.show_step(1)
    for pane in window.panes:
        settle(pane.context)
    save("demo", window.grab())
    window.close()

    window = DemoWindow("bent", dock)
    window.show()
    settle(window.context)
    window.panes[0].hide()
    picker, canvas = window.panes[1].picker, window.canvas
    for model in MODELS:
        picker.setCurrentIndex(picker.findData(model))
        window.context.workspace.show(labels=False, overlay="grid")
        settle(window.context)
        if model == MODELS[0]:
            canvas.zoomByFactor(1.1)  # The legend stays out of the picture.
            extent = canvas.extent()
        canvas.setExtent(extent)
        canvas.refresh()
        settle(window.context)
        around_sheet = np.array([(-120, 110), (1120, -910)])
        low, high = window.context.sheet.view().to_screen(around_sheet).astype(int)
        picture = canvas.viewport().grab(QRect(QPoint(*low), QPoint(*high)))
        small = picture.scaledToWidth(320, Qt.TransformationMode.SmoothTransformation)
        save(f"model-{model}", small)
    window.close()


def fail(*error: Any) -> None:
    traceback.print_exception(*error, file=sys.__stderr__)
    os._exit(1)


def main() -> None:
    sys.excepthook = fail
    dock = open_dock()
    matching(dock)
    modra(dock)
    demos(dock)
    QTest.qWait(100)  # The demos delete their folders as they close.
    os._exit(0)  # QGIS would ask whether to save the project.


QTimer.singleShot(200, main)
