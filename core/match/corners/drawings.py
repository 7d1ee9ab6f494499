"""Matches a drawing: corner to corner against vectors, and as a picture against anything else."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...errors import FitError
from ...geometry.arrays import Array, box_corners, finite_rows, lengths
from ...geometry.corners import Corners, are_alike
from ...geometry.polygons import contains
from ...messages import Remedy
from ...models.fitting import fit
from ...models.solving.transform import Transform
from ...progress import Progress, part, silent
from ...quality.coverage import far_from_points
from ...sources.vector_lines import Linework
from ...work.document import Document, Guess
from .. import lines
from ..area import Area
from ..matching import (
    CORNERS,
    ByLines,
    Found,
    Match,
    Meanwhile,
    NoMatch,
    Start,
    area_to_search,
    with_found,
)
from ..pictures import Box, Picture
from ..points import spread
from ..references import Reference, box_around, draw_lines
from .pairing import LEAST_PAIRS, Pairing, bent_to, tried_at
from .voting import likely_places

#: How many of the places with most votes are tried.
_PLACES = 10
#: A place is sure if no other has this share of its pairs beyond chance.
_MOST_RIVAL = 0.6
#: A neighbouring district shares one border with the sheet, and shows nothing of the rest. So at
#: least this share of the drawing's corners must have a pair nearby.
_LEAST_COVER = 0.4
#: More corners than this would take gigabytes to search without a start.
_MOST_SEARCHED = 150_000
_MOST_POINTS = 2000
#: Vertices beyond these percentiles may be a title block or a stray entity, far from the map.
_BULK = (1, 99)
_MIRROR = np.diag([1.0, -1])
#: A proposed corner lies within this share of the corners' spacing, and the next one that is alike
#: is at least this many times as far.
_PROPOSED_WITHIN, _CLEARLY_NEARER = 1.0, 1.5


@dataclass(frozen=True, eq=False)
class _Known:
    """Corners of the reference in the plane, and their own coordinates in the target CRS."""

    corners: Corners
    targets: Array


def match_drawing(
    document: Document,
    drawing: Linework,
    reference: Reference,
    extent: Box | None = None,
    rough: Transform | None = None,
    progress: Progress = silent,
    own_place: Transform | None = None,
    widens: bool = False,
    confirmed: Guess | None = None,
    meanwhile: Meanwhile | None = None,
) -> Match:
    """As `match_sheet`. With no other start, `own_place` is tried first: it may well mean nothing.

    If it `widens`, the corners of the whole reference are searched after those of the area.
    """
    outline = np.array(document.mask) if document.mask else _bulk_of(drawing)
    start = Start.of(document, rough, confirmed)
    rough = start.rough
    area = area_to_search(document, reference, outline, extent, rough)
    known = _corners_in(reference, area, part(progress, 0, 0.15))
    guess = rough or own_place
    stage = part(progress, 0.15, 0.4)
    found = None if confirmed else _by_any_corners(document, drawing, known, area, guess, stage)
    whole = reference.extent(document.crs) if widens and not (found or confirmed) else None
    if whole:
        wide, stage = Area.of(whole, document.crs), part(progress, 0.4, 0.55)
        everywhere = _corners_in(reference, wide, part(progress, 0.4, 0.4))
        found = _by_any_corners(document, drawing, everywhere, wide, own_place, stage)
    if found is None:
        if known and not (known[0].corners.has_arms or confirmed):
            raise NoMatch(
                "The drawing's corners do not match the {count} surveyed points in this area. Give "
                "two pairs of points{remedy}, or choose a layer with lines.",
                count=len(known[0].targets),
                remedy=Remedy("points"),
            )
        if not rough and own_place and _lies_in(own_place, outline, area):
            with suppress(NoMatch):
                return match_drawing(document, drawing, reference, None, own_place, progress)
        sheet = picture_of_drawing(drawing, outline, bool(document.mask))
        by_lines = ByLines(sheet, outline, reference, area)
        found = by_lines.found(start, part(progress, 0.55, 0.95), meanwhile)
        if known:
            placed = fit("auto", found.source, found.target)
            found = _by_corners(document, drawing, known[0], area, placed, silent, False) or found
    drawn = drawing.vertices[:: 1 + len(drawing.vertices) // 2000]
    probes = drawn[contains(outline, *drawn.T)]
    return with_found(document, found, start, reference, outline, probes)


def _bulk_of(drawing: Linework) -> Array:
    """A box around the drawing, less what lies far from the rest."""
    low, high = np.percentile(drawing.vertices, _BULK, axis=0)
    room = (high - low).max() / 4
    near = ((drawing.vertices >= low - room) & (drawing.vertices <= high + room)).all(axis=1)
    box = box_around(drawing.vertices[near], 0.02)
    return box_corners(*box) if box and room else drawing.corners


def _lies_in(place: Transform, outline: Array, area: Area) -> bool:
    middle = place.forward(outline.mean(axis=0))
    return bool((middle > area.box[:2]).all() and (middle < area.box[2:]).all())


def _corners_in(
    reference: Reference, area: Area, progress: Progress, least: int = LEAST_PAIRS
) -> list[_Known]:
    """Those of its lines, and its surveyed points, where it has enough of either."""
    # A file states its extent rounded, which may leave out its outermost corners.
    box = box_around(box_corners(*area.box), 1e-4) or area.box
    xy, leads = reference.lines(box, area.crs, progress)
    in_plane = area.plane.forward(xy)
    corners = Corners.of_lines(in_plane, leads)
    vertices = np.flatnonzero(finite_rows(in_plane))
    keys = in_plane[vertices] @ (1, 1j)
    order = np.argsort(keys)
    targets = xy[vertices[order[np.searchsorted(keys[order], corners.xy @ (1, 1j))]]]
    inside = ((targets >= box[:2]) & (targets <= box[2:])).all(axis=1)
    marks = reference.marks(box, area.crs, silent)
    bare = Corners(
        area.plane.forward(marks), np.zeros((len(marks), corners.arms.shape[1]), complex)
    )
    both = _Known(corners.taken(inside), targets[inside]), _Known(bare, marks)
    return [each for each in both if len(each.targets) >= least]


def _own_corners(document: Document, drawing: Linework) -> Corners:
    corners = drawing.junctions
    if len(corners) < max(LEAST_PAIRS, len(drawing.dots) / 4):  # It is a list of points.
        corners = Corners.bare(np.vstack([corners.xy, drawing.dots]))
    return _within_mask(document, corners)


def _within_mask(document: Document, corners: Corners) -> Corners:
    mask = np.array(document.mask)
    return corners.taken(contains(mask, *corners.xy.T)) if document.mask else corners


def _by_any_corners(
    document: Document,
    drawing: Linework,
    known: list[_Known],
    area: Area,
    guess: Transform | None,
    progress: Progress,
) -> Found | None:
    for number, each in enumerate(known):
        stage = part(progress, number / len(known), (number + 1) / len(known))
        if found := _by_corners(document, drawing, each, area, guess, stage):
            return found
    return None


def _by_corners(
    document: Document,
    drawing: Linework,
    known: _Known,
    area: Area,
    guess: Transform | None,
    progress: Progress,
    searches: bool = True,
) -> Found | None:
    drawn = _own_corners(document, drawing)
    if len(drawn) < LEAST_PAIRS:
        return None
    start = _in_plane(drawn, guess, area) if guess else None
    best = None
    for number, tried in enumerate(_rounds(drawn, start, known.corners, searches)):
        progress(number / 5)
        best = _the_sure_one(tried, drawn)
        if best:
            break
    if best is None:
        return None
    try:
        if not known.corners.has_arms:  # A surveyor also marks bends too slight to search by.
            drawn, best = _with_every_vertex(document, drawing, drawn, best)
        ours, theirs, confidence = bent_to(best, known.corners, part(progress, 0.7, 1))
    except FitError:  # The pairs lie along one line.
        return None
    chosen = spread(drawn.xy[ours], np.ones(len(ours)), _MOST_POINTS, 0)
    return Found(CORNERS, drawn.xy[ours[chosen]], known.targets[theirs[chosen]], confidence[chosen])


def _with_every_vertex(
    document: Document, drawing: Linework, drawn: Corners, pairing: Pairing
) -> tuple[Corners, Pairing]:
    every = _within_mask(document, Corners.bare(drawing.vertices))
    placed = fit("polynomial2", drawn.xy, pairing.placed.xy).forward(every.xy)
    ours = every.tree.query(drawn.xy[pairing.ours])[1]
    return every, replace(pairing, placed=Corners(placed, every.arms), ours=ours)


def _in_plane(drawn: Corners, place: Transform, area: Area) -> Corners | None:
    targets, slopes = place.linearise(drawn.xy)
    xy, slopes = area.plane.forward(targets), area.plane.jacobian(targets) @ slopes
    is_known = np.isfinite(xy).all() and np.isfinite(slopes).all()
    return drawn.moved(xy, slopes) if is_known and np.ptp(xy, axis=0).all() else None


def _rounds(
    drawn: Corners, start: Corners | None, known: Corners, searches: bool
) -> Iterator[list[Pairing]]:
    """Sets of rival places: the start alone, then anywhere, and then anywhere in a mirror."""
    if start:
        yield [tried_at(start, known)]
    if searches and len(known) <= _MOST_SEARCHED:
        for shape in (drawn, drawn.moved(drawn.xy @ _MIRROR, _MIRROR)):
            yield [
                tried_at(
                    Corners(place.forward(shape.xy), shape.arms * place.factor / abs(place.factor)),
                    known,
                    was_searched=True,
                )
                for place in likely_places(shape, known, _PLACES)
            ]


def _the_sure_one(tried: list[Pairing], drawn: Corners) -> Pairing | None:
    supported = [each for each in tried if each.is_supported and _cover(each, drawn) > _LEAST_COVER]
    if not supported:
        return None
    best = max(supported, key=lambda each: len(each.ours) - each.chance)
    for other in supported:
        apart = np.median(lengths(other.placed.xy - best.placed.xy)) > best.placed.spacing
        if apart and len(other.ours) - other.chance > _MOST_RIVAL * (len(best.ours) - best.chance):
            raise NoMatch(
                "The sheet fits about as well in more than one place. Choose a closer "
                "view{remedy}, or give two pairs of points.",
                remedy=Remedy("extent"),
            )
    return best


def _cover(pairing: Pairing, drawn: Corners) -> float:
    bulk = np.percentile(drawn.xy, _BULK, axis=0)
    return 1 - float(far_from_points(drawn.xy[pairing.ours], drawn.xy, bulk).mean())


def picture_of_drawing(drawing: Linework, outline: Array, is_mask: bool) -> Picture:
    """Its lines in black, as a scan would show them."""
    low, high = outline.min(axis=0), outline.max(axis=0)
    pixel = float((high - low).max()) / lines.FINEST
    width, height = np.ceil((high - low) / pixel).clip(1).astype(int).tolist()
    corner, step = np.array([low[0], high[1]]), np.array([pixel, -pixel])
    at, ink = (drawing.xy - corner) / step - 0.5, np.zeros(width * height, np.float32)
    leads = drawing.leads[:-1]
    draw_lines(at[:-1][leads], at[1:][leads], (width, height), ink)
    picture = Picture((255 * np.exp(-ink)).astype(np.uint8).reshape(1, height, width), corner, step)
    if is_mask:
        y, x = np.mgrid[2 : height + 4 : 4, 2 : width + 4 : 4] * pixel
        inside = contains(outline, corner[0] + x, corner[1] - y)
        picture.valid = inside.repeat(4, 0).repeat(4, 1)[:height, :width]
    return picture


def propose_corner(
    drawing: Linework,
    transform: Transform,
    crs: str,
    reference: Reference,
    source: Array,
    progress: Progress = silent,
) -> Array | None:
    """The reference's corner or surveyed point for the drawing's at `source`, if one stands out."""
    corners = drawing.junctions
    if len(corners) < 3:
        return None
    away, row = corners.tree.query(source)
    around = transform.forward(source + 6 * corners.spacing * box_corners(-1, -1, 1, 1))
    box = box_around(around)
    if box is None or box[0] >= box[2] or box[1] >= box[3]:
        return None
    area = Area.of(box, crs)
    landed = transform.forward(source)
    slope = area.plane.jacobian(landed) @ transform.jacobian(source)
    ours = corners.taken(np.array([row])).moved(area.plane.forward(landed[None]), slope)
    arms = ours.arms * (away < corners.spacing / 20)  # Any other spot is a bare point.
    reach = _PROPOSED_WITHIN * corners.spacing * abs(float(np.linalg.det(slope))) ** 0.5
    for known in _corners_in(reference, area, progress, 1):
        if known.corners.has_arms and not arms.any():
            continue
        alike = are_alike(arms.repeat(len(known.targets), 0), known.corners.arms)
        distances = np.where(alike, lengths(known.corners.xy - ours.xy), np.inf)
        nearest, second = np.sort(np.r_[distances, np.inf])[:2]
        if nearest < reach and second > _CLEARLY_NEARER * nearest:
            return known.targets[distances.argmin()]
    return None
