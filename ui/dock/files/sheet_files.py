"""Opens and saves sheets, points and documents."""

from __future__ import annotations

import os
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtWidgets import QWidget

from ....core.coordinates.crs import short_form
from ....core.demos.world import LAYER, VIEW, aegean_sheet, world_map
from ....core.errors import InputError
from ....core.files.atomic import make_folder, refuse_input
from ....core.formats.point_files import sidecars
from ....core.jobs.opening import with_source
from ....core.report.page import report_html
from ....core.sources.points_on_scan import off_scan_notes, on_scan
from ....core.sources.recognising import scan_notes, source_of
from ....core.sources.scan import Scan
from ....core.work.document import RASTER, Document
from ....core.work.document_file import SUFFIX, is_document, load_document, save_document
from ...canvas.context import Context
from ...canvas.painting.view import View, bounding_box
from ...canvas.target_crs import adopt_crs
from ...host.layers import file_and_table, layers_of_file, switch
from ...host.profile import profile_folder
from ...host.qt import crs_text, say, tr
from ...host.report_file import write_report
from ...widgets.file_dialogs import ask_to_open, ask_to_open_many, ask_to_save
from ...work.autosave import Autosave
from ...work.datum_shifts import adopt_shifts
from .page_dialog import ask_for_page
from .point_files import PointFiles
from .recent import remember

_SCANS = "*.tif *.tiff *.jpg *.jpeg *.png *.jp2 *.gif *.bmp *.webp *.vrt *.pdf"
_ONLY_POINTS = (".points", ".csv", ".tsv", ".txt", ".map", ".tab", ".json", ".xlsx", ".ods")
_DRAWINGS = "*.dxf *.shp *.gpkg *.dgn *.geojson *.gml *.vfk"
#: To draw a PDF at that has none of its own.
_RESOLUTIONS = (300, 600)


class Files:
    def __init__(self, context: Context, autosave: Autosave, parent: QWidget) -> None:
        self._autosave, self._sheets = autosave, context.sheets
        self._context, self._workspace, self._parent = context, context.workspace, parent
        self.points = PointFiles(context, parent)

    def _filters(self) -> str:
        known = tr("Scans, drawings and SheetFit documents")
        return f"{known} ({_SCANS} {_DRAWINGS} *{SUFFIX});;{tr('All files')} (*)"

    def ask_for_sheet(self) -> None:
        self.open_many(ask_to_open_many(self._parent, tr("Open a sheet"), self._filters()))

    def open_many(self, paths: list[str]) -> None:
        """Sheets, and points for the chosen one. Sheets end up by name in the Layers panel."""
        points = [path for path in paths if Path(path).suffix.lower() in _ONLY_POINTS]
        for path in sorted(set(paths) - set(points), reverse=True):
            with self._context.notices.reporting():
                self.open(path)
        for path in points[:1]:
            self.points.load(path)

    def ask_for_moved_source(self) -> None:
        document = self._workspace.document
        title = tr("Find {name}").format(name=Path(document.source_path).name)
        path = ask_to_open(self._parent, title, self._filters())
        if path and document.source:
            saved_as = self._workspace.path
            self._workspace.edit(
                tr("Find the sheet"), with_source(document, path, document.source.layer)[0]
            )
            self._workspace.path = saved_as
            self._context.sheet.reload_if_failed()
            if self._context.sheet.scan and document.points:
                self._context.notices.tell_all(
                    off_scan_notes(document.table.source, self._context.sheet.scan)
                )

    def open(self, path: str, layer: str = "") -> None:
        """A scan, a drawing or a document."""
        path = os.path.abspath(path)
        if is_document(path):
            self.open_document(load_document(path), path)
            remember(path)
            return
        source = source_of(path, layer)
        scan = Scan.of(source) if source.kind == RASTER else None
        if scan and scan.pages > 1:
            page = ask_for_page(self._parent, scan)
            if page is None:
                return
            source = source_of(path, page=page)
            scan = Scan.of(source)
        remember(path)
        document, already = self._workspace.document, self._sheets.showing(source)
        if already:
            self._sheets.present(already)
            already.reload_if_failed()
            already.zoom_to()
            return
        if document.source is None and document.points:  # The points were loaded first.
            loaded = on_scan(document.table, scan) if scan else document.table
            joined = replace(document, source=source, points=loaded.points, mask=loaded.mask)
            self._workspace.open(tr("Open sheet"), joined)
            self._sheets.present(self._sheets.chosen)
            self._context.sheet.zoom_to()
            self._context.notices.tell_all(loaded.notes)
            return
        crs = short_form(scan.crs) if scan and scan.georeference else ""
        fresh = Document(
            source, crs or crs_text(self._context.canvas.mapSettings().destinationCrs())
        )
        last, saved_as = self._autosave.last_work_on(source) or (fresh, "")
        self.open_document(last, saved_as)
        if last.points or last.mask or last.other_maps:
            self._offer_fresh_start(fresh)
            return
        self._offer_sidecars(path)
        for note in scan_notes(scan, page_was_chosen=True) if scan else ():
            choices = _RESOLUTIONS if any(each.name == "dpi" for each in note.remedies) else ()
            offers = [
                (tr("{dpi} dpi").format(dpi=dpi), partial(self._draw_at, dpi)) for dpi in choices
            ]
            if offers:
                self._context.notices.offer(say(note), *offers)
            else:
                self._context.notices.warn(say(note))

    def _offer_fresh_start(self, fresh: Document) -> None:
        workspace, restored = self._sheets.chosen.workspace, self._workspace.committed

        def start() -> None:
            self._autosave.start_afresh(workspace)
            workspace.open(tr("Start afresh"), fresh)
            self._offer_sidecars(fresh.source_path)

        self._context.notices.offer(
            tr("Your last work on this sheet is back."),
            (tr("Start afresh"), start),
            holds=lambda: workspace.committed is restored,
        )

    def _draw_at(self, dpi: float) -> None:
        document = self._workspace.document
        redrawn = with_source(document, document.source_path, dpi=dpi)[0]
        self._workspace.edit(tr("Change the resolution"), redrawn)

    def open_demo(self) -> None:
        """A sheet without points over the world map, ready to be found."""
        data = QgsApplication.pkgDataPath()
        document = aegean_sheet(make_folder(profile_folder("demo")), data)
        self._sheets.choose_blank()
        adopt_crs(self._context, document.crs)
        if not layers_of_file(world_map(data)):
            layer = QgsVectorLayer(f"{world_map(data)}|layername={LAYER}", tr("World map"), "ogr")
            QgsProject.instance().addMapLayer(layer)
        canvas = self._context.canvas
        QCoreApplication.processEvents()  # QGIS zooms to a project's first layer a moment later.
        canvas.setExtent(
            bounding_box(View.of(canvas, document.crs).to_map(np.reshape(VIEW, (2, 2))))
        )
        self.open_document(document)

    def _offer_sidecars(self, path: str) -> None:
        workspace, sidecar = self._sheets.chosen.workspace, next(iter(sidecars(path)), None)
        if sidecar:
            load = self.open if is_document(sidecar) else self.points.load
            self._context.notices.offer(
                tr("There are points for this sheet in {name}.").format(name=sidecar.name),
                (tr("Load them"), partial(load, str(sidecar))),
                holds=lambda: not workspace.committed.points,
            )

    def open_layer(self, layer: QgsMapLayer) -> None:
        self.open(*file_and_table(layer))
        # The layer would lie under its own preview, and look like the map.
        switch(layer, False)

    def open_document(self, document: Document, path: str = "") -> None:
        """As a sheet of its own. If that is open already, in place of its work, which Undo restores."""
        already = self._sheets.showing(document.source)
        if already is None:
            self._sheets.choose_blank()
        self._sheets.choose(already or self._sheets.chosen)
        sheet, workspace = self._sheets.chosen, self._workspace
        if document.points or not QgsProject.instance().crs().isValid():
            adopt_crs(self._context, document.crs)
        self._context.notices.clear_errors()
        adopt_shifts(document)
        if sheet.is_blank:
            workspace.reset(document, path, is_saved=bool(path))
            if path:
                workspace.mark_saved(path)
        else:
            if workspace.committed.points and not workspace.is_saved:
                self._context.notices.tell(
                    tr("This takes the place of the sheet's unsaved work. Undo brings that back.")
                )
            self._autosave.start_afresh(sheet.workspace)
            workspace.open(tr("Open sheet"), document, path)
        self._sheets.present(sheet)
        sheet.zoom_to()

    def _beside_source(self, ending: str) -> str:
        source = self._workspace.document.source
        return str(Path(source.path).with_suffix("")) + ending if source else "points" + ending

    def ask_for_report(self) -> None:
        assessment, notices = self._workspace.assessment, self._context.notices
        if assessment is None:
            raise InputError("There is no fit yet. Add control points first.")
        kinds = {"PDF (*.pdf)": "pdf", "HTML (*.html)": "html"}
        path, _ = ask_to_save(self._parent, tr("Report"), self._beside_source("-report"), kinds)

        def write(html: str) -> None:
            with notices.reporting():
                write_report(html, path)
                notices.tell(tr("Saved {name}.").format(name=Path(path).name))

        if path:
            refuse_input(path, self._workspace.document.source_path)
            self._context.tasks.start(
                tr("Report"), partial(report_html, assessment, tr), write, notices.show_error
            )

    def save(self) -> None:
        if self._workspace.path:
            self.save_to(self._workspace.path)
        else:
            self.save_as()

    def save_as(self) -> None:
        kinds = {tr("SheetFit document") + f" (*{SUFFIX})": SUFFIX[1:]}
        path, _ = ask_to_save(
            self._parent,
            tr("Save the work"),
            self._workspace.path or self._beside_source(SUFFIX),
            kinds,
        )
        if path:
            self.save_to(path)

    def save_to(self, path: str) -> None:
        document = self._workspace.committed
        refuse_input(path, document.source_path)
        save_document(document, path)
        self._workspace.mark_saved(path)
        remember(path)
        self._context.notices.tell(tr("Saved {name}.").format(name=Path(path).name))
