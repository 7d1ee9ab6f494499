import numpy as np
import pytest
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from sheets import MARKS, marked_document, marked_image, write_image
from user import LEFT, PLAIN, wait_until

from sheetfit.core import MODELS
from sheetfit.core.demos.modra import modra_document
from sheetfit.ui.dock.point_model import SIZE


def column(desk):
    model = desk.dock.table.model()
    return model.headerData(SIZE, Qt.Orientation.Horizontal), [
        float(model.index(row, SIZE).data()) for row in range(9)
    ]


def test_auto_is_the_default_and_says_what_it_chose(desk):
    desk.open(write_image(desk.folder / "sheet.tif", marked_image()))
    assert desk.dock.model.models.currentData() == "auto"
    size = desk.sheet.layer.extent().width()
    desk.click(desk.pixel_of_source(MARKS[8]))
    desk.click((400, 400))
    assert desk.sheet.layer.extent().width() == pytest.approx(size)
    assert "one point allows no more" in desk.dock.status.reason.text()
    assert desk.dock.status.expected.text() == "needs more points"


@pytest.mark.parametrize("model", MODELS)
def test_every_model_can_be_chosen_and_drawn(desk, model):
    desk.open_document(marked_document(desk.folder))
    desk.choose(desk.dock.model.models, model)
    desk.dock.accuracy.setCollapsed(False)
    assert desk.document.model == model
    assert list(desk.dock.model.options) == [option.name for option in MODELS[model].options]
    x, y = desk.pixel_of_source(MARKS[8] + (20, 0)).astype(int)
    desk.canvas.setCanvasColor(Qt.GlobalColor.green)
    if model not in ("translation", "rigid"):
        assert desk.rendered()[y, x, 0] == 255
    assert desk.dock.accuracy.figures.topLevelItemCount() == 6


def test_an_interpolating_model_shows_leave_one_out_by_default(desk):
    desk.open_document(marked_document(desk.folder, model="tps"))
    title, values = column(desk)
    assert title == "Left out (m)"
    assert values == pytest.approx(desk.workspace.assessment.left_out.sizes(), rel=0.01)
    desk.choose(desk.dock.display.vectors, "fit")
    assert column(desk) == ("Residual (m)", [0] * 9)
    desk.type(desk.dock.model.options["smoothing"], "0,5")
    assert desk.document.options == {"smoothing": 0.5}
    assert max(column(desk)[1]) > 0


def test_one_click_ranks_the_models_and_another_adopts_one(desk):
    desk.open_document(modra_document(desk.folder))
    panel = desk.dock.comparison
    panel.setCollapsed(False)
    desk.press(panel.rank)
    QTest.mouseClick(
        panel.list.viewport(),
        LEFT,
        PLAIN,
        panel.list.visualItemRect(panel.list.topLevelItem(1)).center(),
    )
    desk.settle()
    assert desk.dock.model.models.currentText() == panel.list.topLevelItem(1).text(0)
    assert desk.dock.status.expected.text().startswith(panel.list.topLevelItem(1).text(1))


def test_a_suggested_patch_can_be_added(desk):
    desk.open_document(modra_document(desk.folder))
    panel = desk.dock.patches
    panel.setCollapsed(False)
    before = desk.rendered()
    desk.press(panel.suggest)
    assert "19, 20, 21" in panel.proposal.text()
    corners = desk.workspace.selection
    changed = (desk.rendered() != before).any(axis=2)
    ends = [desk.pixel_of_point(name) for name in panel._suggestions[0].corners[:2]]
    x, y = np.linspace(*ends, 50)[10:40].round().astype(int).T
    assert changed[y, x].mean() > 0.8, "the outline is drawn before the patch is added"
    desk.press(panel.accept)
    assert set(desk.document.patches[0].corners) == set(corners)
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
def test_an_overlay_is_drawn_and_exported(desk, kind, layer):
    desk.open_document(marked_document(desk.folder, model="tps"))
    before = desk.rendered()
    desk.dock.display.setCollapsed(False)
    desk.choose(desk.dock.display.overlay, kind)
    wait_until(lambda: desk.dock.context.overlay.overlay)
    assert np.any(desk.rendered() != before, axis=2).mean() > 0.02
    desk.answer_with_file(desk.folder / "out.gpkg")
    desk.press(desk.dock.display.export)
    assert desk.project.mapLayersByName(f"out: {layer}")[0].featureCount() > 0


def test_the_largest_error_named_is_the_largest_in_the_table(desk):
    desk.open_document(marked_document(desk.folder))
    desk.drag(desk.pixel_of_point("6"), desk.pixel_of_point("6") + (14, 9))
    desk.choose(desk.dock.model.models, "tps")
    sizes = column(desk)[1]
    assert desk.dock.status.largest_title.text() == "Largest if left out"
    assert float(desk.dock.status.largest.text().split()[0]) == max(sizes)
    assert desk.dock.status.largest.text().endswith(f"at point {np.argmax(sizes) + 1}")


def test_open_panels_never_push_the_table_out_of_view(desk):
    dock = desk.dock
    desk.open_document(modra_document(desk.folder))
    for panel in (dock.accuracy, dock.display, dock.series):
        panel.setCollapsed(False)
        wait_until(lambda panel=panel: panel.visibleRegion().contains(QPoint(20, 5)))
        assert dock.table.visibleRegion().boundingRect().height() == dock.table.height()
        assert dock.table.height() >= 6 * dock.table.rowHeight(0)


def test_undo_works_from_a_button_but_delete_does_not(desk):
    desk.open_document(marked_document(desk.folder))
    before = desk.document
    desk.choose(desk.dock.model.models, "tps")
    desk.workspace.select(["1"])
    desk.key(Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier, desk.dock.rectify.button)
    desk.key(Qt.Key.Key_Delete, widget=desk.dock.rectify.button)
    assert desk.document == before


def test_an_error_is_shown_once_and_goes_when_the_user_gets_it_right(desk):
    desk.open_document(marked_document(desk.folder))
    desk.click(desk.pixel_of_source(MARKS[8] + (30, 10)))
    for _ in range(3):
        desk.type(desk.dock.entry.field, "abc")
    assert desk.messages().count("abc") == 1
    desk.type(desk.dock.entry.field, "500123 5400456")
    assert "abc" not in desk.messages()
