"""The base of our algorithms, and the parameters that they share."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProcessingUtils,
)

from ...core.coordinates.axes import AXIS_FIXES
from ...core.errors import Cancelled, SheetFitError
from ...core.formats.lists import LIST_AXES
from ...core.jobs.judging import judge
from ...core.jobs.opening import open_document
from ...core.jobs.overrides import Choices
from ...core.messages import Message
from ...core.models.patches.patch import SEAMS
from ...core.models.projections.finding import OWN
from ...core.models.registry import MODELS
from ...core.quality.assessment import Assessment
from ...core.tables.id_lists import id_list
from ...core.work.document import Document
from ..host.qt import crs_text, icon, mark_advanced, say, tr

#: The first entry of a list of words: whatever the file or the document says.
AS_IS = "default"
_PAGE = re.compile(r"^(?:GTIFF_DIR|PDF):(\d+):")


class Run:
    """One run of an algorithm: its parameters by name, its progress and its log."""

    def __init__(self, algorithm: Algorithm, parameters: dict, context: Any, feedback: Any) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self.context, self.feedback = context, feedback

    def get(self, kind: str, name: str, *more: Any) -> Any:
        """`parameterAs<kind>`; None if the parameter is not given and has no default."""
        definition = self._algorithm.parameterDefinition(name)
        if definition is None or (
            self._parameters.get(name) in (None, "") and definition.defaultValue() is None
        ):
            return None
        return getattr(self._algorithm, "parameterAs" + kind)(
            self._parameters, name, self.context, *more
        )

    def word(self, name: str) -> str | None:
        word = self.get("EnumString", name)
        return None if word == AS_IS else word

    def crs(self, name: str) -> str:
        crs = self.get("Crs", name)
        return crs_text(crs) if crs else ""

    def vector_file(self, name: str) -> tuple[str, str]:
        """The path and the layer's name. A layer that is no plain file is written to one first."""
        path, layer = self.get(
            "CompatibleSourceLayerPathAndLayerName",
            name,
            ["gpkg", "shp", "dxf", "geojson"],
            "gpkg",
            self.feedback,
        )
        return path, layer or ""

    def layer_file(self, layer: Any) -> tuple[str, str]:
        """The same for a vector layer that is at hand."""
        path, name = QgsProcessingUtils.convertToCompatibleFormatAndLayerName(
            layer,
            False,
            "layer",
            ["gpkg", "shp", "dxf", "geojson"],
            "gpkg",
            self.context,
            self.feedback,
        )
        return path, name or ""

    def scan_file(self, name: str) -> str:
        """The path of a raster layer, which may be one page of its file."""
        return _PAGE.sub("", self.get("RasterLayer", name).source())

    def scan_options(self) -> dict[str, Any]:
        layer = (
            self.get("RasterLayer", "INPUT")
            if self._algorithm.parameterDefinition("PAGE")
            else None
        )
        own = _PAGE.match(layer.source()) if layer else None
        page = self.get("Int", "PAGE") or (int(own[1]) if own else None)
        return {"page": page, "dpi": self.get("Double", "DPI") or None}

    def progress(self, share: float) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
        self.feedback.setProgress(100 * share)

    def tell(self, message: Message) -> None:
        self.feedback.pushInfo(say(message))

    def warn(self, notes: Iterable[Message]) -> None:
        for note in notes:
            self.feedback.pushWarning(say(note))

    def list_axes(self) -> dict[str, Any]:
        return {"source_axes": self.word("SOURCE_AXES"), "target_axes": self.word("TARGET_AXES")}

    def document(self, source: str | None = None, layer: str = "") -> Document:
        """The document that the parameters of `add_points` describe."""
        reading = {
            "columns": self.get("String", "COLUMNS"),
            "map": self.get("Int", "MAP"),
            "targets": self.get("File", "TARGETS"),
            "pixels": self.word("PIXELS"),
            **self.scan_options(),
        }
        document, notes = open_document(
            self.get("File", "POINTS"), source, layer, **reading, **self.list_axes()
        )
        self.warn(notes)
        names = "|".join({option.name for model in MODELS.values() for option in model.options})
        options = re.split(rf"[;\n]\s*(?=(?:{names})\s*=)", self.get("String", "OPTIONS") or "")
        choices = Choices(
            model=self.word("MODEL"),
            option=[option for option in options if option.strip()],
            crs=self.crs("CRS"),
            use=id_list(self.get("String", "USE") or "") or None,
            patch=[
                id_list(p) for p in (self.get("String", "PATCHES") or "").split(";") if p.strip()
            ],
            seam=self.word("SEAM"),
            axes=self.word("AXES"),
            to_crs=OWN if self.get("Boolean", "UNBENT") else self.crs("TO_CRS"),
            source_encoding=self.get("String", "ENCODING"),
            no_mask=bool(self.get("Boolean", "NO_MASK")),
        )
        self.warn(choices.notes_on(document))
        return choices.applied_to(document)

    @property
    def point_files(self) -> tuple[str, str]:
        """Inputs, which no output may replace."""
        return self.get("File", "POINTS"), self.get("File", "TARGETS")

    def assessed(self, document: Document) -> Assessment:
        assessment = judge(document)
        self.warn(assessment.notes)
        return assessment


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set `key` and write `displayName`, `shortHelpString`, `initAlgorithm` and `work`."""

    key = ""

    def name(self) -> str:
        return self.key

    def icon(self) -> Any:
        return icon("icon.svg")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def work(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError

    def processAlgorithm(self, parameters: dict, context: Any, feedback: Any) -> dict[str, Any]:
        try:
            return self.work(Run(self, parameters, context, feedback))
        except SheetFitError as error:
            raise QgsProcessingException(say(error.message)) from None

    def add(self, parameter: Any, advanced: bool = False) -> None:
        self.addParameter(mark_advanced(parameter) if advanced else parameter)

    def add_words(
        self, name: str, label: str, words: Iterable[str], advanced: bool = False
    ) -> None:
        """Stored as the word, so that a saved model survives a longer list."""
        self.add(
            QgsProcessingParameterEnum(
                name, label, [AS_IS, *words], False, AS_IS, usesStaticStrings=True
            ),
            advanced,
        )

    def add_number(
        self,
        name: str,
        label: str,
        default: float | None = None,
        whole: bool = False,
        advanced: bool = False,
    ) -> None:
        kinds = QgsProcessingParameterNumber.Type
        parameter = QgsProcessingParameterNumber(
            name, label, kinds.Integer if whole else kinds.Double, default, default is None, 0
        )
        self.add(parameter, advanced)

    def add_text(self, name: str, label: str, advanced: bool = False) -> None:
        self.add(QgsProcessingParameterString(name, label, optional=True), advanced)

    def add_file(self, name: str, label: str, optional: bool = False) -> None:
        """The default filter would refuse a name with no suffix, such as GRASS's POINTS."""
        self.add(
            QgsProcessingParameterFile(
                name, label, optional=optional, fileFilter=tr("All files") + " (*)"
            ),
            optional,
        )

    def add_crs(self, name: str, label: str) -> None:
        self.add(QgsProcessingParameterCrs(name, label, optional=True))

    def add_output_crs(self) -> None:
        self.add_crs("OUTPUT_CRS", tr("Write the result in another CRS"))

    def add_scan_options(self) -> None:
        self.add_number("PAGE", tr("Page"), whole=True, advanced=True)
        self.add_number("DPI", tr("Resolution of a PDF, in dpi"), advanced=True)

    def add_list_axes(self, advanced: bool) -> None:
        self.add_words(
            "SOURCE_AXES",
            tr("Axes of the list of sources (swap: latitude first; negate: positive S-JTSK)"),
            LIST_AXES,
            advanced,
        )
        self.add_words("TARGET_AXES", tr("Axes of the list of targets"), LIST_AXES, advanced)

    def add_points(self, with_model: bool = True) -> None:
        self.add_file("POINTS", tr("Control points, or a SheetFit document"))
        self.add_crs("CRS", tr("Target CRS, if the file names none"))
        if with_model:
            self.add_words("MODEL", tr("Model"), MODELS)
            self.add_text("OPTIONS", tr("Model options, as power=3; trend=affine"), True)
            self.add_text("PATCHES", tr("Patches, as 3,17,21,14; 1,5,19,9"), True)
            self.add_words("SEAM", tr("Seams"), SEAMS, True)
        self.add_text("USE", tr("Ids of the control points (the others check)"), True)
        self.add_words("AXES", tr("Correct the targets' axes"), (*AXIS_FIXES, "xy"), True)
        self.add_text("COLUMNS", tr("Columns, as id,source_x,source_y,target_x,target_y"), True)
        self.add_number("MAP", tr("Which of several maps in the file"), whole=True, advanced=True)
        self.add_file("TARGETS", tr("List of targets, joined by point number"), optional=True)
        self.add_list_axes(True)
        self.add(
            QgsProcessingParameterCrs("TO_CRS", tr("Convert the targets to"), optional=True), True
        )
        unbent = tr("Convert the targets to the sheet's own projection")
        self.add(QgsProcessingParameterBoolean("UNBENT", unbent, False), True)
