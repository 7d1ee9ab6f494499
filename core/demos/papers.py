"""The papers' tables of points."""

from __future__ import annotations

from pathlib import Path

from ..formats.point_files import read_points
from ..points import PointSet

FOLDER = Path(__file__).resolve().parents[2] / "resources" / "papers"


def paper_points(name: str) -> PointSet:
    """`modra`, `tuno` or `dubinin`, with the numbers and the column order as printed."""
    return read_points(FOLDER / f"{name}.csv")
