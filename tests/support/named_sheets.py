"""Cadastral sheets with a frame and ticks, to be placed by their names."""

import numpy as np
import pytest
from osgeo import gdal
from support.sheets import write_image

from sheetfit.core.geometry.arrays import densified
from sheetfit.core.report.bitmap import Drawing

needs_masks = pytest.mark.skipif(
    int(gdal.VersionInfo()) < 3_03_00_00,
    reason="a VRT sees through its sources' margins from GDAL 3.3",
)


def drawn_sheet(path, seed, size=(1250, 1000)):
    """At 48.2157 dpi: a grey map with ticks on white paper, shrunk by 1% along and by 0.5% across."""
    random, sheet = np.random.default_rng(seed), Drawing(size[0] + 150, size[1] + 150, (250,) * 3)
    turn = np.exp(1j * random.uniform(-0.02, 0.02))

    def on_paper(cells):
        u, v = (cells / (5, 4)).T
        z = (
            u * size[0] * 0.99
            + 1.5 * np.sin(3 * v + seed) * v * (1 - v)
            - 1j * (v * size[1] * 0.995 + 1.5 * np.sin(3 * u))
        ) * turn
        return np.column_stack([z.real + 75, z.imag - 75])

    frame = densified(np.array([(0, 0), (5, 0), (5, 4), (0, 4)], float), 20)
    sheet.fill(on_paper(frame), (200,) * 3)
    sheet.line(on_paper(frame), 2, (30,) * 3)
    ticks = [((x, y - 0.05), (x, y + 0.05)) for x in range(1, 5) for y in (0, 4)]
    for tick in ticks + [((x - 0.05, y), (x + 0.05, y)) for y in range(1, 4) for x in (0, 5)]:
        sheet.line(on_paper(np.array(tick)), 2, (30,) * 3)
    write_image(
        path,
        sheet.image[..., 0].astype(np.uint8),
        edit=lambda d: d.SetMetadata(
            {
                "TIFFTAG_XRESOLUTION": "48.2157",
                "TIFFTAG_YRESOLUTION": "48.2157",
                "TIFFTAG_RESOLUTIONUNIT": "2",
            }
        ),
    )
