"""The base of all block widgets, and the simple ones."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QMenu, QToolButton, QWidget

from hepgui.common.text import tr
from hepgui.figures.blocks import Apply, Block, Formula, Offer, Text
from hepgui.figures.diagram import Diagram
from hepgui.figures.glossary import explanations
from hepgui.figures.paint.diagrams import DiagramPainter
from hepgui.figures.paint.maths import Typeset
from hepgui.gui.session import Session
from hepgui.gui.widgets import Label, button, column, row, theme, tooltip, without_shortcut
from hepgui.model.notation import as_text

B = TypeVar("B", bound=Block)


@dataclass(frozen=True)
class Services:
    """All that a block's widget may do outside itself."""

    session: Session
    export: Callable[[Block, str], None]
    command: Callable[[str], None]
    apply: Callable[[Apply], None]


class BlockView(QWidget, Generic[B]):
    stretch = 0  # whether it takes the page's spare height

    def __init__(self, services: Services, block: B) -> None:
        super().__init__()
        self.services, self.block = services, block

    def suits(self, block: Block) -> bool:
        return type(block) is type(self.block)

    def show_block(self, block: B) -> None:
        self.block = block
        self.draw()

    def draw(self) -> None:
        """Bring the widget up to date with `self.block`."""

    def title_row(self, title: Label, *ways: str) -> QBoxLayout:
        """The title, and a menu of the given ways to export the block."""
        texts = {
            "image": tr("Image (PNG, SVG or PDF)…"),
            "copy": tr("Copy image"),
            "csv": tr("Data as CSV…"),
            "xlsx": tr("Data as Excel workbook…"),
        }
        self.export_button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.export_button.setText(tr("Export") + "  ")
        menu = QMenu(self.export_button)
        for way in ways:
            action = menu.addAction(texts[way])
            action.setData(way)
        menu.triggered.connect(self._export)
        self.export_button.setMenu(menu)
        layout = row(None, title, self.export_button)
        layout.setStretch(0, 1)
        return layout

    def _export(self, action: QAction) -> None:
        self.services.export(self.block, action.data())


class TextView(BlockView[Text]):
    def __init__(self, services: Services, block: Text) -> None:
        super().__init__(services, block)
        self.label = Label(role=block.role)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = row(self, self.label)
        if block.role == "bullet":
            layout.insertWidget(0, Label("•"), 0, Qt.AlignmentFlag.AlignTop)
            layout.setStretch(1, 1)
        layout.setContentsMargins(0, 8 if block.role == "heading" else 0, 0, 0)

    def suits(self, block: Block) -> bool:
        return isinstance(block, Text) and block.role == self.block.role

    def draw(self) -> None:
        if self.label.text() != self.block.text:
            self.label.say(self.block.text)
            self.label.setToolTip(tooltip(explanations(self.block.text)))


class OfferView(BlockView[Offer]):
    def __init__(self, services: Services, block: Offer) -> None:
        super().__init__(services, block)
        self.button = button(block.label, partial(services.command, block.command))
        row(self, self.button, None)

    def suits(self, block: Block) -> bool:
        return block == self.block


class ApplyView(BlockView[Apply]):
    def __init__(self, services: Services, block: Apply) -> None:
        super().__init__(services, block)
        self.button = button("", lambda: services.apply(self.block))
        row(self, self.button, None)

    def draw(self) -> None:
        self.button.setText(without_shortcut(self.block.label))


class FormulaView(BlockView[Formula]):
    def draw(self) -> None:
        self.typeset = Typeset(self.block, max(self.width(), 200))
        self.setFixedHeight(round(self.typeset.height) + 2)
        self.setAccessibleName("; ".join(map(as_text, self.block.lines)))
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.draw()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.typeset.paint(painter, theme().ink)


class _DiagramCanvas(QWidget):
    def __init__(self, diagram: Diagram) -> None:
        super().__init__()
        self.drawing = DiagramPainter(diagram)
        self.setAccessibleName(diagram.title)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.setFixedHeight(round(self.drawing.height_at(self.width())))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.drawing.paint(painter, self.width(), self.height(), theme())


class DiagramView(BlockView[Diagram]):
    def __init__(self, services: Services, block: Diagram) -> None:
        super().__init__(services, block)
        title = self.title_row(Label(block.title, "caption"), "image", "copy")
        column(self, title, _DiagramCanvas(block))

    def suits(self, block: Block) -> bool:
        return block is self.block
