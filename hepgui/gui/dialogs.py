"""Questions and messages. Their text is plain, whatever a file or scenario is called."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QSize, QStandardPaths, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QScrollArea, QWidget

from hepgui.common.text import tr
from hepgui.gui.storage import settings
from hepgui.gui.widgets import column
from hepgui.gui.worker import stop_workers


def run_dialog(dialog: QDialog) -> bool:
    """Whether it was accepted. The dialog can still be read afterwards, and is then deleted."""
    _fit_screen(dialog)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    stop_workers(dialog)  # here, since a dialog emits no signal if the system ends the program
    dialog.deleteLater()
    return accepted


def _fit_screen(dialog: QDialog) -> None:
    """A dialog that cannot shrink to the screen scrolls, so that its buttons can be reached."""
    room, layout = dialog.screen().availableSize() - QSize(10, 40), dialog.layout()
    if layout is None or isinstance(dialog, QMessageBox | QFileDialog):
        return
    least = layout.minimumSize().expandedTo(dialog.minimumSize())
    resized = dialog.testAttribute(Qt.WidgetAttribute.WA_Resized)
    wanted = least.expandedTo(dialog.size() if resized else dialog.sizeHint())
    if least.boundedTo(room) != least:
        contents, area = QWidget(), QScrollArea(widgetResizable=True)
        contents.setLayout(layout)
        area.setWidget(contents)
        column(dialog, area)
        dialog.setMinimumSize(0, 0)
    if wanted.boundedTo(room) != wanted:
        dialog.resize(wanted.boundedTo(room))


def message_box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "hepgui", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def tell(parent: QWidget, text: str) -> None:
    run_dialog(message_box(parent, QMessageBox.Icon.Warning, text))


def ask(parent: QWidget, question: str, answers: Sequence[str]) -> int:
    """The position of the answer. The first is the default, and Escape gives the last."""
    box, role = message_box(parent, QMessageBox.Icon.Question, question), QMessageBox.ButtonRole
    roles = [role.AcceptRole, *[role.DestructiveRole] * (len(answers) - 2), role.RejectRole]
    buttons = [box.addButton(answer, r) for answer, r in zip(answers, roles, strict=True)]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    run_dialog(box)
    return next((i for i, b in enumerate(buttons) if b is box.clickedButton()), len(answers) - 1)


def _file_dialog(parent: QWidget, title: str) -> QFileDialog:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = (str(settings().value("folder", documents)), documents, str(Path.home()))
    return QFileDialog(parent, title, next((f for f in folders if Path(f).is_dir()), ""))


def _chosen(dialog: QFileDialog) -> Path | None:
    accepted = run_dialog(dialog)
    if parent := dialog.parentWidget():
        parent.activateWindow()  # some window managers leave no window with the keys
    if not accepted:
        return None
    path = Path(dialog.selectedFiles()[0])
    settings().setValue("folder", str(path.parent))
    return path


def choose_to_open(parent: QWidget, title: str, kind: str, pattern: str) -> Path | None:
    dialog = _file_dialog(parent, title)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.setNameFilters([f"{kind} ({pattern})", tr("All files") + " (*)"])
    return _chosen(dialog)


def choose_to_save(parent: QWidget, title: str, name: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` maps suffixes to their descriptions. The path returned ends in one of them."""
    filters = {f"{kind} (*.{suffix})": suffix for suffix, kind in kinds.items()}
    dialog = _file_dialog(parent, title)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(filters))
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    stem = " ".join(re.sub(r"[^\w\-=%]", " ", name).split())[:60] or "hepgui"
    dialog.selectFile(f"{stem}.{next(iter(kinds))}")
    path = _chosen(dialog)
    if path and path.suffix[1:].lower() not in kinds:  # as in "Plan v1.2"
        path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
        question = tr("{name} already exists. Replace it?", name=path.name)
        if path.exists() and ask(parent, question, [tr("Replace"), tr("Cancel")]):
            return None
    return path
