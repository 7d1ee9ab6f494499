"""The formats that people hand on, and another CRS. GDAL and PROJ say where things have landed."""

import json
import sqlite3
import subprocess
import zipfile
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal, ogr
from support.every_way import converted, reference
from support.in_process import run
from support.named_sheets import needs_masks
from support.sheets import (
    MARKS,
    bent,
    document_of,
    marked_document,
    marked_image,
    misses_in_output,
    turned,
    write_image,
    write_vectors,
)

from sheetfit.core.errors import Cancelled, SheetFitError
from sheetfit.core.geometry.points import DatumShift
from sheetfit.core.jobs.rectifying import RectifyJob
from sheetfit.core.rectify.record import is_made_from, record_of
from sheetfit.core.work.document import VECTOR, Source
from sheetfit.core.work.document_file import load_document, save_document

SUFFIXES = ["kmz", "mbtiles", "pdf", "gpkg", "png", "jpg"]
UTM = "EPSG:32633"


def misses(path, targets, crs=UTM):
    return misses_in_output(path, converted(targets, crs, gdal.Open(str(path)).GetProjection()))


def written(document, path, **settings):
    return RectifyJob(document.with_output(str(path), **settings), overwrite=True).run()


def large_document(folder):
    """Large enough for several levels of tiles, with sides that do not halve."""
    marks = np.floor(MARKS * 3) + 0.5
    scan = write_image(folder / "sheet.tif", marked_image(marks, (1201, 899)))
    return document_of(marks, bent(MARKS), scan, model="tps")


@pytest.mark.parametrize("compress", ["deflate", "jpeg"])
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_each_format_puts_the_marks_in_their_place_and_keeps_its_record(tmp_path, suffix, compress):
    result = written(large_document(tmp_path), tmp_path / f"o č & <1>.{suffix}", compress=compress)
    # JPEG keeps colour at half the resolution, and the marks are red.
    is_jpeg = "jp" in compress + suffix
    assert misses(result.path, bent(MARKS)).max() < (0.5 if is_jpeg else 0.2)
    assert record_of(result.path)["MODEL"] == "tps"
    assert is_made_from(result.path, "sheet.tif")
    beside = {"png": ["pgw", "png.aux.xml"], "jpg": ["jgw", "jpg.aux.xml"]}.get(suffix, [])
    assert sorted(f.name for f in tmp_path.iterdir() if f.name != "sheet.tif") == sorted(
        f"o č & <1>.{each}" for each in (suffix, *beside)
    )


@pytest.mark.parametrize("suffix", ["png", "jpg"])
def test_the_world_file_alone_places_a_picture(tmp_path, suffix):
    result = written(marked_document(tmp_path, model="tps"), tmp_path / f"o.{suffix}")
    assert "Keep the two files together" in str(result.notes[-1])
    (tmp_path / f"o.{suffix}.aux.xml").unlink()
    assert misses_in_output(result.path, bent(MARKS)).max() < 0.2


def test_a_jpeg_has_a_white_margin_for_viewers_that_know_no_mask(tmp_path):
    dataset = gdal.Open(written(large_document(tmp_path), tmp_path / "o.jpg").path)
    assert dataset.ReadAsArray()[:, [0, 0, -1, -1], [0, -1, 0, -1]].min() > 250
    assert dataset.GetRasterBand(1).GetMaskBand().ReadAsArray()[0, 0] == 0


def test_mbtiles_has_every_zoom_level_down_to_one_that_shows_the_sheet_whole(tmp_path):
    path = written(large_document(tmp_path), tmp_path / "o.mbtiles").path
    file = sqlite3.connect(path)
    tiles = dict(file.execute("SELECT zoom_level, COUNT(*) FROM tiles GROUP BY 1"))
    facts = dict(file.execute("SELECT name, value FROM metadata"))
    file.close()
    # The scan's pixel is 0.67 m on the ground, and 1.01 m in Web Mercator. Level 17 has 1.19 m.
    assert sorted(tiles) == list(range(min(tiles), 19))
    assert tiles[min(tiles)] <= 4
    assert (facts["minzoom"], facts["maxzoom"], facts["format"]) == (str(min(tiles)), "18", "png")


def test_a_kmz_starts_with_its_document_and_keeps_a_name_as_text(tmp_path):
    path = written(large_document(tmp_path), tmp_path / "a & <b>.kmz").path
    with zipfile.ZipFile(path) as kmz:
        assert kmz.namelist()[0] == "doc.kml"
        assert "<name>a &amp; &lt;b&gt;</name>" in kmz.read("doc.kml").decode()
        assert kmz.testzip() is None


@pytest.mark.parametrize(("dpi", "resolution"), [(100, None), (200, 4.0)])
def test_poppler_shows_the_pdf_on_a_page_of_the_sheets_own_size(tmp_path, dpi, resolution):
    document = marked_document(tmp_path)
    document = replace(document, source=replace(document.source, dpi=dpi))
    result = written(document, tmp_path / "o.pdf", resolution=resolution)
    subprocess.run(
        ["pdftoppm", "-r", "100", "-singlefile", result.path, tmp_path / "p"], check=True
    )
    page = gdal.Open(str(tmp_path / "p.ppm")).ReadAsArray()
    assert page.shape[1:] == pytest.approx(
        (result.grid.height, result.grid.width), abs=1, rel=0.006
    )
    assert page[:, 0, 0].min() == 255 and page[1].min() < 100


@pytest.mark.parametrize("suffix", ["kmz", "mbtiles"])
def test_size_and_extent_count_in_the_sheets_own_units_where_the_format_has_its_crs(
    tmp_path, suffix
):
    document, x, y = large_document(tmp_path), *bent(MARKS)[8]
    fine = written(document, tmp_path / f"a.{suffix}").grid
    coarse = written(document, tmp_path / f"b.{suffix}", resolution=2.67).grid
    assert coarse.pixel[0] / fine.pixel[0] == pytest.approx(4, rel=0.03)
    part = written(document, tmp_path / f"c.{suffix}", extent=(x - 50, y - 50, x + 50, y + 50))
    assert part.grid.width < fine.width / 2
    assert misses(part.path, [(x, y)]).max() < 0.15


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_cancelling_while_gdal_copies_leaves_the_earlier_file(tmp_path, suffix):
    document = large_document(tmp_path).with_output(str(tmp_path / f"o.{suffix}"))
    (tmp_path / f"o.{suffix}").write_text("earlier")

    def progress(share):
        if share > 0.45:
            raise Cancelled

    with pytest.raises(Cancelled):
        RectifyJob(document, overwrite=True).run(progress)
    assert sorted(file.name for file in tmp_path.iterdir()) == [f"o.{suffix}", "sheet.tif"]
    assert (tmp_path / f"o.{suffix}").read_text() == "earlier"


def test_a_world_file_of_the_scan_is_never_replaced(tmp_path):
    scan = write_image(tmp_path / "a.jpeg", marked_image(), "JPEG")
    (tmp_path / "a.jgw").write_text("2\n0\n0\n-2\n500000\n5400000\n")
    with pytest.raises(SheetFitError, match="a.jgw is one of the inputs"):
        written(document_of(MARKS, bent(MARKS), scan), tmp_path / "a.jpg")
    assert (tmp_path / "a.jgw").read_text().startswith("2\n")


def test_a_geopackage_with_other_layers_is_never_replaced(tmp_path):
    document, path = marked_document(tmp_path), tmp_path / "project #1.gpkg"
    for _ in range(2):
        written(document, path)
    path.unlink()
    write_vectors(path, {"wells": ["POINT(1 2)"]})
    with pytest.raises(SheetFitError, match="would be lost: wells"):
        written(document, path)


def test_a_png_that_is_written_again_has_its_new_crs(tmp_path):
    document = marked_document(tmp_path, model="tps")
    written(document, tmp_path / "o.png")
    path = written(document, tmp_path / "o.png", crs="EPSG:3857").path
    assert "Pseudo" in gdal.Open(path).GetProjection()
    assert misses(path, bent(MARKS)).max() < 0.2


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:4326", "EPSG:5514", "EPSG:32634", "EPSG:4807"])
@pytest.mark.parametrize("suffix", ["tif", "gpkg"])
def test_another_crs_takes_one_resampling(tmp_path, crs, suffix):
    path = written(marked_document(tmp_path, model="tps"), tmp_path / f"o.{suffix}", crs=crs).path
    assert reference(gdal.Open(path).GetProjection()).IsSame(reference(crs))
    assert misses(path, bent(MARKS)).max() < 0.1
    assert record_of(path)["UNIT"] == "m"


def test_the_sheet_stays_as_sharp_as_in_its_own_crs(tmp_path):
    noise = np.random.RandomState(0).randint(0, 256, (300, 400)).astype(np.uint8)
    document = document_of(MARKS, turned(MARKS), write_image(tmp_path / "a.tif", noise))
    own = written(document, tmp_path / "own.tif").path
    once = written(document, tmp_path / "once.tif", crs="EPSG:5514").path
    twice = gdal.Warp("", own, format="MEM", dstSRS="EPSG:5514", resampleAlg="bilinear")
    spreads = []
    for grey, alpha in (each.ReadAsArray() for each in (gdal.Open(own), gdal.Open(once), twice)):
        spreads.append(grey[alpha == 255].std())
    assert spreads[1] == pytest.approx(spreads[0], rel=0.02)
    assert spreads[2] < 0.85 * spreads[0]


def across_180(folder):
    targets = turned(MARKS, 10, 100, (800_000, 8_140_000))
    scan = write_image(folder / "sheet.tif", marked_image())
    return document_of(MARKS, targets, scan, crs="EPSG:32760"), targets


@pytest.mark.parametrize(("crs", "period"), [("EPSG:4326", 360), ("EPSG:3857", 40075016.68557849)])
def test_a_sheet_across_180_degrees_stays_whole(tmp_path, crs, period):
    document, targets = across_180(tmp_path)
    result = written(document, tmp_path / "o.tif", crs=crs)
    there = converted(targets, document.crs, crs)
    assert np.ptp(there[:, 0]) > period / 2 and result.grid.width < 600
    there[:, 0] -= period * np.round((there[:, 0] - result.grid.west) / period)
    assert misses_in_output(result.path, there).max() < 0.1


def test_mbtiles_says_that_it_cannot_cross_180_degrees(tmp_path):
    with pytest.raises(SheetFitError, match="across the 180° meridian"):
        written(across_180(tmp_path)[0], tmp_path / "o.mbtiles")


def test_a_sheet_around_a_pole_reaches_it_in_degrees_and_ends_with_web_maps(tmp_path):
    targets = (MARKS - (190, -140)) * 12_000
    scan = write_image(tmp_path / "sheet.tif", marked_image())
    document = document_of(MARKS, targets, scan, crs="EPSG:3995")
    west, _, east, north = written(document, tmp_path / "a.tif", crs="EPSG:4326").grid.bounds
    assert north == 90 and east - west == pytest.approx(360, abs=1)
    result = written(document, tmp_path / "b.mbtiles")
    assert "Web maps end at 85°" in str(result.notes)
    assert result.grid.bounds[2:] == pytest.approx((20037508.34, 20037508.34))


def test_every_output_on_wgs_84_takes_the_datum_shift_that_the_work_was_done_with(tmp_path):
    lonlat = turned(MARKS, 10, 1e-4, (30, 50))
    pipeline = "+proj=pipeline +step +proj=affine +xoff=0.002 +yoff=-0.001"
    scan = write_image(tmp_path / "sheet.tif", marked_image())
    shifts = (DatumShift("EPSG:4326", "EPSG:4284", pipeline, "own"),)
    document = document_of(MARKS, lonlat, scan, crs="EPSG:4284", shifts=shifts, model="tps")
    for name, crs in (("a.kmz", None), ("b.mbtiles", None), ("c.tif", "EPSG:32636")):
        path = written(document, tmp_path / name, crs=crs).path
        assert misses(path, lonlat - (0.002, -0.001), "EPSG:4326").max() < 0.2


@pytest.mark.parametrize(
    ("own", "name", "crs", "reason"),
    [
        ("", "o.kmz", None, "name no CRS"),
        ("", "o.tif", "EPSG:3857", "name no CRS"),
        (UTM, "o.vrt", "EPSG:3857", "cannot be in another CRS"),
        (UTM, "o.tif", "+proj=ortho +lat_0=-50 +lon_0=-160 +datum=WGS84", "has no place in"),
        ('LOCAL_CS["site",UNIT["metre",1]]', "o.mbtiles", None, "cannot be converted"),
        (UTM, "o.tif", "EPSG:4978", "neither a map projection"),
        (UTM, "o.tif", "EPSG:5703", "neither a map projection"),
        (UTM, "o.gif", None, r"\.kmz, \.mbtiles"),
    ],
)
def test_what_cannot_be_written_is_refused_with_its_reason(tmp_path, own, name, crs, reason):
    with pytest.raises(SheetFitError, match=reason):
        written(marked_document(tmp_path, crs=own), tmp_path / name, crs=crs)
    assert [file.name for file in tmp_path.iterdir()] == ["sheet.tif"]


@pytest.mark.parametrize(
    ("name", "crs", "note"),
    [
        ("o.tif", "EPSG:32628", "outside the area"),
        ("o.tif", "+proj=tmerc +lon_0=15 +ellps=bessel", "ballpark"),
        ("o.kmz", "EPSG:3857", "always in EPSG:4326"),
    ],
)
def test_a_doubtful_way_to_the_crs_is_named(tmp_path, name, crs, note):
    assert note in str(written(marked_document(tmp_path), tmp_path / name, crs=crs).notes)


def test_a_stored_pixel_size_does_not_carry_over_into_other_units(tmp_path):
    document = marked_document(tmp_path).with_output("", resolution=2.0)
    assert 400 < written(document, tmp_path / "o.tif", crs="EPSG:4326").grid.width < 600
    save_document(document.with_output("", crs="EPSG:4326"), tmp_path / "a.sheetfit")
    assert load_document(tmp_path / "a.sheetfit").output.crs == "EPSG:4326"


@pytest.mark.parametrize("suffix", ["gpkg", "dxf"])
def test_a_drawing_goes_into_another_crs(tmp_path, suffix):
    points = [f"POINT({x} {y})" for x, y in MARKS]
    drawing = write_vectors(tmp_path / f"a.{suffix}", {"entities": points}, suffix.upper())
    document = document_of(MARKS, turned(MARKS), model="similarity")
    document = replace(document, source=Source(drawing, VECTOR))
    dataset = ogr.Open(written(document, tmp_path / f"o.{suffix}", crs="EPSG:5514").path)
    found = [feature.geometry().GetPoint_2D() for feature in dataset.GetLayer(0)]
    assert np.array(found) == pytest.approx(converted(turned(MARKS), UTM, "EPSG:5514"), abs=1e-4)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    save_document(marked_document(tmp_path / "in", model="tps"), tmp_path / "in/sheet.sheetfit")
    return tmp_path / "in"


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_batch_writes_any_format_and_knows_what_is_up_to_date(folder, suffix):
    command = f"batch . ../out --format {suffix} --output-crs 3857 --json"
    statuses = [json.loads(run(folder, command).out)[0]["status"] for _ in range(2)]
    assert statuses == ["written", "up to date"]
    assert misses(folder.parent / f"out/sheet.{suffix}", bent(MARKS)).max() < 0.2


def test_a_format_and_a_name_that_disagree_are_refused(folder):
    assert ".kmz" in run(folder, "rectify sheet.tif sheet.sheetfit ../o.tif --format kmz", 2).said


def test_residual_layers_and_coordinates_come_in_the_outputs_crs(folder, cli):
    expected = converted(bent(MARKS), UTM, "EPSG:4326")
    run(folder, "fit sheet.sheetfit --layers ../o.gpkg --output-crs EPSG:4326")
    dataset = ogr.Open(str(folder.parent / "o.gpkg"))
    found = [each.geometry().GetPoint_2D() for each in dataset.GetLayerByName("points")]
    assert np.array(found) == pytest.approx(expected, abs=1e-9)
    command = "transform", folder / "sheet.sheetfit", "--output-crs", "4326"
    line = cli(*command, stdin="{} {}".format(*MARKS[0])).stdout
    assert np.array(line.split(), float) == pytest.approx(expected[0], abs=1e-9)
    back = cli(*command, "--inverse", stdin=line).stdout
    assert np.array(back.split(), float) == pytest.approx(MARKS[0], abs=1e-6)


def test_a_grid_leads_on_to_the_outputs_crs(folder, cli):
    cli("grid", folder / "sheet.sheetfit", folder / "g.json", "--model", "tin")
    command = "shift", folder / "g.json", "--crs", UTM, "--output-crs", "4326"
    line = cli(*command, stdin="{} {}".format(*MARKS[8])).stdout
    expected = converted(bent(MARKS), UTM, "EPSG:4326")[8]
    assert np.array(line.split(), float) == pytest.approx(expected, abs=1e-9)
    scan = write_image(folder / "a.tif", marked_image(), geotransform=(0, 1, 0, 0.001, 0, -1))
    cli(*command[:2], scan, folder / "o.png", *command[2:])
    assert misses(folder / "o.png", bent(MARKS[4:])).max() < 0.3


def test_a_bad_crs_stops_a_batch_before_it_starts(folder):
    assert "banana" in run(folder, "batch . ../out --output-crs banana", 2).said


@needs_masks
def test_an_adjusted_series_is_joined_in_the_outputs_crs(folder):
    whole = ((0, 0), (400, 0), (400, -300), (0, -300))
    for name, shift in (("a", 0), ("b", 400)):
        document = document_of(MARKS, turned(MARKS + (shift, 0)), folder / "sheet.tif", mask=whole)
        save_document(document, folder / f"{name}.sheetfit")
    run(folder, "adjust a.sheetfit b.sheetfit --output ../out --output-crs EPSG:3857")
    mosaic = folder.parent / "out/mosaic.vrt"
    assert "Pseudo" in gdal.Open(str(mosaic)).GetProjection()
    assert misses(mosaic, turned(np.vstack([MARKS, MARKS + (400, 0)]))).max() < 0.1


def test_a_scan_in_a_pdf_goes_into_a_geopackage_as_a_picture(folder):
    gdal.Translate(str(folder / "a.pdf"), str(folder / "sheet.tif"), format="PDF")
    document = replace(
        load_document(folder / "sheet.sheetfit"), source=Source(str(folder / "a.pdf"), dpi=72)
    )
    assert misses(written(document, folder / "o.gpkg").path, bent(MARKS)).max() < 0.3
