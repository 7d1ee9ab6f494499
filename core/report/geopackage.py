"""Writes styled layers to a GeoPackage."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from html import escape
from typing import Any

from ..coordinates.crs import spatial_reference
from ..files.atomic import PathLike, cannot_write, replacing
from ..files.gdal_access import guarded, ogr
from ..geometry.arrays import Array, finite_rows
from ..models.solving.transform import Transform


@dataclass(frozen=True)
class Layer:
    name: str
    #: "Point", "LineString" or "Polygon".
    kind: str
    #: Each field's name and type: str, float or int.
    fields: dict[str, type]
    #: Each feature's vertices and values.
    features: list[tuple[Array, tuple]]
    colours: Sequence[str]
    #: The field that picks the colour, and the limits between the colours.
    graded_by: str = ""
    limits: Sequence[float] = ()
    #: Whether graded areas keep their outlines.
    is_outlined: bool = False

    def converted(self, conversion: Transform | None) -> Layer:
        """With its vertices in another CRS. Its values stay as they are."""
        if conversion is None:
            return self
        return replace(self, features=[(conversion.forward(xy), row) for xy, row in self.features])


def write_layers(layers: Iterable[Layer], crs: str, path: PathLike) -> None:
    with replacing(path) as temporary, guarded(lambda reason: cannot_write(path, reason)):
        package = ogr.GetDriverByName("GPKG").CreateDataSource(str(temporary))
        try:
            package.StartTransaction()
            styles = _table(package, "layer_styles", None, ogr.wkbNone, _STYLE_FIELDS)
            for layer in layers:
                table = _table(
                    package,
                    layer.name,
                    spatial_reference(crs) if crs else None,
                    getattr(ogr, "wkb" + layer.kind),
                    layer.fields,
                )
                for vertices, values in layer.features:
                    _add(table, values, _geometry(layer.kind, vertices))
                _add(
                    styles,
                    (
                        "",
                        "",
                        layer.name,
                        "geom",
                        layer.name,
                        style_of(layer),
                        "",
                        1,
                        "",
                        "",
                        "",
                        "",
                    ),
                    None,
                )
            package.CommitTransaction()
        finally:
            package = styles = table = None


#: The table in which QGIS looks for a layer's default style.
_STYLE_FIELDS: dict[str, type] = {
    **dict.fromkeys(
        ("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"), str
    ),
    **dict.fromkeys(("styleName", "styleQML", "styleSLD"), str),
    "useAsDefault": int,
    **dict.fromkeys(("description", "owner", "ui", "update_time"), str),
}


def _table(package: Any, name: str, reference: Any, kind: int, fields: dict[str, type]) -> Any:
    table = package.CreateLayer(name, reference, kind)
    types = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger}
    for field, field_type in fields.items():
        table.CreateField(ogr.FieldDefn(field, types[field_type]))
    return table


def _add(table: Any, values: tuple, geometry: Any) -> None:
    feature = ogr.Feature(table.GetLayerDefn())
    for index, value in enumerate(values):
        if value == value:  # NaN stays null
            feature.SetField(index, int(value) if isinstance(value, bool) else value)
    feature.SetGeometry(geometry)
    table.CreateFeature(feature)


def _geometry(kind: str, vertices: Array) -> Any:
    if not len(vertices) or not finite_rows(vertices).all():
        return None
    listed = ",".join(f"{x!r} {y!r}" for x, y in vertices.tolist())
    return ogr.CreateGeometryFromWkt(
        f"POLYGON(({listed}))" if kind == "Polygon" else f"{kind}({listed})"
    )


def style_of(layer: Layer) -> str:
    """QML for QGIS."""
    symbols = "".join(_symbol(layer, number, colour) for number, colour in enumerate(layer.colours))
    if not layer.graded_by:
        renderer = f'<renderer-v2 type="singleSymbol"><symbols>{symbols}</symbols></renderer-v2>'
        return f'<qgis version="3.22">{renderer}</qgis>'
    edges = [-1e30, *layer.limits, 1e30]
    labels = [f"≤ {limit:g}" for limit in layer.limits] + [f"> {layer.limits[-1]:g}"]
    ranges = "".join(
        f'<range symbol="{n}" lower="{edges[n]}" upper="{edges[n + 1]}" '
        f'label="{escape(label)}" render="true"/>'
        for n, label in enumerate(labels)
    )
    return (
        f'<qgis version="3.22"><renderer-v2 type="graduatedSymbol" attr="{layer.graded_by}">'
        f"<ranges>{ranges}</ranges><symbols>{symbols}</symbols></renderer-v2></qgis>"
    )


def _symbol(layer: Layer, number: int, colour: str) -> str:
    kind, painter, settings = {
        "Point": ("marker", "SimpleMarker", {"color": colour, "size": "2.4"}),
        "LineString": (
            "line",
            "SimpleLine",
            {"line_color": colour, "line_width": "0.5" if layer.graded_by else "0.2"},
        ),
        "Polygon": (
            "fill",
            "SimpleFill",
            {
                "color": colour,
                "outline_style": "solid" if layer.is_outlined or not layer.graded_by else "no",
            },
        ),
    }[layer.kind]
    options = "".join(
        f'<Option type="QString" name="{key}" value="{value}"/>' for key, value in settings.items()
    )
    return (
        f'<symbol type="{kind}" name="{number}" alpha="{0.55 if kind == "fill" else 1}">'
        f'<layer class="{painter}"><Option type="Map">{options}</Option></layer></symbol>'
    )
