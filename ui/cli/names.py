"""`sheetfit sheet` and `sheetfit mosaic`."""

from __future__ import annotations

import argparse
import json

from ...core.coordinates.crs import WGS84, ballpark_notes, checked_crs, crs_title
from ...core.coordinates.numbers import exact
from ...core.jobs.batch import scans_in
from ...core.jobs.named_series import NamedSeriesJob
from ...core.sheet_names.registry import chosen_series, readings_of, the_one
from ...core.sheet_names.sheet import Series
from ...core.work.document import Document
from ...core.work.document_file import SUFFIX
from .arguments import scan_options
from .console import ProgressBar, print_table, printable, warn
from .rectify import with_output


def series_from(arguments: argparse.Namespace) -> list[Series]:
    return chosen_series(arguments.series, arguments.index, arguments.field)


def run_sheet(arguments: argparse.Namespace) -> None:
    readings = readings_of(arguments.name, series_from(arguments))
    sheet = the_one(arguments.name, readings, arguments.reading)
    warn(sheet.datum_notes(checked_crs(arguments.crs)))
    if sheet.rivals:
        others = ", ".join(f"{n} = {rival.title}" for n, rival in enumerate(sheet.rivals, 2))
        warn([f"The name can also mean {others}. To take one of those, add --reading N."])
    sheet = sheet.on_datum(checked_crs(arguments.crs))
    warn(ballpark_notes(sheet.corners, sheet.crs, WGS84))
    if arguments.json:
        print(
            json.dumps(
                {"series": sheet.series, "crs": sheet.crs, "corners": sheet.corners.tolist()}
            )
        )
        return
    print(printable(f"{sheet.title} ({sheet.series}), in {crs_title(sheet.crs)}"))
    corners = zip(("north-west", "north-east", "south-east", "south-west"), sheet.corners.round(8))
    print_table([("corner", "east", "north"), *((name, *map(exact, xy)) for name, xy in corners)])


def run_mosaic(arguments: argparse.Namespace) -> int:
    job = NamedSeriesJob(
        scans_in(arguments.scans),
        arguments.output,
        series_from(arguments),
        checked_crs(arguments.crs),
        with_output(Document(), arguments, "").output,
        arguments.jobs,
        arguments.overwrite,
        **scan_options(arguments),
        reading=arguments.reading,
    )
    kept = [scan for scan in job.scans if (job.folder / f"{scan.stem}{SUFFIX}").exists()]
    if kept and job.crs and not job.force:
        warn(
            ["Sheets that have documents already keep their datum. --overwrite places them afresh."]
        )
    with ProgressBar(f"{len(job.scans)} sheets") as progress:
        result = job.run(progress)
    warn(result.notes)
    header = ("scan", "sheet", "status", "points", "notes")
    rows = [(r.scan, r.name, r.status, r.points, " ".join(map(str, r.notes))) for r in result.rows]
    files = {"mosaics": list(map(str, result.mosaics)), "contact_sheet": str(result.contact_sheet)}
    if arguments.json:
        print(json.dumps({"sheets": [dict(zip(header, row)) for row in rows], **files}, indent=1))
    else:
        print_table([header, *rows], text_columns=len(header))
        print("", *map(printable, (*result.mosaics, result.contact_sheet)), sep="\n")
    given = {scan.name for scan in job.scans}
    return int(any(row.status == "failed" and row.scan in given for row in result.rows))
