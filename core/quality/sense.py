"""The one check before any output: does the result make sense?

A reader will always meet a file that it misreads. This looks only at what came of the reading, so
it holds for every format.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..coordinates.axes import AXIS_FIXES, in_area_of_use, x_is_north
from ..coordinates.crs import WGS84, angular_unit_of, area_of_use, convert, crs_title, is_on_earth
from ..errors import InputError, OutputError, SheetFitError
from ..geometry.arrays import Array, densified, finite_rows, lengths
from ..geometry.points import OFF
from ..geometry.polygons import contains, meets_box
from ..messages import Caution, Message, Remedy, sentences
from ..models.registry import MODELS
from ..models.solving.ground import are_degrees, unwrapped
from ..sources.placement import ground_scale
from ..sources.points_on_scan import off_the_scan
from ..sources.whereabouts import Whereabouts
from ..work.solution import Solution, solve
from .coverage import points_over
from .cures import AS_THEY_STAND, Cure, cure_for_sources, turn_onto_vertices

#: Ticks and corners lie on a mask's edge or in the margin, up to this share of its size outside.
_BESIDE_THE_MASK = 0.05
#: No paper or photograph is stretched this many times more one way than the other.
_SLIVER = 10
#: The median residual as a share of the points' distance from their middle. Of 150 real sets under
#: an affine map, only the few that it cannot describe at all, such as polar maps, come to this.
_GROSS = 0.4
#: In metres: the Earth's girth. Web Mercator's world is as wide.
_GIRTH = 40.1e6


@dataclass(frozen=True)
class Fault:
    message: Message
    #: Whether no output may be written.
    is_fatal: bool = False
    #: What has been tried, and puts it right.
    cure: Cure | None = None

    @property
    def caution(self) -> Caution:
        return Caution("{text}", text=self.message)


class Senseless(OutputError):
    """The result would be empty, or is known to be in the wrong place. Carries the `fault`."""

    fault: Fault


def check_sense(solution: Solution) -> tuple[Fault, ...]:
    """What to warn of before the solution's source is written. Raises `Senseless` for worse."""
    faults = faults_of(solution, Whereabouts.of(solution.document.source))
    require_sense(faults)
    return faults


def require_sense(faults: tuple[Fault, ...]) -> None:
    for fault in faults:
        if fault.is_fatal:
            raise Senseless("Nothing was written. {reason}", reason=fault.message, fault=fault)


def faults_of(solution: Solution, where: Whereabouts | None) -> tuple[Fault, ...]:
    """The gravest first. `where` is that of the source, if it is at hand."""
    first = _of_the_sources(solution, where) if where else None
    # What is wrong with the points explains whatever else looks wrong.
    first = first or _of_the_targets(solution) or _of_the_fit(solution)
    faults = [first] if first else list(_of_the_result(solution, where))
    faults += _of_the_mask(solution, where)
    return tuple(sorted(faults, key=lambda fault: not fault.is_fatal))


def _used_sources(solution: Solution) -> Array:
    return solution.document.table.source[~solution.document.table.has_role(OFF)]


def _of_the_sources(solution: Solution, where: Whereabouts) -> Fault | None:
    document, source = solution.document, _used_sources(solution)
    if not where.holds(source):
        fault = (
            Message("Most of the points' sources lie off the scan.")
            if where.is_scan
            else Message("The points' sources lie far from the drawing.")
        )
    elif turn_onto_vertices(document, where):
        fault = Message("The points' sources miss the drawing's corners.")
    elif (
        document.reading.x_as_east
        and not (where.is_scan or document.reading.target_axes or solution.axis_doubt)
        and x_is_north(document.crs)
        and not where.share_on_vertices(source)
    ):
        both = Cure(AXIS_FIXES["swap"], AXIS_FIXES["swap"])
        doubt = Message(
            "The lists' X was read as east, but {crs} counts X northward. If they do too:",
            crs=crs_title(document.crs),
        )
        return Fault(sentences(doubt, both.advice(document)), cure=both)
    else:
        return None
    cure = cure_for_sources(document, where)
    if cure is None and where.is_scan:
        return Fault(off_the_scan(*np.ptp(where.corners, axis=0).astype(int).tolist()))
    if cure is None:
        why = Message("They may belong to another file, or count in other units.")
        return Fault(sentences(fault, why))
    tried = Message("This was tried, and cures it:")
    # Whoever has said that the sources are right as they stand is only warned.
    is_fatal = document.reading.source_axes != AS_THEY_STAND
    return Fault(sentences(fault, tried, cure.advice(document)), is_fatal, cure)


def _of_the_targets(solution: Solution) -> Fault | None:
    document, doubt = solution.document, solution.axis_doubt
    degrees = _degrees_taken_for_lengths(solution)
    if degrees or doubt is None:
        return degrees
    if doubt.fix:
        cure = Cure(targets=doubt.fix)
        # A map around a pole looks mirrored in degrees, and no swap makes it fit.
        with suppress(SheetFitError):
            stiff = replace(cure.applied_to(document), patches=()).with_model("affine")
            if doubt.bare is None and _misses_its_points(solve(stiff)):
                return None
        return Fault(sentences(doubt.finding, cure.advice(document)), cure=cure)
    return Fault(doubt.message)


def _degrees_taken_for_lengths(solution: Solution) -> Fault | None:
    crs, target = solution.document.crs, solution.targets[solution.control]
    if not crs or angular_unit_of(crs) or not (are_degrees(target) and is_on_earth(crs)):
        return None
    are_marked = bool(solution.document.reading.angular_unit)
    with suppress(InputError):
        middle = convert(np.median(target, axis=0)[None], WGS84, crs)[0]
        if are_marked or (area_of_use(crs) and finite_rows(middle) and in_area_of_use(middle, crs)):
            message = Message(
                "The targets look like longitude and latitude, and {crs} counts lengths. Say that "
                "they are degrees{remedy}, and convert them{further}.",
                crs=crs_title(crs),
                remedy=Remedy("crs", WGS84),
                further=Remedy("to-crs", crs if len(crs) < 30 else "CRS"),
            )
            return Fault(message, is_fatal=are_marked)
    return None


def _of_the_fit(solution: Solution) -> Fault | None:
    if not _misses_its_points(solution):
        return None
    fault = Message("The model misses its own points by a large part of the sheet.")
    document = solution.document
    if any(option.name == "scale" for option in MODELS[solution.model].options):
        with suppress(SheetFitError):
            free = solve(replace(document, patches=()).with_model("similarity"))
            scale = float(
                f"{ground_scale(free.transform, _used_sources(free), free.angular_unit):.4g}"
            )
            fixed = document.with_model(solution.model, {**document.options, "scale": scale})
            if not _misses_its_points(solve(fixed)):
                advice = Message(
                    "The source may be in another unit. With a scale of {scale:g} it fits{remedy}.",
                    scale=scale,
                    remedy=Remedy("option", f"scale={scale:g}"),
                )
                return Fault(sentences(fault, advice))
    return Fault(sentences(fault, Message("Check the points and the model.")))


def _misses_its_points(solution: Solution) -> bool:
    target = solution.targets[solution.control]
    if solution.degrees:
        source = solution.document.table.source[solution.control]
        target = unwrapped(source, target * solution.angular_unit) / solution.angular_unit
    spread = lengths((target - target.mean(axis=0)) * solution.metres(target))
    return bool(
        np.median(solution.residuals.sizes()[solution.control]) > _GROSS * np.median(spread) > 0
    )


def _of_the_result(solution: Solution, where: Whereabouts | None) -> Iterator[Fault]:
    document = solution.document
    if where is None:
        return
    if where.vertices is None:
        xy = points_over(
            np.array(document.mask) if document.mask and where.is_scan else where.corners, 5
        )
    else:  # One stray entity can make a drawing's box many times its size.
        xy = where.vertices[:: 1 + len(where.vertices) // 25]
    landed, slopes = solution.transform.linearise(xy)
    known = finite_rows(landed) & np.isfinite(slopes).all(axis=(1, 2))
    if not known.any():
        return
    landed, slopes = landed[known], slopes[known]
    slopes = slopes * solution.metres(landed)[..., None]
    longer, shorter = np.median(np.linalg.svd(slopes, compute_uv=False), axis=0)
    if longer > _SLIVER * shorter:
        yield Fault(
            Message(
                "The sheet comes out as a sliver, far longer one way than the other. Check that "
                "each source has its own target, and that the points do not lie along one line."
            )
        )
    elif is_astray(landed, document.crs):
        yield Fault(
            Message(
                "Most of the result lies outside the area where {crs} is used, though the points "
                "lie inside. Check the points and the model.",
                crs=crs_title(document.crs),
            )
        )
    elif solution.unit == "m" and longer * np.ptp(xy, axis=0).min() > 2 * _GIRTH:
        yield Fault(Message("The result is larger than the Earth. Check the points and their CRS."))


def is_astray(landed: Array, crs: str) -> bool:
    """Whether most of these places are where `crs` is not used."""
    unit = angular_unit_of(crs)
    if unit and np.mean(np.abs(landed[:, 1] * unit) > 90) > 0.5:
        return True
    return area_of_use(crs) is not None and bool(
        np.mean([in_area_of_use(xy, crs) for xy in landed[:: 1 + len(landed) // 9]]) < 0.5
    )


def _of_the_mask(solution: Solution, where: Whereabouts | None) -> Iterator[Fault]:
    if not solution.document.mask or solution.document.is_vector:
        return
    mask, source = np.array(solution.document.mask), _used_sources(solution)
    without = Remedy("no-mask")
    if where and not (
        meets_box(mask, where.corners.min(axis=0), where.corners.max(axis=0))
        or contains(mask, *where.corners.T).any()
    ):
        message = Message(
            "The mask lies off the scan, and leaves nothing to see. Draw it again, or do without "
            "it{remedy}.",
            remedy=without,
        )
        yield Fault(message, is_fatal=True)
        return
    outside = source[~contains(mask, *source.T)][:: 1 + len(source) // 500]
    edge = densified(mask, 1 + 400 // len(mask))
    away = (
        lengths(outside[:, None] - edge).min(axis=1) > _BESIDE_THE_MASK * np.ptp(mask, axis=0).max()
    )
    if away.sum() * (1 + len(source) // 500) > len(source) / 2:
        message = Message(
            "Most of the points lie outside the mask, so it may show another map than theirs. Draw "
            "it again, or do without it{remedy}.",
            remedy=without,
        )
        yield Fault(message)
