"""The students here see only what real ones get: their picture, and the reference."""

import csv
import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal, ogr
from support.in_process import run

from sheetfit.core.demos.exercise import Exercise
from sheetfit.core.geometry.points import Point
from sheetfit.core.jobs.placing import match_document
from sheetfit.core.work.document_file import load_document, save_document

SEED = "spring term"
NAMES = ["Anna", "Jiří Novák"]


@pytest.fixture(scope="module")
def handed_out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    (folder / "desk").mkdir()
    run(folder / "desk", f"exercise write ../out Anna 'Jiří Novák' --seed '{SEED}'")
    return folder / "out"


def corners_of(folder):
    dataset = ogr.Open(str(folder / "today.gpkg"))
    rings = (
        each.geometry().GetGeometryRef(0).GetPoints() for each in dataset.GetLayerByName("parcels")
    )
    return np.unique(np.vstack(list(rings)), axis=0)


def clicked(folder, student, count, model="auto"):
    """Spread out, and half a pixel off."""
    ground, chosen = corners_of(folder), [0]
    while len(chosen) < count:
        apart = np.linalg.norm(ground[:, None] - ground[chosen], axis=2).min(axis=1)
        chosen.append(int(apart.argmax()))
    source = Exercise(SEED).on_paper(student, ground[chosen])
    source += np.random.RandomState(0).normal(0, 0.5, source.shape)
    points = (
        Point(str(n), tuple(s), tuple(t)) for n, (s, t) in enumerate(zip(source, ground[chosen]))
    )
    document = load_document(folder / f"{student}.sheetfit")
    return replace(document, points=tuple(points)).with_model(model)


def marks_of(tmp_path, documents, seed=SEED, status=0):
    (tmp_path / "in").mkdir(exist_ok=True)
    for name, document in documents.items():
        save_document(document, tmp_path / "in" / f"{name}.sheetfit")
    status = 1 if len(documents) > 1 else status  # Several tries at one sheet are remarked on.
    done = run(tmp_path / "in", f"exercise mark . --seed '{seed}' --json --csv ../m.csv", status)
    return {row["document"].removesuffix(".sheetfit"): row for row in json.loads(done.out)}


def test_each_student_has_another_sheet_and_no_file_tells_the_seed(handed_out, tmp_path):
    pictures = [load_document(handed_out / f"{name}.sheetfit").source_path for name in NAMES]
    first, second = (gdal.Open(path).ReadAsArray() for path in pictures)
    assert (first != second).mean() > 0.2
    assert all(
        (each[:, [0, -1]].min() > 230) and (each[:, :, [0, -1]].min() > 230)
        for each in (first, second)
    )
    assert not any(SEED.encode() in file.read_bytes() for file in handed_out.iterdir())
    assert not load_document(handed_out / "Anna.sheetfit").points
    (again,) = Exercise(SEED).write(["Anna"], tmp_path)
    assert (gdal.Open(load_document(again).source_path).ReadAsArray() == first).all()


def test_the_picture_shows_what_the_marking_takes_for_true(handed_out, tmp_path):
    """Matching reads the picture, and knows nothing of the seed."""
    found = match_document(
        clicked(handed_out, "Anna", 2), str(handed_out / "today.gpkg"), "parcels"
    )
    mark = marks_of(tmp_path, {"a": found.document})["a"]
    assert mark["true_error"] < 0.5 and mark["found"] > 20


@pytest.mark.parametrize("student", NAMES)
def test_better_work_earns_more(handed_out, tmp_path, student):
    work = {"affine": (30, "affine"), "few": (9, "auto"), "many": (30, "auto")}
    marks = marks_of(
        tmp_path, {key: clicked(handed_out, student, *how) for key, how in work.items()}
    )
    assert marks["affine"]["score"] == 0 and 4 <= marks["affine"]["true_error"] < 5
    assert 0 < marks["few"]["score"] < 85 < marks["many"]["score"]
    assert {mark["student"] for mark in marks.values()} == {student}


def test_the_mark_is_the_same_in_another_crs_and_without_the_picture(handed_out, tmp_path):
    own = clicked(handed_out, "Anna", 12, "tps")
    moved = replace(own.source, path="C:\\Users\\anna\\" + own.source_path.rpartition("/")[2])
    marks = marks_of(
        tmp_path, {"a": own, "b": replace(own.converted_to("EPSG:32633"), source=moved)}
    )
    assert marks["b"]["true_error"] == pytest.approx(marks["a"]["true_error"], abs=0.01)


def test_a_classmates_points_earn_nothing(handed_out, tmp_path):
    copied = replace(
        clicked(handed_out, NAMES[1], 30), points=clicked(handed_out, "Anna", 30).points
    )
    assert marks_of(tmp_path, {"a": copied})["a"]["score"] == 0


def test_a_classmates_file_is_noticed_under_any_name(handed_out, tmp_path):
    own = clicked(handed_out, NAMES[1], 9)
    name = own.source_path.replace("í N", "í_N").replace(".png", " (1).png")
    marks = marks_of(tmp_path, {"a": own, "b": replace(own, source=replace(own.source, path=name))})
    (tmp_path / "in/b.sheetfit").rename(tmp_path / "in/b.SHEETFIT.json")
    assert marks["a"]["score"] == marks["b"]["score"] > 0
    problems = [mark["problem"] for mark in marks_of(tmp_path, {}, status=1).values()]
    assert problems == ["The sheet of Jiří Novák was handed in more than once."] * 2


def test_a_late_student_joins_the_class_and_no_work_is_lost(handed_out, tmp_path):
    folder, exercise = shutil.copytree(handed_out, tmp_path / "class"), Exercise(SEED)
    exercise.write(["Late"], folder)
    assert (corners_of(folder) == corners_of(handed_out)).all()
    save_document(clicked(folder, "Anna", 9), folder / "Anna.sheetfit")
    exercise.write(["Anna"], folder, overwrite=True)
    assert len(load_document(folder / "Anna.sheetfit.bak").points) == 9


def test_what_cannot_be_marked_says_why_and_stops_no_other(handed_out, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/=cmd.sheetfit").write_text("not a document")
    shutil.copy(handed_out / "Anna.sheetfit", tmp_path / "in/empty.sheetfit")
    marks = marks_of(tmp_path, {"good": clicked(handed_out, "Anna", 30)}, status=1)
    assert "not a SheetFit document" in marks["=cmd"]["problem"]
    assert "no points" in marks["empty"]["problem"]
    assert marks["empty"]["score"] is None and marks["empty"]["problem"] and marks["good"]["score"]
    with open(tmp_path / "m.csv", encoding="utf-8-sig") as file:
        assert next(csv.DictReader(file))["document"] == "'=cmd.sheetfit"
    assert "does not come from this seed" in marks_of(tmp_path, {}, "autumn", 1)["good"]["problem"]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("../x --seed a", "1 to 500"),
        ("../x --students 1000000000 --seed a", "1 to 500"),
        ("../x ../anna --seed a", "cannot name a file"),
        ("../x anna ANNA --seed a", "Two students"),
        ("../x anna --seed ' '", "needs a seed"),
        (f". Anna --seed '{SEED}'", "exists already"),
        (". Late --seed a --overwrite", "another seed"),
    ],
)
def test_a_bad_class_is_refused_before_anything_is_written(handed_out, arguments, reason):
    assert reason in run(handed_out, f"exercise write {arguments}", 2).said
    assert not (handed_out.parent / "x").exists()
