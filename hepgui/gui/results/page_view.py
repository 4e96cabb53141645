"""Shows a page, reusing the widgets of the last one wherever it can."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QScrollArea, QToolButton, QWidget

from hepgui.common.text import tr
from hepgui.figures.blocks import Apply, Block, Fold, Formula, Offer, Table, Text, unfolded
from hepgui.figures.chart import Figure
from hepgui.figures.diagram import Diagram
from hepgui.gui.results.block_views import (
    ApplyView,
    BlockView,
    DiagramView,
    FormulaView,
    OfferView,
    Services,
    TextView,
)
from hepgui.gui.results.control_bar import ControlBar
from hepgui.gui.results.figure_view import FigureView
from hepgui.gui.results.table_view import TableView
from hepgui.gui.widgets import column, discard, without_shortcut

if TYPE_CHECKING:
    from hepgui.figures.page import Page


class BlockList(QWidget):
    def __init__(self, services: Services) -> None:
        super().__init__()
        self.services = services
        self.views: list[BlockView[Any]] = []
        self.box = column(self)
        self.box.addStretch(0)

    def show_blocks(self, blocks: Sequence[Block]) -> None:
        spare, self.views = self.views, []
        for position, block in enumerate(blocks):
            view = next((old for old in spare if old.suits(block)), None)
            if view is None:
                view = _VIEWS[type(block)](self.services, block)
            else:
                spare.remove(view)
            view.show_block(block)
            if self.box.indexOf(view) != position:
                self.box.removeWidget(view)
                self.box.insertWidget(position, view)
            if self.box.stretch(position) != view.stretch:
                self.box.setStretch(position, view.stretch)
            self.views.append(view)
        for view in spare:
            self.box.removeWidget(view)
            discard(view)
        filler = int(not any(view.stretch for view in self.views))
        if self.box.stretch(len(blocks)) != filler:
            self.box.setStretch(len(blocks), filler)


class FoldView(BlockView[Fold]):
    """Its blocks get widgets only while it is open."""

    def __init__(self, services: Services, block: Fold) -> None:
        super().__init__(services, block)
        self.toggle, self.inner = QToolButton(autoRaise=True), BlockList(services)
        self.toggle.setCheckable(True)
        self.toggle.setText(without_shortcut(block.title))
        self.toggle.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggle.toggled.connect(self.draw)
        column(self, self.toggle, self.inner)

    def suits(self, block: Block) -> bool:
        return isinstance(block, Fold) and block.title == self.block.title

    def draw(self) -> None:
        opened = self.toggle.isChecked()
        self.toggle.setArrowType(Qt.ArrowType.DownArrow if opened else Qt.ArrowType.RightArrow)
        self.inner.show_blocks(self.block.blocks if opened else ())
        self.inner.setVisible(opened)


_VIEWS: dict[type, Callable[[Services, Any], BlockView[Any]]] = {
    Text: TextView,
    Table: TableView,
    Formula: FormulaView,
    Figure: FigureView,
    Diagram: DiagramView,
    Fold: FoldView,
    Offer: OfferView,
    Apply: ApplyView,
}


class PageView(QWidget):
    def __init__(self, services: Services) -> None:
        super().__init__()
        self.view = ""
        self.controls = ControlBar(services.session)
        self.blocks = BlockList(services)
        self.blocks.box.setContentsMargins(10, 8, 10, 8)
        self.area = QScrollArea(widgetResizable=True)
        self.area.setAccessibleName(tr("Results"))
        self.area.setBackgroundRole(QPalette.ColorRole.Base)
        self.area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.area.setWidget(self.blocks)
        column(self, self.controls, self.area).setSpacing(4)

    def show_page(self, page: "Page") -> None:
        self.view = page.view
        self.controls.show_controls(page.controls)
        self.blocks.show_blocks(page.blocks)

    def clear(self) -> None:
        self.view = ""
        self.controls.show_controls(())
        self.blocks.show_blocks(())
        self.area.verticalScrollBar().setValue(0)

    def first_exportable(self, how: str) -> Block | None:
        blocks = [view.block for view in self.blocks.views]
        kinds = (Figure, Diagram) if how in ("image", "copy") else (Figure, Table)
        return next((block for kind in kinds for block in blocks if isinstance(block, kind)), None)

    def counterpart(self, earlier: object) -> Block | None:
        """The block that has taken the place of one from an earlier version of the page."""
        blocks = unfolded(view.block for view in self.blocks.views)
        alike = (block for block in blocks if type(block) is type(earlier))
        title = getattr(earlier, "title", "")
        return next((block for block in alike if getattr(block, "title", "") == title), None)
