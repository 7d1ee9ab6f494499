"""Carries a fit on into the CRS of the output, so that a scan is resampled only once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..coordinates.conversion import Conversion
from ..coordinates.crs import ballpark_notes, crs_title, same_crs, spatial_reference
from ..errors import InputError
from ..geometry.arrays import Array, finite_rows
from ..geometry.points import DatumShift
from ..messages import Caution, Message, Remedy
from ..models.solving.transform import Chain, Transform
from ..quality.sense import is_astray
from ..work.solution import Solution


@dataclass(frozen=True, eq=False)
class Route:
    """From the source to the coordinates of an output."""

    transform: Transform
    crs: str
    #: The last part of `transform`; None if the output is in the CRS of the fit.
    conversion: Conversion | None = None
    notes: tuple[Message, ...] = ()


class _Converted(Chain):
    """It is as smooth as the fit, and bends where that does."""

    def __init__(self, fitted: Transform, conversion: Conversion, has_horizon: bool) -> None:
        super().__init__(fitted, conversion)
        self._has_horizon = has_horizon

    def linearise(self, xy: Array) -> tuple[Array, Array]:
        between, jacobians = self.first.linearise(xy)
        return self.second.forward(between), self.second.jacobian(between) @ jacobians

    @property
    def is_smooth(self) -> bool:
        return self.first.is_smooth

    @property
    def ends_with_the_earth(self) -> bool:
        return not self._has_horizon

    @property
    def knots(self) -> Array:
        return self.first.knots

    @property
    def creases(self) -> Array:
        return self.first.creases


def check_output_crs(crs: str) -> None:
    reference = spatial_reference(crs)
    if not (reference.IsProjected() or reference.IsGeographic()):
        raise InputError(
            "{crs} is neither a map projection nor longitude and latitude, so no result can be "
            "converted to it.",
            crs=reference.GetName() or crs[:80],
        )


def route_to(
    output_crs: str,
    transform: Transform,
    crs: str,
    samples: Array,
    shifts: Sequence[DatumShift] = (),
) -> Route:
    """`transform` leads to `crs`, and `samples` are source positions all over the sheet."""
    if output_crs and output_crs != crs:
        check_output_crs(output_crs)
    if not output_crs or same_crs(output_crs, crs):
        return Route(transform, crs)
    if not crs:
        raise InputError(
            "The points name no CRS, so the result cannot be converted to {crs}. Say which they "
            "are in{remedy}.",
            crs=crs_title(output_crs),
            remedy=Remedy("crs"),
        )
    mapped = transform.forward(samples)
    known = mapped[finite_rows(mapped)]
    around = (known.min(axis=0) + known.max(axis=0)) / 2 if len(known) else None
    conversion = Conversion(crs, output_crs, shifts, around)
    landed = conversion.forward(known)
    landed = landed[finite_rows(landed)]
    if not len(landed):
        raise InputError("The sheet has no place in {crs}.", crs=crs_title(output_crs))
    notes = list(ballpark_notes(known, crs, conversion.new_datum, shifts))
    if len(landed) < len(known):
        notes.append(
            Caution(
                "Part of the sheet has no place in {crs}, and is left out.",
                crs=crs_title(output_crs),
            )
        )
    elif is_astray(landed, output_crs):
        notes.append(
            Caution(
                "The result lies outside the area where {crs} is used. Check the CRS.",
                crs=crs_title(output_crs),
            )
        )
    has_horizon = len(known) < len(mapped) and not transform.ends_with_the_earth
    converted = _Converted(transform, conversion, has_horizon)
    return Route(converted, output_crs, conversion, tuple(notes))


def route_of(solution: Solution, output_crs: str) -> Route:
    """Judged at the control points, for a result that has no outline."""
    document = solution.document
    samples = document.table.source[solution.control]
    return route_to(output_crs, solution.transform, document.crs, samples, document.shifts)
