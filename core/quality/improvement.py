"""What a document of an earlier release would gain from today's default, which it is only offered."""

from __future__ import annotations

from contextlib import suppress

from ..errors import SheetFitError
from ..messages import Message, Remedy
from ..models.projections.finding import AUTOMATIC, NONE
from ..work.document import Document
from ..work.solution import Solution, solve_live


def with_projection_found(document: Document) -> Document:
    return document.with_model("auto", {**document.options, "projection": AUTOMATIC})


def projection_on_offer(solution: Solution) -> Message | None:
    """None unless the sheet is wide, and is fitted without its projection only as it always was."""
    document = solution.document
    if not document.keeps_old_default or document.options.get("projection") != NONE:
        return None
    with suppress(SheetFitError):
        found = solve_live(with_projection_found(document)).fitted.projection
        if found and found.plane:
            return Message(
                "This sheet lies where an earlier release put it. Finding its projection usually "
                "places so wide a sheet better{remedy}.",
                remedy=Remedy("option", "projection=auto"),
            )
    return None
