"""Every remedy that a message offers is applied here, and must cure the fault."""

import json
import re
import shutil

import numpy as np
import pytest
from osgeo import gdal
from support.cases import DOT, dot_in
from support.commands import ROOT
from support.every_way import PIXELS, PLACES, write_layer
from support.in_process import inputs, run
from support.sheets import write_image
from support.town import GROUND, PROBES, roughly_placed, town

from sheetfit.core import read_points

TRUE = read_points(ROOT / "tests/fixtures/cases/points.csv")
#: What a message names, and a cure gives a value or repeats.
FLAG = re.compile(r"\(--([a-z-]+)(?: ([^ )]+))?")
CURED = set()


def cures(*names):
    CURED.update(names)
    return lambda test: test


def followed(folder, command, name, value=None, status=None):
    """Runs the command, and again with the flags that it names. `value` is what the user must add."""
    offered = dict(FLAG.findall(run(folder, command, status).said))
    assert name in offered
    flags = {name: value} if value is not None else offered
    more = " ".join(f"--{flag} {word}" for flag, word in flags.items())
    again = (
        " --overwrite"
        if command.startswith(("rectify", "convert")) and flags.keys() != {"overwrite"}
        else ""
    )
    return run(folder, f"{command} {more}{again}")


def table(folder, text, source=TRUE.source, target=TRUE.target, head="", name="p.csv"):
    rows = (text.format(n, *s, *t) for n, (s, t) in enumerate(zip(source, target), 1))
    (folder / name).write_bytes("\n".join([head, *rows]).lstrip().encode("cp1251"))


def vertices(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return [feature.geometry().GetPoint_2D() for feature in dataset.GetLayer(0)]


def is_on_the_dot(path):
    return np.allclose(dot_in(path), DOT, atol=0.5, rtol=0)


@pytest.fixture
def folder(tmp_path):
    return inputs(tmp_path, "scan.png", "points.csv")


HEAD = "id,source_x,source_y,target_x,target_y"
RECTIFY = "rectify scan.png p.csv ../o.tif --crs EPSG:32633"


@cures("source-axes", "axes")
@pytest.mark.parametrize(
    ("case", "lists", "crs", "first"),
    [
        ("groma_lists_as_advised", ("local.txt", "jtsk.txt"), 5514, (-744399.41, -1043035.91)),
        ("polish_x_is_north", ("old.csv", "new.csv"), 2180, (567600.59, 243964.09)),
    ],
)
@pytest.mark.parametrize("tried", ["", "--axes negate", "--source-axes swap-negate --axes swap"])
def test_advice_on_two_lists_puts_the_drawing_right_whatever_was_tried(
    tmp_path, case, lists, crs, first, tried
):
    command = f"rectify plan.dxf {lists[0]} ../o.gpkg --targets {lists[1]} --crs {crs} {tried}"
    done = followed(
        inputs(tmp_path, case), command + " --model similarity", "source-axes", status=2
    )
    assert done.said == ""
    assert vertices(tmp_path / "o.gpkg")[0] == pytest.approx(first, abs=0.01)


@pytest.mark.parametrize("head", ["", "Nr;X;Y", "Nr;Y;X"])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("sources_swapped", [False, True])
@pytest.mark.parametrize("targets_swapped", [False, True])
def test_lists_in_any_order_end_on_the_same_ground(
    tmp_path, head, sign, sources_swapped, targets_swapped
):
    folder, place = inputs(tmp_path), PLACES["negative"]
    source, target = PIXELS * (1, -1) - (1500, 5000), place.at(PIXELS)
    write_layer(folder / "a.gpkg", [f"POINT({x + 7} {y + 3})" for x, y in source])
    for name, xy, swapped in (("s", source, sources_swapped), ("t", target, targets_swapped)):
        table(folder, "{};{};{}", sign * xy[:, :: 1 - 2 * swapped], xy, head, name)
    command = "rectify a.gpkg s ../o.gpkg --targets t --crs 5514 --model affine --overwrite"
    offered = FLAG.findall(run(folder, command, None).said)
    assert run(folder, command + "".join(f" --{a} {b}" for a, b in offered)).said == ""
    assert np.allclose(vertices(tmp_path / "o.gpkg"), place.at(PIXELS + (7, -3)), atol=0.01, rtol=0)


def test_sources_that_fit_the_drawing_both_ways_are_told_by_its_corners(tmp_path):
    folder, source = inputs(tmp_path), PIXELS + 1000
    target = source + (567000, 243000)
    write_layer(folder / "a.gpkg", [f"POINT({x} {y})" for x, y in source])
    table(folder, "{},{},{},{},{}", source[:, ::-1], target[:, ::-1], HEAD)
    followed(folder, "rectify a.gpkg p.csv ../o.gpkg --crs 2180", "source-axes", status=2)
    assert np.allclose(vertices(tmp_path / "o.gpkg"), target, atol=1e-3, rtol=0)


def test_lists_with_x_as_north_are_doubted_where_nothing_else_tells(tmp_path):
    folder, source = inputs(tmp_path), PIXELS + 1000
    write_layer(folder / "a.gpkg", ["POINT(1100 1200)"])
    for name, xy in (("s", source), ("t", source + (567000, 243000))):
        table(folder, "{};{};{}", xy[:, ::-1], xy, "Nr;X;Y", name)
    done = followed(folder, "rectify a.gpkg s ../o.gpkg --targets t --crs 2180", "axes", status=0)
    assert done.said == ""
    assert vertices(tmp_path / "o.gpkg") == [pytest.approx((568100, 244200))]


@pytest.mark.parametrize("head", [HEAD, HEAD.replace("source_y", "source_row")])
def test_rows_and_columns_the_wrong_way_round(tmp_path, head):
    folder, pixels = inputs(tmp_path), PIXELS * (3, 0.5) + (300, 0)
    write_image(folder / "wide.tif", np.zeros((150, 1500), np.uint8))
    table(folder, "{},{},{},{},{}", pixels[:, ::-1], pixels * (2, -2) + (5e5, 5e6), head)
    command = "rectify wide.tif p.csv ../o.tif --crs 32633 --model similarity"
    followed(folder, command, "source-axes", status=2)
    dataset = gdal.Open(str(tmp_path / "o.tif"))
    assert dataset.GetGeoTransform() == pytest.approx((5e5, 2, 0, 5e6, 0, -2))


def test_lists_given_the_other_way_round(tmp_path):
    folder = inputs(tmp_path, "plan.dxf")
    table(folder, "{} {} {}", name="s")
    table(folder, "{0} {3} {4}", name="t")
    said = run(folder, "rectify plan.dxf t ../o.gpkg --targets s --crs 32633", 2).said
    assert "the other way round" in said
    run(folder, "rectify plan.dxf s ../o.gpkg --targets t --crs 32633")


def test_whoever_insists_on_the_sources_is_only_warned(tmp_path):
    command = "rectify plan.dxf old.csv ../o.gpkg --targets new.csv --source-axes xy"
    assert "far from the drawing" in run(inputs(tmp_path, "polish_x_is_north"), command).said


def test_targets_with_latitude_first(folder, tmp_path):
    table(folder, "{},{},{},{},{}", target=TRUE.target[:, ::-1], head=HEAD)
    assert followed(folder, RECTIFY, "axes", status=0).said == ""
    assert is_on_the_dot(tmp_path / "o.tif")


@cures("crs", "to-crs")
def test_degrees_that_were_said_to_be_metres(folder, tmp_path):
    place = PLACES["negative"]
    table(folder, "{},{},{},{},{}", target=place.at(PIXELS, "EPSG:4326"), head=HEAD)
    assert followed(folder, RECTIFY.replace("32633", "5514"), "to-crs", status=0).said == ""
    assert place.miss(dot_in(tmp_path / "o.tif"), place.crs) < 0.5


def test_a_sheet_across_the_edge_of_its_crs(tmp_path):
    folder = inputs(tmp_path, "across_180.csv")
    run(folder, "convert across_180.csv ../torn.csv --to-crs 3857")
    assert followed(folder, "fit ../torn.csv --model affine", "to-crs").said == ""


def test_points_without_a_crs_to_convert_from(folder):
    table(folder, "{},{},{},{},{}", head=HEAD)
    done = followed(folder, "fit p.csv --to-crs 4326 --json", "crs", "32633", 2)
    assert json.loads(done.out)["points"][0]["target"] == pytest.approx(
        (16.3372, 47.8453), abs=1e-4
    )


def test_a_dxf_in_degrees(tmp_path):
    command = "rectify plan.dxf ../p.csv ../o.dxf --model similarity"
    folder = inputs(tmp_path, "plan.dxf", "points.csv")
    run(folder, "convert points.csv ../p.csv --to-crs 4326")
    assert followed(folder, command, "to-crs", "32633", 0).said == ""


@cures("option")
def test_a_drawing_in_millimetres_that_is_only_to_be_moved_and_turned(tmp_path):
    command = "rectify plan.dxf points.csv ../o.dxf --model rigid"
    assert followed(inputs(tmp_path, "dxf_units"), command, "option", status=0).said == ""
    assert vertices(tmp_path / "o.dxf") == [pytest.approx((600023.72, 5299984.60), abs=0.01)]


@cures("no-mask")
def test_a_mask_off_the_scan(tmp_path):
    folder, command = inputs(tmp_path, "mask_off_the_image"), "rectify scan.png a.json ../o.tif"
    assert "mask" in run(folder, command, 2).said
    assert not (tmp_path / "o.tif").exists()
    assert followed(folder, command + " --to-crs 32633", "no-mask").said == ""
    assert is_on_the_dot(tmp_path / "o.tif")


def test_a_mask_around_another_map(tmp_path):
    folder = inputs(tmp_path, "mask_off_the_image")
    text = re.sub("-900,1500.*1500", "230,0 300,0 300,60 230,60", (folder / "a.json").read_text())
    (folder / "a.json").write_text(text)
    followed(folder, "rectify scan.png a.json ../o.tif --to-crs 32633", "no-mask", status=0)
    assert is_on_the_dot(tmp_path / "o.tif")


@cures("overwrite")
def test_an_output_that_exists(folder, tmp_path):
    (tmp_path / "o.tif").write_text("old")
    followed(folder, "rectify scan.png points.csv ../o.tif", "overwrite", status=2)
    assert is_on_the_dot(tmp_path / "o.tif")


@cures("columns")
def test_columns_in_doubt(folder, tmp_path):
    table(folder, "{0},{3},{4},{1},{2}")
    followed(folder, RECTIFY, "columns", "id,target_x,target_y,source_x,source_y", 2)
    assert is_on_the_dot(tmp_path / "o.tif")


@cures("decimal")
def test_a_decimal_mark_in_doubt(folder):
    (folder / "p.csv").write_text('source_x,source_y,target_x,target_y\n0,0,"1,234","5,678"\n')
    done = followed(folder, "fit p.csv --model translation --json", "decimal", "point", 2)
    assert json.loads(done.out)["points"][0]["target"] == [1234, 5678]


@cures("targets")
def test_one_list_alone(folder, tmp_path):
    table(folder, "{} {} {}")
    table(folder, "{0} {3} {4}", name="t")
    followed(folder, RECTIFY, "targets", "t", 2)
    assert is_on_the_dot(tmp_path / "o.tif")


@cures("encoding")
def test_names_in_another_code_page(folder):
    table(folder, "Tж{},{},{},{},{}", head=HEAD)
    done = followed(folder, "fit p.csv --json", "encoding", "cp1251", 0)
    assert json.loads(done.out)["points"][0]["id"] == "Tж1"


@cures("source-encoding")
def test_a_drawings_text_in_another_code_page(tmp_path):
    folder = inputs(tmp_path, "points.csv")
    text = "0|SECTION|2|ENTITIES|0|TEXT|8|A|10|200|20|-150|40|5|1|São|0|ENDSEC|0|EOF|"
    (folder / "a.dxf").write_bytes(text.replace("|", "\n").encode("cp1252"))
    followed(folder, "rectify a.dxf points.csv ../o.gpkg", "source-encoding", "cp1252", 0)
    dataset = gdal.OpenEx(str(tmp_path / "o.gpkg"))
    assert dataset.GetLayer(0).GetNextFeature()["Text"] == "São"


@cures("source", "image")
def test_an_annotation_needs_its_scan_and_its_address(folder, tmp_path):
    followed(folder, "convert points.csv ../a.json", "source", "scan.png", 2)
    command = "convert points.csv ../b.json --source scan.png"
    assert "IIIF" not in followed(folder, command, "image", "https://example.org/a", 0).said
    assert json.loads((tmp_path / "b.json").read_text())["target"]["source"]["type"] != "Canvas"


@cures("map")
def test_one_of_several_maps(folder, tmp_path):
    table(folder, "b,{1},{2},{3},{4}", head="mapid,source_x,source_y,target_x,target_y\na,1,2,3,4")
    followed(folder, RECTIFY, "map", "2", 2)
    assert is_on_the_dot(tmp_path / "o.tif")


@cures("use")
def test_two_maps_in_one_table(tmp_path):
    folder = inputs(tmp_path, "two_maps.csv")
    first = re.search(r"inset: ([^;]*);", run(folder, "fit two_maps.csv").said)[1].replace(" ", "")
    done = followed(folder, "fit two_maps.csv --json", "use", first)
    assert "two maps" not in done.said
    assert json.loads(done.out)["rmse_pixels"] < 1


@cures("page")
def test_a_later_page(tmp_path):
    folder = inputs(tmp_path, "pages.tif", "points.csv")
    assert followed(folder, "rectify pages.tif points.csv ../o.tif", "page", "2", 0).said == ""
    assert is_on_the_dot(tmp_path / "o.tif")


@cures("dpi")
def test_a_pdf_without_a_resolution(tmp_path):
    folder = inputs(tmp_path, "vector_pdf")
    command = "rectify plot.pdf points.csv ../o.tif"
    run(folder, command)
    coarse = gdal.Open(str(tmp_path / "o.tif")).GetGeoTransform()
    assert "--dpi" not in followed(folder, command + " --overwrite", "dpi", "300", 0).said
    fine = gdal.Open(str(tmp_path / "o.tif")).GetGeoTransform()
    assert fine[1] == pytest.approx(coarse[1] / 2)
    assert fine[::3] == pytest.approx(coarse[::3], abs=1)


@cures("pixels")
def test_pixels_that_fit_a_pdf_both_ways(tmp_path):
    folder = inputs(tmp_path, "ascii85.pdf", "points.csv")
    followed(folder, "rectify ascii85.pdf points.csv ../o.tif", "pixels", status=0)
    assert gdal.Open(str(tmp_path / "o.tif")).GetGeoTransform()[1] == pytest.approx(2)


@cures("model")
def test_ticks_under_a_model_that_needs_both_coordinates(tmp_path):
    folder = inputs(tmp_path, "only_x_or_y")
    followed(folder, "rectify scan.png ticks.csv ../o.tif --model tps", "model", status=2)
    assert is_on_the_dot(tmp_path / "o.tif")


@cures("layer")
def test_two_layers_for_a_format_of_one(folder, tmp_path):
    write_layer(folder / "a.gpkg", ["POINT(290 -80)"])
    shutil.copy(folder / "a.gpkg", tmp_path / "b.gpkg")
    gdal.VectorTranslate(
        str(folder / "a.gpkg"), str(tmp_path / "b.gpkg"), layerName="b", accessMode="update"
    )
    followed(folder, "rectify a.gpkg points.csv ../o.shp", "layer", "b", 2)
    assert vertices(tmp_path / "o.shp") == [pytest.approx(DOT, abs=0.01)]


@cures("reading", "series")
def test_a_name_with_several_readings(folder):
    done = followed(folder, "sheet SH55-10 --json", "reading", "1", 2)
    assert json.loads(done.out)["corners"][0] == [145.5, -30]
    done = followed(folder, "sheet 'Z.S. XVII-20-de' --json", "series", "budapest", 2)
    assert json.loads(done.out)["series"] == "budapest"


@cures("index")
def test_a_name_of_another_series(folder):
    ring = [[0, 0], [0, 5], [8, 5], [8, 0], [0, 0]]
    sheet = {
        "properties": {"name": "Alder"},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }
    (folder / "i.geojson").write_text(json.dumps({"type": "Feature", **sheet}))
    done = followed(folder, "sheet Alder --json", "index", "i.geojson", 2)
    assert json.loads(done.out)["corners"][0] == [0, 5]


@cures("near")
def test_a_frame_that_is_not_found_by_itself(folder):
    paper = np.full((900, 1200), 250, np.uint8)
    paper[300:302, 400:640] = paper[470:472, 400:640] = 20
    paper[300:472, 400:402] = paper[300:472, 638:640] = 20
    write_image(folder / "small.tif", paper)
    rough = "403 -303 636 -298 641 -468 398 -473"
    done = followed(folder, "detect small.tif --json", "near", rough, 1)
    assert json.loads(done.out)["corners"][0] == pytest.approx((401, -301), abs=0.3)


@cures("source-crs")
def test_a_grid_between_datums_needs_both_crss(folder, tmp_path):
    place = PLACES["negative"]
    table(folder, "{},{},{},{},{}", place.at(PIXELS), place.at(PIXELS, "EPSG:4258"), HEAD)
    followed(folder, "grid p.csv ../g.gsb --crs 4258 --model affine", "source-crs", "5514", 2)
    assert (tmp_path / "g.gsb").read_bytes().startswith(b"NUM_OREC")


@cures("extent", "points")
def test_a_sheet_that_is_not_found_where_it_was_sought(folder, tmp_path, first_rounds):
    scan, reference = town(folder, "parcels")
    write_layer(tmp_path / "road.gpkg", ["LINESTRING(510000 5400000,511000 5401000)"], "EPSG:32633")
    gdal.VectorTranslate(
        reference, str(tmp_path / "road.gpkg"), layerName="town", accessMode="append"
    )
    box = np.array([GROUND(PROBES).min(axis=0) - 400, GROUND(PROBES).max(axis=0) + 400])
    command = f"match '{scan}' '{reference}' --json"
    elsewhere = " ".join(map(str, (box + (10000, 0)).ravel()))
    offered = dict(FLAG.findall(run(folder, f"{command} --extent {elsewhere}", 1).said))
    assert offered.keys() == {"extent", "points", "preview", "accept"}
    table(folder, "{},{},{},{},{}", PROBES[::24], GROUND(PROBES[::24]) + 9, HEAD)
    for cure in ("--extent " + " ".join(map(str, box.ravel())), "--points p.csv"):
        found = [
            p for p in json.loads(run(folder, f"{command} {cure}").out)["points"] if p["matched"]
        ]
        source, target = (
            np.array([point[side] for point in found]) for side in ("source", "target")
        )
        assert np.median(np.abs(GROUND(source) - target)) < 1


@cures("preview", "accept")
def test_a_sheet_with_two_places(folder, tmp_path, first_rounds):
    scan, reference = town(folder, "parcels", twin=True)
    command = f"match '{roughly_placed(scan, folder / 'a.tif')}' '{reference}' --json"
    said = run(folder, f"{command} --preview ../places.png", 1).said
    assert gdal.Open(str(tmp_path / "places.png")).RasterCount == 3 and "--accept" in said
    found = json.loads(run(folder, f"{command} --accept 1").out)["points"]
    source, target = (np.array([point[side] for point in found]) for side in ("source", "target"))
    assert np.median(np.abs(GROUND(source) - target)) < 1


@cures("output-crs")
def test_a_mosaic_that_was_meant_for_the_web(tmp_path):
    folder = inputs(tmp_path, "mosaic_in_web_mercator")
    said = run(folder, "mosaic scans ../moved --crs EPSG:3857").said
    run(folder, f"mosaic scans ../web --output-crs {dict(FLAG.findall(said))['output-crs']}")
    run(folder, "mosaic scans ../own")
    web, own = (gdal.Open(str(tmp_path / name / "mosaic.vrt")) for name in ("web", "own"))
    assert "Pseudo-Mercator" in web.GetProjection()
    by_gdal = gdal.Warp("", own, format="MEM", dstSRS="EPSG:3857")
    assert web.GetGeoTransform()[1] == pytest.approx(by_gdal.GetGeoTransform()[1], rel=0.03)

    def middle(dataset):
        row, column = np.mean(np.nonzero(dataset.ReadAsArray()[-1]), axis=1) + 0.5
        return gdal.ApplyGeoTransform(dataset.GetGeoTransform(), column, row)

    # The other datum would move it by 200 units.
    assert middle(web) == pytest.approx(middle(by_gdal), abs=20)


def test_no_remedy_is_offered_that_is_not_applied_here():
    sources = (path.read_text("utf-8") for path in (ROOT / "core").rglob("*.py"))
    offered = {name for text in sources for name in re.findall(r'Remedy\(\s*"([a-z-]+)"', text)}
    assert len(offered) > 20
    assert offered <= CURED
