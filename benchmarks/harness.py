"""What the benchmarks share. Importing it makes the checkout importable as `sheetfit`."""

import importlib.util
import os
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_spec = importlib.util.spec_from_file_location(
    "sheetfit", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["sheetfit"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["sheetfit"])
sys.path.insert(0, str(ROOT / "tests"))


def field_data():
    folder = os.environ.get("SHEETFIT_FIELD_DATA")
    if not folder:
        sys.exit("Set SHEETFIT_FIELD_DATA to the folder of real files.")
    return Path(folder)


def seconds(work, repeats=1):
    """The median wall time of `work()`."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return sorted(times)[len(times) // 2]


def memory_mb(field="VmHWM"):
    """This process's peak resident memory, or with "VmRSS" its present one."""
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1024


def verdict(met):
    return "met" if met else "MISSED"


def large_sheet(width, height, kind):
    """An RGB "tif" (striped), "tiled.tif" or "jpg", tiled over with Basel. Made once, in a cache."""
    import numpy as np
    from osgeo import gdal

    path = Path(tempfile.gettempdir()) / "sheetfit-benchmarks" / f"{width}x{height}.{kind}"
    if path.exists():
        return path
    path.parent.mkdir(exist_ok=True)
    gdal.SetCacheMax(2**27)
    unfinished = path.with_name("unfinished." + kind)
    if kind != "tif":
        options = ["TILED=YES"] if kind == "tiled.tif" else ["QUALITY=85"]
        gdal.Translate(
            str(unfinished), str(large_sheet(width, height, "tif")), creationOptions=options
        )
    else:
        basel = gdal.Open(str(field_data() / "scans" / "basel1798.jpg")).ReadAsArray()
        band = np.tile(basel, (1, 1, width // basel.shape[2] + 1))[..., :width]
        dataset = gdal.GetDriverByName("GTiff").Create(str(unfinished), width, height, 3)
        for top in range(0, height, band.shape[1]):
            rows = band[:, : height - top]
            dataset.WriteRaster(0, top, width, rows.shape[1], rows.tobytes())
        dataset = None
    return unfinished.rename(path)
