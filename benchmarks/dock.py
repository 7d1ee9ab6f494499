"""The dock under load: a 400-megapixel scan, thirty of 40, and the real file of 6,170 points."""

import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from harness import field_data, large_sheet, memory_mb, seconds, verdict
from qgis.core import QgsApplication, QgsMapRendererSequentialJob
from qgis.PyQt.QtCore import QSize, QTimer
from support.sheets import document_of, scattered, turned
from support.user import wait_until

SIDE, MANY_SIZE = 20_000, (7300, 5500)


def redraws(gui, path):
    before = memory_mb("VmRSS")
    source = scattered(30, size=(SIDE, SIDE))
    target = turned(source + 40 * np.sin(source[:, ::-1] / 4000), scale=0.1)
    opening = seconds(lambda: gui.open_document(document_of(source, target, path, model="tps")))
    settings, random = gui.canvas.mapSettings(), np.random.default_rng(0)
    settings.setOutputSize(QSize(1600, 1000))

    def draw(centre, zoom):
        half = np.array([80, 50]) * zoom
        gui.look_at(*(centre - half), *(centre + half))
        settings.setExtent(gui.canvas.extent())
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()

    def refit(zoom):
        moved = tuple(target[0] + random.normal(0, 1, 2))
        gui.workspace.edit("", gui.document.changing("1", target=moved))
        gui.settle()
        draw(target.mean(axis=0), zoom)

    gui.canvas.freeze(True)
    print(f"{path.suffix}: overviews cached in {opening:.0f} s, in the background")
    for zoom in (0.25, 1, 1.4, 5, 20):
        pan = 1000 * seconds(
            lambda zoom=zoom: draw(target.mean(axis=0) + random.normal(0, 200, 2), zoom), 7
        )
        edit = 1000 * seconds(lambda zoom=zoom: refit(zoom), 7)
        met = verdict(max(pan, edit) < 150)
        print(f"  {zoom:5} source px a pixel: pan {pan:.0f} ms, refit {edit:.0f} ms: {met}")
    added = memory_mb() - before
    print(f"  added memory at its peak {added:.0f} MB: {verdict(added < 500)}")


def many_points(gui):
    """A timer ticks on the GUI thread; the longest gap is the longest freeze."""
    path = next(field_data().glob("qgis_points/*alignmen_test.points"))
    ticks, timer = [], QTimer()
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start(1)
    bar = gui.dock.table.verticalScrollBar()

    def each(steps):
        for step in steps:
            step()
            count = len(ticks)
            wait_until(lambda count=count: len(ticks) > count + 3)

    for name, work in {
        "load and fit": lambda: gui.dock.files.points.load(str(path)),
        "scroll": lambda: each(lambda row=row: bar.setValue(row) for row in range(0, 6170, 200)),
        "zoom and draw": lambda: each([gui.canvas.zoomIn] * 5 + [gui.canvas.zoomOut] * 5),
        "select all": gui.dock.table.selectAll,
        "delete one and refit": lambda: (gui.workspace.select(["77"]), gui.dock.edits.delete()),
    }.items():
        ticks[:] = [time.perf_counter()]
        work()
        gui.settle()
        each([bool] * 3)
        freeze = 1000 * np.diff(ticks).max()
        print(f"6,170 points, {name}: longest freeze {freeze:.0f} ms: {verdict(freeze < 100)}")


def many_sheets(gui, path):
    """Six by five, each a file of its own, as far as the cache can tell."""
    size, started = np.array(MANY_SIZE), time.perf_counter()
    for number in range(30):
        copy, source = gui.folder / f"{number:02}.jpg", scattered(12, size=MANY_SIZE)
        shutil.copy(path, copy)
        target = source * 0.1 + (500000, 5400000) + 0.1 * size * divmod(number, 5)
        gui.dock.files.open_document(document_of(source, target, copy))
    print(f"30 sheets of 40 megapixels: opened in {time.perf_counter() - started:.1f} s")
    sheets = gui.dock.context.sheets
    wait_until(lambda: not len(gui.dock.context.tasks), 900)
    print(f"  overviews cached in {time.perf_counter() - started:.0f} s, in the background")
    gui.canvas.setCachingEnabled(True)
    gui.canvas.setParallelRenderingEnabled(True)
    random, middle = np.random.default_rng(0), (500000, 5400000) + 0.1 * size * (3, 1.5)

    def pan(reach):
        centre = middle + random.normal(0, 30, 2)
        gui.look_at(*(centre - reach), *(centre + reach))
        gui.rendered()

    def choose():
        gui.iface.setActiveLayer(sheets.all[random.integers(30)].layer)
        gui.settle()

    for name, work in {
        "pan over all": lambda: pan(2300),
        "pan over a few": lambda: pan(300),
        "choose another": choose,
    }.items():
        print(f"  {name}: {1000 * seconds(work, 5):.0f} ms")
    print(f"  the whole process at its peak {memory_mb():.0f} MB: {verdict(memory_mb() < 1000)}")


def child(folder, argument):
    application = QgsApplication([], True, str(folder / "profile"))
    application.initQgis()
    from support.gui import Gui

    gui = Gui(folder)
    if argument == "sheets":
        many_sheets(gui, large_sheet(*MANY_SIZE, "jpg"))
    else:
        many_points(gui) if argument == "points" else redraws(gui, Path(argument))
    gui.close()
    return application


if len(sys.argv) > 1:
    with tempfile.TemporaryDirectory() as scratch:
        application = child(Path(scratch), sys.argv[1])
else:
    large_sheet(*MANY_SIZE, "jpg")  # Drawing it must not count as the dock's memory.
    for part in ("points", "sheets"):
        subprocess.run([sys.executable, __file__, part], check=False)
    for suffix in ("tif", "jpg"):
        subprocess.run([sys.executable, __file__, large_sheet(SIDE, SIDE, suffix)], check=False)
