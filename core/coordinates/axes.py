"""Notices targets whose axes are swapped or negated, and says how to put them right."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..errors import InputError
from ..files.gdal_access import has_gdal
from ..geometry.arrays import Array, determinants, lengths
from ..messages import Message
from ..models.solving.ground import are_degrees, unwrapped
from ..models.solving.pairs import dimensions_spanned
from .crs import (
    WGS84,
    angular_unit_of,
    area_of_use,
    convert,
    crs_title,
    geographic_of,
    spatial_reference,
)
from .tears import better_crs


@dataclass(frozen=True)
class AxisFix:
    """Another reading of two coordinates."""

    name: str
    label: Message
    swaps: bool
    sign: int

    def __call__(self, xy: Array) -> Array:
        return self.sign * (xy[..., ::-1] if self.swaps else xy) + 0.0


AXIS_FIXES = {
    fix.name: fix
    for fix in (
        AxisFix("swap", Message("Swap x and y"), True, 1),
        AxisFix("negate", Message("Read as positive S-JTSK Y, X"), False, -1),
        AxisFix("swap-negate", Message("Read as positive S-JTSK X, Y"), True, -1),
    )
}


@dataclass(frozen=True)
class AxisDoubt:
    message: Message
    fix: AxisFix | None
    #: Whether the numbers are right, and only need another CRS to be fitted in.
    converts: bool = False
    #: The message without its advice, where it has any.
    bare: Message | None = None

    @property
    def finding(self) -> Message:
        return self.bare or self.message


def doubt_about_axes(
    source: Array, target: Array, crs: str, is_whole: bool = False
) -> AxisDoubt | None:
    """What is wrong with the targets in `crs`, if anything seems to be.

    `is_whole` says that the sheet is known to be neither torn nor mirrored.
    """
    if not len(target) or not crs:
        return None
    better = None if is_whole else better_crs(source, target, crs)
    if better:
        return AxisDoubt(better, None, converts=True)
    swap, geographic = AXIS_FIXES["swap"], angular_unit_of(crs)
    if geographic and not are_degrees(target * geographic):
        if are_degrees(swap(target) * geographic):
            return AxisDoubt(Message("Latitude and longitude seem to be swapped."), swap)
        return AxisDoubt(
            Message(
                "{crs} is in degrees, but the targets are too large for degrees. They are fitted "
                "as plain numbers. Choose the CRS that they are really in.",
                crs=crs_title(crs),
            ),
            None,
        )
    centre = np.median(target, axis=0)
    planar = unwrapped(source, target * geographic) if geographic else target
    mirrored = is_mirrored(source, planar) != is_left_handed(crs, centre) and _spans_area(source)
    mirrored = mirrored and not is_whole
    inside = sum(in_area_of_use(xy, crs) for xy in target[:: 1 + len(target) // 3])
    if inside or in_area_of_use(centre, crs):
        if mirrored and (source[:, 1] <= 0).all() and in_area_of_use(swap(centre), crs):
            return AxisDoubt(Message("The sheet comes out mirrored: x and y may be swapped."), swap)
        return None
    # Surveyors write only S-JTSK with its signs turned. A swap mirrors a sheet that is right.
    fixes = list(AXIS_FIXES.values()) if is_krovak(crs) else [swap]
    if _spans_area(source) and (source[:, 1] <= 0).all():
        fixes = [fix for fix in fixes if fix.swaps == mirrored]
    fix = next((fix for fix in fixes if in_area_of_use(fix(centre), crs)), None)
    bare = text = Message(
        "The targets lie outside the area where {crs} is used.", crs=crs_title(crs)
    )
    if fix:
        text = Message(
            "The targets lie outside the area where {crs} is used. This would bring them "
            "inside: {fix}.",
            crs=crs_title(crs),
            fix=fix.label,
        )
    return AxisDoubt(text, fix, bare=bare)


def in_area_of_use(xy: Array, crs: str) -> bool:
    """Whether one point is in the CRS's area, give or take a margin. True if there is no area."""
    area = area_of_use(crs)
    if area is None:
        return True
    try:
        lonlat = convert(xy[None], crs, WGS84)
        # Far from its area, a projection may wrap round and land inside by accident.
        if not angular_unit_of(crs) and not lengths(convert(lonlat, WGS84, crs) - xy)[0] < 1000:
            return False
    except InputError:
        return True
    west, south, east, north = area
    margin = 1 + 0.1 * min(east - west, north - south)
    lon, lat = lonlat[0]
    return bool(
        south - margin <= lat <= north + margin
        and (lon - west + margin) % 360 <= east - west + 2 * margin
    )


def is_krovak(crs: str) -> bool:
    if not has_gdal():
        return False
    reference = spatial_reference(crs)
    return "krovak" in f"{reference.GetAttrValue('PROJECTION')} {reference.GetName()}".lower()


def x_is_north(crs: str) -> bool:
    """Whether surveyors count its first axis northward, as in Gauss–Krüger systems."""
    return bool(crs and has_gdal() and spatial_reference(crs).EPSGTreatsAsNorthingEasting())


def is_left_handed(crs: str, near: Array) -> bool:
    """Whether a true map is a mirror image in the CRS's numbers, as with southing before westing."""
    if not crs or not has_gdal() or angular_unit_of(crs) or np.isnan(near).any():
        return False
    return _is_left_handed(crs, *(float(f"{value:.3g}") for value in near))


@lru_cache(maxsize=64)
def _is_left_handed(crs: str, x: float, y: float) -> bool:
    try:
        lonlat = convert(np.array([(x, y), (x + 1, y), (x, y + 1)]) + 0.5, crs, geographic_of(crs))
    except InputError:
        return False
    steps = lonlat[1:] - lonlat[0]
    steps[:, 0] = (steps[:, 0] + 180) % 360 - 180
    return bool(determinants(steps) < 0)


def _spans_area(points: Array) -> bool:
    return len(points) > 2 and dimensions_spanned(points) == 2


def is_mirrored(source: Array, target: Array) -> bool:
    if not (_spans_area(source) and _spans_area(target)):
        return False
    return bool(
        np.linalg.det((source - source.mean(axis=0)).T @ (target - target.mean(axis=0))) < 0
    )
