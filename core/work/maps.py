"""Several maps on one scan. A document is one of them, and carries the others along."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Array, box_corners
from .document import Document


def maps_of(document: Document) -> list[Document]:
    """Every map in order, each without the source and without the others."""
    maps = list(document.other_maps)
    maps.insert(document.map_index, replace(document, source=None, other_maps=(), map_index=0))
    return maps


def _showing(maps: list[Document], index: int, document: Document) -> Document:
    others = (*maps[:index], *maps[index + 1 :])
    return replace(maps[index], source=document.source, other_maps=others, map_index=index)


def switched_to(document: Document, index: int) -> Document:
    maps = maps_of(document)
    if not 0 <= index < len(maps):
        raise InputError(
            "There is no map {number}. The document holds {count}.",
            number=index + 1,
            count=len(maps),
        )
    return _showing(maps, index, document)


def with_new_map(document: Document) -> Document:
    """Showing a further map, which has no points yet."""
    maps = [*maps_of(document), Document(crs=document.crs, shifts=document.shifts)]
    return _showing(maps, len(maps) - 1, document)


def without_this_map(document: Document) -> Document:
    return _showing(list(document.other_maps), 0, document) if document.other_maps else document


def split_off(document: Document, ids: Iterable[str], corners: Array | None = None) -> Document:
    """With those points in a new map, masked by a box around them within the scan's `corners`."""
    moved = set(ids)
    inset = Document(
        crs=document.crs,
        points=tuple(p for p in document.points if p.id in moved),
        shifts=document.shifts,
        in_web_mercator=document.in_web_mercator,
    )
    source = inset.table.source
    room = 0.15 * np.ptp(source, axis=0).max()
    box = np.array([source.min(axis=0) - room, source.max(axis=0) + room])
    if corners is not None:
        box = box.clip(corners.min(axis=0), corners.max(axis=0))
    inset = inset.with_mask(box_corners(*box.ravel()))
    return _showing([*maps_of(document.removing(moved)), inset], document.map_index, document)
