"""Undo and redo, as a list of whole projects."""

from collections import deque
from dataclasses import replace

from hepgui.study.project import Project

MAX_STEPS = 500


class History:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.undone: list[Project] = []
        self.done: deque[Project] = deque(maxlen=MAX_STEPS)
        self._gesture: object = None

    def record(self, project: Project, gesture: object = None) -> None:
        """Edits with the same `gesture`, such as one drag of a slider, undo as one step."""
        if project != self.project:
            if gesture is None or gesture != self._gesture:
                self.done.append(self.project)
            self._gesture = gesture
            self.undone.clear()
        self.project = project

    def undo(self) -> None:
        if self.done:
            self.undone.append(self.project)
            self._restore(self.done.pop())

    def redo(self) -> None:
        if self.undone:
            self.done.append(self.project)
            self._restore(self.undone.pop())

    def _restore(self, project: Project) -> None:
        """Stay in the present view, unless the step opened or left a published figure."""
        if project.focus.figure == self.project.focus.figure:
            focus = replace(self.project.focus, scenario=project.focus.scenario)
            project = replace(project, focus=focus)
        self.project, self._gesture = project, None
