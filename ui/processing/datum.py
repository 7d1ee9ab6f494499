"""The algorithms that derive a transformation between two systems."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
)

from ...core.files.atomic import refuse_input, write_text
from ...core.formats.reading import ReadOptions
from ...core.grids.building import build_grid
from ...core.grids.bursa_wolf import CONVENTIONS, bursa_wolf_of_lists
from ...core.jobs.opening import declared_source_crs
from ...core.report.as_json import bursa_wolf_summary
from ...core.report.as_text import grid_text
from ..host.qt import tr
from .algorithm import Algorithm, Run

_GRIDS = (
    "NTv2 (*.gsb);;NTv2 ASCII (*.gsa);;NADCON (*.las);;NADCON ASCII (*.laa);;GeoTIFF (*.tif);;"
    "tinshift (*.json)"
)


class BuildGrid(Algorithm):
    key = "buildgrid"

    def displayName(self) -> str:
        return tr("Build grid")

    def shortHelpString(self) -> str:
        return tr(
            "Samples a model of identical points on a grid, as finely as the tolerance asks. NTv2 "
            "and NADCON link two datums and need the CRS of both sides. GeoTIFF and tinshift "
            "also work in a plane."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_points()
        self.add_crs("SOURCE_CRS", tr("Source CRS"))
        self.add_number("TOLERANCE", tr("Tolerance"), 0.01)
        self.add_number("CELL", tr("Cell size, in the grid's units"), advanced=True)
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Grid"), _GRIDS))
        self.addOutput(
            QgsProcessingOutputNumber("FROM_MODEL", tr("Largest departure from the model"))
        )
        self.addOutput(
            QgsProcessingOutputNumber("FROM_POINTS", tr("Largest departure from the points"))
        )

    def work(self, run: Run) -> dict[str, Any]:
        points, path = run.get("File", "POINTS"), run.get("FileOutput", "OUTPUT")
        refuse_input(path, *run.point_files)
        source_crs = run.crs("SOURCE_CRS") or declared_source_crs(points)
        built = build_grid(
            run.document(),
            path,
            source_crs,
            run.get("Double", "TOLERANCE"),
            run.get("Double", "CELL"),
            None,
            True,
            run.progress,
        )
        run.warn(built.notes)
        run.tell(grid_text(built))
        return {
            "OUTPUT": path,
            "FROM_MODEL": built.from_model.largest,
            "FROM_POINTS": built.from_points.largest,
        }


class BursaWolf(Algorithm):
    key = "bursawolf"

    def displayName(self) -> str:
        return tr("Burša–Wolf parameters")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates the seven parameters between two datums, in both rotation conventions. Each "
            "list holds a point number, two coordinates and a height; or, with no CRS, "
            "geocentric X, Y and Z."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_file("SOURCES", tr("List of sources"))
        self.add_file("TARGETS", tr("List of targets, joined by point number"))
        self.add_crs("SOURCE_CRS", tr("Source CRS"))
        self.add_crs("TARGET_CRS", tr("Target CRS"))
        self.add_list_axes(False)
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Parameters and residuals"), "JSON (*.json)"
            )
        )
        self.addOutput(QgsProcessingOutputString("PROJ", tr("PROJ string")))
        self.addOutput(QgsProcessingOutputNumber("RMSE", tr("RMSE")))

    def work(self, run: Run) -> dict[str, Any]:
        sources, targets, path = (
            run.get("File", "SOURCES"),
            run.get("File", "TARGETS"),
            run.get("FileOutput", "OUTPUT"),
        )
        refuse_input(path, sources, targets)
        result = bursa_wolf_of_lists(
            sources,
            targets,
            run.crs("SOURCE_CRS"),
            run.crs("TARGET_CRS"),
            ReadOptions(**run.list_axes()),
        )
        run.warn(result.notes)
        for convention in CONVENTIONS:
            run.feedback.pushInfo(result.proj(convention))
        write_text(path, json.dumps(bursa_wolf_summary(result), indent=1))
        return {"OUTPUT": path, "PROJ": result.proj("position_vector"), "RMSE": result.rmse}
