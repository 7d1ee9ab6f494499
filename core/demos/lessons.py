"""The guided demos. Each step is a document and a text; its numbers are worked out when shown."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np

from ..geometry.arrays import Array, lattice
from ..geometry.points import Point, as_xy
from ..messages import Message
from ..models.registry import MODELS
from ..quality.assessment import FIT, LEFT_OUT, Assessment
from ..report.bitmap import Drawing
from ..work.document import Document, Source
from .modra import CHURCH_PATCH, modra_document
from .papers import paper_points, printed_residuals

#: Far enough from the distortion grid's grey to be told from it.
_BROWN = (200, 125, 60)


@dataclass(frozen=True)
class Number:
    label: Message
    ours: Callable[[Assessment], Sequence[float]]
    published: Sequence[float] = ()
    decimals: int = 2

    def texts(self, assessment: Assessment) -> tuple[str, str]:
        ours, published = (
            ", ".join(
                f"{round(v, self.decimals) + 0:.{self.decimals}f}" if np.isfinite(v) else "–"
                for v in values
            )
            for values in (self.ours(assessment), self.published)
        )
        return ours, published


@dataclass(frozen=True)
class Step:
    text: Message
    document: Document
    numbers: Sequence[Number] = ()
    overlay: str = ""
    #: A source position to look at closely.
    focus: tuple[float, float] | None = None
    #: The option that a slider sets.
    slider: str = ""
    #: The id of the point that the student should click.
    answer: str = ""
    #: Which errors the vectors show.
    vectors: str = FIT
    #: Where steps are to be compared, they draw their vectors to one scale.
    exaggeration: float | None = None


def _residual(name: str, published: Array | None = None, sign: int = 1) -> Number:
    def ours(assessment: Assessment) -> Sequence[float]:
        return (
            sign
            * assessment.solution.residuals.ground[assessment.solution.document.rows_of([name])[0]]
        ).tolist()

    return Number(
        Message("Residual at {id}", id=name),
        ours,
        () if published is None else published[int(name) - 1].tolist(),
    )


def _measure(key: str, label: Message, *published: float) -> Number:
    return Number(
        label, lambda a: [figure.value if (figure := a.measure(key).figure) else np.nan], published
    )


_RMSE, _EXPECTED, _LEFT_OUT = (
    _measure("rmse", Message("RMSE")),
    _measure("expected_error", Message("Expected error")),
    _measure("left_out_rmse", Message("Leave-one-out RMSE")),
)


def _modra(folder: Path) -> list[Step]:
    sheet = modra_document(folder)
    corners, eight = sheet.using("1234"), ["1", "7", "2", "17", "3", "14", "4", "10"]
    a, b, c, d = (printed_residuals("modra", f"{column}_1", f"{column}_2") for column in "abcd")
    at = partial(_residual, sign=-1)  # The paper's Y and X run west and south.
    squares = Number(
        Message("Sum of squares at the eight points"),
        lambda s: [float((s.solution.residuals.sizes()[s.solution.control] ** 2).sum())],
        [float((c[[int(name) - 1 for name in eight]] ** 2).sum())],
    )
    patched = corners.with_patch(CHURCH_PATCH)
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
        Step(
            Message(
                "With eight points, least squares spreads the error. The printed table is not "
                "the minimum here either: compare the sums of squares."
            ),
            sheet.using(eight),
            [squares, at("19", c)],
        ),
        Step(
            Message(
                "The patch 3, 17, 21, 14 refits the part around the church with a projective "
                "map of its own. Points 16, 19 and 20 were not used, and all improve."
            ),
            replace(patched, seam="hard"),
            [at("19", d), at("20", d), at("16", d)],
        ),
        Step(
            Message(
                "The paper leaves the patch's edge open. There the sheet tears: see the "
                "church's wall at point 21."
            ),
            replace(patched, seam="hard"),
            [Number(Message("Largest tear"), lambda s: [s.solution.patches[0].gap])],
            focus=sheet.point("21").source,
        ),
        Step(
            Message(
                "With a blended seam, the inside is still the paper's. Outside, the correction "
                "fades away, and the wall stays whole."
            ),
            patched,
            [at("19", d)],
            focus=sheet.point("21").source,
        ),
    ]
    return [step if step.focus else replace(step, exaggeration=100) for step in steps]


def _tuno(_folder: Path) -> list[Step]:
    photo = Document(points=paper_points("tuno").points, tolerance=0.5, tolerance_in_pixels=False)
    printed = printed_residuals("tuno", "dx", "dy")
    steps = [
        Step(
            Message(
                "Tuno rectifies an aerial photograph by nine points. Start with the first "
                "order, and note both figures."
            ),
            photo.with_model("polynomial1"),
            [_RMSE, _LEFT_OUT],
        ),
        Step(
            Message(
                "The second order is the paper's choice. The residuals fall, and m_t is well "
                "within a pixel of 2 m."
            ),
            photo.with_model("polynomial2"),
            [_RMSE, _measure("m_t", Message("Tuno's m_t"), 0.59), _residual("8", printed)],
        ),
        Step(
            Message(
                "But leave each point out in turn, and the second order predicts it worse than "
                "the first did. It has fitted the noise."
            ),
            photo.with_model("polynomial2"),
            [_RMSE, _LEFT_OUT],
            vectors=LEFT_OUT,
        ),
        Step(
            Message(
                "A spline goes all the way: no residuals at all, and still an error to expect. "
                "Residuals alone never tell how good a fit is."
            ),
            photo.with_model("tps"),
            [_RMSE, _LEFT_OUT, _EXPECTED],
            vectors=LEFT_OUT,
        ),
    ]
    return [replace(step, exaggeration=100) for step in steps]


def _dubinin(_folder: Path) -> list[Step]:
    image = Document(points=paper_points("dubinin").points)
    probe = Number(
        Message("Where (500, −300) lands"),
        lambda s: s.solution.transform.forward((500, -300)).tolist(),
        (596703.345492, 5437370.846726),
        6,
    )
    back = Number(
        Message("There and back again"),
        lambda s: s.solution.transform.inverse(s.solution.transform.forward((500, -300))).tolist(),
        decimals=6,
    )
    return [
        Step(
            Message(
                "Dubinin fits a quadratic to six points, and checks one position against ERDAS IMAGINE."
            ),
            image.with_model("polynomial2"),
            [probe],
        ),
        Step(
            Message(
                "Six points are exactly what a quadratic needs. The residuals are zero, and "
                "nothing is left to check it with."
            ),
            image.with_model("polynomial2"),
            [_RMSE, _EXPECTED, back],
            "grid",
        ),
        Step(
            Message(
                "The affine map has points to spare. See how far its answer lies from the quadratic's."
            ),
            image.with_model("affine"),
            [probe, _RMSE, _EXPECTED],
            "grid",
        ),
    ]


def _bent_sheet(folder: Path, bending: float, noise: float) -> Document:
    """A square grid on paper that has warped. Its points are some of the crossings."""

    def on_paper(ground: Array) -> Array:
        x, y = (ground / 1000).T
        bulge = np.exp(-((x - 0.7) ** 2 + (y + 0.5) ** 2) / 0.04)
        return (
            ground
            + (80, -70)
            + bending * np.column_stack([np.sin(4 * y) + 1.5 * bulge, np.sin(3 * x) - bulge])
        )

    sheet, path = Drawing(1160, 940, (244, 235, 212)), folder / f"bent-{bending:g}.png"
    for x in range(0, 1001, 100):
        sheet.line(on_paper(np.linspace((x, 0), (x, -800), 41)), 4, _BROWN)
    for y in range(0, -801, -100):
        sheet.line(on_paper(np.linspace((0, y), (1000, y), 41)), 4, _BROWN)
    sheet.save(path)
    ground = np.round(lattice((0, 0), (1000, -800), 5) / 100) * 100
    source = on_paper(ground) + np.random.RandomState(3).normal(0, noise, ground.shape)
    points = tuple(
        Point(str(n), as_xy(s), as_xy(t)) for n, (s, t) in enumerate(zip(source, ground), 1)
    )
    return Document(Source(str(path)), points=points)


def _bent(folder: Path) -> list[Step]:
    sheet = _bent_sheet(folder, 14, 0.4)
    names = [name for name in MODELS if name != "auto"] + ["auto"]
    return [
        Step(
            Message(
                "{model}: {summary} The brown lines were straight before the paper warped.",
                model=MODELS[name].label,
                summary=MODELS[name].summary,
            ),
            sheet.with_model(
                name,
                {"conditions": "no-rotation; equal-scales"} if name == "affine-constrained" else {},
            ),
            [_RMSE, _EXPECTED],
            "grid",
            slider="power" if name == "idw" else "",
            exaggeration=10,
        )
        for name in names
    ]


def _blunder(folder: Path) -> list[Step]:
    sheet, wrong = _bent_sheet(folder, 0.3, 0.7).with_model("polynomial3"), "5"
    spoiled = sheet.changing(wrong, target=as_xy(np.add(sheet.point(wrong).target, (8, 6))))
    steps = [
        Step(
            Message(
                "One of these 25 points is 10 units off. The cubic has bent toward it, so its "
                "residual need not stand out. Click the point that you suspect."
            ),
            spoiled,
            [_RMSE],
            answer=wrong,
        ),
        Step(
            Message(
                "Left out of the fit, point 5 can no longer pull the sheet toward itself. The "
                "test by studentised residuals flags it."
            ),
            spoiled,
            [
                Number(
                    Message("Point 5: residual, and left out"),
                    lambda s: [s.solution.residuals.sizes()[4], s.left_out.sizes()[4]],
                ),
                _EXPECTED,
            ],
            vectors=LEFT_OUT,
        ),
        Step(
            Message(
                "With point 5 switched off, the expected error falls. In real work, measure "
                "such a point again."
            ),
            spoiled.with_role([wrong], "off"),
            [_RMSE, _EXPECTED],
        ),
    ]
    return [replace(step, exaggeration=15) for step in steps]


#: Each demo's title, and what makes its steps, drawing any image into a folder.
LESSONS: dict[str, tuple[Message, Callable[[Path], list[Step]]]] = {
    "modra": (Message("Modra: a local projective patch"), _modra),
    "tuno": (Message("Tuno: a higher order predicts worse"), _tuno),
    "dubinin": (Message("Dubinin: six points against ERDAS"), _dubinin),
    "bent": (Message("One bent sheet under every model"), _bent),
    "blunder": (Message("Find the blunder"), _blunder),
}
