"""Gives each command a process of its own, forked from one that has the libraries loaded.

Loading them takes longer than most commands do. Each line of input is a job, and is answered with
the command's exit status.
"""

import importlib
import json
import os
import runpy
import sys

LOADED = ("osgeo.gdal", "osgeo.ogr", "osgeo.osr", "sheetfit.core.jobs.named_series")


def next_job():
    """Returns only in a child."""
    for job in map(json.loads, sys.stdin):
        child = os.fork()
        if not child:
            return job
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
    sys.exit()


if __name__ == "__main__":
    del sys.path[0]
    for name in LOADED:
        importlib.import_module(name)
    job = next_job()
    os.chdir(job["cwd"])
    for number, path in enumerate(job["streams"]):
        os.dup2(os.open(path, os.O_WRONLY if number else os.O_RDONLY), number)
    sys.argv[1:] = job["arguments"]
    runpy.run_module("sheetfit", run_name="__main__")
