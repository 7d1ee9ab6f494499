"""Writes transformed features in the format that the name stands for."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Optional

from ...coordinates.crs import spatial_reference
from ...errors import InputError
from ...files.dxf_file import APPLICATION_OF_A_HATCH
from ...files.gdal_access import gdal, ogr
from ...geometry.arrays import Array
from ...sources.vector_file import RAW_GROUPS
from .dxf import is_cads_own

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
#: Where QGIS keeps styles inside a file.
STYLE_TABLE = "layer_styles"
#: For a format with no styles of its own: OGR's style, and the angle and height of the lettering.
_STYLE_FIELDS = (("OGR_STYLE", "OFTString"), ("text_angle", "OFTReal"), ("text_size", "OFTReal"))
#: Short enough for a shapefile.
_EXTENDED_DATA = "xdata"
Style = tuple[str, Optional[float], Optional[float]]
_LAYER_OPTIONS = {"ESRI Shapefile": ["ENCODING=UTF-8"], "GeoJSON": ["SIGNIFICANT_FIGURES=17"]}


def driver_for(path: str) -> str:
    driver = DRIVERS.get(Path(path).suffix.lower())
    if driver is None:
        raise InputError(
            "Vectors are written as {suffixes}, and {path} is none of them.",
            suffixes=tuple(DRIVERS),
            path=path,
        )
    return driver


def holds_many_layers(driver: str) -> bool:
    return driver in _MANY_LAYERS


def holds_curves(driver: str) -> bool:
    return driver in ("GPKG", "GML", "SQLite", "FlatGeobuf")


def _is_dxf(dataset: Any) -> bool:
    return bool(dataset.GetDriver().ShortName == "DXF")


def _extended_data(groups: list[str] | None) -> str:
    """From OGR's list of an entity's other groups, as “CADASTRE: parcel 1234/5; 17”."""
    applications: dict[str, list[str]] = {}
    values: list[str] = []
    for code, _, value in (group.partition(" ") for group in groups or ()):
        if code in ("1001", str(APPLICATION_OF_A_HATCH)):
            values = applications.setdefault(value, []) if not is_cads_own(value.encode()) else []
        elif len(code) == 4 and code != "1002":
            values.append(value)
    return " | ".join(f"{name}: {'; '.join(own)}" for name, own in applications.items())


class Output:
    """A vector file being written, table after table. `close` must follow, also after a failure."""

    def __init__(self, path: Path, driver: str, crs: str) -> None:
        self._driver, self._crs = driver, crs
        self._dataset = gdal.GetDriverByName(driver).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
        self._table: Any = None
        self.tables: list[str] = []
        #: Fields that the format made shorter, each as “old → new”.
        self.renamed: list[str] = []

    def record(self, metadata: Mapping[str, str]) -> None:
        if self._driver == "GPKG":
            self._dataset.SetMetadata(dict(metadata))

    def start(self, source: Any, layer: Any, kind: int, styled: bool) -> None:
        """A table like `layer` of the dataset `source`, for geometries of that `kind`."""
        fields = list(layer.schema)
        self._raw_groups = layer.FindFieldIndex(RAW_GROUPS, True) if _is_dxf(source) else -1
        if self._raw_groups >= 0:
            fields[self._raw_groups] = ogr.FieldDefn(_EXTENDED_DATA, ogr.OFTString)
        if self._driver == "DXF":  # It has one table, and a fixed set of fields.
            self._table = self._table or self._create(layer, kind)
            known = self._table.GetLayerDefn()
            self._places = [known.GetFieldIndex(field.GetName()) for field in fields]
        else:
            self._table = self._create(layer, kind)
            self._places = list(range(len(fields)))
            for field in fields:
                self._copy_domain(source, field)
                self._table.CreateField(field)
            pairs = zip(fields, self._table.schema)
            self.renamed += [f"{a.name} → {b.name}" for a, b in pairs if a.name != b.name]
        self._styled = styled and self._driver != "DXF"
        for name, field_type in _STYLE_FIELDS if self._styled else ():
            if self._table.FindFieldIndex(name, True) < 0:
                self._table.CreateField(ogr.FieldDefn(name, getattr(ogr, field_type)))
        self._keeps_ids = self._driver == "GPKG" and bool(layer.GetFIDColumn())

    def _create(self, layer: Any, kind: int) -> Any:
        options = list(_LAYER_OPTIONS.get(self._driver, ()))
        if self._driver == "GPKG":
            taken = {field.GetName().lower() for field in layer.schema}
            free = next(name for name in ("fid", "fid_1", "sheetfit_fid") if name not in taken)
            options.append(f"FID={layer.GetFIDColumn() or free}")
            # A saved style finds its layer by the name of this column too.
            options.append(f"GEOMETRY_NAME={layer.GetGeometryColumn() or 'geom'}")
        reference = spatial_reference(self._crs) if self._crs and kind != ogr.wkbNone else None
        table = self._dataset.CreateLayer(layer.GetName(), reference, kind, options)
        if self._driver == "GPKG":
            table.SetMetadata(layer.GetMetadata())
        if layer.GetName() != STYLE_TABLE:
            self.tables.append(table.GetName())
        return table

    def _copy_domain(self, source: Any, field: Any) -> None:
        """The list of a field's codes. GDAL knows of them since 3.3."""
        name = field.GetDomainName() if hasattr(field, "GetDomainName") else ""
        if name and self._driver == "GPKG" and not self._dataset.GetFieldDomain(name):
            domain = source.GetFieldDomain(name)
            if domain:
                self._dataset.AddFieldDomain(domain)

    def write(self, features: list[Any], blobs: list[bytes], styles: Mapping[int, Style]) -> None:
        table, in_bulk = self._table, self._driver in ("GPKG", "SQLite")
        definition = table.GetLayerDefn()
        if in_bulk:
            table.StartTransaction()
        for index, (feature, blob) in enumerate(zip(features, blobs)):
            copy = ogr.Feature(definition)
            feature.SetGeometryDirectly(None)
            copy.SetFromWithMap(feature, 1, self._places)
            if blob:
                copy.SetGeometryDirectly(ogr.CreateGeometryFromWkb(blob))
            if self._raw_groups >= 0:
                text = _extended_data(feature.GetFieldAsStringList(self._raw_groups))
                copy.UnsetField(self._raw_groups)
                if text:
                    copy.SetField(self._raw_groups, text)
            copy.SetFID(feature.GetFID() if self._keeps_ids else -1)
            if index in styles:
                copy.SetStyleString(styles[index][0])
                for (name, _), value in zip(_STYLE_FIELDS, styles[index]) if self._styled else ():
                    if value is not None:
                        copy.SetField(definition.GetFieldIndex(name), value)
            if blob or self._driver != "DXF":
                table.CreateFeature(copy)
        if in_bulk:
            table.CommitTransaction()

    def write_point(self, xy: Array) -> None:
        """A table of one point, and nothing else."""
        table = self._dataset.CreateLayer("point", spatial_reference(self._crs), ogr.wkbPoint)
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkt("POINT({} {})".format(*xy.tolist())))
        table.CreateFeature(feature)

    def close(self) -> None:
        self._table = self._dataset = None
