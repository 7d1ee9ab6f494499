import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from support.named_sheets import drawn_sheet, needs_masks
from support.sheets import write_image

from sheetfit.core.work.document_file import load_document, save_document

NAMES = ["ZS_XVII_20_de", "ZS_XVII_20_ce", "ZS_XVII_20_df", "ZS_XVII_20_cf"]


@pytest.fixture
def scans(tmp_path):
    (tmp_path / "scans").mkdir()
    for seed, name in enumerate(NAMES):
        drawn_sheet(tmp_path / "scans" / f"{name}.tif", seed)
    return tmp_path / "scans"


def inside_of(mosaic, margin):
    return gdal.Open(str(mosaic)).ReadAsArray()[:, margin:-margin, margin:-margin]


@needs_masks
def test_a_folder_becomes_a_mosaic_without_gaps_also_when_shared_out(cli, scans, tmp_path):
    for name in NAMES[:2]:
        cli("mosaic", scans / f"{name}.tif", tmp_path / "out", "--series", "budapest")
    written = (tmp_path / "out" / f"{NAMES[0]}.tif").stat().st_mtime_ns
    result = cli.json("mosaic", scans, tmp_path / "out", "--series", "budapest")
    assert [(row["status"], row["points"]) for row in result["sheets"]] == [("placed", 18)] * 4
    assert (tmp_path / "out" / f"{NAMES[0]}.tif").stat().st_mtime_ns == written
    grey, alpha = inside_of(shutil.move(tmp_path / "out", tmp_path / "moved") / "mosaic.vrt", 4)
    assert grey.shape == pytest.approx((2 * 800 * 1.8965 / 1.5, 2 * 1000 * 1.8965 / 1.5), abs=12)
    assert alpha.min() == 255 and grey.max() < 225


@needs_masks
def test_sheets_of_two_zones_make_one_mosaic(cli, tmp_path):
    (tmp_path / "scans").mkdir()
    for name in ("O-36-132", "O-37-121"):
        drawn_sheet(tmp_path / "scans" / f"{name}.tif", 1, (830, 1000))
    cli("mosaic", tmp_path / "scans", tmp_path / "out")
    alpha = inside_of(shutil.move(tmp_path / "out", tmp_path / "moved") / "mosaic.vrt", 110)[1]
    assert alpha.shape[1] > 1400 and alpha.min() == 255


def test_doubtful_sheets_come_first_and_a_corrected_one_is_taken_up(cli, scans, tmp_path):
    drawn_sheet(scans / f"{NAMES[3]}.tif", 0, (1150, 1000))
    write_image(scans / "<b>letter.tif", np.full((300, 300), 250, np.uint8))
    command = "mosaic", scans, tmp_path / "out", "--series", "budapest", "--json"
    rows = json.loads(cli(*command, status=1).stdout)["sheets"]
    assert [row["status"] for row in rows] == ["failed", "doubtful", "placed", "placed", "placed"]
    assert "not a sheet's name" in rows[0]["notes"] and "should be 1.25" in rows[1]["notes"]
    page = (tmp_path / "out" / "contact-sheet.html").read_text("utf-8")
    assert page.index("&lt;b&gt;letter") < page.index("XVII-20-cf") < page.index("XVII-20-ce")
    assert len(list((tmp_path / "out" / "pictures").glob("*.png"))) == 5

    saved = tmp_path / "out" / f"{NAMES[3]}.sheetfit"
    before = saved.with_suffix(".tif").read_bytes()
    document = load_document(saved)
    for name in ("F2", "F3"):
        document = document.changing(
            name, source=tuple(np.add(document.point(name).source, (95, 0)).tolist())
        )
    save_document(replace(document, mask=()), saved)
    assert [row["status"] for row in json.loads(cli(*command, status=1).stdout)["sheets"]].count(
        "placed"
    ) == 4
    assert saved.with_suffix(".tif").read_bytes() != before


def test_the_report_gives_the_shrinkage_and_a_pass_or_fail(cli, scans, tmp_path):
    saved = tmp_path / "a.sheetfit"
    cli("detect", scans / f"{NAMES[0]}.tif", "--series", "budapest", "--save", saved)
    command = "fit", saved, "--model", "affine", "--use", "F1,F2,F3,F4", "--tolerance"
    result = cli.json(*command, 5, "--report", tmp_path / "a.html")
    assert (result["shrinkage"], result["passes"]) == (
        pytest.approx({"along": 1, "across": 0.5}, abs=0.05),
        True,
    )
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "Pass: all 14 check points are within 5 m" in page and "has shrunk by" in page
    assert "Fail: of 14 check points" in cli(*command, 0.5).stdout
    assert "cannot be told" in cli("fit", saved, "--dpi", 300).stdout
