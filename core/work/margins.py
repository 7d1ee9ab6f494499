"""The meridian from which a sheet's margin counts. Targets always count as their CRS does."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..coordinates.crs import angular_unit_of
from ..coordinates.meridians import MERIDIANS, Margin, are_round, longitude_of
from ..geometry.arrays import Array
from ..messages import Message
from .document import Document


def margin_of(document: Document) -> Margin:
    return Margin(document.crs, document.meridian, document.shifts)


def counted_from(document: Document, meridian: str) -> Document:
    """With the longitudes that were read from the margin counted from `meridian`.

    Those are the round ones. A point that was clicked on a map is in its place, and stays.
    """
    if meridian:
        longitude_of(meridian)
    name = meridian.strip().lower()
    changed = replace(document, meridian=name if name.isalpha() else meridian.strip())
    if not document.points or changed.meridian == document.meridian:
        return changed
    target = document.table.target
    # In a projected CRS, only Web Mercator keeps a longitude apart from its latitude.
    filled = target if angular_unit_of(document.crs) else np.nan_to_num(target)
    angles = margin_of(document).angles(filled)
    moved = are_round(angles)[:, None] & ~np.isnan(target)
    return changed.with_targets(np.where(moved, margin_of(changed).targets(angles), target))


def as_read(document: Document, position: Array, crs: str) -> Array:
    """A typed position in `crs`. If it is a round longitude, that counts from the sheet's meridian."""
    if reading_note(document, position, crs) is None:
        return position
    return Margin(crs, document.meridian).targets(position * angular_unit_of(crs))


def reading_note(document: Document, position: Array, crs: str) -> Message | None:
    """None if `as_read` leaves the position as it is."""
    unit, meridian = angular_unit_of(crs), document.meridian
    if not (meridian and unit and are_round(position[None] * unit)[0]):
        return None
    name = MERIDIANS[meridian][0] if meridian in MERIDIANS else meridian
    return Message("The longitude counts from the meridian {name}.", name=name)
