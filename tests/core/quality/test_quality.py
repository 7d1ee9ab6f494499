from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import curve_fit
from support.peers import qgis_module
from support.sheets import bent, document_of, scattered, turned

from sheetfit.core import MODELS, fit
from sheetfit.core.coordinates.crs import convert
from sheetfit.core.demos.papers import FOLDER, paper_points
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.models.kernels.covariance import Covariance
from sheetfit.core.models.kernels.kriging import Kriging, KrigingEstimate
from sheetfit.core.models.kernels.trends import TrendBasis
from sheetfit.core.quality.assessment import assess
from sheetfit.core.quality.blunders import suspects
from sheetfit.core.quality.classes import COLOURS
from sheetfit.core.quality.overlays import distortion, overlay, predicted_error
from sheetfit.core.quality.suggestions import suggest_patches
from sheetfit.core.quality.validation import compare_models
from sheetfit.core.work.document import Document
from sheetfit.core.work.solution import solve

SOURCE = scattered(30)
NOISE = np.random.default_rng(4).normal(0, 0.5, (30, 2))
TARGET = bent(SOURCE) + NOISE
WEIGHTS = np.random.default_rng(5).uniform(0.5, 3, 30)
SHEET = np.array([(0, 0), (400, 0), (400, -300), (0, -300)], float)
# The Coons patch needs a frame, and has this test in `test_coons.py`.
CLOSED_FORMS = [(name, {}) for name in MODELS if name not in ("auto", "collocation", "coons")] + [
    ("projective", {"method": "linear"}),
    ("idw", {"power": 3, "trend": "polynomial2"}),
    ("tps", {"smoothing": 0.01}),
    ("affine-constrained", {"conditions": "Sx=2.1; shear=1"}),
]


def assessed(source=SOURCE, target=TARGET, corners=None, **fields):
    return assess(solve(document_of(source, target, **fields)), corners)


@pytest.mark.parametrize(("model", "options"), CLOSED_FORMS)
def test_leave_one_out_equals_brute_force(model, options):
    """The folds keep the full fit's frame, in which λ and the linear method are defined."""
    whole = fit(model, SOURCE, TARGET, WEIGHTS, **options)
    pairs, entry = whole.estimate.pairs, MODELS[model]
    folds = (
        entry.estimate(pairs.subset(np.arange(30) != i), **entry.settings(options))
        for i in range(30)
    )
    expected = whole.raw_target(
        np.array([fold.forward(xy) for fold, xy in zip(folds, pairs.source)])
    )
    assert whole.left_out() == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    "trend", ["similarity", "affine", "projective", "conformal", "polynomial2"]
)
def test_collocation_leave_one_out_equals_brute_force_at_a_fixed_covariance(trend):
    pairs = fit("affine", SOURCE, TARGET, WEIGHTS).estimate.pairs
    basis, covariances = TrendBasis(pairs), [Covariance("matern32", 1)]

    def model(points, absolute=None):
        kriging = Kriging(points, basis, covariances, np.array([30.0]))
        if absolute:
            kriging = Kriging(
                points, basis, covariances, np.array([30 * absolute / kriging.ratio[1]])
            )
        return KrigingEstimate(points, kriging, kriging.candidates(trend).subset([1]), np.ones(1))

    whole = model(pairs)
    expected = [
        model(pairs.subset(np.arange(30) != i), whole.chosen.ratio[0]).forward(pairs.source[i])
        for i in range(30)
    ]
    assert whole.left_out() == pytest.approx(np.array(expected), abs=1e-9)


@pytest.mark.parametrize(
    ("model", "count"),
    [("similarity", 2), ("affine", 3), ("projective", 4), ("tps", 3), ("tin", 3)],
)
def test_without_redundancy_no_error_is_promised(model, count):
    assessment = assessed(SHEET[:count], bent(SHEET[:count]), model=model)
    assert [
        assessment.measure(key).figure for key in ("expected_error", "sigma0", "qgis_mean_error")
    ] == [None] * 3
    assert "says nothing" in str(assessment.measure("m_t").verdict)


def test_each_figure_has_its_own_divisor():
    assessment = assess(solve(Document(points=paper_points("tuno").points, model="polynomial2")))
    squares = (assessment.solution.residuals.vectors**2).sum()
    for key, divisor in {"rmse": 9, "m_t": 8, "sigma0": 18 - 12, "qgis_mean_error": 9 - 6}.items():
        figure = assessment.measure(key).figure
        assert figure.value == pytest.approx(np.sqrt(squares / divisor))
        assert figure.pixels == pytest.approx(figure.value / 2.015, rel=0.005)
    assert assessment.measure("left_out_rmse").figure.value == pytest.approx(1.76, abs=0.005)
    assert str(assessment.measure("m_t").verdict) == "within one pixel"
    assert str(assessed().measure("m_t").verdict) == "above one pixel"


def test_check_points_are_measured_and_off_points_ignored():
    document = document_of(SOURCE, TARGET).with_role(["1", "2"], "check").with_role(["3"], "off")
    document = document.changing("3", target=(0.0, 0.0))
    expected = TARGET - fit("affine", SOURCE[3:], TARGET[3:]).forward(SOURCE)
    assessment = assess(solve(document))
    assert assessment.measure("check_rmse").figure.value == pytest.approx(
        np.sqrt((expected[:2] ** 2).sum() / 2)
    )
    assert assessment.measure("rmse").figure.value == pytest.approx(
        np.sqrt((expected[3:] ** 2).sum() / 27)
    )


def test_patch_corners_do_not_flatter_the_figures():
    document = Document(points=paper_points("modra").points, model="projective").using("1234")
    assessment = assess(solve(document.with_patch(["3", "17", "21", "14"])))
    assert assessment.solution.check.sum() == 14
    assert assessment.left_out.vectors[20] == pytest.approx((-1.93, -0.56), abs=0.01)
    assert assessment.left_out.vectors[18] == pytest.approx((-0.11, -0.68), abs=0.01)


def modra_with_corner_off_by(blunder):
    document = Document(points=paper_points("modra").points, model="projective")
    target = document.table.target.copy()
    target[2] += blunder
    return document.with_targets(target)


def test_a_corner_that_the_points_in_its_patch_bear_out_is_no_suspect():
    document = modra_with_corner_off_by((0, 0))
    assert assess(solve(document)).doubtful == ("3",)
    patched = document.with_patch(["3", "17", "21", "14"])
    assert assess(solve(patched)).doubtful == ()
    assert "3" in assess(solve(patched.with_role(["15", "16", "19", "20"], "off"))).doubtful


@pytest.mark.parametrize("size", [4, 30])
@pytest.mark.parametrize("angle", range(0, 360, 45))
def test_a_patch_does_not_hide_a_blunder_at_its_corner(size, angle):
    blunder = size * np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    patched = modra_with_corner_off_by(blunder).with_patch(["3", "17", "21", "14"])
    assert "3" in assess(solve(patched)).doubtful


def test_sigmas_weigh_the_points_and_standard_errors_match_scipy():
    document = document_of(SOURCE, TARGET, model="similarity")
    document = replace(
        document, points=tuple(replace(p, sigma=w**-0.5) for p, w in zip(document.points, WEIGHTS))
    )

    def similarity(xy, scale, rotation, tx, ty):
        return turned(xy, rotation, scale, (tx, ty)).ravel()

    local = (TARGET - (500000, 5400000)).ravel()
    values, covariance = curve_fit(
        similarity, SOURCE, local, (2, 20, 100, 700), np.repeat(WEIGHTS**-0.5, 2)
    )
    parameters = solve(document).transform.parameters
    assert [p.value for p in parameters] == pytest.approx(
        values + (0, 0, 500000, 5400000), abs=1e-5
    )
    assert [p.error for p in parameters] == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-3)


def test_figures_for_degrees_are_ground_metres():
    in_degrees = assessed(
        target=convert(TARGET, "EPSG:32633", "EPSG:4326"), crs="EPSG:4326"
    ).solution
    assert in_degrees.unit == "m"
    assert in_degrees.rmse.value == pytest.approx(assessed().solution.rmse.value, rel=0.002)
    assert in_degrees.rmse.pixels == pytest.approx(assessed().solution.rmse.pixels, rel=0.002)


def test_the_comparison_ranks_by_prediction_not_by_residuals():
    rankings = compare_models(Document(points=paper_points("tuno").points))
    order = [ranking.model for ranking in rankings]
    affine, quadratic = (rankings[order.index(name)] for name in ("affine", "polynomial2"))
    assert quadratic.rmse.value < affine.rmse.value
    assert (affine.left_out.value, quadratic.left_out.value) == pytest.approx(
        (1.23, 1.76), abs=0.005
    )
    expected = [ranking.expected.value for ranking in rankings if ranking.expected]
    assert expected == sorted(expected) and len(expected) <= order.index("polynomial3")
    assert rankings[0].rmse.value > rankings[order.index("tps")].rmse.value
    assert "needs 10" in str(rankings[order.index("polynomial3")].problem)


@pytest.mark.parametrize(
    "model", ["similarity", "affine", "projective", "polynomial2", "tps", "auto"]
)
def test_two_neighbouring_blunders_cannot_hide_each_other(model):
    target = turned(SOURCE) + NOISE
    assert not suspects(fit(model, SOURCE, target)).any()
    pair = np.argsort(lengths(SOURCE - (300, -80)))[:2]
    target[pair] += (4, 3)
    assessment = assessed(target=target, model=model)
    assert set(np.flatnonzero(assessment.suspects)) == set(pair)
    assert "look wrong, and are still in the fit" in str(assessment.notes[0])
    assert assessment.solution.control.all()


@pytest.mark.parametrize("model", ["affine", "tin"])
def test_blunders_among_many_points_and_none_in_exact_data(model):
    source = scattered(700)
    assert not suspects(fit(model, source, turned(source))).any()
    target = turned(source) + np.random.default_rng(1).normal(0, 0.5, (700, 2))
    target[[5, 300]] += 9
    assert np.flatnonzero(suspects(fit(model, source, target))).tolist() == [5, 300]


def test_on_modra_the_suggested_patch_points_at_the_church():
    solution = solve(Document(points=paper_points("modra").points, model="projective"))
    best = suggest_patches(solution)[0]
    assert best.region == ("19", "20", "21")
    assert {"19", "20", "21"} <= {*best.corners, *best.witnesses}
    assert not set(best.corners) & set(best.witnesses)
    rows = solution.document.rows_of(best.witnesses)
    after = solve(solution.document.with_patch(best.corners)).residuals.sizes()[rows]
    assert best.after == pytest.approx(np.sqrt(np.mean(after**2)))
    assert best.after < 0.7 * best.before
    assert suggest_patches(solve(document_of(SOURCE, turned(SOURCE)))) == []


def test_folds_and_uncovered_parts_are_warned_of():
    def notes(**arguments):
        return " ".join(map(str, assessed(corners=SHEET, **arguments).notes))

    assert notes(target=turned(SOURCE)) == ""
    assert "far outside the points" in notes(source=SOURCE / 3, target=turned(SOURCE))
    swapped = turned(SOURCE)
    swapped[[0, 1]] = swapped[[1, 0]]
    assert "folds over itself" in notes(target=swapped, model="tps")


def test_distortion_of_a_known_stretch():
    solution = solve(document_of(SOURCE, turned(SOURCE * (1.1, 0.9))))
    scales, angles = distortion(solution, SOURCE)
    assert scales == pytest.approx(2 * np.sqrt(0.99))
    assert angles == pytest.approx(np.degrees(2 * np.arcsin(0.1)))
    lines = overlay("grid", solution, SHEET).lines
    assert lines[0][[0, -1]] == pytest.approx(turned(SHEET[[3, 0]] * (1.1, 0.9)))


@pytest.mark.parametrize("model", ["collocation", "affine", "auto"])
def test_predicted_error_grows_away_from_the_points_and_asks_for_one_there(model):
    left = SOURCE[:, 0] < 230
    solution = solve(document_of(SOURCE[left], TARGET[left], model=model))
    (among, away), spot = predicted_error(solution, np.array([(100, -150), (390, -150)]), SHEET)
    assert away > 1.5 * among
    assert spot[0] > 280


def test_layers_open_in_qgis_with_their_styles(cli, tmp_path):
    QgsVectorLayer = qgis_module("core").QgsVectorLayer
    path = tmp_path / "modra.gpkg"
    overlays = [
        word for kind in ("grid", "scale", "angle", "error") for word in ("--overlay", kind)
    ]
    options = (
        "--model",
        "projective",
        "--patch",
        "3,17,21,14",
        "--crs",
        "5514",
        "--axes",
        "negate",
    )
    result = cli.json(
        "fit", FOLDER / "modra.csv", *options, "--layers", path, *overlays, "--compare", "--suggest"
    )
    counts = {
        "points": 21,
        "residuals": 21,
        "patches": 1,
        "predicted_error": 1600,
        "next_point": 1,
        "angle_distortion": 1600,
    }
    layers = {name: QgsVectorLayer(f"{path}|layername={name}") for name in counts}
    assert {name: layer.featureCount() for name, layer in layers.items()} == counts
    assert layers["points"].crs().authid() == "EPSG:5514"
    assert [r.symbol().color().name() for r in layers["residuals"].renderer().ranges()] == list(
        COLOURS
    )
    assert [f["residual"] for f in layers["points"].getFeatures()] == [
        p["distance"] for p in result["points"]
    ]
    errors = [row["expected_error"] for row in result["comparison"] if row["expected_error"]]
    assert errors == sorted(errors)
