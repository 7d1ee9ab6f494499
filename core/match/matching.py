"""From a document and a reference to the document with found points, or to the reason why not."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from ..coordinates.crs import ballpark_notes
from ..errors import SheetFitError
from ..geometry.arrays import Array, densified, finite_rows, lattice, lengths
from ..geometry.points import CHECK, CONTROL, OFF, Point, as_xy
from ..messages import Message, Remedy
from ..models.solving.transform import Transform
from ..progress import Progress, part, silent
from ..quality.coverage import far_from_points, points_over
from ..sources.scan import Scan
from ..work.document import Document
from ..work.solution import solve, solve_live
from . import lines, marks
from .area import Area
from .pictures import Box, Picture, picture_of
from .references import Reference, box_around
from .refining import Alignment
from .search import Candidate, nearest_similarity

LINES, STREETS, MARKS, CORNERS = "lines", "streets", "marks", "corners"
_METHODS = {
    LINES: Message("its lines and edges"),
    STREETS: Message("the middles of its streets"),
    MARKS: Message("its boundary marks"),
    CORNERS: Message("its corners"),
}
_LEAST_POINTS, _WANTED_POINTS, _MOST_POINTS = 30, 120, 200


class NoMatch(SheetFitError):
    """The evidence is too weak. The message says what would help."""


@dataclass(frozen=True, eq=False)
class Match:
    #: With the found points in place of any that were found before.
    document: Document
    method: str
    #: The user's own points that the match does not bear out.
    disagreeing: tuple[str, ...]
    #: The share of the sheet that lies far from every found point.
    unmatched: float
    warnings: tuple[Message, ...] = ()

    @property
    def disagreement(self) -> Message:
        return Message(
            "These points of yours disagree with the match: {points}.", points=self.disagreeing
        )

    @property
    def gap(self) -> Message | None:
        if self.unmatched <= 0.1:
            return None
        return Message(
            "Nothing matched on {share:.0%} of the sheet. Its place is less sure there.",
            share=self.unmatched,
        )

    @property
    def notes(self) -> tuple[Message, ...]:
        outcome = Message(
            "The sheet was placed by {method}, with {count} points.",
            method=_METHODS[self.method],
            count=len(self.document.matched_ids),
        )
        doubts = (self.gap, self.disagreement if self.disagreeing else None)
        return (outcome, *filter(None, doubts), *self.warnings)


def match_sheet(
    document: Document,
    scan: Scan,
    reference: Reference,
    extent: Box | None = None,
    rough: Transform | None = None,
    progress: Progress = silent,
) -> Match:
    """Start from the document's own control points if it has two, else from `rough`, a map from
    the scan to about its place. With neither, search `extent`, or else the whole reference.
    """
    outline = np.array(document.mask) if document.mask else scan.corners
    rough = rough_start(document, rough)
    area = area_to_search(document, reference, outline, extent, rough)
    surveyed = reference.marks(area.box, document.crs, part(progress, 0, 0.1))
    found = _by_marks(document, scan, surveyed, area, part(progress, 0.1, 0.25))
    if found is None:
        start = start_of(rough, outline, area)
        sheet = picture_of(scan, _mask_of(document), lines.FINEST, part(progress, 0.25, 0.32))
        found = by_lines(sheet, reference, area, start, len(surveyed), part(progress, 0.32, 1))
    method, source, target, confidence = found
    found = method, source.round(3), target, confidence
    return with_found(document, found, reference, outline, points_over(outline, 24))


#: The method, and the sources, targets and confidences of its points.
Found = tuple[str, Array, Array, Array]


def rough_start(document: Document, otherwise: Transform | None) -> Transform | None:
    """By the user's own control points, if there are two."""
    own = document.removing(document.matched_ids)
    if own.table.roles.count(CONTROL) < 2:
        return otherwise
    model = "similarity" if own.table.roles.count(CONTROL) < 6 else "affine"
    return solve_live(replace(own, patches=()).with_model(model)).transform


def area_to_search(
    document: Document,
    reference: Reference,
    outline: Array,
    extent: Box | None,
    rough: Transform | None,
) -> Area:
    box = box_around(rough.forward(densified(outline, 8)), 0.25) if rough else None
    box = box or extent or reference.extent(document.crs)
    if box is None:
        raise NoMatch("The reference is empty.")
    return Area.of(box, document.crs)


def with_found(
    document: Document, found: Found, reference: Reference, outline: Array, probes: Array
) -> Match:
    """`probes` are spread over what the sheet shows."""
    own, (method, source, target, confidence) = document.removing(document.matched_ids), found
    # A drawing's units may be anything, so its size stands in for that of a scan.
    pixel = np.ptp(outline, axis=0).max() / lines.FINEST if document.is_vector else 1.0
    names = (name for number in count(1) if (name := f"M{number}") not in own)
    points = [
        Point(next(names), as_xy(s), as_xy(t), confidence=round(float(c), 2), matched=True)
        for s, t, c in zip(source, target, confidence.clip(0.01, 1))
        # A mark that the user has clicked is not added again.
        if not own.points or lengths(own.table.source - s).min() > 3 * pixel
    ]
    unmatched = float(far_from_points(source, probes, outline).mean())
    warnings = ballpark_notes(target, document.crs, reference.crs, document.shifts)
    return Match(own.adding(points), method, _disagreeing(own, points, pixel), unmatched, warnings)


def _mask_of(document: Document) -> Array | None:
    return np.array(document.mask) if document.mask else None


def start_of(rough: Transform | None, outline: Array, area: Area) -> Candidate | None:
    if rough is None:
        return None
    source = lattice(outline.min(axis=0), outline.max(axis=0), 5)
    plane = area.plane.forward(rough.forward(source))
    z, w = (xy[finite_rows(plane)] @ (1, 1j) for xy in (source, plane))
    factor, shift = nearest_similarity(z, w) if len(z) > 2 else (0, 0)
    if not abs(factor) > 0.01 * np.std(w) / np.std(source @ (1, 1j)):
        raise NoMatch("The points put the sheet mirrored, or nowhere. Check them, or remove them.")
    return Candidate(0, factor, shift)


def _by_marks(
    document: Document, scan: Scan, surveyed: Array, area: Area, progress: Progress
) -> Found | None:
    if not marks.LEAST_MARKS <= len(surveyed) <= marks.MOST_SURVEYED:
        return None
    sheet = picture_of(scan, _mask_of(document), marks.FINEST, part(progress, 0, 0.4))
    plane = area.plane.forward(surveyed)
    drawn, families = marks.drawn_marks(sheet)
    match = marks.match_marks(families, plane, part(progress, 0.6, 1))
    if match is None:
        return None
    match = marks.with_other_marks(match, drawn, plane)
    chosen = spread(match.source, np.ones(len(match.rows)), _MOST_POINTS, 0)
    return MARKS, match.source[chosen], surveyed[match.rows[chosen]], np.ones(len(chosen))


def by_lines(
    sheet: Picture,
    reference: Reference,
    area: Area,
    start: Candidate | None,
    surveyed: int,
    progress: Progress,
) -> Found:
    if min(sheet.size) < 64 or sheet.halved().planes.std(axis=(1, 2)).max() < 1:
        raise NoMatch("The scan is blank, or too small to be matched.")
    matcher = lines.LineMatcher(sheet, reference, area, progress)
    if matcher.is_empty and surveyed:
        raise NoMatch(
            "The marks on the scan do not match the {count} surveyed points in this area. Choose a "
            "closer view{remedy}, or a layer with lines.",
            count=surveyed,
            remedy=Remedy("extent"),
        )
    if matcher.is_empty:
        raise NoMatch("The reference shows nothing in this area. Choose another view or layer.")
    match = matcher.match(start)
    if match.is_sure:
        source, plane, evidence = _chosen(match.alignment)
        return STREETS if match.by_corridors else LINES, source, area.plane.inverse(plane), evidence
    if match.is_supported:
        raise NoMatch(
            "The sheet fits about as well in more than one place. Choose a closer view{remedy}, or "
            "give two pairs of points.",
            remedy=Remedy("extent"),
        )
    if start:
        raise NoMatch(
            "The sheet does not match the reference where it lies now, so no point was added. "
            "Check its place, mask its margins and legend, or try another layer."
        )
    raise NoMatch(
        "The sheet was not found in this area, so no point was added. Try a closer view{view}, two "
        "pairs of points{pairs}, or another layer.",
        view=Remedy("extent"),
        pairs=Remedy("points"),
    )


def _chosen(alignment: Alignment) -> tuple[Array, Array, Array]:
    """Well-spread windows that agree, those that are fixed in both directions first."""
    rows = np.flatnonzero(alignment.agreeing)
    strength = np.tanh(alignment.evidence[rows] / 6)
    merit = strength * (0.25 + alignment.firmness[rows])
    wanted = min(_WANTED_POINTS, max(_LEAST_POINTS, len(rows) // 2))
    chosen = spread(alignment.source[rows], merit, wanted, 3 * alignment.pixel)
    return alignment.source[rows[chosen]], alignment.plane[rows[chosen]], strength[chosen]


def spread(xy: Array, merit: Array, most: int, closest: float) -> Array:
    """The indices of up to `most` points, each good and far from those taken before; in reading order."""
    chosen = [int(merit.argmax())]
    away = lengths(xy - xy[chosen[0]])
    while len(chosen) < most and away.max() > closest:
        chosen.append(int((np.where(away > closest, away, 0) * merit).argmax()))
        away = np.minimum(away, lengths(xy - xy[chosen[-1]]))
    return np.array(sorted(chosen, key=lambda row: -xy[row, 1]))


def _disagreeing(own: Document, found: list[Point], pixel: float) -> tuple[str, ...]:
    judged = [point for point in own.points if point.role != OFF]
    if not judged or not found:
        return ()
    checks = (replace(point, role=CHECK) for point in judged)
    solution = solve(Document(own.source, own.crs, (*checks, *found)))
    sizes = solution.residuals.sizes(True)
    # A person clicks to a few pixels, and the match is less sure away from its points.
    source = solution.document.table.source
    reach = lengths(source[: len(judged), None] - source[len(judged) :]).min(axis=1)
    limits = 6 * pixel + 5 * np.median(sizes[len(judged) :]) + 0.02 * reach
    return tuple(point.id for point, size, limit in zip(judged, sizes, limits) if size > limit)
