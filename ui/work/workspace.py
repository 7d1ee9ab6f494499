"""One sheet's document, its history, its fit and the selection. Every widget observes this."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.coordinates.crs import is_geographic
from ...core.errors import SheetFitError
from ...core.geometry.arrays import Array
from ...core.geometry.points import CONTROL
from ...core.jobs.judging import with_faults
from ...core.models.solving.transform import Transform
from ...core.quality.assessment import LEFT_OUT, Assessment, assess
from ...core.quality.scales import Scales, scales_of
from ...core.sources.placement import short_of_the_poles
from ...core.sources.whereabouts import Whereabouts
from ...core.work.document import Document
from ...core.work.solution import Solution, solve_dragged, solve_live
from ..host.qt import QUndoCommand, QUndoStack
from ..host.worker import LatestWorker
from .datum_shifts import with_project_shifts

#: A fit this quick is waited for, so that everyday edits show at once and without flicker.
_PATIENCE = 0.03
#: With more points than this, fitting and saving take long enough to be felt.
MANY_POINTS = 1000


@dataclass(frozen=True)
class Display:
    """How things are shown. None of it is part of the document."""

    #: None lets the canvas choose.
    exaggeration: float | None = None
    #: "fit", "left-out", or "auto" for left-out where the model passes through its points.
    residuals: str = "auto"
    labels: bool = True
    suspects: bool = True
    overlay: str = ""
    opacity: float = 1.0
    #: The share of the canvas's width, from the left, in which the sheet shows.
    swipe: float = 1.0
    #: Whether the paper is clear, so that only the ink lies over the map.
    ink_only: bool = False
    magnifier: bool = False
    pan_to_prediction: bool = False
    snap_to_ink: bool = False

    def with_habits_of(self, other: Display) -> Display:
        """These go with the user from sheet to sheet. The rest stays with its sheet."""
        habits = ("labels", "magnifier", "pan_to_prediction", "snap_to_ink")
        return replace(self, **{name: getattr(other, name) for name in habits})


class _Edit(QUndoCommand):
    def __init__(
        self, workspace: Workspace, label: str, document: Document, path: str, merge: str
    ) -> None:
        super().__init__(label)
        self._workspace, self._merge = workspace, merge
        self._before = workspace.committed, workspace.path
        self._after = document, path

    def id(self) -> int:
        return 1 if self._merge else -1

    def mergeWith(self, other: _Edit) -> bool:
        if other._merge == self._merge:
            self._after = other._after
        return other._merge == self._merge

    def redo(self) -> None:
        self._workspace._restore(self._after[0], self._after[1], self._before[1])

    def undo(self) -> None:
        self._workspace._restore(self._before[0], self._before[1], self._after[1])


class Step(QUndoCommand):
    """An undoable step that leaves the document as it is."""

    def __init__(self, label: str, redo: Callable[[], None], undo: Callable[[], None]) -> None:
        super().__init__(label)
        self._redo, self._undo = redo, undo

    def redo(self) -> None:
        self._redo()

    def undo(self) -> None:
        self._undo()


class Workspace(QObject):
    documentChanged = pyqtSignal()
    #: The fit has caught up with the document.
    solved = pyqtSignal()
    selectionChanged = pyqtSignal()
    displayChanged = pyqtSignal()
    #: Whatever holds a scale from an earlier fit is to let go of it.
    rescaled = pyqtSignal()
    #: The document has been written to its file or into the project.
    saved = pyqtSignal()
    historyChanged = pyqtSignal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        #: `document` differs from `committed` only while something is being dragged.
        self.document = self.committed = Document()
        #: The `.sheetfit` file that the document belongs to, if any.
        self.path = ""
        #: The latest finished fit, which may be of an earlier document while `is_fitting`.
        self.assessment: Assessment | None = None
        self.failure: SheetFitError | None = None
        #: Of the colours and the arrows. They outlast a fit, so that the next can be compared with it.
        self.scales: Scales | None = None
        #: The ground length of a source unit, for as long as a single point cannot tell.
        self.scale_hint = 1.0
        #: Where the sheet lies before any point holds it.
        self.placed: Transform | None = None
        #: Of the source, once it is open.
        self.where: Whereabouts | None = None
        self._saved = self.committed
        self._filed: Document | None = None
        self.selection: tuple[str, ...] = ()
        self.display = Display()
        self.history = QUndoStack(self)
        self.history.indexChanged.connect(self.historyChanged)
        #: A sheet that is neither shown nor chosen is not fitted, so a project can hold hundreds.
        self.is_asleep = False
        self._fitter = LatestWorker(self._accept, _PATIENCE, self)

    @property
    def solution(self) -> Solution | None:
        return self.assessment.solution if self.assessment else None

    @property
    def is_fitting(self) -> bool:
        return self._fitter.is_busy

    @property
    def aligned(self) -> Assessment | None:
        """The assessment, if its rows are those of the document: a slow fit may lag behind."""
        fitted = self.solution and self.solution.document
        same = fitted and (fitted is self.document or fitted.table.ids == self.document.table.ids)
        return self.assessment if same else None

    @property
    def shows_left_out(self) -> bool:
        return bool(
            self.assessment and self.assessment.kind_shown(self.display.residuals) == LEFT_OUT
        )

    @property
    def colour_scale(self) -> float:
        """The size up to which a point is blue."""
        return self.scales.colour if self.scales else self.document.tolerance

    def classes(self) -> Array:
        """The colour class of each point of the document."""
        aligned = self.aligned
        return (
            aligned.classes(self.display.residuals, self.colour_scale)
            if aligned
            else np.full(len(self.document.points), -1)
        )

    def rescale(self) -> None:
        """Suit the colours, the arrows and the overlay's classes to the present fit."""
        self._forget_scales()
        self._follow_scales()
        self.displayChanged.emit()

    def _follow_scales(self) -> None:
        if self.assessment:
            self.scales = scales_of(self.assessment, self.display.residuals, self.scales)

    @property
    def is_saved(self) -> bool:
        return self.committed is self._saved

    @property
    def is_in_its_file(self) -> bool:
        """Work that is saved in the project need not be."""
        return self.committed is self._filed

    def mark_saved(self, path: str = "") -> None:
        """In the file at `path`, or else in the project."""
        self._saved = self.committed
        if path:
            self.path, self._filed = path, self.committed
        self.saved.emit()

    def edit(self, label: str, document: Document, merge: str = "") -> None:
        """One undoable step. Consecutive steps with the same `merge` key become one."""
        if document != self.committed or document.reading != self.committed.reading:
            if (
                document.points != self.committed.points
                and document.map_index == self.committed.map_index
            ):
                document = with_project_shifts(document)
            self.history.push(_Edit(self, label, document, self.path, merge))
        else:
            self.try_out(self.committed)

    def edit_if_still(self, current: Document, label: str, document: Document) -> None:
        """An edit that was prepared for `current`, and is void if the user has moved on."""
        if self.document is current:
            self.edit(label, document)

    def open(self, label: str, document: Document, path: str = "") -> None:
        """Other work in place of this. Undo brings this back, so there is nothing to confirm."""
        if path:
            self._saved = self._filed = document
        self._forget_scales()
        self.history.push(_Edit(self, label, document, path, ""))

    def undo(self) -> None:
        self.history.undo()

    def redo(self) -> None:
        self.history.redo()

    def reset(self, document: Document, path: str = "", is_saved: bool = True) -> None:
        self.history.clear()
        self.committed = document
        if is_saved:
            self._saved = document
        self.path = path
        self._forget_scales()
        self.try_out(document)

    def _forget_scales(self) -> None:
        self.scales = None
        self.rescaled.emit()

    def _restore(self, document: Document, path: str, other_path: str) -> None:
        self.committed = document
        if path != other_path or document.source != self.document.source:
            self.path = path
        self.try_out(document)

    def try_out(self, document: Document) -> None:
        """Show `document` without recording it. `edit` or `try_out(committed)` ends that."""
        before, self.document = self.document, document
        if (before.source, before.crs, before.map_index) != (
            document.source,
            document.crs,
            document.map_index,
        ) or not document.points:
            self.assessment = None
            self._forget_scales()
        selection, self.selection = (
            self.selection,
            tuple(n for n in self.selection if n in document),
        )
        self.documentChanged.emit()
        if selection != self.selection:
            self.selectionChanged.emit()
        self.refit()

    def refit(self) -> None:
        if not self.is_asleep:
            dragged_from = None if self.document is self.committed else self.solution
            work = _fitting(self.document, self.solver(), self.where, dragged_from)
            self._fitter.request(work, is_slow=len(self.document.points) > MANY_POINTS)

    def solver(self) -> Callable[[Document], Solution]:
        """It fits as the sheet is shown: a simpler model may stand in. It can run on any thread."""
        placed, document = self.placed, self.document
        if (
            placed
            and self.where
            and document.table.roles.count(CONTROL) == 1
            and is_geographic(document.crs)
            and document.table.is_whole.all()
        ):
            point = document.points[document.table.roles.index(CONTROL)]
            placed = short_of_the_poles(
                placed, self.where.corners, np.array(point.source), point.target[1]
            )
        return partial(solve_live, scale=self.scale_hint, earlier=self.solution, placed=placed)

    def _accept(self, result: Assessment | SheetFitError | None) -> None:
        self.assessment = result if isinstance(result, Assessment) else None
        self.failure = result if isinstance(result, SheetFitError) else None
        self._follow_scales()
        self.solved.emit()

    def select(self, ids: Iterable[str]) -> None:
        chosen = tuple(name for name in ids if name in self.document)
        if chosen != self.selection:
            self.selection = chosen
            self.selectionChanged.emit()

    def show(self, **changes: Any) -> None:
        display = replace(self.display, **changes)
        if display != self.display:
            self.display = display
            self._follow_scales()
            self.displayChanged.emit()

    def close(self) -> None:
        self._fitter.close()
        self.blockSignals(True)
        self.history.blockSignals(True)
        self.history.clear()


def _fitting(
    document: Document,
    solver: Callable[[Document], Solution],
    where: Whereabouts | None,
    dragged_from: Solution | None,
) -> Callable[[], Assessment | SheetFitError | None]:
    def work() -> Assessment | SheetFitError | None:
        if CONTROL not in document.table.roles:
            return None
        try:
            draft = dragged_from and solve_dragged(document, dragged_from)
            assessment = assess(draft or solver(document), where.corners if where else None)
            # Around a single point, the sheet's size is only a guess.
            is_held = assessment.solution.control.sum() > 1
            return with_faults(assessment, where) if is_held else assessment
        except SheetFitError as error:
            return error

    return work
