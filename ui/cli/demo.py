"""`sheetfit demo`."""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

from ...core.atomic import cannot_write
from ...core.demos.modra import CHURCH_PATCH, modra_document
from ...core.document_file import save_document
from ...core.quality.assessment import assess
from ...core.rectify.job import rectify
from ...core.solution import solve
from .arguments import Commands
from .fit import print_assessment


def register(commands: Commands) -> None:
    parser = commands.add_parser("demo", help="work through an example from the papers")
    parser.add_argument("--folder", type=Path, help="where to write (default: a temporary folder)")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    folder = (arguments.folder or Path(tempfile.mkdtemp(prefix="sheetfit-demo-"))).absolute()
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error.strerror or "") from error
    solution = solve(modra_document(folder).with_patch(CHURCH_PATCH))
    save_document(solution.document, folder / "modra.sheetfit")
    print_assessment(assess(solution))
    print(f"\nThe GeoTIFF is {rectify(solution, overwrite=True).path}")
