"""`sheetfit detect` and `sheetfit adjust`."""

from __future__ import annotations

import argparse
import json
from dataclasses import replace

import numpy as np

from ...core.coordinates.crs import checked_crs
from ...core.coordinates.positions import typed_pair
from ...core.detect.control_points import Marks, detect_sheet
from ...core.detect.graticule import with_graticule
from ...core.detect.ink import Paper
from ...core.errors import InputError
from ...core.files.atomic import refuse_existing, refuse_input
from ...core.jobs.joined_drawings import write_joined
from ...core.jobs.opening import open_scan, scan_of
from ...core.jobs.placing import place_named, sheet_of
from ...core.progress import part
from ...core.report.as_json import detection_summary, graticule_summary, series_summary
from ...core.report.as_text import series_text
from ...core.series.adjusting import adjust_series, usual_model
from ...core.series.mosaic import load_series
from ...core.work.document import Document
from ...core.work.document_file import save_document
from ...core.work.margins import counted_from
from ...core.work.residuals import shown
from .arguments import scan_options
from .console import ProgressBar, print_table, printable, warn
from .names import series_from
from .rectify import with_output


def run_detect(arguments: argparse.Namespace) -> int:
    document, notes = open_scan(arguments.scan, arguments.points, **scan_options(arguments))
    warn(notes)
    scan = scan_of(document)
    if arguments.save:
        refuse_input(arguments.save, scan.path)
        if not arguments.overwrite:
            refuse_existing(arguments.save)
    if arguments.graticule:
        return _run_graticule(document, arguments)
    if arguments.meridian:
        raise InputError("A meridian can be given only for following a graticule.")
    marks = Marks(tuple(arguments.divisions)) if arguments.divisions else None
    if arguments.spacing:
        marks = Marks(
            spacing=typed_pair(" ".join(arguments.spacing)), crs=checked_crs(arguments.grid_crs)
        )
    near, targets = (
        values and np.reshape(values, (4, 2)) for values in (arguments.near, arguments.corners)
    )
    crs = checked_crs(arguments.crs)
    with ProgressBar("Searching") as progress:
        if arguments.sheet is None and not (arguments.series or arguments.index):
            document = replace(document, crs=crs or document.crs)
            number = 1 if arguments.frame is None else arguments.frame
            found = detect_sheet(document, scan, number, near, targets, marks, progress)
        else:
            sheet = sheet_of(
                document, arguments.sheet or "", series_from(arguments), arguments.reading
            )
            warn(sheet.datum_notes(crs))
            sheet = sheet.on_datum(crs)
            if marks:
                sheet = replace(
                    sheet, divisions=marks.divisions, spacing=marks.spacing and marks.spacing[0]
                )
            found = place_named(document, sheet, near, arguments.frame, progress)
    warn(found.notes)
    if arguments.json:
        print(json.dumps(detection_summary(found), indent=1))
    else:
        rows = [
            (n, *(f"{x:.2f} {y:.2f}" for x, y in f.corners), f"{f.confidence:.2f}")
            for n, f in enumerate(found.frames, 1)
        ]
        print_table(
            [("frame", "top left", "top right", "bottom right", "bottom left", "confidence"), *rows]
        )
    if arguments.save and found.frames:
        save_document(found.document, arguments.save)
    return int(not found.frames)


def _run_graticule(document: Document, arguments: argparse.Namespace) -> int:
    document = replace(document, crs=checked_crs(arguments.crs) or document.crs)
    document = counted_from(document, arguments.meridian or document.meridian)
    spacing = typed_pair(" ".join(arguments.spacing)) if arguments.spacing else None
    with ProgressBar("Searching") as progress:
        paper = Paper.read(scan_of(document), part(progress, 0, 0.2))
        found = with_graticule(document, paper, spacing, part(progress, 0.2, 1))
    print(
        json.dumps(graticule_summary(found), indent=1)
        if arguments.json
        else printable(found.message)
    )
    if arguments.save:
        save_document(found.document, arguments.save)
    return 0


def run_adjust(arguments: argparse.Namespace) -> int:
    documents = load_series(arguments.documents)
    model = arguments.model if "model_is_chosen" in arguments else usual_model(documents)
    with ProgressBar("Adjusting") as progress:
        series = adjust_series(
            documents,
            model,
            arguments.row_length,
            arguments.tie_weight,
            progress,
            arguments.tolerance,
        )
    warn(series.notes)
    result, path = series_summary(series), ""
    if arguments.output:
        with ProgressBar("Writing") as progress:
            settings = with_output(Document(), arguments, "").output
            joined = write_joined(
                series, arguments.output, settings, arguments.overwrite, progress, warn
            )
        path = result["joined" if series.seams else "mosaic"] = str(joined.path)
    if arguments.json:
        print(json.dumps(result, indent=1))
    else:
        print_table(
            [
                ("sheet", "sheet", "before", "after"),
                *((*e.sheets, shown(e.before), shown(e.after)) for e in series.edges),
            ],
            2,
        )
        if series.seams and series.seams.disagreements:
            print()
            places = [
                (*p.sheets, p.kind, shown(p.width), *(f"{v:.10g}" for v in p.target))
                for p in series.seams.disagreements
            ]
            print_table([("sheet", "sheet", "disagreement", "width", "x", "y"), *places], 3)
        print(f"\n{series_text(series)}", path, sep="\n")
    return int(bool(series.undetermined))
