"""The strip of key figures and the plain sentence above the results."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from hepgui.common.text import tr
from hepgui.gui.widgets import Label, column, row, tooltip
from hepgui.study.project import Project

if TYPE_CHECKING:
    from hepgui.figures.page import Headline


class HeadlineStrip(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.sentence = Label(role="lead")
        self.sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.cards = [(Label(" ", "title"), Label(" ")) for _ in range(4)]
        self._fonts: dict[Label, QFont] = {}
        self.spreads = [Label(" ") for _ in self.cards]
        figures = row(None)
        for (value, caption), spread in zip(self.cards, self.spreads, strict=True):
            spread.setWordWrap(False)
            spread.setToolTip(tooltip(tr("95% of the draws lie in this range; see “Uncertainty”.")))
            value.setWordWrap(False)
            caption.setAlignment(Qt.AlignmentFlag.AlignTop)
            # Equal shares whatever the text, so that the figures do not jump while they change.
            for label in (value, spread, caption):
                label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            card = column(None, value, spread, caption, None)
            card.setSpacing(0)
            figures.addLayout(card, 1)
        column(self, figures, self.sentence).setContentsMargins(4, 0, 0, 2)

    def _fit(self, label: Label, text: str) -> None:
        """Smaller rather than cut off: a number without its end is another number."""
        font = QFont(self._fonts.setdefault(label, QFont(label.font())))
        room = self.width() / len(self.cards) - 10
        while QFontMetrics(font).horizontalAdvance(text) > room and font.pointSizeF() > 5:
            font.setPointSizeF(font.pointSizeF() - 0.5)
        if font != label.font():
            label.setFont(font)
        label.setText(text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.sentence.setMinimumHeight(0)
        for label in self._fonts:
            self._fit(label, label.text())

    def show_headline(self, headline: "Headline", project: Project) -> None:
        whose = f"{project.current.name}: " if len(project.scenarios) > 1 else ""
        self.sentence.setText(whose + headline.sentence)
        # It keeps the most lines it has had, or the charts would jump while a slider moves.
        needed = self.sentence.heightForWidth(self.sentence.width()) if self.isVisible() else 0
        needed = min(needed, 2 * self.sentence.fontMetrics().lineSpacing())
        self.sentence.setMinimumHeight(max(self.sentence.minimumHeight(), needed))
        for index, (value, caption) in enumerate(self.cards):
            figure = headline.figures[index] if index < len(headline.figures) else None
            self._fit(value, figure.value if figure else "")
            self._fit(
                self.spreads[index], f"({figure.spread})" if figure and figure.spread else " "
            )
            self.spreads[index].setVisible(project.samples > 0)
            caption.setText(figure.caption if figure else "")
            for label in (value, caption):
                label.setToolTip(tooltip(f"{figure.value}\n{figure.help}") if figure else "")
