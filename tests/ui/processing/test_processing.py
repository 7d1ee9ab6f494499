import json
import shutil
import subprocess

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsRasterLayer,
    QgsVectorLayer,
)
from support.commands import make_profile, qgis_environment, qgis_programs
from support.named_sheets import drawn_sheet
from support.peers import reprojected_by_qgis
from support.processing import run
from support.sheets import MARKS, bent, document_of, marked_document, misses_in_output
from support.town import GROUND, PROBES, town

from sheetfit.core import write_points
from sheetfit.core.demos.papers import FOLDER
from sheetfit.core.demos.village import Village
from sheetfit.core.work.document_file import load_document
from sheetfit.core.work.solution import solve

MODRA = str(FOLDER / "modra.csv")


def test_the_provider_lists_algorithms_with_help_and_leaves_with_the_plugin(gui):
    algorithms = QgsApplication.processingRegistry().providerById("sheetfit").algorithms()
    wanted = (
        "fit rectifyraster transformvector transformbygrid buildgrid bursawolf comparemodels "
        "residuallayers"
    )
    assert set(wanted.split()) <= {algorithm.name() for algorithm in algorithms}
    assert all(len(algorithm.shortHelpString()) > 40 for algorithm in algorithms)
    gui.unload()
    assert QgsApplication.processingRegistry().providerById("sheetfit") is None
    gui.load()


def test_fit_compare_and_residual_layers(gui):
    paper = {"POINTS": MODRA, "MODEL": "projective", "USE": "1,2,3,4", "PATCHES": "3,17,21,14"}
    result = run("fit", **paper, OPTIONS="method=exact", REPORT=gui.folder / "r.html")
    assert json.loads(result["JSON"])["points"][18]["residual"] == pytest.approx(
        [-0.11, -0.68], abs=0.01
    )
    assert "555505.72" in (gui.folder / "r.html").read_text("utf-8")
    best = run("comparemodels", POINTS=MODRA, OUTPUT=gui.folder / "c.csv")["BEST"]
    assert (gui.folder / "c.csv").read_text().splitlines()[1].startswith(best)
    layers = run("residuallayers", **paper, OVERLAY="grid", OUTPUT=gui.folder / "l.gpkg")
    assert QgsVectorLayer(layers["RESIDUAL_LAYER"]).featureCount() == 21
    assert "needs 6" in run("fit", False, POINTS=MODRA, MODEL="polynomial2", USE="1,2,3,4")


def test_a_scratch_layer_is_transformed_and_a_built_grid_takes_it_back(gui):
    write_points(document_of(MARKS, bent(MARKS)).table, gui.folder / "p.csv")
    layer, feature = QgsVectorLayer("Point", "scratch", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt("POINT(200.5 -150.5)"))
    layer.dataProvider().addFeature(feature)

    def position(path):
        return tuple(next(QgsVectorLayer(path).getFeatures()).geometry().asPoint())

    moved = run(
        "transformvector",
        INPUT=layer,
        POINTS=gui.folder / "p.csv",
        MODEL="tin",
        OUTPUT="TEMPORARY_OUTPUT",
    )
    assert position(moved["OUTPUT"]) == pytest.approx(bent(MARKS)[8], abs=1e-6)
    grid = run("buildgrid", POINTS=gui.folder / "p.csv", MODEL="tin", OUTPUT=gui.folder / "g.json")[
        "OUTPUT"
    ]
    back = run(
        "transformbygrid",
        GRID=grid,
        INVERSE=True,
        VECTOR=moved["OUTPUT"],
        VECTOR_OUTPUT=gui.folder / "b.gpkg",
    )
    assert position(back["VECTOR_OUTPUT"]) == pytest.approx((200.5, -150.5), abs=1e-6)


def test_bursa_wolf(gui):
    xyz = np.random.default_rng(0).normal((4e6, 1.1e6, 4.83e6), 2e4, (6, 3))
    for name, shift in (("a", 0), ("b", 100)):
        np.savetxt(
            gui.folder / name, np.column_stack([np.arange(6), xyz + shift]), "%d %.6f %.6f %.6f"
        )
    result = run(
        "bursawolf",
        SOURCES=gui.folder / "a",
        TARGETS=gui.folder / "b",
        OUTPUT=gui.folder / "o.json",
    )
    assert float(result["PROJ"].split()[1].split("=")[1]) == pytest.approx(100, abs=0.01)


def test_a_saved_model_chains_fit_and_rectify(gui):
    document = marked_document(gui.folder)
    write_points(document.table, gui.folder / "p.csv")
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("chain")
    steps = {
        "fit": {
            "POINTS": str(gui.folder / "p.csv"),
            "MODEL": "tps",
            "DOCUMENT": str(gui.folder / "d.sheetfit"),
        },
        "rectifyraster": {
            "INPUT": document.source.path,
            "POINTS": source.fromChildOutput("fit", "DOCUMENT"),
            "OUTPUT": str(gui.folder / "o.tif"),
        },
    }
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"sheetfit:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(
                key, [source.fromStaticValue(value) if isinstance(value, str) else value]
            )
        model.addChildAlgorithm(child)
    assert model.toFile(str(gui.folder / "chain.model3"))
    loaded = QgsProcessingModelAlgorithm()
    assert loaded.fromFile(str(gui.folder / "chain.model3"))
    run(loaded)
    assert misses_in_output(gui.folder / "o.tif", bent(MARKS)).max() < 0.1


def test_qgis_process_rectifies(tmp_path):
    document = marked_document(tmp_path)
    write_points(document.table, tmp_path / "p.csv")
    make_profile(tmp_path / "QGIS" / f"QGIS{Qgis.QGIS_VERSION_INT // 10000}")
    # Debian's wrapper passes a flag that the program rejects.
    program = shutil.which("qgis_process.bin", path=qgis_programs()) or "qgis_process"
    values = {
        "INPUT": document.source.path,
        "POINTS": tmp_path / "p.csv",
        "MODEL": "tps",
        "OUTPUT": tmp_path / "o.tif",
    }
    environment = qgis_environment(XDG_DATA_HOME=str(tmp_path), QT_QPA_PLATFORM="offscreen")
    subprocess.run([program, "plugins", "enable", "sheetfit"], env=environment, capture_output=True)
    done = subprocess.run(
        [program, "run", "sheetfit:rectifyraster", "--", *(f"{k}={v}" for k, v in values.items())],
        env=environment,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert misses_in_output(tmp_path / "o.tif", bent(MARKS)).max() < 0.1


def test_match_saves_a_document_or_fails_without_one(gui):
    scan, reference = town(gui.folder, "parcels")
    saved = gui.folder / "a.sheetfit"
    given = {"INPUT": scan, "REFERENCE": reference, "OUTPUT": saved}
    assert "nothing in this area" in run("match", False, EXTENT="0,900,0,900 [EPSG:32633]", **given)
    assert not saved.exists()
    assert run("match", **given)["FOUND"] >= 30
    assert solve(load_document(saved)).transform.forward(PROBES) == pytest.approx(
        GROUND(PROBES), abs=3
    )


def test_sheetcorners_gives_corners_and_with_a_scan_a_document(gui, cli):
    named = run("sheetcorners", NAME="o37-122")
    corners = [list(map(float, pair.split())) for pair in named["CORNERS"].split(";")]
    assert corners == cli.json("sheet", "O-37-122")["corners"]
    drawn_sheet(gui.folder / "O-37-122.tif", 1, (830, 1000))
    run("sheetcorners", INPUT=gui.folder / "O-37-122.tif", DOCUMENT=gui.folder / "a.sheetfit")
    assert load_document(gui.folder / "a.sheetfit").sheet.name == "O-37-122"


def test_drawings_are_matched_and_joined(gui, tmp_path):
    village = Village(side=8)
    west, east = village.write_sheets(tmp_path / "sheets")[2:]
    today = village.write_today(tmp_path / "today.gpkg")
    for name, sheet in (("INPUT", west), ("DRAWING", east)):
        output = tmp_path / f"{sheet.stem}.sheetfit"
        assert run("match", REFERENCE=today, OUTPUT=output, **{name: sheet})["FOUND"] > 40
    joined = run("adjust", INPUT=tmp_path, OUTPUT=tmp_path / "joined")["JOINED"]
    assert QgsVectorLayer(joined).featureCount() == 128
    assert "either a scan or a drawing" in run("match", False, REFERENCE=today, OUTPUT=output)


@pytest.mark.parametrize("suffix", ["tif", "kmz", "mbtiles", "pdf", "gpkg", "png", "jpg"])
@pytest.mark.usefixtures("in_tmp_path")
def test_rectify_writes_each_format_in_another_crs(gui, suffix):
    document = marked_document(gui.folder)
    write_points(document.table, gui.folder / "p.points")
    given = {"INPUT": document.source.path, "POINTS": gui.folder / "p.points", "MODEL": "tps"}
    result = run(
        "rectifyraster", **given, OUTPUT_CRS="EPSG:3857", OUTPUT=gui.folder / f"o.{suffix}"
    )
    crs = "EPSG:4326" if suffix == "kmz" else "EPSG:3857"
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == crs
    there = reprojected_by_qgis(bent(MARKS), "EPSG:32633", crs)
    assert misses_in_output(result["OUTPUT"], there).max() < 0.5


def test_qgis_3_and_4_are_told_of_the_same_raster_formats(gui):
    provider = QgsApplication.processingRegistry().providerById("sheetfit")
    pairs = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert [suffix for _, suffix in pairs] == provider.supportedOutputRasterLayerExtensions()
    assert pairs[0] == ("GTiff", "tif") and all(gdal.GetDriverByName(name) for name, _ in pairs)
