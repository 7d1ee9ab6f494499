"""The areas that a drawing's polygons would have under a fit, with nothing written."""

from __future__ import annotations

import tempfile

import numpy as np

from ...progress import silent
from ...sources.vector_file import layers_of, open_vector
from ...work.document import Source
from ...work.solution import Solution
from .areas import AreaChanges
from .moving import Mover
from .output import RectifiedVector
from .reading import Reader, survey


def areas_under(solution: Solution) -> RectifiedVector:
    source = solution.document.source or Source("")
    dataset, reader = open_vector(source.path), Reader(source.path, False, crs=source.crs)
    layers = layers_of(dataset, source.path, source.layer)
    middle = solution.transform.forward(solution.document.table.source.mean(axis=0))
    metres = solution.metres(middle)
    areas = AreaChanges()
    with tempfile.TemporaryFile() as scratch:
        junctions = survey(reader, layers, silent).junctions
        mover = Mover(solution.transform, junctions, None, metres, scratch)
        for layer in layers:
            for batch in reader.batches(layer):
                areas.add(layer.GetName(), batch, mover.move(batch.blobs), False)
    return RectifiedVector("", (), areas, [], area_unit=float(np.prod(metres)))
