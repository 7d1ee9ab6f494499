"""Outputs as QGIS draws them when they are dropped into it, with no style."""

from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor
from support.cases import CASES
from support.sheets import MARKS, document_of, turned, write_image
from support.user import pixels_of

from sheetfit.core.jobs.rectifying import RectifyJob
from sheetfit.core.series.adjusting import adjust_series
from sheetfit.core.series.mosaic import write_series
from sheetfit.core.work.document import OutputSettings

BACKGROUND, CREAM, RED = (0, 0, 255), (240, 230, 200), (200, 20, 20)
#: 0 is paper, 1 is ink and 2 is red.
KINDS = np.zeros((300, 400), np.uint8)
KINDS[40:140, 40:180], KINDS[160:260, 220:360] = 1, 2
WHOLE = ((0, 0), (400, 0), (400, -300), (0, -300))
PROBES = np.array([(300, -80), (110, -90), (290, -210)])
COLOURS = np.array([CREAM, (0, 0, 0), RED], np.uint8)
RGB, GREY = COLOURS[KINDS].transpose(2, 0, 1), np.array([255, 0, 136], np.uint8)[KINDS]
INKS = np.concatenate([255 - RGB, GREY[None] * 0])
OPAQUE = np.full((1, 300, 400), 255, np.uint8)
BLACK_AND_WHITE, GREYS = [(255,) * 3, (0,) * 3, (255,) * 3], [(255,) * 3, (0,) * 3, (136,) * 3]


def palette(entries):
    def edit(dataset):
        table = gdal.ColorTable()
        for index, colour in enumerate(entries):
            table.SetColorEntry(index, tuple(map(int, colour)))
        dataset.GetRasterBand(1).SetColorTable(table)

    return {"edit": edit}


def with_options(*options):
    return {"options": options}


FULL = KINDS.copy()
FULL[0, :256] = np.arange(256)
NATURES = {
    "1-bit": (KINDS != 1, with_options("NBITS=1"), BLACK_AND_WHITE),
    "fax": (
        KINDS == 1,
        with_options("NBITS=1", "PHOTOMETRIC=MINISWHITE", "COMPRESS=CCITTFAX4"),
        BLACK_AND_WHITE,
    ),
    "1-bit png": (KINDS != 1, {"driver": "PNG", "options": ["NBITS=1"]}, BLACK_AND_WHITE),
    "4-bit grey": (GREY // 17, with_options("NBITS=4"), GREYS),
    "4-bit palette": (KINDS, {**palette(COLOURS), "options": ["NBITS=4"]}, COLOURS),
    "palette": (KINDS, palette(COLOURS), COLOURS),
    "full palette": (FULL, palette([*COLOURS, *((n, 9, 9) for n in range(253))]), COLOURS),
    "palette with twins": (FULL, palette([*COLOURS, *[RED] * 253]), COLOURS),
    "sheer palette": (
        KINDS,
        {**palette([*COLOURS, (1, 1, 1, 99), (2, 2, 2, 0)]), "driver": "PNG"},
        COLOURS,
    ),
    "grey": (GREY, {}, GREYS),
    "white is zero": (255 - GREY, with_options("PHOTOMETRIC=MINISWHITE"), GREYS),
    "16-bit white is zero": (
        (255 - GREY) * np.uint16(257),
        with_options("PHOTOMETRIC=MINISWHITE"),
        GREYS,
    ),
    "16-bit grey": (GREY * np.uint16(257), {}, GREYS),
    "grey and alpha": (np.concatenate([GREY[None], OPAQUE]), with_options("ALPHA=YES"), GREYS),
    "rgb": (RGB, {}, COLOURS),
    "rgba": (np.concatenate([RGB, OPAQUE]), with_options("PHOTOMETRIC=RGB", "ALPHA=YES"), COLOURS),
    # QGIS stretches each 16-bit band to its own range, in the scan as in the output.
    "16-bit rgb": (
        RGB * np.uint16(257),
        with_options("PHOTOMETRIC=RGB"),
        COLOURS * (255 / COLOURS[0]),
    ),
    "cmyk": (INKS, with_options("PHOTOMETRIC=CMYK"), COLOURS),
    "16-bit cmyk": (INKS * np.uint16(257), with_options("PHOTOMETRIC=CMYK"), COLOURS),
}


def drawn(path, box, size):
    """Seen in UTM, whatever the file is in."""
    layer, settings = QgsRasterLayer(str(path), "output"), QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:32633"))
    settings.setBackgroundColor(QColor(*BACKGROUND))
    settings.setOutputSize(QSize(size, size))
    settings.setExtent(QgsRectangle(*box))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return pixels_of(job.renderedImage())[..., :3].astype(int)


def colours_at(path, sources, size):
    west, south, side = 500000, 5399900, 1200
    picture = drawn(path, (west, south, west + side, south + side), size)
    columns, rows = ((turned(sources) - (west, south + side)) * (1, -1) * size / side).astype(int).T
    return picture[rows, columns]


def scan_of(folder, nature):
    planes, how, _ = NATURES[nature]
    name = nature + (".png" if how.get("driver") else ".tif")
    return write_image(
        folder / name, planes.astype(np.uint8) if planes.dtype == bool else planes, **how
    )


def mosaic_of(folder, first, second):
    documents = {
        "a": document_of(MARKS, turned(MARKS), first, mask=WHOLE),
        "b": document_of(MARKS, turned(MARKS + (400, 0)), second, mask=WHOLE),
    }
    return write_series(adjust_series(documents, "similarity"), folder / "out", OutputSettings())


@pytest.mark.parametrize("kind", ["geotiff", "cog", "mosaic"])
@pytest.mark.parametrize("nature", NATURES)
def test_every_kind_of_pixel_looks_like_its_scan_with_a_clear_margin(tmp_path, nature, kind):
    scan = scan_of(tmp_path, nature)
    if kind == "mosaic":
        output = mosaic_of(tmp_path, scan, scan)
    else:
        document = document_of(MARKS, turned(MARKS), scan).with_output(
            str(tmp_path / "o.tif"), format=kind, resolution=1
        )
        output = RectifyJob(document).run().path
    for size in (1200, 200):
        seen = colours_at(output, [*PROBES, (60, 40), (390, -5)], size)
        assert seen[:3] == pytest.approx(np.array(NATURES[nature][2]), abs=4)
        assert tuple(seen[3]) == BACKGROUND
        assert tuple(seen[4]) == tuple(seen[0]), "the neighbour's margin covers the sheet"


@pytest.mark.parametrize("suffix", ["kmz", "mbtiles", "pdf", "gpkg", "png", "jpg"])
@pytest.mark.parametrize(
    "nature", ["fax", "palette", "sheer palette", "grey and alpha", "16-bit grey", "rgb", "cmyk"]
)
@pytest.mark.usefixtures("in_tmp_path")
def test_a_result_to_share_looks_like_its_scan_with_a_clear_margin(tmp_path, nature, suffix):
    document = document_of(MARKS, turned(MARKS), scan_of(tmp_path, nature))
    output = RectifyJob(document.with_output(str(tmp_path / f"o.{suffix}"))).run().path
    for size in (600, 100):
        seen = colours_at(output, [*PROBES, (60, 40)], size)
        assert seen[:3] == pytest.approx(np.array(NATURES[nature][2]), abs=4)
        assert tuple(seen[3]) == BACKGROUND


def test_scans_of_different_kinds_make_one_mosaic(tmp_path):
    output = mosaic_of(tmp_path, scan_of(tmp_path, "palette"), scan_of(tmp_path, "fax"))
    assert colours_at(output, [*PROBES, (430, -20), (450, -130)], 600) == pytest.approx(
        np.array([*COLOURS, (255, 255, 255), (0, 0, 0)])
    )


@pytest.mark.parametrize("name", ["fax.tif", "palette.png", "cmyk16.tif"])
def test_the_reported_files_have_light_paper(tmp_path, name):
    document = document_of(MARKS, turned(MARKS), CASES / name).with_output(str(tmp_path / "o.tif"))
    paper, margin = colours_at(RectifyJob(document).run().path, [(200, -100), (60, 40)], 600)
    assert paper[0] >= paper[1] >= paper[2] > 170
    assert tuple(margin) == BACKGROUND


@pytest.mark.parametrize("kind", ["geotiff", "cog"])
@pytest.mark.parametrize("size", [130, 310, 700])
def test_every_thin_line_of_a_black_and_white_sheet_shows_when_zoomed_out(tmp_path, kind, size):
    paper, lines = np.ones((3000, 3000), np.uint8), np.arange(150, 2900, 187)
    paper[:, lines] = 0
    scan = write_image(tmp_path / "a.tif", paper, options=["NBITS=1"])
    document = replace(
        document_of(MARKS, MARKS + (0, 3000), scan),
        output=OutputSettings(str(tmp_path / "o.tif"), format=kind),
    )
    row = drawn(RectifyJob(document).run().path, (0, 0, 3000, 3000), size)[size // 2, :, 0]
    assert max(row[at - 1 : at + 3].min() for at in lines * size // 3000) < 225
    assert np.median(row) == 255
