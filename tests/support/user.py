"""Acts on the plugin as a user does: with real mouse and key events."""

import os
import time

import numpy as np
from qgis.core import QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QImage, QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit, QPushButton

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
PLAIN = Qt.KeyboardModifier.NoModifier


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while True:
        QCoreApplication.processEvents()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if condition():
            return
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.002)


def pixels_of(image):
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    memory = image.constBits()
    memory.setsize(image.sizeInBytes())
    return np.frombuffer(memory, np.uint8).reshape(image.height(), image.width(), 4).copy()


class User:
    """Needs `dock`, `canvas`, `bar` and `window`."""

    @property
    def workspace(self):
        return self.dock.workspace

    @property
    def document(self):
        return self.dock.workspace.document

    @property
    def sheet(self):
        return self.dock.context.sheet

    def settle(self):
        context = self.dock.context
        wait_until(
            lambda: not (
                len(context.tasks) or any(s.workspace.is_fitting for s in context.sheets.all)
            )
        )

    def rendered(self):
        """The canvas as it is shown, once all drawing is done."""
        self.settle()
        done = []
        self.canvas.stopRendering()
        self.canvas.mapCanvasRefreshed.connect(lambda: done.append(True))
        self.canvas.refresh()
        wait_until(lambda: done and not self.canvas.isDrawing())
        return pixels_of(self.canvas.viewport().grab().toImage())

    def look_at(self, xmin, ymin, xmax, ymax):
        self.canvas.setExtent(QgsRectangle(xmin, ymin, xmax, ymax))

    def pixel_of_map(self, xy):
        point = self.canvas.getCoordinateTransform().transform(QgsPointXY(*xy))
        return np.array([point.x(), point.y()])

    def pixel_of_target(self, xy):
        return self.sheet.view().to_screen(np.array(xy, dtype=float))[0]

    def pixel_of_source(self, xy):
        return self.pixel_of_target(self.sheet.transform.forward(xy))

    def pixel_of_point(self, name):
        return self.pixel_of_target(self.document.point(name).target)

    def move(self, pixel, buttons=Qt.MouseButton.NoButton, canvas=None):
        position = QPointF(*map(round, pixel))
        event = QMouseEvent(
            QEvent.Type.MouseMove, position, Qt.MouseButton.NoButton, buttons, PLAIN
        )
        QApplication.sendEvent((canvas or self.canvas).viewport(), event)

    def click(self, pixel, button=LEFT, modifiers=PLAIN, canvas=None):
        self.move(pixel, canvas=canvas)
        QTest.mouseClick(
            (canvas or self.canvas).viewport(), button, modifiers, QPoint(*map(round, pixel))
        )
        self.settle()

    def drag(self, start, end, modifiers=PLAIN, release=True):
        QTest.mousePress(self.canvas.viewport(), LEFT, modifiers, QPoint(*map(round, start)))
        for share in (0.5, 1):
            self.move(np.add(start, share * np.subtract(end, start)), LEFT)
            self.settle()
        if release:
            self.release(end)

    def release(self, pixel):
        QTest.mouseRelease(self.canvas.viewport(), LEFT, PLAIN, QPoint(*map(round, pixel)))
        self.settle()

    def key(self, key, modifiers=PLAIN, widget=None):
        QTest.keyClick(widget or self.canvas, key, modifiers)
        self.settle()

    def type(self, field, text):
        field.selectAll()
        if text.isascii():
            QTest.keyClicks(field, text)
        else:  # QTest has keys for ASCII only.
            field.insert(text)
        self.key(Qt.Key.Key_Return, widget=field)

    def press(self, button):
        assert button.isEnabled()
        QTest.mouseClick(button, LEFT)
        self.settle()

    def tool_button(self, name):
        return self.dock.toolbar.widgetForAction(self.dock.toolbar.named[name])

    def use_tool(self, name):
        if self.canvas.mapTool() is not self.dock.tools[name]:
            self.press(self.tool_button(name))

    def choose(self, combo, value):
        assert combo.findData(value) >= 0
        combo.setCurrentIndex(combo.findData(value))
        self.settle()

    def make_patch(self, *names):
        self.use_tool("patch")
        for name in names:
            self.click(self.pixel_of_point(name))

    def in_dialog(self, act, unless=()):
        """Call `act` with the next modal dialog."""

        def attempt():
            dialog = QApplication.activeModalWidget()
            if dialog is None or isinstance(dialog, unless):
                QTimer.singleShot(10, attempt)
                return
            try:
                act(dialog)
            except BaseException:
                dialog.reject()
                raise

        QTimer.singleShot(0, attempt)

    def answer_with_file(self, path, name_filter=""):
        def act(dialog):
            assert isinstance(dialog, QFileDialog)
            for known in dialog.nameFilters():
                if name_filter and name_filter in known:
                    dialog.selectNameFilter(known)
                    dialog.filterSelected.emit(known)
            if dialog.fileMode() == QFileDialog.FileMode.ExistingFiles:
                dialog.setDirectory(os.path.dirname(path))  # Qt would add its namesake in view.
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
            dialog.accept()

        self.in_dialog(act)

    def rectify(self, path):
        self.answer_with_file(path)
        self.press(self.dock.rectify.button)

    def messages(self):
        """Those in QGIS's bar, and the offers that the dock shows."""
        told = [item.toolTip() or item.text() for item in self.bar.items()]
        return " ".join(told + [proposal.text for proposal in self.dock.offers.rows])

    def accept_offer(self, label):
        wait_until(self.dock.offers.isEnabled)
        holders = [*self.bar.items(), *self.dock.offers.rows.values()]
        buttons = [button for holder in holders for button in holder.findChildren(QPushButton)]
        (button,) = (button for button in buttons if button.text() == label)
        self.press(button)
