"""Where matching is not sure, it offers its best places. The reference holds the town twice."""

import json
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from support.town import GROUND, PROBES, roughly_placed, town

from sheetfit.core import find_points
from sheetfit.core.errors import FormatError
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.geometry.points import Point
from sheetfit.core.jobs.placing import match_document
from sheetfit.core.work.document import Document
from sheetfit.core.work.document_file import load_document, save_document
from sheetfit.core.work.guesses import guess_of, keeping, transform_of
from sheetfit.core.work.solution import solve


@pytest.fixture
def twins(tmp_path):
    scan, reference = town(tmp_path, "parcels", twin=True)
    (tmp_path / "scans").mkdir()
    return roughly_placed(scan, tmp_path / "scans" / "a.tif"), reference


def shift_of(transform):
    return np.median(transform.forward(PROBES) - GROUND(PROBES), axis=0)


def test_the_command_shows_its_places_and_takes_the_one_that_is_chosen(cli, twins, tmp_path):
    saved, preview = tmp_path / "a.sheetfit", tmp_path / "places.png"
    command = "match", *twins, "--save", saved, "--preview", preview
    done = cli(*command, "--json", status=1)
    answer = json.loads(done.stdout)
    assert not answer["placed"] and not saved.exists() and "--accept N" in done.stderr
    middles = np.array([place["middle"] for place in answer["places"][:2]]) - GROUND((600, -500))
    assert middles == pytest.approx(np.array([(0, 0), (300, 0)]), abs=5)
    red, green, _ = gdal.Open(str(preview)).ReadAsArray().astype(int)
    assert red.shape[1] > 700 * len(answer["places"]) and 0.02 < (red - green > 100).mean() < 0.5

    answer = cli.json(*command, "--accept", 2)
    document = load_document(saved)
    assert answer["confirmed"] and all(point.confirmed for point in document.points)
    assert shift_of(solve(document).transform) == pytest.approx((300, 0), abs=1.5)


def test_a_sure_place_is_the_first_and_only_one(cli, tmp_path):
    scan, reference = town(tmp_path, "parcels")
    scan = roughly_placed(scan, tmp_path / "a.tif")
    answer = cli.json("match", scan, reference, "--accept", 1)
    assert (len(answer["places"]), answer["confirmed"]) == (1, False)
    assert answer["places"][0]["corners"][0] == pytest.approx(GROUND((0, 0)), abs=3)
    assert "no place 2" in cli("match", scan, reference, "--accept", 2, status=1).stderr


def test_a_preview_replaces_no_picture_of_the_users(cli, twins, tmp_path):
    (tmp_path / "mine.png").write_bytes(b"mine")
    cli("match", *twins, "--preview", tmp_path / "mine.png", status=2)
    assert (tmp_path / "mine.png").read_bytes() == b"mine"


def test_python_takes_a_place_by_its_number(twins, first_rounds):
    found = find_points(*twins, accept=1)
    assert np.median(lengths(GROUND(found.source) - found.target)) < 1.5


def test_a_batch_keeps_a_doubtful_sheet_until_it_is_confirmed(cli, twins, tmp_path):
    command = "batch", tmp_path / "scans", tmp_path / "out", "--reference", twins[1]
    assert "doubtful/a.sheetfit" in cli(*command, status=1).stdout
    kept, page = (
        tmp_path / "out" / "doubtful" / "a.sheetfit",
        tmp_path / "out" / "contact-sheet.html",
    )
    assert 'src="doubtful/a.png"' in page.read_text() and kept.with_suffix(".png").exists()
    assert not list((tmp_path / "out").glob("a.*"))

    asking = load_document(kept)
    save_document(match_document(asking, twins[1], confirmed=asking.guesses[0]).document, kept)
    assert [cli.json(*command)[0]["status"] for _ in range(2)] == ["written", "up to date"]
    written = gdal.Open(str(tmp_path / "out" / "a.tif"))
    assert written.GetMetadataItem("SHEETFIT_PLACE") == "confirmed by the user"
    assert "a.png" not in page.read_text()


def test_a_guess_is_kept_follows_the_crs_and_ends_with_a_new_point(tmp_path):
    document = Document(crs="EPSG:32633", guesses=(guess_of(GROUND, PROBES, "EPSG:32633", 1.5),))
    save_document(document, tmp_path / "a.sheetfit")
    assert load_document(tmp_path / "a.sheetfit") == document
    in_degrees = transform_of(document.guesses[0], document.in_crs("EPSG:4326"))
    assert in_degrees.forward((600, -500)) == pytest.approx((15.0068, 48.7575), abs=1e-4)
    assert document.adding([Point("", (0, 0), (0, 0))]).guesses == ()
    save_document(
        replace(document, guesses=(replace(document.guesses[0], target=()),)), tmp_path / "b"
    )
    with pytest.raises(FormatError):
        load_document(tmp_path / "b")


def test_the_guess_on_view_stays_among_newer_ones_and_is_not_offered_twice():
    shown, again, other, third = (
        guess_of(lambda xy, east=east: GROUND(xy) + (east, 0), PROBES, "")
        for east in (0, 1, 300, 600)
    )
    assert keeping(shown, (other, again)) == (other, shown)
    assert keeping(shown, (other, third)) == (shown, other)
