"""Keeps the sheets of a batch that matching is not sure of, for the user to confirm one by one."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..errors import SheetFitError
from ..files.atomic import make_folder, write_text
from ..geometry.points import CONTROL
from ..match.references import Reference
from ..messages import Message, Translate
from ..report.contact_sheet import CONTACT_SHEET, contact_sheet_html
from ..report.places import save_preview
from ..work.document import Document, Guess
from ..work.document_file import SUFFIX, load_document, save_keeping_backup

#: The folder for them, among the outputs.
DOUBTFUL = "doubtful"


def keep_doubt(
    document: Document, guesses: tuple[Guess, ...], reference: Reference, saved: Path
) -> None:
    make_folder(saved.parent)
    save_keeping_backup(replace(document.in_crs(guesses[0].crs), guesses=guesses), saved)
    save_preview(document, reference, guesses, saved.with_suffix(".png"))


def answer_in(saved: Path, given: Document) -> Document | None:
    """The kept document, once the user has confirmed a guess in it or placed the sheet by hand."""
    with suppress(SheetFitError, OSError):
        kept = load_document(saved)
        is_placed = kept.table.roles.count(CONTROL) >= 2 and kept.points != given.points
        if is_placed and not kept.guesses and kept.source == given.source:
            return kept
    return None


def forget_doubt(saved: Path) -> None:
    """The sheet has been placed since. A document that the user has worked on stays."""
    with suppress(SheetFitError, OSError):
        if load_document(saved).guesses:
            saved.unlink()
            saved.with_suffix(".png").unlink()


def write_contact_sheet(folder: Path, translate: Translate = str) -> Path | None:
    """Of every sheet that still waits for an answer. None if there has never been one."""
    if not (folder / DOUBTFUL).is_dir():
        return None
    rows = []
    for saved in sorted((folder / DOUBTFUL).glob("*" + SUFFIX)):
        with suppress(SheetFitError):
            if load_document(saved).guesses:
                note = Message(
                    "The red lines are the reference's. If they fit in one picture, open {name} in "
                    "the dock, confirm that place, save, and run the folder again.",
                    name=f"{DOUBTFUL}/{saved.name}",
                )
                rows.append((saved.stem, f"{DOUBTFUL}/{saved.stem}.png", True, [note]))
    write_text(folder / CONTACT_SHEET, contact_sheet_html(rows, translate, is_wide=True))
    return folder / CONTACT_SHEET
