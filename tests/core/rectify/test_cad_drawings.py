"""A CAD drawing keeps its units, text, layouts, extended data and blocks, or the loss is named."""

import cmath
from collections import defaultdict

import numpy as np
import pytest
from osgeo import gdal
from support.cases import CASES, DOT
from support.every_way import PLACES, table
from support.in_process import inputs, run

#: The map of `dxf_points.csv`.
FACTOR, SHIFT = cmath.rect(2, np.radians(30)), 1000 + 2000j


def records(path):
    """Each as its kind, and the values of each of its codes."""
    lines, found = path.read_text("utf-8").splitlines(), []
    for code, value in zip(map(int, lines[::2]), map(str.strip, lines[1::2])):
        if code == 0:
            found.append((value, defaultdict(list)))
        found[-1][1][code].append(value)
    return found


def positions(groups, code):
    return [complex(float(x), float(y)) for x, y in zip(groups[code], groups[code + 10])]


def features(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return list(dataset.GetLayer(0))


def write_dxf(path, entities, head=""):
    text = f"{head}0|SECTION|2|ENTITIES|{entities}|0|ENDSEC|0|EOF|"
    path.write_text(text.replace("|", "\n"), "utf-8")


@pytest.fixture(scope="module")
def every_entity(tmp_path_factory):
    """By handle: as it was, as we moved it, and as ezdxf 1.4 moved its model."""
    folder = inputs(tmp_path_factory.mktemp("dxf"), "every_entity.dxf", "dxf_points.csv")
    run(folder, "rectify every_entity.dxf dxf_points.csv ../o.dxf --model similarity")
    files = (
        folder / "every_entity.dxf",
        folder.parent / "o.dxf",
        CASES / "every_entity_moved_by_ezdxf.dxf",
    )
    return [{g[5][0]: (kind, g) for kind, g in records(file) if g[5]} for file in files]


def test_every_entity_moves_as_ezdxf_moves_it(every_entity):
    before, ours, theirs = every_entity
    # It scales heights and unit vectors, leaves views alone, and writes defaults that we do not.
    heights = {*range(30, 39), 43, 230}
    differing = {
        "MTEXT": {10, 20, 11, 21, 46, 50}, "ATTRIB": {11, 21, 50}, "TOLERANCE": {11, 21},
        "MLINE": {40, 41}, "ARC_DIMENSION": {40, 41}, "MULTILEADER": {45, 47},
    }  # fmt: skip
    moved, faults = set(), []
    for handle, (kind, groups) in theirs.items():
        own = ours.get(handle, ("", {}))[1]  # It adds a few objects of its own.
        for code in (
            groups.keys() & own.keys() if kind not in ("VPORT", "VIEWPORT", "SECTION") else ()
        ):
            if not (10 <= code < 60 or 110 <= code < 150 or code > 1009) or code in heights:
                continue
            gap = np.subtract(*(np.array(g[code][: len(own[code])], float) for g in (own, groups)))
            gap = (gap + 180) % 360 - 180 if 50 <= code < 60 else gap
            # The first position of each is its place, which must always agree.
            if code in differing.get(kind, ()):
                gap = gap[: code in (10, 20)]
            if kind == "MULTILEADER" and code in (10, 20) and not own[344]:
                gap = gap[:-1]  # the scale of a block that it does not have
            faults += [(kind, code)] if np.abs(gap).max(initial=0) > 1e-6 else []
            moved |= {kind} if own[code] != before[handle][1][code] else set()
    assert faults == []
    assert len(moved) >= 26


def test_blocks_and_layouts_keep_their_own_coordinates_and_viewports_their_view(every_entity):
    before, ours, _ = every_entity
    paper = [
        handle for handle, (kind, g) in before.items() if g[67] == ["1"] and kind != "VIEWPORT"
    ]
    assert len(paper) >= 3
    assert all(ours[handle] == before[handle] for handle in paper)
    views = [g for kind, g in ours.values() if kind == "VIEWPORT" and g[69] != ["1"]]
    assert len(views) == 2
    for view in views:
        (target,), (centre,) = positions(view, 17), positions(view, 12)
        twist = cmath.rect(1, np.radians(float(view[51][0])))
        assert target + centre / twist == pytest.approx(FACTOR * (15 + 12j) + SHIFT)
        assert float(view[45][0]) == pytest.approx(80)


def test_heights_within_a_text_are_scaled(every_entity):
    texts = [g[1][0] for kind, g in every_entity[1].values() if kind == "MTEXT"]
    assert "a\\H6;b\\H2x;c" in texts


def test_a_dimension_in_a_block_is_moved_once(tmp_path):
    folder = inputs(tmp_path, "dimension_in_block.dxf", "dxf_points.csv")
    run(folder, "rectify dimension_in_block.dxf dxf_points.csv ../o.dxf --model similarity")
    before, after = (
        records(path) for path in (folder / "dimension_in_block.dxf", tmp_path / "o.dxf")
    )
    changed = {kind for (kind, old), (_, new) in zip(before, after) if old != new}
    assert changed == {"SECTION", "VPORT", "INSERT", "LINE"}
    assert sum(old != new for old, new in zip(before, after)) == 4


def test_an_attributes_embedded_text_moves_with_it(tmp_path):
    folder = inputs(tmp_path, "long_attribute.dxf", "dxf_points.csv")
    run(folder, "rectify long_attribute.dxf dxf_points.csv ../o.dxf --model similarity")
    (attribute,) = (g for kind, g in records(tmp_path / "o.dxf") if kind == "ATTRIB")
    assert [z.real for z in positions(attribute, 10)] == pytest.approx([1015.373] * 2, abs=1e-3)


@pytest.mark.parametrize("model", ["similarity", "tps"])
@pytest.mark.parametrize(("place", "code"), [("metres", "6"), ("feet", "2"), ("degrees", "0")])
def test_a_dxf_states_the_targets_unit(tmp_path, model, place, code):
    folder = inputs(tmp_path, "dxf_units")
    run(folder, "rectify plan.dxf points.csv ../a.dxf --model " + model)
    write_dxf(folder / "bare.dxf", "0|POINT|8|A|10|290|20|-80")
    run(folder, f"rectify bare.dxf {table(folder, PLACES[place])} ../b.dxf --model {model}")
    units = [
        (tmp_path / name).read_text().split("$INSUNITS")[1].split()[1]
        for name in ("a.dxf", "b.dxf")
    ]
    assert units == ["6", code]


@pytest.mark.parametrize("suffix", [".gpkg", ".dxf"])
def test_paper_space_is_left_out_and_named(tmp_path, suffix):
    folder = inputs(tmp_path, "title_block_on_the_ground")
    block = "0|SECTION|2|HEADER|0|ENDSEC|0|SECTION|2|BLOCKS|0|BLOCK|2|T|0|LINE|10|0|20|0|11|9|21|9|"
    block += "0|TEXT|10|1|20|1|40|1|1|x|0|ENDBLK|0|ENDSEC|"
    in_paper = "0|INSERT|67|1|66|1|2|T|10|5|20|5|0|ATTRIB|10|5|20|5|40|1|1|y|2|N|0|SEQEND"
    write_dxf(folder / "block.dxf", f"0|POINT|8|A|10|290|20|-80|{in_paper}", block)
    for name in ("plan", "block"):
        assert "paper space" in run(folder, f"rectify {name}.dxf points.csv ../{name}{suffix}").said
        (point,) = features(tmp_path / f"{name}{suffix}")
        assert point.geometry().GetPoint_2D() == pytest.approx(DOT, abs=0.01)


def test_text_is_read_in_the_encoding_of_its_version(tmp_path):
    run(inputs(tmp_path, "dxf_accents"), "rectify plan.dxf points.csv ../o.gpkg")
    assert features(tmp_path / "o.gpkg")[0]["Text"] == "Área São João"


def test_names_and_text_survive_a_dxf_that_is_written_anew(tmp_path):
    folder = inputs(tmp_path, "points.csv")
    head = "0|SECTION|2|HEADER|9|$ACADVER|1|AC1021|0|ENDSEC|"
    write_dxf(folder / "a.dxf", "0|TEXT|8|Čísla|10|290|20|-80|40|5|1|Žďár", head)
    run(folder, "rectify a.dxf points.csv ../o.dxf --model tps")
    assert "\\U+010C\\U+00EDsla" in (tmp_path / "o.dxf").read_text("cp1252")
    run(folder, "rectify ../o.dxf points.csv ../o.gpkg --source-axes xy")
    assert features(tmp_path / "o.gpkg")[0]["Text"] == "Žďár"


def test_extended_data_is_kept_or_its_loss_is_named(tmp_path):
    folder = inputs(tmp_path, "dxf_extended_data")
    assert run(folder, "rectify plan.dxf points.csv ../o.gpkg").said == ""
    assert features(tmp_path / "o.gpkg")[0]["xdata"] == "CADASTRE: parcel 1234/5"
    assert "XDATA" in run(folder, "rectify plan.dxf points.csv ../o.dxf --model tps").said


ENTITIES = {
    "LINE": "10|1|20|-1|11|9|21|-9",
    "LWPOLYLINE": "90|2|10|1|20|-1|10|9|20|-9",
    "POLYLINE": "66|1{}|0|VERTEX|10|5|20|-5|0|VERTEX|10|90|20|-9|0|SEQEND",
    "CIRCLE": "10|50|20|-60|40|12",
    "TEXT": "10|50|20|-60|40|2|1|a",
    "MTEXT": "10|50|20|-60|40|2|1|a",
    "SOLID": "10|0|20|0|11|9|21|0|12|0|22|-9|13|9|23|-9",
    "HATCH": "2|SOLID|70|1|91|1|92|2|72|0|73|1|93|3|10|0|20|0|10|9|20|0|10|9|20|-9|97|0|75|0|76|1|98|0",
    "INSERT": "2|STONE|10|110|20|-230",
}


@pytest.mark.parametrize("kind", ENTITIES)
def test_the_extended_data_of_each_kind_of_entity(tmp_path, kind):
    folder, groups = inputs(tmp_path, "points.csv"), ENTITIES[kind]
    groups = (groups if "{}" in groups else groups + "{}").format("|1001|LOTS|1000|17/2|1070|4")
    head = (CASES / "plan.dxf").read_text().rpartition("0\nSECTION")[0]
    write_dxf(folder / "a.dxf", f"0|{kind}|8|A|{groups}", head)
    assert "XDATA" not in run(folder, "rectify a.dxf points.csv ../o.gpkg").said
    assert [feature["xdata"] for feature in features(tmp_path / "o.gpkg")] == ["LOTS: 17/2; 4"]


def test_entities_that_ogr_passes_over_are_named(tmp_path):
    folder = inputs(tmp_path, "every_entity.dxf", "dxf_points.csv")
    said = run(folder, "rectify every_entity.dxf dxf_points.csv ../o.gpkg").said
    assert "left out: ARC_DIMENSION, IMAGE, MESH, PDFUNDERLAY, RAY, TOLERANCE, XLINE" in said


def test_what_ogr_cannot_read_does_not_stop_a_move_of_the_whole(tmp_path):
    folder = inputs(tmp_path, "dxf_points.csv")
    write_dxf(folder / "a.dxf", "0|SPLINE|8|A|70|0|71|3|72|0|73|0|74|2|11|0|21|0|11|100|21|0")
    run(folder, "rectify a.dxf dxf_points.csv ../o.dxf --model similarity")
    (spline,) = (g for kind, g in records(tmp_path / "o.dxf") if kind == "SPLINE")
    assert positions(spline, 11) == pytest.approx([SHIFT, SHIFT + 100 * FACTOR])


def test_a_dgns_lettering(tmp_path):
    run(
        inputs(tmp_path, "dgn_lettering"),
        "rectify plan.dgn points.csv ../o.gpkg --model similarity",
    )
    (text,) = features(tmp_path / "o.gpkg")
    assert (text["Text"], text["text_angle"]) == ("Žďár nad Sázavou", pytest.approx(22))


def test_fractions_and_escapes_in_text(tmp_path):
    folder = inputs(tmp_path, "points.csv")
    write_dxf(folder / "a.dxf", "0|MTEXT|8|A|10|290|20|-80|40|5|1|125\\S3/4; \\U+010far")
    run(folder, "rectify a.dxf points.csv ../o.gpkg")
    assert features(tmp_path / "o.gpkg")[0]["Text"] == "125 3/4 ďar"


def test_tags_and_external_references_that_are_lost_are_named(tmp_path):
    folder = inputs(tmp_path, "points.csv")
    head = "0|SECTION|2|HEADER|0|ENDSEC|0|SECTION|2|BLOCKS|0|BLOCK|2|BASE|70|4|0|ENDBLK|0|ENDSEC|"
    insert = "0|INSERT|66|1|2|BASE|10|5|20|-5|0|ATTRIB|10|5|20|-5|40|1|1|7|2|NR|0|SEQEND"
    write_dxf(folder / "a.dxf", f"0|POINT|8|A|10|290|20|-80|{insert}", head)
    said = run(folder, "rectify a.dxf points.csv ../o.gpkg").said
    assert "without their tags" in said and "external references were left out: BASE" in said


def test_a_drawing_of_mixed_kinds_is_no_shapefile(tmp_path):
    folder = inputs(tmp_path, "plan.dxf", "points.csv")
    assert "Write a .gpkg" in run(folder, "rectify plan.dxf points.csv ../o.shp", 2).said
