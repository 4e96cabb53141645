"""Switches all text and numbers to a language, through Qt's translators."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QTranslator

from hepgui.common.languages import CONTEXT, TRANSLATED
from hepgui.common.resources import resource
from hepgui.common.text import set_language


def use_language(code: str) -> None:
    """Call it once the application exists, and before any model is read."""
    if code not in TRANSLATED:
        return
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (("qtbase", qt_folder), ("hepgui", str(resource("translations")))):
        translator = QTranslator(QCoreApplication.instance())
        if translator.load(f"{name}_{code}", folder):
            QCoreApplication.installTranslator(translator)
    set_language(code, cache(lambda text: QCoreApplication.translate(CONTEXT, text)))
