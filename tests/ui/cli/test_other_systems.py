import re
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from osgeo import osr
from support.cases import CASES
from support.commands import ROOT
from support.sheets import MARKS, document_of, turned

from sheetfit.core import write_points
from sheetfit.dependencies import LEAST


@pytest.mark.parametrize("code_page", ["cp1250", "cp1252", "cp852", "cp437", "cp866"])
def test_text_is_readable_in_a_windows_code_page(cli, tmp_path, code_page):
    (tmp_path / "p.csv").write_text(
        (CASES / "points.csv").read_text().replace("\n1,", "\nŽďár,"), "utf-8"
    )
    environment = {**cli.environment, "PYTHONIOENCODING": code_page}
    command = [*cli.command, "fit", tmp_path / "p.csv", "--model", "affine"]
    text = subprocess.run(command, env=environment, capture_output=True, check=True).stdout.decode(
        code_page
    )
    assert "\\" not in text and "?" not in text
    assert re.search("[ŽZ][ďd][áa]r", text) and re.search("(sigma|σ)0", text)


@pytest.mark.parametrize(
    ("module", "package"), [("scipy", "scipy"), ("numpy", "numpy"), ("osgeo.gdal", "GDAL")]
)
def test_a_library_that_is_too_old_gets_one_clear_message(cli, tmp_path, module, package):
    arguments = [
        "rectify",
        *map(str, (CASES / "scan.png", CASES / "points.csv", tmp_path / "o.tif")),
    ]
    done = cli.python(
        f"import scipy.spatial, {module} as old; old.__version__ = '1.2.3'\n"
        f"from sheetfit.ui.cli import main; raise SystemExit(main({arguments}))"
    )
    (line,) = done.stderr.splitlines()
    assert done.returncode == 2
    assert re.search(rf"needs {package} \d\.\d+ or newer, and this is 1\.2\.3", line)


def test_pip_asks_for_the_same_least_versions():
    text = (ROOT / "pyproject.toml").read_text()
    for name, start in (("Python", 'python = "'), ("numpy", "numpy"), ("scipy", "scipy")):
        assert '{}>={}.{}"'.format(start, *LEAST[name]) in text


def test_an_output_that_needs_a_newer_proj_says_which(cli, tmp_path):
    assert "PROJ 9.1" in cli("fit", CASES / "points.csv", "--model", "polynomial2", "--proj").stderr
    assert "PROJ" not in cli("fit", CASES / "points.csv", "--model", "affine", "--proj").stderr
    assert (
        "PROJ 7.2"
        in cli("grid", CASES / "points.csv", tmp_path / "a.json", "--model", "tin").stderr
    )


@pytest.mark.skipif(osr.GetPROJVersionMajor() < 8, reason="older PROJ lacks this grid's download")
def test_a_grid_that_proj_cannot_download_is_named(cli, tmp_path):
    """conda-forge lets PROJ fetch grids. Here it asks a server of ours, which has none."""
    server = HTTPServer(("127.0.0.1", 0), BaseHTTPRequestHandler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    online = {
        "PROJ_NETWORK": "ON",
        "PROJ_NETWORK_ENDPOINT": f"http://127.0.0.1:{server.server_port}",
        "PROJ_USER_WRITABLE_DIRECTORY": str(tmp_path),
        "no_proxy": "127.0.0.1",
    }
    london = turned(MARKS, origin=(530_000, 180_000))
    write_points(document_of(MARKS, london, crs="EPSG:27700").table, tmp_path / "p.points")

    def fit(*flags):
        command = [*cli.command, "fit", tmp_path / "p.points", *flags]
        return subprocess.run(
            command, env={**cli.environment, **online}, capture_output=True, text=True
        )

    try:
        plain, converted = fit(), fit("--to-crs", "EPSG:4326")
    finally:
        server.shutdown()
        server.server_close()
    assert plain.returncode == 0 and "outside" not in plain.stderr
    # An older PROJ goes on without the grid by itself.
    assert converted.returncode == 0 or "PROJ_NETWORK=OFF" in converted.stderr
