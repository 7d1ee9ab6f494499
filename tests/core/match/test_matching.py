import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from support.atlas import Atlas
from support.cases import said
from support.sheets import document_of, write_image, write_vectors
from support.town import GROUND, PROBES, SIZE, bent, roughly_placed, town

from sheetfit.core import find_points
from sheetfit.core.demos.world import LAYER, VIEW, aegean_sheet, true_place, world_map
from sheetfit.core.geometry.arrays import lattice, lengths
from sheetfit.core.geometry.points import Point
from sheetfit.core.jobs.judging import judge
from sheetfit.core.jobs.opening import open_document
from sheetfit.core.jobs.placing import match_document
from sheetfit.core.match.matching import NoMatch
from sheetfit.core.report.verdict import verdict_of
from sheetfit.core.sources.scan import Scan
from sheetfit.core.work.document import Document, Source
from sheetfit.core.work.document_file import load_document
from sheetfit.core.work.solution import solve


def error_of(document, truth=GROUND):
    return np.median(lengths(solve(document).transform.inverse(truth(PROBES)) - PROBES))


@pytest.mark.parametrize(
    ("drawn", "method", "limit"),
    [("parcels", "lines", 1), ("kerbs", "streets", 2), ("marks", "marks", 0.3)],
)
def test_it_works_out_which_method_applies(tmp_path, drawn, method, limit):
    scan, reference = town(tmp_path, drawn)
    match = match_document(Document(Source(scan)), reference)
    assert (match.method, match.document.crs) == (method, "EPSG:32633")
    assert 30 <= len(match.document.points) <= 200
    assert error_of(match.document) < limit
    assert (
        str(judge(match.document).measure("expected_error").label) == "Agreement with the reference"
    )


def test_any_turn_and_a_raster_in_another_crs(tmp_path):
    scan, reference = town(tmp_path, "parcels", angle=127)
    other, _ = town(tmp_path / "other", "parcels")
    (x, y), (dx, dy) = GROUND((0, 0)), GROUND((1, 0)) - GROUND((0, 0))
    placed = write_image(
        tmp_path / "b.tif",
        gdal.Open(other).ReadAsArray(),
        geotransform=(x, dx, dy, y, dy, -dx),
        crs="EPSG:32633",
    )
    gdal.Warp(
        str(tmp_path / "c.tif"), placed, dstSRS="EPSG:4326", dstAlpha=True, resampleAlg="cubic"
    )
    match = match_document(Document(Source(scan)), str(tmp_path / "c.tif"), crs="EPSG:32633")
    assert error_of(match.document, lambda xy: GROUND(xy, 127)) < 1


def test_own_points_stay_a_wrong_one_is_named_and_a_second_run_replaces_the_first(tmp_path):
    scan, reference = town(tmp_path, "parcels")
    source = PROBES[[0, -1, 7]]
    own = document_of(source + [(0, 0), (1, 1), (25, 0)], GROUND(source), scan, model="auto")
    first = match_document(own, reference)
    assert (first.document.points[:3], first.disagreeing) == (own.points, ("3",))
    assert error_of(first.document) < 1
    moved = first.document.changing("M1", target=first.document.point("M1").target)
    second = match_document(moved, reference).document
    assert "M1" in second and "M1" not in second.matched_ids
    assert abs(len(second.points) - len(first.document.points)) < 15


def test_the_mask_is_honoured_and_a_part_without_a_match_is_named(tmp_path):
    scan, reference = town(tmp_path, "parcels", legend=True)
    match = match_document(Document(Source(scan)), reference)
    assert error_of(match.document) < 1 and "Nothing matched on" in said(match.notes)
    mask = ((0, 0), (SIZE[0], 0), (SIZE[0], -600), (0, -600))
    assert (
        match_document(Document(Source(scan), mask=mask), reference)
        .document.table.source[:, 1]
        .min()
        > -600
    )


@pytest.mark.parametrize(
    "wrong", ["another town", "mirrored", "blank", "mirrored marks", "nothing there"]
)
def test_it_adds_nothing_where_the_evidence_is_weak(tmp_path, wrong):
    scan, reference = town(tmp_path, "marks" if "marks" in wrong else "parcels")
    pixels, extent = gdal.Open(scan).ReadAsArray(), None
    if wrong == "another town":
        reference = town(tmp_path / "other", "parcels", seed=5)[1]
    elif wrong == "nothing there":
        extent = (0, 0, 5000, 5000)
    else:
        scan = write_image(
            tmp_path / "b.tif", pixels * 0 + 230 if wrong == "blank" else pixels[:, ::-1]
        )
    with pytest.raises(NoMatch):
        match_document(Document(Source(scan)), reference, extent=extent)


def test_a_pattern_that_repeats_is_not_guessed_at(tmp_path):
    paper = np.full((600, 600), 240, np.uint8)
    paper[::50], paper[:, ::50] = 0, 0
    lines = [
        f"LINESTRING({a} {b},{c} {d})"
        for n in range(0, 1501, 50)
        for a, b, c, d in ((n, 0, n, 1500), (0, n, 1500, n))
    ]
    with pytest.raises(NoMatch):
        match_document(
            Document(Source(write_image(tmp_path / "a.tif", paper))),
            write_vectors(tmp_path / "a.gpkg", {"a": lines}),
        )


def test_the_command_saves_a_match_and_saves_nothing_without_one(cli, tmp_path):
    scan, reference = town(tmp_path, "parcels")
    command = "match", scan, reference, "--save", tmp_path / "a.sheetfit"
    done = cli(*command, "--extent", 0, 0, 900, 900, "--json", status=1)
    assert (
        "shows nothing" in json.loads(done.stdout)["reason"]
        and not (tmp_path / "a.sheetfit").exists()
    )
    result = cli.json(*command)
    assert (result["method"], result["points"][0]["matched"]) == ("lines", True)
    assert error_of(load_document(tmp_path / "a.sheetfit")) < 1


def test_a_batch_of_roughly_placed_scans(cli, tmp_path):
    scan, reference = town(tmp_path, "parcels")
    (tmp_path / "scans").mkdir()
    roughly_placed(scan, tmp_path / "scans" / "a.tif")
    command = "batch", tmp_path / "scans", tmp_path / "out", "--reference", reference
    assert [cli.json(*command)[0]["status"] for _ in range(2)] == ["written", "up to date"]
    assert error_of(load_document(tmp_path / "out" / "a.sheetfit")) < 1


@pytest.mark.parametrize(
    ("name", "reference", "limit"),
    [("hartford_1958.pdf", "hartford_parcels", 3), ("zurich.tif", "zurich_marks", 1)],
)
def test_real_plans_place_themselves(field_data, name, reference, limit):
    truth = open_document(field_data / "matching" / f"{name}.points")[0]
    found = match_document(
        replace(truth, points=()), str(field_data / "matching" / f"{reference}.gpkg")
    ).document
    assert len(found.points) >= 50
    assert (
        np.median(lengths(solve(found).transform.inverse(truth.table.target) - truth.table.source))
        < limit
    )


def test_the_demo_sheet_finds_its_true_place(cli, tmp_path, qgis_app):
    assert "Agrees with the reference" in cli("demo", "aegean", "--folder", tmp_path).stdout
    probes = lattice((300, -1300), (1600, -300), 6)
    found = solve(load_document(tmp_path / "aegean.sheetfit")).transform
    assert np.median(lengths(found.inverse(true_place().forward(probes)) - probes)) < 1


def test_the_demo_sheet_gives_no_cause_for_doubt(tmp_path, qgis_app):
    match = match_document(aegean_sheet(tmp_path), world_map(), LAYER, extent=VIEW)
    verdict = verdict_of(judge(match.document))
    assert (len(match.notes), verdict.level, verdict.concern) == (1, "good", None)
    table = match.document.table
    assert lengths(true_place().inverse(table.target) - table.source).max() < 2


def test_python_finds_points_with_one_call(tmp_path):
    found = find_points(*map(Path, town(tmp_path, "parcels")))
    assert (
        found.crs == "EPSG:32633" and np.median(lengths(GROUND(found.source) - found.target)) < 1.5
    )


def test_a_mark_that_the_user_has_clicked_is_not_added_again(tmp_path):
    scan, reference = town(tmp_path, "marks")
    found = match_document(Document(Source(scan)), reference).document.table
    own = document_of(found.source[[0, -1]] + 0.5, found.target[[0, -1]], scan, model="auto")
    targets = match_document(own, reference).document.table.target
    assert len(np.unique(targets, axis=0)) == len(targets) > 30


def two_pairs(scan, off=10):
    source = PROBES[[0, -1]]
    return document_of(source + [(off, 0), (0, -off)], GROUND(source), scan, model="auto")


def test_rough_pairs_are_switched_off_and_not_blamed(tmp_path):
    scan, reference = town(tmp_path, "parcels")
    match = match_document(two_pairs(scan), reference)
    assert (match.document.table.roles[:2], match.disagreeing) == (["off", "off"], ())
    assert "rough pairs 1, 2 are switched off" in said(match.notes)
    assert solve(match.document).rmse.pixels < 1


def test_a_distorted_map_grows_outward_from_two_pairs(tmp_path):
    scan, reference = town(tmp_path, "parcels", bend=45)
    found = solve(match_document(two_pairs(scan, 4), reference).document).transform
    assert np.percentile(lengths(found.inverse(GROUND(PROBES)) - bent(PROBES, 45)), 80) < 4


def test_the_frame_becomes_the_mask_and_no_point_lies_on_it_or_in_an_inset(tmp_path):
    scan, reference = town(tmp_path, "parcels")
    paper = gdal.Open(scan).ReadAsArray()
    inset = gdal.Open(town(tmp_path / "other", "parcels", seed=5)[0]).ReadAsArray()
    paper[600:, 700:] = inset[:400, :500]
    paper[:80] = paper[920:] = paper[:, :80] = paper[:, 1120:] = 235
    paper[[78, 79, 80, 919, 920, 921], 78:1122] = paper[78:922, [78, 79, 80, 1119, 1120, 1121]] = 30
    match = match_document(Document(Source(write_image(tmp_path / "a.tif", paper))), reference)
    mask, (x, y) = np.array(match.document.mask), match.document.table.source.T
    assert (*mask.min(axis=0), *mask.max(axis=0)) == pytest.approx(
        (79.5, -920.5, 1120.5, -79.5), abs=1.5
    )
    assert "The frame is the mask" in said(match.notes) and error_of(match.document) < 1
    assert min(x.min() - 81, 1119 - x.max(), -y.max() - 81, 919 + y.min()) > 2
    assert not ((x > 705) & (y < -605)).any()


def test_the_inset_and_the_border_of_a_real_atlas_sheet_get_no_points(field_data, qgis_app):
    scan = Source(str(field_data / "wide" / "europe_1826.jpg"))
    found = match_document(
        Document(scan, "EPSG:4326"), world_map(), LAYER, extent=(-35, 25, 75, 75)
    )
    x, y = (found.document.table.source / Scan.of(scan).corners[2]).T
    assert len(x) > 100 and not ((x > 0.645) & (y < 0.41)).any()
    assert min(x.min(), y.min(), 1 - x.max(), 1 - y.max()) > 0.03


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_a_continents_far_corners_are_drawn_in_by_its_own_projection(tmp_path, qgis_app, crs):
    atlas = Atlas("+proj=laea +lat_0=40 +lon_0=90", ((90, 35), 10000))
    probes, pairs = lattice((100, -1000), (1400, -100), 6), np.array([(360, -640), (1140, -460)])
    start = document_of(
        pairs + 9,
        atlas.lonlat(pairs),
        atlas.coasts(tmp_path / "a.tif"),
        crs="EPSG:4326",
        model="auto",
    )
    placed = match_document(start.in_crs(crs), world_map(), LAYER).document
    found = solve(placed.in_crs("EPSG:4326")).transform.forward(probes)
    assert atlas.misses(probes, found).max() < 1


def test_a_tick_of_the_users_stays_and_gives_no_start(tmp_path):
    scan, reference = town(tmp_path, "parcels")
    tick = Point("T", (600, -500), (GROUND((600, -500))[0], np.nan))
    match = match_document(two_pairs(scan).adding([tick]), reference)
    assert match.document.point("T").role == "control" and match.disagreeing == ()
    assert error_of(match.document) < 1
