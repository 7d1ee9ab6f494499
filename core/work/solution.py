"""From a document to its transform and residuals. Every way into SheetFit comes through here."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..coordinates.axes import AxisDoubt, doubt_about_axes, is_left_handed
from ..coordinates.crs import angular_unit_of, ballpark_notes, length_unit
from ..coordinates.on_earth import is_web_mercator, to_degrees
from ..errors import FitError, InputError, PatchError, SheetFitError
from ..geometry.arrays import Array, densified, lengths
from ..geometry.points import CHECK, CONTROL, OFF
from ..messages import Message
from ..models.drafts import drafted
from ..models.fitting import Fitted, fit
from ..models.kernels.ensemble import ONE_POINT
from ..models.patches.patch import Patched, add_patch
from ..models.registry import MODELS
from ..models.solving.ground import FromWebMercator, are_degrees, metres_per_unit
from ..models.solving.transform import Transform
from .document import Document, Patch
from .residuals import Figure, Residuals, shown

#: From the richest down: what may stand in for a model that cannot be fitted yet.
_STAND_INS = (
    *(f"polynomial{order}" for order in (4, 3, 2)),
    *("projective", "affine", "similarity", "translation"),
)
#: A patch that raises the RMSE inside it by less than this factor has changed nothing.
_CLEARLY_WORSE = 1.05


@dataclass(frozen=True, eq=False)
class PatchResult:
    """What one patch of the document does. It has no `outline` if it is off or cannot be fitted."""

    patch: Patch
    problem: Message | None = None
    #: The source corners in order around the quadrilateral.
    outline: Array | None = None
    #: Points in the quadrilateral other than its corners: id, residual size before, and after.
    inside: tuple[tuple[str, float, float], ...] = ()
    #: The largest tear along the outline under a hard seam, in the unit of the residuals.
    gap: float = 0.0

    @property
    def rmse_before_and_after(self) -> tuple[float, float] | None:
        if not self.inside:
            return None
        before, after = np.sqrt(np.mean(np.square([row[1:] for row in self.inside]), axis=0))
        return float(before), float(after)

    @cached_property
    def harm(self) -> Message | None:
        """Says so if the points inside fit worse with the patch than without."""
        before, after = self.rmse_before_and_after or (0, 0)
        if not after > _CLEARLY_WORSE * before or shown(after) == "0":
            return None
        return Message("The patch {corners} makes its inside worse.", corners=self.patch.corners)


@dataclass(frozen=True, eq=False)
class Solution:
    document: Document
    #: The model alone, and with the patches on top.
    fitted: Fitted
    transform: Transform
    #: Whether the targets are longitude and latitude; `angular_unit` says in which unit.
    degrees: bool
    residuals: Residuals
    patches: tuple[PatchResult, ...]
    #: Why the chosen model could not be fitted, if another one stands in.
    problem: SheetFitError | None

    @property
    def model(self) -> str:
        return self.fitted.model

    @property
    def unit(self) -> str:
        """The unit of residual sizes; empty if unknown."""
        crs = self.document.crs
        return "" if angular_unit_of(crs) and not self.degrees else length_unit(crs)

    @property
    def angular_unit(self) -> float:
        """The size of a target unit in degrees; 0 in a plane."""
        return angular_unit_of(self.document.crs) if self.degrees else 0.0

    def metres(self, target: Array) -> Array:
        """What steps along x and y at those targets are multiplied by to be in `unit`."""
        return metres_per_unit(target, self.angular_unit)

    @property
    def least_points(self) -> int:
        """The fewest points that would determine the model as it was fitted."""
        if self.fitted.estimate.is_local:
            return 3
        return math.ceil(self.fitted.unknowns / 2)

    @cached_property
    def control(self) -> Array:
        return self.document.table.has_role(CONTROL)

    @cached_property
    def targets(self) -> Array:
        """The points' targets. A coordinate that one lacks is taken from the fit."""
        table = self.document.table
        if table.is_whole.all():
            return table.target
        placed = self.transform.forward(table.source)
        return np.where(
            np.isnan(table.target), np.where(np.isnan(placed), table.middle, placed), table.target
        )

    @property
    def own_crs(self) -> str:
        """The CRS in which the sheet is unbent, if `auto` has found one."""
        projection = self.fitted.projection
        return (projection.crs or self.document.crs) if projection else ""

    def errors_of(self, predicted: Array) -> Residuals:
        """Each point's target minus that prediction of it."""
        return _between(self.document, self.fitted, predicted, self._slopes)

    @cached_property
    def _slopes(self) -> Array:
        return self.fitted.trend_jacobian(self.document.table.source)

    @cached_property
    def corners(self) -> Array:
        """The mask of the points that a working patch passes through."""
        mask = np.zeros(len(self.document.points), dtype=bool)
        for result in self.patches:
            if result.outline is not None:
                mask[self.document.rows_of(result.patch.corners)] = True
        return mask

    @cached_property
    def check(self) -> Array:
        """The mask of the check points, less patch corners: those prove nothing."""
        return self.document.table.has_role(CHECK) & ~self.corners

    @cached_property
    def is_matched(self) -> bool:
        """Whether most control points were chosen for agreeing, which flatters every error figure."""
        matched = np.array([point.matched for point in self.document.points], dtype=bool)
        return bool(matched[self.control].mean() > 0.5)

    @property
    def rmse(self) -> Figure:
        return self.residuals.root_mean_square(self.control) or Figure(np.nan, np.nan)

    @cached_property
    def axis_doubt(self) -> AxisDoubt | None:
        table, used = self.document.table, self.control | self.check
        crs, projection = self.document.crs, self.fitted.projection
        # Degrees run on past 180° and around a pole, and Web Mercator past 180°. Others are torn.
        is_whole = bool(
            projection
            and projection.plane
            and not (projection.is_rough or projection.is_mirrored)
            and (self.degrees or (is_web_mercator(crs) and not projection.surrounds_pole))
        )
        return doubt_about_axes(table.source[used], self.targets[used], crs, is_whole)

    @property
    def notes(self) -> tuple[Message, ...]:
        doubt = (self.axis_doubt.message,) if self.axis_doubt else ()
        failed = tuple(result.problem for result in self.patches if result.problem)
        if self.axis_doubt and self.axis_doubt.converts:  # All else follows from that.
            return doubt
        return doubt + failed + self.transform.notes + self._ballpark_notes

    @cached_property
    def _ballpark_notes(self) -> tuple[Message, ...]:
        """Of the recorded shifts that the points came through. That to WGS 84 is kept for exports."""
        document = self.document
        used = (s for s in document.shifts if s.target == document.crs and s.was_used)
        targets = self.targets
        return tuple(
            note for s in used for note in ballpark_notes(targets, s.target, s.source, (s,))
        )

    def against_tolerance(self, residuals: Residuals) -> Array:
        """Each size as a multiple of the document's tolerance."""
        return residuals.sizes(self.document.tolerance_in_pixels) / self.document.tolerance

    def largest(self, residuals: Residuals) -> tuple[str, Figure] | None:
        """The control or check point with the longest of `residuals`."""
        sizes = np.where(self.control | self.check, residuals.sizes(), np.nan)
        if np.isnan(sizes).all():
            return None
        row = int(np.nanargmax(sizes))
        figure = Figure(float(sizes[row]), float(residuals.sizes(True)[row]))
        return self.document.points[row].id, figure


def weights_of(document: Document) -> Array:
    """1/σ² for control points and 0 for the rest. A point without σ gets the others' median."""
    control = document.table.has_role(CONTROL)
    sigmas = np.array(
        [np.nan if p.sigma is None else p.sigma for p in document.points], dtype=float
    )
    given = sigmas[control & np.isfinite(sigmas)]
    return control / np.where(np.isnan(sigmas), np.median(given) if len(given) else 1, sigmas) ** 2


def in_degrees(document: Document) -> bool:
    """Whether the targets are longitude and latitude, which some CRSs count in grads."""
    return bool(angular_unit_in(document))


def angular_unit_in(document: Document) -> float:
    """That of its CRS, or 0 if the targets are too large to be angles."""
    table, unit = document.table, angular_unit_of(document.crs)
    return unit if unit and are_degrees(table.target[table.has_role(CONTROL)] * unit) else 0.0


def _on_the_ground(document: Document) -> dict[str, Any]:
    """The arguments that tell `fit` where on the Earth the targets are."""
    unit = angular_unit_in(document)
    return {
        "degrees": bool(unit),
        "angular_unit": unit or 1.0,
        "web_mercator": document.in_web_mercator,
        "to_degrees": to_degrees(document.crs) if unit == angular_unit_of(document.crs) else None,
    }


def solve(document: Document) -> Solution:
    """Fit the document as it is written, or raise the error that stands in the way."""
    return _solution(document, _fit(document, document.model, **document.options), None, True)


def solve_live(
    document: Document,
    scale: float = 1.0,
    earlier: Solution | None = None,
    placed: Transform | None = None,
) -> Solution:
    """Fit what can be fitted while the user is at work. It fails only without a control point.

    A simpler model stands in for one that fails, and a patch that fails is left out, each with its
    reason. `scale` is the size of a source unit on the ground, which one point cannot tell.
    The model of an `earlier` solution is reused if nothing that it depends on has changed. A sheet
    that is `placed` already keeps its size and its turn, and a single point only moves it.
    """
    if placed and document.table.roles.count(CONTROL) == 1 and document.model != "translation":
        with suppress(SheetFitError):
            return _moved_to_its_point(document, placed)
    if document.model == "auto" and document.table.roles.count(CONTROL) == 1:
        shift = _fit(document, "translation", scale=scale)
        return _solution(
            document,
            replace(shift, model="auto", estimate=shift.estimate.because(ONE_POINT)),
            None,
            False,
        )
    if earlier and not earlier.fitted.is_draft:
        fields = ("points", "crs", "model", "options", "in_web_mercator")
        if all(getattr(earlier.document, name) == getattr(document, name) for name in fields):
            return _solution(document, earlier.fitted, earlier.problem, False)
    try:
        return _solution(document, _fit(document, document.model, **document.options), None, False)
    except (FitError, InputError) as error:
        problem = error
    chosen = MODELS[document.model]
    if chosen.keeps_shape or chosen.spread < 2:
        names: tuple[str, ...] = _STAND_INS[-2:]
    else:
        names = tuple(
            n for n in _STAND_INS if MODELS[n].least_points <= max(3, chosen.least_points)
        )
    if not document.table.is_whole.all():  # Ticks along two margins fix no rotation.
        names = (*names[:-1], "scale-shift", names[-1])
    for name in names:
        try:
            fitted = _fit(document, name, **({"scale": scale} if name == "translation" else {}))
        except FitError:
            continue
        return _solution(document, fitted, problem, False)
    raise problem


def solve_dragged(document: Document, earlier: Solution) -> Solution | None:
    """A draft for showing, where only the places of points have changed; None if there is none."""
    before, table = earlier.document, document.table
    fields = ("crs", "model", "options")
    if (before.table.ids, before.table.roles) != (table.ids, table.roles) or any(
        getattr(before, name) != getattr(document, name) for name in fields
    ):
        return None
    with suppress(FitError):
        fitted = drafted(earlier.fitted, table.source, table.target, weights_of(document))
        return _solution(document, fitted, None, False) if fitted else None
    return None


def _moved_to_its_point(document: Document, placed: Transform) -> Solution:
    table, control, problem = document.table, document.table.has_role(CONTROL), None
    steps = np.array([(0, 0), (1, 0), (0, 1)], float)
    target = table.target[control] + steps @ placed.jacobian(table.source[control][0]).T
    fitted = fit("affine", table.source[control] + steps, target, **_on_the_ground(document))
    try:
        _fit(document, document.model, **document.options)
    except (FitError, InputError) as error:
        problem = error
    model, estimate = (
        "translation" if problem else document.model,
        fitted.estimate.because(ONE_POINT),
    )
    fitted = replace(
        fitted, model=model, estimate=estimate, rows=np.where(control, 0, -1), remarks=()
    )
    return _solution(document, fitted, problem, False)


def _fit(document: Document, model: str, **options: Any) -> Fitted:
    table, weights = document.table, weights_of(document)
    # Sources that are not a picture's pixels may be left-handed too, and then nothing is mirrored.
    left_handed = document.counts_pixels and is_left_handed(document.crs, table.middle)
    return fit(
        model,
        table.source,
        table.target,
        weights,
        ids=table.ids,
        left_handed=left_handed,
        **_on_the_ground(document),
        **options,
    )


def _between(document: Document, fitted: Fitted, predicted: Array, jacobians: Array) -> Residuals:
    target = document.table.target
    if fitted.ends_with_the_earth and is_web_mercator(document.crs):  # It runs on past 180°.
        turns = np.nan_to_num(np.round((predicted - target) / FromWebMercator.PERIOD))
        target = target + turns * (FromWebMercator.PERIOD, 0)
    return Residuals.between(target, predicted, jacobians, angular_unit_in(document))


def _solution(
    document: Document, fitted: Fitted, problem: SheetFitError | None, strict: bool
) -> Solution:
    table, unit = document.table, angular_unit_in(document)
    # Sizes in pixels come from the model's broad scale: a local model's own is wild near a blunder.
    jacobians = fitted.trend_jacobian(table.source)

    def residuals_of(transform: Transform) -> Residuals:
        return _between(document, fitted, transform.forward(table.source), jacobians)

    transform: Transform = fitted
    residuals, results = residuals_of(fitted), []
    for patch in document.patches:
        if not patch.enabled:
            results.append(PatchResult(patch))
            continue
        try:
            patched = _patched(document, transform, patch, unit)
        except PatchError as error:
            if strict:
                raise
            results.append(PatchResult(patch, error.message))
            continue
        layer, after = patched.layers[-1], residuals_of(patched)
        inside = layer.outline.contains(table.source) & ~table.has_role(OFF)
        inside[document.rows_of(patch.corners)] = False
        sizes = zip(np.flatnonzero(inside), residuals.sizes()[inside], after.sizes()[inside])
        ring = densified(layer.outline.corners, 64)
        own = layer.map.forward(ring)
        tear = (own - transform.forward(ring)) * metres_per_unit(own, unit)
        results.append(
            PatchResult(
                patch,
                outline=layer.outline.corners,
                inside=tuple((table.ids[row], float(a), float(b)) for row, a, b in sizes),
                gap=float(np.nan_to_num(lengths(tear)).max()),
            )
        )
        transform, residuals = patched, after
    return Solution(document, fitted, transform, bool(unit), residuals, tuple(results), problem)


def _patched(document: Document, below: Transform, patch: Patch, angular_unit: float) -> Patched:
    rows = document.rows_of(patch.corners)
    off = tuple(document.points[row].id for row in rows if document.points[row].role == OFF)
    if off:
        raise PatchError(
            "The patch {corners} cannot be used while its corner {points} is off.",
            corners=patch.corners,
            points=off,
        )
    halves = tuple(document.points[row].id for row in rows if not document.points[row].is_whole)
    if halves:
        raise PatchError(
            "The corners of a patch need both coordinates, which {points} lack.", points=halves
        )
    source, target = document.table.source[rows], document.table.target[rows]
    if angular_unit or (below.ends_with_the_earth and is_web_mercator(document.crs)):
        # The model may count longitudes on past 180°.
        turn = 360 / angular_unit if angular_unit else FromWebMercator.PERIOD
        target[:, 0] -= turn * np.nan_to_num(
            np.round((target - below.forward(source))[:, 0] / turn)
        )
    return add_patch(below, source, target, document.seam, patch.corners)


def check_new_patch(document: Document, below: Transform, corners: Sequence[str]) -> None:
    """Raise the reason why these corners would not make a new patch, if there is one."""
    if any(set(patch.corners) == set(corners) for patch in document.patches):
        raise PatchError("There is a patch {points} already.", points=tuple(corners))
    _patched(
        replace(document, seam="hard"), below, Patch(tuple(corners)), angular_unit_in(document)
    )
