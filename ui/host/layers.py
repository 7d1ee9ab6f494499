"""Adds finished files to the project, and lets go of those that are about to be replaced."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip

from ...core.errors import InputError
from ...core.files.atomic import releasers
from ...core.rectify.record import is_made_from
from .gui_thread import GuiThread

#: The layer's property that names the file it was made from.
_MADE_FROM = "sheetfit/made_from"


def _file_of(layer: QgsMapLayer) -> Path | None:
    if layer.providerType() not in ("gdal", "ogr"):
        return None
    return Path(os.path.realpath(layer.source().split("|")[0]))


def file_and_table(layer: QgsMapLayer) -> tuple[str, str]:
    """The file that a layer comes from, and its name in there."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not os.path.isfile(parts.get("path") or ""):
        raise InputError(
            "The layer {name} is not a file on this computer. Export it first.", name=layer.name()
        )
    return parts["path"], (layer.providerType() == "ogr" and parts.get("layerName")) or ""


def layers_of_file(path: str | Path) -> list[QgsMapLayer]:
    wanted = Path(os.path.realpath(path))
    return [each for each in QgsProject.instance().mapLayers().values() if _file_of(each) == wanted]


def shows_scan(layer: QgsMapLayer, scan: str) -> bool:
    """Whether the layer is that scan, or a result from it or from that drawing."""
    if scan and layer.customProperty(_MADE_FROM) == os.path.basename(scan):
        return True
    file = _file_of(layer)
    if not (file and scan and isinstance(layer, QgsRasterLayer) and file.is_file()):
        return False
    return file == Path(os.path.realpath(scan)) or is_made_from(str(file), scan)


def is_switched_on(layer: QgsMapLayer) -> bool:
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    return node is None or node.isVisible()


def switch(layer: QgsMapLayer, on: bool) -> None:
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    if node:
        (node.setItemVisibilityCheckedParentRecursive if on else node.setItemVisibilityChecked)(on)


def add_to_project(
    path: str, tables: Sequence[str] | None, under: QgsMapLayer | None = None, made_from: str = ""
) -> list[QgsMapLayer]:
    """A raster, or the `tables` of a vector file with the last on top; at the top or `under` a layer.

    What is in the project already stays where it is, and is switched on.
    """
    project, root = QgsProject.instance(), QgsProject.instance().layerTreeRoot()
    loaded = [layer.source() for layer in layers_of_file(path)]
    if tables is None:
        layers = [] if loaded else [QgsRasterLayer(path, Path(path).stem)]
    else:
        layers = [
            QgsVectorLayer(f"{path}|layername={table}", f"{Path(path).stem}: {table}", "ogr")
            for table in tables
            if not any(f"|layername={table}|" in f"{own}|" or "|" not in own for own in loaded)
        ]
    node = root.findLayer(under.id()) if under else None
    group = node.parent() if node else root
    for layer in layers:
        if project.addMapLayer(layer, False):
            group.insertLayer(group.children().index(node) + 1 if node else 0, layer)
    results = [
        layer for layer in layers_of_file(path) if file_and_table(layer)[1] in ("", *(tables or ()))
    ]
    for layer in results:
        switch(layer, True)
        if made_from and tables:  # A raster says so itself.
            layer.setCustomProperty(_MADE_FROM, os.path.basename(made_from))
    return results


class LoadedFiles:
    """Windows cannot replace a file that a layer holds, and elsewhere the layer would go stale.

    So for that moment each such layer points nowhere. It keeps its id, its place and its style.
    """

    def __init__(self, canvas: QgsMapCanvas, gui: GuiThread) -> None:
        self._canvas, self._gui, self._is_closed = canvas, gui, False
        releasers.append(self._released)

    @contextmanager
    def _released(self, path: Path) -> Iterator[None]:
        held: list[_Held] = []

        def release() -> None:
            layers = [] if self._is_closed else _holding(path)
            if layers:
                self._canvas.stopRendering()
                self._canvas.waitWhileRendering()
                held.extend(map(_Held, layers))

        def restore() -> None:
            for each in held:
                each.restore()

        if path.suffix in (
            ".sheetfit",
            ".dismissed",
        ):  # No layer reads these, and autosave is often.
            yield
            return
        self._gui.run(release)
        try:
            yield
        finally:
            self._gui.run(restore)

    def close(self) -> None:
        self._is_closed = True
        releasers.remove(self._released)


def _holding(path: Path) -> list[QgsMapLayer]:
    """The layers of the file, and the mosaics beside it. One with unsaved edits is left alone."""
    files = {_file_of(layer): None for layer in QgsProject.instance().mapLayers().values()}
    mosaics = [
        file for file in files if file and file.suffix == ".vrt" and file.parent == path.parent
    ]
    layers = (layer for file in {path, *mosaics} for layer in layers_of_file(file))
    return [layer for layer in layers if not layer.isEditable()]


class _Held:
    def __init__(self, layer: QgsMapLayer) -> None:
        self._layer, self._source, self._kind = layer, layer.source(), _kind_of(layer)
        self._style = QgsMapLayerStyle()
        self._style.readFromLayer(layer)
        self._point_at(self._source.split("|")[0] + ".released", False)

    def _point_at(self, source: str, default_style: bool) -> None:
        layer, options = self._layer, QgsDataProvider.ProviderOptions()
        layer.setDataSource(source, layer.name(), layer.providerType(), options, default_style)

    def restore(self) -> None:
        if sip.isdeleted(self._layer):
            return
        self._point_at(self._source, True)
        if _kind_of(self._layer) == self._kind:  # A style for other bands would draw nonsense.
            crs = self._layer.crs()
            self._style.writeToLayer(self._layer)
            self._layer.setCrs(crs)
        if isinstance(self._layer, QgsVectorLayer):
            self._layer.updateExtents(True)
        self._layer.triggerRepaint()


def _kind_of(layer: QgsMapLayer) -> Any:
    if not isinstance(layer, QgsRasterLayer) or not layer.isValid():
        return None
    provider = layer.dataProvider()
    colours = [item.color.rgba() for item in provider.colorTable(1)]
    return layer.bandCount(), provider.dataType(1), colours
