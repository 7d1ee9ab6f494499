"""The speed of fits, beside QGIS's spline, and the large sets of identical points."""

import json

import numpy as np
from harness import field_data, memory_mb, seconds, verdict
from qgis.analysis import QgsGcpGeometryTransformer, QgsGcpTransformerInterface
from qgis.core import QgsGeometry, QgsLineString, QgsPointXY
from support.sheets import bent, document_of, scattered

from sheetfit.core import MODELS, SheetFitError, fit
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.models.solving.ground import metres_per_degree
from sheetfit.core.quality.validation import compare_models


def noisy(count):
    source = scattered(count)
    return source, bent(source) + np.random.default_rng(0).normal(0, 0.3, source.shape)


def identical_points(name):
    vertices = np.array(
        json.loads((field_data() / "identical_points" / name).read_text())["vertices"]
    )
    return vertices[:, :2], vertices[:, 2:4]


def refits():
    print("A refit with leave-one-out at 100 points")
    source, target = noisy(100)
    for name in MODELS:
        taken = 1000 * seconds(lambda name=name: fit(name, source, target).left_out(), 9)
        limit = {"auto": 200, "tin": None, "idw": None, "collocation": None}.get(name, 20)
        print(
            f"  {name:20}{taken:7.1f} ms"
            + (f"  under {limit}: {verdict(taken < limit)}" if limit else "")
        )


def large_spline():
    (source, target), probes = noisy(2000), scattered(100_000, 1)
    points = [[QgsPointXY(*xy) for xy in side] for side in (source, target)]
    # As one geometry, so that QGIS loops in C++.
    line, results = QgsGeometry(QgsLineString(*probes.T.tolist())), {}

    def theirs():
        method = QgsGcpTransformerInterface.TransformMethod.ThinPlateSpline
        results["qgis"] = QgsGcpGeometryTransformer(method, *points).transform(line)[0]

    ours = seconds(lambda: results.update(ours=fit("tps", source, target).forward(probes)), 3)
    peer = seconds(theirs, 3)
    apart = lengths(results["ours"] - [(p.x(), p.y()) for p in results["qgis"].asPolyline()]).max()
    print(f"tps, 2,000 points and 100,000 transformed: {ours:.2f} s, QGIS {peer:.2f} s")
    print(
        f"  {peer / ours:.1f} × faster (target 3): {verdict(peer >= 3 * ours)}; results within "
        f"{apart:.1g} m"
    )


def norway():
    source, target = identical_points("no_kv_ETRS89NO_NGO48_TIN.json")
    print(f"{len(source)} Norwegian points, with leave-one-out")
    for name in ("tin", "idw", "auto", "tps"):
        found = []

        def work(name=name, found=found):
            try:
                errors = target - fit(name, source, target, degrees=True).left_out()
                sizes = lengths(errors * metres_per_degree(target[:, 1]))
                found.append(
                    f"Median {np.median(sizes):.3f} m, RMSE {np.sqrt(np.mean(sizes**2)):.3f} m"
                )
            except SheetFitError as error:
                found.append(error)

        taken, peak = seconds(work), memory_mb()
        refused = isinstance(found[0], SheetFitError)
        met = refused and taken < 1 if name == "tps" else not refused and taken < 60 and peak < 2000
        print(f"  {name:6}{taken:6.1f} s, peak {peak:.0f} MB: {verdict(met)}. {found[0]}")


def finland():
    print("767 Finnish points: leave-one-out RMSE, and expected error")
    for ranking in compare_models(
        document_of(*identical_points("fi_nls_ykj_etrs35fin.json"), crs="")
    ):
        print(f"  {ranking.model:20}{ranking.left_out.value:9.3f} m{ranking.expected.value:9.3f} m")


refits()
large_spline()
norway()
finland()
