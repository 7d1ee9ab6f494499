"""Keeps valid polygons valid. A map that bends can push a vertex over a side that it almost touched."""

from __future__ import annotations

from typing import Any

from ...files.gdal_access import guarded, ogr

_POLYGON, _MULTIPOLYGON = 3, 6
#: What a crossing pinches off is a speck, and no part, below this share of the polygon's area.
_SPECK = 0.01


def keep_valid(before: list[bytes], after: list[bytes]) -> int:
    """Mend in place each of `after` that was valid `before` and is no longer. Returns how many."""
    mended = 0
    with guarded(None):
        for row, blob in enumerate(after):
            if int.from_bytes(blob[1:5], "little") % 1000 in (_POLYGON, _MULTIPOLYGON):
                shape = ogr.CreateGeometryFromWkb(blob)
                if not _is_valid(shape) and _is_valid(ogr.CreateGeometryFromWkb(before[row])):
                    after[row] = bytes(_mended(shape).ExportToIsoWkb(ogr.wkbNDR))
                    mended += 1
    return mended


def _is_valid(shape: Any) -> bool:
    try:
        return bool(shape.IsValid())
    except RuntimeError:  # GEOS cannot even read a ring of two points.
        return False


def _mended(shape: Any) -> Any:
    """Of the same type, unless it has truly come apart."""
    whole = ogr.ForceToMultiPolygon(shape.Buffer(0))
    if abs(whole.GetArea() - shape.GetArea()) > _SPECK * shape.GetArea() or whole.IsEmpty():
        # A buffer keeps one loop of a figure of eight, and it may be the smaller.
        whole = ogr.ForceToMultiPolygon((shape.MakeValid() or shape).Buffer(0))
    parts = [whole.GetGeometryRef(n).Clone() for n in range(whole.GetGeometryCount())]
    if not parts:
        return shape
    largest = max(parts, key=lambda part: part.GetArea())
    is_single = ogr.GT_Flatten(shape.GetGeometryType()) == ogr.wkbPolygon
    return largest if is_single and largest.GetArea() > (1 - _SPECK) * whole.GetArea() else whole
