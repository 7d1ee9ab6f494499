import json
import shlex
import subprocess

import pytest
from support.sheets import (
    MARKS,
    document_of,
    marked_document,
    marked_image,
    misses_in_output,
    turned,
    write_image,
)

from sheetfit.core import write_points
from sheetfit.core.rectify.record import record_of
from sheetfit.core.work.document_file import save_document
from sheetfit.core.work.maps import split_off, switched_to


@pytest.fixture
def archive(tmp_path):
    (tmp_path / "scans").mkdir()
    scans = [
        write_image(tmp_path / "scans" / f"{name}.tif", marked_image())
        for name in ("a", "b c", "d", "e")
    ]
    write_points(document_of(MARKS, turned(MARKS)).table, scans[0] + ".points")
    save_document(
        document_of(MARKS, turned(MARKS, 50), scans[1], model="similarity"),
        tmp_path / "scans" / "b c.sheetfit",
    )
    (tmp_path / "scans" / "d.tif.points").write_text(
        "mapX,mapY,sourceX,sourceY\n1,2,x,4\n1,2,3,4\n"
    )
    return tmp_path


def test_a_batch_carries_on_past_bad_sheets_and_skips_what_is_up_to_date(cli, archive):
    def run(*more):
        rows = json.loads(
            cli("batch", archive / "scans", archive / "out", "--json", *more, status=1).stdout
        )
        return rows, [row["status"] for row in rows]

    rows, statuses = run()
    assert statuses == ["written", "written", "failed", "failed"]
    assert (rows[1]["model"], rows[1]["points"], rows[1]["rmse"] < 1e-6) == ("similarity", 9, True)
    assert "line 2" in rows[2]["notes"]
    assert "no document or points" in rows[3]["notes"]
    assert misses_in_output(archive / "out" / "b c.tif", turned(MARKS, 50)).max() < 0.1
    assert run()[1][:2] == ["up to date"] * 2
    write_points(document_of(MARKS, turned(MARKS, 10)).table, archive / "scans" / "a.tif.points")
    assert run()[1][:2] == ["written", "up to date"]
    assert run("--resampling", "cubic")[1][:2] == ["written"] * 2
    (archive / "out" / "a.tif").write_text("somebody else's file")
    assert "exists already" in run()[0][0]["notes"]
    assert (
        "b c.tif  up to date  similarity"
        in cli("batch", archive / "scans", archive / "out", status=1).stdout
    )


def test_the_documented_gnu_parallel_line(cli, archive):
    line = f"parallel {shlex.join(cli.command)} batch --jobs 1 {{}} rectified ::: scans/*.tif"
    done = subprocess.run(
        line,
        shell=True,
        cwd=archive,
        env={**cli.environment, "HOME": str(archive)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2, done.stderr  # GNU parallel counts the failed jobs.
    assert sorted(path.name for path in (archive / "rectified").iterdir()) == ["a.tif", "b c.tif"]


def test_every_map_of_a_scan_is_written(cli, tmp_path):
    (tmp_path / "in").mkdir()
    main = marked_document(tmp_path / "in")
    save_document(
        switched_to(split_off(main, ["1", "2", "3", "4"]), 1).with_model("similarity"),
        tmp_path / "in" / "sheet.sheetfit",
    )
    cli("batch", tmp_path / "in", tmp_path / "out")
    counts = [
        record_of(str(tmp_path / "out" / name))["CONTROL_POINTS"]
        for name in ("sheet.tif", "sheet-2.tif")
    ]
    assert counts == ["5", "4"]
