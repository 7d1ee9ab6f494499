"""Places a sheet by its lines and tints: search, test the best places, and refine the winner."""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..geometry.arrays import Array, densified, lattice
from ..progress import Progress, available_cores, part, steps
from . import rounds
from .area import Area
from .chance import Ranked, ranked
from .levels import FULL, Level
from .margins import without_margins
from .pictures import Picture
from .points import points_of
from .references import Reference, box_around
from .refining import Alignment, Placement
from .search import Candidate, Fields, nearest_similarity, search
from .testing import LEVELS, STILL_AGREES, Test, Tester

#: The most pixels to a side of the scan, and of a picture of the area and of the sheet's place.
FINEST, _MOST_SEARCHED, _MOST_DRAWN = 2400, 2048, 2600
#: Of each round, so many places get a glance.
_GLANCED = 12
#: So many of the best places are tested at every level, and can be offered.
OFFERED = 3
#: Standings: one that is worth the test at the fine level, one that is accepted, and one that no
#: rival could catch up with there. Where no place is right, the best stands at about 1, and on
#: a small or textured sheet at up to 7.
_PROMISING, _SURE, _UNRIVALLED = 5.0, 10.0, 40.0
#: Less evidence is what most wrong places have.
_SUPPORTED = 20.0
#: So many found points tell a projection, which is then drawn this share of the sheet beyond it.
_FOR_A_PROJECTION, _BEYOND = 10, 0.1
#: It is found again from the new points, up to so many times, while agreement grows by this factor.
#: A smaller gain may come from one part of the sheet, at the cost of another.
_MOST_UNBENT, _BETTER = 3, 1.05


@dataclass(frozen=True, eq=False)
class LineMatch:
    #: At the finest level that bears the place out.
    alignment: Alignment
    #: Whether the reference's lines are the middles of streets that the scan draws with two lines.
    by_corridors: bool
    #: The evidence for the best other place, as a share of that for this one.
    rival: float = 0.0
    #: Of all levels together, and its lead over the best other place in units of chance.
    evidence: float = 0.0
    standing: float = 0.0
    test: Test | None = None
    #: Whether its far parts have been looked for.
    is_drawn_out: bool = False

    @classmethod
    def of(cls, test: Test, rival: float = 0.0, standing: float = 0.0) -> LineMatch:
        by_corridors = test.by_corridors and test.alignment is test.found[-1]
        return cls(test.alignment, by_corridors, rival, test.evidence, standing, test)

    @property
    def agreement(self) -> float:
        """The windows' evidence at the fine level, with no charge for bending. It compares planes."""
        return float((self.test.found[-1] if self.test else self.alignment).evidence.sum())

    @property
    def is_supported(self) -> bool:
        return self.evidence > _SUPPORTED

    @property
    def is_sure(self) -> bool:
        return self.is_supported and self.standing > _SURE


class LineMatcher:
    def __init__(
        self, sheet: Picture, reference: Reference, area: Area, progress: Progress
    ) -> None:
        self._reference, self.area = reference, area
        drawing, self._searching, self._refining = steps(progress, 1, 7, 2)
        with ThreadPoolExecutor(1) as pool:
            cleared = pool.submit(without_margins, sheet)
            drawn = area.drawn(reference, area.box, 1e-300, _MOST_SEARCHED, drawing)
        self.is_empty = not np.ptp(drawn.planes)
        self._drawn, self._sheet = drawn, cleared.result()
        self._tester = Tester(self._sheet, area.flattened(drawn))
        span = np.abs(sheet.pixel) * sheet.size
        self._outline = sheet.corner + np.array([(0, 0), (1, 0), (1, -1), (0, -1)]) * span

    def match(self, start: Candidate | None) -> LineMatch:
        """The first place that is sure, or else the best that was found."""
        *_, places = self.answers(Placement.of(start, self._sheet) if start else None)
        return self.refined(places[0]) if places[0].is_sure else places[0]

    def answers(self, start: Placement | None) -> Iterator[list[LineMatch]]:
        """The best places that differ: after the first rounds, and again after the wider ones.

        It ends with the first place that is sure.
        """
        anchors = start.anchors if start else None
        plan = rounds.FROM_A_START if start else rounds.FROM_A_VIEW
        area = Fields(self._tester.reference)
        if start:
            scale, angle = abs(start.similarity.factor), float(np.angle(start.similarity.factor))
        else:
            scale, angle = math.sqrt(area.span.prod() / Fields(self._sheet).span.prod()), 0.0
        every = *plan.first, *plan.wider
        with ThreadPoolExecutor(available_cores()) as pool:
            contest = _Contest(
                self._tester, pool, start, lattice(self._outline[3], self._outline[1], 4)
            )
            for each, stage in zip(every, steps(self._searching, *[1] * len(every))):
                trials = each.trials(scale, angle)
                found = search(self._looked_at(each), area, trials, _GLANCED, part(stage, 0, 0.7))
                usual = float(np.median([candidate.score for candidate in found]))
                leads = (
                    Placement.of(replace(c, score=c.score - usual), self._sheet) for c in found
                )
                contest.enter(
                    [replace(placement, anchors=anchors) for placement in leads],
                    thoroughly=each.looks_at != rounds.SHAPES,
                )
                if start and each is every[0]:
                    contest.enter([start], thoroughly=True)
                if start and anchors and each is plan.first[-1]:
                    contest.enter([self._tester.grown(start, anchors[0])], thoroughly=True)
                stage(0.85)
                answers_now = each is plan.first[-1] or each is every[-1]
                if answers_now or contest.places[0].standing > _PROMISING:
                    places = contest.finalists()
                    if answers_now or places[0].is_sure:
                        yield places
                    if places[0].is_sure:
                        return

    def _looked_at(self, each: rounds.Round) -> Fields:
        _, middle, fine = self._tester.levels
        if each.looks_at == rounds.SHAPES:
            return Fields(middle.picture)
        field = fine.field(True) if each.looks_at == rounds.STREETS else fine.lines
        return Fields(fine.picture, field)

    def at(self, placement: Placement) -> LineMatch:
        """A place that is known, with no search."""
        return LineMatch.of(self._tester.deepened(Test(placement), LEVELS))

    def unbent(self, match: LineMatch) -> tuple[LineMatcher, LineMatch]:
        """Goes on in a wide sheet's own projection, if more agrees there. That draws in its corners."""
        best = self, self._drawn_out(match)
        for _ in range(_MOST_UNBENT):
            other = best[0]._in_own_projection(best[1])
            if other is None or other[1].agreement < _BETTER * max(best[1].agreement, _SUPPORTED):
                break
            best = other
        return best

    def _drawn_out(self, match: LineMatch) -> LineMatch:
        if match.test is None or match.is_drawn_out:
            return match
        wider = LineMatch.of(self._tester.drawn_out(match.test), match.rival, match.standing)
        return replace(wider, is_drawn_out=True)

    def _in_own_projection(self, match: LineMatch) -> tuple[LineMatcher, LineMatch] | None:
        source, plane, _ = self.points(match)
        area = self.area.unbent_for(source, plane) if len(source) >= _FOR_A_PROJECTION else None
        if area is None:
            return None
        plane = area.plane.forward(self.area.plane.inverse(plane))
        similarity = Candidate(0, *nearest_similarity(source @ (1, 1j), plane @ (1, 1j)))
        other = copy(self)
        other.area = area
        within = box_around(similarity.forward(self._outline), _BEYOND)
        other._tester = self._tester.against(area.flattened(self._drawn, within))
        found = other.at(Placement.of(similarity, self._sheet))
        return other, replace(found, rival=match.rival, standing=match.standing)

    def refined(self, match: LineMatch) -> LineMatch:
        """Against the reference drawn close, if the full sheet has more to tell."""
        match = self._drawn_out(match)
        placement, full = match.alignment.placement, Level(self._sheet, FULL)
        # Neither a street's middle nor a match in the large only has anything finer to it.
        if match.by_corridors or match.alignment.pixel > self._tester.levels[1].picture.pixel[0]:
            return match
        plane = self.area.plane
        footprint = plane.inverse(placement.forward(densified(self._outline, 8)))
        box = box_around(footprint, 0.02) or self.area.box
        pixel = abs(placement.similarity.factor) * self._sheet.pixel[0]
        with ThreadPoolExecutor(1) as pool:
            pool.submit(full.field, False)
            close = self.area.drawn(self._reference, box, pixel, _MOST_DRAWN, self._refining)
            view = full.view(lambda source: plane.inverse(placement.forward(source)), close)
        finer = full.aligned(placement, view, (placement.freedom, 2 * placement.freedom))
        is_better = finer.net > max(_SUPPORTED, STILL_AGREES * match.alignment.net)
        return replace(match, alignment=finer) if is_better else match

    def points(self, match: LineMatch) -> tuple[Array, Array, Array]:
        """Their sources, their places in the plane, and their confidences."""
        levels, pixel = self._tester.levels, match.alignment.pixel
        level = next((each for each in levels if each.picture.pixel[0] == pixel), levels[-1])
        view = level.view(match.alignment.placement.forward, self._tester.reference)
        agreement = level.agreement(view, match.by_corridors)
        return points_of(
            match.alignment, level, agreement, match.test.found[1] if match.test else None
        )


class _Contest:
    """The places that are in the running. The better a place does, the further it is tested."""

    def __init__(
        self, tester: Tester, pool: ThreadPoolExecutor, start: Placement | None, probes: Array
    ) -> None:
        self._tester, self._pool = tester, pool
        self._ranked = partial(ranked, start=start, probes=probes)
        self._tests: list[Test] = []
        self.places: list[Ranked] = []

    def enter(self, placements: list[Placement], thoroughly: bool) -> None:
        """Places that were found by fine detail may show nothing at a glance."""
        glanced = list(self._pool.map(self._tester.glance, placements))
        self._tests += glanced
        best = glanced if thoroughly else [place.test for place in self._ranked(glanced)]
        self._deepen(best[:OFFERED], LEVELS if thoroughly else LEVELS - 1)

    def _deepen(self, tests: list[Test], depth: int) -> None:
        deeper = self._pool.map(partial(self._tester.deepened, depth=depth), tests)
        self._tests = [*(test for test in self._tests if test not in tests), *deeper]
        self.places = self._ranked(self._tests)

    def finalists(self) -> list[LineMatch]:
        count = 1 if self.places[0].standing > _UNRIVALLED else OFFERED
        self._deepen([place.test for place in self.places[:count]], LEVELS)
        return [LineMatch.of(p.test, p.rival, p.standing) for p in self.places[:OFFERED]]
