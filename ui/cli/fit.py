"""`sheetfit fit`."""

from __future__ import annotations

import argparse
import json
from dataclasses import asdict, replace

from ...core.errors import InputError
from ...core.files.atomic import refuse_input, write_text
from ...core.grids.proj_string import proj_notes, proj_pipeline
from ...core.jobs.judging import export_layers
from ...core.quality.acceptance import findings_for_the_report
from ...core.quality.assessment import Assessment
from ...core.quality.suggestions import suggest_patches
from ...core.quality.validation import Ranking, compare_models
from ...core.rectify.output_crs import route_of
from ...core.report.as_json import ranking_summary, summary
from ...core.report.as_text import (
    advice_text,
    figure_text,
    meaning_text,
    own_crs_text,
    parameter_row,
    patch_text,
    suggestion_text,
)
from ...core.report.page import report_html
from ...core.report.verdict import verdict_of
from ...core.work.document_file import is_document, save_keeping_backup
from ...core.work.residuals import shown
from ...core.work.solution import Solution
from .arguments import (
    assessed,
    document_from,
    output_crs,
)
from .console import print_table, printable, warn


def run(arguments: argparse.Namespace) -> None:
    document = document_from(arguments, arguments.source)
    if any(value is not None and not value > 0 for value in (arguments.tolerance, arguments.scale)):
        raise InputError("The tolerance and the scale must be above 0.")
    if arguments.tolerance:
        document = replace(document, tolerance=arguments.tolerance, tolerance_in_pixels=False)
    assessment = assessed(replace(document, scale=arguments.scale or document.scale))
    solution = assessment.solution
    _write_files(assessment, arguments)
    if arguments.proj:
        pipeline = proj_pipeline(solution)
        warn(proj_notes(pipeline))
        print(pipeline)
        return
    rankings = compare_models(solution.document) if arguments.compare else []
    suggestions = suggest_patches(solution) if arguments.suggest else []
    if arguments.json:
        result = summary(assessment)
        if arguments.compare:
            result["comparison"] = [ranking_summary(ranking) for ranking in rankings]
        if arguments.suggest:
            result["suggested_patches"] = [asdict(suggestion) for suggestion in suggestions]
        print(json.dumps(result, indent=1, allow_nan=False))
        return
    print_assessment(assessment)
    if arguments.compare:
        print()
        print_rankings(rankings, solution)
    if arguments.suggest:
        texts = [printable(suggestion_text(suggestion, solution)) for suggestion in suggestions]
        print("\n" + "\n".join(texts or ["No patch would help."]))


def _write_files(assessment: Assessment, arguments: argparse.Namespace) -> None:
    document = assessment.solution.document
    outputs: list[str | None] = [arguments.save, arguments.report, arguments.layers]
    for path in filter(None, outputs):
        updates = path is arguments.save and is_document(arguments.points)
        points = None if updates else arguments.points
        refuse_input(path, document.source_path, points, arguments.targets)
    if arguments.save:
        crs = output_crs(arguments)
        if crs is not None:
            document = replace(document, output=document.output.in_crs(crs))
        warn(save_keeping_backup(document, arguments.save))
    if arguments.report:
        write_text(arguments.report, report_html(assessment))
    if arguments.layers:
        crs = output_crs(arguments) or ""
        warn(route_of(assessment.solution, crs).notes)
        export_layers(assessment, arguments.layers, arguments.overlay, output_crs=crs)


def print_assessment(assessment: Assessment) -> None:
    solution = assessment.solution
    print(f"Model: {solution.model}, through {solution.control.sum()} control points")
    for sentence in filter(None, (solution.fitted.reason, own_crs_text(solution))):
        print(printable(sentence))
    print()
    if solution.transform.parameters:
        rows = map(parameter_row, solution.transform.parameters)
        print_table([("parameter", "value", "standard error"), *rows])
        print()
    residuals = solution.residuals
    columns = (
        *residuals.ground.T,
        residuals.sizes(),
        residuals.sizes(True),
        assessment.left_out.sizes(),
    )
    points = zip(solution.document.points, assessment.suspects, *columns)
    print_table(
        [("id", "role", "dx", "dy", f"size {solution.unit}".strip(), "pixels", "left out", "")]
        + [
            (p.id, p.role, *map(shown, values), "suspect" if flag else "")
            for p, flag, *values in points
        ],
        text_columns=2,
    )
    print()
    for result in solution.patches:
        print(printable(f"Patch {', '.join(result.patch.corners)}: {patch_text(result, solution)}"))
    measures = [
        (m.label, figure_text(m.figure, solution), meaning_text(m, solution))
        for m in assessment.measures
        if m.figure
    ]
    print_table(measures, text_columns=3)
    for finding in findings_for_the_report(solution):
        print(printable(finding))
    print("\n" + printable(verdict_of(assessment).message))
    if assessment.advice:
        print(printable(advice_text(assessment.advice)))


def print_rankings(rankings: list[Ranking], solution: Solution) -> None:
    rows = [
        (
            r.model,
            *(
                figure_text(figure, solution)
                for figure in (r.expected, r.rmse, r.check, r.left_out)
            ),
        )
        for r in rankings
        if r.rmse
    ]
    print_table([("model", "expected error", "RMSE", "check points", "left out"), *rows])
