"""Which of a document's guesses is laid on the map, for the user to say yes or no to."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Callable

from ....core.errors import SheetFitError
from ....core.models.solving.transform import Transform
from ....core.work.document import Guess
from ....core.work.guesses import transform_of
from ...host.qt import tr
from ...work.workspace import Workspace


class Question:
    def __init__(self, workspace: Workspace, changed: Callable[[], object]) -> None:
        self._workspace, self._changed, self._crs = workspace, changed, ""
        self.guess: Guess | None = None
        self.transform: Transform | None = None
        workspace.documentChanged.connect(self._follow_document)

    @property
    def number(self) -> int:
        """Counted from 1."""
        guesses = self._workspace.document.guesses
        return guesses.index(self.guess) + 1 if self.guess in guesses else 0

    def next(self) -> None:
        guesses = self._workspace.document.guesses
        if guesses:
            self._show(guesses[self.number % len(guesses)])

    def drop(self) -> None:
        if self.guess:
            self._workspace.edit(
                tr("Turn down the guesses"), replace(self._workspace.document, guesses=())
            )

    def _follow_document(self) -> None:
        document = self._workspace.document
        guess = self.guess if self.number else next(iter(document.guesses), None)
        if guess != self.guess or (guess and document.crs != self._crs):
            self._show(guess)

    def _show(self, guess: Guess | None) -> None:
        document = self._workspace.document
        self.guess, self.transform, self._crs = guess, None, document.crs
        with suppress(SheetFitError):
            self.transform = transform_of(guess, document) if guess else None
        self._changed()
