"""Whether a written file's CRS puts it where ours does. A format may drop a datum shift, or all."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ..coordinates.crs import WGS84, convert, same_crs
from ..errors import InputError
from ..geometry.arrays import Array, lengths
from ..messages import Caution, Message
from ..models.solving.ground import metres_per_degree

#: In metres. Formats round a CRS's numbers, and that moves a place by far less.
_SAME_PLACE = 0.01


def ground_distance(xy: Array, crs: str, other: str) -> float:
    """How many metres apart the same numbers are in two CRSs. NaN if that cannot be told."""
    try:
        here, there = (convert(xy[None], each, WGS84)[0] for each in (crs, other))
    except InputError:
        return math.nan
    return float(lengths(((here - there + 180) % 360 - 180) * metres_per_degree(here[1])))


def crs_loss(path: str, crs: str, written: str, middle: Array) -> tuple[Message, ...]:
    """A warning, if `written`, which is what reading the file back gives, does not stand for `crs`."""
    if not crs or same_crs(crs, written):
        return ()
    name = Path(path).name
    distance = ground_distance(middle, crs, written) if written else math.nan
    if distance <= _SAME_PLACE or (written and np.isnan(ground_distance(middle, crs, crs))):
        return ()
    if written and not np.isnan(distance):
        return (
            Caution(
                "{name} cannot hold all of its CRS, such as the datum shift, so other programs put "
                "it {distance:.2f} m off. Assign the CRS there, or write a GeoPackage or a GeoTIFF.",
                name=name,
                distance=distance,
            ),
        )
    return (
        Caution(
            "{name} cannot hold its CRS, so other programs will not find its place. Assign the CRS "
            "there, or write a GeoPackage or a GeoTIFF.",
            name=name,
        ),
    )
