"""Maps that keep shapes: translation, rigid and similarity (Ježek, section 1.3).

For a mirrored source, y changes its sign first.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ...geometry.arrays import Array
from ...messages import Message
from ..solving.adjustment import Adjustment, design_of, linear
from ..solving.matrix import MatrixEstimate, affine_matrix
from ..solving.model import Model, Option
from ..solving.pairs import Pairs, dimensions_spanned

#: How many times likelier the mirrored fit must be. Points near one line fit both ways.
_MIRROR_ODDS = 20.0


def fit_translation(pairs: Pairs, scale: float) -> MatrixEstimate:
    m = scale / pairs.scale_ratio

    def equations(p: Array, xy: Array) -> tuple[Array, Array]:
        values = m * xy + p
        return values, np.broadcast_to(np.eye(2), (*values.shape, 2))

    return MatrixEstimate(
        Adjustment.solve(pairs, equations, np.zeros(2), is_linear=True),
        lambda p: affine_matrix(m, 0, p[0], 0, m, p[1]),
        lambda matrix: _describe(matrix)[2:],
    )


def fit_rigid(pairs: Pairs, scale: float, mirror: str) -> MatrixEstimate:
    m = scale / pairs.scale_ratio
    # The best rotation is the similarity's, whatever the scale.
    similar, sign = _adjust_similarity(pairs.completed(), mirror)

    def equations(p: Array, xy: Array) -> tuple[Array, Array]:
        a, b = m * np.cos(p[..., 0]), m * np.sin(p[..., 0])
        x, y = xy[..., 0], sign * xy[..., 1]
        u, v = a * x - b * y, b * x + a * y
        return np.stack([u + p[..., 1], v + p[..., 2]], -1), design_of([-v, 1, 0], [u, 0, 1])

    angle = math.atan2(similar.parameters[1], similar.parameters[0])
    turned = equations(np.array([angle, 0, 0]), pairs.source)[0]
    shift = np.average(pairs.target - turned, axis=0, weights=pairs.weights)
    to_matrix = _matrix_of(sign)

    def without_each() -> Array:
        """Each fold has its similarity's rotation, and sends its centroid to its targets'."""
        a, b = similar.without_each().T[:2]
        folds = np.column_stack([np.arctan2(b, a), np.zeros((len(a), 2))])
        w = pairs.weights[:, None]
        source, target = (
            ((w * xy).sum(axis=0) - w * xy) / (w.sum() - w) for xy in (pairs.source, pairs.target)
        )
        folds[:, 1:] = target - equations(folds, source)[0]
        return folds

    start = np.array([angle, *shift])
    return MatrixEstimate(
        Adjustment(pairs, equations, start, False, without_each)
        if pairs.known is None
        else Adjustment.solve(pairs, equations, start, is_linear=False),
        lambda p: to_matrix(np.array([m * math.cos(p[0]), m * math.sin(p[0]), p[1], p[2]])),
        _describe,
    )


def fit_similarity(pairs: Pairs, mirror: str = "auto") -> MatrixEstimate:
    adjustment, sign = _adjust_similarity(pairs, mirror)
    return MatrixEstimate(adjustment, _matrix_of(sign), _describe)


def _adjust_similarity(pairs: Pairs, mirror: str) -> tuple[Adjustment, int]:
    """The adjustment of (m cos α, m sin α, Tx, Ty), and −1 if the source is mirrored, else 1."""

    def adjust(sign: int) -> tuple[Adjustment, int]:
        def design(xy: Array) -> Array:
            x, y = xy[..., 0], sign * xy[..., 1]
            return design_of([x, -y, 1, 0], [y, x, 0, 1])

        return Adjustment.solve(pairs, linear(design), np.zeros(4), is_linear=True), sign

    if mirror == "yes":
        return adjust(-1)
    direct = adjust(1)
    if mirror == "no" or min(map(dimensions_spanned, (pairs.source, pairs.target))) < 2:
        return direct
    if pairs.observations <= 4:
        return direct
    mirrored = adjust(-1)
    margin = _MIRROR_ODDS ** (2 / (pairs.observations - 4))
    return mirrored if mirrored[0].cost * margin < direct[0].cost else direct


def _matrix_of(sign: int) -> Callable[[Array], Array]:
    return lambda p: affine_matrix(p[0], -sign * p[1], p[2], p[1], sign * p[0], p[3])


def _describe(matrix: Array) -> list[tuple[str, float, str]]:
    (a, _, tx), (b, _, ty) = matrix[:2]
    return [
        ("scale", math.hypot(a, b), ""),
        ("rotation", math.degrees(math.atan2(b, a)), "°"),
        ("Tx", tx, ""),
        ("Ty", ty, ""),
    ]


_EQUATIONS = "x′ = m (x cos α − y sin α) + Tx\ny′ = m (x sin α + y cos α) + Ty"
_SCALE = Option(
    "scale",
    Message("Scale"),
    Message("Target units for one source unit. It is held, not fitted."),
    1.0,
    minimum=1e-12,
    maximum=1e12,
)
_MIRROR = Option(
    "mirror",
    Message("Mirror"),
    Message("Whether the source is a mirror image. Three points off one line can tell."),
    "auto",
    choices=("auto", "yes", "no"),
)

TRANSLATION = Model(
    "translation",
    Message("Translation"),
    Message("Shifts the sheet."),
    fit_translation,
    least_points=1,
    equations="x′ = m x + Tx\ny′ = m y + Ty",
    options=(_SCALE,),
    spread=0,
    keeps_shape=True,
)
RIGID = Model(
    "rigid",
    Message("Rigid"),
    Message("Shifts and turns a drawing whose scale is already right."),
    fit_rigid,
    least_points=2,
    equations=_EQUATIONS,
    options=(_SCALE, _MIRROR),
    spread=1,
    keeps_shape=True,
)
SIMILARITY = Model(
    "similarity",
    Message("Similarity (Helmert)"),
    Message("Shifts, turns and scales. Shapes are kept."),
    fit_similarity,
    least_points=2,
    equations=_EQUATIONS,
    options=(_MIRROR,),
    spread=1,
    keeps_shape=True,
)
