"""Finding frames and marks, on generated and on real sheets, and adjusting a series."""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from harness import field_data, seconds, verdict
from support.generated import DIVISIONS, PROBES, TARGETS, generated_series, generated_sheet
from support.real_sheets import followed_europe, frame_truth

from sheetfit.core import read_points
from sheetfit.core.coordinates.crs import convert
from sheetfit.core.demos.modra import modra_document
from sheetfit.core.detect.control_points import Marks, with_corners, with_marks
from sheetfit.core.detect.frame import find_frames
from sheetfit.core.detect.ink import Paper
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.geometry.points import PointSet
from sheetfit.core.jobs.judging import judge
from sheetfit.core.jobs.placing import place_named
from sheetfit.core.series.adjusting import adjust_series
from sheetfit.core.sheet_names.registry import chosen_series, readings_of
from sheetfit.core.sources.scan import Scan
from sheetfit.core.work.document import Document, Source
from sheetfit.core.work.solution import solve

SEEDS = range(16)


def detect(path, targets, marks, crs=""):
    paper = Paper.read(Scan.open(path))
    corners = find_frames(paper)[0].corners
    return corners, with_marks(
        with_corners(Document(crs=crs), corners, targets), paper, corners, marks
    )


def generated(folder, seeds=SEEDS, size=(2000, 1560)):
    corner_misses, misses, predicted, times = [], [], 0, []
    for seed in seeds:
        sheet, found = (
            generated_sheet(folder / "a.jpg", seed, size, "lines" if seed % 4 > 1 else "crosses"),
            [],
        )
        times.append(
            seconds(
                lambda sheet=sheet, found=found: found.extend(
                    detect(sheet.path, TARGETS, Marks(DIVISIONS))
                )
            )
        )
        sure = PointSet(tuple(point for point in found[1].points if point.role == "control"))
        corner_misses += lengths(found[0] - sheet.corners).tolist()
        misses += lengths(sure.source - sheet.truth_of(sure.target)).tolist()
        predicted += found[1].predicted
    true = np.array(misses)[np.less(misses, 1.5)]
    share, rms, false = (
        len(true) / predicted,
        np.sqrt(np.mean(true**2)),
        1 - len(true) / len(misses),
    )
    print(
        f"{len(seeds)} generated sheets of {size[0] * size[1] / 1e6:.0f} megapixels, each in at "
        f"most {max(times):.1f} s: {verdict(max(times) < 15)}"
    )
    print(f"  corners within {max(corner_misses):.2f} px: {verdict(max(corner_misses) < 0.5)}")
    print(
        f"  {share:.1%} of {predicted} marks, RMS {rms:.2f} px, {false:.1%} false: "
        f"{verdict(share >= 0.95 and rms < 0.3 and false < 0.01)}"
    )


def large(folder):
    generated(folder, [1], (11400, 8900))


def real(_folder):
    print("Real sheets: the first frame against model-labelled corners")
    for name, truth in frame_truth().items():
        frames = find_frames(Paper.read(Scan.open(next(field_data().glob(f"*/{name}")))))
        apart = lengths(frames[0].corners - truth).max() if frames else np.inf
        print(f"  {name:26}{apart:5.2f} px {verdict(apart < 2)}")
    scans = field_data() / "scans"
    ozi, placed = read_points(scans / "o37-122.map"), named(scans / "o37-122.jpg", "O-37-122")
    corners = solve(placed).transform.inverse(convert(ozi.target, ozi.crs, placed.crs))
    apart = lengths(corners - ozi.source).max()
    print(f"o37-122 by name: within {apart:.2f} px of its .map {verdict(apart < 2)}")
    for name, sheet in (("india_63P14_second.jpg", "G-44-132-B"), ("ams_nd-43-15.jpg", "ND 43-15")):
        path = field_data() / "framed" / name
        taken = seconds(lambda path=path, sheet=sheet: named(path, sheet), 3)
        size = Scan.open(path).width * Scan.open(path).height / 1e6
        print(f"{name}, {size:.0f} MP, placed by a name in {taken:.1f} s {verdict(taken <= 3)}")


def named(path, name):
    return place_named(Document(Source(str(path))), readings_of(name, chosen_series())[0]).document


def modra(folder):
    """Fitted to the 18 marks of the frame, and checked at the three points of the church."""
    sheet = modra_document(folder).using([str(number) for number in range(1, 19)])
    for model in ("affine", "projective", "polynomial2", "tps", "auto", "coons"):
        assessment = judge(sheet.with_model(model))
        figures = (
            assessment.measure(key).figure.value for key in ("rmse", "left_out_rmse", "check_rmse")
        )
        print(
            "Modra, {:12} RMSE {:.2f} m, left out {:.2f} m, church {:.2f} m".format(model, *figures)
        )


def series(_folder):
    for model, control in (("similarity", 3), ("affine", 4)):
        documents, truth = generated_series(10, 10, control)
        result = adjust_series(documents, model)
        alone = {name: solve(document.with_model(model)) for name, document in documents.items()}
        errors = [
            np.sqrt(
                np.mean([lengths(fits[n].transform.forward(PROBES) - truth[n]) ** 2 for n in truth])
            )
            for fits in (alone, result.solutions)
        ]
        before, after = result.mismatch()
        met = verdict(before >= 5 * after and errors[1] < errors[0])
        print(
            f"10 × 10, {model}: mismatch {before:.2f} to {after:.2f} m, error {errors[0]:.2f} to "
            f"{errors[1]:.2f} m: {met}"
        )
    documents, _ = generated_series(25, 40)
    for model in ("affine", "projective"):
        taken = seconds(lambda model=model: adjust_series(documents, model, 40))
        print(f"1,000 sheets, {model}: {taken:.1f} s: {verdict(taken < 30)}")


def graticule(_folder):
    for clicked in (
        [(-20, 60), (25, 65), (40, 35), (-10, 35)],
        [(0, 55), (20, 55), (20, 45), (0, 45)],
        [(-15, 50), (5, 70), (45, 50), (10, 35)],
        [(-10, 60), (30, 50), (-5, 35)],
    ):
        start = time.process_time()
        found = followed_europe(field_data(), clicked)
        print(
            f"Europe of 1826 from {clicked}: {found.share:.0%} found, {found.false} false, "
            f"{found.doubtful} doubtful, {found.where_none_is} where there is none; capes "
            f"{np.median(found.capes):.0f} km off, at most {found.capes.max():.0f}; "
            f"{time.process_time() - start:.0f} s: "
            f"{verdict(found.share >= 0.8 and not found.false + found.where_none_is)}"
        )


for name in sys.argv[1:] or ["real", "graticule", "modra", "generated", "large", "series"]:
    with tempfile.TemporaryDirectory() as scratch:
        {work.__name__: work for work in (real, graticule, modra, generated, large, series)}[name](
            Path(scratch)
        )
