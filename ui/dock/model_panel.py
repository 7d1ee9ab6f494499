"""The choice of model, its options, and the target CRS."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QWidget

from ...core.crs import checked_crs
from ...core.document import Document
from ...core.errors import InputError
from ...core.formats.numbers import exact
from ...core.models.model import Option
from ...core.models.registry import MODELS
from ...core.wording import choice_label
from ..canvas.sheet_layer import SheetLayer
from ..canvas.view import crs_operation, reprojected
from ..context import Context
from ..qt import as_html, crs_text, qgis_crs, say, tr
from .widgets import Choice, form_layout

_FIXED_ROWS = 2


class ModelPanel(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._workspace = context, context.workspace
        self.models = Choice(
            ((name, say(model.label)) for name, model in MODELS.items()), self._choose_model
        )
        self.models.setMaxVisibleItems(len(MODELS))
        for index, model in enumerate(MODELS.values()):
            self.models.setItemData(index, as_html(say(model.summary)), Qt.ItemDataRole.ToolTipRole)
        self.crs = crs_picker(tr("Not set"))
        self.crs.crsChanged.connect(self._choose_crs)
        self._form = form_layout(self)
        self._form.addRow(tr("Target CRS"), self.crs)
        self._form.addRow(tr("Model"), self.models)
        self.options: dict[str, Any] = {}
        self._shown_model = ""
        self._shown_crs: str | None = None
        self._workspace.documentChanged.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        document = self._workspace.document
        model = MODELS[document.model]
        self.models.show_value(model.name)
        self.models.setToolTip(as_html(say(model.summary)))
        if document.crs != self._shown_crs:
            self._shown_crs = document.crs
            self.crs.blockSignals(True)
            self.crs.setCrs(qgis_crs(document.crs))
            self.crs.blockSignals(False)
        if model.name != self._shown_model:
            self._shown_model = model.name
            for editor in self.options.values():
                editor.blockSignals(True)
            while self._form.rowCount() > _FIXED_ROWS:
                self._form.removeRow(_FIXED_ROWS)
            self.options = {option.name: self._add_option(option) for option in model.options}
        for name, value in model.settings(document.options).items():
            editor = self.options[name]
            if isinstance(editor, Choice):
                editor.show_value(value)
            else:
                editor.setText(value if isinstance(value, str) else exact(value))

    def _add_option(self, option: Option) -> QWidget:
        if option.choices:
            editor = Choice(
                ((c, say(choice_label(c))) for c in option.choices),
                partial(self._set_option, option.name),
            )
        else:
            editor = QLineEdit()
            editor.editingFinished.connect(
                lambda: self._set_option(option.name, editor.text())
                if editor.isModified()
                else None
            )
        editor.setToolTip(as_html(say(option.help)))
        self._form.addRow(say(option.label), editor)
        return editor

    def _choose_model(self, name: str) -> None:
        self._workspace.edit(tr("Change model"), self._workspace.document.with_model(name))

    def _set_option(self, name: str, value: str) -> None:
        document = self._workspace.document
        with self._context.notices.reporting():
            changed = document.with_model(document.model, {**document.options, name: value})
            self._workspace.edit(tr("Change model option"), changed)
        self._refresh()

    def _choose_crs(self, chosen: QgsCoordinateReferenceSystem) -> None:
        self._shown_crs = None
        with self._context.notices.reporting():
            set_crs(self._context, checked_crs(crs_text(chosen)))
        self._refresh()


def crs_picker(unset: str) -> QgsProjectionSelectionWidget:
    picker = QgsProjectionSelectionWidget()
    picker.setNotSetText(unset)
    picker.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    combo = picker.findChild(QComboBox)
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    return picker


def adopt_crs(crs: str) -> None:
    """Give a project that has no CRS, or nothing in it yet, the target CRS."""
    project = QgsProject.instance()
    layers = project.mapLayers().values()
    own = [layer for layer in layers if isinstance(layer, SheetLayer)]
    if crs and (not project.crs().isValid() or len(own) == len(layers)):
        # Were the two to differ even briefly, QGIS would ask for a datum transformation.
        for layer in own:
            layer.setCrs(qgis_crs(crs))
        project.setCrs(qgis_crs(crs))


def set_crs(context: Context, crs: str) -> None:
    """Targets keep their place on the ground, unless the old CRS was missing or plainly wrong."""
    workspace, document = context.workspace, context.workspace.document
    if crs == document.crs:
        return
    relabelled = replace(document, crs=crs)
    was_wrong = workspace.solution and workspace.solution.axis_doubt

    def apply(changed: Document) -> None:
        adopt_crs(crs)
        workspace.edit(tr("Change target CRS"), changed)
        if changed is relabelled or changed.points == document.points:
            context.sheet.bring_into_view()

    def keep_numbers(offered_for: Document) -> None:
        if workspace.document is offered_for:
            apply(relabelled)

    if not document.points or not document.crs or not crs or was_wrong:
        apply(relabelled)
        return
    operation = crs_operation(qgis_crs(document.crs), qgis_crs(crs))
    try:
        converted = document.converted_to(crs, reprojected(document.table.target, operation))
    except InputError as error:
        context.notices.warn(
            say(error.message),
            (tr("Keep the numbers"), partial(keep_numbers, document)),
        )
        return
    apply(converted)
    context.notices.tell(
        tr("The targets were converted, and stay at the same place on the ground."),
        (
            tr("Keep the old numbers instead"),
            partial(keep_numbers, converted),
        ),
    )
