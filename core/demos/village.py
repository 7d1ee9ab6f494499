"""An invented village: cadastral sheets traced in pixels, and its parcels as they are today."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from pathlib import Path

import numpy as np

from ..files.atomic import make_folder
from ..geometry.arrays import Array
from ..report.geopackage import Layer, write_layers

CRS, LAYER = "EPSG:5514", "parcels"
_ORIGIN = np.array([-560_000.0, -1_250_000.0])
#: In metres: a parcel's side, the road between the first two rows of sheets, how far one sheet
#: puts a corner into its neighbour's land, and how far a boundary that has changed has moved.
_PARCEL, ROAD, DISPUTE, _CHANGE = 50.0, 8.0, 14.0, 9.0
#: In metres too: a pixel of the tracing, the shake of the hand, and the warp of the paper.
_PIXEL, _SHAKE, _WARP = 0.25, 0.25, 1.5
#: The share of corners that have changed since.
_CHANGED = 0.15


@dataclass(frozen=True)
class Village:
    """`across` × `across` sheets, each of `side` × `side` parcels. A sheet is its column and row."""

    across: int = 2
    side: int = 12
    seed: int = 0

    @property
    def sheets(self) -> dict[str, tuple[int, int]]:
        places = product(range(self.across), repeat=2)
        return {f"{chr(ord('A') + row)}{column + 1}": (column, row) for row, column in places}

    @cached_property
    def _nodes(self) -> Array:
        count = self.across * self.side + 1
        even = np.indices((count, count)).transpose(1, 2, 0)
        uneven = np.random.RandomState(self.seed).uniform(-0.28, 0.28, even.shape)
        return _ORIGIN + _PARCEL * (even + uneven)

    def _block(self, nodes: Array, name: str) -> Array:
        column, row = self.sheets[name]
        block = nodes[column * self.side :, row * self.side :][: self.side + 1, : self.side + 1]
        return block + np.array([0, ROAD * (row > 0)])

    def ground(self, name: str) -> Array:
        """The true corners of the sheet's parcels, by column and row."""
        return self._block(self._nodes, name)

    def traced(self, name: str) -> Array:
        """The same as they were drawn: on paper that has warped, and scanned at some angle."""
        column, row = self.sheets[name]
        dice = np.random.RandomState([self.seed, column, row])
        xy = self.ground(name) - self.ground(name).mean(axis=(0, 1))
        if name == "A1":
            xy[-1, self.side // 2, 0] += DISPUTE
        waves = 4 * xy[..., ::-1] / (self.side * _PARCEL) + dice.uniform(0, 6, 2)
        xy += _WARP * np.sin(waves) + dice.normal(0, _SHAKE, xy.shape)
        z = xy @ (1, 1j) * np.exp(1j * dice.uniform(-np.pi, np.pi)) / _PIXEL
        return np.stack([z.real - z.real.min() + 100, z.imag - z.imag.max() - 100], -1)

    def write_sheets(self, folder: Path) -> list[Path]:
        paths = [make_folder(folder) / f"{name}.gpkg" for name in self.sheets]
        for path in paths:
            _write([self.traced(path.stem)], "", "#d8b365", path)
        return paths

    def write_today(self, path: Path) -> Path:
        dice = np.random.RandomState(self.seed + 1)
        has_moved = dice.uniform(size=(*self._nodes.shape[:2], 1)) < _CHANGED
        nodes = self._nodes + has_moved * dice.choice([-_CHANGE, _CHANGE], self._nodes.shape)
        _write((self._block(nodes, name) for name in self.sheets), CRS, "#c7eae5", path)
        return path


def _write(blocks: Iterable[Array], crs: str, colour: str, path: Path) -> None:
    rings = (
        block[np.array([0, 1, 1, 0, 0]) + column, np.array([0, 0, 1, 1, 0]) + row]
        for block in blocks
        for column, row in product(range(len(block) - 1), repeat=2)
    )
    features: list[tuple[Array, tuple]] = [(ring, (str(n),)) for n, ring in enumerate(rings, 1)]
    write_layers([Layer(LAYER, "Polygon", {"number": str}, features, [colour])], crs, path)
