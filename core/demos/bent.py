"""The lessons on a square grid whose paper has warped: every model, and a planted blunder."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ..geometry.arrays import Array, lattice, lengths
from ..geometry.points import Point, as_xy
from ..messages import Message
from ..models.registry import MODELS
from ..models.solving.transform import Transform
from ..quality.assessment import LEFT_OUT
from ..report.bitmap import Drawing
from ..work.document import Document
from .steps import EXPECTED, RMSE, Lesson, Number, Side, Step, comparison, in_metres

#: Far enough from the distortion grid's grey to be told from it.
_BROWN = (200, 125, 60)
_FAR_CORNER = (1000, -800)
#: In pixels: the warp that every model is tried on.
_BENDING = 14


def _on_paper(bending: float, ground: Array) -> Array:
    x, y = (ground / 1000).T
    bulge = np.exp(-((x - 0.7) ** 2 + (y + 0.5) ** 2) / 0.04)
    warp = np.column_stack([np.sin(4 * y) + 1.5 * bulge, np.sin(3 * x) - bulge])
    return ground + (80, -70) + bending * warp


def _bent_sheet(folder: Path, bending: float, noise: float) -> Document:
    """Its points are some of the crossings. A pixel is a metre."""
    on_paper = partial(_on_paper, bending)
    sheet, path = Drawing(1160, 940, (244, 235, 212)), folder / f"bent-{bending:g}.png"
    for x in range(0, 1001, 100):
        sheet.line(on_paper(np.linspace((x, 0), (x, -800), 41)), 4, _BROWN)
    for y in range(0, -801, -100):
        sheet.line(on_paper(np.linspace((0, y), (1000, y), 41)), 4, _BROWN)
    sheet.save(path)
    ground = np.round(lattice((0, 0), _FAR_CORNER, 5) / 100) * 100
    source = on_paper(ground) + np.random.RandomState(3).normal(0, noise, ground.shape)
    points = tuple(
        Point(str(n), as_xy(s), as_xy(t)) for n, (s, t) in enumerate(zip(source, ground), 1)
    )
    return in_metres(path, points, 2.0)


def _true_error(transform: Transform) -> float:
    ground = lattice((0, 0), _FAR_CORNER, 21)
    misses = lengths(transform.forward(_on_paper(_BENDING, ground)) - ground)
    return float(np.sqrt(np.mean(misses**2)))


def _bent(folder: Path) -> list[Step]:
    sheet = _bent_sheet(folder, _BENDING, 0.4)
    options = {"affine-constrained": {"conditions": "no-rotation; equal-scales"}}
    under = {name: sheet.with_model(name, options.get(name, {})) for name in MODELS}
    true = Number(Message("True error"), lambda s: [_true_error(s.solution.transform)])

    def step(text: Message, *models: str) -> Step:
        left, right = (Side(MODELS[name].label, under[name]) for name in models)
        return replace(
            comparison(text, left, right, RMSE, EXPECTED, true),
            slider="power",
            exaggeration=10,
            choices=tuple(under.values()),
        )

    return [
        step(
            Message(
                "The brown lines were straight before the paper warped. Pick a model for each "
                "side, and see which straightens them. We bent this sheet ourselves, so its true "
                "error is known."
            ),
            "affine",
            "tps",
        ),
        step(
            Message(
                "These two pass through every point, so both have an RMSE of zero. Between the "
                "points they differ, and the expected error tells them apart."
            ),
            "idw",
            "tps",
        ),
        step(
            Message(
                "The expected error is an estimate, and can be wrong. Few points show the bulge, "
                "and the automatic model takes them for blunders. It discounts them, and so expects "
                "too little. More points around the bulge would settle it."
            ),
            "auto",
            "collocation",
        ),
    ]


def _blunder(folder: Path) -> list[Step]:
    sheet, wrong = _bent_sheet(folder, 0.3, 0.7).with_model("polynomial3"), "5"
    spoiled = sheet.changing(wrong, target=as_xy(np.add(sheet.point(wrong).target, (8, 6))))
    steps = [
        Step(
            Message(
                "One of these 25 points is 10 m off. The cubic has bent toward it, so its "
                "residual need not stand out. Click the point that you suspect."
            ),
            spoiled,
            [RMSE],
            answer=wrong,
        ),
        comparison(
            Message(
                "Left out of the fit, point 5 can no longer pull the sheet toward itself. The "
                "test by studentised residuals flags it."
            ),
            Side(Message("Residuals"), spoiled),
            Side(Message("Each point left out"), spoiled, LEFT_OUT),
            Number(
                Message("Error at {id}", id=wrong),
                lambda s: [s.solution.residuals.sizes()[4]],
                left_out=lambda s: [s.left_out.sizes()[4]],
            ),
        ),
        comparison(
            Message(
                "With point 5 switched off, the expected error falls. In real work, measure "
                "such a point again."
            ),
            Side(Message("All points"), spoiled),
            Side(Message("Without point 5"), spoiled.with_role([wrong], "off")),
            RMSE,
            EXPECTED,
        ),
    ]
    return [replace(step, exaggeration=15) for step in steps]


BENT = Lesson(
    Message("One bent sheet under every model"),
    Message("Choose a model by the error to expect, and not by its residuals."),
    Message(
        "Models: Ježek (2008), Schneider and Kálnová (1998), Tuno, Dubinin (2008). The sheet is "
        "invented."
    ),
    _bent,
)
BLUNDER = Lesson(
    Message("Find the blunder"),
    Message("A wrong point hides by pulling the fit toward itself. Leave it out, and it shows."),
    Message("Least squares as in Ježek (2008). The sheet and its blunder are invented."),
    _blunder,
)
