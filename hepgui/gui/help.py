"""The guide and the About box, both read from files that ship with the program."""

from html import escape
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMessageBox, QTextBrowser, QWidget

from hepgui import __version__
from hepgui.common.languages import translation_note
from hepgui.common.resources import resource
from hepgui.common.text import language, tr
from hepgui.figures.glossary import glossary
from hepgui.gui.dialogs import message_box, run_dialog
from hepgui.gui.widgets import column


def _reader(parent: QWidget, title: str) -> QTextBrowser:
    dialog, browser = QDialog(parent), QTextBrowser()
    dialog.setWindowTitle(title)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    browser.setAccessibleName(title)
    browser.document().setDocumentMargin(16)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.rejected.connect(dialog.close)
    column(dialog, browser, buttons).setContentsMargins(8, 8, 8, 8)
    dialog.resize(900, 640)
    dialog.show()
    return browser


def show_guide(parent: QWidget) -> None:
    path = resource("help", f"guide.{language()}.md")
    path = path if path.exists() else resource("help", "guide.md")
    browser = _reader(parent, tr("Guide"))
    browser.setSearchPaths([str(path.parent)])
    browser.setMarkdown(path.read_text(encoding="utf-8"))


def show_glossary(parent: QWidget) -> None:
    entries = (
        f"<p><b>{escape(word)}</b><br>{escape(text)}</p>"
        for word, text in sorted(glossary().items())
    )
    _reader(parent, tr("Glossary")).setHtml("".join(entries))


def show_about(parent: QWidget) -> None:
    text = tr(
        "hepgui {version}\n\nHepatitis B modelling for health officials and epidemiologists. Its "
        "results are model projections for planning, not forecasts. It never connects to a "
        "network.\n\nIt uses Qt and PySide6 under the GNU Lesser General Public License 3.",
        version=__version__,
    )
    box = message_box(
        parent, QMessageBox.Icon.Information, f"{text}\n\n{translation_note(language())}".strip()
    )
    box.addButton(QMessageBox.StandardButton.Close)
    notices: Path = resource("NOTICES.txt")  # written by the build, which knows what it bundles
    licences = box.addButton(tr("Licences"), QMessageBox.ButtonRole.ActionRole)
    licences.setVisible(notices.exists())
    run_dialog(box)
    if box.clickedButton() is licences:
        _reader(parent, tr("Licences")).setPlainText(notices.read_text(encoding="utf-8"))
