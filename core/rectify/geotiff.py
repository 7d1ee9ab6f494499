"""Writes a GeoTIFF of the same nature as the scan, with a transparent margin."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..coordinates.crs import spatial_reference
from ..errors import InputError, SheetFitError
from ..files.gdal_access import as_buffer, configured, gdal, guarded
from ..geometry.arrays import Array
from ..messages import Message
from ..progress import Progress
from ..sources.scan import Scan
from .output_pixels import OutputGrid
from .overviews import Overviews, level_count
from .palettes import OutputPalette, output_palette
from .tiles import TILE

COMPRESSIONS = {
    "deflate": Message("Deflate (lossless)"),
    "jpeg": Message("JPEG (small, lossy)"),
    "none": Message("None"),
}
BLOCK = 512
#: On scans, GDAL's own level 6 takes four times as long, for a file that is a tenth smaller.
_DEFLATE_LEVEL = 1
#: Below this, thin lines get a visible halo.
JPEG_QUALITY = 90


def is_indexed(scan: Scan) -> bool:
    """Whether the values are labels, which must not be averaged."""
    return scan.palette is not None or scan.bits == 1


def margin_kind(scan: Scan, compress: str) -> str:
    """How the output marks what is empty: by "alpha", by "nodata", or by an internal "mask".

    No colour is ever given up to mean “empty”, so black ink stays black.
    """
    if compress == "jpeg":
        return "mask"
    if is_indexed(scan):
        return "nodata"
    if not scan.alpha and (scan.nodata is not None or scan.dtype.startswith("float")):
        return "nodata"
    plain = scan.dtype in ("uint8", "uint16") and len(scan.bands) in (1, 3)
    return "alpha" if plain else "mask"


def check_compression(scan: Scan, compress: str) -> None:
    if compress not in COMPRESSIONS:
        raise InputError(
            "The compression is one of {names}, not “{name}”.",
            names=tuple(COMPRESSIONS),
            name=str(compress),
        )
    if compress == "jpeg" and (
        scan.dtype != "uint8" or is_indexed(scan) or len(scan.bands) not in (1, 3)
    ):
        raise InputError("JPEG compression holds only 8-bit grey or RGB images. Choose deflate.")


def _why_not_writable(draft: Path) -> str:
    """The system's own words, such as for a full disk, which GDAL does not always pass on."""
    try:
        with open(draft, "ab") as file:
            file.write(bytes(2**20))
    except OSError as error:
        return error.strerror or ""
    return ""


class GeoTiff:
    """An output being written. Any thread may `write`; `close` must follow, also after a failure."""

    def __init__(
        self,
        path: Path,
        scan: Scan,
        grid: OutputGrid,
        crs: str,
        compress: str,
        metadata: Mapping[str, str],
        threads: int,
        failure: Callable[[str], SheetFitError],
        is_draft: bool = False,
        palette: OutputPalette | None = None,
        blank: int = 0,
    ) -> None:
        """`blank` is the value under a clear margin, which a viewer without transparency shows."""
        self.grid, self._compress, self._blank = grid, compress, blank
        self._scan, self._threads = scan, threads
        self._failure = lambda reason: failure(_why_not_writable(path) or reason)
        self._margin = margin_kind(scan, compress)
        self._palette = palette or output_palette(scan)
        self._nodata = np.nan if scan.nodata is None else scan.nodata
        if self._palette:
            self._nodata = self._palette.empty
        self._overviews: Overviews | None = None
        # Older GDAL corrupts the overviews of several bands whose nodata is NaN, if it knows of that.
        is_nan = self._margin == "nodata" and self._nodata != self._nodata
        self._names_nodata_late = (
            is_nan and len(scan.bands) > 1 and int(gdal.VersionInfo()) < 3_06_00_00
        )
        self._lock = threading.Lock()
        self._dataset: Any = None
        source = scan.stored_dataset()
        with self._closed_on_failure(), guarded(failure), configured(GDAL_TIFF_INTERNAL_MASK="YES"):
            self._dataset = gdal.GetDriverByName("GTiff").Create(
                str(path),
                grid.width,
                grid.height,
                len(scan.bands) + (self._margin == "alpha"),
                gdal.GDT_Byte if scan.dtype == "uint8" else source.GetRasterBand(1).DataType,
                self._creation_options(source, "none" if is_draft else compress),
            )
            self._dataset.SetGeoTransform(grid.geotransform)
            if crs:
                self._dataset.SetSpatialRef(spatial_reference(crs))
            self._dataset.SetMetadata(dict(metadata))
            for number in scan.bands:
                self._describe_band(
                    source.GetRasterBand(1 if scan.conversion else number),
                    self._dataset.GetRasterBand(number),
                )
            if self._margin == "mask":
                self._dataset.CreateMaskBand(gdal.GMF_PER_DATASET)

    @contextmanager
    def _closed_on_failure(self) -> Iterator[None]:
        try:
            yield
        except BaseException:
            with suppress(SheetFitError):
                self.close()
            raise

    def _creation_options(self, source: Any, compress: str) -> list[str]:
        scan = self._scan
        is_rgb = len(scan.bands) == 3 and (
            scan.dtype in ("uint8", "uint16")
            or source.GetRasterBand(1).GetColorInterpretation() == gdal.GCI_RedBand
        )
        options = ["TILED=YES", f"BLOCKXSIZE={BLOCK}", f"BLOCKYSIZE={BLOCK}", "BIGTIFF=IF_SAFER"]
        options += [f"COMPRESS={compress.upper()}", f"NUM_THREADS={self._threads}"]
        # A scan's bands are alike, so they compress better side by side.
        options.append("INTERLEAVE=PIXEL" if len(scan.bands) <= 4 else "INTERLEAVE=BAND")
        options += [f"ZLEVEL={_DEFLATE_LEVEL}"] * (compress == "deflate")
        if is_rgb:
            options.append("PHOTOMETRIC=YCBCR" if compress == "jpeg" else "PHOTOMETRIC=RGB")
        elif scan.palette is None:
            options.append("PHOTOMETRIC=MINISBLACK")
        if compress == "jpeg":
            options.append(f"JPEG_QUALITY={JPEG_QUALITY}")
        elif compress == "deflate" and not is_indexed(scan) and "64" not in scan.dtype:
            options.append("PREDICTOR=3" if scan.dtype.startswith("float") else "PREDICTOR=2")
        return [*options, "ALPHA=YES"] if self._margin == "alpha" else options

    def _describe_band(self, source: Any, band: Any) -> None:
        if self._palette:
            table = gdal.ColorTable()
            colours, empty = self._palette.colours, self._palette.empty
            # A PNG may hold no index beyond its palette.
            for index, colour in enumerate(
                [*colours, *[(0, 0, 0, 0)] * (empty + 1 - len(colours))]
            ):
                table.SetColorEntry(index, colour)
            band.SetColorTable(table)
        if self._margin == "nodata" and not self._names_nodata_late:
            band.SetNoDataValue(self._nodata)
        if source.GetDescription():
            band.SetDescription(source.GetDescription())
        if source.GetUnitType():
            band.SetUnitType(source.GetUnitType())
        if source.GetScale() not in (None, 1) or source.GetOffset():
            band.SetScale(source.GetScale() or 1)
            band.SetOffset(source.GetOffset() or 0)

    def start_overviews(self) -> None:
        """Make overviews of the tiles to come. Each must then be written, an empty one as None."""
        size = self._dataset.RasterXSize, self._dataset.RasterYSize
        # A viewer that shrinks the last overview of a 1-bit scan would lose its lines again.
        is_bilevel = self._palette and self._palette.ink is not None
        levels = level_count(*size, BLOCK // 4 if is_bilevel else BLOCK)
        if levels:
            with configured(GDAL_TIFF_OVR_BLOCKSIZE=str(BLOCK)), guarded(self._failure):
                self._dataset.BuildOverviews("NONE", [2 << level for level in range(levels)])
            self._overviews = Overviews(*size, levels, self._palette, self._write_level)

    def write(self, left: int, top: int, planes: Array | None) -> None:
        """`planes` are the bands, and last the opacity."""
        if planes is None and (self._names_nodata_late or self._blank):
            size = self._dataset.RasterYSize - top, self._dataset.RasterXSize - left
            planes = np.zeros(
                (len(self._scan.bands) + 1, *np.minimum(size, TILE)), self._scan.dtype
            )
        if self._overviews:
            self._overviews.add(left, top, planes)
        if planes is not None:
            self._write_level(0, left, top, planes)

    def _write_level(self, level: int, left: int, top: int, planes: Array) -> None:
        values, opacity = planes[:-1], planes[-1]
        if self._palette:
            if self._palette.twin is not None:
                values[values == self._palette.empty] = self._palette.twin
            np.copyto(values, self._palette.empty, where=opacity == 0, casting="unsafe")
        elif self._margin == "nodata":
            self._mark_nodata(values, opacity)
        elif not opacity.min():
            np.copyto(values, self._blank, where=opacity == 0)
        window = left, top, opacity.shape[1], opacity.shape[0]
        with self._lock, guarded(self._failure):
            for number, plane in enumerate(planes if self._margin == "alpha" else values, 1):
                self._band(number, level).WriteRaster(*window, as_buffer(plane))
            if self._margin == "mask":
                mask = ((opacity > 0) * np.uint8(255)).tobytes()
                self._band(1, level).GetMaskBand().WriteRaster(*window, mask)
            # The blocks are whole. Left in GDAL's cache, they would all be compressed at the end.
            for number in range(1, self._dataset.RasterCount + 1):
                self._band(number, level).FlushCache()

    def _band(self, number: int, level: int) -> Any:
        band = self._dataset.GetRasterBand(number)
        return band.GetOverview(level - 1) if level else band

    def _mark_nodata(self, values: Array, opacity: Array) -> None:
        if values.dtype.kind != "f":
            limits = np.iinfo(values.dtype)
            if not limits.min <= self._nodata <= limits.max:
                raise InputError(
                    "The scan's nodata value, {value}, does not fit its pixel type.",
                    value=self._nodata,
                )
            # Interpolation can land on the nodata value, and would punch a hole.
            values[:, (values == self._nodata).all(axis=0)] = self._nodata + (
                -1 if self._nodata > 0 else 1
            )
        values[:, opacity == 0] = self._nodata

    def add_overviews(self, progress: Progress) -> None:
        """Make overviews by reading the file back, where `start_overviews` was not called."""
        count = level_count(self._dataset.RasterXSize, self._dataset.RasterYSize, BLOCK)
        levels = [2 << level for level in range(count)]
        method = "NEAREST" if is_indexed(self._scan) else "AVERAGE"
        with configured(GDAL_NUM_THREADS=str(self._threads), GDAL_TIFF_OVR_BLOCKSIZE=str(BLOCK)):
            if levels:
                with_progress(
                    lambda report: self._dataset.BuildOverviews(method, levels, report),
                    progress,
                    self._failure,
                )

    def copy_as_cog(self, path: Path, progress: Progress) -> None:
        options = [
            f"COMPRESS={self._compress.upper()}",
            "BIGTIFF=IF_SAFER",
            f"NUM_THREADS={self._threads}",
            f"QUALITY={JPEG_QUALITY}",
        ]
        options.append("OVERVIEWS=" + ("FORCE_USE_EXISTING" if self._overviews else "NONE"))
        if self._compress == "deflate":
            options += [
                f"LEVEL={_DEFLATE_LEVEL}",
                *["PREDICTOR=YES"] * (not is_indexed(self._scan)),
            ]
        driver = gdal.GetDriverByName("COG")
        with_progress(
            lambda report: driver.CreateCopy(str(path), self.finished(), 0, options, report),
            progress,
            self._failure,
        )

    def finished(self) -> Any:
        """The GDAL dataset with all that has been written, until `close`."""
        with guarded(self._failure):
            self._flush()
        return self._dataset

    def _flush(self) -> None:
        self._dataset.FlushCache()
        for number in self._scan.bands if self._names_nodata_late else ():
            self._dataset.GetRasterBand(number).SetNoDataValue(self._nodata)

    def close(self) -> None:
        with guarded(self._failure):
            try:
                if self._dataset is not None:
                    self._flush()
            finally:
                self._dataset = None


def with_progress(
    work: Callable[[Callable[..., int]], object],
    progress: Progress,
    failure: Callable[[str], SheetFitError],
) -> None:
    """Run a GDAL call that takes a progress callback, through which no exception may pass."""
    stopped: list[BaseException] = []

    def report(share: float, *_: object) -> int:
        try:
            progress(share)
        except BaseException as error:
            stopped.append(error.with_traceback(None))  # Its frames would keep the file open.
        return int(not stopped)

    try:
        with guarded(failure):
            work(report)
    finally:
        if stopped:
            raise stopped[0]
