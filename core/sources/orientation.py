"""The EXIF orientation of a picture, and a copy of it that stands upright."""

from __future__ import annotations

import atexit
import shutil
import tempfile
import threading
from collections.abc import Hashable
from contextlib import suppress
from functools import cache, partial
from itertools import count
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..errors import SheetFitError
from ..files.atomic import cannot_write
from ..files.gdal_access import bounded_cache, configured, gdal, guarded
from ..files.image_headers import orientation_in_chunks
from ..files.tiff_tags import ORIENTATION, tags_of_page
from ..geometry.arrays import Array

#: For each orientation, what makes the stored picture upright: flip its columns, flip its rows,
#: and then exchange the two.
_STEPS = {
    1: (False, False, False),
    2: (True, False, False),
    3: (True, True, False),
    4: (False, True, False),
    5: (False, False, True),
    6: (False, True, True),
    7: (True, True, True),
    8: (True, False, True),
}
#: These containers turn the picture themselves, and their EXIF only repeats that.
_TURNED_AS_READ = ("HEIF", "JPEGXL")
_PIXELS_AT_ONCE = 32 * 2**20
_COPIES_KEPT = 4


def orientation_of(path: str, dataset: Any) -> int:
    """From 1, which is upright, to 8."""
    found = 1
    with suppress(ValueError):
        if dataset.GetDriver().ShortName == "GTiff":
            found = tags_of_page(path, dataset).get(ORIENTATION, 1)
        elif dataset.GetDriver().ShortName not in _TURNED_AS_READ:
            exif = {**(dataset.GetMetadata("EXIF") or {}), **dataset.GetMetadata()}
            found = orientation_in_chunks(path) or int(exif.get("EXIF_Orientation", 1))
    return found if found in _STEPS else 1


def upright_size(orientation: int, width: int, height: int) -> tuple[int, int]:
    return (height, width) if _STEPS[orientation][2] else (width, height)


def to_upright(orientation: int, width: int, height: int) -> Array:
    """The matrix from source coordinates on the stored picture, of that size, to the upright one."""
    across, down, exchanged = _STEPS[orientation]
    matrix = np.array(
        [
            (-1, 0, width) if across else (1, 0, 0),
            (0, -1, -height) if down else (0, 1, 0),
            (0, 0, 1),
        ],
        float,
    )
    return np.array([(0, -1, 0), (-1, 0, 0), (0, 0, 1)]) @ matrix if exchanged else matrix


_copies: dict[Hashable, Path] = {}
_numbers = count()
_lock = threading.Lock()


@cache
def _folder() -> Path:
    return Path(tempfile.mkdtemp(prefix="sheetfit-upright-"))


@atexit.register
def forget_copies() -> None:
    """QGIS does not let Python finish, so the plugin calls this itself."""
    if _copies:
        shutil.rmtree(_folder(), ignore_errors=True)


def upright_copy(
    key: Hashable, dataset: Any, orientation: int, unreadable: Callable[[str], SheetFitError]
) -> str:
    """The path of a temporary, tiled copy, which can be read in any order."""
    with _lock:
        path = _copies.pop(key, None)
        if path is None or not path.exists():
            _folder().mkdir(exist_ok=True)
            path = _folder() / f"{next(_numbers)}.tif"
            _write_upright(dataset, orientation, path, unreadable)
        _copies[key] = path
        for old in list(_copies)[:-_COPIES_KEPT]:
            with suppress(OSError):
                _copies.pop(old).unlink()
    return str(path)


def _write_upright(
    dataset: Any, orientation: int, path: Path, unreadable: Callable[[str], SheetFitError]
) -> None:
    across, down, exchanged = _STEPS[orientation]
    width, height, first = dataset.RasterXSize, dataset.RasterYSize, dataset.GetRasterBand(1)
    failure, numbers = partial(cannot_write, path), range(1, dataset.RasterCount + 1)
    with guarded(failure), configured(GDAL_TIFF_INTERNAL_MASK="YES"), bounded_cache():
        copy = gdal.GetDriverByName("GTiff").Create(
            str(path),
            *upright_size(orientation, width, height),
            len(numbers),
            first.DataType,
            ["TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"],
        )
        masked = first.GetMaskFlags() == gdal.GMF_PER_DATASET
        if masked:
            copy.CreateMaskBand(gdal.GMF_PER_DATASET)
        parts = [(dataset, copy, len(numbers))]
        parts += [(first.GetMaskBand(), copy.GetRasterBand(1).GetMaskBand(), 1)] if masked else []
        step = max(256, _PIXELS_AT_ONCE // width // 256 * 256)
        for top in range(0, height, step):
            rows = min(step, height - top)
            start = height - top - rows if down else top
            for part, into, planes in parts:
                with guarded(unreadable):
                    raw = part.ReadRaster(0, top, width, rows)
                strip = np.frombuffer(raw, f"u{len(raw) // (planes * rows * width)}")
                strip = strip.reshape(planes, rows, width)[
                    :, :: -1 if down else 1, :: -1 if across else 1
                ]
                if exchanged:
                    into.WriteRaster(start, 0, rows, width, strip.transpose(0, 2, 1).tobytes())
                else:
                    into.WriteRaster(0, start, width, rows, strip.tobytes())
        copy.FlushCache()
