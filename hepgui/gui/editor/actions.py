"""What the menus offer for models. The dialogs are imported on first use, to spare the start-up."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressDialog

from hepgui.common.errors import InputError
from hepgui.common.fields import located
from hepgui.common.progress import Cancelled, checkpoint
from hepgui.common.text import tr
from hepgui.files.atomic import write_atomically
from hepgui.files.reading import read_text
from hepgui.gui import dialogs
from hepgui.gui.faults import report_fault
from hepgui.gui.worker import Worker
from hepgui.model.definition import Model
from hepgui.model.draft import Draft
from hepgui.model.reader import read_model
from hepgui.model.sbml.marks import Imported
from hepgui.model.templates import blank_draft
from hepgui.model.writer import model_text
from hepgui.study.model_edits import (
    draft_for,
    unused_model_id,
    with_edited_model,
    with_new_model,
)

if TYPE_CHECKING:
    from hepgui.gui.editor.preview import Carry
    from hepgui.gui.main_window import MainWindow

T = TypeVar("T")


def edit_model(window: "MainWindow") -> None:
    """Edit the model in focus if it is the user's own, or else a copy of it."""
    window.finish_typing()
    project = window.session.project
    if _is_compartmental(window):
        _edit(
            window, draft_for(project), lambda model, d: with_edited_model(project, model, d.names)
        )


def new_model(window: "MainWindow") -> None:
    window.finish_typing()
    project = window.session.project
    draft = blank_draft(unused_model_id(project, "my_model"))
    _edit(window, draft, lambda model, _: with_new_model(project, model))


def _is_compartmental(window: "MainWindow") -> bool:
    """Tells the user if the model in focus is not."""
    if window.session.project.plans_country:
        dialogs.tell(
            window, tr("The country planner is no model file. First choose another model.")
        )
    return not window.session.project.plans_country


def _edit(window: "MainWindow", draft: Draft, carry: "Carry") -> None:
    from hepgui.gui.editor.dialog import ModelEditor
    from hepgui.gui.results.block_views import Services

    def export(diagram: Any, how: str) -> None:
        (window.exports.copy if how == "copy" else window.exports.image)(diagram)

    services = Services(window.session, export, command=lambda _: None, apply=lambda _: None)
    editor = ModelEditor(window, draft, carry, services)
    if dialogs.run_dialog(editor) and editor.preview:
        carried = editor.preview.carried
        window.session.edit(lambda _: carried.project)
        _tell_of_losses(window, carried.lost)


def _tell_of_losses(window: "MainWindow", lost: tuple[str, ...]) -> None:
    if lost:
        lead = tr("Not everything applies to this model. Undo brings it all back.")
        dialogs.tell(window, "\n\n".join([lead, *lost[:12], *["…"][: len(lost) > 12]]))


def import_sbml(window: "MainWindow", path: Path | None = None) -> None:
    from hepgui.gui.editor.import_dialog import ImportDialog

    window.finish_typing()
    path = path or dialogs.choose_to_open(window, tr("Import SBML"), "SBML", "*.xml *.sbml")
    if path is None:
        return
    project, file = window.session.project, path

    def read() -> tuple[Imported, Model]:
        from hepgui.model.sbml import importer

        with located(str(file)):
            found = importer.import_sbml(read_text(file), file.stem)
            short = found.data["id"].split("__")[0][:24].strip() or "imported"
            data = {**found.data, "id": unused_model_id(project, short)}
            return replace(found, data=data), read_model(data)

    if found := _in_background(window, tr("Reading…"), read):
        dialog = ImportDialog(window, *found)
        if dialogs.run_dialog(dialog) and dialog.model:
            try:
                carried = with_new_model(project, dialog.model)
            except InputError as error:
                dialogs.tell(window, str(error))
                return
            window.session.edit(lambda _: carried.project)
            _tell_of_losses(window, carried.lost)


def export_sbml(window: "MainWindow") -> None:
    """The scenario in focus, with its values and interventions."""
    from hepgui.model.sbml import exporter

    window.finish_typing()
    if not _is_compartmental(window):
        return
    project = window.session.project
    scenario = project.current
    name = f"{project.model_of(scenario).id} {scenario.name}"
    if path := dialogs.choose_to_save(window, tr("Export as SBML"), name, {"xml": "SBML"}):
        _save(window, path, lambda: exporter.export_sbml(project.setup(scenario), scenario.name))


def save_model(window: "MainWindow") -> None:
    """The model in focus as a model file; what the scenario changes is no part of it."""
    if not _is_compartmental(window):
        return
    model, kinds = window.session.project.model_of(window.session.project.current), tr("Model file")
    if path := dialogs.choose_to_save(window, tr("Save model"), model.id, {"toml": kinds}):
        _save(window, path, lambda: model_text(model.data).encode())


def _save(window: "MainWindow", path: Path, content: Callable[[], bytes]) -> None:
    def write() -> Path:
        data = content()
        checkpoint()
        write_atomically(path, data)
        return path

    if _in_background(window, tr("Saving…"), write):
        window.statusBar().showMessage(tr("Saved {path}", path=path), 15000)


def _in_background(window: "MainWindow", doing: str, task: Callable[[], T]) -> T | None:
    """The task's result; None if it was cancelled, or failed and the user was told."""
    progress = QProgressDialog(doing, tr("Cancel"), 0, 0, window)
    progress.setWindowTitle("hepgui")
    progress.setWindowModality(Qt.WindowModality.WindowModal)
    worker, results, errors = Worker(progress), list[T](), list[Exception | None]()
    worker.produced.connect(lambda result: results.append(result))
    worker.finished.connect(lambda error: errors.append(error))
    worker.finished.connect(progress.accept)
    progress.canceled.connect(progress.reject)
    worker.submit(lambda: [task()])
    finished = dialogs.run_dialog(progress)
    worker.stop()
    for error in filter(None, errors):
        if isinstance(error, InputError):
            dialogs.tell(window, str(error))
        elif not isinstance(error, Cancelled):
            report_fault(error)
    return results[0] if finished and results else None
