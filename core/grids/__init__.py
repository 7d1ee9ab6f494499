"""Shift grids and datum transformations (Ježek, sections 2 and 3)."""
