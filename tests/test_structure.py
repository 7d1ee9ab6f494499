import ast
import configparser
import re

import pytest
from commands import ROOT

import sheetfit


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module or ""


@pytest.mark.parametrize(
    ("folder", "barred"),
    [
        ("core", "qgis\\b|PyQt|ui$|ui\\."),
        ("ui/cli", "qgis\\b|PyQt|qt$"),
        ("core/models", "osgeo|gdal_access"),
        ("ui", "PyQt|scipy"),
    ],
)
def test_each_layer_keeps_to_its_imports(folder, barred):
    files = list((ROOT / folder).rglob("*.py"))
    assert files
    assert [
        (path.name, name) for path in files for name in imports_of(path) if re.match(barred, name)
    ] == []


def test_the_version_is_the_same_everywhere():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    assert metadata["general"]["version"] == sheetfit.__version__
    assert f'version = "{sheetfit.__version__}"' in (ROOT / "pyproject.toml").read_text()
    assert (ROOT / metadata["general"]["icon"]).is_file()
