"""Tells a scan from a vector drawing."""

from __future__ import annotations

import os

from ..errors import FormatError
from ..files.gdal_access import gdal, guarded
from ..files.local_only import require_local
from ..messages import Message, Remedy
from ..work.document import RASTER, VECTOR, Source
from .pdf_resolution import scan_resolution
from .scan import Scan, check_resolution
from .vector_file import layers_of, open_vector


def source_of(path: str, layer: str = "", page: int = 1, dpi: float | None = None) -> Source:
    """A raster or a vector source, by what the file holds. A scan is taken as its owner sees it."""
    path = os.path.abspath(path)
    require_local(path)
    try:
        if not layer:
            return _scan_source(path, page, dpi)
    except FormatError:
        dataset = None
        with guarded(None):
            dataset = gdal.OpenEx(path, gdal.OF_RASTER) if os.path.isfile(path) else None
        if dataset is not None and dataset.RasterCount:  # an image, but of a kind that we refuse
            raise
    layers_of(open_vector(path), path, layer)
    return Source(path, VECTOR, layer)


def _scan_source(path: str, page: int, dpi: float | None) -> Source:
    if dpi is not None:
        check_resolution(dpi)
    scan = Scan.open(path, page, dpi, upright=True)
    if not scan.dpi and scan.is_pdf:
        return Source(path, RASTER, page=page, dpi=scan_resolution(path, page))
    return Source(path, RASTER, page=page, dpi=dpi, upright=scan.orientation != 1)


def scan_notes(scan: Scan, page_was_chosen: bool = False) -> tuple[Message, ...]:
    """What someone who has just opened the scan should know."""
    notes, name = [], os.path.basename(scan.path)
    if scan.pages > 1 and not page_was_chosen:
        notes.append(
            Message(
                "{name} has {pages} pages, and page {page} was taken. You can choose another{remedy}.",
                name=name,
                pages=scan.pages,
                page=scan.page,
                remedy=Remedy("page", "N"),
            )
        )
    if scan.is_pdf and not scan.dpi:
        notes.append(
            Message(
                "{name} shows no resolution of its own, and is drawn at {dpi:g} dpi. You can choose "
                "another{remedy}.",
                name=name,
                dpi=scan.resolution,
                remedy=Remedy("dpi", "N"),
            )
        )
    if scan.made_from is not None:
        notes.append(
            Message(
                "{name} is already a result of SheetFit, made from {original}. Points that were "
                "placed on the original do not fit it, and warping twice blurs it. Use the original.",
                name=name,
                original=scan.made_from or Message("another scan"),
            )
        )
    return tuple(notes)
