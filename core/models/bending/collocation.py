"""Least-squares collocation: a trend, plus a signal whose covariance is estimated from the points.

The range, the strength of the signal and the noise are those of the greatest restricted
likelihood. The same covariance then predicts the error of the map everywhere.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import solve_triangular

from ...errors import DegenerateLayout
from ...geometry.arrays import Array
from ...messages import Message
from ..kernels.covariance import FAMILIES, Covariance
from ..kernels.kriging import Candidates, Kriging, KrigingEstimate
from ..kernels.radial import squared_distances
from ..kernels.trends import TRENDS, TrendBasis
from ..solving.model import Model, Option
from ..solving.pairs import Pairs
from ..solving.transform import Parameter

_RANGES = 2.0 ** np.arange(-4, 4)
_RATIOS = 10 ** np.arange(-1.5, 6.1, 0.25)
#: The covariance is estimated from at most this many points.
_SAMPLE = 500
#: By how much a signal must lower the deviance to be believed: 2 for each of its two parameters.
_EVIDENCE = 4.0


def fit_collocation(
    pairs: Pairs, trend: str = "affine", covariance: str = "matern32", quick: bool = False
) -> CollocationEstimate:
    """With `quick`, fewer settings are tried."""
    ranges, ratios = (_RANGES[3::3], _RATIOS[::3]) if quick else (_RANGES, _RATIOS)
    basis = TrendBasis(pairs, projective=trend == "projective")
    sample = pairs.sample(_SAMPLE)
    kriging = Kriging(sample, basis, [Covariance(covariance, r) for r in ranges], ratios)
    best = _likeliest(kriging, trend)
    if len(sample) < len(pairs):
        kriging = Kriging(pairs, basis, [kriging.covariances[best.covariance[0]]], _RATIOS[::2])
        best = _likeliest(kriging, trend)
    return CollocationEstimate(pairs, kriging, best)


def _likeliest(kriging: Kriging, trend: str) -> Candidates:
    candidates = kriging.candidates(trend)
    if candidates is None:
        raise DegenerateLayout(
            "Points {points} do not determine the trend {trend}: there are too few, or the layout "
            "is the problem. Add points, or choose a simpler trend.",
            points=kriging.pairs.ids,
            trend=trend,
        )
    # With next to no redundancy, or with exact data, there is nothing to estimate a signal from.
    if 2 * len(kriging.pairs) - candidates.unknowns[0] < 3 or candidates.variance[0] < 1e-18:
        return candidates.subset(np.array([0]))
    best = np.argmin(candidates.deviance + _EVIDENCE * (candidates.ratio > 0))
    return candidates.subset(np.array([best]))


class CollocationEstimate(KrigingEstimate):
    def __init__(self, pairs: Pairs, kriging: Kriging, best: Candidates) -> None:
        super().__init__(pairs, kriging, best, np.ones(1))
        self._covariance = kriging.covariances[best.covariance[0]]
        self._ratio, self._variance = float(best.ratio[0]), float(best.variance[0])
        if 2 * len(pairs) - self.unknowns < 1e-6 and not self._ratio:
            self._variance = np.nan

    @property
    def noise(self) -> float:
        """The variance of one measured coordinate of weight 1."""
        return self._variance

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        sigma = self._variance**0.5 * self.pairs.target_frame.scale
        signal = (
            Parameter("signal σ", sigma * self._ratio**0.5),
            Parameter("range", self._covariance.range * self.pairs.source_frame.scale),
        )
        return (Parameter("noise σ", sigma), *(signal if self._ratio else ()))

    def _signal_between(self, a: Array, b: Array) -> Array:
        return self._ratio * self._covariance.radial.value(squared_distances(a, b))

    def _design(self, xy: Array) -> Array:
        return self.basis(xy)[..., 0] @ self.basis.coupling(self.chosen.trend[0])

    @cached_property
    def _whitened(self) -> tuple[Array, Array, Array]:
        """The Cholesky factor L, the design (2, n, u) after L⁻¹, and the root of its cofactors."""
        source = self.pairs.source
        factor = np.linalg.cholesky(
            self._signal_between(source, source) + np.diag(1 / self.pairs.weights)
        )
        design = np.stack(
            [solve_triangular(factor, part, lower=True) for part in self._design(source)]
        )
        return factor, design, np.linalg.inv(np.linalg.qr(np.vstack(design), mode="r"))

    def _error_factors(self, xy: Array) -> tuple[Array, Array]:
        """Per point: what the data explain of the signal, and the trend's part of the error."""
        factor, design, root = self._whitened
        explained = solve_triangular(
            factor, self._signal_between(self.pairs.source, xy), lower=True
        ).T
        return explained, np.hstack((self._design(xy) - explained @ design) @ root)

    def error_variance(self, xy: Array) -> Array:
        """The expected squared length of the map's error at each point."""
        parts = []
        for points in np.array_split(xy, 1 + len(xy) // 2000):
            explained, trend = self._error_factors(points)
            parts.append(2 * (self._ratio - (explained**2).sum(axis=1)) + (trend**2).sum(axis=1))
        return self._variance * np.concatenate(parts).clip(0)

    def error_covariance(self, xy: Array) -> Array:
        """Between the errors at each two points, averaged over x and y; shape (n, n)."""
        explained, trend = self._error_factors(xy)
        return self._variance * (
            self._signal_between(xy, xy) - explained @ explained.T + trend @ trend.T / 2
        )


COLLOCATION = Model(
    "collocation",
    Message("Collocation"),
    Message(
        "A trend plus local bending, separated from noise. It predicts its own error everywhere."
    ),
    fit_collocation,
    least_points=3,
    equations="f(x) = T(x) + c(x)ᵀ (C + σ² W⁻¹)⁻¹ r\nrᵢ = xᵢ′ − T(xᵢ)",
    options=(
        Option(
            "trend",
            Message("Trend"),
            Message("The global fit underneath."),
            "affine",
            choices=tuple(TRENDS),
        ),
        Option(
            "covariance",
            Message("Covariance"),
            Message("From rough (exponential) to smooth (matern52)."),
            "matern32",
            choices=FAMILIES,
        ),
    ),
    most_points=3000,
    needs_both=True,
)
