"""Pictures of a fit over the whole sheet: its distortion, and the error to expect."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import FitError, InputError
from ..geometry.arrays import Array, determinants, finite_rows, lattice, lengths
from ..geometry.polygons import contains
from ..messages import Message
from ..work.solution import Solution
from .coverage import far_from_points
from .error_field import ErrorField, points_seen
from .expectation import expect
from .next_point import Advice, advise
from .validation import left_out

OVERLAYS = {
    "grid": Message("Distortion grid"),
    "scale": Message("Scale distortion"),
    "angle": Message("Angle distortion"),
    "error": Message("Expected error"),
    "gaps": Message("Parts without points"),
}
_DIVERGING = ("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b")
_SEQUENTIAL = ("#fde725", "#90d743", "#35b779", "#21918c", "#31688e", "#443983", "#440154")
_CELLS, _GRID_CELLS = 40, 20
#: Earlier classes no longer serve once this share of the cells lies above their top, or far below.
_SATURATED = 0.9
#: Far is this factor. It is also by how much an earlier magnification of the grid may be off.
_MOST_MISFIT = 8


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
    #: Where one more point would lower the error most; None if more points would not.
    next_point: Array | None = None
    #: How much a grid's bending is magnified.
    factor: float = 1.0


def overlay(
    kind: str, solution: Solution, outline: Array, earlier: Overlay | None = None
) -> Overlay:
    """It keeps the classes or the magnification of an `earlier` one for as long as they serve."""
    earlier = earlier if earlier and earlier.kind == kind else None
    if kind not in OVERLAYS:
        raise InputError(
            "An overlay is one of {kinds}, not “{kind}”.", kinds=tuple(OVERLAYS), kind=kind
        )
    if kind == "grid":
        return _grid(solution, outline, earlier.factor if earlier else None)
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
        field, advice = _field_and_advice(solution, outline)
        values, unit = field.at(centres)[0], f"({solution.unit})" if solution.unit else ""
        title = Message("Expected error {unit}", unit=unit)
        spot = solution.transform.forward(advice.spots[0]) if advice.helps else None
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
        low, high = np.nanpercentile(values, (2, 98))
        # An estimate is too rough to be cut into fine classes.
        step = _rounded(max(high - low, high / (2 if kind == "error" else 10)) / 7)
        colours, limits = _SEQUENTIAL, step * (math.floor(low / step) + np.arange(1, 7))
    if earlier and _still_serve(earlier.limits, values):
        limits = np.array(earlier.limits)
    return Overlay(kind, title, (), cells, values, colours, tuple(limits.round(12).tolist()), spot)


def _still_serve(limits: tuple[float, ...], values: Array) -> bool:
    """A sheet that has become better all over is worth seeing, unless it is better by far."""
    high = np.abs(values) > limits[-1]
    low = np.abs(values) < limits[-1] / _MOST_MISFIT
    return max(high.mean(), low.mean()) < _SATURATED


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


def _grid(solution: Solution, outline: Array, held: float | None) -> Overlay:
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
    if held and (bending <= 1e-8 or 1 / _MOST_MISFIT <= held / factor <= _MOST_MISFIT):
        factor = held
    shown = (straight + factor * (mapped - straight)).reshape(len(lines), -1, 2)
    title = Message("Distortion grid, bending × {factor:g}", factor=factor)
    return Overlay("grid", title, tuple(line[finite_rows(line)] for line in shown), factor=factor)


def predicted_error(solution: Solution, xy: Array, outline: Array) -> tuple[Array, Array]:
    """The RMS error to expect at source positions, and the source position to add a point at."""
    field, advice = _field_and_advice(solution, outline)
    return field.at(xy)[0], advice.spots[0]


def _field_and_advice(solution: Solution, outline: Array) -> tuple[ErrorField, Advice]:
    expected = expect(solution, left_out(solution))
    if expected.field is None or (expected.figure is None and points_seen(solution) < 4):
        raise FitError("Predicting the error takes at least four control points.")
    advice = advise(expected.field, outline)
    if advice is None:
        raise FitError("The model gives no position for any part of the sheet.")
    return expected.field, advice
