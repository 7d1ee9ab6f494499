"""Everything that is said about a solution, worked out in one go so that it can run in a thread."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..messages import Message
from ..points import OFF
from ..solution import Solution
from .accuracy import Measure, accuracy
from .classes import classes_of
from .residuals import Residuals


@dataclass(frozen=True, eq=False)
class Assessment:
    solution: Solution
    measures: tuple[Measure, ...]
    notes: tuple[Message, ...]

    def residuals(self, kind: str) -> Residuals:
        return self.solution.residuals

    def classes(self, kind: str) -> Array:
        """The colour class of each point; −1 for one that is off or has no residual."""
        solution = self.solution
        classes = classes_of(solution.against_tolerance(self.residuals(kind)))
        return np.where(solution.document.table.has_role(OFF), -1, classes)


def assess(solution: Solution) -> Assessment:
    return Assessment(solution, accuracy(solution), solution.notes)
