"""Runs SheetFit, and the full QGIS application, in processes of their own."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from qgis_profile import make_profile

ROOT = Path(__file__).resolve().parents[2]


class CommandLine:
    def __init__(self, folder, windows_locks=False):
        (folder / "sheetfit").symlink_to(ROOT)
        paths = [folder, *[ROOT / "tests/support/locks"] * windows_locks, os.getenv("PYTHONPATH")]
        self.environment = {**os.environ, "PYTHONPATH": os.pathsep.join(str(p) for p in paths if p)}
        self.command = [sys.executable, "-W", "error::RuntimeWarning", "-m", "sheetfit"]

    def __call__(self, *arguments, stdin="", status=0, **settings):
        done = subprocess.run(
            [*self.command, *map(str, arguments)],
            input=stdin,
            capture_output=True,
            text=True,
            env=self.environment,
            **settings,
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    def json(self, *arguments):
        return json.loads(self(*arguments, "--json").stdout)

    def error(self, *arguments, **settings):
        """The one message of a command that must be refused."""
        done = self(*arguments, status=2, **settings)
        lines = [line for line in done.stderr.splitlines() if not line.startswith("note:")]
        assert len(lines) == 1, done.stderr
        assert done.stdout == ""
        return lines[0]

    def python(self, code):
        return subprocess.run(
            [sys.executable, "-c", code], capture_output=True, text=True, env=self.environment
        )


def qgis_programs():
    return Path(shutil.which("qgis")).resolve().parent


def qgis_environment(**extra):
    """For the QGIS that the tests run under, which `scripts/test` has put first on PATH."""
    dropped = ("QT_QPA_PLATFORM", "QGIS_CUSTOM_CONFIG_PATH", "VIRTUAL_ENV")
    environment = {key: value for key, value in os.environ.items() if key not in dropped}
    return {**environment, "PATH": f"{qgis_programs()}:/usr/bin:/bin", **extra}


def in_qgis(folder, scenario, settings="", link=True, **inputs):
    """Run a function of `scenarios.py` inside the real QGIS under Xvfb, and return its result."""
    make_profile(folder / "qgis", settings, link)
    result = folder / "result.json"
    result.unlink(missing_ok=True)
    job = {"scenario": scenario, "result": result, "tests": ROOT / "tests", "folder": folder}
    done = subprocess.run(
        [
            *("xvfb-run", "-a", "-s", "-screen 0 1366x768x24"),
            *("qgis", "--nologo", "--noversioncheck", "--profiles-path", str(folder / "qgis")),
            *("--code", str(ROOT / "tests" / "support" / "inside_qgis.py")),
        ],
        env=qgis_environment(SHEETFIT_JOB=json.dumps({**job, "inputs": inputs}, default=str)),
        capture_output=True,
        text=True,
        timeout=130,
    )
    assert result.exists(), f"QGIS ended with {done.returncode}: {done.stderr[-3000:]}"
    answer = json.loads(result.read_text())
    assert not answer["errors"], "\n".join(answer["errors"])
    if done.returncode:
        print(done.stderr[-3000:], file=sys.stderr)
    return answer["value"], done.returncode
