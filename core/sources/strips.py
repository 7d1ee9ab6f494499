"""Reads a scan from the top down, in strips of its full width, for several threads.

A JPEG or a striped TIFF can only be decoded that way. With tiles taken in the order of their
source rows, each strip is read once however the sheet is turned, and memory stays bounded.
"""

from __future__ import annotations

import threading
from typing import Any

import numpy as np

from ..files.gdal_access import guarded
from ..files.head_start import take_started
from ..geometry.arrays import Array
from .conversions import converted, opaque_value
from .scan import Scan

_BUDGET_BYTES = 256 * 2**20
_ROWS = 256


def read_planes(
    scan: Scan, dataset: Any, window: tuple[int, int, int, int], size: tuple[int, int] | None = None
) -> Array:
    """The value bands in (column, row, width, height), and then opacity if the scan has any.

    With a smaller `size` (width, height), GDAL reads from the file's overviews.
    """
    if scan.unconverted:
        return converted(
            read_planes(scan.unconverted, dataset, window, size), scan.unconverted, scan
        )
    numbers = [*scan.bands, scan.alpha] if scan.alpha else list(scan.bands)
    width, height = size or window[2:]
    hidden = None
    with guarded(scan.unreadable):
        raw = dataset.ReadRaster(*window, width, height, band_list=numbers)
        if scan.masked:
            hidden = dataset.GetRasterBand(1).GetMaskBand().ReadRaster(*window, width, height)
    planes = np.frombuffer(raw, scan.dtype).reshape(len(numbers), height, width)
    if scan.alpha or not has_opacity(scan):
        return planes
    if hidden is not None:
        seen = np.frombuffer(hidden, np.uint8).reshape(planes.shape[1:]) > 0
    else:
        blank = np.isnan(planes) if planes.dtype.kind == "f" else False
        seen = ~((planes == scan.nodata) | blank).all(axis=0)
    return np.concatenate([planes, (seen * opaque_value(scan)).astype(scan.dtype)[None]])


def has_opacity(scan: Scan) -> bool:
    return bool(scan.alpha or scan.has_holes)


def premultiplied(planes: Array, opaque: int) -> Array:
    """Values times their opacity, which is the last plane and becomes 0…1. These can be averaged."""
    result = planes.astype(float_type(planes.dtype))
    result[-1] /= opaque
    result[:-1, result[-1] == 0] = 0
    result[:-1] *= result[-1]
    return result


class Strips:
    """With `shrink` above 1, boxes of that many pixels are averaged as they are read.

    Opacity is then premultiplied. Windows are in shrunk pixels.
    """

    def __init__(self, scan: Scan, shrink: int) -> None:
        self._scan, self._shrink = scan, shrink
        self.width, self.height = -(-scan.width // shrink), -(-scan.height // shrink)
        self._rows = max(1, _ROWS // shrink)
        self._dataset = scan.dataset()
        self._started = None if scan.is_read_from_a_copy else take_started(scan.path)
        self._held: dict[int, Array] = {}
        self._next = 0
        self._lock = threading.Lock()

    def window(self, left: int, top: int, right: int, bottom: int) -> Array:
        """The planes of a window. Beyond the scan, its edge is repeated."""
        x0, y0 = min(max(left, 0), self.width - 1), min(max(top, 0), self.height - 1)
        x1, y1 = max(min(right, self.width), x0 + 1), max(min(bottom, self.height), y0 + 1)
        numbers = range(y0 // self._rows, (y1 - 1) // self._rows + 1)
        parts = [
            self._strip(n, numbers[0])[:, max(0, y0 - n * self._rows) : y1 - n * self._rows, x0:x1]
            for n in numbers
        ]
        image = np.concatenate(parts, axis=1)
        padding = ((0, 0), (y0 - top, bottom - y1), (x0 - left, right - x1))
        return np.pad(image, padding, mode="edge") if np.any(padding) else image

    def _strip(self, number: int, first_needed: int) -> Array:
        strip = self._held.get(number)
        if strip is not None:
            return strip
        with self._lock:
            # Going back in a JPEG means decoding it again from the top, so leave no small gaps.
            start = self._next if 0 <= number - self._next <= 8 else number
            for missing in range(start, number + 1):
                if missing not in self._held:
                    self._held[missing] = self._read(missing)
            self._next = max(self._next, number + 1)
            strip = self._held[number]
            for old in sorted(self._held):
                if old >= first_needed or len(self._held) * strip.nbytes <= _BUDGET_BYTES:
                    break
                del self._held[old]
            return strip

    def _read(self, number: int) -> Array:
        scan, shrink = self._scan, self._shrink
        if self._started and not self._started.exception():
            self._dataset = self._started.result()
        self._started = None
        top = number * self._rows * shrink
        rows = min(self._rows * shrink, scan.height - top)
        planes = read_planes(scan, self._dataset, (0, top, scan.width, rows))
        for band in map(self._dataset.GetRasterBand, range(1, self._dataset.RasterCount + 1)):
            if (top + rows) % band.GetBlockSize()[1] == 0 or band.GetBlockSize()[1] < rows / 8:
                band.FlushCache()  # We hold the strip, so GDAL need not.
        if shrink == 1:
            return planes
        if has_opacity(scan):
            planes = premultiplied(planes, opaque_value(scan))
        return box_means(planes, shrink)


def box_means(planes: Array, size: int) -> Array:
    padding = ((0, 0), (0, -planes.shape[1] % size), (0, -planes.shape[2] % size))
    planes = np.pad(planes, padding, mode="edge") if np.any(padding) else planes
    rows = planes.reshape(len(planes), -1, size, planes.shape[2]).sum(2, float_type(planes.dtype))
    return sum(rows[:, :, offset::size] for offset in range(size)) / np.array(
        size * size, rows.dtype
    )


def float_type(dtype: np.dtype) -> np.dtype:
    """The smallest floating-point type that holds every value of `dtype`."""
    return np.result_type(dtype, np.float32)
