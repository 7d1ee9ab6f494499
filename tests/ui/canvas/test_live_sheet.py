"""The live sheet on the canvas."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsFillSymbol, QgsRasterLayer, QgsRenderContext, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QThreadPool
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtTest import QTest
from support.dock_actions import open_marked, snap_to
from support.peers import reprojected_by_qgis
from support.sheets import (
    MARKS,
    bent,
    blot_centre,
    document_of,
    marked_document,
    marked_image,
    turned,
    write_image,
    write_vectors,
)
from support.user import RIGHT, pixels_of, wait_until

from sheetfit.core.sources import pyramid
from sheetfit.core.sources.scan import Scan

GREEN = (0, 255, 0)


def colour_at(gui, source):
    gui.canvas.setCanvasColor(Qt.GlobalColor.green)
    x, y = gui.pixel_of_source(source).astype(int)
    return tuple(gui.rendered()[y, x, :3])


def show_only(gui, layer):
    """In the layer tree, which would soon undo a change made on the canvas itself."""
    for node in gui.project.layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(node.layerId() == layer.id())
    wait_until(lambda: gui.canvas.layers() == [layer])


@pytest.mark.parametrize(
    ("model", "seam", "rotation", "crs"),
    [
        ("tps", "blend", 0, "EPSG:32633"),
        ("affine", "hard", 35, "EPSG:3857"),
        ("tin", "blend", -100, "EPSG:5514"),
        ("auto", "blend", 10, "EPSG:4326"),
    ],
)
def test_the_live_scan_agrees_with_the_output_within_a_screen_pixel(
    gui, model, seam, rotation, crs
):
    document = marked_document(gui.folder, model=model, seam=seam).with_patch("1234")
    gui.open_document(replace(document, output=replace(document.output, resolution=0.5)))
    gui.set_project_crs(crs)
    gui.canvas.setRotation(rotation)
    gui.press(gui.tool_button("zoom"))
    gui.rectify(gui.folder / "out.tif")
    gui.press(gui.dock.guide.button)
    gui.dock.context.points.hide()
    expected = [
        gui.pixel_of_map(xy)
        for xy in reprojected_by_qgis(gui.sheet.transform.forward(MARKS[4:]), "EPSG:32633", crs)
    ]
    found = []
    for layer in (gui.sheet.layer, gui.project.mapLayersByName("out")[0]):
        show_only(gui, layer)
        shown = gui.rendered().astype(int)
        found.append(
            np.array([blot_centre(shown[..., 0] - shown[..., 1], at, 18) for at in expected])
        )
    assert np.hypot(*(found[0] - expected).T).max() < 0.5
    assert np.hypot(*(found[0] - found[1]).T).max() < 1


@pytest.mark.parametrize("way_back", ["button", "edit"])
def test_the_live_scan_makes_way_for_the_result_until_the_work_goes_on(gui, way_back):
    gui.open_document(marked_document(gui.folder))
    gui.rectify(gui.folder / "out.tif")
    assert colour_at(gui, (200, -60)) == (255, 255, 255)
    (result,) = gui.project.mapLayersByName("out")
    result.setOpacity(0)
    result.triggerRepaint()
    assert colour_at(gui, (200, -60)) == GREEN
    assert gui.dock.guide.button.text() == "Back to the work"
    if way_back == "button":
        gui.press(gui.dock.guide.button)
    else:
        gui.workspace.edit("", gui.document.removing(["9"]))
    assert colour_at(gui, (200, -60)) == (255, 255, 255)
    assert result not in gui.canvas.layers()  # Fading would show it, and not the map.
    gui.dock.rectify.start(result.source())
    gui.rendered()
    assert result in gui.canvas.layers()


def test_parcels_can_be_drawn_over_the_sheet_or_under_it(gui):
    gui.open_document(marked_document(gui.folder))
    parcels = QgsVectorLayer(
        write_vectors(
            gui.folder / "p.gpkg",
            {"p": ["POLYGON((5e5 54e5,501500 54e5,501500 5401500,5e5 5401500,5e5 54e5))"]},
            crs="EPSG:32633",
        )
    )
    parcels.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "blue"}))
    gui.project.addMapLayer(parcels)
    assert colour_at(gui, (200, -60)) == (0, 0, 255)
    root = gui.project.layerTreeRoot()
    root.setCustomLayerOrder([gui.sheet.layer, parcels])
    root.setHasCustomLayerOrder(True)
    assert colour_at(gui, (200, -60)) == (255, 255, 255)


def test_opacity_swipe_and_the_key_held_to_hide(gui):
    gui.open_document(marked_document(gui.folder))
    left, right = (60, -150), (340, -150)
    QTest.keyPress(gui.canvas, Qt.Key.Key_H)
    assert colour_at(gui, left) == GREEN
    QTest.keyRelease(gui.canvas, Qt.Key.Key_H)
    assert colour_at(gui, left) == (255, 255, 255)
    gui.dock.reveal(gui.dock.display)
    for slider in (gui.dock.display.opacity, gui.dock.check.swipe):
        for _ in range(5):
            gui.key(Qt.Key.Key_PageDown, widget=slider)
    assert colour_at(gui, left) == pytest.approx((127, 255, 127), abs=1)
    assert colour_at(gui, right) == GREEN


def test_the_first_click_can_be_made_in_the_unwarped_view(gui):
    gui.open_document(marked_document(gui.folder, model="tps"))
    panel = gui.dock.source_view
    gui.dock.reveal(panel)
    gui.workspace.edit("", gui.document.removing(["9"]))

    def red():
        shown = pixels_of(panel.canvas.viewport().grab().toImage()).astype(int)
        return shown[..., 0] - shown[..., 1]

    def sheet_is_drawn():
        column, row = panel.canvas.view().to_screen(MARKS[8])[0].astype(int)
        return red()[row, column] > 100

    wait_until(sheet_is_drawn)
    gui.click(blot_centre(red(), panel.canvas.view().to_screen(MARKS[8])[0]), canvas=panel.canvas)
    gui.click(gui.pixel_of_target(bent(MARKS)[8]))
    assert gui.document.points[-1].source == pytest.approx(MARKS[8], abs=1)
    assert gui.document.points[-1].target == pytest.approx(bent(MARKS)[8], abs=1)


def test_the_magnifier_shows_the_spot_under_the_cursor_enlarged(gui):
    open_marked(gui)
    at = gui.pixel_of_source(MARKS[8]).round()
    counts = []
    for _ in range(3):
        gui.move(at)
        shown = gui.rendered().astype(int)
        counts.append((shown[..., 0] - shown[..., 1] > 20).sum())
        gui.key(Qt.Key.Key_M)
    assert counts[0] == counts[2]
    assert counts[1] - counts[0] > 12 * counts[0] / 9


def test_a_mask_clips_the_preview_and_the_output(gui):
    gui.open_document(marked_document(gui.folder))
    gui.use_tool("mask")
    for corner in ((80, -60), (320, -240), (320, -60), (80, -240)):
        gui.click(gui.pixel_of_source(corner))
    gui.key(Qt.Key.Key_Return)
    assert "must not cross" in gui.messages()
    for _ in range(3):
        gui.key(Qt.Key.Key_Backspace)
    for corner in ((320, -60), (200, -260)):
        gui.click(gui.pixel_of_source(corner))
    gui.click((5, 5), RIGHT)
    assert np.array(gui.document.mask) == pytest.approx(
        np.array([(80, -60), (320, -60), (200, -260)]), abs=0.6
    )
    assert (colour_at(gui, (200, -100)), colour_at(gui, (130, -240))) == ((255, 255, 255), GREEN)

    gui.rectify(gui.folder / "out.tif")
    output = QgsRasterLayer(str(gui.folder / "out.tif"))
    block = output.dataProvider().block(4, output.extent(), output.width(), output.height())
    assert np.count_nonzero(np.frombuffer(bytes(block.data()), np.uint8)) == pytest.approx(
        240 * 200 / 2, rel=0.02
    )
    gui.press(gui.dock.guide.button)  # back from the result to the work
    gui.use_tool("mask")
    gui.press(gui.dock.guide.button)
    assert gui.document.mask == ()


@pytest.mark.parametrize(
    ("name", "driver"), [("plan.dxf", "DXF"), ("plan.shp", "ESRI Shapefile"), ("plan.gpkg", "GPKG")]
)
def test_a_drawing_is_placed_with_snapping_on_both_ends(gui, name, driver):
    corners = np.array([(10.125, 20), (210, 25.5), (200, 180), (15, 170.75)])
    line = "LINESTRING(" + ",".join(f"{x} {y}" for x, y in corners) + ")"
    snap_to(gui, turned(corners))
    gui.open(write_vectors(gui.folder / name, {"plan": [line]}, driver))
    gui.press(gui.dock.thumbnail)
    for corner in corners[:3]:
        gui.click(gui.pixel_of_source(corner) + (4, -3))
        gui.look_at(499700, 5400400, 500900, 5401400)
        gui.click(gui.pixel_of_map(turned(corner)) + (-3, 4))
        gui.press(gui.tool_button("zoom"))
    assert np.array_equal(gui.document.table.source, corners[:3])
    assert np.array_equal(gui.document.table.target, turned(corners[:3]))
    x, y = gui.pixel_of_map(turned(corners[2:].mean(axis=0))).astype(int)
    assert gui.rendered()[y - 1 : y + 2, x - 1 : x + 2, 1].min() < 150
    assert "px" not in gui.dock.status.rmse.text()


def test_overviews_of_a_large_scan_are_cached_outside_its_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(pyramid, "_MOST_PIXELS_IN_MEMORY", 100_000)
    planes = np.random.default_rng(0).integers(0, 256, (3, 1100, 900), np.uint8)
    (tmp_path / "scans").mkdir()
    scan = Scan.open(write_image(tmp_path / "scans" / "a.tif", planes))
    first = pyramid.Pyramid(scan, tmp_path / "cache")
    assert (first.is_ready, first.finest_level) == (False, 2)
    first.build()
    again = pyramid.Pyramid(scan, tmp_path / "cache")
    assert again.is_ready
    assert np.array_equal(again.read(0, 300, 700, 400, 1100), planes[:, 700:, 300:400])
    assert again.read(2, 0, 0, 225, 275) == pytest.approx(
        planes.reshape(3, 275, 4, 225, 4).mean(axis=(2, 4)), abs=1
    )
    assert [path.name for path in (tmp_path / "scans").iterdir()] == ["a.tif"]
    write_image(scan.path, planes[::-1].copy())
    assert not pyramid.Pyramid(scan, tmp_path / "cache").is_ready


@pytest.mark.parametrize("kind", ["16-bit", "float", "grey", "own overviews"])
def test_scans_of_other_kinds_are_shown(gui, kind):
    green = marked_image()[1]
    planes = {"16-bit": green.astype(np.uint16) * 16, "float": green / np.float32(255)}.get(
        kind, green
    )
    options = (
        ["TILED=YES", "BLOCKXSIZE=64", "BLOCKYSIZE=64", "COPY_SRC_OVERVIEWS=YES"]
        if kind == "own overviews"
        else []
    )
    path = write_image(
        gui.folder / "a.tif",
        planes,
        options=options,
        edit=lambda d: d.BuildOverviews("AVERAGE", [2]),
    )
    gui.open_document(document_of(MARKS[:3], turned(MARKS[:3]), path))
    assert colour_at(gui, MARKS[8])[0] < 20
    assert colour_at(gui, MARKS[8] + (30, 0)) == (255, 255, 255)


def test_renders_borrow_a_thread_of_the_pool_and_give_it_back(gui):
    pool = QThreadPool.globalInstance()
    gui.open_document(marked_document(gui.folder))
    gui.rendered()
    wait_until(lambda: pool.waitForDone(0) and pool.activeThreadCount() == 0)
    renderer = gui.sheet.layer.createMapRenderer(QgsRenderContext())
    assert pool.activeThreadCount() == -1
    del renderer
    assert pool.activeThreadCount() == 0


def test_a_drawing_that_was_stopped_is_not_reported_as_complete(gui):
    gui.open_document(marked_document(gui.folder))
    image = QImage(gui.canvas.size(), QImage.Format.Format_ARGB32_Premultiplied)
    context, painter = QgsRenderContext.fromMapSettings(gui.canvas.mapSettings()), QPainter(image)
    context.setPainter(painter)
    whole = gui.sheet.layer.createMapRenderer(context).render()
    context.setRenderingStopped(True)
    stopped = gui.sheet.layer.createMapRenderer(context).render()
    painter.end()
    assert (whole, stopped) == (True, False)
