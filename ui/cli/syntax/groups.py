"""The arguments that several commands share."""

from __future__ import annotations

import argparse
from typing import Any

from ....core.coordinates.numbers import typed_number
from ....core.errors import InputError
from ....core.tables.id_lists import id_list
from . import offered

Commands = Any  # argparse keeps the class of `add_subparsers()` private

POINTS_HELP = "a control-point file or a .sheetfit document"


def number(text: str) -> float:
    try:
        return typed_number(text)
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error).rstrip(".")) from error


def add_model_arguments(parser: argparse.ArgumentParser) -> None:
    options = "; ".join(
        f"{name}: {', '.join(options)}" for name, options in offered.MODELS.items() if options
    )
    group = parser.add_argument_group("model")
    group.add_argument(
        "--model",
        metavar="NAME",
        help=f"{', '.join(offered.MODELS)} (default: the document's, else {offered.DEFAULT_MODEL})",
    )
    group.add_argument("--option", metavar="KEY=VALUE", action="append", default=[], help=options)
    group.add_argument("--crs", help="the CRS that the targets are in, such as EPSG:5514")
    group.add_argument(
        "--to-crs",
        metavar="CRS",
        help="convert the targets, and fit in this CRS; own for the sheet's own projection",
    )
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
    group.add_argument(
        "--seam", choices=offered.SEAMS, help="how patches join the rest (default: blend)"
    )
    group.add_argument("--no-mask", action="store_true", help="leave out the file's mask")
    add_reading_arguments(parser)


def add_reading_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading the points")
    group.add_argument(
        "--columns",
        metavar="NAME,NAME,...",
        help="what each column holds: id, source_x, source_y or source_row, target_x, target_y, "
        "role, sigma, or - to skip it",
    )
    group.add_argument(
        "--targets",
        metavar="LIST",
        help="a list of targets, joined by point number with POINTS as the sources",
    )
    add_list_arguments(group)
    group.add_argument(
        "--map", type=int, metavar="N", help="which of several maps or sheets in the file"
    )
    group.add_argument(
        "--pixels",
        choices=offered.PIXELS,
        help="whether sources count a turned photo or a PDF as shown, or as GDAL and QGIS read it",
    )
    group.add_argument(
        "--axes",
        choices=(*offered.AXIS_FIXES, "xy"),
        help="correct the targets: swap x and y, negate them (positive S-JTSK Y, X), or both",
    )


def add_scan_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("opening the scan")
    group.add_argument("--page", type=int, metavar="N", help="of a TIFF or a PDF (default: 1)")
    group.add_argument(
        "--dpi",
        type=number,
        metavar="N",
        help="the scan's resolution, at which a PDF is drawn (default: its own)",
    )


def add_list_arguments(group: Any) -> None:
    group.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark")
    group.add_argument("--encoding", help="the text encoding, such as windows-1250")
    for side in ("source", "target"):
        group.add_argument(
            f"--{side}-axes",
            choices=offered.LIST_AXES,
            help=f"how the {side}s are read: swap for north or latitude first, negate for positive "
            "S-JTSK Y, X",
        )


def add_output_crs(group: Any) -> None:
    group.add_argument(
        "--output-crs", metavar="CRS", help="fit as before, and write the result in this CRS"
    )


def add_output_arguments(
    parser: argparse.ArgumentParser, formats: tuple[str, ...] = ("geotiff", "cog")
) -> None:
    group = parser.add_argument_group("output")
    add_output_crs(group)
    group.add_argument("--resampling", choices=offered.KERNELS, help="default: bilinear")
    group.add_argument(
        "--resolution", metavar="R", type=number, help="pixel size in the output's units"
    )
    group.add_argument("--extent", nargs=4, type=number, metavar=("XMIN", "YMIN", "XMAX", "YMAX"))
    group.add_argument("--compress", choices=offered.COMPRESSIONS, help="default: deflate")
    group.add_argument("--format", choices=formats, help="cog is a cloud-optimised GeoTIFF")
    group.add_argument(
        "--densify",
        metavar="TOLERANCE",
        type=number,
        help="add vertices until lines follow the map this closely",
    )
    group.add_argument("--no-overviews", action="store_true", help="write the full resolution only")
    group.add_argument("--overwrite", action="store_true", help="replace an existing output")


def add_series_arguments(parser: argparse.ArgumentParser) -> None:
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--series", choices=offered.SERIES, help="default: whichever the name fits")
    which.add_argument(
        "--index", metavar="FILE", help="a layer with the polygons and names of another series"
    )
    parser.add_argument(
        "--reading",
        type=int,
        metavar="N",
        help="which sheet to take, where a name can mean several",
    )
    parser.add_argument(
        "--field", default="", metavar="NAME", help="the index's field of names (default: any)"
    )
