"""`sheetfit match`."""

from __future__ import annotations

import argparse
import json
import sys
from typing import Any

from ...core.errors import InputError
from ...core.files.atomic import refuse_existing, refuse_input
from ...core.jobs.judging import judge
from ...core.jobs.opening import open_scan
from ...core.jobs.placing import match_or_offer
from ...core.match.matching import Match
from ...core.match.references import open_reference
from ...core.messages import Message
from ...core.report.as_json import summary
from ...core.report.as_text import figure_text
from ...core.report.places import is_preview, place_as_json, save_preview
from ...core.work.document import Guess
from ...core.work.document_file import save_document
from .arguments import scan_options
from .console import ProgressBar, printable, warn


def run(arguments: argparse.Namespace) -> int:
    for output in (arguments.save, arguments.preview):
        if output:
            refuse_input(output, arguments.scan, arguments.reference)
    if arguments.save and not arguments.overwrite:
        refuse_existing(arguments.save)
    if arguments.preview and not arguments.overwrite and not is_preview(arguments.preview):
        refuse_existing(arguments.preview)
    if arguments.preview and not str(arguments.preview).lower().endswith(".png"):
        raise InputError("A preview is a PNG file, so its name must end in .png.")
    document, notes = open_scan(arguments.scan, arguments.points, **scan_options(arguments))
    warn(notes)
    reference = open_reference(arguments.reference, arguments.layer, document.shifts)
    extent = arguments.extent and tuple(arguments.extent)

    def draw(places: tuple[Guess, ...]) -> None:
        if arguments.preview and places:
            save_preview(document, reference, places, arguments.preview)

    def meanwhile(places: tuple[Guess, ...]) -> None:
        draw(places)
        warn([Message("It is not sure of its best places so far, and is searching further.")])

    with ProgressBar("Matching") as progress:
        offered = match_or_offer(
            document, reference, "", arguments.crs, extent, progress, arguments.accept, meanwhile
        )
    draw(offered.places)
    places = [place_as_json(number, place) for number, place in enumerate(offered.places, 1)]
    if offered.match is None:
        print(f"sheetfit: {printable(offered.refusal)}", file=sys.stderr)
        if arguments.json:
            print(json.dumps({"placed": False, "reason": str(offered.refusal), "places": places}))
        else:
            for place in places:
                print("Place {number}: around {middle[0]:.7g} {middle[1]:.7g}".format(**place))
        return 1
    _tell(offered.match, places, arguments)
    return 0


def _tell(match: Match, places: list[dict[str, Any]], arguments: argparse.Namespace) -> None:
    assessment = judge(match.document)
    if arguments.save:
        save_document(match.document, arguments.save)
    warn(match.notes[1:])
    if arguments.json:
        found = {
            "method": match.method,
            "unmatched": match.unmatched,
            "disagreeing": match.disagreeing,
            "confirmed": match.document.is_confirmed,
            "places": places,
        }
        print(json.dumps({"placed": True, **found, **summary(assessment)}, indent=1))
    else:
        measure = assessment.measure("expected_error")
        print(match.notes[0])
        print(
            f"{measure.label}: {figure_text(measure.figure, assessment.solution)}. {measure.meaning}."
        )
