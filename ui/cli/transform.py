"""`sheetfit transform`: coordinates from standard input, through the fit, to standard output."""

from __future__ import annotations

import argparse
import re
import sys

import numpy as np

from ...core.coordinates.numbers import typed_number
from ...core.errors import InputError
from ...core.files.text import decoded
from ...core.models.solving.transform import Transform
from ...core.rectify.output_crs import route_of
from .arguments import assessed, document_from, output_crs
from .console import warn


def run(arguments: argparse.Namespace) -> None:
    route = route_of(assessed(document_from(arguments)).solution, output_crs(arguments) or "")
    warn(route.notes)
    transform_lines(route.transform, arguments.inverse)


def transform_lines(transform: Transform, inverse: bool) -> None:
    text = decoded(sys.stdin.buffer.read(), "standard input")
    points, tails = [], []
    for number, line in enumerate(text.content.split("\n"), 1):
        line = line.strip()
        if not line or line.startswith("#"):
            continue
        # A comma parts two numbers only where nothing else does.
        mark = r"\s*;\s*" if ";" in line else r",?\s+" if len(line.split()) > 1 else ","
        cells = re.split(mark, line, maxsplit=2)
        try:
            if len(cells) < 2:
                raise InputError("two numbers, x and y, are needed.")
            points.append([np.nan if c.lower() == "nan" else typed_number(c) for c in cells[:2]])
        except InputError as error:
            raise text.fault(number, error.message) from error
        tails.append("".join(" " + rest for rest in cells[2:]))
    mapped = (transform.inverse if inverse else transform.forward)(points)
    sys.stdout.writelines(f"{x!r} {y!r}{tail}\n" for (x, y), tail in zip(mapped.tolist(), tails))
    lost = int(np.isnan(mapped[:, 0]).sum())
    if lost:
        warn([f"{lost} of {len(points)} points have no answer."])
