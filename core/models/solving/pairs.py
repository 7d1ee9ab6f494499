"""Control points as the solvers see them: checked, centred and scaled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...errors import DegenerateLayout, InputError
from ...geometry.arrays import Array, as_points, finite_rows
from ...messages import Message

#: Points whose spread across their main direction is below this share count as one line.
_THINNEST = 1e-6
#: Points closer than this share of the whole extent are in the same place.
_ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class Frame:
    """The centring and scaling that gives points a mean of 0 and a mean square length of 1."""

    centre: Array
    scale: float

    @classmethod
    def around(cls, points: Array) -> Frame:
        centre = points.mean(axis=0)
        spread = float(np.sqrt(((points - centre) ** 2).sum(axis=1).mean()))
        return cls(centre, spread if np.ptp(points, axis=0).any() else 1.0)

    def to_unit(self, xy: Array) -> Array:
        return (xy - self.centre) / self.scale

    def to_raw(self, xy: Array) -> Array:
        return xy * self.scale + self.centre

    @property
    def matrix(self) -> Array:
        """`to_raw` in homogeneous coordinates."""
        (x, y), scale = self.centre, self.scale
        return np.array([[scale, 0, x], [0, scale, y], [0, 0, 1]])


@dataclass(frozen=True, eq=False)
class Pairs:
    """Distinct control points in unit coordinates, with positive weights whose mean is 1."""

    source: Array
    target: Array
    weights: Array
    ids: tuple[str, ...]
    source_frame: Frame
    target_frame: Frame
    #: If some points have one coordinate: matrices (n, 2, 2) that project a residual onto what
    #: counts of it. Such a point's target is then just some place on its line.
    known: Array | None = None

    @classmethod
    def of(cls, source: Array, target: Array, weights: Array, ids: Sequence[str]) -> Pairs:
        frames = Frame.around(source), Frame.around(target)
        unit = frames[0].to_unit(source), frames[1].to_unit(target)
        return cls(*unit, weights / weights.mean(), tuple(ids), *frames)

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def coordinates(self) -> Array:
        """How many each point gives: 2, or 1."""
        if self.known is None:
            return np.full(len(self), 2)
        return np.trace(self.known, axis1=1, axis2=2).round().astype(int)

    @property
    def observations(self) -> int:
        return 2 * len(self) if self.known is None else int(self.coordinates.sum())

    def counted(self, values: Array) -> Array:
        """What counts of residuals (..., n, 2, k), or of their derivatives."""
        return values if self.known is None else self.known @ values

    def completed(self) -> Pairs:
        """With each target taken at its word: good for a start, or a rough scale."""
        return self if self.known is None else replace(self, known=None)

    def subset(self, rows: Array) -> Pairs:
        """Some of the points (by index or mask), in the same frames and with the same weights."""
        index = np.arange(len(self))[rows]
        return replace(
            self,
            source=self.source[index],
            target=self.target[index],
            weights=self.weights[index],
            ids=tuple(self.ids[i] for i in index),
            known=None if self.known is None else self.known[index],
        )

    def sample(self, most: int) -> Pairs:
        """At most `most` points, spread like the whole and the same in whatever order they came."""
        if len(self) <= most:
            return self
        order = np.lexsort(self.source.round(9).T)
        return self.subset(order[np.random.RandomState(0).permutation(len(self))[:most]])

    @property
    def scale_ratio(self) -> float:
        """What a scale between unit coordinates is multiplied by to hold between raw ones."""
        return self.target_frame.scale / self.source_frame.scale

    def require_spread(self, dimensions: int) -> None:
        """Refuse points that span less than a line (1) or less than an area (2)."""
        for side, points in ((Message("source"), self.source), (Message("target"), self.target)):
            spanned = dimensions_spanned(points)
            if spanned == 0 < dimensions:
                raise DegenerateLayout(
                    "Points {points} all have the same {side} position. Move them apart.",
                    points=self.ids,
                    side=side,
                )
            if spanned < dimensions:
                raise DegenerateLayout(
                    "The {side} positions of points {points} lie on one line (collinear). The "
                    "layout is the problem, not the count: add a point away from that line.",
                    points=self.ids,
                    side=side,
                )


def dimensions_spanned(points: Array) -> int:
    if not np.ptp(points, axis=0).any():
        return 0
    spread = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    return 1 + int(spread[-1] > _THINNEST * spread[0])


def checked(
    source: Any, target: Any, weights: Any, ids: Sequence[object] | None, halves: bool = False
) -> tuple[Array, Array, Array, tuple[str, ...]]:
    """The arguments of `fit` as arrays of one length, or an error that names what is wrong.

    With `halves`, one coordinate of a target may be NaN.
    """
    source, target = as_points(source), as_points(target)
    names = tuple(map(str, range(1, len(source) + 1) if ids is None else ids))
    if not len(source) == len(target) == len(names):
        raise InputError(
            "There are {sources} source points, {targets} target points and {ids} ids.",
            sources=len(source),
            targets=len(target),
            ids=len(names),
        )
    # Beyond this the squares in a solver overflow; no map has such coordinates.
    given = np.where(np.isnan(target) & halves, target[:, ::-1], target)
    sound = (np.abs(np.hstack([source, given])) < 1e100).all(axis=1)
    sound &= finite_rows(source) & finite_rows(given)
    if not sound.all():
        raise InputError(
            "Points {points} have a coordinate that is not a finite number.",
            points=tuple(names[i] for i in np.flatnonzero(~sound)),
        )
    try:
        weights = np.ones(len(source)) if weights is None else np.array(weights, dtype=float)
    except (TypeError, ValueError):
        raise InputError("Weights must be numbers.") from None
    if weights.shape != (len(source),):
        raise InputError("There must be one weight for each of {count} points.", count=len(source))
    bad = ~(np.isfinite(weights) & (weights >= 0))
    if bad.any():
        raise InputError(
            "Points {points} have a weight that is negative or not finite.",
            points=tuple(names[i] for i in np.flatnonzero(bad)),
        )
    return source, target, weights, names


def repeats(*sides: Array) -> list[Array]:
    """The groups of indices whose points agree on every side, to within rounding."""
    if len(sides[0]) < 2:
        return []
    scaled = np.hstack([(side - side[0]) / (np.ptp(side, axis=0).max() or 1) for side in sides])
    distinct, first, copies = np.unique(scaled, axis=0, return_index=True, return_inverse=True)
    for a, b in sorted(cKDTree(distinct).query_pairs(_ROUNDING)):
        first[b] = first[a]
    labels = first[copies.ravel()]
    order = np.argsort(labels, kind="stable")
    starts = np.flatnonzero(np.r_[True, np.diff(labels[order]) != 0, True])
    return [order[starts[i] : starts[i + 1]] for i in np.flatnonzero(np.diff(starts) > 1)]


def name_groups(groups: list[Array], ids: Sequence[str]) -> tuple[str, ...]:
    return tuple(" = ".join(ids[i] for i in group) for group in groups)
