"""The menu bar. Each action has a name by which a page can offer it as a button."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from hepgui.common.languages import NAMES
from hepgui.common.text import tr
from hepgui.gui import dialogs
from hepgui.gui.documents import example_files, recent_files
from hepgui.gui.help import show_about, show_glossary, show_guide
from hepgui.gui.storage import settings
from hepgui.gui.widgets import without_shortcut
from hepgui.study.project_file import load_project

if TYPE_CHECKING:
    from hepgui.gui.main_window import MainWindow


class Menus:
    def __init__(self, window: "MainWindow") -> None:
        self.window = window
        self.actions: dict[str, QAction] = {}
        documents, session, bar = window.documents, window.session, window.menuBar()

        menu = bar.addMenu(tr("&File"))
        self._add(menu, "new", tr("&New project"), documents.new, "Ctrl+N")
        self._add(menu, "open", tr("&Open project or model…"), documents.choose_and_open, "Ctrl+O")
        self.recent = self._file_list(
            menu, tr("Open &recent"), lambda: {path: str(path) for path in recent_files()}
        )
        self.examples = self._file_list(
            menu,
            tr("Open an &example"),
            lambda: {p: tr(load_project(p).title) for p in example_files()},
        )
        menu.addSeparator()
        self._add(menu, "save", tr("&Save"), documents.save, "Ctrl+S")
        self._add(menu, "save_as", tr("Save &as…"), documents.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self._add(menu, "quit", tr("&Quit"), window.close, "Ctrl+Q")

        menu = bar.addMenu(tr("&Edit"))
        self._add(menu, "undo", tr("&Undo"), session.undo, "Ctrl+Z")
        self._add(menu, "redo", tr("&Redo"), session.redo, "Ctrl+Y; Ctrl+Shift+Z")
        menu.addSeparator()
        self._add(
            menu, "add_scenario", tr("Add a &scenario…"), window.inputs.add_scenario, "Ctrl+T"
        )
        show_ranges = partial(window.inputs.tabs.setCurrentWidget, window.inputs.ranges)
        self._add(menu, "edit_ranges", tr("Ranges of u&ncertainty"), show_ranges)

        menu, step = bar.addMenu(tr("&View")), window.results.navigation.step
        self._add(menu, "next_view", tr("&Next view"), partial(step, 1), "Ctrl+PgDown; Ctrl+Tab")
        self._add(
            menu, "last_view", tr("&Previous view"), partial(step, -1), "Ctrl+PgUp; Ctrl+Shift+Tab"
        )
        compare = partial(session.look, view="compare")
        self._add(menu, "show_compare", tr("&Compare scenarios"), compare, "Ctrl+K")
        self._add(
            menu, "toggle_inputs", tr("&Hide or show the left side"), window.sides.toggle, "F9"
        )

        menu, lazy = bar.addMenu(tr("&Country")), partial(self._lazy, "country")
        self._add(menu, "country", tr("&Plan for a country…"), lazy("plan_for_country"), "Ctrl+P")
        self._add(menu, "country_data", tr("Change its &data…"), lazy("change_country_data"))
        self._add(menu, "install_pack", tr("&Install a data pack…"), lazy("install_data_pack"))

        menu, lazy = bar.addMenu(tr("&Data")), partial(self._lazy, "data")
        self._add(menu, "import_data", tr("&Import a table…"), lazy("import_data"), "Ctrl+I")
        self._add(menu, "paste_data", tr("&Paste a table…"), lazy("paste_data"), "Ctrl+Shift+V")
        self._add(menu, "manage_data", tr("&Observed series…"), lazy("manage_data"))

        menu, lazy = bar.addMenu(tr("&Model")), partial(self._lazy, "editor")
        self._add(menu, "edit_model", tr("&Edit this model…"), lazy("edit_model"), "Ctrl+M")
        self._add(menu, "new_model", tr("&New blank model…"), lazy("new_model"))
        self._add(menu, "save_model", tr("&Save as a model file…"), lazy("save_model"))
        menu.addSeparator()
        self._add(menu, "import_sbml", tr("&Import SBML…"), lazy("import_sbml"))
        self._add(menu, "export_sbml", tr("E&xport SBML…"), lazy("export_sbml"))

        menu = bar.addMenu(tr("E&xport"))
        chart, report = window.results.export_first, self._report
        self._add(menu, "export_image", tr("Chart as &image…"), partial(chart, "image"), "Ctrl+E")
        self._add(menu, "copy_image", tr("&Copy chart"), partial(chart, "copy"), "Ctrl+Shift+C")
        self._add(menu, "export_csv", tr("Chart &data as CSV…"), partial(chart, "csv"))
        menu.addSeparator()
        self._add(menu, "export_pdf", tr("&Brief as PDF…"), partial(report, "pdf"), "Ctrl+B")
        self._add(menu, "export_docx", tr("Brief as &Word document…"), partial(report, "docx"))
        self._add(
            menu, "export_xlsx", tr("All results as E&xcel workbook…"), partial(report, "xlsx")
        )

        menu = bar.addMenu(tr("&Help"))
        self._add(menu, "guide", tr("&Guide"), partial(show_guide, window), "F1")
        self._add(menu, "glossary", tr("G&lossary"), partial(show_glossary, window))
        languages = menu.addMenu("Language / Langue / Idioma")
        marks = {"fr": " (traduction automatique)", "es": " (traducción automática)"}
        for code, name in NAMES.items():
            self._add(
                languages,
                f"language_{code}",
                name + marks.get(code, ""),
                partial(self._speak, code),
            )
        self._add(menu, "about", tr("&About hepgui"), partial(show_about, window))
        session.changed.connect(self._enable)
        self._enable()

    def run(self, name: str) -> None:
        self.actions[name].trigger()

    def _add(
        self, menu: QMenu, name: str, text: str, act: Callable[[], object], keys: str = ""
    ) -> None:
        def perform() -> None:
            self.window.finish_typing()
            act()

        self.actions[name] = action = menu.addAction(text)
        action.setShortcuts(QKeySequence.listFromString(keys) if keys else [])
        action.triggered.connect(perform)

    def _lazy(self, package: str, name: str) -> Callable[..., object]:
        """An action of gui/PACKAGE/actions.py, which is loaded only when first used."""
        module = f"hepgui.gui.{package}.actions"
        return lambda *more: getattr(import_module(module), name)(self.window, *more)

    def open_any(self, path: Path) -> None:
        """A project, a model, an SBML file or a table, by the file's name."""
        if path.suffix.lower() in (".xml", ".sbml"):
            self._lazy("editor", "import_sbml")(path)
        elif path.suffix.lower() in (".csv", ".tsv", ".txt", ".xlsx"):
            self._lazy("data", "import_data")(path)
        else:
            self.window.documents.open_file(path)

    def _file_list(self, parent: QMenu, title: str, files: Callable[[], dict[Path, str]]) -> QMenu:
        menu = parent.addMenu(title)

        def fill() -> None:
            menu.clear()
            for path, label in files().items():
                action = menu.addAction(without_shortcut(label))
                action.triggered.connect(lambda _=False, p=path: self.window.documents.open_file(p))
            if menu.isEmpty():
                menu.addAction(tr("None yet")).setEnabled(False)

        menu.aboutToShow.connect(fill)
        return menu

    def _report(self, suffix: str) -> None:
        if problem := self.window.session.problem:
            dialogs.tell(self.window, tr("First correct this: {problem}", problem=problem))
        else:
            self.window.exports.report(suffix)

    def _speak(self, code: str) -> None:
        settings().setValue("language", code)
        notes = {  # in the language chosen, which is the one that the user can read
            "en": "Close and reopen hepgui to use it in English.",
            "fr": "Fermez puis rouvrez hepgui pour l'utiliser en français.",
            "es": "Cierre y vuelva a abrir hepgui para usarlo en español.",
        }
        dialogs.tell(self.window, notes[code])

    def _enable(self) -> None:
        history = self.window.session.history
        country = self.window.session.project.plans_country
        self.actions["country_data"].setEnabled(country)
        for name in ("edit_model", "save_model", "export_sbml"):
            self.actions[name].setEnabled(not country)
        self.actions["undo"].setEnabled(bool(history.done))
        self.actions["redo"].setEnabled(bool(history.undone))
