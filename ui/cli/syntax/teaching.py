"""The commands for a class."""

from __future__ import annotations

from pathlib import Path

from . import offered
from .groups import Commands


def add_demo(commands: Commands) -> None:
    parser = commands.add_parser("demo", help="work through an example")
    parser.add_argument(
        "name",
        nargs="?",
        choices=offered.DEMOS,
        default="modra",
        help="default: modra",
    )
    parser.add_argument("--folder", type=Path, help="where to write (default: a temporary folder)")
    parser.set_defaults(run="demo.run")


def add_exercise(commands: Commands) -> None:
    exercise = commands.add_parser(
        "exercise", help="write a bent sheet for each student, and mark it"
    )
    actions = exercise.add_subparsers(title="actions", metavar="ACTION", required=True)
    seed = "any text that the students cannot guess"

    parser = actions.add_parser("write", help="write the sheets, and the parcels to place them on")
    parser.add_argument("folder", metavar="FOLDER", type=Path, help="the folder to write to")
    parser.add_argument("names", metavar="NAME", nargs="*", help="the students")
    parser.add_argument("--students", type=int, metavar="N", help="add N numbered students")
    parser.add_argument("--seed", required=True, metavar="TEXT", help=seed)
    parser.add_argument("--overwrite", action="store_true", help="replace an earlier exercise")
    parser.set_defaults(run="exercise.run_write")

    parser = actions.add_parser(
        "mark",
        help="mark saved documents against the hidden truth",
        description="The exit status is 1 if a document could not be marked.",
    )
    parser.add_argument(
        "documents", metavar="DOC", type=Path, nargs="+", help="documents, or folders of them"
    )
    parser.add_argument("--seed", required=True, metavar="TEXT", help="as for writing")
    parser.add_argument("--csv", metavar="FILE", help="write the marks for a spreadsheet")
    parser.add_argument("--json", action="store_true", help="print JSON in place of the table")
    parser.set_defaults(run="exercise.run_mark")
