"""Runs SheetFit, and the full QGIS application, in processes of their own."""

import json
import os
import shutil
import subprocess
import sys
from functools import cached_property
from pathlib import Path

from qgis_profile import make_profile

ROOT = Path(__file__).resolve().parents[2]


class CommandLine:
    def __init__(self, folder, windows_locks=False):
        self._folder = folder
        (folder / "sheetfit").symlink_to(ROOT)
        paths = [folder, *[ROOT / "tests/support/locks"] * windows_locks, os.getenv("PYTHONPATH")]
        self.environment = {**os.environ, "PYTHONPATH": os.pathsep.join(str(p) for p in paths if p)}
        self.command = [sys.executable, "-W", "error::RuntimeWarning", "-m", "sheetfit"]

    @cached_property
    def _warm(self):
        command = [*self.command[:-2], ROOT / "tests/support/warm_start.py"]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        return subprocess.Popen(command, env=self.environment, text=True, bufsize=1, **pipes)

    def close(self):
        if "_warm" in vars(self):
            self._warm.communicate()

    def _forked(self, arguments, stdin):
        streams = [self._folder / name for name in ("in", "out", "err")]
        for path, text in zip(streams, (stdin, "", "")):
            path.write_text(text)
        job = {"arguments": arguments, "cwd": os.getcwd(), "streams": list(map(str, streams))}
        print(json.dumps(job), file=self._warm.stdin)
        status = int(self._warm.stdout.readline())
        return subprocess.CompletedProcess(arguments, status, *(p.read_text() for p in streams[1:]))

    def __call__(self, *arguments, stdin="", status=0, **settings):
        """With `settings` for `subprocess.run`, Python starts afresh."""
        arguments = list(map(str, arguments))
        if settings:
            streams = {"input": stdin, "capture_output": True, "text": True}
            command = [*self.command, *arguments]
            done = subprocess.run(command, env=self.environment, **streams, **settings)
        else:
            done = self._forked(arguments, stdin)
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
