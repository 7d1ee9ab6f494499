"""Arrays of points, shape (n, 2), and of 2 × 2 matrices, shape (n, 2, 2)."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..errors import InputError

Array = np.ndarray


def as_points(values: Any) -> Array:
    """`values` as float64 of shape (n, 2). A single (x, y) becomes one row."""
    try:
        points = np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError):
        raise InputError("Coordinates must be numbers, in rows of x and y.") from None
    if points.shape in ((2,), (0,)):
        return points.reshape(-1, 2)
    if points.ndim != 2 or points.shape[1] != 2:
        raise InputError("Points must have the shape (n, 2), not {shape}.", shape=str(points.shape))
    return points


def lengths(vectors: Array) -> Array:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def determinants(matrices: Array) -> Array:
    return cross(matrices[..., 0, :], matrices[..., 1, :])


def inverses(matrices: Array) -> Array:
    adjugates = matrices[:, ::-1, ::-1].transpose(0, 2, 1) * [[1, -1], [-1, 1]]
    return adjugates / determinants(matrices)[:, None, None]


def solve_each(matrices: Array, vectors: Array) -> Array:
    """Solve each 2 × 2 system. A singular one gives NaN, where `np.linalg.solve` would raise."""
    numerators = np.stack([cross(vectors, matrices[..., 1]), cross(matrices[..., 0], vectors)], -1)
    divisor = determinants(matrices)
    return numerators / np.where(divisor == 0, np.nan, divisor)[..., None]


def finite_rows(points: Array) -> Array:
    return np.isfinite(points[..., 0]) & np.isfinite(points[..., 1])


def lattice(low: Any, high: Any, count: int) -> Array:
    """`count` × `count` points that fill a box, row by row."""
    x, y = np.meshgrid(np.linspace(low[0], high[0], count), np.linspace(low[1], high[1], count))
    return np.column_stack([x.ravel(), y.ravel()])


def box_corners(west: float, south: float, east: float, north: float) -> Array:
    """Clockwise from the north-west."""
    return np.array([(west, north), (east, north), (east, south), (west, south)], float)


def densified(ring: Array, pieces: int) -> Array:
    """A closed outline through the corners `ring`, with each side cut into `pieces`."""
    steps = np.arange(pieces)[None, :, None] / pieces
    sides = ring[:, None] + steps * (np.roll(ring, -1, axis=0) - ring)[:, None]
    return np.vstack([sides.reshape(-1, 2), ring[:1]])


def smooth_rise(offsets: Array, width: float) -> tuple[Array, Array]:
    """3t² − 2t³ of t = |offset| / width, up to 1, and its gradient."""
    t = np.minimum(lengths(offsets) / width, 1)
    return t * t * (3 - 2 * t), offsets * (6 * (1 - t) / width**2)[:, None]


def barycentric(corners: Array) -> Array:
    """The barycentric coordinates (…, 3) of the origin in triangles (…, 3, 2)."""
    areas = cross(np.roll(corners, -1, axis=-2), np.roll(corners, -2, axis=-2))
    return areas / areas.sum(axis=-1, keepdims=True)
