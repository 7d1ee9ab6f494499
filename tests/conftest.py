import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# conda-forge lets PROJ fetch grids. No test may reach the network, or depend on it.
os.environ["PROJ_NETWORK"] = "OFF"
ROOT = Path(__file__).resolve().parents[1]

# The repository root is the package, whatever the checkout is called.
_spec = importlib.util.spec_from_file_location(
    "sheetfit", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["sheetfit"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["sheetfit"])

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=15,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


HAS_QGIS = importlib.util.find_spec("qgis") is not None
#: The tests that write files, which `--windows-locks` runs.
_WRITING = ("rectify", "jobs", "series", "grids", "report", "cli", "processing", "work", "host")

# Where there is no QGIS, the core and the command line are tested.
collect_ignore = (
    []
    if HAS_QGIS
    else ["project", *(f"ui/{p.name}" for p in (ROOT / "tests/ui").iterdir() if p.name != "cli")]
)


def pytest_addoption(parser):
    parser.addoption(
        "--windows-locks",
        action="store_true",
        help="run the tests that write files, where an open file cannot be replaced or deleted",
    )


def pytest_collection_modifyitems(config, items):
    if config.getoption("--windows-locks"):
        items[:] = [
            item
            for item in items
            if item.path.parent.name in _WRITING or item.path.stem == "test_dock_files"
        ]


@pytest.fixture
def windows_locks(monkeypatch):
    from support.locks.sitecustomize import locking

    for name, function in locking().items():
        monkeypatch.setattr(os, name, function)


@pytest.fixture(autouse=True)
def locks_if_asked(request):
    if request.config.getoption("--windows-locks"):
        request.getfixturevalue("windows_locks")


@pytest.fixture
def in_tmp_path(tmp_path, monkeypatch):
    """When QGIS opens MBTiles, GDAL leaves a file of statistics in the working folder."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def first_rounds(monkeypatch):
    """For tests of what follows a doubt. The wider search would take long to leave it as it is."""
    from dataclasses import replace

    from sheetfit.core.match import rounds

    for name in ("FROM_A_START", "FROM_A_VIEW"):
        monkeypatch.setattr(rounds, name, replace(getattr(rounds, name), wider=()))


@pytest.fixture(scope="session")
def field_data():
    folder = os.environ.get("SHEETFIT_FIELD_DATA")
    if not folder:
        pytest.skip("SHEETFIT_FIELD_DATA does not name the folder of real files")
    return Path(folder)


@pytest.fixture(scope="session")
def cli(tmp_path_factory, pytestconfig):
    """Runs `python -m sheetfit` in a process of its own."""
    from support.commands import CommandLine

    line = CommandLine(
        tmp_path_factory.mktemp("package"), pytestconfig.getoption("--windows-locks")
    )
    yield line
    line.close()


@pytest.fixture
def gui(qgis_app, tmp_path, monkeypatch):
    """The plugin, loaded into a window with a real canvas."""
    from support.gui import Gui

    # PyQt hands an exception in a slot to this hook, and the test would never hear of it.
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _trace: raised.append(error))
    gui = Gui(tmp_path)
    yield gui
    gui.close()
    if raised:
        raise raised[0]


@pytest.fixture(scope="session", autouse=True)
def collect_while_qgis_is_up(request):
    """A QGIS object that Python frees after QGIS has shut down can crash the process."""
    if HAS_QGIS:
        request.getfixturevalue("qgis_app")
    yield
    gc.collect()


if not HAS_QGIS:

    @pytest.fixture(scope="session")
    def qgis_app():
        pytest.skip("QGIS is the peer here, and is not installed")
