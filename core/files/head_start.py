"""Starts to decode a JPEG while the rest of the program loads and fits.

A progressive JPEG gives its first row only after a pass over the whole file, on one core.
"""

from __future__ import annotations

import os
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any

from ..errors import SheetFitError
from .gdal_access import gdal, guarded

_started: dict[str, Future] = {}


def start_decoding(path: str) -> None:
    """For a process that is about to read this one file. Any fault is left for that reading to name."""
    _started.clear()
    with suppress(OSError, ValueError):
        if os.path.isfile(path):
            with open(path, "rb") as file:
                if file.read(3) == b"\xff\xd8\xff":
                    pool = ThreadPoolExecutor(1)
                    _started[os.path.realpath(path)] = pool.submit(_at_its_first_row, path)
                    pool.shutdown(wait=False)


def _at_its_first_row(path: str) -> Any:
    with guarded(lambda reason: SheetFitError("{reason}", reason=reason)):
        dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_READONLY, ["JPEG"])
        dataset.ReadRaster(0, 0, 1, 1)
    return dataset


def take_started(path: str) -> Future | None:
    """The GDAL dataset to come, for one caller."""
    return _started.pop(os.path.realpath(path), None)
