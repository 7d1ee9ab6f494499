"""The automatic model finds the projection in which PROJ has drawn a sheet."""

import json

import numpy as np
import pytest
from osgeo import gdal
from support.atlas import EUROPE, Atlas
from support.commands import ROOT
from support.in_process import inputs, run
from support.sheets import marked_image, misses_in_output, write_image

from sheetfit.core import SheetFitError, fit, read_points, write_points
from sheetfit.core.coordinates.crs import convert
from sheetfit.core.coordinates.on_earth import on_earth
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.jobs.judging import judge
from sheetfit.core.models.projections.registry import FAMILIES
from sheetfit.core.work.solution import solve

WORLD, WIDE = ((10, 0), 20000), ((15, 35), 7000)
DRAWN = {
    "mercator": ("+proj=merc", WIDE),
    "miller": ("+proj=mill", WORLD),
    "plate-carree": ("+proj=eqc", WIDE),
    "equirectangular": ("+proj=eqc +lat_ts=45", EUROPE),
    "transverse-mercator": ("+proj=tmerc +lon_0=12", WIDE),
    "conformal-conic": ("+proj=lcc +lat_1=40 +lat_2=60 +lon_0=15", EUROPE),
    "equidistant-conic": ("+proj=eqdc +lat_1=-15 +lat_2=-35 +lon_0=135", ((135, -26), 5000)),
    "albers": ("+proj=aea +lat_1=29.5 +lat_2=45.5 +lon_0=-96", ((-96, 38), 5000)),
    "bonne": ("+proj=bonne +lat_1=50 +lon_0=20", EUROPE),
    "polyconic": ("+proj=poly +lon_0=15", WIDE),
    "stereographic": ("+proj=stere +lat_0=40 +lon_0=10", WIDE),
    "azimuthal-equal-area": ("+proj=laea +lat_0=52 +lon_0=10", EUROPE),
    "azimuthal-equidistant": ("+proj=aeqd +lat_0=30 +lon_0=20", WIDE),
    "orthographic": ("+proj=ortho +lat_0=35 +lon_0=15", WIDE),
    "sinusoidal": ("+proj=sinu +lon_0=15", WIDE),
    "mollweide": ("+proj=moll +lon_0=10", WORLD),
    "hammer": ("+proj=hammer +lon_0=10", WORLD),
    "winkel-tripel": ("+proj=wintri +lon_0=10 +lat_1=50.45978", WORLD),
}


def drawn(name):
    """Without PROJ's inverse, which older releases lack for some."""
    (lon, lat), width = DRAWN[name][1]
    shares = np.random.RandomState(1).uniform(-1, 1, (60, 2))
    shares[:4] = (-1, -1), (-1, 1), (1, -1), (1, 1)
    lonlat = (lon, lat) + shares * width / np.array([200, 330])
    atlas = Atlas(*DRAWN[name], turn=3)
    return atlas, atlas.source(lonlat), lonlat


@pytest.mark.parametrize("name", FAMILIES)
def test_each_family_is_found_and_named_as_a_crs_in_which_the_sheet_is_unbent(name):
    atlas, source, lonlat = drawn(name)
    fitted = fit("auto", source[:14], lonlat[:14], degrees=True)
    assert fitted.projection.family == name
    assert str(FAMILIES[name].label) in str(fitted.reason)
    assert atlas.misses(source, fitted.forward(source)).max() < 0.1
    assert np.abs(fitted.inverse(fitted.forward(source)) - source).max() < 1e-6
    plane = convert(lonlat, "+proj=longlat +R=6371000", fitted.projection.crs)
    assert lengths(fit("similarity", plane, source).forward(plane) - source).max() < 0.3


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:4807", "EPSG:3035"])
def test_five_rough_clicks_place_a_continent_whatever_they_are_clicked_in(crs):
    atlas, errors = Atlas(), {}
    source = np.array([(90, -80), (1400, -100), (1380, -1000), (120, -1030), (700, -500)], float)
    clicked = source + np.random.RandomState(0).normal(0, 1, source.shape)
    target, probes = convert(atlas.lonlat(source), "EPSG:4326", crs), atlas.spots(50)
    for projection in ("auto", "none"):
        fitted = fit("auto", clicked, target, projection=projection, **on_earth(crs))
        placed = convert(fitted.forward(probes), crs, "EPSG:4326")
        errors[projection] = np.median(atlas.misses(probes, placed))
    # Europe's equal-area grid is itself within a few pixels of the cone.
    assert errors["auto"] < (5 if crs == "EPSG:3035" else min(5, errors["none"] / 4))


@pytest.mark.parametrize(
    ("proj", "view"),
    [
        ("+proj=stere +lat_0=90 +lon_0=-40", ((0, 88), 6000)),
        ("+proj=laea +lat_0=-90", ((0, -90), 6000)),
        ("+proj=lcc +lat_1=45 +lat_2=65 +lon_0=180", ((178, 55), 4000)),
    ],
)
def test_a_sheet_may_hold_a_pole_or_lie_across_180(proj, view):
    atlas = Atlas(proj, view)
    judged, probes = judge(atlas.document(12)), atlas.spots(200, 1)
    transform = judged.solution.transform
    assert atlas.misses(probes, transform.forward(probes)).max() < 0.1
    assert np.abs(transform.inverse(atlas.lonlat(probes)) - probes).max() < 0.1
    assert not judged.faults and judged.solution.axis_doubt is None


@pytest.mark.parametrize("seed", range(4))
def test_rough_clicks_do_not_turn_a_polar_sheet_in_its_own_projection(seed):
    table = Atlas("+proj=stere +lat_0=90 +lon_0=-40", ((0, 90), 6000)).document(12).table
    clicked = table.source + np.random.RandomState(seed).normal(0, 1, (12, 2))
    crs = fit("auto", clicked, table.target, degrees=True).projection.crs
    terms = dict(word.split("=") for word in crs.split() if "=" in word)
    assert terms["+lat_0"] == "90" and float(terms["+lon_0"]) == pytest.approx(-40, abs=2)


def test_the_jacobian_is_the_slope_of_the_map():
    document = Atlas().document().in_crs("EPSG:32633")
    transform, at = solve(document).transform, np.array([400.0, -300])
    slopes = [(transform.forward(at + d) - transform.forward(at - d)) / 2 for d in np.eye(2)]
    assert transform.jacobian(at) == pytest.approx(np.column_stack(slopes), abs=0.05)


def test_a_blunder_does_not_sway_the_projection_and_is_flagged():
    atlas = Atlas()
    document = atlas.document(16)
    noise = np.random.RandomState(0).normal(0, 0.01, (16, 2))
    noise[5] = 6, -4
    judged, probes = judge(document.with_targets(document.table.target + noise)), atlas.spots(50)
    assert np.flatnonzero(judged.suspects).tolist() == [5]
    assert atlas.misses(probes, judged.solution.transform.forward(probes)).max() < 2


def test_a_patch_lies_on_top():
    document = Atlas().document(9).in_crs("EPSG:3857")
    corners = [
        document.table.ids[lengths(document.table.source - corner).argmin()]
        for corner in ((0, 0), (1500, 0), (1500, -1100), (0, -1100))
    ]
    moved = document.changing(corners[0], source=np.add(document.point(corners[0]).source, 8))
    solution = solve(moved.with_patch(corners))
    assert solution.fitted.projection.plane
    assert solution.residuals.sizes(True)[moved.rows_of(corners)].max() < 1e-6


def test_a_small_sheet_is_fitted_as_if_there_were_no_projections():
    table = Atlas(view=((15, 50), 60)).document().table
    found, plain = (
        fit("auto", table.source, table.target, degrees=True, projection=word)
        for word in ("auto", "none")
    )
    assert found.projection is None
    assert (found.forward(table.source + 9) == plain.forward(table.source + 9)).all()


def test_a_family_that_is_set_needs_only_two_points_but_a_place_on_the_earth():
    atlas = Atlas("+proj=merc")
    table, probes = atlas.document(2).table, atlas.spots(20)
    fitted = fit("auto", table.source, table.target, degrees=True, projection="mercator")
    assert "is set to Mercator" in str(fitted.reason)
    assert atlas.misses(probes, fitted.forward(probes)).max() < 0.01
    with pytest.raises(SheetFitError, match="places on the Earth"):
        fit("auto", table.source, table.target, projection="mercator")


def test_the_command_line_names_the_projection_and_writes_the_sheet_unbent(tmp_path):
    folder, atlas = inputs(tmp_path), Atlas(size=(400, 300))
    table = atlas.document().table
    write_image(folder / "scan.tif", marked_image(table.source))
    write_points(table, folder / "p.csv")
    found = json.loads(run(folder, "fit p.csv --json").out)["projection"]
    assert found["family"] == "conformal-conic" and "+proj=lcc +lon_0=15 " in found["crs"]
    switched_off = json.loads(run(folder, "fit p.csv --json --option projection=none").out)
    assert switched_off["projection"] is None
    assert f"(--to-crs own): {found['crs']}" in run(folder, "fit p.csv").out

    run(folder, "rectify scan.tif p.csv ../own.tif --to-crs own")
    written = gdal.Open(str(tmp_path / "own.tif"))
    assert (written.RasterXSize, written.RasterYSize) == pytest.approx((400, 300), abs=2)
    targets = convert(table.target, "EPSG:4326", written.GetProjection())
    assert misses_in_output(tmp_path / "own.tif", targets).max() < 0.3
    run(folder, "rectify scan.tif p.csv ../degrees.tif")
    assert misses_in_output(tmp_path / "degrees.tif", table.target).max() < 0.5


def test_a_sheet_around_a_pole_is_written_in_degrees_up_to_the_pole(tmp_path):
    folder, atlas = inputs(tmp_path), Atlas("+proj=stere +lat_0=90", ((0, 90), 6000), (400, 300))
    table = atlas.document().table
    write_image(folder / "scan.tif", marked_image(table.source))
    write_points(table, folder / "p.csv")
    run(folder, "rectify scan.tif p.csv ../o.tif --resolution 0.5")
    written = gdal.Open(str(tmp_path / "o.tif"))
    assert written.RasterXSize == pytest.approx(720, abs=1)
    assert written.GetGeoTransform()[3] == pytest.approx(90, abs=0.5)
    assert written.ReadAsArray()[-1, 2:20, 2:-2].all()


def test_a_small_sheet_has_no_projection_to_be_written_in():
    said = run(ROOT / "tests/fixtures/cases", "fit points.csv --to-crs own", 2).said
    assert "No projection was found" in said


@pytest.mark.parametrize("name", ["continent", "continent-in-mercator"])
def test_an_earlier_document_is_offered_the_projection(name):
    folder, command = ROOT / "tests/fixtures/04c9ce0", f"fit {name}.sheetfit"
    assert "(--option projection=auto)" in run(folder, command).said
    followed = run(folder, f"{command} --option projection=auto --json")
    assert "earlier release" not in followed.said and json.loads(followed.out)["projection"]
    assert "earlier release" not in run(folder, "fit automatic.sheetfit").said


def test_real_wide_sheets_are_placed_better(field_data):
    ratios = []
    for points in map(read_points, sorted(field_data.glob("wide/*.csv"))[2::3]):
        seen = np.random.RandomState(0).permutation(len(points)) < 8
        fits = (
            fit("auto", points.source, points.target, seen, degrees=True, projection=word)
            for word in ("auto", "none")
        )
        errors = [lengths(each.inverse(points.target) - points.source)[~seen] for each in fits]
        ratios.append(np.divide(*(np.median(np.nan_to_num(e, nan=1e9)) for e in errors)))
    assert np.median(ratios) < 0.7
