"""`sheetfit grid`, `sheetfit shift` and `sheetfit bursa-wolf`."""

from __future__ import annotations

import argparse
import json

from ...core.coordinates.crs import checked_crs
from ...core.errors import InputError
from ...core.files.atomic import refuse_input
from ...core.formats.reading import ReadOptions
from ...core.grids.applying import apply_grid, grid_for_lines
from ...core.grids.building import build_grid
from ...core.grids.bursa_wolf import CONVENTIONS, bursa_wolf_of_lists
from ...core.grids.grid_files import read_grid
from ...core.jobs.opening import declared_source_crs
from ...core.report.as_json import bursa_wolf_summary, grid_summary
from ...core.report.as_text import grid_text
from ...core.work.document import Document
from .arguments import (
    document_from,
    output_crs,
)
from .console import ProgressBar, print_table, warn
from .rectify import with_output
from .transform import transform_lines


def run_grid(arguments: argparse.Namespace) -> None:
    refuse_input(arguments.output, arguments.points, arguments.targets)
    document = document_from(arguments)
    source_crs = checked_crs(arguments.source_crs) or declared_source_crs(arguments.points)
    with ProgressBar("Sampling") as progress:
        built = build_grid(
            document,
            arguments.output,
            source_crs,
            arguments.tolerance,
            arguments.cell,
            arguments.extent,
            arguments.overwrite,
            progress,
        )
    warn(built.notes)
    print(json.dumps(grid_summary(built), indent=1) if arguments.json else grid_text(built))


def run_shift(arguments: argparse.Namespace) -> None:
    grid = read_grid(arguments.grid)
    if arguments.source is None:
        crss = checked_crs(arguments.crs), output_crs(arguments) or ""
        transform_lines(grid_for_lines(grid, arguments.inverse, *crss), False)
        return
    if arguments.output is None:
        raise InputError("Give the name of the output after that of the source.")
    refuse_input(arguments.output, arguments.grid)
    settings = with_output(Document(), arguments, arguments.output).output
    with ProgressBar("Shifting") as progress:
        result = apply_grid(
            grid,
            arguments.source,
            settings,
            arguments.inverse,
            checked_crs(arguments.crs),
            arguments.layer,
            arguments.overwrite,
            progress,
        )
    warn(result.notes)
    print(result.path)


def run_bursa_wolf(arguments: argparse.Namespace) -> None:
    options = ReadOptions(
        **{
            key: getattr(arguments, key)
            for key in ("encoding", "decimal", "source_axes", "target_axes")
        }
    )
    result = bursa_wolf_of_lists(
        arguments.sources,
        arguments.targets,
        checked_crs(arguments.source_crs),
        checked_crs(arguments.target_crs),
        options,
    )
    warn(result.notes)
    if arguments.json:
        print(json.dumps(bursa_wolf_summary(result), indent=1))
        return
    rows = [
        (f"{a.name} ({a.unit})", f"{a.value:.5f}", f"{b.value:.5f}", f"{a.error:.5f}")
        for a, b in zip(*map(result.parameters, CONVENTIONS))
    ]
    print_table([("parameter", "position vector", "coordinate frame", "standard error"), *rows])
    print()
    residuals = [
        (name, *(f"{value:.3f}" for value in row))
        for name, row in zip(result.ids, result.local_residuals)
    ]
    print_table([("id", "east m", "north m", "up m"), *residuals])
    print(f"\nRMSE {result.rmse:.3f} m", *map(result.proj, CONVENTIONS), sep="\n")
