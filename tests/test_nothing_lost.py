"""Documents, projects, autosave, and things that vanish in the middle of the work."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.PyQt.QtCore import Qt
from sheets import MARKS, marked_document

from sheetfit.core.document import Document, OutputSettings, Patch, Source, Tie
from sheetfit.core.document_file import VERSION, load_document, save_document
from sheetfit.core.errors import FormatError
from sheetfit.core.points import Point
from sheetfit.ui.autosave import Autosave
from sheetfit.ui.canvas.live_sheet import profile_folder
from sheetfit.ui.workspace import Workspace

FIXTURES = Path(__file__).parent / "fixtures"
FIRST = FIXTURES / "version1.sheetfit"


@pytest.mark.parametrize("version", range(1, VERSION + 1))
def test_a_document_of_every_version_opens_whole(version):
    assert load_document(FIXTURES / f"version{version}.sheetfit") == Document(
        source=Source(str(FIXTURES / "scans" / "list č. 7.tif")),
        crs="EPSG:5514",
        points=(
            Point("1", (0.5, -0.5), (-745123.45, -1043123.456), "control", 0.05),
            Point("2", (100, 0), (-745023, -1043120), confidence=0.87),
            Point("3", (100, -80), (-745020, -1043200), "check"),
            Point("kostol", (0, -80), (-745120, -1043203), "off"),
        ),
        model="projective",
        options={"method": "linear"},
        patches=(Patch(("1", "2", "3", "kostol"), False),),
        seam="hard",
        mask=((0, 0), (100, 0), (50, -80.5)),
        ties=(Tie("bridge", (99.5, -40)),),
        tolerance=0.14,
        tolerance_in_pixels=False,
        output=OutputSettings(
            str(FIXTURES.parent / "out" / "7.tif"),
            "cubic",
            0.25,
            (-745200, -1043300, -745000, -1043100),
            "jpeg",
            "cog",
            0.01,
        ),
    )


def test_saving_writes_the_current_version_byte_for_byte(tmp_path):
    latest = shutil.copy(FIXTURES / f"version{VERSION}.sheetfit", tmp_path / "a.sheetfit")
    save_document(load_document(latest), tmp_path / "b.sheetfit")
    assert (tmp_path / "b.sheetfit").read_bytes() == latest.read_bytes()


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": VERSION + 1}, "newer SheetFit"),
        ({"model": "magic"}, "no model “magic”"),
        ({"points": []}, "no point with the id"),
        ({"tolerance": -1}, "damaged"),
        ({"source": {"path": 5}}, "damaged"),
        ({"crs": 5}, "damaged"),
    ],
)
def test_a_newer_or_damaged_document_is_refused_in_plain_words(tmp_path, change, cause):
    (tmp_path / "a.sheetfit").write_text(
        json.dumps({**json.loads(FIRST.read_text("utf-8")), **change})
    )
    with pytest.raises(FormatError, match=cause):
        load_document(tmp_path / "a.sheetfit")


def full_document(folder):
    return marked_document(folder, model="tps", mask=((5, -5), (395, -5), (200, -295))).with_patch(
        "5678"
    )


def test_the_work_is_saved_and_opened_from_the_dock(desk):
    desk.open_document(document := full_document(desk.folder))
    desk.answer_with_file(desk.folder / "work")
    desk.dock.toolbar.named["save"].trigger()
    desk.project.clear()
    assert not desk.dock.recovery.isVisible()
    desk.open(desk.folder / "work.sheetfit")
    assert desk.document == document


def test_opening_another_sheet_can_be_undone_and_save_goes_to_the_right_file(desk):
    desk.open_document(document := full_document(desk.folder))
    desk.dock.files.save_to(str(desk.folder / "first.sheetfit"))
    desk.open(shutil.copy(document.source.path, desk.folder / "second.tif"))
    assert (desk.document.points, desk.workspace.path) == ((), "")
    desk.press(desk.tool_button("undo"))
    assert (desk.document, desk.workspace.path) == (document, str(desk.folder / "first.sheetfit"))


def test_the_work_comes_back_with_a_project_that_was_moved(desk):
    (desk.folder / "a").mkdir()
    desk.open_document(full_document(desk.folder / "a"))
    assert desk.project.isDirty()
    assert desk.project.write(str(desk.folder / "a" / "job.qgz"))
    desk.project.clear()
    assert desk.document == Document()
    (desk.folder / "a").rename(desk.folder / "b")
    assert desk.project.read(str(desk.folder / "b" / "job.qgz"))
    desk.settle()
    assert desk.document == full_document(desk.folder / "b")
    assert list(desk.project.mapLayers().values()) == [desk.sheet.layer]
    assert desk.sheet.layer.picture.transform is desk.workspace.solution.transform
    assert not desk.dock.recovery.isVisible()


def test_a_project_from_a_newer_plugin_is_refused_and_left_as_it_is(desk):
    newer = json.dumps({"format": "sheetfit", "version": VERSION + 1})
    desk.project.writeEntry("SheetFit", "document", newer)
    desk.project.write(str(desk.folder / "job.qgs"))
    desk.project.read(str(desk.folder / "job.qgs"))
    assert "newer SheetFit" in desk.messages()
    desk.project.write()
    assert desk.project.readEntry("SheetFit", "document")[0] == newer


def test_a_moved_scan_asks_to_be_found(desk):
    document = full_document(desk.folder)
    moved = Path(document.source.path).rename(desk.folder / "moved.tif")
    desk.open_document(document)
    assert "sheet.tif" in desk.dock.guide.text.text()
    assert not desk.dock.rectify.button.isEnabled()
    desk.answer_with_file(moved)
    desk.press(desk.dock.guide.button)
    assert desk.document == replace(document, source=Source(str(moved)))
    assert desk.dock.rectify.button.isEnabled()


def interrupt(desk, what):
    if what == "a click":
        desk.click(desk.pixel_of_source(MARKS[8] + (30, 0)))
    elif what == "a drag":
        desk.drag(desk.pixel_of_point("9"), desk.pixel_of_point("9") + 30, release=False)
    else:
        output = replace(desk.document.output, resolution=0.05)
        desk.workspace.edit("", replace(desk.document, output=output))
        desk.dock.rectify.start(str(desk.folder / "out.tif"))
        desk.canvas.refresh()


@pytest.mark.parametrize("what", ["a click", "a drag", "a task"])
@pytest.mark.parametrize(
    "event", ["the layer is removed", "the project is closed", "the plugin is unloaded"]
)
def test_no_point_is_lost_in_the_middle_of(desk, event, what):
    desk.open_document(document := full_document(desk.folder))
    interrupt(desk, what)
    if event == "the plugin is unloaded":
        desk.unload()
        assert [path.name for path in desk.folder.iterdir()] == ["sheet.tif"]
        desk.load()
    else:
        desk.project.clear() if event == "the project is closed" else desk.project.removeMapLayer(
            desk.sheet.layer.id()
        )
        desk.dock.rectify.cancel.click()
        desk.key(Qt.Key.Key_Escape)
        desk.release((300, 300))
        desk.press(
            desk.dock.recovery.accept
            if event == "the project is closed"
            else desk.dock.guide.button
        )
    desk.rendered()
    assert (desk.document.points, desk.document.patches) == (document.points, document.patches)
    assert desk.sheet.layer.picture is not None


def test_the_autosave_of_a_running_qgis_is_not_offered_to_another(desk):
    desk.open_document(full_document(desk.folder))
    desk.plugin.autosave.flush()
    workspace = Workspace()
    other = Autosave(workspace, profile_folder("autosave"))
    assert other.leftovers() == []
    desk.unload()
    assert [leftover.name for leftover in other.leftovers()] == ["sheet.tif"]
    other.close()
    desk.load()
