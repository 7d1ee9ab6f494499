"""Changes the target CRS, and keeps the project in step with it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsProject

from ...core.coordinates.crs import ballpark_notes
from ...core.errors import InputError
from ...core.work.document import Document
from ..host.qt import qgis_crs, say, tr
from ..work.datum_shifts import with_shift_from
from .context import Context
from .painting.view import crs_operation, reprojected


def adopt_crs(context: Context, crs: str) -> None:
    """Give a project that has no CRS, or nothing in it but the chosen sheet, the target CRS."""
    project, own = QgsProject.instance(), context.sheet.layer
    is_alone = all(layer is own for layer in project.mapLayers().values())
    if crs and (not project.crs().isValid() or is_alone):
        if own:  # Were the two to differ even briefly, QGIS would ask for a datum transformation.
            own.setCrs(qgis_crs(crs))
        project.setCrs(qgis_crs(crs))


def set_crs(context: Context, crs: str) -> None:
    """Targets keep their place on the ground, unless the old CRS was missing or plainly wrong."""
    workspace, document = context.workspace, context.workspace.document
    if crs == document.crs:
        return
    relabelled = replace(document, crs=crs)
    doubt = workspace.solution and workspace.solution.axis_doubt
    was_wrong = doubt and not doubt.converts

    def apply(changed: Document) -> None:
        adopt_crs(context, crs)
        workspace.edit(tr("Change target CRS"), changed)
        if changed is relabelled or changed.points == document.points:
            context.sheet.bring_into_view()

    def offer_to_keep_numbers(text: str, label: str) -> None:
        now = workspace.committed
        keep = label, partial(apply, relabelled)
        context.notices.offer(text, keep, holds=lambda: workspace.committed is now)

    if not document.points or not document.crs or not crs or was_wrong:
        apply(relabelled)
        return
    operation = crs_operation(qgis_crs(document.crs), qgis_crs(crs))
    try:
        converted = document.converted_to(crs, reprojected(document.table.target, operation))
    except InputError as error:
        offer_to_keep_numbers(say(error.message), tr("Keep the numbers"))
        return
    apply(with_shift_from(converted, document.crs))
    converted = workspace.document
    context.notices.warn_all(
        ballpark_notes(converted.table.target, crs, document.crs, converted.shifts)
    )
    offer_to_keep_numbers(
        tr("The targets were converted, and stay at the same place on the ground."),
        tr("Keep the old numbers instead"),
    )
