"""Turns a place into a guess that a document can keep, and back."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..geometry.arrays import Array, finite_rows, lattice, lengths
from ..geometry.points import Point, as_xy
from ..models.solving.transform import Transform
from .document import Document, Guess
from .solution import solve

#: A guess has this many pairs to a side, which follow any bend that matching finds.
_TO_A_SIDE = 5
#: Guesses that differ by less than this share of their size show one place.
_SAME_PLACE = 0.03


def guess_of(
    forward: Callable[[Array], Array], outline: Array, crs: str, standing: float | None = None
) -> Guess:
    source = lattice(np.min(outline, axis=0), np.max(outline, axis=0), _TO_A_SIDE)
    target = forward(source)
    known = finite_rows(target)
    return Guess(tuple(map(as_xy, source[known])), tuple(map(as_xy, target[known])), crs, standing)


def transform_of(guess: Guess, document: Document) -> Transform:
    """To the document's CRS, which may have changed since."""
    points = tuple(Point(str(n), *pair) for n, pair in enumerate(zip(guess.source, guess.target)))
    pairs = Document(document.source, guess.crs, points, "tps", shifts=document.shifts)
    return solve(pairs.in_crs(document.crs)).transform


def keeping(shown: Guess, guesses: tuple[Guess, ...]) -> tuple[Guess, ...]:
    """Newer guesses, with the one that the user is looking at in place of its like, or else first."""
    near = _SAME_PLACE * np.ptp(shown.target, axis=0).max()
    for number, guess in enumerate(guesses):
        is_comparable = (guess.source, guess.crs) == (shown.source, shown.crs)
        if is_comparable and np.median(lengths(np.subtract(guess.target, shown.target))) < near:
            return (*guesses[:number], shown, *guesses[number + 1 :])
    return (shown, *guesses)[: len(guesses)]
