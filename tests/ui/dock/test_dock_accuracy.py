import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support.sheets import MARKS, marked_document, marked_image, write_image
from support.user import LEFT, PLAIN, wait_until

from sheetfit.core import MODELS
from sheetfit.core.demos.modra import modra_document
from sheetfit.ui.dock.check.point_model import SIZE


def column(gui):
    model = gui.dock.table.model()
    return model.headerData(SIZE, Qt.Orientation.Horizontal), [
        float(model.index(row, SIZE).data()) for row in range(9)
    ]


def test_auto_is_the_default_and_says_what_it_chose(gui):
    gui.open(write_image(gui.folder / "sheet.tif", marked_image()))
    assert gui.dock.model.models.currentData() == "auto"
    size = gui.sheet.layer.extent().width()
    gui.click(gui.pixel_of_source(MARKS[8]))
    gui.click((400, 400))
    assert gui.sheet.layer.extent().width() == pytest.approx(size)
    assert "only moves the sheet" in gui.dock.status.reason.text()
    assert gui.dock.status.expected.text() == "needs more points"


@pytest.mark.parametrize("model", MODELS)
def test_every_model_can_be_chosen_and_drawn(gui, model):
    gui.open_document(marked_document(gui.folder))
    gui.choose(gui.dock.model.models, model)
    gui.dock.reveal(gui.dock.accuracy)
    assert gui.document.model == model
    assert list(gui.dock.model.options) == [option.name for option in MODELS[model].options]
    x, y = gui.pixel_of_source(MARKS[8] + (20, 0)).astype(int)
    gui.canvas.setCanvasColor(Qt.GlobalColor.green)
    if model not in ("translation", "rigid"):
        assert gui.rendered()[y, x, 0] == 255
    assert gui.dock.accuracy.figures.topLevelItemCount() == 7


def test_an_interpolating_model_shows_leave_one_out_by_default(gui):
    gui.open_document(marked_document(gui.folder, model="tps"))
    title, values = column(gui)
    assert title == "Left out (m)"
    assert values == pytest.approx(gui.workspace.assessment.left_out.sizes(), rel=0.01)
    gui.choose(gui.dock.display.vectors, "fit")
    assert column(gui) == ("Residual (m)", [0] * 9)
    gui.type(gui.dock.model.options["smoothing"], "0,5")
    assert gui.document.options == {"smoothing": 0.5}
    assert max(column(gui)[1]) > 0


def test_one_click_ranks_the_models_and_another_adopts_one(gui):
    gui.open_document(modra_document(gui.folder))
    panel = gui.dock.comparison
    gui.dock.reveal(panel)
    gui.press(panel.rank)
    QTest.mouseClick(
        panel.list.viewport(),
        LEFT,
        PLAIN,
        panel.list.visualItemRect(panel.list.topLevelItem(1)).center(),
    )
    gui.settle()
    assert gui.dock.model.models.currentText() == panel.list.topLevelItem(1).text(0)
    assert gui.dock.status.expected.text().startswith(panel.list.topLevelItem(1).text(1))


def test_a_suggested_patch_can_be_added(gui):
    gui.open_document(modra_document(gui.folder))
    panel = gui.dock.patches
    gui.dock.reveal(panel)
    before = gui.rendered()
    gui.press(panel.suggest)
    assert "19, 20, 21" in panel.proposal.text()
    corners = gui.workspace.selection
    changed = (gui.rendered() != before).any(axis=2)
    ends = [gui.pixel_of_point(name) for name in panel._suggestions[0].corners[:2]]
    x, y = np.linspace(*ends, 50)[10:40].round().astype(int).T
    assert changed[y, x].mean() > 0.8, "the outline is drawn before the patch is added"
    gui.press(panel.accept)
    assert set(gui.document.patches[0].corners) == set(corners)
    assert not panel.accept.isVisible()


@pytest.mark.parametrize(
    ("kind", "layer"),
    [
        ("grid", "distortion_grid"),
        ("scale", "scale_distortion"),
        ("angle", "angle_distortion"),
        ("error", "next_point"),
    ],
)
def test_an_overlay_is_drawn_and_exported(gui, kind, layer):
    gui.open_document(marked_document(gui.folder, model="tps"))
    before = gui.rendered()
    gui.dock.reveal(gui.dock.display)
    gui.choose(gui.dock.display.overlay, kind)
    wait_until(lambda: gui.dock.context.overlay.overlay)
    assert np.any(gui.rendered() != before, axis=2).mean() > 0.02
    gui.answer_with_file(gui.folder / "out.gpkg")
    gui.press(gui.dock.display.export)
    assert gui.project.mapLayersByName(f"out: {layer}")[0].featureCount() > 0


def test_the_largest_error_named_is_the_largest_in_the_table(gui):
    gui.open_document(marked_document(gui.folder))
    gui.drag(gui.pixel_of_point("6"), gui.pixel_of_point("6") + (14, 9))
    gui.choose(gui.dock.model.models, "tps")
    sizes = column(gui)[1]
    assert gui.dock.status.largest_title.text() == "Largest if left out"
    assert float(gui.dock.status.largest.text().split()[0]) == max(sizes)
    assert gui.dock.status.largest.text().endswith(f"at point {np.argmax(sizes) + 1}")


def test_undo_works_from_a_button_but_delete_does_not(gui):
    gui.open_document(marked_document(gui.folder))
    before = gui.document
    gui.choose(gui.dock.model.models, "tps")
    gui.workspace.select(["1"])
    gui.key(Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier, gui.dock.rectify.button)
    gui.key(Qt.Key.Key_Delete, widget=gui.dock.rectify.button)
    assert gui.document == before


def test_an_error_is_shown_once_and_goes_when_the_user_gets_it_right(gui):
    gui.open_document(marked_document(gui.folder))
    gui.click(gui.pixel_of_source(MARKS[8] + (30, 10)))
    for _ in range(3):
        gui.type(gui.dock.entry.field, "abc")
    assert gui.messages().count("abc") == 1
    gui.type(gui.dock.entry.field, "500123 5400456")
    assert "abc" not in gui.messages()
