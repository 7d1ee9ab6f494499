"""The files beside a vector output: its CRS, its style, and what an earlier output left."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Collection
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from ...coordinates.crs import angular_unit_of, crs_of_layer, spatial_reference
from ...errors import SheetFitError
from ...files.gdal_access import guarded
from ...geometry.arrays import Array
from ...messages import Caution, Message, Remedy
from ...sources.vector_file import open_vector
from ...work.document import Source
from ..kept_crs import crs_loss
from .writing import STYLE_TABLE, Output, driver_for

#: By the output's suffix: files that describe it, and would describe an earlier one wrongly.
_DESCRIBING = {".shp": (".prj", ".qpj", ".qix", ".sbn", ".sbx"), ".gml": (".gfs",)}


def keep_crs(output: Path, crs: str, middle: Array) -> tuple[Message, ...]:
    """A warning if the format loses part of `crs`. A shapefile's `.prj` is first given it whole."""
    driver = driver_for(str(output))
    if driver == "DXF" and angular_unit_of(crs):
        return (
            Caution(
                "A CAD program takes degrees for lengths, and shows this drawing tiny and squeezed. "
                "Convert the points to a projected CRS{remedy}.",
                remedy=Remedy("to-crs", "CRS"),
            ),
        )
    if not crs or driver == "DXF":
        return ()
    with tempfile.TemporaryDirectory() as folder:
        # A file of one point tells as much as the output would, and is quick to open.
        probe = Path(folder, "probe" + output.suffix)
        with guarded(None), closing(Output(probe, driver, crs)) as written:
            written.write_point(middle)
        loss = crs_loss(str(output), crs, _crs_in(probe), middle)
        if (
            loss and driver == "ESRI Shapefile"
        ):  # ESRI's WKT has no room for a shift, and GDAL's has.
            probe.with_suffix(".prj").write_text(spatial_reference(crs).ExportToWkt(), "utf-8")
            if not crs_loss(str(output), crs, _crs_in(probe), middle):
                shutil.copyfile(probe.with_suffix(".prj"), output.with_suffix(".prj"))
                return ()
    return loss


def _crs_in(path: Path) -> str:
    with suppress(SheetFitError):
        dataset = open_vector(str(path))
        return crs_of_layer(dataset.GetLayer(0))
    return ""


def carry_style(dataset: Any, source: Source, layers: list[Any], output: Path) -> None:
    """QGIS takes a `.qml` file of the same name as the layer's style."""
    beside, table = Path(source.path).with_suffix(".qml"), dataset.GetLayerByName(STYLE_TABLE)
    if beside.is_file():
        shutil.copyfile(beside, output.with_suffix(".qml"))
    elif table and len(layers) == 1 and output.suffix.lower() != ".dxf":
        table.ResetReading()
        rows = [row.items() for row in table]
        own = [row for row in rows if row.get("f_table_name") == layers[0].GetName()]
        for row in sorted(own, key=lambda row: bool(row.get("useAsDefault")))[-1:]:
            output.with_suffix(".qml").write_text(row.get("styleQML") or "", "utf-8")


def remove_stale(output: Path, written: Collection[str]) -> None:
    """What described the output that has just been replaced, unless it is among the `written`."""
    for stale in map(output.with_suffix, _DESCRIBING.get(output.suffix.lower(), ())):
        if stale.name not in written:
            with suppress(OSError):
                os.remove(stale)
