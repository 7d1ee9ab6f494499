"""The command line. It needs no display and imports no Qt."""

from __future__ import annotations

import importlib
import os
import sys
from collections.abc import Sequence

from ...core.errors import SheetFitError
from ...dependencies import advice_for, missing_dependency
from .console import keep_text_readable, said, without_libtiffs_words
from .parser import build_parser


def main(arguments: Sequence[str] | None = None) -> int:
    keep_text_readable()
    said.clear()
    options = build_parser().parse_args(arguments)
    # Idle threads of BLAS would spin for a while, on the cores that our own threads need.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "4")
    if options.run == "rectify.run":
        from ...core.files.head_start import start_decoding

        start_decoding(options.source)
    missing = missing_dependency()
    if missing:
        print(advice_for(missing).format(**missing), file=sys.stderr)
        return 2

    module, function = options.run.split(".")
    run = getattr(importlib.import_module(f"{__name__}.{module}"), function)
    try:
        with without_libtiffs_words():
            status = run(options) or 0
        sys.stdout.flush()
        return status
    except SheetFitError as error:
        print(f"sheetfit: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("sheetfit: cancelled.", file=sys.stderr)
        return 130
    except BrokenPipeError:  # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
