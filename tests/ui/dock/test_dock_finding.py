"""Points that the dock finds: by matching, and by the sheet's name."""

from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support.dock_actions import cell
from support.named_sheets import drawn_sheet
from support.sheets import document_of, write_image, write_vectors
from support.tile_server import tile_server
from support.town import GROUND, PROBES, town
from support.user import LEFT, wait_until

from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.work.document_file import load_document


def add(gui, layer):
    assert layer.isValid()
    gui.project.addMapLayer(layer)
    wait_until(lambda: layer in gui.canvas.layers())
    return layer


def open_town(gui, drawn="parcels"):
    scan, reference = town(gui.folder, drawn)
    layer = add(gui, QgsVectorLayer(reference, "town", "ogr"))
    gui.look_at(499400, 5399300, 501900, 5401500)
    gui.open(scan)
    return layer


def error_of(gui):
    return np.median(lengths(gui.sheet.transform.inverse(GROUND(PROBES)) - PROBES))


@pytest.mark.parametrize("drawn", ["parcels", "marks"])
def test_find_points_is_one_step_that_can_be_undone_or_removed(gui, drawn):
    open_town(gui, drawn)
    gui.press(gui.dock.match.find)
    found = gui.document
    assert 30 <= len(found.matched_ids) == len(found.points) <= 200 and error_of(gui) < 1
    assert gui.dock.table.isVisible() and "Found by matching" in cell(
        gui, 0, 0, Qt.ItemDataRole.ToolTipRole
    )
    assert gui.dock.verdict.headline.text().startswith("Agrees with the reference")
    gui.press(gui.tool_button("undo"))
    assert gui.document.points == ()
    gui.press(gui.tool_button("redo"))
    gui.dock.reveal(gui.dock.match)
    gui.press(gui.dock.match.remove)
    assert gui.document.points == ()


def test_a_wrong_view_adds_nothing_and_says_what_would_help(gui):
    open_town(gui)
    gui.look_at(600000, 5399300, 602500, 5401500)
    gui.press(gui.dock.match.find)
    assert gui.document.points == () and "another view or layer" in gui.dock.match.result.text()


def test_finding_can_be_cancelled(gui):
    open_town(gui)
    QTest.mouseClick(gui.dock.match.find, LEFT)
    gui.press(gui.dock.match.cancel)
    assert gui.document.points == () and gui.dock.match.find.isEnabled()


def test_the_chosen_layer_is_matched_though_hidden_and_a_wrong_pair_is_pointed_out(gui):
    layer = open_town(gui)
    gui.choose(gui.dock.match.reference, layer.id())
    gui.project.layerTreeRoot().findLayer(layer.id()).setItemVisibilityChecked(False)
    source = PROBES[[0, -1, 7]]
    own = document_of(
        source + [(0, 0), (1, 1), (25, 0)], GROUND(source), gui.document.source_path, model="auto"
    )
    gui.open_document(own)
    gui.dock.reveal(gui.dock.match)
    gui.press(gui.dock.match.find)
    assert gui.document.points[:3] == own.points and error_of(gui) < 1
    gui.accept_offer("Switch them off")
    assert gui.document.table.roles[:3] == ["control", "control", "off"]


@pytest.mark.parametrize(
    ("source", "most"),
    [
        ("type=xyz&url=@/{z}/{x}/{y}.png&zmin=0&zmax=19", 100),
        ("crs=EPSG:3857&format=image/png&layers=town&styles&url=@/wms", 15),
    ],
)
def test_tiles_and_a_wms_serve_as_the_reference_and_little_is_asked_for(gui, source, most):
    scan, _ = town(gui.folder, "parcels")
    (x, y), (dx, dy) = GROUND((0, 0)), GROUND((1, 0)) - GROUND((0, 0))
    placed = write_image(
        gui.folder / "placed.tif",
        gdal.Open(scan).ReadAsArray(),
        geotransform=(x, dx, dy, y, dy, -dx),
        crs="EPSG:32633",
    )
    with tile_server(placed) as (address, asked):
        add(gui, QgsRasterLayer(source.replace("@", address), "tiles", "wms"))
        gui.look_at(499400, 5399300, 501900, 5401500)
        gui.open(scan)
        gui.rendered()
        before = len(asked)
        gui.press(gui.dock.match.find)
        gui.canvas.stopRendering()
    assert error_of(gui) < 1
    assert 0 < len(set(asked[before:])) < most


def test_enter_takes_the_target_that_matching_proposes(gui):
    open_town(gui)
    source = PROBES[[0, -1]]
    gui.open_document(
        document_of(source, GROUND(source) + (9, -7), gui.document.source_path, model="auto")
    )
    gui.click(gui.pixel_of_source(PROBES[7]))
    assert "Enter takes" in gui.dock.guide.text.text()
    gui.key(Qt.Key.Key_Return)
    point = gui.document.points[2]
    assert point.target == pytest.approx(GROUND(point.source), abs=2)


def test_the_name_is_read_from_the_file_and_places_the_sheet(gui):
    drawn_sheet(gui.folder / "scan_o37-121.tif", 1, (830, 1000))
    gui.open(gui.folder / "scan_o37-121.tif")
    assert gui.dock.name.name.text() == "O-37-121" and gui.dock.name.datum.isVisible()
    gui.press(gui.dock.name.place)
    assert (gui.document.crs, len(gui.document.mask) >= 4) == ("EPSG:28407", True)
    assert gui.dock.table.isVisible() and gui.dock.rectify.button.isEnabled()


def test_an_ambiguous_name_lists_its_readings(gui):
    drawn_sheet(gui.folder / "scan.tif", 1)
    gui.open(gui.folder / "scan.tif")
    panel = gui.dock.name
    gui.type(panel.name, "Z.S. XVII-20-de")
    assert panel.readings.isVisible() and gui.document.points == ()
    assert "can mean" in gui.messages() and "--" not in gui.messages()
    assert "St. Stephen" in gui.messages() and "st-stephen" not in gui.messages()
    gui.choose(panel.series, "budapest")
    gui.press(panel.place)
    assert len(gui.document.points) == 18


def test_an_index_layer_names_any_other_series(gui):
    drawn_sheet(gui.folder / "Upper Town.tif", 1)
    square = "POLYGON((500000 5400000,501250 5400000,501250 5401000,500000 5401000,500000 5400000))"
    index = add(
        gui,
        QgsVectorLayer(
            write_vectors(gui.folder / "index.gpkg", {"index": [square]}, crs="EPSG:32633"),
            "index",
            "ogr",
        ),
    )
    index.dataProvider().changeAttributeValues({1: {index.fields().indexOf("name"): "Upper Town"}})
    gui.open(gui.folder / "Upper Town.tif")
    gui.choose(gui.dock.name.series, index.id())
    gui.press(gui.dock.name.place)
    assert gui.document.point("F1").target == pytest.approx((500000, 5401000))


def test_a_folder_becomes_a_mosaic_and_a_doubtful_sheet_opens(gui):
    scans = gui.folder / "scans"
    scans.mkdir()
    drawn_sheet(scans / "O-37-121.tif", 1, (830, 1000))
    drawn_sheet(scans / "O-37-122.tif", 1, (1250, 1000))
    gui.answer_with_file(scans)
    gui.press(gui.dock.welcome.folder)
    panel, group = gui.dock.folder, gui.project.layerTreeRoot().findGroup("scans")
    names = ["O-37-121.tif (SheetFit)", "O-37-122.tif (doubtful)"]
    assert [node.name() for node in group.children()] == names
    wait_until(lambda: [layer.name() for layer in gui.canvas.layers()] == ["mosaic"])
    assert gui.dock.context.sheets.in_order[1].content is None  # not even read yet
    gui.press(panel.next)
    assert (
        gui.document.sheet.name == "O-37-122" and "times as wide" in gui.dock.verdict.concern.text()
    )
    wait_until(lambda: gui.canvas.layers()[0] is gui.sheet.layer)  # over the mosaic
    assert gui.dock.context.reference() is None  # The mosaic holds this very sheet.

    gui.workspace.edit("", gui.document.with_model("affine"))
    wait_until(lambda: gui.canvas.layers() == [gui.sheet.layer])
    gui.press(panel.again)
    assert load_document(scans / "sheetfit" / "O-37-122.sheetfit").model == "affine"
    written = gdal.Open(str(scans / "sheetfit" / "O-37-122.tif"))
    assert written.GetMetadataItem("SHEETFIT_MODEL") == "affine"
    assert gui.sheet.is_aside and len(group.children()) == 2


def test_an_earlier_result_of_the_scan_is_no_reference(gui):
    open_town(gui)
    scan, source = gui.document.source_path, PROBES[[0, 4, -1]]
    gui.open_document(document_of(source, GROUND(source) + 60, scan))
    gui.rectify(gui.folder / "first try.tif")
    gui.project.removeMapLayer(gui.sheet.layer.id())
    gui.open_document(replace(gui.document, points=()))
    gui.project.layerTreeRoot().setItemVisibilityCheckedRecursive(True)
    wait_until(lambda: len(gui.canvas.layers()) == 3)
    gui.press(gui.dock.match.find)
    assert error_of(gui) < 1


def test_the_datum_that_is_shown_is_that_of_the_work(gui):
    drawn_sheet(gui.folder / "O-37-121.tif", 1, (830, 1000))
    gui.open(gui.folder / "O-37-121.tif")
    panel = gui.dock.name
    gui.press(panel.place)
    gui.dock.reveal(panel)
    panel.datum.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    gui.press(panel.place)
    gui.dock.reveal(panel)
    for step, datum in (("undo", "EPSG:4284"), ("redo", "EPSG:4326")):
        gui.press(gui.tool_button(step))
        assert panel.datum.crs().authid() == datum and not panel.result.isVisible()
