"""The check of the result's sense, as the dock shows it, and the buttons that mend a fault."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.PyQt.QtGui import QPainter, QPdfWriter
from support.every_way import write_layer
from support.processing import run
from support.sheets import MARKS, document_of, marked_document, misses_in_output, turned

from sheetfit.core.work.document import Source
from sheetfit.core.work.document_file import save_document


def remedies(gui):
    return {b.text(): b for b in gui.dock.verdict.remedies if b.isVisible()}


def swapped_drawing(gui):
    corners = MARKS + (9000, 2000)
    line = "LINESTRING(" + ",".join(f"{x} {y}" for x, y in corners) + ")"
    write_layer(gui.folder / "a.gpkg", [line])
    document = document_of(corners[:, ::-1], turned(corners))
    gui.open_document(replace(document, source=Source(str(gui.folder / "a.gpkg"), "vector")))
    return corners


def test_sources_that_miss_the_drawing_are_refused_and_cured_by_a_button(gui):
    corners = swapped_drawing(gui)
    assert "not in its place" in gui.dock.verdict.headline.text()
    gui.rectify(gui.folder / "out.gpkg")
    assert "Nothing was written" in gui.messages() and not (gui.folder / "out.gpkg").exists()
    gui.press(remedies(gui)["Correct the sources' axes"])
    assert gui.document.table.source == pytest.approx(corners)
    assert not gui.workspace.assessment.faults and "Nothing was written" not in gui.messages()


def test_who_says_that_the_sources_are_right_is_only_warned(gui):
    swapped_drawing(gui)
    gui.press(remedies(gui)["They are right"])
    gui.rectify(gui.folder / "out.gpkg")
    assert (gui.folder / "out.gpkg").exists() and "sources" in gui.messages()


def test_a_mask_off_the_scan_is_removed_by_a_button(gui):
    gui.open_document(marked_document(gui.folder, mask=((900, 0), (990, 0), (990, -90))))
    assert "mask lies off the scan" in gui.dock.verdict.concern.text()
    gui.press(remedies(gui)["Remove the mask"])
    assert gui.document.mask == () and not gui.workspace.assessment.faults


def test_degrees_under_a_crs_of_lengths_are_converted_by_a_button(gui):
    document = replace(marked_document(gui.folder), crs="EPSG:3857")
    gui.open_document(document.with_targets(MARKS / 4000 + (7.5, 47.5)))
    gui.press(remedies(gui)["They are degrees"])
    assert gui.document.crs == "EPSG:3857"
    assert gui.document.table.target[:, 0] == pytest.approx(
        np.radians(MARKS[:, 0] / 4000 + 7.5) * 6378137
    )


def test_a_rigid_fit_of_another_unit_gets_its_scale_by_a_button(gui):
    document = marked_document(gui.folder).with_targets(turned(MARKS, scale=25))
    gui.open_document(document.with_model("rigid"))
    gui.press(remedies(gui)["Use that scale"])
    assert gui.workspace.solution.residuals.sizes().max() < 1e-3


def test_processing_refuses_a_mask_off_the_scan_and_can_do_without_it(gui):
    document = marked_document(gui.folder, model="tps", mask=((900, 0), (990, 0), (990, -90)))
    save_document(document, gui.folder / "a.sheetfit")
    given = {
        "INPUT": document.source_path,
        "POINTS": gui.folder / "a.sheetfit",
        "OUTPUT": gui.folder / "out.tif",
    }
    assert "mask lies off the scan" in run("rectifyraster", False, **given)
    assert not given["OUTPUT"].exists()
    run("rectifyraster", NO_MASK=True, **given)
    assert misses_in_output(given["OUTPUT"], document.table.target).max() < 0.5


def test_a_pdf_with_no_resolution_is_drawn_at_the_one_that_is_offered(gui):
    writer = QPdfWriter(str(gui.folder / "plan.pdf"))
    painter = QPainter(writer)
    painter.drawRect(100, 100, 5000, 5000)
    painter.end()
    gui.open(gui.folder / "plan.pdf")
    gui.accept_offer("300 dpi")
    assert gui.sheet.scan.width == pytest.approx(300 * 210 / 25.4, abs=3)
