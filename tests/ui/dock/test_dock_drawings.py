"""A drawing is a sheet like any other in the dock."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtTest import QTest
from scipy.spatial import cKDTree
from support.seams import placed_village, shapes_in
from support.user import LEFT, PLAIN, RIGHT

from sheetfit.core.demos.village import CRS, Village
from sheetfit.core.geometry.arrays import lengths

VILLAGE = Village(side=8)
TRACED, GROUND = (corners("B2").reshape(-1, 2) for corners in (VILLAGE.traced, VILLAGE.ground))


@pytest.fixture
def documents(gui):
    gui.set_project_crs(CRS)
    today = VILLAGE.write_today(gui.folder / "today.gpkg")
    gui.project.addMapLayer(QgsVectorLayer(f"{today}|layername=parcels", "today"))
    gui.look_at(*GROUND.min(axis=0) - 100, *GROUND.max(axis=0) + 100)
    gui.settle()
    return placed_village(VILLAGE, gui.folder / "sheets")


def assert_visits_the_dispute(gui, places):
    assert places.isVisible()
    row = places.visualItemRect(places.topLevelItem(0))
    QTest.mouseClick(places.viewport(), LEFT, PLAIN, row.center())
    middle = gui.canvas.extent().center()
    assert lengths(VILLAGE.ground("A1")[-1, 4] - (middle.x(), middle.y())) < 15
    assert gui.canvas.extent().height() < 400


def test_find_points_places_a_drawing_from_a_view_of_somewhere_else(gui, documents):
    gui.look_at(-500000, -1200000, -499000, -1199000)
    gui.open(documents["B2"].source_path)
    gui.press(gui.dock.match.find)
    table = gui.document.table
    assert len(table) > 40
    assert lengths(table.target - GROUND[cKDTree(TRACED).query(table.source)[1]]).max() < 1e-6


def test_a_drawing_takes_a_mask(gui, documents):
    gui.open_document(documents["B2"])
    gui.use_tool("mask")
    for row in (10, 16, 70):
        gui.click(gui.pixel_of_source(TRACED[row]))
    gui.click(gui.pixel_of_source(TRACED[40]), RIGHT)
    assert np.array(gui.document.mask) == pytest.approx(TRACED[[10, 16, 70]])
    assert gui.rendered().any()


def test_a_clicked_corner_gets_its_partner_proposed(gui, documents):
    gui.open_document(documents["B2"])
    gui.click(gui.pixel_of_source(TRACED[40]))
    parcels = shapes_in(gui.folder / "today.gpkg", "parcels")
    today = np.vstack([shape.GetGeometryRef(0).GetPoints() for shape in parcels])
    partner = today[lengths(today - GROUND[40]).argmin()]
    assert gui.dock.pair_tool.proposal == pytest.approx(partner, abs=1e-6)


def test_open_drawings_are_tied_adjusted_and_written_joined(gui, documents):
    for name in ("A1", "A2"):
        gui.open_document(documents[name])
    panel, spots = gui.dock.series, (VILLAGE.traced("A2")[0, 1], VILLAGE.traced("A1")[-1, 1])
    gui.dock.reveal(panel)

    def tie(dialog):
        for canvas, spot in zip(dialog.canvases, spots):
            x, y = canvas.view().to_screen(spot)[0].round().astype(int).tolist()
            QTest.mouseClick(canvas.viewport(), LEFT, PLAIN, QPoint(x + 3, y - 2))
        dialog.accept()

    gui.in_dialog(tie)
    gui.press(panel.tie)
    assert gui.document.ties[0].source == tuple(spots[0])
    gui.press(panel.adjust)
    assert_visits_the_dispute(gui, panel.places.list)
    (gui.folder / "out").mkdir()
    gui.answer_with_file(gui.folder / "out")
    gui.press(panel.write)
    assert gui.project.mapLayersByName("joined: parcels")[0].featureCount() == 128


def test_one_action_takes_a_folder_to_one_layer_and_names_what_failed(gui, documents):
    (gui.folder / "sheets" / "broken.shp").write_text("no drawing")
    gui.answer_with_file(gui.folder / "sheets")
    gui.press(gui.dock.welcome.drawings)
    panel = gui.dock.drawings
    assert "Not placed: broken.shp" in panel.note.text()
    assert gui.project.mapLayersByName("joined: parcels")[0].featureCount() == 256
    assert_visits_the_dispute(gui, panel.places.list)
