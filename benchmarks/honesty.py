"""Whether the expected error, its range and the advice on the next point hold on real sheets.

A few of a sheet's points are fitted, in a document that has no others. The truth is the RMSE at the
points left unused. `accuracy` runs all of this too; arguments choose among the parts.
"""

import sys
from contextlib import suppress
from functools import lru_cache
from itertools import product

import numpy as np
from harness import field_data, verdict
from support.layouts import corners_and_middle, far_apart, furthest
from support.sheets import document_of

from sheetfit.core import SheetFitError, read_points
from sheetfit.core.geometry.arrays import box_corners, lengths
from sheetfit.core.models.solving.ground import are_degrees
from sheetfit.core.quality.expectation import expect
from sheetfit.core.quality.next_point import advise, usefulness
from sheetfit.core.quality.validation import compare_models, left_out, left_out_rmse
from sheetfit.core.work.residuals import Residuals
from sheetfit.core.work.solution import solve

CASES = [
    *((model, n) for model in ("auto", "affine", "projective", "tps") for n in (5, 6, 12)),
    *(("polynomial2", n) for n in (8, 12)),
]
OTHER_CASES = [("auto", 4), ("auto", 8), ("auto", "most"), ("affine", "most"), ("tps", "most")]


class Sheet:
    def __init__(self, path, is_set_aside=False):
        points = read_points(path)
        self.source, self.target, self.is_set_aside = points.source, points.target, is_set_aside
        self.crs = "EPSG:4326" if are_degrees(self.target) else ""
        self.rows = np.arange(len(self.source))
        self.outline = box_corners(*self.source.min(axis=0), *self.source.max(axis=0))

    def layout(self, count):
        if count == "most":
            return self.rows[self.rows % 3 > 0]
        if count <= 5:
            return corners_and_middle(self.source)[:count]
        return far_apart(self.source, count)

    def document(self, rows, model):
        return document_of(self.source[rows], self.target[rows], crs=self.crs, model=model)

    def solved(self, rows, model):
        return _solved(self, tuple(sorted(rows)), model)

    def error(self, solution, rows):
        """The RMSE at those rows, less any beyond the model's horizon."""
        source = self.source[rows]
        misses = Residuals.between(
            self.target[rows],
            solution.transform.forward(source),
            solution.fitted.trend_jacobian(source),
            solution.angular_unit,
        )
        return float(np.sqrt(np.nanmean(lengths(misses.ground) ** 2)))

    def unused(self, rows):
        return np.setdiff1d(self.rows, rows)


@lru_cache(64)
def _solved(sheet, rows, model):
    return solve(sheet.document(list(rows), model))


def collections():
    """Every third of the Map Warper sheets had no part in setting any constant."""
    data = field_data()
    sheets = [Sheet(path, n % 3 == 2) for n, path in enumerate(sorted(data.glob("sheets/*.csv")))]
    others = [*data.glob("qgis_points/*"), *data.glob("scans/*.points")]
    others += [*data.glob("matching/*.points"), *data.glob("cadastre/truth/*.points")]
    wide, others = (
        [sheet for sheet in map(Sheet, sorted(paths)) if len(sheet.rows) >= 18]
        for paths in (data.glob("wide/*.csv"), others)
    )
    return sheets, wide, others


def quoted(sheet, model, count):
    """The expected error and the leave-one-out RMSE over the truth, and whether the range holds it."""
    rows = sheet.layout(count)
    try:
        solution = sheet.solved(rows, model)
    except SheetFitError:
        return np.nan, np.nan, np.nan
    errors, truth = left_out(solution), sheet.error(solution, sheet.unused(rows))
    expected, own = expect(solution, errors), left_out_rmse(solution, errors)
    holds = (
        expected.range[0].value <= truth <= expected.range[1].value if expected.range else np.nan
    )
    return *(f.value / truth if f else np.nan for f in (expected.figure, own)), holds


def agreement(ratios):
    """The median, and the share within a factor of two. A sheet with no figure is not within it."""
    return np.nanmedian(ratios), np.mean(np.abs(np.log2(ratios)) <= 1)


def figures(sheets, wide, others):
    print("\nQuoted over true RMSE: median, share within 2 ×, share that the range holds")
    titles = ("Map Warper", "its third set aside", "wide maps", "QGIS users", "leave-one-out")
    print(f"{'':18}" + "".join(f"{title:>20}" for title in titles) + "  not fitted")
    aside, met, aimed = np.array([sheet.is_set_aside for sheet in sheets]), [], []
    print(
        f"{'sheets':18}"
        + "".join(f"{n:20}" for n in (len(sheets), aside.sum(), len(wide), len(others)))
    )
    for case in CASES + OTHER_CASES:
        ours, *rest = (
            np.array([quoted(s, *case) for s in part]) for part in (sheets, wide, others)
        )
        line = f"{case[0]:12}{case[1]:>6}"
        for rows in (ours, ours[aside], *rest):
            held = f"{np.nanmean(rows[:, 2]):5.0%}" if case[1] != "most" else "    –"
            line += "{:10.2f}{:5.0%}".format(*agreement(rows[:, 0])) + held
        print(
            line + "{:15.2f}{:5.0%}".format(*agreement(ours[:, 1])),
            f"{np.isnan(ours[:, 0]).sum():11}",
        )
        if case in CASES:
            median, share = agreement(ours[:, 0])
            met.append(0.75 <= median <= 1.33 and share >= 0.65)
            aimed.append(share >= 0.8)
    print(f"Target, a median of 0.75 to 1.33 and 65% within 2 ×: {verdict(all(met))}")
    print(f"Further goal, 80%: reached in {sum(aimed)} of {len(aimed)} cases")


def geometric_mean(ratios):
    return float(np.exp(np.mean(np.log(ratios)))) if len(ratios) else np.nan


def by_part(sheets, values):
    """For all sheets, and for those set aside. `values` has a list of ratios for each sheet."""
    whole = [ratio for own in values for ratio in own]
    aside = [ratio for sheet, own in zip(sheets, values) if sheet.is_set_aside for ratio in own]
    return f"{geometric_mean(whole):.3f} ({geometric_mean(aside):.3f})"


def ranking(sheets, *_):
    print("\nThe true error of the model ranked first, over that of the best (the third set aside)")
    for count in (5, 8, 12, "most"):
        picks = {"expected": [], "left_out": []}
        for sheet in sheets:
            rows = sheet.layout(count)[:100]
            ranked = [r for r in compare_models(sheet.document(rows, "auto")) if r.rmse]
            true = [sheet.error(sheet.solved(rows, r.model), sheet.unused(rows)) for r in ranked]
            for key, found in picks.items():
                sizes = [getattr(r, key).value if getattr(r, key) else np.inf for r in ranked]
                found.append([true[int(np.argmin(sizes))] / min(true)])
        print(
            f"{count:>6} points: by the expected error {by_part(sheets, picks['expected'])}, "
            f"by leave-one-out {by_part(sheets, picks['left_out'])}"
        )


@lru_cache(64)
def field_of(solution):
    return expect(solution, left_out(solution)).field


def chosen(way, sheet, solution, rows, rest):
    """The row among `rest` that is the furthest, the most useful, or the nearest to the ring."""
    if way == "furthest":
        return furthest(sheet.source, rows, rest)
    if way == "useful":
        return rest[usefulness(field_of(solution), sheet.outline, sheet.source[rest]).argmax()]
    ring = advise(field_of(solution), sheet.outline).spots[0]
    return rest[lengths(sheet.source[rest] - ring).argmin()]


def grown(way, sheet, model, pool, test):
    """The errors at `test` as four points from `pool` are added to its corners and middle."""
    rows, errors = list(pool[corners_and_middle(sheet.source[pool])]), []
    for _ in range(4):
        rows.append(chosen(way, sheet, sheet.solved(rows, model), rows, np.setdiff1d(pool, rows)))
        errors.append(sheet.error(sheet.solved(rows, model), test))
    return np.array(errors)


def next_point(sheets, *_):
    print("\nThe error with points 6 to 9 chosen by the advice, over that with the furthest ones,")
    print("at a third of the points that is kept from both (on the sheets set aside)")
    for model in ("auto", "affine", "tps"):
        ratios = {way: [[] for _ in sheets] for way in ("useful", "ring")}
        for (number, sheet), fold in product(enumerate(sheets), range(3)):
            parts = sheet.rows[sheet.rows % 3 != fold], sheet.rows[sheet.rows % 3 == fold]
            with suppress(SheetFitError):
                errors = {way: grown(way, sheet, model, *parts) for way in ("furthest", *ratios)}
                for way, found in ratios.items():
                    found[number] += list(errors[way] / errors["furthest"])
        met = geometric_mean(np.concatenate(ratios["useful"])) <= 1
        print(
            f"{model:8} the most useful point: {by_part(sheets, ratios['useful'])}, {verdict(met)};"
            f" the nearest to the ring: {by_part(sheets, ratios['ring'])}"
        )


def enough(sheets, *_):
    print("\nThe error after doubling 8, 12 or 20 far-apart points, over that before")
    for model in ("auto", "affine", "tps"):
        after = {True: [], False: []}
        for sheet in sheets:
            for fold, count in product(range(3), (8, 12, 20)):
                pool, test = sheet.rows[sheet.rows % 3 != fold], sheet.rows % 3 == fold
                if len(pool) >= 2 * count:
                    rows = pool[far_apart(sheet.source[pool], 2 * count)]
                    with suppress(SheetFitError):
                        few, more = (sheet.solved(r, model) for r in (rows[:count], rows))
                        helps = advise(field_of(few), sheet.outline).helps
                        after[helps].append(sheet.error(more, test) / sheet.error(few, test))
        said = (f"{geometric_mean(after[key]):.2f} in {len(after[key])} cases" for key in after)
        print("{:12} where more were advised: {}; where not: {}".format(model, *said))


PARTS = {part.__name__: part for part in (figures, ranking, next_point, enough)}


def main(names=()):
    found = collections()
    for name in names or PARTS:
        PARTS[name](*found)


if __name__ == "__main__":
    main(sys.argv[1:])
