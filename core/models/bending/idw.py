"""Inverse distance weighting, or Jung's transformation (Ježek, section 3.3).

f(x) = trend(x) + Σ wᵢ rᵢ / Σ wᵢ,    wᵢ = 1 / |x − xᵢ|ᵖ,    rᵢ the trend's residuals
"""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from ...errors import TooFewPoints
from ...geometry.arrays import Array
from ...messages import Message, Named
from ..kernels.local_estimate import LocalEstimate, evaluated, require_distinct_sources
from ..kernels.radial import Radial, RadialSum
from ..kernels.trends import TRENDS
from ..parametric.affine import fit_affine
from ..parametric.polynomial import PolynomialEstimate
from ..parametric.projective import fit_projective
from ..parametric.similarity import fit_similarity
from ..solving.matrix import MatrixEstimate
from ..solving.model import Model, Option
from ..solving.pairs import Pairs
from ..solving.transform import Parameter, Transform

#: Each with its least count of points.
_TRENDS: dict[str, tuple[Callable[[Pairs], MatrixEstimate | PolynomialEstimate], int]] = {
    "similarity": (fit_similarity, 2),
    "affine": (fit_affine, 3),
    "projective": (fit_projective, 4),
    "polynomial2": (partial(PolynomialEstimate, order=2), 6),
}
#: Added to squared distances, so that a control point itself has a huge but finite weight.
_TINY = 1e-28


class IdwEstimate(LocalEstimate):
    def __init__(self, pairs: Pairs, power: float, trend: str) -> None:
        fit_trend, least = _TRENDS[trend]
        if len(pairs) < least:
            raise TooFewPoints(
                "The trend {trend} needs {needed} control points, and there are {given}: {points}.",
                trend=Named(trend, TRENDS.get(trend)),
                needed=least,
                given=len(pairs),
                points=pairs.ids,
            )
        require_distinct_sources(pairs)
        super().__init__(pairs)
        self._power, self._trend = power, fit_trend(pairs)
        self._residuals = pairs.target - self._trend.forward(pairs.source)
        radial = Radial(
            self._weight, lambda squares: -power * self._weight(squares) / (squares + _TINY)
        )
        self._sum = self._weighted_sums(radial, self._residuals)

    def _weight(self, squares: Array) -> Array:
        return (
            1 / (squares + _TINY) if self._power == 2 else (squares + _TINY) ** (-self._power / 2)
        )

    def _weighted_sums(self, radial: Radial, columns: Array) -> RadialSum:
        """Σ wᵢ · column for each column, and last Σ wᵢ."""
        weights = np.column_stack([columns, np.ones(len(columns))]) * self.pairs.weights[:, None]
        return RadialSum(self.pairs.source, [(radial, weights)])

    @property
    def trend(self) -> Transform:
        return self._trend

    def evaluate(self, xy: Array, gradients: bool) -> Array:
        sums = self._sum(xy, gradients)
        spread = sums[:, :2] / sums[:, 2:, :1]
        spread[..., 1:] -= spread[..., :1] * sums[:, 2:, 1:] / sums[:, 2:, :1]
        return evaluated(self._trend, xy, gradients) + spread

    def left_out(self) -> Array:
        """Leaving a point out also shifts the trend, and with it every other residual.

        That is exact for a linear trend, and right to first order for the projective one.
        """
        source, adjustment = self.pairs.source, self._trend.adjustment
        design = adjustment.equations(adjustment.parameters, source)[1]
        others = Radial(lambda squares: self._weight(squares) * (squares > 0), np.zeros_like)
        sums = self._weighted_sums(
            others, np.hstack([self._residuals, design.reshape(len(source), -1)])
        )(source)
        means = sums[:, :-1, 0] / sums[:, -1]
        shift = adjustment.without_each() - adjustment.parameters
        moved = np.einsum("niu,nu->ni", design - means[:, 2:].reshape(design.shape), shift)
        return self.pairs.target - self._residuals + means[:, :2] + moved

    @property
    def unknowns(self) -> float:
        return 2 * len(self.pairs)

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return self._trend.parameters


IDW = Model(
    "idw",
    Message("Inverse distance (Jung)"),
    Message("A global fit, with its residuals spread by distance. It passes through every point."),
    IdwEstimate,
    least_points=3,
    equations="f(x) = T(x) + Σ wᵢ rᵢ / Σ wᵢ\nwᵢ = 1 / |x − xᵢ|ᵖ,  rᵢ = xᵢ′ − T(xᵢ)",
    options=(
        Option(
            "power",
            Message("Power"),
            Message("The higher it is, the more the nearest point alone decides."),
            2.0,
            minimum=1,
            maximum=8,
        ),
        Option(
            "trend",
            Message("Trend"),
            Message("The global fit underneath."),
            "affine",
            choices=tuple(_TRENDS),
        ),
    ),
    needs_both=True,
)
