import ast
import configparser
import re
from graphlib import TopologicalSorter
from importlib import import_module
from importlib.util import resolve_name

import pytest
from support.commands import ROOT

import sheetfit

SOURCES = sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("ui/**/*.py")])
ARCHITECTURE = ROOT / "docs" / "architecture.md"


def imports_of(path):
    """Each import as (module, name), with the module's full path."""
    package = ".".join(("sheetfit", *path.relative_to(ROOT).parent.parts))
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((alias.name, None) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((module, alias.name) for alias in node.names)


def file_of(module, name=None):
    """The file that an import of ours leads to; None if there is none at that path."""
    base = ROOT.joinpath(*module.split(".")[1:])
    bases = [base / name, base] if name else [base]
    files = (file for each in bases for file in (each / "__init__.py", each.with_suffix(".py")))
    return next((file for file in files if file.is_file()), None)


def folder_of(path):
    return path.parent.relative_to(ROOT).as_posix()


def folders_in_order():
    """As the tables of the architecture page list them."""
    order = []
    for cell in re.findall(r"^\| (`(?:core|ui)/[^|]*)\|", ARCHITECTURE.read_text("utf-8"), re.M):
        order += [name.rstrip("/") for name in re.findall(r"`([^`]+)`", cell)]
    return order


def test_the_architecture_page_lists_every_folder_once():
    assert sorted(folders_in_order()) == sorted({folder_of(path) for path in SOURCES})


def test_imports_between_folders_run_one_way():
    order = [".", *folders_in_order()]
    against = [
        f"{path.relative_to(ROOT)} imports {module}"
        for path in SOURCES
        if path != ROOT / "core" / "__init__.py"  # It gathers the public names from all of them.
        for module, name in imports_of(path)
        if module.startswith("sheetfit")
        and order.index(folder_of(file_of(module, name))) > order.index(folder_of(path))
    ]
    assert against == []


def test_no_files_import_each_other_in_a_circle():
    needs = {
        path: {file_of(*each) for each in imports_of(path) if each[0].startswith("sheetfit")}
        for path in SOURCES
    }
    TopologicalSorter(needs).prepare()  # Its error lists the circle.
    assert ROOT / "core/sources/scan.py" in needs[ROOT / "core/sources/conversions.py"]


def test_every_folder_says_what_it_is_for_and_has_few_files():
    for folder in {path.parent for path in SOURCES}:
        assert ast.get_docstring(ast.parse((folder / "__init__.py").read_text("utf-8"))), folder
        assert len(list(folder.glob("*.py"))) <= 18, folder


def test_nothing_in_the_project_imports_by_a_released_path():
    others = [
        path for name in ("tests", "scripts", "benchmarks") for path in (ROOT / name).rglob("*.py")
    ]
    old = []
    for path in [*SOURCES, *ROOT.glob("*.py"), *others]:
        for module, name in imports_of(path):
            if module.startswith("sheetfit.core"):
                file = file_of(module, name)
                held = file and (file.stem == name or name in dir(import_module(module)))
                old += [] if held else [f"{path.name}: {module} {name}"]
    assert old == []


def test_pip_is_told_of_every_package_that_runs_without_qgis():
    listed = set(
        re.findall(r'^    "sheetfit\.([\w.]+)",', (ROOT / "pyproject.toml").read_text(), re.M)
    )
    needed = {name for name in folders_in_order() if name.startswith(("core", "ui/cli"))}
    assert listed == {name.replace("/", ".") for name in (*needed, "ui")}


@pytest.mark.parametrize(
    ("folder", "barred"),
    [
        ("core", r"qgis\b|PyQt|sheetfit\.ui"),
        ("ui/cli", r"qgis\b|PyQt|sheetfit\.ui\.(?!cli)"),
        ("core/models", "osgeo|.*gdal_access"),
        ("ui", "PyQt|scipy"),
    ],
)
def test_each_layer_keeps_to_its_imports(folder, barred):
    files = list((ROOT / folder).rglob("*.py"))
    assert files
    assert [
        (path.name, name)
        for path in files
        for name, _ in imports_of(path)
        if re.match(barred, name)
    ] == []


def test_the_version_is_the_same_everywhere():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    assert metadata["general"]["version"] == sheetfit.__version__
    assert f'version = "{sheetfit.__version__}"' in (ROOT / "pyproject.toml").read_text()
    assert (ROOT / metadata["general"]["icon"]).is_file()
