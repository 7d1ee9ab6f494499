"""SheetFit without QGIS: models, their quality, file formats and rectification."""

from .errors import SheetFitError
from .formats.export import write_points
from .formats.grid_files import read_grid
from .formats.point_files import read_points
from .models.fitting import fit
from .models.patch import add_patch
from .models.registry import MODELS
from .models.transform import Transform

__all__ = [
    "MODELS",
    "SheetFitError",
    "Transform",
    "add_patch",
    "fit",
    "read_grid",
    "read_points",
    "write_points",
]
