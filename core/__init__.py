"""SheetFit without QGIS: models, their quality, file formats and rectification."""

from .errors import SheetFitError
from .formats import read_points, write_points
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
    "read_points",
    "write_points",
]
