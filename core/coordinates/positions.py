"""Coordinates as people type them: decimal commas, degrees-minutes-seconds, positive S-JTSK."""

from __future__ import annotations

import re

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Array, lengths
from ..messages import Message
from .angles import PLAIN_MARKS, names_its_unit, plain_angles, typed_angle
from .axes import AXIS_FIXES, in_area_of_use, is_krovak
from .crs import WGS84, angular_unit_of, area_of_use, checked_crs, is_on_earth
from .numbers import exact, is_number, typed_number

_DECIMAL_PAIR = re.compile(r"([-+]?\d{1,3}\.\d+)(\s*,\s*|\s+)([-+]?\d{1,3}\.\d+)")
#: The address of a view in Google Maps or OpenStreetMap.
_IN_AN_ADDRESS = re.compile(r"(?:/@|#map=[\d.]+/)(-?\d{1,2}\.\d+)([,/])(-?\d{1,3}\.\d+)")
#: Web maps give at least this many, and nobody states metres to a tenth of a millimetre.
_WEB_DECIMALS = 4
#: In degrees. The unusual order of two angles is taken only if it lies this near to the view.
_IN_SIGHT = 5
_LABELLED = re.compile(
    r"([xyen])\s*[=:]?\s*([-+]?[\d .,]*\d)[\s,;]*([xyen])\s*[=:]?\s*([-+]?[\d .,]*\d)", re.I
)
_ONE_LABELLED = re.compile(r"([xyen])\s*[=:]\s*(.+)", re.I)


def typed_coordinate(text: str, crs: str) -> float:
    """One coordinate in `crs`."""
    unit = angular_unit_of(crs)
    if not unit or is_number(text):
        return typed_number(text)
    return typed_angle(text)[0] / (unit if names_its_unit(text) else 1)


def typed_half(text: str, crs: str, axis: int | None = None) -> tuple[Array, str] | None:
    """One coordinate with NaN for the other, and the CRS that it is in; None if `text` is not one.

    It names its axis, as “x=600125” and “48°N” do, unless `axis` says which is meant.
    """
    text = text.translate(PLAIN_MARKS).strip()
    labelled, is_degrees = _ONE_LABELLED.fullmatch(text), False
    if labelled:
        text, axis = labelled[2], int(labelled[1].lower() in "yn")
    try:
        if is_number(text):
            value = typed_number(text)
        else:
            value, letter = typed_angle(text)
            axis = int(letter in "NS") if letter else axis
            # “17 48” is a pair, and “5300000 N” a northing.
            is_degrees = names_its_unit(text) or abs(value) <= 360
            if not (labelled or letter or names_its_unit(text)):
                return None
    except InputError:
        return None
    if axis is None:
        return None
    unit = angular_unit_of(crs)
    if is_degrees and not unit:
        crs = WGS84
    elif is_degrees and names_its_unit(text):
        value /= unit
    half = np.full(2, np.nan)
    half[axis] = value
    return _on_the_map(half, crs)[0], crs


def typed_pair(text: str) -> tuple[float, float]:
    """Two numbers or angles, or one that stands for both."""
    words = text.replace(";", " ").split()
    if len(words) not in (1, 2):
        raise InputError("Give one number, or two: across, then down.")
    values = [typed_number(word) if is_number(word) else typed_angle(word)[0] for word in words]
    return values[0], values[-1]


def typed_position(
    text: str, crs: str, near: Array | None = None
) -> tuple[Array, str, Message | None]:
    """The position (x east, y north), the CRS that it is in, and a note if it was reinterpreted.

    A code such as `EPSG:4326` in the text overrides `crs`. Angles typed for a projected CRS are
    taken as WGS 84, and so is a position from a web map. `near` is where the user is looking, as
    longitude and latitude.
    """
    pasted = _from_a_web_map(text, crs, near)
    if pasted is not None:
        lon, lat = pasted.tolist()
        note = Message(
            "Read as {lat}° {north}, {lon}° {east} in WGS 84.",
            lat=exact(abs(lat)),
            north="S" if lat < 0 else "N",
            lon=exact(abs(lon)),
            east="W" if lon < 0 else "E",
        )
        return pasted, WGS84, note
    code = re.search(r"\b[A-Za-z]{3,}:\d+\b", text)
    if code:
        crs, text = checked_crs(code[0].upper()), text.replace(code[0], " ")
    text = text.translate(PLAIN_MARKS).strip(" \t\n;,()[]")
    labelled = _LABELLED.fullmatch(text)
    labels = (labelled[1] + labelled[3]).lower() if labelled else ""
    if labelled and (
        labels in ("xy", "yx")
        or (
            labels in ("en", "ne")
            and not angular_unit_of(crs)
            and len(labelled[2].split()) == 1
            and abs(typed_number(labelled[2])) > 180
        )
    ):
        xy = np.array([typed_number(labelled[2]), typed_number(labelled[4])])
        return _on_the_map(xy[::-1] if labels in ("yx", "ne") else xy, crs)
    text = plain_angles(text)
    if re.search(r"[°:\"NSW]|\dd|(?<!\d)E|E(?![-+]?\d)|\d'(?!\d{3})|\d ?[gGᵍ]", text):
        unit = angular_unit_of(crs)
        if not unit:
            return _angles(text), WGS84, Message("The angles were read as WGS 84.")
        if unit == 1 or not re.search(r"[°:'dgGᵍ]|\d \d+[ .,]", text):
            return _angles(text), crs, None
        note = Message("The angles were converted to the CRS's unit, and count from its meridian.")
        return _angles(text) / unit, crs, note
    return _on_the_map(np.array([typed_number(half) for half in _halves(text)]), crs)


def _from_a_web_map(text: str, crs: str, near: Array | None) -> Array | None:
    """Longitude and latitude, if two small numbers with decimals can hardly mean anything else."""
    found = _DECIMAL_PAIR.fullmatch(text.translate(PLAIN_MARKS).strip(" \t\n()[]"))
    found = found or _IN_AN_ADDRESS.search(text[:2000])
    if not found or not crs or not is_on_earth(crs):
        return None
    first, mark, second = found.groups()
    is_precise = min(len(each.partition(".")[2]) for each in (first, second)) >= _WEB_DECIMALS
    is_latitude_first = mark.strip() in (",", "/")
    pair = np.array([float(first), float(second)])
    if angular_unit_of(crs):
        if not (is_precise and is_latitude_first):  # the CRS's own numbers
            return None
    elif not is_precise and _is_used_at_its_origin(crs):
        return None
    orders = [pair[::-1], pair] if is_latitude_first else [pair, pair[::-1]]
    orders = [lonlat for lonlat in orders if (np.abs(lonlat) <= (180, 90)).all()]
    if near is not None and len(orders) == 2:
        usual, other = (float(lengths((each - near + 180) % 360 - 180)) for each in orders)
        orders = orders[::-1] if other < min(_IN_SIGHT, usual / 3) else orders
    return orders[0] if orders else None


def _is_used_at_its_origin(crs: str) -> bool:
    """As a town's grid may be. The origin of a CRS for the whole world lies in the sea."""
    area = area_of_use(crs)
    return area is None or (area[2] - area[0] < 180 and in_area_of_use(np.zeros(2), crs))


def _halves(text: str) -> list[str]:
    for mark in (r"\s*[;\t]\s*", r",\s+", r"\s+", ","):
        halves = re.split(mark, text)
        if len(halves) == 2 and (
            mark != "," or "." in text or halves[1].startswith("-") or len(halves[1]) > 3
        ):
            return halves
    raise InputError(
        "“{text}” is not a pair of coordinates. Type x (east) and y (north), with a space or a "
        "semicolon between them.",
        text=text,
    )


def _angles(text: str) -> Array:
    """Every cut into two angles is tried. Letters say which is which; without them, x comes first."""
    readings, failure = set(), None
    cuts = [m.span() for m in re.finditer(r"\s*[;\t]\s*|,\s+|(?<=[NSEW\"'°]),", text)]
    for start, end in cuts or [m.span() for m in re.finditer(r"\s+|(?<=[NSEW])(?=[\d-])", text)]:
        try:
            (a, first), (b, second) = typed_angle(text[:start]), typed_angle(text[end:])
        except InputError as error:
            failure = error if cuts or len(text.split()) == 2 else failure
            continue
        if not first and not second:
            readings.add((a, b))
        elif first and second and (first in "NS") != (second in "NS"):
            readings.add((b, a) if first in "NS" else (a, b))
    if len(readings) != 1:
        raise failure or InputError(
            "“{text}” is not a longitude and a latitude. Write them as 17°18'27\"E 48°20'06\"N.",
            text=text,
        )
    lon, lat = readings.pop()
    if abs(lat) > 90 or abs(lon) > 360:
        raise InputError(
            "A latitude is at most 90° and a longitude at most 360°. Longitude comes first."
        )
    return np.array([lon, lat])


def _on_the_map(xy: Array, crs: str) -> tuple[Array, str, Message | None]:
    if (np.abs(xy) * angular_unit_of(crs) > (360, 90)).any():
        raise InputError(
            "A latitude is at most 90° and a longitude at most 360°. Longitude comes first."
        )
    if crs and (xy > 0).all() and is_krovak(crs) and not in_area_of_use(xy, crs):
        # X exceeds Y everywhere in the two countries, so either order can be told.
        fix = AXIS_FIXES["negate" if xy[0] < xy[1] else "swap-negate"]
        return fix(xy), crs, Message("Positive S-JTSK was read as east = −Y, north = −X.")
    return xy, crs, None
