"""Frames, marks and series, through the dock and Processing."""

import numpy as np
import pytest
from generated import TARGETS, generated_sheet, saved_series
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLineEdit
from sheets import write_vectors
from test_processing import run
from user import LEFT, PLAIN

from sheetfit.core.arrays import densified, lengths
from sheetfit.core.document_file import load_document


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    return generated_sheet(tmp_path_factory.mktemp("sheet") / "a.jpg", 7)


def opened(desk, sheet):
    desk.open(sheet.path)
    desk.dock.frame.setCollapsed(False)
    return desk.dock.frame


def test_frame_index_polygon_marks_and_mask(desk, sheet):
    ring = ",".join(f"{x} {y}" for x, y in densified(np.roll(TARGETS[::-1], 2, axis=0), 3))
    index = write_vectors(
        desk.folder / "index.gpkg", {"index": [f"POLYGON(({ring}))"]}, crs="EPSG:32633"
    )
    desk.project.addMapLayer(QgsVectorLayer(index))
    panel = opened(desk, sheet)
    desk.press(panel.find)
    assert panel.frames.count() == 2
    desk.press(panel.index)
    desk.click(desk.pixel_of_map((500500, 5400500)))
    assert desk.document.table.target == pytest.approx(TARGETS)
    panel.amount.setText("8 6")
    desk.press(panel.marks)
    table = desk.document.table
    assert len(table) >= 60
    assert lengths(table.source - sheet.truth_of(table.target))[table.has_role("control")].max() < 1
    assert "Of 59 predicted marks" in panel.result.text()
    desk.press(desk.tool_button("undo"))
    assert len(desk.document.points) == 4
    desk.press(panel.mask)
    assert np.array(desk.document.mask) == pytest.approx(sheet.corners, abs=0.5)


def test_rough_corners_typed_coordinates_and_snapping(desk, sheet):
    panel = opened(desk, sheet)
    desk.press(panel.click)
    for corner in sheet.corners[[1, 3, 0, 2]]:
        desk.click(desk.pixel_of_source(corner + (6, -5)))
    for field, (x, y) in zip(panel.corners, TARGETS):
        field.setText(f"{x} {y}")
    desk.press(panel.add)
    assert desk.document.table.source == pytest.approx(sheet.corners, abs=0.5)
    panel.snap.click()
    desk.use_tool("pair")
    (cross,) = sheet.truth_of([(500800, 5400600)])
    desk.click(desk.pixel_of_source(cross + (4, 3)))
    assert desk.dock.pair_tool.source == pytest.approx(cross, abs=0.6)


def test_a_series_is_tied_adjusted_and_written(desk):
    folder, panel = saved_series(desk.folder), desk.dock.series
    panel.setCollapsed(False)

    def choose(dialog):
        dialog.setDirectory(str(folder))
        dialog.findChild(QLineEdit, "fileNameEdit").setText(
            " ".join(f'"{p.name}"' for p in folder.glob("*.sheetfit"))
        )
        dialog.accept()

    desk.in_dialog(choose)
    desk.press(panel.choose)
    for row in (0, 1):
        panel.sheets.topLevelItem(row).setSelected(True)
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

    desk.in_dialog(tie)
    desk.press(panel.tie)
    (first,), (second,) = (load_document(folder / f"00-0{n}.sheetfit").ties for n in (0, 1))
    assert (first.id, first.source, second.source) == (
        second.id,
        pytest.approx(spots[0], abs=1),
        pytest.approx(spots[1], abs=1),
    )

    desk.press(panel.adjust)
    assert panel.edges.topLevelItemCount() == 7
    (desk.folder / "out").mkdir()
    desk.answer_with_file(desk.folder / "out")
    desk.press(panel.write)
    assert desk.project.mapLayersByName("mosaic")[0].extent().width() == pytest.approx(3000, abs=15)


def test_detect_and_adjust_in_processing(desk, sheet):
    corners = "; ".join(f"{x} {y}" for x, y in TARGETS)
    assert (
        run(
            "detect",
            INPUT=sheet.path,
            CORNERS=corners,
            ACROSS=8,
            DOWN=6,
            OUTPUT=desk.folder / "a.sheetfit",
        )["POINTS"]
        >= 60
    )
    assert (
        run("adjust", INPUT=saved_series(desk.folder), ROW_LENGTH=3, OUTPUT=desk.folder / "out")[
            "MISMATCH"
        ]
        < 0.5
    )
    assert (desk.folder / "out" / "mosaic.vrt").is_file()
