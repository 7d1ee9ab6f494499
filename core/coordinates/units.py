"""Units that a file names for its targets, which may not be those of their CRS."""

from __future__ import annotations

import re
from dataclasses import replace

from ..files.gdal_access import has_gdal
from ..geometry.points import Reading
from ..messages import Message
from .crs import angular_unit_of, crs_title, spatial_reference

_ANGLES = {r"°|deg(rees?)?|dd": 1.0, r"gon|grads?|gr": 0.9}
_LENGTHS = {
    r"m|м|met(er|re)s?": 1.0,
    r"km": 1000.0,
    r"(us|survey)[ _-]?(survey )?(ft|feet|foot)|ft ?us": 1200 / 3937,
    r"ft|feet": 0.3048,
}
#: Nobody means the other foot than their CRS's, and the two differ by less than this share.
_SAME_UNIT = 1e-5


def stated_in(label: str) -> Reading:
    """From a column's name, as in “Easting (ft)” or “lon_deg”, or from its cell in a row of units."""
    bracketed = re.search(r"[(\[]([^)\]]*)[)\]]", label)
    word = (bracketed[1] if bracketed else label.rpartition("_")[2]).strip()
    angular, linear = (
        next((size for name, size in units.items() if re.fullmatch(name, word, re.I)), 0.0)
        for units in (_ANGLES, _LENGTHS)
    )
    return Reading(angular_unit=angular, linear_unit=linear)


def to_unit_of(crs: str, reading: Reading) -> tuple[float, Reading, tuple[Message, ...]]:
    """What the targets are to be multiplied by to be in `crs`, their reading then, and a note."""
    angular, factor = angular_unit_of(crs), 1.0
    if angular and reading.angular_unit:
        factor, reading = reading.angular_unit / angular, replace(reading, angular_unit=angular)
    elif crs and not angular and reading.linear_unit and has_gdal():
        own = spatial_reference(crs).GetLinearUnits()
        factor, reading = reading.linear_unit / own, replace(reading, linear_unit=own)
    if abs(factor - 1) < _SAME_UNIT:
        return 1.0, reading, ()
    note = Message(
        "The file names another unit than that of {crs}, so its targets were multiplied by {factor:.9g}.",
        crs=crs_title(crs),
        factor=factor,
    )
    return factor, reading, (note,)
