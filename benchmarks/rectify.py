"""Rectifying as a user runs it: whole processes with default settings, beside GDAL's programs.

Arguments pick the parts: start, parcels, memory, colour, bilevel.
"""

import os
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
from harness import ROOT, field_data, large_sheet, seconds, verdict
from osgeo import gdal
from support.sheets import fabric, scattered, turned, write_image, write_vectors

from sheetfit.core.progress import available_cores

THREADS, ROUNDS = available_cores(), 5
CACHE = Path(tempfile.gettempdir()) / "sheetfit-benchmarks"


def control(count, size, angle=3, noise=True):
    """A sheet turned a little, bent by a thousandth of its width, and clicked with some noise."""
    source = scattered(count, size=size)
    bending = size[0] / 1000 * np.sin(4 * source[:, ::-1] / size[0])
    shake = np.random.default_rng(0).normal(0, noise * size[0] / 16000, source.shape)
    return source, turned(source + bending + shake, angle, 0.25)


def sheetfit(*arguments):
    """The command, with its bytecode cached, as after any first run."""
    CACHE.mkdir(exist_ok=True)
    if not (CACHE / "sheetfit").exists() or (CACHE / "sheetfit").resolve() != ROOT:
        (CACHE / "sheetfit").unlink(missing_ok=True)
        (CACHE / "sheetfit").symlink_to(ROOT)
    settings = {
        "PYTHONPATH": CACHE,
        "PYTHONPYCACHEPREFIX": CACHE / "bytecode",
        "PYTHONDONTWRITEBYTECODE": "",
    }
    return [
        "env",
        *(f"{k}={v}" for k, v in settings.items()),
        sys.executable,
        "-m",
        "sheetfit",
        *arguments,
    ]


def run(command, status=0):
    """Its peak memory in MB."""
    child = subprocess.Popen(
        list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, ended, usage = os.wait4(child.pid, 0)
    assert os.waitstatus_to_exitcode(ended) == status, command
    return usage.ru_maxrss / 1024


def apart(work, *arguments):
    """In a process of its own: a child of ours would count our memory as its own peak."""
    with ProcessPoolExecutor(1) as pool:
        pool.submit(work, *arguments).result()


def points_file(folder, source, target):
    rows = np.hstack([source, target])
    np.savetxt(
        folder / "points.csv",
        rows,
        "%.4f",
        ",",
        header="source_x,source_y,target_x,target_y",
        comments="",
    )
    return folder / "points.csv"


def race(folder, scan, count, least, noise=True):
    """Against GDAL at its default level of deflate, and at ours. `least` is the target for the latter."""
    dataset, ours, theirs = gdal.Open(str(scan)), folder / "ours.tif", folder / "gdal.tif"
    size, is_colour = (dataset.RasterXSize, dataset.RasterYSize), dataset.RasterCount == 3
    source, target = control(count, size, noise=noise)
    own = sheetfit("rectify", scan, points_file(folder, source, target), ours, "--overwrite")
    own += ["--model", "tps", "--crs", "EPSG:32633"]
    run(own)
    made = gdal.Info(str(ours), format="json")
    gcps = [gdal.GCP(*t, 0, s[0], -s[1]) for s, t in zip(source, target)]
    gdal.Translate(str(folder / "in.vrt"), str(scan), GCPs=gcps, outputSRS="EPSG:32633")
    layout = [
        "TILED=YES",
        "COMPRESS=DEFLATE",
        f"NUM_THREADS={THREADS}",
        *["PREDICTOR=2"] * is_colour,
    ]
    layout = [word for option in layout for word in ("-co", option)]
    warp = ["gdalwarp", "-overwrite", "-tps", "-multi", "-wo", f"NUM_THREADS={THREADS}", *layout]
    warp += ["-r", "bilinear", "-dstalpha"] if is_colour else ["-r", "near", "-dstnodata", 255]
    warp += [
        "-te",
        *made["cornerCoordinates"]["lowerLeft"],
        *made["cornerCoordinates"]["upperRight"],
    ]
    warp += ["-ts", *made["size"], folder / "in.vrt", theirs]
    addo = [
        "gdaladdo",
        "--config",
        "GDAL_NUM_THREADS",
        THREADS,
        "-r",
        "average" if is_colour else "nearest",
    ]
    addo += [theirs, *(2 << level for level in range(len(made["bands"][0]["overviews"])))]
    quick = ["-co", "ZLEVEL=1"]
    peers = {
        "defaults": (warp, addo),
        "level 1": (
            [*warp[:-2], *quick, *warp[-2:]],
            [addo[0], "--config", "ZLEVEL_OVERVIEW", 1, *addo[1:]],
        ),
    }
    # In turns, so that a busy moment of the machine hits all.
    own_times, times, bulk = [], {name: [] for name in peers}, {}
    for _ in range(ROUNDS):
        own_times.append(seconds(lambda: run(own)))
        for name, commands in peers.items():
            times[name].append(seconds(lambda commands=commands: list(map(run, commands))))
            bulk[name] = ours.stat().st_size / theirs.stat().st_size
    taken = np.median(own_times)
    copy = ["gdal_translate", *layout, *quick, scan, folder / "copy.tif"]
    print(
        f"{np.prod(size) / 1e6:.0f} MP, tps of {count}{' without noise' * (not noise)}: {taken:.2f} s, "
        f"{run(own):.0f} MB; a plain copy at level 1 without overviews "
        f"{seconds(lambda: run(copy), ROUNDS):.2f} s"
    )
    for name, peer in times.items():
        ratio = np.median(peer) / taken
        print(
            f"  GDAL, {name}: {np.median(peer):.2f} s, {ratio:.2f} ×; file {bulk[name]:.2f} ×",
            verdict(ratio >= least) * (name == "level 1"),
            flush=True,
        )


def colour(folder):
    for count, least, noise in ((30, 2, True), (2000, 2.5, False)):
        race(folder, field_data() / "wide" / "europe_1826.jpg", count, least, noise)
    for name in ("india_63P14_third.jpg", "ams_nd-43-15.jpg"):
        race(folder, field_data() / "framed" / name, 30, 2)


def bilevel(folder):
    """The plan of Zürich, repeated to 150 megapixels, as a fax-compressed TIFF."""
    plan = gdal.Open(str(field_data() / "matching" / "zurich.tif")).ReadAsArray()
    paper = np.tile(plan == np.bincount(plan.ravel()).argmax(), (4, 5))[:12200]
    options = ["NBITS=1", "COMPRESS=CCITTFAX4"]
    race(folder, write_image(folder / "plan.tif", paper.view(np.uint8), options=options), 30, 1)


def start(_folder):
    for arguments, status in (("--help", 0), ("rectify --help", 0), ("rectify a --dpi x", 2)):
        taken = seconds(partial(run, sheetfit(*arguments.split()), status), 9)
        print(f"sheetfit {arguments}: {taken:.3f} s {verdict(taken <= 0.15)}")


def memory(folder):
    for kind in ("tif", "jpg"):
        for size in ((8000, 6000), (24000, 20000)):
            points = points_file(folder, *control(30, size, 90))
            apart(large_sheet, *size, kind)
            command = sheetfit(
                "rectify", large_sheet(*size, kind), points, folder / "o.tif", "--overwrite"
            )
            peak = run([*command, "--model", "tps"])
            print(f"{size} {kind}, turned by 90°: {peak:.0f} MB {verdict(peak < 1000)}", flush=True)


def parcels(folder):
    points = points_file(folder, *control(300, (400, 300)))
    for rows in (100, 1000):
        drawing = CACHE / f"parcels{rows}.gpkg"
        command, peaks = (
            sheetfit("rectify", drawing, points, folder / "out.gpkg", "--overwrite"),
            [],
        )
        if not drawing.exists():
            apart(draw_parcels, drawing, rows)
        taken = seconds(lambda command=command, peaks=peaks: peaks.append(run(command)))
        print(
            f"{rows * 400} parcels, auto: {taken:.1f} s, {peaks[0]:.0f} MB {verdict(peaks[0] <= 250)}"
        )


def draw_parcels(path, rows):
    write_vectors(path, {"parcels": fabric(rows, 400, 3)})


PARTS = {part.__name__: part for part in (start, parcels, memory, colour, bilevel)}
if __name__ == "__main__":
    for name in sys.argv[1:] or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[name](Path(scratch))
