"""Fits a document and judges the fit, and writes the result as layers."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from ..errors import SheetFitError
from ..files.atomic import PathLike, refuse_input
from ..messages import Message
from ..quality.assessment import FIT, Assessment, assess
from ..quality.improvement import projection_on_offer
from ..quality.overlays import overlay
from ..quality.sense import faults_of
from ..rectify.output_crs import route_of
from ..report.as_layers import overlay_layers, result_layers
from ..report.geopackage import write_layers
from ..sources.whereabouts import Whereabouts
from ..work.document import Document
from ..work.solution import Solution, solve, solve_live


def judge(document: Document) -> Assessment:
    return judge_solution(solve(document))


def judge_solution(solution: Solution) -> Assessment:
    where = Whereabouts.of(solution.document.source)
    judged = with_faults(
        assess(solution, where.corners if where and where.is_scan else None), where
    )
    offer = projection_on_offer(solution)
    return replace(judged, notes=(*judged.notes, offer)) if offer else judged


def with_faults(assessment: Assessment, where: Whereabouts | None) -> Assessment:
    """With what makes no sense in the result, which also comes first among the notes."""
    solution = assessment.solution
    faults = faults_of(solution, where)
    said = solution.axis_doubt and solution.axis_doubt.message  # One of the faults says it better.
    notes = (*(f.message for f in faults), *(n for n in assessment.notes if n is not said))
    return replace(assessment, notes=notes, faults=faults)


def export_layers(
    assessment: Assessment,
    path: PathLike,
    overlays: Iterable[str] = (),
    exaggeration: float = 1.0,
    residuals: str = FIT,
    output_crs: str = "",
) -> list[str]:
    """Write a GeoPackage. Returns the names of its layers that have features, the lowest first."""
    solution = assessment.solution
    refuse_input(path, solution.document.source_path)
    layers = [
        layer
        for kind in dict.fromkeys(overlays)
        for layer in overlay_layers(overlay(kind, solution, assessment.outline))
    ]
    layers += result_layers(assessment, exaggeration, residuals)
    route = route_of(solution, output_crs)
    write_layers([layer.converted(route.conversion) for layer in layers], route.crs, path)
    return [layer.name for layer in layers if layer.features]


def faults_of_points(document: Document) -> list[Message]:
    """For points that are only passed on: what would make no sense under any model."""
    with suppress(SheetFitError):
        solution = solve_live(replace(document, patches=()).with_model("affine"))
        return [fault.message for fault in faults_of(solution, Whereabouts.of(document.source))]
    return []
