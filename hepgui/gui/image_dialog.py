"""Asks for the size and format of an exported image, and previews it."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QLabel, QWidget

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.figures.chart import Figure
from hepgui.figures.paint.images import JOURNAL, REPORT, SLIDE, Drawable, Size, to_image
from hepgui.gui.faults import report_fault
from hepgui.gui.fields import Field, number_text, read_number
from hepgui.gui.widgets import Combo, Label, button, column, row
from hepgui.gui.worker import Worker

_PREVIEW_WIDTH, _PREVIEW_HEIGHT = 560, 360
_PRESETS = (SLIDE, REPORT, JOURNAL)


class ImageDialog(QDialog):
    def __init__(self, parent: QWidget, drawable: Drawable) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Export image"))
        self.drawable, self._size, self.to_clipboard = drawable, REPORT, False
        self.worker = Worker(self)
        self.worker.produced.connect(self._show_preview)
        self.worker.finished.connect(lambda error: report_fault(error) if error else None)
        self.finished.connect(self.worker.stop)

        self.preset, self.format = Combo(tr("Made for")), Combo(tr("Format"))
        self.preset.offer(list(enumerate([tr("Slide"), tr("Report"), tr("Journal column")])), 1)
        self.preset.activated.connect(lambda index: self._set_size(_PRESETS[index]))
        formats = {"png": tr("PNG picture"), "svg": tr("SVG (vector)"), "pdf": tr("PDF (vector)")}
        self.format.offer(list(formats.items()), "png")
        form = QFormLayout()
        form.addRow(tr("Made for"), self.preset)
        form.addRow(tr("Format"), self.format)
        self.fields: dict[str, Field] = {}
        self._add(form, "width_cm", tr("Width"), tr("cm"), 3, 200)
        self._add(form, "height_cm", tr("Height"), tr("cm"), 3, 200)
        self._add(form, "dpi", tr("Resolution"), tr("dots per inch"), 30, 2400)
        self._add(form, "font_points", tr("Text size"), tr("points"), 4, 72)
        self.shading = QCheckBox(tr("Shade the uncertainty"))
        if isinstance(drawable, Figure) and drawable.has_bands():
            self.shading.setChecked(True)
            self.shading.toggled.connect(partial(self._shade, drawable))
            form.addRow(self.shading)
        self.pixels = Label()
        form.addRow(self.pixels)

        self.preview = QLabel()
        self.preview.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.preview.setAccessibleName(tr("Preview"))
        self.preview.setFixedSize(_PREVIEW_WIDTH, _PREVIEW_HEIGHT)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.save_button = buttons.addButton(tr("Save…"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.copy_button = button(tr("Copy to clipboard"), self._copy)
        buttons.addButton(self.copy_button, QDialogButtonBox.ButtonRole.ActionRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column(self, row(None, form, self.preview), buttons).setContentsMargins(12, 12, 12, 12)
        self._set_size(REPORT)

    def _add(
        self, form: QFormLayout, key: str, label: str, unit: str, low: float, high: float
    ) -> None:
        def commit(text: str) -> None:
            value = read_number(text)
            if not low <= value <= high:
                raise InputError(tr("Choose between {low} and {high}.", low=low, high=high))
            self._set_size(replace(self._size, **{key: value}))

        self.fields[key] = Field(label, commit, 70, unit)
        form.addRow(label, self.fields[key])

    def _shade(self, figure: Figure, shaded: bool) -> None:
        self.drawable = figure if shaded else figure.without_bands()
        self._set_size(self._size)

    def _set_size(self, size: Size) -> None:
        self._size = size
        for key, field in self.fields.items():
            field.show_text(number_text(getattr(size, key)))
        dots = size.dots(size.dpi)
        self.pixels.setText(tr("PNG: {w} × {h} pixels", w=dots.width(), h=dots.height()))
        per_cm = min(_PREVIEW_WIDTH / size.width_cm, _PREVIEW_HEIGHT / size.height_cm)
        small, drawable = replace(size, dpi=per_cm * 2.54 * self.devicePixelRatioF()), self.drawable
        self.worker.submit(lambda: [to_image(drawable, small)])

    def _show_preview(self, image: QImage) -> None:
        image.setDevicePixelRatio(self.devicePixelRatioF())
        self.preview.setPixmap(QPixmap.fromImage(image))

    def _copy(self) -> None:
        self.to_clipboard = True
        self.accept()

    def accept(self) -> None:
        if all(field.error.isHidden() for field in self.fields.values()):
            super().accept()
        else:
            self.to_clipboard = False

    def chosen_size(self) -> Size:
        return self._size

    def suffix(self) -> str:
        return str(self.format.currentData())
