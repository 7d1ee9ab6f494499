"""Resampling kernels behind one interface: `sampler(image, name)` gives a function of positions.

An image has the shape (channels, rows, columns). Positions are float32 of shape (2, …): column
and row, with pixel centres at whole numbers, at least `MARGIN` − 1 pixels inside the image.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Callable

import numpy as np
from scipy.ndimage import correlate1d

from ..geometry.arrays import Array
from ..messages import Message
from ..sources.strips import float_type

Sampler = Callable[[Array], Array]

MARGIN = 4
#: Positions are rounded to 1/256 pixel, so that weights come from a table.
_PHASE_BITS = 8
_PHASES = 1 << _PHASE_BITS


def _cubic(t: Array) -> Array:
    """Keys's kernel with a = −½, the only one of its family that reproduces a slope."""
    t = np.abs(t)
    return np.where(
        t < 1, (1.5 * t - 2.5) * t * t + 1, (((-0.5 * t + 2.5) * t - 4) * t + 2) * (t < 2)
    )


@dataclass(frozen=True)
class Kernel:
    label: Message
    radius: int
    shape: Callable[[Array], Array]


KERNELS = {
    "nearest": Kernel(Message("Nearest neighbour"), 0, np.ones_like),
    "bilinear": Kernel(Message("Bilinear"), 1, lambda t: np.maximum(0, 1 - np.abs(t))),
    "cubic": Kernel(Message("Cubic"), 2, _cubic),
    "lanczos": Kernel(
        Message("Lanczos"), 3, lambda t: np.sinc(t) * np.sinc(t / 3) * (np.abs(t) < 3)
    ),
}


def sampler(image: Array, name: str) -> Sampler:
    """8-bit images and `nearest` keep their type; the rest come back as floating point."""
    if name == "nearest":
        return _nearest(image)
    return _packed(image, name) if image.dtype == np.uint8 else _floating(image, name)


def prefiltered(image: Array, name: str, scales: Array) -> Array:
    """`image` without the detail that would alias when sampled `scales` (x, y) pixels apart."""
    kernel = KERNELS[name]
    for axis, scale in zip((2, 1), scales):
        if reach(name, scale):
            taps = kernel.shape(np.arange(-reach(name, scale), reach(name, scale) + 1) / scale)
            image = correlate1d(image, taps / taps.sum(), axis, float_type(image.dtype), "nearest")
    return image


def reach(name: str, scale: float) -> int:
    """How many pixels `prefiltered` looks to each side. A slight reduction needs no filter."""
    return int(KERNELS[name].radius * scale) if scale > 1.2 else 0


@cache
def _weights(name: str) -> Array:
    """Shape (taps, phases)."""
    radius = KERNELS[name].radius
    offsets = np.arange(1 - radius, radius + 1)[:, None] - np.arange(_PHASES) / _PHASES
    weights = KERNELS[name].shape(offsets)
    weights /= weights.sum(axis=0)
    # Lanczos misplaces a slope by up to 0.02 pixel. Tilt the weights just enough to undo that.
    spread = np.abs(weights) * (offsets - np.average(offsets, axis=0, weights=np.abs(weights)))
    return weights - spread * (weights * offsets).sum(axis=0) / (
        (spread * offsets).sum(axis=0) + 1e-12
    )


def _cells(positions: Array, width: int, radius: int) -> tuple[Array, Array, Array]:
    """The flat index of each position's first tap, and its phases along x and y."""
    # In 32 bits, of which a processor takes twice as many at a time. A window is far below that limit.
    scaled = positions * np.float32(_PHASES)
    scaled += np.float32(0.5 - (radius - 1) * _PHASES)
    fixed = scaled.astype(np.int32)
    column, row = fixed >> _PHASE_BITS
    row *= width
    row += column
    fixed &= _PHASES - 1
    return row.astype(np.intp), fixed[0], fixed[1]


def _nearest(image: Array) -> Sampler:
    flat = image.reshape(len(image), -1)

    def sample(positions: Array) -> Array:
        column, row = np.add(
            positions, 0.5, out=np.empty(positions.shape, np.int32), casting="unsafe"
        )
        row *= image.shape[2]
        row += column
        index = row.astype(np.intp)
        values = np.empty((len(flat), *index.shape), image.dtype)
        for channel, plane in zip(flat, values):
            channel.take(index, out=plane, mode="clip")
        return values

    return sample


def _floating(image: Array, name: str) -> Sampler:
    dtype, width = float_type(image.dtype), image.shape[2]
    flat, weights = (
        image.reshape(len(image), -1).astype(dtype, copy=False),
        _weights(name).astype(dtype),
    )

    def sample(positions: Array) -> Array:
        index, x_phase, y_phase = _cells(positions, width, KERNELS[name].radius)
        across, down = weights[:, x_phase], weights[:, y_phase]
        values = np.zeros((len(flat), *index.shape), dtype)
        for channel, total in zip(flat, values):
            for row, weight in enumerate(down):
                total += weight * _weighted_row(channel[row * width :], index, across)
        return values

    return sample


def _weighted_row(flat: Array, index: Array, weights: Array | list[Array]) -> Array:
    total = flat.take(index, mode="wrap")
    total *= weights[0]
    for column in range(1, len(weights)):
        tap = flat[column:].take(index, mode="wrap")
        tap *= weights[column]
        total += tap
    return total


# Three 8-bit channels ride in one 64-bit integer, 21 bits each, so that a single gather and a
# single multiplication serve all three. Negative weights borrow from the next channel; adding a
# bias before the channels are parted pays that back.
_LANE = 21
_ONES = 1 + (1 << _LANE) + (1 << 2 * _LANE)
#: For each lane: a type, which of those in the word holds its bits from 13 on, and where in that.
_WHOLE_PARTS = ((np.uint32, 0, 13), (np.uint16, 2, 2), (np.uint16, 3, 7))
#: So many words stay in the processor's cache.
_IN_CACHE = 65_536


def _words(channels: Array) -> Array:
    flat = channels.reshape(len(channels), -1)
    words = np.empty(flat.shape[1], np.int64)
    for start in range(0, len(words), _IN_CACHE):
        word, part = words[start : start + _IN_CACHE], flat[::-1, start : start + _IN_CACHE]
        word[:] = part[0]
        for channel in part[1:]:
            word *= 1 << _LANE  # Older numpy shifts 64 bits far more slowly than it multiplies.
            word += channel
    return words


def _packed(image: Array, name: str) -> Sampler:
    width, radius = image.shape[2], KERNELS[name].radius
    words = [_words(image[first : first + 3]) for first in range(0, len(image), 3)]

    def sample(positions: Array) -> Array:
        index, x_phase, y_phase = _cells(positions, width, radius)
        values = np.empty((len(image), *index.shape), np.uint8)
        for number, word in enumerate(words):
            planes = values[3 * number : 3 * number + 3]
            if radius == 1:
                _packed_bilinear(word, width, index, x_phase, y_phase, planes)
            else:
                _packed_separable(word, width, index, x_phase, y_phase, planes, name)
        return values

    return sample


def _packed_bilinear(
    word: Array, width: int, index: Array, fx: Array, fy: Array, planes: Array
) -> None:
    a, b, c, d = (word[offset:].take(index, mode="clip") for offset in (0, 1, width, width + 1))
    # a + (b − a) fx + (c − a) fy + (a − b − c + d) fx fy, with 13 bits of fraction
    b -= a
    d -= c
    d -= b
    c -= a
    both = fx * fy
    both >>= 3
    d *= both
    b *= fx
    c *= fy
    a *= _PHASES
    a += b
    a += c
    a *= 32
    a += d
    a += _ONES << 12
    # Each channel's whole part lies within one of the narrower words that share the memory.
    for plane, (size, place, shift) in zip(planes, _WHOLE_PARTS):
        narrow = a.view(size)[..., place :: 8 // np.dtype(size).itemsize]
        np.right_shift(narrow, shift, out=plane, casting="unsafe")


@cache
def _integer_weights(name: str) -> Array:
    """Weights that sum to exactly 1024 in each phase."""
    return np.diff(np.round(np.cumsum(_weights(name), axis=0) * 1024), axis=0, prepend=0).astype(
        np.int64
    )


def _packed_separable(
    word: Array, width: int, index: Array, fx: Array, fy: Array, planes: Array, name: str
) -> None:
    weights = _integer_weights(name)
    across = [taps.take(fx, mode="wrap") for taps in weights]
    total = np.zeros(index.shape, np.int64)
    for row, taps in enumerate(weights):
        # A row's sum lies in −128…384. Keep one bit of its fraction, and 128 as a bias.
        line = _weighted_row(word[row * width :], index, across)
        line += _ONES * ((128 << 10) + (1 << 8))
        line >>= 9
        line &= _ONES * 0xFFF
        line *= taps.take(fy, mode="wrap")
        total += line
    total += _ONES * ((128 << 11) + (1 << 10))
    for lane, plane in enumerate(planes):
        biased = (total >> (11 + lane * _LANE)).astype(np.int16)
        biased &= 0x3FF
        np.copyto(plane, biased.clip(256, 511), casting="unsafe")
