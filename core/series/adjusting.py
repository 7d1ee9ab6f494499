"""A series of sheets, tied to each other and adjusted together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..coordinates.crs import crs_title, same_crs
from ..detect.control_points import index_corners
from ..errors import FitError, InputError
from ..geometry.arrays import Array, lengths
from ..geometry.points import CONTROL, Point, as_xy
from ..geometry.polygons import area
from ..messages import Message
from ..models.solving.ground import local_plane
from ..models.solving.pairs import Frame
from ..progress import Progress, part, silent
from ..work.document import Document
from ..work.solution import Solution, angular_unit_in, solve, solve_live, weights_of
from .bending import tie_positions
from .block import SERIES_MODELS, Observations, adjust_block
from .borders import Layout, typical_error
from .edge_ties import ties_along_edges
from .outlines import Outline, outline_of
from .welding import Seams, weld

#: With "auto", each sheet bends as far as its points and its ties bear out.
ADJUSTING_MODELS = (*SERIES_MODELS, "auto")
#: The start of the id of a control point that an adjustment has made of a tie.
TIE_PREFIX = "tie "
#: Frame corners are one point if separate fits put them within this share of a frame's side.
_SAME_CORNER = 0.05
#: Between sheets that bend, a tie weighs up to this many control points: both sheets are of one survey,
#: and agree with each other better than with a later one.
_OUTLINE_WEIGHT = 4.0

#: For each tie's name, its source position on each sheet.
Ties = dict[str, dict[str, Array]]


@dataclass(frozen=True)
class Edge:
    """The largest distance between two sheets along what they share; NaN if one has no fit."""

    sheets: tuple[str, str]
    before: float
    after: float


@dataclass(frozen=True, eq=False)
class AdjustedSeries:
    #: Each determined sheet. Its document has the adjusted ties as further control points.
    solutions: dict[str, Solution]
    undetermined: tuple[str, ...]
    edges: tuple[Edge, ...]
    #: Sheet and point.
    suspects: tuple[tuple[str, str], ...]
    #: For drawings: what closes the rest of the way between them.
    seams: Seams | None = None

    @property
    def notes(self) -> list[Message]:
        notes = []
        if self.undetermined:
            notes.append(
                Message(
                    "These sheets are not determined, and need more control or ties, or a "
                    "simpler model: {sheets}.",
                    sheets=self.undetermined,
                )
            )
        if self.suspects:
            notes.append(
                Message(
                    "These points look wrong, and are still in the fit: {points}.",
                    points=tuple(f"{s}: {p}" for s, p in self.suspects),
                )
            )
        if self.seams and self.seams.disagreements:
            notes.append(
                Message(
                    "Places where the drawings differ by more than the tolerance, and were left as "
                    "they are: {count}.",
                    count=len(self.seams.disagreements),
                )
            )
        tied = {name for edge in self.edges for name in edge.sheets}
        alone = tuple(name for name in self.solutions if name not in tied) if self.seams else ()
        if alone:
            notes.append(Message("These drawings meet no other: {sheets}.", sheets=alone))
        return notes

    def mismatch(self) -> tuple[float, float]:
        """The RMS over the edges, before and after."""
        sides = np.reshape([(edge.before, edge.after) for edge in self.edges], (-1, 2)).T
        before, after = (
            float(np.sqrt(np.nanmean(v**2))) if np.isfinite(v).any() else np.nan for v in sides
        )
        return before, after


def frame_of(document: Document) -> Array | None:
    """A mask of four corners is the sheet's frame. Its sides may bow."""
    with suppress(InputError):
        mask = np.reshape(document.mask, (-1, 2))
        corners = index_corners(mask)
        if abs(abs(area(mask) / area(corners)) - 1) < 0.03:
            return corners
    return None


def usual_model(documents: Mapping[str, Document]) -> str:
    """Drawings have points enough to bend by. The scans of a series seldom have."""
    return "auto" if all(d.is_vector for d in documents.values()) else "similarity"


def adjust_series(
    documents: Mapping[str, Document],
    model: str = "similarity",
    row_length: int | None = None,
    tie_weight: float | None = None,
    progress: Progress = silent,
    tolerance: float | None = None,
) -> AdjustedSeries:
    """Ties are those named alike in several documents, the corners that frames share, and spots
    where the outlines of drawings, or masks of other shapes, run side by side.

    With `row_length`, the documents are the sheets of a regular series in reading order, which
    says which corners are shared. Without it, corners are matched by each sheet's own fit.
    `tie_weight` is against a control point's; by default it is estimated from the residuals.
    `tolerance` is how far two drawings of one boundary may differ, in the unit of the residuals.
    """
    documents = _prepared(documents, model, row_length, tie_weight, tolerance)
    separate, outlines = dict[str, Solution](), dict[str, Outline]()
    for number, (name, document) in enumerate(documents.items()):
        progress(0.35 * number / len(documents))
        if solution := _alone(document):
            separate[name] = solution
        if outline := outline_of(document):
            outlines[name] = outline
    are_drawings = all(document.is_vector for document in documents.values())
    layout = Layout.of(separate, outlines, tolerance) if separate else None
    framed = {n: d for n, d in documents.items() if not (d.is_vector and n in outlines)}
    corners = _by_layout(documents, row_length) if row_length else _by_position(framed)
    ties = _all_ties(documents, corners, layout)
    if not ties and not (are_drawings and separate):
        raise InputError(
            "No two sheets share a tie point or a frame corner. Click ties, or give each sheet "
            "its frame as a mask, and the length of a row."
        )
    stage, suspects = part(progress, 0.4, 0.55), tuple[tuple[str, str], ...]()
    if not ties:
        adjusted = {name: documents[name] for name in separate}
    elif model == "auto":
        adjusted = _bent(documents, separate, ties, tie_weight, stage)
    else:
        adjusted, suspects = _adjusted(documents, ties, model, tie_weight, stage)
    solutions = {}
    for number, (name, document) in enumerate(adjusted.items()):
        progress(0.55 + 0.3 * number / len(adjusted))
        with suppress(FitError):
            solutions[name] = solve(document)
    seams = None
    if are_drawings and solutions:
        final = Layout.of(solutions, outlines, tolerance)
        if layout and layout.sheets:  # The ties flatter the errors that the tolerance comes from.
            final = replace(final, tolerance=layout.tolerance, road=layout.road)
        seams = weld(solutions, final, part(progress, 0.85, 1))
    undetermined = tuple(name for name in documents if name not in solutions)
    edges = _edges(ties, set(corners), separate, solutions)
    return AdjustedSeries(solutions, undetermined, edges, suspects, seams)


def _prepared(
    documents: Mapping[str, Document],
    model: str,
    row_length: int | None,
    tie_weight: float | None,
    tolerance: float | None,
) -> dict[str, Document]:
    """Checked, with the model, and without the points that an earlier adjustment made."""
    if model not in ADJUSTING_MODELS:
        raise InputError("A series is adjusted with one of {models}.", models=ADJUSTING_MODELS)
    if (
        len(documents) < 2
        or not (tie_weight is None or 0 < tie_weight < np.inf)
        or (row_length or 1) < 1
    ):
        raise InputError(
            "A series needs two sheets or more, a tie weight above 0, and rows of one sheet or more."
        )
    if tolerance is not None and not 0 < tolerance < np.inf:
        raise InputError("The tolerance between two drawings must be above 0.")
    crs = next((document.crs for document in documents.values() if document.crs), "")
    strays = tuple(name for name, d in documents.items() if d.crs and not same_crs(d.crs, crs))
    if strays:
        raise InputError(
            "These sheets are not in {crs}, as the first is: {sheets}.",
            crs=crs_title(crs),
            sheets=strays,
        )
    ticked = tuple(name for name, d in documents.items() if not d.table.is_whole.all())
    if ticked:
        raise InputError(
            "A series cannot be adjusted with points that have one coordinate, as these sheets "
            "have: {sheets}.",
            sheets=ticked,
        )
    return {
        name: replace(
            d.removing(n for n in d.table.ids if n.startswith(TIE_PREFIX)), crs=crs
        ).with_model(model, d.options if model == d.model == "auto" else None)
        for name, d in documents.items()
    }


def _all_ties(documents: Mapping[str, Document], corners: Ties, layout: Layout | None) -> Ties:
    ties: Ties = defaultdict(dict, corners)
    for name, document in documents.items():
        for tie in document.ties:
            ties[tie.id][name] = np.array(tie.source)
    tied = {frozenset(pair) for places in ties.values() for pair in combinations(places, 2)}
    frames = {n for n, d in documents.items() if not d.is_vector and frame_of(d) is not None}
    if layout and not frames.issuperset(layout.sheets):
        for a, b, ours, theirs in ties_along_edges(layout):
            # A mask is drawn by eye, so the user's own ties of two scans count instead.
            if documents[a].is_vector or not ({a, b} <= frames or frozenset((a, b)) in tied):
                for number, (here, there) in enumerate(zip(ours, theirs), 1):
                    ties[f"{a}/{b} {number}"] = {a: here, b: there}
    return {key: places for key, places in ties.items() if len(places) > 1}


def _bent(
    documents: Mapping[str, Document],
    separate: Mapping[str, Solution],
    ties: Ties,
    tie_weight: float | None,
    progress: Progress,
) -> dict[str, Document]:
    """The determined sheets with their ties as control points."""
    fits = dict(separate)
    if len(fits) < len(documents):  # The others are first brought near by their ties.
        for name, near in _adjusted(documents, ties, "similarity", None, progress)[0].items():
            if name not in fits and (start := _alone(near.with_model("similarity"))):
                own = documents[name]
                fits[name] = replace(
                    start,
                    document=near.using(point.id for point in own.points if point.role == CONTROL),
                )
    if not fits:
        return {}
    plane = Layout.of(fits, {}).plane
    positions = tie_positions(fits, ties, plane, tie_weight or _OUTLINE_WEIGHT)
    adjusted = {}
    for name in (name for name in documents if name in fits):
        tied = [
            Point(TIE_PREFIX + key, as_xy(ties[key][name]), as_xy(target))
            for key, target in positions.items()
            if name in ties[key]
        ]
        error = typical_error(fits[name], plane)
        # Ties lie densely and share their errors, so together they outweigh no sheet's own points.
        even = documents[name].table.roles.count(CONTROL) / max(len(tied), 1)
        weight = tie_weight or min(max(even, 1.0), _OUTLINE_WEIGHT)
        adjusted[name] = _weighted(documents[name], tied, error, weight)
    return adjusted


def _weighted(document: Document, tied: list[Point], error: float, tie_weight: float) -> Document:
    """With the ties added. Points that state no standard deviation get the median one, or `error`."""
    stated = [point.sigma for point in document.points if point.sigma]
    sigma = float(np.median(stated)) if stated else float(f"{error:.2g}")
    if not (tied and sigma > 0) or tie_weight == 1:
        return document.adding(tied)
    own = tuple(replace(point, sigma=point.sigma or sigma) for point in document.points)
    return replace(document, points=own).adding(
        replace(p, sigma=sigma / tie_weight**0.5) for p in tied
    )


def _alone(document: Document) -> Solution | None:
    return solve_live(document) if document.table.roles.count(CONTROL) >= 2 else None


def _by_layout(documents: Mapping[str, Document], row_length: int) -> Ties:
    ties: Ties = defaultdict(dict)
    for index, (name, document) in enumerate(documents.items()):
        frame, (row, column) = frame_of(document), divmod(index, row_length)
        if frame is None:
            continue
        for corner, (down, right) in enumerate(((0, 0), (0, 1), (1, 1), (1, 0))):
            ties[f"corner {row + down}/{column + right}"][name] = frame[corner]
    return ties


def _by_position(documents: Mapping[str, Document]) -> Ties:
    """By the similarity, which a few control points cannot lead far astray."""
    frames = {name: frame for name, d in documents.items() if (frame := frame_of(d)) is not None}
    fits = {name: _alone(documents[name].with_model("similarity")) for name in frames}
    placed = {name: fit.transform.forward(frames[name]) for name, fit in fits.items() if fit}
    names = [name for name, corners in placed.items() if np.isfinite(corners).all()]
    ties: Ties = defaultdict(dict)
    if names:
        corners = np.array([placed[name] for name in names])
        side = np.median(lengths(np.diff(corners, axis=1)).min(axis=1))
        a, b = (
            cKDTree(corners.reshape(-1, 2))
            .query_pairs(_SAME_CORNER * side, output_type="ndarray")
            .T
        )
        groups = connected_components(coo_matrix((np.ones(len(a)), (a, b)), (4 * len(names),) * 2))[
            1
        ]
        for index, group in enumerate(groups):
            ties[f"corner {group + 1}"][names[index // 4]] = frames[names[index // 4]][index % 4]
    return ties


def _adjusted(
    documents: Mapping[str, Document],
    ties: Ties,
    model: str,
    tie_weight: float | None,
    progress: Progress,
) -> tuple[dict[str, Document], tuple[tuple[str, str], ...]]:
    """The determined sheets with their ties as control points, and the suspects."""
    numbers = {name: number for number, name in enumerate(documents)}
    control = [(name, p) for name, d in documents.items() for p in d.points if p.role == CONTROL]
    if len(control) < 2:
        raise FitError("A series needs at least two control points, on any of its sheets.")
    tied = [
        (name, Point(TIE_PREFIX + key, as_xy(at), (0, 0)), n)
        for n, (key, places) in enumerate(ties.items())
        for name, at in places.items()
    ]
    points = [p for _, p in control] + [p for _, p, _ in tied]
    sheet = np.array([numbers[row[0]] for row in control] + [numbers[row[0]] for row in tied])
    tie = np.array([-1] * len(control) + [n for _, _, n in tied])
    source, target = np.array([p.source for p in points]), np.array([p.target for _, p in control])

    # A point without a standard deviation has the median one.
    everything = Document(
        crs=next(iter(documents.values())).crs, points=tuple(p for _, p in control)
    )
    sigmas = weights_of(everything) ** -0.5
    sigmas = np.r_[sigmas, np.full(len(tied), np.median(sigmas) / (tie_weight or 1) ** 0.5)]
    unit = angular_unit_in(everything)
    plane = local_plane(target, model == "similarity", unit) if unit else None
    target = plane.forward(target) if plane else target
    frames = [
        Frame.around(source[sheet == n]) if (sheet == n).any() else Frame(np.zeros(2), 1.0)
        for n in numbers.values()
    ]
    size = float(np.median([frame.scale for frame in frames]))
    ground = Frame.around(target)
    ground = Frame(ground.centre, ground.scale / len(documents) ** 0.5)
    seen = Observations(
        sheet,
        (source - np.array([frame.centre for frame in frames])[sheet]) / size,
        tie,
        np.vstack([ground.to_unit(target), np.zeros((len(tied), 2))]),
        sigmas / np.median(sigmas[: len(control)]) / 1000,
    )
    block = adjust_block(seen, len(documents), len(ties), model, tie_weight is None, progress)
    sigmas[len(control) :] /= block.tie_weight**0.5

    positions = plane.inverse(ground.to_raw(block.ties)) if plane else ground.to_raw(block.ties)
    weighted = (tie_weight or block.tie_weight) != 1 or any(p.sigma for p in points)
    added = defaultdict(list)
    for (name, point, number), sigma in zip(tied, sigmas[len(control) :].tolist()):
        added[name].append(
            replace(point, target=as_xy(positions[number]), sigma=sigma if weighted else None)
        )
    adjusted = {}
    for name, document in documents.items():
        if block.determined[numbers[name]]:
            own = (
                replace(p, sigma=p.sigma or float(np.median(sigmas[: len(control)])))
                if weighted
                else p
                for p in document.points
            )
            adjusted[name] = replace(document, points=tuple(own)).adding(added[name])
    names = list(documents)
    return adjusted, tuple(
        (names[sheet[row]], points[row].id) for row in np.flatnonzero(block.suspects)
    )


def _edges(
    ties: Ties, corners: set[str], before: Mapping[str, Solution], after: Mapping[str, Solution]
) -> tuple[Edge, ...]:
    shared: dict[tuple[str, str], list[str]] = defaultdict(list)
    for key, places in ties.items():
        for pair in combinations(places, 2):
            shared[pair].append(key)
    edges = []
    for pair, keys in shared.items():
        ends = [key for key in keys if key in corners]
        if len(keys) == len(ends) == 1:
            continue  # They touch at a corner only.
        probes = [np.array([ties[key][name] for key in keys]) for name in pair]
        if len(ends) == 2:
            probes = [
                np.vstack([own, np.linspace(ties[ends[0]][name], ties[ends[1]][name], 9)])
                for own, name in zip(probes, pair)
            ]
        edges.append(Edge(pair, *(_apart(fits, pair, probes) for fits in (before, after))))
    return tuple(edges)


def _apart(fits: Mapping[str, Solution], pair: tuple[str, str], probes: list[Array]) -> float:
    if not all(name in fits for name in pair):
        return np.nan
    a, b = (fits[name].transform.forward(xy) for name, xy in zip(pair, probes))
    return float(lengths((a - b) * fits[pair[0]].metres(a)).max())
