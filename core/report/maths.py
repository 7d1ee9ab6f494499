"""The equations, the design matrix and the coefficients of a fit, for people to read."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Array
from ..messages import Message
from ..models.bending.tps import SplineEstimate
from ..models.kernels.ensemble import EnsembleEstimate
from ..models.kernels.trends import TRENDS
from ..models.registry import MODELS
from ..work.solution import Solution
from .as_text import parameter_label, parameter_row

_MOST_POINTS = 100


@dataclass(frozen=True, eq=False)
class Design:
    """Two rows for each point, x′ then y′; a column for each unknown."""

    title: Message
    rows: list[str]
    columns: list[str]
    matrix: Array
    coefficients: Array


def equations_of(solution: Solution) -> list[str]:
    lines = MODELS[solution.model].equations.split("\n")
    conditions = solution.document.options.get("conditions") if not solution.problem else None
    lines += [str(conditions)] if conditions else []
    if solution.transform is not solution.fitted:
        lines.append("T′(x) = T(x) + w(x) · (H(x) − T(x))")
    return lines


def design_of(solution: Solution) -> Design:
    """Of the first hundred points, in the centred and scaled coordinates that the solver uses."""
    estimate = solution.fitted.estimate
    pairs, adjustment = estimate.pairs, getattr(estimate, "adjustment", None)
    title = Message("Design matrix, in centred and scaled coordinates")
    if adjustment is None:
        adjustment = getattr(estimate.trend, "adjustment", None)
        title = Message("Design matrix of the global part, in centred and scaled coordinates")
        if estimate.trend is getattr(estimate, "affine", None):
            title = Message(
                "Design matrix of the affine fit that this model refines, in centred and scaled "
                "coordinates"
            )
    if adjustment is None:
        return Design(title, [], [], np.empty((0, 0)), np.empty(0))
    shown, unknowns = min(len(pairs), _MOST_POINTS), len(adjustment.parameters)
    matrix = adjustment.equations(adjustment.parameters, pairs.source)[1][:shown].reshape(
        2 * shown, unknowns
    )
    rows = [f"{name} {axis}′" for name in pairs.ids[:shown] for axis in "xy"]
    columns = [f"p{n + 1}" for n in range(unknowns)]
    # Rounding dust, and the sign of a zero, would only puzzle a reader.
    return Design(title, rows, columns, matrix.round(12) + 0, adjustment.parameters.round(12) + 0)


def coefficients_of(solution: Solution) -> list[tuple[Message, str]]:
    """The parameters, then a spline's a and w (for x′ and y′), or the shares of auto's trends."""
    estimate = solution.fitted.estimate
    rows = [parameter_row(p)[:2] for p in solution.transform.parameters]
    if isinstance(estimate, SplineEstimate):
        names = ["a₁", "a₂", "a₃", *(f"w({name})" for name in estimate.pairs.ids[:_MOST_POINTS])]
        for name, (x, y) in zip(names, np.vstack(estimate.coefficients())):
            rows.append((parameter_label(name), f"{x:.7g}; {y:.7g}"))
    if isinstance(estimate, EnsembleEstimate):
        for trend, label in TRENDS.items():
            share = estimate.share_of(trend)
            if share >= 0.0005:
                rows.append((Message("{a} ({b})", a="Σπ", b=label), f"{share:.3f}"))
    return rows


def scaling_of(solution: Solution) -> list[str]:
    """How the solver's coordinates follow from the user's."""
    pairs = solution.fitted.estimate.pairs
    return [
        f"{axis}{mark} → ({axis}{mark} − {at:.10g}) / {frame.scale:.8g}".replace("− -", "+ ")
        for frame, mark in ((pairs.source_frame, ""), (pairs.target_frame, "′"))
        for axis, at in zip("xy", frame.centre.round(7) + 0)
    ]
