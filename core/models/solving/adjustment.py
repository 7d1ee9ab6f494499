"""The one weighted least-squares solver behind every parametric model (Ježek, section 1.1)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ...errors import DegenerateLayout
from ...geometry.arrays import Array, determinants, solve_each
from .pairs import Pairs
from .transform import Parameter

#: From parameters (..., u) and points (..., 2), which broadcast against each other, to the
#: mapped points (..., 2) and their derivatives by the parameters (..., 2, u).
Equations = Callable[[Array, Array], tuple[Array, Array]]
#: From parameters (u,) to (name, value, unit) in raw coordinates.
Describe = Callable[[Array], list[tuple[str, float, str]]]

_RANK_TOLERANCE = 1e-9
#: Above this count one linearised step gives the leave-one-out fits of a nonlinear model: each
#: point then moves the fit so little that the second-order term no longer shows.
_MOST_ITERATED_FOLDS = 400


def design_of(x_row: list, y_row: list) -> Array:
    """Derivatives (..., 2, u) from the u entries for x′ and for y′, which may be plain numbers."""
    entries = (*x_row, *y_row)
    shape = np.broadcast_shapes(*map(np.shape, entries))
    design = np.empty((len(entries), *shape))
    for plane, entry in enumerate(entries):
        design[plane] = entry
    return np.moveaxis(design, 0, -1).reshape(*shape, 2, len(x_row))


def linear(design: Callable[[Array], Array]) -> Equations:
    """The equations of a model that is linear in its parameters, from its design at points."""

    def equations(parameters: Array, xy: Array) -> tuple[Array, Array]:
        rows = design(xy)
        return np.einsum("...iu,...u->...i", rows, parameters), rows

    return equations


@dataclass(frozen=True, eq=False)
class Adjustment:
    """Parameters that minimise the weighted squares of `target − equations(parameters, source)`."""

    pairs: Pairs
    equations: Equations
    parameters: Array
    is_linear: bool
    #: A nonlinear model's own closed form for `without_each`, if it has one.
    closed_folds: Callable[[], Array] | None = None

    @classmethod
    def solve(cls, pairs: Pairs, equations: Equations, start: Array, is_linear: bool) -> Adjustment:
        """Gauss–Newton from `start`, halving a step that does not gain. Linear: a single step."""
        current = cls(pairs, equations, start, is_linear)
        if not len(start):
            return current
        for _ in range(200):
            step = current._step()
            trial = cls(pairs, equations, current.parameters + step, is_linear)
            if is_linear:
                return trial
            # Near the minimum the cost stops showing a gain long before the steps stop helping.
            while not trial.cost <= current.cost * (1 + 1e-12) and np.abs(step).max() > 1e-14:
                step = step / 2
                trial = cls(pairs, equations, current.parameters + step, is_linear)
            if np.abs(step).max() <= 1e-12:
                return trial
            current = trial
        return current

    @cached_property
    def _whitened(self) -> tuple[Array, Array]:
        """Residuals (n, 2) and design (n, 2, u), each times the root of its weight."""
        with np.errstate(all="ignore"):
            values, design = self.equations(self.parameters, self.pairs.source)
        root = np.sqrt(self.pairs.weights)[:, None]
        residuals = self.pairs.counted((self.pairs.target - values)[..., None])[..., 0]
        return residuals * root, self.pairs.counted(design) * root[..., None]

    @property
    def cost(self) -> float:
        return float((self._whitened[0] ** 2).sum())

    @cached_property
    def _factors(self) -> tuple[Array, Array]:
        """The design's orthonormal basis (n, 2, u), and the map (u, u) from it to parameters."""
        design = self._whitened[1].reshape(2 * len(self.pairs), -1)
        norms = np.linalg.norm(design, axis=0)
        if np.isfinite(norms).all() and (norms > _RANK_TOLERANCE * norms.max()).all():
            basis, singular, directions = np.linalg.svd(design / norms, full_matrices=False)
            if len(singular) == len(norms) and singular[-1] > _RANK_TOLERANCE * singular[0]:
                return basis.reshape(-1, 2, len(norms)), directions.T / singular / norms[:, None]
        raise DegenerateLayout(
            "Points {points} do not determine this model. The layout is the problem, not the "
            "count: they lie on too few lines or on one curve. Add points between them, or "
            "choose a simpler model.",
            points=self.pairs.ids,
        )

    @property
    def orthonormal(self) -> tuple[Array, Array]:
        """The weighted residuals (n, 2), and an orthonormal basis (n, 2, u) of the weighted design."""
        residuals, design = self._whitened
        return residuals, self._factors[0] if len(self.parameters) else design

    @property
    def looseness(self) -> float:
        """The most by which the fit magnifies a point's error, at any point and in any direction."""
        if not len(self.parameters):
            return 0.0
        design = self.equations(self.parameters, self.pairs.source)[1]
        return float(np.linalg.norm(design @ self._factors[1], axis=2).max())

    def _step(self) -> Array:
        basis, to_parameters = self._factors
        return to_parameters @ np.einsum("niu,ni->u", basis, self._whitened[0])

    def without_each(self) -> Array:
        """The parameters (n, u) of the n fits that each lack one point; NaN if undetermined."""
        if self.closed_folds:
            return self.closed_folds()
        count, unknowns = len(self.pairs), len(self.parameters)
        if not unknowns:
            return np.empty((count, 0))
        basis, to_parameters = self._factors
        redundancy = np.eye(2) - basis @ basis.transpose(0, 2, 1)
        trace = redundancy[:, 0, 0] + redundancy[:, 1, 1]
        determined = (determinants(redundancy) > 1e-10 * trace) & (trace > 1e-10)
        predicted = solve_each(redundancy, self._whitened[0])
        predicted[~determined] = np.nan
        folds = self.parameters - np.einsum("niu,ni->nu", basis, predicted) @ to_parameters.T
        if not self.is_linear and count <= _MOST_ITERATED_FOLDS:
            with np.errstate(all="ignore"):
                self._iterate_folds(folds, np.flatnonzero(determined))
        return folds

    def _iterate_folds(self, folds: Array, rows: Array) -> None:
        """Gauss–Newton on all folds at once, in the basis that makes the full design orthonormal."""
        to_parameters = self._factors[1]
        roots = np.sqrt(self.pairs.weights) * (1 - np.eye(len(self.pairs)))
        for _ in range(8):
            if not len(rows):
                return
            values, design = self.equations(folds[rows, None], self.pairs.source)
            root = roots[rows, :, None]
            residuals = self.pairs.counted(((self.pairs.target - values) * root)[..., None])
            residuals = residuals.reshape(len(rows), -1, 1)
            design = self.pairs.counted(design * root[..., None])
            design = design.reshape(len(rows), -1, folds.shape[1])
            transposed = (design @ to_parameters).transpose(0, 2, 1)
            normal = transposed @ transposed.transpose(0, 2, 1) + 1e-14 * np.eye(folds.shape[1])
            try:
                steps = np.linalg.solve(normal, transposed @ residuals)[..., 0] @ to_parameters.T
            except np.linalg.LinAlgError:
                break
            folds[rows] += steps
            rows = rows[~(np.abs(steps).max(axis=1) < 1e-7)]
        # A fold that lacks a blunder can lie far from the full fit, and needs the damped solver.
        for row in rows:
            rest = self.pairs.subset(np.arange(len(self.pairs)) != row)
            try:
                folds[row] = self.solve(rest, self.equations, self.parameters, False).parameters
            except DegenerateLayout:
                folds[row] = np.nan

    def left_out(self) -> Array:
        with np.errstate(all="ignore"):
            return self.equations(self.without_each(), self.pairs.source)[0]

    def described(self, describe: Describe) -> tuple[Parameter, ...]:
        """The readable parameters, with standard errors propagated from the adjusted ones."""
        entries = describe(self.parameters)
        freedom = self.pairs.observations - len(self.parameters)
        if freedom <= 0 or not len(self.parameters):
            return tuple(Parameter(name, float(value), unit) for name, value, unit in entries)
        values = np.array([value for _, value, _ in entries])
        is_angle = np.array([unit == "°" for _, _, unit in entries])
        variance = np.zeros(len(entries))
        for direction in self._factors[1].T:
            step = 1e-6 / np.abs(direction).max()
            change = np.array([e[1] for e in describe(self.parameters + step * direction)]) - values
            change[is_angle] = (change[is_angle] + 180) % 360 - 180
            variance += (change / step) ** 2
        errors = np.sqrt(variance * self.cost / freedom)
        return tuple(
            Parameter(name, float(value), unit, float(error))
            for (name, value, unit), error in zip(entries, errors)
        )
