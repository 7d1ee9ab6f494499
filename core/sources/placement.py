"""Where a sheet is shown before it has any points, and how large its pixels are there."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..geometry.arrays import Array, determinants, finite_rows, lengths
from ..models.solving.ground import metres_per_unit
from ..models.solving.matrix import MatrixTransform, affine_matrix
from ..models.solving.transform import Transform


def in_view(
    outline: Array, size: tuple[int, int], to_target: Callable[[Array], Array]
) -> Transform:
    """The sheet upright in the middle of a screen of `size`, whose pixels `to_target` maps."""
    middle = np.array(size) / 2
    centre, right, above = probes = to_target(middle + np.array([(0, 0), (1, 0), (0, -1)]))
    if not finite_rows(probes).all() or not determinants(probes[1:] - centre):
        return MatrixTransform(np.eye(3))
    zoom = 0.8 * float((np.array(size) / np.ptp(outline, axis=0)).min())
    (a, d), (b, e) = (right - centre) * zoom, (above - centre) * zoom
    x, y = (outline.min(axis=0) + outline.max(axis=0)) / 2
    return MatrixTransform(
        affine_matrix(a, b, centre[0] - a * x - b * y, d, e, centre[1] - d * x - e * y)
    )


def ground_scale(transform: Transform, outline: Array, degrees: float) -> float:
    """The length of a source unit in the middle of the sheet; in metres for angles.

    `degrees` is the size of a target unit in degrees; 0 in a plane.
    """
    middle = outline.mean(axis=0)
    area = abs(float(determinants(transform.jacobian(middle))))
    area *= float(metres_per_unit(transform.forward(middle), degrees).prod())
    return area**0.5 if 1e-20 < area < 1e20 else 1.0


def dragged(start: Array, end: Array, pivot: Array | None = None) -> Callable[[Array], Array]:
    """The map of the screen that takes `start` to `end`: a shift, or a turn and a zoom about `pivot`."""
    if pivot is None or not lengths(start - pivot) or not lengths(end - pivot):
        return lambda screen: screen + (end - start)
    factor = complex(*(end - pivot)) / complex(*(start - pivot))
    turn = np.array([[factor.real, factor.imag], [-factor.imag, factor.real]])
    return lambda screen: pivot + (screen - pivot) @ turn


def through(source: Array, target: Array) -> Transform | None:
    """The affine map nearest to those pairs; None if they do not give one."""
    known = finite_rows(target)
    if known.sum() < 3:
        return None
    middle = source.mean(axis=0)
    design = np.column_stack([source[known] - middle, np.ones(known.sum())])
    (a, d), (b, e), at = np.linalg.lstsq(design, target[known], rcond=None)[0]
    x, y = at - np.array([[a, b], [d, e]]) @ middle
    return MatrixTransform(affine_matrix(a, b, x, d, e, y)) if a * e != b * d else None


def short_of_the_poles(
    placed: Transform, outline: Array, source: Array, latitude: float
) -> Transform:
    """`placed`, which gives degrees, made smaller if it would pass a pole once `source` is at `latitude`."""
    around = placed.forward(outline) - placed.forward(source)
    with np.errstate(all="ignore"):
        room = float(np.nanmin(np.abs((np.sign(around[:, 1]) * 90 - latitude) / around[:, 1])))
    return (through(outline, 0.6 * room * around) or placed) if room < 1 else placed
