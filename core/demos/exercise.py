"""An exercise for a class: a sheet for each student, bent in a way that only the seed tells."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from pathlib import Path, PureWindowsPath

import numpy as np

from ..coordinates.crs import convert
from ..errors import InputError, SheetFitError
from ..files.atomic import make_folder, refuse_existing, write_text
from ..geometry.arrays import Array, densified, lattice, lengths
from ..geometry.points import CONTROL
from ..jobs.judging import judge
from ..messages import Message
from ..progress import Progress, silent
from ..report.bitmap import Drawing, rgb
from ..report.geopackage import Layer, write_layers
from ..work.document import Document, Source
from ..work.document_file import SUFFIX, load_document, save_keeping_backup
from .village import CRS, Village

REFERENCE, TASK = "today.gpkg", "task.txt"
MOST_STUDENTS = 500
#: Parcels along a side, and the colours of their uses, by which a corner is told from the next.
_SIDE, _USES = 10, ("#e8d9a8", "#c3d9a5", "#e9bfae", "#b9d3dd", "#f4efe0")
_SIZE, _INK = 1500, (70, 55, 45)
#: In metres: a pixel; and the error that is left by the best affine map, which is the same for all.
_PIXEL, _BENDING = 0.5, 4.0
#: In metres: the error that earns full marks. Clicks are not much better than this pixel.
_FULL_MARKS = _PIXEL
_NAME = re.compile(r"\w([\w .'-]{0,58}\w)?")
#: A picture's name, also as it comes from a second download.
_SHEET = re.compile(r"(.+)-([0-9a-f]{4})( ?\(\d+\))?\.png")
_TASK = Message(
    "Add {reference} to QGIS, and open the document with your name in SheetFit. Your sheet shows "
    "the same parcels on paper that has warped. Click pairs of points, choose a model, and save "
    "the document. Hand that in, and do not rename the picture.\n\nYour mark depends on the true "
    "error over the whole sheet, and not on the residuals. The best affine map is {affine:g} m "
    "off, and earns 0. An error of {full:g} m earns 100.\n",
    reference=REFERENCE,
    affine=_BENDING,
    full=_FULL_MARKS,
)


@dataclass(frozen=True)
class Mark:
    #: The file that was handed in, and whose sheet it is about.
    document: str
    student: str = ""
    points: int = 0
    #: How many of those were found by matching, and not clicked.
    found: int = 0
    model: str = ""
    #: In metres: the RMSE at the points, the error that SheetFit quoted, and the true one.
    rmse: float | None = None
    expected_error: float | None = None
    true_error: float | None = None
    score: int | None = None
    problem: Message | None = None


@dataclass(frozen=True)
class Exercise:
    seed: str

    def __post_init__(self) -> None:
        if not self.seed.strip():
            raise InputError("An exercise needs a seed: any text that the students cannot guess.")

    def _digest(self, *words: str) -> bytes:
        text = unicodedata.normalize("NFC", "\n".join([self.seed.strip(), *words]))
        return hashlib.sha256(text.encode(errors="replace")).digest()

    def _dice(self, *words: str) -> np.random.RandomState:
        """Unlike numpy's newer generators, this one is promised to stay as it is."""
        return np.random.RandomState(np.frombuffer(self._digest(*words), "<u4"))

    def sheet_name(self, student: str) -> str:
        """Its end tells whether a sheet comes from this seed."""
        return f"{student}-{self._digest('name', student).hex()[:4]}.png"

    @cached_property
    def _corners(self) -> Array:
        return Village(1, _SIDE, int(self._dice("village").randint(2**31))).ground("A1")

    @cached_property
    def _parcels(self) -> list[tuple[Array, int]]:
        """The ring and the use of each."""
        uses = self._dice("uses").randint(len(_USES), size=(_SIDE, _SIDE))
        across, up = np.array([(0, 1, 1, 0), (0, 0, 1, 1)])
        cells = product(range(_SIDE), repeat=2)
        return [(self._corners[across + x, up + y], int(uses[x, y])) for x, y in cells]

    @cached_property
    def _probes(self) -> Array:
        """Places all over the parcels."""
        inner = self._corners[[0, -1], :, 0].mean(axis=1), self._corners[:, [0, -1], 1].mean(axis=0)
        low, high = np.transpose(inner)
        return lattice(low, high, 25)

    def on_paper(self, student: str, ground: Array) -> Array:
        """The hidden truth: where the student's sheet shows places on the ground."""
        dice, middle = self._dice("sheet", student), self._probes.mean(axis=0)
        # Waves about as long as the sheet, which two dozen points can follow.
        waves = dice.uniform(3.6, 4.6, 4) * np.exp(1j * (dice.uniform(0, 6) + np.arange(4) * 0.8))
        phases, pushes = dice.uniform(0, 7, 4), np.exp(1j * dice.uniform(0, 7, 4))

        def warp(xy: Array) -> Array:
            z = (xy - middle) @ (1, 1j) / np.ptp(self._probes[:, 0])
            return np.sin((z[:, None] * waves).real + phases) @ pushes

        design = np.column_stack([self._probes - middle, np.ones(len(self._probes))])
        affine = np.linalg.lstsq(design, warp(self._probes), rcond=None)[0]

        def bend(xy: Array) -> Array:
            return warp(xy) - (xy - middle) @ affine[:2] - affine[2]

        size = _BENDING / np.sqrt(np.mean(np.abs(bend(self._probes)) ** 2))
        z = (ground - middle) @ (1, 1j) + size * bend(ground)
        z = z * np.exp(1j * dice.uniform(-0.2, 0.2)) / _PIXEL + complex(*dice.uniform(-25, 25, 2))
        return np.column_stack([z.real + _SIZE / 2, z.imag - _SIZE / 2])

    def _sheet(self, student: str) -> Drawing:
        sheet = Drawing(_SIZE, _SIZE, (250, 246, 234))
        rings = np.array([densified(ring, 4) for ring, _ in self._parcels])
        drawn = self.on_paper(student, rings.reshape(-1, 2)).reshape(rings.shape)
        for ring, (_, use) in zip(drawn, self._parcels):
            sheet.fill(ring, rgb(_USES[use]))
        for ring in drawn:
            sheet.line(ring, 1.6, _INK, closed=True)
        return sheet

    def write(
        self,
        students: Sequence[str],
        folder: Path,
        overwrite: bool = False,
        progress: Progress = silent,
    ) -> list[Path]:
        """The reference, the task, and each student's sheet and empty document. Returns the documents."""
        students = _checked(students)
        documents = [folder / f"{student}{SUFFIX}" for student in students]
        earlier = [each.name for each in folder.glob("*.png") if _SHEET.fullmatch(each.name)]
        if not all(map(self._student_in, earlier)):
            raise InputError(
                "{path} holds sheets from another seed. Check the seed, or choose another folder.",
                path=str(folder),
            )
        # A student who comes late gets the same parcels as the others.
        for path in () if overwrite else (*documents, *[folder / REFERENCE] * (not earlier)):
            refuse_existing(path)
        folder = make_folder(folder)
        parcels: list[tuple[Array, tuple]] = [
            (np.vstack([ring, ring[:1]]), (use,)) for ring, use in self._parcels
        ]
        limits = np.arange(len(_USES) - 1) + 0.5
        layer = Layer(
            "parcels", "Polygon", {"use": int}, parcels, _USES, "use", limits.tolist(), True
        )
        write_layers([layer], CRS, folder / REFERENCE)
        write_text(folder / TASK, str(_TASK))
        for number, (student, path) in enumerate(zip(students, documents)):
            progress(number / len(students))
            image = folder / self.sheet_name(student)
            self._sheet(student).save(image)
            save_keeping_backup(Document(Source(str(image)), CRS), path)
        return documents

    def mark(self, path: Path) -> Mark:
        """It needs only the document. One that cannot be marked comes back with its `problem`."""
        student = ""
        try:
            document = load_document(path)
            student = self._student_of(document)
            if not document.points:
                raise InputError("It has no points. Was it saved before it was handed in?")
            assessment = judge(document)
            landed = assessment.solution.transform.forward(self.on_paper(student, self._probes))
            misses = lengths(
                convert(landed, document.crs or CRS, CRS, document.shifts) - self._probes
            )
        except SheetFitError as error:
            return Mark(path.name, student, problem=error.message)
        if np.isnan(misses).any():
            problem = Message("The model gives no position for part of the sheet.")
            return Mark(path.name, student, problem=problem)
        true_error = float(np.sqrt(np.mean(misses**2)))
        # Each halving of the error earns the same.
        share = np.log(_BENDING / max(true_error, _FULL_MARKS)) / np.log(_BENDING / _FULL_MARKS)
        control = [point for point in document.points if point.role == CONTROL]
        expected = assessment.measure("expected_error").figure
        return Mark(
            path.name,
            student,
            len(control),
            sum(point.matched for point in control),
            assessment.solution.model,
            assessment.solution.rmse.value,
            expected.value if expected else None,
            true_error,
            round(100 * max(0.0, float(share))),
        )

    def mark_all(self, paths: Sequence[Path]) -> list[Mark]:
        """With a word on each sheet that was handed in more than once."""
        marks = [self.mark(path) for path in paths]
        students = [mark.student for mark in marks if not mark.problem]
        return [
            replace(
                mark,
                problem=Message(
                    "The sheet of {name} was handed in more than once.", name=mark.student
                ),
            )
            if students.count(mark.student) > 1 and not mark.problem
            else mark
            for mark in marks
        ]

    def _student_in(self, name: str) -> str:
        """Empty if the picture is not from this seed. Some sites turn spaces into underscores."""
        found = _SHEET.fullmatch(unicodedata.normalize("NFC", name))
        for student in (found[1], found[1].replace("_", " ")) if found else ():
            if found and self.sheet_name(student) == f"{student}-{found[2]}.png":
                return student
        return ""

    def _student_of(self, document: Document) -> str:
        name = PureWindowsPath(document.source_path).name
        student = self._student_in(name)
        if not student:
            raise InputError(
                "Its sheet, “{name}”, does not come from this seed, or has been renamed. Check the "
                "seed, or put the picture's original name back in the document.",
                name=name,
            )
        return student


def _checked(students: Sequence[str]) -> list[str]:
    names = [unicodedata.normalize("NFC", name.strip()) for name in students]
    if not 0 < len(names) <= MOST_STUDENTS:
        raise InputError("An exercise is for 1 to {most} students.", most=MOST_STUDENTS)
    folded = [name.casefold() for name in names]
    for name in names:
        if not _NAME.fullmatch(name):
            raise InputError(
                "“{name}” cannot name a file. Use up to 60 letters, digits, spaces and hyphens.",
                name=name[:70],
            )
        if folded.count(name.casefold()) > 1:
            raise InputError("Two students are named {name}.", name=name)
    return names
