"""Follows what a page of a PDF draws, through its forms and their matrices."""

from __future__ import annotations

import mmap
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from ..errors import MALFORMED
from ..files.pdf_objects import PdfObjects, values_in
from ..geometry.arrays import Array

#: What a damaged or an endless file raises.
UNFOLLOWED = (OSError, StopIteration, RuntimeError, *MALFORMED)
_INLINE_END = re.compile(rb"\sEI(?=\s|$)")


class Step(NamedTuple):
    """An operator. An image is the operator `image`, with its width and height in pixels."""

    operator: str
    operands: list[Any]
    #: A row (x, y, 1) times this is on the page.
    matrix: Array
    resources: Any


class PdfPage:
    def __init__(self, path: str, number: int, most_steps: int, most_bytes: int) -> None:
        with open(path, "rb") as file:
            self.pdf = pdf = PdfObjects(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        #: A file may refer to itself in circles, so all the work shares one allowance.
        self._steps_left, self._most_bytes = most_steps, most_bytes
        self.own = next(islice(self._pages(pdf.get(pdf.root, "/Pages"), {}), number - 1, None))
        corners = np.reshape(list(map(pdf.get, pdf.get(self.own, "/MediaBox"))), (2, 2))
        self.low, self.size = corners.min(axis=0), np.ptp(corners, axis=0)
        #: Clockwise, as the page is shown.
        self.quarter_turns = round((pdf.get(self.own, "/Rotate") or 0) / 90) % 4

    def _count_step(self) -> None:
        self._steps_left -= 1
        if self._steps_left < 0:
            raise OverflowError

    def _pages(self, node: dict[str, Any], inherited: dict[str, Any]) -> Iterator[dict[str, Any]]:
        self._count_step()
        if "/Kids" not in node:
            yield {**inherited, **node}
            return
        shared = {key: node[key] for key in ("/MediaBox", "/Resources", "/Rotate") if key in node}
        for kid in self.pdf.get(node, "/Kids"):
            yield from self._pages(self.pdf.get(kid), {**inherited, **shared})

    def steps(self) -> Iterator[Step]:
        """Raises `OverflowError` once the allowance is used up."""
        parts = self.own["/Contents"]
        parts = self.pdf.get(parts) if isinstance(self.pdf.get(parts), list) else [parts]
        content = bytearray()
        for each in parts:
            content += self.pdf.stream(each, self._most_bytes) + b" "
            if len(content) > self._most_bytes:
                break
        yield from self._steps(bytes(content), self.own.get("/Resources"), np.eye(3))
        if len(content) > self._most_bytes:
            raise OverflowError

    def _steps(self, content: bytes, resources: Any, matrix: Array) -> Iterator[Step]:
        pdf, saved, operands, words = self.pdf, [], list[Any](), values_in(content)
        while found := next(words, None):
            word, at = found
            self._count_step()
            if not isinstance(word, str) or not word[0].isalpha() or word in ("true", "false"):
                operands.append(word)
                continue
            if word == "q":
                saved.append(matrix)
            elif word == "Q" and saved:
                matrix = saved.pop()
            elif word == "cm":
                matrix = _matrix(operands[-6:]) @ matrix
            elif word == "ID":  # An image in the stream itself, whose bytes are no words.
                keys = dict(zip(map(str, operands[::2]), operands[1::2]))
                word = "image"
                operands = [keys.get(key, keys.get(key[:2])) for key in ("/Width", "/Height")]
                end = _INLINE_END.search(content, at)
                words = values_in(content, end.end() if end else len(content))
            elif word == "Do":
                drawn = pdf.get(resources, "/XObject")[operands[-1]]
                if pdf.get(drawn, "/Subtype") == "/Image":
                    word, operands = "image", [pdf.get(drawn, key) for key in ("/Width", "/Height")]
                else:
                    own = _matrix(pdf.get(drawn, "/Matrix") or [1, 0, 0, 1, 0, 0]) @ matrix
                    inner = pdf.get(drawn, "/Resources") or resources
                    yield Step("q", [], matrix, resources)
                    yield from self._steps(pdf.stream(drawn, self._most_bytes), inner, own)
                    word = "Q"
            yield Step(word, operands, matrix, resources)
            operands = []


def _matrix(numbers: list[float]) -> Array:
    return np.column_stack([np.reshape(numbers, (3, 2)).astype(float), (0, 0, 1)])
