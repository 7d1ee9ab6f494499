import numpy as np
import pytest
from osgeo import gdal
from support.sheets import MARKS, bent, marked_document, misses_in_output

from sheetfit.core import write_points
from sheetfit.core.coordinates.axes import AXIS_FIXES
from sheetfit.core.demos.lessons import LESSONS
from sheetfit.core.demos.papers import FOLDER
from sheetfit.core.formats.export import WRITERS
from sheetfit.core.formats.lists import LIST_AXES
from sheetfit.core.geometry.points import SHOWN, STORED
from sheetfit.core.models.patches.patch import SEAMS
from sheetfit.core.models.registry import DEFAULT_MODEL, MODELS
from sheetfit.core.quality.overlays import OVERLAYS
from sheetfit.core.rectify.geotiff import COMPRESSIONS
from sheetfit.core.rectify.kernels import KERNELS
from sheetfit.core.rectify.sharing import SHARED_FORMATS
from sheetfit.core.series.adjusting import SERIES_MODELS
from sheetfit.core.sheet_names.registry import SERIES
from sheetfit.ui.cli.syntax import offered

MODRA = FOLDER / "modra.csv"
PAPER = ("--model", "projective", "--use", "1,2,3,4", "--patch", "3,17,21,14")


def test_fit_prints_the_papers_patch_as_json(cli):
    result = cli.json("fit", MODRA, *PAPER)
    point = result["points"][18]
    assert (result["model"], point["id"], point["role"]) == ("projective", "19", "check")
    assert (point["source"], point["target"]) == ([839.69, 1085.85], [555505.72, 1259400.67])
    assert point["residual"] == pytest.approx([-0.11, -0.68], abs=0.01)
    assert result["rmse"] == pytest.approx(0, abs=1e-8)


def test_a_saved_document_gives_the_same_fit(cli, tmp_path):
    first = cli.json("fit", MODRA, *PAPER, "--seam", "hard", "--save", tmp_path / "a.sheetfit")
    assert cli.json("fit", tmp_path / "a.sheetfit") == first


def test_transform_and_its_inverse(cli):
    dubinin = (FOLDER / "dubinin.csv", "--model", "polynomial2")
    there = cli("transform", *dubinin, stdin="500 -300 church\n\n500,0;-300,0\n500,-300\n").stdout
    lines = [line.split() for line in there.splitlines()]
    assert np.array([line[:2] for line in lines], float) == pytest.approx(
        np.tile((596703.345492, 5437370.846726), (3, 1)), abs=1e-5
    )
    back = cli("transform", *dubinin, "--inverse", stdin=there).stdout.split()
    assert (float(back[0]), float(back[1]), back[2]) == (
        pytest.approx(500),
        pytest.approx(-300),
        "church",
    )


def test_rectify_puts_patch_corners_on_their_targets_and_keeps_an_existing_file(cli, tmp_path):
    document = marked_document(tmp_path)
    write_points(document.table, tmp_path / "p.points")
    command = ("rectify", document.source.path, tmp_path / "p.points", tmp_path / "out.tif")
    cli(*command, "--patch", "5,6,7,8", "--resolution", "1,5", "--resampling", "cubic")
    assert misses_in_output(tmp_path / "out.tif", bent(MARKS)[4:8]).max() < 0.5
    assert gdal.Open(str(tmp_path / "out.tif")).GetGeoTransform()[1] == 1.5
    assert "--overwrite" in cli.error(*command)
    cli(
        *command,
        "--overwrite",
        "--extent",
        "500200",
        "5400300",
        "500600",
        "5400700",
        "--resolution",
        "4",
    )
    assert gdal.Open(str(tmp_path / "out.tif")).GetGeoTransform() == (500200, 4, 0, 5400700, 0, -4)
    assert "one of the inputs" in cli.error(*command[:3], document.source.path, "--overwrite")


def test_positive_sjtsk_is_noticed_and_the_fix_offered(cli):
    assert "--axes negate" in cli("fit", MODRA, "--crs", "5514").stderr
    assert "outside" not in cli("fit", MODRA, "--crs", "5514", "--axes", "negate").stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("fit", "missing.csv"), "missing.csv"),
        (("fit", MODRA, "--model", "bendy"), "no model “bendy”"),
        (("fit", MODRA, "--model", "projective", "--use", "1,2,3"), "needs 4"),
        (("fit", MODRA, "--use", "1,2,99"), "id 99"),
        (("fit", MODRA, "--patch", "1,5,6,4"), "one line"),
        (("fit", MODRA, "--option", "method"), "KEY=VALUE"),
        (("fit", MODRA, "--crs", "EPSG:0"), "not a known coordinate"),
        (("fit", MODRA, "--seam", "soft"), "invalid choice"),
        (("rectify", MODRA.with_name("README.md"), MODRA, "out.tif"), "README.md"),
        (("transform", MODRA), "line 2: “b” is not a number"),
    ],
)
def test_bad_input_exits_with_2_and_one_message(cli, arguments, cause):
    assert cause in cli.error(*arguments, stdin="1 2\n3 b\n")


BLOCKING = """
import sys
for name in {names}: sys.modules[name] = None
from sheetfit.ui.cli import main
sys.exit(main(["fit", "{path}", "--crs", "EPSG:5514"]))
"""


def test_fit_needs_neither_gdal_nor_qt(cli):
    done = cli.python(BLOCKING.format(names=("osgeo", "qgis", "PyQt5"), path=MODRA))
    assert (done.returncode, "RMSE" in done.stdout) == (0, True), done.stderr


def test_a_missing_scipy_says_how_to_install_it(cli):
    done = cli.python(BLOCKING.format(names=("scipy",), path=MODRA))
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "python3-scipy" in done.stderr


def test_the_names_that_flags_accept_are_those_of_the_registries():
    assert {
        name: tuple(o.name for o in model.options) for name, model in MODELS.items()
    } == offered.MODELS
    assert {suffix: str(writer.label) for suffix, writer in WRITERS.items()} == offered.WRITERS
    assert (offered.DEFAULT_MODEL, offered.PIXELS) == (DEFAULT_MODEL, (SHOWN, STORED))
    assert tuple(SEAMS) == offered.SEAMS
    assert tuple(AXIS_FIXES) == offered.AXIS_FIXES
    assert tuple(LIST_AXES) == offered.LIST_AXES
    assert tuple(KERNELS) == offered.KERNELS
    assert tuple(COMPRESSIONS) == offered.COMPRESSIONS
    assert ("geotiff", "cog", *SHARED_FORMATS) == offered.FORMATS
    assert {*LESSONS, "aegean", "village"} == set(offered.DEMOS)
    assert tuple(OVERLAYS) == offered.OVERLAYS
    assert tuple(SERIES) == offered.SERIES
    assert tuple(SERIES_MODELS) == offered.SERIES_MODELS


@pytest.mark.parametrize(
    "arguments", ["--help", "rectify --help", "fit", "fit a --use 1 --scale x"]
)
def test_help_and_errors_in_the_arguments_load_no_large_library(cli, arguments):
    done = cli.python(
        "import atexit, sys; from sheetfit.ui.cli import main\n"
        "atexit.register(lambda: print({'numpy', 'scipy', 'osgeo'} & set(sys.modules)))\n"
        f"main({arguments.split()})"
    )
    assert "sheetfit" in done.stdout + done.stderr and done.stdout.endswith("set()\n")
