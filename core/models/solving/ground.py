"""Longitude and latitude as metres on the ground.

A degree of longitude is shorter than one of latitude, so a model fitted in raw degrees would
squeeze shapes and weigh the two directions wrongly. Such targets are fitted in a local plane.
"""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Array
from .matrix import MatrixTransform, affine_matrix
from .transform import Transform

# WGS 84. Another ellipsoid changes a residual's length by about one part in 10,000.
_RADIUS = 6378137.0
_E = 0.0818191908426215
_LAST_LATITUDE = 89.999999
#: Web maps end at 85°. The pole is infinitely far, so a sheet that shows it must end somewhere.
_LAST_ON_WEB_MAPS = 87.0


def are_degrees(points: Array) -> bool:
    """A coordinate that is missing, as NaN, speaks neither for it nor against."""
    return not (np.abs(points) > (540, 90)).any()


def metres_per_degree(latitude: Array) -> Array:
    """East and north, shape (..., 2)."""
    phi = np.radians(np.clip(latitude, -_LAST_LATITUDE, _LAST_LATITUDE))
    w = np.sqrt(1 - (_E * np.sin(phi)) ** 2)
    return np.radians(_RADIUS * np.stack([np.cos(phi) / w, (1 - _E**2) / w**3], -1))


def metres_per_unit(xy: Array, angular_unit: float) -> Array:
    """What a step along x and along y at `xy` is multiplied by to give a length, shape (..., 2).

    `angular_unit` is the size of a coordinate's unit in degrees: 1, or 0.9 for grads. It is 0 for
    a plane, whose lengths stay in its own unit.
    """
    if not angular_unit:
        return np.ones(np.shape(xy))
    return angular_unit * metres_per_degree(xy[..., 1] * angular_unit)


def unwrapped(source: Array, lonlat: Array) -> Array:
    """Longitudes carried on past 180° if the sheet lies across that meridian."""
    shifted = np.column_stack([lonlat[:, 0] % 360, lonlat[:, 1]])
    if np.ptp(lonlat[:, 0]) <= 180 or np.ptp(shifted[:, 0]) >= np.ptp(lonlat[:, 0]):
        return lonlat
    if len(lonlat) < 4:
        return shifted if np.ptp(shifted[:, 0]) < 90 else lonlat
    # A world map also has points on both sides. The better affine fit tells which it is.
    design = np.column_stack([source - source.mean(axis=0), np.ones(len(source))])
    both = np.column_stack([lonlat[:, 0], shifted[:, 0]])
    misfit = np.linalg.norm(both - design @ np.linalg.lstsq(design, both, rcond=None)[0], axis=0)
    return shifted if misfit[1] < misfit[0] else lonlat


def local_plane(lonlat: Array, conformal: bool, angular_unit: float = 1.0) -> Transform:
    """Degrees, or units of that many degrees, to metres around the points.

    The plain plane only scales each axis, which leaves a polynomial in degrees a polynomial.
    """
    if angular_unit != 1:
        plane = local_plane(lonlat * angular_unit, conformal)
        if isinstance(plane, MatrixTransform):
            return MatrixTransform(plane.matrix * (angular_unit, angular_unit, 1))
        return _InOtherUnits(plane, angular_unit)
    centre = lonlat.mean(axis=0)
    if conformal:
        return _TangentCone(centre)
    east, north = metres_per_degree(centre[1])
    return MatrixTransform(affine_matrix(east, 0, -east * centre[0], 0, north, -north * centre[1]))


class WebMercator(Transform):
    """Degrees to the plane of web maps, scaled to be in metres on the ground around `lonlat`."""

    def __init__(self, lonlat: Array) -> None:
        self._centre = lonlat.mean(axis=0)
        self._scale = metres_per_degree(self._centre[1])[0]

    @staticmethod
    def _stretched(latitude: Array) -> Array:
        phi = np.radians(np.clip(latitude, -_LAST_LATITUDE, _LAST_LATITUDE))
        return np.degrees(np.arcsinh(np.tan(phi)))

    def _forward(self, xy: Array) -> Array:
        north = self._stretched(xy[:, 1]) - self._stretched(self._centre[1])
        return self._scale * np.column_stack([xy[:, 0] - self._centre[0], north])

    def _inverse(self, xy: Array) -> Array:
        east, north = (xy / self._scale + (self._centre[0], self._stretched(self._centre[1]))).T
        return np.column_stack([east, np.degrees(np.arctan(np.sinh(np.radians(north))))])

    def _jacobian(self, xy: Array) -> Array:
        jacobians = np.zeros((len(xy), 2, 2))
        jacobians[:, 0, 0] = self._scale
        jacobians[:, 1, 1] = self._scale / np.cos(np.radians(xy[:, 1]))
        return jacobians


class FromWebMercator(Transform):
    """The metres of EPSG:3857 to degrees. Unlike PROJ, it carries on past 180°."""

    #: The width of the world.
    PERIOD = 2 * np.pi * _RADIUS

    def _forward(self, xy: Array) -> Array:
        east, north = xy.T / _RADIUS
        return np.degrees(np.column_stack([east, np.arctan(np.sinh(north))]))

    def _inverse(self, xy: Array) -> Array:
        lon, lat = np.radians(xy).T
        metres = _RADIUS * np.column_stack([lon, np.arcsinh(np.tan(lat))])
        return np.where(np.abs(xy[:, 1:]) <= _LAST_ON_WEB_MAPS, metres, np.nan)

    def _jacobian(self, xy: Array) -> Array:
        jacobians = np.zeros((len(xy), 2, 2))
        jacobians[:, 0, 0], jacobians[:, 1, 1] = 1, 1 / np.cosh(xy[:, 1] / _RADIUS)
        return np.degrees(jacobians / _RADIUS)


class _InOtherUnits(Transform):
    def __init__(self, of_degrees: Transform, angular_unit: float) -> None:
        self._plane, self._unit = of_degrees, angular_unit

    def _forward(self, xy: Array) -> Array:
        return self._plane.forward(xy * self._unit)

    def _inverse(self, xy: Array) -> Array:
        return self._plane.inverse(xy) / self._unit

    def _jacobian(self, xy: Array) -> Array:
        return self._plane.jacobian(xy * self._unit) * self._unit


class _TangentCone(Transform):
    """Lambert's conformal conic, tangent at the centre: Mercator for a sheet on the equator.

    With w = Δλ + iΔψ in isometric coordinates, the plane is z = r (exp(inw) − 1) / (in).
    """

    def __init__(self, centre: Array) -> None:
        self._origin = np.radians(centre[0]) + 1j * _isometric(centre[1])
        self._radius = np.degrees(metres_per_degree(centre[1])[0])
        self._turn = 1j * (np.sin(np.radians(centre[1])) or 1e-12)

    def _offset(self, lonlat: Array) -> Array:
        return np.radians(lonlat[:, 0]) + 1j * _isometric(lonlat[:, 1]) - self._origin

    def _forward(self, xy: Array) -> Array:
        half = self._turn * self._offset(xy) / 2
        z = self._radius * 2 * np.sinh(half) * np.exp(half) / self._turn
        return np.column_stack([z.real, z.imag])

    def _inverse(self, xy: Array) -> Array:
        q = (xy[:, 0] + 1j * xy[:, 1]) * self._turn / self._radius
        w = 2 * np.arctanh(q / (2 + q)) / self._turn + self._origin  # log(1 + q), exact for small q
        phi = np.arctan(np.sinh(w.imag))
        for _ in range(8):
            phi = np.arctan(np.sinh(w.imag + _E * np.arctanh(_E * np.sin(phi))))
        return np.degrees(np.column_stack([w.real, phi]))

    def _jacobian(self, xy: Array) -> Array:
        metres = metres_per_degree(xy[:, 1])
        east = self._radius * np.exp(self._turn * self._offset(xy)) * np.radians(1)
        columns = np.column_stack([east, 1j * east * metres[:, 1] / metres[:, 0]])
        return np.stack([columns.real, columns.imag], axis=1)


def _isometric(latitude: Array) -> Array:
    phi = np.radians(np.clip(latitude, -_LAST_LATITUDE, _LAST_LATITUDE))
    return np.arcsinh(np.tan(phi)) - _E * np.arctanh(_E * np.sin(phi))
