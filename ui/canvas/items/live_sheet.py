"""Keeps the document's source on the canvas, at the place that the fit gives it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsRectangle
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ....core.coordinates.crs import angular_unit_of, same_crs
from ....core.errors import SheetFitError
from ....core.geometry.arrays import Array, densified, finite_rows, lengths
from ....core.models.solving.matrix import MatrixTransform
from ....core.models.solving.transform import Transform
from ....core.sources.placement import ground_scale, in_view
from ....core.sources.pyramid import Pyramid
from ....core.sources.scan import Scan
from ....core.sources.vector_lines import Linework
from ....core.sources.whereabouts import Whereabouts
from ....core.work.document import VECTOR, Document, Source
from ...host.layers import is_switched_on, switch
from ...host.profile import profile_folder
from ...host.qt import qgis_crs, tr
from ...work.workspace import Step, Workspace
from ..painting.picture import Picture
from ..painting.view import View, bounding_box
from .question import Question
from .sheet_layer import SheetLayer
from .stage import Stage

#: How much of the sheet's opacity is left while the user looks for a target under it.
_FADED = 0.3
#: The same while it is moved by hand, when both it and the map must be legible.
_SEE_THROUGH = 0.55
_SNAP_PIXELS = 12


class LiveSheet(QObject):
    #: The sheet has been loaded, moved, shown or removed.
    changed = pyqtSignal()

    def __init__(self, stage: Stage) -> None:
        self.workspace = workspace = Workspace()
        super().__init__(workspace)
        self._stage, self._canvas = stage, stage.canvas
        self.scan: Scan | None = None
        self.content: Pyramid | Linework | None = None
        #: Why the source cannot be shown.
        self.problem: SheetFitError | None = None
        self.layer: SheetLayer | None = None
        self.picture: Picture | None = None
        self.is_chosen = False
        self._source: Source | None = None
        self._crs = ""
        self._unfitted: Transform | None = None
        #: Whether the sheet's own georeference, or the user's hand, has put it where it lies.
        self.is_roughly_placed = False
        #: The view in which a sheet with no place was enlarged.
        self._enlarged_in: QgsRectangle | None = None
        #: The document whose rectified result is shown in place of the sheet, and the result's ids.
        self._aside_for: Document | None = None
        self._results: list[str] = []
        self._results_may_show = True
        self._faded = self._hidden = self._unmasked = self._zoom_when_fitted = False
        self._is_see_through = False
        self._filling = QTimer(self, interval=700, timeout=self._show_progress)
        self.question = Question(workspace, self._follow_question)
        workspace.documentChanged.connect(self._follow_document)
        workspace.solved.connect(self._follow_fit)
        workspace.displayChanged.connect(self._update)

    @property
    def name(self) -> str:
        return Path(self.workspace.document.source_path or self.workspace.path).name

    @property
    def is_blank(self) -> bool:
        return not (self.workspace.document.source or self.workspace.document.points)

    @property
    def is_switched_on(self) -> bool:
        return self.layer is None or is_switched_on(self.layer)

    @property
    def is_at_work(self) -> bool:
        """Whether its arrows, shading and other aids are wanted on the map."""
        return self.is_chosen and self._stage.is_dock_open and self.is_switched_on

    @property
    def has_place(self) -> bool:
        return bool(self.workspace.solution or self.is_roughly_placed or self.question.transform)

    @property
    def is_small(self) -> bool:
        """A sheet with no place keeps off the map. While it is at work, its thumbnail shows."""
        if self.content is None or self.has_place:
            return False
        return not self.is_chosen or (
            self._enlarged_in is None and self._stage.shows_a_map(self.layer)
        )

    @property
    def can_shrink(self) -> bool:
        return self._enlarged_in is not None and self._stage.shows_a_map(self.layer)

    @property
    def corners(self) -> Array | None:
        if isinstance(self.content, Linework):
            return self.content.corners
        return self.scan.corners if self.scan else None

    @property
    def is_decoding(self) -> bool:
        return self.content in self._stage.decoder

    @property
    def transform(self) -> Transform | None:
        """From source to target coordinates, as the sheet is shown now."""
        solution = self.workspace.solution
        return self.question.transform or (solution.transform if solution else self._unfitted)

    def targets(self) -> Array:
        """Where the points are shown. A coordinate that one lacks is that of its spot on the sheet."""
        table = self.workspace.document.table
        if table.is_whole.all() or self.transform is None:
            return table.target
        return np.where(np.isnan(table.target), self.transform.forward(table.source), table.target)

    def view(self) -> View:
        return View.of(self._canvas, self.workspace.document.crs)

    def source_at(
        self,
        screen: Array,
        view: View | None = None,
        transform: Transform | None = None,
        clamped: bool = False,
    ) -> Array | None:
        """The source position under a pixel; off the sheet, None or the nearest one on its edge.

        On a drawing, a vertex nearby is snapped to. By default the main canvas is meant.
        """
        if view is None and self.is_small:
            return None
        view, transform = view or self.view(), transform or self.transform
        if transform is None or self.corners is None:
            return None
        source = transform.inverse(view.to_target(screen))[0]
        if not finite_rows(source):
            return None
        if isinstance(self.content, Linework):
            vertex = self.content.nearest_vertex(source)
            if lengths(view.to_screen(transform.forward(vertex))[0] - screen) <= _SNAP_PIXELS:
                return vertex
        on_sheet = source.clip(self.corners.min(axis=0), self.corners.max(axis=0))
        return on_sheet if clamped or (on_sheet == source).all() else None

    def fade(self, faded: bool) -> None:
        self._faded, self._aside_for = faded, None if faded else self._aside_for
        if faded:
            self.shrink()
        self._update()

    def see_through(self, wanted: bool) -> None:
        self._is_see_through = wanted
        self._update()

    def enlarge(self) -> None:
        """Lay a small sheet over the map, where it can be zoomed into and clicked on."""
        if self.is_small:
            self._place_in_view()
            self._enlarged_in = None if self.has_place else self._canvas.extent()
            self._update()

    def shrink(self) -> bool:
        """The map is then as the user had left it. False if the sheet was not enlarged."""
        could, view, self._enlarged_in = self.can_shrink, self._enlarged_in, None
        if could:
            self._canvas.setExtent(view)
            self._place_in_view()
            self._canvas.refresh()
            self._update()
        return could

    def follow_view(self) -> None:
        if self.can_shrink and self._unfitted and not self._is_in_view(self._unfitted):
            self._enlarged_in = None
            self._update()
        if self.is_small:
            self._place_in_view()  # The first pair gives it the size that suits this view.
            if self.has_place:
                self._update()

    def wake(self) -> None:
        if self.workspace.is_asleep:
            self.workspace.is_asleep = False
            self._follow_document()
            self.workspace.refit()

    def follow_layers(self) -> None:
        if self.is_chosen or self.is_switched_on:
            self.wake()
        if self.is_aside and not self._stage.shows_any(self._results):
            self._aside_for = None
        if self.is_chosen and self.is_small:
            self._place_in_view()
        if not self.workspace.is_asleep:
            self._update()

    def set_chosen(self, is_chosen: bool) -> None:
        self.is_chosen, self._enlarged_in = is_chosen, None
        self._faded = self._hidden = self._unmasked = self._is_see_through = False
        self._zoom_when_fitted = False
        self.follow_layers()
        if is_chosen:
            self._stage.decoder.hurry(self.content)

    def hide(self, hidden: bool) -> None:
        if hidden != self._hidden:
            self._hidden = hidden
            self._update()

    def step_aside(self, results: Iterable[QgsMapLayer]) -> None:
        """Let the results be seen, until the work goes on."""
        self._aside_for, self._results = self.workspace.document, [each.id() for each in results]
        self._results_may_show = True
        self._update()

    def come_back(self) -> None:
        if self._aside_for is not None:
            self._aside_for = None
            self._hide_results()
            self._update()

    def _hide_results(self) -> None:
        """Once, so that a result stays on if the user switches it on again."""
        if self._results_may_show:
            self._results_may_show = False
            self._stage.hide_results_of(self.workspace.document.source_path)

    @property
    def is_aside(self) -> bool:
        return self._aside_for is self.workspace.document

    def place(self, transform: Transform, is_rough: bool = True) -> None:
        """Where the sheet lies for as long as no point holds it."""
        self._unfitted = self.workspace.placed = transform
        self.is_roughly_placed = is_rough
        if is_rough:
            self._enlarged_in = None
        if self.corners is not None:
            self.workspace.scale_hint = ground_scale(
                transform, self.corners, angular_unit_of(self._crs)
            )

    def place_by_hand(self, transform: Transform, is_rough: bool = True) -> None:
        def put(placed: Transform | None, rough: bool) -> None:
            if placed:
                self.place(placed, rough)
                self._update()

        self.question.drop()
        back = partial(put, self._unfitted, self.is_roughly_placed)
        self.workspace.history.push(
            Step(tr("Move by hand"), partial(put, transform, is_rough), back)
        )

    def fit_to_view(self) -> None:
        if self.corners is not None:
            view, self._enlarged_in = self.view(), self._canvas.extent()
            self.place_by_hand(in_view(self.corners, view.size, view.to_target), is_rough=False)

    def unmask(self, unmasked: bool) -> None:
        self._unmasked = unmasked
        self._update()

    def _follow_document(self) -> None:
        document = self.workspace.document
        if self.workspace.is_asleep:
            return
        if document.source != self._source:
            self._source, self._results_may_show = document.source, True
            self._load()
        elif not self.is_aside:
            self._hide_results()
        if document.crs != self._crs:
            self._unfitted = None
        self._crs = document.crs
        if self._unfitted is None:
            self._place_in_view()

    def _follow_question(self) -> None:
        self._enlarged_in = None
        if not self.workspace.is_asleep:
            self._update()

    def reload_if_failed(self) -> None:
        """The file may be back where it was."""
        if self.problem:
            self._load()
            self._place_in_view()
            self._update()

    def _load(self) -> None:
        self._stage.decoder.drop(self.content)
        self.is_roughly_placed, self._enlarged_in = False, None
        self.scan = self.content = self.problem = self._unfitted = self.workspace.placed = None
        try:
            if self._source and self._source.kind == VECTOR:
                self.content = Linework.open(self._source)
            elif self._source:
                self.scan = Scan.of(self._source)
                self.content = Pyramid(self.scan, profile_folder("overviews"))
                self._stage.decoder.add(self.content, self._decoded)
        except SheetFitError as error:
            self.scan, self.content, self.problem = None, None, error
        vertices = self.content.vertices if isinstance(self.content, Linework) else None
        self.workspace.where = (
            None if self.corners is None else Whereabouts(self.corners, vertices is None, vertices)
        )
        if self.is_decoding:
            self._filling.start()
        if self._source:
            self.add_layer()
        elif self.is_blank:
            self._remove_layer()

    def _decoded(self, error: SheetFitError | None) -> None:
        self.problem = error
        self._repaint()

    def _show_progress(self) -> None:
        if not self.is_decoding:
            self._filling.stop()
        elif self._stage.decoder.current is self.content:
            self._repaint()

    def _place_in_view(self) -> None:
        """A source whose own coordinates put it in view stays where it is."""
        if self.corners is None:
            return
        view, own = self.view(), None if self.scan else MatrixTransform(np.eye(3))
        if self.scan and same_crs(self.scan.crs, self._crs):
            own = self.scan.georeference
        if own and self._is_in_view(own):
            self.place(own)
        else:
            self.place(in_view(self.corners, view.size, view.to_target), is_rough=False)

    def bring_into_view(self) -> None:
        """Zoom to the sheet; before any point holds it, bring the sheet to the view instead."""
        self.come_back()
        self.show_layer()
        if self.workspace.solution is None and not (
            self.is_roughly_placed and self._unfitted and self._is_in_view(self._unfitted)
        ):
            self._place_in_view()
            self._update()
        self.zoom_to()

    def zoom_to(self) -> None:
        if not self.is_chosen:
            return
        self._zoom_when_fitted = self.workspace.is_fitting
        is_held = self.workspace.solution or self.question.transform
        if self._zoom_when_fitted or (self.corners is not None and not is_held):
            return
        targets = self.targets()
        if self.corners is not None and self.transform:
            targets = self.transform.forward(densified(self.corners, 8))
        box = bounding_box(self.view().to_map(targets))
        if not box.isEmpty():
            box.scale(1.08 if self.corners is not None else 1.3)
            self._canvas.setExtent(box)
            self._canvas.refresh()

    def _is_in_view(self, transform: Transform) -> bool:
        if self.corners is None:
            return False
        view = self.view()
        screen = view.to_screen(transform.forward(densified(self.corners, 4)))
        screen = screen[finite_rows(screen)]
        if not len(screen):
            return False
        low, high = screen.min(axis=0), screen.max(axis=0)
        return bool((high > 0).all() and (low < view.size).all() and (high - low).max() > 30)

    def _follow_fit(self) -> None:
        before = self.picture
        if self.workspace.solution:
            self._enlarged_in = None
        elif self.is_small:
            self._place_in_view()
        self._update()
        document = self.workspace.document
        first_pairs = len(document.points) <= 2 and document is self.workspace.committed
        if (
            first_pairs
            and self.is_chosen
            and before
            and self.picture
            and before.transform is not self.picture.transform
        ):
            # The first pairs can throw the sheet out of sight, or make it a thousand times larger.
            old, new = (ground_scale(p.transform, p.outline, False) for p in (before, self.picture))
            self._zoom_when_fitted |= new > 8 * old or not self._is_in_view(self.picture.transform)
        if self._zoom_when_fitted:
            self.zoom_to()

    def _update(self) -> None:
        document, display = self.workspace.document, self.workspace.display
        picture = None
        if self.content and self.transform and self.corners is not None and not self.is_small:
            masked = bool(document.mask) and not self._unmasked
            picture = Picture(
                self.content,
                self.transform,
                np.array(document.mask) if masked else self.corners,
                masked,
                self._opacity(),
                display.swipe if self.is_at_work else 1.0,
                display.ink_only and self._stage.is_dock_open,
            )
            is_opaque = picture.opacity == picture.swipe == 1 and not picture.ink_only
            if not (is_opaque or self.is_aside):
                self._hide_results()
        if not (picture and self.picture and picture.looks_like(self.picture)):
            self.picture = picture
        if self.layer:
            if self.layer.crs() != qgis_crs(document.crs):
                self.layer.setCrs(qgis_crs(document.crs))
            if self.layer.picture is not self.picture:
                self.layer.show_picture(self.picture)
        self.changed.emit()

    def _opacity(self) -> float:
        if self._hidden or self.is_aside:
            return 0.0
        is_loose = self._is_see_through or self.question.transform
        left = _FADED if self._faded else _SEE_THROUGH if is_loose else 1
        return self.workspace.display.opacity * left

    def _repaint(self) -> None:
        if self.layer:
            self.layer.triggerRepaint()
        self.changed.emit()

    def add_layer(self, group: QgsLayerTreeGroup | None = None) -> None:
        if self.layer is None and not self.is_blank:
            self.layer = SheetLayer(self.title("SheetFit"))
            self._update()
            self._stage.add(self.layer, group)
        self._update()

    def title(self, remark: str) -> str:
        return f"{self.name or tr('points')} ({remark})"

    def show_layer(self) -> None:
        if self.workspace.document.source:
            self.add_layer()
        if self.layer:
            switch(self.layer, True)
        self.follow_layers()

    def _remove_layer(self) -> None:
        layer, self.layer = self.layer, None
        self._stage.remove(layer)

    def close(self) -> None:
        self.blockSignals(True)
        self._filling.stop()
        self.workspace.close()
        self._stage.decoder.drop(self.content)
        self._remove_layer()
        self.workspace.deleteLater()
