"""The sheets of an Excel or OpenDocument workbook as text tables, read through OGR."""

from __future__ import annotations

import csv
import io
import uuid
import zipfile
import zlib
from functools import partial
from typing import Any

from ..files.gdal_access import configured, gdal, guarded
from ..files.signatures import not_readable
from ..files.text import MOST_BYTES, MOST_POINTS, Text, read_bytes, too_many_points, unreadable
from ..messages import Message

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
#: We find the header ourselves, and a cell as text keeps every digit.
_AS_THEY_STAND = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "ODS", "XLS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def is_workbook(head: bytes) -> bool:
    return head.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(path: str) -> dict[str, Text]:
    """Each sheet that holds anything, by name. A row of the sheet is a line of the text."""
    content = read_bytes(path)
    driver = "XLS" if content.startswith(_OLD_EXCEL) else _zipped_kind(path, content)
    # OGR goes by the suffix, and we go by the content. Its reader of old Excel needs a real file.
    name = path if driver == "XLS" else f"/vsimem/{uuid.uuid4().hex}.{driver.lower()}"
    dataset = None
    try:
        with guarded(partial(unreadable, path)), configured(**_AS_THEY_STAND):
            if name != path:
                gdal.FileFromMemBuffer(name, content)
            dataset = gdal.OpenEx(name, gdal.OF_VECTOR, [driver])
            if dataset is None:
                reason = Message("it is not a workbook that GDAL can open. Save it as CSV.")
                raise not_readable(path, reason) if driver == "XLS" else unreadable(path, reason)
            layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
            sheets = {layer.GetName(): _text_of(path, layer) for layer in layers}
    finally:
        dataset = None
        if name != path:
            with guarded(None):
                gdal.Unlink(name)
    return {title: text for title, text in sheets.items() if text.content.strip()}


def _zipped_kind(path: str, content: bytes) -> str:
    try:
        members = zipfile.ZipFile(io.BytesIO(content)).infolist()
    except (zipfile.BadZipFile, zlib.error, ValueError, NotImplementedError, OSError):
        raise unreadable(path, Message("it is a damaged workbook or archive.")) from None
    if sum(member.file_size for member in members) > MOST_BYTES:
        raise unreadable(
            path, Message("it is larger than the limit of {limit} MB.", limit=MOST_BYTES >> 20)
        )
    for member in members:
        if member.filename in ("content.xml", "xl/workbook.xml"):
            return "ODS" if member.filename == "content.xml" else "XLSX"
    raise unreadable(path, Message("it is an archive. Unpack it first."))


def _text_of(path: str, layer: Any) -> Text:
    if layer.GetFeatureCount() > MOST_POINTS + 1000:
        raise too_many_points(path)
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    columns = range(layer.GetLayerDefn().GetFieldCount())
    for row in layer:
        cells = (row.GetFieldAsString(column) for column in columns)
        writer.writerow(" ".join(str(cell).split()) for cell in cells)
    return Text(path, text.getvalue())
