"""Local projective patches (Schneider and Kálnová), stacked over any map.

Inside its quadrilateral a patch replaces the map T below it by H, the exact projective map through
its four corners:

    T′(x) = T(x) + w(x) · (H(x) − T(x))

With a `hard` seam, the paper's method, w drops from 1 to 0 on the outline and the map tears there.
With `blend`, w fades to 0 over a collar outside, and dips to 0 at the corners of earlier patches.
As T, H and w are continuous, so is T′, however the patches lie, and every corner stays exact.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...errors import FitError, InputError, PatchError
from ...geometry.arrays import (
    Array,
    densified,
    determinants,
    finite_rows,
    lattice,
    lengths,
    smooth_rise,
    solve_each,
)
from ...messages import Message
from ..fitting import fit
from ..solving.newton import NewtonInverse
from ..solving.pairs import checked
from ..solving.transform import Parameter, Transform
from .quadrilateral import LEAST_TURN, Quadrilateral, corner_order, turns

SEAMS = ("blend", "hard")

#: The collar's usual width, as a share of the patch's size.
_COLLAR = 0.25
#: A fade's slope peaks at 1.5 / width. Four times the correction keeps it well short of a fold.
_WIDTH_PER_CORRECTION = 4.0


@dataclass(frozen=True, eq=False)
class Layer:
    """One patch of a stack."""

    outline: Quadrilateral
    #: The patch's own projective map, which also extrapolates beyond the outline.
    map: Transform
    #: The width of the fade, in source units; 0 for a hard seam.
    collar: float = 0.0
    #: The corners of earlier patches that this one must not move, each with a radius.
    pins: tuple[tuple[Array, float], ...] = ()

    def reaches(self, xy: Array) -> Array:
        """The indices of the points that the patch or its collar may move."""
        return self._reached(xy)[0]

    def _reached(self, xy: Array) -> tuple[Array, Array]:
        """Those indices, and each point's offset from the outline."""
        (x, y), (low, high) = xy.T, self.box(self.collar + 1e-9 * self.outline.size)
        near = np.flatnonzero((x >= low[0]) & (x <= high[0]) & (y >= low[1]) & (y <= high[1]))
        offsets = self.outline.offsets(xy[near]) if len(near) else np.empty((0, 2))
        within = lengths(offsets) <= self.collar
        return near[within], offsets[within]

    def lay_over(self, xy: Array, values: Array, jacobians: Array | None = None) -> None:
        """Changes the values at `xy` of the map below, and its Jacobians, into the patched ones."""
        rows, offsets = self._reached(xy)
        if not len(rows):
            return
        (w, gradient), own = self._weight(xy[rows], offsets), self.map.forward(xy[rows])
        change = own - values[rows]
        values[rows] = np.where(w[:, None] == 1, own, values[rows] + w[:, None] * change)
        if jacobians is not None:
            jacobians[rows] += w[:, None, None] * (self.map.jacobian(xy[rows]) - jacobians[rows])
            jacobians[rows] += change[:, :, None] * gradient[:, None, :]

    def box(self, margin: float) -> tuple[Array, Array]:
        return self.outline.corners.min(axis=0) - margin, self.outline.corners.max(axis=0) + margin

    def weight(self, xy: Array) -> tuple[Array, Array]:
        """w (n,) and its gradient (n, 2), at points that the patch reaches."""
        return self._weight(xy, self.outline.offsets(xy))

    def _weight(self, xy: Array, offsets: Array) -> tuple[Array, Array]:
        if not self.collar:
            return np.ones(len(xy)), np.zeros_like(xy)
        rise, slope = smooth_rise(offsets, self.collar)
        w, gradient = 1 - rise, -slope
        for corner, radius in self.pins:
            rise, slope = smooth_rise(xy - corner, radius)
            w, gradient = w * rise, gradient * rise[:, None] + w[:, None] * slope
        return w, gradient


@dataclass(frozen=True, eq=False)
class Patched(Transform):
    """`base` with patches on top, the latest uppermost. `add_patch` builds it."""

    base: Transform
    layers: tuple[Layer, ...]
    remarks: tuple[Message, ...] = ()

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return self.base.parameters

    @property
    def notes(self) -> tuple[Message, ...]:
        return self.base.notes + self.remarks

    @property
    def ends_with_the_earth(self) -> bool:
        return self.base.ends_with_the_earth

    @property
    def knots(self) -> Array:
        return self.base.knots

    @property
    def creases(self) -> Array:
        outlines = [layer.outline.corners for layer in self.layers]
        sides = [np.stack([ring, np.roll(ring, -1, axis=0)], axis=1) for ring in outlines]
        return np.concatenate([self.base.creases, *sides])

    def _forward(self, xy: Array) -> Array:
        return self.applied_over(xy, self.base.forward(xy))

    def applied_over(self, xy: Array, below: Array) -> Array:
        """The patched values at `xy`, were those of the base `below`."""
        values = below.copy()
        for layer in self.layers:
            layer.lay_over(xy, values)
        return values

    def _jacobian(self, xy: Array) -> Array:
        return self._linearise(xy)[1]

    def linearise(self, xy: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            return self._linearise(xy) if xy.ndim == 2 else super().linearise(xy)

    def _linearise(self, xy: Array) -> tuple[Array, Array]:
        values, jacobians = self.base.forward(xy), self.base.jacobian(xy)
        for layer in self.layers:
            layer.lay_over(xy, values, jacobians)
        return values, jacobians

    def _inverse(self, xy: Array) -> Array:
        below = self.base.inverse(xy)
        found = np.where((self._uppermost(below) < 0)[:, None], below, np.nan)
        for index, layer in enumerate(self.layers):
            own = layer.map.inverse(xy)
            valid = layer.outline.contains(own)
            valid[valid] = self._uppermost(own[valid]) == index
            valid[valid] = layer.weight(own[valid])[0] == 1
            found[valid] = own[valid]
        # What is left lies in a collar, or in the gap of a hard seam, which has no source.
        if any(layer.collar for layer in self.layers):
            rows = np.flatnonzero(~finite_rows(found) & finite_rows(below))
            found[rows] = self._newton(xy[rows], below[rows])
        return found

    def _uppermost(self, xy: Array) -> Array:
        """The index of the last patch that reaches each point, or −1."""
        uppermost = np.full(len(xy), -1)
        for index, layer in enumerate(self.layers):
            uppermost[layer.reaches(xy)] = index
        return uppermost

    @cached_property
    def _newton(self) -> NewtonInverse:
        boxes = np.vstack([layer.box(layer.collar) for layer in self.layers])
        return NewtonInverse(self._linearise, boxes.min(axis=0), boxes.max(axis=0))


def add_patch(
    below: Transform,
    source: Any,
    target: Any,
    seam: str = "blend",
    ids: Sequence[object] | None = None,
) -> Patched:
    """`below` with a patch through four control points, given in any order, on top."""
    if seam not in SEAMS:
        raise InputError("A seam is one of {seams}, not “{seam}”.", seams=SEAMS, seam=str(seam))
    source, target, _, names = checked(source, target, None, ids)
    if len(names) != 4 or len(set(names)) != 4:
        raise PatchError("A patch needs four different points, not {points}.", points=names)
    order = corner_order(source)
    outline = Quadrilateral(source[order], [names[i] for i in order])
    layer = Layer(outline, _own_map(below, outline, target[order]))
    stack = below if isinstance(below, Patched) else Patched(below, ())
    notes = [
        Message(
            "Patch {points} covers the earlier patch {earlier}.", points=outline.ids, earlier=e.ids
        )
        for e in (earlier.outline for earlier in stack.layers)
        if outline.contains(e.corners).all()
    ]
    if seam == "blend":
        layer, folds = _blended(stack, layer)
        if folds:
            notes.append(
                Message(
                    "Patch {points} differs so much from its surroundings that the map folds in "
                    "its collar. Check its corners, or choose a model that fits better.",
                    points=outline.ids,
                )
            )
    return Patched(stack.base, (*stack.layers, layer), (*stack.remarks, *notes))


def _own_map(below: Transform, outline: Quadrilateral, target: Array) -> Transform:
    # Judge the targets by their shape on the sheet, not in the target's possibly unequal units.
    around = below.jacobian(lattice(outline.corners.min(axis=0), outline.corners.max(axis=0), 5))
    around = around[np.isfinite(around).all(axis=(1, 2))]
    typical = np.median(around, axis=0) if len(around) else np.full((2, 2), np.nan)
    turn = turns(solve_each(typical, target - target[0]))
    if not turn.min() > LEAST_TURN / 2:
        raise PatchError(
            "The patch {points} would fold: its targets do not make a convex quadrilateral that "
            "runs the same way round as its sources. Check the target of point {corner}.",
            points=outline.ids,
            corner=outline.ids[int(np.argmin(turn))],
        )
    try:
        return fit("projective", outline.corners, target, ids=outline.ids)
    except FitError as error:
        raise PatchError("{reason}", reason=error.message, points=outline.ids) from error


def _blended(stack: Patched, layer: Layer) -> tuple[Layer, bool]:
    """`layer` with the first collar that does not fold, and whether all of them do."""
    outline = layer.outline
    ring = densified(outline.corners, 16)
    change = solve_each(layer.map.jacobian(ring), layer.map.forward(ring) - stack.forward(ring))
    least = _WIDTH_PER_CORRECTION * float(np.nan_to_num(lengths(change)).max())
    # Stop short of a separate patch nearby, which then stays exactly the paper's.
    gaps = [outline.gap_to(earlier.outline) for earlier in stack.layers]
    usual = min([_COLLAR * outline.size, *(gap for gap in gaps if gap > 1e-6 * outline.size)])
    width = max(usual, least)
    candidates = []
    for factor in (1, 2, 0.5, 4, 0.25):
        collar = min(width * factor, _horizon_distance(layer) / 2)
        candidate = replace(layer, collar=collar, pins=_pins(stack, layer, collar, least))
        if not _folds(stack, candidate):
            return candidate, False
        candidates.append(candidate)
    return candidates[0], True


def _horizon_distance(layer: Layer) -> float:
    """How far the patch's map extrapolates before it runs to infinity, in source units."""
    corners = layer.outline.corners
    # The Jacobian's determinant falls with the cube of the denominator, which is linear.
    w = np.abs(determinants(layer.map.jacobian(corners))) ** (-1 / 3)
    slope = float(lengths(np.linalg.solve(corners[1:3] - corners[0], w[1:3] - w[0])))
    return float(w.min()) / slope if slope else np.inf


def _pins(
    stack: Patched, layer: Layer, collar: float, least: float
) -> tuple[tuple[Array, float], ...]:
    if not stack.layers:
        return ()
    corners = np.unique(np.vstack([earlier.outline.corners for earlier in stack.layers]), axis=0)
    pins = []
    for corner, outside in zip(corners, lengths(layer.outline.offsets(corners))):
        to_own = float(lengths(layer.outline.corners - corner).min())
        if outside < collar and to_own > 0:
            # Keep out of this patch where there is room, and always off its own corners.
            wanted = max(float(outside), least, collar / 100) if outside else collar
            pins.append((corner, min(wanted, to_own)))
    return tuple(pins)


def _folds(stack: Patched, layer: Layer) -> bool:
    ring = densified(layer.outline.corners, 16)
    directions = np.array([(np.cos(a), np.sin(a)) for a in np.arange(8) * np.pi / 4])
    xy = np.vstack(
        [(ring[:, None] + directions * layer.collar * t).reshape(-1, 2) for t in (0.35, 0.6)]
        + [corner + directions * radius / 2 for corner, radius in layer.pins]
    )
    sign = np.sign(determinants(layer.map.jacobian(ring[0])))
    with np.errstate(all="ignore"):
        values, jacobians = stack.linearise(xy)
        before = determinants(jacobians) * sign
        layer.lay_over(xy, values, jacobians)
        return bool(((before > 0) & ~(determinants(jacobians) * sign > 0)).any())
