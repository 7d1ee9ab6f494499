"""The objects of a PDF file, as far as is needed to follow what its pages draw."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from .pdf_filters import unfiltered

_TOKEN = re.compile(
    rb"%[^\r\n]*|(\d{1,10})\s+\d{1,5}\s+R\b|<<|>>|[\[\]]|<[^<>]{0,65536}>"
    rb"|\((?:\\.|[^\\()]|\((?:\\.|[^\\()]){0,999}\)){0,65536}\)|/?[^\s/\[\]<>()%]+",
    re.S,
)
_OBJECT = re.compile(rb"(?<![\d.])(\d{1,10})\s{1,4}\d{1,5}\s{1,4}obj\b")
_STREAM = re.compile(rb"\s*stream\r?\n?")
_MOST_INFLATED = 4 * 2**20


@dataclass(frozen=True)
class Reference:
    number: int


def values_in(data: Any, at: int = 0) -> Iterator[tuple[Any, int]]:
    """Each value or operator, and where it ends. Names keep their slash; strings stay undecoded."""
    open_ones: list[list[Any]] = []
    for token in _TOKEN.finditer(data, at):
        word: Any = token[0]
        if word.startswith(b"%"):
            continue
        if word in (b"<<", b"["):
            open_ones.append([])
            continue
        if word == b"endobj":
            return
        if token[1]:
            word = Reference(int(token[1]))
        elif word in (b">>", b"]") and open_ones:
            items = open_ones.pop()
            keys = map(str, items[::2])
            word = items if word == b"]" else dict(zip(keys, items[1::2]))
        elif re.fullmatch(rb"[-+]?(\d+\.?\d*|\.\d+)", word):
            word = float(word)
        else:
            word = word.decode("latin-1")
        if open_ones:
            open_ones[-1].append(word)
        else:
            yield word, token.end()


class PdfObjects:
    """Found by a search of the whole file, so that a damaged index does not matter."""

    def __init__(self, data: Any) -> None:
        self._places: dict[int, tuple[Any, int]] = {}
        for found in _OBJECT.finditer(data):
            number = int(found[1])
            self._places[number] = data, found.end()
            if b"/ObjStm" in data[found.end() : found.end() + 200].split(b"endobj")[0]:
                self._unpack(Reference(number))
        self.is_encrypted = bool(re.search(rb"/Encrypt[\s<]", data))
        roots = re.findall(rb"/Root\s+(\d{1,10})\s", data)
        self.root = Reference(int(roots[-1]))

    def _unpack(self, packed: Reference) -> None:
        content, first = self.stream(packed), int(self.get(packed, "/First"))
        index = [int(word) for word in content[:first].split()]
        for number, offset in zip(index[::2], index[1::2]):
            self._places[number] = content, first + offset

    def get(self, value: Any, *keys: str) -> Any:
        """`value` with references followed, and then each of `keys` looked up; None if absent."""
        if isinstance(value, Reference):
            place = self._places.get(value.number)
            value = next(values_in(*place), (None,))[0] if place else None
        if not keys:
            return value
        return self.get(value.get(keys[0]), *keys[1:]) if isinstance(value, dict) else None

    def stream(self, reference: Reference, most: int = _MOST_INFLATED) -> bytes:
        """The first `most` bytes of a stream, or so; nothing if it cannot be unpacked."""
        data, at = self._places[reference.number]
        head, at = next(values_in(data, at))
        start = _STREAM.match(data, at)
        if not start:
            return b""
        # Packed data can hold the closing word by chance, and ends by itself.
        filters = self.get(head, "/Filter") or []
        end = -1 if filters else data.find(b"endstream", start.end(), start.end() + most)
        length = self.get(head, "/Length")
        end = start.end() + int(length) + 2 if filters and isinstance(length, float) else end
        raw = data[start.end() : min(end if end >= 0 else len(data), start.end() + most)]
        with suppress(ValueError):
            for name in filters if isinstance(filters, list) else [filters]:
                raw = unfiltered(raw, self.get(name), most)
            return raw
        return b""
