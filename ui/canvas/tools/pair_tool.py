"""Adds pairs of points, and selects and drags the ones that are there.

    idle ── click on the sheet ──▶ source chosen ── click on the map, or type ──▶ idle
    idle ── press on a point ────▶ grabbed ── move ──▶ dragging ── release ─────▶ idle

A drag that begins on no point pans the map. Esc leads back to idle from anywhere.
A chosen source survives pans, zooms and other tools.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage, QPainter

from ....core.detect.snapping import snapped_on
from ....core.errors import InputError
from ....core.geometry.arrays import Array, finite_rows, lengths
from ....core.geometry.points import Point, as_xy
from ....core.match.corners.drawings import propose_corner
from ....core.match.proposing import propose_target
from ....core.models.solving.transform import Transform
from ....core.quality.next_point import Advice
from ....core.sources.pyramid import Pyramid
from ...host.offers import Offer
from ...host.qt import event_position, say, tr
from ..context import Context
from ..items.points_item import SELECTION_COLOUR, SOURCE, TARGET
from ..painting.magnifier import magnified_canvas
from ..painting.picture import LINEWORK_COLOUR
from ..painting.strokes import draw_advised_spot, draw_crosshair, draw_outline, draw_ring, draw_text
from ..painting.view import View, pan_to
from .snapping import Snapper
from .tool import Tool

#: In pixels. A hand that slips while it clicks is not to pan the map.
_DRAG_THRESHOLD, _PAN_THRESHOLD = 3, 8
_PROPOSAL_COLOUR = "#00875a"


@dataclass
class _Grab:
    id: str
    end: str
    pressed_at: Array
    #: The sheet's place at the press. It moves with each refit, and must not carry the cursor along.
    transform: Transform | None
    dragging: bool = False


class PairTool(Tool):
    def __init__(self, context: Context) -> None:
        self.source: Array | None = None
        #: The target that matching proposes for `source`.
        self.proposal: Array | None = None
        #: 0 or 1 if a target is to give only x or only y.
        self.only_axis: int | None = None
        self._grab: _Grab | None = None
        #: Whether the middle of the canvas is marked, where Enter clicks.
        self.shows_sight = False
        self._swallow_release = False
        #: The advice that `go_to_advised` followed last, and the rank of the spot that it went to.
        self._visited: tuple[Advice | None, int] = None, 0
        self._pressed_at: Array | None = None
        self._is_panning = False
        self._snapper = Snapper(context)
        super().__init__(context)
        self.workspace.solved.connect(self.progressed)

    def hint(self) -> str:
        if self.source is not None and self.only_axis is not None:
            return tr("Now type what the margin says, or click that line on the map. Esc cancels.")
        if self.proposal is not None:
            return tr("Enter takes the proposed target. Or click the spot on the map yourself.")
        if self.source is not None:
            return tr("Now click the same spot on the map, or type its coordinates. Esc cancels.")
        advice = self._advice
        if advice and not advice.helps:
            return say(advice.message)
        if advice:
            return tr("Click the next spot on the sheet, best near the dotted ring.")
        if self.workspace.document.points:
            return tr("Click the next spot on the sheet, or drag a point to correct it.")
        return tr("Click a spot on the sheet that you can also find on the map.")

    def offer(self) -> Offer | None:
        advice = self._advice if self.source is None else None
        if advice and advice.helps:
            return tr("Go there (B)"), self.go_to_advised
        if advice and advice.wants_other_model:
            return tr("Use it"), self._use_automatic_model
        return None

    def _use_automatic_model(self) -> None:
        self.workspace.edit(tr("Change model"), self.workspace.document.with_model("auto"))

    @property
    def _advice(self) -> Advice | None:
        return self.workspace.assessment.advice if self.workspace.assessment else None

    @property
    def advised(self) -> Array | None:
        """The target of the ring that marks where a point would help most, if it is to be shown."""
        assessment, advice = self.workspace.assessment, self._advice
        if not (assessment and advice and advice.helps):
            return None
        solution, is_asked = assessment.solution, self._visited[0] is advice
        # A sheet that has placed itself needs no clicks, unless a part of it was missed.
        if (solution.is_matched or solution.document.sheet) and not (is_asked or assessment.flaws):
            return None
        return solution.transform.forward(advice.spots[self._visited[1] if is_asked else 0])

    def go_to_advised(self) -> None:
        """To the best spot for a point, and from there to the next best: it may show nothing."""
        advice = self._advice
        if advice is None:
            self.context.notices.tell(tr("That takes three points or more that fit together."))
        elif not advice.helps:
            self.context.notices.tell(say(advice.message))
        else:
            rank = self._visited[1] + 1 if self._visited[0] is advice else 0
            self._visited = advice, rank % len(advice.spots)
            self.sheet.come_back()
            pan_to(self.context.canvas, self.workspace.document.crs, np.asarray(self.advised))
            self.context.canvas.setFocus()
            self.progressed.emit()

    @property
    def prediction(self) -> Array | None:
        """Where the fit expects the chosen source to be. One point predicts nothing."""
        solution = self.workspace.solution
        if self.source is None or solution is None or solution.control.sum() < 2:
            return None
        target = solution.transform.forward(self.source)
        return target if finite_rows(target) else None

    def enlarge_sheet(self) -> None:
        self.cancel()
        self.sheet.enlarge()
        self.context.canvas.setMapTool(self)
        self.context.canvas.setFocus()

    def choose_source(self, source: Array) -> None:
        self.source, self.proposal = source, None
        self._propose(source)
        self.sheet.fade(True)
        if self.workspace.display.pan_to_prediction:
            self.pan_to_prediction()
        self.progressed.emit()

    def _propose(self, source: Array) -> None:
        sheet, reference = self.sheet, self.prediction is not None and self.context.reference()
        if not (reference and sheet.transform and sheet.content):
            return

        def show(target: Array | None) -> None:
            if self.source is source:
                self.proposal = target
                self.progressed.emit()

        asked = sheet.transform, self.workspace.document.crs, reference, source
        if isinstance(sheet.content, Pyramid):
            work = partial(propose_target, sheet.content, *asked)
        else:
            work = partial(propose_corner, sheet.content, *asked)
        # It is only a help, so a failure is not worth a message.
        self.context.tasks.start(tr("Looking for the target"), work, show, bool)

    def pan_to_prediction(self) -> None:
        if self.prediction is not None:
            pan_to(self.context.canvas, self.workspace.document.crs, self.prediction)

    def choose_target(self, target: Array) -> None:
        if self.source is None:
            return
        if self.only_axis is not None and finite_rows(target):
            target = np.where(np.arange(2) == self.only_axis, target, np.nan)
        if np.isnan(target).all() or np.isinf(target).any():
            raise InputError("That spot has no coordinates in the target CRS.")
        document = self.workspace.document.adding([Point("", as_xy(self.source), as_xy(target))])
        self.cancel()
        self.workspace.edit(tr("Add point"), document)
        self.workspace.select([document.points[-1].id])

    def cancel(self) -> bool:
        grab, source = self._grab, self.source
        self._grab = self.source = self.proposal = None
        self._snapper.forget()
        if grab:
            self._swallow_release = True
            self.workspace.try_out(self.workspace.committed)
        if source is not None:
            self.sheet.fade(False)
        self.progressed.emit()
        return grab is not None or source is not None

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._swallow_release = self.shows_sight = self._is_panning = False
        is_left = event.button() == Qt.MouseButton.LeftButton
        self._pressed_at = event_position(event) if is_left else None
        modifiers = event.modifiers()
        # Ctrl starts a new pair even on top of a point.
        if not is_left or modifiers & Qt.KeyboardModifier.ControlModifier:
            return
        prefer = SOURCE if modifiers & Qt.KeyboardModifier.ShiftModifier else TARGET
        hit = self.context.points.point_at(event_position(event), prefer)
        if hit and self.source is None:
            self._grab = _Grab(*hit, event_position(event), self.sheet.transform)
            self.workspace.select([hit[0]])

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        super().canvasMoveEvent(event)
        grab = self._grab
        if grab and (
            grab.dragging or lengths(event_position(event) - grab.pressed_at) > _DRAG_THRESHOLD
        ):
            grab.dragging = True
            self._drag(grab, event, commit=False)
        elif not grab and self._pressed_at is not None and event.buttons():
            self._is_panning |= bool(
                lengths(event_position(event) - self._pressed_at) > _PAN_THRESHOLD
            )
            if self._is_panning:
                self.context.canvas.panAction(event)
        elif self.source is not None:
            self._snapped_target(event, is_final=False)

    def click(self, event: QgsMapMouseEvent) -> None:
        grab, self._grab, self._pressed_at = self._grab, None, None
        if self._is_panning:
            self._is_panning = False
            self.context.canvas.panActionEnd(event.originalPixelPoint())
        elif self._swallow_release:
            self._swallow_release = False
        elif grab:
            if grab.dragging:
                self._drag(grab, event, commit=True)
            self._snapper.forget()
        elif self.source is not None:
            self.choose_target(self._snapped_target(event))
        else:
            self.choose_source_at(event_position(event))

    def click_at(self, screen: Array) -> None:
        """A click made with the keyboard. It snaps as the mouse would."""
        if self.proposal is not None:
            self.choose_target(self.proposal)
            return
        self.shows_sight = True
        if self.source is not None:
            self.choose_target(self._snapper.target_at(screen))
        elif self.sheet.is_small:
            self.sheet.enlarge()
        else:
            self.choose_source_at(screen)

    def magnified(self, at: Array) -> QImage | None:
        on_map = self.source is not None or (self._grab and self._grab.end == TARGET)
        return magnified_canvas(self.context.canvas, at) if on_map else super().magnified(at)

    def choose_source_at(
        self, screen: Array, view: View | None = None, transform: Transform | None = None
    ) -> None:
        source = self.sheet.source_at(screen, view, transform)
        if source is None and view is None and self.sheet.is_small:
            raise InputError("The first click of a pair belongs on the sheet. Enlarge it first.")
        if source is None:
            raise InputError("The first click of a pair belongs on the sheet.")
        if self.workspace.display.snap_to_ink and isinstance(self.sheet.content, Pyramid):
            beside = self.sheet.source_at(screen + (12, 0), view, transform, clamped=True)
            junction = snapped_on(
                self.sheet.content, source, 0 if beside is None else float(lengths(beside - source))
            )
            source = source if junction is None else junction
        self.choose_source(source)

    def _snapped_target(self, event: QgsMapMouseEvent, is_final: bool = True) -> Array:
        is_free = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        return self._snapper.target_at(event_position(event), is_final, is_free)

    def _drag(self, grab: _Grab, event: QgsMapMouseEvent, commit: bool) -> None:
        workspace, position = self.workspace, np.full(2, np.nan)
        if grab.end == TARGET:
            position = self._snapped_target(event, commit)
        elif grab.transform:
            source = self.sheet.source_at(
                event_position(event), transform=grab.transform, clamped=True
            )
            position = position if source is None else source
        document = workspace.document
        if finite_rows(position) and grab.id in workspace.committed:
            document = workspace.committed.moving(grab.id, grab.end, position)
        if commit:
            workspace.edit(tr("Move point"), document)
        else:
            workspace.try_out(document)

    def deactivate(self) -> None:
        if self._grab:
            self.cancel()
        self._snapper.forget()
        super().deactivate()

    def draw(self, painter: QPainter) -> None:
        if self._snapper.on_sheet is not None:
            draw_ring(painter, self._snapper.on_sheet, 7, SELECTION_COLOUR)
        if self.sheet.transform is None or not self.sheet.is_at_work:
            return
        if self.shows_sight and self.is_in_use:
            draw_crosshair(painter, np.array(self.sheet.view().size) / 2, "#202020")
        if self.sheet.is_small:
            return
        if self.source is None:
            self._draw_advised(painter)
            self._draw_snapped_vertex(painter, self.sheet.transform)
            return
        at = self.sheet.view().to_screen(self.sheet.transform.forward(self.source))[0]
        if self.cursor_at is not None:
            draw_outline(painter, np.array([at, self.cursor_at]), SELECTION_COLOUR, dashed=True)
        draw_crosshair(painter, at, SELECTION_COLOUR)
        if self.proposal is not None:
            proposed = self.sheet.view().to_screen(self.proposal)[0]
            draw_crosshair(painter, proposed, _PROPOSAL_COLOUR)
            draw_ring(painter, proposed, 17, _PROPOSAL_COLOUR)
            draw_text(painter, proposed + (20, 16), tr("Enter takes this"), _PROPOSAL_COLOUR)
        elif self.prediction is not None:
            draw_ring(painter, at, 17, SELECTION_COLOUR, dashed=True)
            draw_text(painter, at + (20, 16), tr("predicted target"), SELECTION_COLOUR)

    def _draw_advised(self, painter: QPainter) -> None:
        target, view, shown = self.advised, self.sheet.view(), self.context.overlay.overlay
        if target is None or not self.is_in_use or self.sheet.is_aside or self._grab:
            return
        is_best = self._visited[0] is not self._advice or self._visited[1] == 0
        is_marked = is_best and shown is not None and shown.next_point is not None
        at = view.to_screen(target)[0]
        if view.shows(at) and not is_marked:
            label = tr("A point here would help most") if is_best else tr("Or here")
            draw_advised_spot(painter, at, label, view.size[0])

    def _draw_snapped_vertex(self, painter: QPainter, transform: Transform) -> None:
        if self.cursor_at is not None and self.workspace.document.is_vector:
            source = self.sheet.source_at(self.cursor_at)
            at = (
                self.cursor_at
                if source is None
                else self.sheet.view().to_screen(transform.forward(source))[0]
            )
            if lengths(at - self.cursor_at) > 1e-3:
                draw_ring(painter, at, 6, LINEWORK_COLOUR)

    def close(self) -> None:
        super().close()
        self._snapper.close()
