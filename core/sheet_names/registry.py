"""Every series, and the reading of a name among them."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..messages import Message, Named, Remedy
from .budapest import BUDAPEST
from .gusterberg import GUSTERBERG
from .imw import IMW
from .index import index_series
from .sheet import NamedSheet, Series, as_written, is_run_on, mark_before, words
from .st_stephen import ST_STEPHEN
from .tk25 import TK25

SERIES = {series.name: series for series in (IMW, TK25, GUSTERBERG, ST_STEPHEN, BUDAPEST)}
_MOST_WORDS = 24
#: Such as L022 at the end of a longer name: it counts the leaves of an atlas.
_LEAF = re.compile(r"(?<=[_ ])[A-Za-z]0\d\d[a-z]?$")
#: As archives write it: 050k, 001m.
_SCALE = re.compile(r"(?<![^\W_])0*(?:(10|25|50|100|200|250|500)k|1m)(?![^\W_])", re.I)


def chosen_series(
    name: str | None = None, index: str | None = None, field: str = "", layer: str = ""
) -> list[Series]:
    if index:
        return [index_series(index, field, layer)]
    if name and name not in SERIES:
        raise InputError(
            "There is no series “{name}”. The series are: {names}.", name=name, names=tuple(SERIES)
        )
    return [SERIES[name]] if name else list(SERIES.values())


def readings_of(name: str, among: list[Series]) -> list[NamedSheet]:
    """A scale before or after the name, as in 200k--k38-12, chooses among them."""
    found = _readings(words(name), among) or _readings(words(_SCALE.sub(" ", name)), among)
    return _at_stated_scale(name, found)


def _readings(run: list[str], among: list[Series]) -> list[NamedSheet]:
    return [sheet for series in among for sheet in series.readings(run)]


def _at_stated_scale(text: str, readings: list[NamedSheet]) -> list[NamedSheet]:
    stated = _SCALE.search(text)
    if not stated:
        return [
            replace(sheet, rivals=tuple(r for r in sheet.rivals if not r.needs_scale))
            for sheet in readings
            if not sheet.needs_scale
        ]
    scale = int(stated[1] or 1000) * 1000
    # An index or a cadastre has one scale, whatever else its files' names hold.
    own = [sheet for sheet in readings if sheet.series != IMW.name or sheet.scale == scale]
    own = own or [rival for sheet in readings for rival in sheet.rivals if rival.scale == scale]
    return [
        replace(sheet, rivals=tuple(r for r in sheet.rivals if r.scale == scale), is_bare=False)
        for sheet in own
    ]


def name_in_file_name(path: str, among: list[Series]) -> str:
    """As it would be typed: the longest run of words in it that is a whole name, with its scale."""
    stem = _LEAF.sub("leaf", Path(path).stem)
    every, scale = words(_SCALE.sub(" scale ", stem))[:_MOST_WORDS], _SCALE.search(stem)
    runs = [(words(stem), 0, len(words(stem)))] if scale else []
    runs += [
        (every, start, start + length)
        for length in range(len(every), 0, -1)
        for start in range(len(every) - length + 1)
    ]
    for among_words, start, end in runs:
        run = among_words[start:end]
        fitting = [
            s for s in among if not (s.is_numbered and len(run) == 1 and start and among[1:])
        ]
        found = _readings(run, fitting)
        if found and _is_whole(among_words, start, end, found[0]):
            text = "".join(mark_before(word) + as_written(word) for word in run)
            text = text.removeprefix(mark_before(run[0]))
            return f"{scale[0]} {text}" if scale and among_words is every else text
    return ""


def _is_whole(every: list[str], start: int, end: int, sheet: NamedSheet) -> bool:
    """Whether the words around a run leave it a name of its own. 63P14 is not P-14."""
    if is_run_on(every[start]) or any(map(is_run_on, every[end : end + 1])):
        # The names of the other series are too long to turn up by chance.
        return sheet.series not in (IMW.name, TK25.name, "index")
    if sheet.series != IMW.name:
        return True
    following = every[end : end + 2]
    if following and "(" not in mark_before(following[0]):
        word = following[0] if following[0] != "," else following[-1]
        # Not 300dpi or 5th, which are words of their own.
        goes_on = word.isdecimal() and len(word) <= 3 and not any(map(is_run_on, following[1:]))
        if goes_on or (
            len(word) == 1 and word.isalpha() and not any(map(is_run_on, following[1:]))
        ):
            return False
    if end - start > 2:
        return True
    is_numbered = start > 0 and every[start - 1].isdecimal() and len(every[start - 1]) <= 3
    return not is_numbered and not (sheet.is_bare and len(as_written(every[end - 1])) == 1)


def readings_in_file_name(path: str, among: list[Series]) -> list[NamedSheet]:
    """Those of the name that stands in it. Part of a name is no name."""
    return readings_of(name_in_file_name(path, among), among)


def _labelled(series: str) -> Named:
    return Named(series, SERIES[series].label if series in SERIES else None)


def the_one(name: str, readings: list[NamedSheet], number: int | None = None) -> NamedSheet:
    """`number` chooses among the readings and then their rivals, counted from 1, if there are several."""
    if not readings:
        raise InputError(
            "“{name}” is not a sheet's name that is known here. Names look like O-37-122, 6431 or "
            "Z.S. XVII-20-de. For another series, give its index layer{remedy}.",
            name=name[:80],
            remedy=Remedy("index"),
        )
    every = with_rivals(readings)
    if len(every) == 1 or (len(readings) == 1 and number is None):
        return readings[0]
    if number is not None and 1 <= number <= len(every):
        return replace(every[number - 1], rivals=())
    raise InputError(
        "“{name}” can mean {readings}. Choose one{remedy}{series}.",
        name=name[:80],
        readings=tuple(
            Message(
                "{n} = {name} [{series}]", n=n, name=sheet.title, series=_labelled(sheet.series)
            )
            for n, sheet in enumerate(every, 1)
        ),
        remedy=Remedy("reading", "N"),
        series=Message(", or its series{remedy}", remedy=Remedy("series"))
        if len({sheet.series for sheet in every}) > 1
        else "",
    )


def with_rivals(readings: list[NamedSheet]) -> list[NamedSheet]:
    """Every sheet that a name can mean, the likely ones first."""
    every = (*readings, *(rival for sheet in readings for rival in sheet.rivals))
    return list({(s.series, s.title, s.corners.tobytes()): s for s in every}.values())
