"""Other programs' files, through the dock."""

from dataclasses import replace

import pytest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDialogButtonBox, QFileDialog
from sheets import (
    MARKS,
    document_of,
    marked_document,
    marked_image,
    turned,
    write_image,
    write_vectors,
)
from test_formats import OZI

from sheetfit.core.document import Source


def load(desk, content, name="p.txt"):
    (desk.folder / name).write_text(content)
    desk.dock.files.points.load(str(desk.folder / name))
    desk.settle()


def pick(*values):
    def act(dialog):
        ok = dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok)
        for picker, value in zip(dialog.findChildren(QComboBox), values):
            picker.setCurrentIndex(picker.findData(value))
        assert ok.isEnabled()
        ok.click()

    return act


def test_a_sidecar_is_offered_as_the_scan_opens(desk):
    (desk.folder / "sheet.map").write_text(OZI, "cp1251")
    desk.open(write_image(desk.folder / "sheet.png", marked_image(), "PNG"))
    desk.accept_offer("Load them")
    assert (len(desk.document.points), len(desk.document.mask)) == (4, 3)
    assert desk.dock.model.crs.crs().isValid()


def test_unclear_columns_are_picked_over_a_preview(desk):
    desk.in_dialog(pick("target_y", "target_x", "", "source_x", "source_row"))
    load(desk, "5400100.5 500200 7.5 10 20\n5400000 500900 8.5 300 40\n")
    assert (desk.document.points[0].source, desk.document.points[0].target) == (
        (10, -20),
        (500200, 5400100.5),
    )


def test_one_of_several_maps_is_chosen(desk):
    desk.in_dialog(pick(2))
    load(desk, "filename,x,y,lat,lon\na.tif,1,2,48,17\nb.tif,3,4,49,18\n")
    assert [point.target for point in desk.document.points] == [(18, 49)]


def test_a_single_list_asks_for_its_partner(desk):
    (desk.folder / "jtsk.txt").write_text("7 556602.83 1258339.13\n8 554712.18 1258482.70\n")
    desk.answer_with_file(desk.folder / "jtsk.txt")
    desk.in_dialog(pick("xy", "negate"), unless=QFileDialog)
    load(desk, "8 115.12 114.94\n7 2005 108.36\n")
    assert desk.document.point("7").target == (-556602.83, -1258339.13)


def test_a_drawing_is_rectified_and_its_areas_saved(desk):
    drawing = write_vectors(
        desk.folder / "a.gpkg", {"parcels": ["POLYGON((0 0,0 -10,10 -10,0 0))"]}
    )
    desk.open_document(replace(document_of(MARKS, turned(MARKS)), source=Source(drawing, "vector")))
    desk.rectify(desk.folder / "out")
    assert next(
        desk.project.mapLayersByName("out: parcels")[0].getFeatures()
    ).geometry().area() == pytest.approx(200)
    desk.answer_with_file(desk.folder / "areas.csv")
    desk.accept_offer("Save the list…")
    assert "parcels,1,50," in (desk.folder / "areas.csv").read_text()


def test_a_world_file_and_a_proj_string(desk):
    desk.open_document(marked_document(desk.folder))
    desk.choose(desk.dock.output.editors["format"], "world")
    desk.in_dialog(lambda dialog: dialog.accept())
    desk.press(desk.dock.rectify.button)
    assert len((desk.folder / "sheet.tfw").read_text().split()) == 6
    desk.dock.toolbar.menus["save"].actions()[2].trigger()
    assert QApplication.clipboard().text().startswith("+proj=affine")
