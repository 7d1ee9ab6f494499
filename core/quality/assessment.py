"""Everything that is said about a solution, worked out in one go so that it can run in a thread."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..errors import SheetFitError
from ..geometry.arrays import Array, lengths
from ..geometry.points import CHECK, OFF
from ..messages import Message, Remedy
from ..work.residuals import Residuals
from ..work.solution import Solution, solve
from .accuracy import Measure, accuracy
from .blunders import suspects
from .classes import classes_of
from .coverage import coverage_warnings, fold_warnings, lack_of_cover, sheet_outline
from .expectation import expect
from .next_point import Advice, advise
from .sense import Fault
from .two_maps import two_maps
from .validation import is_borne_out, left_out

FIT, LEFT_OUT = "fit", "left-out"
#: In pixels. A smaller error cannot be seen on the scan, so nobody could check or mend it.
_VISIBLE = 1.0


@dataclass(frozen=True, eq=False)
class Assessment:
    solution: Solution
    #: The part of the source that is judged.
    outline: Array
    left_out: Residuals
    measures: tuple[Measure, ...]
    #: The mask of the points that look like blunders.
    suspects: Array
    notes: tuple[Message, ...]
    #: The ids of the points of each map, if they fall into two.
    maps: tuple[tuple[str, ...], tuple[str, ...]] | None = None
    #: Where to add a point. None with too few points to tell, and where the fit is plainly wrong.
    advice: Advice | None = None
    #: Why the error figures do not speak for the whole sheet: it folds, or the points miss a part.
    flaws: tuple[Message, ...] = ()
    #: What makes no sense in the result, the gravest first. `with_faults` fills it in.
    faults: tuple[Fault, ...] = ()

    def measure(self, key: str) -> Measure:
        return next(measure for measure in self.measures if measure.key == key)

    def kind_shown(self, wanted: str) -> str:
        """`wanted`, or for "auto" the kind that tells more: a local model hides its residuals."""
        if wanted in (FIT, LEFT_OUT):
            return wanted
        hidden = self.solution.fitted.estimate.is_local and self.measure("left_out_rmse").figure
        return LEFT_OUT if hidden else FIT

    def residuals(self, wanted: str) -> Residuals:
        return self.left_out if self.kind_shown(wanted) == LEFT_OUT else self.solution.residuals

    def colour_scale(self, wanted: str) -> float:
        """The size up to which a point is blue, in the unit of the tolerance.

        Without a tolerance it follows the sheet's own errors, so that only the worst stand out.
        """
        document = self.solution.document
        sizes = self.residuals(wanted).sizes(True)[~document.table.has_role(OFF)]
        if document.has_tolerance or not np.isfinite(sizes).any():
            return document.tolerance
        typical = max(
            1.5 * float(np.nanmedian(sizes)), _VISIBLE if document.counts_pixels else 1e-6
        )
        power = 10 ** math.floor(math.log10(typical))
        return float(
            min(step * power for step in (1, 1.5, 2, 3, 5, 7, 10) if step * power >= typical)
        )

    def multiples(self, wanted: str, scale: float | None = None) -> Array:
        """Each point's error as a multiple of `scale`, or else of its own colour scale."""
        in_pixels = self.solution.document.tolerance_in_pixels
        return self.residuals(wanted).sizes(in_pixels) / (scale or self.colour_scale(wanted))

    @property
    def doubtful(self) -> tuple[str, ...]:
        """The ids of the suspects, the worst first."""
        rows = np.flatnonzero(self.suspects)[np.argsort(-self.left_out.sizes()[self.suspects])]
        return tuple(self.solution.document.points[row].id for row in rows)

    def classes(self, wanted: str, scale: float | None = None) -> Array:
        """The colour class of each point; −1 for one that is off or has no residual."""
        classes = classes_of(self.multiples(wanted, scale))
        return np.where(self.solution.document.table.has_role(OFF), -1, classes)


def assess(solution: Solution, corners: Array | None = None) -> Assessment:
    """`corners` are those of the source, if it is at hand."""
    errors, outline = left_out(solution), sheet_outline(solution, corners)
    flagged = suspects(solution.fitted)
    # A patch may have explained what the model below could not.
    below = np.nan_to_num(lengths(solution.errors_of(solution.fitted.left_out()).vectors))
    flagged &= ~(lengths(errors.vectors) < below / 2)
    for row in np.flatnonzero(flagged & solution.corners):
        flagged[row] = not is_borne_out(solution, errors, row)
    if solution.document.counts_pixels:
        flagged = _visible(solution, flagged, errors)
    notes, doubt = list(solution.notes), solution.axis_doubt
    is_torn = bool(doubt and doubt.converts)
    maps = None if is_torn else two_maps(solution)
    if maps or is_torn:  # Blunders and folds would be false advice: they only follow from this.
        if maps:
            notes = [
                Message(
                    "The points fall into two maps, such as a main map and an inset: {first}; and "
                    "{second}. Fit each of them by itself{remedy}.",
                    first=maps[0],
                    second=maps[1],
                    remedy=Remedy("use", "ID,ID,..."),
                )
            ]
        measures = accuracy(solution, errors)
        return Assessment(solution, outline, errors, measures, flagged & False, tuple(notes), maps)
    if flagged.any():
        rows = np.flatnonzero(flagged)[np.argsort(-errors.sizes()[flagged])]
        names = tuple(solution.document.points[row].id for row in rows)
        notes.append(
            Message("These points look wrong, and are still in the fit: {points}.", points=names)
        )
    warnings, uncovered = coverage_warnings(solution, outline), lack_of_cover(solution, outline)
    notes += [harm for result in solution.patches if (harm := result.harm)] + warnings
    folds = fold_warnings(solution, outline) if warnings else []
    expected = expect(solution, errors)
    return Assessment(
        solution,
        outline,
        errors,
        accuracy(solution, errors, expected),
        flagged,
        tuple(notes),
        advice=advise(expected.field, outline) if expected.field else None,
        flaws=tuple(folds + ([uncovered] if uncovered else [])),
    )


def _visible(solution: Solution, flagged: Array, errors: Residuals) -> Array:
    """Those of `flagged` that are off by a pixel or more. Two neighbours can share one error."""
    sizes, document = errors.sizes(True), solution.document
    if (sizes[flagged] < _VISIBLE).any() and (sizes[flagged] > _VISIBLE / 4).any():
        ids = (document.points[row].id for row in np.flatnonzero(flagged))
        with suppress(SheetFitError):
            sizes = np.fmax(sizes, solve(document.with_role(ids, CHECK)).residuals.sizes(True))
    return flagged & ~(sizes < _VISIBLE)
