"""The map stays in sight, and nothing changes or vanishes behind the user's back."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QApplication, QComboBox, QPushButton, QSlider
from support.dock_actions import open_marked
from support.sheets import MARKS, marked_document, write_vectors
from support.user import PLAIN, wait_until

from sheetfit.core.coordinates.crs import convert

CORNER = np.array([500400.25, 5400600.5])


def add_map(gui):
    line = "LINESTRING({} {},500900 5400100)".format(*CORNER)
    layer = QgsVectorLayer(write_vectors(gui.folder / "map.gpkg", {"map": [line]}, "GPKG"), "map")
    layer.setCrs(gui.project.crs())
    gui.project.addMapLayer(layer)
    wait_until(lambda: layer in gui.canvas.layers())


def test_a_sheet_with_no_place_stays_small_in_its_corner_while_the_map_moves(gui):
    add_map(gui)
    bare = gui.rendered()
    open_marked(gui)
    thumbnail, before = gui.dock.thumbnail, gui.canvas.center()
    assert np.array_equal(gui.rendered(), bare) and thumbnail.isVisible()
    place = thumbnail.geometry()
    assert place.width() * place.height() < gui.canvas.width() * gui.canvas.height() / 8
    gui.drag((300, 300), (400, 300))
    assert before.x() - gui.canvas.center().x() == pytest.approx(
        100 * gui.canvas.mapUnitsPerPixel(), rel=0.02
    )
    gui.look_at(300000, 5000000, 302000, 5002000)
    assert thumbnail.isVisible() and thumbnail.geometry() == place
    gui.click((300, 300))
    assert gui.dock.pair_tool.source is None and "Enlarge" in gui.messages()


def test_it_is_enlarged_for_the_first_click_and_then_gives_the_view_back(gui):
    add_map(gui)
    open_marked(gui)
    view = gui.canvas.extent()
    gui.press(gui.dock.thumbnail)
    assert gui.dock.thumbnail.isHidden() and gui.sheet.picture.opacity == 1
    at = gui.sheet.transform.forward(MARKS[4])
    gui.look_at(*(at - 50), *(at + 50))
    gui.click(gui.pixel_of_source(MARKS[4]))
    assert gui.dock.pair_tool.source == pytest.approx(MARKS[4], abs=0.1)
    assert gui.canvas.extent() == view and gui.sheet.picture is None
    gui.click(gui.pixel_of_map(CORNER) + (4, -3))  # Snapping is off in the project.
    assert gui.document.points[0].target == tuple(CORNER)
    assert gui.dock.thumbnail.isHidden() and gui.sheet.picture.opacity == 1


@pytest.mark.parametrize("how", ["Esc", "the button", "going elsewhere"])
def test_an_enlarged_sheet_is_made_small_again_by(gui, how):
    add_map(gui)
    open_marked(gui)
    gui.press(gui.dock.thumbnail)
    if how == "Esc":
        gui.key(Qt.Key.Key_Escape)
    elif how == "the button":
        gui.press(gui.dock.guide.button)
    else:
        gui.look_at(300000, 5000000, 302000, 5002000)
        assert gui.canvas.center().x() == pytest.approx(301000)
    assert gui.dock.thumbnail.isVisible() and gui.sheet.layer.picture is None


def test_ctrl_clicks_a_target_where_it_is(gui):
    add_map(gui)
    gui.open_document(marked_document(gui.folder))
    gui.click(gui.pixel_of_source((130, -40)))
    gui.look_at(*(CORNER - 500), *(CORNER + 500))
    gui.click(gui.pixel_of_map(CORNER) + (4, 3), modifiers=Qt.KeyboardModifier.ControlModifier)
    assert 3 < np.hypot(*(gui.document.points[-1].target - CORNER)) < 12


def test_a_sheet_is_see_through_while_it_is_moved_by_hand(gui):
    add_map(gui)
    open_marked(gui)
    gui.press(gui.dock.clicking.by_hand)
    gui.drag((300, 300), (340, 300))
    assert 0.3 < gui.sheet.layer.picture.opacity < 0.7
    gui.use_tool("pair")
    assert gui.sheet.layer.picture.opacity == 1


def test_our_drawing_goes_with_the_dock_and_with_the_layer(gui):
    gui.open_document(marked_document(gui.folder))
    gui.dock.close()
    wait_until(lambda: gui.canvas.mapSettings().outputSize().width() > 1200)
    bare = gui.rendered()
    gui.plugin.show()
    gui.workspace.show(ink_only=True, overlay="error", swipe=0.5)
    wait_until(lambda: not gui.dock.context.overlay.is_blank())
    gui.dock.close()
    assert gui.dock.context.overlay.is_blank() and gui.dock.context.points.is_blank()
    assert gui.canvas.mapTool() not in gui.dock.tools.values()
    assert (gui.sheet.picture.ink_only, gui.sheet.picture.swipe) == (False, 1)
    assert bare[..., :3].min() < 100  # The sheet itself stays.
    gui.plugin.show()
    assert gui.sheet.picture.ink_only and not gui.dock.context.points.is_blank()
    gui.project.layerTreeRoot().setItemVisibilityCheckedRecursive(False)
    wait_until(lambda: not gui.canvas.layers())
    assert gui.dock.context.overlay.is_blank() and gui.dock.context.points.is_blank()


def test_a_position_from_a_web_map_is_shown_as_it_was_read(gui):
    gui.set_project_crs("EPSG:3857")
    open_marked(gui)
    gui.click(gui.pixel_of_source(MARKS[4]))
    gui.dock.entry.field.setText("47.5596, 7.5886")
    assert gui.dock.entry.reading.isVisible() and "47.5596" in gui.dock.entry.reading.text()
    gui.key(Qt.Key.Key_Return, widget=gui.dock.entry.field)
    basel = convert(np.array([(7.5886, 47.5596)]), "EPSG:4326", "EPSG:3857")
    assert gui.document.table.target == pytest.approx(basel)


def test_the_wheel_changes_no_box_of_the_dock(gui):
    gui.open_document(marked_document(gui.folder, model="tps"))
    boxes = [
        box
        for kind in (QComboBox, QAbstractSpinBox, QSlider)
        for box in gui.dock.findChildren(kind)
        if box.window() is gui.window
    ]

    def values():
        return [box.currentIndex() if isinstance(box, QComboBox) else box.value() for box in boxes]

    before, at = values(), QPointF(5, 5)
    for box in boxes:
        for turn in (120, -120):
            buttons, phase = Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
            event = QWheelEvent(at, at, QPoint(), QPoint(0, turn), buttons, PLAIN, phase, False)
            QApplication.sendEvent(box, event)
            assert values() == before, box.parent()
    assert len(boxes) > 20


def test_offers_wait_in_the_dock_and_a_double_click_answers_only_one(gui):
    open_marked(gui)
    notices, answers = gui.dock.context.notices, []
    for label in "abc":
        notices.offer(f"Question {label}", (label, lambda label=label: answers.append(label)))
    assert not gui.bar.items() and gui.messages() == "Question a Question b"
    gui.accept_offer("a")
    assert not any(button.isEnabled() for button in gui.dock.offers.findChildren(QPushButton))
    first = gui.dock.context.sheets.chosen
    gui.dock.context.sheets.choose_blank()
    assert gui.messages() == ""
    gui.dock.context.sheets.choose(first)
    gui.accept_offer("c")
    assert (answers, gui.messages()) == (["a", "c"], "Question b")
