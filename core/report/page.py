"""The report as one self-contained HTML page.

It keeps to the tables and attributes that Qt's rich text knows, so that the PDF is the same page.
"""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from html import escape
from pathlib import Path

import numpy as np

from ... import __version__
from ..coordinates.crs import crs_title
from ..coordinates.numbers import exact
from ..errors import SheetFitError
from ..geometry.points import ROLES
from ..messages import Message, Translate
from ..models.registry import MODELS
from ..progress import Progress, silent
from ..quality.acceptance import findings_for_the_report
from ..quality.assessment import LEFT_OUT, Assessment, assess
from ..quality.classes import COLOURS, LIMITS, NEUTRAL
from ..quality.validation import compare_models
from ..rectify.vectors.measuring import areas_under
from ..rectify.vectors.output import RectifiedVector
from ..series.adjusting import AdjustedSeries
from ..series.welding import Seams
from ..sources.placement import ground_scale
from ..work.residuals import shown
from ..work.solution import Solution
from .as_text import (
    areas_text,
    disagreement_label,
    figure_text,
    meaning_text,
    own_crs_text,
    parameter_row,
    patch_text,
    series_text,
)
from .maths import equations_of
from .plot import residual_plot
from .verdict import verdict_of

_STYLE = (
    "body { font-family: sans-serif; font-size: 9pt; max-width: 52em; margin: auto }"
    "table { border-collapse: collapse; border-color: #b0b0b0; border-style: solid }"
    "th { background-color: #e8e8e8 } h1 { font-size: 16pt } h2 { font-size: 12pt; margin-top: 14px }"
    "img { max-width: 100% } tr { page-break-inside: avoid } .number { white-space: nowrap }"
    ".wide { font-size: 7pt }"
)


class _Page:
    """Whatever goes in is escaped here, and nowhere else."""

    def __init__(self, translate: Translate) -> None:
        self._translate, self.parts = translate, list[str]()

    def text(self, value: object) -> str:
        return escape(
            value.text(self._translate, flags=False) if isinstance(value, Message) else str(value)
        )

    def add(self, tag: str, value: object) -> None:
        self.parts.append(f"<{tag}>{self.text(value)}</{tag}>")

    def table(
        self,
        header: Sequence[object],
        rows: Iterable[Sequence[object]],
        text_columns: int,
        colours: Sequence[str] = (),
    ) -> None:
        """With `colours`, each row ends in a cell of its own."""
        size = 'class="wide" cellpadding="2"' if colours else 'cellpadding="3"'
        self.parts.append(f'<table border="1" cellspacing="0" {size} width="100%">')
        if header:
            self.parts.append(
                "<thead><tr>"
                + "".join(f"<th>{self.text(cell)}</th>" for cell in header)
                + "</tr></thead>"
            )
        for number, row in enumerate(rows):
            cells = [
                f'<td{"" if n < text_columns else " align=right class=number"}>{self.text(cell)}</td>'
                for n, cell in enumerate(row)
            ]
            cells += [f'<td bgcolor="{colours[number]}">&nbsp;</td>'] if colours else []
            self.parts.append("<tr>" + "".join(cells) + "</tr>")
        self.parts.append("</table>")

    def html(self, title: Message) -> str:
        head = f'<meta charset="utf-8"><title>{self.text(title)}</title><style>{_STYLE}</style>'
        body = "\n".join(self.parts)
        return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"


def report_html(
    assessment: Assessment, translate: Translate = str, progress: Progress = silent
) -> str:
    page, solution = _Page(translate), assessment.solution
    title = Message("Georeferencing report")
    page.add("h1", title)
    page.table((), _job(solution), 2)
    page.add("h2", Message("Accuracy"))
    page.add("p", verdict_of(assessment).message)
    rows = [
        (m.label, figure_text(m.figure, solution), meaning_text(m, solution))
        for m in assessment.measures
    ]
    page.table((), rows, 3)
    for note in (*findings_for_the_report(solution), *assessment.notes):
        page.add("p", note)
    _add_plot(page, assessment)
    _add_model(page, solution)
    page.add("h2", Message("Comparison of models"))
    page.table(
        (
            Message("Model"),
            Message("Expected error"),
            Message("RMSE"),
            Message("Check-point RMSE"),
            Message("Leave-one-out RMSE"),
        ),
        [
            (
                MODELS[r.model].label,
                *(
                    figure_text(figure, solution)
                    for figure in (r.expected, r.rmse, r.check, r.left_out)
                ),
            )
            for r in compare_models(solution.document, progress)
            if r.rmse
        ],
        1,
    )
    _add_points(page, assessment)
    if solution.document.is_vector:
        with suppress(SheetFitError):  # The drawing may have moved since.
            _add_areas(page, areas_under(solution), solution.unit)
    return page.html(title)


def series_report_html(
    series: AdjustedSeries, written: Mapping[str, RectifiedVector], translate: Translate = str
) -> str:
    """The record of joined drawings: their edges, and each one's identical points and areas."""
    page, title = _Page(translate), Message("Report on joined drawings")
    page.add("h1", title)
    for sentence in (series_text(series), *series.notes):
        page.add("p", sentence)
    if series.seams:
        _add_seams(page, series, series.seams)
    for name, solution in series.solutions.items():
        page.add("h1", name)
        page.table((), _job(solution), 2)
        _add_points(page, assess(solution))
        _add_areas(page, written[name], solution.unit)
    return page.html(title)


def _add_seams(page: _Page, series: AdjustedSeries, seams: Seams) -> None:
    first = next(iter(series.solutions.values()))
    page.add("h2", Message("Edges"))
    page.add(
        "p",
        Message(
            "The largest distance between two sheets at their ties, in {unit}, before and after "
            "they were adjusted; and the length of boundary that was then closed exactly.",
            unit=first.unit or Message("target units"),
        ),
    )
    edges = {edge.sheets: (edge.before, edge.after) for edge in series.edges}
    rows = [
        (
            " | ".join(pair),
            *map(shown, edges.get(pair, (np.nan,) * 2)),
            f"{seams.shared.get(pair, 0):.1f}",
        )
        for pair in {**edges, **seams.shared}
    ]
    page.table((Message("Edge"), Message("Before"), Message("After"), Message("Closed")), rows, 1)
    if seams.disagreements:
        digits = 8 if first.degrees else 2
        page.add("h2", Message("Disagreements"))
        header = (
            Message("Edge"),
            Message("Kind"),
            Message("Width"),
            Message("Target x"),
            Message("Target y"),
        )
        places = (
            (
                " | ".join(p.sheets),
                disagreement_label(p.kind),
                shown(p.width),
                *(f"{v:.{digits}f}" for v in p.target),
            )
            for p in seams.disagreements
        )
        page.table(header, places, 2)


def _add_areas(page: _Page, result: RectifiedVector, unit: str) -> None:
    if not result.areas:
        return
    page.add("h2", Message("Areas"))
    page.add("p", areas_text(result))
    square = f" ({unit}²)" if unit else ""
    header = (
        Message("Layer"),
        Message("Id"),
        Message("As drawn{unit}", unit=square),
        Message("Now{unit}", unit=square),
        Message("Change (%)"),
    )
    rows = (
        (layer, fid, f"{drawn:.1f}", f"{now:.1f}", f"{change:+.2f}")
        for layer, fid, drawn, now, change in result.area_changes()
    )
    page.table(header, rows, 2)


def _job(solution: Solution) -> list[tuple[Message, object]]:
    document, checksum = solution.document, "–"
    with suppress(OSError), open(document.source_path, "rb") as file:
        digest = hashlib.sha256()
        while block := file.read(2**20):
            digest.update(block)
        checksum = digest.hexdigest()
    counts = {role: document.table.roles.count(role) for role in ROLES}
    return [
        (Message("Source"), Path(document.source_path).name or "–"),
        (Message("SHA-256"), checksum),
        (Message("Target CRS"), crs_title(document.crs) or "–"),
        (Message("Model"), MODELS[solution.model].label),
        (Message("Points"), Message("{control} control, {check} check, {off} off", **counts)),
        (Message("Made"), f"{datetime.now():%Y-%m-%d %H:%M}, SheetFit {__version__}"),
    ]


def _add_plot(page: _Page, assessment: Assessment) -> None:
    document, (plot, factor) = assessment.solution.document, residual_plot(assessment)
    unit = (
        Message("px")
        if document.tolerance_in_pixels and not document.is_vector
        else assessment.solution.unit or Message("target units")
    )
    caption = Message("Residuals in {unit}, drawn × {factor:g}", unit=unit, factor=factor)
    if assessment.kind_shown("auto") == LEFT_OUT:
        caption = Message(
            "Leave-one-out errors in {unit}, drawn × {factor:g}", unit=unit, factor=factor
        )
    page.add("h2", caption)
    scale, solution = assessment.colour_scale("auto"), assessment.solution
    if document.is_vector and document.tolerance_in_pixels:  # A drawing's own units mean little.
        scale *= ground_scale(solution.transform, assessment.outline, solution.angular_unit)
    limits = [f"≤ {limit * scale:.3g}" for limit in LIMITS[:-1]] + [
        f"&gt; {LIMITS[-2] * scale:.3g}"
    ]
    legend = " &nbsp; ".join(
        f'<span style="color: {colour}">■</span> {limit}' for colour, limit in zip(COLOURS, limits)
    )
    picture = base64.b64encode(plot.png()).decode()
    page.parts.append(
        f'<p>{legend}</p><p><img width="600" alt="{page.text(caption)}" '
        f'src="data:image/png;base64,{picture}"></p>'
    )


def _add_model(page: _Page, solution: Solution) -> None:
    page.add("h2", Message("Model"))
    for sentence in filter(
        None, (MODELS[solution.model].summary, solution.fitted.reason, own_crs_text(solution))
    ):
        page.add("p", sentence)
    options = [
        f"{key} = {value}"
        for key, value in solution.document.options.items()
        if key != "conditions"
    ]
    page.add("pre", "\n".join(equations_of(solution) + options))
    parameters = [parameter_row(p) for p in solution.transform.parameters]
    if parameters:
        page.table(
            (Message("Parameter"), Message("Value"), Message("Standard error")), parameters, 1
        )
    if solution.patches:
        page.add("h2", Message("Patches"))
        page.table(
            (), [(", ".join(r.patch.corners), patch_text(r, solution)) for r in solution.patches], 2
        )


def _add_points(page: _Page, assessment: Assessment) -> None:
    solution = assessment.solution
    residuals, digits = solution.residuals, 8 if solution.degrees else 3
    page.add("h2", Message("Points"))
    page.add(
        "p",
        Message(
            "Residuals are target minus transformed source, in {unit}. A * marks a point that looks wrong.",
            unit=solution.unit or Message("target units"),
        ),
    )
    figures = zip(*residuals.ground.T, residuals.sizes(), assessment.left_out.sizes())
    rows = [
        (
            p.id + " *" * bool(suspect),
            ROLES[p.role],
            *(exact(round(v, 3)) for v in p.source),
            *(f"{v:.{digits}f}" if v == v else "–" for v in p.target),
            *map(shown, own),
        )
        for p, suspect, own in zip(solution.document.points, assessment.suspects, figures)
    ]
    header = [
        Message("Id"),
        Message("Role"),
        Message("Source x"),
        Message("Source y"),
        Message("Target x"),
        Message("Target y"),
        "dx",
        "dy",
        Message("Residual"),
        Message("Left out"),
    ]
    if any(point.sigma for point in solution.document.points):
        header, rows = (
            [*header, "σ"],
            [
                (*row, f"{p.sigma:.3g}" if p.sigma else "")
                for row, p in zip(rows, solution.document.points)
            ],
        )
    page.table(
        [*header, ""],
        rows,
        2,
        [COLOURS[c] if c >= 0 else NEUTRAL for c in assessment.classes("auto")],
    )
