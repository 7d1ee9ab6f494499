"""Opens a lesson, and brings a step of it into the dock."""

from __future__ import annotations

from dataclasses import asdict
from functools import partial

from qgis.gui import QgsDockWidget

from ....core.demos.steps import kept_in
from ...canvas.context import Context
from ...demos.window import DemoWindow
from ...host.profile import profile_folder
from ...host.qt import tr
from ...work.workspace import Workspace
from .sheet_files import Files


def open_lesson(
    context: Context, files: Files, dock: QgsDockWidget, name: str, step: int = 0
) -> None:
    window = DemoWindow(name, dock, step)

    def bring(shown: Workspace) -> None:
        with context.notices.reporting():
            document, display = kept_in(shown.document, profile_folder("demo")), shown.display
            back = partial(open_lesson, context, files, dock, name, window.number)
            window.close()  # On a laptop it would cover the dock.
            dock.setUserVisible(True)
            files.open_document(document)
            context.workspace.show(**asdict(display))
            context.notices.offer(
                tr("Drag a point, and see what follows."), (tr("Back to the lesson"), back)
            )

    window.wantedInDock.connect(bring)
    window.show()
