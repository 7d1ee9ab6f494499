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
#: Each trial gives this many places, as the right one need not be the best at its own scale.
_PEAKS = 3
#: Two places are one if they differ by less than this share of the sheet's size.
_SAME_PLACE = 0.04
#: Of each band's places, this many are sorted into those that differ.
_MOST_KEPT = 200
#: An empty part of the area counts as this share as busy as the busiest, or a speck there would win.
_LEAST_BUSY = 0.1
#: The sheet's edge lies about this share of its diagonal from its middle.
_ARM = 0.4
#: In pixels of the search: the blur that bridges the stride, and the extent of a texture.
_BLUR, _TEXTURE = 0.7, 9
#: A field is made from a picture that is at least this many times as fine as the search.
_FINER = 1.3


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
        while 2 * level.pixel[0] < pixel / _FINER and not self._is_given:
            level = level.halved()
        if id(level) not in self._levels:
            self._levels[id(level)] = directions(level.planes, level.valid)
        field, ratio = self._levels[id(level)], pixel / level.pixel[0]
        real, imaginary = (
            gaussian_filter(each, _BLUR * ratio, truncate=2.5) for each in (field.real, field.imag)
        )
        smooth = without_texture(real + 1j * imaginary, int(_TEXTURE * ratio) | 1)
        return smooth, float(level.pixel[0])


def _sampled(field: Array, x: Array, y: Array) -> Array:
    return np.stack(
        [map_coordinates(part, [y, x], np.float32, order=1) for part in (field.real, field.imag)]
    )


def search(
    sheet: Fields, area: Fields, trials: Trials, count: int, progress: Progress
) -> list[Candidate]:
    """The best `count` places that differ. `area` is in a plane, with square pixels."""
    pixel = math.sqrt(sheet.span.prod()) / trials.pixels
    step = _STRIDE / (_ARM * float(np.hypot(*sheet.span)) / pixel)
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
    side, both = math.sqrt(sheet.span.prod()) / pixel, np.stack([field.real, field.imag])

    def prepared(scale: float) -> tuple[Array, Array]:
        counts = np.ceil(area.span[::-1] / (pixel * scale)).astype(int)
        planes = _rescaled(both, pixel * scale / own, counts)
        return fft.rfft2(planes, shape), _weights(planes, side)

    areas = list(pool.map(prepared, scales))

    def tried(trial: tuple[float, Array]) -> list[list[tuple[float, float, int, int]]]:
        padded = np.zeros((2, *shape), np.float32)
        height, width = trial[1].shape[1:]
        padded[:, :height, :width] = trial[1]
        spectrum = fft.rfft2(np.roll(padded, (-(height // 2), -(width // 2)), (1, 2))).conj()
        peaks = []
        for other, weights in areas:
            product = other[0] * spectrum[0]
            product += other[1] * spectrum[1]
            rows = fft.ifft(product, axis=0, overwrite_x=True)[: len(weights)]
            scores = fft.irfft(rows, shape[1], overwrite_x=True)[:, : weights.shape[1]]
            scores *= weights
            peaks.append(_peaks(scores, round(side * 2 * _SAME_PLACE)))
        return peaks

    results = np.array(list(pool.map(tried, turned)))
    scores = results[..., 0] / np.sqrt(results[..., 1].mean(axis=0) + 1e-12)
    found = []
    for index in np.argsort(-scores, axis=None)[:_MOST_KEPT]:
        turn, number, peak = np.unravel_index(index, scores.shape)
        column, row = results[turn, number, peak, 2:] + 0.5
        middle = complex(*area.picture.corner) + (column - 1j * row) * pixel * scales[number]
        factor = scales[number] * np.exp(1j * turned[turn][0])
        found.append(Candidate(float(scores.flat[index]), factor, middle - factor * sheet.middle))
    return found


def _rescaled(planes: Array, ratio: float, counts: Array) -> Array:
    """To pixels `ratio` times as large, linearly."""
    for axis, count in zip((1, 2), counts):
        at = ((np.arange(count) + 0.5) * ratio - 0.5).clip(0, planes.shape[axis] - 1.001)
        first = at.astype(int)
        share = (at - first).astype(np.float32).reshape(-1, *[1] * (2 - axis))
        planes = planes.take(first, axis) * (1 - share) + planes.take(first + 1, axis) * share
    return planes


def _weights(planes: Array, side: float) -> Array:
    """Where the area is busy, any sheet scores high. This evens that out."""
    energy = (planes[:, ::2, ::2] ** 2).sum(axis=0)
    energy = uniform_filter(energy, int(side / 2), mode="constant").clip(0)
    weights = (energy + np.float32(_LEAST_BUSY * energy.max() + 1e-9)) ** -0.5
    return weights.repeat(2, 0).repeat(2, 1)[: planes.shape[1], : planes.shape[2]]


def _peaks(scores: Array, apart: int) -> list[tuple[float, float, int, int]]:
    """Each one's score, the mean square of all scores, and its column and row."""
    usual, tops, peaks = float((scores[::4, ::4] ** 2).mean()), scores.max(axis=1), []
    for _ in range(_PEAKS):
        row = int(tops.argmax())
        column = int(scores[row].argmax())
        peaks.append((float(tops[row]), usual, column, row))
        rows = slice(max(0, row - apart), row + apart + 1)
        scores[rows, max(0, column - apart) : column + apart + 1] = 0
        tops[rows] = scores[rows].max(axis=1)
    return peaks


def _distinct(found: list[Candidate], sheet: Fields, count: int) -> list[Candidate]:
    ends = sheet.middle + complex(*sheet.span) * np.array([-0.5, 0.5])
    kept: list[Candidate] = []
    for candidate in sorted(found, key=lambda each: -each.score):
        if len(kept) == count:
            break
        apart = (
            np.abs((candidate.factor - other.factor) * ends + candidate.shift - other.shift).max()
            / abs(other.factor)
            for other in kept
        )
        if min(apart, default=np.inf) > _SAME_PLACE * sheet.span.max():
            kept.append(candidate)
    return kept
