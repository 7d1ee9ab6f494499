"""The plugin in the full QGIS application."""

import shutil
import subprocess

import numpy as np
import pytest
from osgeo import gdal
from scipy.ndimage import map_coordinates
from support.commands import ROOT, in_qgis, qgis_environment
from support.peers import by_qgis
from translations import compile_into

from sheetfit.core import read_points
from sheetfit.core.demos.modra import modra_document
from sheetfit.core.demos.world import LAYER, world_map
from sheetfit.core.work.document_file import save_document


def patch_corners(points):
    """Four points around the middle of the sheet."""
    low, span = points.source.min(axis=0), np.ptp(points.source, axis=0)
    wanted = low + span * np.array([(0.3, 0.3), (0.7, 0.3), (0.7, 0.7), (0.3, 0.7)])
    return [points.ids[np.hypot(*(points.source - at).T).argmin()] for at in wanted]


@pytest.mark.parametrize(
    ("name", "model", "code"),
    [("basel1798", "affine", "21781"), ("pacific_L033", "polynomial2", "4326")],
)
def test_a_real_scan_opens_takes_a_patch_and_rectifies(field_data, tmp_path, name, model, code):
    scan = field_data / "scans" / f"{name}.jpg"
    points = read_points(f"{scan}.points")
    corners = patch_corners(points)
    result, status = in_qgis(tmp_path, "patch_and_rectify", scan=scan, model=model, corners=corners)
    assert (result["points"], result["patches"], result["layers"]) == (
        len(points),
        [corners],
        ["out"],
    ), result
    assert (result["width"], status) == (400, 0)

    source, output = gdal.Open(str(scan)), gdal.Open(str(tmp_path / "out.tif"))
    assert output.GetSpatialRef().GetAuthorityCode(None) == code
    # Inside the patch, every pixel is what QGIS's projective map and scipy's interpolation give.
    rows = [points.ids.index(corner) for corner in corners]
    left, top = gdal.ApplyGeoTransform(
        gdal.InvGeoTransform(output.GetGeoTransform()), *points.target[rows].mean(axis=0)
    )
    pixels = np.indices((40, 40))[::-1].reshape(2, -1).T + (int(left), int(top))
    centres = [gdal.ApplyGeoTransform(output.GetGeoTransform(), *pixel) for pixel in pixels + 0.5]
    x, y = by_qgis("Projective", points.target[rows], points.source[rows], centres).T
    expected = map_coordinates(source.ReadAsArray()[1].astype(float), [-y - 0.5, x - 0.5], order=1)
    assert np.abs(output.ReadAsArray(int(left), int(top), 40, 40)[1].ravel() - expected).max() < 3


def test_the_demo_without_a_display_prints_its_geotiff(tmp_path):
    environment = qgis_environment(SHEETFIT_CACHE=str(tmp_path), DISPLAY="", WAYLAND_DISPLAY="")
    done = subprocess.run(
        [ROOT / "scripts" / "demo"], env=environment, capture_output=True, text=True, check=True
    )
    output = gdal.Open(done.stdout.split()[-1])
    assert output.GetSpatialRef().GetAuthorityCode(None) == "5514"
    # The red of the church lies between its two surveyed corners and the nave's far wall.
    column, row = gdal.ApplyGeoTransform(
        gdal.InvGeoTransform(output.GetGeoTransform()), -555563, -1259380
    )
    assert tuple(output.ReadAsArray(int(column), int(row), 1, 1).ravel()) == (214, 120, 110, 255)


def test_after_a_kill_the_dock_offers_the_work_back(tmp_path):
    count, status = in_qgis(tmp_path, "edit_and_get_killed")
    assert (count, status) == (10, 128 + 9)
    result, _ = in_qgis(tmp_path, "restore_after_the_kill")
    assert "sheet.tif" in result["offer"]
    assert (result["last"], result["shown"]) == ([500123.25, 5400456.5], True)


def test_our_keys_are_none_that_qgis_uses(tmp_path):
    result, _ = in_qgis(tmp_path, "shortcuts_in_the_way")
    assert result["checked"] > 30
    assert result["clashes"] == []


@pytest.mark.parametrize("moment", ["fitting", "rectifying"])
def test_quitting_in_the_middle_of_work_is_clean(tmp_path, moment):
    assert in_qgis(tmp_path, "quit_at", moment=moment, delay=0.1)[1] == 0
    assert not list(tmp_path.glob("*out.tif*"))


@pytest.mark.parametrize(
    ("job", "name", "inside"),
    [
        ("matching", "matching/pacific_L022.jpg", None),
        ("name", "scans/o37-122.jpg", (7358000, 6265000)),
    ],
)
def test_six_clicks_lead_from_a_real_scan_to_its_geotiff(field_data, tmp_path, job, name, inside):
    result, status = in_qgis(tmp_path, "walk", job=job, scan=field_data / name)
    assert (result["clicks"], status) == (6, 0)
    inside = inside or read_points(f"{field_data / name}.points").target.mean(axis=0)
    output = gdal.Open(str(tmp_path / "out.tif"))
    pixel = gdal.ApplyGeoTransform(gdal.InvGeoTransform(output.GetGeoTransform()), *inside)
    assert np.divide(pixel, (output.RasterXSize, output.RasterYSize)) == pytest.approx(
        (0.5, 0.5), abs=0.25
    )


def test_modra_takes_a_patch_from_the_refine_tab(tmp_path):
    save_document(modra_document(tmp_path), tmp_path / "modra.sheetfit")
    result, _ = in_qgis(tmp_path, "walk", job="patch", scan=tmp_path / "modra.sheetfit")
    assert (result["patches"], result["clicks"]) == (1, 11) and (tmp_path / "out.tif").exists()


@pytest.mark.parametrize(
    ("language", "theme"), [("en_US", "default"), ("sk_SK", "Night Mapping"), ("cs_CZ", "default")]
)
def test_the_demo_fits_a_laptop(tmp_path, language, theme):
    settings = f"[locale]\noverrideFlag=true\nuserLocale={language}\n[UI]\nUITheme={theme}\n"
    compile_into(tmp_path)
    result, _ = in_qgis(tmp_path, "tour_the_dock", settings, catalogues=tmp_path)
    assert (result["size"], result["faults"]) == ([400, 768], [])
    assert result["rows"] >= 10 and (result["tab"] == "1 Place") == (language == "en_US")


def test_five_real_sheets_are_saved_closed_and_reopened(field_data, tmp_path):
    scans = [tmp_path / f"{number}.jpg" for number in range(5)]
    for scan, name in zip(scans, ["pacific_L033", "basel1798"] * 3):
        for ending in ("", ".points"):
            shutil.copy(field_data / "scans" / f"{name}.jpg{ending}", f"{scan}{ending}")
    (before, after, drawn, chosen, selected), status = in_qgis(
        tmp_path, "five_sheets", scans=scans, reference=f"{world_map()}|layername={LAYER}"
    )
    assert before == after and [name for name, _ in after] == [scan.name for scan in scans]
    assert min(count for _, count in after) > 3 and (drawn, status) == (5, 0)
    assert (chosen, selected) == (scans[2].name, f"{scans[2].name} (SheetFit)")
