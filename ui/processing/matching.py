"""The algorithm that finds control points by matching."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterVectorLayer,
    QgsProviderRegistry,
    QgsRasterLayer,
)

from ...core.errors import InputError
from ...core.files.atomic import refuse_input
from ...core.jobs.opening import open_scan
from ...core.jobs.placing import match_or_offer
from ...core.match.references import open_reference
from ...core.report.places import save_preview
from ...core.work.document_file import save_keeping_backup
from ..host.qt import qgis_crs, tr
from .algorithm import Algorithm, Run


class MatchSheet(Algorithm):
    key = "match"

    def displayName(self) -> str:
        return tr("Find points by matching")

    def shortHelpString(self) -> str:
        return (
            tr(
                "Places a scan by matching it to a vector layer or a raster file, and saves the points as "
                "a document. Give two rough pairs, or the area to search. It fails rather than guess."
            )
            + " "
            + tr("A drawing needs no start. All layers of its file are matched.")
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("INPUT", tr("Scan"), optional=True))
        self.add(QgsProcessingParameterVectorLayer("DRAWING", tr("Or a drawing"), optional=True))
        self.add(QgsProcessingParameterMapLayer("REFERENCE", tr("Reference")))
        self.add(QgsProcessingParameterExtent("EXTENT", tr("Area to search"), optional=True))
        self.add_file("POINTS", tr("Control points, or a SheetFit document"), optional=True)
        self.add_crs("CRS", tr("Target CRS"))
        self.add_scan_options()
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("SheetFit document"), "SheetFit (*.sheetfit)"
            )
        )
        accept = tr("Take the place with this number, of those in the preview")
        self.add(QgsProcessingParameterNumber("ACCEPT", accept, optional=True, minValue=1))
        self.add(
            QgsProcessingParameterFileDestination(
                "PREVIEW", tr("Preview of the best places"), "PNG (*.png)", None, True, False
            )
        )
        self.addOutput(QgsProcessingOutputNumber("FOUND", tr("Points found")))

    def _sorted(self, parameters: dict[str, Any], context: Any) -> dict[str, Any]:
        """A script may give a drawing as `INPUT`, as it gives a scan."""
        given = parameters.get("INPUT")
        if given and not self.parameterAsRasterLayer(parameters, "INPUT", context):
            moved = {**parameters, "INPUT": None, "DRAWING": given}
            if self.parameterAsVectorLayer(moved, "DRAWING", context) is not None:
                return moved
        return parameters

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        return super().checkParameterValues(self._sorted(parameters, context), context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        return super().processAlgorithm(self._sorted(parameters, context), context, feedback)

    def work(self, run: Run) -> dict[str, Any]:
        drawing = run.get("VectorLayer", "DRAWING")
        if (drawing is None) == (run.get("RasterLayer", "INPUT") is None):
            raise InputError("Choose either a scan or a drawing.")
        sheet = run.scan_file("INPUT") if drawing is None else run.layer_file(drawing)[0]
        document, notes = open_scan(sheet, run.get("File", "POINTS"), **run.scan_options())
        run.warn(notes)
        layer, output = run.get("Layer", "REFERENCE"), run.get("FileOutput", "OUTPUT")
        path, name = (
            _raster_file(layer) if isinstance(layer, QgsRasterLayer) else run.layer_file(layer)
        )
        refuse_input(output, document.source_path, path)
        reference = open_reference(path, name, document.shifts)
        crs = run.crs("CRS") or document.crs or reference.crs
        box = run.get("Extent", "EXTENT", qgis_crs(crs))
        extent = (
            (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
            if box and not box.isEmpty()
            else None
        )
        outcome = match_or_offer(
            document, reference, "", crs, extent, run.progress, run.get("Int", "ACCEPT") or None
        )
        preview = run.get("FileOutput", "PREVIEW")
        if preview and outcome.places:
            refuse_input(preview, document.source_path, path)
            save_preview(document, reference, outcome.places, preview)
        match = outcome.required()
        run.tell(match.notes[0])
        run.warn([*match.notes[1:], *save_keeping_backup(match.document, output)])
        return {"OUTPUT": output, "FOUND": len(match.document.matched_ids), "PREVIEW": preview}


def _raster_file(layer: QgsRasterLayer) -> tuple[str, str]:
    """Its file, and its name in there if that is a container."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    name = parts.get("layerName")
    return (parts["path"], name) if name else (layer.source(), "")
