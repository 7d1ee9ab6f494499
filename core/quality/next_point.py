"""Where one more point would help most, and whether more points help at all.

A point at j lowers the variance of the truth at i by cov(i, j)² / (var(j) + noise). The best place
is that with the greatest sum of this over the sheet.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Array, finite_rows
from ..messages import Message
from .coverage import points_over
from .error_field import ErrorField, points_seen

#: The candidates along each side of the sheet.
_PLACES = 14
#: The best spot may show nothing to click on, so the next best are kept too.
_SPOTS = 4
#: Nobody clicks more points than this on one piece of advice.
_MOST_TRIED = 40
#: More points are not worth placing if as many again would take less than this off the error.
_WORTHWHILE = 0.1
#: With fewer points, too little is known of the sheet to tell anyone to stop.
_FEWEST_TO_STOP = 8
#: Another model is advised if the likeliest map would have less than this share of the error.
_CLEARLY_LESS = 0.75
#: In unit coordinates. An error below this is no error.
_ROUNDING = 1e-6


@dataclass(frozen=True, eq=False)
class Advice:
    #: Source positions (n, 2): the best, then the best once that one has a point, and so on.
    spots: Array
    #: The share of the error that as many points again would take away.
    gain: float
    #: Whether they are worth placing.
    helps: bool
    #: Whether they are not, but the automatic model would lower the error.
    wants_other_model: bool = False

    @property
    def message(self) -> Message:
        if self.helps:
            return Message("More points would lower the error.")
        if self.wants_other_model:
            return Message("More points will no longer help this model. Try the automatic one.")
        return Message("More points will no longer help much.")


def advise(field: ErrorField, outline: Array) -> Advice | None:
    """None if the map has no position for the sheet."""
    solution, places = field.solution, points_over(outline, _PLACES)
    places = places[finite_rows(solution.transform.forward(places))]
    if not len(places):
        return None
    covariance, count = _covariance(field, places), points_seen(solution)
    left, rows = covariance.copy(), list[int]()
    # With exact data the noise is below what rounding leaves of the covariance.
    noise = max(field.noise, _ROUNDING * float(np.abs(covariance).max()), _ROUNDING**4)
    for _ in range(min(max(count, _SPOTS), _MOST_TRIED, len(places))):
        gains = _gains(left, np.diag(left), noise)
        gains[rows] = -1
        rows.append(int(gains.argmax()))
        column = left[:, rows[-1]].copy()
        left -= np.outer(column, column / (max(column[rows[-1]], 0) + noise))

    squares, offsets = field.squares(places)
    total, misfit = float(squares.mean()), float((offsets**2).sum())
    saved = _saved(field, places, 2 * (covariance - left), offsets)
    gain = 1 - max(1 - saved / len(places) / total, 0) ** 0.5
    is_exact = total < _ROUNDING**2
    helps = count < _FEWEST_TO_STOP or (gain >= _WORTHWHILE and not is_exact)
    is_stiff = total - misfit / len(places) < _CLEARLY_LESS**2 * total and not is_exact
    wants_other_model = not helps and is_stiff and solution.document.model != "auto"
    return Advice(places[rows[:_SPOTS]], gain, helps, wants_other_model)


def usefulness(field: ErrorField, outline: Array, xy: Array) -> Array:
    """How much a point at each of the source positions `xy` would help the sheet; more is better."""
    places = points_over(outline, _PLACES)
    covariance = _covariance(field, np.vstack([places, xy]))[:, len(places) :]
    across, own = covariance[: len(places)], np.diag(covariance[len(places) :])
    return _gains(across, own, field.noise)


def _covariance(field: ErrorField, xy: Array) -> Array:
    remoteness = field.remoteness(xy)
    covariance = field.posterior.covariance(field.solution.fitted.unit_source(xy))
    return covariance * remoteness * remoteness[:, None]


def _gains(across: Array, own: Array, noise: float) -> Array:
    """`across` has the covariances of places (rows) with candidates, and `own` their variances."""
    return (across**2).sum(axis=0) / (own.clip(0) + noise)


def _saved(field: ErrorField, places: Array, learnt: Array, offsets: Array) -> float:
    """By how much twice the points would lower the model's sum of squared errors at `places`.

    `learnt` is by how much they lower the truth's covariance. They also halve the `offsets` from
    the map to the likeliest truth. A global model gains only what its terms can follow of both.
    """
    fitted, lasting = field.solution.fitted, 0.0
    if fitted.estimate.is_local:  # It follows the noise of its points, however many they are.
        lasting = len(places) * field.noise * fitted.unknowns / len(fitted.estimate.pairs)
    else:
        x, y = fitted.unit_source(places).T
        # The least complete polynomial that has as many unknowns as the model, or more.
        order = next(n for n in itertools.count(1) if (n + 1) * (n + 2) >= fitted.unknowns)
        terms = [x ** (total - j) * y**j for total in range(order + 1) for j in range(total + 1)]
        basis = np.linalg.qr(np.column_stack(terms))[0]
        learnt, offsets = basis.T @ learnt @ basis, basis.T @ offsets
    return float(np.trace(learnt) + (1 - 0.5**2) * max((offsets**2).sum() - lasting, 0))
