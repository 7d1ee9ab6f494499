"""Neighbouring drawings meet. In the village, 1 and 2 share a boundary, and a road parts A from B."""

import csv
import json
import re
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal, ogr
from support.seams import covered_by, gaps, overlaps, placed_village, shapes_in

from sheetfit.core.coordinates.crs import convert
from sheetfit.core.demos.village import CRS, DISPUTE, LAYER, Village
from sheetfit.core.errors import InputError, OutputError
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.geometry.points import Point
from sheetfit.core.jobs.joined_drawings import write_joined
from sheetfit.core.jobs.judging import judge
from sheetfit.core.rectify.vectors.validity import keep_valid
from sheetfit.core.report.geopackage import Layer, write_layers
from sheetfit.core.report.page import report_html
from sheetfit.core.series.adjusting import adjust_series
from sheetfit.core.work.document import Document, OutputSettings, Source, Tie

VILLAGE = Village()


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    return placed_village(VILLAGE, tmp_path_factory.mktemp("sheets"))


@pytest.fixture(scope="module")
def joined(documents, tmp_path_factory):
    return write_joined(
        adjust_series(documents, "auto"), tmp_path_factory.mktemp("out"), OutputSettings()
    )


def areas_of(joined, *names, layer=LAYER):
    return [covered_by(joined.path.with_name(f"{name}.gpkg"), layer) for name in names]


def vertices_of(joined, name):
    shapes = shapes_in(joined.path.with_name(f"{name}.gpkg"), LAYER)
    return {xy for shape in shapes for xy in shape.GetGeometryRef(0).GetPoints()}


def test_one_boundary_gets_the_same_vertices_on_both_sides(joined):
    assert len(vertices_of(joined, "B1") & vertices_of(joined, "B2")) == VILLAGE.side + 1
    west, east = areas_of(joined, "B1", "B2")
    whole = west.Union(east)
    assert (whole.GetGeometryName(), whole.GetGeometryCount()) == ("POLYGON", 1)
    assert overlaps([west, east]) == pytest.approx(0, abs=1e-4)


def test_the_road_stays(joined):
    south, north = areas_of(joined, "A2", "B2")
    assert south.Distance(north) > 4
    assert set(joined.series.seams.shared) == {("A1", "A2"), ("B1", "B2")}


def test_a_disagreement_is_listed_and_not_forced(joined):
    (place,) = joined.series.seams.disagreements
    disputed = VILLAGE.ground("A1")[-1, VILLAGE.side // 2]
    assert (place.sheets, place.kind) == (("A1", "A2"), "overlap")
    assert lengths(place.target - disputed) < DISPUTE
    assert 0.6 * DISPUTE < place.width < 1.1 * DISPUTE
    assert lengths(np.array(list(vertices_of(joined, "A1"))) - disputed - (DISPUTE, 0)).min() < 2
    assert len(shapes_in(joined.path.with_name("disagreements.gpkg"), "disagreements")) == 1


def test_a_wider_tolerance_closes_it(documents):
    series = adjust_series({name: documents[name] for name in ("A1", "A2")}, "auto", tolerance=20)
    assert series.seams.disagreements == ()


def test_the_correction_fades_inward_and_can_be_undone(joined):
    faded, traced = joined.series.seams.transforms["B1"], VILLAGE.traced("B1")
    moves = [lengths(faded.forward(xy) - faded.below.forward(xy)).mean() for xy in traced[::-1]]
    assert moves[0] > moves[1] > moves[2] > 0 == moves[-1]
    assert lengths(faded.inverse(faded.forward(traced[-2])) - traced[-2]).max() < 1e-4


def test_the_joined_layer_has_every_parcel_valid_with_its_number_and_sheet(joined):
    dataset = ogr.Open(str(joined.path))
    rows = [
        (f["sheet"], f["number"], f.GetGeometryRef().IsValid()) for f in dataset.GetLayer(LAYER)
    ]
    assert rows == [(name, str(n), True) for name in VILLAGE.sheets for n in range(1, 145)]


def test_the_record_has_points_edges_and_areas_without_the_scale(joined, documents):
    page = joined.report.read_text("utf-8")
    assert all(
        text in page for text in ("A1 | A2", "Disagreements", "tie A1/A2 1", "As drawn (m²)")
    )
    with joined.path.with_name("areas.csv").open(encoding="utf-8-sig") as file:
        changes = [float(row["change_at_scale_percent"]) for row in csv.DictReader(file)]
    assert len(changes) == 576
    assert 0 < np.abs(changes).max() < 5
    single = report_html(judge(documents["B1"]))
    assert float(re.search(r"scale of ([\d.]+)", single)[1]) == pytest.approx(0.25, rel=0.005)
    assert " in px" not in single


def test_nothing_is_replaced_unasked(joined):
    with pytest.raises(OutputError, match="joined.gpkg"):
        write_joined(joined.series, joined.path.parent, OutputSettings())


def test_a_tolerance_must_be_a_distance(documents):
    with pytest.raises(InputError, match="tolerance"):
        adjust_series(documents, "auto", tolerance=-1)


def test_targets_in_degrees_meet_too(documents, tmp_path):
    pair = {name: documents[name].in_crs("EPSG:4156") for name in ("B1", "B2")}
    joined = write_joined(adjust_series(pair, "auto"), tmp_path, OutputSettings())
    assert len(vertices_of(joined, "B1") & vertices_of(joined, "B2")) == VILLAGE.side + 1


@pytest.mark.parametrize("model", ["auto", "affine"])
def test_a_sheet_without_control_is_held_by_clicked_ties(documents, model):
    edges = VILLAGE.traced("B1")[-1, ::3], VILLAGE.traced("B2")[0, ::3]
    west, east = (tuple(Tie(str(n), tuple(xy)) for n, xy in enumerate(edge)) for edge in edges)
    pair = {
        "B1": replace(documents["B1"], ties=west),
        "B2": replace(documents["B2"], ties=east, points=()),
    }
    assert adjust_series(pair, model).seams.shared["B1", "B2"] > 550


def strips(path, left, right, cuts, limit=None, kind="Polygon", bulge=0):
    """Parcels from `left` to `right` between the `cuts`, placed where they are drawn."""

    def ring(west, east, south, north):
        return np.array(
            [(west, south), (east, south), (east, north), (west, north), (west, south)], float
        )

    rings = [ring(left, right, *ends) for ends in zip(cuts, cuts[1:])]
    if bulge:
        rings[1] = np.insert(rings[1], 2, (right - bulge, np.mean(cuts[1:3])), axis=0)
    layers = [Layer(LAYER, kind, {}, [(xy, ()) for xy in rings], ["#000000"])]
    if limit:
        layers.append(Layer("section", kind, {}, [(ring(*limit, 0, 600), ())], ["#000000"]))
    write_layers(layers, "", path)
    corners = map(tuple, ring(left + 50, right - 50, 50, 550)[:4])
    return Document(Source(str(path), "vector")).adding(Point("", xy, xy) for xy in corners)


def test_sides_with_other_vertices_get_each_others(tmp_path):
    pair = {
        "w": strips(tmp_path / "w.gpkg", 0, 500.8, (0, 130, 410, 600)),
        "e": strips(tmp_path / "e.gpkg", 502, 1000, (0, 220, 300, 600)),
    }
    joined = write_joined(adjust_series(pair, "similarity"), tmp_path / "out", OutputSettings())
    assert len(vertices_of(joined, "w") & vertices_of(joined, "e")) == 6
    assert gaps(areas_of(joined, "w", "e"), 3) < 0.01


def test_drawings_of_lines_alone_meet(tmp_path):
    pair = {
        "w": strips(tmp_path / "w.gpkg", 0, 501, (0, 130, 600), kind="LineString"),
        "e": strips(tmp_path / "e.gpkg", 500, 1000, (0, 220, 600), kind="LineString"),
    }
    assert adjust_series(pair, "auto").seams.shared["w", "e"] == pytest.approx(600, abs=1)


def test_shapefiles_with_other_fields_become_one_layer(documents, tmp_path):
    pair = {}
    for name, columns in (
        ("B1", "CAST(number AS integer) AS number"),
        ("B2", "number, 'oak' AS sheet"),
    ):
        path = str(tmp_path / f"{name}.shp")
        query = f"SELECT geom, {columns} FROM {LAYER}"
        gdal.VectorTranslate(path, documents[name].source_path, SQLStatement=query)
        pair[name] = replace(documents[name], source=Source(path, "vector"))
    joined = write_joined(adjust_series(pair, "auto"), tmp_path / "out", OutputSettings())
    assert joined.layers == ("joined",)
    dataset = ogr.Open(str(joined.path))
    rows = [feature.items() for feature in dataset.GetLayer(0)]
    assert rows[0] == {"sheet_": "B1", "number": "1", "sheet": None}
    assert rows[-1] == {"sheet_": "B2", "number": "144", "sheet": "oak"}


def test_a_wide_gap_in_a_shared_boundary_is_listed(tmp_path):
    pair = {
        "w": strips(tmp_path / "w.gpkg", 0, 500, (0, 250, 350, 600), bulge=9),
        "e": strips(tmp_path / "e.gpkg", 500, 1000, (0, 220, 600)),
    }
    (place,) = adjust_series(pair, "auto").seams.disagreements
    assert (place.kind, round(place.width)) == ("gap", 9)


@pytest.mark.parametrize("limits", [((0, 502.5), (500, 1000)), ((0, 502), (502, 1000))])
def test_a_narrow_lane_stays_where_the_limits_show_it(tmp_path, limits):
    pair = {
        "w": strips(tmp_path / "w.gpkg", 0, 500, (0, 130, 410, 600), limits[0]),
        "e": strips(tmp_path / "e.gpkg", 502.5, 1000, (0, 220, 300, 600), limits[1]),
    }
    joined = write_joined(adjust_series(pair, "auto"), tmp_path / "out", OutputSettings())
    west, east = areas_of(joined, "w", "e")
    assert west.Distance(east) == pytest.approx(2.5, abs=0.2)


def test_four_sheets_meet_in_one_corner(tmp_path):
    four = {
        f"{x}-{y}": strips(
            tmp_path / f"{x}-{y}.gpkg", x + n / 3, x + 600, (y - n / 4, y + 200 + 9 * n, y + 600)
        )
        for n, (x, y) in enumerate([(0, 0), (600, 0), (0, 600), (600, 600)])
    }
    joined = write_joined(adjust_series(four, "similarity"), tmp_path / "out", OutputSettings())
    assert len(set.intersection(*(vertices_of(joined, name) for name in four))) == 1
    assert overlaps(areas_of(joined, *four)) < 1e-4


def test_scans_are_tied_along_masks_of_any_shape(documents, tmp_path):
    scans = {}
    for name, shift in (("B1", 0), ("B2", 2.5)):
        path, block = str(tmp_path / f"{name}.tif"), VILLAGE.traced(name) / 8
        gdal.GetDriverByName("GTiff").Create(path, 500, 500, 1).FlushCache()
        mask = np.vstack([block[:-1, 0], block[-1, :-1], block[:0:-1, -1], block[0, :0:-1]])
        few = documents[name].with_sources_moved(lambda xy: xy / 8).using(["1", "6", "31", "36"])
        few = few.with_targets(few.table.target + np.array([shift, 0]))
        scans[name] = replace(few, source=Source(path)).with_mask(mask)
    series = adjust_series(scans, "affine")
    (edge,) = series.edges
    assert edge.after < 0.7 * edge.before
    assert write_joined(series, tmp_path / "out", OutputSettings()).path.name == "mosaic.vrt"


def test_a_polygon_that_came_to_cross_itself_is_mended():
    before, after = (
        [
            bytes(
                ogr.CreateGeometryFromWkt(
                    f"POLYGON((0 0,10 0,10 10,5 {y},0 10,0 0))"
                ).ExportToIsoWkb(1)
            )
        ]
        for y in (0.01, -0.01)
    )
    assert keep_valid(before, after) == 1
    mended = ogr.CreateGeometryFromWkb(after[0])
    assert mended.IsValid()
    assert mended.GetArea() == pytest.approx(50, abs=0.2)


def test_two_commands_join_a_folder_and_a_stranger_alone_fails(cli, tmp_path):
    small = Village(side=8)
    small.write_sheets(tmp_path / "sheets")
    today = small.write_today(tmp_path / "sheets" / "today.gpkg")
    (tmp_path / "sheets" / "broken.shp").write_text("no drawing")
    batch = (
        "batch",
        tmp_path / "sheets",
        tmp_path / "placed",
        "--reference",
        today,
        "--crs",
        CRS,
        "--json",
    )
    for status in ("written", "up to date"):
        done = cli(*batch, status=1)
        assert [row["status"] for row in json.loads(done.stdout)] == [status] * 4 + ["failed"]
    assert not list((tmp_path / "placed").glob("broken*"))
    done = cli("adjust", tmp_path / "placed", "--output", tmp_path / "joined", "--json")
    result = json.loads(done.stdout)
    assert (len(result["shared"]), len(result["disagreements"])) == (2, 1)
    assert len(shapes_in(result["joined"])) == 4 * 64


def test_boundaries_stay_shared_in_another_crs(joined, tmp_path):
    there = write_joined(joined.series, tmp_path, OutputSettings(crs="EPSG:32633"))
    assert len(vertices_of(there, "B1") & vertices_of(there, "B2")) == VILLAGE.side + 1
    expected = convert(np.array(list(vertices_of(joined, "B1"))), CRS, "EPSG:32633")
    assert np.sort(list(vertices_of(there, "B1")), 0) == pytest.approx(
        np.sort(expected, 0), abs=1e-4
    )
    for name in ("joined.gpkg", "disagreements.gpkg"):
        dataset = ogr.Open(str(tmp_path / name))
        assert dataset.GetLayer(0).GetSpatialRef().GetAuthorityCode(None) == "32633"
        assert 2e5 < dataset.GetLayer(0).GetExtent()[0] < 8e5
