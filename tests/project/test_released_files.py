"""Documents and a QGIS project that each release saved, with the coordinates that it gave."""

import json
import shutil

import numpy as np
import pytest
from support.commands import ROOT

from sheetfit.core.jobs.rectifying import RectifyJob
from sheetfit.core.series.adjusting import adjust_series
from sheetfit.core.series.mosaic import load_series
from sheetfit.core.work.document_file import document_to_text, load_document
from sheetfit.core.work.solution import solve

FIXTURES = ROOT / "tests" / "fixtures"
RELEASES = ("69093dd", "04c9ce0")
DOCUMENTS = [
    (release, path.stem)
    for release in RELEASES
    for path in sorted((FIXTURES / release).glob("*.sheetfit"))
]
each_release = pytest.mark.parametrize("release", RELEASES)


@pytest.fixture
def folder(tmp_path, release):
    return shutil.copytree(FIXTURES / release, tmp_path / "moved elsewhere")


def holds(new, old):
    """Whether everything in `old` is in `new`, which may have more keys."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def assert_whole(document, folder, name):
    stored = json.loads((folder / f"{name}.sheetfit").read_text("utf-8"))
    del stored["version"]
    assert holds(json.loads(document_to_text(document, folder)), stored)


def assert_lands_as_it_did(solution, folder, name):
    coordinates = json.loads((folder / "coordinates.json").read_text())
    a_tenth_of_a_millimetre = 1e-9 if solution.degrees else 1e-4
    mapped = solution.transform.forward(coordinates["probes"])
    assert np.abs(mapped - coordinates[name]).max() < a_tenth_of_a_millimetre


@pytest.mark.parametrize(("release", "name"), DOCUMENTS)
def test_a_document_opens_whole_and_gives_the_same_coordinates(folder, name):
    document = load_document(folder / f"{name}.sheetfit")
    assert_whole(document, folder, name)
    assert_lands_as_it_did(solve(document), folder, name)


@each_release
@pytest.mark.parametrize("name", ["patched", "vector"])
def test_a_document_still_rectifies_with_its_own_settings(folder, name):
    (folder / "out").mkdir()
    result = RectifyJob(load_document(folder / f"{name}.sheetfit")).run()
    assert [str(path) for path in (folder / "out").iterdir()] == [result.path]


@each_release
def test_ties_join_the_sheets_as_they_did(folder):
    series = adjust_series(load_series([folder / "west.sheetfit", folder / "east.sheetfit"]))
    assert_lands_as_it_did(series.solutions["east"], folder, "east in the series")


@each_release
def test_the_project_opens_with_its_work_and_its_layers(gui, folder):
    assert gui.project.read(str(folder / "project.qgs"))
    gui.settle()
    assert_whole(gui.document, folder, "patched")
    assert_lands_as_it_did(gui.workspace.solution, folder, "patched")
    assert gui.workspace.path == str(folder / "patched.sheetfit")
    layers = gui.project.layerTreeRoot().layerOrder()
    assert [layer.name() for layer in layers] == ["sheet.png (SheetFit)", "parcels"]
    assert layers[0].picture.is_masked
    assert layers[1].featureCount() == 4
