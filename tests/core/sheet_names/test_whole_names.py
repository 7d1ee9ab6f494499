"""A name is read whole or not at all, and a folder of named sheets gives one mosaic."""

import json
import shutil

import numpy as np
import pytest
from osgeo import gdal
from support.cases import CASES
from support.in_process import inputs, run
from support.named_sheets import needs_masks

from sheetfit.core.jobs import named_series
from sheetfit.core.sheet_names.registry import (
    chosen_series,
    readings_in_file_name,
    readings_of,
    the_one,
    with_rivals,
)

ALL = chosen_series()
BLANK = CASES / "mosaic_of_kinds/scans/N-37-004.gif"


@pytest.mark.parametrize(
    ("stem", "names"),
    [
        ("200k--k38-12", ["K-38-XII"]),
        ("k38-12_200k", ["K-38-XII"]),
        ("100k--k38-012", ["K-38-12"]),
        ("k38-12", ["K-38-12", "K-38-XII"]),
        ("N-37-4", ["N-37-4"]),
        ("500k--n37-3", ["N-37-В"]),
        ("001m--n37", ["N-37"]),
        ("050k--n37-004-3", ["N-37-4-В"]),
        ("025k--n37-004-3-2", ["N-37-4-В-б"]),
        ("n37-004-3", ["N-37-4-В", "N-37-4"]),
        ("200k--q37-25_26", ["Q-37-XXV,XXVI"]),
        ("100k--q37-001_002", ["Q-37-1,2"]),
        ("O-37-122_2", ["O-37-122", "O-37-122-Б"]),
        ("n-36-41-b", ["N-36-41-Б", "N-36-41-В"]),
        *((f"O-37-122{end}", ["O-37-122"]) for end in (" (2)", "_v2", "_1985", "_300dpi")),
        *((stem, []) for stem in ("india_63P14_second", "63_P_14", "A1", "plan_b2", "100k--n37")),
        *((stem, []) for stem in ("N-37-150", "N-37-004-5", "O-37-122-e", "2019O37", "6431b")),
    ],
)
def test_what_a_files_name_can_mean(stem, names):
    assert [sheet.name for sheet in with_rivals(readings_in_file_name(stem + ".jpg", ALL))] == names


@pytest.mark.parametrize(
    ("name", "reading", "box"),
    [
        ("200k--k38-12", None, (47, 43 + 1 / 3, 48, 42 + 2 / 3)),
        ("050k--n37-004-3", None, (37.5, 55 + 5 / 6, 37.75, 55 + 2 / 3)),
        ("T-45,46,47,48", None, (84, 80, 108, 76)),
        ("SH55-10", 1, (145.5, -30, 147, -31)),
        ("250k SH55-10", None, (145.5, -30, 147, -31)),
        ("SH55-10", 2, (148.5, -28, 149, -28 - 1 / 3)),
        ("N-36-41-B-a", 1, (32.25, 55, 32.375, 55 - 1 / 12)),
        ("N-36-41-B-a", 2, (32, 55 - 1 / 6, 32.125, 54.75)),
    ],
)
def test_corners(name, reading, box):
    assert the_one(name, readings_of(name, ALL), reading).corners[::2].ravel() == pytest.approx(box)


def test_readings_differ_in_words(tmp_path):
    assert (
        "1 = SH-55-10 (1:250 000) [imw], 2 = SH-55-10 (1:100 000)"
        in run(tmp_path, "sheet SH55-10", 2).said
    )
    said = run(tmp_path, "sheet N-36-41-B-a", 2).said
    assert "N-36-41-Б-а" in said and "N-36-41-В-а" in said


def mosaic(folder, flags="", status=0):
    done = run(folder, f"mosaic scans ../joined --json {flags}", status)
    return (
        {row["scan"]: row for row in json.loads(done.out)["sheets"]},
        json.loads(done.out)["mosaics"],
        done.said,
    )


@pytest.mark.parametrize(("case", "name"), [("200k", "K-38-XII"), ("50k", "N-37-4-В")])
def test_the_printed_grid_decides_where_the_scale_is_not_named(tmp_path, case, name):
    folder = inputs(tmp_path, f"archive_name_{case}")
    (scan,) = (folder / "scans").iterdir()
    scan.rename(scan.with_name(scan.name.partition("--")[2]))
    (row,) = mosaic(folder)[0].values()
    assert (row["sheet"], row["status"]) == (name, "placed")


def test_a_sheet_that_only_its_name_vouches_for_says_what_else_that_can_mean(tmp_path):
    folder = inputs(tmp_path)
    (folder / "scans").mkdir()
    shutil.copy(BLANK, folder / "scans/n37-04.gif")
    for _ in range(2):
        (row,) = mosaic(folder)[0].values()
        assert row["status"] == "doubtful" and "N-37-IV (1:200 000)" in row["notes"]


@needs_masks
def test_sheets_of_any_kind_make_one_mosaic(tmp_path):
    folder = inputs(tmp_path, "mosaic_of_kinds")
    grey = folder / "scans/N-37-006.tif"
    gdal.Translate(
        str(grey.with_stem("N-37-007")), str(grey), options="-ot UInt16 -scale 0 255 0 65535"
    )
    gdal.Translate(
        str(grey.with_stem("N-37-003")), str(grey), options="-scale 127 128 0 1 -co NBITS=1"
    )
    rows, (path,), _ = mosaic(folder)
    assert [row["status"] for row in rows.values()] == ["placed"] * 5
    moved = (tmp_path / "joined").rename(tmp_path / "moved")
    planes = gdal.Open(str(moved / "mosaic.vrt")).ReadAsArray()
    assert path.endswith("mosaic.vrt")
    middle = planes[:, planes.shape[1] // 2]
    assert (middle[3, 30:-30] == 255).all()
    assert all(np.median(part) > 150 for part in np.array_split(middle[:3], 5, axis=1))


def test_a_mosaic_is_no_coarser_than_its_finest_sheet(tmp_path):
    (path,) = mosaic(inputs(tmp_path, "mosaic_of_resolutions"))[1]
    assert 25 < gdal.Open(path).GetGeoTransform()[1] <= 26.5


def test_a_folder_run_passes_over_our_results_and_survives_any_sheet(tmp_path, monkeypatch):
    folder = inputs(tmp_path, "mosaic_of_resolutions")
    mosaic(folder)
    shutil.copy(tmp_path / "joined/N-37-004.tif", folder / "scans/N-37-004-rectified.tif")
    for name in ("A1", "B12", "N-7-004", "N-37-006"):  # no name, the wrong shape, Alaska, a bug
        shutil.copy(BLANK, folder / f"scans/{name}.gif")
    (folder / "scans/N-37-007.png").write_bytes(b"\x89PNG")
    place = named_series.place_named
    monkeypatch.setattr(
        named_series,
        "place_named",
        lambda document, sheet, **more: place(document, sheet, **more)
        if sheet.name != "N-37-6"
        else 1 / 0,
    )
    for _ in range(2):
        rows, (path,), _ = mosaic(folder, status=1)
        assert sorted(name for name, row in rows.items() if row["status"] != "failed") == [
            "N-37-004.gif",
            "N-37-005.png",
        ]
        assert len(rows) == 7 and "too far" in rows["N-7-004.gif"]["notes"]
        assert gdal.Open(path).RasterXSize < 3000
    assert not any((tmp_path / f"joined/{name}.tif").exists() for name in ("A1", "B12"))


def test_a_projection_given_as_the_datum_says_what_it_does(tmp_path):
    folder = inputs(tmp_path)
    (folder / "scans").mkdir()
    shutil.copy(BLANK, folder / "scans")
    assert "changes the datum" in mosaic(folder, "--crs EPSG:3857")[2]
    assert run(folder, "sheet N-37-4 --crs EPSG:28407").said == ""


def test_a_real_sheet_of_another_series_is_not_placed(field_data, tmp_path):
    folder = inputs(tmp_path)
    (folder / "scans").mkdir()
    shutil.copy(field_data / "framed/india_63P14_second.jpg", folder / "scans")
    rows, mosaics, _ = mosaic(folder, status=1)
    assert ([row["status"] for row in rows.values()], mosaics) == (["failed"], [])


def test_a_year_a_twin_and_a_renamed_scan_do_not_spoil_the_mosaic(tmp_path):
    folder = inputs(tmp_path)
    scans = folder / "scans"
    scans.mkdir()
    for name in ("N-37-004.gif", "N-37-015.gif", "2019.gif", "N-37-009.gif", "N-37-009.png"):
        shutil.copy(BLANK, scans / name)
    mosaic(folder, status=1)
    (scans / "N-37-015.gif").rename(scans / "N-37-005.gif")
    rows, (path,), _ = mosaic(folder, status=1)
    placed = sorted(name for name, row in rows.items() if row["status"] != "failed")
    assert (len(rows), placed) == (6, ["N-37-004.gif", "N-37-005.gif"])
    assert "now named" in rows["N-37-015.gif"]["notes"]
    assert gdal.Open(path).RasterYSize < 800
