"""The algorithms that judge a fit."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFileDestination,
)

from ...core.errors import FitError
from ...core.files.atomic import refuse_input, write_text
from ...core.jobs.judging import export_layers
from ...core.quality.overlays import OVERLAYS
from ...core.quality.validation import compare_models
from ...core.report.as_json import ranking_summary, summary
from ...core.report.page import report_html
from ...core.tables.csv_output import csv_of
from ...core.work.document_file import save_keeping_backup
from ..host.qt import tr
from .algorithm import Algorithm, Run


def optional_file(name: str, label: str, kind: str) -> Any:
    return QgsProcessingParameterFileDestination(
        name, label, kind, optional=True, createByDefault=False
    )


class Fit(Algorithm):
    key = "fit"

    def displayName(self) -> str:
        return tr("Fit and report")

    def shortHelpString(self) -> str:
        return tr(
            "Fits a model to control points and writes a report. The expected error estimates the "
            "RMSE over the sheet: judge the fit by that."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_points()
        self.add(
            QgsProcessingParameterFileDestination(
                "REPORT", tr("Report"), "HTML (*.html)", optional=True
            )
        )
        self.add(optional_file("DOCUMENT", tr("SheetFit document"), "SheetFit (*.sheetfit)"))
        self.addOutput(QgsProcessingOutputNumber("RMSE", tr("RMSE")))
        self.addOutput(QgsProcessingOutputNumber("EXPECTED_ERROR", tr("Expected error")))
        self.addOutput(QgsProcessingOutputNumber("LEFT_OUT_RMSE", tr("Leave-one-out RMSE")))
        self.addOutput(QgsProcessingOutputString("OWN_CRS", tr("The sheet's own projection")))
        self.addOutput(QgsProcessingOutputString("JSON", tr("All results, as JSON")))

    def work(self, run: Run) -> dict[str, Any]:
        assessment = run.assessed(run.document())
        report, document = (run.get("FileOutput", name) for name in ("REPORT", "DOCUMENT"))
        if report:
            refuse_input(report, *run.point_files)
            write_text(report, report_html(assessment, tr, run.progress))
        if document:
            run.warn(save_keeping_backup(assessment.solution.document, document))
        result = summary(assessment)
        return {
            "REPORT": report,
            "DOCUMENT": document,
            "RMSE": result["rmse"],
            "EXPECTED_ERROR": result["expected_error"],
            "LEFT_OUT_RMSE": result["left_out_rmse"],
            "OWN_CRS": assessment.solution.own_crs,
            "JSON": json.dumps(result),
        }


class CompareModels(Algorithm):
    key = "comparemodels"

    def displayName(self) -> str:
        return tr("Compare models")

    def shortHelpString(self) -> str:
        return tr("Ranks the models by the error to expect over the sheet.")

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_points(with_model=False)
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Comparison"), "CSV (*.csv)"))
        self.addOutput(QgsProcessingOutputString("BEST", tr("Best model")))

    def work(self, run: Run) -> dict[str, Any]:
        rankings, path = (
            compare_models(run.document(), run.progress),
            run.get("FileOutput", "OUTPUT"),
        )
        if not rankings[0].rmse:
            raise FitError("{reason}", reason=rankings[0].problem)
        rows = [ranking_summary(ranking) for ranking in rankings]
        refuse_input(path, *run.point_files)
        write_text(path, csv_of([list(rows[0]), *(row.values() for row in rows)]))
        return {"OUTPUT": path, "BEST": rankings[0].model}


class ResidualLayers(Algorithm):
    key = "residuallayers"

    def displayName(self) -> str:
        return tr("Residual layers")

    def shortHelpString(self) -> str:
        return tr(
            "Writes the points, their residual vectors, the patches and an overlay as styled "
            "GeoPackage layers."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_points()
        self.add_number("EXAGGERATION", tr("Exaggeration"), 1.0)
        self.add_words("OVERLAY", tr("Overlay"), OVERLAYS)
        self.add_output_crs()
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Layers"), "GeoPackage (*.gpkg)")
        )
        self.addOutput(QgsProcessingOutputVectorLayer("POINT_LAYER", tr("Points")))
        self.addOutput(QgsProcessingOutputVectorLayer("RESIDUAL_LAYER", tr("Residuals")))

    def work(self, run: Run) -> dict[str, Any]:
        assessment, path, kind = (
            run.assessed(run.document()),
            run.get("FileOutput", "OUTPUT"),
            run.word("OVERLAY"),
        )
        refuse_input(path, *run.point_files)
        names = export_layers(
            assessment,
            path,
            [kind] if kind else [],
            run.get("Double", "EXAGGERATION"),
            "auto",
            run.crs("OUTPUT_CRS"),
        )
        for name in names if run.context.project() else ():
            details = QgsProcessingContext.LayerDetails(name, run.context.project())
            run.context.addLayerToLoadOnCompletion(f"{path}|layername={name}", details)
        return {
            "OUTPUT": path,
            "POINT_LAYER": f"{path}|layername=points",
            "RESIDUAL_LAYER": f"{path}|layername=residuals",
        }
