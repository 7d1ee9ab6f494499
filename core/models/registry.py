"""Every model, in the order in which lists show them."""

from __future__ import annotations

from ..errors import InputError
from .affine import AFFINE, SCALE_SHIFT
from .auto import AUTO
from .collocation import COLLOCATION
from .constrained import AFFINE_CONSTRAINED, AFFINE_NO_SHEAR
from .idw import IDW
from .model import Model
from .polynomial import POLYNOMIALS
from .projective import PROJECTIVE
from .similarity import RIGID, SIMILARITY, TRANSLATION
from .tin import TIN
from .tps import TPS

MODELS: dict[str, Model] = {
    model.name: model
    for model in (
        AUTO,
        TRANSLATION,
        RIGID,
        SIMILARITY,
        SCALE_SHIFT,
        AFFINE_NO_SHEAR,
        AFFINE,
        AFFINE_CONSTRAINED,
        PROJECTIVE,
        *POLYNOMIALS,
        TPS,
        TIN,
        IDW,
        COLLOCATION,
    )
}

DEFAULT_MODEL = "auto"


def model_named(name: str) -> Model:
    if name not in MODELS:
        raise InputError(
            "There is no model “{model}”. The models are: {models}.",
            model=str(name),
            models=", ".join(MODELS),
        )
    return MODELS[name]
