"""Documents, projects, autosave, and things that vanish in the middle of the work."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.PyQt.QtCore import Qt
from support.sheets import MARKS, marked_document

from sheetfit.core.errors import FormatError
from sheetfit.core.geometry.points import Point
from sheetfit.core.work.document import Document, OutputSettings, Patch, Source, Tie
from sheetfit.core.work.document_file import VERSION, load_document, save_document
from sheetfit.ui.host.profile import profile_folder
from sheetfit.ui.work.autosave import Autosave

FIXTURES = Path(__file__).parents[2] / "fixtures"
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


def test_the_work_is_saved_and_opened_from_the_dock(gui):
    gui.open_document(document := full_document(gui.folder))
    gui.answer_with_file(gui.folder / "work")
    gui.dock.toolbar.named["save"].trigger()
    gui.project.clear()
    assert not gui.dock.recovery.isVisible()
    gui.open(gui.folder / "work.sheetfit")
    assert gui.document == document


def test_the_work_comes_back_with_a_project_that_was_moved(gui):
    (gui.folder / "a").mkdir()
    gui.open_document(full_document(gui.folder / "a"))
    assert gui.project.isDirty()
    assert gui.project.write(str(gui.folder / "a" / "job.qgz"))
    gui.project.clear()
    assert gui.document == Document()
    (gui.folder / "a").rename(gui.folder / "b")
    assert gui.project.read(str(gui.folder / "b" / "job.qgz"))
    gui.settle()
    assert gui.document == full_document(gui.folder / "b")
    assert list(gui.project.mapLayers().values()) == [gui.sheet.layer]
    assert gui.sheet.layer.picture.transform is gui.workspace.solution.transform
    assert not gui.dock.recovery.isVisible()


def test_a_project_from_a_newer_plugin_is_refused_and_left_as_it_is(gui):
    newer = json.dumps({"format": "sheetfit", "version": VERSION + 1})
    gui.project.writeEntry("SheetFit", "document", newer)
    gui.project.write(str(gui.folder / "job.qgs"))
    gui.project.read(str(gui.folder / "job.qgs"))
    assert "newer SheetFit" in gui.messages()
    gui.project.write()
    assert gui.project.readEntry("SheetFit", "document")[0] == newer


def test_a_moved_scan_asks_to_be_found(gui):
    document = full_document(gui.folder)
    moved = Path(document.source.path).rename(gui.folder / "moved.tif")
    gui.open_document(document)
    assert "sheet.tif" in gui.dock.guide.text.text()
    assert not gui.dock.rectify.button.isEnabled()
    gui.answer_with_file(moved)
    gui.press(gui.dock.guide.button)
    assert gui.document == replace(document, source=Source(str(moved)))
    assert gui.dock.rectify.button.isEnabled()


def interrupt(gui, what):
    if what == "a click":
        gui.click(gui.pixel_of_source(MARKS[8] + (30, 0)))
    elif what == "a drag":
        gui.drag(gui.pixel_of_point("9"), gui.pixel_of_point("9") + 30, release=False)
    else:
        output = replace(gui.document.output, resolution=0.05)
        gui.workspace.edit("", replace(gui.document, output=output))
        gui.dock.rectify.start(str(gui.folder / "out.tif"))
        gui.canvas.refresh()


@pytest.mark.parametrize("what", ["a click", "a drag", "a task"])
@pytest.mark.parametrize(
    "event", ["the layer is removed", "the project is closed", "the plugin is unloaded"]
)
def test_no_point_is_lost_in_the_middle_of(gui, event, what):
    gui.open_document(document := full_document(gui.folder))
    interrupt(gui, what)
    if event == "the plugin is unloaded":
        gui.unload()
        assert [path.name for path in gui.folder.iterdir()] == ["sheet.tif"]
        gui.load()
    else:
        gui.project.clear() if event == "the project is closed" else gui.project.removeMapLayer(
            gui.sheet.layer.id()
        )
        gui.dock.rectify.cancel.click()
        gui.key(Qt.Key.Key_Escape)
        gui.release((300, 300))
        gui.press(
            gui.dock.recovery.accept if event == "the project is closed" else gui.dock.guide.button
        )
    gui.rendered()
    assert (gui.document.points, gui.document.patches) == (document.points, document.patches)
    assert gui.sheet.layer.picture is not None


def test_the_autosave_of_a_running_qgis_is_not_offered_to_another(gui):
    gui.open_document(full_document(gui.folder))
    gui.plugin.autosave.flush()
    other = Autosave(profile_folder("autosave"))
    assert other.leftovers() == []
    gui.unload()
    assert [leftover.name for leftover in other.leftovers()] == ["sheet.tif"]
    other.close()
    gui.load()
