"""All the open sheets, one of which is chosen to be edited."""

from __future__ import annotations

from typing import cast

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.work.document import Document, Source
from ..host.links import Links
from ..work.autosave import identity_of
from ..work.stand_ins import ChosenSheet, ChosenWorkspace
from ..work.workspace import Workspace
from .items.live_sheet import LiveSheet
from .items.sheet_layer import SheetLayer
from .items.stage import Stage


class Sheets(QObject):
    """There is always a chosen sheet. While nothing is open, it is blank."""

    added = pyqtSignal(object)
    #: The sheet is about to be closed.
    closing = pyqtSignal(object)
    #: Another sheet is about to be chosen.
    leaving = pyqtSignal()
    chosenChanged = pyqtSignal()
    #: The layer that the Layers panel is to select.
    layerChosen = pyqtSignal(object)
    #: A sheet has come or gone, or its document has changed.
    changed = pyqtSignal()

    def __init__(self, stage: Stage) -> None:
        super().__init__()
        self.stage, self.all = stage, list[LiveSheet]()
        self._stand_ins = ChosenWorkspace(), ChosenSheet()
        #: These two act as the chosen sheet's own.
        self.workspace, self.sheet = cast("tuple[Workspace, LiveSheet]", self._stand_ins)
        self.chosen = self._new()
        self._take_up(self.chosen)
        self._links = Links()
        self._links.connect(stage.canvas.extentsChanged, lambda: self.chosen.follow_view())
        if stage.in_project:
            self._links.connect(stage.canvas.layersChanged, self.follow_layers)
            self._links.connect(stage.canvas.currentLayerChanged, self._follow_current_layer)
            self._links.connect(QgsProject.instance().layersWillBeRemoved, self._notice_removal)

    @property
    def in_order(self) -> list[LiveSheet]:
        """As in the Layers panel, from the top."""
        ids = QgsProject.instance().layerTreeRoot().findLayerIds()
        by_id = {sheet.layer.id(): sheet for sheet in self.all if sheet.layer}
        return [by_id[each] for each in ids if each in by_id]

    def of_layer(self, layer: QgsMapLayer | None) -> LiveSheet | None:
        return next((sheet for sheet in self.all if layer and sheet.layer is layer), None)

    def showing(self, source: Source | None) -> LiveSheet | None:
        """Without a source, the chosen one if it has none either."""
        among, wanted = self.all if source else [self.chosen], identity_of(source)
        return next((s for s in among if identity_of(s.workspace.document.source) == wanted), None)

    def _new(self) -> LiveSheet:
        sheet = LiveSheet(self.stage)
        self.all.append(sheet)
        sheet.workspace.documentChanged.connect(self.changed)
        self.added.emit(sheet)
        return sheet

    def choose_blank(self) -> None:
        if not self.chosen.is_blank:
            self.choose(self._new())

    def add(
        self,
        document: Document,
        path: str = "",
        layer: SheetLayer | None = None,
        group: QgsLayerTreeGroup | None = None,
    ) -> LiveSheet:
        """Saved work, which is read and fitted only once its layer is switched on or chosen."""
        sheet = self._new()
        sheet.layer, sheet.workspace.is_asleep = layer, True
        sheet.workspace.reset(document, path)
        if document.source or not self.chosen.is_blank:
            sheet.add_layer(group)
        return sheet

    def choose(self, sheet: LiveSheet) -> None:
        before = self.chosen
        if sheet is before:
            return
        self.leaving.emit()
        sheet.workspace.display = sheet.workspace.display.with_habits_of(before.workspace.display)
        before.set_chosen(False)
        self._take_up(sheet)
        if before.layer is None and before.workspace.document.source is None:
            before.add_layer()  # Points without a sheet need a layer now, to be chosen by.
        if before.layer is None and before in self.all:
            self._close(before)

    def present(self, sheet: LiveSheet) -> None:
        """Choose it, switch it on and select its layer."""
        self.choose(sheet)
        sheet.show_layer()
        if sheet.layer:
            self.layerChosen.emit(sheet.layer)

    def _take_up(self, sheet: LiveSheet) -> None:
        self.chosen = sheet
        sheet.set_chosen(True)
        for stand_in, target in zip(self._stand_ins, (sheet.workspace, sheet)):
            stand_in.stand_for(target)
        self.chosenChanged.emit()
        for stand_in in self._stand_ins:
            stand_in.announce()

    def show_dock(self, is_open: bool) -> None:
        if is_open != self.stage.is_dock_open:
            self.stage.is_dock_open = is_open
            self.follow_layers()

    def follow_layers(self) -> None:
        for sheet in list(self.all):
            sheet.follow_layers()

    def _follow_current_layer(self, layer: QgsMapLayer | None) -> None:
        self.choose(self.of_layer(layer) or self.chosen)

    def _notice_removal(self, ids: list[str]) -> None:
        """A sheet goes with its layer, unless it is the last: then the dock offers it back."""
        gone = [sheet for sheet in self.all if sheet.layer and sheet.layer.id() in ids]
        for sheet in gone:
            sheet.layer = None
        for sheet in gone:
            if sheet is not self.chosen:
                self._close(sheet)
        if self.chosen in gone:
            self.choose(next(iter(self.in_order), self.chosen))
            self.chosen.changed.emit()

    def _close(self, sheet: LiveSheet) -> None:
        self.all.remove(sheet)
        self.closing.emit(sheet)
        sheet.close()
        self.changed.emit()

    def clear(self) -> None:
        self.choose_blank()
        self.chosen.workspace.reset(Document())
        for sheet in list(self.all):
            if sheet is not self.chosen:
                self._close(sheet)

    def close(self) -> None:
        self._links.close()
        for sheet in self.all:
            sheet.close()
        for each in (*self._stand_ins, self):
            each.deleteLater()
