"""What finding the projection gains on real wide sheets, whether its figures are true, and its time.

A sheet is fitted to a few far-apart points, chosen from three different first points, and judged
by its median error on the ground at all the others. `projection=none` is the fit of release 04c9ce0.
"""

import time

import numpy as np
from harness import field_data, verdict

from sheetfit.core import fit, read_points
from sheetfit.core.coordinates.crs import convert
from sheetfit.core.coordinates.on_earth import on_earth
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.quality.expectation import expect
from sheetfit.core.quality.validation import left_out
from sheetfit.core.work.document import Document
from sheetfit.core.work.solution import solve, solve_dragged

TARGETS = {4: 0.45, 6: 0.5, 10: 0.7}
STARTS = 3
RADIUS = 6378137.0


def far_apart(source, count, start):
    """The mask of `count` points, each the furthest from those before."""
    rows = [np.argsort(-lengths(source - source.mean(axis=0)))[start]]
    while len(rows) < count:
        rows.append(lengths(source[:, None] - source[rows]).min(axis=1).argmax())
    return np.isin(np.arange(len(source)), rows)


def on_the_ground(a, b):
    """Metres between places in degrees. No answer counts as half the globe."""
    (lon, lat), (other_lon, other_lat) = np.radians(a).T, np.radians(b).T
    half = np.sin((lat - other_lat) / 2) ** 2
    half += np.cos(lat) * np.cos(other_lat) * np.sin((lon - other_lon) / 2) ** 2
    return 2 * RADIUS * np.arcsin(np.nan_to_num(half, nan=1).clip(0, 1) ** 0.5)


def gain(source, lonlat, seen, crs):
    """The error with the projection over that without."""
    target, errors = convert(lonlat, "EPSG:4326", crs), []
    for projection in ("auto", "none"):
        fitted = fit("auto", source[seen], target[seen], projection=projection, **on_earth(crs))
        placed = convert(np.nan_to_num(fitted.forward(source[~seen]), nan=1e9), crs, "EPSG:4326")
        errors.append(np.median(on_the_ground(placed, lonlat[~seen])))
    return errors[0] / errors[1]


def mean(ratios, axis=None):
    return np.exp(np.log(ratios).mean(axis=axis))


def gains(sheets, count, crs="EPSG:4326"):
    """Shape (sheets, starts)."""
    return np.array(
        [
            [gain(s, t, far_apart(s, count, start), crs) for start in range(STARTS)]
            for s, t in sheets
        ]
    )


def report_gains(sheets):
    print(f"\nWide sheets: {len(sheets)}. Error with the projection over that without")
    print("CRS        points  geometric mean  median  every 3rd  over 1.5 ×")
    for crs in ("EPSG:4326", "EPSG:3857"):
        for count, target in TARGETS.items():
            layouts = gains(sheets, count, crs)
            # A mean over the layouts would hide a sheet that one of them makes worse.
            ratios, worse = mean(layouts, axis=1), int((layouts > 1.5).any(axis=1).sum())
            met = f"{target}: {verdict(mean(ratios) <= target and worse <= len(ratios) / 20)}"
            print(
                f"{crs:10}{count:7}{mean(ratios):16.2f}{np.median(ratios):8.2f}"
                f"{mean(ratios[2::3]):11.2f}{worse:12}  {met if crs == 'EPSG:4326' else ''}"
            )


def in_degrees(points):
    """Those files hold Mercator's metres times the cosine of the sheet's latitude, taken below 56°."""
    lat = np.linspace(0, np.radians(56), 5601)
    north = abs(points.target[:, 1].mean())
    scale = np.cos(np.interp(north, RADIUS * np.cos(lat) * np.arcsinh(np.tan(lat)), lat))
    return convert(points.target / scale, "EPSG:3857", "EPSG:4326")


def report_small_sheets(files):
    sheets = [(p.source, in_degrees(p)) for p in map(read_points, files)]
    sheets = [(s, t) for s, t in sheets if np.isfinite(t).all()]
    print(f"The {len(sheets)} sheets of all sizes, given a place on the Earth")
    for count in (4, 10, None):
        ratios = (
            mean(gains(sheets, count, "EPSG:3857"), axis=1)
            if count
            else np.array([gain(s, t, np.arange(len(s)) % 5 > 0, "EPSG:3857") for s, t in sheets])
        )
        print(
            f"  {count or 'four fifths of the'} points: {mean(ratios):.3f} ×; changed on "
            f"{(ratios != 1).sum()}, at worst {ratios.max():.2f} ×: "
            f"{verdict(mean(ratios) <= 1)}"
        )


def report_figures(sets):
    print("Expected error over the RMSE at the unseen points: median, within a factor of 2")
    for count in TARGETS:
        ratios = []
        for points in sets:
            ids = np.array(points.ids)[far_apart(points.source, count, 0)]
            solution = solve(Document(crs=points.crs, points=points.points).using(ids))
            figure = expect(solution, left_out(solution)).figure
            ratios.append(figure.value / solution.residuals.root_mean_square(solution.check).value)
        print(
            f"  {count} points: {np.median(ratios):.2f}, {np.mean(np.abs(np.log2(ratios)) < 1):.0%}"
        )


def milliseconds(work):
    times = []
    for _ in range(5):
        start = time.process_time()
        work()
        times.append(1000 * (time.process_time() - start))
    return np.median(times)


def refits(document):
    """While a point is dragged, and once it is let go."""
    earlier, point = solve(document), document.points[0]
    moved = document.moving(point.id, "source", np.add(point.source, 3))
    return (
        milliseconds(lambda: solve_dragged(moved, earlier) or solve(moved)),
        milliseconds(lambda: solve(moved)),
    )


def report_time(sets):
    documents = [Document(crs=p.crs, points=p.points[:30]) for p in sets if len(p) >= 30]
    for crs in ("EPSG:4326", "EPSG:3857"):
        dragged, whole = np.transpose([refits(each.in_crs(crs)) for each in documents])
        print(
            f"A refit of 30 points in {crs} while dragging: {np.median(dragged):.0f} ms, at most "
            f"{dragged.max():.0f}. Target 100: {verdict(dragged.max() <= 100)}. On letting go: "
            f"{np.median(whole):.0f} ms, at most {whole.max():.0f}"
        )


def main():
    data = field_data()
    sets = [read_points(path) for path in sorted(data.glob("wide/*.csv"))]
    report_gains([(points.source, points.target) for points in sets])
    report_small_sheets(sorted(data.glob("sheets/*.csv")))
    report_figures(sets)
    report_time(sets)


if __name__ == "__main__":
    main()
