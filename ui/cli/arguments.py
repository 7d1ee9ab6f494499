"""The document that the shared arguments describe."""

from __future__ import annotations

import argparse
from dataclasses import fields
from typing import Any

from ...core.coordinates.crs import checked_crs
from ...core.formats.reading import ReadOptions
from ...core.jobs.judging import judge
from ...core.jobs.opening import open_document
from ...core.jobs.overrides import Choices
from ...core.quality.assessment import Assessment
from ...core.rectify.output_crs import check_output_crs
from ...core.work.document import Document
from .console import warn


def scan_options(arguments: argparse.Namespace) -> dict[str, Any]:
    return {name: getattr(arguments, name, None) for name in ("page", "dpi")}


def read_options(arguments: argparse.Namespace) -> dict[str, Any]:
    options = {field.name: getattr(arguments, field.name) for field in fields(ReadOptions)}
    return {**options, **scan_options(arguments)}


def with_arguments(document: Document, arguments: argparse.Namespace) -> Document:
    """`document`, changed as the model arguments say."""
    names = (field.name for field in fields(Choices))
    choices = Choices(**{name: getattr(arguments, name) for name in names if name in arguments})
    warn(choices.notes_on(document))
    return choices.applied_to(document)


def document_from(
    arguments: argparse.Namespace, source: str | None = None, layer: str = ""
) -> Document:
    document, notes = open_document(arguments.points, source, layer, **read_options(arguments))
    warn(notes)
    return with_arguments(document, arguments)


def assessed(document: Document) -> Assessment:
    """The fit and its quality, with any warnings printed."""
    assessment = judge(document)
    warn(assessment.notes)
    return assessment


def output_crs(arguments: argparse.Namespace) -> str | None:
    """None leaves it to the document, and an empty text means the CRS of the fit."""
    crs = None if arguments.output_crs is None else checked_crs(arguments.output_crs)
    if crs:
        check_output_crs(crs)
    return crs
