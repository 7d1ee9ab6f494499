"""What a lesson is made of. A step is a text and one or two fits, whose numbers are worked out when shown."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np

from ..files.atomic import make_folder, write_bytes
from ..geometry.points import Point
from ..messages import Message
from ..quality.assessment import FIT, LEFT_OUT, Assessment
from ..work.document import Document, OutputSettings, Source

#: For a sheet in metres that is nowhere in particular. It lands in the Atlantic: a project with
#: other layers could not show it if it were not on the Earth.
LOCAL_METRES = "+proj=tmerc +lon_0=-30 +x_0=500000 +datum=WGS84 +units=m"


@dataclass(frozen=True)
class Number:
    label: Message
    ours: Callable[[Assessment], Sequence[float]]
    published: Sequence[float] = ()
    decimals: int = 2
    unit: str = "m"
    #: In place of `ours`, for a side that shows each point left out.
    left_out: Callable[[Assessment], Sequence[float]] | None = None

    def on(self, side: Side) -> Number:
        is_other = self.left_out is not None and side.vectors == LEFT_OUT
        return replace(self, ours=self.left_out or self.ours) if is_other else self

    @property
    def heading(self) -> Message:
        """The label with its unit."""
        with_unit = Message("{label} ({unit})", label=self.label, unit=self.unit)
        return with_unit if self.unit else self.label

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
class Side:
    """One fit of a step."""

    caption: Message
    document: Document
    #: Which errors the vectors show.
    vectors: str = FIT


@dataclass(frozen=True)
class Step:
    text: Message
    document: Document
    #: What was published is about `document`.
    numbers: Sequence[Number] = ()
    overlay: str = ""
    #: A source position to look at closely.
    focus: tuple[float, float] | None = None
    #: The option that a slider sets, for a model that has it.
    slider: str = ""
    #: The id of the point that the student should click.
    answer: str = ""
    #: Which errors the vectors show.
    vectors: str = FIT
    #: Where fits are to be compared, they draw their vectors to one scale.
    exaggeration: float | None = None
    caption: Message | None = None
    #: What stands to the left of `document`, to be compared with it.
    rival: Side | None = None
    #: The same sheet under each model that the student may pick.
    choices: Sequence[Document] = ()

    @property
    def sides(self) -> tuple[Side, ...]:
        own = Side(self.caption or Message("{name}", name="SheetFit"), self.document, self.vectors)
        return (self.rival, own) if self.rival else (own,)

    def table(self, judged: Sequence[Assessment]) -> list[tuple[Message, list[str]]]:
        """A row for each number: its value on each side, and then the published one, if any has such."""
        has_published = any(number.published for number in self.numbers)
        rows = []
        for number in self.numbers:
            texts = [number.on(side).texts(each) for side, each in zip(self.sides, judged)]
            published = [texts[-1][1]] * has_published
            rows.append((number.heading, [*(ours for ours, _ in texts), *published]))
        return rows


def comparison(text: Message, left: Side, right: Side, *numbers: Number) -> Step:
    return Step(
        text, right.document, numbers, vectors=right.vectors, caption=right.caption, rival=left
    )


@dataclass(frozen=True)
class Lesson:
    title: Message
    #: The one thing that it is there to say.
    point: Message
    #: Where its method and its numbers come from.
    source: Message
    #: It draws any image into the folder that it is given.
    steps: Callable[[Path], list[Step]]


def with_tolerance(document: Document, metres: float) -> Document:
    """So that a colour means the same size on both sides."""
    return replace(document, tolerance=metres, tolerance_in_pixels=False, tolerance_is_set=True)


def in_metres(path: Path, points: tuple[Point, ...], tolerance: float) -> Document:
    return with_tolerance(Document(Source(str(path)), LOCAL_METRES, points), tolerance)


def kept_in(document: Document, folder: Path) -> Document:
    """With a copy of its sheet in `folder`, as a lesson's own goes when the lesson is closed."""
    if document.source is None:
        return document
    image = Path(document.source.path)
    copy = make_folder(folder) / image.name
    if not (copy.is_file() and copy.read_bytes() == image.read_bytes()):
        write_bytes(copy, image.read_bytes())
    source = replace(document.source, path=str(copy))
    return replace(document, source=source, output=OutputSettings())


def measure(key: str, label: Message, *published: float) -> Number:
    return Number(
        label, lambda a: [figure.value if (figure := a.measure(key).figure) else np.nan], published
    )


RMSE = measure("rmse", Message("RMSE"))
EXPECTED = measure("expected_error", Message("Expected error"))
LEFT_OUT_RMSE = measure("left_out_rmse", Message("Leave-one-out RMSE"))
