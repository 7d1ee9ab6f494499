"""Builds the plugin's zip under the plugin repository's rules, and prints its path."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from translations import ROOT, compile_into, source_files

MOST_BYTES = 25 * 2**20


def build(destination: Path) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", "utf-8")
    archive = destination / f"sheetfit-{metadata['general']['version']}.zip"
    others = [ROOT / name for name in ("metadata.txt", "LICENSE", "README.md")]
    others += [
        path
        for folder in ("resources", "docs")
        for path in (ROOT / folder).rglob("*")
        if path.is_file()
    ]
    with tempfile.TemporaryDirectory() as scratch:
        top = Path(scratch) / "sheetfit"
        for path in source_files() + others:
            (top / path.relative_to(ROOT)).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, top / path.relative_to(ROOT))
        compile_into(top / "i18n")
        if subprocess.run(
            [sys.executable, "-m", "bandit", "--quiet", "--recursive", str(top)], stdout=sys.stderr
        ).returncode:
            sys.exit("Bandit has findings, and the plugin repository would refuse the zip.")
        destination.mkdir(parents=True, exist_ok=True)
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as file:
            for path in sorted(path for path in top.rglob("*") if path.is_file()):
                file.write(path, path.relative_to(scratch))
    if archive.stat().st_size > MOST_BYTES:
        sys.exit(f"{archive} is over the repository's limit of 25 MB.")
    return archive


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
