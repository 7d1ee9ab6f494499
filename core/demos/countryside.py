"""An invented landscape, for a table of points that was printed without its picture."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ..geometry.arrays import Array, lattice, lengths
from ..report.bitmap import Drawing

_FIELDS = np.array(
    [(222, 226, 186), (203, 216, 172), (236, 226, 190), (184, 204, 164), (229, 218, 184)], float
)
_ROAD, _VERGE, _RIVER, RED = (255, 252, 244), (140, 128, 108), (140, 180, 210), (170, 50, 40)
#: In pixels: the width of a field, and the height of the strip that holds the caption.
_FIELD, _STRIP = 70, 44
#: A road is left out if it is this much longer than most. It would run along the hull.
_TOO_LONG = 1.35


def countryside(size: tuple[int, int], junctions: Array, caption: str, seed: int) -> Drawing:
    """Fields and a river, with roads that meet at the source positions `junctions`."""
    (width, height), dice = size, np.random.RandomState(seed)
    sheet = Drawing(width, height, _ROAD)
    middles = lattice((0, 0), (width, height), width // _FIELD)
    middles += dice.uniform(-0.45, 0.45, middles.shape) * _FIELD
    rows, columns = np.mgrid[0 : height - _STRIP : 2, 0:width:2]
    nearest = cKDTree(middles).query(np.stack([columns, rows], axis=-1))[1]
    fields = _FIELDS[dice.randint(len(_FIELDS), size=len(middles))][nearest]
    sheet.image[:-_STRIP] = fields.repeat(2, 0).repeat(2, 1)[: height - _STRIP, :width]

    along = np.linspace(0, 1, 120)
    meander = 0.3 + 0.35 * along + 0.04 * np.sin(13 * along + seed) + 0.015 * np.sin(31 * along)
    sheet.line(np.column_stack([along * width, -meander * height]), 9, _RIVER)
    sides = np.sort(Delaunay(junctions).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2))
    roads = junctions[np.unique(sides, axis=0)]
    spans = lengths(roads[:, 0] - roads[:, 1])
    for thickness, ink in ((9, _VERGE), (6, _ROAD)):
        for road in roads[spans <= _TOO_LONG * np.median(spans)]:
            sheet.line(road, thickness, ink)
    letters = min(_STRIP / 2, 0.95 * width / len(caption))
    sheet.text(caption, (width / 2, _STRIP / 2 - height), letters, RED)
    return sheet
