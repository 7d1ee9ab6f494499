"""What the user asks for on top of a document, on the command line or in Processing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..coordinates.axes import AXIS_FIXES
from ..coordinates.crs import ballpark_notes, checked_crs
from ..coordinates.units import to_unit_of
from ..errors import InputError
from ..messages import Message, Remedy
from ..models.projections.finding import NONE, OWN
from ..work.document import Document
from ..work.solution import solve


@dataclass(frozen=True)
class Choices:
    """What is None or empty leaves the document as it is."""

    model: str | None = None
    #: Each as KEY=VALUE.
    option: Sequence[str] = ()
    crs: str | None = None
    use: Sequence[str] | None = None
    patch: Sequence[Sequence[str]] = ()
    seam: str | None = None
    axes: str | None = None
    #: The CRS to convert the targets to, and to fit in; `OWN` for the sheet's own projection.
    to_crs: str | None = None
    #: The text encoding of a vector source.
    source_encoding: str | None = None
    no_mask: bool = False

    def notes_on(self, document: Document) -> tuple[Message, ...]:
        """What applying these choices to `document` may get wrong."""
        before = replace(self, to_crs=None).applied_to(document) if self.to_crs else document
        crs = checked_crs("" if self.to_crs == OWN else self.to_crs or "")
        units = to_unit_of(checked_crs(self.crs or ""), document.reading)[2]
        shifts = ballpark_notes(before.table.target, before.crs, crs, before.shifts)
        return (*units, *shifts, *(completion_notes(before) if self.to_crs == OWN else ()))

    def applied_to(self, document: Document) -> Document:
        if self.axes in AXIS_FIXES:
            document = document.with_targets(AXIS_FIXES[self.axes](document.table.target))
        if self.axes:
            document = replace(document, reading=replace(document.reading, target_axes=self.axes))
        if self.crs:
            document = document.labelled(checked_crs(self.crs))
        if self.no_mask:
            document = replace(document, mask=())
        if self.to_crs and self.to_crs != OWN:
            if not document.crs:
                raise InputError(
                    "The points name no CRS to be converted from. Give it{remedy}.",
                    remedy=Remedy("crs"),
                )
            document = document.converted_to(checked_crs(self.to_crs))
        if self.source_encoding and document.source:
            document = replace(
                document, source=replace(document.source, encoding=self.source_encoding)
            )
        model = self.model or document.model
        options = dict(document.options) if model == document.model else {}
        for option in self.option:
            key, equals, value = option.partition("=")
            if not equals:
                raise InputError("An option is written KEY=VALUE, not “{option}”.", option=option)
            options[key.strip()] = value.strip()
        document = document.with_model(model, options)
        if self.use is not None:
            document = document.using(self.use)
        for corners in self.patch:
            document = document.with_patch(corners)
        document = replace(document, seam=self.seam or document.seam)
        return in_own_projection(document) if self.to_crs == OWN else document


def in_own_projection(document: Document) -> Document:
    """Converted to the CRS in which the sheet is unbent, which `auto` finds whatever the model."""
    finder = replace(document, patches=())
    if document.model != "auto" or document.options.get("projection") == NONE:
        finder = finder.with_model("auto")
    solution = solve(finder)
    if not solution.own_crs:
        raise InputError(
            "No projection was found. That takes a CRS on the Earth, and four points or more that "
            "are some 200 km apart."
        )
    # A point with one coordinate cannot be converted without the other, which the fit supplies.
    return document.with_targets(solution.targets).in_crs(solution.own_crs)


def completion_notes(document: Document) -> tuple[Message, ...]:
    """What `in_own_projection` does to points with one coordinate."""
    halves = tuple(point.id for point in document.points if not point.is_whole)
    note = Message(
        "In the sheet's own projection, the points {points} take their other coordinate from the "
        "fit. The error figures are then too low.",
        points=halves,
    )
    return (note,) if halves else ()
