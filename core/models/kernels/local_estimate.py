"""What the local models share: tps, tin, idw, collocation and auto."""

from __future__ import annotations

from abc import abstractmethod

import numpy as np

from ...errors import DegenerateLayout
from ...geometry.arrays import Array
from ..parametric.affine import fit_affine
from ..solving.model import Estimate
from ..solving.pairs import Pairs, name_groups, repeats
from ..solving.transform import Transform


class LocalEstimate(Estimate):
    """A model that bends near each point. Subclasses write `evaluate`."""

    is_local = True

    def __init__(self, pairs: Pairs) -> None:
        super().__init__(pairs)
        self.affine = fit_affine(pairs.completed())

    @property
    def trend(self) -> Transform:
        return self.affine

    @abstractmethod
    def evaluate(self, xy: Array, gradients: bool) -> Array:
        """Shape (n, 2, 1), or (n, 2, 3) with the derivatives by x and y after each value."""

    def _forward(self, xy: Array) -> Array:
        return self.evaluate(xy, False)[..., 0]

    def _jacobian(self, xy: Array) -> Array:
        return self.evaluate(xy, True)[..., 1:]

    def linearise(self, xy: Array) -> tuple[Array, Array]:
        both = self.evaluate(xy, True)
        return both[..., 0], both[..., 1:]


def evaluated(transform: Transform, xy: Array, gradients: bool) -> Array:
    """Any transform in the form of `LocalEstimate.evaluate`."""
    values = transform.forward(xy)[..., None]
    return np.concatenate([values, transform.jacobian(xy)], axis=2) if gradients else values


def require_distinct_sources(pairs: Pairs) -> None:
    """A map that passes through its points cannot send one source to two targets."""
    close = repeats(pairs.source)
    if close:
        raise DegenerateLayout(
            "These points have the same source but different targets: {groups}. This model "
            "passes through every point, so switch one of each pair off.",
            groups=name_groups(close, pairs.ids),
            points=tuple(pairs.ids[row] for row in np.concatenate(close)),
        )
