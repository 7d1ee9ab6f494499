"""Any scan's values as 8-bit colours."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..files.gdal_access import guarded
from ..geometry.arrays import Array
from ..work.document import Source
from .conversions import opaque_value, stretched
from .scan import INVERTED, Scan
from .strips import has_opacity, read_planes

_MOST_FOR_EXACT_RANGE = 16e6


class ColourReader:
    """Reads planes of grey or RGB, then opacity if there is any. For one thread at a time."""

    def __init__(self, scan: Scan) -> None:
        self.scan = scan
        self.has_opacity = has_opacity(scan) or any(entry[3] < 255 for entry in scan.palette or ())
        self.channels = (3 if scan.palette or len(scan.bands) >= 3 else 1) + self.has_opacity
        self._range: tuple[float, float] | None = None

    @cached_property
    def dataset(self) -> Any:
        return self.scan.dataset()

    def read(self, window: tuple[int, int, int, int], size: tuple[int, int] | None = None) -> Array:
        scan, planes = self.scan, read_planes(self.scan, self.dataset, window, size)
        if scan.palette:
            table = np.array(scan.palette, np.uint8).T
            shown = table[: self.channels].take(planes[0].astype(np.intp), axis=1, mode="clip")
            if has_opacity(scan):
                shown[3] *= planes[-1] > 0
            return shown
        shown = planes[: self.channels - self.has_opacity]
        if scan.dtype != "uint8":
            shown = stretched(shown, *self.value_range())
        if not self.has_opacity:
            return shown
        return np.concatenate([shown, (planes[-1:] * (255 / opaque_value(scan))).astype(np.uint8)])

    def value_range(self) -> tuple[float, float]:
        scan = self.scan
        if self._range is None:
            self._range = 0, 2 ** (scan.bits or 8) - 1
            with guarded(None):
                roughly = scan.width * scan.height > _MOST_FOR_EXACT_RANGE
                bands = [self.dataset.GetRasterBand(number) for number in scan.bands[:3]]
                found = np.array([band.ComputeRasterMinMax(roughly) for band in bands], dtype=float)
                if scan.unconverted and scan.conversion == INVERTED:
                    found = 2 ** (scan.unconverted.bits or 16) - 1 - found
                if np.isfinite(found).all() and np.ptp(found):
                    self._range = float(found.min()), float(found.max())
        return self._range


def as_picture(scan: Scan) -> Scan:
    """Read as the dock shows it: 8-bit grey or RGB, with no palette and no nodata value."""
    if scan.palette:
        return scan.in_colours()
    if scan.dtype != "uint8":
        return scan.in_eight_bits(*ColourReader(scan).value_range())
    is_plain = len(scan.bands) in (1, 3) and scan.nodata is None
    return scan if is_plain else scan.in_eight_bits(0, 255)


def thumbnail(scan: Scan, width: int, height: int) -> Array:
    """Shape (height, width, 3). Three samples a pixel each way keep thin lines from vanishing."""
    planes = ColourReader(scan).read((0, 0, scan.width, scan.height), (3 * width, 3 * height))
    colours = planes[:3] if len(planes) >= 3 else planes[[0, 0, 0]]
    means = colours.reshape(3, height, 3, width, 3).mean(axis=(2, 4), dtype=np.float32)
    return means.transpose(1, 2, 0)


def small_picture(source: Source, side: int) -> Array:
    """8-bit RGB that is `side` pixels along its longer edge."""
    scan = Scan.of(source)
    if scan.dpi:  # A PDF is drawn whole before it is shrunk.
        scan = Scan.of(
            replace(source, dpi=max(10, scan.dpi * 3 * side / max(scan.width, scan.height)))
        )
    shrink = side / max(scan.width, scan.height)
    size = (max(1, round(length * shrink)) for length in (scan.width, scan.height))
    return np.ascontiguousarray(thumbnail(scan, *size), np.uint8)
