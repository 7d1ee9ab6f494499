"""Two neighbouring sheets side by side, to click the spots that both show."""

from __future__ import annotations

import uuid
from dataclasses import replace
from functools import partial

import numpy as np
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ....core.geometry.arrays import Array, lengths
from ....core.geometry.points import as_xy
from ....core.sources.pyramid import Pyramid
from ....core.sources.vector_lines import Linework
from ....core.work.document import Document, Tie
from ...canvas.items.points_item import SELECTION_COLOUR
from ...canvas.items.unwarped import UnwarpedCanvas, draw_spots
from ...canvas.painting.strokes import draw_crosshair
from ...canvas.painting.view import View
from ...host.qt import plain_label, tr
from ...widgets.controls import row_of
from ...widgets.question import Question

_SNAP_PIXELS = 10


class TieDialog(Question):
    def __init__(
        self, parent: QWidget, documents: dict[str, Document], contents: list[Pyramid | Linework]
    ) -> None:
        text = tr(
            "Click a spot on one sheet, then the same spot on the other. Drag to pan, and "
            "scroll to zoom."
        )
        super().__init__(parent, tr("Tie two sheets"), text)
        self.documents, self._contents = list(documents.values()), contents
        self._pending: dict[int, Array] = {}
        self.canvases = [
            UnwarpedCanvas(self, partial(self._click, side), partial(self._draw, side))
            for side in (0, 1)
        ]
        self.form.addRow(row_of(*map(plain_label, documents)))
        self.form.addRow(row_of(*self.canvases))
        for canvas, content in zip(self.canvases, contents):
            canvas.setMinimumSize(460, 460)
            canvas.magnifies = True
            corners = content.scan.corners if isinstance(content, Pyramid) else content.corners
            canvas.show_sheet(content, corners)
        self.take_back = QPushButton(tr("Remove the last tie"))
        self.take_back.setAutoDefault(False)
        self.take_back.clicked.connect(lambda: self._remove_last())
        self.form.addRow(self.take_back)

    def _shared(self) -> list[str]:
        other = {tie.id for tie in self.documents[1].ties}
        return [tie.id for tie in self.documents[0].ties if tie.id in other]

    def _click(self, side: int, at: Array) -> None:
        view, content = self.canvases[side].view(), self._contents[side]
        source = view.to_target(at)[0]
        if isinstance(content, Linework):
            vertex = content.nearest_vertex(source)
            is_near = lengths(view.to_screen(vertex)[0] - at) <= _SNAP_PIXELS
            self._pending[side] = vertex if is_near else source
        elif content.scan.share_on(source[None]):
            self._pending[side] = source
        if len(self._pending) == 2:
            # The name must differ from every tie of the series, also on sheets that are not at hand.
            name = uuid.uuid4().hex[:8]
            self.documents = [
                replace(d, ties=(*d.ties, Tie(name, as_xy(self._pending[n]))))
                for n, d in enumerate(self.documents)
            ]
            self._pending = {}
        self._redraw()

    def _remove_last(self) -> None:
        last = self._shared()[-1:]
        self.documents = [
            replace(d, ties=tuple(tie for tie in d.ties if tie.id not in last))
            for d in self.documents
        ]
        self._redraw()

    def _redraw(self) -> None:
        for canvas in self.canvases:
            canvas.aids.update()

    def _draw(self, side: int, painter: QPainter, view: View) -> None:
        places, shared = {tie.id: tie.source for tie in self.documents[side].ties}, self._shared()
        draw_spots(
            painter,
            view,
            np.array([places[name] for name in shared]),
            [str(n + 1) for n in range(len(shared))],
        )
        if side in self._pending:
            draw_crosshair(painter, view.to_screen(self._pending[side])[0], SELECTION_COLOUR)

    def done(self, result: int) -> None:
        for canvas in self.canvases:
            canvas.shut_down()
        super().done(result)
