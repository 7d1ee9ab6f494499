"""The least versions that SheetFit runs on, and a check of them before anything else is imported."""

from __future__ import annotations

import importlib
import re
import sys

#: The advice is a template, so that the plugin can translate it.
ADVICE = (
    "SheetFit needs {package}, which could not be loaded ({reason}). On Windows, run the OSGeo4W "
    "setup and add python3-{package}. On Debian or Ubuntu: sudo apt install python3-{package}. "
    "On macOS, install the newest QGIS: early builds of 3.44 came without scipy. With conda: "
    "conda install {package}. Elsewhere: python -m pip install {package}, with the Python that "
    "QGIS uses."
)


#: Those of QGIS's own macOS builds up to 3.40, and of Debian 11, on which they are tested.
LEAST = {"Python": (3, 9), "numpy": (1, 20), "scipy": (1, 5), "GDAL": (3, 2)}
TOO_OLD = (
    "SheetFit needs {package} {least} or newer, and this is {found}. Install a newer QGIS, which "
    "brings it."
)


def too_old(package: str, version: str) -> dict[str, str] | None:
    """The values for `TOO_OLD`, if `version` is."""
    if tuple(map(int, re.findall(r"\d+", version)[:2])) >= LEAST[package]:
        return None
    return {"package": package, "least": ".".join(map(str, LEAST[package])), "found": version}


def missing_dependency() -> dict[str, str] | None:
    """The values for `advice_for` if a package is missing, broken or too old."""
    fault = too_old("Python", ".".join(map(str, sys.version_info[:3])))
    for module in ("numpy", "scipy", "scipy.linalg", "scipy.spatial", "scipy.ndimage"):
        if fault:
            break
        try:
            loaded = importlib.import_module(module)
        except Exception as error:  # A build for another numpy fails in many ways.
            return {"package": module.split(".")[0], "reason": str(error).strip().split("\n")[0]}
        fault = too_old(module, loaded.__version__) if module in LEAST else None
    return fault


def advice_for(fault: dict[str, str]) -> str:
    return TOO_OLD if "least" in fault else ADVICE
