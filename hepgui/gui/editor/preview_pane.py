"""The editor's right-hand side: R0, the diagram and the equations."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QScrollArea, QWidget

from hepgui.common.text import tr
from hepgui.gui.editor.preview import Preview
from hepgui.gui.results.block_views import Services
from hepgui.gui.results.page_view import BlockList
from hepgui.gui.widgets import Label, column


class PreviewPane(QWidget):
    def __init__(self, services: Services) -> None:
        super().__init__()
        self.r0, self.meaning = Label(tr("Working…"), "title"), Label()
        self.blocks = BlockList(services)
        self.blocks.box.setContentsMargins(10, 8, 10, 8)
        area = QScrollArea(widgetResizable=True)
        area.setBackgroundRole(QPalette.ColorRole.Base)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        area.setWidget(self.blocks)
        layout = column(self, self.r0, self.meaning, area)
        layout.setStretch(2, 1)
        layout.setContentsMargins(6, 0, 0, 0)

    def show_preview(self, preview: Preview) -> None:
        self.r0.setText(preview.r0)
        self.r0.setEnabled(True)
        self.meaning.setText(preview.meaning)
        self.blocks.show_blocks(preview.blocks)

    def mark_out_of_date(self) -> None:
        self.r0.setText(tr("Out of date"))
        self.r0.setEnabled(False)
        self.meaning.setText(
            tr("Below is the model as it was before the mistake named on the left.")
        )
