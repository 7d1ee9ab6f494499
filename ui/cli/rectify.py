"""`sheetfit rectify`."""

from __future__ import annotations

import argparse

from ...core.jobs.rectifying import RectifyJob, check_format
from ...core.quality.assessment import Assessment
from ...core.rectify.vectors.output import RectifiedVector
from ...core.report.as_text import areas_text
from ...core.work.document import Document
from .arguments import document_from, output_crs
from .console import ProgressBar, warn


def with_output(document: Document, arguments: argparse.Namespace, path: str) -> Document:
    names = ("resampling", "resolution", "compress", "format", "densify")
    given = {name: getattr(arguments, name) for name in names}
    given["overviews"] = False if arguments.no_overviews else None
    given["crs"] = output_crs(arguments)
    return document.with_output(path, extent=arguments.extent and tuple(arguments.extent), **given)


def run(arguments: argparse.Namespace) -> None:
    document = document_from(arguments, arguments.source, arguments.layer)
    if arguments.format and not document.is_vector:
        check_format(arguments.output, arguments.format)
    job = RectifyJob(
        with_output(document, arguments, arguments.output),
        arguments.overwrite,
        inputs=(arguments.points, arguments.targets),
        areas=arguments.areas,
    )

    def judged(assessment: Assessment) -> None:
        warn(assessment.notes)
        if not document.crs:
            warn(["The points name no CRS, so the output has none. Give one with --crs."])

    with ProgressBar("Rectifying") as progress:
        result = job.run(progress, judged)
    warn(result.notes)
    if isinstance(result, RectifiedVector) and result.areas:
        warn([areas_text(result)])
    print(result.path)
