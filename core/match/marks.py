"""Places a cadastral plan by its boundary marks: small rings or dots, against surveyed points."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import permutations

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ..detect.ink import grey_of
from ..geometry.arrays import Array, lengths
from ..models.fitting import fit
from ..progress import Progress
from .pictures import Picture
from .search import as_rows, nearest_similarity

#: The most pixels to a side of the scan.
FINEST = 4400
LEAST_MARKS, MOST_SURVEYED = 10, 20_000
_MOST_DRAWN = 600
#: Two triangles count as alike if their third corners agree to this share of the base.
_ALIKE = 0.02


@dataclass(frozen=True, eq=False)
class MarkMatch:
    source: Array
    #: For each of those, its row among the surveyed points.
    rows: Array
    #: Of a mark, in source units.
    radius: float


def drawn_marks(sheet: Picture) -> tuple[Array, list[tuple[Array, float]]]:
    """The centres of all round things; and each family of one size, with its radius."""
    grey = grey_of(sheet.planes)
    ink, paper = np.percentile(grey[::7, ::7], (0.5, 60))
    dark = grey < (ink + paper) / 2
    # The inside of a ring is a round patch of paper. A dot is what is left of ink without its lines.
    patches = [~dark, ndimage.maximum_filter(ndimage.minimum_filter(dark, 5), 3)]
    everything, families = [], []
    for patch in patches:
        centres, radii = _round_patches(patch if sheet.valid is None else patch & sheet.valid)
        everything.append(sheet.positions(centres))
        for _ in range(3):
            alike = np.abs(np.log(radii[:, None] / radii)) < 0.12
            if len(radii) and alike.sum(axis=1).max() >= LEAST_MARKS:
                chosen = alike[alike.sum(axis=1).argmax()]
                radius = float(np.median(radii[chosen]) * sheet.pixel[0])
                families.append((sheet.positions(centres[chosen]), radius))
                centres, radii = centres[~chosen], radii[~chosen]
    return np.vstack(everything), families


def _round_patches(patch: Array) -> tuple[Array, Array]:
    labels, count = ndimage.label(patch)
    areas = np.bincount(labels.ravel(), minlength=count + 1)
    is_small = (areas >= 12) & (areas <= 1500)
    rows, columns = np.nonzero(is_small[labels] & patch)
    kept, own = np.unique(labels[rows, columns], return_inverse=True)
    z, area = columns + 1j * rows, areas[kept]

    def mean(values: Array) -> Array:
        return (
            np.bincount(own, values.real, len(kept)) + 1j * np.bincount(own, values.imag, len(kept))
        ) / area

    middle = mean(z)
    z = z - middle[own]
    spread = mean(np.abs(z) ** 2 + 0j).real + 1 / 6
    # A disc has no long axis, and of all shapes the least spread for its area.
    is_round = (np.abs(mean(z * z)) < 0.2 * spread) & (area / (2 * np.pi * spread) > 0.96)
    chosen = np.flatnonzero(is_round)[np.argsort(-area[is_round])[: 5 * _MOST_DRAWN]]
    return as_rows(middle)[chosen], np.sqrt(area[chosen] / np.pi)


def match_marks(
    families: list[tuple[Array, float]], surveyed: Array, progress: Progress
) -> MarkMatch | None:
    """`surveyed` is in a plane. None unless one placement explains far more marks than chance does."""
    tree, best = cKDTree(surveyed), None
    theirs = _triangles(surveyed, 7)
    shapes = cKDTree(as_rows(theirs[2]))
    for number, (drawn, radius) in enumerate(families):
        progress(number / len(families))
        drawn = drawn[:: 1 + len(drawn) // _MOST_DRAWN]
        placements = _likely_placements(_triangles(drawn, 5), theirs, shapes, drawn)
        tried = [_completed(drawn, tree, *each, max(2.0, radius)) for each in placements]
        found = sorted(filter(None, tried), key=lambda match: -len(match.rows))
        if not found:
            continue
        # Marks in rows, as along equal plots, fit in several places.
        own = set(zip(map(tuple, found[0].source.tolist()), found[0].rows.tolist()))
        rivals = (
            m
            for m in found
            if not own.intersection(zip(map(tuple, m.source.tolist()), m.rows.tolist()))
        )
        is_alone = all(len(rival.rows) < 0.6 * len(own) for rival in rivals)
        if is_alone and (best is None or len(own) > len(best.rows)):
            best = found[0]
    return best


def with_other_marks(match: MarkMatch, drawn: Array, surveyed: Array) -> MarkMatch:
    """A plan has marks of several kinds. Once it is placed, anything round on a surveyed point is one."""
    expected = fit("affine", match.source, surveyed[match.rows]).inverse(surveyed)
    distances, nearest = cKDTree(drawn).query(expected)
    distances[match.rows] = np.inf
    rows = np.flatnonzero(distances < max(2.5, match.radius / 2))
    rows = rows[np.argsort(distances[rows])]
    rows = rows[np.unique(nearest[rows], return_index=True)[1]]
    rows = rows[cKDTree(match.source).query(drawn[nearest[rows]])[0] > match.radius]
    return MarkMatch(
        np.vstack([match.source, drawn[nearest[rows]]]), np.r_[match.rows, rows], match.radius
    )


def _triangles(xy: Array, neighbours: int) -> tuple[Array, Array, Array]:
    """Of each point with two of its neighbours: the point, the longer side, and the shape."""
    neighbours = min(neighbours, len(xy) - 1)
    z = xy @ (1, 1j)
    sides = z[cKDTree(xy).query(xy, neighbours + 1)[1][:, 1:]] - z[:, None]
    first, second = np.array(list(permutations(range(neighbours), 2))).T
    base, other = sides[:, first].ravel(), sides[:, second].ravel()
    kept = (np.abs(other) < 1.05 * np.abs(base)) & (np.abs(other) > 0.2 * np.abs(base))
    return z.repeat(len(first))[kept], base[kept], other[kept] / base[kept]


def _likely_placements(
    ours: tuple[Array, Array, Array],
    theirs: tuple[Array, Array, Array],
    shapes: cKDTree,
    drawn: Array,
) -> list[tuple[complex, complex]]:
    """Each pair of like triangles gives a similarity. The true one is given again and again."""
    distances, partners = shapes.query(as_rows(ours[2]), 400, distance_upper_bound=_ALIKE)
    own, rank = np.nonzero(np.isfinite(distances))
    if not len(own):
        return []
    partners = partners[own, rank]
    factors = theirs[1][partners] / ours[1][own]
    shifts = theirs[0][partners] - factors * ours[0][own]
    middle, size = drawn.mean(axis=0) @ (1, 1j), np.ptp(drawn, axis=0).max()
    steps = np.round(np.log(factors) / 0.06)
    places = np.round((factors * middle + shifts) / (0.06 * size * np.exp(0.06 * steps.real)))
    keys = np.column_stack([as_rows(steps), as_rows(places)])
    _, cell, votes = np.unique(keys, axis=0, return_inverse=True, return_counts=True)
    placements = []
    for chosen in np.argsort(-votes)[:25]:
        voters = np.flatnonzero(cell.ravel() == chosen)
        z = np.r_[ours[0][own[voters]], (ours[0] + ours[1])[own[voters]]]
        w = np.r_[theirs[0][partners[voters]], (theirs[0] + theirs[1])[partners[voters]]]
        placements.append(nearest_similarity(z, w))
    return placements


def _completed(
    drawn: Array, tree: cKDTree, factor: complex, shift: complex, reach: float
) -> MarkMatch | None:
    z, origin = (drawn - drawn.mean(axis=0)) @ (1, 1j), complex(*tree.data[0])
    placed, scale = factor * (drawn @ (1, 1j)) + shift, abs(factor)
    design = np.column_stack([np.ones(len(z)), z, z.conj()])
    for times, terms in ((3, 2), (2, 2), (1.5, 3), (1, 3), (1, 3)):
        distances, rows = tree.query(as_rows(placed))
        hit = distances < times * reach * scale
        if len(set(rows[hit])) < LEAST_MARKS:
            return None
        wanted = tree.data[rows[hit]] @ (1, 1j) - origin
        solved = np.linalg.lstsq(design[hit, :terms], wanted, rcond=None)[0]
        placed, scale = design[:, :terms] @ solved + origin, abs(solved[1])
    # The same marks, moved aside, show how many hit by chance.
    aside = placed + 6 * reach * scale * np.exp(2j * np.pi * np.arange(12) / 12)[:, None]
    chance = (tree.query(as_rows(aside))[0] < reach * scale).sum() / 12
    errors = lengths(as_rows(placed) - tree.data[rows])
    hit &= errors < max(4 * np.median(errors[hit]), 1.5 * scale)
    order = np.flatnonzero(hit)[np.argsort(errors[hit])]
    order = np.sort(order[np.unique(rows[order], return_index=True)[1]])
    if len(order) < LEAST_MARKS + 5 * chance or abs(solved[2]) > 0.03 * scale:
        return None
    return MarkMatch(drawn[order], rows[order], reach)
