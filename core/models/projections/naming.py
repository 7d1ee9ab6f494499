"""What was found, as a CRS and in a sentence."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import Message, sentences
from .family import LATITUDE, MERIDIAN, RADIUS
from .region import Region
from .search import Member

#: In degrees: a centre this near to a pole is the pole. So is one up to the second figure, if
#: moving it there bends the sheet by less than this many times the noise.
_AT_THE_POLE, _NEAR_THE_POLE, _UNSEEN_BEND = 0.15, 3.0, 2.0
#: In radians: meridians that differ by less are parallel, and one that leans by less is upright.
_UPRIGHT = 0.01
#: From these shares, the best family is called certain, and likely.
_CERTAIN, _LIKELY = 0.95, 0.6
#: A family is named as a rival from this share of the best one's.
_RIVAL = 0.1
#: Noise above this share of the points' spread is no longer the pen's or the paper's.
ROUGH = 0.02
#: Above this share, the sheet may well be in a family that is not among ours, whichever fits best.
_CLOSE = 0.005


def terms_of(member: Member, region: Region, noise: float) -> dict[str, float]:
    """PROJ's parameters, in degrees."""
    family = member.family
    named = dict(zip(family.constants, np.degrees(member.constants).tolist()))
    meridian = named.pop(MERIDIAN, None)
    if family.is_seamless and meridian is not None:
        beyond = abs(named[LATITUDE]) - 90
        pole = float(np.copysign(90, named[LATITUDE]))
        # A centre that is off by an angle bends the sheet by a quarter of that times the reach.
        unseen = np.degrees(4 * _UNSEEN_BEND * noise / region.reach)
        if abs(beyond) < np.clip(unseen, _AT_THE_POLE, _NEAR_THE_POLE):
            named[LATITUDE], meridian = pole, _upright(member, 0.0, np.pi, pole / 2)
        elif beyond > 0:
            named[LATITUDE], meridian = 2 * pole - named[LATITUDE], meridian + 180
    if meridian is None:
        width = min(float(np.ptp(region.lon[region.trust > 0.5])), np.pi / 3)
        meridian = _upright(member, region.middle[0], width, np.degrees(region.middle[1]))
    terms = {"lon_0": (meridian + 180) % 360 - 180, **family.terms(*named.values())}
    return {key: round(value, 2) + 0.0 for key, value in terms.items()}


def _upright(member: Member, middle: float, reach: float, latitude: float) -> float:
    """In degrees: the meridian that runs straight up the sheet, or else that of the middle."""
    lon, lat = middle + reach * np.linspace(-1, 1, 3601), np.radians(latitude)
    leans = np.abs(np.angle((member(lon, lat + 1e-4) - member(lon, lat)) / 1j))
    if leans.min() < _UPRIGHT < np.ptp(leans):
        return round(float(np.degrees(lon[leans.argmin()])), 1)
    return float(np.degrees(middle).round())


def crs_of(member: Member, terms: dict[str, float]) -> str:
    words = " ".join(f"+{key}={value:g}" for key, value in terms.items())
    return f"+proj={member.family.proj} {words} +R={RADIUS:.0f} +units=m +no_defs"


def sentence_on(
    members: Sequence[Member], terms: dict[str, float], noise: float, is_given: bool
) -> Message:
    best = members[0]
    name = Message("{a} ({b})", a=best.family.label, b=_constants(best, terms))
    rivals = tuple(m.family.label for m in members[1:4] if m.share > _RIVAL * best.share)
    if is_given:
        found = Message("The sheet's projection is set to {name}.", name=name)
    elif noise > ROUGH or (best.share >= _CERTAIN and noise > _CLOSE):
        found = Message(
            "Of the projections tried, the nearest to the sheet's is {name}.", name=name
        )
    elif best.share >= _CERTAIN:
        found = Message("The sheet's projection is almost certainly {name}.", name=name)
    elif best.share >= _LIKELY:
        found = Message(
            "The sheet's projection is probably {name}: {share:.0%} sure.",
            name=name,
            share=best.share,
        )
    else:
        found = Message(
            "The sheet's projection may be {name}: {share:.0%} sure.", name=name, share=best.share
        )
    if noise > ROUGH:
        return sentences(found, Message("The points fit it only roughly."))
    if rivals and best.share < _CERTAIN:
        return sentences(found, Message("These fit too: {names}.", names=rivals))
    return found


def _constants(member: Member, terms: dict[str, float]) -> tuple[Message, ...]:
    lon = _angle(terms["lon_0"], Message("{angle}° E").template, Message("{angle}° W").template)
    lat = {
        key: _angle(value, Message("{angle}° N").template, Message("{angle}° S").template)
        for key, value in terms.items()
    }
    if member.family.is_seamless:
        return (Message("centre {lat}, {lon}", lat=lat["lat_0"], lon=lon),)
    parallels = {lat[key].text(): lat[key] for key in ("lat_1", "lat_2", "lat_ts") if key in lat}
    meridian = Message("central meridian {lon}", lon=lon)
    if not parallels:
        return (meridian,)
    return meridian, Message("true scale at {parallels}", parallels=tuple(parallels.values()))


def _angle(degrees: float, positive: str, negative: str) -> Message:
    return Message(
        positive if round(degrees, 1) >= 0 else negative, angle=f"{abs(round(degrees, 1)):g}"
    )
