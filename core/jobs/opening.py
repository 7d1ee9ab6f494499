"""Makes a document of a points file or a saved document, and of the source that it is for."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..coordinates.axes import AXIS_FIXES
from ..coordinates.crs import ballpark_notes, checked_crs, crs_of_layer, crs_title, same_crs
from ..errors import InputError, SheetFitError
from ..files.atomic import PathLike
from ..formats.point_files import read_points
from ..geometry.arrays import Array
from ..geometry.points import STORED, PointSet, Reading
from ..messages import Message, Remedy
from ..quality.cures import Cure
from ..sources.points_on_scan import on_scan, recount
from ..sources.recognising import scan_notes, source_of
from ..sources.scan import Scan
from ..sources.vector_file import layers_of, open_vector
from ..sources.whereabouts import Whereabouts
from ..work.document import RASTER, Document, Source
from ..work.document_file import is_document, load_document
from ..work.maps import switched_to


def open_source(
    path: PathLike, layer: str = "", page: int | None = None, dpi: float | None = None
) -> tuple[Source, tuple[Message, ...]]:
    """A scan or a drawing, and what its user should know about it."""
    source = source_of(str(path), layer, 1 if page is None else page, dpi)
    return source, scan_notes(Scan.of(source), page is not None) if source.kind == RASTER else ()


def open_document(
    points: PathLike,
    source: PathLike | None = None,
    layer: str = "",
    page: int | None = None,
    dpi: float | None = None,
    **read_options: Any,
) -> tuple[Document, tuple[Message, ...]]:
    """The document, and notes on how the file was read.

    Without `source`, the scan that `sheet.tif.points` is named after is taken if it is there.
    """
    if is_document(points):
        document = load_document(points)
        notes: tuple[Message, ...] = ()
        if document.other_maps and read_options.get("map") is not None:
            document = switched_to(document, read_options["map"] - 1)
        elif document.other_maps:
            notes = (
                Message(
                    "The document holds {count} maps, and map {number} was taken. You can choose "
                    "another{remedy}.",
                    count=len(document.other_maps) + 1,
                    number=document.map_index + 1,
                    remedy=Remedy("map", "N"),
                ),
            )
        if source is not None or (document.source and (page or dpi)):
            document, more = with_source(document, source or document.source_path, layer, page, dpi)
            notes += more
        return _with_axes(document, read_options), notes
    source = source or _source_beside(Path(points))
    chosen, notes = open_source(source, layer, page, dpi) if source else (None, ())
    loaded = read_points(points, **read_options)
    if chosen and chosen.kind == RASTER:
        loaded = on_scan(loaded, Scan.of(chosen))
    elif chosen:
        chosen, more = in_crs_of_points(chosen, loaded)
        notes += more
    document = Document(source=chosen).with_points_of(loaded)
    return document.with_model(loaded.model or document.model), (*notes, *loaded.notes)


def _with_axes(document: Document, read_options: dict[str, Any]) -> Document:
    sources, targets = (read_options.get(f"{side}_axes") or "" for side in ("source", "target"))
    if sources or targets:
        document = Cure(AXIS_FIXES.get(sources), AXIS_FIXES.get(targets)).applied_to(document)
    return replace(document, reading=Reading(sources))


def in_crs_of_points(source: Source, points: PointSet) -> tuple[Source, tuple[Message, ...]]:
    """The drawing, to be read in the CRS that the points' sources state, if it is in another.

    Many a drawing states a CRS that it is not in. So it must then lie at the points.
    """
    source, crs = replace(source, crs=""), points.source_crs
    if not crs:
        return source, ()
    dataset = open_vector(source.path)
    own = {crs_of_layer(layer) for layer in layers_of(dataset, source.path, source.layer)} - {""}
    other = next((each for each in sorted(own) if not same_crs(each, crs)), None)
    where = Whereabouts.of(replace(source, crs=crs)) if other else None
    if not (other and where and where.holds(points.source)):
        return source, ()
    note = Message(
        "The drawing is in {own}, and was converted to the CRS of the points, {crs}.",
        own=crs_title(other),
        crs=crs_title(crs),
    )
    return replace(source, crs=crs), (note, *ballpark_notes(points.source, crs, other))


def open_scan(
    scan: PathLike,
    points: PathLike | None = None,
    page: int | None = None,
    dpi: float | None = None,
) -> tuple[Document, tuple[Message, ...]]:
    """A document for a scan that may have no points yet."""
    if points:
        return open_document(points, scan, "", page, dpi)
    source, notes = open_source(scan, "", page, dpi)
    return Document(source), notes


def scan_of(document: Document) -> Scan:
    if document.source is None or document.is_vector:
        raise InputError("This needs a scan, and not a vector drawing.")
    return Scan.of(document.source)


def with_source(
    document: Document,
    path: PathLike,
    layer: str = "",
    page: int | None = None,
    dpi: float | None = None,
) -> tuple[Document, tuple[Message, ...]]:
    """A saved document on a source that may have moved. Its sources keep their meaning."""
    old = document.source
    if old is None:
        source, notes = open_source(path, layer, page, dpi)
        if source.kind == RASTER:
            to_ours, more = recount(replace(document.table, pixels=STORED), Scan.of(source))
            document, notes = document.with_sources_moved(to_ours.forward), notes + more
        elif document.points:  # They may be arrows, whose two ends are in the same CRS.
            where = Whereabouts.of(source)
            if where and not where.holds(document.table.source):
                source, more = in_crs_of_points(
                    source, replace(document.table, source_crs=document.crs)
                )
                notes += more
        return replace(document, source=source), notes
    is_same = os.path.abspath(path) == old.path
    layer = layer or (old.layer if is_same else "")
    source, notes = open_source(path, layer, page or old.page, dpi)
    if source.kind != RASTER:
        return replace(document, source=replace(source, encoding=old.encoding, crs=old.crs)), notes
    source = replace(source, upright=old.upright, dpi=dpi or old.dpi or source.dpi)
    counted, now = Scan.of(replace(source, dpi=old.dpi)), Scan.of(source)
    if now.dpi and counted.resolution and now.dpi != counted.resolution:
        zoom = now.dpi / counted.resolution
        document = document.with_sources_moved(lambda xy: xy * zoom)
    return replace(document, source=source), () if is_same else notes


def _source_beside(points: Path) -> Path | None:
    named = points.absolute().with_suffix("")
    with suppress(SheetFitError):
        if points.suffix.lower() == ".points" and named.is_file() and source_of(str(named)):
            return named
    return None


def source_corners(document: Document) -> Array | None:
    """The corners of the document's scan, if it has one that can be opened."""
    with suppress(SheetFitError):
        if document.source and not document.is_vector:
            return Scan.of(document.source).corners
    return None


def declared_source_crs(points: PathLike) -> str:
    """The CRS of the sources, which only a PROJ triangulation states."""
    with suppress(SheetFitError):
        if Path(points).suffix.lower() == ".json":
            return checked_crs(read_points(points).source_crs or "")
    return ""
