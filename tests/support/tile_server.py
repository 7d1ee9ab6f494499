"""Serves a georeferenced raster as web tiles and as a WMS on the loopback."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import numpy as np
from osgeo import gdal

from sheetfit.core.report.bitmap import Drawing

HALF_WORLD = 20037508.342789244
CAPABILITIES = """<WMS_Capabilities version="1.3.0" xmlns="http://www.opengis.net/wms"
xmlns:xlink="http://www.w3.org/1999/xlink"><Service><Name>WMS</Name></Service><Capability><Request>
<GetMap><Format>image/png</Format><DCPType><HTTP><Get><OnlineResource xlink:href="{address}/wms?"/>
</Get></HTTP></DCPType></GetMap></Request><Layer><Name>town</Name><Title>town</Title><CRS>EPSG:3857</CRS>
<BoundingBox CRS="EPSG:3857" minx="1600000" miny="6200000" maxx="1700000" maxy="6300000"/>
</Layer></Capability></WMS_Capabilities>"""


def answer(raster, address, path):
    query = {key.upper(): value for key, value in parse_qsl(urlsplit(path).query)}
    if query.get("REQUEST") == "GetCapabilities":
        return "text/xml", CAPABILITIES.format(address=address).encode()
    if query:
        box = tuple(map(float, query["BBOX"].split(",")))
        return "image/png", picture_of(raster, box, int(query["WIDTH"]), int(query["HEIGHT"]))
    zoom, x, y = map(int, path[1:-4].split("/"))
    side = 2 * HALF_WORLD / 2**zoom
    west, north = x * side - HALF_WORLD, HALF_WORLD - y * side
    return "image/png", picture_of(raster, (west, north - side, west + side, north), 256, 256)


def picture_of(raster, box, width, height):
    grey = gdal.Warp(
        "",
        raster,
        format="MEM",
        dstSRS="EPSG:3857",
        outputBounds=box,
        width=width,
        height=height,
        resampleAlg="bilinear",
        warpOptions=["INIT_DEST=235"],
    ).ReadAsArray()
    tile = Drawing(width, height, (0, 0, 0))
    tile.image[:] = np.asarray(grey)[..., None]
    return tile.png()


@contextmanager
def tile_server(raster, status=200):
    """Its address, and the list of the paths that were asked for. With no `status`, it is silent."""
    asked, ended = [], threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            if status != 200:
                return self.send_error(status) if status else ended.wait()
            kind, body = answer(raster, address, self.path)
            self.send_response(200)
            self.send_header("Content-Type", kind)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        address = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield address, asked
        finally:
            ended.set()
            server.shutdown()
