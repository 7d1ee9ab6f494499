"""What `inside_qgis.py` plays in the full application."""

import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import QDockWidget
from user import User


class Application(User):
    def __init__(self, iface, folder, report):
        QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        self.iface, self.folder, self.report = iface, folder, report
        self.window, self.canvas, self.bar = (
            iface.mainWindow(),
            iface.mapCanvas(),
            iface.messageBar(),
        )
        self.window.setGeometry(0, 0, 1400, 900)
        iface.newProject()
        self.window.findChild(QDockWidget, "Browser").hide()

    @property
    def dock(self):
        return qgis.utils.plugins["sheetfit"].dock

    def show_dock(self):
        qgis.utils.plugins["sheetfit"].show()
        self.window.resizeDocks([self.dock], [400], Qt.Orientation.Horizontal)
        self.settle()

    def screenshot(self, path):
        self.rendered()
        self.window.grab().save(str(path))


def patch_and_rectify(app, scan, model, corners):
    app.show_dock()
    app.answer_with_file(scan)
    app.dock.toolbar.named["open"].trigger()
    app.accept_offer("Load them")
    app.choose(app.dock.model.models, model)
    app.make_patch(*corners)
    app.rectify(app.folder / "out.tif")
    app.screenshot(app.folder / "screen.png")
    result = {
        "points": len(app.document.points),
        "patches": [patch.corners for patch in app.document.patches],
        "width": app.dock.width(),
        "messages": app.messages(),
    }
    qgis.utils.unloadPlugin("sheetfit")
    return {
        **result,
        "layers": [layer.name() for layer in QgsProject.instance().mapLayers().values()],
    }
