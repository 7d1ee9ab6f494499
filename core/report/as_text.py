"""Figures as text, the same in the dock, on the command line and in reports."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..messages import Message, Remedy, sentences
from ..models.kernels.trends import TRENDS
from ..models.projections.finding import OWN
from ..models.projections.registry import FAMILIES
from ..models.solving.transform import Parameter
from ..work.residuals import Figure, shown
from ..work.solution import PatchResult, Solution

if TYPE_CHECKING:  # Every command prints figures, and few need these.
    from ..grids.building import BuiltGrid
    from ..quality.accuracy import Measure
    from ..quality.next_point import Advice
    from ..quality.suggestions import Suggestion
    from ..rectify.vectors.output import RectifiedVector
    from ..series.adjusting import AdjustedSeries

#: The parameters that are named by a word. The rest are symbols.
_PARAMETER_LABELS = {
    label.template: label
    for label in (
        Message("scale"),
        Message("rotation"),
        Message("shear"),
        Message("range"),
        Message("noise σ"),
        Message("signal σ"),
    )
}


def parameter_label(name: str) -> Message:
    return _PARAMETER_LABELS.get(name) or Message("{name}", name=name)


def parameter_row(p: Parameter, digits: int = 12) -> tuple[Message, str, str]:
    """Its name, value and standard error. The error has two digits: 140, not 1.4e+02."""
    error = "–" if p.error is None else f"{float(f'{p.error:.2g}'):g}{p.unit}"
    return parameter_label(p.name), f"{p.value:.{digits}g}{p.unit}", error


_CHOICE_LABELS = {
    **TRENDS,
    **{name: family.label for name, family in FAMILIES.items()},
    **{
        label.template: label
        for label in (
            Message("yes"),
            Message("no"),
            Message("none"),
            Message("geometric"),
            Message("linear"),
            Message("exact"),
            Message("exponential"),
        )
    },
    "auto": Message("Automatic"),
    "matern32": Message("Matérn 3/2"),
    "matern52": Message("Matérn 5/2"),
}


def choice_label(word: str) -> Message:
    """For the value of a model's option."""
    return _CHOICE_LABELS.get(word) or Message("{name}", name=word)


def own_crs_text(solution: Solution) -> Message | None:
    projection = solution.fitted.projection
    if projection is None or not projection.crs:
        return projection.message if projection else None
    return Message(
        "The sheet is unbent in this CRS{remedy}: {crs}",
        crs=projection.crs,
        remedy=Remedy("to-crs", OWN),
    )


def length_text(value: float, solution: Solution) -> str:
    return f"{shown(value)} {solution.unit}".rstrip()


def figure_text(figure: Figure | None, solution: Solution) -> str:
    """Such as “0.52 m (0.69 px)”. A vector source has no pixels."""
    if figure is None:
        return "–"
    text = length_text(figure.value, solution)
    return text if solution.document.is_vector else f"{text} ({shown(figure.pixels, 2)} px)"


def range_text(measure: Measure, solution: Solution) -> Message | None:
    """Such as “probably 0.23 to 1.5 m”."""
    if measure.range is None or shown(measure.range[1].value) == "0":
        return None
    low, high = (shown(float(f"{figure.value:.2g}"), 2) for figure in measure.range)
    return Message("probably {low} to {high}", low=low, high=f"{high} {solution.unit}".rstrip())


def meaning_text(measure: Measure, solution: Solution) -> Message:
    """What a figure is, with what there is to say of its value."""
    remark = measure.verdict or range_text(measure, solution)
    return Message("{a}: {b}", a=measure.meaning, b=remark) if remark else measure.meaning


def advice_text(advice: Advice) -> Message:
    if not advice.helps:
        return advice.message
    x, y = (shown(value, 4) for value in advice.spots[0].tolist())
    return Message("One more point would help most near {x}, {y} on the source.", x=x, y=y)


def patch_text(result: PatchResult, solution: Solution) -> Message:
    """What a patch achieves, and what its seam costs."""
    if result.outline is None:
        return result.problem or Message("Switched off.")
    gap = length_text(result.gap, solution)
    if solution.document.seam == "hard":
        seam = Message("The seam tears by up to {gap}.", gap=gap)
    else:
        seam = Message("A step of up to {gap} is blended away.", gap=gap)
    if result.rmse_before_and_after is None:
        return Message("No other point lies inside to check it. {seam}", seam=seam)
    before, after = (length_text(value, solution) for value in result.rmse_before_and_after)
    figures = Message(
        "RMSE of the points inside ({count}): {before} before, {after} after. {seam}",
        count=len(result.inside),
        before=before,
        after=after,
        seam=seam,
    )
    return sentences(result.harm, figures) if result.harm else figures


def suggestion_text(suggestion: Suggestion, solution: Solution) -> Message:
    return Message(
        "Points {region} are off in the same way. The patch {corners} would take the RMSE of the "
        "other points inside it ({count}) from {before} to {after}.",
        region=suggestion.region,
        corners=suggestion.corners,
        count=len(suggestion.witnesses),
        before=length_text(suggestion.before, solution),
        after=length_text(suggestion.after, solution),
    )


def grid_text(built: BuiltGrid) -> Message:
    figures = {
        f"{side}_{kind}": length_text(value, built.solution)
        for side, departure in (("model", built.from_model), ("points", built.from_points))
        for kind, value in vars(departure).items()
    }
    return Message(
        "{nodes} nodes, cell size {cell}. The grid departs from the model by {model_rms} (at most "
        "{model_largest}), and from the points by {points_rms} (at most {points_largest}).",
        nodes=built.nodes,
        cell=f"{built.cell:g}" if built.cell else "–",
        **figures,
    )


def areas_text(result: RectifiedVector) -> Message:
    changes = np.fromiter((row[4] for row in result.area_changes()), float)
    return Message(
        "With the sheet's scale of {scale:.6g} taken out, the areas of the polygons ({count}) "
        "changed by {least:+.2f}% to {most:+.2f}%.",
        scale=result.area_scale**0.5,
        count=len(changes),
        least=round(changes.min(), 2) + 0.0 if len(changes) else 0,
        most=round(changes.max(), 2) + 0.0 if len(changes) else 0,
    )


def disagreement_label(kind: str) -> Message:
    return Message("gap") if kind == "gap" else Message("overlap")


def series_text(series: AdjustedSeries) -> Message:
    unit = next((solution.unit for solution in series.solutions.values()), "")
    before, after = (f"{shown(value)} {unit}".rstrip() for value in series.mismatch())
    if series.seams:
        return Message(
            "Drawings joined: {count}. They now share {length} of boundary, where they differed "
            "by up to the tolerance of {tolerance}.",
            count=len(series.solutions),
            length=f"{sum(series.seams.shared.values()):.0f} {unit}".rstrip(),
            tolerance=f"{series.seams.tolerance:.3g} {unit}".rstrip(),
        )
    return Message(
        "Sheets adjusted: {count}. Their edges missed each other by {before} before, and by "
        "{after} now (RMS).",
        count=len(series.solutions),
        before=before,
        after=after,
    )
