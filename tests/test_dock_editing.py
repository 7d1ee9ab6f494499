import random
import threading
from dataclasses import replace

import numpy as np
import pytest
from peers import reprojected_by_qgis
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from sheets import MARKS, bent, marked_document, turned
from steps import cell, edit_cell, open_marked

from sheetfit.core.solution import solve_live
from sheetfit.ui import workspace as workspace_module
from sheetfit.ui.dock import point_model as columns

Key, Modifier = Qt.Key, Qt.KeyboardModifier
CTRL, SHIFT, ALT = Modifier.ControlModifier, Modifier.ShiftModifier, Modifier.AltModifier


def test_dragging_a_target_refits_as_it_moves_and_is_one_step(desk):
    desk.open_document(before := marked_document(desk.folder))
    start, rmse = desk.pixel_of_point("9"), desk.dock.status.rmse.text()
    end = (start + (40, 25)).round()
    desk.drag(start, end, release=False)
    assert desk.dock.status.rmse.text() != rmse
    desk.release(end)
    assert desk.pixel_of_point("9") == pytest.approx(end, abs=1e-6)
    assert desk.document.point("9").source == before.point("9").source
    desk.key(Key.Key_Z, CTRL)
    assert desk.document == before

    desk.drag(start, end, release=False)
    desk.key(Key.Key_Escape)
    desk.release(end)
    assert desk.document == before
    assert desk.dock.pair_tool.source is None


def test_shift_drags_the_source_end(desk):
    desk.open_document(before := marked_document(desk.folder, model="tps"))
    desk.drag(desk.pixel_of_point("9"), desk.pixel_of_source(MARKS[8] + (20, -10)), SHIFT)
    assert desk.document.point("9").source == pytest.approx(MARKS[8] + (20, -10), abs=0.5)
    assert desk.document.point("9").target == before.point("9").target


def test_keys_nudge_change_role_delete_undo_and_redo(desk):
    desk.open_document(before := marked_document(desk.folder))
    at = desk.pixel_of_point("5")
    desk.click(at)
    for key in (Key.Key_Right, Key.Key_Right, Key.Key_Up):
        desk.key(key, ALT)
    assert desk.pixel_of_point("5") == pytest.approx(at + (2, -1))
    desk.key(Key.Key_Left, ALT | SHIFT)
    assert desk.document.point("5").source[0] < before.point("5").source[0]
    desk.key(Key.Key_K)
    assert desk.document.point("5").role == "check"
    desk.key(Key.Key_Delete)
    assert "5" not in desk.document
    for _ in range(4):
        desk.key(Key.Key_Z, CTRL)
    assert desk.document == before
    desk.key(Key.Key_Z, CTRL | SHIFT)
    assert desk.pixel_of_point("5") == pytest.approx(at + (2, -1))


def test_keys_are_left_to_qgis_while_another_tool_is_in_use(desk):
    desk.open_document(before := marked_document(desk.folder))
    desk.click(desk.pixel_of_point("5"))
    desk.press(desk.tool_button("pair"))
    desk.key(Key.Key_Delete)
    assert desk.document == before


def test_a_pair_from_the_keyboard_alone(desk):
    open_marked(desk)
    desk.key(Key.Key_Right)
    middle = desk.sheet.source_at(np.array(desk.sheet.view().size) / 2)
    desk.key(Key.Key_Return)
    QTest.keyClicks(desk.canvas, "5")
    QTest.keyClicks(desk.dock.entry.field, "00400,5 5400600")
    desk.key(Key.Key_Return, widget=desk.dock.entry.field)
    (point,) = desk.document.points
    assert (point.source, point.target) == (pytest.approx(middle), (500400.5, 5400600))
    assert middle[0] > 250


def test_rows_are_pasted_from_a_spreadsheet_and_copied_back(desk):
    desk.open_document(marked_document(desk.folder))
    QApplication.clipboard().setText(
        "3\t50,5\t-60\t500 200,25\t5400600\r\nveža\t70\t-80,5\t500300\t5400500\r\n"
    )
    desk.key(Key.Key_V, CTRL, desk.dock.table)
    assert [(p.id, p.source, p.target) for p in desk.document.points[9:]] == [
        ("10", (50.5, -60), (500200.25, 5400600)),
        ("veža", (70, -80.5), (500300, 5400500)),
    ]
    desk.key(Key.Key_C, CTRL, desk.dock.table)
    assert QApplication.clipboard().text().splitlines()[2].startswith("veža\t70\t-80.5\t500300")
    QApplication.clipboard().setText("1\t2\t3\t4\n5\tsix\t7\t8")
    desk.key(Key.Key_V, CTRL, desk.dock.table)
    assert len(desk.document.points) == 11
    assert "line 2" in desk.messages()


def test_worst_points_are_visited_in_order(desk):
    desk.open_document(marked_document(desk.folder))
    order = [str(row + 1) for row in np.argsort(-desk.workspace.solution.residuals.sizes())]
    visited = []
    for modifiers in (Modifier.NoModifier,) * 3 + (SHIFT,):
        desk.key(Key.Key_W, modifiers)
        visited += desk.workspace.selection
        assert desk.pixel_of_point(visited[-1]) == pytest.approx(
            np.array(desk.sheet.view().size) / 2, abs=1
        )
    assert visited == [*order[:3], order[1]]


@pytest.mark.parametrize("by_option", [False, True])
def test_the_canvas_pans_to_the_predicted_target(desk, by_option):
    desk.open_document(marked_document(desk.folder).with_targets(turned(MARKS)))
    desk.workspace.show(pan_to_prediction=by_option)
    desk.click(desk.pixel_of_source((70, -200)))
    if not by_option:
        desk.key(Key.Key_G)
    assert (desk.canvas.center().x(), desk.canvas.center().y()) == pytest.approx(
        turned((70, -200)), abs=1.5
    )


@pytest.mark.parametrize(
    ("text", "typed_in", "expected"),
    [
        ("556602,83 1258339,13", "", ((-556602.83, -1258339.13), "EPSG:5514")),
        ("17°18'27\"E 48°20'06\"N", "", ((17.3075, 48.335), "EPSG:4326")),
        ("671000; 5356000", "EPSG:32633", ((671000, 5356000), "EPSG:32633")),
    ],
)
def test_typed_targets_are_converted_to_the_target_crs(desk, text, typed_in, expected):
    """The project, the target and the typed CRS all differ."""
    open_marked(desk)
    desk.dock.model.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:5514"))
    desk.set_project_crs("EPSG:3857")
    desk.press(desk.tool_button("zoom"))
    desk.click(desk.pixel_of_source(MARKS[8]))
    desk.dock.entry.crs.setCrs(QgsCoordinateReferenceSystem(typed_in))
    desk.type(desk.dock.entry.field, text)
    assert desk.document.points[0].target == pytest.approx(
        reprojected_by_qgis([expected[0]], expected[1], "EPSG:5514")[0], abs=1e-6
    )


def test_a_slow_fit_runs_in_the_background_and_the_latest_edit_wins(desk, monkeypatch):
    desk.open_document(marked_document(desk.folder))
    gate, fitted = threading.Event(), []

    def held_back(document, *arguments):
        assert threading.current_thread() is not threading.main_thread()
        gate.wait(20)
        fitted.append(document.model)
        return solve_live(document, *arguments)

    monkeypatch.setattr(workspace_module, "solve_live", held_back)
    shown = []
    desk.workspace.solved.connect(lambda: shown.append(desk.workspace.solution.model))
    for model in ("tps", "tin", "idw"):
        desk.dock.model.models.setCurrentIndex(desk.dock.model.models.findData(model))
    assert (desk.document.model, desk.workspace.solution.model) == ("idw", "affine")
    gate.set()
    desk.settle()
    assert (fitted, shown) == (["tps", "idw"], ["idw"])


def test_500_random_edits_leave_table_canvas_and_document_in_agreement(desk):
    desk.open_document(marked_document(desk.folder))
    chance, history = random.Random(7), desk.workspace.history
    states = {history.index(): desk.document}

    def some_point():
        return chance.choice(desk.document.table.ids)

    def add():
        source = np.array([(chance.uniform(10, 390), -chance.uniform(10, 290))])
        desk.click(desk.pixel_of_source(source[0]), modifiers=CTRL)
        desk.click(desk.pixel_of_target(bent(source)[0]), modifiers=CTRL)
        desk.key(Key.Key_Escape)

    def with_selection(key, modifiers=Modifier.NoModifier):
        desk.click(desk.pixel_of_point(some_point()))
        desk.key(key, modifiers)

    def drag():
        start = desk.pixel_of_point(some_point())
        desk.drag(
            start,
            start + (chance.randint(4, 9), chance.randint(-9, 9)),
            chance.choice((SHIFT, Modifier.NoModifier)),
        )

    def patch():
        desk.make_patch(*chance.sample(desk.document.table.ids, 4))
        desk.key(Key.Key_Escape)
        desk.key(Key.Key_N)

    edits = [
        add,
        add,
        drag,
        patch,
        lambda: with_selection(Key.Key_K),
        lambda: with_selection(Key.Key_Down, ALT),
        lambda: len(desk.document.points) > 8 and with_selection(Key.Key_Delete),
        lambda: edit_cell(desk, chance.randrange(8), columns.ID, f"p{chance.randrange(30)}"),
        lambda: desk.choose(
            desk.dock.model.models,
            chance.choice(["affine", "tps", "polynomial3", "tin", "projective"]),
        ),
        lambda: desk.dock.table.sortByColumn(chance.randrange(11), Qt.SortOrder.DescendingOrder),
    ]
    for step in range(500):
        desk.canvas.freeze(
            step % 25 != 0
        )  # Painting the sheet after every step would take minutes.
        if chance.random() < 0.3:
            desk.key(
                Key.Key_Z, CTRL if chance.random() < 0.6 and history.index() > 1 else CTRL | SHIFT
            )
            assert desk.document == states[history.index()]
        else:
            index = history.index()
            chance.choice(edits)()
            assert history.index() <= index + 1
            states[history.index()] = desk.document

        document, expected = desk.document, solve_live(replace(desk.document))
        assert np.allclose(
            desk.sheet.layer.picture.transform.forward(MARKS),
            expected.transform.forward(MARKS),
            rtol=0,
            atol=1e-6,
            equal_nan=True,
        )
        drawn = desk.dock.context.points.screen_positions()["target"]
        assert drawn == pytest.approx(
            np.array([desk.pixel_of_map(xy) for xy in document.table.target]), abs=1e-4
        )
        ids = [cell(desk, row, columns.ID) for row in range(desk.dock.table.model().rowCount())]
        assert sorted(ids) == sorted(document.table.ids)
        for row, point in enumerate(map(document.point, ids)):
            assert (cell(desk, row, columns.ROLE), cell(desk, row, columns.TARGET_X)) == (
                point.role,
                f"{point.target[0]:.2f}",
            )
        selected = {ids[index.row()] for index in desk.dock.table.selectionModel().selectedRows()}
        assert selected == set(desk.workspace.selection)
    assert len(states) > 100
    assert any(state.patches for state in states.values())
