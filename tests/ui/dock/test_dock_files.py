"""Other programs' files, through the dock."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDialogButtonBox, QFileDialog, QListWidget
from support.cases import CASES
from support.peer_files import OZI
from support.peers import reprojected_by_qgis
from support.sheets import (
    MARKS,
    document_of,
    marked_document,
    marked_image,
    turned,
    write_image,
    write_vectors,
)
from support.user import pixels_of, wait_until

from sheetfit.core.coordinates.crs import convert
from sheetfit.core.work.document import Source
from sheetfit.core.work.document_file import load_document
from sheetfit.ui.canvas.target_crs import set_crs
from sheetfit.ui.host.layers import layers_of_file, shows_scan
from sheetfit.ui.host.qt import qgis_crs


def load(gui, content, name="p.txt"):
    (gui.folder / name).write_text(content)
    gui.dock.files.points.load(str(gui.folder / name))
    gui.settle()


def pick(*values):
    def act(dialog):
        ok = dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok)
        for picker, value in zip(dialog.findChildren(QComboBox), values):
            picker.setCurrentIndex(picker.findData(value))
        assert ok.isEnabled()
        ok.click()

    return act


def test_a_sidecar_is_offered_as_the_scan_opens(gui):
    (gui.folder / "sheet.map").write_text(OZI, "cp1251")
    gui.open(write_image(gui.folder / "sheet.png", marked_image(), "PNG"))
    gui.accept_offer("Load them")
    assert (len(gui.document.points), len(gui.document.mask)) == (4, 3)
    assert gui.dock.clicking.crs.crs().isValid()


def test_unclear_columns_are_picked_over_a_preview(gui):
    gui.in_dialog(pick("target_y", "target_x", "", "source_x", "source_row"))
    load(gui, "5400100.5 500200 7.5 10 20\n5400000 500900 8.5 300 40\n")
    assert (gui.document.points[0].source, gui.document.points[0].target) == (
        (10, -20),
        (500200, 5400100.5),
    )


def test_one_of_several_maps_is_chosen(gui):
    gui.in_dialog(pick(2))
    load(gui, "filename,x,y,lat,lon\na.tif,1,2,48,17\nb.tif,3,4,49,18\n")
    assert [point.target for point in gui.document.points] == [(18, 49)]


def test_a_single_list_asks_for_its_partner(gui):
    (gui.folder / "jtsk.txt").write_text("7 556602.83 1258339.13\n8 554712.18 1258482.70\n")
    gui.answer_with_file(gui.folder / "jtsk.txt")
    gui.in_dialog(pick("xy", "negate"), unless=QFileDialog)
    load(gui, "8 115.12 114.94\n7 2005 108.36\n")
    assert gui.document.point("7").target == (-556602.83, -1258339.13)


def test_a_drawing_is_rectified_and_its_areas_saved(gui):
    drawing = write_vectors(gui.folder / "a.gpkg", {"parcels": ["POLYGON((0 0,0 -10,10 -10,0 0))"]})
    gui.open_document(replace(document_of(MARKS, turned(MARKS)), source=Source(drawing, "vector")))
    gui.rectify(gui.folder / "out")
    assert next(
        gui.project.mapLayersByName("out: parcels")[0].getFeatures()
    ).geometry().area() == pytest.approx(200)
    gui.answer_with_file(gui.folder / "areas.csv")
    gui.accept_offer("Save the list…")
    assert "parcels,1,50," in (gui.folder / "areas.csv").read_text()


def test_a_world_file_and_a_proj_string(gui):
    gui.open_document(marked_document(gui.folder))
    gui.choose(gui.dock.output.editors["format"], "world")
    gui.in_dialog(lambda dialog: dialog.accept())
    gui.press(gui.dock.rectify.button)
    assert len((gui.folder / "sheet.tfw").read_text().split()) == 6
    gui.dock.toolbar.menus["save"].actions()[2].trigger()
    assert QApplication.clipboard().text().startswith("+proj=affine")


def test_a_page_is_chosen_by_its_thumbnail(gui):
    def choose(dialog):
        pages = dialog.findChild(QListWidget)

        def redness():
            picture = pixels_of(pages.item(1).icon().pixmap(140).toImage()).astype(int)
            return (picture[..., 0] - picture[..., 1]).max()

        wait_until(lambda: redness() > 100)
        QTest.mouseClick(
            pages.viewport(),
            Qt.MouseButton.LeftButton,
            pos=pages.visualItemRect(pages.item(1)).center(),
        )
        dialog.accept()

    gui.in_dialog(choose, unless=QFileDialog)
    gui.open(CASES / "pages.tif")
    assert (gui.document.source.page, gui.sheet.scan.page) == (2, 2)


def test_the_core_converts_as_the_project_did_and_the_document_records_it(gui):
    odd_one = (
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=WGS84 "
        "+step +proj=helmert +x=-500 +y=-90 +z=-400 +step +inv +proj=cart +ellps=bessel +step "
        "+proj=krovak +lat_0=49.5 +lon_0=24.8333333333333 +alpha=30.2881397527778 +k=0.9999 +ellps=bessel"
    )
    chosen = gui.project.transformContext()
    chosen.addCoordinateOperation(qgis_crs("EPSG:4326"), qgis_crs("EPSG:5514"), odd_one)
    gui.project.setTransformContext(chosen)
    lonlat = MARKS / 1e4 + (17.3, 48.3)
    gui.open_document(document_of(MARKS, lonlat, CASES / "scan.png", crs="EPSG:4326"))
    set_crs(gui.dock.context, "EPSG:5514")
    gui.dock.files.save_to(str(gui.folder / "a.sheetfit"))
    saved = load_document(gui.folder / "a.sheetfit")
    assert saved.converted_to("EPSG:4326").table.target == pytest.approx(lonlat, abs=1e-7)
    assert np.abs(convert(saved.table.target, saved.crs, "EPSG:4326") - lonlat).max() > 1e-5

    gui.project.clear()
    gui.open(gui.folder / "a.sheetfit")
    assert reprojected_by_qgis(lonlat, "EPSG:4326", "EPSG:5514") == pytest.approx(
        saved.table.target, abs=1e-3
    )


@pytest.mark.parametrize("suffix", ["kmz", "mbtiles", "pdf", "gpkg", "png", "jpg"])
@pytest.mark.usefixtures("in_tmp_path")
def test_the_file_dialog_offers_each_format_and_its_result_comes_onto_the_map(gui, suffix):
    gui.open_document(marked_document(gui.folder))
    gui.answer_with_file(gui.folder / "o", f"*.{suffix}")
    gui.press(gui.dock.rectify.button)
    wait_until(lambda: layers_of_file(gui.folder / f"o.{suffix}"))
    (layer,) = layers_of_file(gui.folder / f"o.{suffix}")
    assert layer.isValid() and shows_scan(layer, gui.document.source_path)
    panel = gui.dock.output
    gui.dock.reveal(panel)
    assert panel.editors["format"].currentData() == suffix
    assert panel.crs.isEnabled() == (suffix not in ("kmz", "mbtiles"))
    assert gui.document.output.crs == ""


def test_the_export_tab_chooses_the_outputs_crs_and_leaves_the_fit_alone(gui):
    gui.open_document(marked_document(gui.folder).with_output("", resolution=2.0))
    points = gui.document.points
    gui.dock.reveal(gui.dock.output)
    gui.dock.output.crs.setCrs(qgis_crs("EPSG:4326"))
    gui.rectify(gui.folder / "o.tif")
    wait_until(lambda: layers_of_file(gui.folder / "o.tif"))
    (layer,) = layers_of_file(gui.folder / "o.tif")
    assert layer.crs().authid() == "EPSG:4326" and 400 < layer.width() < 600
    assert (gui.document.crs, gui.document.points) == ("EPSG:32633", points)
    gui.workspace.undo()
    gui.workspace.undo()
    gui.settle()
    assert gui.document.output.resolution == 2 and not gui.dock.output.crs.crs().isValid()
