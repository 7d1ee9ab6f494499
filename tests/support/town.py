"""A generated town, as a scan and as the layer to match it to."""

from functools import cache

import numpy as np
from osgeo import gdal
from scipy.spatial import Voronoi
from support.sheets import turned, write_image, write_vectors

from sheetfit.core.geometry.arrays import lattice, lengths
from sheetfit.core.report.bitmap import Drawing

SIZE = (1200, 1000)
PROBES = lattice((200, -800), (1000, -200), 5)


def GROUND(source, angle=3):
    return turned(np.subtract(source, (600, -500)), angle, 1.5, (500500, 5400500))


def bent(source, pixels):
    """As an old survey is: right at two far corners, and off by so many pixels between them."""
    x, y = np.moveaxis((source - (200, -800)) / (800, 600), -1, 0)
    return source + pixels * np.stack(
        [np.sin(np.pi * y) * np.cos(2 * x), np.sin(2 * np.pi * x)], -1
    )


def roughly_placed(scan, path):
    """With a georeference that is 50 m and a degree off."""
    (x, y), (dx, dy) = GROUND((0, 0)) + (40, -30), turned((1, 0), 4, 1.54, (0, 0))
    pixels = gdal.Open(scan).ReadAsArray()
    return write_image(path, pixels, geotransform=(x, dx, dy, y, dy, -dx), crs="EPSG:32633")


def town(folder, drawn, angle=3, seed=0, legend=False, twin=False, bend=0):
    """The paths of a scan that shows "parcels", "kerbs" or "marks", and of its reference.

    With a `twin`, the reference holds the town a second time, 300 m to the east.
    """
    folder.mkdir(exist_ok=True)
    pixels, shapes = _drawn(drawn, angle, seed, legend, twin, bend)
    scan = write_image(folder / "town.tif", pixels)
    return scan, write_vectors(folder / "town.gpkg", {"town": shapes}, crs="EPSG:32633")


@cache
def _drawn(drawn, angle, seed, legend, twin, bend):
    random = np.random.default_rng(seed)
    cells = Voronoi(
        random.uniform(-1500, 1500, (260 if drawn == "kerbs" else 900, 2)) + (500600, 5400400)
    )
    sides = cells.vertices[[ends for ends in cells.ridge_vertices if -1 not in ends]]
    sides = sides[(np.abs(sides - (500600, 5400400)) < 1400).all(axis=(1, 2))]
    back = np.exp(-1j * np.radians(angle)) / 1.5
    z = (sides - (500500, 5400500)) @ (1, 1j) * back + (600 - 500j)
    on_paper, sheet = np.stack([z.real, z.imag], -1), Drawing(*SIZE, (235,) * 3)
    on_paper = bent(on_paper, bend)
    for width, ink in ((25, 40), (22, 235)) if drawn == "kerbs" else ((2, 40),):
        for side in on_paper:
            sheet.line(side, width, (ink,) * 3)
    corners = np.unique(on_paper.reshape(-1, 2), axis=0)
    for corner in corners[lengths(corners - (600, -500)) < 900] if drawn == "marks" else ():
        for width, ink in ((13, 40), (9, 235)):
            sheet.line([corner, corner], width, (ink,) * 3)
    if legend:
        sheet.fill(np.array([(650, -500), (1200, -500), (1200, -1000), (650, -1000)]), (235,) * 3)
    for spot in random.uniform(40, 960, (60, 2)) * (1.2, -1):
        sheet.text(str(random.integers(10, 999)), spot, 12, (60,) * 3)
    pixels = (sheet.image[..., 0] + random.normal(0, 3, SIZE[::-1])).astype(np.uint8)
    sides = np.vstack([sides, sides + (300, 0)]) if twin else sides
    shapes = [f"LINESTRING({a} {b},{c} {d})" for (a, b), (c, d) in sides]
    if drawn == "marks":
        shapes = [f"POINT({x} {y})" for x, y in np.unique(sides.reshape(-1, 2), axis=0)]
    return pixels, shapes
