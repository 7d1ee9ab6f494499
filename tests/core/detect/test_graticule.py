"""Following a graticule that PROJ has drawn, and a real one."""

import json

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter
from support.atlas import CONIC, EUROPE, Atlas
from support.in_process import inputs, run
from support.real_sheets import followed_europe
from support.sheets import document_of

from sheetfit.core import SheetFitError, write_points
from sheetfit.core.coordinates.crs import convert
from sheetfit.core.coordinates.meridians import MERIDIANS, longitude_of
from sheetfit.core.detect.graticule import with_graticule
from sheetfit.core.detect.ink import Paper
from sheetfit.core.geometry.arrays import box_corners, lengths
from sheetfit.core.work.document_file import load_document
from sheetfit.core.work.margins import counted_from, margin_of
from sheetfit.core.work.solution import solve

SIZE = (1000, 760)
FOUR = [(-10, 60), (40, 60), (30, 40), (0, 40)]
LINES = np.arange(-40, 71, 10), np.arange(25, 76, 5)


def paper_of(ink):
    """With scribbles, as of rivers and lettering."""
    random = np.random.RandomState(1)
    field = gaussian_filter(random.normal(size=ink.shape), 9)
    scribbles = 0.8 * np.exp(-((field / np.hypot(*np.gradient(field))) ** 2))
    grey = 235 - 200 * np.maximum(ink, scribbles) + random.normal(0, 4, ink.shape)
    return Paper(grey.clip(0, 255).astype(np.uint8))


def clicked(atlas, angles, typed=None):
    source = atlas.source(angles) + np.random.RandomState(2).uniform(-2, 2, (len(angles), 2))
    return document_of(source, typed or angles, crs="EPSG:4326", model="auto")


def crossings_on(atlas, lines):
    nodes = np.stack(np.meshgrid(*(each[1:-1] for each in lines)), axis=-1).reshape(-1, 2)
    return nodes[atlas.holds(atlas.source(nodes), 20)]


def sure_of(found):
    table = found.document.table
    rows = table.has_role("control") & np.isin(table.ids, [point.id for point in found.points])
    return table.source[rows], margin_of(found.document).angles(table.target[rows])


@pytest.fixture(scope="module")
def conic():
    atlas = Atlas(size=SIZE)
    return atlas, atlas.ink(*LINES)


@pytest.mark.parametrize(
    ("proj", "view", "turn", "lines", "clicks"),
    [
        (CONIC, EUROPE, 0, LINES, FOUR[:3]),
        ("+proj=bonne +lat_1=50 +lon_0=20", EUROPE, 100, LINES, [(10, 55), (30, 55), *FOUR[2:]]),
        (
            "+proj=merc +lon_0=180",
            ((180, -20), 9000),
            0,
            (np.arange(130, 231, 10), np.arange(-60, 21, 10)),
            [(150, 0), (-160, 0), (-150, -40)],
        ),
        (
            "+proj=stere +lat_0=90",
            ((0, 90), 8000),
            0,
            (np.arange(-210, 181, 30), np.arange(40, 91, 10)),
            [(0, 70), (90, 60), (180, 70), (-90, 60)],
        ),
        (
            "+proj=tmerc +lon_0=15",
            ((17, 48.5), 90),
            1,
            (np.arange(97, 108) / 6, np.arange(576, 589) / 12),
            [(16.5, 48.75), (17.5, 48.75), (17.5, 48.25), (16.5, 48.25)],
        ),
    ],
    ids=["three clicks", "turned", "across 180", "around the pole", "minutes"],
)
def test_the_spacing_is_worked_out_and_the_crossings_are_found(proj, view, turn, lines, clicks):
    atlas = Atlas(proj, view, SIZE, turn)
    ink = atlas.ink(lines[0][lines[0] > -210], lines[1])
    document = clicked(atlas, clicks)
    found = with_graticule(document, paper_of(ink))
    assert found.spacing == pytest.approx([np.diff(each)[0] for each in lines])
    assert found.document.points[: len(clicks)] == document.points
    source, angles = sure_of(found)
    assert len(source) + len(clicks) >= 0.9 * len(crossings_on(atlas, lines))
    misses = atlas.misses(source, angles)
    assert misses.max() < 1.5 and np.median(misses) < 0.25
    assert np.sort(lengths(source[:, None] - found.document.table.source))[:, 1].min() > 20


def test_an_inset_and_a_title_get_no_points_and_the_search_goes_round_them(conic):
    atlas, ink = conic
    ink = ink.copy()
    ink[:260, 640:] = Atlas(view=((12, 47), 2500), size=SIZE).ink(
        np.arange(0, 30, 2), np.arange(36, 60, 2)
    )[200:460, 300:660]
    ink[300:450, 120:300] = 0
    found = with_graticule(clicked(atlas, [(-10, 60), (20, 50), *FOUR[2:]]), paper_of(ink))
    x, y = (found.document.table.source * (1, -1)).T
    assert not (((x > 643) & (y < 257)) | ((x > 123) & (x < 297) & (y > 303) & (y < 447))).any()
    assert (x < 120).any() and atlas.misses(*sure_of(found)).max() < 1.5


def test_it_keeps_within_the_mask_and_adds_nothing_twice(conic):
    atlas, ink = conic
    document, paper = clicked(atlas, FOUR).with_mask(box_corners(0, -760, 600, 0)), paper_of(ink)
    found = with_graticule(document, paper, (10, 5))
    assert len(found.points) > 15 and max(point.source[0] for point in found.points) < 600
    assert len(with_graticule(found.document, paper).points) == 0


@pytest.mark.parametrize(
    ("typed", "spacing", "reason"),
    [
        ([*FOUR[:3], (0, 35)], (10, 5), "the crossings 4 do not agree with 1, 2, 3"),
        ([(-10, 60), (40, 60), (30.01234, 40.1), (0.3, 40.00071)], None, "three or four"),
        (FOUR, (7, 5), "not a whole number"),
        (FOUR, (0.1, 0.1), "pixels apart"),
        (FOUR, (-10, 0), "pixels apart"),
    ],
)
def test_bad_input_is_named(conic, typed, spacing, reason):
    with pytest.raises(SheetFitError, match=reason):
        with_graticule(clicked(conic[0], FOUR, typed), paper_of(conic[1]), spacing)


@pytest.mark.parametrize("spacing", [None, (10, 5)])
def test_a_sheet_without_a_graticule_gets_no_points(conic, spacing):
    with pytest.raises(SheetFitError, match="No graticule was found"):
        with_graticule(clicked(conic[0], FOUR), paper_of(0 * conic[1]), spacing)


@pytest.mark.parametrize("name", sorted(MERIDIANS.keys() - {"pulkovo", "washington"}))
def test_the_meridians_are_those_of_proj(name):
    ends = (f"+proj=longlat +R=6371000 +pm={each}" for each in (name, "greenwich"))
    # Madrid's was revised by two seconds.
    assert longitude_of(name) == pytest.approx(convert(np.zeros((1, 2)), *ends)[0, 0], abs=6e-4)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:3035"])
def test_a_meridian_moves_what_was_read_from_the_margin_and_not_what_was_clicked(crs):
    angles = [(31 + 1 / 3, 48.25), (17.123456, 48.654321)]
    document = document_of([(0, 0), (9, -9)], angles, crs="EPSG:4326").in_crs(crs)
    ferro = counted_from(counted_from(document, "paris"), "Ferro")
    assert ferro.in_crs("EPSG:4326").table.target == pytest.approx(
        np.array([(13 + 2 / 3, 48.25), angles[1]]), abs=1e-6
    )
    with pytest.raises(SheetFitError, match="“atlantis” is not a known meridian"):
        counted_from(document, "atlantis")


def test_a_crs_that_counts_from_paris_is_not_moved_twice():
    document = document_of([(0, 0)], [(2, 54)], crs="EPSG:4807")
    assert counted_from(document, "paris").table.target[0] == pytest.approx((2, 54), abs=1e-7)


def test_the_command_follows_a_graticule_that_counts_from_ferro(conic, tmp_path):
    folder, (atlas, ink) = inputs(tmp_path), conic
    atlas.write(folder / "scan.tif", ink)
    write_points(clicked(atlas, FOUR).table, folder / "p.csv")
    command = "detect scan.tif --graticule --points p.csv --meridian ferro --save ../d.sheetfit"
    assert json.loads(run(folder, f"{command} --json").out)["spacing"] == [10, 5]
    document, probes = load_document(tmp_path / "d.sheetfit"), atlas.spots(20)
    assert document.meridian == "ferro"
    placed = solve(document).transform.forward(probes) + (17 + 2 / 3, 0)
    assert atlas.misses(probes, placed).max() < 1
    assert "three or four" in run(folder, "detect scan.tif --graticule", 2).said


def test_the_map_of_europe_of_1826(field_data):
    result = followed_europe(field_data, [(-20, 60), (25, 65), (40, 35), (-10, 35)])
    assert result.share >= 0.8 and result.false == result.where_none_is == 0
    assert np.median(result.capes) < 25
