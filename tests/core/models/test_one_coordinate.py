"""Points that give only x or only y, as ticks in a margin do."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import least_squares
from support.atlas import Atlas
from support.cases import CASES, DOT, dot_in, said
from support.in_process import inputs, run
from support.sheets import bent, document_of, scattered, turned

from sheetfit.core import MODELS, SheetFitError, fit, read_points, write_points
from sheetfit.core.coordinates.positions import typed_half
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.jobs.judging import judge
from sheetfit.core.work.document_file import load_document, save_document
from sheetfit.core.work.solution import solve, solve_dragged, solve_live

NAN = np.nan
GLOBAL = [name for name, model in MODELS.items() if not model.needs_both]
TICKS = CASES / "only_x_or_y" / "ticks.csv"


def halved(target):
    """By turns only x, and only y."""
    target = np.array(target)
    target[np.arange(len(target)), (1 + np.arange(len(target))) % 2] = NAN
    return target


def margins(count, size=(400, 300)):
    """Ticks on the top and the bottom, then on the left and the right; and what they lack."""
    shares = np.linspace(0.08, 0.92, count)
    sides = [(shares, 0.03), (shares, 0.97), (0.03, shares), (0.97, shares)]
    source = np.vstack([np.column_stack(np.broadcast_arrays(*side)) for side in sides])
    return source * size * (1, -1), np.repeat([(0, NAN), (NAN, 0)], 2 * count, axis=0)


@pytest.mark.parametrize("model", GLOBAL)
def test_every_global_model_recovers_a_map_of_its_own_kind(model):
    source, probes = scattered(100), scattered(9, 1)
    turn = 0 if model in ("translation", "scale-shift") else 20
    fitted = fit(model, source, halved(turned(source, turn, 1)))
    assert np.abs(fitted.forward(probes) - turned(probes, turn, 1)).max() < 1e-5


@pytest.mark.parametrize("model", ["similarity", "projective"])
def test_the_fit_is_the_least_sum_of_squares_that_scipy_finds(model):
    source = scattered(24)
    target = halved(bent(source) - (500100, 5400700))
    target[:3] = bent(source[:3]) - (500100, 5400700)
    x, y = source.T

    def misses(p):
        a, b, c, d, e, f, g, h = p
        if model == "similarity":
            d, e, g, h = -b, a, 0, 0
        mapped = np.array([a * x + b * y + c, d * x + e * y + f]) / (1 + (g * x + h * y) / 1e3)
        return np.nan_to_num(mapped.T - target).ravel()

    least = 2 * least_squares(misses, [2, 0, 0, 0, 2, 0, 0, 0], xtol=1e-14, ftol=1e-14).cost
    ours = np.nansum((fit(model, source, target).forward(source) - target) ** 2)
    assert ours == pytest.approx(least, rel=1e-6)


def test_a_left_out_error_is_that_of_a_fit_without_the_point():
    source = scattered(16)
    target = halved(bent(source))
    predicted = fit("affine", source, target).left_out()
    for row in (0, 7):
        without = fit("affine", np.delete(source, row, 0), np.delete(target, row, 0))
        assert predicted[row, row % 2] == pytest.approx(without.forward(source[row])[row % 2])


def test_the_automatic_model_bends_to_them():
    source, probes = scattered(120), scattered(40, 1)
    errors = [
        np.median(lengths(fit(name, source, halved(bent(source))).forward(probes) - bent(probes)))
        for name in ("auto", "affine")
    ]
    assert errors[0] < errors[1] / 4


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_ticks_alone_place_a_continent_with_a_curved_graticule(crs):
    atlas = Atlas()
    source, lacking = margins(4, atlas.size)
    clicked = source + np.random.RandomState(0).normal(0, 0.5, source.shape)
    document = document_of(clicked, atlas.lonlat(source) + lacking, crs="EPSG:4326", model="auto")
    judged, probes = judge(document.in_crs(crs)), atlas.spots(40)
    truth = document_of(probes, atlas.lonlat(probes), crs="EPSG:4326").in_crs(crs).table.target
    assert lengths(judged.solution.transform.inverse(truth) - probes).max() < 4
    assert not judged.faults and not judged.suspects.any()


def test_the_draft_for_a_dragged_tick_is_near_the_whole_fit():
    atlas = Atlas()
    source, lacking = margins(4, atlas.size)
    clicked = source + np.random.RandomState(0).normal(0, 0.5, source.shape)
    document = document_of(clicked, atlas.lonlat(source) + lacking, crs="EPSG:4326", model="auto")
    earlier, moved = solve(document), document.moving("2", "source", clicked[1] + (1, 0))
    draft, probes = solve_dragged(moved, earlier), atlas.spots(40)
    placed = draft.transform.forward(probes)
    assert draft.fitted.is_draft and (placed != earlier.transform.forward(probes)).any()
    assert lengths(solve(moved).transform.inverse(placed) - probes).max() < 1


def test_a_residual_lies_along_the_one_axis_and_a_misread_tick_is_flagged():
    source, lacking = margins(5)
    target = turned(source) + lacking + np.random.RandomState(0).normal(0, 0.3, source.shape)
    target[12, 1] += 40
    judged = judge(document_of(source, target))
    vectors = judged.solution.residuals.vectors
    assert (vectors[np.isnan(target)] == 0).all() and vectors[~np.isnan(target)].all()
    assert np.flatnonzero(judged.suspects).tolist() == [12]


@pytest.mark.parametrize(
    ("rows", "model", "reason"),
    [
        (np.r_[0:8], "similarity", "gives a target y"),
        (np.r_[0, 1, 4, 8, 9], "affine", "it needs 6, and the points give 5"),
        (np.r_[0:4, 8:16], "affine", r"target x is given along one line only \(1, 2, 3, 4\)"),
        (np.r_[0:16], "polynomial2", "Add points inside the sheet"),
        (np.r_[0:16], "tps", "cannot use a point with one coordinate"),
    ],
)
def test_what_cannot_fix_the_model_is_explained(rows, model, reason):
    source, lacking = margins(4)
    with pytest.raises(SheetFitError, match=reason):
        fit(model, source[rows], (turned(source) + lacking)[rows])


def test_ticks_along_two_margins_place_an_upright_sheet_while_the_user_is_at_work():
    source, lacking = margins(2)
    rows = [0, 1, 4, 5]
    solution = solve_live(document_of(source[rows], (turned(source, 0) + lacking)[rows]))
    assert solution.problem and solution.transform.forward(source) == pytest.approx(
        turned(source, 0), abs=1e-4
    )


def test_a_point_needs_one_coordinate_at_least(tmp_path):
    with pytest.raises(SheetFitError, match="Points 2 have a coordinate that is not"):
        fit("translation", [(0, 0), (1, 1)], [(5, 5), (NAN, NAN)])
    (tmp_path / "p.csv").write_text(TICKS.read_text().replace("600653.893884117", ""))
    with pytest.raises(SheetFitError, match="line 3"):
        read_points(tmp_path / "p.csv")


@pytest.mark.parametrize("model", ["affine", "auto"])
def test_four_eastings_and_four_northings_place_the_dot(tmp_path, model):
    folder = inputs(tmp_path, "only_x_or_y")
    done = run(folder, f"rectify scan.png ticks.csv ../out.tif --model {model}")
    assert "only x or only y" in done.said
    assert dot_in(tmp_path / "out.tif") == pytest.approx(DOT, abs=0.5)


def test_every_result_of_a_fit_can_be_written(tmp_path):
    folder = inputs(tmp_path, "only_x_or_y")
    outputs = "--report ../r.html --layers ../l.gpkg --save ../d.sheetfit"
    printed = run(folder, f"fit ticks.csv --compare --suggest --json {outputs}").out
    assert json.loads(printed, parse_constant=pytest.fail)["rmse"] < 1e-6
    assert ">nan<" not in (tmp_path / "r.html").read_text("utf-8")
    assert "nan" not in run(folder, "fit ticks.csv --compare").out.split()
    assert load_document(tmp_path / "d.sheetfit").points == read_points(TICKS).points


def test_a_table_and_a_document_keep_them(tmp_path):
    points = read_points(TICKS)
    assert write_points(points, tmp_path / "p.csv") == ()
    assert read_points(tmp_path / "p.csv").points == points.points
    save_document(document_of(points.source, points.target), tmp_path / "d.sheetfit")
    stored = json.loads((tmp_path / "d.sheetfit").read_text(), parse_constant=pytest.fail)
    assert stored["points"][0]["target"][1] is None


@pytest.mark.parametrize("suffix", [".points", ".txt"])
def test_a_format_that_cannot_hold_them_says_so(tmp_path, suffix):
    ticks, path = read_points(TICKS), tmp_path / f"p{suffix}"
    with pytest.raises(SheetFitError, match="does not hold points with one coordinate"):
        write_points(ticks, path)
    whole = tuple(replace(p, id=f"w{p.id}") for p in read_points(CASES / "points.csv").points)
    notes = write_points(replace(ticks, points=whole + ticks.points[:2]), path)
    assert "points with one coordinate (1, 2)" in said(notes)
    assert len(read_points(path)) == len(whole)


def test_they_are_converted_only_where_their_line_stays_one_of_x_or_y():
    ticks = document_of([(0, 0), (9, -9)], [(18, NAN), (NAN, 0)], crs="EPSG:4326")
    assert ticks.in_crs("EPSG:3857").table.target == pytest.approx(
        np.array([(2003750.834, NAN), (NAN, 0)]), abs=1e-3, nan_ok=True
    )
    with pytest.raises(SheetFitError, match="Points 1 have one coordinate"):
        ticks.in_crs("EPSG:32633")


def test_the_sheets_own_projection_completes_them_and_says_so(tmp_path):
    folder, table = inputs(tmp_path), Atlas().document(12).table
    target = np.vstack([halved(table.target[:2]), table.target[2:]])
    write_points(document_of(table.source, target, crs="EPSG:4326").table, folder / "p.csv")
    done = run(folder, "fit p.csv --to-crs own --save ../d.sheetfit")
    assert "the points 1, 2 take their other coordinate from the fit" in done.said
    saved = load_document(tmp_path / "d.sheetfit").in_crs("EPSG:4326")
    assert saved.table.target == pytest.approx(table.target, abs=0.01)


def test_one_cannot_be_the_corner_of_a_patch():
    points = read_points(TICKS)
    with pytest.raises(SheetFitError, match="need both coordinates"):
        solve(document_of(points.source, points.target).with_patch("1243"))


@pytest.mark.parametrize(
    ("text", "axis", "half", "crs"),
    [
        ("x=600125,5", None, (600125.5, NAN), "EPSG:32633"),
        ("N: 5300000", None, (NAN, 5300000), "EPSG:32633"),
        ("5300000", 1, (NAN, 5300000), "EPSG:32633"),
        ("48°30'N", None, (NAN, 48.5), "EPSG:4326"),
        ("10W", 1, (-10, NAN), "EPSG:4326"),
    ],
)
def test_one_coordinate_is_read_as_typed(text, axis, half, crs):
    read = typed_half(text, "EPSG:32633", axis)
    assert read[0] == pytest.approx(np.array(half), nan_ok=True) and read[1] == crs


@pytest.mark.parametrize("text", ["17 48", "600125", "17°E 48°N", "x=5 y=7", "17°30'", ""])
def test_a_pair_or_a_bare_number_is_not_taken_for_one(text):
    assert typed_half(text, "EPSG:4326") is None
