"""How well each model predicts unseen points on real sheets, beside QGIS's own transformers.

Point i is in fold i mod 5. A model's error on a sheet is its mean distance on the unseen points.
Ratios are geometric means over the sheets. The figures of `wide` and `honesty` follow.
"""

import sys

import honesty
import numpy as np
import wide
from harness import field_data, verdict
from support.peers import by_qgis

from sheetfit.core import SheetFitError, fit, read_points
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.models.solving.ground import are_degrees, local_plane

QGIS = (
    "Helmert PolynomialOrder1 Projective PolynomialOrder2 PolynomialOrder3 ThinPlateSpline".split()
)
OURS = sys.argv[1:] or ["tps", "tin", "idw", "collocation", "auto"]


def measure(source, target):
    """Per model: the unseen distances. For auto also its leave-one-out distances."""
    errors = {name: np.full(len(source), np.nan) for name in QGIS + OURS}
    quoted = []
    for fold in range(5):
        unseen = np.arange(len(source)) % 5 == fold
        seen = source[~unseen], target[~unseen]
        for name in errors:
            try:
                ours = None if name in QGIS else fit(name, *seen)
            except SheetFitError:
                continue
            mapped = ours.forward(source[unseen]) if ours else by_qgis(name, *seen, source[unseen])
            errors[name][unseen] = lengths(target[unseen] - mapped)
            if name == "auto":
                quoted.append(lengths(seen[1] - ours.left_out()))
    return errors, np.concatenate(quoted)


def report(title, files):
    sets = [p for p in map(read_points, files) if 18 <= len(p) < 400]
    in_metres = [
        local_plane(p.target, False).forward(p.target) if are_degrees(p.target) else p.target
        for p in sets
    ]
    results = [measure(p.source, target) for p, target in zip(sets, in_metres)]
    means = {name: np.array([errors[name].mean() for errors, _ in results]) for name in QGIS + OURS}
    hindsight = np.nanmin([means[name] for name in QGIS], axis=0)

    def ratio(a, b):
        return np.exp(np.nanmean(np.log(np.divide(a, b))))

    print(f"\n{title}: {len(sets)} sheets\n{'':24} × QGIS TPS  × hindsight  sheets failed")
    for name, values in means.items():
        label = f"QGIS {name}" if name in QGIS else name
        to_tps, to_best = ratio(values, means[QGIS[-1]]), ratio(values, hindsight)
        print(f"{label:24}{to_tps:11.3f}{to_best:13.3f}{np.isnan(values).sum():15}")
    for label, figure in (("mean", np.mean), ("RMSE", lambda d: np.sqrt(np.mean(d**2)))):
        share = ratio(
            [figure(quoted) for _, quoted in results],
            [figure(errors["auto"]) for errors, _ in results],
        )
        print(f"auto's leave-one-out {label} error / that on the unseen folds: {share:.3f}")
    return ratio(means["auto"], means[QGIS[-1]]), ratio(means["auto"], hindsight)


if __name__ == "__main__":
    data = field_data()
    to_tps, to_best = report("Map Warper", sorted(data.glob("sheets/*.csv")))
    print(f"Target 0.84 and 1.03: {verdict(to_tps <= 0.84 and to_best <= 1.03)}")
    print(f"Further goal 0.75 and 0.90: {verdict(to_tps <= 0.75 and to_best <= 0.90)}")
    report("Other QGIS users", sorted([*data.glob("qgis_points/*"), *data.glob("scans/*.points")]))
    wide.main()
    honesty.main()
