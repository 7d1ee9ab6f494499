"""`sheetfit rectify`."""

from __future__ import annotations

import argparse
import os
from dataclasses import replace

from ...core.atomic import refuse_input, write_text
from ...core.document import Document
from ...core.gdal_access import silence_libtiff
from ...core.rectify.geotiff import COMPRESSIONS
from ...core.rectify.job import rectify
from ...core.rectify.kernels import KERNELS
from ...core.rectify.vector import RectifiedVector
from ...core.wording import areas_text
from .arguments import POINTS_HELP, Commands, add_model_arguments, assessed, document_from, number
from .console import ProgressBar, warn


def register(commands: Commands) -> None:
    parser = commands.add_parser("rectify", help="write the georeferenced sheet")
    parser.add_argument("source", metavar="SOURCE", help="a scan or a vector file")
    parser.add_argument("points", metavar="POINTS", help=POINTS_HELP)
    parser.add_argument(
        "output",
        metavar="OUTPUT",
        help=".tif, .vrt or a world file; for vectors .gpkg, .shp, .dxf and others",
    )
    parser.add_argument("--layer", default="", help="one layer of a vector file (default: all)")
    parser.add_argument("--areas", metavar="FILE.csv", help="write each polygon's change of area")
    add_output_arguments(parser)
    add_model_arguments(parser)
    parser.set_defaults(run=run)


def add_output_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("output")
    group.add_argument("--resampling", choices=KERNELS, help="default: bilinear")
    group.add_argument("--resolution", metavar="R", type=number, help="pixel size in target units")
    group.add_argument("--extent", nargs=4, type=number, metavar=("XMIN", "YMIN", "XMAX", "YMAX"))
    group.add_argument("--compress", choices=COMPRESSIONS, help="default: deflate")
    group.add_argument(
        "--format", choices=("geotiff", "cog"), help="cog for a cloud-optimised GeoTIFF"
    )
    group.add_argument(
        "--densify",
        metavar="TOLERANCE",
        type=number,
        help="add vertices until lines follow the map this closely",
    )
    group.add_argument("--overwrite", action="store_true", help="replace an existing output")


def with_output(document: Document, arguments: argparse.Namespace, path: str) -> Document:
    names = ("resampling", "resolution", "compress", "format", "densify")
    given = {name: getattr(arguments, name) for name in names}
    given["extent"] = arguments.extent and tuple(arguments.extent)
    changes = {name: value for name, value in given.items() if value is not None}
    return replace(document, output=replace(document.output, path=os.path.abspath(path), **changes))


def run(arguments: argparse.Namespace) -> None:
    silence_libtiff()
    refuse_input(arguments.output, arguments.points, arguments.targets)
    if arguments.areas:
        refuse_input(arguments.areas, arguments.points, arguments.targets, arguments.source)
    document = with_output(
        document_from(arguments, arguments.source, arguments.layer), arguments, arguments.output
    )
    solution = assessed(document).solution
    if not document.crs:
        warn(["The points name no CRS, so the output has none. Give one with --crs."])
    with ProgressBar("Rectifying") as progress:
        result = rectify(solution, arguments.overwrite, progress)
    warn(result.notes)
    if isinstance(result, RectifiedVector):
        warn([areas_text(result)] if result.areas else [])
        if arguments.areas:
            write_text(arguments.areas, result.areas_csv())
    print(result.path)
