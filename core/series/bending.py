"""Places the ties of sheets that bend, by collocation over the whole series at once.

Each sheet's own fit says where its ties lie, with a covariance that is small near its control points
and grows away from them. The ties go where all sheets together find them likeliest.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial.distance import cdist

from ..geometry.arrays import Array
from ..models.solving.transform import Transform
from ..work.solution import Solution
from .borders import typical_error

#: A sheet's prior, in variances of one point: its affine part is all but free, and it bends by
#: about three times a point's error, over this share of its size.
_AFFINE, _BENDING, _RANGE = 1e4, 9.0, 0.3
#: More control points add nothing to the covariance but time.
_MOST_CONTROL = 400
#: No sheet counts as more than this many times as exact as the usual one, or less.
_MOST_RATIO = 10.0


def tie_positions(
    fits: Mapping[str, Solution],
    ties: Mapping[str, Mapping[str, Array]],
    plane: Transform,
    tie_weight: float,
) -> dict[str, Array]:
    """The target of each tie that two of the sheets in `fits` show."""
    keys = [key for key, places in ties.items() if len(fits.keys() & places.keys()) > 1]
    if not keys:
        return {}
    errors = np.array([typical_error(fit, plane) for fit in fits.values()])
    usual = float(np.median(errors[errors > 0])) if (errors > 0).any() else 1.0
    errors = np.nan_to_num(errors / usual, nan=1).clip(1 / _MOST_RATIO, _MOST_RATIO)
    blocks, rows, placed = [], list[int](), []
    for (name, fit), error in zip(fits.items(), errors):
        own = [row for row, key in enumerate(keys) if name in ties[key]]
        if own:
            source = np.array([ties[keys[row]][name] for row in own])
            control = fit.document.table.source[fit.control]
            block = np.linalg.inv(_covariance(source, control, tie_weight)) / error**2
            blocks.append(sparse.coo_matrix(block))
            placed.append(plane.forward(fit.transform.forward(source)))
            rows += own
    design = sparse.csr_matrix((np.ones(len(rows)), (np.arange(len(rows)), rows)))
    weights, seen = sparse.block_diag(blocks, "csr"), np.vstack(placed)
    means = design.T @ seen / np.bincount(rows)[:, None]
    normal = (design.T @ weights @ design).tocsc()
    shifts = splu(normal).solve(design.T @ (weights @ (seen - design @ means)))
    return dict(zip(keys, plane.inverse(means + shifts)))


def _covariance(ties: Array, control: Array, tie_weight: float) -> Array:
    """Of where the sheet puts its ties, given its control points."""
    control = control[:: 1 + len(control) // _MOST_CONTROL]
    xy = np.vstack([ties, control])
    xy = (xy - xy.mean(axis=0)) / (np.ptp(xy, axis=0).max() or 1)
    away = np.sqrt(3) * cdist(xy, xy) / _RANGE
    prior = _AFFINE * (1 + xy @ xy.T) + _BENDING * (1 + away) * np.exp(-away)  # Matérn 3/2
    count = len(ties)
    across, among = prior[count:, :count], prior[count:, count:] + np.eye(len(control))
    explained = across.T @ np.linalg.solve(among, across)
    return prior[:count, :count] - explained + np.eye(count) / tie_weight
