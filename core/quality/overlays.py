"""Pictures of a fit over the whole sheet: its distortion, and the error to expect."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..errors import FitError, InputError
from ..geometry.arrays import Array, determinants, finite_rows, lattice, lengths
from ..geometry.polygons import contains
from ..messages import Message
from ..models.bending.collocation import CollocationEstimate, fit_collocation
from ..work.solution import Solution
from .coverage import far_from_points, points_over

OVERLAYS = {
    "grid": Message("Distortion grid"),
    "scale": Message("Scale distortion"),
    "angle": Message("Angle distortion"),
    "error": Message("Predicted error"),
    "gaps": Message("Parts without points"),
}
_DIVERGING = ("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b")
_SEQUENTIAL = ("#fde725", "#90d743", "#35b779", "#21918c", "#31688e", "#443983", "#440154")
_CELLS, _GRID_CELLS = 40, 20
_MOST_FOR_ERROR = 1000


@dataclass(frozen=True, eq=False)
class Overlay:
    """Lines, or coloured cells, in target coordinates."""

    kind: str
    title: Message
    lines: tuple[Array, ...] = ()
    #: Shape (n, 4, 2), and a value for each.
    cells: Array | None = None
    values: Array | None = None
    #: One more colour than there are limits between them.
    colours: tuple[str, ...] = ()
    limits: tuple[float, ...] = ()
    #: Where one more point would lower the error most.
    next_point: Array | None = None


def overlay(kind: str, solution: Solution, outline: Array) -> Overlay:
    if kind not in OVERLAYS:
        raise InputError(
            "An overlay is one of {kinds}, not “{kind}”.", kinds=tuple(OVERLAYS), kind=kind
        )
    if kind == "grid":
        return _grid(solution, outline)
    nodes = lattice(outline.min(axis=0), outline.max(axis=0), _CELLS + 1)
    first = np.arange(len(nodes)).reshape(_CELLS + 1, -1)[:-1, :-1].ravel()
    corners = first[:, None] + (0, 1, _CELLS + 2, _CELLS + 1)
    cells, centres = solution.transform.forward(nodes)[corners], nodes[corners].mean(axis=1)
    kept = contains(outline, *centres.T) & finite_rows(cells).all(axis=1)
    if not kept.any():
        raise FitError("The model gives no position for any part of the sheet.")
    cells, centres, spot = cells[kept], centres[kept], None
    if kind == "gaps":
        far = far_from_points(solution.document.table.source[solution.control], centres, outline)
        return Overlay(kind, OVERLAYS[kind], (), cells[far], np.zeros(far.sum()), ("#707070",))
    if kind == "error":
        values, source = predicted_error(solution, centres, outline)
        title, spot = (
            Message("Predicted error {unit}", unit=f"({solution.unit})" if solution.unit else ""),
            solution.transform.forward(source),
        )
    elif kind == "scale":
        scales = distortion(solution, centres)[0]
        values, title = (
            100 * (scales / np.median(scales) - 1),
            Message("Scale against the sheet's median (%)"),
        )
    else:
        values, title = distortion(solution, centres)[1], Message("Largest change of an angle (°)")

    if kind == "scale":
        step = _rounded(float(np.percentile(np.abs(values), 98)) / 7)
        colours, limits = _DIVERGING, step * np.arange(-5, 6, 2)
    else:
        low, high = np.percentile(values, (2, 98))
        step = _rounded(max(high - low, high / 10) / 7)
        colours, limits = _SEQUENTIAL, step * (math.floor(low / step) + np.arange(1, 7))
    return Overlay(kind, title, (), cells, values, colours, tuple(limits.round(12).tolist()), spot)


def _rounded(step: float) -> float:
    power = 10.0 ** math.floor(math.log10(max(step, 1e-4)))
    return min(f * power for f in (1, 1.5, 2, 3, 5, 10) if f * power >= step)


def distortion(solution: Solution, xy: Array) -> tuple[Array, Array]:
    """The mean scale on the ground, and Tissot's largest change of an angle in degrees."""
    jacobians = solution.transform.jacobian(xy)
    if solution.degrees:
        jacobians = jacobians * solution.metres(solution.transform.forward(xy))[..., None]
    a, b = np.linalg.svd(np.nan_to_num(jacobians), compute_uv=False).T
    return np.sqrt(np.abs(determinants(jacobians))), np.degrees(
        2 * np.arcsin((a - b) / (a + b + 1e-300))
    )


def _grid(solution: Solution, outline: Array) -> Overlay:
    """Squares of the source as they land on the map, with their bending magnified to be seen."""
    low, high = outline.min(axis=0), outline.max(axis=0)
    counts = np.maximum(1, np.round((high - low) / (high - low).max() * _GRID_CELLS)).astype(int)
    lines = [
        np.where(np.arange(2) == axis, value, np.linspace(low, high, 81))
        for axis in (0, 1)
        for value in np.linspace(low[axis], high[axis], counts[axis] + 1)
    ]
    source = np.vstack(lines)
    mapped = solution.transform.forward(source)
    known = finite_rows(mapped)
    if known.sum() < 100:
        raise FitError("The model gives no position for any part of the sheet.")
    design = np.column_stack([(source - low) / (high - low), np.ones(len(source))])
    straight = design @ np.linalg.lstsq(design[known], mapped[known], rcond=None)[0]
    bending = float(
        np.percentile(lengths(mapped - straight)[known], 98) / np.ptp(straight, axis=0).max()
    )
    factor = _rounded(0.015 / bending) if 1e-8 < bending < 0.005 else 1.0
    shown = (straight + factor * (mapped - straight)).reshape(len(lines), -1, 2)
    title = Message("Distortion grid, bending × {factor:g}", factor=factor)
    return Overlay("grid", title, tuple(line[finite_rows(line)] for line in shown))


def predicted_error(solution: Solution, xy: Array, outline: Array) -> tuple[Array, Array]:
    """The RMS error of the map at source positions, and the source position to add a point at.

    Collocation says where the truth is likely to be, and how surely. Any other map errs by that
    uncertainty and by its own distance from the collocation.
    """
    fitted = solution.fitted
    pairs, model = fitted.estimate.pairs, fitted.estimate
    if len(pairs) < 4:
        raise FitError("Predicting the error takes at least four control points.")
    if not isinstance(model, CollocationEstimate):
        model = _collocation_beside(solution)
    unit = fitted.unit_source(xy)
    likely = fitted.raw_target(model.forward(unit))
    apart = (solution.transform.forward(xy) - likely) * solution.metres(likely)
    variance = model.error_variance(unit) * pairs.target_frame.scale**2
    errors = np.sqrt(variance + (lengths(apart) ** 2 if len(model.pairs) == len(pairs) else 0))

    # A point at j lowers the variance at i by cov(i, j)² / (var(j) + noise).
    places = points_over(outline, 24)
    covariance = model.error_covariance(fitted.unit_source(places))
    gain = (covariance**2).sum(axis=0) / (np.diag(covariance) + model.noise)
    return errors, places[int(np.argmax(gain))]


def _collocation_beside(solution: Solution) -> CollocationEstimate:
    """With the trend that predicts best."""
    pairs = solution.fitted.estimate.pairs.sample(_MOST_FOR_ERROR)
    models = [fit_collocation(pairs)]
    with suppress(FitError):
        models += [fit_collocation(pairs, "projective")] if len(pairs) >= 7 else []
    return min(
        models, key=lambda m: np.nan_to_num(lengths(pairs.target - m.left_out()).mean(), nan=np.inf)
    )
