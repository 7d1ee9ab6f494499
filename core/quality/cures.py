"""Tries the other readings of both sides of the points, to find the one that makes sense."""

from __future__ import annotations

from dataclasses import dataclass, replace
from operator import le

import numpy as np

from ..coordinates.axes import AXIS_FIXES, AxisFix, in_area_of_use, is_left_handed, is_mirrored
from ..geometry.arrays import Array
from ..geometry.points import OFF
from ..messages import Message, Remedy, sentences
from ..models.solving.halves import first_guess
from ..sources.whereabouts import Whereabouts
from ..work.document import Document

#: The name of the reading that changes nothing.
AS_THEY_STAND = "xy"
#: Surveyors pick corners. If this share of the points is on the drawing's vertices under one
#: reading, and under another at most what is left of 1, chance is ruled out.
_MOSTLY = 0.75
_LEAST_ON_VERTICES = 3

_OF_SOURCES = {
    "swap": Message("Swap the sources' x and y{remedy}."),
    "negate": Message("Negate the sources{remedy}."),
    "swap-negate": Message("Swap and negate the sources' x and y{remedy}."),
}
_OF_TARGETS = {
    "swap": Message("Swap the targets' x and y{remedy}."),
    "negate": Message("Negate the targets, which are positive S-JTSK Y, X{remedy}."),
    "swap-negate": Message("Swap and negate the targets, which are positive S-JTSK X, Y{remedy}."),
}


def after(first: str, second: AxisFix) -> str:
    """The name of the one reading that does what these two do."""
    earlier = AXIS_FIXES.get(first)
    both = (second.swaps != earlier.swaps, second.sign * earlier.sign) if earlier else None
    names = (name for name, fix in AXIS_FIXES.items() if (fix.swaps, fix.sign) == both)
    return next(names, AS_THEY_STAND) if earlier else second.name


def turned_sources(source: Array, fix: AxisFix, are_pixels: bool) -> Array:
    """The signs of pixels are known, whichever came first."""
    return np.abs(fix(source)) * (1, -1) + 0.0 if are_pixels else fix(source)


@dataclass(frozen=True)
class Cure:
    sources: AxisFix | None = None
    targets: AxisFix | None = None
    #: Whether the sources are really the targets, and the other way round.
    exchanges: bool = False

    def applied_to(self, document: Document) -> Document:
        table = document.table
        source, target = (
            (table.target, table.source) if self.exchanges else (table.source, table.target)
        )
        if self.sources:
            are_pixels = document.source is not None and not document.is_vector
            source = turned_sources(source, self.sources, are_pixels)
        table = table.with_sources(source).with_targets(
            self.targets(target) if self.targets else target
        )
        reading = replace(document.reading, x_as_east=False)
        return replace(document, points=table.points, reading=reading)

    @property
    def label(self) -> Message:
        """For a button."""
        if self.exchanges:
            return Message("Exchange sources and targets")
        if self.sources and self.targets:
            return Message("Correct the axes of both sides")
        return self.targets.label if self.targets else Message("Correct the sources' axes")

    def advice(self, document: Document) -> Message:
        """The flags take the place of any that the document was read with."""
        if self.exchanges:
            return Message("Give the two lists, or the two pairs of columns, the other way round.")
        reading = document.reading
        sides = (
            (self.sources, _OF_SOURCES, "source-axes", reading.source_axes),
            (self.targets, _OF_TARGETS, "axes", reading.target_axes),
        )
        return sentences(
            *(
                Message(texts[fix.name].template, remedy=Remedy(flag, after(given, fix)))
                for fix, texts, flag, given in sides
                if fix
            )
        )


def _used(document: Document) -> tuple[Array, Array]:
    used = ~document.table.has_role(OFF)
    source, target = document.table.source[used], document.table.target[used]
    if np.isnan(target).any() and not np.isnan(target).all(axis=0).any():
        target = first_guess(source, target, 0)[0]
    return source, target


def turn_onto_vertices(document: Document, where: Whereabouts) -> AxisFix | None:
    """The reading that puts the sources on the drawing's vertices, if as they stand they are not."""
    source = _used(document)[0]
    if len(source) < _LEAST_ON_VERTICES or where.share_on_vertices(source) > 1 - _MOSTLY:
        return None
    fixes = AXIS_FIXES.values()
    return next((fix for fix in fixes if where.share_on_vertices(fix(source)) >= _MOSTLY), None)


def cure_for_sources(document: Document, where: Whereabouts) -> Cure | None:
    """For sources that miss the source: the cure under which all is well, if there is one."""
    source, target = _used(document)
    exact = turn_onto_vertices(document, where)
    fixes = [exact] if exact else [AXIS_FIXES["swap"]] if where.is_scan else AXIS_FIXES.values()
    cures, now = [], _doubts(source, target, None, document.crs)
    for fix in fixes:
        turned = turned_sources(source, fix, where.is_scan)
        if where.holds(turned):
            # Both sides are mostly written alike, so the same fix is tried before any other.
            for other in dict.fromkeys([None, fix, *AXIS_FIXES.values()]):
                doubts = _doubts(turned, target, other, document.crs)
                if all(map(le, doubts, now)):  # A cure brings no fault of its own.
                    cures.append((doubts, Cure(fix, other)))
    if cures:
        return min(cures, key=lambda cure: cure[0])[1]
    if (
        document.table.is_whole.all()
        and where.holds(target)
        and not _doubts(target, source, None, document.crs)[0]
    ):
        return Cure(exchanges=True)
    return None


def _doubts(source: Array, target: Array, fix: AxisFix | None, crs: str) -> tuple[bool, bool]:
    """Whether the targets are then outside the CRS's area, and whether the sheet is mirrored."""
    target = fix(target) if fix else target
    is_mirror = is_mirrored(source, target) != is_left_handed(crs, np.median(target, axis=0))
    return not in_area_of_use(np.median(target, axis=0), crs), is_mirror
