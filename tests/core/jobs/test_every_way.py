"""One job, told in every way, lands on the same ground. GDAL and PROJ say where that is."""

import shutil

import numpy as np
import pytest
from osgeo import gdal
from support.cases import dot_in
from support.every_way import DOT, PIXELS, PLACES, WRITERS, reference, table, write_layer
from support.in_process import inputs, run

each_place = pytest.mark.parametrize("place", PLACES.values(), ids=PLACES)
#: In metres. The dot is found on pixels of 2 m; a vertex has no such limit.
ON_A_RASTER, ON_A_VERTEX = 0.5, 0.02
MODEL = "--model similarity"


def raster_miss(path, place, crs=None):
    dataset = gdal.Open(str(path))
    return place.miss(dot_in(path), crs or dataset.GetSpatialRef())


def vertex_in(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layer = dataset.GetLayer(0)
    feature = layer.GetNextFeature()
    return feature.geometry().GetPoint_2D(), layer.GetSpatialRef() and layer.GetSpatialRef().Clone()


@pytest.mark.parametrize("reader", WRITERS)
def test_every_reader_in_every_crs(tmp_path, reader):
    misses = {}
    for number, (name, place) in enumerate(PLACES.items()):
        (tmp_path / str(number)).mkdir()
        folder = inputs(tmp_path / str(number), "scan.png")
        points = WRITERS[reader](folder, place)
        if points:
            first, _, flags = points.partition(" ")
            done = run(folder, f"rectify scan.png {first} ../o.tif {flags} {MODEL}")
            assert "outside" not in done.said and "mirror" not in done.said, (name, done.said)
            misses[name] = raster_miss(folder.parent / "o.tif", place)
    assert len(misses) >= 2
    assert max(misses.values()) < ON_A_RASTER, misses


@each_place
def test_every_raster_output(tmp_path, place):
    folder = inputs(tmp_path, "scan.png")
    start = f"rectify scan.png {table(folder, place)}"
    for name, flags in (("a.tif", ""), ("b.tif", "--format cog"), ("c.vrt", "--model affine")):
        run(folder, f"{start} ../{name} {flags}")
        assert raster_miss(tmp_path / name, place) < ON_A_RASTER, name
    assert "holds no CRS" in run(folder, f"{start} ../d.pgw --model affine").said
    shutil.copy(folder / "scan.png", tmp_path / "d.png")
    assert raster_miss(tmp_path / "d.png", place, place.crs) < ON_A_RASTER


@each_place
def test_every_vector_output_lands_or_names_its_loss(tmp_path, place):
    folder = inputs(tmp_path)
    write_layer(folder / "plan.gpkg", ["POINT(290 -80)"])
    start, lost = f"rectify plan.gpkg {table(folder, place)}", []
    for suffix in (".gpkg", ".shp", ".geojson", ".dxf", ".fgb", ".gml", ".sqlite"):
        said = run(folder, f"{start} ../o{suffix} --model affine").said
        xy, crs = vertex_in(tmp_path / f"o{suffix}")
        if suffix == ".dxf" or "Assign the CRS" in said:  # which must then cure it
            lost.append(suffix)
            crs = place.crs
        assert place.miss(xy, crs) < ON_A_VERTEX, suffix
    # These two name a CRS only by its code, and GDAL 3.2 does not read that back from GML.
    with_a_code = [".dxf", ".gml"] if gdal.__version__.startswith("3.2.") else [".dxf"]
    assert lost == (with_a_code if place.crs.startswith("EPSG") else [".geojson", ".dxf", ".gml"])


@each_place
@pytest.mark.parametrize("suffix", [".csv", ".points", ".txt", ".vrt", ".json", ".sheetfit"])
def test_points_that_we_write_come_back_to_the_same_ground(tmp_path, place, suffix):
    folder = inputs(tmp_path, "scan.png")
    points = table(folder, place)
    command = "fit {} --save ../p{}" if suffix == ".sheetfit" else "convert {} ../p{}"
    said = run(folder, command.format(points, suffix) + f" --source scan.png {MODEL}").said
    flags = f"--crs '{place.crs}'" if "the CRS" in said else ""
    assert bool(flags) == (suffix == ".txt")
    run(folder, f"rectify scan.png ../p{suffix} ../o.tif {flags} {MODEL}")
    assert raster_miss(tmp_path / "o.tif", place) < ON_A_RASTER


@each_place
@pytest.mark.parametrize("kind", ["drawing", "scan"])
def test_a_source_and_its_arrows_in_different_crss(tmp_path, place, kind):
    """The source lies 6 m west and 4 m south of its place, in the CRS of web maps."""
    folder, off = inputs(tmp_path, "scan.png"), np.array([-3.0, 2.0])
    ends = zip(place.at(PIXELS + off).tolist(), place.at(PIXELS).tolist())
    write_layer(
        folder / "p.gpkg", [f"LINESTRING({a} {b},{c} {d})" for (a, b), (c, d) in ends], place.crs
    )
    if kind == "drawing":
        x, y = place.at(DOT + off, "EPSG:4326")[0].tolist()
        write_layer(folder / "a.gpkg", [f"POINT({x} {y})"], "EPSG:4326")
        run(folder, f"rectify a.gpkg p.gpkg ../o.gpkg {MODEL}")
        assert place.miss(*vertex_in(tmp_path / "o.gpkg")) < ON_A_VERTEX
    else:
        pairs = zip(PIXELS.tolist(), place.at(PIXELS + off, "EPSG:3857").tolist())
        scan = gdal.Translate(str(folder / "a.tif"), str(folder / "scan.png"))
        scan.SetGeoTransform(gdal.GCPsToGeoTransform([gdal.GCP(*t, 0, *p) for p, t in pairs]))
        scan.SetSpatialRef(reference("EPSG:3857"))
        scan = None
        run(folder, "rectify a.tif p.gpkg ../o.tif --model affine")
        assert raster_miss(tmp_path / "o.tif", place) < ON_A_RASTER


def test_a_crs_that_geotiff_has_no_keys_for_is_kept_beside_it(tmp_path):
    place = type(PLACES["metres"])("+proj=eqearth +lon_0=10 +datum=WGS84", 16.3, 47.8)
    folder = inputs(tmp_path, "scan.png")
    said = run(folder, f"rectify scan.png {table(folder, place)} ../o.tif --model affine").said
    assert raster_miss(tmp_path / "o.tif", place) < ON_A_RASTER
    assert ("o.tif.aux.xml" in said) == (tmp_path / "o.tif.aux.xml").exists()
