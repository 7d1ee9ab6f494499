"""Keeps the document's source on the canvas, at the place that the fit gives it."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsProject, QgsTask
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ....core.coordinates.crs import angular_unit_of, same_crs
from ....core.errors import Cancelled, SheetFitError
from ....core.geometry.arrays import Array, densified, finite_rows, lengths
from ....core.models.solving.matrix import MatrixTransform
from ....core.models.solving.transform import Transform
from ....core.sources.placement import ground_scale, in_view
from ....core.sources.pyramid import Pyramid
from ....core.sources.scan import Scan
from ....core.sources.vector_lines import Linework
from ....core.sources.whereabouts import Whereabouts
from ....core.work.document import VECTOR, Document, Source
from ...host.links import Links
from ...host.profile import profile_folder
from ...host.qt import qgis_crs, tr
from ...host.tasks import Tasks
from ...work.workspace import Step, Workspace
from ..painting.picture import Picture
from ..painting.view import View, bounding_box
from .sheet_layer import SheetLayer

#: A scan with fewer pixels than this decodes faster than a task would start.
_DECODED_AT_ONCE = 3e6
#: How much of the sheet's opacity is left while the user looks for a target under it.
_FADED = 0.3
_SNAP_PIXELS = 12


class LiveSheet(QObject):
    #: The sheet has been loaded, moved, shown or removed.
    changed = pyqtSignal()

    def __init__(
        self, workspace: Workspace, canvas: QgsMapCanvas, tasks: Tasks, in_project: bool
    ) -> None:
        """Without `in_project`, the canvas is ours alone, and the project never sees the layer."""
        super().__init__(workspace)
        self._in_project = in_project
        self._workspace, self._canvas, self._tasks = workspace, canvas, tasks
        self.scan: Scan | None = None
        self.content: Pyramid | Linework | None = None
        #: Why the source cannot be shown.
        self.problem: SheetFitError | None = None
        self.layer: SheetLayer | None = None
        self.picture: Picture | None = None
        self._source: Source | None = None
        self._crs = ""
        self._unfitted: Transform | None = None
        #: Whether the sheet's own georeference, or the user's hand, has put it where it lies.
        self.is_roughly_placed = False
        #: The document whose rectified result is shown in place of the sheet.
        self._aside_for: Document | None = None
        self._task: QgsTask | None = None
        self._faded = self._hidden = self._unmasked = self._zoom_when_fitted = False
        self._filling = QTimer(self)
        self._filling.setInterval(700)
        self._filling.timeout.connect(self._repaint)
        self._links = Links()
        self._links.connect(QgsProject.instance().layersWillBeRemoved, self._notice_removal)
        workspace.documentChanged.connect(self._follow_document)
        workspace.solved.connect(self._follow_fit)
        workspace.displayChanged.connect(self._update)

    @property
    def corners(self) -> Array | None:
        if isinstance(self.content, Linework):
            return self.content.corners
        return self.scan.corners if self.scan else None

    @property
    def is_decoding(self) -> bool:
        return self._task is not None

    @property
    def transform(self) -> Transform | None:
        """From source to target coordinates, as the sheet is shown now."""
        solution = self._workspace.solution
        return solution.transform if solution else self._unfitted

    def view(self) -> View:
        return View.of(self._canvas, self._workspace.document.crs)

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
        self._update()

    def hide(self, hidden: bool) -> None:
        if hidden != self._hidden:
            self._hidden = hidden
            self._update()

    def step_aside(self) -> None:
        """Let the result be seen, until the work goes on."""
        self._aside_for = self._workspace.document
        self._update()

    def come_back(self) -> None:
        self._aside_for = None
        self._update()

    @property
    def is_aside(self) -> bool:
        return self._aside_for is self._workspace.document

    def place(self, transform: Transform, is_rough: bool = True) -> None:
        """Where the sheet lies for as long as no point holds it."""
        self._unfitted = self._workspace.placed = transform
        self.is_roughly_placed = is_rough
        if self.corners is not None:
            self._workspace.scale_hint = ground_scale(
                transform, self.corners, angular_unit_of(self._crs)
            )

    def place_by_hand(self, transform: Transform, is_rough: bool = True) -> None:
        def put(placed: Transform | None, rough: bool) -> None:
            if placed:
                self.place(placed, rough)
                self._update()

        back = partial(put, self._unfitted, self.is_roughly_placed)
        self._workspace.history.push(
            Step(tr("Move by hand"), partial(put, transform, is_rough), back)
        )

    def fit_to_view(self) -> None:
        if self.corners is not None:
            view = self.view()
            self.place_by_hand(in_view(self.corners, view.size, view.to_target), is_rough=False)

    def unmask(self, unmasked: bool) -> None:
        self._unmasked = unmasked
        self._update()

    def _follow_document(self) -> None:
        document = self._workspace.document
        if document.source != self._source:
            self._source = document.source
            self._load()
        elif document.crs != self._crs:
            self._unfitted = None
        self._crs = document.crs
        if self._unfitted is None:
            self._place_in_view()

    def reload_if_failed(self) -> None:
        """The file may be back where it was."""
        if self.problem:
            self._load()
            self._place_in_view()
            self._update()

    def _load(self) -> None:
        self._stop_decoding()
        self.scan = self.content = self.problem = self._unfitted = self._workspace.placed = None
        try:
            if self._source and self._source.kind == VECTOR:
                self.content = Linework.open(self._source)
            elif self._source:
                self.scan = Scan.of(self._source)
                self.content = Pyramid(self.scan, profile_folder("overviews"))
                self._decode(self.content)
        except SheetFitError as error:
            self.scan, self.content, self.problem = None, None, error
        vertices = self.content.vertices if isinstance(self.content, Linework) else None
        self._workspace.where = (
            None if self.corners is None else Whereabouts(self.corners, vertices is None, vertices)
        )
        if self._source:
            self.add_layer()
        else:
            self._remove_layer()

    def _decode(self, pyramid: Pyramid) -> None:
        if pyramid.is_ready or pyramid.scan.width * pyramid.scan.height < _DECODED_AT_ONCE:
            pyramid.build()
            return

        def finish(error: SheetFitError | None) -> None:
            if pyramid is self.content:
                self._filling.stop()
                self._task = None
                self.problem = None if isinstance(error, Cancelled) else error
                self._repaint()

        title = tr("Preparing {name} for display").format(name=Path(pyramid.scan.path).name)
        self._task = self._tasks.start(title, pyramid.build, finish, finish)
        self._filling.start()

    def _stop_decoding(self) -> None:
        self._filling.stop()
        if self._task and not sip.isdeleted(self._task):
            self._task.cancel()
        self._task = None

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
        self._aside_for = None
        self.add_layer()
        if self._workspace.solution is None and not (
            self.is_roughly_placed and self._unfitted and self._is_in_view(self._unfitted)
        ):
            self._place_in_view()
            self._update()
        self.zoom_to()

    def zoom_to(self) -> None:
        self._zoom_when_fitted = self._workspace.is_fitting
        document = self._workspace.document
        if self._zoom_when_fitted or (self.corners is not None and not self._workspace.solution):
            return
        targets = document.table.target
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
        self._update()
        document = self._workspace.document
        first_pairs = len(document.points) <= 2 and document is self._workspace.committed
        if (
            first_pairs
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
        document, display = self._workspace.document, self._workspace.display
        picture = None
        if self.content and self.transform and self.corners is not None:
            opacity = (
                0
                if self._hidden or self.is_aside
                else display.opacity * (_FADED if self._faded else 1)
            )
            masked = bool(document.mask) and not self._unmasked
            outline = np.array(document.mask) if masked else self.corners
            picture = Picture(
                self.content,
                self.transform,
                outline,
                masked,
                opacity,
                display.swipe,
                display.ink_only,
            )
        if not (picture and self.picture and picture.looks_like(self.picture)):
            self.picture = picture
        if self.layer:
            if self.layer.crs() != qgis_crs(document.crs):
                self.layer.setCrs(qgis_crs(document.crs))
            if self.layer.picture is not self.picture:
                self.layer.show_picture(self.picture)
        self.changed.emit()

    def _repaint(self) -> None:
        if self.layer:
            self.layer.triggerRepaint()
        self.changed.emit()

    def add_layer(self) -> None:
        """Put the layer in the project, or take over the one that was saved with it."""
        if self._source is None:
            return
        if not self._in_project:
            self.layer = self.layer or SheetLayer()
            self._canvas.setLayers([self.layer])
            self._update()
            return
        project = QgsProject.instance()
        name = tr("{name} (SheetFit)").format(name=Path(self._source.path).name)
        saved = (layer for layer in project.mapLayers().values() if isinstance(layer, SheetLayer))
        self.layer = self.layer or next(saved, None)
        if self.layer:
            self.layer.setName(name)
            self._update()
            return
        self.layer = SheetLayer(name)
        self._update()
        # QGIS zooms to the first layer of a project, which has no extent before it is placed.
        extent = self._canvas.extent()
        project.addMapLayer(self.layer, False)
        project.layerTreeRoot().insertLayer(0, self.layer)
        if not extent.isEmpty():
            self._canvas.setExtent(extent)

    def _notice_removal(self, ids: list[str]) -> None:
        if self.layer and self.layer.id() in ids:
            self.layer = None
            self.changed.emit()

    def _remove_layer(self) -> None:
        layer, self.layer = self.layer, None
        if not self._in_project:
            self._canvas.waitWhileRendering()
            self._canvas.setLayers([])
        elif layer and not sip.isdeleted(layer):
            QgsProject.instance().removeMapLayer(layer.id())
            self._canvas.refresh()

    def close(self) -> None:
        self._links.close()
        self._stop_decoding()
        self._remove_layer()
