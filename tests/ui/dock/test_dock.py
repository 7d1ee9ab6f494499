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
from support.dock_actions import cell, edit_cell, open_marked, snap_to
from support.sheets import (
    MARKS,
    bent,
    blot_centre,
    marked_document,
    marked_image,
    misses_in_output,
    turned,
    write_image,
)
from support.user import LEFT, PLAIN

from sheetfit.core import read_points
from sheetfit.core.coordinates.crs import convert
from sheetfit.core.quality.classes import COLOURS
from sheetfit.ui.dock.check import point_model as columns


def test_click_pairs_and_a_patch_then_find_the_marks_at_their_targets(gui):
    targets = turned(MARKS)
    targets[4:] += (7, -5)  # The middle of the sheet is off.
    snap_to(gui, targets)
    scan = open_marked(gui)
    checksum = hashlib.sha256(scan.read_bytes()).digest()
    gui.choose(gui.dock.model.models, "affine")
    gui.press(gui.dock.thumbnail)
    for mark, target in zip(MARKS[:8], targets):
        # As a user does: zoom in on the mark as it is drawn, click it, then click near the target.
        at = gui.sheet.transform.forward(mark)
        gui.look_at(*(at - 60), *(at + 60))
        shown = gui.rendered().astype(int)
        gui.click(blot_centre(shown[..., 0] - shown[..., 1], gui.pixel_of_map(at), 90))
        gui.look_at(*(target - 400), *(target + 400))
        gui.click(gui.pixel_of_map(target) + (3, -2))
    assert np.array_equal(gui.document.table.target, targets[:8])
    assert gui.document.table.source == pytest.approx(MARKS[:8], abs=0.15)

    gui.workspace.select("5678")
    gui.dock.edits.set_role("check")
    gui.press(gui.tool_button("zoom"))
    gui.make_patch("5", "7", "6", "8")
    gui.rectify(gui.folder / "out")

    assert misses_in_output(gui.folder / "out.tif", targets).max() < 0.5
    output = gdal.Open(str(gui.folder / "out.tif"))
    assert output.GetSpatialRef().GetAuthorityCode(None) == "32633"
    assert output.GetRasterBand(4).ReadAsArray()[0, 0] == 0
    assert gui.project.mapLayersByName("out")[0].isValid()
    assert hashlib.sha256(scan.read_bytes()).digest() == checksum
    assert sorted(path.name for path in gui.folder.iterdir()) == [
        "out.sheetfit",
        "out.tif",
        "sheet.tif",
    ]


def test_a_scan_opens_in_the_view_and_a_simpler_model_stands_in(gui):
    extent = gui.canvas.extent()
    open_marked(gui)
    assert gui.canvas.extent() == extent
    assert extent.contains(gui.sheet.layer.extent())
    assert gui.project.layerTreeRoot().findLayer(gui.sheet.layer.id())
    gui.choose(gui.dock.model.models, "polynomial2")
    used = []
    for mark in MARKS[[0, 1, 2, 3, 4, 6]]:
        gui.click(gui.pixel_of_source(mark))
        gui.type(gui.dock.entry.field, "{} {}".format(*turned(mark)))
        used.append(gui.workspace.solution.model)
        assert ("stands in" in gui.dock.status.notes.text()) == (len(used) < 6)
        assert gui.sheet.picture.transform is gui.workspace.solution.transform
        gui.press(gui.tool_button("zoom"))
    assert used == [
        "translation",
        "similarity",
        "affine",
        "projective",
        "projective",
        "polynomial2",
    ]


def test_a_loaded_layer_can_be_the_sheet(gui):
    path = write_image(gui.folder / "old.tif", marked_image(), geotransform=(9, 1, 0.2, 9, 0.2, -1))
    gui.project.addMapLayer(QgsRasterLayer(path, "old & worn"))
    gui.dock.toolbar.layers.aboutToShow.emit()
    gui.dock.toolbar.layers.actions()[0].trigger()
    gui.click(gui.pixel_of_source(MARKS[4]))
    assert gui.dock.pair_tool.source == pytest.approx(MARKS[4], abs=0.5)


def test_the_first_click_survives_a_pan_and_esc_cancels_it(gui):
    open_marked(gui)
    gui.click(gui.pixel_of_source(MARKS[8]))
    gui.look_at(500200, 5400200, 500900, 5400900)
    x, y = gui.pixel_of_source(gui.dock.pair_tool.source).round().astype(int)
    assert tuple(gui.rendered()[y, x + 8, :3]) == QColor("#e7298a").getRgb()[:3]
    gui.key(Qt.Key.Key_Escape)
    assert gui.dock.pair_tool.source is None
    assert not gui.dock.entry.isVisible()
    gui.click((2, 2))
    assert "belongs on the sheet" in gui.messages()
    assert gui.document.points == ()


def test_table_and_canvas_share_colours_and_selection(gui):
    gui.open_document(marked_document(gui.folder, tolerance=2.0))
    shown = gui.rendered()
    sizes = gui.workspace.solution.residuals.sizes(True) / 2
    for row, size in enumerate(sizes):
        colour = QColor(COLOURS[int(size > 0.5) + int(size > 1) + int(size > 2) + int(size > 4)])
        x, y = gui.pixel_of_point(str(row + 1)).astype(int)
        assert cell(gui, row, columns.SIZE, Qt.ItemDataRole.DecorationRole) == colour
        assert tuple(shown[y, x, :3]) == colour.getRgb()[:3]
    assert (
        len(
            {
                tuple(shown[y, x])
                for x, y in (gui.pixel_of_point(n).astype(int) for n in "123456789")
            }
        )
        > 1
    )

    table = gui.dock.table
    gui.click(gui.pixel_of_point("6"))
    assert [index.row() for index in table.selectionModel().selectedRows()] == [5]
    QTest.mouseClick(
        table.viewport(), LEFT, PLAIN, table.visualRect(table.model().index(2, 0)).center()
    )
    assert gui.workspace.selection == ("3",)
    assert f"at point {sizes.argmax() + 1}" in gui.dock.status.largest.text()


def test_exaggeration_is_automatic_until_it_is_set(gui):
    gui.open_document(marked_document(gui.folder))
    gui.rendered()
    assert gui.dock.context.points.exaggeration > 1
    gui.dock.reveal(gui.dock.display)
    gui.type(gui.dock.display.exaggeration.lineEdit(), "7,5")
    gui.rendered()
    assert gui.dock.context.points.exaggeration == 7.5


def test_editing_a_cell_loses_no_digit_and_bad_text_changes_nothing(gui):
    gui.open_document(marked_document(gui.folder))
    edit_cell(gui, 0, columns.TARGET_X, "-745123,45")
    edit_cell(gui, 0, columns.TARGET_Y, "-1043123.456")
    edit_cell(gui, 0, columns.ID, "<b>kostol</b>")
    edit_cell(gui, 0, columns.TARGET_Y, "12..3")
    assert gui.document.point("<b>kostol</b>").target == (-745123.45, -1043123.456)
    assert cell(gui, 0, columns.TARGET_Y, Qt.ItemDataRole.EditRole) == "-1043123.456"
    assert "&lt;b&gt;" in cell(gui, 0, columns.ID, Qt.ItemDataRole.ToolTipRole)
    assert "not a number" in gui.messages()


def test_patches_are_listed_refitted_switched_and_removed(gui):
    gui.open_document(marked_document(gui.folder))
    gui.make_patch("1", "2", "4", "5")
    assert "concave" in gui.messages()
    gui.key(Qt.Key.Key_Escape)
    gui.make_patch("5", "6", "7", "8")
    panel = gui.dock.patches
    ((name, before, after),) = gui.workspace.solution.patches[0].inside
    child = panel.list.topLevelItem(0).child(0)
    assert [child.text(c) for c in range(3)] == [f"point {name}", f"{before:.2f}", f"{after:.2f}"]

    edit_cell(gui, 4, columns.TARGET_X, "500400")
    assert gui.sheet.transform.forward(MARKS[4])[0] == pytest.approx(500400, abs=1e-6)
    panel.list.topLevelItem(0).setCheckState(0, Qt.CheckState.Unchecked)
    gui.settle()
    assert gui.sheet.transform is gui.workspace.solution.fitted
    gui.press(panel.remove)
    assert gui.document.patches == ()

    gui.press(gui.tool_button("undo"))
    gui.workspace.select(["6"])
    gui.press(gui.tool_button("delete"))
    assert gui.document.patches == ()
    assert "removed too: 5, 6, 7, 8" in gui.messages()


def test_changing_the_crs_keeps_the_points_on_the_ground(gui):
    gui.open_document(marked_document(gui.folder))
    gui.dock.clicking.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    gui.settle()
    assert gui.document.table.target == pytest.approx(
        convert(bent(MARKS), "EPSG:32633", "EPSG:4326"), abs=1e-9
    )
    assert " m (" in gui.dock.status.rmse.text()
    gui.accept_offer("Keep the old numbers instead")
    assert np.array_equal(gui.document.table.target, bent(MARKS))
    assert "too large for degrees" in gui.dock.status.notes.text()


@pytest.mark.parametrize(
    ("crs", "spoil"),
    [
        ("EPSG:5514", lambda t: -t),
        ("EPSG:5514", lambda t: -t[:, ::-1]),
        ("EPSG:4326", lambda t: t[:, ::-1]),
    ],
)
def test_wrong_axes_are_noticed_and_one_click_fixes_them(gui, crs, spoil):
    right = convert(turned(MARKS), "EPSG:32633", crs)
    gui.open_document(replace(marked_document(gui.folder), crs=crs).with_targets(spoil(right)))
    gui.press(gui.dock.verdict.remedies[0])
    assert np.array_equal(gui.document.table.target, right)
    assert not gui.dock.verdict.remedies[0].isVisible()


@pytest.mark.parametrize("name", ["sheet.tif.points", "points.csv"])
def test_points_are_saved_and_loaded(gui, name):
    document = marked_document(gui.folder)
    gui.open_document(document)
    gui.answer_with_file(gui.folder / name, "*" + Path(name).suffix)
    gui.dock.files.points.ask_to_save()
    assert read_points(gui.folder / name).points == document.points
    gui.open(document.source.path)
    gui.answer_with_file(gui.folder / name)
    gui.dock.files.points.ask_to_load()
    gui.settle()
    assert gui.document.points == document.points


def test_a_cancelled_rectify_writes_nothing(gui):
    document = marked_document(gui.folder)
    gui.open_document(replace(document, output=replace(document.output, resolution=0.05)))
    gui.dock.rectify.start(str(gui.folder / "out.tif"))
    gui.press(gui.dock.rectify.cancel)
    assert [path.name for path in gui.folder.iterdir()] == ["sheet.tif"]
    assert "cancelled" in gui.messages()
    assert gui.dock.rectify.button.isVisible()


def test_unloading_leaves_nothing_behind(gui):
    gui.unload()
    items = len(gui.canvas.scene().items())
    gui.load()
    assert gui.window.findChild(QDockWidget, "SheetFitDock") is gui.dock
    gui.open_document(marked_document(gui.folder))
    gui.click((2, 2))
    gui.unload()
    assert gui.window.findChildren(QDockWidget) == []
    assert (gui.project.mapLayers(), gui.canvas.mapTool(), gui.bar.items()) == ({}, None, [])
    assert (gui.iface.toolbar.actions(), gui.iface.menu.actions()) == ([], [])
    assert len(gui.canvas.scene().items()) == items
    assert "sheetfit" not in QgsApplication.pluginLayerRegistry().pluginLayerTypes()
