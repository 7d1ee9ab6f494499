"""The verdict never contradicts the evidence."""

from dataclasses import replace

import numpy as np
import pytest
from support.sheets import document_of, scattered, turned

from sheetfit.core.demos.modra import CHURCH_PATCH, modra_document
from sheetfit.core.geometry.arrays import box_corners
from sheetfit.core.jobs.judging import judge
from sheetfit.core.quality.assessment import assess
from sheetfit.core.report.as_text import patch_text
from sheetfit.core.report.verdict import verdict_of
from sheetfit.core.work.document import VECTOR, Source
from sheetfit.core.work.solution import solve

SIZE = (4000, 3000)
SHEET = box_corners(0, -3000, 4000, 0)


def sheet(error=1.0, count=25, size=SIZE, source=None, **fields):
    source = scattered(count, size=size) if source is None else source
    target = turned(source + np.random.default_rng(0).normal(0, error / 2**0.5, source.shape))
    return document_of(source, target, "sheet.tif", **fields)


def verdict(document, corners=SHEET):
    return verdict_of(assess(solve(document), corners))


def moved(document, names, metres):
    for name in names:
        document = document.changing(
            name, target=tuple(np.add(document.point(name).target, metres))
        )
    return document


@pytest.mark.parametrize(
    ("pixels", "level"), [(0.35, "good"), (6, "good"), (33, "doubtful"), (56, "doubtful")]
)
def test_green_needs_a_small_error(pixels, level):
    found = verdict(sheet(pixels))
    assert found.level == level
    assert str(found.concern) == (
        "None" if level == "good" else "The error is large for this sheet."
    )


@pytest.mark.parametrize(("error", "level"), [(6, "good"), (33, "doubtful")])
def test_a_drawing_is_judged_against_its_own_size_in_any_unit(error, level):
    drawing = replace(sheet(error), source=Source("sheet.gpkg", VECTOR))
    for unit in (1e-3, 1e3):
        scaled = drawing.with_sources_moved(lambda xy, unit=unit: xy * unit)
        assert verdict(scaled, SHEET * unit).level == level


def test_a_point_that_stands_out_by_little_is_named_and_leaves_the_sheet_green():
    slight, gross = (verdict(moved(sheet(0.35), ["7"], metres)) for metres in (3, 30))
    assert (slight.level, gross.level) == ("good", "doubtful")
    assert str(slight.concern).startswith(str(gross.concern)) and "7" in str(gross.concern)


def test_green_needs_points_that_cover_the_sheet_or_its_mask():
    document = sheet(size=(2000, 1500))
    found = verdict(document)
    assert found.level == "doubtful" and "span only" in str(found.concern)
    assert verdict(document.with_mask(SHEET / 2)).level == "good"
    passing = verdict(replace(document, tolerance=20))
    assert passing.level == "doubtful" and str(passing.headline).startswith("Pass")


def test_a_matched_sheet_with_a_large_hole_is_not_green():
    source = scattered(120, size=SIZE)
    for radius, level in ((0, "good"), (1700, "doubtful")):
        document = sheet(source=source[np.hypot(*(source - (2000, -1500)).T) > radius])
        points = tuple(replace(point, matched=True) for point in document.points)
        found = verdict(replace(document, points=points))
        assert found.level == level and ("Nothing matched" in str(found.concern)) == bool(radius)


def test_enough_check_points_are_quoted(tmp_path):
    found = verdict_of(judge(modra_document(tmp_path).using(["1", "2", "3", "4", "19"])))
    assert str(found.message) == "The check points are off by about 59 cm (0.79 px)."
    assert found.level == "good"


def test_a_few_check_points_are_quoted_only_against_the_estimate():
    document = sheet().with_role(["3", "4"], "check")
    assert str(verdict(document).headline).startswith("Expect")
    found = verdict(moved(document, ["3", "4"], 50))
    assert str(found.headline).startswith("The check points") and found.level == "doubtful"


def test_few_points_bring_a_range():
    assert "it may be" in str(verdict(sheet(count=6)).range)
    assert verdict(sheet()).range is None


def test_small_residuals_do_not_earn_a_green_pass_if_more_is_to_be_expected():
    source = np.vstack([SHEET, [(1900, -1400)]])
    assessment = assess(solve(sheet(3, source=source, model="projective")), SHEET)
    tolerance = 1.01 * assessment.solution.residuals.sizes(True).max()
    found = verdict(replace(assessment.solution.document, tolerance=tolerance))
    assert str(found.headline).startswith("Pass") and "expect more" in str(found.concern)
    assert found.level == "doubtful"


def test_the_fit_is_said_to_pass_through_every_point_only_if_it_does(tmp_path):
    def said(document):
        return str(judge(document).measure("m_t").verdict)

    modra = modra_document(tmp_path)
    assert "passes through every point" in said(modra.with_model("tps"))
    assert "passes through its control points" in said(modra.using("1234"))
    # As many unknowns as coordinates, but the patch leaves the other points where they were.
    patched = modra.using(["1", "2", "3", "4", "14", "17", "21"]).with_patch(CHURCH_PATCH)
    assert "passes" not in said(patched) and solve(patched).rmse.pixels > 0.1


def test_a_patch_that_makes_its_inside_worse_says_so(tmp_path):
    modra = modra_document(tmp_path)
    good = judge(modra.with_patch(CHURCH_PATCH))
    assert not any("worse" in str(note) for note in (*good.notes, verdict_of(good).concern))
    bad = judge(modra.with_patch(["1", "2", "3", "4"]))
    (result,) = bad.solution.patches
    harm = f"The patch {', '.join(result.patch.corners)} makes its inside worse."
    assert harm in map(str, bad.notes) and harm in str(patch_text(result, bad.solution))
    assert (verdict_of(bad).level, str(verdict_of(bad).concern)) == ("doubtful", harm)
