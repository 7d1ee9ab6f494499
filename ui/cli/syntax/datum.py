"""The commands that link two datums."""

from __future__ import annotations

from .groups import (
    POINTS_HELP,
    Commands,
    add_list_arguments,
    add_model_arguments,
    add_output_arguments,
    number,
)


def add_datum(commands: Commands) -> None:
    parser = commands.add_parser("grid", help="build a shift grid from identical points")
    parser.add_argument("points", metavar="POINTS", help=POINTS_HELP)
    parser.add_argument(
        "output",
        metavar="OUTPUT",
        help=".gsb or .gsa (NTv2), .las or .laa (NADCON), .tif or .json (PROJ)",
    )
    parser.add_argument(
        "--source-crs", metavar="CRS", default="", help="the CRS that the sources are in"
    )
    parser.add_argument(
        "--tolerance",
        type=number,
        default=0.01,
        help="how far the grid may depart from the model (default: 0.01 m)",
    )
    parser.add_argument("--cell", type=number, help="a cell size of your own, in the grid's units")
    parser.add_argument("--extent", nargs=4, type=number, metavar=("XMIN", "YMIN", "XMAX", "YMAX"))
    parser.add_argument("--overwrite", action="store_true", help="replace an existing output")
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_model_arguments(parser)
    parser.set_defaults(run="datum.run_grid")

    parser = commands.add_parser(
        "shift", help='apply a grid to "x y" lines, a raster or a vector file'
    )
    parser.add_argument(
        "grid", metavar="GRID", help="NTv2, NADCON, a PROJ GeoTIFF grid or tinshift JSON"
    )
    parser.add_argument(
        "source", metavar="SOURCE", nargs="?", help="default: lines from standard input"
    )
    parser.add_argument("output", metavar="OUTPUT", nargs="?")
    parser.add_argument("--inverse", action="store_true", help="run the grid backward")
    parser.add_argument("--crs", default="", help="the CRS that the grid leads to")
    parser.add_argument("--layer", default="", help="one layer of a vector file")
    add_output_arguments(parser)
    parser.set_defaults(run="datum.run_shift")

    parser = commands.add_parser(
        "bursa-wolf", help="estimate the seven parameters between two datums"
    )
    parser.add_argument(
        "sources", metavar="SOURCES", help="a list of point number, x, y and height, or X, Y, Z"
    )
    parser.add_argument("targets", metavar="TARGETS", help="the same points on the other datum")
    for side in ("source", "target"):
        parser.add_argument(
            f"--{side}-crs", metavar="CRS", default="", help="unless the list is geocentric"
        )
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_list_arguments(parser)
    parser.set_defaults(run="datum.run_bursa_wolf")
