"""IIIF Georeference Annotations, which Allmaps reads and writes."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..coordinates.crs import (
    WGS84,
    angular_unit_of,
    ballpark_notes,
    checked_crs,
    convert,
    crs_title,
    is_geographic,
    proj_terms,
)
from ..coordinates.numbers import exact
from ..errors import InputError
from ..files.text import Text
from ..geometry.arrays import Array, finite_rows
from ..geometry.points import CONTROL, XY, Point, PointSet, as_xy
from ..messages import Message
from ..models.solving.ground import unwrapped
from ..sources.scan import Scan
from .reading import finished

_MODELS = {"thinPlateSpline": "tps", "helmert": "similarity", "projective": "projective"}
#: In pixels.
_VISIBLE_BEND = 0.25
_FLATTENING = 1 / 298
_OF_THE_DATUM = ("datum", "ellps", "a", "b", "rf", "R", "towgs84", "nadgrids", "axis")
_CONTEXT = [
    "http://iiif.io/api/extension/georef/1/context.json",
    "http://iiif.io/api/presentation/3/context.json",
]


def annotations_in(data: Any) -> Iterator[dict[str, Any]]:
    """At any depth, as a page, a canvas or a manifest may hold them."""
    if isinstance(data, dict) and _is_annotation(data):
        yield data
    elif isinstance(data, (dict, list)):
        for child in data.values() if isinstance(data, dict) else data:
            yield from annotations_in(child)


def _is_annotation(data: dict[str, Any]) -> bool:
    """The specification only recommends the motivation, so the body decides where there is none."""
    if data.get("motivation") in ("georeferencing", "georeference", ["georeferencing"]):
        return True
    body = data.get("body")
    features = body.get("features") if isinstance(body, dict) and "target" in data else None
    return isinstance(features, list) and "Coords'" in repr(features[:1])


def read_annotation(text: Text, annotation: dict[str, Any]) -> PointSet:
    body, points = annotation["body"], []
    for feature in body["features"]:
        properties = feature["properties"]
        column, row = as_xy(properties.get("resourceCoords") or properties["pixelCoords"])
        points.append(Point("", (column, 0.0 - row), as_xy(feature["geometry"]["coordinates"][:2])))
    transformation = body.get("transformation") or {}
    model = _MODELS.get(transformation.get("type", ""))
    order = (transformation.get("options") or {}).get("order", 1)
    if transformation.get("type") == "polynomial" and order in range(1, 6):
        model = f"polynomial{int(order)}"
    target, crs, notes = annotation["target"], WGS84, list[Message]()
    if body.get("resourceCrs"):
        points, crs, notes = _in_own_projection(points, body["resourceCrs"])
    return finished(
        text,
        points,
        crs,
        notes,
        mask=_mask(target),
        model=model,
        image_size=_size(target),
        # Allmaps fits there unless a projection is named. That plane has no poles.
        in_web_mercator=not body.get("resourceCrs") and all(abs(p.target[1]) < 90 for p in points),
    )


def _in_own_projection(points: list[Point], named: Any) -> tuple[list[Point], str, list[Message]]:
    """Allmaps can name the projection that the map was drawn in, and then fits in that."""
    definition = named.get("definition") if isinstance(named, dict) else named
    lonlat = PointSet(tuple(points)).target
    if re.fullmatch(r"\+proj=eqc \+lon_0=\S+ \+datum=WGS84", str(definition)):
        return points, WGS84, []  # Plain degrees, as we write them.
    with suppress(InputError):
        crs = checked_crs(str(definition))
        targets = convert(lonlat, WGS84, crs)
        if finite_rows(targets).all():
            moved = [replace(point, target=as_xy(xy)) for point, xy in zip(points, targets)]
            return moved, crs, list(ballpark_notes(lonlat, WGS84, crs))
    note = Message("The map's own projection is not known here, so the fit is in degrees.")
    return points, WGS84, [note]


def _size(target: Any) -> XY | None:
    """Of the image or canvas that the positions count on. The mask's drawing states it too."""
    if not isinstance(target, dict):
        return None
    svg = re.search(r"<svg\b[^>]*", _selector(target).get("value", ""))
    drawn = dict(re.findall(r"(\w+)=[\"']([\d.]+)[\"']", svg[0])) if svg else {}
    for each in (target.get("source"), target, drawn):
        if isinstance(each, dict) and each.get("width") and each.get("height"):
            size = as_xy((each["width"], each["height"]))
            return size if 0 < min(size) <= max(size) < 1e9 else None
    return None


def _selector(target: Any) -> dict[str, Any]:
    selector = (target.get("selector") or {}) if isinstance(target, dict) else {}
    return selector[0] if isinstance(selector, list) else selector


def _mask(target: Any) -> tuple[XY, ...]:
    svg = _selector(target).get("value", "")
    polygon, box = (
        re.search(r"<polygon[^>]*\bpoints=[\"']([^\"']*)", svg),
        re.search(r"<rect\b[^>]*", svg),
    )
    numbers: list[float] = []
    if polygon:
        numbers = [float(word) for word in polygon[1].replace(",", " ").split()]
    elif box:
        given = dict(re.findall(r"(\w+)=[\"']([^\"']*)", box[0]))
        x, y, width, height = (float(given.get(key, 0)) for key in ("x", "y", "width", "height"))
        numbers = [x, y, x + width, y, x + width, y + height, x, y + height]
    vertices = tuple(dict.fromkeys(map(as_xy, np.reshape(numbers, (-1, 2)) * (1, -1) + 0.0)))
    return vertices if len(vertices) > 2 and np.isfinite(vertices).all() else ()


def _service_of(address: str) -> str:
    """People paste the address of the service's description, or of a picture that it serves."""
    served = r"/info\.json$|/[^/]+/[^/]+/!?\d+/(default|native|color|gray)\.\w+$|/$"
    return re.sub(served, "", address.strip())


def _plane_for_allmaps(points: PointSet, lonlat: Array) -> dict[str, str] | None:
    """The projection that we fit in, if Allmaps would bend the map by taking Web Mercator."""
    crs, source = points.crs or "", points.source[points.has_role(CONTROL)]
    if len(source) < 2 or (points.in_web_mercator and is_geographic(crs)):
        return None
    lon, lat = map(str, unwrapped(source, lonlat).mean(axis=0).round(3).tolist())
    terms = {"proj": "eqc", "lon_0": lon} if angular_unit_of(crs) else proj_terms(crs)
    # Any plane that keeps shapes stands in for these. Křovák's exists only on its own ellipsoid.
    if (angular_unit_of(crs) and points.model == "similarity") or "krovak" in terms.get("proj", ""):
        terms = {"proj": "sterea", "lon_0": lon, "lat_0": lat}
    if not terms or terms.get("nadgrids") == "@null":
        return None
    # A line that is straight on the ground sags in Mercator by about its length squared times this.
    sag = np.tan(np.radians(np.abs(lonlat[:, 1]).max().clip(0, 89))) / 8
    arc = np.radians(np.ptp(unwrapped(source, lonlat), axis=0).max())
    # Web Mercator takes the Earth for a sphere, so a similarity in it is none on the ground.
    squeeze = _FLATTENING * (points.model == "similarity")
    if (sag * arc + squeeze) * np.ptp(source, axis=0).max() < _VISIBLE_BEND:
        return None
    # Allmaps knows few datums, and only the projection's shape matters to it.
    kept = (f"+{k}={v}".rstrip("=") for k, v in terms.items() if k not in _OF_THE_DATUM)
    return {"name": crs_title(crs), "definition": " ".join([*kept, "+datum=WGS84"])}


def annotation_text(points: PointSet, scan: Scan, image: str | None) -> str:
    """`image` is the address of the scan's IIIF image service, if it has one."""
    if not points.crs:
        raise InputError("An annotation holds longitude and latitude, so the points need a CRS.")
    control = points.has_role(CONTROL)
    lonlat = convert(points.target[control], points.crs, WGS84, points.shifts)
    if not finite_rows(lonlat).all():
        raise InputError("Some targets have no longitude and latitude. Check the CRS.")
    if image and not re.fullmatch(r"https?://\S+", image.strip()):
        raise InputError("The address of a IIIF image starts with https:// or http://.")
    # Allmaps takes no mask that leaves the image.
    corners = np.clip(points.mask or scan.corners, (0, -scan.height), (scan.width, 0))
    outline = " ".join(f"{exact(x)},{exact(-y)}" for x, y in corners.round(3).tolist())
    size = {"width": scan.width, "height": scan.height}
    svg = '<svg width="{width}" height="{height}"><polygon points="{outline}" /></svg>'
    order = {"affine": 1, "polynomial1": 1, "polynomial2": 2, "polynomial3": 3}.get(
        points.model or ""
    )
    transformation = {"type": "polynomial", "options": {"order": order or 1}}
    if points.model in (
        "tps",
        "coons",
        "tin",
        "idw",
        "collocation",
        "auto",
        "polynomial4",
        "polynomial5",
    ):
        transformation = {"type": "thinPlateSpline"}
    elif points.model in ("similarity", "projective"):
        transformation = {"type": "helmert" if points.model == "similarity" else "projective"}
    features = [
        {
            "type": "Feature",
            "properties": {"resourceCoords": [x, 0.0 - y]},
            "geometry": {"type": "Point", "coordinates": target},
        }
        for (x, y), target in zip(points.source[control].tolist(), lonlat.tolist())
    ]
    source = (
        {"id": _service_of(image), "type": "ImageService3" if "/3/" in image else "ImageService2"}
        if image
        else {"id": Path(scan.path).absolute().as_uri(), "type": "Canvas"}
    )
    plane = _plane_for_allmaps(points, lonlat)
    annotation = {
        "@context": _CONTEXT,
        "type": "Annotation",
        "motivation": "georeferencing",
        "target": {
            "type": "SpecificResource",
            "source": {**source, **size},
            "selector": {"type": "SvgSelector", "value": svg.format(outline=outline, **size)},
        },
        "body": {
            "type": "FeatureCollection",
            "transformation": transformation,
            **({"resourceCrs": plane} if plane else {}),
            "features": features,
        },
    }
    return json.dumps(annotation, indent=1) + "\n"
