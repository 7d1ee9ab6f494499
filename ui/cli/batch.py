"""`sheetfit batch`."""

from __future__ import annotations

import argparse
import json

from ...core.jobs.batch import Outcome, matching_to, run_batch, sheets_in
from ...core.jobs.doubts import write_contact_sheet
from ...core.work.residuals import shown
from .arguments import (
    output_crs,
    read_options,
    with_arguments,
)
from .console import ProgressBar, print_table
from .rectify import with_output


def run(arguments: argparse.Namespace) -> int:
    output_crs(arguments)  # A bad one is named once, and not for every sheet.
    scans, outcomes = sheets_in(arguments.scans, arguments.reference or ""), list[Outcome]()
    with ProgressBar(f"{len(scans)} sheets") as progress:
        progress(0)
        for outcome in run_batch(
            scans,
            arguments.output,
            lambda document: with_output(with_arguments(document, arguments), arguments, ""),
            arguments.jobs,
            arguments.overwrite,
            matching_to(arguments.reference, arguments.layer) if arguments.reference else None,
            **read_options(arguments),
        ):
            outcomes.append(outcome)
            progress(len(outcomes) / len(scans))
    if arguments.reference:
        write_contact_sheet(arguments.output)
    rows = [_row(outcome) for outcome in sorted(outcomes, key=lambda outcome: outcome.scan)]
    if arguments.json:
        print(json.dumps(rows, indent=1))
    else:
        header = ("sheet", "status", "model", "points", "RMSE", "expected", "unit", "notes")
        cells = [
            ["–" if v is None else shown(v) if isinstance(v, float) else v for v in row.values()]
            for row in rows
        ]
        print_table([header, *cells], text_columns=len(header))
    return int(any(outcome.status == "failed" for outcome in outcomes))


def _row(outcome: Outcome) -> dict[str, object]:
    record = outcome.record
    return {
        "sheet": outcome.scan.name,
        "status": outcome.status,
        "model": record.get("MODEL"),
        "points": int(record["CONTROL_POINTS"]) if record else None,
        **{
            key.lower(): float(record[key]) if key in record else None
            for key in ("RMSE", "EXPECTED_ERROR")
        },
        "unit": record.get("UNIT"),
        "notes": " ".join(map(str, outcome.notes)),
    }
