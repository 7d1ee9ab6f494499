"""One job in many CRSs, written as each of our peers would write it. Nothing here is SheetFit's."""

import json
from dataclasses import dataclass
from html import escape

import numpy as np
from osgeo import gdal, ogr, osr

#: Column and row on `scan.png`, and its red dot.
PIXELS = np.array([(20, 20), (380, 20), (380, 280), (20, 280), (200, 150), (110, 230)], float)
DOT = np.array([(290.0, 80.0)])


def reference(crs):
    made = osr.SpatialReference()
    made.SetFromUserInput(crs)
    made.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return made


def converted(xy, source, target):
    ends = (each if not isinstance(each, str) else reference(each) for each in (source, target))
    points = osr.CoordinateTransformation(*ends).TransformPoints(np.reshape(xy, (-1, 2)).tolist())
    return np.array(points)[:, :2]


@dataclass(frozen=True)
class Place:
    crs: str
    lon: float
    lat: float
    #: How MapInfo and OziExplorer name it, where they can.
    mapinfo: str = ""
    ozi: tuple = ()

    @property
    def ground(self):
        return f"+proj=aeqd +lon_0={self.lon} +lat_0={self.lat} +datum=WGS84"

    def at(self, pixels, crs=None):
        """Pixels of 2 m, turned by 12°."""
        z = 2 * np.exp(1j * np.radians(12)) * (pixels[:, 0] - 1j * pixels[:, 1])
        return converted(np.column_stack([z.real, z.imag]), self.ground, crs or self.crs)

    def miss(self, xy, crs):
        """In metres, from where the dot belongs."""
        return float(np.hypot(*(converted(xy, crs, self.ground) - self.at(DOT, self.ground))[0]))

    @property
    def rows(self):
        return [(n, *map(float, (*p, *t))) for n, p, t in zip(range(1, 7), PIXELS, self.at(PIXELS))]

    @property
    def wkt(self):
        return reference(self.crs).ExportToWkt()

    @property
    def degrees_in_unit(self):
        own = reference(self.crs)
        return own.IsGeographic() and round(np.degrees(own.GetAngularUnits()), 6)


PLACES = {
    "metres": Place(
        "EPSG:32633",
        16.3,
        47.8,
        '8, 104, "m", 15, 0, 0.9996, 500000, 0',
        ("WGS 84", "Transverse Mercator", "0,15,0.9996,500000,0"),
    ),
    "feet": Place(
        "EPSG:2277",
        -97.8,
        30.3,
        '3, 74, "survey ft", -100.3333333333, 29.6666666667, 30.1166666667, 31.8833333333, '
        "2296583.333, 9842500",
    ),
    "degrees": Place("EPSG:4326", 16.3, 47.8, "1, 104", ("WGS 84", "Latitude/Longitude", "")),
    "grads from Paris": Place("EPSG:4807", 3.8, 49.0),
    "north first": Place("EPSG:2180", 19.9, 50.1, '8, 33, "m", 19, 0, 0.9993, 500000, -5300000'),
    "from Ferro": Place("EPSG:31283", 16.3, 48.2),
    "negative": Place("EPSG:5514", 14.4, 50.1),
    "south and west": Place("EPSG:5513", 14.4, 50.1),
    "own shift": Place(
        "+proj=tmerc +lon_0=87 +k=0.9999 +x_0=500000 +a=6377276.345 +b=6356075.413 "
        "+towgs84=296,732,273",
        86.6,
        27.8,
    ),
}


def _lines(path, lines):
    path.write_text("\n".join(lines) + "\n", "utf-8")
    return path.name


def _told(place):
    return f" --crs '{place.crs}'"


def table(folder, place):
    rows = (f'{n},{c},{-r},{x!r},{y!r},"{place.crs}"' for n, c, r, x, y in place.rows)
    return _lines(folder / "p.csv", ["id,source_x,source_y,target_x,target_y,crs", *rows])


def table_in_two_crss(folder, place):
    rows = [f'{n},{c},{-r},{x!r},{y!r},"{place.crs}"' for n, c, r, x, y in place.rows]
    rows[2] = "3,380,-280,{!r},{!r},4326".format(*place.at(PIXELS, "EPSG:4326")[2].tolist())
    rows[3] = rows[3].replace(place.crs, place.wkt.replace('"', '""'))
    return _lines(folder / "p.csv", ["id,source_x,source_y,target_x,target_y,crs", *rows])


def _sexagesimal(value):
    minutes, seconds = divmod(abs(value) * 3600, 60)
    return f"{int(minutes // 60)}°{int(minutes % 60):02}'{seconds:09.6f}″"


def table_with_degree_signs(folder, place):
    unit = place.degrees_in_unit
    rows = (
        f"{n};{c};{r};{_sexagesimal(y * unit)}N;{_sexagesimal(x * unit)}E"
        for n, c, r, x, y in place.rows
    )
    return unit and _lines(folder / "p.csv", ["id;column;row;lat;lon", *rows]) + _told(place)


def table_with_grad_signs(folder, place):
    grads = place.degrees_in_unit / 0.9
    rows = (f"{c};{r};{x * grads:.10f}g;{y * grads:.10f} gon" for _, c, r, x, y in place.rows)
    return grads and _lines(folder / "p.csv", ["column;row;east;north", *rows]) + _told(place)


def workbook(folder, place):
    gdal.VectorTranslate(str(folder / "p.xlsx"), str(folder / table(folder, place)), format="XLSX")
    return "p.xlsx"


def qgis(folder, place):
    wkt = reference(place.crs).ExportToWkt(["FORMAT=WKT2_2018"])
    rows = (f"{x!r},{y!r},{c},{-r},1,0,0,0" for _, c, r, x, y in place.rows)
    head = "#CRS: " + " ".join(wkt.split()), "mapX,mapY,sourceX,sourceY,enable,dX,dY,residual"
    return _lines(folder / "p.points", [*head, *rows])


def qgis_script(folder, place):
    gcps = " ".join(f"-gcp {c} {r} {x!r} {y!r}" for _, c, r, x, y in place.rows)
    warp = f'gdalwarp -r near -order 1 -t_srs "{place.crs}" "a.tif" "b.tif"'
    return _lines(folder / "p.sh", [f'gdal_translate -of GTiff {gcps} "scan.png" "a.tif"', warp])


def arcgis_links(folder, place):
    rows = (f"{c}\t{-r}\t{x!r}\t{y!r}" for _, c, r, x, y in place.rows)
    return _lines(folder / "p.txt", rows) + _told(place)


def arcgis_aux(folder, place):
    def doubles(xy):
        return "".join(f"<Double>{value!r}</Double>" for value in xy.ravel().tolist())

    xml = (
        f"<PAMDataset><Metadata><GeodataXform><SpatialReference><WKT>{escape(place.wkt)}</WKT>"
        f"<WKID>0</WKID></SpatialReference><SourceGCPs>{doubles(PIXELS * (1, -1))}</SourceGCPs>"
        f"<TargetGCPs>{doubles(place.at(PIXELS))}</TargetGCPs></GeodataXform></Metadata></PAMDataset>"
    )
    return not place.crs.endswith(("2180", "31283", "5513")) and _lines(folder / "p.aux.xml", [xml])


def _with_gcps(name):
    def write(folder, place):
        gcps = [gdal.GCP(x, y, 0, c, r) for _, c, r, x, y in place.rows]
        gdal.Translate(str(folder / name), str(folder / "scan.png"), GCPs=gcps, outputSRS=place.crs)
        return name

    return write


def grass(folder, place):
    rows = (f"{c} {300 - r} {x!r} {y!r} 1" for _, c, r, x, y in place.rows)
    return _lines(folder / "POINTS", ["# image target status", *rows]) + _told(place)


def _mapinfo(folder, place, targets, unit):
    rows = (f"({x!r},{y!r}) ({c},{r})," for (x, y), (c, r) in zip(targets.tolist(), PIXELS))
    tail = f"CoordSys Earth Projection {place.mapinfo}", f'Units "{unit}"'
    return place.mapinfo and _lines(folder / "p.tab", ["!table", 'Type "RASTER"', *rows, *tail])


def mapinfo(folder, place):
    unit = (place.mapinfo + '"degree"').split('"')[1]
    return _mapinfo(folder, place, place.at(PIXELS), unit)


def mapinfo_in_degrees(folder, place):
    lonlat = converted(
        place.at(PIXELS), place.crs, reference(place.crs).CloneGeogCS().ExportToWkt()
    )
    return _mapinfo(folder, place, lonlat, "degree")


def ozi(folder, place):
    if not place.ozi:
        return None
    rows = (
        f"Point0{n},xy,{c},{r},in,deg,{int(y)},{y % 1 * 60!r},N,{int(x)},{x % 1 * 60!r},E,grid,,,,N"
        for n, (c, r), (x, y) in zip(range(1, 7), PIXELS, place.at(PIXELS, "EPSG:4326").tolist())
    )
    head = ["OziExplorer Map Data File Version 2.2", "a", "scan.png", "1 ,Map Code,", place.ozi[0]]
    tail = [f"Map Projection,{place.ozi[1]},PolyCal,No", f"Projection Setup,{place.ozi[2]},,,,,"]
    return _lines(folder / "p.map", [*head, *rows, *tail])


def annotation(folder, place):
    features = [
        {"properties": {"resourceCoords": pixel}, "geometry": {"coordinates": lonlat}}
        for pixel, lonlat in zip(PIXELS.tolist(), place.at(PIXELS, "EPSG:4326").tolist())
    ]
    data = {"motivation": "georeferencing", "target": "a", "body": {"features": features}}
    return _lines(folder / "p.json", [json.dumps(data)]) + f" --to-crs '{place.crs}'"


def map_warper(folder, place):
    pairs = zip(PIXELS.tolist(), place.at(PIXELS, "EPSG:4326").tolist())
    rows = (f"{c},{r},{x!r},{y!r}" for (c, r), (x, y) in pairs)
    return _lines(folder / "p.csv", ["x,y,lon,lat", *rows]) + f" --to-crs '{place.crs}'"


def _lists(order, flags):
    def write(folder, place):
        rows = place.rows
        for name, column, sign in (("s.txt", 1, (1, -1)), ("t.txt", 3, (1, 1))):
            values = (np.multiply(row[column : column + 2], sign).tolist()[::order] for row in rows)
            _lines(folder / name, [f"{n} {a!r} {b!r}" for n, (a, b) in enumerate(values, 1)])
        return f"s.txt --targets t.txt {flags}" + _told(place)

    return write


def write_layer(path, wkts, crs=None):
    dataset = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    kind = ogr.CreateGeometryFromWkt(wkts[0]).GetGeometryType()
    layer = dataset.CreateLayer("a", reference(crs) if crs else None, kind)
    layer.CreateField(ogr.FieldDefn("note", ogr.OFTString))
    for wkt in wkts:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)


def arrows(folder, place):
    lines = [f"LINESTRING({c} {-r},{x!r} {y!r})" for _, c, r, x, y in place.rows]
    write_layer(folder / "p.gpkg", lines, place.crs)
    return "p.gpkg"


def tinshift(folder, place):
    data = {
        "file_type": "triangulation_file",
        "output_crs": place.crs,
        "vertices_columns": ["target_y", "target_x", "source_x", "source_y"],
        "vertices": [[y, x, c, -r] for _, c, r, x, y in place.rows],
    }
    return _lines(folder / "p.json", [json.dumps(data)])


#: Each writes its file, and returns the arguments that read it; nothing if it has no such CRS.
WRITERS = {
    **{
        write.__name__: write
        for write in (
            *(table, table_in_two_crss, table_with_degree_signs, table_with_grad_signs, workbook),
            *(qgis, qgis_script, arcgis_links, arcgis_aux, grass, mapinfo, mapinfo_in_degrees),
            *(ozi, annotation, map_warper, arrows, tinshift),
        )
    },
    "gcps in a GeoTIFF": _with_gcps("p.tif"),
    "gcps in a VRT": _with_gcps("p.vrt"),
    "lists": _lists(1, "--source-axes xy --target-axes xy"),
    "lists with north first": _lists(-1, "--source-axes swap --target-axes swap"),
}
