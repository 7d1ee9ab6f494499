"""Control points of other programs, in and out."""

import csv
import json
import random
import socket
from functools import partial

import numpy as np
import pytest
from osgeo import gdal
from support.peer_files import OZI
from support.sheets import MARKS, document_of, marked_image, turned, write_image, write_vectors

from sheetfit.core import SheetFitError, read_grid, read_points, write_points
from sheetfit.core.coordinates.crs import convert, same_crs, spatial_reference
from sheetfit.core.errors import FormatError
from sheetfit.core.files import text
from sheetfit.core.files.gdal_access import guarded
from sheetfit.core.files.text import unreadable
from sheetfit.core.formats.lists import AmbiguousAxes
from sheetfit.core.formats.point_files import sidecars
from sheetfit.core.formats.reading import SeveralMaps
from sheetfit.core.grids.building import build_grid
from sheetfit.core.jobs.opening import open_document
from sheetfit.core.sources.scan import Scan
from sheetfit.core.work.document_file import save_document

TAB = """!table
!version 300

Definition Table
  File "sheet.png"
  Type "RASTER"
  (500000.5,5400000) (0,0) Label "a",
  (500900,5400020) (400,10) Label "b",
  (500800,5399300) (400,300) Label "c",
  (500010,5399400) (5,300) Label "d"
  CoordSys Earth Projection 8, 104, "m", 15, 0, 0.9996, 500000, 0
  Units "m"
"""
GRASS = (
    "# image target status\n# east north east north (1=ok)\n10 280 500 900 1\n390 20 600 800 0\n"
    "20 30 510 805 1\n"
)
ESRI = (
    "<GeodataXform><SourceGCPs><Double>0.1</Double><Double>2.8</Double><Double>3.9</Double><Double>0.2</Double>"
    "</SourceGCPs><TargetGCPs><Double>5</Double><Double>6</Double><Double>7</Double><Double>8</Double>"
    "</TargetGCPs></GeodataXform>"
)
DOCUMENT = document_of(
    MARKS + 0.123456789, turned(MARKS), mask=((0, 0), (400, 0), (9, -300))
).with_role("9", "off")


def written(tmp_path, name, content, encoding="utf-8"):
    (tmp_path / name).write_bytes(content.encode(encoding))
    return tmp_path / name


def gcps_by_gdal(path):
    dataset = gdal.Open(str(path))
    rows = [(g.GCPPixel, -g.GCPLine, g.GCPX, g.GCPY) for g in dataset.GetGCPs()]
    return np.array(rows), dataset.GetGCPProjection()


@pytest.mark.parametrize(("name", "content"), [("sheet.map", OZI), ("sheet.tab", TAB)])
def test_ozi_and_mapinfo_agree_with_gdal(tmp_path, name, content):
    scan = write_image(tmp_path / "sheet.jpg", marked_image(), "JPEG")
    path = written(tmp_path, name, content.replace("\n", "\r\n"), "cp1251")
    if name.endswith("map"):  # Only GDAL's MAP driver reads these, and it wants the image.
        write_image(tmp_path / "sheet.png", marked_image(), "PNG")
    expected, crs = gcps_by_gdal(path if name.endswith("map") else scan)
    points = read_points(path)
    assert np.hstack([points.source, points.target]) == pytest.approx(expected, abs=1e-3)
    assert same_crs(points.crs, crs)
    assert sidecars(scan) == [path]


def test_ozi_keeps_roles_and_mask_and_survives_a_missing_line(tmp_path):
    points = read_points(written(tmp_path, "a.txt", OZI))
    assert (points.roles, points.mask) == (
        ["control"] * 3 + ["off"],
        ((10, -20), (390, -25), (380, -280)),
    )
    assert read_points(written(tmp_path, "b.map", OZI.replace("sheet.png\n", ""))) == points
    with pytest.raises(FormatError, match="line 11"):
        read_points(written(tmp_path, "c.map", OZI.replace("7400000", "")))


@pytest.mark.parametrize("driver", ["GTiff", "PNG", "VRT"])
def test_gcps_in_a_geotiff_a_vrt_and_an_aux_xml(tmp_path, driver):
    gcps = [gdal.GCP(17 + x / 1000, 48 + y / 1000, 0, x, -y) for x, y in MARKS]
    path = write_image(
        tmp_path / "a",
        marked_image(),
        driver,
        edit=lambda d: d.SetGCPs(gcps, spatial_reference("EPSG:4326")),
    )
    points = read_points(path + ".aux.xml" * (driver == "PNG"))
    assert (points.crs, points.source.tolist()) == ("EPSG:4326", MARKS.tolist())
    assert points.target == pytest.approx(MARKS / 1000 + (17, 48))
    assert len(sidecars(path)) == 1


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (GRASS, [(10, -20), (390, -280), (20, -270)]),
        (ESRI, [(10, -20), (390, -280)]),
        ("10 20 500 900\n390 280 600 800\n20 270 510 805\n", [(10, -20), (390, -280), (20, -270)]),
        (
            "filename,x,y,lat,lon\na.tif,10,20,48,17\na.tif,390,280,47,18\n",
            [(10, -20), (390, -280)],
        ),
        (
            "# Linked points: oldX oldY newLat newLng name\n10 -20 48 17 Old mill\n390 -280 47 "
            "18 Link 2\n",
            [(10, -20), (390, -280)],
        ),
    ],
)
def test_each_programs_way_of_counting_lands_on_the_same_pixels(tmp_path, content, expected):
    resolution = {
        "TIFFTAG_XRESOLUTION": "100",
        "TIFFTAG_YRESOLUTION": "100",
        "TIFFTAG_RESOLUTIONUNIT": "2",
    }
    scan = write_image(tmp_path / "a.tif", marked_image(), edit=lambda d: d.SetMetadata(resolution))
    document, _ = open_document(written(tmp_path, "points", content), scan)
    assert document.table.source == pytest.approx(np.array(expected))


@pytest.mark.parametrize(
    ("name", "driver"), [("a.gpkg", "GPKG"), ("a.shp", "ESRI Shapefile"), ("a.geojson", "GeoJSON")]
)
def test_displacement_vectors(tmp_path, name, driver):
    lines = ["LINESTRING(1 2,9 9,3 4)", "LINESTRING(5 6,7 8)"]
    points = read_points(write_vectors(tmp_path / name, {"a": lines}, driver, "EPSG:32633"))
    assert (points.source.tolist(), points.target.tolist()) == ([[1, 2], [5, 6]], [[3, 4], [7, 8]])
    assert (points.ids[1], points.crs) == ("parcela č. 1", "EPSG:32633")


def test_two_lists_are_joined_by_point_number(tmp_path):
    local = written(tmp_path, "local.txt", "Zoznam\n101 10,5 20 300\n102 30 40 301\n103 50 60\n")
    degrees = written(
        tmp_path, "gnss.txt", "103 48.123456 17.654321\n101 48.2 17.7\n999 48.3 17.8\n"
    )
    with pytest.raises(FormatError, match="--targets"):
        read_points(degrees)
    with pytest.raises(AmbiguousAxes, match="--target-axes"):
        read_points(local, targets=degrees)
    points = read_points(local, targets=degrees, target_axes="swap")
    assert (points.ids, points.source.tolist()) == (["101", "103"], [[10.5, 20], [50, 60]])
    assert points.target.tolist() == [[17.7, 48.2], [17.654321, 48.123456]]
    assert "102, 999" in str(points.notes[0])
    named = written(
        tmp_path, "named.csv", "Lat;Lon;Point\n48,123456;17,654321;103\n48,2;17,7;101\n"
    )
    assert read_points(local, targets=named).points == points.points


@pytest.mark.parametrize(
    ("suffix", "count", "lost"),
    [
        (".points", 9, "the mask"),
        (".csv", 9, "the mask"),
        (".txt", 8, "the CRS"),
        (".vrt", 8, "points that are off"),
        (".json", 8, "points that are off"),
    ],
)
def test_every_writer_round_trips_and_says_what_it_loses(tmp_path, suffix, count, lost):
    scan = Scan.open(write_image(tmp_path / "a & b.tif", marked_image()))
    notes = write_points(DOCUMENT.table, tmp_path / f"out{suffix}", scan)
    back = read_points(tmp_path / f"out{suffix}")
    assert np.array_equal(back.source, DOCUMENT.table.source[:count])
    assert convert(back.target, back.crs or DOCUMENT.crs, DOCUMENT.crs) == pytest.approx(
        turned(MARKS)[:count], abs=1e-6
    )
    assert lost in str(notes[0])
    assert suffix != ".json" or back.mask == DOCUMENT.mask


def test_gdal_warps_by_our_vrt_after_its_folder_has_moved(cli, tmp_path):
    (tmp_path / "a").mkdir()
    scan = write_image(tmp_path / "a" / "s.tif", marked_image(), geotransform=(9, 1, 0, 9, 0, -1))
    write_points(DOCUMENT.table, tmp_path / "p.csv")
    cli("convert", tmp_path / "p.csv", tmp_path / "a" / "s.vrt", "--source", scan)
    moved = (tmp_path / "a").rename(tmp_path / "b") / "s.vrt"
    assert gcps_by_gdal(moved)[0] == pytest.approx(
        np.hstack([DOCUMENT.table.source, turned(MARKS)])[:8]
    )
    assert gdal.Open(str(moved)).GetGeoTransform(can_return_null=True) is None
    assert gdal.Warp("", str(moved), format="MEM").ReadAsArray()[0].max() == 255


def test_a_page_of_annotations_asks_which_map(tmp_path):
    write_points(
        DOCUMENT.table,
        tmp_path / "a.json",
        Scan.open(write_image(tmp_path / "a.tif", marked_image())),
    )
    first = json.loads((tmp_path / "a.json").read_text())
    second = json.loads(json.dumps(first).replace("resourceCoords", "pixelCoords"))
    second["body"].update(
        features=second["body"]["features"][:3], transformation={"type": "thinPlateSpline"}
    )
    page = written(
        tmp_path, "page.json", json.dumps({"type": "AnnotationPage", "items": [first, second]})
    )
    with pytest.raises(SeveralMaps, match="2 maps.*--map"):
        read_points(page)
    assert (len(read_points(page, map=2)), read_points(page, map=2).model) == (3, "tps")


def test_entities_are_not_expanded_and_addresses_not_fetched(tmp_path):
    declared = (
        '<!DOCTYPE a [<!ENTITY e "5">]><a><GCPList><GCP Pixel="&e;" Line="1" X="1" '
        'Y="1"/></GCPList></a>'
    )
    with pytest.raises(FormatError, match="entities"):
        read_points(written(tmp_path, "a.xml", declared))
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"http://127.0.0.1:{server.getsockname()[1]}/a"
        vrt = written(
            tmp_path,
            "a.vrt",
            f'<VRTDataset rasterXSize="9" rasterYSize="9"><GCPList Projection="{address}">'
            '<GCP Pixel="1" Line="2" X="3" Y="4"/></GCPList><VRTRasterBand dataType="Byte" band="1">'
            f"<SimpleSource><SourceFilename>/vsicurl/{address}</SourceFilename></SimpleSource>"
            "</VRTRasterBand></VRTDataset>",
        )
        assert (len(read_points(vrt)), read_points(vrt).crs) == (1, None)
        with pytest.raises(FormatError, match="not fetched"):
            Scan.open(vrt)
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_input_past_the_limits_is_refused(tmp_path):
    with open(tmp_path / "huge.csv", "wb") as file:
        file.truncate(text.MOST_BYTES + 1)
    with pytest.raises(FormatError, match="limit of 256 MB"):
        read_points(tmp_path / "huge.csv")
    with pytest.raises(FormatError, match="limit of 1000000 points"):
        read_points(written(tmp_path, "long.csv", "1,2,3,4\n" * 1_100_000))


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("samples")
    scan = Scan.open(write_image(folder / "scan.tif", marked_image()))
    for suffix in (".points", ".csv", ".txt", ".vrt", ".json"):
        write_points(DOCUMENT.table, folder / f"a{suffix}", scan)
    for name, content in {"a.map": OZI, "a.tab": TAB, "POINTS": GRASS, "a.xml": ESRI}.items():
        written(folder, name, content)
    save_document(DOCUMENT, folder / "a.sheetfit")
    lonlat = MARKS / 200 + (17, 48)
    for name in ("g.gsb", "g.gsa", "g.las", "g.laa", "g.json"):
        build_grid(document_of(lonlat, lonlat + 0.001, crs="EPSG:4326"), folder / name, cell=0.5)
    return folder


@pytest.mark.parametrize(
    "name",
    "a.points a.csv a.txt a.vrt a.json a.map a.tab POINTS a.xml a.sheetfit "
    "g.gsb g.gsa g.las g.laa g.json".split(),
)
def test_truncated_and_garbled_files_give_only_our_own_errors(samples, name):
    path, chance, refused = samples / name, random.Random(name), 0
    whole, read = path.read_bytes(), read_grid if name.startswith("g") else read_points
    pieces = [
        b"",
        b"\0",
        b"\xff\xff\xff\x7f",
        b'"',
        b",",
        b"\n",
        b"-",
        b"1e999",
        b"nan",
        b"[",
        b"<",
        b"9" * 30,
        b" ",
        b"null",
    ]
    for _ in range(250):
        damaged = bytearray(
            whole[: chance.randrange(len(whole))] if chance.random() < 0.25 else whole
        )
        for _ in range(chance.randrange(4)):
            at, piece = (
                chance.randrange(min(len(damaged), chance.choice((400, 10**6))) + 1),
                chance.choice([*pieces, chance.randbytes(2)]),
            )
            damaged[at : at + chance.choice((0, len(piece), 7))] = piece
        path.write_bytes(damaged)
        try:
            result = read(path)
        except SheetFitError as error:
            refused += bool(str(error))
            continue
        assert (
            np.isfinite(result.source).all()
            if read is read_points
            else result.inverse(result.forward([(18, 47)])).shape == (1, 2)
        )
    path.write_bytes(whole)
    assert 0 < refused < 250


def test_every_real_file_reads_or_is_refused_with_a_true_reason(field_data):
    refusals = {
        "czepos": "one position for each point",
        "peer_vectors": "not a Georeference Annotation",
        ".jpg": "no control points",
        ".pdf": "no control points",
        ".png": "no control points",
    }
    with open(field_data / "SOURCES.tsv", encoding="utf-8") as file:
        listed = [
            row
            for row in csv.DictReader(file, delimiter="\t")
            # The last three hold scans and drawings, several to a row, and no files of points.
            if not row["file"].startswith(("ntv2", "nadcon", "collections", "cadastre", "wide"))
            and not (row["file"].startswith("matching") and row["file"].endswith(".gpkg"))
        ]
    assert len(listed) > 60
    for row in listed:
        path = field_data / row["file"]
        cause = next(
            (
                c
                for key, c in refusals.items()
                if (path.suffix == key or (key[0] != "." and key in row["file"]))
            ),
            None,
        )
        if cause or row["file"] == "matching/zurich.tif":
            with pytest.raises(FormatError, match=cause or "no control points"):
                read_points(path)
            continue
        try:
            counts = [len(read_points(path))]
        except SeveralMaps as several:
            counts = [len(read_points(path, map=n + 1)) for n in range(len(several.choices))]
        if not row["points"] and path.suffix == ".points":
            row["points"] = sum(
                line[:1] in b"-0123456789" for line in path.read_bytes().split(b"\n") if line
            )
        assert sum(counts) == int(row["points"] or 343), row["file"]


def test_real_twins_in_different_formats_agree(field_data):
    names = (
        "allmaps/allmaps_13fd7a1921f2b011.json",
        "arcgis/allmaps_gcps-arcgis-csv.csv",
        "arcgis/allmaps_gcps-arcgis-tsv.txt",
        "gdal/allmaps_gcps-gdal.txt",
        "qgis_points/allmaps-allmaps_gcps-qgis.points",
    )
    first, *others = (read_points(field_data / name) for name in names)
    for points in others:
        assert np.hstack([points.source, points.target]) == pytest.approx(
            np.hstack([first.source, first.target])
        )
    by_grid, by_degrees = (
        read_points(field_data / "ozi" / f"slazav_ozi{n}.map") for n in ("1", "4a")
    )
    assert by_degrees.target[[1, 3, 2, 0]] == pytest.approx(by_grid.target, abs=0.01)


def test_a_gdal_message_that_is_not_utf8_becomes_our_error():
    failure = partial(unreadable, "a.vrt")
    with pytest.raises(FormatError, match="attribute"), guarded(failure):
        gdal.ParseXMLString("<VRTDataset><GCPList ž")


def test_names_in_xml_keep_their_letters(tmp_path):
    gcp = '<GCP Id="Žďár 点" Pixel="1" Line="2" X="3" Y="4"/>'
    (tmp_path / "a.vrt").write_text(f"<VRTDataset><GCPList>{gcp}</GCPList></VRTDataset>", "utf-8")
    assert read_points(tmp_path / "a.vrt").points[0].id == "Žďár 点"
