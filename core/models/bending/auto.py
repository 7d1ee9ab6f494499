"""The model that picks itself, from one point up."""

from __future__ import annotations

from ...messages import Message
from ..kernels.ensemble import fit_ensemble
from ..kernels.partition import PartitionEstimate
from ..projections.finding import AUTOMATIC, NONE
from ..projections.registry import FAMILIES
from ..solving.model import Estimate, Model, Option
from ..solving.pairs import Pairs, dimensions_spanned

#: One ensemble costs the cube of its points. Above this count, the sheet is cut into cells.
_MOST_FOR_ONE = 600


def fit_auto(pairs: Pairs) -> Estimate:
    spans_area = min(dimensions_spanned(pairs.source), dimensions_spanned(pairs.target)) == 2
    return (
        PartitionEstimate(pairs.completed())
        if len(pairs) > _MOST_FOR_ONE and spans_area
        else fit_ensemble(pairs)
    )


AUTO = Model(
    "auto",
    Message("Automatic"),
    Message("Picks what best predicts points it has not seen, and resists blunders."),
    fit_auto,
    least_points=1,
    equations="f(x) = Σ πₖ fₖ(x),  Σ πₖ = 1\nfₖ(x) = Tₖ(x) + cₖ(x)ᵀ (Cₖ + σₖ² W⁻¹)⁻¹ rₖ",
    options=(
        Option(
            "projection",
            Message("Projection"),
            Message(
                "The projection that the sheet is drawn in. By default it is found from four "
                "points on, if the sheet is some 200 km wide or more."
            ),
            AUTOMATIC,
            choices=(AUTOMATIC, NONE, *FAMILIES),
        ),
    ),
    spread=0,
)
