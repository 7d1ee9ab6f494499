"""The dock's question where matching is not sure, and the reference as the user sees it."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsExpressionContextUtils,
    QgsLineSymbol,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support.dock_actions import cell
from support.sheets import document_of, write_image
from support.tile_server import tile_server
from support.town import GROUND, PROBES, roughly_placed, town
from support.user import LEFT, wait_until

from sheetfit.core.models.fitting import fit
from sheetfit.ui.host import servers

VIEW = 499400, 5399300, 501900, 5401500


def show(gui, layer):
    assert layer.isValid()
    gui.project.addMapLayer(layer)
    wait_until(lambda: layer in gui.canvas.layers())
    gui.look_at(*VIEW)
    return layer


def shift_of(gui):
    return np.median(gui.sheet.transform.forward(PROBES) - GROUND(PROBES), axis=0)


@pytest.fixture
def twins(gui):
    """A scan, on a reference that holds its town twice."""
    scan, reference = town(gui.folder, "parcels", twin=True)
    show(gui, QgsVectorLayer(reference, "town", "ogr"))
    return scan


def test_guesses_are_stepped_through_and_yes_adds_confirmed_points(gui, twins):
    source = PROBES[[0, -1]]
    gui.open_document(document_of(source + 8, GROUND(source), twins, model="auto"))
    panel = gui.dock.match
    gui.dock.reveal(panel)
    gui.press(panel.find)
    assert "(1 of" in panel.question.text() and panel.yes.isVisible()
    assert len(gui.document.points) == 2 and 0.3 < gui.sheet.picture.opacity < 0.7
    assert shift_of(gui) == pytest.approx((0, 0), abs=3)
    gui.press(panel.next)
    assert "(2 of" in panel.question.text() and shift_of(gui) == pytest.approx((300, 0), abs=3)
    gui.press(panel.yes)
    assert shift_of(gui) == pytest.approx((300, 0), abs=1.5) and gui.sheet.picture.opacity == 1
    assert gui.document.table.roles[:3] == ["off", "off", "control"]
    assert "You confirmed" in cell(gui, 2, 0, Qt.ItemDataRole.ToolTipRole)
    gui.press(gui.tool_button("undo"))
    assert panel.yes.isVisible()


def test_the_first_guess_comes_while_the_search_goes_on_and_no_leads_to_clicking(gui, twins):
    gui.open(twins)
    panel = gui.dock.match
    QTest.mouseClick(panel.find, LEFT)
    wait_until(panel.no.isVisible, 120)
    assert panel.cancel.isVisible() and not gui.sheet.is_small
    gui.press(panel.no)
    assert gui.document.guesses == () and not panel.yes.isVisible()
    assert gui.canvas.mapTool() is gui.dock.pair_tool and "two pairs" in panel.result.text()
    gui.click(gui.pixel_of_source(PROBES[7]))
    assert gui.dock.pair_tool.source is not None


def test_a_sheet_that_was_moved_by_hand_is_refined_from_there(gui, twins, first_rounds):
    gui.open(twins)
    gui.sheet.place_by_hand(fit("similarity", PROBES, GROUND(PROBES) + (320, 15)))
    gui.press(gui.dock.match.find)
    assert shift_of(gui) == pytest.approx((300, 0), abs=3)


def test_a_folder_puts_its_doubtful_sheets_in_the_project(gui, twins, first_rounds):
    scans, panel = gui.folder / "scans", gui.dock.folder
    scans.mkdir()
    roughly_placed(twins, scans / "a.tif")
    gui.answer_with_file(scans)
    gui.press(gui.dock.welcome.folder)
    group = gui.project.layerTreeRoot().findGroup("scans")
    assert [node.name() for node in group.children()] == ["a.tif (doubtful)"]
    assert "a.png" in (scans / "sheetfit" / "contact-sheet.html").read_text()
    gui.dock.reveal(panel)
    gui.press(panel.next)
    gui.press(gui.dock.match.yes)
    gui.dock.reveal(panel)
    gui.press(panel.again)
    written = gdal.Open(str(scans / "sheetfit" / "a.tif"))
    assert written.GetMetadataItem("SHEETFIT_PLACE") == "confirmed by the user"
    assert [node.name() for node in group.children()] == ["a.tif (SheetFit)"]


@pytest.mark.parametrize("style", ["variable", "layer's scales", "rule's scales"])
def test_what_shows_on_the_canvas_is_what_is_matched(gui, style):
    scan, reference = town(gui.folder, "parcels")
    layer = show(gui, QgsVectorLayer(reference, "town", "ogr"))
    scale, root = gui.canvas.scale(), QgsRuleBasedRenderer.Rule(None)
    rule = QgsRuleBasedRenderer.Rule(QgsLineSymbol.createSimple({"color": "black"}))
    if style == "variable":
        QgsExpressionContextUtils.setProjectVariable(gui.project, "year", "1900")
        rule.setFilterExpression("@year = '1900'")
    else:
        limited = rule if style == "rule's scales" else layer
        limited.setMinimumScale(scale * 1.2)
        limited.setMaximumScale(scale / 1.2)
        layer.setScaleBasedVisibility(limited is layer)
    root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))
    gui.open(scan)
    gui.rendered()
    gui.press(gui.dock.match.find)
    assert gui.document.matched_ids and shift_of(gui) == pytest.approx((0, 0), abs=1.5)


def tiles(gui, address):
    return show(
        gui, QgsRasterLayer(f"type=xyz&url={address}/{{z}}/{{x}}/{{y}}.png", "tiles", "wms")
    )


@pytest.mark.parametrize(
    ("status", "said"),
    [(401, "login"), (403, "HTTP 403"), (429, "too many"), (500, "HTTP 500"), (0, "not answered")],
)
def test_a_failing_server_is_named(gui, monkeypatch, status, said):
    monkeypatch.setattr(servers, "_SILENCE", 15 if status else 1)
    gui.open(town(gui.folder, "parcels")[0])
    gui.canvas.setRenderFlag(False)
    with tile_server(None, status) as (address, _):
        tiles(gui, address)
        gui.press(gui.dock.match.find)
    text = gui.dock.match.result.text()
    assert said in text and "tiles, 127.0.0.1" in text


def test_a_server_with_openstreetmaps_policy_is_asked_for_nothing_beyond_the_view(gui, monkeypatch):
    monkeypatch.setattr(servers, "_ON_VIEW_ONLY", ("127.0.0.1",))
    scan, _ = town(gui.folder, "parcels")
    (x, y), (dx, dy) = GROUND((0, 0)), GROUND((1, 0)) - GROUND((0, 0))
    pixels, place = gdal.Open(scan).ReadAsArray(), (x, dx, dy, y, dy, -dx)
    placed = write_image(gui.folder / "placed.tif", pixels, geotransform=place, crs="EPSG:32633")
    gui.open(scan)
    with tile_server(placed) as (address, asked):
        tiles(gui, address)
        gui.rendered()
        gui.canvas.setRenderFlag(False)
        on_view = set(asked)
        gui.press(gui.dock.match.find)
    assert gui.document.matched_ids and shift_of(gui) == pytest.approx((0, 0), abs=2)
    assert set(asked) == on_view


@pytest.mark.parametrize(
    ("host", "is_limited"),
    [("a.tile.openstreetmap.org", True), ("tile.osm.org", True), ("notosm.org", False)],
)
def test_openstreetmap_is_known_by_its_host(host, is_limited):
    assert servers.is_on_view_only(host) == is_limited
