"""Least-squares collocation for many settings at once.

    target = trend + signal + noise,    cov = σ² (s · K + W⁻¹)

K holds the covariance function between the points, W their weights, and s the ratio of signal to
noise. One eigendecomposition of K serves every s and every trend, and gives the leave-one-out
errors in closed form. Arrays with a leading axis c run over the settings, or "candidates".
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
from scipy.linalg import block_diag

from ...geometry.arrays import Array, determinants, solve_each
from ..solving.pairs import Pairs
from .covariance import Covariance
from .local_estimate import LocalEstimate
from .radial import RadialSum, squared_distances
from .trends import TrendBasis

#: The most by which a trend may magnify the points' errors in a coordinate that is missing.
_LOOSEST_TREND = 3.0


@dataclass(frozen=True, eq=False)
class Candidates:
    trend: Array
    #: The index of the covariance function, and s.
    covariance: Array
    ratio: Array
    #: The factors of the trend's functions (c, 16, 2) and of the covariance function (c, n, 2).
    coefficients: Array
    weights: Array
    #: Leave-one-out errors (c, n, 2), and their precisions (c, n, 2, 2) in units of 1/σ².
    errors: Array
    precisions: Array
    #: σ², the effective number of unknowns, and −2 log of the restricted likelihood.
    variance: Array
    unknowns: Array
    deviance: Array

    @classmethod
    def joined(cls, parts: Sequence[Candidates]) -> Candidates:
        return cls(
            *(np.concatenate([getattr(part, f.name) for part in parts]) for f in fields(cls))
        )

    def subset(self, rows: Array) -> Candidates:
        return Candidates(*(getattr(self, f.name)[rows] for f in fields(self)))

    @property
    def squares(self) -> Array:
        """Each leave-one-out error squared, in units of its own variance over σ²; shape (c, n)."""
        (x, y), p = np.moveaxis(self.errors, -1, 0), self.precisions
        return p[..., 0, 0] * x * x + 2 * p[..., 0, 1] * x * y + p[..., 1, 1] * y * y


class Kriging:
    """The settings are each covariance with each ratio, after one with no signal at all.

    A ratio is relative: at 1, the signal that an affine trend leaves is as strong as the noise.
    """

    def __init__(
        self, pairs: Pairs, basis: TrendBasis, covariances: Sequence[Covariance], ratios: Array
    ) -> None:
        self.pairs, self.basis, self.covariances = pairs, basis, covariances
        count = len(pairs)
        functions = basis(pairs.source)[..., 0]
        self._functions = functions
        squares = squared_distances(pairs.source, pairs.source)
        affine = np.linalg.qr(functions[:, :3])[0]
        plain = self._decomposed(None)[1]
        self._parts: list[tuple[Array, Array]] = [(plain, np.ones((1, len(plain))))]
        self.covariance, self.ratio = np.zeros(1, dtype=int), np.zeros(1)
        for index, covariance in enumerate(covariances):
            matrix = covariance.radial.value(squares)
            strength = max(1 - float(((matrix @ affine) * affine).sum()) / count, 1e-9)
            spectrum, vectors = self._decomposed(matrix)
            absolute = np.minimum(ratios / strength, 1e12 / count)
            self._parts.append((vectors, 1 / (1 + absolute[:, None] * spectrum.clip(0))))
            self.covariance = np.r_[self.covariance, [index] * len(ratios)].astype(int)
            self.ratio = np.r_[self.ratio, absolute]
        logs = np.concatenate([np.log(gains).sum(axis=1) for _, gains in self._parts])
        self._log_determinant = -logs * (2 * count // len(plain))

    # These four methods are all that `DirectedKriging` changes: here, x and y share one matrix.

    def _decomposed(self, matrix: Array | None) -> tuple[Array, Array]:
        """The spectrum of √W K √W, and √W times its vectors. None stands for no signal."""
        root = np.sqrt(self.pairs.weights)
        if matrix is None:
            return np.zeros(len(root)), np.diag(root)
        spectrum, vectors = np.linalg.eigh(matrix * root * root[:, None])
        return spectrum, vectors * root[:, None]

    @cached_property
    def _blocks(self) -> Array:
        """The diagonal (c, n, 2, 2) of (s K + W⁻¹)⁻¹."""
        diagonal = np.vstack([gains @ (vectors**2).T for vectors, gains in self._parts])
        return diagonal[..., None, None] * np.eye(2)

    def _solved_trend(self, basis: Array) -> Array:
        """(s K + W⁻¹)⁻¹ times the design of `basis` (2, 16, u); shape (c, 2n, u)."""
        flat = basis.transpose(1, 0, 2).reshape(basis.shape[1], -1)
        return (self._solved_functions @ flat).reshape(-1, 2 * len(self.pairs), basis.shape[2])

    def _solved_targets(self, values: Array) -> Array:
        """The same for values (n, 2); shape (c, n, 2)."""
        return self._solve(values)

    @cached_property
    def _solved_functions(self) -> Array:
        return self._solve(self._functions)

    def _solve(self, columns: Array) -> Array:
        """(s K + W⁻¹)⁻¹ · columns for every setting."""
        return np.concatenate(
            [v @ (gains[..., None] * (v.T @ columns)) for v, gains in self._parts]
        )

    def candidates(self, trend: str) -> Candidates | None:
        """None if the points do not determine the trend."""
        coupling = self.basis.coupling(trend)
        if coupling is None:
            return None
        pairs, count, unknowns = self.pairs, len(self.pairs), coupling.shape[2]
        root = np.sqrt(pairs.weights)[:, None]
        design = pairs.counted((self._functions @ coupling).transpose(1, 0, 2))
        left, singular, right = np.linalg.svd(
            (design * root[..., None]).reshape(2 * count, -1), full_matrices=False
        )
        if len(singular) < unknowns or singular[-1] < 1e-7 * singular[0]:
            return None
        # In a basis that is orthonormal over the points, and with the plain fit taken off first.
        basis = coupling @ (right.T / singular)
        design, plain = (
            left.reshape(count, 2, -1) / root[..., None],
            left.T @ (pairs.target * root).ravel(),
        )
        rest = pairs.target - design @ plain

        if pairs.known is not None and _is_loose(self._functions @ basis):
            return None
        solved = self._solved_trend(basis)
        normal = design.reshape(2 * count, -1).T @ solved
        inverse = np.linalg.inv(normal)
        change = inverse @ (rest.ravel() @ solved)[..., None]
        alpha = self._solved_targets(rest) - (solved @ change).reshape(-1, count, 2)
        spread, solved = (a.reshape(-1, count, 2, unknowns) for a in (solved @ inverse, solved))
        precisions = self._blocks - np.einsum("cniu,cnju->cnij", spread, solved)
        traces = np.trace(precisions, axis1=2, axis2=3)
        if pairs.known is not None:  # Along its line a point has no error, whatever the precision.
            precisions = precisions + traces[..., None, None] * (np.eye(2) - pairs.known)
        errors = solve_each(precisions, alpha)
        diagonal = np.trace(self._blocks, axis1=2, axis2=3) / pairs.coordinates
        errors[determinants(precisions) < 1e-9 * diagonal**2] = np.nan

        freedom = max(pairs.observations - unknowns, 1)
        variance = np.maximum((alpha * rest).sum(axis=(1, 2)) / freedom, 1e-26)
        return Candidates(
            trend=np.full(len(alpha), trend, dtype=object),
            covariance=self.covariance,
            ratio=self.ratio,
            coefficients=np.einsum("ifu,cu->cfi", basis, plain + change[..., 0]),
            weights=alpha * self.ratio[:, None, None],
            errors=errors,
            precisions=precisions,
            variance=variance,
            unknowns=pairs.observations - (traces / pairs.weights).sum(axis=1),
            deviance=freedom * np.log(variance)
            + self._log_determinant
            + np.linalg.slogdet(normal)[1],
        )


class DirectedKriging(Kriging):
    """For points of which some have one coordinate. Its matrices have a row for x and one for y."""

    def _decomposed(self, matrix: Array | None) -> tuple[Array, Array]:
        roots = np.sqrt(self.pairs.weights)[:, None, None] * self.pairs.counted(np.eye(2))
        root = block_diag(*roots)
        if matrix is None:
            return np.zeros(len(root)), root
        spectrum, vectors = np.linalg.eigh(root @ np.kron(matrix, np.eye(2)) @ root)
        return spectrum, root @ vectors

    @cached_property
    def _blocks(self) -> Array:
        rows = ((v.reshape(len(self.pairs), 2, -1), gains) for v, gains in self._parts)
        return np.vstack([np.tensordot(g, v[:, :, None] * v[:, None], (1, 3)) for v, g in rows])

    def _solved_trend(self, basis: Array) -> Array:
        design = (self._functions @ basis).transpose(1, 0, 2)
        return self._solve(design.reshape(-1, basis.shape[2]))

    def _solved_targets(self, values: Array) -> Array:
        return self._solve(values.reshape(-1, 1)).reshape(-1, *values.shape)


def _is_loose(design: Array) -> bool:
    """Whether a trend, orthonormal in the given coordinates, swings widely in the missing ones.

    Leaving a point out cannot show that: ticks on two opposite edges predict each other well,
    whatever the trend does between the edges.
    """
    return bool(np.linalg.norm(design, axis=2).max() > _LOOSEST_TREND)


class KrigingEstimate(LocalEstimate):
    """The mean of some candidates, each with its share."""

    def __init__(self, pairs: Pairs, kriging: Kriging, chosen: Candidates, shares: Array) -> None:
        super().__init__(pairs)
        self.basis, self.chosen, self.shares = kriging.basis, chosen, shares
        self._coefficients = np.tensordot(shares, chosen.coefficients, 1)
        terms = [
            (
                kriging.covariances[index].radial,
                np.tensordot(shares * (chosen.covariance == index), chosen.weights, 1),
            )
            for index in np.unique(chosen.covariance[chosen.ratio > 0])
        ]
        self._signal = RadialSum(pairs.source, terms) if terms else None

    def evaluate(self, xy: Array, gradients: bool) -> Array:
        trend = (self._coefficients.T @ self.basis(xy, gradients).T).T
        return trend + self._signal(xy, gradients) if self._signal else trend

    def left_out(self) -> Array:
        return self.pairs.target - np.tensordot(self.shares, self.chosen.errors, 1)

    @property
    def unknowns(self) -> float:
        return float(self.shares @ self.chosen.unknowns)
