"""Bends a rough placement until the reference, seen through it, lies on the scan.

A long straight line fixes only one direction, and any one window may be fooled. So no window picks
its own shift. All of them vote together for one smooth map, each with its whole table of scores.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..geometry.arrays import Array, lengths
from .fields import directions, without_texture
from .pictures import Picture
from .search import Candidate, as_rows
from .windows import Windows, compare

#: How far a sheet is expected to depart from a similarity, as shares of half its size: by scale and
#: shear, by a projection's curvature, and by local bumps.
_LINEAR, _CURVED, _BUMPS = 0.05, 0.015, 0.003
#: How freely a true survey bends, against a sheet of which nothing is known.
STIFF = 0.15
#: Pairs that a placement is bent to count as known to this share of half the sheet's size.
_KNOWN = 0.001
#: A rough pair is off by this share of half the sheet's size. At so many times that, it counts half.
_ROUGH, _LETS_GO = 0.015, 2.0
#: Bumps stand on a square lattice with this many to a side, after the ten terms of a cubic.
_KNOTS = 7
_KNOTS_AT = np.linspace(-1, 1, _KNOTS)
_TERMS = 10 + _KNOTS**2
#: In pixels: how closely a match is expected to follow the smooth map.
_CLOSE = 1.3
#: A window's own shift may be this many times further off.
_FREER = 1.5
#: Newton steps, over which the spread narrows from half the reach to `_CLOSE`.
_STEPS = 7
#: In a step, a window that says nothing still holds on with this share of a sure one's weight.
_DAMPING = 0.1
#: A window agrees if the log of its evidence is above this.
_AGREES = 1.0
#: In pixels: the neighbourhood whose common direction is taken for texture, and removed.
TEXTURE = 15


@dataclass(frozen=True, eq=False)
class Placement:
    """From source positions to the plane: a smooth displacement, and then a similarity."""

    similarity: Candidate
    middle: Array
    radius: float
    #: Shape (terms, 2), in source units.
    coefficients: Array
    #: How freely it bends, against a sheet of which nothing is known.
    freedom: float = 1.0
    #: The user's rough pairs, as sources and positions in the plane. They hold it where nothing else does.
    anchors: tuple[Array, Array] | None = None

    @classmethod
    def of(cls, similarity: Candidate, sheet: Picture) -> Placement:
        span = np.abs(sheet.pixel) * sheet.size
        middle = sheet.corner + span * (0.5, -0.5)
        return cls(similarity, middle, float(span.max()) / 2, np.zeros((_TERMS, 2)))

    def terms(self, source: Array) -> Array:
        unit = (source - self.middle) / self.radius
        x, y = unit.T
        powers = [
            np.ones(len(x)),
            x,
            y,
            x * x,
            x * y,
            y * y,
            x * x * x,
            x * x * y,
            x * y * y,
            y * y * y,
        ]
        # A bump is the product of a bell along x and one along y.
        across, up = np.exp(-0.7 * ((unit.T[..., None] - _KNOTS_AT) * (_KNOTS - 1) / 2) ** 2)
        bumps = (up[:, :, None] * across[:, None]).reshape(len(x), _KNOTS**2)
        return np.column_stack([*powers, bumps])

    @property
    def expected_sizes(self) -> Array:
        shares = [*[_LINEAR] * 3, *[_CURVED] * 3, *[_CURVED / 3] * 4, *[_BUMPS] * _KNOTS**2]
        return self.radius * self.freedom * np.array(shares)

    def displacements(self, source: Array, plane: Array) -> Array:
        """What would take each source to its place in the plane."""
        return as_rows((plane @ (1, 1j) - self.similarity.shift) / self.similarity.factor) - source

    def bent_to(self, source: Array, plane: Array) -> Placement:
        """As near as it can come to these pairs."""
        moved, sizes = self.displacements(source, plane), self.expected_sizes
        design = np.vstack([self.terms(source) * sizes, _KNOWN * self.radius * np.eye(_TERMS)])
        found = np.linalg.lstsq(design, np.vstack([moved, np.zeros((_TERMS, 2))]), rcond=None)[0]
        return replace(self, coefficients=found * sizes[:, None])

    def for_streets(self, by_corridors: bool) -> Placement:
        """A plan that draws both kerbs is a survey of a small area, and so is nearly true."""
        return replace(self, freedom=STIFF if by_corridors else 1.0)

    def forward(self, source: Array) -> Array:
        return self.similarity.forward(source + self.terms(source) @ self.coefficients)


@dataclass(frozen=True, eq=False)
class Alignment:
    placement: Placement
    #: For each window: where it is on the scan and in the plane, and the log of its evidence.
    source: Array
    plane: Array
    evidence: Array
    #: From 0 to 1: how well the window is fixed in its weaker direction.
    firmness: Array
    #: The log of how much likelier the scan is here than at a random place, less the cost of bending.
    total: float
    #: The size of the pixels that were compared, in source units.
    pixel: float
    #: What its freedom to bend costs (MacKay's Occam factor, as a log). It tells a sheet's stiffness.
    complexity: float = 0.0

    @property
    def net(self) -> float:
        return self.total - self.complexity

    @property
    def agreeing(self) -> Array:
        return self.evidence > _AGREES

    @property
    def share(self) -> float:
        return float(self.agreeing.mean()) if len(self.evidence) else 0.0


def seen_from(sheet: Picture, placement: Callable[[Array], Array], reference: Picture) -> Array:
    """The reference's field on the sheet's pixels. `placement` leads to the reference's coordinates."""
    planes, valid = reference.seen_through(
        lambda pixels: placement(sheet.positions(pixels)), *sheet.size
    )
    return without_texture(directions(planes, valid), TEXTURE)


def align(
    sheet: Picture, scan: Array, reference: Array, placement: Placement, size: int, reach: int
) -> Alignment:
    """`scan` is the sheet's field, and `reference` was seen through `placement`."""
    return Vote(sheet, compare(scan, reference, size, reach), placement).result(placement.freedom)


class Vote:
    """The windows of one comparison, which was made through `placement`. It counts in pixels."""

    def __init__(self, sheet: Picture, windows: Windows, placement: Placement) -> None:
        self._pixel, self._windows, self._placement = sheet.pixel, windows, placement
        self._drawn = sheet.positions(windows.middles)
        self._terms = placement.terms(self._drawn)
        self._start = placement.coefficients / sheet.pixel

    def result(self, freedom: float) -> Alignment:
        """The best map for a sheet that bends so freely."""
        windows, placement = self._windows, replace(self._placement, freedom=freedom)
        prior, coefficients = _precision(placement, self._pixel[0]), self._start
        for spread in np.r_[np.geomspace(windows.scores.shape[1] / 4, _CLOSE, _STEPS), _CLOSE]:
            coefficients = self._improved(coefficients, prior, spread)
        expected = self._terms @ (self._start - coefficients)
        evidence, _, _ = windows.around(expected, _CLOSE)
        _, shifts, covariances = windows.around(expected, _FREER * _CLOSE)
        loosest = np.linalg.eigvalsh(covariances)[:, 1] if len(windows) else np.empty(0)
        cost = 0.5 * float(coefficients.T.ravel() @ prior @ coefficients.T.ravel())
        normal = self._normal(covariances, _FREER * _CLOSE, 0)
        return Alignment(
            replace(placement, coefficients=coefficients * self._pixel),
            self._drawn + shifts * self._pixel,
            self._placement.forward(self._drawn),
            evidence,
            (1 - loosest / (_FREER * _CLOSE) ** 2).clip(0, 1),
            float(evidence.sum()) / windows.overlap - cost,
            float(self._pixel[0]),
            0.5 * float(np.linalg.slogdet(normal + prior)[1] - np.linalg.slogdet(prior)[1]),
        )

    def _normal(self, covariances: Array, spread: float, least: float) -> Array:
        """How sharply the evidence falls off with each coefficient."""
        values, vectors = np.linalg.eigh(np.eye(2) - covariances / spread**2)
        curvature = (vectors * values.clip(least, 1)[:, None]) @ vectors.transpose(0, 2, 1)
        xx, xy, yy = (
            self._terms.T @ (self._terms * curvature[:, i, j, None])
            for i, j in ((0, 0), (0, 1), (1, 1))
        )
        return np.block([[xx, xy], [xy, yy]]) / (spread**2 * self._windows.overlap)

    def _improved(self, coefficients: Array, prior: Array, spread: float) -> Array:
        """One Newton step. Where the scan lies further along, the map must fall back."""
        expected = self._terms @ (self._start - coefficients)
        _, shifts, covariances = self._windows.around(expected, spread)
        pull = self._terms.T @ (expected - shifts) / (spread**2 * self._windows.overlap)
        slope = pull.T.ravel() - prior @ coefficients.T.ravel()
        normal = self._normal(covariances, spread, _DAMPING) + prior
        if self._placement.anchors:
            holding, drawing = self._held(coefficients, *self._placement.anchors)
            normal, slope = normal + holding, slope + drawing
        return coefficients + np.linalg.solve(normal, slope).reshape(2, -1).T

    def _held(self, coefficients: Array, source: Array, plane: Array) -> tuple[Array, Array]:
        """What the anchors add to the normal equations. One that is far off lets go."""
        placement = self._placement
        terms, rough = placement.terms(source), _ROUGH * placement.radius / self._pixel[0]
        misses = placement.displacements(source, plane) / self._pixel - terms @ coefficients
        weighted = terms.T / (rough**2 + (lengths(misses) / _LETS_GO) ** 2)
        return np.kron(np.eye(2), weighted @ terms), (weighted @ misses).T.ravel()


def _precision(placement: Placement, pixel: float) -> Array:
    """Of all coefficients in pixels, those of x first. Even a stiff sheet may move, scale and turn."""
    prior = np.diag(np.tile((pixel / placement.expected_sizes) ** 2, 2))
    linear = np.array([1, 2, 1 + _TERMS, 2 + _TERMS])
    # Rows run downward, so a change of scale has opposite signs in x and y, and a turn the same.
    similar = np.array([[1, 0, 0, -1], [0, 1, 1, 0]]) / np.sqrt(2)
    eased = min(0, (pixel / (placement.radius * _LINEAR)) ** 2 - prior[1, 1])
    prior[np.ix_(linear, linear)] += eased * similar.T @ similar
    prior[(0, _TERMS), (0, _TERMS)] += eased
    return prior
