"""A raster to be georeferenced. It is only ever opened for reading."""

from __future__ import annotations

import html
import os
import re
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .arrays import Array
from .atomic import PathLike
from .errors import FormatError
from .formats.numbers import is_number, typed_number
from .formats.text import read_bytes, unreadable
from .gdal_access import gdal, guarded
from .messages import Message
from .models.matrix import MatrixTransform, affine_matrix
from .points import PointSet, as_xy

_ADDRESS = re.compile(
    r"<(Source(Filename|Dataset)|SrcDataSource|ServerUrl|URL|GetCapabilitiesUrl|ServiceURL)\b[^>]*>[^<]*"
    r"(://|/vsi(curl|s3|gs|az|adls|oss|swift|hdfs|webhdfs)|\b(PG|MYSQL|OCI|MSSQL):)",
    re.I,
)
_TYPES = {
    "Byte": "uint8",
    **{name: name.lower() for name in ("Int8", "UInt16", "Int16", "UInt32", "Int32")},
    **{name: name.lower() for name in ("UInt64", "Int64", "Float32", "Float64")},
}


@dataclass(frozen=True)
class Scan:
    path: str
    width: int
    height: int
    dtype: str
    #: The numbers of the bands that hold values, as opposed to transparency.
    bands: tuple[int, ...]
    #: The number of the alpha band, or 0.
    alpha: int
    #: Whether a mask other than alpha or nodata hides pixels.
    masked: bool
    nodata: float | None
    #: Red, green, blue and alpha of each index, for a paletted scan.
    palette: tuple[tuple[int, ...], ...] | None
    #: Bits a value where that is less than the type holds (1 for black and white); else 0.
    bits: int
    #: A georeference that the file already has. It never changes what a source coordinate means.
    geotransform: tuple[float, ...] | None
    crs: str
    #: Pixels to an inch, or to a centimetre, where the file says.
    density: tuple[float, float] | None

    @classmethod
    def open(cls, path: PathLike) -> Scan:
        name = os.fspath(path)
        dataset = open_raster(name)
        if not dataset.RasterCount:
            raise unreadable(name, Message("it holds no image of its own."))
        numbers = range(1, dataset.RasterCount + 1)
        first, last = dataset.GetRasterBand(1), dataset.GetRasterBand(numbers[-1])
        type_name = gdal.GetDataTypeName(first.DataType)
        if type_name not in _TYPES:
            raise unreadable(
                name, Message("pixels of the type {type} are not supported.", type=type_name)
            )
        alpha = (
            numbers[-1]
            if len(numbers) > 1 and last.GetColorInterpretation() == gdal.GCI_AlphaBand
            else 0
        )
        colours = first.GetColorTable()
        return cls(
            path=name,
            width=dataset.RasterXSize,
            height=dataset.RasterYSize,
            dtype=_TYPES[type_name],
            bands=tuple(number for number in numbers if number != alpha),
            alpha=alpha,
            masked=first.GetMaskFlags() == gdal.GMF_PER_DATASET,
            nodata=first.GetNoDataValue(),
            palette=colours and tuple(map(colours.GetColorEntry, range(colours.GetCount()))),
            bits=int(first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 0),
            geotransform=dataset.GetGeoTransform(can_return_null=True),
            crs=dataset.GetProjection() or "",
            density=_density(dataset.GetMetadata()),
        )

    @property
    def corners(self) -> Array:
        """In source coordinates, clockwise from the top left."""
        return np.array(
            [(0, 0), (self.width, 0), (self.width, -self.height), (0, -self.height)], float
        )

    @property
    def georeference(self) -> MatrixTransform | None:
        """From source coordinates to the layer units of the georeference that the file has."""
        if self.geotransform in (None, (0, 1, 0, 0, 0, 1), (0, 1, 0, 0, 0, -1)):
            return None
        x0, xx, xy, y0, yx, yy = self.geotransform or ()
        return (
            MatrixTransform(affine_matrix(xx, -xy, x0, yx, -yy, y0)) if xx * yy != xy * yx else None
        )

    def share_on(self, source: Array) -> float:
        """The share of source positions that lie on the scan, give or take a twentieth."""
        size = np.array([self.width, self.height])
        return float((np.abs(source * (1, -1) / size - 0.5) <= 0.55).all(axis=1).mean())

    def unreadable(self, reason: str) -> FormatError:
        return unreadable(
            self.path, Message("the image is damaged or cut short ({reason}).", reason=reason)
        )


def _density(metadata: dict[str, str]) -> tuple[float, float] | None:
    values = [metadata.get(f"TIFFTAG_{axis}RESOLUTION", "") for axis in "XY"]
    return as_xy(map(typed_number, values)) if all(map(is_number, values)) else None


def require_local(path: str) -> None:
    """Refuse a missing file, and one such as a VRT that would make GDAL fetch an address."""
    if not os.path.exists(path):
        raise unreadable(path, Message("there is no such file."))
    if os.path.isfile(path) and read_bytes(path, 200).lstrip(b"\xef\xbb\xbf \t\r\n").startswith(
        b"<"
    ):
        text = html.unescape(read_bytes(path, 2**24).decode("latin-1"))
        if _ADDRESS.search(text):
            raise unreadable(
                path,
                Message(
                    "it points to an address on a network, which is not fetched. Save a local copy."
                ),
            )


def open_raster(path: str) -> Any:
    require_local(path)
    dataset = None
    with guarded(None):
        dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_READONLY)
    if dataset is None:
        raise unreadable(path, Message("it is not an image that GDAL can open."))
    return dataset


def on_scan(points: PointSet, scan: Scan) -> PointSet:
    """`points` with sources in the scan's pixels, where the file has them in another form.

    QGIS saves the sources of a georeferenced raster in layer units, and many lists count rows
    downward. Whichever reading puts the most points on the scan is taken.
    """
    readings: list[tuple[Array, Message | None]] = [(points.source, None)]
    if scan.georeference:
        note = Message(
            "The sources were in the scan's own map units, and were converted to pixels."
        )
        readings.append((scan.georeference.inverse(points.source), note))
    note = Message("The sources' y was positive, and was read as a row counted from the top.")
    from_bottom = points.origin_at_bottom and (points.source[:, 1] >= 0).all()
    readings.append(
        (points.source - (0, scan.height), None) if from_bottom else (points.source * (1, -1), note)
    )
    # ArcGIS measures an image that states its resolution in inches, from the bottom.
    if scan.density and min(scan.density) > 20:
        note = Message("The sources were in inches or centimetres, and were converted to pixels.")
        readings.append((points.source * scan.density - (0, scan.height), note))

    def merit(source: Array) -> tuple[float, float]:
        share = scan.share_on(source)
        return (share, float(np.ptp(source, axis=0).max())) if share > 0.5 else (0.0, 0.0)

    source, chosen = max(readings, key=lambda reading: merit(reading[0]))
    notes = (*points.notes, *([chosen] if chosen else []), *off_scan_notes(source, scan))
    return replace(points.with_sources(source), notes=notes, origin_at_bottom=False)


def off_scan_notes(source: Array, scan: Scan) -> list[Message]:
    if scan.share_on(source) > 0.5:
        return []
    return [
        Message(
            "Most of the points lie off the scan, which is {width} × {height} pixels. They may "
            "belong to another image.",
            width=scan.width,
            height=scan.height,
        )
    ]


def as_qgis_saves(points: PointSet, scan: Scan) -> PointSet:
    """`points` with the sources in layer units if the scan is georeferenced, as QGIS expects."""
    own = scan.georeference
    return points.with_sources(own.forward(points.source)) if own else points
