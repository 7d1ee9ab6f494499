"""A page with a small picture of each scan of a series, and the frame and marks that were found."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from urllib.parse import quote

import numpy as np

from ..geometry.points import CONTROL
from ..messages import Message, Translate
from ..sources.colours import small_picture
from ..sources.scan import Scan
from ..work.document import Document
from .bitmap import Drawing

CONTACT_SHEET = "contact-sheet.html"
_SIDE = 480
_FRAME, _SURE, _DOUBTFUL = (230, 90, 0), (0, 110, 220), (220, 0, 0)
_STYLE = (
    "body { font-family: sans-serif } figure { display: inline-block; vertical-align: top; width: 480px;"
    " margin: 8px; padding: 6px; border: 2px solid #ccc } figure.doubtful { border-color: #c00 }"
)


def marked_picture(document: Document) -> Drawing | None:
    if document.source is None:
        return None
    picture, scan = small_picture(document.source, _SIDE), Scan.of(document.source)
    height, width = picture.shape[:2]
    drawing, zoom = Drawing(width, height, (0, 0, 0)), width / scan.width
    drawing.image[:] = picture
    if document.mask:
        drawing.line(np.array(document.mask) * zoom, 2, _FRAME, closed=True)
    for point in document.points[:1000]:
        at = np.array(point.source) * zoom
        drawing.line(
            [at, at],
            7 if len(document.points) < 100 else 4,
            _SURE if point.role == CONTROL else _DOUBTFUL,
        )
    return drawing


def contact_sheet_html(
    rows: Iterable[tuple[str, str, bool, Iterable[Message]]],
    translate: Translate = str,
    is_wide: bool = False,
) -> str:
    """Each row is a title, the file of its picture, whether it is doubtful, and what is said of it."""
    title = escape(Message("Sheets, the doubtful ones first").text(translate))
    figures = [
        f'<figure class="{"doubtful" if doubtful else ""}">'
        f'<img src="{quote(picture, errors="replace")}" alt="">'
        f"<figcaption><b>{escape(name)}</b><br>"
        + escape(" ".join(note.text(translate, flags=False) for note in notes))
        + "</figcaption></figure>"
        for name, picture, doubtful, notes in rows
    ]
    style = _STYLE + " figure { width: 96% } img { max-width: 100% }" * is_wide
    head = f'<meta charset="utf-8"><title>{title}</title><style>{style}</style>'
    body = "\n".join([f"<h1>{title}</h1>", *figures])
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"
