"""Averages many collocation models, each weighted by how well it predicts left-out points.

Picking the single best would chase luck: among hundreds of candidates, one always happens to suit
the points at hand. A point that all good candidates miss by far is given less weight, and the
whole is then repeated, so that a blunder neither bends the sheet nor sways the choice.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...errors import FitError
from ...geometry.arrays import Array, determinants, lengths
from ...messages import Message, sentences
from ..parametric.affine import fit_affine
from ..parametric.similarity import fit_similarity, fit_translation
from ..solving.model import Estimate
from ..solving.pairs import Pairs, dimensions_spanned
from .covariance import Covariance
from .kriging import Candidates, DirectedKriging, Kriging, KrigingEstimate
from .trends import TRENDS, TrendBasis

#: Errors are scored under Student's t with this many degrees of freedom: clicks have long tails.
_TAILS = 4.0
#: Below 1, the shares spread over more candidates than their scores alone would give them.
_SHARPNESS = 0.35
#: Breaks ties toward the simpler candidate.
_COST_OF_AN_UNKNOWN = 0.02
#: A point loses weight once its squared error is this many times the expected one.
_TOLERATED = 3.0
#: About the median of half a χ², with one degree of freedom and with two.
_USUAL_SURPRISE = np.array([0.25, 0.75])
_FEWEST_TO_DOUBT = 5
#: A point that keeps less than this share of its weight is named.
_DOUBTED = 0.2
_LEAST_SHARE = 0.01
#: A bending candidate is out if its worst error is this many times that of any plain trend.
_WILD = 2.0


@dataclass(frozen=True)
class Menu:
    trends: Sequence[str]
    covariances: Sequence[Covariance]
    ratios: Array
    rounds: int


FULL_MENU = Menu(
    ("similarity", "affine", "projective", "conformal", "polynomial2"),
    (
        Covariance("exponential", 2),
        Covariance("matern32", 0.5),
        Covariance("matern32", 3),
        Covariance("matern52", 3),
    ),
    10 ** np.arange(-1, 5.1, 0.75),
    rounds=4,
)


#: Three points are fitted exactly if a similarity misses them by this share of their spread.
_PLAINLY_NOT_SIMILAR = 0.01
ONE_POINT = Message("With one point, the automatic model only moves the sheet.")


def fit_ensemble(pairs: Pairs, menu: Menu = FULL_MENU) -> Estimate:
    """The ensemble, or a plain fit where the points allow no comparison."""
    if pairs.known is not None:
        return _with_halves(pairs, menu)
    if len(pairs) == 1:
        return fit_translation(pairs, 1.0).because(ONE_POINT)
    pairs.require_spread(1)
    if min(dimensions_spanned(pairs.source), dimensions_spanned(pairs.target)) < 2:
        return fit_similarity(pairs).because(
            Message("The points lie on one line, so the automatic model is a similarity.")
        )
    if len(pairs) > 3:
        return EnsembleEstimate(pairs, menu)
    similarity = fit_similarity(pairs)
    if similarity.adjustment.cost / 3 < _PLAINLY_NOT_SIMILAR**2:
        return similarity.because(
            Message("A similarity fits these three points, so the automatic model is one.")
        )
    return fit_affine(pairs).because(
        Message(
            "A similarity misses these three points, so the automatic model is affine. Add a fourth."
        )
    )


def _with_halves(pairs: Pairs, menu: Menu) -> Estimate:
    """For points of which some have one coordinate."""
    similarity = fit_similarity(pairs)
    if pairs.observations > 6 and dimensions_spanned(pairs.source) == 2:
        with suppress(FitError):
            return EnsembleEstimate(pairs, menu)
    return similarity.because(
        Message("The points fix no more than a similarity, so the automatic model is one.")
    )


class EnsembleEstimate(KrigingEstimate):
    """Needs four points that span an area, so that any one of them can be predicted."""

    def __init__(self, pairs: Pairs, menu: Menu, trusted: Array | None = None) -> None:
        """`trusted` are weights to start from, if an earlier fit has worked them out."""
        weights = _first_weights(pairs) if trusted is None else trusted
        for round_number in range(1, menu.rounds + 1):
            weighted = replace(pairs, weights=weights)
            basis = TrendBasis(weighted, "projective" in menu.trends)
            kind = Kriging if pairs.known is None else DirectedKriging
            kriging = kind(weighted, basis, menu.covariances, menu.ratios)
            candidates = _testable(kriging, menu.trends)
            variance, losses = _losses(candidates, pairs.coordinates)
            scores = _SHARPNESS * losses.sum(axis=1) + _COST_OF_AN_UNKNOWN * candidates.unknowns
            shares = _shares(scores)
            if round_number == menu.rounds or pairs.observations < 2 * _FEWEST_TO_DOUBT:
                break
            following = _reweighted(pairs, weights, candidates, variance, shares)
            if np.allclose(following, weights, rtol=0.05, atol=0):
                break
            weights = following
        self._weights = weights
        self._doubted = np.flatnonzero(weights < _DOUBTED * pairs.weights)
        # The choice has seen every point. For an honest error, each point is predicted with the
        # shares that the other points alone would give.
        blind = _shares(scores[:, None] - _SHARPNESS * losses)
        self._errors = np.einsum("cn,cni->ni", blind, candidates.errors)
        plain = candidates.subset(candidates.ratio == 0)
        typical = np.average(
            lengths(plain.errors), axis=1, weights=np.sqrt(weights / pairs.weights)
        )
        ours = np.average(lengths(self._errors), weights=np.sqrt(weights / pairs.weights))
        self._gain = 1 - ours / max(typical.min(initial=np.inf), 1e-9) if ours > 1e-9 else 0.0

        # Each covariance function that is kept costs a pass over the points at every use.
        kinds = np.where(candidates.ratio > 0, candidates.covariance + 1, 0)
        shares = shares * (np.bincount(kinds, shares)[kinds] >= _LEAST_SHARE)
        kept = shares > 1e-9
        super().__init__(pairs, kriging, candidates.subset(kept), shares[kept] / shares[kept].sum())

    def left_out(self) -> Array:
        return self.pairs.target - self._errors

    @property
    def trusted_weights(self) -> Array:
        return self._weights

    def share_of(self, trend: str) -> float:
        return float(self.shares[self.chosen.trend == trend].sum())

    @property
    def reason(self) -> Message:
        trend = TRENDS[max(TRENDS, key=self.share_of)]
        if self._gain > 0.03:
            choice = Message(
                "The automatic model is mostly the {trend} fit, with local bending. That predicts "
                "left-out points {gain:.0%} better than any fit without bending.",
                trend=trend,
                gain=self._gain,
            )
        else:
            choice = Message(
                "The automatic model is mostly the {trend} fit. Bending it would not predict "
                "left-out points clearly better.",
                trend=trend,
            )
        if not len(self._doubted):
            return choice
        return sentences(choice, Message("It gives less weight to points that are far off."))


def _first_weights(pairs: Pairs) -> Array:
    """Set aside what lies grossly off the affine fit of least absolute distances."""
    if pairs.observations < 2 * (_FEWEST_TO_DOUBT + 2):
        return pairs.weights
    design, sizes = np.column_stack([np.ones(len(pairs)), pairs.source]), np.ones(len(pairs))
    for _ in range(20):
        root = 1 / np.sqrt(sizes)[:, None]
        fitted = design @ np.linalg.lstsq(design * root, pairs.target * root, rcond=None)[0]
        sizes = np.maximum(lengths(pairs.target - fitted), 1e-9)
    return pairs.weights * np.clip(6 * np.median(sizes) / sizes, 1e-5, 1) ** 2


def _testable(kriging: Kriging, trends: Sequence[str]) -> Candidates:
    """Those that can predict every point, and none wildly. The similarity always can."""
    possible = [c for c in map(kriging.candidates, trends) if c is not None]
    if not possible:
        raise FitError("The points fix none of the trends.")
    found = Candidates.joined(possible)
    known = np.isfinite(found.errors).all(axis=2).sum(axis=1)
    found = found.subset(known == known.max())
    unknown = np.isnan(found.errors[..., 0])
    found.errors[unknown], found.precisions[unknown] = 0, np.eye(2)
    # A smooth surface forced through close points that disagree swings far beyond all the data.
    # The long-tailed score would forgive that, and blame the points around.
    worst, plain = lengths(found.errors).max(axis=1), found.ratio == 0
    return found.subset(worst <= _WILD * worst[plain].max() + 1e-9) if plain.any() else found


def _losses(candidates: Candidates, coordinates: Array) -> tuple[Array, Array]:
    """A robust σ² (c, 1), and minus the log density of each left-out point (c, n)."""
    squares = candidates.squares + 1e-18
    variance = np.median(squares, axis=1, keepdims=True) / 1.4
    for _ in range(5):
        variance = (squares * (_TAILS + coordinates) / (_TAILS + squares / variance)).mean(
            axis=1, keepdims=True
        ) / coordinates.mean()
    spread = (np.log(variance) - np.log(determinants(candidates.precisions)) / 2) * coordinates / 2
    return variance, spread + (_TAILS + coordinates) / 2 * np.log1p(squares / variance / _TAILS)


def _shares(scores: Array) -> Array:
    odds = np.exp(scores.min(axis=0) - scores)
    return odds / odds.sum(axis=0)


def _reweighted(
    pairs: Pairs, weights: Array, candidates: Candidates, variance: Array, shares: Array
) -> Array:
    """Give each point as much extra variance as its error calls for."""
    precisions = candidates.precisions
    cofactors = np.trace(precisions, axis1=2, axis2=3) / 2 / determinants(precisions)
    expected = shares @ (variance * ((cofactors - 1 / weights).clip(0) + 1 / pairs.weights))
    surprise = (np.tensordot(shares, candidates.errors, 1) ** 2).sum(axis=1) / (2 * expected)
    surprise /= max(float(np.median(surprise / _USUAL_SURPRISE[pairs.coordinates - 1])), 0.1)
    excess = np.maximum(0, surprise / _TOLERATED - 1)
    # A blunder spoils the predictions of its neighbours too. They wait until it has lost its pull.
    fresh = excess * weights / pairs.weights
    around = cKDTree(pairs.source).query(pairs.source, min(9, len(pairs)))[1]
    excess[(fresh[around].max(axis=1) > 2 * excess) & (weights > _DOUBTED * pairs.weights)] = 0
    # The second factor lets the pull of a plain blunder fall to nothing, not merely level off.
    extra = expected * excess * (1 + excess / 10) / (shares @ variance[:, 0])
    return np.maximum(1 / (1 / pairs.weights + extra), 1e-10 * pairs.weights)
