"""Warnings, progress and tables on a terminal."""

from __future__ import annotations

import codecs
import os
import sys
import tempfile
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress

_SPELLED = {
    **dict(zip("“”„‘’′″–−×·²³", '"""\'\'\'"--x*23')),
    **{
        "…": "...",
        "→": "->",
        "√": "sqrt",
        "Σ": "sum ",
        "°": " deg",
        "≤": "<=",
        "≥": ">=",
        "±": "+-",
    },
}


#: The warnings of this run.
said: set[str] = set()


def keep_text_readable() -> None:
    """A pipe on Windows has a code page, which lacks most of our signs."""
    codecs.register_error("sheetfit", _spelled_out)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="sheetfit")


def _spelled_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    sign = error.object[error.start]
    name = unicodedata.name(sign, "")
    bare = unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode()
    greek = name.split()[-1].lower() if name.startswith("GREEK") else ""
    return _SPELLED.get(sign) or greek or bare or ascii(sign)[1:-1], error.start + 1


@contextmanager
def without_libtiffs_words() -> Iterator[None]:
    """Some builds of GDAL print a write error themselves, which our own message then repeats.

    So what libraries print is held back until the end, and passed on without those lines.
    """
    ours = sys.stderr
    with ExitStack() as stack:
        real = None
        if ours is not None and ours is sys.__stderr__:
            with suppress(OSError):  # The disk may be too full even for this.
                held = stack.enter_context(tempfile.TemporaryFile())
                real = stack.enter_context(open(os.dup(2), "w", 1, ours.encoding, ours.errors))
        if real is None:
            yield
            return
        os.dup2(held.fileno(), 2)
        sys.stderr = real
        try:
            yield
        finally:
            os.dup2(real.fileno(), 2)
            sys.stderr = ours
            held.seek(0)
            real.writelines(
                line.decode(errors="replace") for line in held if not line.startswith(b"_tiff")
            )


def printable(text: object) -> str:
    """A name from a file must not reach the terminal as an escape sequence."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in str(text))


def warn(notes: Iterable[object]) -> None:
    """A reader and the check before the output may notice the same. It is said once."""
    for text in map(printable, notes):
        if text not in said:
            said.add(text)
            print(f"note: {text}", file=sys.stderr)


def print_table(rows: Sequence[Sequence[object]], text_columns: int = 1) -> None:
    """Aligned columns: text to the left, then numbers to the right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    for row in cells:
        aligned = (
            cell.ljust(width) if column < text_columns else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(row, widths))
        )
        print("  ".join(aligned).rstrip())


class ProgressBar:
    """A bar on a terminal. In a log it stays silent."""

    def __init__(self, label: str) -> None:
        self._label, self._shown = label, -1

    def __enter__(self) -> ProgressBar:
        return self

    def __call__(self, share: float) -> None:
        percent = int(100 * share)
        if percent != self._shown and sys.stderr.isatty():
            self._shown = percent
            bar = "#" * (percent // 4)
            print(f"\r{self._label} [{bar:<25}] {percent:3}%", end="", file=sys.stderr, flush=True)

    def __exit__(self, *_: object) -> None:
        if self._shown >= 0:
            print(file=sys.stderr)
