"""A vector file to be georeferenced. It is only ever opened for reading."""

from __future__ import annotations

import os
import re
import shutil
from pathlib import Path
from typing import Any

from ..coordinates.crs import crs_of_layer, same_crs, spatial_reference
from ..errors import FormatError
from ..files.dxf_file import copy_for_ogr, dxf_encoding, misleads_ogr
from ..files.gdal_access import configured, gdal, guarded, osr
from ..files.local_only import require_local
from ..files.private_copy import private_copy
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
    options, copy = [f"ENCODING={encoding}"] if encoding else [], None
    if head and (path.lower().endswith(".dxf") or re.search(rb"\n *0\s+SECTION", b"\n" + head)):
        settings["DXF_ENCODING"] = encoding or dxf_encoding(path)[0]
        copy = private_copy(path, copy_for_ogr) if extended_data or misleads_ogr(path) else None
    elif b"opengis.net/gml" in head and b"OGRVRTDataSource" not in head:
        options.append("DOWNLOAD_SCHEMA=NO")
        copy = private_copy(path, _link_with_schema)
    with guarded(None), configured(**settings):
        name = str(copy.path) if copy else path
        dataset = gdal.OpenEx(name, gdal.OF_VECTOR | gdal.OF_READONLY, open_options=options)
    if dataset is None or not dataset.GetLayerCount():
        raise not_readable(
            path, Message("it is neither an image nor a vector file that GDAL can open.")
        )
    dataset.private_copy = copy  # which lasts as long as the dataset
    if dataset.GetDriver().ShortName == "DXF":
        dataset.GetLayer(0).SetAttributeFilter("PaperSpace IS NULL OR PaperSpace = 0")
    return dataset


def _link_with_schema(gml: Path, copy: Path) -> None:
    """GDAL writes a `.gfs` file beside a GML file, and trusts one that it finds."""
    for file in filter(Path.is_file, (gml, gml.with_suffix(".xsd"))):
        try:
            copy.with_name(file.name).symlink_to(file)
        except OSError:  # Windows keeps links for administrators.
            shutil.copyfile(file, copy.with_name(file.name))


def unreadable_feature(path: str, reason: str) -> FormatError:
    """For GDAL's `reason`, which of a DXF names only a line of its own source and one of the file."""
    line = re.search(r"ogrdxf.*error at line (\d+)", reason)
    if not line:
        return unreadable(path, reason)
    return unreadable(
        path,
        Message(
            "GDAL cannot read the entity that ends at line {line}, such as a spline without control "
            "points. Save the drawing as a DXF of version R12.",
            line=int(line[1]),
        ),
    )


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
