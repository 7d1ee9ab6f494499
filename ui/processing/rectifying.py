"""The algorithms that write transformed rasters and vectors."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterVectorDestination,
)

from ...core.errors import InputError
from ...core.geometry.points import SHOWN, STORED
from ...core.grids.applying import apply_grid
from ...core.grids.grid_files import read_grid
from ...core.jobs.rectifying import RectifyJob
from ...core.rectify.geotiff import COMPRESSIONS
from ...core.rectify.kernels import KERNELS
from ...core.rectify.raster import RectifiedRaster
from ...core.rectify.sharing import shared_format_of
from ...core.rectify.vectors.output import RectifiedVector
from ...core.report.as_text import areas_text
from ...core.work.document import Document
from ..host.qt import qgis_crs, tr
from .algorithm import Algorithm, Run
from .fitting import optional_file


def _with_output(run: Run, document: Document, path: str) -> Document:
    crs = run.crs("OUTPUT_CRS")
    box = run.get("Extent", "EXTENT", qgis_crs(crs or document.output.crs or document.crs))
    given = {
        "crs": crs,
        "resampling": run.word("RESAMPLING"),
        "compress": run.word("COMPRESS"),
        "format": run.word("FORMAT"),
        "resolution": run.get("Double", "RESOLUTION"),
        "densify": run.get("Double", "DENSIFY"),
        "extent": box
        and not box.isEmpty()
        and (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()),
    }
    overviews = False if run.get("Boolean", "OVERVIEWS") is False else None
    return document.with_output(
        path, overviews=overviews, **{key: value or None for key, value in given.items()}
    )


def _rectified(run: Run, document: Document) -> RectifiedRaster | RectifiedVector:
    job = RectifyJob(
        _with_output(run, document, run.get("OutputLayer", "OUTPUT")),
        overwrite=True,
        inputs=(run.get("File", "POINTS"), run.get("File", "TARGETS")),
        areas=run.get("FileOutput", "AREAS"),
    )
    result = job.run(run.progress, lambda assessment: run.warn(assessment.notes))
    run.warn(result.notes)
    return result


class RectifyRaster(Algorithm):
    key = "rectifyraster"

    def displayName(self) -> str:
        return tr("Rectify raster")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a scan with a transparent margin. The output's name chooses the format: .tif, "
            ".kmz, .mbtiles, .pdf, .gpkg, .png or .jpg. For an affine model, an output named .vrt "
            "places the scan without resampling it."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("INPUT", tr("Scan")))
        self.add_points()
        self.add_output_crs()
        self.add_words("RESAMPLING", tr("Resampling"), KERNELS)
        self.add_number("RESOLUTION", tr("Pixel size"))
        self.add(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), True)
        self.add_words("COMPRESS", tr("Compression"), COMPRESSIONS, True)
        self.add_words("FORMAT", tr("Format"), ("geotiff", "cog"), True)
        self.add_scan_options()
        self.add_words("PIXELS", tr("Sources count the picture as"), (SHOWN, STORED), True)
        self.add(QgsProcessingParameterBoolean("OVERVIEWS", tr("Overviews"), True), True)
        self.add(QgsProcessingParameterBoolean("NO_MASK", tr("Leave out the mask"), False), True)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Rectified")))

    def work(self, run: Run) -> dict[str, Any]:
        document = run.document(run.scan_file("INPUT"))
        if shared_format_of(run.get("OutputLayer", "OUTPUT")) == "gpkg":  # Not a PDF's lines.
            document = document.with_output("", format="gpkg")
        return {"OUTPUT": _rectified(run, document).path}


class TransformVector(Algorithm):
    key = "transformvector"

    def displayName(self) -> str:
        return tr("Transform vector")

    def shortHelpString(self) -> str:
        return tr(
            "Carries a layer through a fit. Attributes, Z and M are kept, and parcels that shared a "
            "boundary still share it exactly. A feature that has no place loses its geometry, "
            "and is named."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(QgsProcessingParameterFeatureSource("INPUT", tr("Drawing")))
        self.add_points()
        self.add_output_crs()
        self.add_number("DENSIFY", tr("Densify to"))
        self.add_text("ENCODING", tr("Text encoding of the drawing"), True)
        self.add(QgsProcessingParameterVectorDestination("OUTPUT", tr("Transformed")))
        self.add(optional_file("AREAS", tr("Changes of area"), "CSV (*.csv)"))
        self.addOutput(
            QgsProcessingOutputNumber("FAILED", tr("Features that could not be transformed"))
        )

    def work(self, run: Run) -> dict[str, Any]:
        result = _rectified(run, run.document(*run.vector_file("INPUT")))
        if not isinstance(result, RectifiedVector):
            raise InputError("The input is not a vector layer.")
        areas = run.get("FileOutput", "AREAS")
        if result.areas:
            run.tell(areas_text(result))
        return {"OUTPUT": result.path, "AREAS": areas, "FAILED": len(result.failed)}


class TransformByGrid(Algorithm):
    key = "transformbygrid"

    def displayName(self) -> str:
        return tr("Transform by grid")

    def shortHelpString(self) -> str:
        return tr(
            "Shifts a vector layer or a georeferenced raster by an NTv2, NADCON, GeoTIFF or "
            "tinshift grid. Projected data is unprojected on its own datum first."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_file("GRID", tr("Grid"))
        self.add(QgsProcessingParameterBoolean("INVERSE", tr("Run the grid backward"), False))
        self.add(QgsProcessingParameterFeatureSource("VECTOR", tr("Vector layer"), optional=True))
        self.add(QgsProcessingParameterRasterLayer("RASTER", tr("Raster layer"), optional=True))
        self.add_crs("CRS", tr("CRS that the grid leads to"))
        self.add_output_crs()
        self.add_words("RESAMPLING", tr("Resampling"), KERNELS, True)
        self.add(
            QgsProcessingParameterVectorDestination(
                "VECTOR_OUTPUT", tr("Shifted vector"), optional=True
            )
        )
        self.add(
            QgsProcessingParameterRasterDestination(
                "RASTER_OUTPUT", tr("Shifted raster"), optional=True, createByDefault=False
            )
        )

    def work(self, run: Run) -> dict[str, Any]:
        grid, raster, sources = (
            read_grid(run.get("File", "GRID")),
            run.get("RasterLayer", "RASTER"),
            {},
        )
        if run.get("Source", "VECTOR") is not None:
            sources["VECTOR_OUTPUT"] = run.vector_file("VECTOR")
        if raster:
            sources["RASTER_OUTPUT"] = raster.source(), ""
        outputs = {name: run.get("OutputLayer", name) for name in sources}
        if not sources or not all(outputs.values()):
            raise InputError("Give a vector or a raster layer, and the output that goes with it.")
        for name, (path, layer) in sources.items():
            settings = _with_output(run, Document(), outputs[name]).output
            run.warn(
                apply_grid(
                    grid,
                    path,
                    settings,
                    run.get("Boolean", "INVERSE"),
                    run.crs("CRS"),
                    layer,
                    True,
                    run.progress,
                ).notes
            )
        return outputs
