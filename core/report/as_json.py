"""A solution as plain data, for JSON."""

from __future__ import annotations

import math
from typing import Any

from ..detect.control_points import Findings
from ..detect.graticule import Graticule
from ..grids.building import BuiltGrid
from ..grids.bursa_wolf import CONVENTIONS, BursaWolf
from ..quality.acceptance import acceptance, shrinkage
from ..quality.assessment import Assessment
from ..quality.validation import Ranking
from ..series.adjusting import AdjustedSeries
from ..series.welding import Seams
from ..work.solution import Solution
from .verdict import verdict_of


def summary(assessment: Assessment) -> dict[str, Any]:
    """Lengths are in target units, or in metres for degrees. What does not exist is None."""
    solution = assessment.solution
    document, residuals = solution.document, solution.residuals
    paper, verdict, judged = shrinkage(solution), acceptance(solution), verdict_of(assessment)
    figures: dict[str, Any] = {}
    for measure in assessment.measures:
        figures[measure.key] = measure.figure and measure.figure.value
        figures[f"{measure.key}_pixels"] = measure.figure and measure.figure.pixels
    columns = {
        "residual": residuals.vectors,
        "distance": residuals.sizes(),
        "distance_pixels": residuals.sizes(True),
        "left_out": assessment.left_out.vectors,
        "left_out_distance": assessment.left_out.sizes(),
        "suspect": assessment.suspects,
    }
    expected = assessment.measure("expected_error")
    values = zip(*(column.tolist() for column in columns.values()))
    return without_nan(
        {
            "model": solution.model,
            "options": dict(document.options),
            "reason": solution.fitted.reason and str(solution.fitted.reason),
            "projection": _projection(solution),
            "crs": document.crs or None,
            "unit": solution.unit or None,
            **figures,
            "expected_error_means": str(expected.label),
            "expected_error_range": expected.range and [end.value for end in expected.range],
            "verdict": {"level": judged.level, "text": str(judged.message)},
            **_advice(assessment),
            "parameters": [vars(parameter) for parameter in solution.transform.parameters],
            "shrinkage": paper and vars(paper),
            "passes": verdict and not verdict.failing,
            "seam": document.seam,
            "patches": [
                {
                    "corners": result.patch.corners,
                    "enabled": result.patch.enabled,
                    "hard_seam_gap": result.gap,
                    "inside": [dict(zip(("id", "before", "after"), row)) for row in result.inside],
                }
                for result in solution.patches
            ],
            "notes": [str(note) for note in assessment.notes],
            "points": [
                {**point.as_data(), **dict(zip(columns, row))}
                for point, row in zip(document.points, values)
            ],
        }
    )


def _projection(solution: Solution) -> dict[str, Any] | None:
    found = solution.fitted.projection
    if found is None:
        return None
    return {
        "family": found.family or None,
        "probability": found.share,
        "crs": solution.own_crs,
        "text": str(found.message),
    }


def _advice(assessment: Assessment) -> dict[str, Any]:
    advice, spot = assessment.advice, None
    if advice and advice.helps:
        target = assessment.solution.transform.forward(advice.spots[0])
        spot = {"source": advice.spots[0].tolist(), "target": target.tolist()}
    return {"more_points_help": advice and advice.helps, "next_point": spot}


def ranking_summary(ranking: Ranking) -> dict[str, Any]:
    figures = {
        "expected_error": ranking.expected,
        "rmse": ranking.rmse,
        "check_rmse": ranking.check,
    }
    values = {key: figure and figure.value for key, figure in figures.items()}
    return without_nan(
        {
            "model": ranking.model,
            **values,
            "problem": ranking.problem and str(ranking.problem),
            # Last, as a table's earlier columns may be read by their place.
            "left_out_rmse": ranking.left_out and ranking.left_out.value,
        }
    )


def grid_summary(built: BuiltGrid) -> dict[str, Any]:
    departures = {"from_model": vars(built.from_model), "from_points": vars(built.from_points)}
    return without_nan(
        {"model": built.solution.model, "nodes": built.nodes, "cell": built.cell, **departures}
    )


def bursa_wolf_summary(result: BursaWolf) -> dict[str, Any]:
    conventions = {
        name: {"parameters": [vars(p) for p in result.parameters(name)], "proj": result.proj(name)}
        for name in CONVENTIONS
    }
    rows = zip(result.ids, result.residuals.tolist(), result.local_residuals.tolist())
    points = [dict(zip(("id", "residual", "east_north_up"), row)) for row in rows]
    return without_nan({**conventions, "rmse": result.rmse, "points": points})


def detection_summary(found: Findings) -> dict[str, Any]:
    return {
        "corners": None if found.corners is None else found.corners.tolist(),
        "frames": [
            {"corners": f.corners.tolist(), "confidence": f.confidence} for f in found.frames
        ],
        "points": [point.as_data() for point in found.document.points],
        "notes": [str(note) for note in found.notes],
    }


def graticule_summary(found: Graticule) -> dict[str, Any]:
    return {
        "spacing": list(found.spacing),
        "points": [point.as_data() for point in found.document.points],
        "notes": [str(found.message)],
    }


def series_summary(series: AdjustedSeries) -> dict[str, Any]:
    return without_nan(
        {
            "sheets": [
                {"name": name, "rmse": s.rmse.value} for name, s in series.solutions.items()
            ],
            "undetermined": series.undetermined,
            "mismatch": dict(zip(("before", "after"), series.mismatch())),
            "edges": [vars(edge) for edge in series.edges],
            "suspects": [{"sheet": sheet, "id": name} for sheet, name in series.suspects],
            **(_seams_summary(series.seams) if series.seams else {}),
        }
    )


def _seams_summary(seams: Seams) -> dict[str, Any]:
    return {
        "tolerance": seams.tolerance,
        "shared": [{"sheets": pair, "length": length} for pair, length in seams.shared.items()],
        "disagreements": [vars(place) for place in seams.disagreements],
    }


def without_nan(data: Any) -> Any:
    """JSON has no NaN."""
    if isinstance(data, dict):
        return {key: without_nan(value) for key, value in data.items()}
    if isinstance(data, (list, tuple)):
        return [without_nan(value) for value in data]
    return None if isinstance(data, float) and not math.isfinite(data) else data
