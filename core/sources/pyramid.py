"""A scan as 8-bit colours at halving resolutions, for showing it on a screen.

A file with tiles and overviews of its own is read where it lies. Any other is decoded once from top
to bottom, into a cache folder unless it is small. Meanwhile its small levels are shown from memory.
"""

from __future__ import annotations

import hashlib
import os
import shutil
import threading
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import IO
from weakref import WeakSet

import numpy as np

from ..files.atomic import cannot_write
from ..files.gdal_access import bounded_cache
from ..geometry.arrays import Array
from ..progress import Progress, silent
from .colours import ColourReader
from .scan import Scan

_MOST_PIXELS_IN_MEMORY = 16e6
#: A larger scan is read from the cache once it is decoded, so that many can be open at once.
_MOST_PIXELS_KEPT = 3e6
_SMALLEST_SIDE = 256
_CACHE_BYTES = 8e9


class Pyramid:
    """Level k has pixels 2ᵏ source pixels wide. Planes are grey or RGB, then opacity if any."""

    def __init__(self, scan: Scan, cache: Path) -> None:
        self.scan = scan
        self.sizes = [(scan.width, scan.height)]
        while max(self.sizes[-1]) > _SMALLEST_SIDE:
            self.sizes.append(((self.sizes[-1][0] + 1) // 2, (self.sizes[-1][1] + 1) // 2))
        self._reader = ColourReader(scan)
        self.has_opacity, self._channels = self._reader.has_opacity, self._reader.channels
        self._lock = threading.Lock()
        self._direct = False
        if not scan.is_read_from_a_copy:
            band = self._reader.dataset.GetRasterBand(1)
            self._direct = band.GetBlockSize()[0] < scan.width and band.GetOverviewCount() > 0
        self._large = sum(w * h > _MOST_PIXELS_IN_MEMORY for w, h in self.sizes)
        self._is_cached = self._large > 0 or scan.width * scan.height > _MOST_PIXELS_KEPT
        self._memory: dict[int, Array] = {}

        status = os.stat(scan.path)
        identity = f"{os.path.realpath(scan.path)} {status.st_size} {status.st_mtime_ns} {scan}"
        self._folder = cache / hashlib.sha256(os.fsencode(identity)).hexdigest()[:24]
        self.is_ready = self._direct or (self._is_cached and self._folder.is_dir())
        _open.add(self)
        if self.is_ready and not self._direct:
            with suppress(OSError):
                os.utime(self._folder)

    @property
    def finest_level(self) -> int:
        """While `build` runs, only the levels in memory can be read."""
        return 0 if self.is_ready else self._large

    def read(self, level: int, left: int, top: int, right: int, bottom: int) -> Array:
        """The planes of a window that lies within the level."""
        if self._direct:
            return self._read_direct(level, left, top, right, bottom)
        planes = self._memory.get(level)
        if planes is None and self.is_ready:
            # Mapped anew each time, so that the pages read do not add up in our memory.
            planes = np.memmap(self._folder / str(level), np.uint8, "r", shape=self._shape(level))
        if planes is None:
            return np.full((self._channels, bottom - top, right - left), 200, np.uint8)
        return np.array(planes[:, top:bottom, left:right])

    def _shape(self, level: int) -> tuple[int, int, int]:
        return self._channels, self.sizes[level][1], self.sizes[level][0]

    def _read_direct(self, level: int, left: int, top: int, right: int, bottom: int) -> Array:
        scan, size = self.scan, 1 << level
        # A last pixel that the scan fills only in part is a copy of its neighbour.
        width = max(1, min(right, scan.width // size) - left)
        height = max(1, min(bottom, scan.height // size) - top)
        x, y = left * size, top * size
        window = x, y, min(width * size, scan.width - x), min(height * size, scan.height - y)
        with self._lock, bounded_cache():
            planes = self._reader.read(window, (width, height))
        return np.pad(
            planes, ((0, 0), (0, bottom - top - height), (0, right - left - width)), "edge"
        )

    def build(self, progress: Progress = silent) -> None:
        """Decode the scan. Other threads may `read` meanwhile, and see it fill in."""
        if self.is_ready:
            return
        for level in range(self._large, len(self.sizes)):
            self._memory[level] = np.full(self._shape(level), 200, np.uint8)
        unfinished = self._folder.with_suffix(f".{os.getpid()}-{id(self)}")
        try:
            with ExitStack() as files, bounded_cache():
                outputs: list[IO[bytes]] = []
                if self._is_cached:
                    unfinished.mkdir(parents=True)
                    _prune(unfinished)
                    names = (unfinished / str(level) for level in range(len(self.sizes)))
                    outputs = [files.enter_context(open(name, "wb")) for name in names]
                self._decode(outputs, progress)
            if self._is_cached and not self._folder.is_dir():
                unfinished.rename(self._folder)
        except OSError as error:
            raise cannot_write(self._folder, error.strerror or "") from error
        finally:
            self._reader.dataset = None  # frees what GDAL has cached of it
            shutil.rmtree(unfinished, ignore_errors=True)
        self.is_ready = True
        if self._is_cached:
            self._memory = {}

    def _decode(self, outputs: list[IO[bytes]], progress: Progress) -> None:
        scan, rows = self.scan, max(256, 1 << (len(self.sizes) - 1))
        for top in range(0, scan.height, rows):
            progress(top / scan.height)
            window = 0, top, scan.width, min(rows, scan.height - top)
            planes = self._reader.read(window)
            for level, (width, height) in enumerate(self.sizes):
                planes = _halved(planes) if level else planes
                row = top >> level
                if level in self._memory:
                    self._memory[level][:, row : row + planes.shape[1]] = planes
                for channel in range(len(planes) if outputs else 0):
                    outputs[level].seek((channel * height + row) * width)
                    outputs[level].write(np.ascontiguousarray(planes[channel]).data)


#: Their folders are never pruned.
_open: WeakSet[Pyramid] = WeakSet()


def _halved(planes: Array) -> Array:
    padding = ((0, 0), (0, planes.shape[1] % 2), (0, planes.shape[2] % 2))
    planes = np.pad(planes, padding, "edge") if np.any(padding) else planes
    rows = np.add(planes[:, ::2], planes[:, 1::2], dtype=np.uint16)
    return ((rows[..., ::2] + rows[..., 1::2] + 2) >> 2).astype(np.uint8)


def _prune(keep: Path) -> None:
    """Drop the least recently opened scans beyond the cache's size."""
    total, kept = 0, {keep, *(pyramid._folder for pyramid in list(_open))}
    with suppress(OSError):
        for folder in sorted(keep.parent.iterdir(), key=lambda f: -f.stat().st_mtime):
            total += sum(file.stat().st_size for file in folder.iterdir())
            if total > _CACHE_BYTES and folder not in kept:
                shutil.rmtree(folder, ignore_errors=True)
