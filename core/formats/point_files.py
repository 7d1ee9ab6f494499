"""Reads control points from any known format, recognised by its content."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..errors import InputError, SheetFitError
from ..files.atomic import PathLike
from ..files.json_text import is_json
from ..files.text import decoded, read_bytes, unreadable
from ..geometry.points import SHOWN, STORED, PointSet
from ..messages import Message
from ..work.document_file import is_document, load_document
from .gdal_gcps import is_raster, is_xml, read_raster_gcps, read_xml_gcps
from .gdal_script import is_gdal_script, read_gdal_script
from .grass import is_grass, read_grass
from .json_points import read_json_points
from .line_layer import is_vector_file, read_line_layer
from .lists import read_two_lists, with_axes
from .mapinfo import is_mapinfo, read_mapinfo
from .ozi import is_ozi, read_ozi
from .point_table import read_point_table
from .qgis_points import is_qgis_points, read_qgis_points
from .reading import ReadOptions, text_in

#: Each text format's test and reader. What none of them claims is read as a table.
_TEXT_FORMATS = (
    (is_xml, read_xml_gcps),
    (is_json, read_json_points),
    (is_ozi, read_ozi),
    (is_mapinfo, read_mapinfo),
    (is_grass, read_grass),
    (is_gdal_script, read_gdal_script),
    (is_qgis_points, read_qgis_points),
)
#: Files beside a scan that may hold its points: added to its name, or in place of its suffix.
_SIDECARS_ADDED = (".sheetfit", ".points", ".aux.xml", ".json", ".csv")
_SIDECARS_INSTEAD = (".sheetfit", ".points", ".map", ".tab", ".json", ".csv", ".xlsx", ".ods")


def read_points(path: PathLike, **options: Any) -> PointSet:
    """The control points in a file. `options` are the fields of `ReadOptions`."""
    answers = ReadOptions(**options)
    if answers.pixels not in (None, SHOWN, STORED):
        raise InputError("The pixels are “shown” or “stored”, not “{name}”.", name=answers.pixels)
    if answers.targets:
        points = read_two_lists(os.fspath(path), answers.targets, answers)
    else:
        points = with_axes(_read(os.fspath(path), answers), answers)
    return (
        replace(points, pixels=answers.pixels, pixels_are_certain=True)
        if answers.pixels
        else points
    )


def _read(name: str, answers: ReadOptions) -> PointSet:
    # A pipe can be read only once.
    head = read_bytes(name, 100) if os.path.isfile(name) else b""
    if is_raster(head):
        return replace(read_raster_gcps(name), pixels=STORED)
    if is_vector_file(head):
        return read_line_layer(name, answers)
    if head.startswith((b"NUM_OREC", b"NADCON")):
        raise unreadable(name, Message("it is a grid, not a list of points."))
    if head and is_document(name):
        return load_document(name).table
    text = text_in(name, answers)
    readers = (read for claims, read in _TEXT_FORMATS if not answers.columns and claims(text))
    read = next(readers, read_point_table)
    # A table may come from any viewer. The programs behind the other formats turn no picture.
    points = read(text, answers)
    return (
        points if read in (read_point_table, read_json_points) else replace(points, pixels=STORED)
    )


def points_from_text(content: str, name: str) -> PointSet:
    """The points in a table that was pasted. `name` stands for it in messages."""
    return read_point_table(decoded(content.encode(errors="replace"), name), ReadOptions())


def sidecars(scan: PathLike) -> list[Path]:
    """The files beside a scan that may hold its points, the likeliest first; last, the scan itself."""
    path = Path(scan)
    names = [path.with_name(path.name + ending) for ending in _SIDECARS_ADDED]
    names += [
        path.with_suffix(form) for ending in _SIDECARS_INSTEAD for form in (ending, ending.upper())
    ]
    order = (".sheetfit", ".points", ".map", ".tab", ".xml", ".json", ".csv", ".xlsx", ".ods")
    found = sorted(
        (name for name in dict.fromkeys(names) if name.is_file()),
        key=lambda name: order.index(name.suffix.lower()),
    )
    # Most `.aux.xml` files hold only statistics.
    found = [name for name in found if name.suffix != ".xml" or b"GCP" in read_bytes(name, 2**20)]
    with suppress(SheetFitError):
        head, listed = (
            read_bytes(path, 100),
            any(name.suffix in (".xml", ".map", ".tab") for name in found),
        )
        if not listed and (is_raster(head) or head.startswith(b"<VRT")) and read_points(path):
            found.append(path)
    return found
