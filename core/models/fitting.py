"""`fit`: from a model's name and raw points to a finished transform."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError, TooFewPoints, TooManyPoints
from ..geometry.arrays import Array, determinants, inverses, lengths
from ..messages import Message, Named, sentences
from .projections.finding import NONE, OwnProjection, find_projection
from .registry import MODELS, model_named
from .solving.ground import FromWebMercator, WebMercator, are_degrees, local_plane, unwrapped
from .solving.matrix import MatrixTransform
from .solving.model import Estimate, Model
from .solving.pairs import Pairs, checked, dimensions_spanned, name_groups, repeats
from .solving.transform import Parameter, Transform


@dataclass(frozen=True, eq=False)
class Fitted(Transform):
    """A model fitted to control points, as a map between raw coordinates."""

    model: str
    estimate: Estimate
    #: For each point given to `fit`, its row in the estimate's pairs; −1 if its weight is 0.
    rows: Array
    #: Degrees to local metres, for a side that is in degrees.
    source_plane: Transform | None
    target_plane: Transform | None
    remarks: tuple[Message, ...]
    #: What `auto` has found the sheet to be drawn in. Its plane is then the `target_plane`.
    projection: OwnProjection | None = None

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return self.estimate.parameters

    @property
    def notes(self) -> tuple[Message, ...]:
        return self.remarks + self.estimate.notes

    @property
    def knots(self) -> Array:
        pairs = self.estimate.pairs
        planar = pairs.source_frame.to_raw(pairs.source[: len(pairs) * self.estimate.is_local])
        return self.source_plane.inverse(planar) if self.source_plane else planar

    @property
    def is_smooth(self) -> bool:
        return self.estimate.is_smooth

    @property
    def ends_with_the_earth(self) -> bool:
        return bool(self.projection and self.projection.plane)

    @property
    def unknowns(self) -> float:
        own = self.projection.unknowns if self.projection else 0.0
        total = self.estimate.unknowns
        # A fit that bends has counted most of what the projection took up.
        return total + own * max(1 - total / (2 * len(self.estimate.pairs)), 0) if own else total

    @property
    def reason(self) -> Message | None:
        """For `auto`: what it chose, and why."""
        if self.projection and self.projection.plane and self.estimate.reason:
            return sentences(self.projection.message, self.estimate.reason)
        return self.estimate.reason

    @cached_property
    def unit_left_out(self) -> Array:
        with np.errstate(all="ignore"):
            predicted = self.estimate.left_out()
        if self.projection is None or self.projection.blindness is None:
            return predicted
        target = self.estimate.pairs.target
        return target - (self.projection.blindness @ (target - predicted)[..., None])[..., 0]

    def left_out(self) -> Array:
        """For each point given to `fit`, the target predicted by a fit without that point."""
        return np.where(
            self.rows[:, None] >= 0, self.raw_target(self.unit_left_out)[self.rows], np.nan
        )

    def unit_source(self, xy: Array) -> Array:
        planar = self.source_plane.forward(xy) if self.source_plane else xy
        return self.estimate.pairs.source_frame.to_unit(planar)

    def unit_target(self, xy: Array) -> Array:
        planar = self.target_plane.forward(xy) if self.target_plane else xy
        return self.estimate.pairs.target_frame.to_unit(planar)

    def raw_target(self, unit: Array) -> Array:
        planar = self.estimate.pairs.target_frame.to_raw(unit)
        return self.target_plane.inverse(planar) if self.target_plane else planar

    def _forward(self, xy: Array) -> Array:
        return self.raw_target(self.estimate.forward(self.unit_source(xy)))

    def _inverse(self, xy: Array) -> Array:
        unit = self.estimate.inverse(self.unit_target(xy))
        planar = self.estimate.pairs.source_frame.to_raw(unit)
        return self.source_plane.inverse(planar) if self.source_plane else planar

    def _jacobian(self, xy: Array) -> Array:
        return self._raw_jacobian(self.estimate.jacobian(self.unit_source(xy)), xy)

    def trend_jacobian(self, xy: Array) -> Array:
        """The Jacobian of the model's smooth part, which for a global model is all of it."""
        return self._raw_jacobian(self.estimate.trend.jacobian(self.unit_source(xy)), xy)

    def linearise(self, xy: Array) -> tuple[Array, Array]:
        values, jacobians = self.estimate.linearise(self.unit_source(xy))
        values = self.raw_target(values)
        return values, self._raw_jacobian(jacobians, xy, values)

    def _raw_jacobian(self, unit: Array, xy: Array, values: Array | None = None) -> Array:
        jacobians = unit * self.estimate.pairs.scale_ratio
        if self.source_plane:
            jacobians = jacobians @ self.source_plane.jacobian(xy)
        if self.target_plane:
            plane = self.target_plane.jacobian(self._forward(xy) if values is None else values)
            jacobians = inverses(plane) @ jacobians
        return jacobians


def fit(
    model: str,
    source: Any,
    target: Any,
    weights: Any = None,
    *,
    ids: Sequence[object] | None = None,
    degrees: bool = False,
    angular_unit: float = 1.0,
    web_mercator: bool = False,
    left_handed: bool = False,
    to_degrees: Transform | None = None,
    **options: Any,
) -> Fitted:
    """Fit `model` to control points, or raise a `SheetFitError` that says why it cannot be done.

    `source` and `target` have the shape (n, 2). `weights` (n,) multiply the squared residuals, so
    1/σ² is the usual choice; 0 leaves a point out. `ids` name the points in messages, which
    otherwise count from 1. With `degrees`, the targets are longitude and latitude, in units of
    `angular_unit` degrees (0.9 for grads); `web_mercator` fits degrees in the plane of web maps.
    With `left_handed`, their axes make a mirror image of a true map, as southing and westing do.
    `to_degrees` takes targets of any other CRS to longitude and latitude, so that `auto` can find
    the sheet's own projection for those too; `coordinates.on_earth` gives it.
    """
    entry = model_named(model)
    settings = entry.settings(options)
    source, target, weights, names = checked(source, target, weights, ids)
    kept, rows, notes = _distinct(source, target, weights, names)
    source, target, weights = source[kept], target[kept], weights[kept]
    names = tuple(names[i] for i in kept)
    _check_count(entry, names, notes)

    wanted = str(settings.pop("projection", NONE))
    between_datums = False
    if degrees:
        if not are_degrees(target * angular_unit):
            raise InputError("The targets are too large to be longitude and latitude in degrees.")
        # Sources that lie on their targets are degrees too: the points link two datums.
        between_datums = bool(np.median(lengths(target - source)) < 0.1) and are_degrees(
            source * angular_unit
        )
        to_degrees = to_degrees or MatrixTransform(np.diag([angular_unit, angular_unit, 1]))
    may_be_own = not degrees and not isinstance(to_degrees, FromWebMercator)
    projection = find_projection(
        NONE if between_datums else wanted, source, target, weights, to_degrees, may_be_own
    )

    source_plane = target_plane = None
    if projection and projection.plane:
        target_plane, left_handed = projection.plane, False
        target = target_plane.forward(target)
    elif degrees:
        if not between_datums:
            target = unwrapped(source, target * angular_unit) / angular_unit
        target_plane = (
            WebMercator(target)
            if web_mercator and angular_unit == 1
            else local_plane(target, entry.keeps_shape, angular_unit)
        )
        target = target_plane.forward(target)
        if between_datums:
            source_plane = target_plane
            source = source_plane.forward(source)
    elif (
        left_handed and dimensions_spanned(source) == 1 and model in ("auto", "rigid", "similarity")
    ):
        # Points on one line cannot show the mirroring, so it is given.
        target_plane, left_handed = MatrixTransform(np.diag([1.0, -1, 1])), False
        target = target_plane.forward(target)
    pairs = Pairs.of(source, target, weights, names)
    pairs.require_spread(entry.spread)
    estimate = entry.estimate(pairs, **settings)
    sample = pairs.source[:: 1 + len(pairs) // 100]
    turns = np.sign(np.nan_to_num(determinants(estimate.jacobian(sample)))).sum()
    if (turns > 0 and len(source) > 2 and model != "translation") if left_handed else turns < 0:
        notes.append(
            Message(
                "The source is mirrored, and was fitted that way. If the sheet is not a mirror "
                "image, x and y are swapped or one of them has the wrong sign."
            )
        )
    return Fitted(entry.name, estimate, rows, source_plane, target_plane, tuple(notes), projection)


def _distinct(
    source: Array, target: Array, weights: Array, ids: tuple[str, ...]
) -> tuple[Array, Array, list[Message]]:
    """The indices of the points to fit, each given point's place among them, and notes."""
    used = np.flatnonzero(weights > 0)
    first = np.where(weights > 0, np.arange(len(ids)), -1)
    notes = []
    # Lists repeat a point with its last digit rounded the other way, hence the tolerance.
    groups = [used[group] for group in repeats(source[used], target[used])]
    for group in groups:
        first[group] = group[np.argmax(weights[group])]
    if groups:
        merged = name_groups(groups, ids)
        notes.append(Message("Exact repeats were merged into one point: {points}.", points=merged))
    kept = np.flatnonzero(first == np.arange(len(ids)))
    for side, points in ((Message("source"), source), (Message("target"), target)):
        shared = name_groups([kept[group] for group in repeats(points[kept])], ids)
        if shared:
            notes.append(
                Message(
                    "Different points have the same {side} position, so one of them is probably "
                    "wrong: {points}.",
                    side=side,
                    points=shared,
                )
            )
    return kept, np.where(first >= 0, np.searchsorted(kept, first), -1), notes


def _check_count(model: Model, ids: tuple[str, ...], notes: list[Message]) -> None:
    if len(ids) < model.least_points:
        listed = [Message("They are: {points}.", points=ids)] if ids else []
        raise TooFewPoints(
            "Too few control points for {model}: it needs {needed} and has {given}.{why}",
            model=Named(model.name, model.label),
            needed=model.least_points,
            given=len(ids),
            points=ids,
            why=sentences(*listed, *notes, lead=" "),
        )
    if model.most_points is not None and len(ids) > model.most_points:
        raise TooManyPoints(
            "The model {model} takes at most {limit} control points, and there are {given}. "
            "These models take any number: {others}.",
            model=Named(model.name, model.label),
            others=tuple(Named(name, MODELS[name].label) for name in ("tin", "idw", "auto")),
            limit=model.most_points,
            given=len(ids),
        )
