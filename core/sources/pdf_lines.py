"""The lines of a plot in a PDF, in the pixels of its page as a scan.

GDAL has a reader of these, but it misplaces them on a turned page, in a form and under nested
matrices, and takes a square for a point.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..files.gdal_access import gdal, ogr
from ..files.text import MOST_BYTES, unreadable
from ..geometry.arrays import Array, lengths
from ..messages import Message
from .pdf_page import UNFOLLOWED, PdfPage, Step
from .scan import Scan

_MOST_STEPS = 20_000_000
#: How far a chord may stray from its curve, in points on the page: a hundredth of a millimetre.
_FLATNESS = 0.03
_MOST_CHORDS = 256
_STROKES, _FILLS = ("S", "s", "B", "B*", "b", "b*"), ("f", "F", "f*", "B", "B*", "b", "b*")
_FIELDS = ("layer", "stroke", "fill")


@dataclass
class _Pen:
    """The path being built, in page coordinates, and the state that it will be painted in."""

    runs: list[list[Any]] = field(default_factory=list)
    #: The colours of strokes and of fills; last those in force, and before them the saved ones.
    colours: list[tuple[str, str]] = field(default_factory=lambda: [("#000000", "#000000")])
    layers: list[str] = field(default_factory=list)

    def follow(self, step: Step) -> None:
        word, numbers = step.operator, step.operands
        if word == "re":
            x, y, width, height = numbers[-4:]
            numbers = [x, y, x + width, y, x + width, y + height, x, y + height, x, y]
        if word in ("m", "l", "c", "v", "y", "re"):
            self._extend(
                word, np.reshape(numbers, (-1, 2)) @ step.matrix[:2, :2] + step.matrix[2, :2]
            )
        elif word == "h":
            self.close(self.runs[-1:])
        elif word == "q":
            self.colours.append(self.colours[-1])
        elif word == "Q" and len(self.colours) > 1:
            self.colours.pop()
        elif word.lower() in ("g", "rg", "k", "sc", "scn"):
            stroke, fill = self.colours[-1]
            colour = _colour(numbers)
            self.colours[-1] = (colour, fill) if word.isupper() else (stroke, colour)

    def _extend(self, word: str, points: Array) -> None:
        if word in ("m", "re") or not self.runs:
            self.runs.append(points.tolist())
        elif word == "l":
            self.runs[-1] += points.tolist()
        else:
            handles = np.vstack([self.runs[-1][-1], points])
            shape = {"c": [0, 1, 2, 3], "v": [0, 0, 1, 2], "y": [0, 1, 2, 2]}[word]
            self.runs[-1] += _chords(handles[shape]).tolist()

    @staticmethod
    def close(runs: list[list[Any]]) -> None:
        for run in runs:
            run += run[:1] if run[0] != run[-1] else []


def _chords(handles: Array) -> Array:
    """Points along a cubic Bézier curve, after its first."""
    bend = float(lengths(np.diff(handles, 2, axis=0)).max())
    count = min(_MOST_CHORDS, max(1, math.ceil(math.sqrt(0.75 * bend / _FLATNESS))))
    t = np.arange(1, count + 1)[:, None] / count
    return np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3]) @ handles


def _colour(values: list[Any]) -> str:
    """Of grey, RGB or CMYK values; empty for a pattern."""
    if len(values) not in (1, 3, 4) or not all(isinstance(value, float) for value in values):
        return ""
    shares = np.clip(values, 0, 1)
    light = (1 - shares[:3]) * (1 - shares[3]) if len(shares) == 4 else np.resize(shares, 3)
    return "#" + bytes(np.rint(255 * light).astype(np.uint8)).hex()


def _layer_name(page: PdfPage, step: Step) -> str:
    if step.operands[:1] != ["/OC"]:
        return ""
    name = page.pdf.get(step.resources, "/Properties", str(step.operands[-1]), "/Name") or ""
    raw = (
        bytes.fromhex(name[1:-1])
        if name.startswith("<")
        else name[1:-1]
        .encode("latin-1")
        .decode("unicode_escape", "replace")
        .encode("latin-1", "replace")
    )
    return raw.decode("utf-16" if raw.startswith(b"\xfe\xff") else "latin-1", "replace")


def _painted(page: PdfPage, skipped: set[str]) -> Iterator[tuple[Array, tuple[str, str, str]]]:
    pen = _Pen()
    for step in page.steps():
        word = step.operator
        if word in (*_STROKES, *_FILLS, "n"):
            pen.close(pen.runs if word in _FILLS else pen.runs[-1:] if word == "s" else [])
            stroke, fill = pen.colours[-1]
            layer = next(filter(None, reversed(pen.layers)), "")
            values = layer, stroke * (word in _STROKES), fill * (word in _FILLS)
            yield from ((np.array(run), values) for run in pen.runs if word != "n" and run[1:])
            pen.runs = []
        elif word in ("BDC", "BMC"):
            pen.layers.append(_layer_name(page, step))
        elif word == "EMC":
            pen.layers = pen.layers[:-1]
        elif word in ("image", "Tj", "TJ"):
            skipped.add(word)
        else:
            pen.follow(step)


def _on_scan(xy: Array, page: PdfPage, scan: Scan) -> Array:
    (x, y), (width, height) = (xy - page.low).T, page.size
    across, down = ((x, height - y), (y, x), (width - x, y), (height - y, width - x))[
        page.quarter_turns
    ]
    return np.column_stack([across, -down]) * (scan.resolution or 72) / 72


def has_lines(scan: Scan) -> bool:
    """Whether the page is a drawing. One that holds only a picture is not."""
    try:
        page = PdfPage(scan.path, scan.page, _MOST_STEPS, MOST_BYTES)
        return next(_painted(page, set()), None) is not None
    except UNFOLLOWED:
        return True  # `lines_of_pdf` says what is wrong with them.


def lines_of_pdf(scan: Scan) -> tuple[Any, tuple[Message, ...]]:
    """An OGR dataset in memory, and a note on what else the page holds."""
    driver = gdal.GetDriverByName("Memory") or gdal.GetDriverByName("MEM")
    dataset, skipped = driver.Create("", 0, 0, 0, gdal.GDT_Unknown), set[str]()
    layer = dataset.CreateLayer("lines", None, ogr.wkbLineString)
    for name in _FIELDS:
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    try:
        page = PdfPage(scan.path, scan.page, _MOST_STEPS, MOST_BYTES)
        for xy, values in _painted(page, skipped):
            feature = ogr.Feature(layer.GetLayerDefn())
            wkb = b"\1\2\0\0\0" + len(xy).to_bytes(4, "little")
            wkb += _on_scan(xy, page, scan).astype("<f8").tobytes()
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
            for name, value in zip(_FIELDS, values):
                if value:
                    feature.SetField(name, value)
            layer.CreateFeature(feature)
    except UNFOLLOWED as error:
        reason = Message("its lines are too many, or cannot be followed. Write a GeoTIFF.")
        raise unreadable(scan.path, reason) from error
    if not layer.GetFeatureCount():
        reason = Message("this page has no lines that can be read. Write a GeoTIFF.")
        raise unreadable(scan.path, reason)
    note = Message("Only the PDF's lines were written, without its text and its images.")
    return dataset, (note,) if skipped else ()
