"""Finds points whose error is too large to be chance.

Two blunders can pull a fit so that neither stands out. So the search starts from the three
quarters of the points that agree best, and lets the others back in while they pass the test.
The test is on studentised residuals: each point against a fit without it, in units of what that
fit's own scatter and reach allow. Suspects are only ever flagged.
"""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..errors import FitError
from ..geometry.arrays import Array, determinants, lengths, solve_each
from ..models.bending.collocation import fit_collocation
from ..models.fitting import Fitted
from ..models.parametric.polynomial import PolynomialEstimate
from ..models.solving.adjustment import Adjustment
from ..models.solving.halves import LOOSEST
from ..models.solving.pairs import Pairs

#: The chance that a clean set raises a flag, shared out among its points.
ALPHA = 0.025
_TRIALS = 120
#: Errors below this, in unit coordinates, are rounding.
_DUST = 1e-7
#: With more points, a local model is judged by its own leave-one-out errors.
_MOST_FOR_COLLOCATION = 400
#: From this many coordinates a point on average, the few that are missing hardly bias that test.
_MOSTLY_WHOLE = 1.75

#: From the mask of trusted points to every point's chance of so large an error.
Test = Callable[[Array], Array]


def suspects(fitted: Fitted) -> Array:
    """The mask, over the points given to `fit`, of those that look like blunders."""
    estimate = fitted.estimate
    pairs, adjustment = estimate.pairs, getattr(estimate, "adjustment", None)
    flagged = np.zeros(len(pairs), dtype=bool)
    with np.errstate(all="ignore"):
        if adjustment is not None:
            flagged = _under_global_model(adjustment)
        elif len(pairs) > _MOST_FOR_COLLOCATION:
            flagged = _among_neighbours(pairs, lengths(pairs.target - fitted.unit_left_out))
        elif pairs.observations < _MOSTLY_WHOLE * len(pairs):
            flagged = _among_halves(pairs)
        elif len(pairs) >= 6:
            flagged = _under_local_model(pairs.completed())
    return flagged[fitted.rows] & (fitted.rows >= 0)


def _under_global_model(adjustment: Adjustment) -> Array:
    residuals, design = adjustment.orthonormal
    coordinates = adjustment.pairs.coordinates
    if coordinates.sum() - design.shape[2] < 4:
        return np.zeros(len(residuals), dtype=bool)
    return _search(
        _agreeing(residuals, design, coordinates.mean()),
        lambda trusted: _chances(residuals, design, trusted, coordinates),
    )


def _among_halves(pairs: Pairs) -> Array:
    """Under the richest polynomial that the points fix well, with some to spare."""
    for order in (2, 1) if pairs.observations >= 24 else (1,):
        with suppress(FitError):
            adjustment = PolynomialEstimate(pairs, order).adjustment
            if adjustment.looseness < LOOSEST:
                return _under_global_model(adjustment)
    return np.zeros(len(pairs), dtype=bool)


def _search(trusted: Array, test: Test) -> Array:
    level = ALPHA / len(trusted)
    for _ in range(30):
        chances = test(trusted)
        passing = ~(chances < level)
        if (passing & ~trusted).any():
            trusted = trusted | passing
        else:
            break
    # One that was let in early, on a loose fit, may fail now that the fit is firm.
    for _ in range(10):
        failing = np.where(trusted & (chances < level), chances, 1)
        if failing.min() == 1:
            break
        trusted = trusted & (failing > failing.min())
        chances = test(trusted)
    return ~trusted & (chances < level)


def _agreeing(residuals: Array, design: Array, coordinates: float = 2) -> Array:
    """The mask of the points of a least trimmed squares fit. Each gives that many `coordinates`."""
    count, unknowns = len(residuals), design.shape[2]
    least = math.ceil(unknowns / coordinates)
    kept = min(count - 1, max(-(-3 * count // 4), least + 2))
    random = np.random.RandomState(0)
    trials = _TRIALS if count <= 60 else 20 if count <= 2000 else 1
    chosen = random.rand(trials, count).argsort(axis=1) < least + 1
    chosen[0] = True
    flat = design.reshape(2 * count, unknowns)
    for _ in range(3):
        weighted = flat.T * np.repeat(chosen, 2, axis=1)[:, None]
        normal = weighted @ flat + 1e-10 * np.eye(unknowns)
        change = np.linalg.solve(normal, (weighted @ residuals.ravel())[..., None])[..., 0]
        squares = ((residuals - (change @ flat.T).reshape(trials, count, 2)) ** 2).sum(axis=2)
        chosen = squares <= np.partition(squares, kept - 1, axis=1)[:, kept - 1, None]
    return chosen[np.argmin((squares * chosen).sum(axis=1))]


def _chances(residuals: Array, design: Array, trusted: Array, coordinates: Array) -> Array:
    flat = design[trusted].reshape(2 * int(trusted.sum()), design.shape[2])
    cofactors = np.linalg.inv(flat.T @ flat + 1e-12 * np.eye(design.shape[2]))
    errors = residuals - design @ (cofactors @ (flat.T @ residuals[trusted].ravel()))
    reach = design @ cofactors @ design.transpose(0, 2, 1)
    variances = np.eye(2) + np.where(trusted, -1, 1)[:, None, None] * reach
    squares = (errors * solve_each(variances, errors)).sum(axis=1)
    squares[determinants(variances) < 1e-9] = 0
    freedom = coordinates[trusted].sum() - design.shape[2]
    return _tail(squares, float((errors[trusted] ** 2).sum()), freedom, trusted)


def _tail(squares: Array, total: float, freedom: float, trusted: Array) -> Array:
    """The F distribution with 2 and ν degrees of freedom has the tail (1 + square / rest)^(−ν/2)."""
    freedom_without = freedom - 2 * trusted
    rest = np.maximum(total - squares * trusted, _DUST**2 * freedom)
    return np.where(freedom_without > 0, (1 + squares / rest) ** (-freedom_without / 2), 1.0)


def _under_local_model(pairs: Pairs) -> Array:
    """A spline explains any point by bending, so the points are tested under collocation."""

    def test(trusted: Array) -> Array:
        model = fit_collocation(pairs.subset(trusted), quick=True)
        squares, others = np.zeros(len(pairs)), pairs.subset(~trusted)
        squares[trusted] = np.nan_to_num(model.chosen.squares[0])
        if len(others):
            variance = model.error_variance(others.source) / (2 * model.noise) + 1 / others.weights
            squares[~trusted] = (
                lengths(others.target - model.forward(others.source)) ** 2 / variance
            )
        freedom = 2 * int(trusted.sum()) - 6
        return _tail(squares, model.noise * freedom, freedom, trusted)

    try:
        start = PolynomialEstimate(pairs, 2 if len(pairs) >= 14 else 1).adjustment
    except FitError:
        start = PolynomialEstimate(pairs, 1).adjustment
    try:
        return _search(_agreeing(*start.orthonormal), test)
    except FitError:  # The trusted points lie on one line: the rest cannot be tested.
        return np.zeros(len(pairs), dtype=bool)


def _among_neighbours(pairs: Pairs, errors: Array) -> Array:
    """Against the median error around each point, as accuracy varies over a large set."""
    sizes = np.nan_to_num(errors) * np.sqrt(pairs.weights)
    around = sizes[cKDTree(pairs.source).query(pairs.source, 41)[1][:, 1:]]
    # The median of a Rayleigh distribution is σ √(2 ln 2); forty of them estimate σ about as well
    # as forty degrees of freedom do.
    variance = np.maximum(np.median(around, axis=1), _DUST) ** 2 / (2 * np.log(2))
    unlikely = (1 + sizes**2 / (40 * variance)) ** -20.0 < ALPHA / len(pairs)
    # A blunder also spoils the predictions of its neighbours, but less than its own.
    return unlikely & (sizes >= around[:, :6].max(axis=1) * 0.8)
