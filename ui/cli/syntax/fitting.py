"""The commands that fit given points, and apply the fit."""

from __future__ import annotations

from pathlib import Path

from . import offered
from .groups import (
    POINTS_HELP,
    Commands,
    add_model_arguments,
    add_output_arguments,
    add_output_crs,
    add_scan_arguments,
    number,
)


def add_fit(commands: Commands) -> None:
    parser = commands.add_parser("fit", help="fit a model and show how good it is")
    parser.add_argument("points", metavar="POINTS", help=POINTS_HELP)
    parser.add_argument("--json", action="store_true", help="print JSON in place of tables")
    parser.add_argument(
        "--compare", action="store_true", help="rank all models by their expected error"
    )
    parser.add_argument("--suggest", action="store_true", help="propose patches")
    parser.add_argument("--proj", action="store_true", help="print only the fit as a PROJ string")
    parser.add_argument("--save", metavar="DOC.sheetfit", help="save the work as a document")
    parser.add_argument("--report", metavar="FILE.html", help="write a report")
    parser.add_argument(
        "--layers", metavar="FILE.gpkg", help="write points, residuals and patches as styled layers"
    )
    parser.add_argument(
        "--overlay",
        choices=offered.OVERLAYS,
        action="append",
        default=[],
        help="add this to --layers",
    )
    add_output_crs(parser)
    parser.add_argument("--source", metavar="SCAN", help="the scan that the points are on")
    parser.add_argument(
        "--tolerance",
        type=number,
        metavar="T",
        help="pass or fail the check points, in target units",
    )
    parser.add_argument(
        "--scale", type=number, metavar="N", help="the map is 1:N; gives the paper's shrinkage"
    )
    add_scan_arguments(parser)
    add_model_arguments(parser)
    parser.set_defaults(run="fit.run")


def add_transform(commands: Commands) -> None:
    parser = commands.add_parser(
        "transform",
        help='transform "x y" lines from standard input',
        description='Reads "x y" lines and writes "x y" lines. Whatever follows the two numbers '
        'is passed through. A point that has no answer comes out as "nan nan".',
    )
    parser.add_argument("points", metavar="POINTS", help=POINTS_HELP)
    parser.add_argument("--inverse", action="store_true", help="from target to source")
    add_output_crs(parser)
    add_model_arguments(parser)
    parser.set_defaults(run="transform.run")


def add_rectify(commands: Commands) -> None:
    parser = commands.add_parser("rectify", help="write the georeferenced sheet")
    parser.add_argument("source", metavar="SOURCE", help="a scan or a vector file")
    parser.add_argument("points", metavar="POINTS", help=POINTS_HELP)
    parser.add_argument(
        "output",
        metavar="OUTPUT",
        help=".tif, .kmz, .mbtiles, .pdf, .gpkg, .png, .jpg, .vrt or a world file; for vectors "
        ".gpkg, .shp, .dxf and others",
    )
    parser.add_argument("--layer", default="", help="one layer of a vector file (default: all)")
    parser.add_argument("--areas", metavar="FILE.csv", help="write each polygon's change of area")
    parser.add_argument(
        "--source-encoding", metavar="NAME", help="of a vector file's text, such as windows-1250"
    )
    add_scan_arguments(parser)
    add_output_arguments(parser, offered.FORMATS)
    add_model_arguments(parser)
    parser.set_defaults(run="rectify.run")


def add_batch(commands: Commands) -> None:
    parser = commands.add_parser(
        "batch",
        help="rectify a folder of scans or drawings",
        description="Each needs --reference, or a document or points file beside it. Sheets whose "
        "output is up to date are skipped, unless --overwrite is given. The exit status is 1 if "
        "any failed.",
    )
    parser.add_argument(
        "scans", metavar="SCANS", type=Path, nargs="+", help="folders, or single scans"
    )
    parser.add_argument("output", metavar="OUTPUT", type=Path, help="the folder to write to")
    parser.add_argument(
        "--jobs", type=int, metavar="N", help="sheets at a time (default: one for each core)"
    )
    parser.add_argument("--json", action="store_true", help="print JSON in place of the table")
    parser.add_argument(
        "--reference",
        metavar="FILE",
        help="first match each drawing or roughly placed scan to this raster or vector file",
    )
    parser.add_argument("--layer", default="", metavar="NAME", help="one layer of the reference")
    add_scan_arguments(parser)
    add_output_arguments(parser, offered.FORMATS)
    add_model_arguments(parser)
    parser.set_defaults(run="batch.run")


def add_convert(commands: Commands) -> None:
    formats = ", ".join(f"{suffix} ({label})" for suffix, label in offered.WRITERS.items())
    parser = commands.add_parser("convert", help="write control points in another format")
    parser.add_argument("points", metavar="POINTS", help=POINTS_HELP)
    parser.add_argument("output", metavar="OUTPUT", help=formats)
    parser.add_argument("--source", metavar="SCAN", help="the scan that the points are on")
    parser.add_argument(
        "--image", metavar="URL", help="the scan's IIIF image service, for an annotation"
    )
    parser.add_argument("--overwrite", action="store_true", help="replace an existing output")
    add_scan_arguments(parser)
    add_model_arguments(parser)
    parser.set_defaults(run="convert.run")
