"""The real sheets that matching is measured on: each one's truth, reference, view and two pairs."""

import csv
from dataclasses import dataclass, replace

import harness
import numpy as np
from support.sheets import document_of

from sheetfit.core.demos.world import world_map
from sheetfit.core.geometry.arrays import lengths
from sheetfit.core.jobs.opening import open_document
from sheetfit.core.sources.scan import Scan
from sheetfit.core.work.document import Document
from sheetfit.core.work.solution import solve

DATA = harness.field_data()
#: Nothing was tuned on these.
SET_ASIDE = (
    *(f"india_{name}" for name in ("bengal", "pahari", "138", "472")),
    *(f"pacific_{name}" for name in ("L017", "L023", "L036")),
    "paris_21",
)
#: As shares of a sheet's longer side: how far a rough pair is off, and how far a sheet may be off
#: where its collection does not say.
ROUGH, RIGHT = 0.01, 0.012


@dataclass(frozen=True)
class Sheet:
    name: str
    collection: str
    truth: Document
    reference: str
    layer: str
    view: tuple
    right_within: float = RIGHT

    @property
    def side(self):
        scan = Scan.of(self.truth.source)
        return max(scan.width, scan.height)

    @property
    def blank(self):
        return replace(self.truth, points=(), model="auto", mask=())

    @property
    def with_two_pairs(self):
        """The two points that lie furthest apart, each clicked roughly."""
        source, target = self.truth.table.source, self.truth.table.target
        rows = list(
            np.unravel_index(lengths(source[:, None] - source).argmax(), (len(source),) * 2)
        )
        angles = random_for(self.name).uniform(0, 7, 2)
        off = ROUGH * self.side * np.column_stack([np.cos(angles), np.sin(angles)])
        return replace(self.blank, points=document_of(source[rows] + off, target[rows]).points)

    def error_of(self, document):
        """The median at the truth's points, in pixels."""
        table = self.truth.table
        back = solve(document).transform.inverse(table.target)
        return float(np.median(np.nan_to_num(lengths(back - table.source), nan=np.inf)))

    def is_right(self, document):
        return self.error_of(document) <= self.right_within * self.side


def random_for(name):
    return np.random.default_rng(list(name.encode()))


def view_of(truth, random):
    """1.5 to 2.5 times the sheet, which lies anywhere in it."""
    footprint = solve(truth.with_model("affine")).transform.forward(Scan.of(truth.source).corners)
    span, times = np.ptp(footprint, axis=0), random.uniform(1.5, 2.5)
    middle = footprint.min(axis=0) + span * (0.5 + random.uniform(-0.45, 0.45, 2) * (times - 1))
    return (*(middle - times * span / 2), *(middle + times * span / 2))


def collections():
    folder = DATA / "collections"
    with open(folder / "index.tsv", newline="") as index:
        rows = list(csv.DictReader(index, delimiter="\t"))
    return [
        Sheet(
            row["scan"].rpartition(".")[0],
            row["scan"].partition("_")[0].partition(".")[0],
            open_document(folder / f"{row['scan']}.truth.points", folder / row["scan"])[0],
            world_map() if row["reference"] == "world_map.gpkg" else str(folder / row["reference"]),
            row["layer"],
            tuple(map(float, row["view"].split())),
            float(row["right_within"]),
        )
        for row in rows
    ]


def _series(pattern, reference, layer):
    scans = sorted(DATA.glob(f"*/{pattern}"))
    truths = [open_document(f"{scan}.points")[0] for scan in scans]
    return [
        Sheet(
            scan.stem,
            scan.stem.partition("_")[0],
            truth,
            str(reference),
            layer,
            view_of(truth, np.random.default_rng(number)),
        )
        for number, (scan, truth) in enumerate(zip(scans, truths))
    ]


def leaves():
    return _series("pacific_*.jpg", world_map(), "countries")


def plans():
    folder = DATA / "matching"
    return [
        *_series("paris_*.jpg", folder / "paris_streets.gpkg", ""),
        *_series("hartford_*.pdf", folder / "hartford_parcels.gpkg", ""),
    ]
