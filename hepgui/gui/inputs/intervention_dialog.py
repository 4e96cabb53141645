"""Asks for one intervention, and shows what it does to the model's values."""

from datetime import date

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from hepgui.common.errors import InputError
from hepgui.common.numbers import percent, readable
from hepgui.common.text import one_line, tr
from hepgui.gui.fields import Field, number_text, read_number
from hepgui.gui.widgets import Combo, Label, column
from hepgui.study import edits
from hepgui.study.project import Project, is_country
from hepgui.study.scenario import Intervention

_NOTHING = ""


def _usual_start(project: Project) -> float:
    """Next year, even where the run starts earlier to take in past data."""
    next_year = date.today().year + 1
    if project.calendar and project.first_year < next_year < project.last_year:
        return next_year
    return project.first_year + (project.until > 1)


class InterventionDialog(QDialog):
    """Edits the intervention at `position` of the scenario in focus, or adds one."""

    def __init__(
        self, parent: QWidget, project: Project, position: int | None, new_scenario: bool = False
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add a scenario") if new_scenario else tr("Intervention"))
        self.project = self.result_project = project
        self.model, self.new_scenario = project.model_of(project.current), new_scenario
        existing = project.current.interventions
        self.position = len(existing) if position is None else position
        self.kind = Combo(tr("Intervention"), 380)
        self.level_label, self.help, self.effect = Label(), Label(), Label()
        self.level_label.setWordWrap(False)
        years, unlimited = tr("years"), tr("leave empty to keep it up")
        self.fields = {
            "level": Field(tr("Level"), str, unit=" "),
            "start": Field(tr("Starts in year"), str),
            "ramp": Field(tr("Scales up over"), str, unit=years),
            "end": Field(tr("Stops in year"), str, unit=unlimited),
            "name": Field(tr("Name of the scenario"), str, 300),
        }
        self._lay_out()

        plain = is_country(self.model)  # it has no equations for names to stand in
        choices: list[tuple[object, str]] = [
            (f"lever:{name}", lever.label) for name, lever in self.model.levers.items()
        ]
        choices += [(_NOTHING, tr("None: I will change values by hand"))] * new_scenario
        choices += [
            (f"value:{name}", tr("Set a value: {name}", name=p.label if plain else p.title))
            for name, p in self.model.parameters.items()
        ]
        choices = choices or [(_NOTHING, tr("None"))]
        old = None if position is None else existing[position]
        key = f"{'lever' if old.is_lever else 'value'}:{old.target}" if old else choices[0][0]
        self.kind.offer(choices, key)
        start = old.start if old else _usual_start(project)
        self.fields["start"].show_text(number_text(project.clock.shown(start)))
        self.fields["ramp"].show_text(number_text(old.ramp if old else 0))
        if old and old.end is not None:
            self.fields["end"].show_text(number_text(project.clock.shown(old.end)))
        self._choose_kind(old.level if old else None)
        self.kind.activated.connect(lambda: self._choose_kind(None))
        for field in self.fields.values():
            field.edit.textEdited.connect(self._preview)

    def _lay_out(self) -> None:
        self.form = QFormLayout()
        self.form.addRow(tr("Intervention"), self.kind)
        self.form.addRow(self.level_label, self.fields["level"])
        self.form.addRow(self.help)
        for key in ("start", "ramp", "end", "name"):
            self.form.addRow(self.fields[key].edit.accessibleName(), self.fields[key])
        self.form.setRowVisible(self.fields["name"], self.new_scenario)
        self.error = Label(role="fault")
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = column(self, self.form, self.effect, self.error, None, self.buttons)
        layout.setContentsMargins(12, 12, 12, 12)
        self.setMinimumSize(560, 23 * self.fontMetrics().height())

    def _blank(self) -> Intervention | None:
        kind, _, target = str(self.kind.currentData()).partition(":")
        return Intervention(target, 0.0, 0.0, is_lever=kind == "lever") if target else None

    def _choose_kind(self, level: float | None) -> None:
        blank = self._blank()
        for key in ("level", "start", "ramp", "end"):
            self.form.setRowVisible(self.fields[key], blank is not None)
        self.help.setText(tr("The new scenario starts as a copy of the baseline."))
        if blank:
            quantity = blank.quantity(self.model)
            if level is None:
                values = self.project.unscheduled(self.project.current).named_values
                level = quantity.value if blank.is_lever else values[blank.target]
            self.level_label.setText(quantity.label)
            self.help.setText(quantity.help)
            field = self.fields["level"]
            field.edit.setAccessibleName(quantity.label)
            field.unit.setText("" if quantity.share else quantity.unit)
            field.edit.setText(
                number_text(100 * level) + "%" if quantity.share else number_text(level)
            )
        suggestion = blank.label(self.model) if blank else tr("Scenario")
        self.fields["name"].edit.setPlaceholderText(edits.unused_name(self.project, suggestion))
        self._preview()

    def _number(self, key: str, share: bool = False) -> float:
        field = self.fields[key]
        try:
            return read_number(field.edit.text(), share)
        except InputError as error:
            raise InputError(f"{field.edit.accessibleName()}: {error}") from None

    def _intervention(self) -> Intervention | None:
        blank, clock = self._blank(), self.project.clock
        if blank is None:
            return None
        start = clock.stored(self._number("start"))
        if not 0 <= start - clock.first_year < self.project.until:
            raise InputError(
                tr(
                    "It must start within the run, from {first} and before {last}.",
                    first=clock.name(0),
                    last=clock.name(self.project.until),
                )
            )
        return Intervention(
            blank.target,
            self._number("level", blank.quantity(self.model).share),
            start,
            self._number("ramp") if self.fields["ramp"].edit.text().strip() else 0.0,
            clock.stored(self._number("end")) if self.fields["end"].edit.text().strip() else None,
            blank.is_lever,
        )

    def _preview(self) -> bool:
        try:
            intervention = self._intervention()
            project = edits.put_intervention(self.project, self.position, intervention)
            if self.new_scenario:
                name = self.fields["name"].edit
                chosen = one_line(name.text()) or name.placeholderText()
                project = edits.change_scenario(project, name=chosen)
            self.result_project = project.checked()
            effect, problem = self._effect(intervention) if intervention else "", ""
        except InputError as error:
            effect, problem = "", str(error)
        self.effect.say(effect)
        self.error.say(problem)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(not problem)
        return not problem

    def _effect(self, intervention: Intervention) -> str:
        without = edits.put_intervention(self.project, self.position, None)
        values = without.setup(without.current).values_at(intervention.start - without.first_year)
        parameters, lines = list(self.model.parameters.values()), []
        for change in intervention.changes(self.model, without.first_year):
            parameter, old = parameters[change.parameter], values[change.parameter]
            show = percent if parameter.share else readable
            lines.append(
                tr(
                    "In the model, “{name}” goes from {old} to {new}.",
                    name=parameter.label,
                    old=show(old),
                    new=show(change.scale * old + change.offset),
                )
            )
        return "\n".join(lines)

    def accept(self) -> None:
        if self._preview():
            super().accept()
