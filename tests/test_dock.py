"""The everyday path through the dock."""

import hashlib
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget
from sheets import (
    MARKS,
    bent,
    blot_centre,
    marked_document,
    marked_image,
    misses_in_output,
    turned,
    write_image,
)
from steps import cell, edit_cell, open_marked, snap_to
from user import LEFT, PLAIN

from sheetfit.core import read_points
from sheetfit.core.crs import convert
from sheetfit.core.quality.classes import COLOURS
from sheetfit.ui.dock import point_model as columns


def test_click_pairs_and_a_patch_then_find_the_marks_at_their_targets(desk):
    targets = turned(MARKS)
    targets[4:] += (7, -5)  # The middle of the sheet is off.
    snap_to(desk, targets)
    scan = open_marked(desk)
    checksum = hashlib.sha256(scan.read_bytes()).digest()
    desk.choose(desk.dock.model.models, "affine")
    for mark, target in zip(MARKS[:8], targets):
        # As a user does: zoom in on the mark as it is drawn, click it, then click near the target.
        at = desk.sheet.transform.forward(mark)
        desk.look_at(*(at - 60), *(at + 60))
        shown = desk.rendered().astype(int)
        desk.click(blot_centre(shown[..., 0] - shown[..., 1], desk.pixel_of_map(at), 90))
        desk.look_at(*(target - 400), *(target + 400))
        desk.click(desk.pixel_of_map(target) + (3, -2))
    assert np.array_equal(desk.document.table.target, targets[:8])
    assert desk.document.table.source == pytest.approx(MARKS[:8], abs=0.15)

    desk.workspace.select("5678")
    desk.dock.edits.set_role("check")
    desk.press(desk.tool_button("zoom"))
    desk.make_patch("5", "7", "6", "8")
    desk.rectify(desk.folder / "out")

    assert misses_in_output(desk.folder / "out.tif", targets).max() < 0.5
    output = gdal.Open(str(desk.folder / "out.tif"))
    assert output.GetSpatialRef().GetAuthorityCode(None) == "32633"
    assert output.GetRasterBand(4).ReadAsArray()[0, 0] == 0
    assert desk.project.mapLayersByName("out")[0].isValid()
    assert hashlib.sha256(scan.read_bytes()).digest() == checksum
    assert sorted(path.name for path in desk.folder.iterdir()) == ["out.tif", "sheet.tif"]


def test_a_scan_opens_in_the_view_and_a_simpler_model_stands_in(desk):
    extent = desk.canvas.extent()
    open_marked(desk)
    assert desk.canvas.extent() == extent
    assert extent.contains(desk.sheet.layer.extent())
    assert desk.project.layerTreeRoot().findLayer(desk.sheet.layer.id())
    desk.choose(desk.dock.model.models, "polynomial2")
    used = []
    for mark in MARKS[[0, 1, 2, 3, 4, 6]]:
        desk.click(desk.pixel_of_source(mark))
        desk.type(desk.dock.entry.field, "{} {}".format(*turned(mark)))
        used.append(desk.workspace.solution.model)
        assert ("stands in" in desk.dock.status.notes.text()) == (len(used) < 6)
        assert desk.sheet.picture.transform is desk.workspace.solution.transform
        desk.press(desk.tool_button("zoom"))
    assert used == [
        "translation",
        "similarity",
        "affine",
        "projective",
        "projective",
        "polynomial2",
    ]


def test_a_loaded_layer_can_be_the_sheet(desk):
    path = write_image(
        desk.folder / "old.tif", marked_image(), geotransform=(9, 1, 0.2, 9, 0.2, -1)
    )
    desk.project.addMapLayer(QgsRasterLayer(path, "old & worn"))
    desk.dock.toolbar.layers.aboutToShow.emit()
    desk.dock.toolbar.layers.actions()[0].trigger()
    desk.click(desk.pixel_of_source(MARKS[4]))
    assert desk.dock.pair_tool.source == pytest.approx(MARKS[4], abs=0.5)


def test_the_first_click_survives_a_pan_and_esc_cancels_it(desk):
    open_marked(desk)
    desk.click(desk.pixel_of_source(MARKS[8]))
    desk.look_at(500200, 5400200, 500900, 5400900)
    x, y = desk.pixel_of_source(desk.dock.pair_tool.source).round().astype(int)
    assert tuple(desk.rendered()[y, x + 8, :3]) == QColor("#e7298a").getRgb()[:3]
    desk.key(Qt.Key.Key_Escape)
    assert desk.dock.pair_tool.source is None
    assert not desk.dock.entry.isVisible()
    desk.click((2, 2))
    assert "belongs on the sheet" in desk.messages()
    assert desk.document.points == ()


def test_table_and_canvas_share_colours_and_selection(desk):
    desk.open_document(marked_document(desk.folder, tolerance=2.0))
    shown = desk.rendered()
    sizes = desk.workspace.solution.residuals.sizes(True) / 2
    for row, size in enumerate(sizes):
        colour = QColor(COLOURS[int(size > 0.5) + int(size > 1) + int(size > 2) + int(size > 4)])
        x, y = desk.pixel_of_point(str(row + 1)).astype(int)
        assert cell(desk, row, columns.SIZE, Qt.ItemDataRole.DecorationRole) == colour
        assert tuple(shown[y, x, :3]) == colour.getRgb()[:3]
    assert (
        len(
            {
                tuple(shown[y, x])
                for x, y in (desk.pixel_of_point(n).astype(int) for n in "123456789")
            }
        )
        > 1
    )

    table = desk.dock.table
    desk.click(desk.pixel_of_point("6"))
    assert [index.row() for index in table.selectionModel().selectedRows()] == [5]
    QTest.mouseClick(
        table.viewport(), LEFT, PLAIN, table.visualRect(table.model().index(2, 0)).center()
    )
    assert desk.workspace.selection == ("3",)
    assert f"at point {sizes.argmax() + 1}" in desk.dock.status.largest.text()


def test_exaggeration_is_automatic_until_it_is_set(desk):
    desk.open_document(marked_document(desk.folder))
    desk.rendered()
    assert desk.dock.context.points.exaggeration > 1
    desk.dock.display.setCollapsed(False)
    desk.type(desk.dock.display.exaggeration.lineEdit(), "7,5")
    desk.rendered()
    assert desk.dock.context.points.exaggeration == 7.5


def test_editing_a_cell_loses_no_digit_and_bad_text_changes_nothing(desk):
    desk.open_document(marked_document(desk.folder))
    edit_cell(desk, 0, columns.TARGET_X, "-745123,45")
    edit_cell(desk, 0, columns.TARGET_Y, "-1043123.456")
    edit_cell(desk, 0, columns.ID, "<b>kostol</b>")
    edit_cell(desk, 0, columns.TARGET_Y, "12..3")
    assert desk.document.point("<b>kostol</b>").target == (-745123.45, -1043123.456)
    assert cell(desk, 0, columns.TARGET_Y, Qt.ItemDataRole.EditRole) == "-1043123.456"
    assert "&lt;b&gt;" in cell(desk, 0, columns.ID, Qt.ItemDataRole.ToolTipRole)
    assert "not a number" in desk.messages()


def test_patches_are_listed_refitted_switched_and_removed(desk):
    desk.open_document(marked_document(desk.folder))
    desk.make_patch("1", "2", "4", "5")
    assert "concave" in desk.messages()
    desk.key(Qt.Key.Key_Escape)
    desk.make_patch("5", "6", "7", "8")
    panel = desk.dock.patches
    ((name, before, after),) = desk.workspace.solution.patches[0].inside
    child = panel.list.topLevelItem(0).child(0)
    assert [child.text(c) for c in range(3)] == [f"point {name}", f"{before:.2f}", f"{after:.2f}"]

    edit_cell(desk, 4, columns.TARGET_X, "500400")
    assert desk.sheet.transform.forward(MARKS[4])[0] == pytest.approx(500400, abs=1e-6)
    panel.list.topLevelItem(0).setCheckState(0, Qt.CheckState.Unchecked)
    desk.settle()
    assert desk.sheet.transform is desk.workspace.solution.fitted
    desk.press(panel.remove)
    assert desk.document.patches == ()

    desk.press(desk.tool_button("undo"))
    desk.workspace.select(["6"])
    desk.press(desk.tool_button("delete"))
    assert desk.document.patches == ()
    assert "removed too: 5, 6, 7, 8" in desk.messages()


def test_changing_the_crs_keeps_the_points_on_the_ground(desk):
    desk.open_document(marked_document(desk.folder))
    desk.dock.model.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    desk.settle()
    assert desk.document.table.target == pytest.approx(
        convert(bent(MARKS), "EPSG:32633", "EPSG:4326"), abs=1e-9
    )
    assert " m (" in desk.dock.status.rmse.text()
    desk.accept_offer("Keep the old numbers instead")
    assert np.array_equal(desk.document.table.target, bent(MARKS))
    assert "too large for degrees" in desk.dock.status.notes.text()


@pytest.mark.parametrize(
    ("crs", "spoil"),
    [
        ("EPSG:5514", lambda t: -t),
        ("EPSG:5514", lambda t: -t[:, ::-1]),
        ("EPSG:4326", lambda t: t[:, ::-1]),
    ],
)
def test_wrong_axes_are_noticed_and_one_click_fixes_them(desk, crs, spoil):
    right = convert(turned(MARKS), "EPSG:32633", crs)
    desk.open_document(replace(marked_document(desk.folder), crs=crs).with_targets(spoil(right)))
    desk.press(desk.dock.status.fix)
    assert np.array_equal(desk.document.table.target, right)
    assert not desk.dock.status.fix.isVisible()


@pytest.mark.parametrize("name", ["sheet.tif.points", "points.csv"])
def test_points_are_saved_and_loaded(desk, name):
    document = marked_document(desk.folder)
    desk.open_document(document)
    desk.answer_with_file(desk.folder / name, "*" + Path(name).suffix)
    desk.dock.files.points.ask_to_save()
    assert read_points(desk.folder / name).points == document.points
    desk.open(document.source.path)
    desk.answer_with_file(desk.folder / name)
    desk.dock.files.points.ask_to_load()
    desk.settle()
    assert desk.document.points == document.points


def test_a_cancelled_rectify_writes_nothing(desk):
    document = marked_document(desk.folder)
    desk.open_document(replace(document, output=replace(document.output, resolution=0.05)))
    desk.dock.rectify.start(str(desk.folder / "out.tif"))
    desk.press(desk.dock.rectify.cancel)
    assert [path.name for path in desk.folder.iterdir()] == ["sheet.tif"]
    assert "cancelled" in desk.messages()
    assert desk.dock.rectify.button.isVisible()


def test_unloading_leaves_nothing_behind(desk):
    desk.unload()
    items = len(desk.canvas.scene().items())
    desk.load()
    assert desk.window.findChild(QDockWidget, "SheetFitDock") is desk.dock
    desk.open_document(marked_document(desk.folder))
    desk.click((2, 2))
    desk.unload()
    assert desk.window.findChildren(QDockWidget) == []
    assert (desk.project.mapLayers(), desk.canvas.mapTool(), desk.bar.items()) == ({}, None, [])
    assert (desk.iface.toolbar.actions(), desk.iface.menu.actions()) == ([], [])
    assert len(desk.canvas.scene().items()) == items
    assert "sheetfit" not in QgsApplication.pluginLayerRegistry().pluginLayerTypes()
