"""Places real traced sheets, joins real neighbours, and times a large series.

Name parts to run only those: placing, refusing, kastoria, joining, series.
"""

import multiprocessing
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from harness import field_data, memory_mb, verdict
from scipy.spatial import cKDTree
from support.seams import covered_by, gaps, overlaps, placed_village, shapes_in

from sheetfit.core import find_points, fit, read_points
from sheetfit.core.demos.village import Village
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.jobs.joined_drawings import write_joined
from sheetfit.core.jobs.opening import open_document, open_scan
from sheetfit.core.jobs.placing import match_document
from sheetfit.core.jobs.rectifying import RectifyJob
from sheetfit.core.match.matching import NoMatch
from sheetfit.core.series.adjusting import adjust_series
from sheetfit.core.work.document import OutputSettings
from sheetfit.core.work.solution import solve

NEIGHBOURS, OTHER, CRS = "saint-cyr-sur-menthon", "bage-le-chatel", "EPSG:2154"
#: In metres: a narrower gap is a sliver, and one up to the second width is a road.
SLIVER, WIDEST_ROAD = 3, 20


def data():
    return field_data() / "cadastre"


def truth_of(sheet):
    return data() / "truth" / f"{sheet.parent.name}_{sheet.stem}.points"


def matched(sheet, commune):
    reference = str(data() / f"{commune}_today.geojson")
    return match_document(open_scan(sheet)[0], reference, crs=CRS).document


def placing():
    ratios, times = [], []
    for sheet in sorted(data().glob("*/*.gpkg")):
        truth, start = read_points(truth_of(sheet)), time.perf_counter()
        own = np.median(lengths(fit("auto", truth.source, truth.target).left_out() - truth.target))
        try:
            solution = solve(matched(sheet, sheet.parent.name))
            error = np.median(lengths(solution.transform.forward(truth.source) - truth.target))
            pairs = len(solution.document.points)
        except NoMatch:
            error, pairs = np.inf, 0
        ratios.append(error / own)
        times.append(time.perf_counter() - start)
        print(f"{truth_of(sheet).stem}: {pairs} pairs, {error:.2f} m against {own:.2f} m")
    mean, worst = np.mean(ratios), max(ratios)
    print(f"Ratio: mean {mean:.2f}, worst {worst:.2f}: {verdict(mean <= 0.8 and worst <= 1.1)}")
    print(f"Slowest sheet: {max(times):.1f} s: {verdict(max(times) <= 20)}")


def refusing():
    for sheet in sorted(data().glob("*/*.gpkg")):
        start = time.perf_counter()
        try:
            matched(sheet, OTHER if sheet.parent.name == NEIGHBOURS else NEIGHBOURS)
            is_refused = False
        except NoMatch:
            is_refused = True
        took = time.perf_counter() - start
        print(f"{truth_of(sheet).stem} on the other commune, {took:.0f} s: {verdict(is_refused)}")


def kastoria():
    found = find_points(data() / "kastoria_1925.shp", data() / "kastoria_surveyed.gpkg")
    truth = np.loadtxt(data() / "truth" / "kastoria.csv", delimiter=",", skiprows=1)
    # Only 632 of the authors' sources lie on a vertex, and 697 within a metre of one.
    away = lengths(truth[cKDTree(truth[:, :2]).query(found.target)[1], 2:] - found.source)
    near, exact = (away < 1).mean(), (away < 0.01).mean()
    print(
        f"Kastoria: {len(away)} pairs, {near:.1%} within 1 m of the authors' source "
        f"({exact:.1%} on it): {verdict(len(away) >= 650 and near >= 0.97)}"
    )


def _meeting(folder, names):
    areas = [covered_by(folder / f"{name}.gpkg", "parcelles") for name in names]
    slivers = gaps(areas, SLIVER)
    return overlaps(areas), slivers, gaps(areas, WIDEST_ROAD) - slivers


def _error(transforms, authors):
    tables = {name: document.table for name, document in authors.items()}
    misses = [lengths(transforms[n].forward(t.source) - t.target) for n, t in tables.items()]
    return np.median(np.concatenate(misses))


def joining():
    sheets = sorted((data() / NEIGHBOURS).glob("*.gpkg"))
    authors = {sheet.stem: open_document(truth_of(sheet), sheet)[0] for sheet in sheets}
    found = {sheet.stem: matched(sheet, NEIGHBOURS) for sheet in sheets}
    with tempfile.TemporaryDirectory() as scratch:
        for name, document in authors.items():
            RectifyJob(document.with_output(f"{scratch}/{name}.gpkg")).run()
        before = _meeting(Path(scratch), authors)
        for label, documents in (("the author's points", authors), ("found points", found)):
            series, folder = adjust_series(documents, "auto"), Path(scratch, label)
            joined = write_joined(series, folder, OutputSettings())
            after = _meeting(folder, authors)
            maps = {name: solution.transform for name, solution in series.solutions.items()}
            alone = _error({name: solve(d).transform for name, d in documents.items()}, authors)
            error = _error({**maps, **series.seams.transforms}, authors)
            invalid = sum(not shape.IsValid() for shape in shapes_in(joined.path))
            print(f"Joined from {label}, with {invalid} invalid polygons:")
            for what, old, new, most in zip(("overlaps", "slivers"), before, after, (0.1, 0.25)):
                print(f"  {what} {old:.0f} → {new:.0f} m²: {verdict(new <= most * old)}")
            print(f"  roads {before[2]:.0f} → {after[2]:.0f} m²")
            print(f"  error {alone:.2f} → {error:.2f} m: {verdict(error <= 1.15 * alone)}")


def _large_series():
    with tempfile.TemporaryDirectory() as scratch:
        documents = placed_village(Village(10, 32), Path(scratch, "sheets"), 4)
        start = time.perf_counter()
        adjusted = adjust_series(documents, "auto")
        write_joined(adjusted, Path(scratch, "joined"), OutputSettings())
        took, peak = time.perf_counter() - start, memory_mb()
    print(
        f"100 sheets of 1,024 parcels, {len(adjusted.seams.shared)} seams and "
        f"{len(adjusted.seams.disagreements)} disagreements: {took:.0f} s, {peak:.0f} MB: "
        f"{verdict(took <= 180 and peak <= 1024)}",
        flush=True,
    )


def series():
    """In a process of its own, whose peak memory is that of this work alone."""
    process = multiprocessing.get_context("spawn").Process(target=_large_series)
    process.start()
    process.join()


if __name__ == "__main__":
    parts = {part.__name__: part for part in (placing, refusing, kastoria, joining, series)}
    for name in sys.argv[1:] or parts:
        parts[name]()
