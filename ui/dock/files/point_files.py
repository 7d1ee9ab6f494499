"""Loads and saves the points alone."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QApplication, QWidget

from ....core.errors import InputError, SheetFitError
from ....core.files.atomic import refuse_input
from ....core.formats.columns import AmbiguousColumns, SingleList
from ....core.formats.export import WRITERS, write_points
from ....core.formats.point_files import read_points
from ....core.formats.reading import SeveralMaps
from ....core.geometry.points import PointSet
from ....core.grids.proj_string import proj_notes, proj_pipeline
from ....core.jobs.opening import in_crs_of_points
from ....core.messages import Message
from ....core.progress import Progress
from ....core.sources.points_on_scan import on_scan
from ....core.work.document import VECTOR, Source
from ...canvas.context import Context
from ...canvas.target_crs import adopt_crs
from ...host.qt import say, tr
from ...widgets.file_dialogs import ask_to_open, ask_to_save
from ...work.datum_shifts import with_project_shifts
from .import_dialogs import ask_for_axes, ask_for_columns, ask_for_image_address, ask_for_map

_POINT_FILES = (
    "*.points *.csv *.xlsx *.ods *.tsv *.txt *.map *.tab *.json *.xml "
    "*.vrt *.tif *.gpkg *.shp *.geojson *.sh *.bat *POINTS"
)


class PointFiles:
    def __init__(self, context: Context, parent: QWidget) -> None:
        self._context, self._workspace, self._parent = context, context.workspace, parent

    def _ask(self, title: str) -> str:
        return ask_to_open(
            self._parent, title, f"{tr('Control points')} ({_POINT_FILES});;{tr('All files')} (*)"
        )

    def ask_to_load(self) -> None:
        path = self._ask(tr("Load points"))
        if path:
            self.load(path)

    def load(self, path: str, **options: Any) -> None:
        scan, source = self._context.sheet.scan, self._workspace.document.source

        def read(_progress: Progress) -> tuple[PointSet, Source | None]:
            loaded = read_points(path, **options)
            if source is None or source.kind != VECTOR:
                return on_scan(loaded, scan) if scan else loaded, source
            drawing, notes = in_crs_of_points(source, loaded)
            return replace(loaded, notes=(*notes, *loaded.notes)), drawing

        sheet = self._context.sheets.chosen

        def take(found: tuple[PointSet, Source | None]) -> None:
            if sheet in self._context.sheets.all and sheet.workspace.document.source == source:
                self._context.sheets.present(sheet)
                self._take(*found, partial(self.load, path, **options))

        self._context.tasks.start(
            tr("Reading points"), read, take, partial(self._settle_doubt, path, options)
        )

    def _settle_doubt(self, path: str, options: dict[str, Any], error: SheetFitError) -> None:
        answers = None
        if isinstance(error, AmbiguousColumns):
            answers = ask_for_columns(self._parent, error)
        elif isinstance(error, SeveralMaps):
            answers = ask_for_map(self._parent, error.choices)
        elif isinstance(error, SingleList):
            targets = self._ask(tr("That is a list of sources. Choose the list of their targets"))
            answers = ask_for_axes(self._parent) if targets else None
            answers = answers and {**answers, "targets": targets}
        elif any(remedy.name == "decimal" for remedy in error.message.remedies):
            marks = ((tr("Decimal point"), "point"), (tr("Decimal comma"), "comma"))
            self._context.notices.offer(
                say(error.message),
                *(
                    (label, partial(self.load, path, **options, decimal=mark))
                    for label, mark in marks
                ),
            )
        else:
            self._context.notices.show_error(error)
        if answers:
            self.load(path, **{**options, **answers})

    def _take(
        self, loaded: PointSet, source: Source | None, load_again: Callable[..., None]
    ) -> None:
        before = self._workspace.document
        document = replace(before, source=source).with_points_of(loaded)
        adopt_crs(self._context, document.crs)
        self._workspace.edit(
            tr("Load points"),
            document.with_model(loaded.model)
            if loaded.model and loaded.model != document.model
            else document,
        )
        self._context.sheet.zoom_to()
        if before.points:
            self._context.notices.tell(
                tr("The loaded points replace the earlier ones. Undo brings those back.")
            )
        offers = [
            (tr("Read them the other way"), partial(load_again, pixels=remedy.value))
            for note in loaded.notes
            for remedy in note.remedies
            if remedy.name == "pixels"
        ]
        self._context.notices.tell_all(loaded.notes, *offers)

    def ask_to_save(self) -> None:
        kinds = {
            f"{say(writer.label)} (*{suffix})": suffix[1:] for suffix, writer in WRITERS.items()
        }
        source = self._workspace.document.source_path
        path, _ = ask_to_save(
            self._parent, tr("Save points"), source + ".points" if source else "points", kinds
        )
        if path:
            document = self._workspace.document
            refuse_input(path, source)
            image = ask_for_image_address(self._parent) if path.lower().endswith(".json") else ""
            if image is None:
                return
            table = with_project_shifts(document).table
            notes = write_points(table, path, self._context.sheet.scan, image or None)
            self._context.notices.tell(
                " ".join([tr("Saved {name}.").format(name=Path(path).name), *map(say, notes)])
            )

    def copy_proj_string(self) -> None:
        if self._workspace.solution is None:
            raise InputError("There is no fit yet. Add control points first.")
        pipeline = proj_pipeline(self._workspace.solution)
        QApplication.clipboard().setText(pipeline)
        self._context.notices.tell_all(
            [Message("The PROJ string is on the clipboard."), *proj_notes(pipeline)]
        )
