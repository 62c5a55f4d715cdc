"""An entry in Calc's list of Undo that the worker carries out."""
from typing import Any, Tuple

import uno
import unohelper

from .service import run_task


class UndoStep(unohelper.Base, uno.getClass("com.sun.star.document.XUndoAction")):
    """`undo` and `redo` are each the name of a task, and then its arguments."""

    def __init__(self, context: Any, title: str, undo: Tuple[Any, ...], redo: Tuple[Any, ...]) -> None:
        self.Title = title
        self._context = context
        self._undo = undo
        self._redo = redo

    def undo(self) -> None:
        self._run(self._undo)

    def redo(self) -> None:
        self._run(self._redo)

    def _run(self, task: Tuple[Any, ...]) -> None:
        if not run_task(self._context, *task):
            # Calc then empties the list, whose other steps no longer fit the document.
            raise uno.getClass("com.sun.star.document.UndoFailedException")(self.Title, self, None)
