"""The accuracy figures of a fit. Users confuse them, so each carries its label and its formula."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..messages import Message
from ..work.residuals import Figure, Residuals
from ..work.solution import Solution, weights_of
from .expectation import Expectation, expect
from .validation import left_out_rmse

#: In pixels: a residual below this is not there.
_ROUNDING = 1e-4
_EXPECTED = (
    Message("Expected error"),
    Message("The RMSE that check points spread over the mapped part of the sheet would show"),
)
_AGREEMENT = (
    Message("Agreement with the reference"),
    Message(
        "The points were chosen for agreeing, so the true error is larger. Check points measure it"
    ),
)


@dataclass(frozen=True)
class Measure:
    key: str
    label: Message
    meaning: Message
    #: None where the points do not allow it.
    figure: Figure | None
    verdict: Message | None = None
    #: For an estimate from few points: what the true figure probably lies between.
    range: tuple[Figure, Figure] | None = None


def accuracy(
    solution: Solution, left_out: Residuals, expected: Expectation | None = None
) -> tuple[Measure, ...]:
    """`expected` saves working it out again."""
    expected = expected or expect(solution, left_out)
    residuals, control = solution.residuals, solution.control
    count = int(control.sum())
    # A patch uses up its corners: their residuals are zero by construction.
    used_up = solution.fitted.unknowns + 2 * int((solution.corners & control).sum())
    freedom = solution.fitted.estimate.pairs.observations - used_up
    weights = weights_of(solution.document)
    m_t = residuals.root_mean_square(control, count - 1)
    return (
        Measure(
            "expected_error",
            *(_AGREEMENT if solution.is_matched else _EXPECTED),
            expected.figure,
            range=expected.range,
        ),
        Measure(
            "check_rmse",
            Message("Check-point RMSE"),
            Message("√(Σd² / n) over the check points, which are never fitted"),
            residuals.root_mean_square(solution.check),
        ),
        Measure(
            "left_out_rmse",
            Message("Leave-one-out RMSE"),
            Message("RMSE of the control points, each left out of the fit in turn"),
            left_out_rmse(solution, left_out),
        ),
        Measure(
            "rmse", Message("RMSE"), Message("√(Σd² / n) over the control points"), solution.rmse
        ),
        Measure(
            "m_t",
            Message("Tuno's m_t"),
            Message("√(Σd² / (n − 1)), tolerated up to one source pixel"),
            m_t,
            _verdict(m_t, freedom, solution) if m_t and not solution.document.is_vector else None,
        ),
        Measure(
            "sigma0",
            Message("σ0"),
            Message("√(Σwd² / (2n − unknowns)): one coordinate of mean weight"),
            residuals.root_mean_square(control, freedom, weights / np.mean(weights[control])),
        ),
        Measure(
            "qgis_mean_error",
            Message("QGIS's mean error"),
            Message("√(Σd² / (n − the least count of points))"),
            residuals.root_mean_square(control, count - solution.least_points),
        ),
    )


def _verdict(m_t: Figure, freedom: float, solution: Solution) -> Message:
    if freedom < 1 and m_t.pixels < _ROUNDING:
        if (solution.residuals.sizes(True)[solution.check] > _ROUNDING).any():
            return Message("says nothing, as the fit passes through its control points")
        return Message("says nothing, as the fit passes through every point")
    if freedom < 1 and m_t.pixels <= 1:
        return Message("says little, as the fit has no points to spare")
    return Message("within one pixel") if m_t.pixels <= 1 else Message("above one pixel")
