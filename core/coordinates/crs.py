"""Coordinate reference systems, which are held as text: `EPSG:5514`, WKT or a PROJ string."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from ..errors import InputError
from ..files.gdal_access import guarded, has_gdal, osr
from ..geometry.arrays import Array, finite_rows
from ..geometry.points import DatumShift
from ..messages import Message
from ..models.projections.family import RADIUS

WGS84, WEB_MERCATOR = "EPSG:4326", "EPSG:3857"

# GDAL would also open a file name or an address given here, and the text may come from a file.
_DEFINITION = re.compile(
    r"[A-Za-z_0-9]+::?[\w.+]+$|[A-Za-z_]+\s*\[|\+(proj|init)=|urn:ogc:def:crs:"
)
_CODE = re.compile(r"\w+:\w+")
_GEOGRAPHIC = re.compile(r"GEOGC|.*\+proj=l(onglat|atlong)|EPSG:4[0-3]\d\d$|OGC:CRS84", re.I)


def spatial_reference(crs: str) -> Any:
    """The `osr.SpatialReference`, with x east and y north whatever the authority says."""
    reference, status = osr.SpatialReference(), 1
    if _DEFINITION.match(crs.strip()) and "://" not in crs.split("[")[0]:
        with guarded(None):
            status = reference.SetFromUserInput(crs.strip())
    if status != 0:
        raise InputError(
            "“{crs}” is not a known coordinate reference system. Write a code such as EPSG:5514, "
            "WKT, or a PROJ string.",
            crs=crs[:80],
        )
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def checked_crs(crs: str) -> str:
    """`crs`, with a bare number taken as an EPSG code. Refuses one that GDAL does not know."""
    crs = f"EPSG:{crs.strip()}" if crs.strip().isdigit() else crs.strip()
    if crs and has_gdal():
        spatial_reference(crs)
    return crs


@lru_cache(maxsize=64)
def angular_unit_of(crs: str) -> float:
    """The size of its unit in degrees: 1, or 0.9 where it counts grads. 0 for a plane."""
    if not crs or not has_gdal():
        return float(bool(_GEOGRAPHIC.match(crs)))
    reference = spatial_reference(crs)
    unit = float(np.degrees(reference.GetAngularUnits())) if reference.IsGeographic() else 0.0
    return round(unit, 7) if abs(unit - round(unit, 1)) < 1e-7 else unit


def is_geographic(crs: str) -> bool:
    """Whether it counts longitude and latitude in degrees."""
    return angular_unit_of(crs) == 1


@lru_cache(maxsize=64)
def length_unit(crs: str) -> str:
    """The symbol of the unit in which residuals are shown; empty if it is not known."""
    if angular_unit_of(crs):
        return "m"
    if not crs or not has_gdal():
        return ""
    name = spatial_reference(crs).GetLinearUnitsName() or ""
    return {"metre": "m", "meter": "m", "foot": "ft", "us survey foot": "ft"}.get(
        name.lower(), name
    )


@lru_cache(maxsize=64)
def short_form(crs: str) -> str:
    """The authority's code where the definition names one and matches it; else `crs` itself."""
    if not crs or not has_gdal():
        return crs
    reference = spatial_reference(crs)
    code = f"{reference.GetAuthorityName(None)}:{reference.GetAuthorityCode(None)}"
    try:
        return code if spatial_reference(code).IsSame(reference) else crs
    except InputError:
        return crs


def crs_title(crs: str) -> str:
    if not crs or not has_gdal():
        return crs[:80]
    code, name = short_form(crs), spatial_reference(crs).GetName() or ""
    return f"{code} ({name})" if len(code) < 30 else name


@lru_cache(maxsize=64)
def same_crs(a: str, b: str) -> bool:
    """Whether the same numbers mean the same place in both, however each is spelt."""
    if a == b or not (a and b):
        return a == b
    first, second = spatial_reference(a), spatial_reference(b)
    if first.IsSame(second):
        return True
    # ESRI's WKT and PROJ strings have other names, and no order of axes.
    terms = [proj_terms(crs) for crs in (a, b)]
    for each in terms if not (first.HasTOWGS84() or second.HasTOWGS84()) else ():
        each.pop("towgs84", None)  # GDAL adds one to the string of a code.
    datums = {
        re.sub(r"[\W_]|^d_", "", (each.GetAttrValue("DATUM") or "").lower())
        for each in (first, second)
    }
    has_same_unit = angular_unit_of(a) == angular_unit_of(b)
    return bool(terms[0]) and terms[0] == terms[1] and len(datums) == 1 and has_same_unit


def proj_terms(crs: str) -> dict[str, str]:
    """The keys and values of its PROJ string; none if it has no such form."""
    text = ""
    with guarded(None):
        text = spatial_reference(crs).ExportToProj4()
    pairs = (word[1:].partition("=") for word in text.split())
    return {
        key: f"{float(value):.11g}" if re.fullmatch(r"-?\d+\.\d+", value) else value
        for key, _, value in pairs
        if key not in ("no_defs", "type", "wktext")
    }


def crs_of_layer(layer: Any) -> str:
    """Of an OGR layer; empty if it has none."""
    reference = layer.GetSpatialRef()
    is_known = reference and "Undefined" not in (reference.GetName() or "")
    return short_form(reference.ExportToWkt()) if is_known else ""


@lru_cache(maxsize=64)
def geographic_of(crs: str) -> str:
    """Longitude and latitude in degrees, on the CRS's own datum."""
    reference = None
    with guarded(None):
        reference = spatial_reference(crs).CloneGeogCS()
    if reference is None:
        raise InputError("{crs} is not tied to the Earth.", crs=crs_title(crs))
    if abs(reference.GetAngularUnits() - np.pi / 180) > 1e-9:
        reference.SetAngularUnits("degree", np.pi / 180)
    return short_form(reference.ExportToWkt())


def is_on_earth(crs: str) -> bool:
    return has_gdal() and not spatial_reference(crs).IsLocal()


def ellipsoid_axes(crs: str) -> tuple[float, float]:
    """In metres; those of WGS 84 if there is no CRS."""
    if not crs:
        return 6378137.0, 6356752.314245
    return spatial_reference(crs).GetSemiMajor(), spatial_reference(crs).GetSemiMinor()


def checked_pipeline(pipeline: str) -> str:
    """A document may come from anyone, so its pipeline may name grids but no path or address."""
    if not pipeline.startswith("+proj=") or re.search(r"[/\\]", pipeline):
        raise InputError("A datum transformation must be a PROJ pipeline that names no path.")
    return pipeline


def _reversed(pipeline: str) -> str:
    steps = pipeline.split("+step")[1:] or [pipeline]
    turned = (step.replace("+inv ", "") if "+inv " in step else f" +inv {step} " for step in steps)
    return "+proj=pipeline" + "".join(" +step" + step for step in reversed(list(turned)))


def recorded_pipeline(source_crs: str, target_crs: str, shifts: Iterable[DatumShift]) -> str:
    for shift in shifts:
        if same_crs(shift.source, source_crs) and same_crs(shift.target, target_crs):
            return shift.pipeline
        if same_crs(shift.target, source_crs) and same_crs(shift.source, target_crs):
            return _reversed(shift.pipeline)
    return ""


def operation_between(source_crs: str, target_crs: str, shifts: Iterable[DatumShift] = ()) -> Any:
    """For `carried`, on one thread. It takes one of `shifts`, if any links the two."""

    def failure(reason: str) -> InputError:
        return InputError(
            "Coordinates cannot be converted from {source} to {target}: {reason}",
            source=crs_title(source_crs),
            target=crs_title(target_crs),
            reason=reason,
        )

    pipeline = recorded_pipeline(source_crs, target_crs, shifts)
    with guarded(failure):
        if pipeline:
            options = osr.CoordinateTransformationOptions()
            options.SetOperation(pipeline)
            operation = osr.CreateCoordinateTransformation(None, None, options)
        else:
            ends = map(spatial_reference, (source_crs, target_crs))
            operation = osr.CoordinateTransformation(*ends)
    return operation


def carried(xy: Array, operation: Any) -> Array:
    """NaN where the operation fails."""
    converted = np.full(xy.shape, np.nan)
    try:
        with guarded(lambda reason: InputError("{reason}", reason=reason)):
            converted = np.array(operation.TransformPoints(xy.tolist()))[:, :2]
    except InputError as error:
        if re.search("Network error|Cannot open http", str(error)):
            raise InputError(
                "PROJ is set to download a datum grid for these coordinates, and could not. Go "
                "online, or set PROJ_NETWORK=OFF to convert without the grid."
            ) from error
    return np.where(finite_rows(converted)[:, None], converted, np.nan)


def convert(
    xy: Array, source_crs: str, target_crs: str, shifts: Iterable[DatumShift] = ()
) -> Array:
    """Points from one CRS into another, by one of `shifts` if any links them; NaN where that fails."""
    if not len(xy) or same_crs(source_crs, target_crs):
        return xy
    return carried(xy, operation_between(source_crs, target_crs, shifts))


def _datum_of(crs: str) -> str:
    """A name that two CRSs share if latitudes mean the same in both."""
    major, minor = ellipsoid_axes(crs)
    if abs(major - 6378137) < 3 and abs(minor - 6356752) < 3:
        return "WGS 84"  # The modern datums agree to a metre or two.
    if major == minor == RADIUS:
        return "WGS 84"  # The sphere of a sheet's own projection takes latitudes as they are.
    name = spatial_reference(crs).GetAttrValue("DATUM") or ""
    # The same datum goes by a second name where it counts from another meridian.
    return re.sub(r"_(Ferro|Paris|Rome|Oslo|Bern|Lisbon|Madrid|Brussels|Athens)$", "", name)


@lru_cache(maxsize=64)
def needs_datum_shift(source_crs: str, target_crs: str) -> bool:
    is_local = any(spatial_reference(crs).IsLocal() for crs in (source_crs, target_crs))
    return not is_local and _datum_of(source_crs) != _datum_of(target_crs)


def ballpark_notes(
    xy: Array, source_crs: str, target_crs: str, shifts: Iterable[DatumShift] = ()
) -> tuple[Message, ...]:
    """A warning if PROJ knows no shift between the two datums there, and so applies none."""
    if not len(xy) or not source_crs or not target_crs or same_crs(source_crs, target_crs):
        return ()
    try:
        if not needs_datum_shift(source_crs, target_crs):
            return ()
        spot = np.median(xy, axis=0)[None]
        before = convert(spot, source_crs, geographic_of(source_crs))
        moved = convert(spot, source_crs, target_crs, shifts)
        after = convert(moved, target_crs, geographic_of(target_crs))
    except InputError:
        return ()
    if not abs(after[0, 1] - before[0, 1]) < 2e-8:
        return ()
    return (
        Message(
            "PROJ has only a ballpark datum shift from {source} to {target}, so the position may "
            "be off by hundreds of metres. Work in one CRS, or use a definition with +towgs84.",
            source=crs_title(source_crs),
            target=crs_title(target_crs),
        ),
    )


def _registered(crs: str) -> str:
    """The code of which `crs` is another spelling, if there is one."""
    if short_form(crs) != crs or _CODE.fullmatch(crs):
        return short_form(crs)
    with guarded(None):
        for match, _ in spatial_reference(crs).FindMatches()[:5]:
            code = f"{match.GetAuthorityName(None)}:{match.GetAuthorityCode(None)}"
            if match.GetAuthorityCode(None) and same_crs(code, crs):
                return code
    return crs


@lru_cache(maxsize=64)
def area_of_use(crs: str) -> tuple[float, float, float, float] | None:
    """West, south, east and north in degrees; east exceeds 180 across that meridian."""
    area = spatial_reference(_registered(crs)).GetAreaOfUse() if crs and has_gdal() else None
    if area is None or area.west_lon_degree < -360:
        return None
    west, east = area.west_lon_degree, area.east_lon_degree
    return west, area.south_lat_degree, east + 360 * (east < west), area.north_lat_degree
