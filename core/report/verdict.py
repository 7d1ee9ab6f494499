"""The one thing to say about a fit, in plain words."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import lengths
from ..geometry.points import OFF
from ..messages import Message, sentences
from ..models.registry import MODELS
from ..quality.acceptance import acceptance, tolerance_text
from ..quality.assessment import Assessment
from ..sheet_names.placing import doubts_about
from ..work.residuals import Figure, shown
from ..work.solution import Solution

GOOD, UNKNOWN, DOUBTFUL, WRONG = "good", "unknown", "doubtful", "wrong"
_MOST_NAMED = 4
#: An error is small up to this share of the sheet's diagonal: about a millimetre on a sheet of paper.
_SMALL_SHARE = 0.002
#: On a scan that is held between these many pixels: the least that a careful click is sure to
#: reach, and the most that a few strokes of the pen are wide.
_SMALL_PIXELS = (2.0, 10.0)
#: This many check points tell more than the estimate does.
_ENOUGH_CHECKS = 5
#: Fewer contradict it if they are off by this many times as much.
_CONTRADICTS = 2.0


@dataclass(frozen=True)
class Verdict:
    level: str
    headline: Message
    #: What most needs the user's attention, if anything does.
    concern: Message | None = None
    #: How sure the headline's figure is, if few points leave that open.
    range: Message | None = None

    @property
    def message(self) -> Message:
        return sentences(*filter(None, (self.headline, self.range, self.concern)))


def plain_length(value: float, unit: str) -> str:
    """Two digits, in a unit that suits them: 5.1 km, 24 cm."""
    if unit == "m":
        steps = ((995, 1e3, "km"), (0.995, 1, "m"), (0.00995, 0.01, "cm"), (0, 0.001, "mm"))
        size, unit = next((size, name) for least, size, name in steps if value >= least)
        value /= size
    return f"{shown(float(f'{value:.2g}'), 2)} {unit}".rstrip()


def _in_words(figure: Figure, solution: Solution) -> str:
    text = plain_length(figure.value, solution.unit)
    return text if solution.document.is_vector else f"{text} ({shown(figure.pixels, 2)} px)"


def small_error(assessment: Assessment) -> float:
    """The size up to which an error is small for this sheet, in the unit of the source."""
    limit = _SMALL_SHARE * float(lengths(np.ptp(assessment.outline, axis=0)))
    is_scan = assessment.solution.document.counts_pixels
    return float(np.clip(limit, *_SMALL_PIXELS)) if is_scan else limit


def verdict_of(assessment: Assessment) -> Verdict:
    """It is green only if the error is small, the points cover the sheet and nothing looks wrong."""
    solution = assessment.solution
    is_fatal = any(fault.is_fatal for fault in assessment.faults)
    if solution.axis_doubt or assessment.maps or is_fatal:
        return Verdict(
            WRONG, Message("The sheet is probably not in its place."), assessment.notes[0]
        )
    verdict = _against_tolerance(assessment) or _by_size(assessment)
    suspects = _suspects(assessment)
    is_slight = _are_slight(assessment) and not solution.document.has_tolerance
    concerns = [
        *(fault.message for fault in assessment.faults),
        _stand_in(solution),
        None if is_slight else suspects,
        *(result.problem for result in solution.patches),
        *(result.harm for result in solution.patches),
        *(doubts_about(solution.document) if solution.document.sheet else ()),
        *(assessment.flaws if verdict.level != UNKNOWN else ()),
        verdict.concern,
    ]
    concern = next(filter(None, concerns), None)
    level = DOUBTFUL if concern and verdict.level == GOOD else verdict.level
    if suspects and not concern:
        concern = sentences(suspects, Message("Even so, the error there is small."))
    return Verdict(level, verdict.headline, concern, verdict.range)


def _stand_in(solution: Solution) -> Message | None:
    if solution.problem is None:
        return None
    return Message(
        "{model} stands in for now. {reason}",
        model=MODELS[solution.model].label,
        reason=solution.problem.message,
    )


def _suspects(assessment: Assessment) -> Message | None:
    doubtful = assessment.doubtful
    if len(doubtful) == 1:
        return Message("Point {point} looks wrong.", point=doubtful[0])
    if len(doubtful) > _MOST_NAMED:
        return Message(
            "{count} points look wrong, and most of all point {point}.",
            count=len(doubtful),
            point=doubtful[0],
        )
    return Message("Points {points} look wrong.", points=doubtful) if doubtful else None


def _are_slight(assessment: Assessment) -> bool:
    """Whether even the suspects are off by little: they stand out only as the rest are so good."""
    sizes = assessment.left_out.sizes(True)[assessment.suspects]
    return bool((sizes <= small_error(assessment)).all())


def _against_tolerance(assessment: Assessment) -> Verdict | None:
    solution, document = assessment.solution, assessment.solution.document
    passing, expected = acceptance(solution), assessment.measure("expected_error").figure
    if not (passing or (document.has_tolerance and expected)):
        return None
    if passing and passing.failing:
        return Verdict(WRONG, passing.message)
    tolerance = tolerance_text(solution)
    over = int((assessment.multiples("auto") > 1)[~document.table.has_role(OFF)].sum())
    if over and not passing:
        headline = Message(
            "Fail. Points that are off by more than {tolerance}: {count}.",
            tolerance=tolerance,
            count=over,
        )
        return Verdict(WRONG, headline)
    concern = None
    if expected and solution.check.sum() < _ENOUGH_CHECKS:
        size = expected.pixels if document.tolerance_in_pixels else expected.value
        if size > document.tolerance:
            concern = Message(
                "Between the points, expect more: about {size}.", size=_in_words(expected, solution)
            )
    headline = Message("Pass: every point is within {tolerance}.", tolerance=tolerance)
    return Verdict(GOOD, passing.message if passing else headline, concern)


def _by_size(assessment: Assessment) -> Verdict:
    solution, measure = assessment.solution, assessment.measure("expected_error")
    checked, expected = assessment.measure("check_rmse").figure, measure.figure
    spread = None
    if checked and (expected is None or _checks_decide(solution, checked, expected)):
        figure, size = checked, _in_words(checked, solution)
        headline = Message("The check points are off by about {size}.", size=size)
    elif expected is None:
        return Verdict(UNKNOWN, Message("Add more points to learn how good the fit is."))
    else:
        figure, size = expected, _in_words(expected, solution)
        headline = Message("Expect an error of about {size}.", size=size)
        if solution.is_matched:
            headline = Message("Agrees with the reference to about {size}.", size=size)
        elif measure.range and shown(expected.value) != "0":
            low, high = (plain_length(end.value, solution.unit) for end in measure.range)
            spread = Message("With so few points it may be {low} to {high}.", low=low, high=high)
    # A check point or two that happen to be good do not outweigh what all the others show.
    few_checks = solution.check.sum() < _ENOUGH_CHECKS
    worst = max(figure.pixels, expected.pixels if expected and few_checks else 0)
    is_small = worst <= small_error(assessment)
    concern = None if is_small else Message("The error is large for this sheet.")
    return Verdict(GOOD, headline, concern, spread)


def _checks_decide(solution: Solution, checked: Figure, expected: Figure) -> bool:
    return bool(
        solution.check.sum() >= _ENOUGH_CHECKS
        or solution.is_matched
        or checked.value > _CONTRADICTS * expected.value
    )
