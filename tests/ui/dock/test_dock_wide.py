"""Atlas sheets in the dock: their own projection, and ticks in the margin."""

import shutil

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from support.atlas import Atlas
from support.cases import CASES, DOT, dot_in
from support.commands import ROOT
from support.dock_actions import cell, edit_cell
from support.processing import run
from support.sheets import document_of, marked_image, write_image

from sheetfit.core import read_points, write_points
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.work.solution import solve
from sheetfit.ui.dock.check.point_model import DY, TARGET_X, TARGET_Y

TICKS = read_points(CASES / "only_x_or_y" / "ticks.csv")


def open_continent(gui):
    atlas = Atlas(size=(400, 300))
    gui.open_document(atlas.document(9, write_image(gui.folder / "a.tif", marked_image())))
    gui.dock.reveal(gui.dock.model)
    gui.settle()
    return gui.dock.projection


def test_the_projection_is_named_and_can_be_set_or_switched_off(gui):
    panel, option = open_continent(gui), gui.dock.model.options["projection"]
    assert panel.isVisible() and "almost certainly Lambert conformal conic" in panel.found.text()
    gui.choose(option, "bonne")
    assert "is set to Bonne" in panel.found.text()
    gui.choose(option, "none")
    assert gui.workspace.solution.fitted.projection is None and not panel.isVisible()


@pytest.mark.parametrize("button", ["view", "write"])
def test_the_sheet_is_shown_unbent(gui, button):
    gui.press(getattr(open_continent(gui), button))
    left, middle, right = (gui.pixel_of_source((x, 0)) for x in (0, 200, 400))
    assert lengths(right - left) > 300 and lengths((left + right) / 2 - middle) < 0.5
    assert ("+proj=lcc" in gui.document.crs) == (button == "write")
    assert gui.workspace.solution.rmse.pixels < 0.05


def test_a_dragged_point_moves_the_sheet_and_letting_go_gives_the_whole_fit(gui):
    atlas = Atlas(size=(400, 300))
    document = atlas.document(16, write_image(gui.folder / "a.tif", marked_image()))
    noise = np.random.RandomState(0).normal(0, 0.1, (16, 2))
    gui.open_document(document.with_targets(document.table.target + noise))
    at, probes = gui.pixel_of_point("1"), atlas.spots(9)
    before = gui.sheet.transform.forward(probes)
    gui.drag(at, at + (5, 2), release=False)
    assert gui.workspace.solution.fitted.is_draft
    draft = gui.sheet.transform.forward(probes)
    gui.release(at + (5, 2))
    whole = solve(gui.document).transform.forward(probes)
    assert (gui.sheet.transform.forward(probes) == whole).all()
    assert (draft != before).any() and np.abs(atlas.source(draft) - atlas.source(whole)).max() < 2


def test_an_earlier_document_stays_as_it_was_until_the_offer_is_taken(gui):
    folder = shutil.copytree(ROOT / "tests/fixtures/04c9ce0", gui.folder / "old")
    gui.open(folder / "continent.sheetfit")
    assert gui.workspace.solution.fitted.projection is None
    gui.accept_offer("Find its projection")
    assert gui.workspace.solution.fitted.projection.plane
    gui.workspace.undo()
    gui.settle()
    assert gui.workspace.solution.fitted.projection is None
    assert "earlier release" not in gui.messages()


def test_processing_gives_the_crs_and_fits_in_it(gui):
    write_points(Atlas().document().table, gui.folder / "p.csv")
    assert "+proj=lcc" in run("fit", POINTS=gui.folder / "p.csv")["OWN_CRS"]
    assert '"crs": "+proj=lcc' in run("fit", POINTS=gui.folder / "p.csv", UNBENT=True)["JSON"][:900]
    assert run("fit", POINTS=gui.folder / "p.csv", OPTIONS="projection=none")["OWN_CRS"] == ""


def open_scan(gui):
    gui.open(shutil.copy(CASES / "only_x_or_y" / "scan.png", gui.folder))


def click_on_sheet(gui, source):
    gui.sheet.enlarge()
    gui.sheet.zoom_to()
    gui.click(gui.pixel_of_source(source), modifiers=Qt.KeyboardModifier.ControlModifier)


def test_ticks_are_clicked_and_typed_until_they_place_the_sheet(gui):
    open_scan(gui)
    for number, point in enumerate(TICKS.points):
        click_on_sheet(gui, point.source)
        if number < 4:
            gui.type(gui.dock.entry.field, f"x={point.target[0]}")
            assert "gives a target y" in gui.dock.verdict.concern.text()
        else:
            gui.choose(gui.dock.entry.axes, 1)
            gui.type(gui.dock.entry.field, str(point.target[1]))
        gui.rendered()
    assert gui.document.table.target == pytest.approx(TICKS.target, nan_ok=True)
    gui.rectify(gui.folder / "out.tif")
    assert dot_in(gui.folder / "out.tif") == pytest.approx(DOT, abs=1.5)


def test_a_first_longitude_makes_the_target_crs_one_of_degrees(gui):
    open_scan(gui)
    click_on_sheet(gui, (60, -20))
    gui.type(gui.dock.entry.field, "10W")
    assert gui.document.crs == "EPSG:4326" and gui.document.points[0].target[0] == -10


def test_a_typed_longitude_is_said_to_count_from_the_sheets_meridian(gui):
    open_continent(gui)
    gui.dock.reveal(gui.dock.graticule.follow)
    gui.choose(gui.dock.graticule.meridian, "paris")
    click_on_sheet(gui, (133, -77))
    gui.dock.entry.field.setText("10E")
    assert "only x. The longitude counts from the meridian Paris" in gui.dock.entry.reading.text()
    gui.dock.entry.field.clear()
    gui.type(gui.dock.entry.field, "10E")
    assert gui.document.points[-1].target == pytest.approx((12.337229, np.nan), nan_ok=True)


def open_ticks(gui):
    scan = shutil.copy(CASES / "only_x_or_y" / "scan.png", gui.folder)
    gui.open_document(document_of(TICKS.source, TICKS.target, scan))


def test_a_longitude_cannot_join_eastings(gui):
    open_ticks(gui)
    click_on_sheet(gui, (200, -150))
    gui.type(gui.dock.entry.field, "16E")
    assert "cannot be converted" in gui.messages() and len(gui.document.points) == 8


def test_a_click_on_the_map_may_give_one_coordinate(gui):
    open_ticks(gui)
    click_on_sheet(gui, (290, -80))
    gui.choose(gui.dock.entry.axes, 0)
    gui.click(gui.pixel_of_target(DOT) + (0, 60))
    assert gui.document.points[-1].target == pytest.approx((DOT[0], np.nan), abs=2, nan_ok=True)


def test_a_tick_is_shown_at_its_place_and_stays_a_tick_when_it_is_dragged(gui):
    open_ticks(gui)
    at = gui.pixel_of_source(TICKS.source[0])
    column, row = at.round().astype(int)
    assert gui.rendered()[row + 9, column - 1 : column + 2, :3].min() < 100  # its line
    gui.drag(at, at + (30, 40))
    x, y = gui.document.points[0].target
    assert x > TICKS.target[0, 0] + 10 and np.isnan(y)
    assert gui.workspace.solution.residuals.vectors[0, 1] == 0
    gui.dock.edits.nudge("target", 5, 5)
    assert gui.document.points[0].target[0] > x and not gui.document.points[0].is_whole


def test_the_table_shows_the_gap_and_a_cell_can_be_filled_or_emptied(gui):
    open_ticks(gui)
    assert cell(gui, 0, TARGET_Y) == cell(gui, 0, DY) == "–"
    edit_cell(gui, 0, TARGET_Y, "5299982")
    assert gui.document.points[0].is_whole
    gui.dock.table.model().setData(gui.dock.table.model().index(0, TARGET_X), "")
    assert gui.document.points[0].target == pytest.approx((np.nan, 5299982), nan_ok=True)
    gui.workspace.select(["2"])
    gui.dock.edits.copy()
    gui.dock.edits.paste()
    assert gui.document.points[-1].target == TICKS.points[1].target


def graticule_sheet(gui):
    atlas = Atlas(size=(1000, 760))
    ink = atlas.ink(np.arange(-40, 71, 10), np.arange(25, 76, 5))
    return atlas, atlas.write(gui.folder / "atlas.tif", ink)


def test_four_crossings_are_clicked_and_the_graticule_gives_the_rest(gui):
    gui.set_project_crs("EPSG:3857")
    gui.look_at(-3e6, 3e6, 6e6, 1e7)
    atlas, path = graticule_sheet(gui)
    gui.open(path)
    panel = gui.dock.graticule
    gui.dock.reveal(panel.follow)
    gui.press(panel.follow)
    assert "three or four" in panel.result.text()
    typed = {"10W 60N": (-10, 60), "30E 40N": (30, 40), "40E 60N": (40, 60), "0E 40N": (0, 40)}
    for text, angles in typed.items():
        if len(gui.document.points) == 2:
            gui.choose(panel.meridian, "paris")
        click_on_sheet(gui, atlas.source([angles])[0])
        gui.type(gui.dock.entry.field, text)
    gui.dock.reveal(panel.follow)
    gui.press(panel.follow)
    assert "10° apart, and parallels 5°" in panel.result.text()
    table = gui.document.in_crs("EPSG:4326").table
    misses = atlas.misses(table.source, table.target - (2.337229, 0))
    assert len(table) > 35 and misses[4:].max() < 1 and misses.max() < 5
    gui.workspace.undo()
    assert len(gui.document.points) == 4


def test_processing_follows_a_graticule(gui):
    atlas, path = graticule_sheet(gui)
    angles, output = [(-10, 60), (40, 60), (30, 40)], gui.folder / "a.sheetfit"
    points = document_of(atlas.source(angles), angles, crs="EPSG:4326").table
    write_points(points, gui.folder / "p.csv")
    done = run("graticule", INPUT=path, POINTS=gui.folder / "p.csv", MERIDIAN="rome", OUTPUT=output)
    assert done["ADDED"] > 30
    table = read_points(output)
    assert atlas.misses(table.source, table.target - (12.452333, 0)).max() < 1
