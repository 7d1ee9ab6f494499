"""GDAL, imported on first use, with its failures turned into our errors.

Whether GDAL raises exceptions is a switch shared with QGIS and every other plugin. It is left
alone, and the code here works either way.
"""

from __future__ import annotations

import ctypes
import importlib
import threading
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import Any, Callable

from ...dependencies import TOO_OLD, too_old
from ..errors import SheetFitError


class _Module:
    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        if attribute.startswith("__"):
            raise AttributeError(attribute)
        try:
            module = importlib.import_module(f"osgeo.{self._name}")
        except ImportError as error:
            raise SheetFitError(
                "This needs GDAL's Python bindings, which could not be loaded ({reason}). Use the "
                "Python that comes with QGIS, or install python3-gdal.",
                reason=str(error),
            ) from error
        fault = too_old("GDAL", importlib.import_module("osgeo.gdal").__version__)
        if fault:
            raise SheetFitError(TOO_OLD, **fault)
        warnings.filterwarnings("ignore", "Neither .*UseExceptions", FutureWarning)
        setattr(self, attribute, getattr(module, attribute))
        return getattr(module, attribute)


gdal, ogr, osr = _Module("gdal"), _Module("ogr"), _Module("osr")

#: libjpeg only warns of a file that stops early, and fills the rest with grey.
_FATAL_WARNINGS = ("Premature end", "premature end")
_STAND_IN = UnicodeError()
_options_lock = threading.RLock()


def has_gdal() -> bool:
    try:
        return bool(gdal.VersionInfo())
    except SheetFitError:
        return False


def _undecodable_report() -> tuple[int, int, str]:
    """For a message that is not UTF-8, the bindings pass nothing and leave an exception pending."""
    try:
        raise _STAND_IN  # which takes the pending one's place, without a call that would trip on it
    except UnicodeError:
        _STAND_IN.__traceback__ = _STAND_IN.__context__ = None
    text = gdal.GetLastErrorMsg()
    raw = text.encode("utf-8", "surrogateescape") if isinstance(text, str) else text
    return gdal.GetLastErrorType(), gdal.GetLastErrorNo(), raw.decode("utf-8", "replace")


def as_buffer(array: Any) -> Any:
    """For `WriteRaster`. Older bindings take nothing but a copy."""
    return array.data.cast("B") if int(gdal.VersionInfo()) >= 3_04_00_00 else array.tobytes()


def silence_libtiff() -> None:
    """For programs that call the core: from GDAL 3.10 on, libtiff prints write errors itself.

    This holds for the whole process, and cannot reach a libtiff that is built into GDAL.
    """
    with suppress(OSError, AttributeError):
        ctypes.CDLL(gdal._gdal.__file__).TIFFSetErrorHandler(None)


@contextmanager
def guarded(
    failure: Callable[[str], SheetFitError] | None, warned: list[str] | None = None
) -> Iterator[None]:
    """Keep GDAL quiet on this thread, and raise `failure(reason)` if it reports an error.

    With None, errors are passed over: the caller judges by what GDAL returns. Warnings go to
    `warned`.
    """
    reasons: list[str] = []

    def collect(*report: Any) -> None:
        level, _code, text = report or _undecodable_report()
        if level >= gdal.CE_Failure or any(warning in text for warning in _FATAL_WARNINGS):
            reasons.append(text)
        elif level == gdal.CE_Warning and warned is not None and len(warned) < 1000:
            warned.append(text)

    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:
        reasons.append(str(error))
        traceback.clear_frames(error.__traceback__)  # They would keep a dataset open.
    except AttributeError:
        # Without exceptions, a failed call returns None, and the next one trips over it.
        if not reasons:
            raise
    finally:
        gdal.PopErrorHandler()
    if reasons and failure:
        raise failure(reasons[0].strip())


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """GDAL configuration options that hold on this thread only.

    Before GDAL 3.4, Python can only set them for the whole process, so our threads take turns.
    """
    is_local = hasattr(gdal, "SetThreadLocalConfigOption")
    scope = "ThreadLocal" if is_local else ""
    get, put = (getattr(gdal, f"{verb}{scope}ConfigOption") for verb in ("Get", "Set"))
    turn: Any = nullcontext() if is_local else _options_lock
    with turn:
        before = {key: get(key, None) for key in options}
        for key, value in options.items():
            put(key, value)
        try:
            yield
        finally:
            for key, value in before.items():
                put(key, value)


_CACHE_BYTES = 128 * 2**20
_cache_lock = threading.Lock()
_earlier_caches: list[int] = []


@contextmanager
def bounded_cache() -> Iterator[None]:
    """Shrink GDAL's block cache, which by default grows to a twentieth of the machine's memory."""
    with _cache_lock:
        _earlier_caches.append(gdal.GetCacheMax())
        gdal.SetCacheMax(min(_CACHE_BYTES, gdal.GetCacheMax()))
    try:
        yield
    finally:
        with _cache_lock:
            gdal.SetCacheMax(_earlier_caches.pop())
