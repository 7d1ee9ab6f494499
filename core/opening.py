"""Makes a document of a points file or a saved document, and of the source that it is for."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from .arrays import Array
from .atomic import PathLike
from .document import Document, Source
from .document_file import is_document, load_document
from .errors import FormatError, SheetFitError
from .formats import read_points
from .gdal_access import has_gdal
from .messages import Message
from .scan import Scan, on_scan


def open_document(
    points: PathLike, source: PathLike | None = None, **read_options: Any
) -> tuple[Document, tuple[Message, ...]]:
    """The document, and notes on how the file was read.

    Without `source`, the scan that `sheet.tif.points` is named after is taken if it is there.
    """
    if is_document(points):
        document = load_document(points)
        if source is not None:
            known = document.source or Source("")
            document = replace(document, source=replace(known, path=os.path.abspath(source)))
        return document, ()
    loaded = read_points(points, **read_options)
    scan = Scan.open(os.path.abspath(source)) if source is not None else _scan_beside(Path(points))
    if scan:
        loaded = on_scan(loaded, scan)
    document = Document(source=Source(scan.path) if scan else None).with_points_of(loaded)
    return document.with_model(loaded.model or document.model), loaded.notes


def _scan_beside(points: Path) -> Scan | None:
    named = points.absolute().with_suffix("")
    if points.suffix.lower() != ".points" or not named.is_file() or not has_gdal():
        return None
    try:
        return Scan.open(named)
    except FormatError:
        return None


def source_corners(document: Document) -> Array | None:
    """The corners of the document's source, if it can be opened."""
    try:
        return Scan.open(document.source.path).corners if document.source else None
    except SheetFitError:
        return None
