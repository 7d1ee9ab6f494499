"""A stand-in for an input, in a temporary folder, for a reader that must not see the real one."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
from functools import lru_cache
from pathlib import Path
from typing import Callable

from .text import unreadable

#: From the input, and the name that its stand-in is to have.
Make = Callable[[Path, Path], None]


class PrivateCopy:
    """Its folder goes when the last holder lets go of it."""

    def __init__(self, original: Path, make: Make) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="sheetfit-input-"), original.name)
        weakref.finalize(self, shutil.rmtree, self.path.parent, True)
        make(original, self.path)


def private_copy(path: str, make: Make) -> PrivateCopy:
    """One job opens its source several times, so the last copy serves while the file is the same."""
    try:
        status = os.stat(path)
        return _latest(Path(path).absolute(), make, status.st_size, status.st_mtime_ns)
    except OSError as error:
        raise unreadable(path, f"{error.strerror}.") from error


@lru_cache(maxsize=1)
def _latest(original: Path, make: Make, _size: int, _time: int) -> PrivateCopy:
    return PrivateCopy(original, make)


def forget_private_copy() -> None:
    """QGIS does not let Python finish, so the plugin calls this itself."""
    _latest.cache_clear()
