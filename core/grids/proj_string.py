"""A fit as a PROJ string, for the models that PROJ can express."""

from __future__ import annotations

import numpy as np

from ..coordinates.crs import convert
from ..coordinates.numbers import exact
from ..errors import InputError
from ..geometry.arrays import lattice
from ..messages import Message
from ..models.parametric.polynomial import PolynomialEstimate
from ..models.solving.ground import WebMercator
from ..models.solving.matrix import MatrixEstimate, MatrixTransform
from ..work.solution import Solution, solve_live

_WEB_MERCATOR, _WORLD_WIDTH = "EPSG:3857", 2 * np.pi * 6378137
_TO_DEGREES = "+step +inv +proj=webmerc +ellps=WGS84 +step +proj=unitconvert +xy_in=rad +xy_out=deg"


def polynomial_order(solution: Solution) -> int | None:
    """The order of the map as a polynomial in raw coordinates; None if it is not one."""
    fitted, estimate = solution.fitted, solution.fitted.estimate
    planes = (fitted.source_plane, fitted.target_plane)
    if solution.transform is not fitted or not all(
        p is None or isinstance(p, MatrixTransform) for p in planes
    ):
        return None
    if isinstance(estimate, PolynomialEstimate):
        return estimate.order
    return 1 if isinstance(estimate, MatrixEstimate) and not estimate.matrix[2, :2].any() else None


def in_its_plane(solution: Solution) -> Solution:
    """A fit of degrees in Web Mercator, with its targets in that CRS: only there is it a polynomial."""
    if not isinstance(solution.fitted.target_plane, WebMercator):
        return solution
    document, table = solution.document, solution.document.table
    targets = convert(table.target, document.crs, _WEB_MERCATOR)
    # The sheet may lie across 180°.
    east = targets[:, 0] / _WORLD_WIDTH
    turns = np.round(solution.transform.forward(table.source)[:, 0] / 360 - east)
    targets[:, 0] += _WORLD_WIDTH * np.nan_to_num(turns)
    return solve_live(document.converted_to(_WEB_MERCATOR, targets))


def proj_notes(pipeline: str) -> tuple[Message, ...]:
    if "+proj=horner" not in pipeline:
        return ()
    return (Message("This needs PROJ {version} or newer.", version="9.1"),)


def proj_pipeline(solution: Solution) -> str:
    """It takes source x, y to target x, y, in the numbers of the points."""
    planar = in_its_plane(solution)
    if planar is not solution:
        return f"+proj=pipeline +step {proj_pipeline(planar)} {_TO_DEGREES}"
    order = polynomial_order(solution)
    if order is None:
        raise InputError(
            "PROJ can express affine maps and polynomials, without patches, and this fit is "
            "neither. Build a grid of it, which PROJ applies with tinshift."
        )
    source = solution.document.table.source[solution.control]
    centre, reach = source.mean(axis=0), float(np.ptp(source, axis=0).max()) or 1.0
    if order == 1:
        (a, b), (d, e) = jacobian = solution.transform.jacobian(centre)
        x, y = solution.transform.forward(centre) - jacobian @ centre
        values = {"xoff": x, "yoff": y, "s11": a, "s12": b, "s21": d, "s22": e}
        return "+proj=affine " + " ".join(f"+{key}={exact(value)}" for key, value in values.items())

    # Horner's lists run through the powers of a coordinate's own axis first.
    unit = lattice((-0.5, -0.5), (0.5, 0.5), 9)
    mapped, lists = solution.transform.forward(centre + reach * unit), []
    powers = np.array(
        [(own, other) for other in range(order + 1) for own in range(order + 1 - other)]
    )
    for axis in (0, 1):
        design = unit[:, axis, None] ** powers[:, 0] * unit[:, 1 - axis, None] ** powers[:, 1]
        factors = np.linalg.lstsq(design, mapped[:, axis], rcond=None)[0] / reach ** powers.sum(
            axis=1
        )
        lists.append(",".join(map(repr, factors.tolist())))
    origin = ",".join(map(exact, centre))
    return (
        f"+proj=horner +ellps=GRS80 +deg={order} +range={100 * reach:g} "
        + f"+fwd_origin={origin} +fwd_u={lists[0]} +fwd_v={lists[1]}"
    )
