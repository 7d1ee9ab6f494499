"""Predicts where the graticule runs from the crossings that are known, and works out its spacing."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..coordinates.meridians import SECONDS
from ..errors import FitError
from ..geometry.arrays import Array, cross, lengths
from ..models.fitting import fit
from ..models.solving.ground import local_plane
from ..models.solving.transform import Chain, Inverted, Transform
from .graticule_lines import Course, arm_of, crossing_of, grain_of, line_near
from .ink import Paper
from .marks import SURE

#: The spacings that map makers use, in seconds of arc: of degrees, of minutes, and of grads.
_SPACINGS = sorted(
    {round(SECONDS * n) for n in (1, 2, 2.5, 3, 4, 5, 6, 8, 10, 15, 20, 30)}
    | {round(60 * n) for n in (0.5, 1, 2, 2.5, 3, 4, 5, 6, 7.5, 10, 12, 15, 20, 30, 40, 90)}
    | {round(0.9 * SECONDS * n) for n in (0.1, 0.2, 0.5, 1, 2, 5, 10)}
)
#: In grains. Closer lines could not be told from hatching.
CLOSEST = 24.0
#: A neighbouring line is sought within this share of the spacing: less than one spacing differs
#: from the next.
_SPACING_REACH = 0.1
#: It is followed for this many arms each way, further than a river or a road runs true.
_LONG = 3.0
#: The slope by which a line may differ from its prediction, and from a first, rough one.
LEAN, _ROUGH_LEAN = 0.05, 0.35
#: In grains: how far from its crossing a click may be.
_CLICK_REACH = 12.0
#: Three points choose no projection. These differ enough in their meridians for the ink to choose.
_FIRST_GUESSES = (
    *("mercator", "equirectangular", "equidistant-conic"),
    *("bonne", "polyconic", "sinusoidal", "stereographic"),
)
#: The model's misses at this many of the nearest crossings correct it.
_NEIGHBOURS = 8
#: Holds back the tilt of that correction, which one or two crossings could not fix.
_DAMPING = 0.1
#: So many crossings fix the projection, and more would only take time.
_MOST_FITTED = 40


@dataclass(frozen=True, eq=False)
class Guide:
    """A model from the scan to the margin's degrees, corrected by its misses at known crossings."""

    model: Transform
    source: Array
    misses: Array

    @classmethod
    def fitted(cls, source: Array, angles: Array, projection: str = "auto") -> Guide:
        """The model does not bend, so that its misses show how well crossings can be predicted."""
        rows = np.unique(np.linspace(0, len(source) - 1, _MOST_FITTED).astype(int))
        found = fit("auto", source[rows], angles[rows], degrees=True, projection=projection)
        plane = found.target_plane or local_plane(angles, False)
        model = Chain(fit("affine", source, plane.forward(angles)), Inverted(plane))
        return cls(model, source, source).held_by(source, angles)

    def held_by(self, source: Array, angles: Array) -> Guide:
        return replace(
            self, source=source, misses=np.nan_to_num(source - self.model.inverse(angles))
        )

    def places(self, angles: Array) -> Array:
        rough = self.model.inverse(angles)
        return rough + self._corrections(rough)[0]

    def left_out(self) -> Array:
        """How far each known crossing lies from where the others put it, in pixels."""
        return lengths(self.misses - self._corrections(self.source - self.misses, 1)[0])

    def _corrections(self, at: Array, skipped: int = 0) -> tuple[Array, Array]:
        """The value and the tilt of a plane through the nearest misses, at places of the model."""
        known = self.source - self.misses
        apart = lengths(at[:, None] - known)
        rows = np.argsort(apart, axis=1)[:, skipped : skipped + _NEIGHBOURS]
        apart = np.nan_to_num(np.take_along_axis(apart, rows, 1), nan=1e9, posinf=1e9) + 1
        weights = (apart[:, :1] / apart) ** 3
        offsets = np.nan_to_num(known[rows] - at[:, None]) / apart[:, :1, None]
        design = np.concatenate([np.ones_like(apart)[..., None], offsets], axis=2)
        weighted = (design * weights[..., None]).transpose(0, 2, 1)
        normal = weighted @ design + np.diag([0, _DAMPING, _DAMPING])
        terms = np.linalg.solve(normal, weighted @ self.misses[rows])
        return terms[:, 0], terms[:, 1:] / apart[:, :1, None]

    def pixels_in(self, steps: Array, at: Array) -> Array:
        """The lengths (n, 2) on the scan of a step in longitude and one in latitude, at sources."""
        jacobians = self.model.jacobian(at)
        areas = np.abs(cross(jacobians[:, 0], jacobians[:, 1]))[:, None]
        return steps * lengths(jacobians)[:, ::-1] / areas

    def courses(self, angles: Array, arm: float) -> list[tuple[Course, Course] | None]:
        """The meridian and the parallel through each place; None for one that is not drawn."""
        rough = self.model.inverse(angles)
        shifts, tilts = self._corrections(rough)
        steps = (arm / self.pixels_in(np.ones(2), rough))[:, ::-1, None] * np.eye(2)[::-1]
        around = angles[:, None, None] + steps[:, :, None] * np.array([[-1], [1]])
        ends = self.model.inverse(around.reshape(-1, 2)).reshape(around.shape)
        ends += shifts[:, None, None] + (ends - rough[:, None, None]) @ tilts[:, None]
        return [
            (Course.through(a[0], middle, a[1]), Course.through(b[0], middle, b[1]))
            if np.isfinite([a, b]).all()
            else None
            for middle, (a, b) in zip(rough + shifts, ends)
        ]


def first_guide(paper: Paper, clicks: Array, angles: Array) -> Guide:
    """Through the clicked crossings, each moved onto its ink."""
    guide = Guide.fitted(clicks, angles)
    source, directions = clicks.copy(), np.full((len(clicks), 2, 2), np.nan)
    for row, courses in enumerate(guide.courses(angles, arm_of(paper))):
        reach = _CLICK_REACH * grain_of(paper)
        lines = [line_near(paper, course, reach, _ROUGH_LEAN) for course in courses or ()]
        lines = [line_near(paper, line.course, reach / 4, LEAN) for line in lines]
        for number, line in enumerate(lines):
            directions[row, number] = line.course.direction if line.confidence >= SURE else np.nan
        if np.isfinite(directions[row]).all():
            crossing = crossing_of(lines[0].course, lines[1].course)
            source[row] = clicks[row] if crossing is None else crossing

    def askew(guess: Guide) -> float:
        courses = guess.courses(angles, arm_of(paper))
        predicted = [[c.direction for c in each] if each else np.eye(2) for each in courses]
        return float(np.nansum(np.abs(cross(np.array(predicted), directions))))

    guesses = [Guide.fitted(source, angles)]
    for projection in _FIRST_GUESSES if len(clicks) == 3 else ():
        with suppress(FitError):
            guesses.append(Guide.fitted(source, angles, projection))
    return min(guesses, key=askew)


def spacing_of(paper: Paper, guide: Guide, angles: Array, axis: int) -> float | None:
    """In degrees: the finest that suits the known crossings, and has a line next to half of them."""
    seconds = np.rint(angles[:, axis] * SECONDS).astype(int)
    common = int(np.gcd.reduce(seconds - seconds[0]))
    scales = guide.pixels_in(np.ones(2), guide.source)
    # A crossing may lie at the edge of the map, so lines are sought on its inner side.
    inward, along = angles.copy(), 1 - axis
    way = np.sign(angles[:, along].mean() - angles[:, along])
    inward[:, along] += np.nan_to_num(way * _LONG / 2 * arm_of(paper) / scales[:, along])
    for spacing in (each / SECONDS for each in _SPACINGS if common % each == 0):
        cells = spacing * scales[:, axis]
        if np.nanmedian(cells) < CLOSEST * grain_of(paper):
            continue
        found = sum(
            _has_line(paper, guide, at + np.outer((1, -1), np.eye(2)[axis]) * spacing, axis, cell)
            for at, cell in zip(inward, cells)
        )
        if found >= max(len(angles) / 2, 2):
            return spacing
    return None


def _has_line(paper: Paper, guide: Guide, angles: Array, axis: int, cell: float) -> bool:
    """Whether the scan shows the meridian (axis 0) or the parallel through one of those places."""
    return any(
        line_near(paper, courses[axis], _SPACING_REACH * cell, LEAN, _LONG).confidence >= SURE
        for courses in guide.courses(angles, arm_of(paper))
        if courses and is_on(paper, courses[axis].at)
    )


def is_on(paper: Paper, source: Array) -> Array:
    flipped = source * (1, -1)
    return ((flipped >= 0) & (flipped <= paper.grey.shape[::-1])).all(axis=-1)
