"""Makes a QGIS profile in which this checkout is installed and switched on."""

from __future__ import annotations

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
#: QGIS 4 does not take over the settings of QGIS 3 under `--profiles-path`.
SETTINGS_FILES = ("QGIS3.ini", "QGIS4.ini")
SWITCHED_ON = "[PythonPlugins]\nsheetfit=true\n\n"
SETTINGS = """[qgis]
checkVersion=false

[fonts]
downloadMissingFonts=false

[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""


def make_profile(profiles: Path, settings: str = "", link: bool = True) -> Path:
    """`profiles` is what `qgis --profiles-path` takes. Settings that exist already are kept."""
    profile = profiles / "profiles" / "default"
    plugins = profile / "python" / "plugins"
    for folder in (plugins, profile / "QGIS"):
        folder.mkdir(parents=True, exist_ok=True)
    if link:
        (plugins / "sheetfit").unlink(missing_ok=True)
        (plugins / "sheetfit").symlink_to(ROOT, target_is_directory=True)
    for ini in (profile / "QGIS" / name for name in SETTINGS_FILES):
        if not ini.exists():
            ini.write_text(SWITCHED_ON * link + SETTINGS + settings)
    return profile


if __name__ == "__main__":
    make_profile(Path(sys.argv[1]))
