"""What a model file provides: a `Model` for the registry, whose fit returns an `Estimate`."""

from __future__ import annotations

import copy
import math
from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable

from ...errors import InputError
from ...geometry.arrays import Array
from ...messages import Message, Named
from .newton import NewtonInverse
from .pairs import Pairs
from .transform import Transform


class Estimate(Transform):
    """A map between the unit coordinates of `pairs`. `fit` wraps it for raw coordinates."""

    #: Whether the map bends near single points, so that its residuals say little about its error.
    is_local = False
    _reason: Message | None = None

    def __init__(self, pairs: Pairs) -> None:
        self.pairs = pairs

    @property
    @abstractmethod
    def unknowns(self) -> float:
        """The number of parameters; for a smoother, the effective number."""

    @abstractmethod
    def left_out(self) -> Array:
        """For each point, the target predicted by a fit without it; NaN where none exists."""

    @property
    def trusted_weights(self) -> Array:
        """The weights of the points, lowered where the model has found one to be far off."""
        return self.pairs.weights

    @property
    def is_smooth(self) -> bool:
        return not self.is_local

    @property
    def reason(self) -> Message | None:
        """What a model that sets itself up has chosen, and why."""
        return self._reason

    def because(self, reason: Message) -> Estimate:
        """The same map, with the reason why it was chosen."""
        explained = copy.copy(self)
        explained._reason = reason
        return explained

    @property
    def trend(self) -> Transform:
        """The map without its local detail."""
        return self

    def _inverse(self, xy: Array) -> Array:
        return self._newton(xy)

    @cached_property
    def _newton(self) -> NewtonInverse:
        source = self.pairs.source
        return NewtonInverse(self.linearise, source.min(axis=0), source.max(axis=0))


@dataclass(frozen=True)
class Option:
    """A setting of a model: one of `choices`, a number, or free text, after its default's type."""

    name: str
    label: Message
    help: Message
    default: str | float
    choices: tuple[str, ...] = ()
    minimum: float = -math.inf
    maximum: float = math.inf
    #: A word that a number may be replaced by, such as "auto".
    keyword: str = ""

    def parse(self, value: Any) -> str | float:
        """`value`, which may be text from the command line, in the type that the model takes."""
        if isinstance(value, bool):
            value = "yes" if value else "no"
        word = str(value).strip().lower()
        if self.choices:
            if word not in self.choices:
                raise InputError(
                    "The option {option} must be one of {choices}, not “{value}”.",
                    option=Named(self.name, self.label),
                    choices=self.choices,
                    value=str(value),
                )
            return word
        if isinstance(self.default, str):
            return "; ".join(value) if isinstance(value, (list, tuple)) else str(value)
        if self.keyword and word == self.keyword:
            return word
        try:
            number = float(word.replace(",", "."))
        except ValueError:
            number = math.nan
        if not self.minimum <= number <= self.maximum:
            raise InputError(
                "The option {option} must be a number from {low:g} to {high:g}, not “{value}”.",
                option=Named(self.name, self.label),
                low=self.minimum,
                high=self.maximum,
                value=str(value),
            )
        return number


@dataclass(frozen=True)
class Model:
    """An entry of the registry."""

    name: str
    label: Message
    summary: Message
    #: Called with `Pairs` and every option as a keyword.
    estimate: Callable[..., Estimate]
    least_points: int
    #: For the report and the dock, one a line.
    equations: str
    options: tuple[Option, ...] = ()
    #: Whether the points must span nothing (0), a line (1) or an area (2).
    spread: int = 2
    #: Whether the model constrains angles, and so needs a conformal plane for degrees.
    keeps_shape: bool = False
    #: The most points that it takes, for a model whose cost grows with their cube.
    most_points: int | None = None
    #: Whether it bends to each point's place, and so cannot use a point with one coordinate.
    needs_both: bool = False

    def settings(self, given: Mapping[str, Any]) -> dict[str, str | float]:
        """Every option's value: those given, checked, and the defaults of the rest."""
        known = {option.name: option for option in self.options}
        for name in given:
            if name not in known:
                raise InputError(
                    "The model {model} has no option “{option}”. Its options: {options}.",
                    model=self.name,
                    option=name,
                    options=tuple(known) or Message("none"),
                )
        return {name: o.parse(given.get(name, o.default)) for name, o in known.items()}
