"""The Coons patch, with which Slovak cadastral practice takes out the shrinkage of paper.

A natural cubic spline passes through the marks of each side of the frame, and Hermite's cubics blend
the four across the sheet. So each side lands on its true line. Points inside the frame add a
correction that vanishes on it.
"""

from __future__ import annotations

from itertools import combinations
from typing import Callable

import numpy as np
from scipy.spatial import ConvexHull

from ...errors import DegenerateLayout
from ...geometry.arrays import Array, cross, lengths
from ...geometry.polygons import area
from ...messages import Message
from ..kernels.local_estimate import LocalEstimate, require_distinct_sources
from ..parametric.projective import fit_projective
from ..solving.model import Model, Option
from ..solving.pairs import Pairs

#: A point is on the frame within this share of the sheet. A parallel of latitude bows by less.
_ON_FRAME = 0.015
#: The reach of a point inside, as a share of the sheet, and its noise against its signal.
_REACH, _NOISE = 0.25, 0.05
_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], float)
_STEP, _CHUNK = 1e-6, 4000


class CoonsEstimate(LocalEstimate):
    def __init__(self, pairs: Pairs, smoothing: float) -> None:
        require_distinct_sources(pairs)
        super().__init__(pairs)
        corners = _frame_corners(pairs)
        self._square = _to_square(pairs.source[corners])
        true = _to_square(pairs.target[corners])(pairs.target)
        self._is_inside = (np.minimum(true, 1 - true) > _ON_FRAME).all(axis=1)
        frame, inside = pairs.subset(~self._is_inside), pairs.subset(self._is_inside)
        self._marks, self._inner = self._square(frame.source), self._square(inside.source)

        terms = self._frame_terms(frame.source, self._marks)
        system = np.vstack([terms, np.hstack([terms[:, -4:].T, np.zeros((4, 4))])])
        system[np.diag_indices(len(frame))] += smoothing / frame.weights
        try:
            inverse = np.linalg.inv(system)
        except np.linalg.LinAlgError:
            raise _no_frame(pairs) from None
        self._along = inverse[:, : len(frame)] @ frame.target
        pivots = np.diag(inverse)[: len(frame), None]
        errors = self._along[: len(frame)] / np.where(np.abs(pivots) > 1e-9, pivots, np.nan)

        rest = inside.target - self._frame_terms(inside.source, self._inner) @ self._along
        inverse = np.linalg.inv(_bumps(self._inner, self._inner) + np.diag(_NOISE / inside.weights))
        self._across = inverse @ rest
        self._errors = np.empty(pairs.target.shape)
        self._errors[~self._is_inside] = errors
        self._errors[self._is_inside] = self._across / np.diag(inverse)[:, None]
        self._unknowns = 2 * (
            len(pairs) - float((np.diag(inverse) * _NOISE / inside.weights).sum())
        )

    def _frame_terms(self, xy: Array, uv: Array) -> Array:
        """A column for each mark, and four for the corners."""
        (u, v), (s, t) = uv.T[..., None], self._marks.T
        sides = _beam(u, s) * _same_side(v, t) + _beam(v, t) * _same_side(u, s)
        return np.column_stack([sides, np.ones(len(xy)), xy, u * v])

    def _values(self, xy: Array) -> Array:
        uv = self._square(xy)
        return self._frame_terms(xy, uv) @ self._along + _bumps(uv, self._inner) @ self._across

    def evaluate(self, xy: Array, gradients: bool) -> Array:
        results = []
        for part in np.array_split(xy, 1 + len(xy) // _CHUNK):
            steps = list(np.eye(2) * _STEP) if gradients else []
            slopes = [
                (self._values(part + h) - self._values(part - h)) / (2 * _STEP) for h in steps
            ]
            results.append(np.stack([self._values(part), *slopes], -1))
        return np.concatenate(results)

    def left_out(self) -> Array:
        return self.pairs.target - self._errors

    @property
    def unknowns(self) -> float:
        return self._unknowns


def _beam(u: Array, s: Array) -> Array:
    """The cubic spline with a knot at s that vanishes at 0 and 1. Past those it runs straight on."""
    s, held = s.clip(0, 1), u.clip(0, 1)
    low, high = np.minimum(held, s), 1 - np.maximum(held, s)
    beyond = np.minimum(u, 0) * (1 - s) * (1 - (1 - s) ** 2) - np.maximum(u - 1, 0) * s * (
        1 - s * s
    )
    return low * high * (1 - low**2 - high**2) + beyond


def _same_side(v: Array, t: Array) -> Array:
    """Hermite's blend: 1 on the side that t is nearest to, and 0 on the opposite one."""
    rise = v.clip(0, 1) ** 2 * (3 - 2 * v.clip(0, 1))
    return np.where(t < 2 * _ON_FRAME, 1 - rise, np.where(t > 1 - 2 * _ON_FRAME, rise, 0))


def _bumps(uv: Array, knots: Array) -> Array:
    def fading(at: Array) -> Array:
        return np.sin(np.pi * at.clip(0, 1)).prod(axis=1) ** 2

    apart = lengths(uv[:, None] - knots) * 3**0.5 / _REACH
    return (1 + apart) * np.exp(-apart) * fading(uv)[:, None] * fading(knots)


def _to_square(corners: Array) -> Callable[[Array], Array]:
    pairs = Pairs.of(corners, _SQUARE, np.ones(4), "1234")
    estimate = fit_projective(pairs)
    return lambda xy: pairs.target_frame.to_raw(estimate.forward(pairs.source_frame.to_unit(xy)))


def _frame_corners(pairs: Pairs) -> list[int]:
    """The rows of the four corners, in order around the frame."""
    hull = ConvexHull(pairs.target).vertices
    ring = pairs.target[hull]
    sides = np.roll(ring, -1, axis=0) - ring
    bends = np.abs(np.angle((sides @ (1, 1j)) / np.roll(sides @ (1, 1j), 1)))
    sharpest = np.sort(np.argsort(-bends)[:8])
    fours = [list(four) for four in combinations(sharpest, 4)]
    if fours:
        four = max(fours, key=lambda rows: area(ring[rows]))
        sides = np.roll(ring[four], -1, axis=0) - ring[four]
        sides /= lengths(sides)[:, None]
        if cross(sides, np.roll(sides, -1, axis=0)).min() > 0.9:
            true = _to_square(ring[four])(pairs.target)
            if (np.abs(true - 0.5) < 0.5 + _ON_FRAME).all():
                return hull[four].tolist()
    raise _no_frame(pairs)


def _no_frame(pairs: Pairs) -> DegenerateLayout:
    return DegenerateLayout(
        "The Coons patch needs control points that trace the sheet's frame: its four corners, marks "
        "along its sides, and none outside. Find the frame and its ticks, or choose another model.",
        points=pairs.ids,
    )


COONS = Model(
    "coons",
    Message("Coons patch"),
    Message("Takes out uneven shrinkage by the frame's marks, so that neighbouring sheets meet."),
    CoonsEstimate,
    least_points=4,
    equations="f(u, v) = B(u, v) + (1 − h(v)) s₁(u) + h(v) s₂(u) + (1 − h(u)) s₃(v) + h(u) s₄(v)\n"
    "h(t) = 3t² − 2t³,  sₖ the cubic spline of side k,  B through the corners",
    options=(
        Option(
            "smoothing",
            Message("Smoothing"),
            Message("At 0, the sides pass through every mark. Above it, they follow the weights."),
            0.0,
            minimum=0,
            maximum=1e6,
        ),
    ),
    most_points=3000,
    needs_both=True,
)
