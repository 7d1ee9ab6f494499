"""Keeps the import paths of earlier releases working. Nothing in the project imports by them."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

#: Each released module of `core`, and the modules in which its names are now, in the order of the
#: search. Names that a module only imported count too. One that still exists lists itself first.
MOVED = {
    "arrays": "geometry.arrays",
    "atomic": "files.atomic",
    "axes": "coordinates.axes",
    "batch": "jobs.batch jobs.rectifying sources.scan",
    "choices": "jobs.overrides tables.id_lists",
    "colours": "sources.colours sources.scan",
    "coordinates.axes": "coordinates.axes coordinates.crs",
    "coordinates.positions": "coordinates.positions coordinates.crs",
    "crs": "coordinates.crs",
    "demos.lessons": "demos.lessons demos.steps demos.paper_lessons demos.bent work.document",
    "document": "work.document",
    "document_file": "work.document_file",
    "drawing": "report.bitmap",
    "formats.gdal_gcps": "formats.gdal_gcps sources.vrt",
    "formats.grid_checks": "grids.grid_checks",
    "formats.grid_files": "grids.grid_files",
    "formats.json_points": "formats.json_points files.json_text formats.annotation",
    "formats.layers": "report.as_layers report.geopackage",
    "formats.lists": "formats.lists files.text",
    "formats.nadcon": "grids.nadcon",
    "formats.ntv2": "grids.ntv2",
    "formats.numbers": "coordinates.numbers",
    "formats.ozi": "formats.ozi coordinates.crs files.gdal_access",
    "formats.point_files": "formats.point_files files.text",
    "formats.point_table": "formats.point_table tables.csv_output",
    "formats.proj_grids": "grids.proj_grids",
    "formats.table": "tables.text_table",
    "formats.text": "files.text",
    "formats.xml_tree": "files.xml_tree",
    "gdal_access": "files.gdal_access",
    "grids.applying": "grids.applying coordinates.crs",
    "grids.building": "grids.building models.solving.ground",
    "grids.pipeline": "grids.proj_string",
    "jobs.batch": "jobs.batch sources.scan",
    "jobs.judging": "jobs.judging jobs.opening",
    "jobs.named_series": "jobs.named_series files.atomic files.gdal_access series.mosaic "
    "sources.scan",
    "jobs.placing": "jobs.placing coordinates.crs",
    "jobs.rectifying": "jobs.rectifying quality.assessment jobs.opening",
    "linework": "sources.vector_lines sources.vector_file sources.recognising",
    "match.area": "match.area coordinates.crs",
    "match.lines": "match.lines match.fields match.refining match.search geometry.arrays "
    "models.solving.transform",
    "match.matching": "match.matching match.refining progress",
    "match.refining": "match.refining geometry.arrays",
    "match.references": "match.references coordinates.crs",
    "models.adjustment": "models.solving.adjustment",
    "models.affine": "models.parametric.affine",
    "models.auto": "models.bending.auto",
    "models.collocation": "models.bending.collocation",
    "models.conditions": "models.parametric.conditions",
    "models.constrained": "models.parametric.constrained",
    "models.covariance": "models.kernels.covariance",
    "models.ensemble": "models.kernels.ensemble",
    "models.ground": "models.solving.ground",
    "models.idw": "models.bending.idw",
    "models.kriging": "models.kernels.kriging",
    "models.local": "models.kernels.local_estimate",
    "models.matrix": "models.solving.matrix",
    "models.model": "models.solving.model",
    "models.newton": "models.solving.newton",
    "models.pairs": "models.solving.pairs",
    "models.partition": "models.kernels.partition",
    "models.patch": "models.patches.patch",
    "models.polynomial": "models.parametric.polynomial",
    "models.projective": "models.parametric.projective",
    "models.quadrilateral": "models.patches.quadrilateral",
    "models.radial": "models.kernels.radial",
    "models.similarity": "models.parametric.similarity",
    "models.tin": "models.bending.tin",
    "models.tps": "models.bending.tps",
    "models.transform": "models.solving.transform",
    "models.trends": "models.kernels.trends",
    "opening": "jobs.opening",
    "paths": "files.paths",
    "placement": "sources.placement",
    "points": "geometry.points",
    "polygons": "geometry.polygons",
    "quality.acceptance": "quality.acceptance models.solving.ground",
    "quality.accuracy": "quality.accuracy quality.validation",
    "quality.overlays": "quality.overlays models.solving.ground models.bending.collocation "
    "quality.coverage",
    "quality.residuals": "work.residuals",
    "rectify.geotiff": "rectify.geotiff sources.scan",
    "rectify.grid": "rectify.output_pixels",
    "rectify.job": "jobs.rectifying rectify.record",
    "rectify.kernels": "rectify.kernels sources.strips",
    "rectify.pyramid": "sources.pyramid",
    "rectify.raster": "rectify.raster rectify.output_pixels",
    "rectify.strips": "sources.strips sources.scan",
    "rectify.topology": "rectify.vectors.topology",
    "rectify.vector": "rectify.vectors.output rectify.vectors.moving rectify.vectors.reading "
    "rectify.vectors.writing rectify.vectors.areas sources.vector_file progress "
    "coordinates.crs models.solving.ground",
    "rectify.vectors.dxf": "rectify.vectors.dxf files.text",
    "rectify.vectors.output": "rectify.vectors.output coordinates.crs models.solving.ground",
    "rectify.vectors.reading": "rectify.vectors.reading files.text",
    "report.plot": "report.plot sources.colours",
    "scan": "sources.scan sources.points_on_scan files.local_only",
    "series.adjusting": "series.adjusting models.solving.ground work.solution",
    "sheet": "",
    "sheet.block": "series.block",
    "sheet.control": "detect.control_points",
    "sheet.frame": "detect.frame sources.strips detect.ink",
    "sheet.ink": "detect.ink",
    "sheet.marks": "detect.marks",
    "sheet.mosaic": "series.mosaic",
    "sheet.series": "series.adjusting detect.tracing models.solving.ground work.solution",
    "sheet.snapping": "detect.snapping",
    "sheet.tracing": "detect.tracing",
    "solution": "work.solution",
    "sources.conversions": "sources.conversions sources.scan",
    "sources.orientation": "sources.orientation files.tiff_tags",
    "sources.pdf_resolution": "sources.pdf_resolution errors files.pdf_objects geometry.arrays",
    "sources.placement": "sources.placement models.solving.ground",
    "summary": "report.as_json",
    "typed": "coordinates.positions coordinates.angles coordinates.crs",
    "wkb": "geometry.wkb",
    "wording": "report.as_text grids.building quality.suggestions rectify.vectors.output "
    "series.adjusting",
    "work.residuals": "work.residuals models.solving.ground",
    "work.solution": "work.solution coordinates.crs models.solving.ground",
}

_CORE = __name__.rpartition(".")[0]


def _import(path: str) -> ModuleType:
    return importlib.import_module(f"{_CORE}.{path}")


def _answer_for_old_names(module: ModuleType, path: str) -> None:
    """Let `module` find the names that have left it, and as a package the modules that have."""
    homes = [home for home in MOVED.get(path, "").split() if home != path]

    def find(name: str) -> Any:
        if name == "__all__" and homes:
            every = (module, *map(_import, homes))
            return sorted({key for each in every for key in vars(each) if key[0] != "_"})
        if not name.startswith("__"):
            for home in homes:
                with suppress(KeyError):
                    return vars(_import(home))[name]
            child = f"{path}.{name}".lstrip(".")
            if child in MOVED:
                return _import(child)
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = find


class _Loader:
    """Loads a path of the table. `own` is the usual loader, if the file is still there."""

    def __init__(self, path: str, own: Any) -> None:
        self._path, self._own = path, own

    def __getattr__(self, name: str) -> Any:
        return getattr(self._own, name)

    def create_module(self, _spec: ModuleSpec) -> None:
        """An ordinary module will do."""

    def exec_module(self, module: ModuleType) -> None:
        homes = MOVED.get(self._path, "").split()
        if self._own:
            self._own.exec_module(module)
        elif len(homes) == 1:
            sys.modules[module.__name__] = _import(homes[0])
            return
        _answer_for_old_names(module, self._path)


class _Finder:
    def __init__(self) -> None:
        self.core = _CORE
        self._packages = {path.rpartition(".")[0] for path in MOVED}

    def find_spec(
        self, name: str, folders: Sequence[str] | None, _target: ModuleType | None = None
    ) -> ModuleSpec | None:
        path = name.removeprefix(_CORE + ".")
        if path == name or (path not in MOVED and path not in self._packages):
            return None
        found = PathFinder.find_spec(name, folders)
        # An update over an older copy can leave a folder that holds nothing but caches.
        if found is None or found.origin is None:
            found = ModuleSpec(name, None, is_package=path in self._packages)
        found.loader = _Loader(path, found.loader)  # type: ignore[assignment]
        return found


def install() -> None:
    """QGIS can load the plugin again, so the finder of an earlier copy makes way."""
    others = [finder for finder in sys.meta_path if getattr(finder, "core", None) != _CORE]
    sys.meta_path[:] = [_Finder(), *others]
    _answer_for_old_names(sys.modules[_CORE], "")
