"""Matching on real scans, judged at a person's points, which the matcher never sees.

scripts/benchmark matching [view pairs wrong turned refusals others large] [NAME ...]

Each NAME is part of the name of a sheet. With none, all sheets are taken.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import harness
import matched_sheets
import numpy as np
from matched_sheets import DATA, SET_ASIDE, Sheet
from osgeo import gdal, ogr
from scipy.ndimage import affine_transform
from support.real_sheets import frame_truth
from support.sheets import document_of, write_image

from sheetfit.core.coordinates.crs import convert, spatial_reference
from sheetfit.core.geometry.arrays import lattice
from sheetfit.core.jobs.judging import judge
from sheetfit.core.jobs.opening import open_document
from sheetfit.core.jobs.placing import match_document
from sheetfit.core.match.matching import NoMatch
from sheetfit.core.match.references import VectorReference, box_around
from sheetfit.core.sources.scan import Scan
from sheetfit.core.work.document import Document, Source
from sheetfit.core.work.solution import solve

FOLDER = Path(tempfile.mkdtemp())
SURE, OFFERED, REFUSED, WRONG = "placed", "offered", "not found", "WRONG"
#: An accepted sheet that misses its limit by less than this factor is at its place, but not counted.
NEARLY, NEAR = 2, "near"
#: In pixels. A truth that agrees with itself better than this was computed, and not clicked.
CLICKED = 1


def chosen(sheets):
    names = [word for word in sys.argv[1:] if word not in PARTS]
    return [sheet for sheet in sheets if not names or any(name in sheet.name for name in names)]


def turned(truth, degrees):
    """The scan as it would come off a scanner at that angle."""
    planes, angle = gdal.Open(truth.source_path).ReadAsArray(), np.radians(degrees)
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    corners = Scan.of(truth.source).corners @ turn.T
    origin, size = np.array([corners[:, 0].min(), corners[:, 1].max()]), np.ptp(corners, axis=0)
    to_rows = np.array([[0, -1], [1, 0]])
    back = to_rows @ turn.T @ np.linalg.inv(to_rows)
    offset = to_rows @ turn.T @ origin + back @ (0.5, 0.5) - 0.5
    shape = tuple(size[::-1].round().astype(int))
    pixels = [affine_transform(plane, back, offset, shape, order=1, cval=245) for plane in planes]
    path = write_image(FOLDER / "turned.tif", pixels)
    return replace(truth.with_sources_moved(lambda xy: xy @ turn.T - origin), source=Source(path))


@dataclass(frozen=True)
class Trial:
    sheet: Sheet
    outcome: str
    #: Seconds to the first answer, sure or not.
    first: float


def tried(sheet, start, extent=None, label=""):
    """Where it is not sure, each guess is confirmed in turn, until one is right."""
    match = partial(match_document, start, sheet.reference, sheet.layer, extent=extent)
    began, answers, placed, guesses = time.perf_counter(), [], None, ()
    try:
        placed = match(meanwhile=lambda _: answers.append(time.perf_counter())).document
    except NoMatch as refusal:
        guesses = refusal.guesses
    first, last = (each - began for each in (*answers, *[time.perf_counter()] * 2)[:2])
    outcome, figures = REFUSED, ""
    if placed:
        times = sheet.error_of(placed) / (sheet.right_within * sheet.side)
        outcome = SURE if times <= 1 else NEAR if times <= NEARLY else WRONG
    for guess in guesses:
        with suppress(NoMatch):
            confirmed = match(confirmed=guess).document
            if sheet.is_right(confirmed):
                placed, outcome = confirmed, OFFERED
                break
    if placed:
        error, own = sheet.error_of(placed), np.nanmedian(judge(sheet.truth).left_out.sizes(True))
        figures = f"{error:5.1f} px, {error / sheet.side:.2%}, {len(placed.matched_ids)} points"
        figures += f"; {error / own:.1f} × the person's" if own > CLICKED else ""
    name = sheet.name + "*" * (sheet.name in SET_ASIDE) + label
    print(f"  {name:30} {outcome:9} {first:4.1f} s, all {last:4.1f} s {figures}", flush=True)
    return Trial(sheet, outcome, first)


def summed(trials):
    count, outcomes = len(trials), [trial.outcome for trial in trials]
    aside = [trial.outcome for trial in trials if trial.sheet.name in SET_ASIDE]
    firsts = [trial.first for trial in trials]
    print(
        f"  Of {count}: "
        + ", ".join(f"{outcomes.count(k)} {k}" for k in (SURE, NEAR, OFFERED, REFUSED, WRONG))
        + f". Set aside (*): {aside.count(SURE)} of {len(aside)} placed. First answer: median "
        f"{np.median(firsts):.1f} s, at most {max(firsts):.1f} s"
    )


def each_set(title, attempt):
    for sheets in (matched_sheets.collections, matched_sheets.leaves, matched_sheets.plans):
        print(f"{title}: {sheets.__name__}")
        if trials := [attempt(sheet) for sheet in chosen(sheets())]:
            summed(trials)


def view():
    each_set("From a view", lambda sheet: tried(sheet, sheet.blank, sheet.view))


def pairs():
    each_set("From two rough pairs", lambda sheet: tried(sheet, sheet.with_two_pairs))


def wrong():
    """Each sheet in the view of a sheet of each other collection, taken in turn."""
    print("On the references of other collections")
    every = [*matched_sheets.collections(), *matched_sheets.leaves(), *matched_sheets.plans()]
    trials = []
    for number, sheet in enumerate(chosen(every)):
        for collection in sorted({each.collection for each in every} - {sheet.collection}):
            theirs = [each for each in every if each.collection == collection]
            other = theirs[number % len(theirs)]
            if not holds(other, sheet):
                trials.append(refused(sheet, sheet.blank, other, other.view, f" on {other.name}"))
    print(f"  {trials.count(False)} of {len(trials)} accepted: {harness.verdict(all(trials))}")


def holds(other, sheet):
    """Whether a view holds the sheet's true place, as that of a world map may."""
    view = lattice(other.view[:2], other.view[2:], 9)
    box = box_around(convert(view, other.truth.crs, "EPSG:4326"))
    place = convert(sheet.truth.table.target, sheet.truth.crs, "EPSG:4326")
    return ((place >= box[:2]) & (place <= box[2:])).all(axis=1).any()


def refused(sheet, start, other, extent, label):
    try:
        start = replace(start, crs=other.truth.crs)
        standing = match_document(start, other.reference, other.layer, extent=extent).standing
        outcome = WRONG
    except NoMatch as refusal:
        standing, outcome = max((each.standing for each in refusal.guesses), default=0), REFUSED
    print(f"  {sheet.name + label:46} {outcome}, standing {standing}", flush=True)
    return outcome == REFUSED


def turns():
    for degrees in (90, 180, 37):
        print(f"From a view, turned by {degrees}°")
        leaves = (
            replace(m, truth=turned(m.truth, degrees)) for m in chosen(matched_sheets.leaves())
        )
        summed([tried(leaf, leaf.blank, leaf.view) for leaf in leaves])


def refusals():
    print("What must be refused")
    trials = []
    for number, leaf in enumerate(chosen(matched_sheets.leaves())):
        box, start, label = np.reshape(leaf.view, (2, 2)), leaf.blank, ", another coast"
        if number % 2:
            box = box - box.mean(axis=0) + [(25, 38), (-75, 19), (130, 34)][number % 3]
        else:
            pixels = gdal.Open(start.source_path).ReadAsArray()[:, :, ::-1]
            start, label = Document(Source(write_image(FOLDER / "a.tif", pixels))), ", mirrored"
        trials.append(refused(leaf, start, leaf, tuple(box.ravel()), label))
    grain = np.random.default_rng(0).normal(225, 6, (2000, 3000)).astype(np.uint8)
    blank = Document(Source(write_image(FOLDER / "blank.tif", grain)))
    trials.append(refused(leaf, blank, leaf, leaf.view, ", a blank page"))
    print(f"  {trials.count(False)} of {len(trials)} accepted: {harness.verdict(all(trials))}")


def others():
    print("Plans with no start, and editions")
    folder = DATA / "matching"
    for name, reference in (
        ("hartford_1958.pdf", "hartford_parcels.gpkg"),
        ("zurich.tif", "zurich_marks.gpkg"),
    ):
        truth = open_document(folder / f"{name}.points")[0]
        plan = Sheet(name, "", truth, str(folder / reference), "", ())
        tried(plan, plan.blank)
    editions = [DATA / "framed" / f"india_63P14_{edition}.jpg" for edition in ("second", "third")]
    ground = [(0, 0), (25000, 0), (25000, -27700), (0, -27700)]
    for scan, other in (editions, editions[::-1]):
        place = solve(document_of(frame_truth()[other.name], ground)).transform
        (x, y), ((a, b), (d, e)) = place.forward((0, 0)), place.jacobian((0, 0))
        placed = gdal.Translate(str(FOLDER / "edition.vrt"), str(other), outputSRS="EPSG:32633")
        placed.SetGeoTransform((x, a, -b, y, d, -e))
        placed = None
        corners = document_of(
            frame_truth()[scan.name], place.forward(frame_truth()[other.name]), scan, model="auto"
        )
        edition = Sheet(scan.stem, "", corners, str(FOLDER / "edition.vrt"), "", ())
        tried(edition, edition.blank)


def whole_process(name, *arguments):
    code = "import sys; from sheetfit.ui.cli import main; status = main(sys.argv[1:])"
    code = f"import harness; {code}; print(status, harness.memory_mb())"
    began = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-c", code, "match", *map(str, arguments)],
        cwd=Path(__file__).parent,
        capture_output=True,
        text=True,
    )
    seconds, (status, memory) = time.perf_counter() - began, done.stdout.split()[-2:]
    met = status == "0" and seconds < 60 and float(memory) < 1000
    print(
        f"  {name}: exit {status}, {seconds:.0f} s, {float(memory):.0f} MB: {harness.verdict(met)}"
    )


def large():
    print("Large inputs")
    leaf = matched_sheets.leaves()[6]
    options = ["TILED=YES", "COMPRESS=JPEG", "PHOTOMETRIC=YCBCR"]
    gdal.Translate(
        str(FOLDER / "large.tif"),
        leaf.truth.source_path,
        widthPct=584,
        heightPct=584,
        creationOptions=options,
    )
    flags = "--layer", leaf.layer, "--extent", *leaf.view
    whole_process("400 megapixels", FOLDER / "large.tif", leaf.reference, *flags)
    # Every side of a real parcel as a feature of its own, and again, up to a million.
    parcels = VectorReference(str(DATA / "matching" / "hartford_parcels.gpkg"))
    lines = parcels.contents(parcels.extent(parcels.crs), parcels.crs)[0]
    sides = np.vstack([np.hstack([xy[:-1], xy[1:]])[leads[:-1]] for xy, leads in lines])
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(FOLDER / "million.gpkg"))
    layer = dataset.CreateLayer(
        "sides", spatial_reference(parcels.crs), ogr.wkbLineString, ["SPATIAL_INDEX=NO"]
    )
    layer.StartTransaction()
    for side in np.resize(sides, (1_000_000, 4)):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometryDirectly(
            ogr.CreateGeometryFromWkb(b"\1\2\0\0\0\2\0\0\0" + side.tobytes())
        )
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    dataset = layer = None
    whole_process(
        "a million features", DATA / "matching" / "hartford_1958.pdf", FOLDER / "million.gpkg"
    )


PARTS = {
    "view": view,
    "pairs": pairs,
    "wrong": wrong,
    "turned": turns,
    "refusals": refusals,
    "others": others,
    "large": large,
}
for part in [word for word in sys.argv[1:] if word in PARTS] or PARTS:
    PARTS[part]()
