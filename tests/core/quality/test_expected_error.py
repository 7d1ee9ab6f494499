"""The expected error against a known truth, and the advice on the next point."""

import json
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from support.layouts import corners_and_middle, far_apart
from support.sheets import bent, document_of, marked_document, scattered, turned

from sheetfit.core import MODELS, read_points
from sheetfit.core.coordinates.crs import convert
from sheetfit.core.demos.modra import CHURCH_PATCH, modra_document
from sheetfit.core.geometry.arrays import box_corners, lattice, lengths
from sheetfit.core.geometry.polygons import contains
from sheetfit.core.jobs.judging import judge
from sheetfit.core.quality.assessment import assess
from sheetfit.core.quality.coverage import hull_of
from sheetfit.core.quality.expectation import expect
from sheetfit.core.quality.next_point import usefulness
from sheetfit.core.quality.overlays import overlay
from sheetfit.core.quality.validation import left_out
from sheetfit.core.work.document_file import save_document
from sheetfit.core.work.solution import solve

SHEET = box_corners(0, -300, 400, 0)
FIVE = np.vstack([box_corners(10, -290, 390, -10), [(200, -150)]])
PROBES = lattice((10, -290), (390, -10), 15)


def noise(shape, seed=0, size=1.0):
    return np.random.default_rng(seed).normal(0, size, shape)


def expected(document):
    solution = solve(document)
    return expect(solution, left_out(solution))


def rmse(vectors):
    return np.sqrt(np.mean(lengths(vectors) ** 2))


def test_five_points_on_modra_are_not_taken_for_a_hundred_metres(tmp_path):
    assessment = judge(modra_document(tmp_path).using(["1", "2", "3", "4", "19"]))
    figure = {m.key: m.figure.value for m in assessment.measures}
    assert figure["left_out_rmse"] == pytest.approx(101, abs=1)
    assert figure["check_rmse"] == pytest.approx(0.59, abs=0.005)
    assert figure["check_rmse"] < figure["expected_error"] < 3 * figure["check_rmse"]


@pytest.mark.parametrize("model", ["affine", "projective", "tps", "auto"])
def test_with_five_points_it_is_near_the_truth_and_its_range_holds_it(model):
    ratios, held = [], []
    for seed in range(12):
        bending, size = seed % 3, 1 + seed % 4

        def truth(xy, draw, bending=bending, size=size):
            return bent(xy, bending) + noise(xy.shape, draw, size)

        found = expected(document_of(FIVE, truth(FIVE, seed), model=model))
        true = rmse(truth(PROBES, 99) - found.field.solution.transform.forward(PROBES))
        ratios.append(found.figure.value / true)
        held.append(found.range[0].value < true < found.range[1].value)
    assert 0.75 < np.median(ratios) < 1.33 and sum(held) >= 10


@pytest.mark.parametrize("model", [name for name in MODELS if name != "coons"])
def test_with_many_points_it_is_the_error_at_new_ones_under_every_model(model):
    source = scattered(60)
    found = expected(document_of(source, bent(source) + noise(source.shape), model=model))
    among = PROBES[contains(hull_of(source), *PROBES.T)]
    missed = bent(among) + noise(among.shape, 1) - found.field.solution.transform.forward(among)
    assert found.figure.value == pytest.approx(rmse(missed), rel=0.25) and found.range is None


@pytest.mark.parametrize("count", [150, 151, 1200])
def test_it_holds_on_either_side_of_the_count_at_which_its_method_changes(count):
    source = scattered(count)
    found = expected(document_of(source, bent(source) + noise(source.shape), model="tin"))
    missed = bent(PROBES) + noise(PROBES.shape, 1) - found.field.solution.transform.forward(PROBES)
    assert found.figure.value == pytest.approx(rmse(missed), rel=0.15)
    assert found.figure.pixels == pytest.approx(found.figure.value / 2, rel=0.05)


def photographed(xy):
    return turned(xy / (1 + xy @ (0.002, -0.001))[:, None])


def quartic(xy):
    return turned(xy + 30 * (xy[:, ::-1] / 400) ** 4)


@pytest.mark.parametrize(
    ("model", "truth", "source"),
    [
        ("similarity", turned, FIVE[:3]),
        ("affine", lambda xy: turned(xy * (1, -3)), FIVE),
        ("projective", photographed, scattered(7)),
        ("polynomial4", quartic, scattered(25)),
    ],
)
def test_a_model_that_is_exactly_right_has_no_error_however_it_distorts(model, truth, source):
    assert expected(document_of(source, truth(source), model=model)).figure.pixels < 0.01


def test_the_perspective_of_a_photograph_is_not_taken_for_an_error():
    source = np.vstack([FIVE, [(200, -20), (30, -160), (300, -220)]])
    document = document_of(source, photographed(source + noise(source.shape)), model="projective")
    found, true = expected(document), photographed(PROBES + noise(PROBES.shape, 1))
    missed = rmse(true - found.field.solution.transform.forward(PROBES))
    assert missed / 2 < found.figure.value < 2 * missed
    assert expected(document.with_model("affine")).figure.value > 5 * missed


def test_precise_work_is_not_taken_for_typical_work():
    source = scattered(8)
    found = expected(document_of(source, turned(source + noise(source.shape, 0, 0.02))))
    assert 0.015 < found.figure.pixels < 0.06


def test_degrees_give_the_figure_that_metres_do():
    source = scattered(7)
    target = bent(source) + noise(source.shape)
    lonlat = convert(target, "EPSG:32633", "EPSG:4326")
    metres, degrees = (
        expected(document_of(source, xy, crs=crs)).figure
        for xy, crs in ((target, "EPSG:32633"), (lonlat, "EPSG:4326"))
    )
    assert (degrees.value, degrees.pixels) == pytest.approx((metres.value, metres.pixels), rel=0.02)


@pytest.mark.parametrize(("model", "sigma"), [("affine", 100.0), ("auto", 1.0)])
def test_a_wild_point_that_the_fit_discounts_hardly_counts(model, sigma):
    source = scattered(16)
    target = turned(source) + noise(source.shape)
    clean = expected(document_of(source, target, model=model)).figure.value
    target[5] += 80
    spoiled = document_of(source, target, model=model)
    points = (replace(p, sigma=sigma if p.id == "6" else 1.0) for p in spoiled.points)
    assert expected(replace(spoiled, points=tuple(points))).figure.value < 1.5 * clean
    assert expected(spoiled.with_model("affine")).figure.value > 8 * clean


def test_a_good_patch_lowers_it_and_a_patch_on_a_blunder_raises_it(tmp_path):
    sheet = modra_document(tmp_path)
    patched = sheet.with_patch(CHURCH_PATCH)
    assert expected(patched).figure.value < expected(sheet).figure.value
    wrong = patched.changing("21", target=tuple(np.add(sheet.point("21").target, 15)))
    assert expected(wrong).figure.value > expected(replace(wrong, patches=())).figure.value
    # Four corners prove nothing, but the patch brings three more points.
    assert expected(sheet.using("1234")).figure is None
    assert 0.5 < expected(patched.using("1234")).figure.value < 1.5


@pytest.mark.parametrize("count", [12, 400])
def test_it_covers_the_mask_and_so_grows_where_the_points_leave_a_part_of_it_bare(count):
    source = scattered(count, size=(150, 300))
    document = document_of(source, bent(source) + noise(source.shape, 0, 0.2), model="tps")
    masked = document.with_mask(SHEET)
    assert expected(masked).figure.value > 2 * expected(document).figure.value
    advice = assess(solve(masked)).advice
    assert advice.helps and advice.spots[0][0] > 250


def test_the_bay_that_many_points_curve_around_is_not_taken_for_mapped():
    source = scattered(900)
    source = source[lengths(source - (400, 0)) > 330]
    solution = solve(document_of(source, bent(source) + noise(source.shape, 0, 0.02), model="tin"))
    figure = {m.key: m.figure and m.figure.value for m in assess(solution).measures}
    assert figure["expected_error"] == pytest.approx(figure["left_out_rmse"], rel=0.3)


def test_it_is_the_root_mean_square_of_the_overlay():
    solution = solve(document_of(FIVE, bent(FIVE)).with_mask(SHEET))
    shown = overlay("error", solution, SHEET).values
    figure = assess(solution).measure("expected_error").figure.value
    assert figure == pytest.approx(np.sqrt(np.mean(shown**2)), rel=0.01)


def test_the_json_the_report_and_the_geotiff_carry_one_figure(cli, tmp_path):
    document, report, output = (tmp_path / name for name in ("a.sheetfit", "a.html", "out.tif"))
    save_document(marked_document(tmp_path), document)
    result = json.loads(cli("fit", document, "--json", "--compare", "--report", report).stdout)
    cli("rectify", tmp_path / "sheet.tif", document, output)
    recorded = gdal.Open(str(output)).GetMetadata()
    for key in ("expected_error", "left_out_rmse"):
        assert float(recorded[f"SHEETFIT_{key.upper()}"]) == pytest.approx(result[key], rel=1e-5)
        assert f"{result[key]:.3g} m" in report.read_text("utf-8")
        assert [r[key] for r in result["comparison"] if r["model"] == "affine"] == [result[key]]
    assert result["expected_error"] != pytest.approx(result["left_out_rmse"], rel=0.05)
    ends = [float(end) for end in recorded["SHEETFIT_EXPECTED_ERROR_RANGE"].split()]
    assert ends == pytest.approx(result["expected_error_range"], rel=1e-5)
    assert result["verdict"]["text"] in report.read_text("utf-8")


def test_the_next_point_goes_to_the_bare_corner_and_the_one_after_it_elsewhere():
    source = np.vstack([FIVE[[0, 1, 3, 4]], [(100, -100), (200, -20)]])
    document = document_of(source, bent(source), model="auto")
    advice = assess(solve(document), SHEET).advice
    assert advice.helps and lengths(advice.spots[0] - SHEET[2]) < 100
    assert lengths(advice.spots[1] - advice.spots[0]) > 80
    gains = usefulness(expected(document).field, SHEET, np.array([FIVE[2], source[4] + 3]))
    assert gains[0] > 3 * gains[1]


@pytest.mark.parametrize(
    ("model", "bending", "count", "helps", "wants_other_model"),
    [
        ("affine", 0, 5, True, False),
        ("affine", 0, 40, False, False),
        ("auto", 0, 40, False, False),
        ("affine", 6, 40, False, True),
        ("auto", 6, 14, True, False),
    ],
)
def test_it_says_when_more_points_no_longer_help(model, bending, count, helps, wants_other_model):
    source = scattered(count)
    document = document_of(source, bent(source, bending) + noise(source.shape), model=model)
    assessment = assess(solve(document), SHEET)
    assert (assessment.advice.helps, assessment.advice.wants_other_model) == (
        helps,
        wants_other_model,
    )
    assert (overlay("error", assessment.solution, SHEET).next_point is not None) == helps


@pytest.mark.parametrize("model", ["affine", "projective", "tps"])
def test_on_real_sheets_it_is_near_the_error_at_the_points_left_unused(field_data, model):
    ratios = []
    for number, path in enumerate(sorted(field_data.glob("sheets/*.csv"))[2::3]):
        points = read_points(path)
        rows = far_apart(points.source, 6) if number % 2 else corners_and_middle(points.source)
        found = expected(document_of(points.source[rows], points.target[rows], model=model, crs=""))
        missed = points.target - found.field.solution.transform.forward(points.source)
        ratios.append(found.figure.value / rmse(np.delete(missed, rows, axis=0)))
    assert 0.75 < np.median(ratios) < 1.33 and np.mean(np.abs(np.log2(ratios)) < 1) > 0.65
