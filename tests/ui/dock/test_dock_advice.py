"""Where to click next, and scales that let one fit be compared with the last."""

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from support.sheets import bent, document_of, marked_image, scattered, write_image
from support.user import wait_until

from sheetfit.core.demos.modra import CHURCH_PATCH, modra_document
from sheetfit.core.geometry.points import Point

CONTROL = Qt.KeyboardModifier.ControlModifier


def open_sheet(gui, source, bending=0.0, **fields):
    target = bent(source, bending) + np.random.default_rng(0).normal(0, 1, source.shape)
    path = write_image(gui.folder / "sheet.tif", marked_image())
    gui.open_document(document_of(source, target, path, **fields))


def scales(gui):
    gui.rendered()
    return gui.dock.context.points.exaggeration, gui.workspace.colour_scale


def test_b_goes_to_the_ring_and_on_to_the_next_best_spot(gui):
    open_sheet(gui, scattered(6, size=(180, 300)))
    tool, middle = gui.dock.pair_tool, np.array(gui.sheet.view().size) / 2
    assert "dotted ring" in gui.dock.guide.text.text() and gui.dock.verdict.range.isVisible()
    first = tool.advised
    assert gui.sheet.transform.inverse(first)[0] > 280
    gui.key(Qt.Key.Key_B)
    assert gui.pixel_of_target(first) == pytest.approx(middle, abs=1.5)
    x, y = middle.astype(int)
    with_ring = gui.rendered()[y - 20 : y + 20, x - 20 : x + 20]
    gui.use_tool("mask")
    assert (with_ring != gui.rendered()[y - 20 : y + 20, x - 20 : x + 20]).any()
    gui.key(Qt.Key.Key_B)
    assert tool.is_in_use and np.abs(tool.advised - first).max() > 50
    assert gui.pixel_of_target(tool.advised) == pytest.approx(middle, abs=1.5)


def test_the_guide_says_when_to_stop_and_offers_a_better_model(gui):
    open_sheet(gui, scattered(40), bending=6)
    guide, centre = gui.dock.guide, gui.canvas.center()
    assert "no longer help this model" in guide.text.text() and gui.dock.pair_tool.advised is None
    gui.key(Qt.Key.Key_B)
    assert "no longer help" in gui.messages() and gui.canvas.center() == centre
    gui.press(guide.button)
    assert gui.document.model == "auto"


def test_an_uncovered_sheet_offers_to_show_its_error(gui):
    open_sheet(gui, scattered(9, size=(150, 150)))
    assert "span only" in gui.dock.verdict.concern.text()
    gui.press(gui.dock.verdict.remedies[0])
    wait_until(lambda: gui.dock.context.overlay.overlay)
    assert gui.dock.context.overlay.overlay.kind == "error"


def test_a_harmful_patch_can_be_switched_off_from_the_verdict(gui):
    gui.open_document(modra_document(gui.folder))
    gui.make_patch("1", "2", "3", "4")
    assert "makes its inside worse" in gui.dock.verdict.concern.text()
    gui.press(gui.dock.verdict.remedies[0])
    assert [patch.enabled for patch in gui.document.patches] == [False]
    assert "worse" not in gui.dock.verdict.concern.text()


def test_scales_hold_through_a_patch_a_model_and_undo_until_r_is_pressed(gui):
    gui.open_document(modra_document(gui.folder).using("1234"))
    before, blue = scales(gui), (gui.workspace.classes() <= 1).sum()
    gui.make_patch(*CHURCH_PATCH)
    assert scales(gui) == before and (gui.workspace.classes() <= 1).sum() > blue
    gui.choose(gui.dock.model.models, "affine")
    assert scales(gui) == before
    gui.use_tool("pair")
    gui.key(Qt.Key.Key_Z, CONTROL)
    assert gui.document.model == "projective" and scales(gui) == before
    gui.key(Qt.Key.Key_R)
    assert scales(gui)[0] > before[0]


def test_scales_give_way_once_they_no_longer_serve(gui):
    open_sheet(gui, scattered(20))
    factor, colour = scales(gui)
    gui.choose(gui.dock.model.models, "translation")
    assert scales(gui)[0] < factor / 5 and scales(gui)[1] > 5 * colour
    gui.key(Qt.Key.Key_Z, CONTROL)
    assert scales(gui) == (factor, colour)
    gui.canvas.zoomByFactor(0.2)
    gui.settle()
    assert scales(gui)[0] < factor


def test_the_overlay_keeps_its_classes_until_it_is_rescaled(gui):
    open_sheet(gui, scattered(25), bending=3)
    item = gui.dock.context.overlay

    def limits():
        wait_until(lambda: item.overlay and not item.worker.is_busy)
        return item.overlay.limits

    gui.choose(gui.dock.display.overlay, "error")
    before, values = limits(), item.overlay.values
    gui.choose(gui.dock.model.models, "tps")
    assert limits() == before and item.overlay.values.mean() < values.mean()
    gui.dock.reveal(gui.dock.display)
    gui.press(gui.dock.display.rescale)
    assert limits()[-1] < before[-1]


def test_a_point_that_was_added_does_not_loosen_the_hold(gui):
    open_sheet(gui, scattered(20), bending=4)
    before, spot = scales(gui), np.array([(215.0, -140.0)])
    point = Point("", tuple(spot[0]), tuple(bent(spot)[0]))
    gui.workspace.edit("", gui.document.adding([point]))
    gui.settle()
    gui.choose(gui.dock.model.models, "auto")
    assert scales(gui) == before
    gui.workspace.rescale()
    assert scales(gui)[1] < before[1] / 2
