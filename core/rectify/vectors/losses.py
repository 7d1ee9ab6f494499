"""Says what a vector output does not hold of its source."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ...messages import Message

_ANGLE_NAMES = re.compile(
    r"(\w*_)?(angle?|rot|rotation|orient\w*|azim\w*|uh[eo]l|natoc\w*)(_\w*)?", re.I
)
_CAD_LOSSES = {
    "INSERT": Message("Blocks were taken apart into their lines."),
    "ATTRIB": Message("The attributes of blocks became plain text, without their tags."),
    "HATCH": Message("Hatches became plain areas."),
    "DIMENSION": Message("Dimensions were taken apart into lines and text."),
}
#: What OGR reads of a DXF. It passes over the rest without a word.
_READ = {
    *("POINT", "LINE", "LWPOLYLINE", "POLYLINE", "VERTEX", "SEQEND", "MLINE", "SOLID", "TRACE"),
    *("CIRCLE", "ARC", "ELLIPSE", "SPLINE", "3DFACE", "HATCH", "TEXT", "MTEXT", "ATTRIB", "ATTDEF"),
    *("INSERT", "DIMENSION", "LEADER", "MLEADER", "MULTILEADER"),
}
#: Those of which OGR makes a feature that holds their extended data.
KEEP_EXTENDED_DATA = _READ - {"VERTEX", "SEQEND", "DIMENSION", "MLEADER", "MULTILEADER"}
_CURVED = {"CIRCLE", "ARC"}
_FREE_CURVES = {"ELLIPSE", "SPLINE"}


@dataclass
class Losses:
    """Filled in as the work goes on."""

    driver: str
    #: The layer and id of each feature that had no place.
    failed: list[tuple[str, int]] = field(default_factory=list)
    straightened: int = 0
    tables: list[str] = field(default_factory=list)
    fields: list[str] = field(default_factory=list)
    angles: list[str] = field(default_factory=list)
    renamed: list[str] = field(default_factory=list)
    #: The kinds of entity of a DXF file that went through OGR, and whether its arcs were restored.
    entities: set[str] = field(default_factory=set)
    keeps_arcs: bool = False
    unmovable: tuple[str, ...] = ()
    warnings: list[str] = field(default_factory=list)
    #: Whether a DXF's layouts were left out, and the kinds of entity that lost their extended data.
    layouts: bool = False
    extended_data: set[str] = field(default_factory=set)
    #: What else there is to say of a DXF.
    remarks: list[Message] = field(default_factory=list)

    def look_at(self, layer: Any, is_cad: bool) -> None:
        for each in layer.schema if not is_cad else ():
            name = each.GetName()
            if self.driver == "DXF" and name.lower() not in ("layer", "text", "linetype"):
                self.fields.append(name)
            elif _ANGLE_NAMES.fullmatch(name) and name != "text_angle":
                self.angles.append(name)

    def notes(self, keeps_circles: bool) -> Iterator[Message]:
        if self.failed:
            yield Message(
                "These features could not be transformed, and have no geometry now: {features}.",
                features=tuple(f"{layer} {fid}" for layer, fid in self.failed),
            )
        if self.straightened and keeps_circles:
            yield Message(
                "This format holds no arcs, so the curves of {count} features were cut into chords.",
                count=self.straightened,
            )
        elif self.straightened:
            yield Message(
                "This model does not keep circles, so the curves of {count} features were cut "
                "into chords.",
                count=self.straightened,
            )
        yield from self._of_cad()
        if self.tables:
            yield Message(
                "The output does not hold these tables: {names}.", names=tuple(self.tables)
            )
        if self.fields:
            names = tuple(dict.fromkeys(self.fields))
            yield Message("DXF does not hold these attributes: {names}.", names=names)
        if self.renamed:
            yield Message(
                "The format made these names shorter: {names}.", names=tuple(self.renamed)
            )
        if self.angles:
            yield Message(
                "These fields seem to hold angles, and were not turned with the drawing: {names}.",
                names=tuple(dict.fromkeys(self.angles)),
            )
        others = [text for text in dict.fromkeys(self.warnings) if "laundered" not in text]
        for text in others[:3]:
            yield Message("While writing, GDAL warned: {text}", text=text.split("\n")[0][:200])

    def _of_cad(self) -> Iterator[Message]:
        if self.unmovable:
            yield Message(
                "The drawing could not be kept as it is, because of these entities: {names}. They "
                "may be simplified or missing.",
                names=self.unmovable,
            )
        cut = self.entities & (_FREE_CURVES if self.keeps_arcs else _FREE_CURVES | _CURVED)
        if cut:
            yield Message(
                "Circles, arcs or other curves were cut into chords: {names}.",
                names=tuple(sorted(cut)),
            )
        yield from (message for kind, message in _CAD_LOSSES.items() if kind in self.entities)
        missing = self.entities - _READ - set(self.unmovable)
        if missing:
            yield Message("These entities were left out: {names}.", names=tuple(sorted(missing)))
        if self.layouts:
            yield Message("What lies in paper space, such as a layout's title block, was left out.")
        if self.extended_data:
            yield Message(
                "The extended data (XDATA) of these entities was left out: {names}.",
                names=tuple(sorted(self.extended_data)),
            )
        yield from self.remarks
        if self.entities and self.driver == "DXF":
            yield Message(
                "Layers keep their names, but not their colours or states. Fonts and widths may change."
            )
