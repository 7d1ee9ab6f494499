"""From a document and a reference to the document with found points, or to the reason why not."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from itertools import compress, count
from typing import Callable, NamedTuple

import numpy as np

from ..coordinates.crs import ballpark_notes
from ..errors import SheetFitError
from ..geometry.arrays import Array, densified, finite_rows, lattice, lengths
from ..geometry.points import CHECK, CONTROL, OFF, Point, as_xy
from ..geometry.polygons import contains
from ..messages import Message, Remedy, sentences
from ..models.solving.transform import Transform
from ..progress import Progress, silent, steps
from ..quality.coverage import far_from_points, points_over
from ..sources.scan import Scan
from ..work.document import Document, Guess
from ..work.guesses import guess_of, transform_of
from ..work.solution import solve, solve_live
from . import lines, marks
from .area import Area
from .margins import frame_of
from .pictures import Box, Picture, picture_of
from .points import spread
from .references import Reference, box_around
from .refining import Placement
from .search import Candidate, nearest_similarity

LINES, STREETS, MARKS, CORNERS = "lines", "streets", "marks", "corners"
_METHODS = {
    LINES: Message("its lines and edges"),
    STREETS: Message("the middles of its streets"),
    MARKS: Message("its boundary marks"),
    CORNERS: Message("its corners"),
}
_MOST_MARKS = 200
#: With fewer points, a place that the user has confirmed is no better than two pairs of their own.
_FEWEST_POINTS = 4
#: A gap of up to this share of the sheet is usual, at a legend or a corner of sea.
_USUAL_GAP = 0.1
#: The area that is searched reaches this share of the sheet's size beyond its rough place.
_AROUND_THE_START = 0.25
#: From so many of the user's own points, the start is an affine fit.
_FOR_AFFINE = 6
#: No more pairs than this are clicked only to give a start.
_MOST_HINTS = 4
#: In pixels: a click this near to a found point means the same mark. A careful one is this good.
_A_CLICK = 3
#: A ring with more than this share of the found points outside is no neat line.
_MOST_OUTSIDE = 0.05
#: In pixels and grey levels: the least size of a scan, and the least spread of its levels.
_LEAST_SIDE, _LEAST_SPREAD = 64, 1

#: It is told the best places so far, when the first rounds are over and the wider ones begin.
Meanwhile = Callable[[tuple[Guess, ...]], object]


class NoMatch(SheetFitError):
    """The evidence is too weak. The message says what would help."""

    #: The best places that were found, for the user to judge.
    guesses: tuple[Guess, ...] = ()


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
    #: The user's pairs that only gave the start, and are now off.
    hints: tuple[str, ...] = ()
    #: Whether the frame was found, and made the mask.
    is_framed: bool = False
    #: Its lead over the best other place, in units of chance, where it was placed by its lines.
    standing: float | None = None

    @property
    def disagreement(self) -> Message:
        return Message(
            "These points of yours disagree with the match: {points}.", points=self.disagreeing
        )

    @property
    def gap(self) -> Message | None:
        if self.unmatched <= _USUAL_GAP:
            return None
        return Message(
            "Nothing matched on {share:.0%} of the sheet. Its place is less sure there.",
            share=self.unmatched,
        )

    @property
    def changes(self) -> tuple[Message, ...]:
        """What it did besides adding points."""
        hints = Message("Your rough pairs {points} are switched off.", points=self.hints)
        told = (
            (self.document.is_confirmed, Message("They are recorded as confirmed by you.")),
            (self.hints, hints),
            (self.is_framed, Message("The frame is the mask.")),
        )
        return tuple(message for applies, message in told if applies)

    @property
    def notes(self) -> tuple[Message, ...]:
        outcome = Message(
            "The sheet was placed by {method}, with {count} points.",
            method=_METHODS[self.method],
            count=len(self.document.matched_ids),
        )
        doubts = (self.gap, self.disagreement if self.disagreeing else None)
        outcome = sentences(outcome, *self.changes) if self.changes else outcome
        return (outcome, *filter(None, doubts), *self.warnings)

    def onto(self, document: Document) -> Document:
        """The same change to a document that the user has worked on meanwhile."""
        found = map(self.document.point, self.document.matched_ids)
        changed = document.removing(document.matched_ids).with_role(self.hints, OFF).adding(found)
        return replace(changed, mask=document.mask or self.document.mask * self.is_framed)


class Found(NamedTuple):
    method: str
    source: Array
    target: Array
    confidence: Array
    standing: float | None = None
    frame: Array | None = None


@dataclass(frozen=True)
class Start:
    """What is known of the sheet's place before the search."""

    rough: Transform | None = None
    #: The user's own control points, which gave `rough`.
    pairs: tuple[Point, ...] = ()
    #: Whether the user has said that it is right. Then nothing else is looked for.
    is_confirmed: bool = False

    @classmethod
    def of(cls, document: Document, rough: Transform | None, confirmed: Guess | None) -> Start:
        own = document.removing(p.id for p in document.points if p.matched or not p.is_whole)
        pairs = tuple(point for point in own.points if point.role == CONTROL)
        if confirmed:
            return cls(transform_of(confirmed, document), pairs, True)
        if len(pairs) < 2:
            return cls(rough)
        model = "similarity" if len(pairs) < _FOR_AFFINE else "affine"
        return cls(solve_live(replace(own, patches=()).with_model(model)).transform, pairs)

    def placement(self, sheet: Picture, outline: Array, area: Area) -> Placement | None:
        if self.rough is None:
            return None
        source = lattice(outline.min(axis=0), outline.max(axis=0), 7)
        plane = area.plane.forward(self.rough.forward(source))
        source, plane = (xy[finite_rows(plane)] for xy in (source, plane))
        z, w = source @ (1, 1j), plane @ (1, 1j)
        factor, shift = nearest_similarity(z, w) if len(z) > 2 else (0, 0)
        # A mirror image is nearest to a similarity with next to no scale.
        if not abs(factor) > 0.01 * np.std(w) / np.std(z):
            raise NoMatch(
                "The points put the sheet mirrored, or nowhere. Check them, or remove them."
            )
        placement = Placement.of(Candidate(0, factor, shift), sheet).bent_to(source, plane)
        if not self.pairs:
            return placement
        source, target = np.array([(pair.source, pair.target) for pair in self.pairs]).swapaxes(
            0, 1
        )
        return replace(placement, anchors=(source, area.plane.forward(target)))


def match_sheet(
    document: Document,
    scan: Scan,
    reference: Reference,
    extent: Box | None = None,
    rough: Transform | None = None,
    progress: Progress = silent,
    *,
    confirmed: Guess | None = None,
    meanwhile: Meanwhile | None = None,
) -> Match:
    """Start from the document's own control points if it has two, else from `rough`, a map from
    the scan to about its place. With neither, search `extent`, or else the whole reference.

    A guess that is `confirmed` is only refined.
    """
    mask = np.array(document.mask) if document.mask else None
    outline, start = scan.corners if mask is None else mask, Start.of(document, rough, confirmed)
    area = area_to_search(document, reference, outline, extent, start.rough)
    listing, by_marks, reading, matching = steps(progress, 2, 3, 1, 14)
    surveyed = reference.marks(area.box, document.crs, listing)
    found = None if confirmed else _by_marks(mask, scan, surveyed, area, by_marks)
    if found is None:
        sheet = picture_of(scan, mask, lines.FINEST, reading)
        job = ByLines(sheet, outline, reference, area, len(surveyed), frames=mask is None)
        found = job.found(start, matching, meanwhile)
    found = found._replace(source=found.source.round(3))
    probes = points_over(outline if found.frame is None else found.frame, 24)
    return with_found(document, found, start, reference, outline, probes)


def area_to_search(
    document: Document,
    reference: Reference,
    outline: Array,
    extent: Box | None,
    rough: Transform | None,
) -> Area:
    box = box_around(rough.forward(densified(outline, 8)), _AROUND_THE_START) if rough else None
    box = box or extent or reference.extent(document.crs)
    if box is None:
        raise NoMatch("The reference is empty.")
    return Area.of(box, document.crs)


def with_found(
    document: Document,
    found: Found,
    start: Start,
    reference: Reference,
    outline: Array,
    probes: Array,
) -> Match:
    """`probes` are spread over what the sheet shows."""
    own = document.removing(document.matched_ids)
    # A drawing's units may be anything, so its size stands in for that of a scan.
    pixel = np.ptp(outline, axis=0).max() / lines.FINEST if document.is_vector else 1.0
    names = (name for number in count(1) if (name := f"M{number}") not in own)
    points = [
        Point(next(names), as_xy(s), as_xy(t), confidence=round(float(c), 2), matched=True)
        for s, t, c in zip(found.source, found.target, found.confidence.clip(0.01, 1))
        # A mark that the user has clicked is not added again.
        if not own.points or lengths(own.table.source - s).min() > _A_CLICK * pixel
    ]
    points = [replace(point, confirmed=start.is_confirmed) for point in points]
    hints, disagreeing = _judged(own, points, found, pixel)
    placed = own.with_role(hints, OFF).adding(points)
    return Match(
        placed if found.frame is None else placed.with_mask(found.frame.round(2)),
        found.method,
        disagreeing,
        float(far_from_points(found.source, probes, outline).mean()),
        ballpark_notes(found.target, document.crs, reference.crs, document.shifts),
        hints,
        found.frame is not None,
        found.standing,
    )


def _judged(
    own: Document, points: list[Point], found: Found, pixel: float
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Of the user's own points: those that were only hints, and the others that disagree."""
    judged = [point for point in own.points if point.role != OFF and point.is_whole]
    if not judged or not points:
        return (), ()
    checks = (replace(point, role=CHECK) for point in judged)
    solution = solve(Document(own.source, own.crs, (*checks, *points)))
    misses, usual = np.split(solution.residuals.sizes(True), [len(judged)])
    reach = lengths(solution.document.table.source[: len(judged), None] - found.source).min(axis=1)
    careful = _A_CLICK * pixel + 2.5 * np.median(usual)
    # One on a found mark is an identical point. One with a stated accuracy, or in a patch, is meant too.
    is_pair = np.array([p.role == CONTROL for p in judged])
    is_meant = np.array([bool(p.sigma or own.patches_at([p.id])) for p in judged])
    is_meant |= (reach <= _A_CLICK * pixel) & (misses <= careful)
    are_rough = (
        is_pair.sum() <= _MOST_HINTS and (misses > careful)[is_pair].sum() > is_pair.sum() / 2
    )
    is_hint = is_pair & ~is_meant & (is_pair.sum() == 2 or (is_pair.sum() > 2 and are_rough))
    # The match itself is less sure away from its points, by about a fiftieth of the way.
    disagrees = ~is_hint & (misses > 2 * careful + 0.02 * reach)
    hints, others = (tuple(p.id for p in compress(judged, m)) for m in (is_hint, disagrees))
    return hints, others


def _by_marks(
    mask: Array | None, scan: Scan, surveyed: Array, area: Area, progress: Progress
) -> Found | None:
    if not marks.LEAST_MARKS <= len(surveyed) <= marks.MOST_SURVEYED:
        return None
    reading, _, pairing = steps(progress, 2, 1, 2)
    sheet, plane = picture_of(scan, mask, marks.FINEST, reading), area.plane.forward(surveyed)
    drawn, families = marks.drawn_marks(sheet)
    match = marks.match_marks(families, plane, pairing)
    if match is None:
        return None
    match = marks.with_other_marks(match, drawn, plane)
    chosen = spread(match.source, np.ones(len(match.rows)), _MOST_MARKS, 0)
    return Found(MARKS, match.source[chosen], surveyed[match.rows[chosen]], np.ones(len(chosen)))


@dataclass(frozen=True, eq=False)
class ByLines:
    sheet: Picture
    outline: Array
    reference: Reference
    area: Area
    #: How many surveyed points have been tried in vain.
    surveyed: int = 0
    #: Whether to look for a frame.
    frames: bool = False

    def found(self, start: Start, progress: Progress, meanwhile: Meanwhile | None) -> Found:
        placement = start.placement(self.sheet, self.outline, self.area)
        matcher = self._matcher(progress)
        if placement and start.is_confirmed:
            return self._refined(matcher, matcher.at(placement))
        guesses: tuple[Guess, ...] = ()
        for places in matcher.answers(placement):
            if places[0].is_sure:
                return self._refined(matcher, places[0])._replace(standing=places[0].standing)
            is_first = not guesses
            guesses = tuple(self._guess(place) for place in places)
            if meanwhile and is_first:
                meanwhile(guesses)
        raise _unsure(guesses, placement is not None)

    def _matcher(self, progress: Progress) -> lines.LineMatcher:
        spread = self.sheet.halved().planes.std(axis=(1, 2)).max()
        if min(self.sheet.size) < _LEAST_SIDE or spread < _LEAST_SPREAD:
            raise NoMatch("The scan is blank, or too small to be matched.")
        matcher = lines.LineMatcher(self.sheet, self.reference, self.area, progress)
        if matcher.is_empty and self.surveyed:
            raise NoMatch(
                "The marks on the scan do not match the {count} surveyed points in this area. Choose a "
                "closer view{remedy}, or a layer with lines.",
                count=self.surveyed,
                remedy=Remedy("extent"),
            )
        if matcher.is_empty:
            raise NoMatch("The reference shows nothing in this area. Choose another view or layer.")
        return matcher

    def _guess(self, place: lines.LineMatch) -> Guess:
        def forward(source: Array) -> Array:
            return self.area.plane.inverse(place.alignment.placement.forward(source))

        return guess_of(forward, self.outline, self.area.crs, round(place.standing, 1))

    def _refined(self, matcher: lines.LineMatcher, match: lines.LineMatch) -> Found:
        with ThreadPoolExecutor(1) as pool:
            framing = pool.submit(frame_of, self.sheet) if self.frames else None
            matcher, match = matcher.unbent(match)
            match = matcher.refined(match)
            source, plane, confidence = matcher.points(match)
        if len(source) < _FEWEST_POINTS:
            raise NoMatch("The sheet and the reference share too little there. Click the pairs.")
        frame = framing.result() if framing else None
        kept = np.ones(len(source), bool) if frame is None else contains(frame, *source.T)
        if kept.mean() < 1 - _MOST_OUTSIDE:
            frame, kept = None, np.ones(len(source), bool)
        method, target = STREETS if match.by_corridors else LINES, matcher.area.plane.inverse(plane)
        return Found(method, source[kept], target[kept], confidence[kept], frame=frame)


def _unsure(guesses: tuple[Guess, ...], had_start: bool) -> NoMatch:
    if had_start:
        error = NoMatch(
            "It is not sure that the sheet matches the reference where it lies now, so no point was "
            "added. Check its place, mask its margins and legend, or try another layer."
        )
    else:
        error = NoMatch(
            "The sheet was not found for sure in this area, so no point was added. Try a closer "
            "view{view}, two pairs of points{pairs}, or another layer.",
            view=Remedy("extent"),
            pairs=Remedy("points"),
        )
    error.guesses = guesses
    return error
