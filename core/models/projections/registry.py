"""Every family of projections, in the order in which lists show them."""

from __future__ import annotations

from .azimuthal import AZIMUTHAL_EQUAL_AREA, AZIMUTHAL_EQUIDISTANT, ORTHOGRAPHIC, STEREOGRAPHIC
from .cones import ALBERS, CONFORMAL_CONIC, EQUIDISTANT_CONIC
from .cylinders import EQUIRECTANGULAR, MERCATOR, MILLER, PLATE_CARREE, TRANSVERSE_MERCATOR
from .family import Family
from .true_parallels import BONNE, POLYCONIC, SINUSOIDAL
from .world import HAMMER, MOLLWEIDE, WINKEL_TRIPEL

FAMILIES: dict[str, Family] = {
    family.name: family
    for family in (
        MERCATOR,
        MILLER,
        PLATE_CARREE,
        EQUIRECTANGULAR,
        TRANSVERSE_MERCATOR,
        CONFORMAL_CONIC,
        EQUIDISTANT_CONIC,
        ALBERS,
        BONNE,
        POLYCONIC,
        STEREOGRAPHIC,
        AZIMUTHAL_EQUAL_AREA,
        AZIMUTHAL_EQUIDISTANT,
        ORTHOGRAPHIC,
        SINUSOIDAL,
        MOLLWEIDE,
        HAMMER,
        WINKEL_TRIPEL,
    )
}
