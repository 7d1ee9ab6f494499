"""From control points to the sheet's own projection, where one matters."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import FitError, InputError
from ...geometry.arrays import Array, finite_rows
from ...messages import Message, Remedy
from ..solving.pairs import Frame, dimensions_spanned
from ..solving.transform import Chain, Transform
from .family import RADIUS, Family
from .naming import ROUGH, crs_of, sentence_on, terms_of
from .plane import SheetPlane
from .region import Region
from .registry import FAMILIES
from .search import Member, Outcome, search

AUTOMATIC, NONE = "auto", "none"
#: Stands for the CRS that is found, where one is asked for.
OWN = "own"
#: Three points leave too little over to tell one family from another.
_FEWEST = 4
#: In radians, from the points' middle. On a smaller sheet, all projections are alike to within
#: what a quadratic trend takes up.
_LEAST_REACH = np.radians(1)
#: More points than this add nothing to a choice of a few constants.
MOST_SEARCHED = 150
#: Each member of the mean costs time at every use. These many hold nearly all of the gain.
_MOST_MEMBERS, _LEAST_SHARE = 4, 0.03
#: Whoever chose a projected CRS for a sheet often chose the one that it is drawn in.
_ODDS_OF_THE_TARGETS = 10.0


@dataclass(frozen=True, eq=False)
class OwnProjection:
    """The projection that a sheet seems to be drawn in."""

    #: The likeliest family's name, and its probability. It is empty for that of the target CRS.
    family: str
    share: float
    #: A PROJ string, in which the sheet is unbent. It is empty for that of the target CRS.
    crs: str
    message: Message
    #: From target coordinates to about metres on the sheet: the mean of the likely families.
    #: None if the targets are such a plane already.
    plane: Transform | None = None
    #: How many unknowns the points have paid for it.
    unknowns: float = 0.0
    #: As the search gives it; None for so many points that no single one matters.
    blindness: Array | None = None
    #: That of one coordinate in the plane, as the search estimates it.
    noise: float = 0.0
    is_rough: bool = False
    is_mirrored: bool = False
    surrounds_pole: bool = False


def find_projection(
    wanted: str,
    source: Array,
    target: Array,
    weights: Array,
    to_degrees: Transform | None,
    may_be_own: bool,
    known: Array | None = None,
) -> OwnProjection | None:
    """`wanted` is the option's value. None if no projection is asked for, or none would matter.

    With `may_be_own`, the targets' own plane is a candidate too. `known` (n, 2, 2) projects a step
    on the source to what counts of it, if some points have one coordinate only.
    """
    is_given = wanted != AUTOMATIC
    if wanted == NONE or len(source) < (2 if is_given else _FEWEST):
        return None
    rows = np.arange(len(source))
    if len(rows) > MOST_SEARCHED:
        rows = np.lexsort(source.T)[np.random.RandomState(0).permutation(rows)[:MOST_SEARCHED]]
    lonlat = to_degrees.forward(target[rows]) if to_degrees else None
    if to_degrees is None or lonlat is None or not (np.abs(lonlat) <= (720, 90)).all():
        if not is_given:
            return None
        raise InputError(
            "A projection can be set only if the targets are places on the Earth. Give their "
            "CRS, or leave the projection to the model{remedy}.",
            remedy=Remedy("option", "projection=auto"),
        )
    spread = min(dimensions_spanned(source), dimensions_spanned(lonlat) + 1)
    is_small = np.radians(np.ptp(lonlat, axis=0)).max() < _LEAST_REACH
    if not is_given and (is_small or spread < 2):
        return None
    if not (spread and np.ptp(lonlat, axis=0).any()):
        return None
    unit = Frame.around(source).to_unit(source[rows])
    region = Region.of(unit, lonlat)
    if not is_given and region.reach < _LEAST_REACH:
        return None

    flip = np.array([1, -1 if region.is_mirrored else 1])
    roots = np.sqrt(weights[rows] / np.median(weights))[:, None, None] * (
        np.eye(2) if known is None else known[rows] * np.outer(flip, flip)
    )
    families = [FAMILIES[wanted]] if is_given else _suited_to(region)
    if may_be_own and not is_given:
        families.append(_as_drawn(target[rows], lonlat))
    outcome = search((unit * flip) @ (1, 1j), region, roots, families)
    if outcome and may_be_own and not is_given and _is_conformal(unit, target[rows], outcome.noise):
        return None
    found = outcome and _described(outcome, region, to_degrees, is_given, len(rows) == len(source))
    if found and (found.plane is None or finite_rows(found.plane.forward(target)).all()):
        return found
    if is_given:
        raise FitError(
            "The projection {name} cannot show all of the points. Choose another, or leave it to "
            "the model{remedy}.",
            name=FAMILIES[wanted].label,
            remedy=Remedy("option", "projection=auto"),
        )
    return None


def _suited_to(region: Region) -> list[Family]:
    return [f for f in FAMILIES.values() if f.is_seamless or not region.surrounds_pole]


def _is_conformal(source: Array, target: Array, noise: float) -> bool:
    """Whether a conformal quadratic fits far better than `noise`, as between two surveyors' grids.

    Their coordinates are so precise that a sphere's projection would only be in the way.
    """
    w, z = Frame.around(target).to_unit(target) @ (1, 1j), source @ (1, 1j)
    designs = (np.vander(each, 3) for each in (z, z.conj()))
    misfit = min(np.linalg.norm(w - d @ np.linalg.lstsq(d, w, rcond=None)[0]) for d in designs)
    return len(z) > _FEWEST and bool(misfit / np.sqrt(2 * len(z) - 6) < noise / 2)


def _as_drawn(target: Array, lonlat: Array) -> Family:
    """A family that knows only these points, and draws them where the target CRS does."""
    unit = Frame.around(target).to_unit(target)
    z = unit @ (1, -1j if Region.of(unit, lonlat).is_mirrored else 1j)
    return Family("", Message("none"), lambda _lon, _lat: z, "", odds=_ODDS_OF_THE_TARGETS)


def _described(
    outcome: Outcome, region: Region, to_degrees: Transform, is_given: bool, saw_all: bool
) -> OwnProjection:
    best = outcome.members[0]
    if not best.family.name:
        message = Message("No projection fits the sheet better than that of the target CRS.")
        return OwnProjection("", best.share, "", message)
    members = [member for member in outcome.members if member.family.name]
    terms = terms_of(best, region, outcome.noise)
    scale = RADIUS / abs(best.terms[1])
    return OwnProjection(
        best.family.name,
        best.share,
        crs_of(best, terms),
        sentence_on(members, terms, outcome.noise, is_given),
        Chain(to_degrees, SheetPlane(_blended(members), region, scale)),
        outcome.unknowns,
        outcome.blindness if saw_all else None,
        outcome.noise * scale,
        outcome.noise > ROUGH,
        region.is_mirrored,
        region.surrounds_pole,
    )


def _blended(members: list[Member]) -> list[Member]:
    return [members[0], *(m for m in members[1:_MOST_MEMBERS] if m.share > _LEAST_SHARE)]
