"""Steps that several tests of the dock take."""

from pathlib import Path

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsSnappingConfig, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit
from sheets import marked_image, write_image


def snap_to(desk, targets):
    layer = QgsVectorLayer("Point?crs=EPSG:32633", "survey", "memory")
    for target in targets:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*target)))
        layer.dataProvider().addFeature(feature)
    layer.renderer().symbol().setOpacity(0)
    desk.project.addMapLayer(layer)
    desk.settle()
    config = QgsSnappingConfig(desk.project)
    config.setEnabled(True)
    config.setMode(type(config.mode()).AllLayers)
    config.setTolerance(12)
    desk.snapping.setConfig(config)
    desk.snapping.locatorForLayer(layer).init()


def open_marked(desk):
    path = write_image(desk.folder / "sheet.tif", marked_image())
    desk.open(path)
    return Path(path)


def cell(desk, row, column, role=Qt.ItemDataRole.DisplayRole):
    return desk.dock.table.model().index(row, column).data(role)


def edit_cell(desk, row, column, text):
    table = desk.dock.table
    table.setCurrentIndex(table.model().index(row, column))
    desk.key(Qt.Key.Key_F2, widget=table)
    desk.type(table.findChild(QLineEdit), text)
