"""Places a scan without touching its pixels, where the map is affine: a VRT or a world file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path

import numpy as np

from ..coordinates.crs import spatial_reference
from ..coordinates.numbers import exact
from ..files.atomic import write_text
from ..models.solving.transform import Transform
from ..sources.scan import Scan
from ..sources.vrt import vrt_of


def _geotransform(transform: Transform, scan: Scan | None) -> tuple[float, ...]:
    """For the pixels as they are stored."""
    to_ours = scan.as_stored()[1].matrix if scan else np.eye(3)
    origin = to_ours[:2, 2]
    (x, y), ((a, b), (d, e)) = (
        transform.forward(origin),
        transform.jacobian(origin) @ to_ours[:2, :2],
    )
    return x, a, -b, y, d, -e


def write_vrt(
    scan: Scan, transform: Transform, crs: str, metadata: Mapping[str, str], path: Path
) -> None:
    xml = f"  <SRS>{escape(spatial_reference(crs).ExportToWkt())}</SRS>\n" if crs else ""
    xml += (
        f"  <GeoTransform>{', '.join(map(exact, _geotransform(transform, scan)))}</GeoTransform>\n"
    )
    items = "".join(
        f'    <MDI key="{key}">{escape(value)}</MDI>\n' for key, value in metadata.items()
    )
    write_text(path, vrt_of(scan, path, f"{xml}  <Metadata>\n{items}  </Metadata>\n"))


def write_world_file(transform: Transform, path: Path, scan: Scan | None = None) -> None:
    write_text(path, world_file_text(_geotransform(transform, scan)))


def world_file_text(geotransform: Sequence[float]) -> str:
    """It gives the centre of the first pixel, where a geotransform gives its corner."""
    x, a, b, y, d, e = geotransform
    return "".join(exact(value) + "\n" for value in (a, d, b, e, x + (a + b) / 2, y + (d + e) / 2))


def world_file_of(scan: str) -> Path:
    """The name under which GDAL and QGIS look for it: .tfw, .jgw, .pgw."""
    suffix = Path(scan).suffix.lower()
    return Path(scan).with_suffix(suffix[:2] + suffix[-1] + "w" if len(suffix) > 2 else ".wld")
