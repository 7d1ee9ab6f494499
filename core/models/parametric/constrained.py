"""The affine map under linear conditions on Sx, Sy, αx, αy, Tx and Ty (Ježek, section 1.5).

Ježek iterates the normal equations bordered by the conditions B p = c. The same system is solved
here in the null space of B, p = p₀ + N z, which gives the same steps without squaring the design.
"""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from scipy.linalg import null_space

from ...errors import DegenerateLayout, InputError, TooFewPoints
from ...geometry.arrays import Array
from ...messages import Message
from ..solving.adjustment import Adjustment, design_of
from ..solving.matrix import MatrixEstimate, affine_matrix
from ..solving.model import Model, Option
from ..solving.pairs import Pairs, dimensions_spanned
from .affine import AFFINE_EQUATIONS, describe_affine, fit_affine, geometry_of
from .conditions import parse_conditions
from .similarity import fit_similarity


def fit_constrained(pairs: Pairs, conditions: str) -> MatrixEstimate:
    free = _free_matrix(pairs.completed())
    sx, sy, alpha_x, alpha_y = geometry_of(free)
    rows, values = parse_conditions(conditions, mirrored=sy < 0)

    # Tx and Ty belong to the raw origin, which may be millions away. Unless a condition names
    # them, the shifts are taken at the centre of the points.
    names_shifts = bool(rows[:, 4:].any())
    origin = pairs.source_frame.to_unit(np.zeros(2)) if names_shifts else np.zeros(2)
    values = values - rows[:, 4:] @ pairs.target_frame.centre
    rows = rows * np.repeat([pairs.scale_ratio, math.degrees(1), pairs.target_frame.scale], 2)
    norms = np.linalg.norm(rows, axis=1)
    norms[norms == 0] = 1
    rows, values = rows / norms[:, None], values / norms
    particular = np.linalg.lstsq(rows, values, rcond=None)[0] if len(rows) else np.zeros(6)
    if not np.allclose(rows @ particular, values, rtol=1e-9, atol=1e-9):
        raise InputError("The conditions “{text}” contradict each other.", text=conditions)
    basis = null_space(rows) if len(rows) else np.eye(6)
    needed = math.ceil(basis.shape[1] / 2)
    if len(pairs) < needed:
        raise TooFewPoints(
            "Under these conditions the affine model needs at least {needed} control points, and "
            "there are {given}: {points}.",
            needed=needed,
            given=len(pairs),
            points=pairs.ids,
        )

    def equations(z: Array, xy: Array) -> tuple[Array, Array]:
        mapped, design = _equations(particular + z @ basis.T, xy - origin)
        return mapped, design @ basis

    def to_matrix(z: Array) -> Array:
        sx, sy, alpha_x, alpha_y, tx, ty = particular + basis @ z
        a, b = sx * math.cos(alpha_x), -sy * math.sin(alpha_y)
        d, e = sx * math.sin(alpha_x), sy * math.cos(alpha_y)
        return affine_matrix(a, b, tx - origin @ (a, b), d, e, ty - origin @ (d, e))

    # An axis turned by half a circle with its scale negated is the same map, but the conditions
    # tell such twins apart. Start from those nearest to the conditions.
    shift = free[:2] @ (*origin, 1)
    twins = [
        np.array(
            [sx * (-1) ** i, sy * (-1) ** j, alpha_x + i * math.pi, alpha_y + j * math.pi, *shift]
        )
        for i in (0, -1, 1, -2, 2)
        for j in (0, -1, 1, -2, 2)
    ]
    misses = np.array([np.linalg.norm(rows @ twin - values) for twin in twins])
    order = np.argsort(misses.round(9), kind="stable")
    starts = [basis.T @ (twins[i] - particular) for i in order[: 1 if misses.min() < 0.1 else 6]]
    solved, failure = [], None
    for start in starts:
        try:
            solved.append(Adjustment.solve(pairs, equations, start, is_linear=False))
        except DegenerateLayout as error:
            failure = error
    if failure and not solved:
        raise failure
    return MatrixEstimate(min(solved, key=lambda a: a.cost), to_matrix, describe_affine)


def _free_matrix(pairs: Pairs) -> Array:
    """The richest unconditioned fit that the points allow, to start from."""
    spanned = min(dimensions_spanned(pairs.source), dimensions_spanned(pairs.target))
    if spanned == 0:
        return np.diag([1 / pairs.scale_ratio, 1 / pairs.scale_ratio, 1])
    return (fit_affine(pairs) if spanned == 2 else fit_similarity(pairs)).matrix


def _equations(p: Array, xy: Array) -> tuple[Array, Array]:
    """Ježek's equation (14) and its derivatives (16) and (17)."""
    sx, sy, alpha_x, alpha_y, tx, ty = np.moveaxis(p, -1, 0)
    x_cos, x_sin = xy[..., 0] * np.cos(alpha_x), xy[..., 0] * np.sin(alpha_x)
    y_cos, y_sin = xy[..., 1] * np.cos(alpha_y), xy[..., 1] * np.sin(alpha_y)
    mapped = np.stack([sx * x_cos - sy * y_sin + tx, sx * x_sin + sy * y_cos + ty], -1)
    return mapped, design_of(
        [x_cos, -y_sin, -sx * x_sin, -sy * y_cos, 1, 0],
        [x_sin, y_cos, sx * x_cos, -sy * y_sin, 0, 1],
    )


AFFINE_NO_SHEAR = Model(
    "affine-no-shear",
    Message("Affine without shear"),
    Message("A scale for each axis and one rotation. The axes stay at right angles."),
    partial(fit_constrained, conditions="no-shear"),
    least_points=3,
    equations=AFFINE_EQUATIONS + "\nαx = αy",
    keeps_shape=True,
)
AFFINE_CONSTRAINED = Model(
    "affine-constrained",
    Message("Affine with conditions"),
    Message("Affine, with conditions of your own on its scales, angles and shifts."),
    fit_constrained,
    least_points=1,
    equations=AFFINE_EQUATIONS,
    options=(
        Option(
            "conditions",
            Message("Conditions"),
            Message(
                "Separated by semicolons: no-shear, no-rotation, equal-scales, or linear "
                "equations in Sx, Sy, ax, ay, shear (in degrees), Tx and Ty, such as Sx = 2*Sy."
            ),
            "",
        ),
    ),
    spread=0,
    keeps_shape=True,
)
