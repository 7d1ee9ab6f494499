import numpy as np
import pytest
from support.cases import said
from support.sheets import write_vectors

from sheetfit.core import read_points
from sheetfit.core.coordinates.crs import WGS84, convert
from sheetfit.core.demos.modra import modra_document
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.jobs.placing import place_named
from sheetfit.core.report.bitmap import Drawing
from sheetfit.core.sheet_names.registry import chosen_series, readings_in_file_name, readings_of
from sheetfit.core.work.document import Document, Source
from sheetfit.core.work.document_file import load_document, save_document
from sheetfit.core.work.solution import solve

EVERY = chosen_series()


def boxes(readings):
    return [(*sheet.corners[3], *sheet.corners[1]) for sheet in readings]


@pytest.mark.parametrize(
    ("names", "box"),
    [
        (
            ["O-37-122", "o37-122", "O 37 122", "О–37–122", "0-37-122", "o_37_0122"],
            (36.5, 56 + 1 / 3, 37, 56 + 2 / 3),
        ),
        (["N-37"], (36, 52, 42, 56)),
        (["N-37-А", "n37a"], (36, 54, 39, 56)),
        (["N-37-II", "n 37 ii"], (37, 55 + 1 / 3, 38, 56)),
        (["N-37-004-В", "N-37-4-C", "n-37-4-v"], (37.5, 55 + 2 / 3, 37.75, 55 + 5 / 6)),
        (["N-37-4-В-б", "N-37-4-Вб", "N-37-004-C-b"], (37.625, 55.75, 37.75, 55 + 5 / 6)),
        (["N-37-4-В-б-3"], (37.625, 55.75, 37.6875, 55.75 + 1 / 24)),
        (["P-36-133,134", "p36-133_134"], (30, 60, 31, 60 + 1 / 3)),
        (["SH-56-140", "xh56-140"], (153.5, -32, 154, -32 + 1 / 3)),
        (["ND 43-15", "nd-43-15"], (75, 12, 76.5, 13)),
        (["3446", "TK25 3446", "MTB_3446"], (13 + 1 / 3, 52.5, 13.5, 52.6)),
    ],
)
def test_a_name_as_people_write_it_has_its_corners(names, box):
    for name in names:
        assert boxes(readings_of(name, EVERY)) == [pytest.approx(box)], name


@pytest.mark.parametrize(
    "name",
    [
        "",
        "O-37-145",
        "O-61",
        "W-37-1",
        "O-37-122-Д",
        "N-37-121,122",
        "Z.S. XVII-20-zz",
        "12",
        "9" * 5000,
    ],
)
def test_what_is_no_name_has_no_reading(name):
    assert readings_of(name, EVERY) == []


def test_a_files_name_may_say_more_than_the_sheet():
    found = {
        name: [sheet.name for sheet in readings_in_file_name(f"/a/{name}.tif", EVERY)]
        for name in ("100k--o37-122--(1987)", "3446_Berlin_1936", "IMG_3446", "scan")
    }
    assert list(found.values()) == [["O-37-122"], ["3446"], [], []]


def test_an_ambiguous_name_lists_its_readings(cli):
    line = cli.error("sheet", "Z.S. XVII-20-de")
    assert all(word in line for word in ("gusterberg", "st-stephen", "budapest", "--series"))
    assert "1 = H-37-4 (1:100 000) [imw], 2 = N-37-4 (1:100 000) [imw]" in cli.error(
        "sheet", "Н-37-4"
    )


@pytest.mark.parametrize(
    "name", ["Z.S. XVII-20-de", "W.C.XVII.20.d.e", "zs_17_20_DE", "ZSXVII-020de"]
)
def test_modras_name_lands_on_the_papers_corners(cli, tmp_path, name):
    sheet = cli.json("sheet", name, "--series", "budapest")
    assert sorted(sheet) == ["corners", "crs", "series"]
    corners = convert(np.array(sheet["corners"]), sheet["crs"], "EPSG:5514")
    papers = -read_points("resources/papers/modra.csv").target[:4]
    assert lengths(corners - papers).max() < 5


@pytest.mark.parametrize(
    ("series", "code", "rows"), [("gusterberg", "EPSG:8044", 45), ("st-stephen", "EPSG:8045", 33)]
)
def test_the_cassini_grids_are_epsgs_with_the_axes_turned(series, code, rows):
    (sheet,) = readings_of(f"V.S. I-{rows + 1}-de", chosen_series(series))
    assert sheet.corners[0] == pytest.approx((0, 0))
    theirs = convert(-sheet.corners[:, ::-1], code, WGS84)
    assert convert(sheet.corners, sheet.crs, WGS84) == pytest.approx(theirs, abs=1e-7)


def test_any_series_through_its_index(cli, tmp_path):
    polygons = [
        "POLYGON((0 0,0 2000,1250 2000,2500 2000,2500 0,0 0))",
        "POLYGON((2500 0,5000 0,5000 2000,2500 2000,2500 0))",
    ]
    index = write_vectors(tmp_path / "index.gpkg", {"sheets": polygons}, crs="EPSG:5514")
    sheet = cli.json("sheet", "PARCELA_Č_01", "--index", index)
    assert sheet == {
        "series": "index",
        "crs": "EPSG:5514",
        "corners": [[2500, 2000], [5000, 2000], [5000, 0], [2500, 0]],
    }
    assert cli.json("sheet", "0", "--index", index, "--field", "number")["corners"][1] == [
        2500,
        2000,
    ]
    assert "not a sheet's name" in cli.error("sheet", "7", "--index", index)


def test_modra_is_placed_by_its_name_and_a_wrong_name_is_noticed(tmp_path):
    modra = modra_document(tmp_path)
    found = place_named(
        Document(modra.source), readings_of("ZS XVII-20-de", chosen_series("budapest"))[0]
    )
    assert (found.document.model, found.document.table.roles.count("control")) == ("coons", 18)
    placed = convert(
        solve(found.document).transform.forward(modra.table.source), found.document.crs, modra.crs
    )
    assert lengths(placed - modra.table.target).max() < 5
    wrong = place_named(Document(modra.source), readings_of("O-37-122", EVERY)[0])
    assert "should be 0.83" in said(wrong.notes)


def test_the_real_soviet_sheet_lands_on_its_map_file(cli, field_data, tmp_path):
    scan, ozi = (
        field_data / "scans" / "o37-122.jpg",
        read_points(field_data / "scans" / "o37-122.map"),
    )
    assert (
        "Pulkovo 1942" in cli("detect", scan, "--sheet", "--save", tmp_path / "a.sheetfit").stderr
    )
    document = load_document(tmp_path / "a.sheetfit")
    assert (document.crs, len(document.points) > 250) == ("EPSG:28407", True)
    assert (
        lengths(
            solve(document).transform.inverse(convert(ozi.target, ozi.crs, document.crs))
            - ozi.source
        ).max()
        < 2
    )


def test_the_number_of_an_atlas_leaf_is_not_a_sheets_name():
    assert readings_in_file_name("pacific_L022.jpg", chosen_series()) == []


@pytest.mark.parametrize("name", ["O-37-121", "O-37-123", "O-37-110", "O-37-122"])
def test_the_real_grid_betrays_a_neighbours_name(field_data, name):
    scan = Document(Source(str(field_data / "scans" / "o37-122.jpg")))
    found = place_named(scan, readings_of(name, EVERY)[0])
    assert ("neighbouring sheet" in said(found.notes)) == (name != "O-37-122")


def test_a_drawn_grid_betrays_a_neighbours_name(tmp_path):
    (sheet,) = readings_of("O-37-122", EVERY)
    origin, drawing = sheet.outline(1).min(axis=0) - 2000, Drawing(900, 1050, (240,) * 3)

    def on_paper(xy):
        return (np.array(xy) - origin) / 40 - (0, 1050)

    west, south = origin // 2000 * 2000
    for step in range(0, 44000, 2000):
        for line in (
            [(west + step, south), (west + step, south + 5e4)],
            [(west, south + step), (west + 5e4, south + step)],
        ):
            drawing.line(on_paper(line), 1.5, (70,) * 3)
    frame = on_paper(sheet.outline(1))
    drawing.line(frame, 2, (20,) * 3, closed=True)
    drawing.save(tmp_path / "a.png")
    scan = Document(Source(str(tmp_path / "a.png")))
    right, wrong = (
        place_named(scan, readings_of(name, EVERY)[0], frame).document
        for name in ("O-37-122", "O-37-123")
    )
    save_document(wrong, tmp_path / "a.sheetfit")
    assert (
        not right.sheet.has_other_grid
        and load_document(tmp_path / "a.sheetfit").sheet.has_other_grid
    )


@pytest.mark.parametrize(("name", "crs"), [("ND 43-15", "EPSG:32643"), ("SD 52-4", "EPSG:32752")])
def test_a_sheet_of_the_western_series_is_fitted_in_utm(name, crs):
    assert [sheet.plane for sheet in readings_of(name, EVERY) if sheet.scale == 250_000] == [crs]
