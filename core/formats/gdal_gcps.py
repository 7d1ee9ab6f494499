"""Ground control points that GDAL and ArcGIS keep in or beside a raster: GeoTIFF, VRT, `.aux.xml`."""

from __future__ import annotations

from contextlib import suppress
from html import escape
from pathlib import Path

from ..coordinates.crs import checked_crs, spatial_reference
from ..coordinates.numbers import NumberReader, exact
from ..errors import InputError
from ..files.text import Text, unreadable
from ..files.xml_tree import Element, parse_xml
from ..geometry.points import CONTROL, Point, PointSet
from ..messages import Message
from ..sources.scan import Scan, open_raster
from ..sources.vrt import vrt_of
from .reading import ReadOptions, finished

#: TIFF, BigTIFF, JPEG, PNG, JPEG 2000, Erdas Imagine and PDF.
_RASTERS = (
    b"II*\0",
    b"MM\0*",
    b"II+\0",
    b"MM\0+",
    b"\xff\xd8\xff",
    b"\x89PNG",
    b"\0\0\0\x0cjP",
    b"EHFA_",
    b"%PDF-",
)


def is_raster(head: bytes) -> bool:
    return head.startswith(_RASTERS)


def read_raster_gcps(path: str) -> PointSet:
    dataset = open_raster(path)
    points = [
        Point(g.Id or "", (g.GCPPixel, 0.0 - g.GCPLine), (g.GCPX, g.GCPY))
        for g in dataset.GetGCPs()
    ]
    return finished(path, points, dataset.GetGCPProjection())


def is_xml(text: Text) -> bool:
    return text.content.lstrip().startswith("<")


def read_xml_gcps(text: Text, _options: ReadOptions) -> PointSet:
    """GDAL would open the raster too, which may be missing or at an address, so we read the XML."""
    tree = parse_xml(text)
    listed, esri = tree.first("GCPList"), tree.first("GeodataXform")
    try:
        if listed:
            return _gcp_list(text, listed)
        if esri:
            return _esri_links(text, esri)
    except InputError as error:
        raise unreadable(text.path, error.message) from error
    raise unreadable(text.path, Message("it holds no control points."))


def _gcp_list(text: Text, listed: Element) -> PointSet:
    number, points = NumberReader("."), []
    for gcp in listed.all("GCP"):
        values = gcp.attributes
        column, row, x, y = (number(values.get(key, "")) for key in ("Pixel", "Line", "X", "Y"))
        points.append(Point(values.get("Id", ""), (column, 0.0 - row), (x, y)))
    loaded = finished(text, points, listed.attributes.get("Projection"))
    order = listed.attributes.get("dataAxisToSRSAxisMapping", "")[:3]
    if loaded.crs and order == "1,2" and _axis_mapping(loaded.crs).startswith("2,1"):  # north first
        points = [Point(p.id, p.source, (p.target[1], p.target[0])) for p in points]
        return finished(text, points, loaded.crs)
    return loaded


def _axis_mapping(crs: str) -> str:
    return ",".join(map(str, spatial_reference(crs).GetDataAxisToSRSAxisMapping()))


def _esri_links(text: Text, xform: Element) -> PointSet:
    number = NumberReader(".")
    lists = (xform.first("SourceGCPs"), xform.first("TargetGCPs"))
    source, target = (
        [number(e.text) for e in each.all("Double")] if each else [] for each in lists
    )
    if len(source) != len(target) or len(source) % 2:
        raise InputError("its lists of sources and of targets differ in length.")
    points = [
        Point("", (source[i], source[i + 1]), (target[i], target[i + 1]))
        for i in range(0, len(source), 2)
    ]
    note = Message(
        "ArcGIS keeps sources in the image's own units, such as inches or map units. They are "
        "converted to pixels when the image is open."
    )
    return finished(text, points, _esri_crs(xform), [note])


def _esri_crs(xform: Element) -> str | None:
    """A code may be ESRI's own, or a user's that only the WKT explains."""
    code, wkt = xform.first("LatestWKID") or xform.first("WKID"), xform.first("WKT")
    for authority in ("EPSG", "ESRI") if code else ():
        with suppress(InputError):
            return checked_crs(f"{authority}:{code and code.text}")
    return wkt.text if wkt else None


def vrt_with_gcps(points: PointSet, scan: Scan, path: Path) -> str:
    """GDAL uses every GCP in the file, so only control points go in."""
    projection = ""
    if points.crs:
        wkt = escape(spatial_reference(points.crs).ExportToWkt())
        projection = f' Projection="{wkt}" dataAxisToSRSAxisMapping="{_axis_mapping(points.crs)}"'
    points = points.moved(scan.as_stored()[1].inverse)
    # GDAL itself would round the pixel positions to four decimals.
    gcps = "".join(
        f'    <GCP Id="{escape(p.id)}" Pixel="{exact(p.source[0])}" Line="{exact(-p.source[1])}" '
        f'X="{exact(p.target[0])}" Y="{exact(p.target[1])}"/>\n'
        for p in points.points
        if p.role == CONTROL
    )
    return vrt_of(scan, path, f"  <GCPList{projection}>\n{gcps}  </GCPList>\n")
