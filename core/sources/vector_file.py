"""A vector file to be georeferenced. It is only ever opened for reading."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
import weakref
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..coordinates.crs import crs_of_layer, same_crs, spatial_reference
from ..files.dxf_file import dxf_encoding
from ..files.gdal_access import configured, gdal, guarded, osr
from ..files.local_only import require_local
from ..files.signatures import not_readable
from ..files.text import read_bytes, unreadable
from ..messages import Message

#: The field in which OGR lists the groups of a DXF entity that it has no use for.
RAW_GROUPS = "RawCodeValues"
_WITHOUT_CACHES = {
    # SQLite takes no name for a private, temporary file. The default is NAME.db beside the input.
    "OGR_VFK_DB_NAME": "",
    "CPL_VSIL_GZIP_WRITE_PROPERTIES": "NO",
}


def open_vector(path: str, encoding: str = "", extended_data: bool = False) -> Any:
    """`encoding` overrides what a shapefile or a DXF says of itself.

    With `extended_data`, a DXF has the field `RAW_GROUPS`. What lies in its layouts is left out.
    """
    require_local(path)
    head, dataset = read_bytes(path, 4000) if os.path.isfile(path) else b"", None
    settings = {**_WITHOUT_CACHES, "DXF_INCLUDE_RAW_CODE_VALUES": str(extended_data).upper()}
    if path.lower().endswith(".dxf") or re.search(rb"\n *0\s+SECTION", b"\n" + head):
        settings["DXF_ENCODING"] = encoding or dxf_encoding(path)[0]
    options = [f"ENCODING={encoding}"] if encoding else []
    is_gml = b"opengis.net/gml" in head and b"OGRVRTDataSource" not in head
    name = _apart_from_its_folder(path) if is_gml else path
    with guarded(None), configured(**settings):
        options += ["DOWNLOAD_SCHEMA=NO"] if is_gml else []
        dataset = gdal.OpenEx(name, gdal.OF_VECTOR | gdal.OF_READONLY, open_options=options)
    if is_gml:
        # The folder goes with the dataset, or at once if there is none.
        weakref.finalize(dataset or set(), shutil.rmtree, os.path.dirname(name), True)
    if dataset is None or not dataset.GetLayerCount():
        raise not_readable(
            path, Message("it is neither an image nor a vector file that GDAL can open.")
        )
    if dataset.GetDriver().ShortName == "DXF":
        dataset.GetLayer(0).SetAttributeFilter("PaperSpace IS NULL OR PaperSpace = 0")
    return dataset


def _apart_from_its_folder(path: str) -> str:
    """A GML file and its schema in a folder of ours. GDAL writes a `.gfs` beside it, and trusts one."""
    folder = Path(tempfile.mkdtemp(prefix="sheetfit-gml-"))
    for file in (Path(path).absolute(), Path(path).absolute().with_suffix(".xsd")):
        with suppress(OSError):
            try:
                (folder / file.name).symlink_to(file.resolve(strict=True))
            except OSError:  # Windows keeps links for administrators.
                shutil.copyfile(file, folder / file.name)
    return str(folder / Path(path).name)


def conversion_of(layer: Any, crs: str) -> Any:
    """What takes the layer's geometries into `crs`; None if nothing has to."""
    own = crs_of_layer(layer) if crs else ""
    if not own or same_crs(own, crs):
        return None
    return osr.CoordinateTransformation(spatial_reference(own), spatial_reference(crs))


def shape_of(feature: Any, conversion: Any) -> Any:
    """Its geometry or None, through the result of `conversion_of`."""
    shape = feature.GetGeometryRef()
    if shape is not None and conversion is not None:
        shape.Transform(conversion)
    return shape


def layers_of(dataset: Any, path: str, name: str) -> list[Any]:
    """The named layer, or all of them."""
    layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
    chosen = [layer for layer in layers if name in ("", layer.GetName())]
    if not chosen:
        names = tuple(layer.GetName() for layer in layers)
        raise unreadable(
            path, Message("it has no layer “{name}”, only {names}.", name=name, names=names)
        )
    return chosen
