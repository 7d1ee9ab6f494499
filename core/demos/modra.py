"""The Modra sheet of Schneider and Kálnová (1998): their 21 points on an image drawn by us.

The paper prints no image. The frame, the five-inch ticks and the corners of the church and the
house stand where its table puts them; the parcels and roads are invented.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from ..files.atomic import write_bytes
from ..geometry.arrays import Array, lengths
from ..geometry.points import as_xy
from ..models.fitting import fit
from ..report.bitmap import Drawing
from ..work.document import Document, OutputSettings, Source
from .papers import paper_points

#: Ground metres to a pixel: the 1:2880 sheet at about 100 dpi.
PIXEL = 0.75
SIZE = (2840, 2330)
CHURCH_PATCH = ("3", "17", "21", "14")
_INK, _PAPER, _RED = (45, 36, 30), (244, 235, 212), (170, 50, 40)
_FIELDS = ((238, 226, 192), (222, 228, 190), (240, 220, 200), (232, 230, 205), (226, 216, 184))


def _pixels(relative: Array) -> Array:
    """The paper's relative coordinates run west and south, as S-JTSK does."""
    return np.column_stack([2130 - relative[:, 0], -relative[:, 1] - 10]) / PIXEL


def modra_document(folder: Path) -> Document:
    """Draw the sheet into `folder`, and return its document with the targets in EPSG:5514."""
    table = paper_points("modra")
    source = _pixels(table.source)
    points = tuple(
        replace(point, source=as_xy(xy.round(4)), target=as_xy(-np.array(point.target)))
        for point, xy in zip(table.points, source)
    )
    path = folder / "modra-drawing.png"
    write_bytes(path, _picture())
    return Document(
        source=Source(str(path)),
        crs="EPSG:5514",
        points=points,
        model="projective",
        output=OutputSettings(str(folder / "modra-rectified.tif")),
    )


@cache
def _picture() -> bytes:
    """Kept, as a lesson is opened again on the way back from the dock."""
    table = paper_points("modra")
    return _draw(dict(zip(table.ids, _pixels(table.source)))).png()


def _draw(at: dict[str, Array]) -> Drawing:
    sheet = Drawing(*SIZE, _PAPER)
    _draw_parcels(sheet, np.array([at[name] for name in "1234"]))
    frame = "1 5 6 7 8 2 18 17 16 3 15 14 13 12 4 11 10 9".split()
    sheet.line([at[name] for name in frame], 2.5, _INK, closed=True)
    for before, name, after in zip(np.roll(frame, 1), frame, np.roll(frame, -1)):
        along = (at[after] - at[before]) / lengths(at[after] - at[before])
        outward = np.array([-along[1], along[0]])
        if int(name) > 4:
            sheet.line([at[name] - 22 * outward, at[name] + 22 * outward], 2, _INK)
        sheet.text(name, at[name] + 52 * outward, 20, _RED)

    nave = at["21"] - at["19"]
    side = np.array([-nave[1], nave[0]]) * 0.32
    church = np.array([at["19"], at["21"], at["21"] + side, at["19"] + side])
    house = at["20"] + np.array([(0, 0), (34, -3), (36, 21), (2, 24)])
    for building in (church, house):
        sheet.fill(building, (214, 120, 110))
        sheet.line(building, 1.6, _INK, closed=True)
    middle = church.mean(axis=0)
    sheet.line([middle - (0, 11), middle + np.array([0, 11])], 2, _INK)
    sheet.line([middle - (7, -4), middle + np.array([7, 4])], 2, _INK)
    sheet.text("KOSTOL", middle + np.array([0, 70]), 18, _INK)
    sheet.text("MODRA  Z.S. XVII-20-DE  1:2880", (SIZE[0] / 2, -45), 36, _INK)
    caption = "A DRAWING, NOT A SCAN. POINTS AFTER SCHNEIDER AND KALNOVA 1998. PARCELS INVENTED."
    sheet.text(caption, (SIZE[0] / 2, 42 - SIZE[1]), 28, _RED)
    return sheet


def _draw_parcels(sheet: Drawing, corners: Array) -> None:
    """Blocks of strip fields between roads, laid out in a unit square and fitted to the frame."""
    place = fit("projective", [(0, 0), (1, 0), (1, 1), (0, 1)], corners).forward
    generator = np.random.RandomState(1894)
    nodes = np.stack(np.meshgrid(np.linspace(0, 1, 8), np.linspace(0, 1, 7)), axis=-1)
    nodes[:, 1:-1, 0] += generator.uniform(-0.035, 0.035, (7, 6))
    nodes[1:-1, :, 1] += generator.uniform(-0.04, 0.04, (5, 8))
    for row, column in np.ndindex(6, 7):
        block = nodes[[row, row, row + 1, row + 1], [column, column + 1, column + 1, column]]
        if (row, column) == (3, 4):
            continue  # the square, where the church stands
        # Roads run between the blocks, and the fields run right up to the frame.
        block = place(block + (block.mean(axis=0) - block) * 0.05 * (block % 1 > 0))
        a, b, c, d = np.roll(block, generator.randint(2), axis=0)
        cuts = np.cumsum(np.r_[0, generator.uniform(1, 2.5, generator.randint(4, 9))])
        for t0, t1 in zip(cuts[:-1] / cuts[-1], cuts[1:] / cuts[-1]):
            strip = np.array(
                [a + t0 * (b - a), a + t1 * (b - a), d + t1 * (c - d), d + t0 * (c - d)]
            )
            sheet.fill(strip, _FIELDS[generator.randint(len(_FIELDS))])
            sheet.line(strip, 1.1, (110, 92, 74), closed=True)
