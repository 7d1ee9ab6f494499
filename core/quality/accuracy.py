"""The accuracy figures of a fit. Users confuse them, so each carries its label and its formula."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import Message
from ..solution import Solution
from .residuals import Figure


@dataclass(frozen=True)
class Measure:
    key: str
    label: Message
    meaning: Message
    #: None where the points do not allow it.
    figure: Figure | None
    verdict: Message | None = None


def accuracy(solution: Solution) -> tuple[Measure, ...]:
    residuals = solution.residuals
    return (
        Measure(
            "rmse", Message("RMSE"), Message("√(Σd² / n) over the control points"), solution.rmse
        ),
        Measure(
            "check_rmse",
            Message("Check-point RMSE"),
            Message("√(Σd² / n) over the check points, which are never fitted"),
            residuals.root_mean_square(solution.check),
        ),
    )
