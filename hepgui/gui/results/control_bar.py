"""The options of a view, above its page."""

from itertools import pairwise

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QMenu, QPushButton, QToolButton, QWidget

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.figures.controls import Choice, Control, Numbers, Several, Toggle
from hepgui.gui.fields import Field, numbers_text, read_numbers
from hepgui.gui.session import Session
from hepgui.gui.widgets import Combo, Flow, Label, row, without_shortcut


class MultipleChoice(QPushButton):
    """A button that names what is ticked in its menu."""

    chosen = Signal(tuple)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.items = QMenu(self)
        self.items.triggered.connect(self._report)
        self.setMenu(self.items)
        self._choices: tuple[tuple[str, str], ...] = ()

    def offer(self, control: Several) -> None:
        if control.choices != self._choices:
            self._choices = control.choices
            self.items.clear()
            for value, label in control.choices:
                action = self.items.addAction(without_shortcut(label))
                action.setCheckable(True)
                action.setData(value)
        for action in self.items.actions():
            action.setChecked(action.data() in control.value)
        names = ", ".join(label for value, label in control.choices if value in control.value)
        text = self.fontMetrics().elidedText(names or tr("None"), Qt.TextElideMode.ElideRight, 300)
        self.setText(without_shortcut(text))

    def _report(self) -> None:
        self.chosen.emit(tuple(a.data() for a in self.items.actions() if a.isChecked()))


class _Option(QWidget):
    def __init__(self, session: Session, control: Control) -> None:
        super().__init__()
        self.session, self.control = session, control
        self.input: QWidget
        key, label = control.key, Label(control.label)
        label.setWordWrap(False)
        if isinstance(control, Toggle):
            self.input = box = QCheckBox(without_shortcut(control.label))
            box.clicked.connect(lambda checked: session.set_option(key, checked))
            label.hide()
        elif isinstance(control, Several):
            self.input = ticks = MultipleChoice(control.label)
            ticks.chosen.connect(lambda values: session.set_option(key, tuple(values)))
        elif isinstance(control, Numbers):
            width = 210 if control.free_length else 60 + 25 * len(control.value) ** 2
            self.input = field = Field(control.label, self._commit, width)
            field.problem.connect(session.set_problem)
        else:
            self.input = combo = Combo(control.label)
            combo.activated.connect(lambda: session.set_option(key, combo.currentData()))
        row(self, label, self.input)
        self.setMinimumHeight(self.fontMetrics().height() + 10)
        self.setFocusProxy(self.input)

    def _commit(self, text: str) -> None:
        assert isinstance(self.control, Numbers)
        values, count = read_numbers(text, self.control.share), len(self.control.value)
        if values and len(values) != count and not self.control.free_length:
            raise InputError(tr("Type {count} number(s), separated by ;", count=count))
        self.session.set_option(self.control.key, values)

    def sizeHint(self) -> QSize:
        return super().sizeHint().expandedTo(self.minimumSize())

    def show_control(self, control: Control) -> None:
        self.control = control
        if isinstance(control, Choice) and isinstance(self.input, Combo):
            self.input.offer(list(control.choices), control.value)
        elif isinstance(control, Several) and isinstance(self.input, MultipleChoice):
            self.input.offer(control)
        elif isinstance(control, Toggle) and isinstance(self.input, QCheckBox):
            self.input.setChecked(control.value)
        elif isinstance(control, Numbers) and isinstance(self.input, Field):
            self.input.show_text(numbers_text(control.value))


class ControlBar(Flow):
    def __init__(self, session: Session) -> None:
        super().__init__(gap=14)
        self.session = session
        self.options: dict[str, _Option] = {}
        self.more = QToolButton(self, autoRaise=True)
        self.more.setText(tr("More options"))
        self.more.setCheckable(True)
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.more.toggled.connect(lambda: self.show_controls(self._controls))
        self.more.hide()
        self._controls: tuple[Control, ...] = ()

    def show_controls(self, controls: tuple[Control, ...]) -> None:
        self._controls, opened = controls, self.more.isChecked()
        options = {}
        for control in (c for c in controls if opened or not c.expert):
            option = self.options.get(control.key)
            if option is None or option.control.label != control.label:
                option = _Option(self.session, control)
            option.show_control(control)
            options[control.key] = option
        self.options = options
        usual: list[QWidget] = [o for o in options.values() if not o.control.expert]
        expert: list[QWidget] = [o for o in options.values() if o.control.expert]
        has_more = any(control.expert for control in controls)
        self.more.setArrowType(Qt.ArrowType.DownArrow if opened else Qt.ArrowType.RightArrow)
        self.more.setVisible(has_more)
        widgets = [*usual, *[self.more] * has_more, *expert]
        if widgets != self.widgets:
            self.widgets = [widget for widget in self.widgets if widget is not self.more]
            self.set_widgets(widgets)
            for first, second in pairwise(widgets):
                QWidget.setTabOrder(first, second)
