"""Follows a graticule outward from one crossing, each found one guiding the search for the next.

The other clicked crossings are reached, and not assumed. So a mistyped one shows, and cannot pass
its error on to the crossings around it.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Callable

import numpy as np

from ..geometry.arrays import Array, lengths
from ..models.solving.pairs import dimensions_spanned
from .graticule_guide import CLOSEST, LEAN, Guide, is_on
from .graticule_lines import (
    DOUBTFUL,
    Course,
    Line,
    arm_of,
    confidence_at,
    crossing_of,
    grain_of,
    line_near,
)
from .ink import Paper
from .marks import POSSIBLE, SURE

#: A crossing, in steps of longitude and of latitude from the first one.
Node = tuple[int, int]

#: From this many crossings on, they guide the search by themselves.
ENOUGH = 8
#: The search reaches this share of the way to the nearest known crossing. Once the scatter of the
#: predictions is known, it reaches this many times that, if that is less.
_REACH, _SCATTERS = 0.08, 10.0
#: In grains: the least reach, and the least distance from its prediction that makes a crossing doubtful.
_LEAST_REACH, _LEAST_ASTRAY = 6.0, 3.0
#: A crossing is doubtful from this many times the scatter on.
_ASTRAY = 6.0
#: A line that is unclear is followed this many times as far, to where the hatching or the town ends.
_FURTHER = 2.5
#: In steps: the widest gap that is crossed, where a title or a legend hides the lines.
_WIDEST_GAP = 2
#: Places closer than this share of a cell are one crossing.
SAME = 0.25
#: The guide holds the distances between all of them.
MOST_CROSSINGS = 2500


class Growth:
    def __init__(
        self,
        paper: Paper,
        guide: Guide,
        first: tuple[Array, Array],
        spacing: Array,
        may_lie_at: Callable[[Array], Array],
    ) -> None:
        """`first` is the source and the angles of the crossing to start from."""
        self._paper, self._origin, self._spacing = paper, first[1], spacing
        self._may_lie_at, self._grain = may_lie_at, grain_of(paper)
        #: The source and the confidence of each crossing that is sure.
        self.found: dict[Node, tuple[Array, float]] = {(0, 0): (first[0], 1.0)}
        #: For each node that was sought in vain, how many crossings were known around it then.
        self._tried: dict[Node, int] = {}
        self._fitted_to, self._scatter = 0, np.inf
        self.guide = guide
        self._update()

    def angles(self, nodes: list[Node]) -> Array:
        return self._origin + np.reshape(nodes, (-1, 2)) * self._spacing

    def cells(self, source: Array) -> Array:
        """The shorter side of a cell at those places, in pixels."""
        return self.guide.pixels_in(self._spacing, source).min(axis=1)

    def add(self, source: Array, angles: Array) -> None:
        """A crossing that is known to belong, so that the search goes on from there too."""
        if lengths(self.guide.source - source).min() > SAME * self.cells(source[None])[0]:
            steps = np.rint((angles - self._origin) / self._spacing).astype(int)
            self.found[steps[0], steps[1]] = source, 1.0
            self._update()

    def grow(self) -> Iterator[int]:
        """Yields the count of crossings after each ring of them."""
        gap = 1
        while gap <= _WIDEST_GAP and len(self.found) < MOST_CROSSINGS:
            around = self._around(gap)
            nodes = [node for node, known in around.items() if known > self._tried.get(node, 0)]
            self._tried.update({node: around[node] for node in nodes})
            sure = {node: each for node, each in self._sought(nodes).items() if each[1] >= SURE}
            self.found.update(sure)
            gap = 1 if sure else gap + 1
            if sure:
                self._update()
            yield len(self.found)

    def crossings(self) -> dict[Node, tuple[Array, float]]:
        """The sure ones, and the doubtful ones next to them.

        A line must lead to each from a sure neighbour. In an inset, other lines may cross by chance.
        """
        sought = self._sought(list(self._around(1))).items()
        doubtful = {n: (at, min(each, DOUBTFUL)) for n, (at, each) in sought if each >= POSSIBLE}
        every = {**self.found, **doubtful}
        joined = self._joined(list(every))
        return {node: each for node, each in every.items() if node in joined}

    def _joined(self, nodes: list[Node]) -> set[Node]:
        links = [
            ((i, j), (i + di, j + dj))
            for (i, j), (di, dj) in product(nodes, ((1, 0), (-1, 0), (0, 1), (0, -1)))
            if (i + di, j + dj) in self.found
        ]
        joined: set[Node] = set()
        if not links:
            return joined
        halfway = self._origin + np.mean(links, axis=1) * self._spacing
        for (node, other), courses in zip(links, self.guide.courses(halfway, arm_of(self._paper))):
            if courses and node not in joined:
                line = self._line(courses[int(node[1] == other[1])], _LEAST_REACH * self._grain)
                if line.confidence >= POSSIBLE:
                    joined |= {node, other} if node in self.found else {node}
        return joined

    def _line(self, course: Course, reach: float) -> Line:
        line = line_near(self._paper, course, reach, LEAN)
        if line.confidence >= SURE:
            return line
        further = line_near(self._paper, course, reach, LEAN / _FURTHER, _FURTHER)
        return max(line, further, key=lambda each: each.confidence)

    def _around(self, gap: int) -> dict[Node, int]:
        """The open nodes within `gap` steps of known ones, and of how many."""
        counts: dict[Node, int] = {}
        for (i, j), di, dj in product(self.found, *[range(-gap, gap + 1)] * 2):
            if (i + di, j + dj) not in self.found:
                counts[i + di, j + dj] = counts.get((i + di, j + dj), 0) + 1
        return counts

    def _sought(self, nodes: list[Node]) -> dict[Node, tuple[Array, float]]:
        nodes = [node for node in nodes if abs(self.angles([node])[0, 1]) < 90]
        if not nodes:
            return {}
        angles, paper = self.angles(nodes), self._paper
        places = self.guide.places(angles)
        cells, apart = self.cells(places), lengths(places[:, None] - self.guide.source).min(axis=1)
        is_open = is_on(paper, places) & self._may_lie_at(places) & (apart > SAME * cells)
        rows = np.flatnonzero(is_open & (cells >= CLOSEST * self._grain))
        sought: dict[Node, tuple[Array, float]] = {}
        for row, courses in zip(rows, self.guide.courses(angles[rows], arm_of(paper))):
            cell, steps = cells[row], max(apart[row] / cells[row], 1)
            reach = min(_REACH * apart[row], _SCATTERS * self._scatter * steps, SAME * cell)
            reach = max(reach, _LEAST_REACH * self._grain)
            lines = [self._line(course, reach) for course in courses or ()]
            at = crossing_of(lines[0].course, lines[1].course) if lines else None
            # Around a pole, the search meets itself.
            if at is not None and all(
                lengths(at - each) > SAME * cell for each, _ in sought.values()
            ):
                astray = lengths(at - places[row]) / (self._tolerance * steps)
                sought[nodes[row]] = at, confidence_at(paper, at, lines) / (1 + astray**6)
        return sought

    @property
    def _tolerance(self) -> float:
        return max(_ASTRAY * self._scatter, _LEAST_ASTRAY * self._grain)

    def _update(self) -> None:
        """Fit anew whenever the crossings have doubled, and drop one that the others contradict."""
        while True:
            nodes = list(self.found)
            source, angles = np.array([self.found[node][0] for node in nodes]), self.angles(nodes)
            is_enough = len(nodes) >= ENOUGH and dimensions_spanned(angles) == 2
            if is_enough and len(nodes) >= 2 * self._fitted_to:
                self.guide, self._fitted_to = Guide.fitted(source, angles), len(nodes)
            self.guide = self.guide.held_by(source, angles)
            if not is_enough:
                return
            errors = self.guide.left_out()
            # A projection that was fitted to few points has followed their errors, and hides them.
            self._scatter = float(np.median(errors)) if len(nodes) >= 2 * ENOUGH else np.inf
            apart = np.sort(lengths(source[:, None] - source), axis=1)[:, 1]
            errors /= np.maximum(apart / self.cells(source), 1)
            if not errors.max() > self._tolerance:
                return
            del self.found[nodes[int(errors.argmax())]]
