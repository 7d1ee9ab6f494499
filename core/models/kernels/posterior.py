"""Where the true map is likely to lie, and how surely, given only the points.

    target = similarity + stretch + bend + signal + noise

The similarity is free. The other terms are Gaussian, each with a variance that is some multiple of
the noise's σ². Five points cannot tell which multiples are right, so none is chosen: each of
some two thousand combinations counts by its prior odds times its restricted likelihood. No model
enters here, so the result can judge any of them, one that passes through every point too.

Arrays with a leading axis s run over the settings of the signal, and with t over those of the trend.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import product

import numpy as np
from scipy.special import chdtri

from ...errors import FitError
from ...geometry.arrays import Array, lattice
from ..parametric.projective import fit_projective
from ..solving.adjustment import design_of
from ..solving.model import Estimate
from ..solving.pairs import Pairs
from .covariance import Covariance
from .radial import squared_distances

# The priors map a variance, in units of σ², to its odds. They are round numbers, set on real sheets.
# The largest variances serve photographs and exact data, whose distortion dwarfs their noise.
_COVARIANCES = (
    Covariance("matern32", 0.5),
    Covariance("matern32", 2),
    Covariance("exponential", 2),
)
_SIGNAL = {0: 1.5, 0.3: 1.5, 1: 1, 3: 1, 10: 2, 30: 1, 300: 0.5, 1e4: 0.3}
_STRETCH = {1: 0.5, 30: 1.5, 1e3: 1.5, 3e4: 0.7, 1e6: 0.3, 1e11: 0.02}
#: At most one kind of bend is present. "higher" is a polynomial of the order that is asked for.
_BENDS: dict[str, dict[float, float]] = {
    "none": {0: 3.5},
    "perspective": {30: 0.4, 1e3: 0.8, 3e4: 0.8, 1e6: 0.4, 1e11: 0.03},
    "conformal": {100: 0.4, 1e4: 0.4},
    "quadratic": {3: 0.4, 100: 1, 1e4: 0.3, 1e7: 0.03, 1e11: 0.01},
    "higher": {100: 0.1, 1e4: 0.1, 1e7: 0.03, 1e11: 0.01},
}
#: Stands for a variance of 0, whose inverse is needed.
_ABSENT = 1e-9

#: On a scan, σ is typically this many pixels, give or take this factor. That steadies the estimate
#: where a few points agree by luck.
_TYPICAL_NOISE, _NOISE_SPREAD = 4.0, 2.0
#: The odds, against the typical σ, of any σ however far from it: precise work must be believed.
_ATYPICAL = 0.02
#: σ² is weighed at these quantiles of what the points alone say of it.
_QUANTILES = (np.arange(8) + 0.5) / 8
#: A few points miss bends that lie between them. On real sheets the variances come out too small by
#: a share of this over the squared degrees of freedom: 39% up to five points, and 4% with twelve.
_UNSEEN = 14.0
#: A setting with less than this share changes no digit that is shown.
_LEAST_SHARE = 1e-4

_SIMILARITY = 4


def _strength(covariance: Covariance) -> float:
    """The share of its variance that no affine map explains, over a sheet in unit coordinates."""
    sheet = lattice((-1.1, -1.1), (1.1, 1.1), 6)
    affine = np.linalg.qr(np.column_stack([np.ones(len(sheet)), sheet]))[0]
    matrix = covariance.radial.value(squared_distances(sheet, sheet))
    return 1 - float(((matrix @ affine) * affine).sum()) / len(sheet)


_RATIOS = np.array([np.array(list(_SIGNAL)) / _strength(each) for each in _COVARIANCES])


class _Trend:
    """The functions of the similarity, the stretch and every kind of bend, and their priors."""

    def __init__(self, pairs: Pairs, order: int) -> None:
        self._sign = -1 if np.linalg.det(pairs.source.T @ pairs.target) < 0 else 1
        self._powers = [(total - j, j) for total in range(2, order + 1) for j in range(total + 1)]
        self._projective: Estimate | None = None
        with suppress(FitError):
            self._projective = fit_projective(pairs, "linear") if len(pairs) >= 4 else None

        self.size = 10 + 2 * len(self._powers)
        columns = {
            "none": slice(0),
            "perspective": slice(6, 8),
            "conformal": slice(8, 10),
            "quadratic": slice(10, 16),
            "higher": slice(10, None),
        }
        bends = [
            (columns[kind], *setting)
            for kind, settings in _BENDS.items()
            for setting in settings.items()
            if kind != "higher" or order > 2
        ]
        variances, odds = [], []
        for (stretch, stretch_odds), (where, bend, bend_odds) in product(_STRETCH.items(), bends):
            row = np.full(self.size, _ABSENT)
            row[:_SIMILARITY], row[_SIMILARITY:6], row[where] = np.inf, stretch, bend
            variances.append(row)
            odds.append(stretch_odds * bend_odds)
        self.precisions, self.odds = 1 / np.array(variances), np.array(odds)

    def __call__(self, xy: Array) -> Array:
        """Shape (n, 2, size)."""
        x, y = xy[:, 0], self._sign * xy[:, 1]
        # A projective map P is an affine one less (gx + hy) P, so xP and yP complete it. Near its
        # horizon P is held to a few sheets' widths.
        mapped = self._projective.forward(xy) if self._projective else np.zeros_like(xy)
        u, v = np.nan_to_num(mapped).clip(-10, 10).T
        monomials = [x**i * y**j for i, j in self._powers]
        real, imaginary = x * x - y * y, 2 * x * y
        return design_of(
            [1, 0, x, -y, x, y, x * u, y * u, real, -imaginary]
            + [each for term in monomials for each in (term, 0)],
            [0, 1, y, x, -y, x, x * v, y * v, imaginary, real]
            + [each for term in monomials for each in (0, term)],
        )


class Posterior:
    """Needs three points. Everything is in the unit coordinates of `pairs`.

    `pixel` is the length in the target of a scan's pixel, if there is a scan. `order` is that of
    the highest polynomial that the map may be.
    """

    def __init__(self, pairs: Pairs, pixel: float | None = None, order: int = 2) -> None:
        self.pairs, self._trend = pairs, _Trend(pairs, max(order, 2))
        count, size, root = len(pairs), self._trend.size, np.sqrt(pairs.weights)
        design = self._trend(pairs.source)
        # The best similarity is taken off first, so that less is lost to rounding.
        self._start = np.linalg.lstsq(
            design[..., :_SIMILARITY].reshape(2 * count, -1), pairs.target.ravel(), rcond=None
        )[0]
        rest = pairs.target - design[..., :_SIMILARITY] @ self._start
        columns = np.concatenate([design, rest[..., None]], axis=2)

        squares = squared_distances(pairs.source, pairs.source)
        self._vectors, self._columns, gains = [], [], []
        for covariance, ratios in zip(_COVARIANCES, _RATIOS):
            matrix = covariance.radial.value(squares) * root * root[:, None]
            spectrum, vectors = np.linalg.eigh(matrix)
            self._vectors.append(vectors * root[:, None])
            self._columns.append(np.tensordot(self._vectors[-1].T, columns, 1))
            gains.append(1 / (1 + ratios[:, None] * spectrum.clip(0)))
        self._gains = np.array(gains)
        whitened = np.array(self._columns)[:, None] * np.sqrt(self._gains)[..., None, None]
        whitened = whitened.reshape(_RATIOS.size, 2 * count, size + 1)
        self._weigh(whitened.transpose(0, 2, 1) @ whitened, pixel)

    def _weigh(self, normals: Array, pixel: float | None) -> None:
        """From the normal equations (s, size + 1, size + 1), bordered by the targets."""
        trend, size = self._trend, self._trend.size
        systems = np.repeat(normals[:, None], len(trend.odds), axis=1)
        diagonals = np.einsum("...ii->...i", systems)
        diagonals[..., :size] += trend.precisions
        diagonals += 1e-13 * diagonals + 1e-30  # Exact data must not make a system singular.
        factors = np.linalg.cholesky(systems)
        pivots = np.einsum("...ii->...i", factors)
        freedom = 2 * len(self.pairs) - _SIMILARITY
        evidence = (
            -freedom * np.log(pivots[..., size])
            - np.log(pivots[..., :size]).sum(axis=2)
            + np.log(trend.precisions[:, _SIMILARITY:]).sum(axis=1) / 2
            + np.log(self._gains).sum(axis=2).reshape(-1, 1)
        )
        sigmas = np.log(pivots[..., size, None] / np.sqrt(chdtri(freedom, _QUANTILES)))
        likely = np.ones_like(sigmas)
        if pixel:
            apart = (sigmas - np.log(_TYPICAL_NOISE * pixel)) / np.log(_NOISE_SPREAD)
            likely = np.exp(-(apart**2) / 2) + _ATYPICAL
        odds = np.outer(np.tile(list(_SIGNAL.values()), len(_COVARIANCES)), trend.odds)
        shares = odds * np.exp(evidence - evidence.max()) * likely.sum(axis=2)
        kept = shares > _LEAST_SHARE * shares.max()
        shares = shares * kept / shares[kept].sum()
        # The geometric mean: with few points the plain mean is all tail.
        variances = np.exp(2 * (likely * sigmas).sum(axis=2) / likely.sum(axis=2))
        variances *= 1 + _UNSEEN / max(freedom, 6) ** 2
        self._gather(shares, variances, factors)

    def _gather(self, shares: Array, variances: Array, factors: Array) -> None:
        """Sums the hypotheses (s, t) of each setting of the signal into one."""
        size, kept = self._trend.size, shares > 0
        #: The variance of one coordinate of a point of weight 1.
        self.noise = float((shares * variances).sum())
        #: For each setting of the signal: its index, share and σ², and the mean and the covariance
        #: of the trend's coefficients.
        self._settings: list[tuple[int, float, float, Array, Array]] = []
        for index in np.flatnonzero(kept.any(axis=1)):
            rows, share = kept[index], shares[index].sum()
            within, factor = shares[index, rows] / share, factors[index, rows]
            roots = np.linalg.inv(factor[:, :size, :size])
            coefficients = np.einsum("tu,tuv->tv", factor[:, size, :size], roots)
            mean = within @ coefficients
            spread = np.vstack(
                [
                    *(roots * np.sqrt(within * variances[index, rows])[:, None, None]),
                    (coefficients - mean) * np.sqrt(within)[:, None],
                ]
            )
            variance = within @ variances[index, rows]
            self._settings.append(
                (index, share, variance, mean, np.asarray(np.linalg.qr(spread, mode="r")))
            )

    def _predictions(self, xy: Array) -> Iterator[tuple[float, int, float, Array, Array, Array]]:
        """For each setting of the signal: its share, its covariance function and its variance.

        Then the mean (n, 2); a factor (n, k) of what the points explain of the signal; and a
        factor (n, 2, size) of the trend's error.
        """
        design, squares = self._trend(xy), squared_distances(xy, self.pairs.source)
        start = design[..., :_SIMILARITY] @ self._start
        near = [c.radial.value(squares) @ v for c, v in zip(_COVARIANCES, self._vectors)]
        for index, share, variance, coefficients, root in self._settings:
            kind, step = divmod(index, len(_SIGNAL))
            ratio, gains = _RATIOS[kind, step], self._gains[kind, step]
            carried = np.tensordot(near[kind] * (ratio * gains), self._columns[kind], 1)
            free = (design - carried[..., :-1]).reshape(-1, len(coefficients))
            mean = start + carried[..., -1] + (free @ coefficients).reshape(-1, 2)
            explained = near[kind] * (ratio * np.sqrt(variance * gains))
            trend = (free @ root.T).reshape(len(xy), 2, -1)
            yield share, kind, variance * ratio, mean, explained, trend

    def at(self, xy: Array) -> tuple[Array, Array]:
        """The likeliest targets (n, 2), and the expected square of the truth's distance from them."""
        shares, means, variances = [], [], []
        for share, _, signal, mean, explained, trend in self._predictions(xy):
            shares.append(share)
            means.append(mean)
            unexplained = (signal - (explained**2).sum(axis=1)).clip(0)
            variances.append(2 * unexplained + (trend**2).sum(axis=(1, 2)))
        mean = np.tensordot(shares, means, 1)
        return mean, np.array(shares) @ (np.array(variances) + ((means - mean) ** 2).sum(axis=2))

    def covariance(self, xy: Array) -> Array:
        """Of the truth at each two places, averaged over x and y; shape (n, n)."""
        predictions, squares = list(self._predictions(xy)), squared_distances(xy, xy)
        centre = sum(share * mean for share, _, _, mean, _, _ in predictions)
        signals, unknown, known = np.zeros(len(_COVARIANCES)), [], []
        for share, kind, signal, mean, explained, trend in predictions:
            signals[kind] += share * signal
            unknown.append(np.hstack([trend.reshape(len(xy), -1), mean - centre]) * share**0.5)
            known.append(explained * share**0.5)
        added, taken = np.hstack(unknown), np.hstack(known)
        prior = sum(signal * c.radial.value(squares) for signal, c in zip(signals, _COVARIANCES))
        return prior - taken @ taken.T + added @ added.T / 2
