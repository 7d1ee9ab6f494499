"""`sheetfit fit`."""

from __future__ import annotations

import argparse
import json

from ...core.atomic import refuse_input, write_text
from ...core.document_file import is_document, save_document
from ...core.quality.accuracy import accuracy
from ...core.quality.residuals import shown
from ...core.report import report_html
from ...core.solution import Solution
from ...core.summary import summary
from ...core.wording import figure_text, patch_text
from .arguments import POINTS_HELP, Commands, add_model_arguments, document_from, solved
from .console import print_table, printable


def register(commands: Commands) -> None:
    parser = commands.add_parser("fit", help="fit a model and show its residuals")
    parser.add_argument("points", metavar="POINTS", help=POINTS_HELP)
    parser.add_argument("--json", action="store_true", help="print JSON in place of tables")
    parser.add_argument("--save", metavar="DOC.sheetfit", help="save the work as a document")
    parser.add_argument("--report", metavar="FILE.html", help="write a report")
    add_model_arguments(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    solution = solved(document_from(arguments))
    source = solution.document.source_path
    if arguments.save:
        refuse_input(
            arguments.save, source, None if is_document(arguments.points) else arguments.points
        )
        save_document(solution.document, arguments.save)
    if arguments.report:
        refuse_input(arguments.report, source, arguments.points)
        write_text(arguments.report, report_html(solution))
    if arguments.json:
        print(json.dumps(summary(solution), indent=1, allow_nan=False))
    else:
        print_solution(solution)


def print_solution(solution: Solution) -> None:
    residuals = solution.residuals
    print(f"Model: {solution.model}, through {solution.control.sum()} control points\n")
    if solution.transform.parameters:
        rows = [("parameter", "value", "standard error")]
        for p in solution.transform.parameters:
            error = "–" if p.error is None else f"{p.error:.2g}{p.unit}"
            rows.append((p.name, f"{p.value:.12g}{p.unit}", error))
        print_table(rows)
        print()
    columns = (*residuals.ground.T, residuals.sizes(), residuals.sizes(True))
    print_table(
        [("id", "role", "dx", "dy", f"size {solution.unit}".strip(), "pixels")]
        + [
            (p.id, p.role, *map(shown, values))
            for p, *values in zip(solution.document.points, *columns)
        ],
        text_columns=2,
    )
    print()
    for result in solution.patches:
        print(printable(f"Patch {', '.join(result.patch.corners)}: {patch_text(result, solution)}"))
    measures = [m for m in accuracy(solution) if m.figure]
    print_table(
        [(m.label, figure_text(m.figure, solution), m.verdict or m.meaning) for m in measures], 3
    )
