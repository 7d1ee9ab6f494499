"""A quick refit of a wide sheet while a point is being dragged.

The search for the projection and for blunders takes most of a fit's time, and one point that is on
its way changes little in either. So both are held, until the point is let go.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.arrays import Array
from .fitting import Fitted
from .kernels.ensemble import FULL_MENU, EnsembleEstimate
from .solving.halves import across
from .solving.pairs import Pairs

#: With fewer points a whole fit is quick, and each one has a say in the projection.
_FEWEST = 10
_ONE_ROUND = replace(FULL_MENU, rounds=1)


def drafted(earlier: Fitted, source: Array, target: Array, weights: Array) -> Fitted | None:
    """`earlier` for the same points at other places. None where a whole fit is to be made."""
    plane, before = earlier.projection and earlier.projection.plane, earlier.estimate
    used = weights > 0
    if not (plane and isinstance(before, EnsembleEstimate)):
        return None
    source, missing = source[used], np.isnan(target[used])
    target = np.where(missing, earlier.forward(source), target[used])
    planar = plane.forward(target)
    if not (_FEWEST <= len(before.pairs) == used.sum() and np.isfinite(planar).all()):
        return None
    pairs = Pairs.of(source, planar, weights[used], before.pairs.ids)
    if missing.any():
        pairs = replace(pairs, known=across(missing, plane.jacobian(target)))
    estimate = EnsembleEstimate(pairs, _ONE_ROUND, before.trusted_weights)
    return replace(earlier, estimate=estimate, is_draft=True)
