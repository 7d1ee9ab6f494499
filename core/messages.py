"""Text for users, kept as a template and its values so that the interface can translate it."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Callable

Translate = Callable[[str], str]

_LONGEST_LIST = 12


@dataclass(frozen=True)
class Remedy:
    """A value of a message that names a way out: a flag on the command line, a button in the dock."""

    name: str
    value: str = ""

    def __str__(self) -> str:
        return f" (--{self.name} {self.value}".rstrip() + ")"


class Named(str):
    """A key, such as a model's. The command line shows it, and the dock shows its label."""

    label: Message

    def __new__(cls, key: str, label: Message | None = None) -> Named:
        named = super().__new__(cls, key)
        named.label = label or Message("{name}", name=key)
        return named


class Message:
    """A `str.format` template with values. A value may be a message, or a tuple to be listed."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def text(self, translate: Translate = str, flags: bool = True) -> str:
        """Without `flags` it is for the dock: no flag, no key, and a file by its name alone."""
        shown = {key: _shown(value, translate, flags) for key, value in self.values.items()}
        if not flags and isinstance(shown.get("path"), str):
            shown["path"] = os.path.basename(str(shown["path"])) or shown["path"]
        return translate(self.template).format(**shown)

    @property
    def remedies(self) -> list[Remedy]:
        """Its own, and those of the messages within it."""
        found = [value for value in self.values.values() if isinstance(value, Remedy)]
        inner = (value for value in self.values.values() if isinstance(value, Message))
        return found + [remedy for message in inner for remedy in message.remedies]

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Message({self.text()!r})"


class Caution(Message):
    """A note that the result may be in the wrong place. The dock shows it as a warning."""


def sentences(*messages: Message, lead: str = "") -> Message:
    """Several messages as one, with `lead` in front unless there are none."""
    values = {f"m{i}": message for i, message in enumerate(messages)}
    joined = " ".join("{" + key + "}" for key in values)
    return Message(joined and lead + joined, **values)


def _shown(value: object, translate: Translate, flags: bool) -> object:
    if isinstance(value, Message):
        return value.text(translate, flags)
    if isinstance(value, Named) and not flags:
        return value.label.text(translate, flags)
    if isinstance(value, Remedy):
        return value if flags else ""
    if isinstance(value, tuple):
        listed = ", ".join(str(_shown(item, translate, flags)) for item in value[:_LONGEST_LIST])
        more = len(value) - _LONGEST_LIST
        return f"{listed}, … (+{more})" if more > 0 else listed
    return value
