"""A self-contained HTML report."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from .formats.numbers import exact
from .quality.assessment import Assessment
from .quality.residuals import shown
from .wording import figure_text, patch_text


def report_html(assessment: Assessment) -> str:
    solution = assessment.solution
    points = zip(solution.document.points, solution.residuals.ground.tolist())
    tables = (
        [(m.label, figure_text(m.figure, solution), m.meaning) for m in assessment.measures],
        [(p.name, f"{p.value:.12g}{p.unit}") for p in solution.transform.parameters],
        [(", ".join(r.patch.corners), patch_text(r, solution)) for r in solution.patches],
        [("id", "role", "source x", "source y", "target x", "target y", "dx", "dy")]
        + [(p.id, p.role, *map(exact, p.source + p.target), *map(shown, d)) for p, d in points],
    )
    body = "".join(f"<table border=1>{''.join(map(_row, table))}</table><br>" for table in tables)
    return (
        "<!DOCTYPE html><meta "
        f'charset="utf-8"><title>SheetFit</title><h1>{solution.model}</h1>{body}'
    )


def _row(cells: Iterable[object]) -> str:
    return "<tr>" + "".join(f"<td>{escape(str(cell))}</td>" for cell in cells) + "</tr>\n"
