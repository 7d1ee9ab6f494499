"""The `.sheetfit` file: a document as versioned JSON, with paths relative to the file."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ..coordinates.crs import checked_crs, checked_pipeline
from ..coordinates.meridians import longitude_of
from ..errors import MALFORMED, FormatError, InputError
from ..files.atomic import PathLike, keep_backup, write_text
from ..files.paths import resolved_path, stored_path
from ..files.text import read_bytes, read_text
from ..geometry.points import DatumShift, Point, as_xy
from ..messages import Message
from ..models.patches.patch import SEAMS
from ..models.projections.finding import NONE
from .document import (
    RASTER,
    VECTOR,
    Document,
    Guess,
    OutputSettings,
    Patch,
    SheetName,
    Source,
    Tie,
    checked_point,
)

FORMAT, VERSION, SUFFIX = "sheetfit", 3, ".sheetfit"


def save_document(document: Document, path: PathLike) -> None:
    write_text(path, document_to_text(document, Path(path).absolute().parent))


def save_keeping_backup(document: Document, path: PathLike) -> tuple[Message, ...]:
    """For a save that replaces a file unasked. Returns a note that names the backup, if one was made."""
    text = document_to_text(document, Path(path).absolute().parent)
    backup = None
    if Path(path).is_file() and read_bytes(path) != text.encode("utf-8", errors="replace"):
        backup = keep_backup(path)
    write_text(path, text)
    if backup is None:
        return ()
    return (Message("The document that was replaced is kept as {name}.", name=backup.name),)


def load_document(path: PathLike) -> Document:
    return document_from_text(read_text(path).content, Path(path).absolute().parent, str(path))


def is_document(path: PathLike) -> bool:
    if Path(path).suffix.lower() == SUFFIX:
        return True
    try:
        with open(path, "rb") as file:
            return b'"format":"sheetfit"' in b"".join(file.read(200).split())
    except OSError:
        return False


def document_to_text(document: Document, folder: Path | None) -> str:
    """JSON with one point a line. Paths are relative to `folder`, or absolute without one."""
    head = {"format": FORMAT, "version": VERSION, **_fields(document, folder)}
    encode = json.JSONEncoder(ensure_ascii=False).encode
    fields = "".join(f" {encode(key)}: {encode(value)},\n" for key, value in head.items())
    points = ",\n".join(f"  {encode(point.as_data())}" for point in document.points)
    return f'{{\n{fields} "points": [\n{points}\n ]\n}}\n'


def _fields(document: Document, folder: Path | None) -> dict[str, Any]:
    """All but the points."""
    source, output = document.source, document.output
    return {
        "source": source and asdict(replace(source, path=stored_path(source.path, folder))),
        "crs": document.crs,
        "in_web_mercator": document.in_web_mercator,
        "meridian": document.meridian,
        "model": document.model,
        "options": dict(document.options),
        "patches": [asdict(patch) for patch in document.patches],
        "seam": document.seam,
        "mask": document.mask,
        "ties": [asdict(tie) for tie in document.ties],
        "shifts": [asdict(shift) for shift in document.shifts],
        "sheet": document.sheet and asdict(document.sheet),
        "scale": document.scale,
        "guesses": [asdict(guess) for guess in document.guesses],
        "tolerance_is_set": document.tolerance_is_set,
        "tolerance": document.tolerance,
        "tolerance_in_pixels": document.tolerance_in_pixels,
        "output": asdict(replace(output, path=stored_path(output.path, folder))),
        "map_index": document.map_index,
        "other_maps": [
            {**_fields(other, folder), "points": [p.as_data() for p in other.points]}
            for other in document.other_maps
        ],
    }


def document_from_text(text: str, folder: Path | None, name: str) -> Document:
    try:
        data = json.loads(text)
        if data["format"] != FORMAT:
            raise KeyError("format")
        if data["version"] > VERSION:
            raise FormatError(
                "{path} was saved by a newer SheetFit (format {found}; this one reads up to "
                "{known}). Update the plugin to open it.",
                path=name,
                found=data["version"],
                known=VERSION,
            )
        for version, migrate in enumerate((_from_format_1, _from_format_2), 1):
            data = migrate(data) if data["version"] <= version else data
        document = _document(data, folder)
        is_kept = data["version"] <= 2 and document.model == "auto"
        return replace(document, keeps_old_default=is_kept)
    except MALFORMED as error:
        reason = (
            error.message if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        )
        raise FormatError(
            "{path} is not a SheetFit document, or is damaged ({reason}).", path=name, reason=reason
        ) from error


def _from_format_1(data: dict[str, Any]) -> dict[str, Any]:
    """Format 1 counted the first page's pixels as they are stored, and a PDF's as GDAL draws it."""
    as_gdal_reads = {"page": 1, "dpi": None, "upright": False, "encoding": ""}
    return {
        **data,
        "source": data["source"] and {**data["source"], **as_gdal_reads},
        "output": {**data["output"], "overviews": True},
        "shifts": [],
        "map_index": 0,
        "other_maps": [],
        "sheet": None,
        "scale": None,
        "tolerance_is_set": False,
    }


def _from_format_2(data: dict[str, Any]) -> dict[str, Any]:
    """Format 2 fitted degrees in a local plane, with no projection, and read a drawing in its own CRS."""
    return {
        **data,
        "options": {**data["options"], **({"projection": NONE} if data["model"] == "auto" else {})},
        "source": data["source"] and {**data["source"], "crs": ""},
        "in_web_mercator": False,
        "other_maps": list(map(_from_format_2, data["other_maps"])),
    }


def _source(stored: Source, folder: Path | None) -> Source:
    if stored.kind not in (RASTER, VECTOR):
        raise ValueError(stored.kind)
    return replace(
        stored,
        path=resolved_path(stored.path, folder),
        layer=_text(stored.layer),
        page=int(_positive(stored.page)),
        dpi=None if stored.dpi is None else _positive(stored.dpi),
        encoding=_text(stored.encoding),
        crs=checked_crs(stored.crs),
    )


def _document(data: dict[str, Any], folder: Path | None) -> Document:
    points = tuple(
        checked_point(
            Point(
                p["id"],
                as_xy(p["source"]),
                as_xy(math.nan if value is None else value for value in p["target"]),
                p["role"],
                p.get("sigma"),
                _confidence(p),
                bool(p.get("matched")),
                confirmed=bool(p.get("confirmed")),
            )
        )
        for p in data["points"]
    )
    if len({point.id for point in points}) < len(points):
        raise InputError("Two points have the same id.")
    if data["seam"] not in SEAMS:
        raise ValueError(data["seam"])
    mask = tuple(as_xy(vertex) for vertex in data["mask"])
    ties = tuple(Tie(str(tie["id"]), as_xy(tie["source"])) for tie in data["ties"])
    if (
        not all(math.isfinite(x + y) for x, y in (*mask, *(tie.source for tie in ties)))
        or 0 < len(mask) < 3
    ):
        raise ValueError("mask or ties")
    document = Document(
        source=_source(Source(**data["source"]), folder) if data["source"] else None,
        crs=checked_crs(data["crs"]),
        in_web_mercator=bool(data["in_web_mercator"]),
        meridian=_meridian(data.get("meridian", "")),
        points=points,
        patches=tuple(Patch(tuple(p["corners"]), bool(p["enabled"])) for p in data["patches"]),
        seam=data["seam"],
        mask=mask,
        ties=ties,
        tolerance=_positive(data["tolerance"]),
        tolerance_in_pixels=bool(data["tolerance_in_pixels"]),
        output=_output(OutputSettings(**data["output"]), folder),
        sheet=_sheet(SheetName(**data["sheet"])) if data["sheet"] else None,
        scale=None if data["scale"] is None else _positive(data["scale"]),
        guesses=tuple(_guess(Guess(**guess)) for guess in data.get("guesses", ())),
        tolerance_is_set=bool(data["tolerance_is_set"]),
        other_maps=tuple(_document(other, folder) for other in data["other_maps"]),
        map_index=range(len(data["other_maps"]) + 1)[data["map_index"]],
        shifts=tuple(_shift(DatumShift(**shift)) for shift in data["shifts"]),
    )
    for patch in document.patches:
        document.rows_of(patch.corners)
    return document.with_model(data["model"], data["options"])


def _meridian(stored: Any) -> str:
    if _text(stored):
        longitude_of(stored)
    return stored


def _output(stored: OutputSettings, folder: Path | None) -> OutputSettings:
    extent = None
    if stored.extent is not None:
        extent = (*as_xy(stored.extent[:2]), *as_xy(stored.extent[2:]))
    return replace(
        stored,
        path=resolved_path(stored.path, folder),
        extent=extent,
        crs=checked_crs(stored.crs),
        resolution=None if stored.resolution is None else _positive(stored.resolution),
        densify=None if stored.densify is None else _positive(stored.densify),
    )


def _shift(stored: DatumShift) -> DatumShift:
    ends = checked_crs(stored.source), checked_crs(stored.target)
    return DatumShift(
        *ends, checked_pipeline(stored.pipeline), _text(stored.name), bool(stored.was_used)
    )


def _sheet(stored: SheetName) -> SheetName:
    outline = tuple(map(as_xy, stored.outline))
    if len(outline) < 4 or not all(math.isfinite(x + y) for x, y in outline):
        raise ValueError("outline")
    return SheetName(_text(stored.name), _text(stored.series), outline, bool(stored.has_other_grid))


def _guess(stored: Guess) -> Guess:
    source, target = (tuple(map(as_xy, side)) for side in (stored.source, stored.target))
    is_finite = all(math.isfinite(x + y) for x, y in (*source, *target))
    if not (is_finite and len(source) == len(target) > 2):
        raise ValueError("guess")
    standing = None if stored.standing is None else float(stored.standing)
    return Guess(source, target, checked_crs(stored.crs), standing)


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    return value


def _confidence(point: dict[str, Any]) -> float | None:
    return None if point.get("confidence") is None else _positive(point["confidence"])


def _positive(value: Any) -> float:
    if not 0 < value < math.inf:
        raise ValueError(value)
    return float(value)
