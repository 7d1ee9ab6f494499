"""Leave-one-out errors, and the comparison of models."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import SheetFitError
from ..messages import Message
from ..models.patches.patch import Patched
from ..models.registry import MODELS
from ..progress import Progress, silent
from ..work.document import Document
from ..work.residuals import Figure, Residuals
from ..work.solution import Solution, solve
from .expectation import expect


def left_out(solution: Solution) -> Residuals:
    """Each point's error under a fit that has not seen it.

    A check point was never seen, so this is its residual. A patch cannot do without a corner, so
    a corner is judged by the model below the patches.
    """
    table, fitted = solution.document.table, solution.fitted
    below = np.where(solution.control[:, None], fitted.left_out(), fitted.forward(table.source))
    predicted = below
    if isinstance(solution.transform, Patched):
        patched = solution.transform.applied_over(table.source, below)
        predicted = np.where(solution.corners[:, None], below, patched)
    return solution.errors_of(predicted)


def is_borne_out(solution: Solution, errors: Residuals, corner: int) -> bool:
    """Whether the points inside a corner's patches show that its error is the paper's.

    They do if they fit clearly worse once the corner is put where the model below expects it.
    `corner` is a row of the table, and `errors` are the solution's leave-one-out errors.
    """
    document = solution.document
    rows = document.rows_of(
        [
            name
            for result in solution.patches
            if document.points[corner].id in result.patch.corners
            for name, *_ in result.inside
        ]
    )
    inside = np.isin(np.arange(len(document.points)), rows) & ~solution.corners
    if not inside.any() or not np.isfinite(errors.vectors[corner]).all():
        return False
    target = document.table.target.copy()
    target[corner] -= errors.vectors[corner]
    try:
        without = left_out(solve(document.with_targets(target)))
    except SheetFitError:
        return False
    return bool(np.sum(errors.sizes()[inside] ** 2) < 0.75 * np.sum(without.sizes()[inside] ** 2))


def expected_error(solution: Solution, errors: Residuals) -> Figure | None:
    """The RMSE to expect over the sheet. `errors` are the solution's leave-one-out errors."""
    return expect(solution, errors).figure


def left_out_rmse(solution: Solution, errors: Residuals) -> Figure | None:
    """The RMS of the control points' leave-one-out errors; None if most of them have none."""
    known = np.isfinite(errors.sizes()[solution.control])
    return errors.root_mean_square(solution.control) if known.mean() > 0.5 else None


@dataclass(frozen=True)
class Ranking:
    model: str
    options: dict
    expected: Figure | None = None
    rmse: Figure | None = None
    check: Figure | None = None
    #: Why there is no expected error.
    problem: Message | None = None
    left_out: Figure | None = None


def compare_models(document: Document, progress: Progress = silent) -> list[Ranking]:
    """Every model on the document's points, without patches, the least expected error first."""
    rankings = []
    for number, name in enumerate(MODELS):
        progress(number / len(MODELS))
        options = dict(document.options) if name == document.model else {}
        if name in ("affine-constrained", "polynomial1") and name != document.model:
            continue  # the affine map under other names
        try:
            solution = solve(replace(document, patches=()).with_model(name, options))
        except SheetFitError as error:
            rankings.append(Ranking(name, options, problem=error.message))
            continue
        errors = left_out(solution)
        expected = expected_error(solution, errors)
        rankings.append(
            Ranking(
                name,
                options,
                expected,
                solution.rmse,
                solution.residuals.root_mean_square(solution.check),
                None if expected else Message("There is no point to spare for judging this model."),
                left_out_rmse(solution, errors),
            )
        )
    # Errors that differ only by rounding keep the registry's order, which is simplest first.
    return sorted(
        rankings,
        key=lambda r: (
            not r.rmse,
            round(r.expected.pixels, 7) > 0 and r.expected.value if r.expected else np.inf,
        ),
    )
