"""Undoes the filters that a PDF's text streams are packed with."""

from __future__ import annotations

import base64
import re
import zlib

_CLEAR, _END, _WIDEST_CODE = 256, 257, 12


def unfiltered(raw: bytes, name: str, most: int) -> bytes:
    """At most about `most` bytes. Raises `ValueError` for a filter of images, or damaged data."""
    if name in ("/FlateDecode", "/Fl"):
        try:
            return zlib.decompressobj().decompress(raw, most)
        except zlib.error as error:
            raise ValueError(name) from error
    if name in ("/ASCII85Decode", "/A85"):
        return base64.a85decode(raw.split(b"~")[0].strip().removeprefix(b"<"))
    if name in ("/ASCIIHexDecode", "/AHx"):
        digits = re.sub(rb"\s", b"", raw.split(b">")[0]).decode("latin-1")
        return bytes.fromhex(digits + "0" * (len(digits) % 2))
    if name in ("/RunLengthDecode", "/RL"):
        return _from_runs(raw, most)
    if name in ("/LZWDecode", "/LZW"):
        return _from_lzw(raw, most)
    raise ValueError(name)


def _from_runs(raw: bytes, most: int) -> bytes:
    plain, at = bytearray(), 0
    while at < len(raw) and raw[at] != 128 and len(plain) < most:
        is_literal = raw[at] < 128
        end = at + 2 + raw[at] * is_literal
        plain += raw[at + 1 : end] * (1 if is_literal else 257 - raw[at])
        at = end
    return bytes(plain)


def _from_lzw(raw: bytes, most: int) -> bytes:
    table = [bytes([value % 256]) for value in range(_END + 1)]
    plain, last, held, count = bytearray(), b"", 0, 0
    for byte in raw:
        held, count = held << 8 | byte, count + 8
        width = min(_WIDEST_CODE, (len(table) + 1).bit_length())
        if count < width:
            continue
        count -= width
        code, held = held >> count, held & ((1 << count) - 1)
        if code == _END or len(plain) >= most:
            break
        if code == _CLEAR:
            table, last = table[: _END + 1], b""
            continue
        word = table[code] if code < len(table) else last + last[:1]
        if last and len(table) < 2**_WIDEST_CODE:
            table.append(last + word[:1])
        plain += word
        last = word
    return bytes(plain)
