"""Lists the algorithms."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingProvider

from ...core.jobs.rectifying import RASTER_SUFFIXES
from ...core.rectify.vectors.writing import DRIVERS
from ..host.qt import icon
from .datum import BuildGrid, BursaWolf
from .fitting import CompareModels, Fit, ResidualLayers
from .matching import MatchSheet
from .rectifying import RectifyRaster, TransformByGrid, TransformVector
from .sheets import AdjustSeries, Detect, FollowGraticule, SheetCorners

_RASTERS = {**RASTER_SUFFIXES, "tiff": "GTiff", "jpeg": "JPEG"}
ALGORITHMS = (
    Fit,
    RectifyRaster,
    TransformVector,
    TransformByGrid,
    BuildGrid,
    BursaWolf,
    CompareModels,
    ResidualLayers,
    Detect,
    FollowGraticule,
    AdjustSeries,
    MatchSheet,
    SheetCorners,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "sheetfit"

    def name(self) -> str:
        return "SheetFit"

    def icon(self) -> Any:
        return icon("icon.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        """For QGIS 3."""
        return list(_RASTERS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """For QGIS 4, which no longer calls the one above."""
        return [(driver, suffix) for suffix, driver in _RASTERS.items()]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return [suffix[1:] for suffix in DRIVERS]

    def supportsNonFileBasedOutput(self) -> bool:
        return False
