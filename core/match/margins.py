"""Tells a sheet's map from what lies around it: the scanner's bed, ruled borders and the frame."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.ndimage import binary_opening, maximum_filter1d, minimum_filter1d, uniform_filter1d
from scipy.spatial import ConvexHull

from ..detect.frame import plain_frame
from ..detect.ink import Paper, grey_of
from ..geometry.arrays import Array
from ..geometry.polygons import contains
from .fields import directions
from .pictures import Picture

#: Margins are looked for at this many pixels, as the side of a square with the sheet's area.
_PIXELS = 400
#: No channel of a scanner's bed is brighter than this, of 255.
_DARK = 60
#: A smaller share of bright pixels is a dark picture, and no paper on a bed.
_LEAST_PAPER = 0.4
#: A border lies within this share of the picture from its edge, and is no steeper than this slope.
_DEEPEST, _STEEPEST = 0.25, 0.14
#: A side is judged in segments of this many pixels, along which lettering cancels out.
_SEGMENT = 12
#: A segment holds a line if the field, which is below 1, is this strong across it.
_RULED = 0.15
#: A border holds a line in this share of its side's segments. Coasts and roads are seldom so straight.
_LEAST_RULED = 0.7
#: Within this many pixels of it runs a strip with half as much, which tells it from hatching.
_BESIDE = 5
#: On one side: the paper's edge, and a frame of several lines.
_MOST_RULED = 5
#: Tracing a frame takes seconds, and is tried only with borders on so many sides.
_RULED_SIDES = 3
#: It is traced at this size, and must be found along this share of its weakest side.
_FOR_THE_FRAME, _LEAST_TRACED = 700, 0.65


def without_margins(sheet: Picture) -> Picture:
    """The bed and the borders would agree with any straight line, and drown the map in a search."""
    small = sheet.resized(_PIXELS)
    kept = _paper(small.planes) & ~np.any(_all_borders(small), axis=0)
    if kept.all():
        return sheet
    columns, rows = (
        (np.arange(count) * step).astype(int).clip(max=last - 1)
        for count, step, last in zip(sheet.size, sheet.pixel / small.pixel, small.size)
    )
    valid = kept[rows][:, columns]
    return replace(sheet, valid=valid if sheet.valid is None else valid & sheet.valid, _half=None)


def frame_of(sheet: Picture) -> Array | None:
    """The outline of the neat line, where the sheet plainly has one."""
    if sum(side.any() for side in _all_borders(sheet.resized(_PIXELS))) < _RULED_SIDES:
        return None
    small = sheet.resized(_FOR_THE_FRAME)
    frame = plain_frame(Paper(grey_of(small.planes)))
    if frame is None or frame.confidence < _LEAST_TRACED:
        return None
    return small.corner + frame.outline * small.pixel[0]


def _all_borders(small: Picture) -> list[Array]:
    field = directions(small.planes, small.valid).real
    across = (np.rot90(field, turn) * (1 if turn % 2 else -1) for turn in range(4))
    return [np.rot90(_borders(each), -turn) for turn, each in enumerate(across)]


def _paper(planes: Array) -> Array:
    """The convex hull of what is bright. A dark sea within it stays."""
    bright = binary_opening(planes.max(axis=0) > _DARK, np.ones((3, 3)))
    if bright.all() or bright.mean() < _LEAST_PAPER:
        return np.ones(bright.shape, bool)
    rows = np.flatnonzero(bright.any(axis=1))
    first, last = bright[rows].argmax(axis=1), bright[rows, ::-1].argmax(axis=1)
    ends = np.column_stack([np.r_[first - 0.5, bright.shape[1] - 0.5 - last], np.r_[rows, rows]])
    y, x = np.indices(bright.shape)
    return contains(ends[ConvexHull(ends).vertices], x, y)


def _borders(across: Array) -> Array:
    """The pixels of ruled lines along the top. `across` is positive where a line runs along a row."""
    height, width = across.shape
    depth, found = int(_DEEPEST * height), np.zeros(across.shape, bool)
    middles = np.arange(_SEGMENT // 2, width - _SEGMENT // 2, _SEGMENT)
    if len(middles) < 8 or depth < 4:
        return found
    ruled = maximum_filter1d(uniform_filter1d(across, _SEGMENT, 1)[:, middles] > _RULED, 2, 0)
    slopes = np.arange(-_STEEPEST, _STEEPEST, 1.5 / width)

    def rows_of(starts: Array, slope: Array, columns: Array) -> Array:
        return np.rint(starts + slope * (columns - width / 2)).astype(int).clip(0, height - 1)

    paths = rows_of(np.arange(depth)[:, None, None], slopes[:, None], middles)
    segments, columns = np.arange(len(middles)), np.arange(width)
    for _ in range(_MOST_RULED):
        shares = ruled[paths, segments].mean(axis=2)
        beside = minimum_filter1d(shares, 2 * _BESIDE + 1, 0)
        shares[(shares < _LEAST_RULED) | (shares < 2 * beside)] = 0
        if not shares.any():
            break
        start, slope = np.unravel_index(shares.argmax(), shares.shape)
        for offset in (-2, -1, 0, 1, 2):
            ruled[rows_of(start + offset, slopes[slope], middles), segments] = False
            found[rows_of(start + offset / 2, slopes[slope], columns), columns] = True
    return found
