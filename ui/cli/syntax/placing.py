"""The commands that find points, and that join sheets."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from . import offered
from .groups import (
    Commands,
    add_output_arguments,
    add_scan_arguments,
    add_series_arguments,
    number,
)

_EIGHT = ("X1", "Y1", "X2", "Y2", "X3", "Y3", "X4", "Y4")


class _ChosenModel(argparse.Action):
    """Notes that the flag was given, as the default suits only scans."""

    def __call__(self, _parser: Any, arguments: Any, value: Any, _flag: Any = None) -> None:
        arguments.model, arguments.model_is_chosen = value, True


def add_match(commands: Commands) -> None:
    parser = commands.add_parser(
        "match",
        help="find control points by matching a scan or a drawing to a reference",
        description="Without --points or --extent, it starts from the sheet's own coordinates, or "
        "else searches the whole reference. The exit status is 1 if the sheet cannot be placed with "
        "confidence. It then offers up to three places.",
    )
    parser.add_argument("scan", metavar="SHEET", help="a scan or a vector drawing")
    parser.add_argument(
        "reference", metavar="REFERENCE", help="a georeferenced raster or vector file"
    )
    parser.add_argument(
        "--layer", default="", metavar="NAME", help="one layer of the reference (default: all)"
    )
    parser.add_argument(
        "--crs", default="", help="the target CRS (default: the points', else the reference's)"
    )
    parser.add_argument("--points", help="start from these pairs; two are enough")
    parser.add_argument(
        "--extent",
        nargs=4,
        type=number,
        metavar=("XMIN", "YMIN", "XMAX", "YMAX"),
        help="search this area, given in the target CRS",
    )
    parser.add_argument("--preview", metavar="FILE.png", help="draw the best places, numbered")
    parser.add_argument(
        "--accept", type=int, metavar="N", help="take the place of that number, sure or not"
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--save", metavar="DOC.sheetfit", help="save the points as a document")
    parser.add_argument("--overwrite", action="store_true", help="replace an existing document")
    add_scan_arguments(parser)
    parser.set_defaults(run="match.run")


def add_names(commands: Commands) -> None:
    datum = "the sheets' CRS, if not their series' usual one; sheets in degrees take only its datum"
    parser = commands.add_parser("sheet", help="print the corners of a named sheet")
    parser.add_argument("name", metavar="NAME", help="such as O-37-122, 6431 or 'Z.S. XVII-20-de'")
    add_series_arguments(parser)
    parser.add_argument("--crs", default="", help=datum)
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.set_defaults(run="names.run_sheet")

    parser = commands.add_parser(
        "mosaic",
        help="place a folder of scans by their sheet names, and join them",
        description="It writes a document and a GeoTIFF for each scan, mosaic.vrt and contact-sheet.html. "
        "A document that is there already is used as it is, so correct one and run this again. "
        "--overwrite places every sheet afresh, and keeps the old documents as backups. "
        "The exit status is 1 if a sheet failed.",
    )
    parser.add_argument(
        "scans", metavar="SCANS", type=Path, nargs="+", help="folders, or single scans"
    )
    parser.add_argument("output", metavar="OUTPUT", type=Path, help="the folder to write to")
    add_series_arguments(parser)
    parser.add_argument("--crs", default="", help=datum)
    parser.add_argument(
        "--jobs", type=int, metavar="N", help="sheets at a time (default: one for each core)"
    )
    parser.add_argument("--json", action="store_true", help="print JSON in place of the table")
    add_scan_arguments(parser)
    add_output_arguments(parser)
    parser.set_defaults(run="names.run_mosaic")


def add_sheets(commands: Commands) -> None:
    parser = commands.add_parser(
        "detect",
        help="find a sheet's frame, ticks and grid, or follow its graticule",
        description="Corners are source coordinates (the column, and minus the row), clockwise from "
        "the top left. The exit status is 1 if there is no frame.",
    )
    parser.add_argument("scan", metavar="SCAN")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "--frame",
        type=int,
        metavar="N",
        help="which of the frames found (default: the likeliest)",
    )
    parser.add_argument(
        "--near", nargs=8, type=number, metavar=_EIGHT, help="rough corners to start from"
    )
    parser.add_argument(
        "--corners", nargs=8, type=number, metavar=_EIGHT, help="the corners' target coordinates"
    )
    parser.add_argument("--points", help="control points that place the sheet already")
    parser.add_argument("--crs", default="", help="the target CRS")
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument(
        "--divisions", nargs=2, type=int, metavar=("ACROSS", "DOWN"), help="of the frame"
    )
    kind.add_argument(
        "--spacing", nargs="+", metavar="STEP", help="of a grid or graticule, as 2000 or 0:10 0:05"
    )
    parser.add_argument(
        "--graticule",
        action="store_true",
        help="follow the meridians and parallels from the three or four crossings in --points",
    )
    parser.add_argument(
        "--meridian",
        metavar="NAME",
        help="from which the margin counts longitudes: paris, ferro, pulkovo, rome, or an angle",
    )
    parser.add_argument(
        "--grid-crs", default="", metavar="CRS", help="the grid's CRS, if not the target's"
    )
    parser.add_argument(
        "--save", metavar="DOC.sheetfit", help="save the points, with the frame as the mask"
    )
    parser.add_argument("--overwrite", action="store_true", help="replace an existing document")
    parser.add_argument(
        "--sheet",
        metavar="NAME",
        nargs="?",
        const="",
        help="place it as this sheet; without NAME, as its file is named",
    )
    add_series_arguments(parser)
    add_scan_arguments(parser)
    parser.set_defaults(run="sheets.run_detect")

    parser = commands.add_parser("adjust", help="adjust a series of sheets together")
    parser.add_argument(
        "documents", metavar="DOC", nargs="+", help=".sheetfit documents, or folders of them"
    )
    parser.add_argument(
        "--model",
        choices=(*offered.SERIES_MODELS, "auto"),
        default="similarity",
        action=_ChosenModel,
        help="auto lets each sheet bend (default: similarity for scans, auto for drawings)",
    )
    parser.add_argument(
        "--tolerance",
        type=number,
        metavar="DISTANCE",
        help="how far two drawings of one boundary may differ on the ground (default: by their errors)",
    )
    parser.add_argument(
        "--row-length", type=int, metavar="N", help="the documents are in reading order, N to a row"
    )
    parser.add_argument(
        "--tie-weight",
        type=number,
        metavar="W",
        help="against a control point's (default: estimated)",
    )
    parser.add_argument(
        "--output",
        type=Path,
        metavar="FOLDER",
        help="write each sheet, and mosaic.vrt or joined.gpkg",
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_output_arguments(parser)
    parser.set_defaults(run="sheets.run_adjust")
