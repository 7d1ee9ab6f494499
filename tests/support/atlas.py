"""Sheets of an atlas, in projections that PROJ computes."""

import numpy as np
from osgeo import gdal, osr
from scipy.ndimage import gaussian_filter
from support.sheets import document_of, scattered, write_image

from sheetfit.core.demos.world import LAYER, world_map

CONIC = "+proj=lcc +lat_1=40 +lat_2=60 +lon_0=15"
#: The middle as longitude and latitude, and the width in km.
EUROPE = (15, 50), 4500


class Atlas:
    def __init__(self, proj=CONIC, view=EUROPE, size=(1500, 1100), turn=0.0):
        self._ends = ends = [osr.SpatialReference(), osr.SpatialReference()]
        for end, text in zip(ends, ("+proj=longlat", proj)):
            end.ImportFromProj4(f"{text} +R=6371000")
            end.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        self._there, self._back = (osr.CoordinateTransformation(*ends[::way]) for way in (1, -1))
        self.size, self._centre = size, complex(size[0], -size[1]) / 2
        self._middle = complex(*self._there.TransformPoint(*map(float, view[0]))[:2])
        self._pixel = 1000 * view[1] / size[0] * np.exp(1j * np.radians(turn))

    def source(self, lonlat):
        plane = np.array(self._there.TransformPoints(np.asarray(lonlat, float).tolist()))
        z = (plane[:, :2] @ (1, 1j) - self._middle) / self._pixel + self._centre
        return np.column_stack([z.real, z.imag])

    def lonlat(self, source):
        z = (np.asarray(source, float) @ (1, 1j) - self._centre) * self._pixel + self._middle
        plane = np.column_stack([z.real, z.imag])
        return np.array(self._back.TransformPoints(plane.tolist()))[:, :2]

    def misses(self, source, lonlat):
        """In pixels."""
        return np.linalg.norm(self.source(lonlat) - source, axis=1)

    def spots(self, count, seed=0):
        return scattered(count, seed, self.size)

    def document(self, count=9, path=None, **fields):
        source = self.spots(count)
        fields = {"crs": "EPSG:4326", "model": "auto", **fields}
        return document_of(source, self.lonlat(source), path, **fields)

    def holds(self, source, margin=0):
        flipped = source * (1, -1)
        return ((flipped > margin) & (flipped < np.subtract(self.size, margin))).all(axis=1)

    def ink(self, meridians, parallels):
        """From 0 to 1: hairlines along those, over the span of the others."""
        lon, lat = (
            np.linspace(min(each), max(each), 6 * max(self.size)) for each in (meridians, parallels)
        )
        lines = [np.broadcast_arrays(each, lat) for each in meridians]
        lines += [np.broadcast_arrays(lon, each) for each in parallels]
        ink = np.zeros(self.size[::-1])
        for line in lines:
            source = self.source(np.column_stack(line))
            steps = np.linalg.norm(np.gradient(source, axis=0), axis=1)
            kept = self.holds(source, 1) & (steps < 5)
            x, y = (source[kept] * (1, -1) - 0.5).T
            for column, row in np.ndindex(2, 2):
                share = np.abs(1 - column - x % 1) * np.abs(1 - row - y % 1)
                np.add.at(ink, (y.astype(int) + row, x.astype(int) + column), share * steps[kept])
        return gaussian_filter(ink, 0.6).clip(0, 1)

    def write(self, path, ink):
        noise = np.random.RandomState(0).normal(0, 4, ink.shape)
        return write_image(path, (235 - 210 * ink + noise).clip(0, 255).astype(np.uint8))

    def coasts(self, path):
        """A sheet of the land of QGIS's world map, as GDAL projects it."""
        world = gdal.Rasterize(
            "", world_map(), format="MEM", layers=[LAYER], burnValues=[200], outputType=gdal.GDT_Byte,
            outputBounds=(-180, -90, 180, 90), xRes=0.05, yRes=0.05,
        )  # fmt: skip
        world.SetProjection(self._ends[0].ExportToWkt())
        corners = np.array([-1j * self.size[1], self.size[0]])
        low, high = (corners - self._centre) * self._pixel + self._middle
        land = gdal.Warp(
            "", world, format="MEM", dstSRS=self._ends[1].ExportToWkt(), resampleAlg="bilinear",
            outputBounds=(low.real, low.imag, high.real, high.imag), width=self.size[0], height=self.size[1],
        )  # fmt: skip
        return self.write(path, gaussian_filter(land.ReadAsArray() / 500, 0.8))
