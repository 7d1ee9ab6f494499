"""Frames, marks and series, through the dock and Processing."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLineEdit
from support.generated import TARGETS, generated_sheet, saved_series
from support.processing import run
from support.sheets import write_vectors
from support.user import LEFT, PLAIN

from sheetfit.core.geometry.arrays import densified, lengths
from sheetfit.core.work.document_file import load_document


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    return generated_sheet(tmp_path_factory.mktemp("sheet") / "a.jpg", 7)


def opened(gui, sheet):
    gui.open(sheet.path)
    gui.dock.reveal(gui.dock.frame)
    return gui.dock.frame


def test_frame_index_polygon_marks_and_mask(gui, sheet):
    ring = ",".join(f"{x} {y}" for x, y in densified(np.roll(TARGETS[::-1], 2, axis=0), 3))
    index = write_vectors(
        gui.folder / "index.gpkg", {"index": [f"POLYGON(({ring}))"]}, crs="EPSG:32633"
    )
    gui.project.addMapLayer(QgsVectorLayer(index))
    panel = opened(gui, sheet)
    gui.press(panel.find)
    assert panel.frames.count() == 2
    gui.press(panel.index)
    gui.click(gui.pixel_of_map((500500, 5400500)))
    assert gui.document.table.target == pytest.approx(TARGETS)
    panel.amount.setText("8 6")
    gui.press(panel.marks)
    table = gui.document.table
    assert len(table) >= 60
    assert lengths(table.source - sheet.truth_of(table.target))[table.has_role("control")].max() < 1
    assert "Of 59 predicted marks" in panel.result.text()
    gui.press(gui.tool_button("undo"))
    assert len(gui.document.points) == 4
    gui.press(panel.mask)
    assert np.array(gui.document.mask) == pytest.approx(sheet.corners, abs=0.5)


def test_rough_corners_typed_coordinates_and_snapping(gui, sheet):
    panel = opened(gui, sheet)
    gui.press(panel.click)
    for corner in sheet.corners[[1, 3, 0, 2]]:
        gui.click(gui.pixel_of_source(corner + (6, -5)))
    for field, (x, y) in zip(panel.corners, TARGETS):
        field.setText(f"{x} {y}")
    gui.press(panel.add)
    assert gui.document.table.source == pytest.approx(sheet.corners, abs=0.5)
    panel.snap.click()
    gui.use_tool("pair")
    (cross,) = sheet.truth_of([(500800, 5400600)])
    gui.click(gui.pixel_of_source(cross + (4, 3)))
    assert gui.dock.pair_tool.source == pytest.approx(cross, abs=0.6)


def test_a_series_is_tied_adjusted_and_written(gui):
    folder, panel = saved_series(gui.folder), gui.dock.series

    def choose(dialog):
        dialog.setDirectory(str(folder))
        dialog.findChild(QLineEdit, "fileNameEdit").setText(
            " ".join(f'"{p.name}"' for p in folder.glob("*.sheetfit"))
        )
        dialog.accept()

    gui.in_dialog(choose)
    gui.press(gui.dock.welcome.open)
    gui.dock.reveal(panel)
    sheets = gui.dock.context.sheets.in_order
    assert [sheet.name for sheet in sheets] == sorted(p.name for p in folder.glob("*.tif"))
    assert (gui.sheet.name, panel.neighbour.currentText()) == ("00-00.tif", "00-01")
    spots = [
        np.mean(load_document(folder / f"00-0{n}.sheetfit").mask[rows], axis=0)
        for n, rows in enumerate((slice(1, 3), slice(0, 4, 3)))
    ]

    def tie(dialog):
        for canvas, spot in zip(dialog.canvases, spots):
            QTest.mouseClick(
                canvas.viewport(),
                LEFT,
                PLAIN,
                QPoint(*canvas.view().to_screen(spot)[0].round().astype(int).tolist()),
            )
        dialog.accept()

    gui.in_dialog(tie)
    gui.press(panel.tie)
    (first,), (second,) = (sheet.workspace.document.ties for sheet in sheets[:2])
    assert (first.id, first.source, second.source) == (
        second.id,
        pytest.approx(spots[0], abs=1),
        pytest.approx(spots[1], abs=1),
    )

    before = [sheet.workspace.document for sheet in sheets]
    gui.press(panel.adjust)
    assert all("tie corner" in " ".join(s.workspace.document.table.ids) for s in sheets)
    gui.accept_offer("Undo on all")
    assert [sheet.workspace.document for sheet in sheets] == before
    assert not panel.write.isEnabled()
    gui.press(panel.adjust)
    assert panel.edges.topLevelItemCount() == 7
    (gui.folder / "out").mkdir()
    gui.answer_with_file(gui.folder / "out")
    gui.press(panel.write)
    assert gui.project.mapLayersByName("mosaic")[0].extent().width() == pytest.approx(3000, abs=15)


def test_detect_and_adjust_in_processing(gui, sheet):
    corners = "; ".join(f"{x} {y}" for x, y in TARGETS)
    assert (
        run(
            "detect",
            INPUT=sheet.path,
            CORNERS=corners,
            ACROSS=8,
            DOWN=6,
            OUTPUT=gui.folder / "a.sheetfit",
        )["POINTS"]
        >= 60
    )
    assert (
        run("adjust", INPUT=saved_series(gui.folder), ROW_LENGTH=3, OUTPUT=gui.folder / "out")[
            "MISMATCH"
        ]
        < 0.5
    )
    assert (gui.folder / "out" / "mosaic.vrt").is_file()
