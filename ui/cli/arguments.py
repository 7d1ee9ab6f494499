"""The arguments that several commands share, and the document that they describe."""

from __future__ import annotations

import argparse
from dataclasses import replace
from typing import Any

from ...core.axes import AXIS_FIXES
from ...core.crs import checked_crs
from ...core.document import Document
from ...core.errors import InputError
from ...core.formats.numbers import typed_number
from ...core.models.patch import SEAMS
from ...core.models.registry import DEFAULT_MODEL, MODELS
from ...core.opening import open_document, source_corners
from ...core.quality.assessment import Assessment, assess
from ...core.solution import solve
from .console import warn

Commands = Any  # argparse keeps the class of `add_subparsers()` private
POINTS_HELP = "a control-point file or a .sheetfit document"


def number(text: str) -> float:
    try:
        return typed_number(text)
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error).rstrip(".")) from error


def id_list(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


def add_model_arguments(parser: argparse.ArgumentParser) -> None:
    options = "; ".join(
        f"{name}: {', '.join(option.name for option in model.options)}"
        for name, model in MODELS.items()
        if model.options
    )
    group = parser.add_argument_group("model")
    group.add_argument(
        "--model",
        metavar="NAME",
        help=f"{', '.join(MODELS)} (default: the document's, else {DEFAULT_MODEL})",
    )
    group.add_argument("--option", metavar="KEY=VALUE", action="append", default=[], help=options)
    group.add_argument("--crs", help="the CRS that the targets are in, such as EPSG:5514")
    group.add_argument(
        "--use",
        metavar="ID,ID,...",
        type=id_list,
        help="fit these points, and check with the others",
    )
    group.add_argument(
        "--patch",
        metavar="ID,ID,ID,ID",
        type=id_list,
        action="append",
        default=[],
        help="refit the area between four points as a projective patch",
    )
    group.add_argument("--seam", choices=SEAMS, help="how patches join the rest (default: blend)")
    add_reading_arguments(parser)


def add_reading_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading the points")
    group.add_argument(
        "--columns",
        metavar="NAME,NAME,...",
        help="what each column holds: id, source_x, source_y or source_row, target_x, target_y, "
        "role, sigma, or - to skip it",
    )
    group.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark")
    group.add_argument("--encoding", help="the text encoding, such as windows-1250")
    group.add_argument("--map", type=int, metavar="N", help="which of several maps in the file")
    group.add_argument(
        "--axes",
        choices=AXIS_FIXES,
        help="correct the targets: swap x and y, negate them (positive S-JTSK Y, X), or both",
    )


def read_options(arguments: argparse.Namespace) -> dict[str, Any]:
    return {name: getattr(arguments, name) for name in ("columns", "decimal", "encoding", "map")}


def with_arguments(document: Document, arguments: argparse.Namespace) -> Document:
    """`document`, changed as the model arguments say."""
    if arguments.axes:
        document = document.with_targets(AXIS_FIXES[arguments.axes](document.table.target))
    if arguments.crs:
        document = replace(document, crs=checked_crs(arguments.crs))
    model = arguments.model or document.model
    options = dict(document.options) if model == document.model else {}
    for option in arguments.option:
        key, equals, value = option.partition("=")
        if not equals:
            raise InputError("An option is written KEY=VALUE, not “{option}”.", option=option)
        options[key.strip()] = value
    document = document.with_model(model, options)
    if arguments.use is not None:
        document = document.using(arguments.use)
    for corners in arguments.patch:
        document = document.with_patch(corners)
    return replace(document, seam=arguments.seam or document.seam)


def document_from(arguments: argparse.Namespace, source: str | None = None) -> Document:
    document, notes = open_document(arguments.points, source, **read_options(arguments))
    warn(notes)
    return with_arguments(document, arguments)


def assessed(document: Document) -> Assessment:
    """The fit and its quality, with any warnings printed."""
    assessment = assess(solve(document), source_corners(document))
    warn(assessment.notes)
    doubt = assessment.solution.axis_doubt
    if doubt and doubt.fix:
        warn([f"To apply that, add --axes {doubt.fix.name}."])
    return assessment
