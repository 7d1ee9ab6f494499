"""A drawing finds its own place."""

from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from scipy.spatial import cKDTree

from sheetfit.core import find_points, fit
from sheetfit.core.demos.village import CRS, Village
from sheetfit.core.geometry.arrays import box_corners, lattice, lengths
from sheetfit.core.geometry.points import Point
from sheetfit.core.jobs.opening import open_scan
from sheetfit.core.jobs.placing import match_document
from sheetfit.core.match.corners.drawings import propose_corner
from sheetfit.core.match.matching import NoMatch
from sheetfit.core.match.references import open_reference
from sheetfit.core.report.geopackage import Layer, write_layers
from sheetfit.core.sources.vector_lines import Linework

VILLAGE = Village()
TRACED, GROUND = (corners("B2").reshape(-1, 2) for corners in (VILLAGE.traced, VILLAGE.ground))


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("village")
    return VILLAGE.write_sheets(folder)[-1], VILLAGE.write_today(folder / "today.gpkg")


def write(path, kind, shapes, crs=""):
    write_layers([Layer("drawn", kind, {}, [(xy, ()) for xy in shapes], ["#000000"])], crs, path)
    return path


def lines_of(block):
    return [*block, *block.transpose(1, 0, 2)]


def assert_identical(points, traced=TRACED, least=90):
    """Each pair is a vertex of the drawing, and the very corner that it stands for."""
    away, rows = cKDTree(traced).query(points.source)
    assert len(rows) >= least
    assert away.max() == 0
    assert lengths(points.target - GROUND[rows]).max() < 1e-6


def test_with_no_start_it_pairs_identical_corners_and_no_changed_one(files):
    assert_identical(find_points(*files))


def test_a_target_in_degrees_gives_the_same_pairs(files):
    match = match_document(open_scan(files[0])[0], str(files[1]), crs="EPSG:4156")
    table = match.document.in_crs(CRS).table
    assert len(table) > 90
    assert lengths(table.target - GROUND[cKDTree(TRACED).query(table.source)[1]]).max() < 0.01


def test_two_pairs_are_a_start_and_are_then_switched_off(files):
    own = [Point(str(n), tuple(TRACED[n]), tuple(GROUND[n] + 3)) for n in (0, 168)]
    document = replace(open_scan(files[0])[0], crs=CRS).adding(own)
    found = match_document(document, str(files[1])).document
    assert found.points[:2] == tuple(replace(point, role="off") for point in own)
    assert_identical(found.removing(["0", "168"]).table)


def test_a_mirrored_drawing_with_an_inset_and_a_stray_line_is_placed(files, tmp_path):
    inset = Village(seed=5).traced("A1")[:5, :5] / 2 + (3500, 0)
    stray = np.array([(1e6, 1e6), (1e6 + 5, 1e6)])
    shapes = [*lines_of(VILLAGE.traced("B2") * (1, -1)), *lines_of(inset), stray]
    found = find_points(write(tmp_path / "a.gpkg", "LineString", shapes), files[1])
    assert_identical(found, TRACED * (1, -1))


@pytest.mark.parametrize("has_place", [True, False])
def test_surveyed_points_alone_are_a_reference(files, tmp_path, has_place):
    marks = write(tmp_path / "marks.gpkg", "Point", GROUND[::2, None], CRS)
    rough = VILLAGE.ground("B2") + np.array([1.5, -2]) if has_place else VILLAGE.traced("B2")
    found = find_points(write(tmp_path / "a.gpkg", "LineString", lines_of(rough)), marks)
    assert_identical(found, rough.reshape(-1, 2), 70)


def test_a_raster_is_a_reference(files, tmp_path):
    lines = write(tmp_path / "l.gpkg", "LineString", lines_of(VILLAGE.ground("B2")), CRS)
    raster = str(tmp_path / "map.tif")
    gdal.Rasterize(
        raster,
        str(lines),
        layers=["drawn"],
        xRes=1,
        yRes=1,
        burnValues=[255],
        outputType=gdal.GDT_Byte,
    )
    own = [Point(str(n), tuple(TRACED[n]), tuple(GROUND[n] + 6)) for n in (0, 168)]
    document = replace(open_scan(files[0])[0], crs=CRS).adding(own)
    table = match_document(document, raster).document.removing(["0", "168"]).table
    placed = fit("auto", table.source, table.target).forward(TRACED)
    assert np.median(lengths(placed - GROUND)) < 1


def test_only_what_is_inside_the_mask_is_matched(files):
    low, high = TRACED.min(axis=0), TRACED.max(axis=0)
    middle = (low[0] + high[0]) / 2
    document = open_scan(files[0])[0].with_mask(box_corners(*low, middle, high[1]))
    table = match_document(document, str(files[1])).document.table
    assert_identical(table, least=40)
    assert table.source[:, 0].max() < middle


def test_the_surveyed_points_of_another_village_are_refused(files, tmp_path):
    other = Village(seed=7).ground("A1").reshape(-1, 1, 2)
    with pytest.raises(NoMatch, match="do not match the 169 surveyed points"):
        find_points(files[0], write(tmp_path / "marks.gpkg", "Point", other, CRS))


def test_a_pattern_that_repeats_is_refused(files, tmp_path):
    twice = [
        xy + shift
        for xy in lines_of(VILLAGE.ground("B2"))
        for shift in lattice((0, 0), (900, 0), 2)[:2]
    ]
    with pytest.raises(NoMatch, match="more than one place"):
        find_points(files[0], write(tmp_path / "twice.gpkg", "LineString", twice, CRS))


def test_a_clicked_corner_gets_its_partner_proposed_and_a_bare_spot_none(files, tmp_path):
    drawing, rough = (
        Linework.open(open_scan(files[0])[0].source),
        fit("similarity", TRACED, GROUND + 4),
    )
    lines = write(tmp_path / "l.gpkg", "LineString", lines_of(VILLAGE.ground("B2")), CRS)
    reference = open_reference(str(lines))
    assert propose_corner(drawing, rough, CRS, reference, TRACED[70]) == pytest.approx(
        GROUND[70], abs=1e-6
    )
    assert propose_corner(drawing, rough, CRS, reference, TRACED[70:72].mean(axis=0)) is None
