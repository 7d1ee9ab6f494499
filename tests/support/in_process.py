"""Runs a command in this process, which is quick, and sees that it harms no input."""

import contextlib
import hashlib
import io
import os
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path

from support.cases import CASES

from sheetfit.ui.cli import main


@dataclass
class Done:
    status: int
    out: str
    said: str


def contents_of(folder):
    files = (file for file in Path(folder).rglob("*") if file.is_file())
    return {file: hashlib.sha256(file.read_bytes()).digest() for file in files}


def run(folder, command, status=0):
    """In `folder`, which must stay as it was. So outputs go elsewhere, such as to `../out.tif`."""
    before, start = contents_of(folder), os.getcwd()
    out, said = io.StringIO(), io.StringIO()
    os.chdir(folder)
    try:
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(said):
            done = Done(main(shlex.split(command)), out.getvalue(), said.getvalue())
    finally:
        os.chdir(start)
    assert status in (None, done.status), done.said + done.out
    assert contents_of(folder) == before
    return done


def inputs(tmp_path, *names):
    """A folder with these files of the cases, and with the files of these folders."""
    folder = tmp_path / "in"
    folder.mkdir(exist_ok=True)
    for path in (CASES / name for name in names):
        if path.is_dir():
            shutil.copytree(path, folder, dirs_exist_ok=True)
        else:
            shutil.copy(path, folder)
    return folder
