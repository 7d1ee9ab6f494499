"""The algorithms for frames and series."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterLayer,
)

from ...core.coordinates.crs import ballpark_notes, convert
from ...core.coordinates.meridians import MERIDIANS
from ...core.coordinates.numbers import exact
from ...core.coordinates.positions import typed_pair, typed_position
from ...core.detect.control_points import Marks, detect_sheet
from ...core.detect.graticule import with_graticule
from ...core.detect.ink import Paper
from ...core.errors import InputError
from ...core.files.atomic import refuse_input
from ...core.jobs.joined_drawings import write_joined
from ...core.jobs.opening import open_scan, scan_of
from ...core.jobs.placing import place_named, sheet_of
from ...core.progress import part
from ...core.report.as_text import series_text
from ...core.series.adjusting import ADJUSTING_MODELS, adjust_series, usual_model
from ...core.series.mosaic import load_series
from ...core.sheet_names.registry import SERIES, chosen_series
from ...core.work.document import Document, OutputSettings
from ...core.work.document_file import save_keeping_backup
from ...core.work.margins import counted_from
from ..host.qt import tr
from .algorithm import Algorithm, Run
from .fitting import optional_file


class Detect(Algorithm):
    key = "detect"

    def displayName(self) -> str:
        return tr("Find frame and grid")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the neat line and saves it as the mask of a document. Given the corners' "
            "coordinates, "
            "and the divisions or the grid's spacing, it also adds each tick and cross that the "
            "scan shows."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("INPUT", tr("Scan")))
        self.add_crs("CRS", tr("Target CRS"))
        self.add_text("CORNERS", tr("Corners clockwise from the top left, as x y; x y; x y; x y"))
        self.add_number("ACROSS", tr("Divisions across"), whole=True)
        self.add_number("DOWN", tr("Divisions down"), whole=True)
        self.add_text("SPACING", tr("Grid spacing"))
        self.add_crs("GRID_CRS", tr("Grid's CRS"))
        self.add_scan_options()
        self.add_number("FRAME", tr("Which of the frames found"), 1, whole=True, advanced=True)
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("SheetFit document"), "SheetFit (*.sheetfit)"
            )
        )
        self.addOutput(QgsProcessingOutputNumber("POINTS", tr("Control points")))

    def work(self, run: Run) -> dict[str, Any]:
        document, notes = open_scan(run.scan_file("INPUT"), **run.scan_options())
        run.warn(notes)
        scan, crs, path = scan_of(document), run.crs("CRS"), run.get("FileOutput", "OUTPUT")
        refuse_input(path, scan.path)
        typed, targets, marks = run.get("String", "CORNERS"), None, None
        if typed:
            positions = [typed_position(text, crs) for text in typed.split(";")]
            targets = np.vstack([convert(xy[None], own, crs or own) for xy, own, _ in positions])
            run.warn(ballpark_notes(positions[0][0][None], positions[0][1], crs))
        if run.get("Int", "ACROSS") or run.get("Int", "DOWN"):
            marks = Marks((run.get("Int", "ACROSS") or 1, run.get("Int", "DOWN") or 1))
        elif run.get("String", "SPACING"):
            marks = Marks(spacing=typed_pair(run.get("String", "SPACING")), crs=run.crs("GRID_CRS"))
        found = detect_sheet(
            replace(document, crs=crs),
            scan,
            run.get("Int", "FRAME"),
            None,
            targets,
            marks,
            run.progress,
        )
        if not found.frames:
            raise InputError("{reason}", reason=found.notes[0])
        run.warn(found.notes)
        run.warn(save_keeping_backup(found.document, path))
        return {"OUTPUT": path, "POINTS": found.document.table.roles.count("control")}


class FollowGraticule(Algorithm):
    key = "graticule"

    def displayName(self) -> str:
        return tr("Follow the graticule")

    def shortHelpString(self) -> str:
        return tr(
            "From three or four crossings of the meridians and parallels, it finds the others and "
            "saves them as the points of a document."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("INPUT", tr("Scan")))
        self.add_file("POINTS", tr("Control points, or a SheetFit document"))
        self.add_crs("CRS", tr("Target CRS, if the file names none"))
        self.add_words("MERIDIAN", tr("Longitudes from"), MERIDIANS)
        self.add_text("SPACING", tr("Spacing"))
        self.add_scan_options()
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("SheetFit document"), "SheetFit (*.sheetfit)"
            )
        )
        self.addOutput(QgsProcessingOutputNumber("ADDED", tr("Control points")))

    def work(self, run: Run) -> dict[str, Any]:
        document = run.document(run.scan_file("INPUT"))
        scan, path = scan_of(document), run.get("FileOutput", "OUTPUT")
        refuse_input(path, scan.path)
        spacing = run.get("String", "SPACING")
        found = with_graticule(
            counted_from(document, run.word("MERIDIAN") or document.meridian),
            Paper.read(scan, part(run.progress, 0, 0.2)),
            typed_pair(spacing) if spacing else None,
            part(run.progress, 0.2, 1),
        )
        run.warn((found.message, *save_keeping_backup(found.document, path)))
        return {"OUTPUT": path, "ADDED": sum(point.role == "control" for point in found.points)}


class AdjustSeries(Algorithm):
    key = "adjust"

    def displayName(self) -> str:
        return tr("Adjust a series")

    def shortHelpString(self) -> str:
        return (
            tr(
                "Adjusts the SheetFit documents of a folder together, through their ties and shared frame "
                "corners. Writes each sheet clipped to its frame, and a mosaic without gaps."
            )
            + " "
            + tr("Drawings are tied along their outlines, and joined in one GeoPackage.")
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFile(
                "INPUT", tr("Folder of documents"), QgsProcessingParameterFile.Behavior.Folder
            )
        )
        self.add_words("MODEL", tr("Model"), ADJUSTING_MODELS)
        self.add_number("ROW_LENGTH", tr("Sheets in a row"), whole=True)
        self.add_number("TIE_WEIGHT", tr("Weight of a tie"), advanced=True)
        self.add_number("RESOLUTION", tr("Pixel size"))
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Output folder")))
        self.add_number("TOLERANCE", tr("Tolerance between drawings"))
        self.add_output_crs()
        self.addOutput(QgsProcessingOutputVectorLayer("JOINED", tr("Joined drawings")))
        self.addOutput(QgsProcessingOutputRasterLayer("MOSAIC", tr("Mosaic")))
        self.addOutput(QgsProcessingOutputNumber("MISMATCH", tr("Mismatch along the edges")))

    def work(self, run: Run) -> dict[str, Any]:
        documents, folder = load_series([run.get("File", "INPUT")]), run.get("FileOutput", "OUTPUT")
        model = run.word("MODEL") or usual_model(documents)
        series = adjust_series(
            documents,
            model,
            run.get("Int", "ROW_LENGTH"),
            run.get("Double", "TIE_WEIGHT"),
            part(run.progress, 0, 0.3),
            run.get("Double", "TOLERANCE") or None,
        )
        run.warn(series.notes)
        run.tell(series_text(series))
        settings = OutputSettings(
            resolution=run.get("Double", "RESOLUTION") or None, crs=run.crs("OUTPUT_CRS")
        )
        stage = part(run.progress, 0.3, 1)
        joined = write_joined(series, Path(folder), settings, False, stage, run.warn, tr)
        key = "JOINED" if series.seams else "MOSAIC"
        return {"OUTPUT": folder, key: str(joined.path), "MISMATCH": series.mismatch()[1]}


class SheetCorners(Algorithm):
    key = "sheetcorners"

    def displayName(self) -> str:
        return tr("Corners of a named sheet")

    def shortHelpString(self) -> str:
        return tr(
            "Gives the corners and the CRS of a sheet such as O-37-122. Given its scan too, it finds "
            "the frame and the marks, and saves them as a document."
        )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_text("NAME", tr("Sheet name"))
        self.add_words("SERIES", tr("Series"), SERIES)
        self.add(QgsProcessingParameterRasterLayer("INPUT", tr("Scan"), optional=True))
        self.add(
            QgsProcessingParameterFeatureSource("INDEX", tr("Sheet index"), optional=True), True
        )
        self.add_text("FIELD", tr("Field of names"), True)
        self.add_number("READING", tr("Which reading of the name"), whole=True, advanced=True)
        self.add_crs("CRS", tr("Datum"))
        self.add(optional_file("DOCUMENT", tr("SheetFit document"), "SheetFit (*.sheetfit)"))
        self.addOutput(
            QgsProcessingOutputString(
                "CORNERS", tr("Corners clockwise from the top left, as x y; x y; x y; x y")
            )
        )
        self.addOutput(QgsProcessingOutputString("SHEET_CRS", tr("CRS")))

    def work(self, run: Run) -> dict[str, Any]:
        index, layer = (
            run.vector_file("INDEX") if run.get("Source", "INDEX") is not None else (None, "")
        )
        among = chosen_series(run.word("SERIES"), index, run.get("String", "FIELD") or "", layer)
        has_scan, path = bool(run.get("RasterLayer", "INPUT")), run.get("FileOutput", "DOCUMENT")
        document = open_scan(run.scan_file("INPUT"))[0] if has_scan else Document()
        sheet = sheet_of(
            document, run.get("String", "NAME") or "", among, run.get("Int", "READING")
        )
        run.warn(sheet.datum_notes(run.crs("CRS")))
        sheet = sheet.on_datum(run.crs("CRS"))
        if has_scan and path:
            refuse_input(path, document.source_path)
            found = place_named(document, sheet, progress=run.progress)
            if not found.frames:
                raise InputError("{reason}", reason=found.notes[0])
            run.warn([*found.notes, *save_keeping_backup(found.document, path)])
        corners = "; ".join(" ".join(map(exact, xy)) for xy in sheet.corners)
        return {"CORNERS": corners, "SHEET_CRS": sheet.crs, "DOCUMENT": path if has_scan else None}
