"""The open project, its history and its file. Widgets read it and ask it for changes."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from hepgui.study.history import History
from hepgui.study.project import Project


class Session(QObject):
    changed = Signal()
    problem_changed = Signal()
    saved = Signal()
    caught_up = Signal()  # the results on screen are those of the present project

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self.history = History(project)
        self.path: Path | None = None
        self.problem = ""  # about something typed that could not be used
        self.computing = False
        self._stored: Project | None = project

    @property
    def project(self) -> Project:
        return self.history.project

    @property
    def modified(self) -> bool:
        return self.project != self._stored

    def open(self, project: Project, path: Path | None, *, modified: bool = False) -> None:
        self.history, self.path = History(project), path
        self._stored = None if modified else project
        self._announce()

    def mark_saved(self, path: Path) -> None:
        self.path, self._stored = path, self.project
        self.saved.emit()

    def edit(self, change: Callable[[Project], Project], gesture: object = None) -> None:
        """Apply a change, or raise InputError and leave the project as it is."""
        self.history.record(change(self.project).checked(), gesture)
        self._announce()

    def look(self, **focus: object) -> None:
        self.history.record(self.project.focused(**focus))
        self._announce()

    def set_option(self, key: str, value: object) -> None:
        self.look(options={**self.project.focus.options, key: value})

    def undo(self) -> None:
        self.history.undo()
        self._announce()

    def redo(self) -> None:
        self.history.redo()
        self._announce()

    def set_problem(self, problem: str) -> None:
        self.problem = problem
        self.problem_changed.emit()

    def _announce(self) -> None:
        self.problem = ""
        self.changed.emit()
