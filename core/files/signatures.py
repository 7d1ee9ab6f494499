"""Tells by its first bytes what a file is that could not be read, and how to get one that can."""

from __future__ import annotations

import os
import re
from contextlib import suppress

from ..errors import FormatError
from ..messages import Message

_AS_DXF = Message("Save it as ASCII DXF in a CAD program.")
_AS_TIFF = Message("Save it as TIFF or PNG in a program that opens it.")
_UNPACK = Message("Unpack it first.")
_AGAIN = Message("Copy or download it again.")
_DWG_YEARS = {"1012": 1994, "1014": 1997, "1015": 2000, "1018": 2004, "1021": 2007, "1024": 2010}
_DWG_YEARS |= {"1027": 2013, "1032": 2018}
_OLE = b"\xd0\xcf\x11\xe0"
#: Enough to reach the directory of a compound file, which says whose it is.
_HEAD = 2**16

#: The first bytes, the format's own name, and the way out.
_FORMATS = (
    (rb"AutoCAD Binary DXF", Message("a binary DXF"), _AS_DXF),
    (rb"\(DWF V", "DWF", _AS_DXF),
    (rb"[x\x80]w\0", "OZF", Message("Open the image that it was made from.")),
    (rb"msid", "MrSID", _AS_TIFF),
    (rb"e[\x02\x03][\x00-\x08]", "ECW", _AS_TIFF),
    (rb"....ftypavi[fs]", "AVIF", _AS_TIFF),
    (rb"....ftyp(hei|hev|mif1)", "HEIC", _AS_TIFF),
    (rb"\xff\x0a|\0\0\0\x0cJXL ", "JPEG XL", _AS_TIFF),
    (rb"AT&TFORM", "DjVu", _AS_TIFF),
    (rb"8BPS", "Photoshop", _AS_TIFF),
    (rb"%!PS|\xc5\xd0\xd3\xc6", "PostScript", Message("Save it as PDF.")),
    (rb"(<\?xml[^>]*>\s*)?(<!.{0,300}?>\s*)*<svg", "SVG", Message("Save it as PDF.")),
    (rb"PK\x03\x04.{26}[^\0]{0,80}\.kml", "KMZ", _UNPACK),
    (rb"PK\x03\x04", Message("a ZIP archive"), _UNPACK),
    (rb"Rar!", Message("a RAR archive"), _UNPACK),
    (rb"7z\xbc\xaf", Message("a 7-Zip archive"), _UNPACK),
    (rb"\x1f\x8b", Message("a gzip archive"), _UNPACK),
    (rb"\s*(<!DOCTYPE qgis|<qgis )", Message("a QGIS project"), Message("Open it in QGIS.")),
    (rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype html|html)", Message("a web page"), _AGAIN),
    (rb"version https://git-lfs", Message("a Git LFS pointer"), Message("Run git lfs pull.")),
)
#: Those that GDAL reads, so that a failure is the file's.
_READABLE = (
    (rb"II[*+]\0|MM\0[*+]", "TIFF"),
    (rb"\xff\xd8\xff", "JPEG"),
    (rb"\x89PNG", "PNG"),
    (rb"GIF8", "GIF"),
    (rb"\0\0\0\x0cjP", "JPEG 2000"),
    (rb"RIFF....WEBP", "WebP"),
    (rb"%PDF-", "PDF"),
    (rb"SQLite format 3", "GeoPackage"),
    (rb"\0\0\x27\x0a", "Shapefile"),
    (rb"\s*(999\s+[^\n]*\s+)*0\s+SECTION", "DXF"),
)


def is_pdf(path: str) -> bool:
    with suppress(OSError), open(path, "rb") as file:
        return b"%PDF-" in file.read(1024)
    return False


def not_readable(path: str, otherwise: Message, damaged: bool = True) -> FormatError:
    """The error that names the file's format, or else gives the reason `otherwise`.

    Without `damaged`, a file in a format that GDAL reads is not taken to be broken.
    """
    reason = None
    with suppress(OSError), open(path if os.path.isfile(path) else "", "rb") as file:
        head = file.read(_HEAD)
        file.seek(max(0, file.seek(0, os.SEEK_END) - _HEAD))
        reason = _foreign(path, head) or (_damage(path, head, file.read()) if damaged else None)
    return FormatError("Cannot read {path}: {reason}", path=path, reason=reason or otherwise)


def _foreign(path: str, head: bytes) -> Message | None:
    if not head.strip(b"\0"):
        return Message("it is empty, or holds only zeros. {way}", way=_AGAIN)
    found: tuple[object, Message] | None
    if re.match(rb"AC[12][\d.]{2,3}", head):
        found = f"DWG {_DWG_YEARS.get(head[2:6].decode('latin-1'), '')}".strip(), _AS_DXF
    elif head.startswith(_OLE):
        is_dgn = "Dgn~".encode("utf-16-le") in head or path.lower().endswith(".dgn")
        way = Message("Save it as DXF, or as a DGN of version 7.")
        found = ("DGN V8", way) if is_dgn else None
    else:
        found = next((row[1:] for row in _FORMATS if re.match(row[0], head[:2000], re.S)), None)
    if found is None:
        return None
    return Message("it is {kind}, which cannot be read here. {way}", kind=found[0], way=found[1])


def _damage(path: str, head: bytes, tail: bytes) -> Message | None:
    kind = next((name for start, name in _READABLE if re.match(start, head[:2000], re.S)), None)
    if kind == "PDF" and b"/Encrypt" in head + tail:
        return Message("it is a PDF that needs a password. Save a copy without one.")
    stem = os.path.splitext(path)[0]
    if kind == "Shapefile" and not any(os.path.exists(stem + end) for end in (".shx", ".SHX")):
        return Message("it is a shapefile without its .shx file. Copy all of its files together.")
    if kind is None:
        return None
    return Message(
        "it starts as {kind} does, but is damaged, cut short or holds nothing to place. {way}",
        kind=kind,
        way=_AGAIN,
    )
