"""The residual vectors over a thumbnail of the sheet."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..errors import SheetFitError
from ..geometry.arrays import Array, finite_rows, lengths
from ..match.references import draw_lines
from ..quality.assessment import Assessment
from ..quality.classes import COLOURS, NEUTRAL, automatic_exaggeration
from ..sources.colours import thumbnail
from ..sources.scan import Scan
from ..sources.vector_lines import Linework
from .bitmap import Drawing, can_letter, rgb

_WIDTH, _MARGIN = 1400, 70
_MOST_LABELLED, _MOST_DRAWN = 60, 3000


def residual_plot(assessment: Assessment) -> tuple[Drawing, float]:
    """The picture, in the source's orientation, and by how much its vectors are exaggerated."""
    solution, scan = assessment.solution, None
    document, residuals = solution.document, assessment.residuals("auto")
    with suppress(SheetFitError):
        scan = Scan.of(document.source) if document.source and not document.is_vector else None
    drawing = None
    with suppress(SheetFitError):
        drawing = Linework.open(document.source) if document.source and document.is_vector else None
    box = scan.corners if scan else assessment.outline
    if drawing:  # One stray entity must not shrink the rest to a dot.
        box = np.vstack([box, np.percentile(drawing.vertices, (0.1, 99.9), axis=0)])
    top_left, span = np.array([box[:, 0].min(), box[:, 1].max()]), np.ptp(box, axis=0)
    scale = (_WIDTH - 2 * _MARGIN) / max(span[0], span[1] * 1.1)
    width, height = np.maximum(1, np.round(span * scale)).astype(int).tolist()
    left = (_WIDTH - width) // 2
    plot = Drawing(_WIDTH, height + 2 * _MARGIN, (255, 255, 255))

    def placed(source: Array) -> Array:
        return (source - top_left) * scale + (left, -_MARGIN)

    with suppress(SheetFitError):
        if scan:
            plot.image[_MARGIN:-_MARGIN, left : left + width] = (
                127 + thumbnail(scan, width, height) / 2
            )
    if drawing:
        at, leads = placed(drawing.xy) * (1, -1) - 0.5, drawing.leads[:-1]
        ink = np.zeros(plot.image.shape[:2], np.float32)
        draw_lines(at[:-1][leads], at[1:][leads], (_WIDTH, len(ink)), ink.reshape(-1))
        plot.image -= 110 * (1 - np.exp(-ink))[..., None]
    plot.line(placed(assessment.outline), 1, (150, 150, 150), closed=True)
    for result in solution.patches:
        if result.outline is not None:
            plot.line(placed(result.outline), 3, rgb("#1b9e77"), closed=True)

    classes, starts, arrows = (
        assessment.classes("auto"),
        placed(document.table.source),
        residuals.pixels * scale,
    )
    factor = automatic_exaggeration(
        lengths(arrows), np.where(classes >= 0, assessment.multiples("auto"), np.nan)
    )
    thick = 3.0 if len(starts) <= _MOST_LABELLED else 2.0
    for row in np.argsort(-np.nan_to_num(lengths(arrows)))[:_MOST_DRAWN][::-1]:
        colour = rgb(COLOURS[classes[row]] if classes[row] >= 0 else NEUTRAL)
        if finite_rows(arrows[row]):
            plot.arrow(starts[row], starts[row] + factor * arrows[row], thick, colour)
        plot.line([starts[row]] * 2, 3 * thick + 2, (40, 40, 40))
        plot.line([starts[row]] * 2, 3 * thick, colour)
    taken: list[Array] = []
    for name, start in zip(document.table.ids, starts) if len(starts) <= _MOST_LABELLED else ():
        places = (
            start + (side * (12 + 7 * len(name)), up * 17) for side in (1, -1) for up in (1, -1)
        )
        place = next((p for p in places if all(lengths(p - other) > 30 for other in taken)), None)
        if place is not None and len(name) <= 8 and can_letter(name.upper()):
            plot.text(name.upper(), place, 14, (0, 0, 0))
            taken.append(place)
    return plot, factor
