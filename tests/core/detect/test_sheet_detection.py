import numpy as np
import pytest
from osgeo import ogr
from scipy.spatial import cKDTree
from support.generated import DIVISIONS, TARGETS, TRAITS, generated_sheet
from support.real_sheets import frame_truth
from support.sheets import write_image

from sheetfit.core import read_points
from sheetfit.core.demos.modra import modra_document
from sheetfit.core.detect.control_points import Marks, detect_sheet
from sheetfit.core.detect.frame import find_frames, frame_near
from sheetfit.core.detect.ink import Paper
from sheetfit.core.detect.snapping import snapped
from sheetfit.core.errors import InputError
from sheetfit.core.geometry.arrays import densified, lengths
from sheetfit.core.geometry.points import PointSet
from sheetfit.core.report.bitmap import Drawing
from sheetfit.core.series.adjusting import frame_of
from sheetfit.core.sources.scan import Scan
from sheetfit.core.work.document import Document
from sheetfit.core.work.document_file import load_document
from sheetfit.core.work.solution import solve


def sure(document):
    return PointSet(tuple(p for p in document.points if p.role == "control" and p.confidence))


@pytest.mark.parametrize(
    ("seed", "kind", "marks", "count"),
    [
        (100, "crosses", Marks(DIVISIONS), 59),
        (101, "crosses", Marks(spacing=(200, 200)), 35),
        (102, "lines", Marks(DIVISIONS), 59),
        (103, "lines", Marks(spacing=(200, 400)), 14),
    ],
)
def test_frame_and_marks_of_a_generated_sheet(tmp_path, seed, kind, marks, count):
    sheet = generated_sheet(tmp_path / "a.jpg", seed, marks=kind)
    found = detect_sheet(Document(), Scan.open(sheet.path), targets=TARGETS, marks=marks)
    assert lengths(found.corners - sheet.corners).max() < 0.5
    assert len(found.frames) == 1 + seed % 2
    points = sure(found.document)
    misses = lengths(points.source - sheet.truth_of(points.target))
    assert 0.95 * count <= len(points) <= count
    assert np.sqrt(np.mean(misses**2)) < 0.3
    assert misses.max() < 1.5


def test_finding_nothing_invents_nothing(cli, tmp_path):
    sheet = generated_sheet(tmp_path / "a.jpg", 4, marks="none")
    found = detect_sheet(Document(), Scan.open(sheet.path), targets=TARGETS, marks=Marks(DIVISIONS))
    assert len(found.document.points) == 4
    assert "None of the 59 predicted marks" in str(found.notes[0])
    for path in (
        generated_sheet(tmp_path / "b.jpg", 4, marks="none", frame=False).path,
        write_image(tmp_path / "c.tif", np.full((300, 300), 200, np.uint8)),
    ):
        done = cli("detect", path, "--json", status=1)
        assert '"corners": null' in done.stdout
        assert "No frame was found" in done.stderr


def test_rough_clicks_always_work_as_a_start(tmp_path):
    sheet = generated_sheet(tmp_path / "a.jpg", 5)
    paper, clicks = (
        Paper.read(Scan.open(sheet.path)),
        sheet.corners + [(9, -6), (-8, 7), (5, 10), (-7, -9)],
    )
    assert lengths(frame_near(paper, clicks[[2, 0, 3, 1]]).corners - sheet.corners).max() < 0.5
    blank = frame_near(Paper(np.full((1600, 2000), 200, np.uint8)), clicks)
    assert (blank.corners == pytest.approx(clicks), blank.confidence) == (True, 0)
    with pytest.raises(InputError, match="convex"):
        frame_near(paper, np.array([(0, 0), (50, -50), (100, -100), (0, -90.0)]))


def test_a_thick_outer_frame_is_one_frame_and_a_road_does_not_move_the_neat_line():
    sheet, corners = (
        Drawing(900, 700, (230, 230, 230)),
        np.array([(60.3, -55.6), (840.2, -58.1), (838.7, -645.4), (58.9, -642.8)]),
    )
    sheet.line(corners, 1, (90, 90, 90), closed=True)
    sheet.line(corners + 13 * np.sign(corners - corners.mean(axis=0)), 8, (30, 30, 30), closed=True)
    sheet.line([corners[3] + (2, 2.2), corners[3] + (90, 1.9)], 3.4, (40, 40, 40))
    frames = find_frames(Paper(sheet.image[..., 0].astype(np.uint8)))
    assert len(frames) == 2
    assert lengths(frames[0].corners - corners).max() < 0.5


@pytest.mark.parametrize(("gap", "size", "ink"), [(3, 10, 180), (3, 22, 90), (6, 22, 90)])
def test_lettering_beside_a_worn_corner_does_not_pull_the_neat_line(gap, size, ink):
    sheet = Drawing(1500, 1200, (230,) * 3)
    corners = np.array([(90.3, -85.6), (1410.2, -88.1), (1408.7, -1115.4), (88.9, -1112.8)])
    sheet.line(corners, 1, (ink,) * 3, closed=True)
    sheet.line([corners[3] + (6, 0), corners[3] + (11.2 * size, 0)], 4, (230,) * 3)
    sheet.text("EZE25BETEEZ2BEEZ", corners[3] + (6.4 * size, gap + size / 2), size, (20,) * 3)
    frames = find_frames(Paper(sheet.image[..., 0].astype(np.uint8)))
    assert lengths(frames[0].corners - corners).max() < 1


def test_modras_four_corners_give_its_fourteen_ticks(cli, tmp_path):
    modra = modra_document(tmp_path)
    corners = [str(value) for value in modra.table.target[:4].ravel()]
    cli(
        "detect",
        modra.source.path,
        "--corners",
        *corners,
        "--divisions",
        5,
        4,
        "--crs",
        5514,
        "--save",
        tmp_path / "d.sheetfit",
    )
    document = load_document(tmp_path / "d.sheetfit")
    ticks = sure(document)
    assert len(ticks) == 14
    rows = lengths(ticks.target[:, None] - modra.table.target).argmin(axis=1)
    assert ticks.target == pytest.approx(modra.table.target[rows], abs=0.02)
    assert lengths(ticks.source - modra.table.source[rows]).max() < 0.5
    # The frame is drawn through the paper's points, and its sides bow by more than a pixel.
    ring = ogr.CreateGeometryFromWkt(
        f"LINESTRING({','.join(f'{x} {y}' for x, y in document.mask * 2)})"
    )
    on_frame = (ogr.CreateGeometryFromWkt(f"POINT({x} {y})") for x, y in modra.table.source[:18])
    assert max(map(ring.Distance, on_frame)) < 1
    assert frame_of(document) == pytest.approx(modra.table.source[:4], abs=0.5)


def test_the_real_topographic_sheet_and_its_two_kilometre_grid(cli, field_data, tmp_path):
    scan, ozi = field_data / "scans" / "o37-122.jpg", field_data / "scans" / "o37-122.map"
    result = cli.json(
        "detect",
        scan,
        "--points",
        ozi,
        "--spacing",
        2000,
        "--grid-crs",
        28407,
        "--save",
        tmp_path / "d.sheetfit",
    )
    assert lengths(result["corners"] - read_points(ozi).source).max() < 2
    document = load_document(tmp_path / "d.sheetfit")
    assert len(sure(document)) > 250
    assert solve(document.with_model("affine")).rmse.pixels < 0.7


@pytest.mark.parametrize("arms", [(0, 90, 180, 270), (20, 110), (35, 215, 100), (10, 190, 70, 250)])
def test_a_click_snaps_to_a_cross_a_corner_and_a_crossing(arms):
    sheet, centre = Drawing(120, 120, (220, 220, 220)), np.array([60.3, -59.6])
    for angle in np.radians(arms):
        sheet.line(
            [centre, centre + 25 * np.array([np.cos(angle), np.sin(angle)])], 2, (40, 40, 40)
        )
    paper = Paper(
        (sheet.image[..., 0] + np.random.default_rng(0).normal(0, 4, (120, 120))).astype(np.uint8)
    )
    assert snapped(paper, centre + (4, -3), 10) == pytest.approx(centre, abs=0.3)
    assert snapped(paper, np.array([15.0, -105]), 8) is None


@pytest.mark.parametrize("name", frame_truth())
def test_the_first_frame_of_a_real_sheet_is_its_neat_line(field_data, name):
    frames = find_frames(Paper.read(Scan.open(next(field_data.glob(f"*/{name}")))))
    assert lengths(frames[0].corners - frame_truth()[name]).max() < 2


@pytest.mark.parametrize("trait", TRAITS)
def test_the_traits_of_real_sheets_do_not_hide_the_neat_line(tmp_path, trait):
    sheet = generated_sheet(
        tmp_path / "a.jpg", 2 * TRAITS.index(trait) + (trait != "hairline"), trait=trait
    )
    frame = find_frames(Paper.read(Scan.open(sheet.path)))[0]
    assert lengths(frame.corners - sheet.corners).max() < 1
    # The mask follows each side's curve.
    edge = sheet.place(densified(np.array([(0, 0), (8, 0), (8, 6), (0, 6)]), 400))
    assert cKDTree(edge).query(densified(frame.outline, 4))[0].max() < 2.5
