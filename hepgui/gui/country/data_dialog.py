"""Overrides any of a country's inputs: figures, surveys, coverage, the gap rule and tables."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QTabWidget,
    QWidget,
)

from hepgui.common.errors import InputError
from hepgui.common.fields import located
from hepgui.common.numbers import percent
from hepgui.common.text import join_words, tr
from hepgui.country import profile as profiles
from hepgui.country.coverage import describe_rule
from hepgui.country.records import (
    PROGRAMMES,
    SHARE_KINDS,
    TARGET_KINDS,
    Profile,
    Survey,
    Target,
    programme_label,
    target_label,
)
from hepgui.country.tables import layouts
from hepgui.gui.country.chooser import region_choices
from hepgui.gui.fields import Field, number_text, read_number
from hepgui.gui.widgets import Combo, Label, button, column, row


def _whole(text: str) -> int:
    value = read_number(text)
    if value != round(value):
        raise InputError(tr("Type a whole number."))
    return round(value)


def _dated(text: str, share: bool) -> list[tuple[int, float]]:
    """'2010: 50%; 2020: 80%'."""
    pairs = [part.split(":") for part in text.split(";") if part.strip()]
    if any(len(pair) != 2 for pair in pairs):
        example = "2022: 5%" if share else "2022: 4000"
        raise InputError(
            tr("Type a year, a colon and the value, as in {example}.", example=example)
        )
    return [(_whole(year), read_number(value, share)) for year, value in pairs]


def _dated_text(points: list[tuple[int, float]], share: bool) -> str:
    return "; ".join(
        f"{year}: {number_text(100 * value) + '%' if share else number_text(value)}"
        for year, value in points
    )


class CountryDataDialog(QDialog):
    def __init__(self, parent: QWidget, profile: Profile) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Data for {name}", name=profile.name))
        self.profile = profile
        self.fields: dict[str, Field] = {}
        self.tabs, self.error, self.needed = (
            QTabWidget(),
            Label(role="fault"),
            Label(role="warning"),
        )
        for title, page in (
            (tr("Figures"), self._figures()),
            (tr("Surveys"), self._surveys()),
            (tr("Past coverage"), self._coverage()),
            (tr("Gaps"), self._gaps()),
            (tr("Tables"), self._tables()),
        ):
            self.tabs.addTab(page, title)
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        column(self, self.needed, self.tabs, self.error, self.buttons).setContentsMargins(
            10, 10, 10, 10
        )
        self.resize(720, 540)
        self._use(profile)

    def _form(self, about: str) -> tuple[QWidget, QFormLayout]:
        page = QWidget()
        form = QFormLayout(page)
        form.addRow(Label(about))
        return page, form

    def _field(
        self, form: QFormLayout, key: str, label: str, change: Callable[[str], Profile], width: int
    ) -> None:
        self.fields[key] = Field(label, lambda text: self._use(change(text)), width)
        form.addRow(label, self.fields[key])

    def _figures(self) -> QWidget:
        page, form = self._form(
            tr(
                "The model is calibrated to these. Type the year and the value, as in 2022: 5%. "
                "Empty a field to leave that figure out."
            )
        )
        for kind in TARGET_KINDS:
            self._field(form, kind, target_label(kind), partial(self._with_figure, kind), 200)
        self.region = Combo(tr("WHO region"))
        self.region.activated.connect(
            lambda: self._use(replace(self.profile, region=self.region.currentData()))
        )
        form.addRow(tr("WHO region"), self.region)
        return page

    def _with_figure(self, kind: str, text: str) -> Profile:
        points = _dated(text, kind in SHARE_KINDS)
        if len(points) > 1:
            raise InputError(tr("Give one year here; more figures go under “Surveys”."))
        if not points:
            return profiles.without_target(self.profile, kind)
        return profiles.with_target(
            self.profile, Target(kind, *points[0], tr("Entered in this project"))
        )

    def _surveys(self) -> QWidget:
        page, form = self._form(tr("Your own surveys of the share who are HBsAg-positive."))
        self.surveys = QListWidget()
        self.surveys.setAccessibleName(tr("Surveys"))
        form.addRow(self.surveys)
        labels = [
            tr("Year"),
            tr("Youngest age"),
            tr("Oldest age"),
            tr("Prevalence"),
            tr("People tested (optional)"),
        ]
        self.survey = {label: QLineEdit() for label in labels}
        for (label, edit), example in zip(
            self.survey.items(), ("2024", "0", "4", "1.5%", "2000"), strict=True
        ):
            edit.setPlaceholderText(tr("for example {value}", value=example))
            form.addRow(label, edit)
        self.add_survey = button(tr("Add survey"), partial(self._attempt, self._with_survey))
        remove = button(tr("Remove"), partial(self._attempt, self._without_survey))
        form.addRow(row(None, self.add_survey, remove, None))
        return page

    def _with_survey(self) -> Profile:
        readers: list[Callable[[str], object]] = [
            _whole,
            _whole,
            _whole,
            partial(read_number, share=True),
        ]
        readers.append(lambda text: read_number(text) if text.strip() else None)
        values: list[Any] = []
        for (label, edit), read in zip(self.survey.items(), readers, strict=True):
            with located(label):
                values.append(read(edit.text()))
        survey = replace(Survey(*values), source=tr("Entered in this project"))
        for edit in self.survey.values():
            edit.clear()
        return profiles.with_survey(self.profile, survey)

    def _without_survey(self) -> Profile:
        chosen = self.surveys.currentRow()
        return self.profile if chosen < 0 else profiles.without_survey(self.profile, chosen)

    def _coverage(self) -> QWidget:
        page, form = self._form(
            tr("Years and coverage, as in 2010: 50%; 2020: 80%. The latest continues.")
        )
        for name in PROGRAMMES:
            self._field(form, name, programme_label(name), partial(self._with_history, name), 440)
        return page

    def _with_history(self, name: str, text: str) -> Profile:
        return profiles.with_coverage(
            self.profile, name, _dated(text, True), tr("Entered in this project")
        )

    def _gaps(self) -> QWidget:
        page, form = self._form(tr("How years without a report are filled in."))
        self.rule = Label()
        form.addRow(self.rule)
        for key, label in {
            "threshold": tr("Opening coverage"),
            "ramp_years": tr("Years of rise before it"),
            "infant_doses_by": tr("Infant doses: at the latest in"),
            "birth_dose_by": tr("Birth dose: at the latest in"),
            "care_start": tr("Care began in"),
        }.items():
            self._field(form, key, label, partial(self._with_rule, key), 90)
        return page

    def _with_rule(self, key: str, text: str) -> Profile:
        value: Any = read_number(text, share=True) if key == "threshold" else _whole(text)
        return profiles.with_gap_rule(self.profile, replace(self.profile.gap_rule, **{key: value}))

    def _tables(self) -> QWidget:
        page, form = self._form(tr("Replace a whole table with one from a CSV or Excel file."))
        self.table, about = Combo(tr("Table"), 360), Label()
        self.table.currentIndexChanged.connect(
            lambda: about.setText(
                layouts()[self.table.currentData()].description
                + "\n\n"
                + tr(
                    "Columns: {names}", names=", ".join(layouts()[self.table.currentData()].columns)
                )
            )
        )
        self.table.offer([(k, v.label) for k, v in layouts().items()], next(iter(layouts())))
        self.replace_table = button(tr("Choose a file…"), partial(self._attempt, self._with_table))
        self.replaced = Label()
        form.addRow(row(None, self.table, self.replace_table, None))
        form.addRow(about)
        form.addRow(self.replaced)
        return page

    def _with_table(self) -> Profile:
        from hepgui.gui.data.actions import choose_table

        table = choose_table(self, self.table.currentText())
        if table is None:
            return self.profile
        name = self.table.currentData()
        numeric = table.number_columns
        rows = [
            [table.number(r, c) if c in numeric else cell for c, cell in enumerate(r.cells)]
            for r in table.records
        ]
        source = tr("A table imported into this project")
        profile = profiles.with_table(self.profile, name, table.headings, rows, source)
        self.replaced.setText(tr("“{name}” is replaced.", name=self.table.currentText()))
        return profile

    def _attempt(self, change: Callable[[], Profile]) -> None:
        try:
            self._use(change())
        except InputError as error:
            self.error.say(str(error))

    def _use(self, profile: Profile) -> None:
        self.profile = profile
        self.error.say("")
        needed = join_words(profiles.missing(profile))
        self.needed.say(
            tr("{name} still needs {what}.", name=profile.name, what=needed) if needed else ""
        )
        for kind in TARGET_KINDS:
            points = [(t.year, t.value) for t in profile.targets if t.kind == kind]
            self.fields[kind].show_text(_dated_text(points, kind in SHARE_KINDS))
        for name in PROGRAMMES:
            history = profile.history(name)
            self.fields[name].show_text(_dated_text(list(history.points) if history else [], True))
        for key, value in vars(profile.gap_rule).items():
            self.fields[key].show_text(number_text(value))
        self.rule.setText(describe_rule(profile.gap_rule))
        self.region.offer([*region_choices(), ("", tr("Unknown"))], profile.region)
        self.surveys.clear()
        self.surveys.addItems(
            [f"{s.year}, {s.label}: {percent(s.prevalence)}" for s in profile.surveys]
        )

    def accept(self) -> None:
        self.buttons.setFocus()  # confirms a value that is still being typed
        if any(edit.text() for edit in self.survey.values()):
            self._attempt(self._with_survey)
        clean = self.error.isHidden() and all(f.error.isHidden() for f in self.fields.values())
        if clean and not profiles.missing(self.profile):
            super().accept()
