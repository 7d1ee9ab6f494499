"""The projective map (Schneider and Kálnová, equation 1; Ježek, section 1.6).

x′ = (ax + by + c) / (gx + hy + 1)
y′ = (dx + ey + f) / (gx + hy + 1)
"""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...errors import DegenerateLayout, InputError
from ...geometry.arrays import Array
from ...messages import Message
from ..solving.adjustment import Adjustment, design_of, linear
from ..solving.matrix import MatrixEstimate
from ..solving.model import Model, Option
from ..solving.pairs import Pairs, dimensions_spanned
from .affine import fit_affine


class ProjectiveEstimate(MatrixEstimate):
    def __init__(self, adjustment: Adjustment) -> None:
        super().__init__(adjustment, _to_matrix, _describe)

    def left_out(self) -> Array:
        # The linear method adjusts other equations than those that map a point.
        with np.errstate(all="ignore"):
            return projective_equations(self.adjustment.without_each(), self.pairs.source)[0]


def fit_projective(pairs: Pairs, method: str = "geometric") -> MatrixEstimate:
    if method == "exact" and pairs.observations != 8:
        raise InputError(
            "The exact projective method takes four control points, not {given}.", given=len(pairs)
        )
    if len(pairs) == 4 and pairs.known is None:
        _refuse_three_in_line(pairs)

    # Multiplied out, the equations are linear in a…h. Through four points this is Schneider and
    # Kálnová's exact system (2); through more, Ježek's one-step fit.
    one_step = linear(lambda xy: _design(xy, pairs.target))
    adjustment = Adjustment.solve(pairs, one_step, np.zeros(8), is_linear=True)

    # That fit weighs each point by its denominator. Their (3) and (4) minimise true distances.
    if method == "geometric" and pairs.observations > 8:
        affine = np.r_[fit_affine(pairs.completed()).adjustment.parameters, 0, 0]
        starts = [
            Adjustment(pairs, projective_equations, p, False)
            for p in (affine, adjustment.parameters)
        ]
        start = starts[1] if starts[1].cost < starts[0].cost else starts[0]
        adjustment = Adjustment.solve(
            pairs, projective_equations, start.parameters, is_linear=False
        )

    if not (pairs.source @ adjustment.parameters[6:] + 1 > 1e-9).all():
        raise DegenerateLayout(
            "The projective map through points {points} would fold the sheet between them. Two "
            "targets may be swapped, or one may be far off.",
            points=pairs.ids,
        )
    return ProjectiveEstimate(adjustment)


def _design(xy: Array, mapped: Array, one: Array | float = 1.0) -> Array:
    """The two rows of Schneider and Kálnová's matrix M for each point."""
    x, y, u, v = xy[..., 0], xy[..., 1], mapped[..., 0], mapped[..., 1]
    return design_of([x, y, one, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, one, -v * x, -v * y])


def projective_equations(p: Array, xy: Array) -> tuple[Array, Array]:
    a, b, c, d, e, f, g, h = np.moveaxis(p, -1, 0)
    x, y = xy[..., 0], xy[..., 1]
    w = (g * x + h * y + 1)[..., None]
    w[w <= 0] = np.nan
    mapped = np.stack([a * x + b * y + c, d * x + e * y + f], -1) / w
    return mapped, _design(xy / w, mapped, 1 / w[..., 0])


def _refuse_three_in_line(pairs: Pairs) -> None:
    for side, points in ((Message("source"), pairs.source), (Message("target"), pairs.target)):
        for three in combinations(range(4), 3):
            if dimensions_spanned(points[list(three)]) < 2:
                raise DegenerateLayout(
                    "The {side} positions of points {points} lie on one line (collinear). The "
                    "layout is the problem: a projective map needs four points with no three in line.",
                    side=side,
                    points=tuple(pairs.ids[i] for i in three),
                )


def _to_matrix(p: Array) -> Array:
    return np.append(p, 1.0).reshape(3, 3)


def _describe(matrix: Array) -> list[tuple[str, float, str]]:
    with np.errstate(all="ignore"):
        return [(name, value, "") for name, value in zip("abcdefgh", matrix.ravel() / matrix[2, 2])]


PROJECTIVE = Model(
    "projective",
    Message("Projective"),
    Message("A sheet photographed at an angle, or fitted to its corners. Lines stay straight."),
    fit_projective,
    least_points=4,
    equations="x′ = (a x + b y + c) / (g x + h y + 1)\ny′ = (d x + e y + f) / (g x + h y + 1)",
    options=(
        Option(
            "method",
            Message("Method"),
            Message(
                "geometric minimises distances in the target, linear is the one-step fit, and "
                "exact takes four points only."
            ),
            "geometric",
            choices=("geometric", "linear", "exact"),
        ),
    ),
)
