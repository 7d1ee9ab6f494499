"""A window with a real canvas, layer tree and message bar, into which the plugin is loaded."""

import shutil

from pytest_qgis.qgis_interface import QgisInterface
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import (
    QgsLayerTreeMapCanvasBridge,
    QgsMapCanvas,
    QgsMapCanvasSnappingUtils,
    QgsMessageBar,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import QMainWindow
from support.user import User, wait_until

import sheetfit
from sheetfit.ui.host.profile import profile_folder

QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)


class Interface(QgisInterface):
    """pytest-qgis's interface, with working docks and menus."""

    def __init__(self, canvas, bar, window):
        super().__init__(canvas, bar, window)
        self.toolbar, self.menu = window.addToolBar("plugins"), window.menuBar().addMenu("raster")

    def addLayers(self, _layers):
        """The layer tree's bridge does this, as in QGIS."""

    def removeAllLayers(self):
        """The layer tree's bridge does this, as in QGIS."""

    def setActiveLayer(self, layer):
        """The Layers panel tells the canvas, as in QGIS."""
        self.mapCanvas().setCurrentLayer(layer)

    def addDockWidget(self, area, dock):
        self.mainWindow().addDockWidget(area, dock)

    def removeDockWidget(self, dock):
        self.mainWindow().removeDockWidget(dock)

    def addToolBarIcon(self, action):
        self.toolbar.addAction(action)

    def removeToolBarIcon(self, action):
        self.toolbar.removeAction(action)

    def addPluginToRasterMenu(self, _name, action):
        self.menu.addAction(action)

    def removePluginRasterMenu(self, _name, action):
        self.menu.removeAction(action)


class Gui(User):
    def __init__(self, folder):
        self.folder, self.project = folder, QgsProject.instance()
        self.project.clear()
        shutil.rmtree(profile_folder(""), ignore_errors=True)
        self.window = QMainWindow()
        self.canvas = QgsMapCanvas(self.window)
        self.bar = QgsMessageBar(self.window)
        self.bar.setGeometry(0, -100, 1200, 60)  # beside the canvas, not over it
        self.window.setCentralWidget(self.canvas)
        self.bridge = QgsLayerTreeMapCanvasBridge(
            self.project.layerTreeRoot(), self.canvas, self.window
        )
        self.bridge.setAutoSetupOnFirstLayer(False)
        self.snapping = QgsMapCanvasSnappingUtils(self.canvas, self.window)
        self.canvas.setSnappingUtils(self.snapping)
        self.project.crsChanged.connect(self._follow_project_crs)
        self.iface = Interface(self.canvas, self.bar, self.window)
        self.window.resize(1300, 850)
        self.window.show()
        self.set_project_crs("EPSG:32633")
        self.load()
        self.look_at(500000, 5400000, 501000, 5401000)

    def _follow_project_crs(self):
        self.canvas.setDestinationCrs(self.project.crs())

    def set_project_crs(self, crs):
        self.project.setCrs(QgsCoordinateReferenceSystem(crs))

    def load(self):
        self.plugin = sheetfit.classFactory(self.iface)
        self.plugin.initGui()
        self.dock = self.plugin.dock
        self.plugin.show()
        self.window.activateWindow()
        self.settle()

    def unload(self):
        self.plugin.unload()
        wait_until(lambda: sip.isdeleted(self.dock))

    def open(self, path):
        self.answer_with_file(path)
        self.dock.toolbar.named["open"].trigger()
        self.settle()

    def open_document(self, document):
        self.dock.files.open_document(document)
        self.settle()
        self.use_tool("pair")

    def close(self):
        self.unload()
        self.project.crsChanged.disconnect(self._follow_project_crs)
        self.canvas.stopRendering()
        self.project.clear()
        self.window.deleteLater()
        self.iface.deleteLater()
        wait_until(lambda: sip.isdeleted(self.window))
