"""Fits every family of projections to the points, and weighs each by its evidence.

    source = t + a (P + b P̄) + noise,    P = projection(longitude, latitude; constants)

All are complex numbers. The shift t and the turn and scale a are free. The stretch b and the
constants are Gaussian about what is usual, so that four points are enough, and a family pays for
the freedom that it uses. The misfit is measured on the sheet, where the noise arises. Bayer's
detectproj solves the same task by least squares alone.

Each Gauss–Newton step goes to the mean of the linearised problem over all sizes of noise and of
stretch. Arrays run over the families f, the stretches s, the noises g, and the unknowns u.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Array
from .family import Family
from .region import FEWEST_TO_DOUBT, Region

#: The size of b, with its odds: true paper or an ellipsoid; shrunk paper; a picture that was squeezed.
_STRETCHES = {0.002: 1.0, 0.01: 0.5, 0.2: 0.03}
#: The noise of one coordinate, as a share of the points' distance from their middle.
_NOISES = 10 ** np.arange(-6, -0.4, 0.125)
#: On real sheets it is about this, give or take this factor. Any other has these odds against it.
_TYPICAL_NOISE, _NOISE_SPREAD, _ATYPICAL = 0.004, 2.5, 0.02
#: Neighbouring points share their errors, so that more coordinates than this add little evidence.
_MOST_INDEPENDENT = 16
_MOST_CONSTANTS, _FREE = 2, 4
#: Steps, in standard deviations of a constant: the longest, and one that ends the search.
_LONGEST_STEP, _SETTLED = 1.5, 2e-3
_MOST_STEPS = 12
#: In radians: for the derivatives by the constants.
_NUDGE = 1e-6
#: A point loses weight once it is missed by this many times the median.
_TOLERATED = 3.0


@dataclass(frozen=True, eq=False)
class Member:
    """One family, fitted. It takes radians to the sheet, in the unit coordinates of the search."""

    family: Family
    meridian: float
    constants: Array
    #: The factors of 1, P and P̄.
    terms: tuple[complex, complex, complex]
    #: The probability that the sheet is drawn in it, among the families tried.
    share: float

    def __call__(self, lon: Array, lat: Array) -> Array:
        z = self.family.at(lon, lat, self.meridian, self.constants)
        return self.terms[0] + self.terms[1] * z + self.terms[2] * z.conj()


@dataclass(frozen=True, eq=False)
class Outcome:
    #: The likeliest first.
    members: list[Member]
    #: The noise of one coordinate, as a share of the points' distance from their middle.
    noise: float
    #: How many unknowns the points have paid for, beyond a similarity.
    unknowns: float
    #: For each point (n, 2, 2): from its left-out error under a similarity on top of the
    #: projection, to that with the projection too fitted without it.
    blindness: Array


def search(
    source: Array, region: Region, roots: Array, families: Sequence[Family]
) -> Outcome | None:
    """None if no family can draw all the points.

    `source` is centred and scaled, as x + iy. `roots` (n, 2, 2) multiply the residuals.
    """
    priors = np.zeros((len(families), _MOST_CONSTANTS, 2))
    for row, family in zip(priors, families):
        for place, constant in enumerate(family.constants):
            row[place] = region.expected(constant)
    means, deviations = priors[..., 0], priors[..., 1]
    # Counted in standard deviations from their means.
    constants, before = np.zeros_like(means), np.zeros_like(means)
    stretch, trust = np.zeros(len(families), complex), region.trust
    pace = np.ones(len(families))
    odds = np.log([family.odds for family in families])
    coordinates = np.linalg.matrix_rank(roots / np.abs(roots).max(axis=(1, 2), keepdims=True), 1e-6)
    with np.errstate(all="ignore"):
        for number in range(_MOST_STEPS):
            values = means + deviations * constants
            drawn = np.array([_drawn(f, region, v) for f, v in zip(families, values)])
            lost = ~np.isfinite(drawn).all(axis=(1, 2))
            drawn[lost] = source
            freedom = max(round(coordinates @ (trust > 0.05)) - _FREE, 0)
            trusted = roots * np.sqrt(trust)[:, None, None]
            fit = _Linearised(source, drawn, trusted, stretch, constants, deviations, freedom)
            step = np.where(lost[:, None], (before - constants) / 2, fit.constants - constants)
            length = np.abs(step).max(axis=1)
            # A family that is still on its way would not keep what the linearisation promises.
            scores = np.where(lost, -np.inf, odds + fit.evidence - length**2)
            if lost.all():
                return None
            shares = np.exp(scores - scores.max())
            shares /= shares.sum()
            earlier, stretch = trust, fit.stretch
            if len(source) >= FEWEST_TO_DOUBT and number:
                trust = _trust(np.tensordot(shares, fit.residuals, 1), roots)
            is_settled = shares @ length < _SETTLED and np.allclose(trust, earlier, atol=0.02)
            if number == _MOST_STEPS - 1 or (is_settled and number > 2):
                break
            pace[((constants - before) * step).sum(axis=1) < 0] *= 0.7  # It swings to and fro.
            step *= np.minimum(pace, _LONGEST_STEP / np.maximum(length, 1e-12))[:, None]
            before, constants = np.where(lost[:, None], before, constants), constants + step
    order = [k for k in np.argsort(-shares, kind="stable") if not lost[k]]
    members = [
        Member(
            families[k],
            region.middle[0],
            values[k, : len(families[k].constants)],
            fit.terms(k),
            float(shares[k]),
        )
        for k in order
    ]
    likely = [k for k in order if shares[k] > 0.01]
    blindness = np.average([fit.blindness(k) for k in likely], axis=0, weights=shares[likely])
    return Outcome(members, float(shares @ fit.noise), float(shares @ fit.unknowns), blindness)


def _drawn(family: Family, region: Region, values: Array) -> Array:
    """Shape (1 + constants, n): the points in that projection, then with each constant nudged."""
    nudged = values[:, None] + _NUDGE * np.eye(_MOST_CONSTANTS, 1 + _MOST_CONSTANTS, 1)
    z = family.at(region.lon, region.lat, region.middle[0], nudged[..., None])
    return np.broadcast_to(z, (1 + _MOST_CONSTANTS, len(region.lon)))


def _trust(residuals: Array, roots: Array) -> Array:
    sizes = np.linalg.norm(roots @ residuals[..., None], axis=(1, 2))
    typical = max(float(np.sort(sizes)[(len(sizes) + 3) // 2]), _NOISES[0])
    return np.clip(_TOLERATED * typical / np.maximum(sizes, 1e-30), 1e-4, 1) ** 3


class _Linearised:
    """One step for all families at once. `drawn` is (f, 1 + constants, n)."""

    def __init__(
        self,
        source: Array,
        drawn: Array,
        roots: Array,
        stretch: Array,
        constants: Array,
        deviations: Array,
        freedom: int,
    ) -> None:
        # Each projection is first laid on the sheet by a similarity, which makes a close to 1.
        weights = (roots**2).sum(axis=(1, 2))
        weights /= weights.sum()
        self._centres = drawn @ weights
        drawn, self._middle = drawn - self._centres[..., None], source @ weights
        source = source - self._middle
        turns = (drawn[:, 0].conj() * source) @ weights / (np.abs(drawn[:, 0]) ** 2 @ weights)
        self._turns = np.nan_to_num(turns)
        laid = drawn * self._turns[:, None, None]
        z, slopes = laid[:, :1], (laid[:, 1:] - laid[:, :1]) * (deviations / _NUDGE)[..., None]
        slopes = slopes + stretch[:, None, None] * slopes.conj()
        wanted = source - z + (constants[..., None] * slopes).sum(axis=1, keepdims=True)
        one = np.ones_like(z)
        columns = np.hstack([one, 1j * one, z, 1j * z, z.conj(), 1j * z.conj(), slopes, wanted])
        columns = np.stack([columns.real, columns.imag], -1).transpose(0, 2, 3, 1)
        self._design = roots @ columns
        flat = self._design.reshape(len(z), -1, columns.shape[-1])
        normal = flat.transpose(0, 2, 1) @ flat
        free = np.linalg.solve(
            normal[:, :_FREE, :_FREE] + 1e-12 * np.eye(_FREE), normal[:, :_FREE, _FREE:]
        )
        reduced = normal[:, _FREE:, _FREE:] - normal[:, _FREE:, :_FREE] @ free
        held = self._weigh(reduced, freedom)
        self.stretch, self.constants = held[:, 0] + 1j * held[:, 1], held[:, 2:]
        self._free = free[..., -1] - (free[..., :-1] @ held[..., None])[..., 0]
        unknowns = np.hstack([self._free, held])[:, None, :, None]
        #: Shape (f, n, 2).
        self.residuals = columns[..., -1] - (columns[..., :-1] @ unknowns)[..., 0]

    def _weigh(self, reduced: Array, freedom: int) -> Array:
        """The means (f, u) of the stretch and the constants, from their bordered normal equations."""
        sizes = np.array([[size, size] + [1] * _MOST_CONSTANTS for size in _STRETCHES])
        spectrum, axes = np.linalg.eigh(
            reduced[:, None, :-1, :-1] * sizes[:, None] * sizes[..., None]
        )
        along = np.einsum("fsuv,fsu->fsv", axes, reduced[:, None, :-1, -1] * sizes)[:, :, None]
        spectrum, variances = spectrum.clip(0)[:, :, None], _NOISES**2
        totals = spectrum + variances[:, None]
        misfit = (reduced[:, -1, -1, None, None] - (along**2 / totals).sum(axis=3)).clip(0)
        deviance = misfit / variances + freedom * np.log(variances)
        deviance += np.log(totals / variances[:, None]).sum(axis=3)
        apart = np.log(_NOISES / _TYPICAL_NOISE) / np.log(_NOISE_SPREAD)
        prior = np.outer(list(_STRETCHES.values()), np.exp(-(apart**2) / 2) + _ATYPICAL)
        best = deviance.min(axis=(1, 2))
        shares = prior * np.exp((best[:, None, None] - deviance) / 2)
        total = shares.sum(axis=(1, 2))
        shares /= total[:, None, None]
        self.evidence = (np.log(total) - best / 2) * min(1, _MOST_INDEPENDENT / max(freedom, 1))
        self.noise = np.exp(shares.sum(axis=1) @ np.log(_NOISES))
        self.unknowns = np.einsum("fsg,fsgu->f", shares, spectrum / totals)
        self._sizes = np.exp(shares.sum(axis=2) @ np.log(sizes))
        mean = np.einsum("fsg,fsgv->fsv", shares, along / totals)
        return np.einsum("fsuv,fsv,su->fu", axes, mean, sizes)

    def terms(self, family: int) -> tuple[complex, complex, complex]:
        shift, change = self._free[family, ::2] + 1j * self._free[family, 1::2]
        turn, centre = self._turns[family], self._centres[family, 0]
        direct, mirrored = (1 + change) * turn, self.stretch[family] * turn.conjugate()
        return (
            self._middle + shift - direct * centre - mirrored * centre.conjugate(),
            direct,
            mirrored,
        )

    def blindness(self, family: int) -> Array:
        design = self._design[family, ..., :-1]
        flat = design.reshape(-1, design.shape[2])
        prior = np.r_[[1e-12] * _FREE, (self.noise[family] / self._sizes[family]) ** 2]
        normal = flat.T @ flat + np.diag(prior)
        whole, similar = (
            (1 + 1e-9) * np.eye(2)
            - design[..., :size]
            @ np.linalg.pinv(normal[:size, :size])
            @ design[..., :size].transpose(0, 2, 1)
            for size in (len(normal), _FREE)
        )
        return np.linalg.solve(whole, similar)
