"""The one place where a user's file becomes bytes and text."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
from functools import cached_property

from ..errors import FormatError, InputError
from ..messages import Message
from .atomic import PathLike
from .signatures import not_readable

MOST_BYTES = 256 * 2**20
MOST_POINTS = 1_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Text:
    path: str
    #: With every kind of line end turned into a line feed.
    content: str
    #: The code page that had to be assumed, if the file does not mark its encoding.
    assumed: str = ""

    @cached_property
    def lines(self) -> list[str]:
        lines = self.content.split("\n", 3 * MOST_POINTS)
        if len(lines) > 3 * MOST_POINTS or len(lines) - lines.count("") > MOST_POINTS + 1000:
            raise too_many_points(self.path)
        return lines

    def fault(self, line: int, reason: Message) -> FormatError:
        """The error for line number `line`, counted from 1."""
        return FormatError(
            "{path}, line {line}: {reason}", path=self.path, line=line, reason=reason
        )


def unreadable(path: PathLike, reason: Message | str) -> FormatError:
    return FormatError("Cannot read {path}: {reason}", path=str(path), reason=reason)


def too_many_points(path: PathLike) -> FormatError:
    return unreadable(
        path, Message("it holds more than the limit of {limit} points.", limit=MOST_POINTS)
    )


def read_bytes(path: PathLike, first: int | None = None) -> bytes:
    """The whole file, within the size limit, or only its `first` bytes."""
    try:
        with open(path, "rb") as file:
            if first is not None:
                return file.read(first)
            if not (file.seekable() and file.seek(0, 2) > MOST_BYTES):
                if file.seekable():
                    file.seek(0)
                content = file.read(MOST_BYTES + 1)
                if len(content) <= MOST_BYTES:
                    return content
    except (OSError, ValueError) as error:
        raise unreadable(path, f"{getattr(error, 'strerror', None) or error}.") from error
    raise unreadable(
        path, Message("it is larger than the limit of {limit} MB.", limit=MOST_BYTES >> 20)
    )


def read_text(path: PathLike, encoding: str | None = None) -> Text:
    return decoded(read_bytes(path), str(path), encoding)


def decoded(raw: bytes, path: str, encoding: str | None = None) -> Text:
    encoding, assumed = encoding or _marked_encoding(raw), ""
    try:
        content = raw.decode(encoding or "utf-8")
    except LookupError:
        raise InputError("“{encoding}” is not a known text encoding.", encoding=encoding) from None
    except UnicodeError as error:
        if encoding:
            raise unreadable(
                path, Message("it is not valid {encoding} text.", encoding=encoding)
            ) from error
        assumed = likely_code_page(raw)
        content = raw.decode(assumed, errors="replace")
    # DOS programs end a file with Ctrl-Z; joined files carry a byte-order mark in the middle.
    content = content.rstrip("\x1a\0").replace("\ufeff", "")
    if "\0" in content:
        raise not_readable(path, Message("it is not a text file."), damaged=False)
    return Text(
        path, content.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), assumed
    )


def _marked_encoding(raw: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    head = raw[:2000]
    for encoding, high, low in (
        ("utf-16-le", head[1::2], head[::2]),
        ("utf-16-be", head[::2], head[1::2]),
    ):
        if high.count(0) > len(high) / 2 and not low.count(0):
            return encoding
    return None


def likely_code_page(raw: bytes) -> str:
    """Cyrillic words are all high bytes, while accents stand among ASCII letters."""
    head = raw[: 2**20]
    beside_ascii = len(re.findall(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]", head))
    if len(re.findall(rb"[\xc0-\xff]{2}", head)) > beside_ascii:
        return "windows-1251"
    return "windows-1250"
