"""Brings the rows of a table into one CRS, where they name several or hold angles."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..coordinates.crs import (
    WGS84,
    angular_unit_of,
    ballpark_notes,
    checked_crs,
    convert,
    crs_title,
    same_crs,
)
from ..coordinates.halves import with_halves_converted
from ..errors import InputError
from ..files.gdal_access import has_gdal
from ..geometry.arrays import Array, finite_rows
from ..geometry.points import Point, PointSet, as_xy
from ..messages import Message

#: More than any table needs. Each takes PROJ some milliseconds.
_MOST_SYSTEMS = 120


def in_one_crs(
    target: Array, named: Sequence[str], are_angles: Array, ids: Sequence[str], stated: str
) -> tuple[Array, str, list[Message]]:
    """The targets in the CRS of most rows, that CRS, and notes.

    `named` is each row's CRS. A row without one is in the CRS that is `stated` for the file, or
    else in the first that is named. `are_angles` marks the rows that were read into degrees.
    """
    first = stated or next(filter(None, named), "")
    spellings = Counter(name or first for name in named)
    if len(spellings) > _MOST_SYSTEMS:
        raise InputError("its rows name more than {limit} CRSs.", limit=_MOST_SYSTEMS)
    if len(spellings) == 1 and not (first and are_angles.any() and has_gdal()):
        return target, next(iter(spellings)), []
    known: dict[str, str] = {}
    for spelling in spellings:
        crs = checked_crs(spelling)
        known[spelling] = next((each for each in known.values() if same_crs(each, crs)), crs)
    target, systems, notes = target.copy(), [known[name or first] for name in named], []
    for row in np.flatnonzero(are_angles):
        target[row] /= angular_unit_of(systems[row]) or 1
    strays = [row for row in np.flatnonzero(are_angles) if not angular_unit_of(systems[row])]
    planes = Counter(systems)
    for row in strays:
        systems[row] = WGS84
    if strays:
        notes.append(Message("The angles were read as WGS 84."))
    main = max(planes, key=lambda crs: (planes[crs], not angular_unit_of(crs)))
    for crs in dict.fromkeys(systems):
        rows = np.flatnonzero([each == crs != main for each in systems])
        if len(rows):
            notes += ballpark_notes(target[rows], crs, main)
            given = PointSet(tuple(Point(ids[row], (0, 0), as_xy(target[row])) for row in rows))
            converted = convert(given.target, crs, main)
            target[rows] = with_halves_converted(converted, given, crs, main)
            lost = tuple(ids[row] for row in rows[~finite_rows(converted) & given.is_whole])
            if lost:
                raise InputError(
                    "Points {points} have no place in {crs}.", points=lost, crs=crs_title(main)
                )
            notes.append(
                Message(
                    "Points {points} were converted from {source} to {target}.",
                    points=tuple(ids[row] for row in rows),
                    source=crs_title(crs),
                    target=crs_title(main),
                )
            )
    return target, main, notes
