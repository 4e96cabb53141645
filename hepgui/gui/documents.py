"""New, open, save, recent files and recovery."""

import json
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from PySide6.QtWidgets import QMainWindow

from hepgui.common.errors import InputError
from hepgui.common.resources import resource
from hepgui.common.text import tr
from hepgui.gui import dialogs
from hepgui.gui.recovery import Autosave, leftovers
from hepgui.gui.session import Session
from hepgui.gui.storage import settings
from hepgui.model.definition import DEFAULT_PRESET
from hepgui.model.library import load_model
from hepgui.study.edits import choose_model
from hepgui.study.project import new_project
from hepgui.study.project_file import SUFFIX, load_project, save_project

_RECENT = 8


def recent_files() -> list[Path]:
    try:
        return [Path(name) for name in json.loads(str(settings().value("recent", "[]")))]
    except (ValueError, TypeError):
        return []


def example_files() -> list[Path]:
    return sorted(resource("examples").glob(f"*{SUFFIX}"))


def _remember(path: Path) -> None:
    paths = dict.fromkeys([path.resolve(), *recent_files()])
    settings().setValue("recent", json.dumps([str(file) for file in paths][:_RECENT]))


class Documents:
    def __init__(self, window: QMainWindow, session: Session) -> None:
        self.window, self.session = window, session
        self.autosave = Autosave(session)
        self.autosave.failed.connect(
            lambda why: window.statusBar().showMessage(tr("Autosave failed: {why}", why=why))
        )

    @property
    def name(self) -> str:
        path = self.session.path
        return path.stem if path else self.session.project.title or tr("Untitled")

    def start(self, file: Path | None) -> None:
        if not self._recover() and file:
            self.open_file(file)

    def _recover(self) -> bool:
        for leftover in leftovers()[:1]:
            question = tr(
                "hepgui closed before your work on “{name}” was saved. Recover it as it was on "
                "{time}?",
                name=leftover.origin.stem if leftover.origin else tr("Untitled"),
                time=f"{datetime.fromtimestamp(leftover.path.stat().st_mtime):%Y-%m-%d %H:%M}",
            )
            answer = dialogs.ask(self.window, question, [tr("Recover"), tr("Discard"), tr("Later")])
            if answer == 1:
                leftover.remove()
            elif answer == 0:
                try:
                    self.session.open(load_project(leftover.path), leftover.origin, modified=True)
                except InputError as error:
                    dialogs.tell(self.window, str(error))
                    return False
                if self.autosave.save():
                    leftover.remove()
                return True
        return False

    def may_discard(self) -> bool:
        """Offer to save unsaved changes. False if the user would rather go back."""
        if not self.session.modified:
            return True
        question = tr("Save the changes to “{name}”?", name=self.name)
        answer = dialogs.ask(self.window, question, [tr("Save"), tr("Don't save"), tr("Cancel")])
        return self.save() if answer == 0 else answer == 1

    def new(self) -> None:
        if self.may_discard():
            self.session.open(new_project(), None)

    def choose_and_open(self) -> None:
        kind = tr("hepgui projects and models")
        if path := dialogs.choose_to_open(self.window, tr("Open"), kind, f"*{SUFFIX} *.toml"):
            self.open_file(path)

    def open_file(self, path: Path) -> None:
        """A model file joins the open project. An example opens as a copy without a file."""
        try:
            if path.suffix.lower() == ".toml":
                model = load_model(path)
                self.session.edit(lambda project: choose_model(project, model, DEFAULT_PRESET))
                return
            load_project(path)  # a bad file is refused before any question about saving
            if self.may_discard():
                is_example = path.resolve() in example_files()
                project = load_project(path)
                if is_example:
                    named = tuple(replace(s, name=tr(s.name)) for s in project.scenarios)
                    self.session.open(
                        replace(project, title=tr(project.title), scenarios=named), None
                    )
                else:
                    self.session.open(project, path.resolve())
                    _remember(path)
        except InputError as error:
            dialogs.tell(self.window, str(error))

    def save(self) -> bool:
        return self._save_to(self.session.path) if self.session.path else self.save_as()

    def save_as(self) -> bool:
        kinds = {SUFFIX[1:]: tr("hepgui project")}
        path = dialogs.choose_to_save(self.window, tr("Save project"), self.name, kinds)
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        try:
            save_project(self.session.project, path)
        except InputError as error:
            dialogs.tell(self.window, f"{error}\n\n" + tr("Use “Save as” to save it elsewhere."))
            return False
        self.session.mark_saved(path)
        _remember(path)
        self.window.statusBar().showMessage(tr("Saved {path}", path=path), 8000)
        return True
