"""Places a scan by its name, or a scan or a drawing by matching it to a reference file."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ..coordinates.crs import (
    angular_unit_of,
    checked_crs,
    convert,
    crs_of_layer,
    same_crs,
    short_form,
)
from ..detect.control_points import Findings
from ..detect.ink import Paper
from ..errors import InputError, SheetFitError
from ..files.atomic import PathLike
from ..geometry.arrays import Array, lattice
from ..geometry.points import CONTROL, SHOWN, PointSet
from ..match.corners.drawings import match_drawing
from ..match.matching import Match, Meanwhile, NoMatch, match_sheet
from ..match.pictures import Box
from ..match.references import Reference, open_reference
from ..messages import Remedy
from ..models.fitting import fit
from ..models.solving.matrix import MatrixTransform
from ..models.solving.transform import Transform
from ..progress import Progress, part, silent
from ..sheet_names.placing import place_by_name
from ..sheet_names.registry import readings_in_file_name, readings_of, the_one
from ..sheet_names.sheet import NamedSheet, Series
from ..sources.scan import Scan
from ..sources.vector_file import layers_of, open_vector
from ..sources.vector_lines import Linework
from ..work.document import Document, Guess, Source
from ..work.guesses import guess_of
from ..work.solution import solve
from .opening import open_scan, scan_of


def match_document(
    document: Document,
    reference: Reference | str,
    layer: str = "",
    crs: str = "",
    extent: Box | None = None,
    progress: Progress = silent,
    *,
    confirmed: Guess | None = None,
    meanwhile: Meanwhile | None = None,
) -> Match:
    """The target CRS is `crs`, else the document's, else the reference's.

    With neither two control points nor an `extent`, the sheet's own coordinates are the start.
    """
    crs = checked_crs(crs)
    if isinstance(reference, str):
        reference = open_reference(reference, layer, document.shifts)
    if document.source and document.is_vector:
        drawing, stated = Linework.open(document.source), stated_crs(document.source)
        # Tracings in pixels state a CRS too, so the reference's comes first.
        document = document.in_crs(crs or document.crs or reference.crs)
        rough = None if extent else _by_its_points(document)
        own = own_place_of_drawing(drawing, stated, document.crs)
        return match_drawing(
            document, drawing, reference, extent, rough, progress, own, False, confirmed, meanwhile
        )
    scan = scan_of(document)
    document = document.in_crs(crs or document.crs or reference.crs or short_form(scan.crs))
    rough = None if extent else _by_its_points(document) or own_place(scan, document.crs)
    return match_sheet(
        document, scan, reference, extent, rough, progress, confirmed=confirmed, meanwhile=meanwhile
    )


@dataclass(frozen=True, eq=False)
class Offered:
    """A match, or the reason for none; and the places that were found, the best first."""

    match: Match | None
    places: tuple[Guess, ...]
    refusal: NoMatch | None = None

    def required(self) -> Match:
        if self.match is None:
            raise self.refusal or ValueError
        return self.match


def match_or_offer(
    document: Document,
    reference: Reference | str,
    layer: str = "",
    crs: str = "",
    extent: Box | None = None,
    progress: Progress = silent,
    accept: int | None = None,
    meanwhile: Meanwhile | None = None,
) -> Offered:
    """With `accept`, the place of that number is taken. One that is sure is the first and only one."""
    if accept is not None and accept < 1:
        raise InputError("Places are counted from 1.")
    work = partial(match_document, document, reference, layer, crs, extent)
    match: Match | None = None
    try:
        match = sure = work(progress, meanwhile=meanwhile)
    except NoMatch as refusal:
        if accept is None or not refusal.guesses:
            return Offered(None, refusal.guesses, _with_its_offer(refusal))
        places = refusal.guesses
    else:
        placed = sure.document
        outline = np.array(placed.mask) if placed.mask else _corners_of(placed)
        places = (guess_of(solve(placed).transform.forward, outline, placed.crs, sure.standing),)
    if accept and accept > len(places):
        missing = NoMatch(
            "There is no place {number}, only {count}.", number=accept, count=len(places)
        )
        return Offered(None, places, missing)
    try:
        return Offered(match or work(silent, confirmed=places[(accept or 1) - 1]), places)
    except NoMatch as refusal:
        return Offered(None, places, refusal)


def _corners_of(document: Document) -> Array:
    drawing = document.source and document.is_vector and Linework.open(document.source)
    return drawing.corners if drawing else scan_of(document).corners


def _with_its_offer(refusal: NoMatch) -> NoMatch:
    if not refusal.guesses:
        return refusal
    offer = NoMatch(
        "{reason} Or look at its best places{preview}, and take one{accept}.",
        reason=refusal.message,
        preview=Remedy("preview", "FILE.png"),
        accept=Remedy("accept", "N"),
    )
    offer.guesses = refusal.guesses
    return offer


def _by_its_points(document: Document) -> Transform | None:
    """They may all be found ones."""
    if sum(point.role == CONTROL and point.is_whole for point in document.points) < 2:
        return None
    return fit(
        "similarity",
        document.table.source,
        document.table.target,
        document.table.has_role(CONTROL),
        degrees=bool(angular_unit_of(document.crs)),
        angular_unit=angular_unit_of(document.crs) or 1.0,
    )


def find_points(
    scan: PathLike,
    reference: PathLike,
    *,
    points: PathLike | None = None,
    layer: str = "",
    crs: str = "",
    extent: Box | None = None,
    accept: int | None = None,
) -> PointSet:
    """The points that matching finds, after those of the file `points`. Raises where it is not sure,
    unless `accept` gives the number of one of the error's `guesses`.
    """
    document, notes = open_scan(scan, points)
    match = match_or_offer(
        document, os.fspath(reference), layer, crs, extent, accept=accept
    ).required()
    return replace(
        match.document.table, notes=(*notes, *match.notes), pixels=SHOWN, pixels_are_certain=True
    )


def sheet_of(
    document: Document, name: str, among: list[Series], reading: int | None = None
) -> NamedSheet:
    """The sheet of that name; without one, the sheet that the scan's file is named after."""
    if name:
        return the_one(name, readings_of(name, among), reading)
    return the_one(
        Path(document.source_path).stem, readings_in_file_name(document.source_path, among), reading
    )


def place_named(
    document: Document,
    sheet: NamedSheet,
    near: Array | None = None,
    number: int | None = None,
    progress: Progress = silent,
) -> Findings:
    paper = Paper.read(scan_of(document), part(progress, 0, 0.25))
    return place_by_name(document, paper, sheet, near, number, part(progress, 0.25, 1))


def own_place(scan: Scan, crs: str) -> Transform | None:
    """Where the scan's own georeference puts it in `crs`, roughly."""
    if scan.georeference is None or not (scan.crs and crs) or same_crs(scan.crs, crs):
        return scan.georeference
    source = lattice(scan.corners[3], scan.corners[1], 4)
    return fit("affine", source, convert(scan.georeference.forward(source), scan.crs, crs))


def stated_crs(source: Source) -> str:
    """The CRS that a drawing says it is in, truly or not."""
    dataset = open_vector(source.path)
    stated = map(crs_of_layer, layers_of(dataset, source.path, source.layer))
    return source.crs or next(filter(None, stated), "")


def own_place_of_drawing(drawing: Linework, stated: str, crs: str) -> Transform:
    """Where its coordinates put it in `crs`: converted from the `stated` CRS, if they can be."""
    source = lattice(drawing.corners[3], drawing.corners[1], 4)
    if stated and crs and not same_crs(stated, crs):
        with suppress(SheetFitError):
            return fit("affine", source, convert(source, stated, crs))
    return MatrixTransform(np.eye(3))
