"""The lesson on Ježek's conditions and grids. He prints no worked example, so the sheet is ours."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ..geometry.arrays import Array, lattice, lengths
from ..geometry.points import Point, as_xy
from ..grids.shift_grid import ShiftGrid, Subgrid
from ..messages import Message
from ..models.solving.transform import Transform
from ..quality.assessment import Assessment
from ..work.document import Document
from ..work.solution import solve
from .countryside import countryside
from .steps import RMSE, Lesson, Number, Side, Step, comparison, in_metres, measure

#: In pixels: the image, and the south-west corner and the size of the part that holds the points.
_SIZE, _LOW, _SPAN = (1360, 1000), np.array([80.0, -880.0]), np.array([1200.0, 800.0])
#: Metres to a pixel along x and y, as the paper has shrunk more one way; and its turn, in radians.
_SCALES, _TURN = np.array([0.505, 0.5]), 0.006
#: In metres: the error of a point, and how far the old survey is off in places.
_NOISE, _WARP = 0.25, 3.0
_KNOWN = "no-shear; Sx = 1.01 Sy"


def _sheet(source: Array, target: Array, path: Path) -> Document:
    pairs = enumerate(zip(source, target), 1)
    points = tuple(Point(str(n), as_xy(s), as_xy(t)) for n, (s, t) in pairs)
    return in_metres(path, points, 1.0).with_model("affine")


def _on_ground(source: Array) -> Array:
    cos, sin = np.cos(_TURN), np.sin(_TURN)
    return (source * _SCALES) @ np.array([[cos, sin], [-sin, cos]]) + (1000, 2000)


def _conditions(sheet: Document, road: list[str]) -> list[Step]:
    few = sheet.using(road)
    check = measure("check_rmse", Message("Check-point RMSE"))

    def under(conditions: str) -> Document:
        return few.with_model("affine-constrained", {"conditions": conditions})

    right = Side(Message("No shear, and Sx = 1.01 Sy"), under(_KNOWN))
    steps = [
        comparison(
            Message(
                "Only the five points along the middle road could be found again. They say little "
                "about the direction across it, and the free affine map guesses. But we know that "
                "the paper has no shear, and has shrunk 1% more along x. Ježek adds such "
                "conditions to the adjustment."
            ),
            Side(Message("Free affine"), few),
            right,
            RMSE,
            check,
        ),
        comparison(
            Message(
                "A condition is met exactly, also if it is false. Equal scales fit the road as "
                "well, and only the check points away from it show the mistake."
            ),
            Side(Message("No shear, and Sx = Sy"), under("no-shear; equal-scales")),
            right,
            RMSE,
            check,
        ),
    ]
    return [replace(step, exaggeration=10) for step in steps]


def _nodes(spline: Transform, cell: int, path: Path) -> Document:
    """The nodes of a grid as points. Under the affine map, their residuals are what is left to store."""
    columns, rows = (_SPAN // cell).astype(int) + 1
    nodes = _LOW + cell * np.indices((rows, columns))[::-1].reshape(2, -1).T
    return _sheet(nodes, spline.forward(nodes), path)


def _departure(spline: Transform, assessment: Assessment) -> float:
    """How far the grid of those nodes, read bilinearly, strays from the spline."""
    table = assessment.solution.document.table
    cell = float(table.source[1, 0] - table.source[0, 0])
    shifts = (table.target - table.source).reshape(int(_SPAN[1] / cell) + 1, -1, 2)
    grid = ShiftGrid((Subgrid(as_xy(_LOW), (cell, cell), shifts),), degrees=False)
    probes = lattice(_LOW, _LOW + _SPAN, 97)
    return float(lengths(grid.forward(probes) - spline.forward(probes)).max())


def _grids(sheet: Document, path: Path) -> list[Step]:
    spline = solve(sheet.with_model("tps")).transform
    coarse, fine = (
        Side(Message("Cells of {size} m", size=cell // 2), _nodes(spline, cell, path))
        for cell in (400, 100)
    )
    count = Number(
        Message("Number of shifts"),
        lambda s: [len(s.solution.document.points)],
        decimals=0,
        unit="",
    )
    departure = Number(
        Message("Largest departure from the spline"), lambda s: [_departure(spline, s)]
    )
    steps = [
        comparison(
            Message(
                "Now all points are found, and the old survey proves to be off in places. No "
                "affine map follows that. Ježek runs a spline through the points, and stores it "
                "as shifts at the nodes of a grid, as NADCON and NTv2 do."
            ),
            Side(Message("Shifts at the points"), sheet),
            replace(fine, caption=Message("Shifts at the nodes")),
            count,
        ),
        comparison(
            Message(
                "Any program can read such a grid, bilinearly between four nodes, and needs "
                "neither the points nor the spline. Cells that are too large lose what lies "
                "between their nodes."
            ),
            coarse,
            fine,
            count,
            departure,
        ),
    ]
    return [replace(step, exaggeration=15) for step in steps]


def _jezek(folder: Path) -> list[Step]:
    dice, path = np.random.RandomState(8), folder / "jezek-drawing.png"
    source = lattice(_LOW + 40, _LOW + _SPAN - 40, 5)
    on_road = np.isclose(source[:, 1], source[:, 1].mean())
    source += dice.uniform(-1, 1, source.shape) * np.where(on_road[:, None], (40, 9), 40)
    countryside(_SIZE, source, "AN INVENTED SHEET, FOR THE METHODS OF JEZEK 2008.", 8).save(path)
    target = _on_ground(source) + dice.normal(0, _NOISE, source.shape)
    x, y = ((source - _LOW) / _SPAN).T
    warp = _WARP * np.column_stack([np.sin(7 * x) * np.cos(4 * y), np.sin(5 * x + 5 * y)])
    road = [str(row + 1) for row in np.flatnonzero(on_road)]
    return [
        *_conditions(_sheet(source, target, path), road),
        *_grids(_sheet(source, target + warp, path), path),
    ]


JEZEK = Lesson(
    Message("Ježek: conditions and grids"),
    Message("Put what you know into conditions, and what no formula follows into a grid."),
    Message(
        "Methods: Ježek (2008), Výpočet transformačních koeficientů vybraných 2D transformací, "
        "and his text on grids. The sheet is invented."
    ),
    _jezek,
)
