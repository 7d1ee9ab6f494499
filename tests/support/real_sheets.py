"""The neat lines and the crossings of the real sheets: model-labelled, from enlarged crops."""

import csv
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from support.sheets import document_of

from sheetfit.core.detect.graticule import with_graticule
from sheetfit.core.detect.ink import Paper
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.sources.scan import Scan
from sheetfit.core.work.margins import counted_from, margin_of
from sheetfit.core.work.solution import solve


def frame_truth():
    """By the scan's name: source coordinates, clockwise from the top left."""
    with open(Path(__file__).parents[1] / "fixtures" / "neat_lines.csv", encoding="utf-8") as file:
        rows = [row for row in csv.reader(file) if not row[0].startswith("#")]
    return {Path(row[0]).name: np.array(row[1:], float).reshape(4, 2) * (1, -1) for row in rows}


def europe_crossings():
    """By longitude from Paris and latitude: the source coordinates."""
    path = Path(__file__).parents[1] / "fixtures" / "europe_1826_crossings.csv"
    rows = np.loadtxt(path, delimiter=",")
    return {(int(lon), int(lat)): np.array([x, -y]) for lon, lat, x, y in rows}


#: Capes on the map of Europe: their source coordinates, and today's longitude and latitude.
CAPES = {
    "St Vincent": ((1050, -4202), (-8.996, 37.023)),
    "Finisterre": ((1235, -3485), (-9.272, 42.882)),
    "Land's End": ((1796, -2724), (-5.717, 50.066)),
    "Wrath": ((2180, -1714), (-5.0, 58.626)),
    "Skagen": ((3181, -2019), (10.65, 57.745)),
    "Bon": ((3014, -4636), (11.04, 37.085)),
    "Matapan": ((4136, -4734), (22.483, 36.386)),
    "Leuca": ((3714, -4318), (18.36, 39.79)),
    "Apostolos Andreas": ((5367, -4632), (34.59, 35.695)),
    "Tarkhankut": ((4937, -3460), (32.49, 45.347)),
    "Kolka": ((3943, -2025), (22.605, 57.76)),
}


def followed_europe(data, clicked):
    """Follows its graticule from those crossings, each clicked a few pixels off."""
    truth, random = europe_crossings(), np.random.RandomState(0)
    source = [truth[node] + random.normal(0, 3, 2) for node in clicked]
    document = counted_from(document_of(source, clicked, crs="EPSG:4326", model="auto"), "paris")
    found = with_graticule(document, Paper.read(Scan.open(data / "wide" / "europe_1826.jpg")))
    table = found.document.table
    nodes = margin_of(document).angles(table.target).round().astype(int).tolist()
    true = np.array([truth.get(tuple(node), (np.nan, np.nan)) for node in nodes])
    misses, sure = (
        each[len(clicked) :] for each in (lengths(true - table.source), table.has_role("control"))
    )
    solution, (on_scan, today) = (
        solve(found.document),
        np.array([*CAPES.values()]).transpose(1, 0, 2),
    )
    return SimpleNamespace(
        share=(sure & (misses <= 4)).sum() / (len(truth) - len(clicked)),
        false=(sure & ~(misses <= 4)).sum(),
        doubtful=(~sure).sum(),
        where_none_is=np.isnan(misses).sum(),
        capes=lengths((solution.transform.forward(on_scan) - today) * solution.metres(today))
        / 1000,
    )
