"""Points with one target coordinate, such as ticks in a margin. The other is NaN.

Such a point says that its source lies on a line: a meridian, say, or a grid line. It is fitted as
a point somewhere on that line, of whose residual only the part across the line counts. Where the
line is curved in the plane of the fit, the point is moved along it and the fit is repeated.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import DegenerateLayout, TooFewPoints
from ...geometry.arrays import Array, lengths
from ...messages import Message, Named, sentences
from .ground import unwrapped
from .model import Model
from .pairs import Frame

#: A fit that magnifies an error of the points this many times, among them, is as good as undetermined.
LOOSEST = 20.0
#: Points whose spread across their main direction is below this share lie along one edge.
_ALONG_AN_EDGE = 0.05
#: How weakly the first guess is drawn to a similarity, and more weakly still to an upright one.
_TO_SIMILAR, _TO_UPRIGHT = 0.05, 0.01


def across(missing: Array, jacobians: Array) -> Array:
    """For each point, the projection (n, 2, 2) across its line; the identity if it has none.

    `missing` (n, 2) marks the coordinates. `jacobians` take a step of the target to the plane in question.
    """
    along = (jacobians @ missing[..., None].astype(float))[..., 0]
    along = np.nan_to_num(along / np.maximum(lengths(along), 1e-300)[:, None])
    return np.eye(2) - along[:, :, None] * along[:, None]


def first_guess(source: Array, target: Array, angular_unit: float) -> tuple[Array, Array]:
    """The targets, completed by an affine map; and that map's slope (2, 2).

    `angular_unit` is the size of a target unit in degrees; 0 in a plane.
    """
    target, given, scales = target.copy(), ~np.isnan(target), np.ones(2)
    if angular_unit:
        lonlat = np.nan_to_num(target[given[:, 0]]) * angular_unit
        target[given[:, 0], 0] = unwrapped(source[given[:, 0]], lonlat)[:, 0] / angular_unit
        scales[0] = max(np.cos(np.radians(np.nanmean(target[:, 1]) * angular_unit)), 0.1)
    frame, middle = Frame.around(source), np.nanmean(target, axis=0)
    terms = np.column_stack([frame.to_unit(source), np.ones(len(source))])
    design = np.einsum("ij,nk->nijk", np.eye(2), terms).reshape(-1, 2, 6)
    pulls = np.array([[1, 0, 0, 0, -1, 0], [0, 1, 0, 1, 0, 0], [0, 1, 0, -1, 0, 0]])
    pulls = pulls * np.array([_TO_SIMILAR, _TO_SIMILAR, _TO_UPRIGHT])[:, None]
    values = np.r_[((target - middle) * scales)[given], np.zeros(len(pulls))]
    matrix = np.linalg.lstsq(np.vstack([design[given], pulls]), values, rcond=None)[0].reshape(2, 3)
    guessed = terms @ matrix.T / scales + middle
    if angular_unit:
        guessed[:, 1] = guessed[:, 1].clip(-89 / angular_unit, 89 / angular_unit)
    return np.where(given, target, guessed), matrix[:, :2] / scales[:, None] / frame.scale


def require_both_axes(target: Array, ids: Sequence[str]) -> None:
    for axis, name in enumerate("xy"):
        if np.isnan(target[:, axis]).all():
            raise DegenerateLayout(
                "None of the points {points} gives a target {axis}. Add one that does.",
                points=tuple(ids),
                axis=name,
            )


def unfixed(
    model: Model, source: Array, target: Array, ids: Sequence[str]
) -> TooFewPoints | DegenerateLayout:
    """Why these points do not fix the model."""
    given, named = ~np.isnan(target), Named(model.name, model.label)
    needed = 2 * max(model.least_points, 2 if model.name == "auto" else 1)
    if given.sum() < needed:
        return TooFewPoints(
            "Too few coordinates for {model}: it needs {needed}, and the points give {given}. A "
            "point with only x or only y counts as one.",
            model=named,
            needed=needed,
            given=int(given.sum()),
            points=tuple(ids),
        )
    reasons = []
    for rows, name in zip(given.T, "xy"):
        spread = np.linalg.svd(source[rows] - source[rows].mean(axis=0), compute_uv=False)
        if rows.sum() < 3 or spread[1] < _ALONG_AN_EDGE * spread[0]:
            reasons.append(
                Message(
                    "The target {axis} is given along one line only ({points}): add one away from "
                    "it, as on the opposite margin.",
                    axis=name,
                    points=tuple(np.array(ids, dtype=object)[rows]),
                )
            )
    other = Message("Add points inside the sheet, or choose a simpler model.")
    return DegenerateLayout(
        "The layout of the points does not fix the model {model}. {why}",
        model=named,
        why=sentences(*(reasons or [other])),
        points=tuple(ids),
    )
