"""The seven-parameter similarity between two geocentric systems.

    X′ = T + (1 + s) (X + r × X)

This is the usual form for small rotations, in the position vector convention. The coordinate frame
convention gives the same rotations the other sign.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..coordinates.crs import (
    convert,
    crs_title,
    ellipsoid_axes,
    geographic_of,
    spatial_reference,
)
from ..coordinates.units import to_unit_of
from ..errors import DegenerateLayout, InputError, TooFewPoints
from ..files.atomic import PathLike
from ..formats.lists import joined, read_list
from ..formats.reading import ReadOptions
from ..geometry.arrays import Array, finite_rows
from ..messages import Message, Remedy
from ..models.solving.transform import Parameter

CONVENTIONS = {"position_vector": 1, "coordinate_frame": -1}
_SECOND = math.radians(1 / 3600)


@dataclass(frozen=True, eq=False)
class BursaWolf:
    ids: tuple[str, ...]
    #: Tx, Ty, Tz in metres, rx, ry, rz in radians, and s; and their standard errors.
    values: Array
    errors: Array
    #: Target minus transformed source, (n, 3): geocentric, and as east, north and up.
    residuals: Array
    local_residuals: Array
    notes: tuple[Message, ...] = ()

    @property
    def rmse(self) -> float:
        return float(np.sqrt((self.residuals**2).sum(axis=1).mean()))

    def forward(self, xyz: Array) -> Array:
        return _apply(self.values, xyz)

    def parameters(self, convention: str) -> tuple[Parameter, ...]:
        factors = np.repeat([1, CONVENTIONS[convention] / _SECOND, 1e6], [3, 3, 1])
        units = ["m"] * 3 + ['"'] * 3 + ["ppm"]
        rows = zip(
            ("x", "y", "z", "rx", "ry", "rz", "s"),
            (self.values * factors).tolist(),
            units,
            np.abs(self.errors * factors).tolist(),
        )
        return tuple(Parameter(*row) for row in rows)

    def proj(self, convention: str) -> str:
        values = " ".join(f"+{p.name}={p.value:.8f}" for p in self.parameters(convention))
        return f"+proj=helmert {values} +convention={convention}"


def _apply(values: Array, xyz: Array) -> Array:
    return values[:3] + (1 + values[6]) * (xyz + np.cross(values[3:6], xyz))


def fit_bursa_wolf(
    source: Array, target: Array, ids: Sequence[str] | None = None, notes: Sequence[Message] = ()
) -> BursaWolf:
    """From geocentric coordinates in metres, shape (n, 3)."""
    source, target = np.asarray(source, dtype=float), np.asarray(target, dtype=float)
    if (
        source.shape != target.shape
        or source.shape[1:] != (3,)
        or not np.isfinite([source, target]).all()
    ):
        raise InputError("Burša–Wolf takes two equally long lists of X, Y and Z.")
    names = tuple(ids or map(str, range(1, len(source) + 1)))
    if len(source) < 3:
        raise TooFewPoints(
            "Burša–Wolf needs {needed} points and has {given}.",
            needed=3,
            given=len(source),
            points=names,
        )
    # About the centroid, the model is linear in the shift, in (1 + s) r and in s.
    centre = source.mean(axis=0)
    reach = float(np.abs(source - centre).max()) or 1.0
    unit = (source - centre) / reach
    turning = np.stack([np.cross(axis, unit) for axis in np.eye(3)], axis=-1)
    design = np.concatenate(
        [np.broadcast_to(np.eye(3), turning.shape), turning, unit[..., None]], axis=2
    ).reshape(-1, 7)
    left, singular, right = np.linalg.svd(design, full_matrices=False)
    if singular[-1] < 1e-6 * singular[0]:
        raise DegenerateLayout(
            "Points {points} lie on one line, so the rotation about it is unknown.", points=names
        )
    to_values = np.diag([1.0] * 3 + [1 / reach] * 4)
    to_values[:3, 3:6] = -np.cross(np.eye(3), centre).T / reach
    to_values[:3, 6] = -centre / reach
    cofactor_root = to_values @ right.T / singular
    values = cofactor_root @ (left.T @ (target - source).ravel())
    values[3:6] /= 1 + values[6]
    residuals = target - _apply(values, source)
    errors = np.linalg.norm(cofactor_root, axis=1) * np.sqrt(
        (residuals**2).sum() / (len(design) - 7)
    )
    if np.abs(values[3:6]).max() > 200 * _SECOND or abs(values[6]) > 1e-3:
        notes = (
            *notes,
            Message(
                "The rotation or the scale is far too large for a datum. Check each list's CRS "
                "and axes."
            ),
        )
    up = target / np.linalg.norm(target, axis=1, keepdims=True).clip(1e-9)
    east = np.cross((0, 0, 1), up)
    east /= np.linalg.norm(east, axis=1, keepdims=True).clip(1e-12)
    local = np.column_stack(
        [(residuals * axis).sum(axis=1) for axis in (east, np.cross(up, east), up)]
    )
    return BursaWolf(names, values, errors, residuals, local, tuple(notes))


def geocentric(xyh: Array, crs: str, ids: Sequence[str]) -> Array:
    """X, Y, Z on the CRS's own ellipsoid. Without a CRS, the list must be geocentric already."""
    missing = tuple(name for name, height in zip(ids, xyh[:, 2]) if np.isnan(height))
    if missing:
        raise InputError(
            "Points {points} have no height, and Burša–Wolf needs three coordinates.",
            points=missing,
        )
    if not crs or spatial_reference(crs).IsGeocentric():
        if not (np.abs(np.linalg.norm(xyh, axis=1) - 6.37e6) < 1e5).all():
            raise InputError(
                "A list is not geocentric X, Y, Z. Give its CRS{remedy}.",
                remedy=Remedy("source-crs", "or --target-crs"),
            )
        return xyh
    lonlat = convert(xyh[:, :2], crs, geographic_of(crs))
    if not finite_rows(lonlat).all():
        raise InputError("Some points have no place in {crs}.", crs=crs_title(crs))
    (lon, lat), (a, b), height = np.radians(lonlat.T), ellipsoid_axes(crs), xyh[:, 2]
    lon = lon + math.radians(float(spatial_reference(crs).GetAttrValue("PRIMEM", 1) or 0))
    normal = a * a / np.hypot(a * np.cos(lat), b * np.sin(lat))
    across = (normal + height) * np.cos(lat)
    return np.column_stack(
        [across * np.cos(lon), across * np.sin(lon), (normal * (b / a) ** 2 + height) * np.sin(lat)]
    )


def bursa_wolf_of_lists(
    sources: PathLike, targets: PathLike, source_crs: str, target_crs: str, options: ReadOptions
) -> BursaWolf:
    lists = (
        read_list(sources, options.source_axes, options),
        read_list(targets, options.target_axes, options),
    )
    ids, source, target, notes = joined(*lists)
    for xyh, listed, crs in zip((source, target), lists, (source_crs, target_crs)):
        xyh[:, :2] *= to_unit_of(crs, listed.unit)[0]
    return fit_bursa_wolf(
        geocentric(source, source_crs, ids), geocentric(target, target_crs, ids), ids, notes
    )
