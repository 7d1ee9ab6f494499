"""Builds a grid from identical points: any model, sampled as finely as a tolerance asks."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..coordinates.crs import convert, geographic_of
from ..errors import InputError
from ..files.atomic import PathLike, refuse_existing
from ..geometry.arrays import Array, lengths
from ..geometry.points import OFF, as_xy
from ..messages import Message, Remedy
from ..models.bending.tin import TinEstimate
from ..progress import Progress, silent
from ..work.document import Document
from ..work.solution import Solution, solve
from . import nadcon
from .grid_files import DEGREES_ONLY, GRID_SUFFIXES, Grid, read_grid, write_grid
from .shift_grid import ShiftGrid, Subgrid
from .triangles import TriangleMesh

MOST_NODES = 1_000_000
#: PROJ refuses a triangulation file above 10 MB.
_MOST_VERTICES = 70_000


@dataclass(frozen=True)
class Departure:
    """In the unit of the residuals."""

    largest: float
    rms: float

    @classmethod
    def of(cls, sizes: Array) -> Departure:
        known = sizes[np.isfinite(sizes)]
        return (
            cls(float(known.max()), float(np.sqrt(np.mean(known**2))))
            if len(known)
            else cls(math.nan, math.nan)
        )


@dataclass(frozen=True, eq=False)
class BuiltGrid:
    solution: Solution
    nodes: int
    #: In source units; None for the triangles of the model `tin` itself.
    cell: float | None
    #: Both are measured on the file, read back.
    from_model: Departure
    from_points: Departure
    notes: tuple[Message, ...]


def between_datums(document: Document, source_crs: str) -> tuple[Document, str]:
    """Both sides as longitude and latitude on their own datums, and the sources' new CRS."""
    table, lonlat = document.table, geographic_of(source_crs)
    moved = table.with_sources(convert(table.source, source_crs, lonlat))
    return replace(document, points=moved.points).converted_to(geographic_of(document.crs)), lonlat


def build_grid(
    document: Document,
    path: PathLike,
    source_crs: str = "",
    tolerance: float = 0.01,
    cell: float | None = None,
    extent: tuple[float, float, float, float] | None = None,
    overwrite: bool = False,
    progress: Progress = silent,
) -> BuiltGrid:
    """Write the format that the suffix of `path` stands for. `extent` and `cell` are in the grid's units."""
    suffix = Path(path).suffix.lower()
    _check_output(Path(path), overwrite)
    if not 0 < tolerance < math.inf or (cell is not None and not 0 < cell < math.inf):
        raise InputError("The tolerance and the cell size must be above 0.")
    if suffix in DEGREES_ONLY and source_crs and document.crs:
        document, source_crs = between_datums(document, source_crs)
    solution = solve(document)
    degrees = solution.fitted.source_plane is not None and solution.angular_unit == 1
    if suffix in DEGREES_ONLY and not degrees:
        raise InputError(
            "NTv2 and NADCON link longitudes and latitudes on two datums. Give the CRS of both "
            "sides{remedy}, or write a .json or .tif grid in the plane.",
            remedy=Remedy("source-crs", "and --crs"),
        )
    used = ~document.table.has_role(OFF)
    source, target = document.table.source[used], solution.targets[used]
    estimate, notes = solution.fitted.estimate, list(solution.notes)
    grid: Grid
    if (
        suffix == ".json"
        and isinstance(estimate, TinEstimate)
        and solution.transform is solution.fitted
        and not cell
    ):
        grid = _own_triangles(solution, estimate)
        probes = grid.source[grid.triangles].mean(axis=1)
    else:
        grid, probes, cell = _sampled(
            solution, _box(source, extent), suffix, tolerance, cell, progress
        )
    least = {".json": "7.2", ".tif": "" if degrees else "9.4"}.get(suffix)
    if least:
        notes.append(Message("This needs PROJ {version} or newer.", version=least))
    write_grid(replace(grid, degrees=degrees, source_crs=source_crs, target_crs=document.crs), path)

    written = read_grid(path)
    probes = np.vstack([probes, source])
    from_model = Departure.of(
        _apart(solution, written.forward(probes), solution.transform.forward(probes))
    )
    if from_model.largest > tolerance:
        notes.append(
            Message(
                "The grid departs from the model by up to {found:.3g}, more than the tolerance of "
                "{tolerance:g}. A smoother model or a smaller extent would allow less.",
                found=from_model.largest,
                tolerance=tolerance,
            )
        )
    nodes = (
        len(grid.source) if isinstance(grid, TriangleMesh) else grid.subgrids[0].shifts.size // 2
    )
    return BuiltGrid(
        solution,
        nodes,
        cell,
        from_model,
        Departure.of(_apart(solution, written.forward(source), target)),
        tuple(notes),
    )


def _check_output(path: Path, overwrite: bool) -> None:
    suffix = path.suffix.lower()
    if suffix not in GRID_SUFFIXES:
        raise InputError(
            "A grid is written as {suffixes}, and {path} is none of them.",
            suffixes=GRID_SUFFIXES,
            path=str(path),
        )
    if not overwrite:
        for name in nadcon.pair_of(path) if suffix in nadcon.SUFFIXES else (path,):
            refuse_existing(name)


def _own_triangles(solution: Solution, estimate: TinEstimate) -> TriangleMesh:
    table = solution.document.table
    rows = np.unique(solution.fitted.rows, return_index=True)[1][-len(estimate.pairs) :]
    return TriangleMesh(table.source[rows], table.target[rows], estimate.triangles)


def _box(source: Array, extent: tuple[float, float, float, float] | None) -> Array:
    if extent is None:
        margin = np.ptp(source, axis=0).max() / 20 or 1.0
        return np.array([source.min(axis=0) - margin, source.max(axis=0) + margin])
    box = np.reshape(extent, (2, 2)).astype(float)
    if not (np.isfinite(box).all() and (box[0] < box[1]).all()):
        raise InputError("An extent is XMIN YMIN XMAX YMAX, with each maximum above its minimum.")
    return box


def _apart(solution: Solution, a: Array, b: Array) -> Array:
    return lengths((a - b) * solution.metres(b))


def _sampled(
    solution: Solution,
    box: Array,
    suffix: str,
    tolerance: float,
    cell: float | None,
    progress: Progress,
) -> tuple[Grid, Array, float]:
    """The grid, the middles of its cells, and its cell size: the given one, or halved until it will do."""
    most = _MOST_VERTICES if suffix == ".json" else MOST_NODES
    # Powers of two are exact in NADCON's single precision, and nest.
    size = cell or 2.0 ** math.floor(math.log2(np.ptp(box, axis=0).max() / 8))
    if np.prod(np.ptp(box, axis=0) / size + 2) > most * 1.1:
        raise InputError(
            "Cells of {size:g} would make more than the limit of {limit} nodes.",
            size=size,
            limit=most,
        )
    while True:
        origin = np.floor(box[0] / size) * size
        columns, rows = np.ceil((box[1] - origin) / size).astype(int) + 1
        columns = max(columns, nadcon.LEAST_COLUMNS) if suffix in nadcon.SUFFIXES else columns
        progress(min(0.9, math.sqrt(rows * columns / most)))
        nodes = origin + size * np.indices((rows, columns))[::-1].reshape(2, -1).T
        mapped = solution.transform.forward(nodes)
        if not np.isfinite(mapped).all():
            raise InputError("The model has no answer in part of the grid. Give a smaller extent.")
        first = np.arange(len(nodes)).reshape(rows, columns)[:-1, :-1].reshape(-1, 1)
        grid: Grid
        if suffix == ".json":
            halves = [first + (0, 1, columns + 1), first + (0, columns + 1, columns)]
            grid = TriangleMesh(nodes, mapped, np.vstack(halves))
        else:
            shifts = (mapped - nodes).reshape(rows, columns, 2)
            grid = ShiftGrid(
                (Subgrid(as_xy(origin), (size, size), shifts),),
                solution.fitted.source_plane is not None and solution.angular_unit == 1,
            )
        # The middles of cells and of their sides, and the points, are where a grid errs most.
        corners = nodes[first[:: 1 + len(first) // 100_000, 0]]
        probes = np.vstack(
            [corners + size * np.array(share) for share in ((0.5, 0.5), (0.5, 0), (0, 0.5))]
        )
        tested = np.vstack([probes, solution.document.table.source[solution.control]])
        worst = np.nanmax(
            _apart(solution, grid.forward(tested), solution.transform.forward(tested))
        )
        if cell or worst <= 0.9 * tolerance or 4 * len(nodes) > most:
            return grid, probes, size
        size /= 2
