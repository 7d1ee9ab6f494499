"""The thin plate spline (Ježek, section 3.1).

f(x) = a₁ + a₂x + a₃y + Σ wᵢ r² ln r,    (K + λ W⁻¹) w + P a = v,    Pᵀ w = 0

λ applies to unit coordinates, so that one value means the same on a sheet of any size.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import blas, lapack, null_space
from scipy.spatial import cKDTree

from ...errors import DegenerateLayout, TooManyPoints
from ...geometry.arrays import Array, lengths
from ...messages import Message
from ..kernels.local_estimate import LocalEstimate, evaluated, require_distinct_sources
from ..kernels.radial import Radial, RadialSum, squared_distances
from ..solving.model import Model, Option
from ..solving.pairs import Pairs
from ..solving.transform import Parameter

_MOST_FOR_AUTO = 3000


def _kernel(squares: Array) -> Array:
    """r² ln r², which is twice r² ln r; λ is doubled to match."""
    values = squares + 1e-300
    np.log(values, out=values)
    values *= squares
    return values


_RADIAL = Radial(_kernel, lambda squares: 2 * np.log(squares + 1e-300) + 2)


class SplineEstimate(LocalEstimate):
    def __init__(self, pairs: Pairs, smoothing: float | str) -> None:
        super().__init__(pairs)
        rest = pairs.target - self.affine.forward(pairs.source)
        self._polynomial = np.column_stack([np.ones(len(pairs)), pairs.source])
        self.smoothing = self._best_smoothing(rest) if smoothing == "auto" else float(smoothing)
        if not self.smoothing:
            require_distinct_sources(pairs)

        # K is positive definite where Pᵀw = 0. Projecting the rest out, and putting the identity
        # in its place, gives a system for Cholesky's method at half the cost of the bordered one.
        self._basis = basis = np.linalg.qr(self._polynomial)[0]
        system = np.empty((len(pairs), len(pairs)))
        for start in range(0, len(pairs), 32):
            rows = slice(start, start + 32)
            system[rows] = _kernel(squared_distances(pairs.source[rows], pairs.source))
        system[np.diag_indices(len(pairs))] = 2 * self.smoothing / pairs.weights
        across = system @ basis
        half = across - basis @ (basis.T @ across + np.eye(3)) / 2
        system = blas.dsyr2k(-1.0, half, basis, beta=1.0, c=system.T, lower=True, overwrite_c=True)
        self._factor, failed = lapack.dpotrf(system, lower=True, overwrite_a=True)
        if failed:
            raise _too_close(pairs)
        self._weights = lapack.dpotrs(self._factor, rest - basis @ (basis.T @ rest), lower=True)[0]
        self._weights -= basis @ (basis.T @ self._weights)
        explained = basis.T @ rest - across.T @ self._weights
        self._linear = np.linalg.solve(basis.T @ self._polynomial, explained)
        self._sum = RadialSum(pairs.source, [(_RADIAL, self._weights)])

    def _best_smoothing(self, rest: Array) -> float:
        """The λ with the least leave-one-out error. One eigendecomposition serves them all."""
        pairs = self.pairs
        if len(pairs) > _MOST_FOR_AUTO:
            raise TooManyPoints(
                "Automatic smoothing takes at most {limit} points, and there are {given}. Give a "
                "number, or use the model auto, which scales to this many.",
                limit=_MOST_FOR_AUTO,
                given=len(pairs),
            )
        if len(pairs) < 5:
            return 0.0
        root = np.sqrt(pairs.weights)[:, None]
        free = null_space((self._polynomial * root).T) * root
        spectrum, vectors = np.linalg.eigh(
            free.T @ _kernel(squared_distances(pairs.source, pairs.source)) @ free
        )
        vectors = free @ vectors
        values, squares, projected = 10 ** np.arange(-8, 4.1, 0.25), vectors**2, vectors.T @ rest
        scores = []
        for value in values:
            gains = 1 / (spectrum.clip(0) + 2 * value)
            errors = lengths(vectors @ (gains[:, None] * projected)) / (squares @ gains + 1e-300)
            scores.append(np.average(errors**2, weights=pairs.weights))
        return float(values[np.argmin(scores)])

    def evaluate(self, xy: Array, gradients: bool) -> Array:
        result = self._sum(xy, gradients) + evaluated(self.affine, xy, gradients)
        result[..., 0] += self._linear[0] + xy @ self._linear[1:]
        if gradients:
            result[..., 1:] += self._linear[1:].T
        return result

    @cached_property
    def _inverse_diagonal(self) -> Array:
        inverse = lapack.dtrtri(self._factor, lower=True)[0]
        diagonal = np.einsum("ij,ij->j", inverse, inverse) - (self._basis**2).sum(axis=1)
        # A point that the affine part cannot do without has nothing to be predicted from.
        return np.where((self._basis**2).sum(axis=1) < 1 - 1e-9, diagonal, np.nan)

    @property
    def is_smooth(self) -> bool:
        return True

    def left_out(self) -> Array:
        return self.pairs.target - self._weights / self._inverse_diagonal[:, None]

    @property
    def unknowns(self) -> float:
        if not self.smoothing:
            return 2 * len(self.pairs)
        redundancy = 2 * self.smoothing * np.nansum(self._inverse_diagonal / self.pairs.weights)
        return 2 * (len(self.pairs) - float(redundancy))

    def coefficients(self) -> tuple[Array, Array]:
        """a (3, 2) and w (n, 2) of the equation above, in unit coordinates."""
        plane = self.affine.forward(np.array([[0.0, 0], [1, 0], [0, 1]]))
        return np.vstack([plane[0], plane[1:] - plane[0]]) + self._linear, 2 * self._weights

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return (Parameter("λ", self.smoothing),)


def _too_close(pairs: Pairs) -> DegenerateLayout:
    distances, neighbours = cKDTree(pairs.source).query(pairs.source, [2])
    row = int(distances.argmin())
    return DegenerateLayout(
        "Points {points} lie too close together for an exact spline. Switch one off, or smooth.",
        points=(pairs.ids[row], pairs.ids[neighbours[row, 0]]),
    )


TPS = Model(
    "tps",
    Message("Thin plate spline"),
    Message("Bends like a metal sheet pinned at every point. It follows blunders too."),
    SplineEstimate,
    least_points=3,
    equations="f(x, y) = a₁ + a₂ x + a₃ y + Σ wᵢ rᵢ² ln rᵢ\n(K + λ W⁻¹) w + P a = v,  Pᵀ w = 0",
    options=(
        Option(
            "smoothing",
            Message("Smoothing λ"),
            Message(
                "0 passes through every point, 10 is nearly affine, and auto picks what predicts best."
            ),
            0.0,
            minimum=0,
            maximum=1e9,
            keyword="auto",
        ),
    ),
    most_points=8000,
    needs_both=True,
)
