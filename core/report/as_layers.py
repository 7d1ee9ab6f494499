"""Points, residuals, patches and overlays as styled layers of a GeoPackage."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.arrays import densified
from ..quality.assessment import Assessment
from ..quality.classes import COLOURS, LIMITS
from ..quality.overlays import Overlay
from .geopackage import (
    Layer,
)


def result_layers(
    assessment: Assessment, exaggeration: float = 1.0, kind: str = "fit"
) -> list[Layer]:
    solution = assessment.solution
    document, residuals = solution.document, assessment.residuals(kind)
    numbers = {
        "source_x": document.table.source[:, 0],
        "source_y": document.table.source[:, 1],
        "dx": solution.residuals.ground[:, 0],
        "dy": solution.residuals.ground[:, 1],
        "residual": solution.residuals.sizes(),
        "residual_px": solution.residuals.sizes(True),
        "left_out": assessment.left_out.sizes(),
        "tolerances": assessment.multiples(kind),
    }
    fields = {"id": str, "role": str, "suspect": int, **dict.fromkeys(numbers, float)}
    columns = zip(
        document.points, assessment.suspects.tolist(), *(v.tolist() for v in numbers.values())
    )
    rows = [(point.id, point.role, *values) for point, *values in columns]
    target = solution.targets
    starts = target - residuals.vectors
    vectors = np.stack([starts, starts + exaggeration * residuals.vectors], axis=1)
    patches = [
        (
            solution.transform.forward(densified(result.outline, 8)),
            (
                ", ".join(result.patch.corners),
                document.seam,
                result.gap,
                *(result.rmse_before_and_after or (math.nan,) * 2),
            ),
        )
        for result in solution.patches
        if result.outline is not None
    ]
    graded = COLOURS, "tolerances", LIMITS[:-1]
    patch_fields = {
        "corners": str,
        "seam": str,
        "hard_seam_gap": float,
        "rmse_before": float,
        "rmse_after": float,
    }
    return [
        Layer("patches", "Polygon", patch_fields, patches, ["#1b9e77"]),
        Layer("residuals", "LineString", fields, list(zip(vectors, rows)), *graded),
        Layer("points", "Point", fields, list(zip(target[:, None], rows)), *graded),
    ]


def overlay_layers(overlay: Overlay) -> list[Layer]:
    if overlay.cells is None or overlay.values is None:
        return [
            Layer(
                "distortion_grid",
                "LineString",
                {},
                [(line, ()) for line in overlay.lines],
                ["#303030"],
            )
        ]
    cells = [
        (cell[[0, 1, 2, 3, 0]], (value,))
        for cell, value in zip(overlay.cells, overlay.values.tolist())
    ]
    name = "predicted_error" if overlay.kind == "error" else f"{overlay.kind}_distortion"
    layers = [
        Layer(name, "Polygon", {"value": float}, cells, overlay.colours, "value", overlay.limits)
    ]
    if overlay.next_point is not None:
        layers.append(
            Layer("next_point", "Point", {}, [(overlay.next_point[None], ())], ["#e7298a"])
        )
    return layers
