"""An ASCII DXF file as its records, which can be changed and written back byte for byte."""

from __future__ import annotations

import codecs
import mmap
import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

from ..messages import Message
from .text import likely_code_page, read_bytes, unreadable

#: Each is a code and its value.
Groups = list[list]
_Self = TypeVar("_Self", bound="DxfFile")

MODEL, LAYOUT, OTHER = "model", "layout", "other"
#: These follow the entity that they are parts of, and lie where it does.
_PARTS = ("VERTEX", "ATTRIB", "SEQEND")
#: OGR runs the digits of a stacked fraction together, and knows escapes only in capitals.
_FRACTION = re.compile(rb"\\S([^;/#^\n]{0,40})[/#^] ?([^;\n]{0,40});")
_SMALL_ESCAPE = re.compile(rb"\\U\+(?=[0-9A-F]{0,3}[a-f])[0-9A-Fa-f]{4}")
#: It takes these apart, and forgets that the parts lie in paper space.
_COMPOUND_IN_LAYOUT = re.compile(
    rb"\n(?:INSERT|DIMENSION|LEADER|MULTILEADER|MLEADER)\r?\n(?:.*\n.*\n){0,20}? *67\s+1\s"
)
#: GDAL 3.12 keeps a hatch's group 1001 to itself. In the copy it has this code, which is unassigned.
APPLICATION_OF_A_HATCH = 1009
_FIRST_IN_UTF8 = b"AC1021"
_SAMPLE_BYTES = 32 * 2**20


def value_in(groups: Groups, code: int, default: bytes = b"") -> bytes:
    return next((value.strip() for own, value in groups if own == code), default)


def dxf_encoding(path: str) -> tuple[str, bool]:
    """The name under which GDAL knows the file's text encoding, and whether it is a guess."""
    raw = read_bytes(path, _SAMPLE_BYTES)
    version = re.search(rb"\$ACADVER\s+1\s+(AC\d+)", raw[: 2**16])
    page = re.search(rb"(?i)\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)", raw[: 2**16])
    if not raw.isascii():
        try:
            # Other writers than AutoCAD put UTF-8 into older versions too, whatever they state.
            codecs.getincrementaldecoder("utf-8")().decode(raw)
            return "UTF-8", False
        except UnicodeError:
            if not page:
                words = b" ".join(word for word in raw.split() if not word.isascii())
                return likely_code_page(words), True
    elif version and version[1] >= _FIRST_IN_UTF8:
        return "UTF-8", False
    return f"CP{int(page[1]) if page else 1252}", False


class DxfFile:
    """Each record starts with the group 0."""

    def __init__(self, path: str, records: list[Groups], line_end: bytes) -> None:
        self._path, self._records, self._line_end = path, records, line_end

    @classmethod
    def read(cls: type[_Self], path: str) -> _Self | None:
        """None if it is not ASCII DXF."""
        content = read_bytes(path).removeprefix(b"\xef\xbb\xbf")
        lines, records = content.splitlines(), [Groups()]
        for code, value in zip(lines[::2], lines[1::2]):
            if not (code.strip().isdigit() and len(code) < 12):
                return None
            if int(code) == 0:
                records.append([])
            records[-1].append([int(code), value])
            if (int(code), value.strip()) == (0, b"EOF"):
                return cls(path, records, b"\r\n" if b"\r\n" in content[:200] else b"\n")
        return None

    def write(self, path: Path) -> None:
        end = self._line_end
        with open(path, "wb") as file:
            for record in self._records:
                file.writelines(b"%3d%s%s%s" % (code, end, value, end) for code, value in record)

    def walk(self) -> Iterator[tuple[str, str, bytes, Groups]]:
        """Each record's kind, the space that it lies in, and the name of its block in capitals."""
        section, block, space = b"", b"", OTHER
        for record in self._records[1:]:
            kind = record[0][1].strip().decode("latin-1")
            if kind == "SECTION":
                section = value_in(record, 2)
            if kind in ("SECTION", "ENDSEC", "EOF", "BLOCK", "ENDBLK"):
                block, space = value_in(record, 2).upper() if kind == "BLOCK" else b"", OTHER
            elif block[1:].startswith(b"PAPER_SPACE"):
                space = LAYOUT
            elif section == b"ENTITIES" and kind not in _PARTS:
                space = LAYOUT if value_in(record, 67) == b"1" else MODEL
            yield kind, space, block, record

    def leave_out_layouts(self) -> None:
        self._records[1:] = [record for _, space, _, record in self.walk() if space != LAYOUT]

    def variable(self, name: bytes) -> Groups:
        """The groups of a variable of the header; none if it is not there."""
        groups, header = Groups(), self._header()
        starts = (i for i, (code, value) in enumerate(header) if (code, value.strip()) == (9, name))
        for group in header[next(starts, len(header)) + 1 :]:
            if group[0] == 9:
                break
            groups.append(group)
        return groups

    def set_variable(self, name: bytes, code: int, value: bytes) -> None:
        if not self._header():
            self._records[1:1] = [[[0, b"SECTION"], [2, b"HEADER"]], [[0, b"ENDSEC"]]]
        if not self.variable(name):
            self._header().extend([[9, name], [code, value]])
        self.variable(name)[0][1] = value

    def _header(self) -> Groups:
        return next((each for each in self._records[1:2] if value_in(each, 2) == b"HEADER"), [])

    def number(self, groups: Groups, code: int, default: float) -> float:
        return self._float(value_in(groups, code, str(default).encode()))

    def _float(self, text: bytes) -> float:
        try:
            return float(text.replace(b",", b"."))
        except ValueError:
            reason = Message("“{text}” is not a number.", text=text[:40].decode("latin-1"))
            raise unreadable(self._path, reason) from None


def misleads_ogr(path: str) -> bool:
    """Whether it may hold what OGR reads wrongly without a word, and `copy_for_ogr` mends."""
    with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        patterns = _COMPOUND_IN_LAYOUT, _FRACTION, _SMALL_ESCAPE
        return any(pattern.search(content) for pattern in patterns)


def copy_for_ogr(original: Path, copy: Path) -> None:
    drawing = DxfFile.read(str(original))
    if drawing is None:
        shutil.copyfile(original, copy)
        return
    drawing.leave_out_layouts()
    for group in (group for *_, record in drawing.walk() for group in record if b"\\" in group[1]):
        group[1] = _SMALL_ESCAPE.sub(lambda found: found[0].upper(), group[1])
        group[1] = _FRACTION.sub(rb" \1/\2", group[1])
    for kind, *_, record in drawing.walk():
        for group in record if kind == "HATCH" else ():
            group[0] = APPLICATION_OF_A_HATCH if group[0] == 1001 else group[0]
    drawing.write(copy)
