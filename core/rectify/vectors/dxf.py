"""Moves a DXF drawing by a similarity, changing only its numbers.

OGR would cut circles into chords and take blocks apart. Here every entity stays what it is, and
layers, line types, text styles, blocks and layouts are not touched.
"""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ...coordinates.crs import angular_unit_of, spatial_reference
from ...files.dxf_file import LAYOUT, MODEL, DxfFile, Groups, value_in
from ...files.text import unreadable
from ...messages import Message
from .dxf_entities import (
    EDGES,
    EMBEDDED,
    EXTENDED,
    KINDS,
    LEADER_PARTS,
    OWN_AXES,
    PATTERN,
    UNITS,
    UNTURNED,
    VIEWS,
    Kind,
)

#: A height within an MTEXT, unless an x after it makes it a factor.
_INLINE_HEIGHT = re.compile(rb"(?<!\\)\\H(\d+\.?\d*|\.\d+);")
#: A scale nearer to 1 than this comes from the fit, and is no change of unit.
SAME_UNIT = 0.02
_EXTENDED_DATA = 1001
_MULTILEADERS = ("MULTILEADER", "MLEADER")


class Dxf(DxfFile):
    def _in_model(self) -> Iterator[tuple[str, Groups]]:
        """The entities that are placed in the drawing's coordinates. A block's own are not.

        But the picture of a dimension in the model is a block that lies where it is drawn.
        """
        pictures = {
            value_in(record, 2).upper()
            for kind, space, _, record in self.walk()
            if space == MODEL and kind.endswith("DIMENSION")
        } - {b""}
        for kind, space, block, record in self.walk():
            if space == MODEL or (block in pictures and kind != "BLOCK"):
                yield kind, record

    def kinds(self) -> set[str]:
        return {kind for kind, _ in self._in_model()}

    def unmovable(self) -> tuple[str, ...]:
        """The kinds of entity that cannot be moved here: unknown ones, and those that are tilted."""
        found = {
            kind
            for kind, record in self._in_model()
            if kind not in KINDS
            or any(abs(self.number(record, code, 0)) > 1e-9 for code in (210, 220))
        }
        return tuple(sorted(found))

    def has_layouts(self) -> bool:
        """Whether anything is drawn in paper space. Every layout has a viewport."""
        return any(space == LAYOUT and kind != "VIEWPORT" for kind, space, _, _ in self.walk())

    def external_references(self) -> tuple[str, ...]:
        blocks = (record for kind, _, _, record in self.walk() if kind == "BLOCK")
        names = (value_in(each, 2) for each in blocks if int(self.number(each, 70, 0)) & 4)
        return tuple(name.decode(errors="replace") for name in names)

    def with_extended_data(self) -> set[str]:
        """The kinds of entity that carry data of another program than AutoCAD."""
        return {
            kind
            for kind, record in self._in_model()
            if any(code == _EXTENDED_DATA and not is_cads_own(name) for code, name in record)
        }

    def set_unit(self, crs: str, scale: float) -> None:
        """Say that the drawing is in the unit of `crs`. Without one, only a `scale` of 1 keeps its own."""
        if crs or (self.variable(b"$INSUNITS") and abs(scale - 1) >= SAME_UNIT):
            self.set_variable(b"$INSUNITS", 70, _unit_code(crs))

    def left_behind(self, scale: float) -> Iterator[Message]:
        """What `move` does not carry along."""
        kinds = {kind for kind, *_ in self.walk()}
        if abs(scale - 1) >= SAME_UNIT and any(k.endswith("DIMENSION") for k in self.kinds()):
            yield Message(
                "Dimensions keep their figures. A CAD program that redraws one measures it anew."
            )
        if abs(scale - 1) >= SAME_UNIT and any(
            code in (30, 38) and self._float(value)
            for name, record in self._in_model()
            if name not in _MULTILEADERS  # Their group 30 is a scale.
            for code, value in record
        ):
            yield Message("Heights stay as they are, and were not scaled with the drawing.")
        if "GEODATA" in kinds:
            yield Message("The drawing's geographic location is that of the old coordinates.")
        if any(kind.endswith("OBJECTCONTEXTDATA_CLASS") for kind in kinds):
            yield Message("Annotative text was moved only at its present scale.")
        if any(not value_in(record, 45) for record in self._viewports()):
            yield Message("The viewports of its layouts still look at the old place.")

    def _viewports(self) -> Iterator[Groups]:
        """Those that show the model. The first of each layout is the paper's own."""
        seen = set()
        for kind, space, block, record in self.walk():
            if kind == "VIEWPORT" and space == LAYOUT:
                number = self.number(record, 69, 0)
                if number > 1 or (number != 1 and block in seen):
                    yield record
                seen.add(block)

    def move(self, factor: complex, shift: complex) -> None:
        """Take each position z to factor · z + shift."""
        behind = False
        for name, record in self._in_model():
            kind = KINDS[name]
            if name != "VERTEX":
                behind = kind.in_own_plane and self.number(record, 230, 1) < 0
            elif int(self.number(record, 70, 0)) & 192 == 128:
                continue  # a face of a mesh, which holds indices
            self._move(record, EXTENDED, factor, shift)
            own = (factor.conjugate(), -shift.conjugate()) if behind else (factor, shift)
            if name == "HATCH":
                self._move_hatch(record, *own)
            elif name in _MULTILEADERS:
                self._move_multileader(record, factor, shift)
            else:
                # What follows the group 101 is another object, with codes of its own.
                end = next((i for i, group in enumerate(record) if group[0] == 101), len(record))
                parts = record[:end], record[end:]
                self._move_entity(name, parts[0], kind, *own)
                if parts[1] and name in EMBEDDED:
                    embedded = "" if name == "MTEXT" else "MTEXT"
                    self._move_entity(embedded, parts[1], EMBEDDED[name], factor, shift)
                record[:] = [*parts[0], *parts[1]]
        self._move_views(factor, shift)
        self._move_header(factor, shift)

    def _move_entity(
        self, name: str, groups: Groups, kind: Kind, factor: complex, shift: complex
    ) -> None:
        if name.endswith("DIMENSION"):
            is_linear = name == "DIMENSION" and int(self.number(groups, 70, 0)) & 15 == 0
            _add_defaults(groups, ((51, 0.0),))
            _add_defaults(groups, UNTURNED if is_linear else (), after=24)
        if name == "MTEXT":
            _scale_inline_heights(groups, (1, 3), abs(factor))
            # After the kind of its columns, the group 50 holds their heights.
            columns = next((i for i, (code, _) in enumerate(groups) if code == 75), len(groups))
            self._move(groups[columns:], Kind((), (48, 49, 50)), factor, shift)
            _add_defaults(groups, () if value_in(groups, 11) else kind.defaults)
            groups = groups[: next((i for i, (code, _) in enumerate(groups) if code == 75), None)]
        else:
            _add_defaults(groups, kind.defaults)
        self._move(groups, kind, factor, shift)

    def _move(self, groups: Groups, kind: Kind, factor: complex, shift: complex) -> None:
        turn = cmath.phase(factor)
        for index, group in enumerate(groups):
            code = group[0]
            if code in kind.points or code in kind.vectors or code in kind.directions:
                y = next((g for g in groups[index + 1 : index + 6] if g[0] == code + 10), None)
                own = factor / abs(factor) if code in kind.directions else factor
                self._move_pair(group, y, own, shift if code in kind.points else 0)
            elif code in kind.lengths:
                group[1] = b"%r" % (self._float(group[1]) * abs(factor))
            elif code in kind.radians:
                group[1] = b"%r" % (self._float(group[1]) + turn)
            elif code in kind.angles or code in kind.clockwise:
                by = math.degrees(turn if code in kind.angles else -turn)
                group[1] = b"%r" % round(self._float(group[1]) + by, 9)

    def _move_pair(self, x: list, y: list | None, factor: complex, shift: complex) -> None:
        if y is None:
            raise unreadable(self._path, Message("a position in it has no y."))
        moved = factor * complex(self._float(x[1]), self._float(y[1])) + shift
        x[1], y[1] = b"%r" % moved.real, b"%r" % moved.imag

    def _move_hatch(self, record: Groups, factor: complex, shift: complex) -> None:
        codes = [code for code, _ in record]
        end = codes.index(75) if 75 in codes else len(codes)
        starts, is_polyline = [], False
        for index, (code, value) in enumerate(record[:end]):
            if code == 92:
                is_polyline = bool(int(self._float(value)) & 2)
            if code == 92 or (code == 72 and not is_polyline):
                starts.append((index, 0 if code == 92 else int(self._float(value))))
        for (start, edge), (stop, _) in zip(starts, [*starts[1:], (end, 0)]):
            groups = record[start:stop]
            self._move(groups, EDGES.get(edge, EDGES[1]), factor, shift)
            if edge == 2 and not self.number(groups, 73, 1):  # Clockwise, it counts the other way.
                self._move(groups, Kind(angles=(50, 51)), factor.conjugate() / factor, 0)
        self._move(record[end:], PATTERN, factor, shift)
        for x, y in zip(record[end:], record[end + 1 :]):
            if (x[0], y[0]) in ((43, 44), (45, 46)):
                self._move_pair(x, y, factor, shift if x[0] == 43 else 0)

    def _move_multileader(self, record: Groups, factor: complex, shift: complex) -> None:
        # A stored picture of the entity would still be drawn at the old place.
        start = next((i for i, (code, _) in enumerate(record) if code == 300), 0)
        record[:start] = [group for group in record[:start] if group[0] not in (92, 160, 310)]
        opened, parts = [b""], {word: Groups() for word in LEADER_PARTS}
        for group in record:
            word = group[1].strip() if 300 <= group[0] <= 305 else None
            if word and word in LEADER_PARTS:
                opened.append(word)
            elif word == b"}" and opened[1:]:
                opened.pop()
            else:
                parts[opened[-1]].append(group)
        for word, groups in parts.items():
            self._move(groups, LEADER_PARTS[word], factor, shift)
        content = parts[b"CONTEXT_DATA{"]
        _scale_inline_heights(content, (304,), abs(factor))
        matrix = [group for group in content if group[0] == 47]  # of its block, row by row
        for column, (x, y) in enumerate(zip(matrix[:4], matrix[4:8])):
            self._move_pair(x, y, factor, shift if column == 3 else 0)

    def _move_views(self, factor: complex, shift: complex) -> None:
        """So that each layout shows what it did, and a CAD program opens on the drawing."""
        for record in self._viewports():
            if value_in(record, 45):
                target, centre, sizes, twist = VIEWS["VIEWPORT"]
                _add_defaults(record, ((target, 0.0), (target + 10, 0.0), (twist, 0.0)), after=22)
                self._move(record, Kind((target,), sizes, clockwise=(twist,)), factor, shift)
                self._move(record, Kind(vectors=(centre,)), abs(factor), 0)
        for name, _, _, record in self.walk():
            if name == "UCS":
                self._move(record, OWN_AXES, factor, shift)
            elif name in ("VPORT", "VIEW"):
                # These keep north up. Their centre counts from their target, along the screen.
                target, centre, sizes, twist = VIEWS[name]
                aim = complex(*(self.number(record, target + axis, 0) for axis in (0, 10)))
                turn = cmath.rect(1, math.radians(self.number(record, twist, 0)))
                self._move(
                    record, Kind((centre,), sizes), factor, (factor * aim + shift - aim) * turn
                )

    def _move_header(self, factor: complex, shift: complex) -> None:
        """Dashes keep their size on the drawing, and the stated extents hold it."""
        if not self.variable(b"$LTSCALE") and abs(abs(factor) - 1) >= SAME_UNIT:
            self.set_variable(b"$LTSCALE", 40, b"1")
        for name in (b"$LTSCALE", b"$TEXTSIZE", b"$PDSIZE"):
            if self.number(self.variable(name), 40, 0) > 0:
                self._move(self.variable(name), Kind((), (40,)), factor, 0)
        for names in ((b"$EXTMIN", b"$EXTMAX"), (b"$LIMMIN", b"$LIMMAX")):
            box = [self.variable(name)[:2] for name in names]
            if [len(corner) for corner in box] == [2, 2]:
                xs, ys = ([self._float(corner[axis][1]) for corner in box] for axis in (0, 1))
                moved = [factor * complex(x, y) + shift for x in xs for y in ys]
                # A drawing that has never been measured has its minimum above its maximum.
                for (x, y), pick in zip(box, (min, max)) if xs[0] <= xs[1] else ():
                    x[1], y[1] = (b"%r" % pick(c) for c in zip(*((z.real, z.imag) for z in moved)))


def _unit_code(crs: str) -> bytes:
    if not crs or angular_unit_of(crs):
        return b"0"
    return b"%d" % UNITS.get(round(spatial_reference(crs).GetLinearUnits(), 6), 0)


def mend_ogrs_dxf(path: Path, crs: str) -> None:
    """OGR says that the unit is the inch, and writes names as UTF-8 under a code page."""
    original, previous = path.rename(path.with_name("first-" + path.name)), b""
    with open(original, "rb") as lines, open(path, "wb") as mended:
        for code, value in zip(lines, lines):
            if previous.strip() == b"$INSUNITS":
                value = value.replace(value.strip(), _unit_code(crs))
            elif not value.isascii() and code.strip() in (b"2", b"8"):
                with suppress(UnicodeError):
                    letters = (c if c.isascii() else f"\\U+{ord(c):04X}" for c in value.decode())
                    value = "".join(letters).encode()
            mended.writelines((code, value))
            previous = value
    original.unlink()


def is_cads_own(application: bytes) -> bool:
    """Whether extended data of that name is formatting, and not the user's."""
    return application.strip().upper().startswith((b"ACAD", b"ACCM", b"ACDB", b"ACAEC"))


def _scale_inline_heights(groups: Groups, codes: tuple[int, ...], scale: float) -> None:
    for group in groups:
        if group[0] in codes:
            group[1] = _INLINE_HEIGHT.sub(
                lambda found: b"\\H%.6g;" % (float(found[1]) * scale), group[1]
            )


def _add_defaults(record: Groups, defaults: tuple[tuple[int, float], ...], after: int = 20) -> None:
    """After a position, given by the code of its y, in the part of the entity that they belong to."""
    present = {code for code, _ in record}
    end = next((i for i, (code, _) in enumerate(record) if code == _EXTENDED_DATA), len(record))
    at = next((i for i, (code, _) in enumerate(record) if code == after), end - 1) + 1
    at += at < len(record) and record[at][0] == after + 10
    record[at:at] = [[code, b"%r" % value] for code, value in defaults if code not in present]
