"""`sheetfit demo`."""

from __future__ import annotations

import argparse
import tempfile
import textwrap
from pathlib import Path

from ...core.demos.lessons import COURSE
from ...core.demos.steps import Step
from ...core.demos.village import Village
from ...core.demos.world import LAYER, VIEW, aegean_sheet, world_map
from ...core.files.atomic import make_folder
from ...core.jobs.judging import judge
from ...core.jobs.placing import match_document
from ...core.jobs.rectifying import RectifyJob
from ...core.report.verdict import verdict_of
from ...core.work.document_file import save_keeping_backup
from .console import print_table, warn


def run(arguments: argparse.Namespace) -> None:
    folder = make_folder(arguments.folder or Path(tempfile.mkdtemp(prefix="sheetfit-demo-")))
    if arguments.name == "aegean":
        _find_the_aegean(folder)
        return
    if arguments.name == "village":
        Village().write_sheets(folder / "sheets")
        today = Village().write_today(folder / "today.gpkg")
        print(f"Four traced sheets are in {folder / 'sheets'}, and today's parcels in {today}")
        return
    lesson = COURSE[arguments.name]
    print(
        lesson.title,
        *(textwrap.fill(str(text), 90) for text in (lesson.point, lesson.source)),
        sep="\n",
    )
    steps = lesson.steps(folder)
    for number, step in enumerate(steps, 1):
        print("\n" + textwrap.fill(f"{number}. {step.text}", 90) + "\n")
        # In place of the window's pickers, the first step lists every model.
        (_print_choices if step.choices and number == 1 else _print_sides)(step)
    start, document = (folder / f"{arguments.name}{end}.sheetfit" for end in ("-start", ""))
    warn(save_keeping_backup(steps[0].document, start))
    warn(save_keeping_backup(step.document, document))
    print(f"\nTo do it yourself, open {start} in the dock.")
    print(f"The last step's document is {document}")
    if step.document.output.path:
        print(f"The GeoTIFF is {RectifyJob(step.document, overwrite=True).run().path}")


def _print_sides(step: Step) -> None:
    table = step.table([judge(side.document) for side in step.sides])
    titles = ["", *(side.caption for side in step.sides), "published"]
    print_table([titles[: 1 + len(table[0][1])], *([name, *cells] for name, cells in table)])


def _print_choices(step: Step) -> None:
    judged = {document.model: judge(document) for document in step.choices}
    rows = [(name, *(n.texts(each)[0] for n in step.numbers)) for name, each in judged.items()]
    print_table([("model", *(number.heading for number in step.numbers)), *rows])


def _find_the_aegean(folder: Path) -> None:
    match = match_document(aegean_sheet(folder), world_map(), LAYER, extent=VIEW)
    document = match.document.with_output(str(folder / "aegean-rectified.tif"))
    print(match.notes[0], verdict_of(judge(document)).headline)
    warn(save_keeping_backup(document, folder / "aegean.sheetfit"))
    print(f"The GeoTIFF is {RectifyJob(document, overwrite=True).run().path}")
