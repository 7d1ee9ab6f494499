"""The names that flags accept.

The registries that hold them take half a second to load. A test keeps this list equal to them.
"""

#: With their options.
MODELS = {
    "auto": ("projection",),
    "translation": ("scale",),
    "rigid": ("scale", "mirror"),
    "similarity": ("mirror",),
    "scale-shift": (),
    "affine-no-shear": (),
    "affine": (),
    "affine-constrained": ("conditions",),
    "projective": ("method",),
    "polynomial1": (),
    "polynomial2": (),
    "polynomial3": (),
    "polynomial4": (),
    "polynomial5": (),
    "tps": ("smoothing",),
    "tin": (),
    "idw": ("power", "trend"),
    "collocation": ("trend", "covariance"),
    "coons": ("smoothing",),
}
DEFAULT_MODEL = "auto"
WRITERS = {
    ".points": "QGIS points",
    ".csv": "CSV",
    ".txt": "ArcGIS links",
    ".vrt": "VRT with GCPs",
    ".json": "Georeference Annotation",
}
SEAMS = ("blend", "hard")
AXIS_FIXES = ("swap", "negate", "swap-negate")
LIST_AXES = ("xy", "swap", "negate", "swap-negate")
KERNELS = ("nearest", "bilinear", "cubic", "lanczos")
COMPRESSIONS = ("deflate", "jpeg", "none")
FORMATS = ("geotiff", "cog", "kmz", "mbtiles", "pdf", "gpkg", "png", "jpg")
#: The lessons, and two examples that write files.
DEMOS = ("modra", "tuno", "dubinin", "bent", "blunder", "aegean", "village", "jezek")
OVERLAYS = ("grid", "scale", "angle", "error", "gaps")
SERIES = ("imw", "tk25", "gusterberg", "st-stephen", "budapest")
SERIES_MODELS = ("similarity", "affine", "projective", "polynomial1", "polynomial2", "polynomial3")
PIXELS = ("shown", "stored")
