"""A project of several sheets: choosing, keeping, and finding the work again."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from support.sheets import MARKS, marked_document, turned
from support.user import wait_until

from sheetfit.core.sources.placement import through
from sheetfit.core.work.document import Source
from sheetfit.core.work.document_file import load_document, save_document


def open_sheets(gui, count, folder=None):
    """Side by side, 1,200 m apart."""
    first, documents = marked_document(folder or gui.folder), []
    for number in range(count):
        scan = shutil.copy(first.source_path, Path(first.source_path).with_name(f"{number}.tif"))
        moved = first.with_targets(first.table.target + (1200 * number, 0))
        documents.append(replace(moved, source=Source(str(scan))))
        gui.open_document(documents[-1])
    return documents, list(gui.dock.context.sheets.all)


def choose(gui, sheet):
    gui.iface.setActiveLayer(sheet.layer)
    gui.settle()


def documents_in(gui):
    return [sheet.workspace.document for sheet in gui.dock.context.sheets.all]


def test_each_sheet_has_its_own_history_file_and_display(gui):
    documents, sheets = open_sheets(gui, 2)
    gui.dock.files.save_to(str(gui.folder / "second.sheetfit"))
    gui.workspace.edit("", gui.document.removing(["9"]))
    gui.workspace.show(ink_only=True, overlay="error", magnifier=True)
    choose(gui, sheets[0])
    assert (gui.document, gui.workspace.path) == (documents[0], "")
    assert gui.dock.windowTitle() == "SheetFit: 0.tif"
    assert not gui.dock.toolbar.named["undo"].isEnabled()
    assert gui.dock.table.model().rowCount() == 9 and gui.dock.context.overlay.is_blank()
    gui.dock.reveal(gui.dock.table)
    assert gui.workspace.display.magnifier and not gui.dock.check.ink.isChecked()
    assert all(sheet.layer.picture.opacity == 1 for sheet in sheets)
    choose(gui, sheets[1])
    gui.press(gui.tool_button("undo"))
    assert (documents_in(gui), gui.workspace.path) == (
        documents,
        str(gui.folder / "second.sheetfit"),
    )


def test_a_pair_that_was_begun_does_not_cross_to_another_sheet(gui):
    _, sheets = open_sheets(gui, 2)
    gui.click(gui.pixel_of_source((130, -40)))
    assert sheets[1].picture.opacity < 1
    choose(gui, sheets[0])
    assert gui.dock.pair_tool.source is None and sheets[1].picture.opacity == 1


def test_a_target_snaps_to_another_sheets_point(gui):
    documents, _ = open_sheets(gui, 2)
    gui.click(gui.pixel_of_source((130, -40)))
    wanted = np.array(documents[0].points[4].target)
    gui.look_at(*(wanted - 500), *(wanted + 500))
    gui.click(gui.pixel_of_map(wanted) + (4, 3))
    assert gui.document.points[-1].target == tuple(wanted)


def test_another_sheet_is_the_reference_where_nothing_else_is(gui):
    _, sheets = open_sheets(gui, 2)
    wait_until(lambda: len(gui.canvas.layers()) == 2)
    assert gui.dock.context.reference_layers() == [sheets[0].layer]
    assert gui.dock.match.reference.findData(sheets[0].layer.id()) > 0
    assert gui.dock.match.reference.findData(sheets[1].layer.id()) < 0


def test_a_result_goes_to_its_own_sheet_though_another_was_chosen_meanwhile(gui):
    _, sheets = open_sheets(gui, 2)
    gui.dock.rectify.start(str(gui.folder / "out.tif"))
    choose(gui, sheets[0])
    assert [sheet.is_aside for sheet in sheets] == [False, True]
    assert [sheet.workspace.path for sheet in sheets] == ["", str(gui.folder / "out.sheetfit")]
    assert load_document(gui.folder / "out.sheetfit") == sheets[1].workspace.document


def test_rectify_keeps_another_document_of_that_name(gui):
    documents, _ = open_sheets(gui, 2)
    save_document(documents[0], gui.folder / "out.sheetfit")
    gui.rectify(gui.folder / "out.tif")
    assert load_document(gui.folder / "out.sheetfit.bak") == documents[0]
    gui.workspace.edit("", gui.document.removing(["9"]))
    gui.dock.rectify.start(str(gui.folder / "out.tif"))
    gui.settle()
    assert len(load_document(gui.folder / "out.sheetfit").points) == 8
    assert len(list(gui.folder.glob("*.bak"))) == 1


def test_five_sheets_come_back_with_a_project_that_was_moved(gui):
    (gui.folder / "a").mkdir()
    documents, sheets = open_sheets(gui, 5, gui.folder / "a")
    gui.workspace.edit("", replace(gui.document, points=()))
    gui.sheet.place_by_hand(through(MARKS, turned(MARKS)))
    sheets[1].layer.setName("my name")
    gui.project.layerTreeRoot().findLayer(sheets[3].layer.id()).setItemVisibilityChecked(False)
    choose(gui, sheets[2])
    ids = gui.project.layerTreeRoot().findLayerIds()
    assert gui.project.write(str(gui.folder / "a" / "job.qgz"))
    gui.project.clear()
    assert gui.dock.welcome.isVisible() and not gui.dock.recovery.isVisible()
    (gui.folder / "a").rename(gui.folder / "b")
    assert gui.project.read(str(gui.folder / "b" / "job.qgz"))
    gui.settle()
    sheets = gui.dock.context.sheets.all
    assert [d.points for d in documents_in(gui)] == [d.points for d in documents[:4]] + [()]
    assert gui.project.layerTreeRoot().findLayerIds() == ids and not gui.project.isDirty()
    assert (gui.sheet.name, sheets[1].layer.name()) == ("2.tif", "my name")
    assert [sheet.layer.picture is not None for sheet in sheets] == [True] * 3 + [False, True]
    assert sheets[4].transform.forward(MARKS) == pytest.approx(turned(MARKS), abs=1e-6)
    choose(gui, sheets[3])
    gui.press(gui.dock.guide.button)
    assert sheets[3].layer.picture and sheets[3].is_switched_on


@pytest.mark.parametrize("bad", [{"document": "{}"}, {"document": 5}, 7, {}])
def test_one_damaged_sheet_costs_no_other_and_stays_in_the_project(gui, bad):
    documents, _ = open_sheets(gui, 1)
    path = gui.folder / "job.qgs"
    gui.project.write(str(path))
    entries = json.loads(gui.project.readEntry("SheetFit", "sheets")[0])
    gui.unload()
    gui.project.writeEntry("SheetFit", "sheets", json.dumps([bad, *entries]))
    gui.load()
    assert documents_in(gui) == documents and gui.messages()
    gui.project.write()
    assert bad in json.loads(gui.project.readEntry("SheetFit", "sheets")[0])


@pytest.mark.parametrize("kept", ["nowhere", "in a file", "in a project"])
def test_a_scan_that_is_opened_again_brings_its_own_last_work(gui, kept):
    documents, _ = open_sheets(gui, 2)
    saved = str(gui.folder / "elsewhere.sheetfit") if kept == "in a file" else ""
    choose(gui, gui.dock.context.sheets.all[0])
    if saved:
        gui.dock.files.save_to(saved)
    elif kept == "in a project":
        gui.project.write(str(gui.folder / "job.qgs"))
    gui.project.clear()
    gui.unload()
    gui.load()
    gui.open(documents[0].source_path)
    assert (gui.document, gui.workspace.path) == (documents[0], saved)
    assert not gui.dock.recovery.isVisible()  # which would offer the other scan
    gui.accept_offer("Start afresh")
    assert (gui.document.points, gui.workspace.path) == ((), "")
    gui.key(Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert gui.document == documents[0]


def test_a_scan_of_the_same_name_in_another_folder_starts_empty(gui):
    documents, _ = open_sheets(gui, 1)
    gui.project.clear()
    (gui.folder / "b").mkdir()
    gui.open(shutil.copy(documents[0].source_path, gui.folder / "b"))
    assert gui.document.points == ()


def test_a_sheet_goes_with_its_layer_and_comes_back_with_its_scan(gui):
    documents, sheets = open_sheets(gui, 3)
    gui.project.removeMapLayers([sheets[0].layer.id(), sheets[2].layer.id()])
    assert documents_in(gui) == [documents[1]] == [gui.document]
    for _ in range(2):
        gui.open(documents[2].source_path)
        assert documents_in(gui) == documents[1:] and gui.document == documents[2]


def test_all_unsaved_sheets_of_the_last_run_are_restored_at_once(gui):
    documents, _ = open_sheets(gui, 3)
    gui.project.clear()
    assert "3 sheets" in gui.dock.recovery.text.text()
    gui.press(gui.dock.recovery.accept)
    assert sorted(documents_in(gui), key=lambda each: each.source_path) == documents


def test_a_second_sheet_in_another_crs_moves_neither_the_first_nor_the_project(gui):
    documents, sheets = open_sheets(gui, 1)
    other = marked_document(gui.folder).with_targets(turned(MARKS)).converted_to("EPSG:4326")
    gui.open_document(other)
    assert gui.project.crs().authid() == sheets[0].layer.crs().authid() == documents[0].crs
