"""What can be done to the selected points, from the table, the canvas or the keyboard."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.PyQt.QtWidgets import QApplication

from ...core.coordinates.crs import ballpark_notes, convert
from ...core.coordinates.halves import with_halves_converted
from ...core.formats.point_files import points_from_text
from ...core.formats.point_table import csv_text
from ...core.geometry.arrays import Array, finite_rows, lengths
from ...core.geometry.points import OFF, ROLES, PointSet, as_xy
from ...core.sources.points_on_scan import on_scan
from ..host.qt import tr
from ..work.datum_shifts import with_shift_from
from .context import Context
from .items.points_item import SOURCE
from .painting.view import pan_to


class PointEdits:
    def __init__(self, context: Context) -> None:
        self._context, self._workspace = context, context.workspace
        #: The fit and the point at which `go_to_worst` stopped last.
        self._visited: tuple[object, str] | None = None

    def delete(self) -> None:
        document, ids = self._workspace.document, self._workspace.selection
        lost = document.patches_at(ids)
        self._workspace.edit(tr("Delete points"), document.removing(ids))
        if lost:
            names = "; ".join(", ".join(patch.corners) for patch in lost)
            text = tr(
                "A patch needs its four corners, so this was removed too: {patches}. Undo "
                "brings it back."
            )
            self._context.notices.warn(text.format(patches=names))

    def set_role(self, role: str) -> None:
        workspace = self._workspace
        workspace.edit(tr("Change role"), workspace.document.with_role(workspace.selection, role))

    def next_role(self) -> None:
        if self._workspace.selection:
            roles = list(ROLES)
            role = self._workspace.document.point(self._workspace.selection[0]).role
            self.set_role(roles[(roles.index(role) + 1) % len(roles)])

    def nudge(self, end: str, dx: int, dy: int) -> None:
        """Move one end of the selected points by screen pixels, so that zooming in refines the step."""
        workspace, sheet = self._workspace, self._context.sheet
        document, view, transform = workspace.document, sheet.view(), sheet.transform
        for name in workspace.selection:
            point = document.point(name)
            position = np.array([point.source if end == SOURCE else self._target_of(name)])
            if end == SOURCE and transform:
                moved = transform.inverse(
                    view.to_target(view.to_screen(transform.forward(position)) + (dx, dy))
                )
            else:
                moved = view.to_target(view.to_screen(position) + (dx, dy))
            if finite_rows(moved)[0] and (transform or end != SOURCE):
                document = document.moving(name, end, moved[0])
        workspace.edit(tr("Nudge point"), document, merge=f"nudge {end} {workspace.selection}")

    def _target_of(self, name: str) -> Array:
        return self._context.sheet.targets()[self._workspace.document.rows_of([name])[0]]

    def pan_to_selection(self) -> None:
        if self._workspace.selection:
            target = self._target_of(self._workspace.selection[0])
            pan_to(self._context.canvas, self._workspace.document.crs, target)

    def go_to_worst(self, step: int = 1) -> None:
        """Start at the largest error, and from a point reached this way go on down the list."""
        workspace, assessment = self._workspace, self._workspace.aligned
        if assessment is None:
            return
        table = workspace.document.table
        sizes = np.nan_to_num(assessment.residuals(workspace.display.residuals).sizes())
        ranked = [
            table.ids[row] for row in np.argsort(-sizes, kind="stable") if table.roles[row] != OFF
        ]
        visited, self._visited = self._visited, None
        going_on = (
            visited
            and visited[0] is assessment.solution.fitted
            and workspace.selection == visited[1:]
        )
        place = ranked.index(workspace.selection[0]) + step if going_on else 0
        workspace.select([ranked[place % len(ranked)]])
        self._visited = assessment.solution.fitted, workspace.selection[0]
        self.zoom_to_selection()

    def zoom_to_selection(self) -> None:
        """Close enough to see the scan's own pixels and both ends of the point, but never further out."""
        sheet, workspace = self._context.sheet, self._workspace
        sheet.come_back()
        if workspace.selection and sheet.transform and sheet.corners is not None:
            point, view = workspace.document.point(workspace.selection[0]), sheet.view()
            reach = (
                min(200, np.ptp(sheet.corners, axis=0).max() / 8)
                if sheet.scan
                else np.ptp(sheet.corners, axis=0).max() / 20
            )
            near = sheet.transform.forward(np.add(point.source, [(reach, 0), (0, reach), (0, 0)]))
            needed = (
                1.2
                * np.nan_to_num(
                    lengths(view.to_screen(near) - view.to_screen(self._target_of(point.id)))
                ).max()
            )
            if 0 < needed < min(view.size) / 2:
                self._context.canvas.zoomByFactor(2 * needed / min(view.size))
        self.pan_to_selection()

    def visit(self, ids: Sequence[str]) -> None:
        """The first of them, or the one after that which is selected."""
        current = self._workspace.selection
        place = ids.index(current[0]) + 1 if len(current) == 1 and current[0] in ids else 0
        self._workspace.select([ids[place % len(ids)]])
        self.zoom_to_selection()

    def copy(self) -> None:
        document = self._workspace.document
        points = tuple(map(document.point, self._workspace.selection))
        if points:
            QApplication.clipboard().setText(
                csv_text(PointSet(points, document.crs), "\t").lstrip("\ufeff")
            )

    def paste(self) -> None:
        pasted = points_from_text(QApplication.clipboard().text(), tr("the clipboard"))
        scan, document = self._context.sheet.scan, self._workspace.document
        if scan:
            pasted = on_scan(pasted, scan)
        targets = pasted.target
        if pasted.crs and document.crs:
            document = with_shift_from(document, pasted.crs)
            ends = pasted.crs, document.crs, document.shifts
            targets = with_halves_converted(convert(targets, *ends), pasted, *ends[:2])
            self._context.notices.warn_all(ballpark_notes(pasted.target, *ends))
        points = (replace(p, target=as_xy(xy)) for p, xy in zip(pasted.points, targets))
        document = replace(document.adding(points), crs=document.crs or pasted.crs or "")
        self._workspace.edit(tr("Paste points"), document)
        self._workspace.select(point.id for point in document.points[-len(pasted) :])
        self._context.notices.tell_all(pasted.notes)
