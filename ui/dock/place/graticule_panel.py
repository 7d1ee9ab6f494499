"""Follows the meridians and parallels from a few clicked crossings."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QLineEdit

from ....core.coordinates.meridians import MERIDIANS
from ....core.coordinates.positions import typed_pair
from ....core.detect.graticule import Graticule, with_graticule
from ....core.detect.ink import Paper
from ....core.errors import SheetFitError
from ....core.geometry.points import OFF
from ....core.progress import Progress, part
from ....core.work.margins import counted_from
from ...canvas.context import Context
from ...host.qt import plain_label, say, tr
from ...widgets.controls import Choice
from ...widgets.panels import Fold


class GraticulePanel(Fold):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Graticule"), context)
        named = ((name, say(label)) for name, (label, _) in MERIDIANS.items())
        self.meridian = Choice([("", tr("Greenwich, or the CRS's own")), *named], self._count_from)
        self.meridian.setToolTip(tr("For the longitudes that you have typed, and will type"))
        self.spacing = QLineEdit()
        self.spacing.setPlaceholderText(tr("Worked out from the scan"))
        self.follow = self.button(tr("Follow the graticule"), self._follow_lines)
        self.result = plain_label()
        self.form.addRow(self.result)
        self.form.addRow(tr("Longitudes from"), self.meridian)
        self.form.addRow(tr("Spacing"), self.spacing)
        self.form.addRow(self.follow)
        self._is_searching = False
        context.sheets.chosenChanged.connect(self._instruct)
        self._instruct()

    def _instruct(self) -> None:
        self.result.setText(
            tr("Click three or four crossings far apart, and type each as the margin gives it.")
        )

    def refresh(self) -> None:
        meridian = self.workspace.document.meridian
        if self.meridian.findData(meridian) < 0:
            self.meridian.addItem(meridian, meridian)
        self.meridian.show_value(meridian)
        self.follow.setEnabled(self.context.sheet.scan is not None and not self._is_searching)

    def _count_from(self, meridian: str) -> None:
        with self.context.notices.reporting():
            changed = counted_from(self.workspace.document, meridian)
            self.workspace.edit(tr("Change meridian"), changed)
            self.context.sheet.zoom_to()
        self.refresh()

    def _follow_lines(self) -> None:
        sheet, text = self.context.sheets.chosen, self.spacing.text().strip()
        scan, document, spacing = sheet.scan, sheet.workspace.document, text and typed_pair(text)
        if scan is None:
            return

        def work(progress: Progress) -> Graticule:
            paper = Paper.read(scan, part(progress, 0, 0.2))
            return with_graticule(document, paper, spacing or None, part(progress, 0.2, 1))

        def done(found: Graticule) -> None:
            now = sheet.workspace.document
            is_open = sheet in self.context.sheets.all
            if not (is_open and now.points == document.points and now.crs == document.crs):
                self._end(tr("The points were changed meanwhile, so nothing was added."))
                return
            sheet.workspace.edit(tr("Follow the graticule"), now.adding(found.points))
            sheet.workspace.select(point.id for point in found.points if point.role == OFF)
            self._end(say(found.message))

        def failed(error: SheetFitError) -> None:
            self._end(say(error.message))

        self._is_searching = True
        self.result.setText(tr("Searching…"))
        self.refresh()
        self.context.tasks.start(tr("Searching the scan"), work, done, failed)

    def _end(self, text: str) -> None:
        self._is_searching = False
        self.result.setText(text)
        self.refresh()
