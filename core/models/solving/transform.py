"""What every fitted map offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...geometry.arrays import Array, as_points, finite_rows, inverses
from ...messages import Message


@dataclass(frozen=True)
class Parameter:
    """A number that describes a map, in the user's own coordinates."""

    name: str
    value: float
    unit: str = ""
    #: Standard error; None where the points leave no redundancy to estimate it from.
    error: float | None = None


class Transform(ABC):
    """An immutable map from source to target coordinates.

    Each method takes points of shape (n, 2), or one (x, y), and gives NaN where it has no answer.
    Subclasses write the underscored methods, which see only finite rows.
    """

    def forward(self, xy: Any) -> Array:
        return _on_finite_rows(self._forward, xy, (2,))

    def inverse(self, xy: Any) -> Array:
        """The true inverse of `forward`, never a second fit."""
        return _on_finite_rows(self._inverse, xy, (2,))

    def jacobian(self, xy: Any) -> Array:
        """Shape (n, 2, 2): `[k, i, j]` is target coordinate i derived by source coordinate j."""
        return _on_finite_rows(self._jacobian, xy, (2, 2))

    def linearise(self, xy: Array) -> tuple[Array, Array]:
        """Values and Jacobians at once. Override it where the two share their work."""
        return self.forward(xy), self.jacobian(xy)

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return ()

    @property
    def notes(self) -> tuple[Message, ...]:
        """What the user should know about this map."""
        return ()

    @property
    def is_smooth(self) -> bool:
        """Whether the slope is known to change gradually everywhere."""
        return False

    @property
    def ends_with_the_earth(self) -> bool:
        """Whether NaN means a place beside the globe, as in a world map's corners, and no horizon."""
        return False

    @property
    def knots(self) -> Array:
        """Source positions (n, 2) around which the map may bend on a small scale."""
        return np.empty((0, 2))

    @property
    def creases(self) -> Array:
        """Source segments (n, 2, 2) along which the map may tear or bend sharply."""
        return np.empty((0, 2, 2))

    @abstractmethod
    def _forward(self, xy: Array) -> Array: ...

    @abstractmethod
    def _inverse(self, xy: Array) -> Array: ...

    @abstractmethod
    def _jacobian(self, xy: Array) -> Array: ...


class Chain(Transform):
    """One map, and then another."""

    def __init__(self, first: Transform, second: Transform) -> None:
        self.first, self.second = first, second

    def _forward(self, xy: Array) -> Array:
        return self.second.forward(self.first.forward(xy))

    def _inverse(self, xy: Array) -> Array:
        return self.first.inverse(self.second.inverse(xy))

    def _jacobian(self, xy: Array) -> Array:
        between, jacobians = self.first.linearise(xy)
        return self.second.jacobian(between) @ jacobians


class Inverted(Transform):
    """A map, the other way round."""

    def __init__(self, transform: Transform) -> None:
        self._transform = transform

    def _forward(self, xy: Array) -> Array:
        return self._transform.inverse(xy)

    def _inverse(self, xy: Array) -> Array:
        return self._transform.forward(xy)

    def _jacobian(self, xy: Array) -> Array:
        return inverses(self._transform.jacobian(self._forward(xy)))


def _on_finite_rows(method: Callable[[Array], Array], xy: Any, shape: tuple[int, ...]) -> Array:
    points = as_points(xy)
    finite = finite_rows(points)
    with np.errstate(all="ignore"):
        if len(points) and finite.all():
            result = method(points)
        else:
            result = np.full((len(points), *shape), np.nan)
            if finite.any():
                result[finite] = method(points[finite])
    return result[0] if np.shape(xy) == (2,) else result
