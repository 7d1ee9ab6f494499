"""Rectifies a scan: the one loop over the output's tiles."""

from __future__ import annotations

import os
import shutil
from collections import deque
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from threading import Event

import numpy as np

from ..errors import InputError, OutputError, SheetFitError
from ..files.atomic import cannot_write, refuse_existing, refuse_input, replacing
from ..files.gdal_access import bounded_cache
from ..geometry.arrays import Array
from ..messages import Message
from ..models.solving.transform import Transform
from ..progress import Progress, available_cores, part, silent
from ..sources.scan import Scan, open_raster
from ..work.document import OutputSettings
from .geotiff import GeoTiff, check_compression, is_indexed
from .kept_crs import crs_loss
from .kernels import KERNELS
from .output_pixels import OutputGrid, plan_grid
from .palettes import output_palette
from .tiles import Tile, TileResampler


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
) -> RectifiedRaster:
    """Write `scan`, carried through `transform`, to `settings.path`. All or nothing."""
    if settings.resampling not in KERNELS:
        raise InputError(
            "The resampling is one of {names}, not “{name}”.",
            names=tuple(KERNELS),
            name=str(settings.resampling),
        )
    check_compression(scan, settings.compress)
    refuse_input(settings.path, scan.path, *(open_raster(scan.path).GetFileList() or ()))
    if not overwrite:
        refuse_existing(settings.path)
    resampling, notes = settings.resampling, []
    palette = output_palette(scan)
    if scan.palette and not palette:
        scan = scan.in_colours()
        notes.append(
            Message(
                "The scan's palette has no entry to spare for a clear margin, or has see-through "
                "colours. So the output holds the colours themselves."
            )
        )
    if is_indexed(scan) and resampling != "nearest":
        resampling = "nearest"
        notes.append(
            Message(
                "The scan is paletted or 1-bit, so the nearest pixel was taken to keep its colours."
            )
        )
    pixel_bytes = (len(scan.bands) + 1) * np.dtype(scan.dtype).itemsize
    outline = scan.corners if mask is None else mask
    grid = plan_grid(transform, outline, settings.resolution, settings.extent, degrees, pixel_bytes)
    threads = threads or available_cores()
    failure = partial(cannot_write, settings.path)

    with replacing(settings.path) as temporary, bounded_cache():
        if settings.compress == "none" or settings.format == "cog":
            _require_room(
                temporary.parent, grid.width * grid.height * (pixel_bytes - 1), settings.path
            )
        resampler = TileResampler(scan, transform, grid, resampling, mask)
        # A COG can only be copied from a finished file, which need not be compressed meanwhile.
        is_cog = settings.format == "cog"
        first = temporary.with_name("first-" + temporary.name) if is_cog else temporary
        output = GeoTiff(
            first,
            scan,
            grid,
            crs,
            settings.compress,
            metadata or {},
            threads,
            failure,
            is_cog,
            palette,
        )
        try:
            if overviews and settings.overviews:
                output.start_overviews()
            stage = part(progress, 0, 0.4 if is_cog else 0.95)
            if not _run_tiles(resampler, output, threads, stage):
                raise OutputError(
                    "Nothing of the scan would be seen in the output, so none was written. Check "
                    "the mask, the extent and the pixel size."
                )
            if is_cog:
                output.copy_as_cog(temporary, part(progress, 0.4, 1))
        except BaseException:
            with suppress(SheetFitError):
                output.close()
            raise
        output.close()
        if is_cog:
            first.unlink()
        # Older GDAL repeats a NaN nodata there. But a CRS that GeoTIFF has no keys for must stay.
        for leftover in temporary.parent.glob("*.aux.xml"):
            if leftover.name != temporary.name + ".aux.xml" or b"<SRS" not in leftover.read_bytes():
                leftover.unlink()
            else:
                note = Message(
                    "Its CRS is in {name}. Keep the two files together.", name=leftover.name
                )
                notes.append(note)
        middle = grid.centres(np.array([grid.width, grid.height]) / 2)
        notes += crs_loss(settings.path, crs, open_raster(str(temporary)).GetProjection(), middle)
        progress(1.0)
        # An earlier output's sidecars would show its overviews and position in place of ours.
        for suffix in (".aux.xml", ".ovr", ".msk"):
            with suppress(OSError):
                os.remove(settings.path + suffix)
    return RectifiedRaster(settings.path, grid, tuple(notes))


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
