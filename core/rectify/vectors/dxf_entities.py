"""Which groups of each DXF entity hold positions, lengths and angles, by Autodesk's DXF reference."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Kind:
    """Group codes. That of a position, a vector or a direction is the code of its x."""

    points: tuple[int, ...] = ()
    lengths: tuple[int, ...] = ()
    angles: tuple[int, ...] = ()
    vectors: tuple[int, ...] = ()
    #: Vectors of length 1, which only turn.
    directions: tuple[int, ...] = ()
    radians: tuple[int, ...] = ()
    #: Angles that count clockwise.
    clockwise: tuple[int, ...] = ()
    #: What a code means when it is left out, where that changes with the map.
    defaults: tuple[tuple[int, float], ...] = ()
    #: Whether it counts in its own plane, which a mirrored entity sees from behind.
    in_own_plane: bool = False


UNTURNED = ((50, 0.0),)
_LETTERS = Kind((10, 11), (40,), (50,), defaults=UNTURNED, in_own_plane=True)
_PICTURE = Kind((10,), vectors=(11, 12))
_UNDERLAY = Kind(
    (10,), (41, 42), (50,), defaults=((41, 1.0), (42, 1.0), *UNTURNED), in_own_plane=True
)
#: Its group 12 shifts the picture of a copy, and 51 is the direction of the text's horizontal.
_DIMENSION = Kind((10, 11, 13, 14, 15, 16), (40,), (50,), (12,), clockwise=(51,))
KINDS = {
    "LINE": Kind((10, 11)),
    "POINT": Kind((10,)),
    "3DFACE": Kind((10, 11, 12, 13)),
    "SOLID": Kind((10, 11, 12, 13), in_own_plane=True),
    "TRACE": Kind((10, 11, 12, 13), in_own_plane=True),
    "CIRCLE": Kind((10,), (40,), in_own_plane=True),
    "ARC": Kind((10,), (40,), (50, 51), in_own_plane=True),
    "ELLIPSE": Kind((10,), vectors=(11,)),
    "SPLINE": Kind((10, 11), directions=(12, 13)),
    "LWPOLYLINE": Kind((10,), (40, 41, 43), in_own_plane=True),
    "POLYLINE": Kind((), (40, 41), in_own_plane=True),
    "VERTEX": Kind((10,), (40, 41), (50,)),
    "SEQEND": Kind(),
    "TEXT": _LETTERS,
    "ATTRIB": _LETTERS,
    "ATTDEF": _LETTERS,
    "SHAPE": _LETTERS,
    "MTEXT": Kind((10,), (40, 41, 42, 43, 46), (50,), directions=(11,), defaults=UNTURNED),
    "INSERT": Kind((10,), (41, 42, 44, 45), (50,), defaults=_UNDERLAY.defaults, in_own_plane=True),
    "LEADER": Kind((10,), (40, 41), vectors=(212, 213), directions=(211,)),
    "TOLERANCE": Kind((10,), directions=(11,), defaults=((11, 1.0), (21, 0.0))),
    "MLINE": Kind((10, 11), (40, 41, 42), directions=(12, 13)),
    "MESH": Kind((10,)),
    "DIMENSION": _DIMENSION,
    "LARGE_RADIAL_DIMENSION": _DIMENSION,
    "ARC_DIMENSION": Kind(
        (10, 11, 13, 14, 15, 16, 17), vectors=(12,), radians=(40, 41), clockwise=(51,)
    ),
    "HATCH": Kind(in_own_plane=True),
    "MULTILEADER": Kind(),
    "MLEADER": Kind(),
    "XLINE": Kind((10,), directions=(11,)),
    "RAY": Kind((10,), directions=(11,)),
    "IMAGE": _PICTURE,
    "WIPEOUT": _PICTURE,
    "PDFUNDERLAY": _UNDERLAY,
    "DWFUNDERLAY": _UNDERLAY,
    "DGNUNDERLAY": _UNDERLAY,
}
#: What follows the group 101: an attribute's text of several lines, and the columns of an MTEXT.
EMBEDDED = {
    "ATTRIB": KINDS["MTEXT"],
    "ATTDEF": KINDS["MTEXT"],
    "MTEXT": Kind((11,), (40, 41, 42, 43, 44, 45, 46), directions=(10,)),
}
#: The codes of extended data that are defined to follow their entity.
EXTENDED = Kind((1011,), (1041, 1042), vectors=(1012,), directions=(1013,))
#: A hatch's edges: a polyline, a line, an arc, an elliptic arc and a spline.
EDGES = {
    0: Kind((10,)),
    1: Kind((10, 11)),
    2: Kind((10,), (40,), (50, 51)),
    3: Kind((10,), vectors=(11,)),
    4: Kind((10, 11), directions=(12, 13)),
}
PATTERN = Kind((10,), (41, 47, 49), (52, 53), radians=(460,))
#: The parts of a multileader, by the word that opens each. The entity's own groups have none.
LEADER_PARTS = {
    b"": Kind((), (10, 20, 41, 42, 45), radians=(43,)),
    b"CONTEXT_DATA{": Kind(
        (10, 12, 15, 110),
        (40, 41, 43, 44, 140, 145, 16, 26, 142, 143, 144),
        directions=(13, 111, 112),
        radians=(42, 46),
    ),
    b"LEADER{": Kind((10, 12, 13), (40,), directions=(11,)),
    b"LEADER_LINE{": Kind((10, 11, 12), (40,)),
}
#: Records that look at the model: the codes of the target, the centre, the sizes and the twist.
VIEWS = {
    "VIEWPORT": (17, 12, (45,), 51),
    "VPORT": (17, 12, (40,), 51),
    "VIEW": (12, 10, (40, 41), 50),
}
OWN_AXES = Kind((10, 13), directions=(11, 12))
#: `$INSUNITS` for a unit's length in metres. The US survey foot has its code only since 2018.
UNITS = {1.0: 6, 0.3048: 2, 0.304801: 2, 0.9144: 10, 1000.0: 7, 0.001: 4, 0.01: 5}
