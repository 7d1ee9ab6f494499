"""The lessons that repeat a paper's worked example, with its printed numbers beside ours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ..geometry.arrays import Array, densified, lengths
from ..messages import Message
from ..quality.assessment import LEFT_OUT, Assessment
from .countryside import RED, countryside
from .modra import CHURCH_PATCH, modra_document
from .papers import paper_points, printed_residuals
from .steps import (
    EXPECTED,
    LEFT_OUT_RMSE,
    RMSE,
    Lesson,
    Number,
    Side,
    Step,
    comparison,
    in_metres,
    measure,
    with_tolerance,
)

#: Tuno counts from within his photograph. This is where we put its top left corner.
_TUNOS_CORNER = (0, 930)
#: The position that Dubinin checks.
_PROBE = np.array([500.0, -300.0])


def _residual(name: str, published: Array | None = None, sign: int = 1) -> Number:
    def ours(assessment: Assessment) -> Sequence[float]:
        solution = assessment.solution
        return (sign * solution.residuals.ground[solution.document.rows_of([name])[0]]).tolist()

    return Number(
        Message("Residual at {id}", id=name),
        ours,
        () if published is None else published[int(name) - 1].tolist(),
    )


def _tear(assessment: Assessment) -> list[float]:
    """How far apart the map puts places just inside the patch and just outside it."""
    solution = assessment.solution
    ring = densified(np.array(solution.patches[0].outline), 64)
    hair = 1e-7 * (ring - ring.mean(axis=0))
    forward = solution.transform.forward
    return [float(lengths(forward(ring + hair) - forward(ring - hair)).max())]


def _modra(folder: Path) -> list[Step]:
    sheet = modra_document(folder)
    corners, eight = sheet.using("1234"), ["1", "7", "2", "17", "3", "14", "4", "10"]
    a, b, c, d = (printed_residuals("modra", f"{column}_1", f"{column}_2") for column in "abcd")
    at = partial(_residual, sign=-1)  # The paper's Y and X run west and south.
    squares = Number(
        Message("Sum of squares at the eight points"),
        lambda s: [
            float((s.solution.residuals.sizes()[s.solution.document.rows_of(eight)] ** 2).sum())
        ],
        [float((c[[int(name) - 1 for name in eight]] ** 2).sum())],
        unit="m²",
    )
    tear = Number(Message("Largest tear"), _tear)
    blended = corners.with_patch(CHURCH_PATCH)
    hard = replace(blended, seam="hard")
    four, more, patched = (
        Side(caption, with_tolerance(document, 1.0))
        for caption, document in (
            (Message("Four corners"), corners),
            (Message("Eight points"), sheet.using(eight)),
            (Message("With the patch"), hard),
        )
    )
    steps = [
        Step(
            Message(
                "Schneider and Kálnová first fit a projective map through the sheet's four "
                "corners. It meets them exactly, and misses the church by two metres. The paper "
                "misprints point 13."
            ),
            corners,
            [at("19", a), at("21", a), at("13", a)],
        ),
        Step(
            Message(
                "They repeat that by least squares, and print residuals of 0.73 m at the "
                "corners. That cannot be the minimum: four points fit exactly."
            ),
            corners,
            [at("1", b), at("2", b)],
        ),
        comparison(
            Message(
                "With eight points, least squares spreads the error. The printed table is not "
                "the minimum here either: compare the sums of squares."
            ),
            four,
            more,
            squares,
            at("19", c),
        ),
        comparison(
            Message(
                "The patch 3, 17, 21, 14 refits the part around the church with a projective "
                "map of its own. Points 16, 19 and 20 were not used, and all improve."
            ),
            four,
            patched,
            *(at(name, d) for name in ("19", "20", "16")),
        ),
    ]
    seams = comparison(
        Message(
            "The paper leaves the patch's edge open, and the sheet tears: see the church's wall "
            "at point 21. With a blended seam, the inside is still the paper's. Outside, the "
            "correction fades away, and the wall stays whole."
        ),
        Side(Message("Hard seam"), hard),
        Side(Message("Blended seam"), blended),
        tear,
        at("19", d),
    )
    close = replace(seams, focus=sheet.point("21").source)
    return [*(replace(step, exaggeration=100) for step in steps), close]


def _tuno(folder: Path) -> list[Step]:
    table = paper_points("tuno")
    table, path = table.with_sources(table.source - _TUNOS_CORNER), folder / "tuno-drawing.png"
    caption = "A DRAWING, NOT THE PHOTOGRAPH. POINTS AFTER TUNO."
    countryside((1460, 1560), table.source, caption, 4).save(path)
    photo = in_metres(path, table.points, 2.0)  # He tolerates a pixel.
    first, second, spline = map(photo.with_model, ("polynomial1", "polynomial2", "tps"))
    orders = Message("First order"), Message("Second order")
    steps = [
        comparison(
            Message(
                "Tuno rectifies an aerial photograph by nine points, and chooses the second "
                "order. Its residuals are smaller than those of the first. His figure m_t is their "
                "RMSE with n − 1 for n, and is well within a pixel of 2 m."
            ),
            Side(orders[0], first),
            Side(orders[1], second),
            RMSE,
            measure("m_t", Message("Tuno's m_t"), 0.59),
            _residual("8", printed_residuals("tuno", "dx", "dy")),
        ),
        comparison(
            Message(
                "One fit has two errors. A residual says how well it meets a point that it was "
                "given. Leave each point out in turn, and you see how well it predicts one."
            ),
            Side(Message("Residuals"), second),
            Side(Message("Each point left out"), second, LEFT_OUT),
            replace(RMSE, left_out=LEFT_OUT_RMSE.ours),
        ),
        comparison(
            Message(
                "By that test the second order is worse than the first, though its residuals are "
                "smaller. Nine points leave it little to spare."
            ),
            Side(orders[0], first, LEFT_OUT),
            Side(orders[1], second, LEFT_OUT),
            RMSE,
            LEFT_OUT_RMSE,
        ),
        comparison(
            Message(
                "A spline goes all the way: no residuals at all, and still an error to expect. "
                "That is less than the leave-one-out figure, which is harsh with few points: "
                "without a corner, a fit must extrapolate. Residuals alone never tell how good a "
                "fit is."
            ),
            Side(orders[1], second, LEFT_OUT),
            Side(Message("Thin plate spline"), spline, LEFT_OUT),
            RMSE,
            LEFT_OUT_RMSE,
            EXPECTED,
        ),
    ]
    return [replace(step, exaggeration=200) for step in steps]


def _dubinin(folder: Path) -> list[Step]:
    table, path = paper_points("dubinin"), folder / "dubinin-drawing.png"
    caption = "A DRAWING, NOT THE IMAGE. POINTS AFTER DUBININ 2008."
    sheet = countryside((1120, 790), table.source, caption, 2)
    for arm in np.array([(16, 16), (16, -16)]):
        sheet.line([_PROBE - arm, _PROBE + arm], 5, RED)
    sheet.save(path)
    image = in_metres(path, table.points, 20.0)
    quadratic = image.with_model("polynomial2")

    def landing(assessment: Assessment) -> Array:
        return assessment.solution.transform.forward(_PROBE)

    erdas = (596703.345492, 5437370.846726)
    probe = Number(Message("Where the red cross lands"), lambda s: landing(s).tolist(), erdas, 6)
    back = Number(
        Message("There and back again"),
        lambda s: s.solution.transform.inverse(landing(s)).tolist(),
        decimals=6,
        unit="px",
    )
    apart = Number(
        Message("The cross, from the published place"),
        lambda s: [float(np.hypot(*(landing(s) - erdas)))],
    )
    rivals = comparison(
        Message(
            "Six points are exactly what a quadratic needs. Its residuals are zero, and nothing "
            "is left to check it with. The affine map has points to spare, and can say how good "
            "it is."
        ),
        Side(Message("Affine"), image.with_model("affine")),
        Side(Message("Second order"), quadratic),
        RMSE,
        EXPECTED,
        apart,
    )
    return [
        Step(
            Message(
                "Dubinin fits a quadratic to six points, and checks one position against ERDAS "
                "IMAGINE. It is the red cross, at column 500 and row 300."
            ),
            quadratic,
            [probe, back],
        ),
        replace(rivals, overlay="grid", exaggeration=400),
    ]


MODRA = Lesson(
    Message("Modra: a local projective patch"),
    Message("A part that is off can be refitted by itself, if its seam is looked after."),
    Message("Points: Schneider and Kálnová (1998), Kartografické listy 6. The drawing is ours."),
    _modra,
)
TUNO = Lesson(
    Message("Tuno: a higher order predicts worse"),
    Message("Smaller residuals do not mean a better map."),
    Message("Points: Tuno, Polinomska transformacija u georeferenciranju. The drawing is ours."),
    _tuno,
)
DUBININ = Lesson(
    Message("Dubinin: six points against ERDAS"),
    Message("Two programs can agree to the millimetre on a fit that nothing checks."),
    Message("Points: Dubinin (2008), Полиномиальные преобразования. The drawing is ours."),
    _dubinin,
)
