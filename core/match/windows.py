"""Compares two fields window by window, and says how likely each small shift is."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft

from ..geometry.arrays import Array

#: How many standard deviations a true match usually stands out, and the share of windows that
#: have none: those on a legend, or on what has changed since the map was drawn.
_SIGNAL, _UNMATCHED = 2.5, 0.5
#: More windows than this add time, and no precision.
_MOST = 900
#: A score counts up to this many standard deviations, so that no one window decides.
_SUREST = 5
#: A window is used if it holds this share of what the busiest hold of the reference.
_LEAST_BUSY = 0.05
#: No window's scores spread less than this share of what is usual for its amount of line.
_LEAST_SPREAD = 0.6
#: Of a window's area, its taper leaves about this share.
_TAPERED = 0.6
#: From the median of absolute values to a standard deviation.
_TO_SIGMA = 1.48


@dataclass(frozen=True, eq=False)
class Windows:
    #: Each window's weighted middle as (column, row), shape (n, 2).
    middles: Array
    #: Shape (n, rows, columns): how the reference there agrees with the scan at each shift, in
    #: standard deviations. The shift of nothing is in the middle.
    scores: Array
    #: How many windows there are for each area of one.
    overlap: float

    def __len__(self) -> int:
        return len(self.middles)

    def taken(self, rows: Array) -> Windows:
        return Windows(self.middles[rows], self.scores[rows], self.overlap)

    @cached_property
    def _gains(self) -> Array:
        """How much likelier the scan is if a shift is the true one, less 1."""
        ratios = np.exp(_SIGNAL * self.scores.clip(-_SUREST, _SUREST) - _SIGNAL**2 / 2)
        return _UNMATCHED + (1 - _UNMATCHED) * ratios - 1

    def around(self, expected: Array, spread: float) -> tuple[Array, Array, Array]:
        """For shifts expected to within `spread`: the log of the evidence, their mean and covariance."""
        offsets = np.arange(self.scores.shape[1]) - self.scores.shape[1] // 2
        away = (offsets - expected.T[:, :, None]).astype(np.float32)
        bells = np.exp(-0.5 * (away / spread) ** 2) / np.float32(spread * np.sqrt(2 * np.pi))
        x, y = (np.stack([bell, bell * d, bell * d * d], -1) for bell, d in zip(bells, away))
        # Beyond the shifts that were tried, the scan says nothing either way.
        moments = y.transpose(0, 2, 1) @ self._gains @ x + np.array(
            [[1, 0, spread**2], [0, 0, 0], [spread**2, 0, 0]]
        )
        total = moments[:, 0, 0].clip(0.1)
        mean = moments[:, (0, 1), (1, 0)] / total[:, None]
        second = moments[:, ((0, 1), (1, 2)), ((2, 1), (1, 0))] / total[:, None, None]
        return np.log(total), expected + mean, second - mean[:, :, None] * mean[:, None]


def correlated(regions: Array, templates: Array, reach: int) -> tuple[Array, Array]:
    """Each template against its region, which is `reach` wider all round; and its pixels' weights."""
    size = templates.shape[1]
    taper = np.sqrt(np.sin(np.pi * (np.arange(size, dtype=np.float32) + 0.5) / size))
    templates, shape = (
        templates * np.outer(taper, taper),
        (fft.next_fast_len(size + 2 * reach),) * 2,
    )
    spectra = fft.fft2(regions, shape, workers=-1)
    spectra *= fft.fft2(templates, shape, workers=-1).conj()
    scores = fft.ifft2(spectra, workers=-1, overwrite_x=True)
    return scores[:, : 2 * reach + 1, : 2 * reach + 1].real, np.abs(templates) ** 2


def compare(scan: Array, reference: Array, size: int, reach: int, most: int = _MOST) -> Windows:
    """Windows of `size` pixels wherever both fields show something, tried at shifts up to `reach`."""
    stride, wide = size // 2, size + 2 * reach
    border = stride + reach
    scan, reference = np.pad(scan, border), np.pad(reference, border)
    while True:
        templates = sliding_window_view(reference[reach:-reach, reach:-reach], (size, size))[
            ::stride, ::stride
        ]
        regions = sliding_window_view(scan, (wide, wide))[::stride, ::stride]
        core = slice(size // 4, size - size // 4, 2)
        energy = (np.abs(templates[..., core, core]) ** 2).mean(axis=(2, 3))
        inner = slice(reach + size // 4, wide - reach - size // 4, 4)
        seen = (regions[..., inner, inner] != 0).mean(axis=(2, 3)) > 0.5
        rows, columns = np.nonzero(
            seen & (energy > max(1e-4, _LEAST_BUSY * np.percentile(energy, 98)))
        )
        if len(rows) <= most:
            break
        stride = int(stride * (len(rows) / most) ** 0.5) + 1
    if not len(rows):
        return Windows(np.empty((0, 2)), np.empty((0, 2 * reach + 1, 2 * reach + 1)), 1)
    scores, weights = correlated(regions[rows, columns], templates[rows, columns], reach)
    scores = scores - np.median(scores, axis=(1, 2), keepdims=True)
    total = weights.sum(axis=(1, 2))
    spread = _TO_SIGMA * np.median(np.abs(scores), axis=(1, 2))
    # A window on blank paper has next to no spread, and must not look sure of itself.
    least = _LEAST_SPREAD * np.sqrt(total) * np.median(spread / np.sqrt(total)) + 1e-4 * total
    within = (
        np.stack([weights.sum(axis=1), weights.sum(axis=2)], 1) @ np.arange(size) / total[:, None]
    )
    middles = np.column_stack([columns, rows]) * stride + within - size // 2
    return Windows(
        middles,
        scores / np.maximum(spread, least)[:, None, None],
        max(1, (size / stride) ** 2 * _TAPERED),
    )
