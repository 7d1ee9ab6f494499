"""What the benchmarks share. Importing it makes the checkout importable as `sheetfit`."""

import importlib.util
import os
import sys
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
