"""`fit`: from a model's name and raw points to a finished transform."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import DegenerateLayout, FitError, InputError, TooFewPoints, TooManyPoints
from ..geometry.arrays import Array, determinants, finite_rows, inverses, lengths
from ..messages import Message, Named, Remedy, sentences
from .projections.finding import NONE, OwnProjection, find_projection
from .registry import MODELS, model_named
from .solving.ground import FromWebMercator, WebMercator, are_degrees, local_plane, unwrapped
from .solving.halves import LOOSEST, across, first_guess, require_both_axes, unfixed
from .solving.matrix import MatrixTransform
from .solving.model import Estimate, Model
from .solving.pairs import Pairs, checked, dimensions_spanned, name_groups, repeats
from .solving.transform import Parameter, Transform

_MAY_MIRROR = ("auto", "rigid", "similarity")
#: Points with one coordinate slide along their lines at most this often, until they move by less
#: than this share of the sheet. A line's bend over so short a way is far below a pixel.
_MOST_SLIDES, _SLID_ENOUGH = 8, 1e-3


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
    #: Whether it leans on an earlier fit, and is only to be shown while a point is dragged.
    is_draft: bool = False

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
        return total + own * max(1 - total / self.estimate.pairs.observations, 0) if own else total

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

    `source` and `target` have the shape (n, 2); a target may have NaN for one coordinate, under
    `auto` and the global models. `weights` (n,) multiply the squared residuals, so
    1/σ² is the usual choice; 0 leaves a point out. `ids` name the points in messages, which
    otherwise count from 1. With `degrees`, the targets are longitude and latitude, in units of
    `angular_unit` degrees (0.9 for grads); `web_mercator` fits degrees in the plane of web maps.
    With `left_handed`, their axes make a mirror image of a true map, as southing and westing do.
    `to_degrees` takes targets of any other CRS to longitude and latitude, so that `auto` can find
    the sheet's own projection for those too; `coordinates.on_earth` gives it.
    """
    entry = model_named(model)
    settings = entry.settings(options)
    source, target, weights, names = checked(source, target, weights, ids, halves=True)
    kept, rows, notes = _distinct(source, target, weights, names)
    source, target, weights = source[kept], target[kept], weights[kept]
    names = tuple(names[i] for i in kept)
    if degrees:
        if not are_degrees(target * angular_unit):
            raise InputError("The targets are too large to be longitude and latitude in degrees.")
        to_degrees = to_degrees or MatrixTransform(np.diag([angular_unit, angular_unit, 1]))
    task = _Task(
        entry,
        settings,
        source,
        weights,
        names,
        angular_unit if degrees else 0.0,
        web_mercator,
        left_handed,
        to_degrees,
    )
    if np.isnan(target).any():
        fitted = task.fitted_to_halves(target)
    else:
        _check_count(entry, names, notes)
        fitted = task.fitted_to(target)
    return replace(fitted, rows=rows, remarks=(*notes, *fitted.remarks))


@dataclass(frozen=True, eq=False)
class _Task:
    """What `fit` was asked, for its distinct points."""

    model: Model
    settings: dict[str, str | float]
    source: Array
    weights: Array
    ids: tuple[str, ...]
    #: In degrees; 0 in a plane.
    angular_unit: float
    web_mercator: bool
    left_handed: bool
    to_degrees: Transform | None

    def fitted_to(
        self, target: Array, missing: Array | None = None, slopes: Array | None = None
    ) -> Fitted:
        """`missing` (n, 2) marks coordinates that are only guessed, by a map with those `slopes`."""
        source, settings, unit = self.source, dict(self.settings), self.angular_unit
        # Sources that lie on their targets are degrees too: the points link two datums.
        between_datums = bool(
            unit and np.median(lengths(target - source)) < 0.1 and are_degrees(source * unit)
        )
        wanted = str(settings.pop("projection", NONE))
        projection = find_projection(
            NONE if between_datums else wanted,
            source,
            target,
            self.weights,
            self.to_degrees,
            may_be_own=not unit and not isinstance(self.to_degrees, FromWebMercator),
            known=None if missing is None or slopes is None else across(missing, inverses(slopes)),
        )
        left_handed, plane = self.left_handed, projection.plane if projection else None
        if plane:
            left_handed = False
        elif unit:
            target = target if between_datums else unwrapped(source, target * unit) / unit
            is_web = self.web_mercator and unit == 1
            plane = (
                WebMercator(target) if is_web else local_plane(target, self.model.keeps_shape, unit)
            )
        elif left_handed and dimensions_spanned(source) == 1 and self.model.name in _MAY_MIRROR:
            # Points on one line cannot show the mirroring, so it is given.
            plane, left_handed = MatrixTransform(np.diag([1.0, -1, 1])), False
        source_plane = plane if between_datums else None
        pairs = Pairs.of(
            source_plane.forward(source) if source_plane else source,
            plane.forward(target) if plane else target,
            self.weights,
            self.ids,
        )
        if missing is not None:
            known = across(missing, plane.jacobian(target) if plane else np.eye(2))
            pairs = replace(pairs, known=known)
        pairs.require_spread(self.model.spread)
        estimate = self.model.estimate(pairs, **settings)
        notes = _on_mirroring(estimate, self.model, left_handed)
        rows = np.arange(len(source))
        return Fitted(self.model.name, estimate, rows, source_plane, plane, notes, projection)

    def fitted_to_halves(self, target: Array) -> Fitted:
        """Some of the targets have a NaN."""
        missing = np.isnan(target)
        if self.model.needs_both:
            raise FitError(
                "The model {model} cannot use a point with one coordinate: {points}. Switch those "
                "off, or choose a global model or the automatic one{remedy}.",
                model=Named(self.model.name, self.model.label),
                points=tuple(np.array(self.ids, dtype=object)[missing.any(axis=1)]),
                remedy=Remedy("model", "auto"),
            )
        require_both_axes(target, self.ids)
        guess, slope = first_guess(self.source, target, self.angular_unit)
        slopes = np.broadcast_to(slope, (len(target), 2, 2))
        try:
            for _ in range(_MOST_SLIDES):
                fitted = self.fitted_to(guess, missing, slopes)
                adjustment = getattr(fitted.estimate, "adjustment", None)
                if adjustment and not adjustment.looseness < LOOSEST:
                    raise unfixed(self.model, self.source, target, self.ids)
                placed, sloped = fitted.linearise(self.source)
                is_placed = finite_rows(placed)[:, None]
                before, guess = guess, np.where(missing & is_placed, placed, guess)
                slopes = np.where(is_placed[..., None], sloped, slopes)
                if np.abs(guess - before).max() <= _SLID_ENOUGH * np.ptp(guess, axis=0).max():
                    break
        except DegenerateLayout as error:
            raise unfixed(self.model, self.source, target, self.ids) from error
        return fitted


def _on_mirroring(estimate: Estimate, model: Model, left_handed: bool) -> tuple[Message, ...]:
    source = estimate.pairs.source
    jacobians = estimate.jacobian(source[:: 1 + len(source) // 100])
    turns = np.sign(np.nan_to_num(determinants(jacobians))).sum()
    could_turn = len(source) > 2 and model.name != "translation"
    if not ((turns > 0 and could_turn) if left_handed else turns < 0):
        return ()
    return (
        Message(
            "The source is mirrored, and was fitted that way. If the sheet is not a mirror "
            "image, x and y are swapped or one of them has the wrong sign."
        ),
    )


def _distinct(
    source: Array, target: Array, weights: Array, ids: tuple[str, ...]
) -> tuple[Array, Array, list[Message]]:
    """The indices of the points to fit, each given point's place among them, and notes."""
    used = np.flatnonzero((weights > 0) & finite_rows(target))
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
    whole = kept[finite_rows(target[kept])]
    for side, points in ((Message("source"), source), (Message("target"), target)):
        shared = name_groups([whole[group] for group in repeats(points[whole])], ids)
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
