"""What PNG, JPEG, WebP and JPEG 2000 files say of their picture, and GDAL does not pass on."""

from __future__ import annotations

import io
import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import IO

from .tiff_tags import ORIENTATION, short_tags

_DAMAGED = (OSError, ValueError, OverflowError, struct.error, zlib.error)
#: Metadata is small. A large PNG has thousands of chunks of pixels, which are skipped unread.
_MOST_BYTES, _MOST_CHUNKS = 2**20, 500_000
_WANTED = (b"eXIf", b"zTXt", b"tEXt", b"iTXt", b"pHYs", b"EXIF", b"XMP ", b"uuid")
_TIFF_START = re.compile(rb"II\*\0|MM\0\*")
_IN_XMP = re.compile(rb"tiff:Orientation(?:=[\"']|>)([1-8])")
_INCH = 0.0254


def _chunks(file: IO[bytes]) -> Iterator[tuple[bytes, bytes]]:
    """The kind and the content of each chunk, which is empty unless it is wanted."""
    head = file.read(12)
    is_png, is_webp = head.startswith(b"\x89PNG"), head[8:] == b"WEBP"
    if not (is_png or is_webp or head[4:8] == b"jP  "):
        return
    at = 8 if is_png else 12
    for _ in range(_MOST_CHUNKS):
        file.seek(at)
        if is_webp:
            kind, size = struct.unpack("<4sI", file.read(8))
        else:
            size, kind = struct.unpack(">I4s", file.read(8))
            size -= 0 if is_png else 8  # A box counts its own head.
        if size < 0:
            return
        yield kind, file.read(min(size, _MOST_BYTES)) if kind in _WANTED else b""
        at += 8 + size + (4 if is_png else size % 2 * is_webp)


def orientation_in_chunks(path: str) -> int:
    """As EXIF counts it; 0 if the file does not say. EXIF overrules XMP."""
    in_xmp = 0
    with suppress(*_DAMAGED), open(path, "rb") as file:
        for kind, content in _chunks(file):
            if content.startswith((b"Raw profile type exif", b"Raw profile type APP1")):
                # ImageMagick's form: a name, a length, and then hexadecimal digits.
                text = content.partition(b"\0")[2]
                if kind == b"zTXt":
                    text = zlib.decompressobj().decompress(text[1:], _MOST_BYTES)
                content = bytes.fromhex(b"".join(text.split()[2:]).decode())
            elif kind == b"uuid" and not content.startswith((b"JpgTiffExif", b"\x05\x37\xcd\xab")):
                content = content if _IN_XMP.search(content) else b""  # GeoJP2 is a TIFF too.
            start, stated = _TIFF_START.search(content[:32]), _IN_XMP.search(content)
            found = start and short_tags(io.BytesIO(content), start.start()).get(ORIENTATION)
            if found:
                return found
            in_xmp = int(stated[1]) if stated else in_xmp
    return in_xmp


def resolution_in_header(path: str) -> float | None:
    """In dots per inch, from a JPEG's JFIF header or a PNG's `pHYs` chunk."""
    with suppress(*_DAMAGED), open(path, "rb") as file:
        head = file.read(18)
        if head[6:11] == b"JFIF\0":
            unit, across = struct.unpack_from(">BH", head, 13)
            return across * {1: 1.0, 2: 2.54}.get(unit, 0) or None
        file.seek(0)
        for kind, content in islice(_chunks(file), 20):
            if kind == b"pHYs" and content[8:] == b"\1":
                return round(struct.unpack_from(">I", content)[0] * _INCH, 1) or None
    return None
