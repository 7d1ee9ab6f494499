"""Gathers the evidence for a place, level by level, and bends the sheet to it on the way."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ..geometry.arrays import Array
from .levels import COARSE, FINE, FREEDOMS, MIDDLE, Level
from .pictures import Picture
from .refining import STIFF, Alignment, Placement

#: A level is gone over up to so many times, while that gains this much evidence.
_MOST_PASSES, _WORTH_A_PASS = 5, 12.0
#: A level has something to say if it has this share of the best level's evidence.
STILL_AGREES = 0.25
#: With this much evidence at the fine level, and no less than half that of the middle one, the
#: scan's lines are the reference's own, and no kerbs to either side of them.
_THE_SAME_LINES = 60.0
#: A centre line also agrees with one kerb, half a street away. So this share of that evidence will do.
_ONE_KERB = 0.5
#: With less evidence, a level would only drag the place away from what a finer one could see.
_MOVES = 10.0
#: In pixels of the middle level: how far a part of the sheet may be from its place, and be drawn in.
_FAR = 20
#: With this share of agreeing windows, there is nothing left to draw in.
_ALL_OVER = 0.6
#: Else growth starts again, up to so many times, from the windows above this percentile of evidence.
_MOST_GROWN, _THE_FIRMEST = 2, 80
LEVELS = 3
#: Growth from the user's pairs reaches this far at each step, as shares of half the sheet's size.
_GROWTH = (0.3, 0.5, 0.7, 0.95, 1.3, 2.5)
#: How freely a sheet bends that needs such growth.
_DISTORTED = 4.0


@dataclass(frozen=True, eq=False)
class Test:
    """A place, and what each level that it has been through says of it, the coarsest first."""

    start: Placement
    found: tuple[Alignment, ...] = ()
    #: Whether the last level compared the middles of streets.
    by_corridors: bool = False

    @property
    def evidence(self) -> float:
        """A natural log of odds. A level that sees nothing takes nothing away: landscapes change."""
        return sum(max(0.0, each.net) for each in self.found)

    @property
    def alignment(self) -> Alignment:
        """At the finest level that has something to say."""
        best = max(each.net for each in self.found)
        return [each for each in self.found if each.net >= min(best, STILL_AGREES * best)][-1]

    @property
    def placement(self) -> Placement:
        """Evidence as weak as chance does not move it."""
        is_moved = self.found and (self.alignment.net > _MOVES or len(self.found) == LEVELS)
        return self.alignment.placement if is_moved else self.start


class Tester:
    """`reference` is a picture of the area in its plane."""

    def __init__(self, sheet: Picture, reference: Picture) -> None:
        self.levels = [Level(sheet, size) for size in (COARSE, MIDDLE, FINE)]
        self.reference = reference

    def against(self, reference: Picture) -> Tester:
        """For the same sheet, whose fields are kept."""
        other = copy(self)
        other.reference = reference
        return other

    def _aligned(self, level: Level, placement: Placement, freedoms: Sequence[float]) -> Alignment:
        return level.aligned(placement, level.view(placement.forward, self.reference), freedoms)

    def glance(self, placement: Placement) -> Test:
        return Test(placement, (self._aligned(self.levels[0], placement, FREEDOMS[1:2]),))

    def deepened(self, test: Test, depth: int) -> Test:
        """Through that many levels."""
        freedoms = sorted({*FREEDOMS, max(test.start.freedom, FREEDOMS[-1])})
        if len(test.found) <= 1 < depth:
            test = replace(test, found=(self._drawn_in(self.levels[0], test.start, freedoms),))
        if len(test.found) == 1 < depth:
            middle = self._drawn_in(self.levels[1], test.placement, freedoms)
            test = replace(test, found=(*test.found, middle))
        return self._at_the_fine_level(test, freedoms) if len(test.found) == 2 < depth else test

    def _at_the_fine_level(self, test: Test, freedoms: Sequence[float]) -> Test:
        level, placement = self.levels[2], test.placement
        view = level.view(placement.forward, self.reference)
        plain = streets = level.aligned(placement, view, freedoms)
        is_weak = plain.net < max(_THE_SAME_LINES, test.found[1].net / 2)
        # One kerb can agree well. But then the coarse level, where two merge, has agreed better.
        if is_weak or plain.net < test.found[0].net:
            streets = level.aligned(placement, view, (STIFF,), by_corridors=True)
        enough = min(plain.net, max(_MOVES, _ONE_KERB * plain.net))
        by_corridors = streets is not plain and streets.net > (
            enough if is_weak else plain.net / _ONE_KERB
        )
        if (
            by_corridors and streets.net > _MOVES
        ):  # It may have set out from a kerb, far to one side.
            view = level.view(streets.placement.forward, self.reference)
            streets = level.aligned(streets.placement, view, (STIFF,), by_corridors=True)
        return Test(test.start, (*test.found, streets if by_corridors else plain), by_corridors)

    def _drawn_in(self, level: Level, placement: Placement, freedoms: Sequence[float]) -> Alignment:
        """A sheet in another projection locks on in one part first, which then draws the rest in."""
        best = self._aligned(level, placement, freedoms)
        gain = best.net
        for _ in range(_MOST_PASSES - 1):
            if gain < _WORTH_A_PASS:
                break
            again = self._aligned(level, best.placement, freedoms)
            gain = again.net - best.net
            best = again if gain > 0 else best
        return best

    def drawn_out(self, test: Test) -> Test:
        """For a place that is right. Its far parts may still be beyond the usual reach."""
        for _ in range(_MOST_GROWN):
            found = test.found[1]
            if test.placement.freedom == STIFF or not 0 < found.share < _ALL_OVER:
                break
            firm = found.source[found.evidence >= np.percentile(found.evidence, _THE_FIRMEST)]
            wider = self._drawn_in(self.levels[1], self.grown(test.placement, firm), FREEDOMS[1:])
            if wider.net < found.net + _WORTH_A_PASS:
                break
            test = self.deepened(Test(test.start, (test.found[0], wider)), LEVELS)
        return test

    def grown(self, start: Placement, known: Array) -> Placement:
        """A distorted map is in place only near the `known` sources. The match spreads from there."""
        level, placement = self.levels[1], start
        for way in start.radius * np.array(_GROWTH):
            view, near = level.view(placement.forward, self.reference), (known, way)
            placement = level.aligned(
                placement, view, (_DISTORTED,), near=near, reach=_FAR
            ).placement
        return placement
