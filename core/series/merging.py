"""Gathers the layers of many written drawings in one GeoPackage."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from ..coordinates.crs import spatial_reference
from ..files.atomic import cannot_write, replacing
from ..files.gdal_access import guarded, ogr
from ..progress import Progress, silent
from ..sources.vector_file import layers_of, open_vector

JOINED = "joined.gpkg"
#: The layer for those that are only named after their files, as shapefiles' are.
_UNNAMED = "joined"


@dataclass
class _Table:
    name: str
    kinds: set[int] = field(default_factory=set)
    #: By its name in lower case: each field's name, type and subtype.
    fields: dict[str, tuple[str, int, int]] = field(default_factory=dict)
    count: int = 0

    def take(self, layer: Any) -> None:
        self.kinds.add(layer.GetGeomType())
        self.count += layer.GetFeatureCount()
        numbers = {ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal}
        for each in layer.schema:
            new = each.GetName(), each.GetType(), each.GetSubType()
            old = self.fields.setdefault(new[0].lower(), new)
            if old[1:] != new[1:]:
                both = {old[1], new[1]}
                number = ogr.OFTReal if ogr.OFTReal in both else ogr.OFTInteger64
                kind = number if both <= numbers else ogr.OFTString
                self.fields[new[0].lower()] = old[0], kind, ogr.OFSTNone

    def free(self, name: str) -> str:
        while name in self.fields:
            name += "_"
        return name

    def created(self, package: Any, crs: str) -> Any:
        """Its first field names the sheet."""
        kind = next(iter(self.kinds)) if len(self.kinds) == 1 else ogr.wkbUnknown
        options = [f"FID={self.free('fid')}", f"GEOMETRY_NAME={self.free('geom')}"]
        reference = spatial_reference(crs) if crs and kind != ogr.wkbNone else None
        table = package.CreateLayer(self.name, reference, kind, options)
        table.CreateField(ogr.FieldDefn(self.free("sheet"), ogr.OFTString))
        for name, field_type, subtype in self.fields.values():
            definition = ogr.FieldDefn(name, field_type)
            definition.SetSubType(subtype)
            table.CreateField(definition)
        return table


def merge_drawings(
    sheets: Mapping[str, tuple[str, str]], crs: str, path: Path, progress: Progress = silent
) -> tuple[str, ...]:
    """`sheets` gives each name its written file and its original. Layers of one name become one.

    Returns the names of the layers with features to show, the fullest first.
    """
    tables: dict[str, _Table] = {}
    with replacing(path) as temporary, guarded(partial(cannot_write, path)):
        for written, original in sheets.values():
            dataset = open_vector(written)
            for name, layer in _layers(dataset, written, original):
                tables.setdefault(name.lower(), _Table(name)).take(layer)
        package = ogr.GetDriverByName("GPKG").CreateDataSource(str(temporary))
        try:
            made = {key: table.created(package, crs) for key, table in tables.items()}
            package.StartTransaction()
            for number, (sheet, (written, original)) in enumerate(sheets.items()):
                progress(number / len(sheets))
                dataset = open_vector(written)
                for name, layer in _layers(dataset, written, original):
                    _append(layer, made[name.lower()], list(tables[name.lower()].fields), sheet)
            package.CommitTransaction()
        finally:
            package = dataset = layer = None
            made = {}
    shown = (t for t in tables.values() if t.count and t.kinds != {ogr.wkbNone})
    return tuple(table.name for table in sorted(shown, key=lambda table: -table.count))


def _layers(dataset: Any, written: str, original: str) -> list[tuple[str, Any]]:
    layers = [each for each in layers_of(dataset, written, "") if each.GetName() != "layer_styles"]
    stem = Path(original).stem.lower()
    return [
        (_UNNAMED if each.GetName().lower() == stem else each.GetName(), each) for each in layers
    ]


def _append(layer: Any, table: Any, fields: list[str], sheet: str) -> None:
    places = [1 + fields.index(each.GetName().lower()) for each in layer.schema]
    definition = table.GetLayerDefn()
    for feature in layer:
        copy = ogr.Feature(definition)
        copy.SetFromWithMap(feature, 1, places)
        copy.SetField(0, sheet)
        table.CreateFeature(copy)
