"""What a surveyor's report says of a sheet: how its paper has shrunk, and whether it passes."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..coordinates.crs import spatial_reference
from ..errors import SheetFitError
from ..geometry.arrays import lengths
from ..messages import Message
from ..sources.scan import Scan
from ..work.solution import Solution

_INCH = 0.0254
#: Beyond this many per cent, it is not the paper: the scale or the resolution is wrong.
_PLAUSIBLE = 6


@dataclass(frozen=True)
class Shrinkage:
    """In per cent; below zero where the paper has grown."""

    along: float
    across: float

    @property
    def message(self) -> Message:
        if max(abs(self.along), abs(self.across)) > _PLAUSIBLE:
            return Message(
                "The shrinkage cannot be told: the map's scale and the scan's resolution do not agree."
            )
        return Message(
            "The paper has shrunk by {along:.2f}% along the scan's rows, and by {across:.2f}% across them.",
            along=self.along,
            across=self.across,
        )


def shrinkage(solution: Solution) -> Shrinkage | None:
    """None unless the map's scale and the scan's resolution are known."""
    document, resolution = solution.document, None
    with suppress(SheetFitError):
        if document.scale and document.source and not document.is_vector:
            resolution = Scan.of(document.source).resolution
    if not (resolution and document.scale) or solution.control.sum() < 3:
        return None
    middle = document.table.source[solution.control].mean(axis=0)
    steps = solution.fitted.trend_jacobian(middle[None])[0].T
    if solution.degrees:
        steps = steps * solution.metres(solution.transform.forward(middle))
    elif document.crs:
        steps = steps * spatial_reference(document.crs).GetLinearUnits()
    return Shrinkage(*(100 * (1 - _INCH / resolution * document.scale / lengths(steps))).tolist())


@dataclass(frozen=True)
class Acceptance:
    checked: int
    failing: tuple[str, ...]
    tolerance: str

    @property
    def message(self) -> Message:
        if self.failing:
            return Message(
                "Fail: of {count} check points, these are off by more than {tolerance}: {points}.",
                count=self.checked,
                tolerance=self.tolerance,
                points=self.failing,
            )
        return Message(
            "Pass: all {count} check points are within {tolerance}.",
            count=self.checked,
            tolerance=self.tolerance,
        )


def tolerance_text(solution: Solution) -> str:
    unit = "px" if solution.document.tolerance_in_pixels else solution.unit
    return f"{solution.document.tolerance:g} {unit}".rstrip()


def acceptance(solution: Solution) -> Acceptance | None:
    """None without check points, or without a tolerance that the user has set."""
    document = solution.document
    if not (document.has_tolerance and solution.check.any()):
        return None
    failing = np.flatnonzero(
        solution.check & ~(solution.against_tolerance(solution.residuals) <= 1)
    )
    return Acceptance(
        int(solution.check.sum()),
        tuple(document.points[row].id for row in failing),
        tolerance_text(solution),
    )


def findings_for_the_report(solution: Solution) -> list[Message]:
    return [each.message for each in (acceptance(solution), shrinkage(solution)) if each]
