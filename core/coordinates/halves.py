"""Converts targets with one coordinate, which is possible only between some CRSs."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Array
from ..geometry.points import Point, PointSet, as_xy
from .crs import angular_unit_of, convert, crs_title, same_crs

#: A line counts as straight up or straight across if it leans by less than this share of its length.
_LEAN = 1e-7
#: The least half-length that is tried of a line: in angles, and in a plane.
_LEAST_ANGLE, _LEAST_LENGTH = 0.1, 1e4


def half_in(points: PointSet, half: Array, crs: str) -> Array:
    """One coordinate in `crs`, as a target that can join `points`."""
    if same_crs(crs, points.crs or ""):
        return half
    if not points.crs:
        raise InputError("Choose the target CRS first, so that these coordinates can be converted.")
    alone = PointSet((Point("", (0, 0), as_xy(half)),), shifts=points.shifts)
    try:
        return with_halves_converted(alone.target, alone, crs, points.crs)[0]
    except InputError as error:
        raise InputError(
            "One coordinate in {source} cannot be converted to {target} without the other. Make "
            "the first the target CRS.",
            source=crs_title(crs),
            target=crs_title(points.crs),
        ) from error


def with_halves_converted(converted: Array, points: PointSet, old: str, new: str) -> Array:
    """`converted` are the targets in the CRS `new`, of which only the whole ones are right.

    A meridian is a line of one x in Web Mercator too, but in UTM it is not, and that is an error.
    """
    rows = np.flatnonzero(~points.is_whole)
    if not len(rows):
        return converted
    converted, target = converted.copy(), points.target[rows]
    missing = np.isnan(target)
    if same_crs(old, new):
        converted[rows] = target
        return converted
    reach = _LEAST_ANGLE if angular_unit_of(old) else _LEAST_LENGTH
    middle = np.nan_to_num(points.middle)
    # Three places, since the two ends of a curve may lie alike on either side of its apex.
    places = [
        convert(np.where(missing, middle + step, target), old, new, points.shifts)
        for step in (-reach, 0, reach)
    ]
    steps = np.ptp(places, axis=0)
    leaning = ~(steps[~missing] <= _LEAN * steps[missing])
    if leaning.any():
        raise InputError(
            "Points {points} have one coordinate, which cannot be converted to {crs} without the "
            "other. Keep their CRS, or delete them.",
            points=tuple(points.ids[row] for row in rows[leaning]),
            crs=crs_title(new),
        )
    converted[rows] = np.where(missing, np.nan, places[1])
    return converted
