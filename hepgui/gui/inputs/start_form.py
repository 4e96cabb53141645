"""The population, the time span and the size of each group at the start."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QFormLayout, QFrame, QScrollArea, QWidget

from hepgui.common.errors import InputError
from hepgui.common.numbers import readable
from hepgui.common.text import one_line, tr
from hepgui.gui.fields import Field, number_text, numbers_text, read_number, read_numbers
from hepgui.gui.session import Session
from hepgui.gui.widgets import Label, button, column, row, tooltip
from hepgui.model.definition import Model
from hepgui.study.edits import change_scenario, scale_start_to_one, set_value


class StartForm(QScrollArea):
    def __init__(self, session: Session) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.session = session
        self._model: Model | None = None
        self.setting, self.groups = QFormLayout(), QFormLayout()
        self.fields: dict[str, Field] = {}
        self.initial: dict[str, Field] = {}

        self._add("population", tr("Population"), read_number, tr("people"))
        self._add("first_year", tr("First year"), read_number)
        self.fields["last_year"] = Field(tr("Last year"), self._set_last_year)
        self.fields["last_year"].problem.connect(session.set_problem)
        self.setting.addRow(tr("Last year"), self.fields["last_year"])
        self._add("until", tr("Time span"), read_number, tr("years"))
        self.total, self.heading = Label(), Label(role="caption")
        self.scale = button(tr("Scale to 1"), lambda: session.edit(scale_start_to_one))
        self.reset = button(
            tr("Reset"), lambda: session.edit(lambda p: change_scenario(p, initial={}))
        )
        self.display = QFormLayout()
        self.switches = {
            "calendar": QCheckBox(tr("Show time as calendar years")),
            "people": QCheckBox(tr("Show shares as people")),
        }
        for key, switch in self.switches.items():
            switch.clicked.connect(partial(self._change, key))
            self.display.addRow(switch)
        self._add("report_years", tr("Compare in years"), self._years, form=self.display, width=230)
        self.fields["report_years"].edit.setPlaceholderText(tr("for example 2030; 2050"))
        self._add("title", tr("Title of the brief"), one_line, form=self.display, width=230)

        body, totals = QWidget(), row(None, self.total, self.scale, self.reset)
        totals.setStretch(0, 1)
        parts = (self.setting, self.heading, self.groups, totals)
        layout = column(body, *parts, Label(tr("Presentation"), "caption"), self.display, None)
        layout.setContentsMargins(8, 8, 8, 8)
        self.setWidget(body)
        session.changed.connect(self._refresh)
        self._refresh()

    def _add(
        self,
        key: str,
        label: str,
        read: Callable[[str], object],
        unit: str = "",
        form: QFormLayout | None = None,
        width: int = 110,
    ) -> None:
        self.fields[key] = Field(label, lambda text: self._change(key, read(text)), width, unit)
        self.fields[key].problem.connect(self.session.set_problem)
        (self.setting if form is None else form).addRow(label, self.fields[key])

    def _years(self, text: str) -> tuple[float, ...]:
        return self.session.project.checked_report_years(read_numbers(text))

    def _change(self, key: str, value: Any) -> None:
        self.session.edit(lambda project: replace(project, **{key: value}))

    def _set_last_year(self, text: str) -> None:
        until = read_number(text) - self.session.project.first_year
        if until <= 0:
            raise InputError(tr("The last year must come after the first."))
        self._change("until", until)

    def _set_initial(self, name: str, text: str) -> None:
        project = self.session.project
        value = read_number(text, share=project.reference(project.current).shares)
        self.session.edit(lambda project: set_value(project, name, value))

    def _fill(self, model: Model) -> None:
        while self.groups.rowCount():
            self.groups.removeRow(0)
        self.initial = {}
        previous: QWidget = self.fields["until"].edit
        for name, group in model.compartments.items():
            field = Field(group.title, partial(self._set_initial, name), unit=" ")
            field.problem.connect(self.session.set_problem)
            field.setToolTip(tooltip(group.help))
            label = Label(group.title)
            label.setWordWrap(False)
            self.groups.addRow(label, field)
            self.initial[name] = field
            QWidget.setTabOrder(previous, field.edit)
            previous = field.edit

    def _refresh(self) -> None:
        project = self.session.project
        setup = project.unscheduled(project.current)
        if setup.model is not self._model:
            self._model = setup.model
            self._fill(setup.model)
        for key in ("population", "first_year", "last_year", "until"):
            self.fields[key].show_text(number_text(getattr(project, key)))
        years = [project.clock.shown(year) for year in project.report_years]
        self.fields["report_years"].show_text(numbers_text(years))
        self.fields["title"].show_text(project.title)
        for key, switch in self.switches.items():
            switch.setChecked(getattr(project, key))
        self.switches["people"].setEnabled(setup.shares)
        self.setting.setRowVisible(self.fields["population"], not project.plans_country)
        for widget in (self.heading, self.total, self.reset, self.switches["people"]):
            widget.setVisible(not project.plans_country)
        self.fields["population"].edit.setEnabled(setup.shares)
        self.fields["population"].unit.setText(
            tr("people") if setup.shares else tr("not used: the groups are counts")
        )

        def people(amount: float) -> str:
            count = readable(amount * project.population)
            return tr("{count} people", count=count) if setup.shares else tr("people")

        for name, value in setup.named_initial.items():
            self.initial[name].show_text(number_text(value))
            changed = tr(" (changed)") if name in project.current.initial else ""
            self.initial[name].unit.setText(
                people(value) * setup.model.compartments[name].people + changed
            )
        total = sum(setup.initial[i] for i in setup.model.people)
        off = setup.shares and abs(total - 1) > 1e-6
        self.heading.setText(
            tr("Shares at the start") if setup.shares else tr("Groups at the start")
        )
        text = tr("Total: {total}, but should be 1") if off else tr("Total: {total}")
        self.total.setText(text.format(total=readable(total, 7)))
        self.scale.setVisible(off and total > 0)
        self.reset.setEnabled(bool(project.current.initial))
