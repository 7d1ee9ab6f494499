"""Measures how written drawings meet, with GEOS alone."""

from itertools import combinations

from osgeo import ogr

from sheetfit.core.demos.village import CRS
from sheetfit.core.geometry.points import Point
from sheetfit.core.work.document import Document, Source


def shapes_in(path, layer=None):
    dataset = ogr.Open(str(path))
    layers = [dataset.GetLayerByName(layer)] if layer else list(dataset)
    return [feature.GetGeometryRef().Clone() for each in layers for feature in each]


def covered_by(path, layer):
    parts = ogr.Geometry(ogr.wkbMultiPolygon)
    for shape in shapes_in(path, layer):
        whole = ogr.ForceToMultiPolygon(shape.Buffer(0))
        for number in range(whole.GetGeometryCount()):
            parts.AddGeometry(whole.GetGeometryRef(number))
    return parts.UnionCascaded()


def overlaps(areas):
    return sum(a.GetArea() - a.Difference(b).GetArea() for a, b in combinations(areas, 2))


def gaps(areas, width):
    """The area of the gaps between sheets that are narrower than `width`, less each one's own."""

    def closed(shape):
        return shape.Buffer(width / 2, 4).Buffer(-width / 2, 4)

    whole, own = areas[0], closed(areas[0]).Union(areas[0])
    for area in areas[1:]:
        whole, own = whole.Union(area), own.Union(closed(area)).Union(area)
    return closed(whole).Difference(own).GetArea()


def placed_village(village, folder, step=2):
    """Each sheet's document, with every `step`th inner corner as a control point."""
    documents = {}
    for path in village.write_sheets(folder):
        source, target = (
            corners(path.stem)[1:-1:step, 1:-1:step].reshape(-1, 2).tolist()
            for corners in (village.traced, village.ground)
        )
        points = (Point("", tuple(s), tuple(t)) for s, t in zip(source, target))
        documents[path.stem] = Document(Source(str(path), "vector"), CRS).adding(points)
    return documents
