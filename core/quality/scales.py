"""Holds the colours' and the arrows' scale from fit to fit, so that fits can be compared by eye."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry.points import OFF
from ..work.document import Document
from .assessment import Assessment
from .classes import long_arrow

#: A scale serves until the errors have shrunk or grown by these factors. By then the long arrows
#: are a few pixels long, or reach across a third of the canvas.
_WHILE_COMPARING = (1 / 10, 5.0)
#: A scale from fewer points should soon give way to one from more.
_WHILE_ADDING = (1 / 2.5, 2.5)


@dataclass(frozen=True, eq=False)
class Scales:
    """Sizes in the unit of the document's tolerance."""

    #: Up to this size a point is blue.
    colour: float
    #: The size that is drawn as a long arrow.
    arrow: float
    #: What they were taken from.
    document: Document
    #: How many points the sheet had when they were last found to serve.
    count: int


def scales_of(assessment: Assessment, wanted: str, held: Scales | None = None) -> Scales:
    """Those `held` while they serve for the errors of the kind `wanted`, and else their own."""
    document, colour = assessment.solution.document, assessment.colour_scale(wanted)
    multiples = np.nan_to_num(assessment.multiples(wanted, colour)[~document.table.has_role(OFF)])
    own = Scales(colour, colour * long_arrow(multiples), document, len(document.points))
    if held is None or _measure_of(held.document) != _measure_of(document):
        return own
    least, most = _WHILE_ADDING if own.count > held.count else _WHILE_COMPARING
    is_exact = not (multiples * colour > 1e-6 * held.colour).any()  # Any scale shows that.
    changes = own.colour / held.colour, own.arrow / held.arrow
    serves = is_exact or (least <= min(changes) and max(changes) <= most)
    return replace(held, count=own.count) if serves else own


def _measure_of(document: Document) -> tuple[object, ...]:
    """What must be the same for two sizes to be compared."""
    tolerance = document.has_tolerance, document.tolerance, document.tolerance_in_pixels
    return document.source, document.crs, document.map_index, tolerance
