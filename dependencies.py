"""Checks for numpy and scipy before anything imports them."""

from __future__ import annotations

import importlib

#: The advice is a template, so that the plugin can translate it.
ADVICE = (
    "SheetFit needs {package}, which could not be loaded ({reason}). On Windows, run the OSGeo4W "
    "setup and add python3-{package}. On Debian or Ubuntu: sudo apt install python3-{package}. "
    "Elsewhere: python -m pip install {package}, with the Python that QGIS uses."
)


def missing_dependency() -> dict[str, str] | None:
    """The values for `ADVICE` if a package is missing or broken."""
    for module in ("numpy", "scipy.linalg", "scipy.spatial", "scipy.ndimage"):
        try:
            importlib.import_module(module)
        except Exception as error:  # A build for another numpy fails in many ways.
            return {"package": module.split(".")[0], "reason": str(error).strip().split("\n")[0]}
    return None
