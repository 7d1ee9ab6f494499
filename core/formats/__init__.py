"""Files of control points and of grids. `point_files` and `grid_files` list the formats."""
