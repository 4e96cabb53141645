"""A figure on screen: its title, a legend whose entries hide series, and the plots."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton

from hepgui.common.text import tr
from hepgui.figures.chart import Figure, LegendEntry
from hepgui.figures.glossary import explanations
from hepgui.figures.paint.canvas import SWATCH, draw_swatch, pen
from hepgui.gui.results.block_views import BlockView, Services
from hepgui.gui.results.plots import Plots
from hepgui.gui.widgets import Flow, Label, column, theme, tooltip

_WIDEST_NAME = 220


class LegendButton(QAbstractButton):
    def __init__(self, entry: LegendEntry) -> None:
        super().__init__()
        self.entry = entry
        self.setAccessibleName(entry.name)
        self.setCheckable(True)
        self.setEnabled(bool(entry.key))
        self._name = self.fontMetrics().elidedText(
            entry.name, Qt.TextElideMode.ElideRight, _WIDEST_NAME
        )
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        if entry.key:
            self.setCursor(Qt.CursorShape.PointingHandCursor)
            self.setToolTip(tooltip(tr("Click to hide or show “{name}”", name=entry.name)))

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        return QSize(int(SWATCH) + metrics.horizontalAdvance(self._name) + 10, metrics.height() + 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, font = theme(), self.font()
        font.setStrikeOut(not self.isChecked())
        with QPainter(self) as painter:
            if self.hasFocus():
                painter.setPen(pen(colours.muted))
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(1.0 if self.isChecked() else 0.45)
            draw_swatch(painter, 2, self.height() / 2, self.entry, colours)
            painter.setPen(pen(colours.ink))
            painter.setFont(font)
            area = self.rect().adjusted(int(SWATCH) + 7, 0, 0, 0)
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, self._name)


class FigureView(BlockView[Figure]):
    stretch = 1

    def __init__(self, services: Services, block: Figure) -> None:
        super().__init__(services, block)
        self.title, self.legend, self.plots = Label(role="caption"), Flow(gap=8), Plots()
        self.caption = Label()
        self.buttons: list[LegendButton] = []
        title = self.title_row(self.title, "image", "copy", "csv", "xlsx")
        layout = column(self, title, self.legend, self.plots, self.caption)
        layout.setSpacing(2)
        layout.setStretch(2, 1)

    def draw(self) -> None:
        figure, entries = self.block, self.block.legend()
        for label, text in ((self.title, figure.title), (self.caption, figure.caption)):
            if label.text() != text or not text:
                label.say(text)
                label.setToolTip(tooltip(explanations(text)))
        if entries != [button.entry for button in self.buttons]:
            self.buttons = [LegendButton(entry) for entry in entries]
            for button in self.buttons:
                button.clicked.connect(self._toggle)
            self.legend.set_widgets(list(self.buttons))
        for button in self.buttons:
            button.setChecked(button.entry.key not in figure.hidden)
        self.plots.setAccessibleName(figure.title)
        self.plots.show_charts(figure.visible_charts(), figure.height)

    def _toggle(self) -> None:
        here = {button.entry.key for button in self.buttons}
        off = {button.entry.key for button in self.buttons if not button.isChecked()}
        self.services.session.set_option("hidden", tuple(sorted((self.block.hidden - here) | off)))
