"""The one error figure of a sheet: the RMSE to expect over its mapped part, with a range."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Array
from ..work.residuals import Figure, Residuals
from ..work.solution import Solution
from .coverage import hull_of, points_over
from .error_field import FEWEST, ErrorField, points_seen

#: Up to this many points the figure comes with a range.
FEW = 15
#: The error is averaged over this many places along each side.
_PLACES = 16
#: The range is the figure divided and multiplied by exp(√(a² + b² / (points − 2))). On real
#: sheets these a and b make it hold the error at unseen points nine times in ten.
_LASTING_DOUBT, _DOUBT_OF_FEW = 0.5, 1.8
#: A global model's error is largely its misfit, which the points show, so its exponent is less.
_DOUBT_OF_GLOBAL = 0.85


@dataclass(frozen=True)
class Expectation:
    #: None where the points do not allow it.
    figure: Figure | None = None
    #: With few points: what the true figure lies between on about nine sheets in ten.
    range: tuple[Figure, Figure] | None = None
    field: ErrorField | None = None


def expect(solution: Solution, left_out: Residuals) -> Expectation:
    """`left_out` are the solution's leave-one-out errors."""
    count, estimate = points_seen(solution), solution.fitted.estimate
    if count < FEWEST:  # Only a shift can have a point to spare.
        return _with_range(left_out.root_mean_square(solution.control), count, None)
    field = ErrorField(solution, left_out)
    # A model that would meet any such points has not been put to the test.
    coordinates = 2 * count - (2 * len(estimate.pairs) - estimate.pairs.observations)
    if coordinates <= (2 * FEWEST if estimate.is_local else estimate.unknowns):
        return Expectation(field=field)
    sizes = np.array(field.at(_places(field)))
    known = np.isfinite(sizes).all(axis=0)
    if not known.any():
        return Expectation(field=field)
    figure = Figure(*np.sqrt((sizes[:, known] ** 2).mean(axis=1)).tolist())
    return _with_range(figure, coordinates // 2, field)


def _places(field: ErrorField) -> Array:
    """Over the mask. Without one, only the points tell the map from its margins and legends."""
    solution = field.solution
    if solution.document.mask:
        return points_over(np.array(solution.document.mask), _PLACES)
    if (
        field.spread is not None
    ):  # So many points trace a coast or a border, which a hull would not.
        return field.spread
    source = solution.document.table.source[solution.control | solution.check | solution.corners]
    hull = hull_of(source)
    if hull is None:
        return source
    # Along its own axes, so that a narrow, slanting strip gets its share of places.
    axes = np.linalg.svd(hull - hull.mean(axis=0), full_matrices=False)[2]
    return points_over(hull @ axes.T, _PLACES) @ axes


def _with_range(figure: Figure | None, count: int, field: ErrorField | None) -> Expectation:
    if figure is None or count > FEW:
        return Expectation(figure, None, field)
    doubt = math.hypot(_LASTING_DOUBT, _DOUBT_OF_FEW / math.sqrt(max(count - 2, 0.5)))
    is_global = field is not None and not field.solution.fitted.estimate.is_local
    factor = math.exp(doubt * (_DOUBT_OF_GLOBAL if is_global else 1))
    low, high = (Figure(figure.value * f, figure.pixels * f) for f in (1 / factor, factor))
    return Expectation(figure, (low, high), field)
