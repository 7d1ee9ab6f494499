"""Carries the features of a vector file through a transform."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from ...coordinates.crs import angular_unit_of, same_crs
from ...errors import FormatError, InputError, OutputError
from ...files.atomic import cannot_write, refuse_existing, refuse_input, replacing
from ...files.gdal_access import guarded, ogr
from ...files.signatures import is_pdf
from ...files.text import unreadable
from ...geometry.arrays import Array, lattice
from ...geometry.points import DatumShift
from ...messages import Message, Remedy
from ...models.solving.ground import metres_per_unit
from ...models.solving.transform import Transform
from ...progress import Progress, part, silent
from ...sources.pdf_lines import lines_of_pdf
from ...sources.scan import Scan
from ...sources.vector_file import layers_of
from ...sources.vector_text import Drawing, open_drawing
from ...tables.csv_output import csv_of
from ...work.document import RASTER, OutputSettings, Source
from ..output_crs import route_to
from .areas import AreaChanges
from .companions import carry_style, keep_crs, remove_stale
from .dxf import Dxf, mend_ogrs_dxf
from .lettering import turned_style
from .losses import KEEP_EXTENDED_DATA, Losses
from .moving import Moved, Mover
from .reading import Batch, Reader, survey
from .topology import Junctions
from .validity import keep_valid
from .writing import STYLE_TABLE, Output, Style, driver_for, holds_curves, holds_many_layers


@dataclass(frozen=True, eq=False)
class RectifiedVector:
    path: str
    tables: tuple[str, ...]
    #: Layer and feature id of each polygon, with its area before and after, each in its own units.
    areas: Sequence[tuple[str, int, float, float]]
    #: The features that had no place. They keep their attributes, and lose their geometry.
    failed: list[tuple[str, int]]
    notes: tuple[Message, ...] = ()
    #: A square unit of the target in square metres, if that is in degrees.
    area_unit: float = 1.0

    @cached_property
    def area_scale(self) -> float:
        """What the sheet as a whole multiplies areas by: the square of its scale."""
        before, after = sum(row[2] for row in self.areas), sum(row[3] for row in self.areas)
        return self.area_unit * after / before if before and after else 1.0

    def area_changes(self) -> Iterator[tuple[str, int, float, float, float]]:
        """Layer, id, the area at the sheet's scale, the area now, and the change in per cent."""
        for layer, fid, before, after in self.areas:
            expected, after = before * self.area_scale, after * self.area_unit
            yield layer, fid, expected, after, 100 * (after / expected - 1)

    def areas_csv(self) -> str:
        header = "layer fid area_before area_after change change_percent"
        rows = (
            (*row, row[3] - row[2], 100 * (row[3] / row[2] - 1), scaled[2], scaled[4])
            for row, scaled in zip(self.areas, self.area_changes())
        )
        return csv_of([(*header.split(), "area_at_scale", "change_at_scale_percent"), *rows])


def rectify_vector(
    source: Source,
    transform: Transform,
    settings: OutputSettings,
    crs: str = "",
    *,
    keeps_circles: bool = False,
    overwrite: bool = False,
    progress: Progress = silent,
    pins: Array | None = None,
    metadata: Mapping[str, str] | None = None,
    shifts: Sequence[DatumShift] = (),
) -> RectifiedVector:
    """Write every layer of `source`, or the one that it names, to `settings.path`. All or nothing.

    `pins` become vertices of each side that they lie on. A GeoPackage records the `metadata`.
    `transform` leads to `crs`, and `shifts` serve on the way from there to `settings.crs`.
    """
    driver = driver_for(settings.path)
    if settings.densify is not None and not settings.densify > 0:
        raise InputError("The tolerance for densifying must be above 0.")
    losses, areas = Losses(driver), AreaChanges()
    keeps_circles = keeps_circles and (not settings.crs or same_crs(settings.crs, crs))
    drawing, whole = _opened(source, transform, crs, keeps_circles, losses)
    inputs = source.path, *(drawing.dataset.GetFileList() or ())
    refuse_input(settings.path, *inputs)
    was_there = os.path.lexists(settings.path)
    if not overwrite:
        refuse_existing(settings.path)
    layers = _layers_to_write(drawing.dataset, source, settings.path, losses)
    is_dxf = drawing.dataset.GetDriver().ShortName == "DXF"
    keeps_curves = losses.keeps_arcs = keeps_circles and holds_curves(driver)
    reader = Reader(source.path, keeps_curves, is_dxf and keeps_curves, source.crs)
    try:
        found = survey(reader, layers, part(progress, 0, 0.25))
    except FormatError:
        if not whole:
            raise
        layers = []  # OGR would only have measured the areas.
        found = survey(reader, layers, silent)
    if not np.isfinite(found.box).all() and not (whole and whole.kinds()):
        raise unreadable(source.path, Message("it holds no drawing that can be placed."))
    if driver == "ESRI Shapefile" and len(found.dimensions) > 1:
        raise InputError(
            "A shapefile holds only points, only lines or only areas, and this drawing mixes them. "
            "Write a .gpkg."
        )
    if pins is not None:
        nodes = np.unique(np.vstack([found.junctions.nodes, pins]), axis=0)
        found.junctions = Junctions.among(nodes, found.box)
    box = np.nan_to_num(found.box, posinf=0, neginf=0)
    route = route_to(settings.crs, transform, crs, lattice(box[0], box[1], 5), shifts)
    transform, crs = route.transform, route.crs
    landed = np.nan_to_num(transform.forward(box.mean(axis=0)))
    metres = metres_per_unit(landed, angular_unit_of(crs))
    with replacing(settings.path) as temporary:
        with ExitStack() as stack:
            scratch = stack.enter_context(tempfile.TemporaryFile(dir=temporary.parent))
            mover, done = Mover(transform, found.junctions, settings.densify, metres, scratch), 0
            stack.enter_context(guarded(partial(cannot_write, settings.path), losses.warnings))
            output = None if whole else stack.enter_context(closing(Output(temporary, driver, crs)))
            is_empty, mended = not whole, 0
            if output and metadata:
                output.record(metadata)
            for layer in layers:
                name, styled = layer.GetName(), layer.GetName() in found.with_styles
                losses.look_at(layer, is_dxf)
                if output:
                    kind = _geometry_type(layer, driver, keeps_curves, name in found.with_parts)
                    output.start(drawing.dataset, layer, kind, styled)
                for batch in reader.batches(layer):
                    progress(0.25 + 0.75 * done / max(found.count, done + 1))
                    moved, done = mover.move(batch.blobs), done + len(batch.blobs)
                    mended += 0 if keeps_circles else keep_valid(batch.blobs, moved.blobs)
                    is_empty = is_empty and not any(moved.blobs)
                    areas.add(name, batch, moved, keeps_curves)
                    losses.failed += [
                        (name, batch.features[i].GetFID()) for i in sorted(moved.lost)
                    ]
                    losses.straightened += 0 if keeps_curves else len(batch.curved)
                    for feature in batch.features if drawing.raw_encoding else ():
                        drawing.recode(feature)
                    if output:
                        styles = _styles(batch, moved, transform) if styled else {}
                        output.write(batch.features, moved.blobs, styles)
        if is_empty:
            raise OutputError("No feature has a place under this map, so nothing was written.")
        if whole:
            whole.write(temporary)
        elif driver == "DXF":
            mend_ogrs_dxf(temporary, crs)
        kept = keep_crs(temporary, crs, landed)
        written = {file.name for file in temporary.parent.iterdir()}
        for companion in map(Path(settings.path).with_name, written):
            refuse_input(companion, *inputs, os.path.splitext(source.path)[0] + ".prj")
            if not overwrite:
                refuse_existing(companion)
        carry_style(drawing.dataset, source, layers, temporary)
    if was_there:
        remove_stale(Path(settings.path), written)
    losses.renamed = output.renamed if output else []
    tables = tuple(output.tables) if output else ("entities",)
    notes = (*route.notes, *kept, *drawing.notes, *losses.notes(keeps_circles))
    if mended:
        text = Message(
            "Polygons that crossed themselves once bent, and were mended: {count}.", count=mended
        )
        notes += (text,)
    return RectifiedVector(settings.path, tables, areas, losses.failed, notes, float(metres.prod()))


def _opened(
    source: Source, transform: Transform, crs: str, keeps_circles: bool, losses: Losses
) -> tuple[Drawing, Dxf | None]:
    """The drawing as OGR reads it; and as a DXF that has been moved whole, where that can be done."""
    if source.kind == RASTER and is_pdf(source.path):
        dataset, notes = lines_of_pdf(Scan.of(source))
        return Drawing(dataset, "", notes), None
    drawing = open_drawing(source)
    if drawing.dataset.GetDriver().ShortName != "DXF":
        return drawing, None
    dxf = Dxf.read(source.path)
    (a, b), (c, d) = transform.jacobian(np.zeros(2)).tolist()
    if dxf and losses.driver == "DXF" and keeps_circles and a * d > b * c:
        losses.unmovable = dxf.unmovable()
        if not losses.unmovable:
            losses.remarks += dxf.left_behind(abs(complex(a, c)))
            dxf.move(complex(a, c), complex(*transform.forward(np.zeros(2)).tolist()))
            dxf.set_unit(crs, abs(complex(a, c)))
            return replace(drawing, notes=()), dxf
    losses.entities = dxf.kinds() if dxf else {"INSERT", "CIRCLE"}
    losses.layouts = bool(dxf and dxf.has_layouts())
    external = dxf.external_references() if dxf else ()
    if external:
        losses.remarks.append(
            Message("These external references were left out: {names}.", names=external)
        )
    losses.extended_data = dxf.with_extended_data() if dxf else set()
    if losses.extended_data and losses.driver != "DXF":
        losses.extended_data -= KEEP_EXTENDED_DATA
        drawing = open_drawing(source, extended_data=True)
    return drawing, None


def _layers_to_write(dataset: Any, source: Source, path: str, losses: Losses) -> list[Any]:
    """The chosen layers, and then the tables without geometry, if the output has room for them."""
    chosen = [
        layer
        for layer in layers_of(dataset, source.path, source.layer)
        if layer.GetGeomType() != ogr.wkbNone or dataset.GetLayerCount() == 1 or source.layer
    ]
    if len(chosen) > 1 and not holds_many_layers(losses.driver):
        raise InputError(
            "{path} holds one layer, and the source has {count}. Write a .gpkg, or name one{remedy}.",
            path=path,
            count=len(chosen),
            remedy=Remedy("layer"),
        )
    names = [layer.GetName() for layer in chosen]
    tables = [
        layer
        for layer in layers_of(dataset, source.path, "")
        if layer.GetGeomType() == ogr.wkbNone and layer.GetName() not in names
    ]
    if not chosen:
        raise unreadable(source.path, Message("it holds no drawing that can be placed."))
    if losses.driver in ("GPKG", "SQLite"):
        return chosen + tables
    styles_go_beside = len(chosen) == 1 and losses.driver != "DXF"
    losses.tables = [
        t.GetName() for t in tables if t.GetName() != STYLE_TABLE or not styles_go_beside
    ]
    return chosen


def _geometry_type(layer: Any, driver: str, keeps_curves: bool, has_parts: bool) -> int:
    kind = layer.GetGeomType() if keeps_curves else ogr.GT_GetLinear(layer.GetGeomType())
    # A shapefile's polygon layer holds multi-parts too, which a GeoPackage's would not.
    is_single = ogr.GT_Flatten(kind) in (ogr.wkbLineString, ogr.wkbPolygon)
    loosened = has_parts and is_single and driver != "ESRI Shapefile" and not layer.GetFIDColumn()
    return ogr.wkbUnknown if loosened else kind


def _styles(batch: Batch, moved: Moved, transform: Transform) -> dict[int, Style]:
    """Each feature's style, turned as the map turns its first vertex."""
    shapes = moved.shapes
    runs = np.flatnonzero(shapes.counts)
    owners, first = np.unique(shapes.runs[runs, 0], return_index=True)
    starts = (np.cumsum(shapes.counts) - shapes.counts)[runs[first]]
    given = (batch.features[owner].GetStyleString() for owner in owners)
    return {
        owner: turned_style(style, jacobian)
        for owner, style, jacobian in zip(
            owners.tolist(), given, transform.jacobian(shapes.xy[starts])
        )
        if style
    }
