"""Rectifies a scan: the one loop over the output's tiles."""

from __future__ import annotations

import os
import shutil
from collections import deque
from collections.abc import Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from threading import Event

import numpy as np

from ..errors import FormatError, InputError, OutputError, SheetFitError
from ..files.atomic import cannot_write, refuse_existing, refuse_input, replacing
from ..files.gdal_access import bounded_cache
from ..geometry.arrays import Array
from ..geometry.points import DatumShift
from ..messages import Message
from ..models.solving.transform import Transform
from ..progress import Progress, available_cores, part, silent
from ..sources.colours import as_picture
from ..sources.scan import Scan, open_raster
from ..work.document import OutputSettings
from .geotiff import GeoTiff, check_compression, is_indexed, margin_kind
from .kept_crs import crs_loss
from .kernels import KERNELS
from .output_pixels import OutputGrid, natural_pixel
from .palettes import OutputPalette, output_palette
from .planning import plan_output
from .sharing import (
    SHARED_FORMATS,
    USUAL_DPI,
    Draft,
    SharedFormat,
    refuse_other_data,
    shared_format_of,
)
from .tiles import Tile, TileResampler

_WHITE = 255


@dataclass(frozen=True)
class RectifiedRaster:
    path: str
    grid: OutputGrid | None
    notes: tuple[Message, ...] = ()


def rectify_raster(
    scan: Scan,
    transform: Transform,
    settings: OutputSettings,
    crs: str = "",
    *,
    mask: Array | None = None,
    degrees: float = False,
    metadata: Mapping[str, str] | None = None,
    overwrite: bool = False,
    overviews: bool = True,
    threads: int | None = None,
    progress: Progress = silent,
    shifts: Sequence[DatumShift] = (),
) -> RectifiedRaster:
    """Write `scan`, carried through `transform` into `crs`, to `settings.path`. All or nothing.

    The name's suffix chooses the format. `shifts` serve on the way to `settings.crs`.
    """
    if settings.resampling not in KERNELS:
        raise InputError(
            "The resampling is one of {names}, not “{name}”.",
            names=tuple(KERNELS),
            name=str(settings.resampling),
        )
    inputs = scan.path, *(open_raster(scan.path).GetFileList() or ())
    shared = SHARED_FORMATS.get(shared_format_of(settings.path))
    palette = output_palette(scan)  # For a full one, this reads the whole scan.
    scan, resampling, notes = _as_written(scan, palette, settings, shared)
    check_compression(
        scan, "deflate" if shared and settings.compress == "jpeg" else settings.compress
    )
    refuse_input(settings.path, *inputs)
    refuse_other_data(settings.path)
    if not overwrite:
        refuse_existing(settings.path)
    pixel_bytes = (len(scan.bands) + 1) * np.dtype(scan.dtype).itemsize
    outline = scan.corners if mask is None else mask
    route, grid = plan_output(
        transform, crs, degrees, shifts, outline, settings, shared, pixel_bytes
    )
    notes += route.notes
    threads = threads or available_cores()
    failure = partial(cannot_write, settings.path)
    # These can only be copied from a finished file, which need not be compressed meanwhile.
    is_copied = bool(shared) or settings.format == "cog"

    with replacing(settings.path) as temporary, bounded_cache():
        if settings.compress == "none" or is_copied:
            _require_room(
                temporary.parent, grid.width * grid.height * (pixel_bytes - 1), settings.path
            )
        resampler = TileResampler(scan, route.transform, grid, resampling, mask)
        first = temporary.with_name(f"first-{temporary.stem[:50]}.tif") if is_copied else temporary
        compress = ("jpeg" if shared.is_always_lossy else "none") if shared else settings.compress
        output = GeoTiff(
            first,
            scan,
            grid,
            route.crs,
            compress,
            metadata or {},
            threads,
            failure,
            is_copied,
            palette if scan.palette else None,
            blank=_WHITE if shared and scan.dtype == "uint8" else 0,
        )
        try:
            if shared.reads_overviews if shared else overviews and settings.overviews:
                output.start_overviews()
            stage = part(progress, 0, 0.4 if is_copied else 0.95)
            if not _run_tiles(resampler, output, threads, stage):
                raise OutputError(
                    "Nothing of the scan would be seen in the output, so none was written. Check "
                    "the mask, the extent and the pixel size."
                )
            if shared:
                is_lossy, zooms = settings.compress == "jpeg", overviews and settings.overviews
                finer = natural_pixel(route.transform, outline, False)[0] / np.sqrt(
                    np.prod(grid.pixel)
                )
                dpi = (scan.resolution or USUAL_DPI) * finer
                draft = Draft(output, temporary, dpi, is_lossy, zooms, metadata or {}, failure)
                shared.write(draft, part(progress, 0.4, 1))
            elif is_copied:
                output.copy_as_cog(temporary, part(progress, 0.4, 1))
        except BaseException:
            with suppress(SheetFitError):
                output.close()
            raise
        output.close()
        if is_copied:
            first.unlink()
        notes += _sidecar_notes(temporary, bool(shared and shared.has_sidecar))
        written = {file.name for file in temporary.parent.iterdir()}
        for companion in map(Path(settings.path).with_name, written):
            refuse_input(companion, *inputs)
        notes += _crs_notes(temporary, route.crs, grid)
        progress(1.0)
        # An earlier output's sidecars would show its overviews and position in place of ours.
        for suffix in (".aux.xml", ".ovr", ".msk"):
            with suppress(OSError):
                os.remove(settings.path + suffix)
    return RectifiedRaster(settings.path, grid, tuple(notes))


def _as_written(
    scan: Scan, palette: OutputPalette | None, settings: OutputSettings, shared: SharedFormat | None
) -> tuple[Scan, str, list[Message]]:
    """The scan in values that the output can hold, the resampling that suits them, and why."""
    resampling, notes = settings.resampling, []
    if scan.palette and not palette:
        scan = scan.in_colours()
        notes += [
            Message(
                "The scan's palette has no entry to spare for a clear margin, or has see-through "
                "colours. So the output holds the colours themselves."
            )
        ] * (not shared or shared.keeps_values)
    is_plain = scan.dtype == "uint8" if scan.palette else margin_kind(scan, "none") == "alpha"
    if shared and not (shared.keeps_values and is_plain):
        if (scan.dtype != "uint8" and not scan.palette) or len(scan.bands) not in (1, 3):
            notes.append(
                Message(
                    "This format holds 8-bit grey or colours, so the scan is written as it is "
                    "shown. A GeoTIFF keeps its values."
                )
            )
        scan = as_picture(scan) if shared.takes_grey else as_picture(scan).in_colours()
    if is_indexed(scan) and resampling != "nearest":
        resampling = "nearest"
        notes.append(
            Message(
                "The scan is paletted or 1-bit, so the nearest pixel was taken to keep its colours."
            )
        )
    return scan, resampling, notes


def _sidecar_notes(written: Path, holds_the_record: bool) -> list[Message]:
    """Older GDAL repeats a NaN nodata in an `.aux.xml`. But a CRS that only that holds must stay."""
    notes = []
    for leftover in written.parent.glob("*.aux.xml"):
        is_ours = leftover.name == written.name + ".aux.xml"
        if is_ours and b"<SRS" in leftover.read_bytes():
            notes.append(
                Message("Its CRS is in {name}. Keep the two files together.", name=leftover.name)
            )
        elif not (is_ours and holds_the_record):
            leftover.unlink()
    return notes


def _crs_notes(written: Path, crs: str, grid: OutputGrid) -> tuple[Message, ...]:
    try:
        kept = open_raster(str(written)).GetProjection()
    except FormatError:  # Some builds of GDAL write a PDF, and cannot read one.
        return ()
    return crs_loss(str(written), crs, kept, grid.centres(np.array([grid.width, grid.height]) / 2))


def _require_room(folder: Path, needed: int, path: str) -> None:
    free = shutil.disk_usage(folder).free
    if needed > free:
        raise OutputError(
            "{path} would take about {needed:.3g} GB, and the disk has {free:.3g} GB free.",
            path=path,
            needed=needed / 1e9,
            free=free / 1e9,
        )


def _run_tiles(resampler: TileResampler, output: GeoTiff, threads: int, progress: Progress) -> bool:
    """Whether any pixel shows."""
    shown = Event()

    def run(tile: Tile) -> None:
        planes = resampler.resample(tile)
        if not shown.is_set() and planes is not None and planes[-1].any():
            shown.set()
        output.write(tile[0], tile[1], planes)

    # Having freed one large block, glibc keeps smaller ones for reuse. Otherwise each tile's arrays
    # go back to the system, and faulting them in again takes a quarter of the time.
    np.empty(30 * 2**20, np.uint8)
    tiles = resampler.tiles()
    running: deque[Future] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for number, tile in enumerate(tiles):
            progress(number / len(tiles))
            running.append(pool.submit(run, tile))
            if len(running) > 2 * threads:
                running.popleft().result()
        for future in running:
            future.result()
    return shown.is_set()
