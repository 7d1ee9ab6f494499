"""Tries a sheet at every place, turn and scale in an area, on small pictures, by FFT."""

from __future__ import annotations

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter, map_coordinates, uniform_filter

from ..geometry.arrays import Array
from ..progress import Progress, available_cores
from .fields import directions, without_texture
from .pictures import Picture

#: Between two trials, the sheet's edge moves by this many pixels.
_STRIDE = 2.4
#: Scales that differ by less than this share one size of FFT.
_BAND = 1.35


@dataclass(frozen=True)
class Trials:
    """Scales are plane units to a source unit. Angles are anticlockwise, in radians."""

    #: The side of a square with the sheet's area, in pixels.
    pixels: int
    least_scale: float
    most_scale: float
    angles: tuple[float, ...] = (0.0,)
    #: How far to each side of each of `angles`.
    leeway: float = math.pi


@dataclass(frozen=True)
class Candidate:
    """A source position z lands on factor · z + shift."""

    score: float
    factor: complex
    shift: complex

    def forward(self, xy: Array) -> Array:
        return as_rows(self.factor * (xy @ (1, 1j)) + self.shift)


def as_rows(z: Array) -> Array:
    """Complex positions as x and y."""
    return np.stack([z.real, z.imag], -1)


def nearest_similarity(z: Array, w: Array) -> tuple[complex, complex]:
    """The factor and the shift that take the complex positions `z` closest to `w`."""
    factor = np.vdot(z - z.mean(), w - w.mean()) / np.vdot(z - z.mean(), z - z.mean())
    return factor, w.mean() - factor * z.mean()


class Fields:
    """A picture's field at any pixel size, made from the level that is about twice as fine."""

    def __init__(self, picture: Picture, given: Array | None = None) -> None:
        """`given` is a field to be used in place of the picture's own."""
        self.picture, self._is_given = picture, given is not None
        self._levels: dict[int, Array] = {} if given is None else {id(picture): given}
        self.span = np.abs(picture.pixel) * picture.size
        self.middle = complex(*picture.positions(np.array(picture.size) / 2 - 0.5))

    def smoothed(self, pixel: float) -> tuple[Array, float]:
        """The field with the detail that pixels of that size hold, and the size of its own."""
        level = self.picture
        while 2 * level.pixel[0] < pixel / 1.3 and not self._is_given:
            level = level.halved()
        if id(level) not in self._levels:
            self._levels[id(level)] = directions(level.planes, level.valid)
        field, ratio = self._levels[id(level)], pixel / level.pixel[0]
        smooth = gaussian_filter(field.real, 0.7 * ratio, truncate=2.5) + 1j * gaussian_filter(
            field.imag, 0.7 * ratio, truncate=2.5
        )
        return without_texture(smooth, int(9 * ratio) | 1), float(level.pixel[0])


def _sampled(field: Array, x: Array, y: Array) -> Array:
    return np.stack(
        [map_coordinates(part, [y, x], np.float32, order=1) for part in (field.real, field.imag)]
    )


def search(
    sheet: Fields, area: Fields, trials: Trials, count: int, progress: Progress
) -> list[Candidate]:
    """The best `count` places that differ. `area` is in a plane, with square pixels."""
    pixel = math.sqrt(sheet.span.prod()) / trials.pixels
    step = _STRIDE / (0.4 * float(np.hypot(*sheet.span)) / pixel)
    scales = np.exp(
        np.arange(math.log(trials.least_scale), math.log(trials.most_scale) + step, step)
    )
    if trials.leeway < math.pi:
        offsets = step * np.arange(
            -math.ceil(trials.leeway / step), math.ceil(trials.leeway / step) + 1
        )
    else:
        offsets = np.linspace(0, 2 * math.pi, 4 * math.ceil(math.pi / 2 / step), endpoint=False)
    angles = np.add.outer(trials.angles, offsets).ravel()
    bands = np.array_split(scales, math.ceil(math.log(scales[-1] / scales[0] + 1e-9, _BAND)) or 1)
    found: list[Candidate] = []
    with ThreadPoolExecutor(available_cores()) as pool:
        turned = list(pool.map(partial(_turned, sheet, *sheet.smoothed(pixel), pixel), angles))
        for number, band in enumerate(bands):
            progress(number / len(bands))
            found += _search_band(sheet, area, pixel, band, list(zip(angles, turned)), pool)
    return _distinct(found, sheet, count)


def _turned(sheet: Fields, field: Array, own: float, pixel: float, angle: float) -> Array:
    """The real and imaginary planes of the turned sheet, whose middle pixel is its middle."""
    c, s = abs(math.cos(angle)), abs(math.sin(angle))
    across, down = (np.array([[c, s], [s, c]]) @ sheet.span / pixel / 2).astype(int)
    y, x = np.mgrid[-down : down + 1, -across : across + 1]
    z = (x - 1j * y) * np.exp(-1j * angle) * pixel + sheet.middle - complex(*sheet.picture.corner)
    # Rows run downward, so the field's own angles turn the other way.
    return _sampled(field * np.exp(-2j * angle), z.real / own - 0.5, -z.imag / own - 0.5)


def _search_band(
    sheet: Fields,
    area: Fields,
    pixel: float,
    scales: Array,
    turned: list[tuple[float, Array]],
    pool: ThreadPoolExecutor,
) -> list[Candidate]:
    largest = np.max([planes.shape[1:] for _, planes in turned], axis=0)
    held = np.ceil(area.span[::-1] / (pixel * scales[0])).astype(int)
    shape = tuple(fft.next_fast_len(int(n), True) for n in np.maximum(held + largest // 4, largest))
    field, own = area.smoothed(pixel * math.sqrt(scales[0] * scales[-1]))
    side = math.sqrt(sheet.span.prod()) / pixel

    def prepared(scale: float) -> tuple[Array, Array]:
        ratio = pixel * scale / own
        y, x = np.indices(np.ceil(area.span[::-1] / (pixel * scale)).astype(int))
        planes = _sampled(field, (x + 0.5) * ratio - 0.5, (y + 0.5) * ratio - 0.5)
        energy = uniform_filter((planes**2).sum(axis=0), int(side), mode="constant")
        weights = (energy.clip(0) + 0.1 * energy.max() + 1e-9) ** -0.5
        return fft.rfft2(planes, shape), weights.astype(np.float32)

    areas = list(pool.map(prepared, scales))

    def tried(trial: tuple[float, Array]) -> list[tuple[float, float, int, int]]:
        padded = np.zeros((2, *shape), np.float32)
        height, width = trial[1].shape[1:]
        padded[:, :height, :width] = trial[1]
        spectrum = fft.rfft2(np.roll(padded, (-(height // 2), -(width // 2)), (1, 2))).conj()
        peaks = []
        for other, weights in areas:
            product = other[0] * spectrum[0]
            product += other[1] * spectrum[1]
            scores = fft.irfft2(product, shape, overwrite_x=True)[
                : len(weights), : weights.shape[1]
            ]
            scores = scores * weights
            row, column = divmod(int(scores.argmax()), scores.shape[1])
            peaks.append((scores[row, column], (scores[::4, ::4] ** 2).mean(), column, row))
        return peaks

    results = np.array(list(pool.map(tried, turned)))
    scores = results[..., 0] / np.sqrt(results[..., 1].mean(axis=0) + 1e-12)
    found = []
    for index in np.argsort(-scores, axis=None)[:150]:
        turn, number = divmod(index, len(scales))
        column, row = results[turn, number, 2:] + 0.5
        middle = complex(*area.picture.corner) + (column - 1j * row) * pixel * scales[number]
        factor = scales[number] * np.exp(1j * turned[turn][0])
        found.append(Candidate(float(scores[turn, number]), factor, middle - factor * sheet.middle))
    return found


def _distinct(found: list[Candidate], sheet: Fields, count: int) -> list[Candidate]:
    ends = sheet.middle + complex(*sheet.span) * np.array([-0.5, 0.5])
    kept: list[Candidate] = []
    for candidate in sorted(found, key=lambda each: -each.score):
        apart = (
            np.abs((candidate.factor - other.factor) * ends + candidate.shift - other.shift).max()
            / abs(other.factor)
            for other in kept
        )
        if len(kept) < count and min(apart, default=np.inf) > 0.04 * sheet.span.max():
            kept.append(candidate)
    return kept
