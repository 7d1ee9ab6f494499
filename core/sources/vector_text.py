"""Opens a vector file so that its text is read right, also where it does not state its encoding."""

from __future__ import annotations

import codecs
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files.dxf_file import dxf_encoding
from ..files.gdal_access import guarded, ogr
from ..files.text import likely_code_page, read_bytes
from ..messages import Message, Remedy
from ..work.document import Source
from .vector_file import open_vector

_SAMPLE_BYTES, _SAMPLE_FEATURES = 32 * 2**20, 200_000
_WITH_TEXT_FILES = ("ESRI Shapefile", "CSV", "MapInfo File")


@dataclass(frozen=True, eq=False)
class Drawing:
    dataset: Any
    #: The encoding of text that OGR passes on as it is stored; empty where OGR converts it.
    raw_encoding: str
    notes: tuple[Message, ...]

    def recode(self, feature: Any) -> None:
        for index in range(feature.GetFieldCount() if self.raw_encoding else 0):
            if feature.GetFieldType(index) == ogr.OFTString and feature.IsFieldSetAndNotNull(index):
                raw = bytes(feature.GetFieldAsBinary(index))
                if not raw.isascii():
                    feature.SetField(index, raw.decode(self.raw_encoding, "replace"))
        style = _as_stored(feature.GetStyleString() or "") if self.raw_encoding else b""
        if not style.isascii():
            feature.SetStyleString(style.decode(self.raw_encoding, "replace"))


def _as_stored(text: str | bytes) -> bytes:
    """GDAL's bindings pass on what is not UTF-8 as bytes, or with surrogates."""
    return text if isinstance(text, bytes) else text.encode("utf-8", "surrogateescape")


def open_drawing(source: Source, extended_data: bool = False) -> Drawing:
    """`extended_data` is as for `open_vector`."""
    dataset = open_vector(source.path, extended_data=extended_data)
    layer, driver = dataset.GetLayer(0), dataset.GetDriver().ShortName
    # OGR's own guess for a shapefile without a .cpg is often the writer's default, and wrong.
    is_open = not layer.TestCapability(ogr.OLCStringsAsUTF8)
    if driver == "ESRI Shapefile":
        is_open = not layer.GetMetadataItem("ENCODING_FROM_CPG", "SHAPEFILE") and is_open
    guess = ""
    if driver == "DXF" and not source.encoding:
        name, is_guessed = dxf_encoding(source.path)
        guess = name * is_guessed
    elif is_open and not source.encoding:
        guess = _guessed(dataset) if driver in _WITH_TEXT_FILES else _guessed_from_fields(dataset)
    encoding = source.encoding or guess
    if not encoding:
        return Drawing(dataset, "", ())
    try:
        known = codecs.lookup(encoding).name
        b"a".decode(known, "replace")
    except LookupError:
        raise InputError("“{encoding}” is not a known text encoding.", encoding=encoding) from None
    note = Message(
        "The drawing does not state its text encoding, and was read as {encoding}. If "
        "its text looks wrong, give the encoding{remedy}.",
        encoding=encoding,
        remedy=Remedy("source-encoding"),
    )
    notes = (note,) if guess else ()
    if driver in ("ESRI Shapefile", "DXF"):
        name = known.upper().replace("ISO8859", "ISO-8859")
        return Drawing(open_vector(source.path, name, extended_data), "", notes)
    return Drawing(dataset, known if is_open else "", notes)


def _guessed_from_fields(dataset: Any) -> str:
    """Empty if the text is UTF-8."""
    words = []
    with guarded(None):
        for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
            texts = [i for i, each in enumerate(layer.schema) if each.GetType() == ogr.OFTString]
            for feature in islice(layer, _SAMPLE_FEATURES) if texts else ():
                values = (_as_stored(feature.GetFieldAsString(index)) for index in texts)
                words += [value for value in values if not value.isascii()]
            layer.ResetReading()
    try:
        b" ".join(words).decode()
    except UnicodeError:
        return likely_code_page(b" ".join(words))
    return ""


def _guessed(dataset: Any) -> str:
    """Empty if the text is UTF-8."""
    for path in map(Path, dataset.GetFileList() or ()):
        suffix = path.suffix.lower()
        if suffix in (".dbf", ".dat", ".mid", ".csv") and path.is_file():
            raw = read_bytes(path, _SAMPLE_BYTES)
            if suffix in (".dbf", ".dat"):  # The head is binary, but for the fields' names.
                size = int.from_bytes(raw[8:10], "little")
                names = (raw[at : at + 11].split(b"\0")[0] for at in range(32, size - 1, 32))
                raw = b" ".join([*names, raw[size:]])
            try:
                codecs.getincrementaldecoder("utf-8")().decode(raw)
            except UnicodeError:
                return likely_code_page(b" ".join(w for w in raw.split() if not w.isascii()))
    return ""
