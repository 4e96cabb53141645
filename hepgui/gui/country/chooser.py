"""Asks for a country: from the data pack, from the examples, or from a short form."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QScrollArea,
    QTabWidget,
    QWidget,
)

from hepgui.common.errors import InputError
from hepgui.common.fields import located
from hepgui.common.progress import Cancelled
from hepgui.common.text import one_line, tr
from hepgui.country.form import (
    REQUIRED_FIELDS,
    example_names,
    example_profile,
    form_fields,
    profile_from_form,
)
from hepgui.country.pack import Pack, countries, find_pack, install_pack, load_profile
from hepgui.country.records import Profile
from hepgui.gui import dialogs
from hepgui.gui.faults import report_fault
from hepgui.gui.fields import number_text, read_number
from hepgui.gui.widgets import Combo, Label, button, column, row, tooltip
from hepgui.gui.worker import Worker


def region_choices() -> list[tuple[object, str]]:
    return [
        ("AFR", tr("Africa")),
        ("AMR", tr("The Americas")),
        ("EMR", tr("Eastern Mediterranean")),
        ("EUR", tr("Europe")),
        ("SEAR", tr("South-East Asia")),
        ("WPR", tr("Western Pacific")),
    ]


def _listing(pack: Pack | None) -> tuple[Pack | None, dict[str, str]]:
    return pack, {c.iso3: c.name for c in countries(pack)} if pack else example_names()


def _opening() -> Iterator[object]:
    """The first use compiles for some seconds, which may as well pass while the user chooses."""
    from hepgui.country.engine import kernel

    yield _listing(find_pack())
    kernel()


class CountryChooser(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Plan for a country"))
        self.profile: Profile | None = None
        self._pack: Pack | None = None
        self.worker = Worker(self)
        self.worker.produced.connect(self._receive)
        self.worker.finished.connect(self._finish)
        self.finished.connect(self.worker.stop)
        self.tabs, self.error = QTabWidget(), Label(role="fault")
        self.tabs.addTab(self._list_page(), tr("Choose a country"))
        self.tabs.addTab(self._form_page(), tr("Enter your own figures"))
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        column(self, self.tabs, self.error, self.buttons).setContentsMargins(10, 10, 10, 10)
        self.resize(600, 560)
        self.search.setFocus()
        self.worker.submit(_opening)

    def _list_page(self) -> QWidget:
        page, self.search, self.list, self.about = QWidget(), QLineEdit(), QListWidget(), Label()
        self.search.setPlaceholderText(tr("Type a country's name"))
        self.search.setAccessibleName(self.search.placeholderText())
        self.search.textChanged.connect(self._filter)
        self.list.setAccessibleName(tr("Countries"))
        self.list.itemDoubleClicked.connect(self.accept)
        self.install_button = button(tr("Install a data pack…"), self.install)
        footer = row(None, self.about, self.install_button)
        footer.setStretch(0, 1)
        column(page, self.search, self.list, footer).setContentsMargins(8, 8, 8, 8)
        return page

    def _form_page(self) -> QWidget:
        body, self.name, self.region = QWidget(), QLineEdit(), Combo(tr("WHO region"))
        self.region.offer(region_choices(), "AFR")
        form = QFormLayout(body)
        form.addRow(Label(tr("For a country or a province. Fields without * may stay empty.")))
        form.addRow(tr("Name") + " *", self.name)
        form.addRow(tr("WHO region") + " *", self.region)
        self.fields: dict[str, QLineEdit] = {}
        for key, field in form_fields().items():
            self.fields[key] = edit = QLineEdit()
            example = (
                f"{number_text(100 * field.value)}%" if field.share else number_text(field.value)
            )
            edit.setPlaceholderText(tr("for example {value}", value=example))
            edit.setToolTip(tooltip(field.help))
            form.addRow(field.label + " *" * (key in REQUIRED_FIELDS), edit)
        area = QScrollArea(widgetResizable=True)
        area.setWidget(body)
        return area

    def install(self) -> None:
        """A pack is a zip, or a folder that is named by the countries.csv in it."""
        kind = tr("Data pack: a zip, or the countries.csv in its folder")
        if path := dialogs.choose_to_open(
            self, tr("Install a data pack"), kind, "*.zip countries.csv"
        ):
            source: Path = path if path.suffix.lower() == ".zip" else path.parent
            self._start(lambda: _listing(install_pack(source)))

    def _start(self, task: Callable[[], object]) -> None:
        self.error.say("")
        self.setCursor(Qt.CursorShape.BusyCursor)
        self.worker.submit(lambda: [task()])

    def _receive(self, result: Profile | tuple[Pack | None, dict[str, str]]) -> None:
        if isinstance(result, Profile):
            self.profile = result
            super().accept()
            return
        self._pack, names = result
        self.list.clear()
        for code, name in names.items():
            QListWidgetItem(f"{name} ({code})", self.list).setData(Qt.ItemDataRole.UserRole, code)
        self.about.setText(
            tr("UN, WHO and UNICEF data for {count} countries and areas.", count=len(names))
            if self._pack
            else tr(
                "No data pack is installed. These examples are built from a few headline figures."
            )
        )
        self._filter()

    def _finish(self, error: Exception | None) -> None:
        self.unsetCursor()
        if isinstance(error, InputError):
            self.error.say(str(error))
        elif error and not isinstance(error, Cancelled):
            report_fault(error)

    def _filter(self) -> None:
        typed = self.search.text().strip().casefold()
        items = [self.list.item(index) for index in range(self.list.count())]
        for item in items:
            item.setHidden(typed not in item.text().casefold())
        shown = [item for item in items if not item.isHidden()]
        best = min(
            shown, key=lambda item: not item.text().casefold().startswith(typed), default=None
        )
        self.list.setCurrentRow(self.list.row(best) if best else -1)

    def _from_form(self) -> Callable[[], Profile]:
        values = {}
        for key, field in form_fields().items():
            if text := self.fields[key].text().strip():
                with located(field.label):
                    values[key] = read_number(text, field.share)
        return partial(
            profile_from_form, one_line(self.name.text()), self.region.currentData(), values
        )

    def accept(self) -> None:
        try:
            if self.tabs.currentIndex():
                self._start(self._from_form())
            elif self.list.currentRow() < 0:
                raise InputError(tr("Choose a country from the list, or enter your own figures."))
            else:
                code = self.list.currentItem().data(Qt.ItemDataRole.UserRole)
                load = partial(load_profile, self._pack) if self._pack else example_profile
                self._start(partial(load, code))
        except InputError as error:
            self.error.say(str(error))
