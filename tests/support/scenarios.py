"""What `inside_qgis.py` plays in the full application."""

import os
import signal
import sys
import time
from pathlib import Path

import numpy as np
import qgis.utils
from qgis.core import QgsApplication, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QPoint, Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAction,
    QDockWidget,
    QHeaderView,
    QLabel,
    QScrollBar,
    QShortcut,
    QTabBar,
)
from support.user import LEFT, PLAIN, User, wait_until


class Application(User):
    def __init__(self, iface, folder, report):
        QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        self.iface, self.folder, self.report = iface, folder, report
        self.window, self.canvas, self.bar = (
            iface.mainWindow(),
            iface.mapCanvas(),
            iface.messageBar(),
        )
        self.window.setGeometry(0, 0, 1366, 768)
        iface.newProject()
        self.window.findChild(QDockWidget, "Browser").hide()

    @property
    def dock(self):
        return qgis.utils.plugins["sheetfit"].dock

    def show_dock(self):
        qgis.utils.plugins["sheetfit"].show()
        self.window.resizeDocks([self.dock], [400], Qt.Orientation.Horizontal)
        self.settle()

    def open_marked(self):
        from support.sheets import (
            marked_document,  # imports the plugin, which may be installed late
        )

        self.dock.files.open_document(marked_document(self.folder))
        self.settle()

    def screenshot(self, path):
        self.rendered()
        self.window.grab().save(str(path))


def patch_and_rectify(app, scan, model, corners):
    app.show_dock()
    app.answer_with_file(scan)
    app.dock.toolbar.named["open"].trigger()
    app.accept_offer("Load them")
    app.choose(app.dock.model.models, model)
    app.make_patch(*corners)
    app.rectify(app.folder / "out.tif")
    app.screenshot(app.folder / "screen.png")
    result = {
        "points": len(app.document.points),
        "patches": [patch.corners for patch in app.document.patches],
        "width": app.dock.width(),
        "messages": app.messages(),
    }
    qgis.utils.unloadPlugin("sheetfit")
    return {
        **result,
        "layers": [layer.name() for layer in QgsProject.instance().mapLayers().values()],
    }


def edit_and_get_killed(app):
    app.show_dock()
    app.open_marked()
    app.click(app.pixel_of_source(np.add(app.document.points[8].source, (30, 10))))
    app.type(app.dock.entry.field, "500123,25 5400456,5")
    deadline = time.monotonic() + 0.3
    wait_until(lambda: time.monotonic() > deadline)
    app.report(len(app.document.points))
    os.kill(os.getpid(), signal.SIGKILL)


def restore_after_the_kill(app):
    app.show_dock()
    offer = app.dock.recovery.text.text() if app.dock.recovery.isVisible() else ""
    app.press(app.dock.recovery.accept)
    return {
        "offer": offer,
        "last": app.document.points[-1].target,
        "shown": app.sheet.picture is not None,
    }


def shortcuts_in_the_way(app):
    """QGIS's enabled shortcuts that match one of our keys, and whether undo reaches us."""
    app.show_dock()
    app.open_marked()
    names = {"c": "Ctrl+", "s": "Shift+", "a": "Alt+"}
    ours = {
        QKeySequence(
            "".join(names[letter] for letter in held) + QKeySequence(key).toString()
        ).toString()
        for held, key in app.dock.keys.bindings
    }
    theirs = [
        (s.key(), s.objectName())
        for s in app.window.findChildren(QShortcut)
        if s.isEnabled() and s.parent() is app.window
    ]
    for action in app.window.findChildren(QAction):
        if action.isEnabled() and action.shortcutContext() in (
            Qt.ShortcutContext.WindowShortcut,
            Qt.ShortcutContext.ApplicationShortcut,
        ):
            theirs += [
                (keys, action.text())
                for keys in action.shortcuts()
                if any(
                    w.window() is app.window or w.inherits("QMenu")
                    for w in action.associatedWidgets()
                )
            ]
    return {
        "checked": len(theirs),
        "clashes": [
            f"{keys.toString()} {name}" for keys, name in theirs if keys.toString() in ours
        ],
    }


def install_and_rectify(app, archive):
    import pyplugin_installer

    assert "sheetfit" not in qgis.utils.plugins
    pyplugin_installer.instance().installFromZipFile(archive)
    app.show_dock()
    app.open_marked()
    app.rectify(app.folder / "out.tif")
    app.screenshot(app.folder / "screen.png")
    return {
        "module": os.path.realpath(sys.modules["sheetfit"].__file__),
        "panel": app.dock.accuracy.heading.text(),
    }


def walk(app, job, scan):
    """From the empty dock to a GeoTIFF. A file dialog counts as two clicks to open, and one to save."""
    app.show_dock()
    dock, clicks = app.dock, []

    def press(button, count=1):
        assert button.visibleRegion().contains(button.rect().center()), button.text()
        app.press(button)
        clicks.append(count)
        app.screenshot(app.folder / f"{len(clicks)}.png")

    world = QgsApplication.pkgDataPath() + "/resources/data/world_map.gpkg|layername=countries"
    app.iface.addVectorLayer(world, "World", "ogr")
    app.rendered()
    if job == "matching":
        targets = np.loadtxt(f"{scan}.points", delimiter=",", comments=("#", "map"), usecols=(0, 1))
        low, high = targets.min(axis=0), targets.max(axis=0)
        app.look_at(*(low - 0.2 * (high - low)), *(high + 0.6 * (high - low)))
    app.answer_with_file(scan)
    press(dock.welcome.open, 3)
    if job == "patch":
        QTest.mouseClick(dock.tabs.tabBar(), LEFT, pos=dock.tabs.tabBar().tabRect(2).center())
        press(dock.patches.new, 2)
        for corner in ("3", "17", "21", "14"):
            app.click(app.pixel_of_point(corner))
            clicks.append(1)
        app.screenshot(app.folder / "patch.png")
    else:
        press(dock.match.find if job == "matching" else dock.name.place)
    app.answer_with_file(app.folder / "out.tif")
    press(dock.rectify.button, 2)
    return {
        "clicks": sum(clicks),
        "verdict": dock.verdict.headline.text(),
        "patches": len(app.document.patches),
        "messages": app.messages(),
    }


def five_sheets(app, scans, reference):
    """Real scans with their points in one project, which is saved, closed and opened again."""
    dock, project = app.dock, QgsProject.instance()
    sheets = dock.context.sheets
    # QGIS would ask which shift to take between the sheets' datums.
    QgsSettings().setValue("app/projections/promptWhenMultipleTransformsExist", False)
    app.show_dock()
    project.addMapLayer(QgsVectorLayer(reference, "map", "ogr"))
    for number, scan in enumerate(scans):
        app.answer_with_file(scan)
        app.press(app.tool_button("open"))
        app.screenshot(app.folder / f"opened-{number}.png")
        app.accept_offer("Load them")
    tree = app.iface.layerTreeView()
    third = tree.node2index(project.layerTreeRoot().findLayer(sheets.all[2].layer.id()))
    QTest.mouseClick(tree.viewport(), LEFT, PLAIN, tree.visualRect(third).center())
    assert app.sheet.name == Path(scans[2]).name
    before = [(sheet.name, len(sheet.workspace.document.points)) for sheet in sheets.all]
    app.screenshot(app.folder / "five.png")
    project.write(str(app.folder / "five.qgz"))
    app.iface.newProject(False)
    app.iface.addProject(str(app.folder / "five.qgz"))
    app.screenshot(app.folder / "reopened.png")
    after = [(sheet.name, len(sheet.workspace.document.points)) for sheet in sheets.all]
    drawn = sum(sheet.layer.picture is not None for sheet in sheets.all)
    return before, after, drawn, app.sheet.name, app.iface.activeLayer().name()


def cut_off(dock):
    """The texts of the visible parts that reach past the dock, or lack room for their words."""
    found = []
    for part in dock.findChildren((QAbstractButton, QLabel, QTabBar)):
        left = part.mapTo(dock, QPoint()).x()
        wraps = isinstance(part, QLabel) and part.wordWrap()
        needed = part.minimumSizeHint() if wraps else part.sizeHint()
        is_squeezed = part.width() < needed.width() - 2 or (
            wraps and part.height() < part.heightForWidth(part.width())
        )
        text = part.tabText(0) if isinstance(part, QTabBar) else part.text()
        if part.isVisible() and text and (left + part.width() > dock.width() or is_squeezed):
            found.append(text)
    bars = (bar for bar in dock.findChildren(QScrollBar) if bar.isVisible())
    for header in dock.findChildren(QHeaderView):
        if header.isVisible():
            shown = (n for n in range(header.count()) if not header.isSectionHidden(n))
            titles = {
                n: str(header.model().headerData(n, Qt.Orientation.Horizontal)) for n in shown
            }
            found += [
                t
                for n, t in titles.items()
                if header.fontMetrics().horizontalAdvance(t) > header.sectionSize(n) - 4
            ]
    return found + ["a bar" for bar in bars if bar.orientation() == Qt.Orientation.Horizontal]


def tour_the_dock(app, catalogues):
    from sheetfit.ui.host.translation import install_translator

    app.translator = install_translator(folder=Path(catalogues))
    qgis.utils.reloadPlugin("sheetfit")
    app.show_dock()
    dock, faults = app.dock, cut_off(app.dock)
    app.press(dock.welcome.demo)
    faults += cut_off(dock)
    app.press(dock.match.find)
    app.rendered()
    for number in (4, 3, 2, 1, 0):
        app.choose(dock.table.column_sets, number)
        faults += cut_off(dock)
    rows = dock.table.viewport().height() // dock.table.rowHeight(0)
    for number, part in enumerate(
        (
            dock.table,
            dock.status,
            dock.display,
            dock.frame,
            dock.maths,
            dock.comparison,
            dock.series,
        )
    ):
        dock.reveal(part)
        app.rendered()
        faults += cut_off(dock)
        app.window.grab().save(str(app.folder / f"{number}.png"))
    dock.reveal(dock.maths)
    for model in ("similarity", "affine", "projective", "polynomial3", "tps", "collocation"):
        app.choose(dock.model.models, model)
        app.rendered()
        faults += [f"{model}: {text}" for text in cut_off(dock)]
        dock.reveal(dock.maths.coefficients)
        app.window.grab().save(str(app.folder / f"{model}.png"))
    return {
        "rows": rows,
        "size": [dock.width(), app.window.height()],
        "faults": faults,
        "tab": dock.tabs.tabText(0),
    }


MOMENTS = ("open", "drawing", "fitting", "rectifying", "unloaded")


def quit_at(app, moment, delay=0.0):
    """Leaves QGIS to quit with a sheet open, and with that going on."""
    from support.sheets import bent, document_of, marked_document, scattered

    app.show_dock()
    app.open_marked()
    app.rendered()
    document = marked_document(app.folder, model="tps")
    if moment == "fitting":
        source = scattered(3000)
        app.workspace.edit(
            "Fit", document_of(source, bent(source), document.source_path, model="tps")
        )
    elif moment == "rectifying":
        app.workspace.edit("Fine", document.with_output("", resolution=0.08))
        app.dock.rectify.start(str(app.folder / "out.tif"))
    elif moment == "drawing":
        app.canvas.zoomByFactor(0.7)
    elif moment == "unloaded":
        app.canvas.zoomByFactor(0.7)
        qgis.utils.unloadPlugin("sheetfit")
    deadline = time.monotonic() + delay
    wait_until(lambda: time.monotonic() > deadline)
