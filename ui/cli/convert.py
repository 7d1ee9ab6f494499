"""`sheetfit convert`."""

from __future__ import annotations

import argparse
import os

from ...core.files.atomic import refuse_existing, refuse_input
from ...core.formats.export import write_points
from ...core.jobs.judging import faults_of_points
from ...core.sources.scan import Scan
from .arguments import document_from
from .console import warn


def run(arguments: argparse.Namespace) -> None:
    refuse_input(arguments.output, arguments.points, arguments.targets)
    if not arguments.overwrite:
        refuse_existing(arguments.output)
    document = document_from(arguments, arguments.source)
    warn(faults_of_points(document))
    has_scan = os.path.exists(document.source_path) and not document.is_vector
    warn(
        write_points(
            document.table,
            arguments.output,
            Scan.of(document.source) if document.source and has_scan else None,
            arguments.image,
        )
    )
    if document.patches:
        warn(["Only a .sheetfit document holds patches."])
