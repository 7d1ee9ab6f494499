"""The resolution of the scan inside a PDF, which GDAL would draw at 150 dpi whatever it is."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress

import numpy as np

from .pdf_page import UNFOLLOWED, PdfPage

#: Images that cover less of the page are logos and stamps.
_LEAST_COVER = 0.2
#: A scan is drawn in a few steps. These leave room for the text that OCR lays under it.
_MOST_STEPS, _MOST_BYTES = 200_000, 4 * 2**20
#: An image fills the page if their proportions agree this well.
_SAME_SHAPE = 0.01


def scan_resolution(path: str, page: int) -> float | None:
    """In dots per inch. None if the page is a drawing, or if the file cannot be followed."""
    with suppress(*UNFOLLOWED), np.errstate(all="ignore"):
        opened = PdfPage(path, page, _MOST_STEPS, _MOST_BYTES)
        # Scanners store the ink finely over a coarse background. The finest layer counts.
        found = _drawn(opened) or (_listed(opened) if opened.pdf.is_encrypted else [])
        return max((dpi for dpi in found if 10 <= dpi <= 7200), default=None)
    return None


def _rounded(dpi: float) -> float:
    return round(dpi, 0 if abs(dpi - round(dpi)) < 0.05 else 2)


def _drawn(page: PdfPage) -> list[float]:
    """The resolutions at which images cover much of the page."""
    cover: Counter[float] = Counter()
    with suppress(*UNFOLLOWED):
        for step in page.steps():
            if step.operator == "image":
                scale = step.matrix[:2, :2]
                dpi = 72 * float((step.operands / np.hypot(*scale.T)).max())
                cover[_rounded(dpi)] += abs(float(np.linalg.det(scale)))  # type: ignore[assignment]
    return [dpi for dpi in cover if cover[dpi] > _LEAST_COVER * page.size.prod()]


def _listed(page: PdfPage) -> list[float]:
    """Of the images that have the page's shape. Encryption hides how a page draws, but not what."""
    pdf, found = page.pdf, []
    for image in (pdf.get(page.own, "/Resources", "/XObject") or {}).values():
        if pdf.get(image, "/Subtype") == "/Image":
            pixels = [pdf.get(image, key) for key in ("/Width", "/Height")]
            across, down = 72 * np.sort(pixels) / np.sort(page.size)
            found += [_rounded(float(down))] if abs(across / down - 1) < _SAME_SHAPE else []
    return found
