"""Finds the sheet's frame and its marks, in place of clicking each."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ....core.coordinates.numbers import exact
from ....core.coordinates.positions import typed_pair
from ....core.detect.control_points import (
    CORNER_IDS,
    Detection,
    Marks,
    index_corners,
    with_corners,
    with_marks,
)
from ....core.detect.frame import find_frames, frame_near
from ....core.detect.ink import Paper
from ....core.detect.tracing import Frame
from ....core.errors import InputError
from ....core.geometry.arrays import Array, densified
from ....core.progress import Progress, part
from ...canvas.context import Context
from ...canvas.items.screen_item import AidsItem
from ...canvas.painting.strokes import draw_outline
from ...canvas.tools.frame_tools import FRAME_COLOUR, CornerTool, IndexTool
from ...host.qt import crs_text, plain_label, say, tr
from ...widgets.controls import Choice, crs_picker, row_of
from ...widgets.panels import Fold
from .target_entry import typed_target


class FramePanel(Fold):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Frame and grid"), context)
        self._frames: list[Frame] = []
        self._source: object = None
        self.tools = {
            "corners": CornerTool(context, self._trace),
            "index": IndexTool(context, self._take_index),
        }
        self.outline = AidsItem(context.canvas, self._draw)
        self.collapsedStateChanged.connect(lambda _: self.outline.update())
        context.sheet.changed.connect(self._follow_sheet)

        self.find = self.button(tr("Find the frame"), lambda: self._search(find_frames))
        self.click = self.button(
            tr("Click its corners"), lambda: context.canvas.setMapTool(self.tools["corners"])
        )
        self.frames = Choice((), lambda _: self.outline.update())
        self.mask = self.button(tr("Use as mask"), self._use_as_mask)
        self.form.addRow(row_of(self.find, self.click))
        self.form.addRow(row_of(self.frames, self.mask))
        self.corners = [QLineEdit() for _ in CORNER_IDS]
        for label, field in zip(
            (tr("Top left"), tr("Top right"), tr("Bottom right"), tr("Bottom left")), self.corners
        ):
            field.setPlaceholderText("x y")
            self.form.addRow(label, field)
        self.add = self.button(
            tr("Add the corners"),
            self._add_typed_corners,
            tr("With the fields empty, a named sheet gives its own"),
        )
        self.index = self.button(
            tr("From a sheet index"), lambda: context.canvas.setMapTool(self.tools["index"])
        )
        self.form.addRow(row_of(self.add, self.index))

        self.kind = Choice((("divisions", tr("Divisions")), ("spacing", tr("Grid spacing"))))
        self.amount = QLineEdit()
        self.amount.setPlaceholderText(tr("across down, as 5 4"))
        self.amount.setToolTip(
            tr("The frame's divisions, or the spacing of a grid (2000) or graticule (0°10')")
        )
        self.crs = crs_picker(tr("The target CRS"))
        self.marks = self.button(tr("Find ticks and crosses"), self._find_marks)
        self.result = plain_label()
        self.snap = QCheckBox(tr("Snap clicks to crosses on the scan"))
        self.snap.clicked.connect(lambda on: self.workspace.show(snap_to_ink=on))
        self.form.addRow(row_of(self.kind, self.amount))
        self.form.addRow(tr("Grid's CRS"), self.crs)
        for widget in (self.marks, self.result, self.snap):
            self.form.addRow(widget)

    @property
    def frame(self) -> Array:
        return self._frames[self.frames.currentIndex()].corners

    def _follow_sheet(self) -> None:
        if self._source != self.workspace.document.source:
            self._source = self.workspace.document.source
            self._offer([])
            self.result.clear()
        self.outline.update()

    def refresh(self) -> None:
        for widget in (self.find, self.click, self.snap):
            widget.setEnabled(self.context.sheet.scan is not None)
        for widget in (self.frames, self.mask, self.add, self.index, self.marks):
            widget.setEnabled(bool(self._frames))

    def _run(self, work: Callable[[Paper, Progress], Any], done: Callable[[Any], object]) -> None:
        scan, source = self.context.sheet.scan, self._source
        if scan:
            self.result.setText(tr("Searching…"))

            def failed(error: Any) -> None:
                self.result.setText(say(error.message))

            self.context.tasks.start(
                tr("Searching the scan"),
                lambda progress: work(
                    Paper.read(scan, part(progress, 0, 0.3)), part(progress, 0.3, 1)
                ),
                lambda result: done(result) if source == self._source else None,
                failed,
            )

    def _search(self, work: Callable[[Paper, Progress], list[Frame]]) -> None:
        def done(frames: list[Frame]) -> None:
            self._offer(frames)
            self.context.sheet.enlarge()
            found = tr("Check the orange outline. Then give the corners' coordinates.")
            self.result.setText(
                found if frames else tr("No frame was found. Click near its four corners instead.")
            )

        self._run(work, done)

    def _trace(self, clicks: Array) -> None:
        self._search(lambda paper, _progress: [frame_near(paper, clicks)])

    def _offer(self, frames: list[Frame]) -> None:
        self._frames = frames
        self.frames.clear()
        for number, frame in enumerate(frames, 1):
            self.frames.addItem(
                tr("Frame {number}, {share:.0%} inked").format(
                    number=number, share=frame.confidence
                )
            )
        self.refresh()

    def _draw(self, painter: QPainter) -> None:
        sheet = self.context.sheet
        is_shown = sheet.is_at_work and not (sheet.is_small or self.isCollapsed())
        if self._frames and sheet.transform and is_shown:
            draw_outline(
                painter,
                sheet.view().to_screen(sheet.transform.forward(densified(self.frame, 8))),
                FRAME_COLOUR,
            )

    def _use_as_mask(self) -> None:
        self.workspace.edit(
            tr("Draw mask"),
            self.workspace.document.with_mask(self._frames[self.frames.currentIndex()].outline),
        )

    def _add_typed_corners(self) -> None:
        named = self.workspace.document.sheet
        if named and not any(field.text() for field in self.corners):
            self._add_corners(index_corners(np.array(named.outline)))
            return
        self._add_corners(
            np.array([typed_target(self.context, field.text(), "")[0] for field in self.corners])
        )

    def _take_index(self, targets: Array) -> None:
        for field, target in zip(self.corners, targets):
            field.setText(" ".join(map(exact, target)))
        self._add_corners(targets)

    def _add_corners(self, targets: Array) -> None:
        self.workspace.edit(
            tr("Add the corners"), with_corners(self.workspace.document, self.frame, targets)
        )
        self.context.sheet.zoom_to()
        self.result.setText(tr("Now give the divisions or the grid's spacing, and find the marks."))

    def _find_marks(self) -> None:
        document, corners, (x, y) = (
            self.workspace.document,
            self.frame,
            typed_pair(self.amount.text()),
        )
        marks = Marks(spacing=(x, y), crs=crs_text(self.crs.crs()))
        if self.kind.currentData() == "divisions":
            if x % 1 or y % 1:
                raise InputError("Divisions are whole numbers: across, then down.")
            marks = Marks((int(x), int(y)))

        def done(detection: Detection) -> None:
            if self.workspace.document.crs == document.crs:
                self.workspace.edit(
                    tr("Add the marks found"), self.workspace.document.adding(detection.points)
                )
                self.workspace.select(point.id for point in detection.points if point.role == "off")
                self.result.setText(say(detection.message))
                self.context.notices.warn_all(detection.notes)

        self._run(
            lambda paper, progress: with_marks(document, paper, corners, marks, progress), done
        )
