"""Says how a place stands against chance, for this sheet on this reference.

All places but one are wrong, and went through the same search and the same tests. So they show what
chance gives here, which is much on a street grid and little on a coast.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Array, lengths
from .refining import Placement
from .testing import Test

#: Two places are one if they differ by less than this share of the sheet's size.
_SAME_PLACE = 0.03
#: One standard deviation of lead in the search is worth this much evidence.
_PER_SIGMA = 2.5
#: Chance is this much evidence, and this share of what the three best rivals have.
_LEAST_CHANCE, _CHANCE_GROWS = 3.0, 0.15
#: A second witness adds this much standing. The user is one, for a place within this share of the
#: sheet's size of their start. The search is one, for a place that leads it by so many standard
#: deviations, as no wrong one was seen to.
_FOR_A_WITNESS, _AT_THE_START, _CLEAR_LEAD = 5.0, 0.04, 2.5


@dataclass(frozen=True, eq=False)
class Ranked:
    test: Test
    #: Its lead over the best other place, in units of chance.
    standing: float
    #: The weight of the best other place, as a share of its own.
    rival: float


def ranked(tests: list[Test], start: Placement | None, probes: Array) -> list[Ranked]:
    """The places that differ, the best first. `probes` are spread over the sheet."""
    places: list[Test] = []
    leads: list[float] = []
    for test in sorted(tests, key=lambda each: -each.evidence):
        same = _the_same(places, test, probes)
        if same is None:
            places.append(test)
            leads.append(test.start.similarity.score)
        else:
            leads[same] = max(leads[same], test.start.similarity.score)
    weights = np.array([place.evidence for place in places]) + _PER_SIGMA * np.clip(leads, 0, None)
    found = []
    for number, place in enumerate(places):
        rivals = -np.sort(-np.r_[np.delete(weights, number), 0, 0, 0])[:3]
        standing = (weights[number] - rivals[0]) / (_LEAST_CHANCE + _CHANCE_GROWS * rivals.mean())
        if start and _apart(place.placement, start, probes) < _AT_THE_START:
            standing += _FOR_A_WITNESS
        if leads[number] - np.delete(leads, number).max(initial=0) > _CLEAR_LEAD:
            standing += _FOR_A_WITNESS
        rival = rivals[0] / max(weights[number], _LEAST_CHANCE)
        found.append(Ranked(place, float(standing), float(rival)))
    return sorted(found, key=lambda place: -place.standing)


def _the_same(better: list[Test], other: Test, probes: Array) -> int | None:
    """Judged where the other has its evidence: a place that is right in part is no rival."""
    agreeing, own = other.alignment.source[other.alignment.agreeing], other.placement
    source = agreeing[::4] if len(agreeing) else probes
    terms, there = (
        own.terms(source),
        own.forward(source),
    )  # All places of a sheet share their terms.
    near = _SAME_PLACE * abs(own.similarity.factor) * 2 * own.radius
    for number, place in enumerate(test.placement for test in better):
        away = lengths(place.similarity.forward(source + terms @ place.coefficients) - there)
        if away.min() < near and np.median(away) < near:
            return number
    return None


def _apart(a: Placement, b: Placement, probes: Array) -> float:
    """As a share of the sheet's size."""
    away = float(np.median(lengths(a.forward(probes) - b.forward(probes))))
    return away / abs(b.similarity.factor) / (2 * b.radius)
