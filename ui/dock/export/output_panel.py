"""The settings of the rectified output."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox

from ....core.jobs.rectifying import FORMATS
from ....core.rectify.geotiff import COMPRESSIONS
from ....core.rectify.kernels import KERNELS
from ....core.rectify.sharing import SHARED_FORMATS
from ...canvas.context import Context
from ...host.qt import crs_text, qgis_crs, say, tr
from ...widgets.controls import Amount, Choice, crs_picker, row_of
from ...widgets.panels import Panel
from ...work.datum_shifts import with_shift_from
from ..files.sheet_files import Files


class OutputPanel(Panel):
    def __init__(self, context: Context, files: Files) -> None:
        super().__init__(tr("Output"), context)
        kernels = ((name, say(kernel.label)) for name, kernel in KERNELS.items())
        compressions = ((name, say(label)) for name, label in COMPRESSIONS.items())
        formats = ((name, say(label)) for name, label in FORMATS.items())
        self.editors: dict[str, Any] = {
            "format": Choice(formats, lambda value: self._edit(format=value)),
            "resampling": Choice(kernels, lambda value: self._edit(resampling=value)),
            "resolution": Amount(
                lambda value: self._edit(resolution=value), 9, tr("The scan's own")
            ),
            "compress": Choice(compressions, lambda value: self._edit(compress=value)),
            "densify": Amount(lambda value: self._edit(densify=value), 6, tr("Add no vertices")),
        }
        labels = (
            tr("Format"),
            tr("Resampling"),
            tr("Pixel size"),
            tr("Compression"),
            tr("Densify to"),
        )
        for label, editor in zip(labels, self.editors.values()):
            self.form.addRow(label, editor)
        self.crs, self._shown_crs = crs_picker(tr("The target CRS")), ""
        self.crs.setToolTip(tr("The fit stays in the target CRS, and the scan is resampled once"))
        self.crs.crsChanged.connect(self._choose_crs)
        self.form.insertRow(2, tr("Output CRS"), self.crs)
        self.overviews = QCheckBox(tr("Add overviews, for fast zooming"))
        self.overviews.clicked.connect(lambda on: self._edit(overviews=on))
        self.form.addRow(self.overviews)
        self.form.addRow(
            row_of(
                self.button(tr("Write a report…"), files.ask_for_report),
                self.button(tr("Save points…"), files.points.ask_to_save),
            )
        )

    def _edit(self, **changes: Any) -> None:
        document = self.workspace.document
        changed = replace(document, output=replace(document.output, **changes))
        self.workspace.edit(tr("Change output settings"), changed)

    def _choose_crs(self, *_: object) -> None:
        document, crs = self.workspace.document, crs_text(self.crs.crs())
        if crs != self._shown_crs:
            self._shown_crs = crs
            changed = replace(document, output=document.output.in_crs(crs))
            changed = with_shift_from(changed, crs, was_used=False)
            self.workspace.edit(tr("Change output settings"), changed)

    def refresh(self) -> None:
        output = self.workspace.document.output
        shared = None if self.workspace.document.is_vector else SHARED_FORMATS.get(output.format)
        own = shared.crs if shared else ""
        self.crs.setEnabled(not own)
        if (own or output.crs) != self._shown_crs:
            self._shown_crs = own or output.crs
            self.crs.blockSignals(True)
            self.crs.setCrs(qgis_crs(self._shown_crs))
            self.crs.blockSignals(False)
        self.overviews.setVisible(not self.workspace.document.is_vector)
        self.overviews.setChecked(self.workspace.document.output.overviews)
        for name, editor in self.editors.items():
            for widget in (editor, self.form.labelForField(editor)):
                widget.setVisible((name == "densify") == self.workspace.document.is_vector)
            editor.show_value(getattr(self.workspace.document.output, name))
