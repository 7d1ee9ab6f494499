"""`sheetfit exercise`."""

from __future__ import annotations

import argparse
import json
from dataclasses import fields
from pathlib import Path

from ...core.demos.exercise import MOST_STUDENTS, REFERENCE, TASK, Exercise, Mark
from ...core.errors import InputError
from ...core.files.atomic import refuse_input, write_text
from ...core.tables.csv_output import csv_of
from ...core.work.document_file import is_document
from ...core.work.residuals import shown
from .console import ProgressBar, print_table, printable


def run_write(arguments: argparse.Namespace) -> None:
    count = min(arguments.students or 0, MOST_STUDENTS + 1)
    students = [*arguments.names, *(f"student{number:02}" for number in range(1, count + 1))]
    with ProgressBar("Drawing") as progress:
        documents = Exercise(arguments.seed).write(
            students, arguments.folder, arguments.overwrite, progress
        )
    print(printable(f"Sheets written to {arguments.folder}: {len(documents)}."))
    print(f"Each student needs {TASK}, {REFERENCE}, and the two files with their name.")
    print("Keep the seed to yourself. Marking needs it, and it is in none of the files.")


def _documents_in(folder: Path) -> list[Path]:
    """By their content, whatever a mail program has done to their names. Backups do not count."""
    files = (file for file in sorted(folder.rglob("*")) if file.is_file() and file.suffix != ".bak")
    return list(filter(is_document, files))


def run_mark(arguments: argparse.Namespace) -> int:
    exercise = Exercise(arguments.seed)
    files = [
        file
        for path in arguments.documents
        for file in (_documents_in(path) if path.is_dir() else [path])
    ]
    if not files:
        raise InputError("There are no documents to mark.")
    header = [field.name for field in fields(Mark)]
    marks = exercise.mark_all(files)
    rows = [{**vars(mark), "problem": str(mark.problem or "")} for mark in marks]
    if arguments.csv:
        refuse_input(arguments.csv, *map(str, files))
        write_text(arguments.csv, csv_of([header, *(row.values() for row in rows)]))
    if arguments.json:
        print(json.dumps(rows, indent=1))
    else:
        titles = (
            "document, student, points, found, model, RMSE (m), expected (m), true (m), score, "
        )
        cells = [
            ["–" if v is None else shown(v) if isinstance(v, float) else v for v in row.values()]
            for row in rows
        ]
        print_table([titles.split(", "), *cells], text_columns=len(header))
    return int(any(mark.problem for mark in marks))
