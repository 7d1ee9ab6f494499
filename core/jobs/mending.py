"""The remedies that a fault's message names, as edits for buttons to make."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

from ..messages import Message
from ..quality.cures import AS_THEY_STAND
from ..quality.sense import Fault
from ..work.document import Document
from .overrides import Choices

#: The button's label, and what it does.
Mend = tuple[Message, Callable[[Document], Document]]


def mends_for(fault: Fault, crs: str) -> list[Mend]:
    """`crs` is that of the document."""
    named = {remedy.name: remedy.value for remedy in fault.message.remedies}
    if fault.cure:
        mends: list[Mend] = [(fault.cure.label, fault.cure.applied_to)]
        if fault.is_fatal or (fault.cure.sources and fault.cure.targets):
            mends.append((Message("They are right"), _confirmed))
        return mends
    if "no-mask" in named:
        return [(Message("Remove the mask"), Choices(no_mask=True).applied_to)]
    if "option" in named:
        return [(Message("Use that scale"), Choices(option=[named["option"]]).applied_to)]
    if "crs" in named and "to-crs" in named:
        return [(Message("They are degrees"), Choices(crs=named["crs"], to_crs=crs).applied_to)]
    return []


def _confirmed(document: Document) -> Document:
    reading = replace(document.reading, source_axes=AS_THEY_STAND, x_as_east=False)
    return replace(document, reading=reading)
