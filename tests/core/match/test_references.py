"""Files of every kind as the reference."""

import shutil
import warnings

import numpy as np
import pytest
from osgeo import gdal
from support.cases import CASES
from support.sheets import write_image, write_vectors

from sheetfit.core.coordinates.crs import convert
from sheetfit.core.errors import InputError
from sheetfit.core.geometry.arrays import lattice
from sheetfit.core.match.area import Area
from sheetfit.core.match.references import box_around, open_reference
from sheetfit.core.progress import silent

#: Around 180°, at Taveuni.
FIJI = "EPSG:32760", (818589, 8138948, 820989, 8141348)


@pytest.mark.parametrize(
    ("file", "flags"),
    [
        ("match_raster_among_layers/data.gpkg", ["--layer", "ortho"]),
        ("match_unknown_crs/ortho.jp2", ["--crs", "EPSG:32633"]),
        ("match_raster_past_180/island.tif", ["--crs", FIJI[0], "--extent", *FIJI[1]]),
    ],
)
def test_the_plan_is_matched_all_over(cli, tmp_path, file, flags):
    folder = shutil.copytree((CASES / file).parent, tmp_path / "case")
    answer = cli.json("match", folder / "plan.png", folder / (CASES / file).name, *flags)
    assert answer["unmatched"] < 0.1 and answer["rmse_pixels"] < 1.5


def test_the_rasters_of_a_container_are_named():
    with pytest.raises(InputError, match="shade, ortho"):
        open_reference(str(CASES / "match_raster_among_layers" / "data.gpkg"), "photo")


@pytest.mark.parametrize("west", [179.9, -180.1, -180, 0])
@pytest.mark.parametrize("crs", [FIJI[0], "EPSG:4326"])
def test_a_raster_shows_on_both_sides_of_180_however_it_counts(tmp_path, west, crs):
    """Dark to the west of 180° and bright to the east, as a patch or around the whole Earth."""
    width = 0.2 if west % 1 else 360
    longitudes = west + (np.arange(36000) + 0.5) * width / 36000
    pixels = np.tile(np.where(longitudes % 360 < 180, 60, 200).astype(np.uint8), (40, 1))
    place = west, width / 36000, 0, -16.6, 0, -0.01
    path = write_image(tmp_path / "a.tif", pixels, geotransform=place, crs="EPSG:4326")
    box = FIJI[1] if crs == FIJI[0] else (179.99, -16.81, 180.01, -16.79)
    picture = open_reference(path).picture(box, crs, (100, 100), silent)
    assert picture.valid[:, [3, -4]].all()
    assert picture.planes[0, 50, [3, -4]] == pytest.approx((60, 200), abs=25)


@pytest.mark.parametrize("east", [180.005, -179.995])
@pytest.mark.parametrize("crs", [FIJI[0], "EPSG:4326"])
def test_so_do_vectors(tmp_path, east, crs):
    lines = [f"LINESTRING({x} -16.9,{x} -16.7)" for x in (179.995, east)]
    reference = open_reference(write_vectors(tmp_path / "a.gpkg", {"a": lines}, crs="EPSG:4326"))
    box = box_around(convert(lattice((179.99, -16.81), (180.01, -16.79), 2), "EPSG:4326", crs))
    dark = np.flatnonzero(reference.picture(box, crs, (100, 100), silent).planes[0, 50] < 200)
    assert (dark.min(), dark.max()) == pytest.approx((25, 75), abs=3)


def test_heights_with_the_least_float_as_nodata_give_no_warning(tmp_path):
    heights, least = np.tile(np.linspace(200, 210, 50, dtype=np.float32), (50, 1)), -3.4028235e38
    heights[:10] = least
    path = write_image(tmp_path / "a.tif", heights, geotransform=(0, 1, 0, 50, 0, -1))
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetNoDataValue(float(np.float32(least)))
    dataset = None
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        picture = open_reference(path).picture((0, 0, 50, 50), "", (50, 50), silent)
    assert not picture.valid[:9].any() and np.ptp(picture.planes[0, 30]) > 200


@pytest.mark.parametrize(
    ("box", "share"), [((10, 10, 30, 30), 1), ((40, 10, 60, 30), 0.5), ((60, 10, 80, 30), 0)]
)
def test_a_view_may_lie_within_a_raster_or_beside_it(tmp_path, box, share):
    path = write_image(
        tmp_path / "a.tif", np.full((50, 50), 90, np.uint8), geotransform=(0, 1, 0, 50, 0, -1)
    )
    picture = open_reference(path).picture(box, "", (40, 40), silent)
    assert picture.valid.mean() == pytest.approx(share, abs=0.03)


def test_an_extent_in_metres_for_a_crs_in_degrees_is_named():
    with pytest.raises(InputError, match="beyond 85°"):
        Area.of((7016802, 1421423, 9133853, 3538475), "EPSG:4326")


@pytest.mark.parametrize("side", [100, 1000])
def test_lines_on_a_clear_ground_show_at_any_reduction(tmp_path, side):
    lines = np.zeros((1000, 1000), np.uint8)
    lines[:, 50::100] = 255
    path = write_image(tmp_path / "a.tif", lines, geotransform=(0, 1, 0, 1000, 0, -1))
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetNoDataValue(0)
    dataset = None
    picture = open_reference(path).picture((0, 0, 1000, 1000), "", (side, side), silent)
    row = picture.planes[0, side // 2]
    assert picture.valid.mean() > 0.9 and row[side // 10] > row[side // 20] + 10
