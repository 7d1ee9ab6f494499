"""An input is only read, and one that cannot be read is named for what it is."""

import os
import sqlite3
import time

import numpy as np
import pytest
from osgeo import gdal
from support.cases import CASES, DOT
from support.every_way import write_layer
from support.in_process import inputs, run
from support.sheets import write_image

from sheetfit.core.sources.colours import thumbnail
from sheetfit.core.sources.scan import Scan


def extent_of(path, layer=0):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return dataset.GetLayer(layer).GetExtent()


@pytest.mark.parametrize("age", [-3600, 3600])
def test_a_database_beside_a_vfk_is_neither_written_nor_trusted(tmp_path, age):
    if gdal.GetDriverByName("VFK") is None:
        pytest.skip("this GDAL reads no VFK")
    folder = inputs(tmp_path, "vfk_beside_a_database")
    os.utime(folder / "map.db", (time.time() - age,) * 2)
    run(folder, "rectify map.vfk points.csv ../o.gpkg")
    assert extent_of(tmp_path / "o.gpkg", "PAR")[0] == pytest.approx(-744998)


@pytest.mark.parametrize(
    "suffix",
    [".gml", ".shp", ".tab", ".mif", ".geojson", ".sqlite", ".fgb", ".dxf", ".dgn", ".gpkg"],
)
def test_reading_a_drawing_leaves_its_folder_as_it_was(tmp_path, suffix):
    folder = inputs(tmp_path, "points.csv")
    write_layer(
        tmp_path / "a.gpkg",
        ["LINESTRING(290 -80,200 -150)"],
        None if suffix == ".dgn" else "EPSG:3857",
    )
    driver = "MapInfo File" if suffix in (".tab", ".mif") else None
    gdal.VectorTranslate(str(folder / f"a{suffix}"), str(tmp_path / "a.gpkg"), format=driver)
    if suffix == ".dgn" and extent_of(folder / "a.dgn")[2] > -100:  # Some GDALs write no y below 0.
        gdal.VectorTranslate(
            str(folder / "b.dgn"),
            str(tmp_path / "a.gpkg"),
            datasetCreationOptions=["ORIGIN=1000,1000,0"],
        )
        (folder / "b.dgn").replace(folder / "a.dgn")
    (folder / "a.xsd").unlink(missing_ok=True)
    if suffix == ".gpkg":
        database = sqlite3.connect(folder / "a.gpkg")
        database.execute("PRAGMA journal_mode=WAL")
        database.close()
    run(folder, f"rectify a{suffix} points.csv ../o.gpkg")
    assert extent_of(tmp_path / "o.gpkg")[1::2] == pytest.approx(DOT, abs=0.1)


def test_a_gfs_file_of_other_data_is_not_trusted(tmp_path):
    folder = inputs(tmp_path, "points.csv")
    write_layer(tmp_path / "a.gpkg", ["POINT(290 -80)"], "EPSG:3857")
    gdal.VectorTranslate(str(folder / "a.gml"), str(tmp_path / "a.gpkg"))
    (folder / "a.xsd").unlink()
    other = "<GMLFeatureClass><Name>b</Name><ElementPath>b</ElementPath></GMLFeatureClass>"
    (folder / "a.gfs").write_text(f"<GMLFeatureClassList>{other}</GMLFeatureClassList>")
    run(folder, "rectify a.gml points.csv ../o.gpkg")
    assert extent_of(tmp_path / "o.gpkg")[::2] == pytest.approx(DOT, abs=0.01)


def test_overviews_of_an_earlier_image_are_not_shown(tmp_path):
    path = write_image(tmp_path / "a.tif", np.zeros((600, 600), np.uint8))
    gdal.Open(path).BuildOverviews("NEAREST", [2, 4])
    old = (tmp_path / "a.tif.ovr").read_bytes()
    write_image(path, np.full((600, 600), 200, np.uint8))
    (tmp_path / "a.tif.ovr").write_bytes(old)
    os.utime(tmp_path / "a.tif.ovr", (time.time() - 3600,) * 2)
    assert thumbnail(Scan.open(path), 20, 20).min() == 200


def test_an_outputs_companions_replace_no_input(tmp_path):
    folder = inputs(tmp_path, "points.csv")
    write_layer(tmp_path / "a.gpkg", ["POINT(290 -80)"])
    gdal.VectorTranslate(str(folder / "a.shp"), str(tmp_path / "a.gpkg"))
    assert "one of the inputs" in run(folder, "rectify a.shp points.csv a.SHP", 2).said


OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + b"\0" * 600
FOREIGN = {
    "a.dwg": (b"AC1032\0\0\0\0\0\1", "DWG 2018", "DXF"),
    "a.dgn": (OLE, "DGN V8", "DXF"),
    "misnamed.tif": (OLE + "Dgn~H".encode("utf-16-le"), "DGN V8", "DXF"),
    "a.dxf": (b"AutoCAD Binary DXF\r\n\x1a\0\xff\xff", "binary DXF", "ASCII DXF"),
    "a.sid": (b"msid\2\0\0\1", "MrSID", "TIFF"),
    "a.ecw": (b"e\2\1\2\0\0", "ECW", "TIFF"),
    "a.heic": (b"\0\0\0\x18ftypheic\0\0", "HEIC", "TIFF"),
    "a.djvu": (b"AT&TFORM\0\0", "DjVu", "TIFF"),
    "a.7z": (b"7z\xbc\xaf\x27\x1c\0", "7-Zip", "Unpack"),
    "page.jpg": (b"<!DOCTYPE html><html>404", "web page", "download it again"),
    "lfs.tif": (b"version https://git-lfs.github.com/spec/v1\n", "Git LFS", "git lfs pull"),
    "zeros.tif": (b"", "only zeros", "again"),
    "cut.png": ((CASES / "scan.png").read_bytes()[:20], "PNG", "again"),
    "alone.shp": ((CASES / "cp1250.shp").read_bytes(), ".shx", "together"),
    "locked.pdf": (b"%PDF-1.6\ntrailer <</Encrypt 5 0 R>>", "password", "Save a copy"),
}


@pytest.mark.parametrize("name", FOREIGN)
def test_a_file_that_cannot_be_read_is_named_with_the_way_out(tmp_path, name):
    folder, (content, kind, way) = inputs(tmp_path, "points.csv"), FOREIGN[name]
    (folder / name).write_bytes(content + b"\0" * 100)
    said = run(folder, f"rectify {name} points.csv ../o.gpkg", 2).said
    assert kind in said and way in said


@pytest.mark.parametrize("name", ["a.dwg", "a.dgn", "a.sid"])
def test_so_is_one_given_as_points_or_as_a_reference(tmp_path, name):
    folder, (content, kind, _) = inputs(tmp_path, "scan.png"), FOREIGN[name]
    (folder / name).write_bytes(content + b"\1" * 100)
    assert kind in run(folder, f"fit {name}", 2).said
    assert kind in run(folder, f"match scan.png {name}", 2).said


@pytest.mark.parametrize(("beside", "flag"), [("plan.prj", "--overwrite"), ("plan.dbf", "")])
def test_a_shapefile_replaces_nothing_beside_its_drawing(tmp_path, beside, flag):
    folder = inputs(tmp_path, "dxf_units")
    (folder / beside).write_text("the user's")
    assert beside in run(folder, f"rectify plan.dxf points.csv plan.shp {flag}", 2).said


@pytest.mark.parametrize("flag", ["--report", "--save", "--layers"])
def test_fit_replaces_no_list_of_targets(tmp_path, flag):
    folder = inputs(tmp_path, "polish_x_is_north")
    assert (
        "one of the inputs" in run(folder, f"fit old.csv --targets new.csv {flag} new.csv", 2).said
    )
