"""Turns the values that a file stores into the grey or the colours that they stand for."""

from __future__ import annotations

import numpy as np

from ..geometry.arrays import Array
from .scan import COLOURS, EIGHT_BITS, INKS, INVERTED, Scan


def opaque_value(scan: Scan) -> int:
    return {"uint16": 65535, "int8": 127}.get(scan.dtype, 255)


def stretched(values: Array, low: float, high: float) -> Array:
    """As 8 bits, from black at `low` to white at `high`."""
    shares = (values.clip(low, high).astype(np.float32) - low) * (255 / (high - low))
    return np.nan_to_num(shares).clip(0, 255).astype(np.uint8)


def converted(planes: Array, stored: Scan, scan: Scan) -> Array:
    """From the planes of `stored` to those of `scan`. Opacity, where there is any, comes last."""
    values, opacity = planes[: len(stored.bands)], planes[len(stored.bands) :]
    top = 2 ** (stored.bits or 8 * planes.itemsize) - 1
    if scan.conversion == INKS:
        light = 1 - values[:4] / np.float32(top)
        values = np.rint(255 * light[:3] * light[3])
        opacity = opacity // (top // 255)
    elif scan.conversion == EIGHT_BITS:
        values = stretched(values[: len(scan.bands)], *scan.value_range)
        opacity = opacity * (255 / opaque_value(stored))
    elif scan.conversion == COLOURS and stored.palette:
        table = np.array(stored.palette, np.uint8).T
        shown = table.take(values[0].astype(np.intp), axis=1, mode="clip")
        values = shown[:3]
        if scan.alpha:
            opacity = np.minimum(shown[3:], opacity) if len(opacity) else shown[3:]
    elif scan.conversion == COLOURS:
        values = values[[0, 0, 0]]
    else:
        values = top - values if scan.conversion == INVERTED else values
        if top < 255:
            values = np.rint(values * np.float32(255 / top))
    return np.concatenate([values.astype(scan.dtype), opacity.astype(scan.dtype)])
