"""Other people's implementations, to compare with."""

import numpy as np
from qgis.analysis import QgsGcpTransformerInterface
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject


def by_qgis(method, source, target, probes):
    """`probes` through the Georeferencer's own transformer; NaN if it cannot be fitted."""
    peer = QgsGcpTransformerInterface.createFromParameters(
        getattr(QgsGcpTransformerInterface.TransformMethod, method),
        [QgsPointXY(*xy) for xy in source],
        [QgsPointXY(*xy) for xy in target],
    )
    if peer is None:
        return np.full((len(probes), 2), np.nan)
    return np.array([peer.transform(x, y, False)[1:] for x, y in np.asarray(probes).tolist()])


def reprojected_by_qgis(points, source_crs, target_crs):
    """QGIS may prefer another datum transformation than GDAL does, and the dock follows QGIS."""
    systems = map(QgsCoordinateReferenceSystem, (source_crs, target_crs))
    operation = QgsCoordinateTransform(*systems, QgsProject.instance())
    return np.array([tuple(operation.transform(QgsPointXY(*xy))) for xy in points])
