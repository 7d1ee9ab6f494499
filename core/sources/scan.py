"""A raster to be georeferenced. It is only ever opened for reading."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..coordinates.numbers import is_number, typed_number
from ..errors import FormatError, InputError
from ..files.atomic import PathLike
from ..files.gdal_access import configured, gdal, guarded
from ..files.image_headers import resolution_in_header
from ..files.local_only import require_local
from ..files.signatures import not_readable
from ..files.text import unreadable
from ..files.tiff_tags import PHOTOMETRIC, tags_of_page
from ..geometry.arrays import Array
from ..geometry.points import as_xy
from ..messages import Message
from ..models.solving.matrix import MatrixTransform, affine_matrix
from ..work.document import Source
from .orientation import orientation_of, to_upright, upright_copy, upright_size

#: How stored values are converted: cyan, magenta, yellow and black; grey in which 0 is white; grey
#: of 2 or 4 bits; a palette or grey as red, green and blue; deeper values as 8 bits.
INKS, INVERTED, FEW_BITS, COLOURS = "inks", "inverted", "few bits", "colours"
EIGHT_BITS = "eight bits"
#: The photometric interpretation of a TIFF that holds inks.
_SEPARATED = 5
#: In seconds. Files that were copied together can differ in age by this much.
_COPIED_WITHIN = 60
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

    page: int = 1
    pages: int = 1
    #: For a PDF: the resolution that was asked for, or None for GDAL's choice.
    dpi: float | None = None
    #: The EXIF orientation that has been applied.
    orientation: int = 1
    #: The name under which GDAL opens this page.
    address: str = ""
    #: Where values are converted as they are read: how (see `conversions`), and from what.
    conversion: str = ""
    unconverted: Scan | None = None
    #: For an output of SheetFit, the name of its source; empty if it does not record that.
    made_from: str | None = None
    #: Pixels to an inch of paper, where the file says.
    resolution: float | None = None
    is_pdf: bool = False
    #: Under `EIGHT_BITS`, the stored values that become black and white.
    value_range: tuple[float, float] = (0, 255)

    @classmethod
    def of(cls, source: Source) -> Scan:
        return cls.open(source.path, source.page, source.dpi, source.upright)

    @classmethod
    def open(
        cls, path: PathLike, page: int = 1, dpi: float | None = None, upright: bool = False
    ) -> Scan:
        """By default, the pixels are those that GDAL and QGIS show."""
        name = os.fspath(path)
        dataset = open_raster(name)
        if not dataset.RasterCount:
            raise unreadable(name, Message("it holds no image of its own."))
        pages = _pages(name, dataset)
        if not 1 <= page <= len(pages):
            raise InputError(
                "There is no page {page} in {path}. Its last page is {last}.",
                page=page,
                path=name,
                last=len(pages),
            )
        address = pages[page - 1]
        stated, dpi = dpi, dpi if dataset.GetDriver().ShortName == "PDF" else None
        if page > 1 or dpi:
            dataset = _open_page(name, address, dpi)
        if tags_of_page(name, dataset).get(PHOTOMETRIC) == _SEPARATED:
            # GDAL's own conversion of inks takes only 8 bits, and drops alpha.
            address = "GTIFF_RAW:" + address
            dataset = _open_page(name, address, dpi)
        scan = replace(
            _described(name, dataset), page=page, pages=len(pages), dpi=dpi, address=address
        )
        scan = replace(scan, resolution=stated or scan.resolution or resolution_in_header(name))
        if dataset.GetGCPCount() and not scan.geotransform:
            # Control points in an `.aux.xml` hide the georeference that their sources count in.
            with configured(GDAL_PAM_ENABLED="NO"):
                bare = _open_page(name, address, dpi)
                own = bare.GetGeoTransform(can_return_null=True)
                scan = replace(scan, geotransform=own, crs=bare.GetProjection() or "")
        if upright:
            scan = scan._turned(orientation_of(name, dataset))
        return _in_plain_values(scan, dataset)

    @classmethod
    def of_layer(cls, path: str, address: str) -> Scan:
        """One of `raster_layers`."""
        dataset = _open_page(path, address, None)
        return _in_plain_values(replace(_described(path, dataset), address=address), dataset)

    def _turned(self, orientation: int) -> Scan:
        if orientation == 1:
            return self
        width, height = upright_size(orientation, self.width, self.height)
        own, geotransform = self.georeference, None
        if own:
            turn = to_upright(orientation, self.width, self.height)
            (a, b, x), (d, e, y) = (own.matrix @ np.linalg.inv(turn))[:2].tolist()
            geotransform = x, a, -b, y, d, -e
        density = self.density and (self.density if orientation < 5 else self.density[::-1])
        return replace(
            self,
            width=width,
            height=height,
            orientation=orientation,
            geotransform=geotransform,
            density=density,
        )

    def stored_dataset(self) -> Any:
        require_local(self.path)
        return _open_page(self.path, self.address or self.path, self.dpi)

    def dataset(self) -> Any:
        """A GDAL dataset of this page, at this resolution and this way up. For one thread."""
        dataset = self.stored_dataset()
        if not self.is_read_from_a_copy:
            return dataset
        status = os.stat(self.path)
        key = os.path.realpath(self.path), self.page, self.dpi, status.st_size, status.st_mtime_ns
        return open_raster(upright_copy(key, dataset, self.orientation, self.unreadable))

    @property
    def is_read_from_a_copy(self) -> bool:
        """Each read of a PDF decodes its whole image, and so does each read across a JPEG's rows."""
        return self.orientation != 1 or self.is_pdf

    def as_stored(self) -> tuple[Scan, MatrixTransform]:
        """The page as GDAL and QGIS show it, and the map from its source coordinates to ours."""
        if self.orientation == 1 and not self.dpi:
            return self, MatrixTransform(np.eye(3))
        stored = Scan.open(self.path, self.page)
        zoom = self.dpi / stored.resolution if self.dpi and stored.resolution else 1
        turn = to_upright(self.orientation, stored.width, stored.height)
        return stored, MatrixTransform(np.diag([zoom, zoom, 1]) @ turn)

    def in_colours(self) -> Scan:
        """A paletted or 8-bit grey scan, read as red, green and blue."""
        if len(self.bands) != 1 or (self.dtype != "uint8" and not self.palette):
            return self
        sheer = any(entry[3] < 255 for entry in self.palette or ())
        return replace(
            self._converted(COLOURS, 3), dtype="uint8", alpha=4 * bool(sheer or self.alpha)
        )

    def in_eight_bits(self, low: float, high: float) -> Scan:
        """A scan without a palette as 8-bit grey or RGB, from black at `low` to white at `high`."""
        bands = 3 if len(self.bands) >= 3 else 1
        return replace(
            self._converted(EIGHT_BITS, bands),
            dtype="uint8",
            alpha=(bands + 1) * bool(self.alpha),
            value_range=(low, high),
        )

    @property
    def has_holes(self) -> bool:
        """Whether anything other than alpha can hide a pixel."""
        return self.masked or self.nodata is not None or self.dtype.startswith("float")

    def _converted(self, conversion: str, bands: int) -> Scan:
        return replace(
            self,
            conversion=conversion,
            unconverted=self,
            bands=tuple(range(1, bands + 1)),
            masked=self.has_holes,
            nodata=None,
            palette=None,
            bits=0,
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


def _pages(path: str, dataset: Any) -> list[str]:
    prefix = {"GTiff": "GTIFF_DIR:", "PDF": "PDF:"}.get(dataset.GetDriver().ShortName)
    listed = [name for name, _ in dataset.GetSubDatasets() if prefix and name.startswith(prefix)]
    return [path, *listed[1:]]


def raster_layers(path: str) -> dict[str, str]:
    """The named rasters of a container such as a GeoPackage, and the address of each."""
    require_local(path)
    dataset = None
    with guarded(None):
        dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_READONLY)
    if dataset is None:
        return {}
    only = dataset.GetMetadataItem("IDENTIFIER") if dataset.RasterCount else None
    listed = (address for address, _ in dataset.GetSubDatasets())
    return {only: path} if only else {address.rpartition(":")[2]: address for address in listed}


def check_resolution(dpi: float) -> None:
    if not 10 <= dpi <= 7200:
        raise InputError("A resolution is from 10 to 7200 dpi, not {dpi:g}.", dpi=dpi)


def _open_page(path: str, address: str, dpi: float | None) -> Any:
    dataset = None
    if dpi:
        check_resolution(dpi)
    with guarded(None):
        # Poppler stretches an image that ends exactly on a pixel's edge over one pixel more.
        options = [f"DPI={dpi * (1 - 1e-7)}"] if dpi else []
        dataset = gdal.OpenEx(
            address,
            gdal.OF_RASTER | gdal.OF_READONLY,
            open_options=options,
            **_past_stale_overviews(path),
        )
    if dataset is None:
        raise not_readable(path, Message("it is not an image that GDAL can open."))
    return dataset


def _past_stale_overviews(path: str) -> dict[str, list[str]]:
    """GDAL would show an `.ovr` file that was made of an earlier image of this name.

    It is left out of the folder's listing, as GDAL 3.2 takes OVERVIEW_LEVEL=NONE for level 0.
    """
    with suppress(OSError):
        if os.path.getmtime(path + ".ovr") < os.path.getmtime(path) - _COPIED_WITHIN:
            folder, stale = os.path.split(path + ".ovr")
            names = os.listdir(folder or ".")
            return {"sibling_files": [name for name in names if name.lower() != stale.lower()]}
    return {}


def _described(path: str, dataset: Any) -> Scan:
    numbers = range(1, dataset.RasterCount + 1)
    first, last = dataset.GetRasterBand(1), dataset.GetRasterBand(numbers[-1])
    type_name = gdal.GetDataTypeName(first.DataType)
    if type_name not in _TYPES:
        raise unreadable(
            path, Message("pixels of the type {type} are not supported.", type=type_name)
        )
    has_alpha = len(numbers) > 1 and last.GetColorInterpretation() == gdal.GCI_AlphaBand
    colours, metadata = first.GetColorTable(), dataset.GetMetadata()
    return Scan(
        path=path,
        width=dataset.RasterXSize,
        height=dataset.RasterYSize,
        dtype=_TYPES[type_name],
        bands=tuple(numbers[: len(numbers) - has_alpha]),
        alpha=numbers[-1] * has_alpha,
        masked=first.GetMaskFlags() == gdal.GMF_PER_DATASET,
        nodata=first.GetNoDataValue(),
        palette=colours and tuple(map(colours.GetColorEntry, range(colours.GetCount()))),
        bits=int(first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 0),
        geotransform=dataset.GetGeoTransform(can_return_null=True),
        crs=dataset.GetProjection() or "",
        density=_density(metadata),
        made_from=metadata.get("SHEETFIT_SOURCE", "") if "SHEETFIT_MODEL" in metadata else None,
        resolution=_resolution(dataset),
        is_pdf=dataset.GetDriver().ShortName == "PDF",
    )


def _in_plain_values(scan: Scan, dataset: Any) -> Scan:
    """Few programs show inks, or a grey that counts from white, the way that they are meant."""
    first = dataset.GetRasterBand(1)
    if scan.bits == 1 and len(scan.bands) == 1:
        return replace(scan, palette=scan.palette or ((0, 0, 0, 255), (255, 255, 255, 255)))
    if scan.dtype not in ("uint8", "uint16"):
        return scan
    inks = (
        scan.address.startswith("GTIFF_RAW:") or first.GetColorInterpretation() == gdal.GCI_CyanBand
    )
    if inks and len(scan.bands) >= 4:
        return replace(scan._converted(INKS, 3), dtype="uint8")
    if dataset.GetMetadataItem("MINISWHITE", "IMAGE_STRUCTURE"):
        return scan._converted(INVERTED, len(scan.bands))
    if scan.dtype == "uint8" and 0 < scan.bits < 8 and not scan.palette:
        return scan._converted(FEW_BITS, len(scan.bands))
    return scan


def _resolution(dataset: Any) -> float | None:
    metadata = dataset.GetMetadata()
    if dataset.GetDriver().ShortName == "PDF":
        return float(metadata.get("DPI", 150))
    for value, unit in (
        ("TIFFTAG_XRESOLUTION", "TIFFTAG_RESOLUTIONUNIT"),
        ("EXIF_XResolution", "EXIF_ResolutionUnit"),
    ):
        text = metadata.get(value, "").strip("() ")
        if is_number(text):
            return typed_number(text) * (2.54 if metadata.get(unit, "").startswith("3") else 1)
    return None


def _density(metadata: dict[str, str]) -> tuple[float, float] | None:
    values = [metadata.get(f"TIFFTAG_{axis}RESOLUTION", "") for axis in "XY"]
    return as_xy(map(typed_number, values)) if all(map(is_number, values)) else None


def open_raster(path: str) -> Any:
    require_local(path)
    return _open_page(path, path, None)
