"""The guided demos and the maths panel."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransform
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from support.sheets import marked_document
from support.user import LEFT, PLAIN, User, pixels_of, wait_until

from sheetfit.core.demos.lessons import LESSONS
from sheetfit.core.demos.modra import CHURCH_PATCH, modra_document
from sheetfit.core.demos.papers import paper_points
from sheetfit.core.geometry.points import Point
from sheetfit.core.models.registry import MODELS
from sheetfit.core.report.maths import equations_of
from sheetfit.core.work.document import Document
from sheetfit.core.work.document_file import load_document
from sheetfit.ui.demos.window import DemoWindow


def rows_of(tree):
    """The cells of a list, by the text in its first column."""
    items = map(tree.topLevelItem, range(tree.topLevelItemCount()))
    return {i.text(0): [i.text(c) for c in range(1, tree.columnCount())] for i in items}


class Student(User):
    """Opens a demo from the menu. Its window stands in for the dock."""

    def __init__(self, gui, name):
        gui.dock.toolbar.demos.actions()[1 + list(LESSONS).index(name)].trigger()
        self.window = gui.dock.findChildren(DemoWindow)[-1]
        self.dock, self.canvas = self.window, self.window.canvas
        wait_until(self.window.text.text)
        self.settle()

    def settle(self):
        left = self.window.panes[0].context
        wait_until(lambda: not (len(left.tasks) or left.workspace.is_fitting))
        super().settle()

    @property
    def titles(self):
        head = self.window.numbers.headerItem()
        return [head.text(column) for column in range(1, self.window.numbers.columnCount())]

    @property
    def workspace(self):
        return self.window.context.workspace

    @property
    def document(self):
        return self.workspace.document

    @property
    def numbers(self):
        return rows_of(self.window.numbers)

    def figure(self, label):
        """Of the right side, in metres."""
        return float(
            self.numbers[f"{label} (m)"][len(self.window.steps[self.window.number].sides) - 1]
        )

    def go_on(self, steps=1):
        for _ in range(steps):
            self.press(self.window.next)

    def leave(self):
        QTest.keyClick(self.window, Qt.Key.Key_Escape)
        wait_until(lambda: sip.isdeleted(self.window))


@pytest.mark.parametrize("name", LESSONS)
def test_every_step_shows_its_fit_and_leaves_open_work_alone(gui, name):
    gui.open_document(marked_document(gui.folder))
    gui.workspace.select(["2"])
    gui.rendered()
    gui.project.setDirty(False)

    def open_work():
        return (
            (gui.document, gui.workspace.selection, gui.workspace.display),
            (gui.workspace.history.count(), gui.canvas.mapTool(), gui.canvas.extent()),
            (list(gui.project.mapLayers()), gui.project.crs(), gui.project.isDirty()),
        )

    before = open_work()
    student = Student(gui, name)
    window = student.window
    assert not window.back.isEnabled()
    assert window.point.isVisible() and re.search(
        "Schneider|Tuno|Dubinin|Ježek", window.source.text()
    )
    assert window.width() <= 1366 and window.height() <= 720
    window.maths.setCollapsed(False)
    for number, step in enumerate(window.steps):
        student.go_on(number > 0)
        solution = student.workspace.solution
        assert window.place.text() == f"Step {number + 1} of {len(window.steps)}"
        assert window.text.text() == str(step.text)
        assert solution.problem is None and solution.model == step.document.model
        assert list(student.numbers) == [str(n.heading) for n in step.numbers]
        assert all(
            row.endswith(("(m)", "(m²)", "(px)", "Number of shifts")) for row in student.numbers
        )
        shown = [pane for pane in window.panes if pane.isVisible()]
        assert [pane.context.workspace.document for pane in shown] == [
            s.document for s in step.sides
        ]
        for pane in shown:
            assert (
                pane.context.sheet.picture is not None
                and pane.context.workspace.solution.unit == "m"
            )
            assert pane.slider.isVisible() == (pane.context.workspace.document.model == "idw")
        assert MODELS[solution.model].equations in window.maths.equations.text()
        pixels = student.sheet.view().to_screen(step.document.table.target)
        in_view = ((pixels > 0) & (pixels < student.sheet.view().size)).all(axis=1)
        assert in_view.sum() == 1 if step.focus else in_view.all()
        assert (student.rendered()[..., :3] < 250).any()
    assert not window.next.isEnabled()
    student.press(window.back)
    assert window.text.text() == str(window.steps[-2].text)
    assert open_work() == before

    source = student.document.source
    student.leave()
    assert open_work() == before
    assert not Path(source.path).exists()


def test_modra_agrees_with_the_paper_except_where_it_says_so(gui):
    student = Student(gui, "modra")
    assert student.numbers == {
        "Residual at 19 (m)": ["-1.70, -1.33"] * 2,
        "Residual at 21 (m)": ["-1.93, -0.56"] * 2,
        "Residual at 13 (m)": ["-1.05, -0.76", "-1.00, -0.13"],
    }
    unpatched = student.workspace.solution.residuals.sizes()
    student.go_on()
    assert student.numbers["Residual at 1 (m)"] == ["0.00, 0.00", "0.73, 0.46"]
    student.go_on()
    assert student.numbers["Sum of squares at the eight points (m²)"][1:] == ["1.64", "4.58"]
    student.go_on()
    assert student.titles == ["Four corners", "With the patch", "Published"]
    assert {label: cells[1:] for label, cells in student.numbers.items()} == {
        "Residual at 19 (m)": ["-0.11, -0.68"] * 2,
        "Residual at 20 (m)": ["0.18, -0.45"] * 2,
        "Residual at 16 (m)": ["-0.09, 0.04"] * 2,
    }
    rows = student.document.rows_of(["16", "19", "20"])
    assert (student.workspace.solution.residuals.sizes() < unpatched)[rows].all()


def test_modras_church_tears_at_the_hard_seam_only(gui):
    def bare_canvas(pane):
        """The white pixels in a row through the church, below point 21."""
        student.rendered()
        wait_until(lambda: not pane.canvas.isDrawing())
        view, target = pane.context.sheet.view(), student.document.point("21").target
        x, y = view.to_screen(np.array([target]))[0].round().astype(int)
        row = pixels_of(pane.canvas.viewport().grab().toImage())[y + 40, x - 40 : x - 4, :3]
        return (row == 255).all(axis=1).sum()

    student = Student(gui, "modra")
    student.go_on(4)
    assert student.numbers["Largest tear (m)"] == ["2.01", "0.00", ""]
    hard, blended = map(bare_canvas, student.window.panes)
    assert hard > 5 and blended == 0
    assert student.numbers["Residual at 19 (m)"] == ["-0.11, -0.68"] * 3


def test_tunos_two_errors_stand_side_by_side(gui):
    student = Student(gui, "tuno")
    assert student.numbers["Tuno's m_t (m)"][1:] == ["0.59"] * 2
    assert student.numbers["Residual at 8 (m)"][1:] == ["1.05, -0.12"] * 2
    student.go_on()
    assert student.titles == ["Residuals", "Each point left out"]
    assert student.numbers == {"RMSE (m)": ["0.55", "1.76"]}
    left, right = (pane.context for pane in student.window.panes)
    assert (left.workspace.shows_left_out, right.workspace.shows_left_out) == (False, True)
    student.go_on()
    rmse, left_out = (list(map(float, cells)) for cells in student.numbers.values())
    assert rmse[1] < rmse[0] and left_out[1] > left_out[0]
    student.go_on()
    assert student.figure("RMSE") == 0 < student.figure("Expected error")
    student.rendered()
    assert left.points.exaggeration == right.points.exaggeration == 200


def test_dubinin_agrees_with_erdas(gui):
    student = Student(gui, "dubinin")
    assert student.numbers == {
        "Where the red cross lands (m)": ["596703.345492\n5437370.846726"] * 2,
        "There and back again (px)": ["500.000000\n-300.000000", ""],
    }
    student.go_on()
    assert (student.figure("RMSE"), student.numbers["Expected error (m)"][1]) == (0, "–")


def test_jezeks_conditions_and_grids_do_what_the_text_says(gui):
    def both(label):
        return [float(cell) for cell in student.numbers[label]]

    student = Student(gui, "jezek")
    (free, bound), fitted = both("Check-point RMSE (m)"), both("RMSE (m)")
    assert bound < 0.5 and free > 10 * bound and fitted[0] < fitted[1]
    student.go_on()
    false, true = both("Check-point RMSE (m)")
    assert false > 3 * true and np.ptp(both("RMSE (m)")) < 0.05
    student.go_on(2)
    coarse, fine = both("Largest departure from the spline (m)")
    assert coarse > 4 * fine > 0 and both("Number of shifts") == [4 * 3, 13 * 9]


def test_each_side_of_the_bent_sheet_picks_any_model(gui):
    student = Student(gui, "bent")
    left, right = student.window.panes
    extent = student.canvas.extent()
    for name in MODELS:
        student.choose(right.picker, name)
        solution = student.workspace.solution
        assert solution.problem is None and solution.model == name
        assert student.titles == ["Affine", str(MODELS[name].label)]
        assert MODELS[name].equations in "\n".join(equations_of(solution))
        assert student.figure("True error") > 1
    student.choose(left.picker, "polynomial5")
    assert student.numbers["RMSE (m)"][0] == "1.05" and student.canvas.extent() == extent


def test_the_bent_sheet_shows_where_the_expected_error_is_too_low(gui):
    student = Student(gui, "bent")
    student.go_on(2)
    expected, true = (
        float(student.numbers[f"{kind} error (m)"][0]) for kind in ("Expected", "True")
    )
    assert true > 1.5 * expected and student.figure("True error") < true / 2
    assert "less weight" in str(student.window.panes[0].context.workspace.solution.fitted.reason)


def test_the_slider_sets_the_power_of_idw(gui):
    student = Student(gui, "bent")
    pane = student.window.panes[1]
    slider = pane.slider
    student.choose(pane.picker, "idw")
    assert pane.slider_label.text() == "Power: 2"
    expected, picture = student.figure("Expected error"), student.rendered()
    extent = student.canvas.extent()

    QTest.mouseClick(slider, LEFT, PLAIN, QPoint(slider.width() - 5, slider.height() // 2))
    student.settle()
    power = student.document.options["power"]
    assert power > 2 and pane.slider_label.text() == f"Power: {power:g}"
    assert student.figure("Expected error") != expected
    assert (student.rendered() != picture).any() and student.canvas.extent() == extent
    for key, power in ((Qt.Key.Key_Home, 1), (Qt.Key.Key_End, 8)):
        student.key(key, widget=slider)
        assert student.document.options["power"] == power and student.figure("RMSE") == 0

    student.choose(pane.picker, "tps")
    student.choose(pane.picker, "idw")
    assert pane.slider_label.text() == "Power: 2"
    assert student.figure("Expected error") == expected


@pytest.mark.parametrize("name", LESSONS)
def test_a_step_opens_in_the_dock_where_a_point_can_be_dragged_and_leads_back(gui, name):
    gui.open_document(marked_document(gui.folder))
    own, work = gui.dock.context.sheets.chosen, gui.document
    student = Student(gui, name)
    student.go_on()
    pane = next(pane for pane in student.window.panes if pane.isVisible())
    shown, vectors = pane.context.workspace.document, pane.context.workspace.display.residuals
    QTest.mouseClick(pane.to_dock, LEFT)
    wait_until(lambda: sip.isdeleted(student.window))
    gui.rendered()
    assert (gui.document.points, gui.document.model) == (shown.points, shown.model)
    assert gui.sheet.picture is not None and gui.workspace.display.residuals == vectors
    assert own.workspace.document == work

    point = next(point.id for point in shown.points if point.role == "control")
    before, start = gui.workspace.solution.transform.forward((300, -300)), gui.pixel_of_point(point)
    assert QgsCoordinateTransform(gui.sheet.layer.crs(), gui.project.crs(), gui.project).isValid()
    gui.use_tool("pair")
    gui.drag(start, start + (25, 15))
    assert gui.document.point(point) != shown.point(point)
    assert np.hypot(*(gui.workspace.solution.transform.forward((300, -300)) - before)) > 0.01

    gui.accept_offer("Back to the lesson")
    (window,) = gui.dock.findChildren(DemoWindow)
    wait_until(lambda: window.place.text().startswith("Step 2"))


def test_the_student_finds_the_planted_blunder(gui):
    student = Student(gui, "blunder")
    verdict, planted = student.window.verdict, student.document
    assert not student.workspace.display.suspects
    student.click((3, 3))
    assert verdict.text() == ""
    student.click(student.pixel_of_point("10"))
    assert verdict.text() == "No, point 10 is sound. Try another."
    student.click(student.pixel_of_point("5") + (4, -3))
    assert verdict.text() == "Yes, it is point 5. Press Next."
    assert student.document == planted

    student.go_on()
    assert verdict.text() == "" and not student.workspace.selection
    assert student.workspace.display.suspects
    assert np.flatnonzero(student.workspace.assessment.suspects).tolist() == [4]
    student.go_on()
    with_it, without = map(float, student.numbers["Expected error (m)"])
    assert without < with_it / 2


def test_enter_leads_on_and_a_hurried_student_sees_the_right_step(gui):
    student = Student(gui, "modra")
    for _ in range(4):
        QTest.keyClick(student.window.focusWidget(), Qt.Key.Key_Return)
    student.settle()
    assert list(student.numbers) == ["Largest tear (m)", "Residual at 19 (m)"]
    assert student.canvas.extent().width() < 200


def test_demos_close_at_once_and_with_the_plugin(gui):
    gui.dock.toolbar.demos.actions()[1].trigger()
    gui.dock.findChild(DemoWindow).close()
    wait_until(lambda: not gui.dock.findChildren(DemoWindow))
    windows = [Student(gui, name).window for name in ("modra", "tuno")]
    windows[0].next.click()
    gui.unload()
    assert all(map(sip.isdeleted, windows))
    gui.load()


@pytest.mark.parametrize(
    "name, line",
    [
        ("modra", "Residual at 20 (m) -1.34, -1.10 0.18, -0.45 0.18, -0.45"),
        ("tuno", "Tuno's m_t (m) 0.85 0.59 0.59"),
        ("dubinin", "596703.345492, 5437370.846726 596703.345492, 5437370.846726"),
        ("jezek", "Number of shifts 12 117"),
        ("bent", "polynomial5 1.05"),
        ("blunder", "Error at 5 (m) 2.91 10.00"),
    ],
)
def test_the_command_prints_each_demo(cli, tmp_path, name, line):
    printed = cli("demo", name, "--folder", tmp_path).stdout
    assert printed.startswith(str(LESSONS[name][0]))
    assert line in " ".join(printed.split())
    assert load_document(tmp_path / f"{name}.sheetfit").points


def maths_of(gui, document):
    gui.dock.reveal(gui.dock.maths)
    gui.workspace.reset(document)
    gui.settle()
    return gui.dock.maths


def test_the_maths_of_a_known_affine_map(gui):
    square = [(0, 0), (10, 0), (10, 10), (0, 10)]
    points = tuple(Point(n, (x, y), (2 * x + 7, 3 * y - 20)) for n, (x, y) in zip("abcd", square))
    maths = maths_of(gui, Document(points=points, model="polynomial1"))
    values = {name: float(value) for name, (value,) in rows_of(maths.coefficients).items()}
    known = {"a00": 7, "a10": 2, "a01": 0, "b00": -20, "b10": 0, "b01": 3}
    assert values == pytest.approx(known, abs=1e-9)
    assert "x → (x − 5) / 7.0710678" in maths.caption.text()
    assert "y′ → (y′ + 5) / 18.027756" in maths.caption.text()
    rows = rows_of(maths.design)
    assert rows["Solution"] == ["0", "0.7845", "0", "0", "0", "1.177"]
    assert rows["b x′"] == ["1", "0.7071", "-0.7071", "0", "0", "0"]


@pytest.mark.parametrize("model", ["similarity", "affine", "polynomial2"])
def test_the_design_times_the_solution_gives_the_fit(gui, model):
    document = Document(points=paper_points("tuno").points, model=model)
    solution, *design = np.array(list(rows_of(maths_of(gui, document).design).values()), float)
    fitted = gui.workspace.solution.fitted
    unit = fitted.estimate.pairs.target_frame.to_unit(fitted.forward(document.table.source))
    assert design @ solution == pytest.approx(unit.ravel(), abs=2e-3)


@pytest.mark.parametrize("count", [1, 2, 3, 9])
def test_the_maths_follows_every_model_from_one_point_up(gui, count):
    points = paper_points("tuno").points[:count]
    for model in MODELS:
        maths = maths_of(gui, Document(points=points, model=model))
        assert MODELS[gui.workspace.solution.model].equations in maths.equations.text()
        assert maths.design.topLevelItemCount() == 1 + 2 * len(gui.document.points)


def test_the_maths_names_what_it_shows(gui):
    sheet = replace(modra_document(gui.folder), source=None)
    assert "H(x)" not in maths_of(gui, sheet).equations.text()
    assert "H(x)" in maths_of(gui, sheet.with_patch(CHURCH_PATCH)).equations.text()
    assert "affine fit that" in maths_of(gui, sheet.with_model("tps")).caption.text()
    conditions = sheet.with_model("affine-constrained", {"conditions": "equal-scales"})
    assert "equal-scales" in maths_of(gui, conditions).equations.text()
    maths = maths_of(gui, Document())
    assert "no fit yet" in maths.equations.text() and maths.open_design.isHidden()


def test_the_design_matrix_has_a_window_that_follows_the_fit(gui):
    maths = maths_of(gui, Document(points=paper_points("tuno").points, model="affine"))
    assert not maths.design.isVisible()
    gui.press(maths.open_design)
    assert maths.design.isVisible() and maths.design.columnCount() == 1 + 6
    maths.setCollapsed(True)
    gui.choose(gui.dock.model.models, "polynomial2")
    assert maths.design.isVisible() and maths.design.columnCount() == 1 + 12


def test_the_design_matrix_stops_at_a_hundred_points(gui):
    spots = np.random.RandomState(0).uniform(0, 1000, (700, 2)).tolist()
    points = tuple(Point(str(n), (x, y), (2 * x, 2 * y)) for n, (x, y) in enumerate(spots))
    for model in ("affine", "auto"):
        assert maths_of(gui, Document(points=points, model=model)).design.topLevelItemCount() == 201
