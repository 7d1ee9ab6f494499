"""Control-point files, recognised by their content. One format a file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..atomic import PathLike, write_text
from ..messages import Message
from ..points import CHECK, PointSet
from .point_table import csv_text, read_point_table
from .qgis_points import is_qgis_points, qgis_points_text, read_qgis_points
from .reading import ReadOptions
from .text import decoded, read_text


def read_points(path: PathLike, **options: Any) -> PointSet:
    """The control points in a file. `options` are the fields of `ReadOptions`."""
    answers = ReadOptions(**options)
    text = read_text(path, answers.encoding)
    if is_qgis_points(text) and not answers.columns:
        return read_qgis_points(text, answers)
    return read_point_table(text, answers)


def points_from_text(content: str, name: str) -> PointSet:
    """The points in a table that was pasted. `name` stands for it in messages."""
    return read_point_table(decoded(content.encode(errors="replace"), name), ReadOptions())


def write_points(points: PointSet, path: PathLike) -> tuple[Message, ...]:
    """Write `.points` or CSV, by the name. Returns what the format could not hold."""
    if Path(path).suffix.lower() != ".points":
        write_text(path, csv_text(points))
        return ()
    write_text(path, qgis_points_text(points))
    if CHECK in points.roles:
        return (Message("Check points were written as switched off."),)
    return ()
