"""SheetFit: georeference map sheets, and say honestly how well they fit."""

from __future__ import annotations

from typing import Any

__version__ = "0.3.0"


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin import create_plugin

    return create_plugin(iface)
