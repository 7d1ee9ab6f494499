"""The check before any output, and the readers' faults that it was built after."""

import json
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal, osr
from support.cases import CASES, DOT, dot_in, said
from support.every_way import PIXELS, PLACES, converted, reference, table, write_layer
from support.in_process import inputs, run
from support.sheets import MARKS, document_of, marked_document, turned, write_image

from sheetfit.core import read_points
from sheetfit.core.coordinates.crs import area_of_use, same_crs
from sheetfit.core.coordinates.positions import typed_coordinate, typed_position
from sheetfit.core.errors import OutputError, SheetFitError
from sheetfit.core.jobs.opening import open_document
from sheetfit.core.jobs.rectifying import RectifyJob, rectify
from sheetfit.core.quality.sense import Senseless, faults_of
from sheetfit.core.series.adjusting import adjust_series
from sheetfit.core.series.mosaic import write_series
from sheetfit.core.sources.whereabouts import Whereabouts
from sheetfit.core.work.document import OutputSettings, Source, Tie
from sheetfit.core.work.document_file import load_document, save_document
from sheetfit.core.work.solution import solve

OFF_THE_SCAN = ((-900.0, 50.0), (-700.0, 50.0), (-800.0, 300.0))


def notes_of(document, path):
    return said(RectifyJob(document.with_output(str(path)), True).run().notes)


def test_a_sound_job_draws_no_word(tmp_path):
    assert notes_of(marked_document(tmp_path), tmp_path / "o.tif") == ""


def test_sources_of_another_image_are_warned_of(tmp_path):
    document = marked_document(tmp_path).with_sources_moved(lambda xy: xy * 9)
    assert "off the scan" in notes_of(document, tmp_path / "o.tif")


def test_points_around_a_small_drawing_are_in_order(tmp_path):
    write_layer(tmp_path / "a.gpkg", ["LINESTRING(500 -100,501 -101)"])
    document = replace(
        document_of(MARKS, turned(MARKS)), source=Source(str(tmp_path / "a.gpkg"), "vector")
    )
    assert notes_of(document, tmp_path / "o.gpkg") == ""


def test_a_sliver_is_warned_of(tmp_path):
    document = marked_document(tmp_path).with_targets(MARKS * (2, 0.02) + (5e5, 5e6))
    assert "sliver" in notes_of(document, tmp_path / "o.tif")


def test_a_result_beyond_its_crss_area_is_warned_of_though_the_points_are_inside(tmp_path):
    source = MARKS / 400
    document = document_of(source, turned(source, scale=3e4), marked_document(tmp_path).source_path)
    assert "result lies outside" in notes_of(document, tmp_path / "o.tif")


@pytest.mark.parametrize(
    "change",
    [{"mask": ((0, 0), (50, 0), (0, -50)), "extent": (500500, 5400500, 500600, 5400600)}, {}],
    ids=["an extent beside the mask", "a scan that is all clear"],
)
def test_an_empty_raster_is_an_error_and_leaves_no_file(tmp_path, change):
    document = replace(marked_document(tmp_path), mask=change.get("mask", ()))
    if not change:
        clear = np.zeros((300, 400), np.uint8)
        write_image(
            document.source_path, clear, edit=lambda d: d.GetRasterBand(1).SetNoDataValue(0)
        )
    with pytest.raises(SheetFitError, match=r"would be seen|does not meet"):
        RectifyJob(document.with_output(str(tmp_path / "o.tif"), extent=change.get("extent"))).run()
    assert [path.name for path in tmp_path.iterdir()] == ["sheet.tif"]


def test_a_drawing_with_nothing_in_its_model_is_an_error(tmp_path):
    text = "0|SECTION|2|ENTITIES|0|POINT|67|1|8|A|10|9|20|-9|0|ENDSEC|0|EOF|".replace("|", "\n")
    folder = inputs(tmp_path, "points.csv")
    (folder / "a.dxf").write_text(text)
    for suffix in ("gpkg", "dxf"):
        done = run(folder, f"rectify a.dxf points.csv ../o.{suffix} --model similarity", 2)
        assert "no drawing" in done.said


def test_every_job_that_writes_goes_through_the_check(tmp_path):
    document = replace(marked_document(tmp_path), mask=OFF_THE_SCAN)
    with pytest.raises(Senseless, match="mask"):
        rectify(solve(document.with_output(str(tmp_path / "o.tif"))))
    tied = replace(document, ties=(Tie("T", (50, -50)), Tie("U", (300, -200))))
    series = adjust_series({"a": tied, "b": replace(tied, mask=())})
    with pytest.raises(OutputError, match=r"a: .*mask"):
        write_series(series, tmp_path / "series", OutputSettings())
    folder = inputs(tmp_path)
    (tmp_path / "sheet.tif").rename(folder / "sheet.tif")
    save_document(
        replace(document, source=Source(str(folder / "sheet.tif"))), folder / "sheet.sheetfit"
    )
    assert "mask" in run(folder, "batch . ../out", 1).out
    assert "mask" in run(folder, "convert sheet.sheetfit ../p.json").said
    assert "mask" in run(folder, "fit sheet.sheetfit").said
    assert list(tmp_path.glob("**/o.tif")) + list(tmp_path.glob("out/*")) == []


def test_real_scans_with_their_real_points_draw_no_fault(field_data):
    pairs = [
        (points, points.with_name(points.name.split(".points")[0].removesuffix(".truth")))
        for points in sorted(field_data.rglob("*.points"))
    ]
    pairs = [pair for pair in pairs if pair[1].exists()]
    pairs.append((field_data / "scans/o37-122.map", field_data / "scans/o37-122.jpg"))
    assert len(pairs) > 25
    faults = []
    for points, scan in pairs:
        document = open_document(points, scan)[0].with_model("affine")
        found = faults_of(solve(document), Whereabouts.of(document.source))
        faults += [(scan.name, str(fault.message)) for fault in found]
    assert faults == []


def test_a_row_in_degrees_is_converted(tmp_path):
    done = run(inputs(tmp_path, "one_point_in_degrees"), "rectify scan.png points.csv ../o.tif")
    assert "Points 3 were converted" in done.said
    assert dot_in(tmp_path / "o.tif") == pytest.approx(DOT, abs=0.5)


def test_grads_are_fitted_on_the_ground():
    solution = solve(open_document(CASES / "paris_grads/points.csv")[0].with_model("similarity"))
    landed = converted(solution.transform.forward((290, -80)), "EPSG:4807", "EPSG:27572")
    assert landed[0] == pytest.approx((711600, 2446800), abs=1)
    assert solution.unit == "m"
    assert 0.01 < solution.rmse.value < 1


def test_degree_signs_typed_under_a_crs_in_grads():
    xy, crs, note = typed_position("1°48'E 45°N", "EPSG:4807")
    assert (xy.tolist(), crs) == (pytest.approx([2, 50]), "EPSG:4807")
    assert "converted" in str(note)
    assert typed_position("2g 50g", "EPSG:4807")[0] == pytest.approx([2, 50])
    assert typed_position("2g 50g", "EPSG:4326")[0] == pytest.approx([1.8, 45])
    assert typed_position("2 95", "EPSG:4807")[0] == pytest.approx([2, 95])
    assert typed_coordinate("45°", "EPSG:4807") == pytest.approx(50)


def test_mapinfo_in_feet():
    points = read_points(CASES / "mapinfo_in_feet/scan.tab")
    lonlat = converted(points.target[0], points.crs, "EPSG:4326")[0]
    assert lonlat == pytest.approx((-97.788, 30.267), abs=5e-4)


def test_arcgis_links_on_a_world_file(tmp_path):
    run(
        inputs(tmp_path, "arcgis_links_on_a_world_file"),
        "rectify scan.tif scan.tif.aux.xml ../o.tif",
    )
    assert dot_in(tmp_path / "o.tif") == pytest.approx(DOT, abs=0.5)


def test_a_layer_in_degrees_moves_by_its_arrows_and_its_document_remembers(tmp_path):
    folder = inputs(tmp_path, "pairs_in_another_crs")
    run(folder, "fit arrows.gpkg --source parcel.gpkg --model similarity --save ../a.sheetfit")
    run(folder, "rectify parcel.gpkg ../a.sheetfit ../o.gpkg")
    dataset = gdal.OpenEx(str(tmp_path / "o.gpkg"))
    assert dataset.GetLayer(0).GetExtent() == pytest.approx(
        (2660012, 2660112, 1210000, 1210080), abs=0.01
    )


def test_a_drawing_that_only_claims_a_crs_is_not_converted(tmp_path):
    folder = inputs(tmp_path)
    write_layer(folder / "a.gpkg", ["POINT(290 -80)"], "EPSG:4326")
    rows = PLACES["metres"].rows
    write_layer(
        folder / "p.gpkg", [f"LINESTRING({c} {-r},{x} {y})" for _, c, r, x, y in rows], "EPSG:32633"
    )
    assert "converted" not in run(folder, "rectify a.gpkg p.gpkg ../o.gpkg").said
    dataset = gdal.OpenEx(str(tmp_path / "o.gpkg"))
    assert PLACES["metres"].miss(dataset.GetLayer(0).GetExtent()[::2], "EPSG:32633") < 0.01


@pytest.mark.parametrize("code", ["EPSG:5514", "EPSG:2180", "EPSG:4326", "EPSG:2277", "EPSG:27572"])
def test_esris_spelling_is_the_same_crs_with_the_same_area(code):
    esri = reference(code).ExportToWkt(["FORMAT=WKT1_ESRI"])
    assert same_crs(esri, code)
    assert area_of_use(esri) == pytest.approx(area_of_use(code), abs=0.5)


def test_crss_that_only_look_alike_are_not_the_same():
    assert same_crs("+proj=utm +zone=33 +datum=WGS84", "EPSG:32633")
    assert not same_crs("EPSG:28355", "EPSG:7855")  # two datums on one ellipsoid
    assert not same_crs("EPSG:4807", "EPSG:4275")
    assert not same_crs("EPSG:5513", "EPSG:5514")


WIDE = CASES / "annotation_in_mercator"


def test_an_annotation_is_fitted_in_web_mercator_in_every_output(tmp_path):
    folder = inputs(tmp_path, "annotation_in_mercator")
    run(folder, "fit a.json --save ../a.sheetfit")
    solution = solve(load_document(tmp_path / "a.sheetfit"))
    assert solution.transform.forward((200, -150)) == pytest.approx((4.312, 55.350), abs=1e-3)
    truth = converted(solution.transform.forward((200, -150)), "EPSG:4326", "EPSG:3857")[0]
    for name in ("o.tif", "o.vrt"):
        run(folder, f"rectify scan.png a.json ../{name}")
        dataset = gdal.Open(str(tmp_path / name))
        dot = converted(dot_in(tmp_path / name), dataset.GetSpatialRef(), "EPSG:3857")[0]
        assert dot == pytest.approx(truth, abs=4800)  # half a pixel of the output
    assert "EPSG:3857" in run(folder, "rectify scan.png a.json ../o.pgw").said
    assert "Web Mercator" in run(folder, "convert a.json ../p.csv").said
    options = osr.CoordinateTransformationOptions()
    options.SetOperation(run(folder, "fit a.json --proj").out.strip())
    by_proj = osr.CreateCoordinateTransformation(None, None, options).TransformPoint(200, -150)
    assert by_proj[:2] == pytest.approx((4.312, 55.350), abs=1e-3)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3035", "EPSG:3857"])
def test_a_wide_maps_annotation_names_the_plane_that_it_was_fitted_in(tmp_path, crs):
    folder = inputs(tmp_path, "annotation_in_mercator")
    corners = converted(read_points(WIDE / "a.json").target, "EPSG:4326", crs)
    document = document_of(PIXELS[:4] * (1, -1), corners, folder / "scan.png", crs=crs)
    save_document(document, folder / "a.sheetfit")
    run(folder, "convert a.sheetfit ../b.json")
    assert ("resourceCrs" in json.loads((tmp_path / "b.json").read_text())["body"]) == (
        crs != "EPSG:3857"
    )
    ours, theirs = (
        converted(solve(each).transform.forward((200, -150)), each.crs, "EPSG:4326")
        for each in (document, open_document(tmp_path / "b.json")[0])
    )
    assert theirs == pytest.approx(ours, abs=1e-6)


def test_an_earlier_shapefiles_crs_and_index_do_not_outlive_it(tmp_path):
    folder = inputs(tmp_path, "dxf_points.csv")
    write_layer(folder / "a.gpkg", ["POINT(50 50)"])
    run(folder, f"rectify a.gpkg {table(folder, PLACES['metres'])} ../o.shp")
    (tmp_path / "o.qix").write_text("of the old one")
    run(folder, "rectify a.gpkg dxf_points.csv ../o.shp --overwrite")
    assert sorted(path.suffix for path in tmp_path.glob("o.*")) == [".cpg", ".dbf", ".shp", ".shx"]


def test_a_script_of_qgis_whose_rows_lie_above_the_image(tmp_path):
    folder = inputs(tmp_path, "scan.png")
    gcps = " ".join(f"-gcp {c} {r - 300} {x} {y}" for _, c, r, x, y in PLACES["metres"].rows)
    (folder / "a.bat").write_text(f"gdal_translate {gcps} a b\ngdalwarp -t_srs EPSG:32633 b c")
    assert run(folder, "rectify scan.png a.bat ../o.tif").said == ""
    assert PLACES["metres"].miss(dot_in(tmp_path / "o.tif"), "EPSG:32633") < 0.5


def test_of_the_real_sets_only_those_that_an_affine_map_misses_by_far_draw_a_fault(field_data):
    files = sorted([*field_data.glob("sheets/*.csv"), *field_data.glob("wide/*.csv")])
    faults = {
        file.stem.removeprefix("mapwarper-"): str(fault.message)
        for file in files
        for fault in faults_of(solve(open_document(file)[0].with_model("affine")), None)
    }
    assert len(files) > 100
    assert sorted(faults) == ["1690", "2090", "3168", "4704", "854"]
    assert not any("Swap" in text for text in faults.values())


@pytest.mark.parametrize(
    ("place", "head", "factor"),
    [
        ("grads from Paris", "x,y,lon (deg),lat (deg)", 0.9),
        ("grads from Paris", "x,y,lon,lat\npx,px,(deg),(deg)", 0.9),
        ("degrees", "x,y,lon [gon],lat [gon]", 1 / 0.9),
        ("metres", "col,row,Easting (km),Northing (km)", 1e-3),
        ("metres", "col,row,Easting (US ft),Northing (US ft)", 3937 / 1200),
        ("feet", "col,row,Easting (m),Northing (m)", 1200 / 3937),
        ("feet", "col,row,Easting (ft),Northing (ft)", 1),
    ],
)
def test_a_unit_that_the_header_names_counts(tmp_path, place, head, factor):
    folder, place = inputs(tmp_path, "scan.png"), PLACES[place]
    rows = (f"{c},{r},{x * factor},{y * factor}" for _, c, r, x, y in place.rows)
    (folder / "p.csv").write_text("\n".join([head, *rows]))
    said = run(folder, f"rectify scan.png p.csv ../o.tif --crs {place.crs}").said
    assert ("multiplied" in said) == (factor != 1)
    assert place.miss(dot_in(tmp_path / "o.tif"), place.crs) < 0.5


@pytest.mark.parametrize(("sign", "status"), [("", 0), ("°", 2)])
@pytest.mark.parametrize("crs", [32633, 3857])
def test_degrees_under_a_crs_whose_origin_is_in_its_area(tmp_path, crs, sign, status):
    folder, lonlat = inputs(tmp_path, "scan.png"), PLACES["degrees"].rows
    rows = (f"{c},{r},{x}{sign},{y}{sign}" for _, c, r, x, y in lonlat)
    (folder / "p.csv").write_text("\n".join(["x,y,lon,lat", *rows]), "utf-8")
    said = run(folder, f"rectify scan.png p.csv ../o.tif --crs {crs}", status).said
    assert f"(--crs EPSG:4326), and convert them (--to-crs EPSG:{crs})" in said


def test_a_cure_that_would_mirror_a_sound_fit_is_none(tmp_path):
    write_layer(tmp_path / "a.gpkg", ["LINESTRING(100 900,110 910)"])
    source = MARKS / 5 + (860, 160)
    document = document_of(source, source + (6e5, 53e5))
    document = replace(document, source=Source(str(tmp_path / "a.gpkg"), "vector"))
    notes = notes_of(document, tmp_path / "o.gpkg")
    assert "far from the drawing" in notes and "Swap" not in notes


def test_our_annotation_across_180_reads_back_as_it_was(tmp_path):
    folder = inputs(tmp_path, "scan.png", "across_180.csv")
    run(folder, "convert across_180.csv ../a.json --source scan.png")
    ours, back = (
        open_document(path)[0] for path in (folder / "across_180.csv", tmp_path / "a.json")
    )
    assert solve(back).transform.forward((200, -150)) == pytest.approx(
        solve(ours).transform.forward((200, -150)), abs=1e-4
    )


def test_arrows_that_were_saved_without_their_drawing(tmp_path):
    folder = inputs(tmp_path, "pairs_in_another_crs")
    run(folder, "fit arrows.gpkg --model similarity --save ../a.sheetfit")
    run(folder, "rectify parcel.gpkg ../a.sheetfit ../o.gpkg")
    dataset = gdal.OpenEx(str(tmp_path / "o.gpkg"))
    assert dataset.GetLayer(0).GetExtent()[0] == pytest.approx(2660012, abs=0.01)
