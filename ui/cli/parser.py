"""Gathers the commands. Each names the function that runs it, as “module.function”."""

from __future__ import annotations

import argparse
import re
from typing import Any, NoReturn

from ... import __version__
from .syntax import datum, fitting, placing, teaching


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # An abbreviation that works today would break when a later flag shares its start.
        super().__init__(allow_abbrev=False, **settings)
        # Coordinates such as -5.5e5 and -745123,45 are values, not flags.
        self._negative_number_matcher = re.compile(r"-[\d.]|-,")

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}. See {self.prog} --help.\n")


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="sheetfit", description="Georeference map sheets.")
    parser.add_argument("--version", action="version", version=f"sheetfit {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for add in (
        fitting.add_fit,
        placing.add_match,
        placing.add_names,
        placing.add_sheets,
        fitting.add_transform,
        fitting.add_rectify,
        fitting.add_batch,
        fitting.add_convert,
        datum.add_datum,
        teaching.add_demo,
        teaching.add_exercise,
    ):
        add(commands)
    return parser
