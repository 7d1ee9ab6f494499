"""How the sheet and the residuals are shown."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QCheckBox

from ....core.jobs.judging import export_layers
from ....core.quality.assessment import FIT, LEFT_OUT
from ....core.quality.overlays import OVERLAYS
from ...canvas.context import Context
from ...host.layers import add_to_project
from ...host.qt import say, tr
from ...widgets.controls import Amount, Choice, percent_slider, row_of
from ...widgets.file_dialogs import ask_to_save
from ...widgets.panels import Panel


class DisplayPanel(Panel):
    def __init__(self, context: Context) -> None:
        super().__init__(tr("Display"), context)
        show = self.workspace.show
        self.exaggeration = Amount(lambda value: show(exaggeration=value), 1, tr("Automatic"))
        self.rescale = self.button(
            tr("Rescale"),
            self.workspace.rescale,
            tr("Colours and arrows keep their scale from fit to fit. Suit them to this one (R)."),
        )
        self.form.addRow(tr("Exaggeration"), row_of(self.exaggeration, self.rescale))
        kinds = (
            ("auto", tr("Automatic")),
            (FIT, tr("Residuals")),
            (LEFT_OUT, tr("Leave-one-out errors")),
        )
        self.vectors = Choice(kinds, lambda kind: show(residuals=kind))
        overlays = (("", tr("None")), *((kind, say(label)) for kind, label in OVERLAYS.items()))
        self.overlay = Choice(overlays, lambda kind: show(overlay=kind))
        self.export = self.button(
            tr("Export…"),
            self._export,
            tr("Save the overlay, points, residuals and patches as layers"),
        )
        self.form.addRow(tr("Vectors"), self.vectors)
        self.form.addRow(tr("Overlay"), row_of(self.overlay, self.export))
        self.opacity = percent_slider(lambda share: show(opacity=share))
        self.form.addRow(tr("Opacity"), self.opacity)
        self.switches: dict[str, QCheckBox] = {}
        for name, label in (
            ("labels", tr("Label the points")),
            ("pan_to_prediction", tr("Pan to the predicted target")),
        ):
            self.switches[name] = box = QCheckBox(label)
            box.clicked.connect(lambda on, name=name: show(**{name: on}))
            self.form.addRow(box)

    def _export(self) -> None:
        assessment, display = self.workspace.assessment, self.workspace.display
        if assessment is None:
            return
        path, _ = ask_to_save(
            self, tr("Export layers"), "residuals.gpkg", {"GeoPackage (*.gpkg)": "gpkg"}
        )
        if not path:
            return
        overlays, exaggeration = filter(None, [display.overlay]), self.context.points.exaggeration
        add_to_project(
            path, export_layers(assessment, path, overlays, exaggeration, display.residuals)
        )

    def refresh(self) -> None:
        display = self.workspace.display
        self.vectors.show_value(display.residuals)
        self.overlay.show_value(display.overlay)
        for button in (self.export, self.rescale):
            button.setEnabled(self.workspace.assessment is not None)
        self.exaggeration.show_value(display.exaggeration)
        self.opacity.setValue(round(100 * display.opacity))
        for name, box in self.switches.items():
            box.setChecked(getattr(display, name))
