"""Carries the features of a vector file through a transform."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array, cross, finite_rows
from ..atomic import cannot_write, refuse_existing, refuse_input, replacing
from ..crs import is_geographic, spatial_reference
from ..document import OutputSettings, Source
from ..errors import InputError
from ..formats.point_table import csv_of
from ..formats.text import unreadable
from ..gdal_access import gdal, guarded, ogr
from ..linework import layers_of, open_vector
from ..messages import Message
from ..models.ground import metres_per_degree
from ..models.transform import Transform
from ..progress import Progress, available_cores, part, silent
from ..wkb import HOLE, SHELL, Geometries
from .topology import Network

DRIVERS = {
    ".gpkg": "GPKG",
    ".shp": "ESRI Shapefile",
    ".geojson": "GeoJSON",
    ".dxf": "DXF",
    ".fgb": "FlatGeobuf",
    ".gml": "GML",
    ".sqlite": "SQLite",
}
_MANY_LAYERS = ("GPKG", "GML", "SQLite", "DXF")
_LAYER_OPTIONS = {"ESRI Shapefile": ["ENCODING=UTF-8"], "GeoJSON": ["SIGNIFICANT_FIGURES=17"]}
#: Arcs are cut into chords of this many degrees where a map does not keep circles.
_ARC_STEP = 1.0


@dataclass(frozen=True, eq=False)
class RectifiedVector:
    path: str
    tables: tuple[str, ...]
    #: Layer and feature id of each polygon, with its area before and after, each in its own units.
    areas: list[tuple[str, int, float, float]]
    #: The features that had no place. They keep their attributes, and lose their geometry.
    failed: list[tuple[str, int]]
    notes: tuple[Message, ...] = ()

    def areas_csv(self) -> str:
        rows = ((*row, row[3] - row[2], 100 * (row[3] / row[2] - 1)) for row in self.areas)
        return csv_of(
            [("layer", "fid", "area_before", "area_after", "change", "change_percent"), *rows]
        )


def rectify_vector(
    source: Source,
    transform: Transform,
    settings: OutputSettings,
    crs: str = "",
    *,
    keeps_circles: bool = False,
    overwrite: bool = False,
    progress: Progress = silent,
) -> RectifiedVector:
    """Write every layer of `source`, or the one that it names, to `settings.path`. All or nothing."""
    driver = DRIVERS.get(Path(settings.path).suffix.lower())
    if driver is None:
        raise InputError(
            "Vectors are written as {suffixes}, and {path} is none of them.",
            suffixes=tuple(DRIVERS),
            path=settings.path,
        )
    if settings.densify is not None and not settings.densify > 0:
        raise InputError("The tolerance for densifying must be above 0.")
    dataset = open_vector(source.path)
    refuse_input(settings.path, source.path, *(dataset.GetFileList() or ()))
    if not overwrite:
        refuse_existing(settings.path)
    layers = [
        layer
        for layer in layers_of(dataset, source.path, source.layer)
        if layer.GetName() != "layer_styles"
    ]
    if len(layers) > 1 and driver not in _MANY_LAYERS:
        raise InputError(
            "{path} holds one layer, and the source has {count}. Write a .gpkg, or name one (--layer).",
            path=settings.path,
            count=len(layers),
        )

    features, blobs, curved = _read(source.path, layers, keeps_circles, part(progress, 0, 0.25))
    shapes = Geometries.parse(blobs)
    xy, extra, counts = _transformed(
        shapes, transform, settings.densify, is_geographic(crs), part(progress, 0.25, 0.7)
    )
    lost = set(np.repeat(shapes.runs[:, 0], counts)[~finite_rows(xy)].tolist())
    moved = [
        b"" if index in lost else blob
        for index, blob in enumerate(shapes.rebuilt(xy, extra, counts))
    ]
    with replacing(settings.path) as temporary, guarded(partial(cannot_write, settings.path)):
        tables = _write(
            temporary, driver, crs, layers, features, moved, keeps_circles, part(progress, 0.7, 1)
        )

    names = [
        (layer.GetName(), feature.GetFID())
        for layer, own in zip(layers, features)
        for feature in own
    ]
    before, after = _areas(shapes, shapes.xy, shapes.counts), _areas(shapes, xy, counts)
    for index in curved if keeps_circles else ():
        before[index], after[index] = (_curved_area(blob) for blob in (blobs[index], moved[index]))
    areas = [
        (*names[i], float(before[i]), float(after[i]))
        for i in np.flatnonzero(before > 0)
        if i not in lost
    ]
    failed = [names[index] for index in sorted(lost)]
    return RectifiedVector(
        settings.path, tables, areas, failed, _notes(failed, 0 if keeps_circles else len(curved))
    )


def _read(
    path: str, layers: list[Any], keeps_circles: bool, progress: Progress
) -> tuple[list[list[Any]], list[bytes], list[int]]:
    """Each layer's features, every feature's WKB, and the indices of those that had curves."""
    features, blobs, curved = [], list[bytes](), []
    with guarded(partial(unreadable, path)):
        for number, layer in enumerate(layers):
            if layer.GetLayerDefn().GetGeomFieldCount() > 1:
                raise InputError(
                    "The layer {name} has several geometry columns. Export one of them.",
                    name=layer.GetName(),
                )
            features.append(list(layer))
            for feature in features[-1]:
                if len(blobs) % 2000 == 0:
                    progress(number / len(layers))
                shape = feature.GetGeometryRef()
                if shape is not None and shape.HasCurveGeometry():
                    curved.append(len(blobs))
                    shape = shape if keeps_circles else shape.GetLinearGeometry(_ARC_STEP)
                blobs.append(b"" if shape is None else bytes(shape.ExportToIsoWkb(1)))
    return features, blobs, curved


def _transformed(
    shapes: Geometries,
    transform: Transform,
    densify: float | None,
    degrees: bool,
    progress: Progress,
) -> tuple[Array, Array | None, Array]:
    """The new vertices, their Z and M, and their count in each run."""
    if not len(shapes.xy):
        return shapes.xy, shapes.extra, shapes.counts
    network = Network(shapes.xy, shapes.edge_starts())
    pieces = np.array_split(network.nodes, 1 + len(network.nodes) // 200_000)
    # Junctions add no node, so they are joined while other threads transform the nodes.
    pool = ThreadPoolExecutor(available_cores())
    try:
        futures = [pool.submit(transform.forward, piece) for piece in pieces]
        if finite_rows(network.nodes).all():
            network.join_at_junctions()
        for number, future in enumerate(futures):
            progress(number / len(futures))
            future.result()
    finally:
        pool.shutdown(cancel_futures=True)
    mapped = np.vstack([future.result() for future in futures])
    if densify and finite_rows(mapped).any():
        metres = metres_per_degree(np.nanmedian(mapped[:, 1])) if degrees else np.ones(2)
        mapped = network.densify(transform, mapped, densify, metres)
    after, extra = network.after, shapes.extra
    if extra is not None:
        between = network.share > 0
        rise = extra[after[between] + 1] - extra[after[between]]
        filled = extra[after]
        filled[between] += network.share[between, None] * rise
        extra = filled
    counts = np.diff(np.searchsorted(after, np.r_[0, np.cumsum(shapes.counts)]))
    return mapped[network.path], extra, counts


def _write(
    path: Path,
    driver: str,
    crs: str,
    layers: list[Any],
    features: list[list[Any]],
    blobs: list[bytes],
    keeps_circles: bool,
    progress: Progress,
) -> tuple[str, ...]:
    output = gdal.GetDriverByName(driver).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    table = copy = None
    try:
        names, done = [], 0
        for layer, own in zip(layers, features):
            if driver != "DXF" or table is None:  # DXF has one table, and a fixed set of fields
                table = _table_like(layer, output, driver, crs, keeps_circles)
                names.append(table.GetName())
            definition = table.GetLayerDefn()
            places = [
                definition.GetFieldIndex(field.GetName()) if driver == "DXF" else i
                for i, field in enumerate(layer.schema)
            ]
            keeps_ids, in_bulk = (
                driver == "GPKG" and bool(layer.GetFIDColumn()),
                driver in ("GPKG", "SQLite"),
            )
            if in_bulk:
                table.StartTransaction()
            for feature in own:
                if done % 2000 == 0:
                    progress(done / len(blobs))
                copy = ogr.Feature(definition)
                feature.SetGeometryDirectly(
                    ogr.CreateGeometryFromWkb(blobs[done]) if blobs[done] else None
                )
                copy.SetFromWithMap(feature, 1, places)
                copy.SetFID(feature.GetFID() if keeps_ids else -1)
                if blobs[done] or driver != "DXF":
                    table.CreateFeature(copy)
                done += 1
            if in_bulk:
                table.CommitTransaction()
        return tuple(names)
    finally:
        copy = table = output = None


def _table_like(layer: Any, output: Any, driver: str, crs: str, keeps_circles: bool) -> Any:
    kind = layer.GetGeomType() if keeps_circles else ogr.GT_GetLinear(layer.GetGeomType())
    # A shapefile's polygon layer holds multi-parts too, which a GeoPackage's would not.
    if (
        driver != "ESRI Shapefile"
        and not layer.GetFIDColumn()
        and ogr.GT_Flatten(kind) in (ogr.wkbLineString, ogr.wkbPolygon)
    ):
        layer.ResetReading()
        if any(
            f.GetGeometryRef() and f.GetGeometryRef().GetGeometryName().startswith("MULTI")
            for f in layer
        ):
            kind = ogr.wkbUnknown
    options = list(_LAYER_OPTIONS.get(driver, ()))
    taken = {field.GetName().lower() for field in layer.schema}
    if driver == "GPKG":
        options.append(
            "FID="
            + (
                layer.GetFIDColumn()
                or next(n for n in ("fid", "fid_1", "sheetfit_fid") if n not in taken)
            )
        )
    table = output.CreateLayer(
        layer.GetName(), spatial_reference(crs) if crs else None, kind, options
    )
    for field in layer.schema if driver != "DXF" else ():
        table.CreateField(field)
    return table


def _areas(shapes: Geometries, xy: Array, counts: Array) -> Array:
    """Of each geometry's polygons, by their straight rings."""
    run = np.repeat(np.arange(len(counts)), counts)
    relative = xy - xy[(np.cumsum(counts) - counts)[run]]
    # Each ring starts at its own origin, so the step from one run to the next adds nothing.
    doubled = np.bincount(run[:-1], np.nan_to_num(cross(relative[:-1], relative[1:])), len(counts))
    signs = (shapes.runs[:, 4] == SHELL).astype(float) - (shapes.runs[:, 4] == HOLE)
    return np.bincount(shapes.runs[:, 0], signs * np.abs(doubled) / 2, len(shapes.blobs)).astype(
        float
    )


def _curved_area(blob: bytes) -> float:
    shape = ogr.CreateGeometryFromWkb(blob) if blob else None
    return shape.GetArea() if shape and shape.GetDimension() == 2 else 0.0


def _notes(failed: list[tuple[str, int]], straightened: int) -> tuple[Message, ...]:
    notes = []
    if failed:
        names = tuple(f"{layer} {fid}" for layer, fid in failed)
        notes.append(
            Message(
                "These features could not be transformed, and have no geometry now: {features}.",
                features=names,
            )
        )
    if straightened:
        notes.append(
            Message(
                "This model does not keep circles, so the curves of {count} features were cut "
                "into chords.",
                count=straightened,
            )
        )
    return tuple(notes)
