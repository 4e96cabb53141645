"""Where hepgui keeps its settings, log and autosaved projects."""

import os
from pathlib import Path

from platformdirs import user_state_path
from PySide6.QtCore import QLocale, QSettings

from hepgui.common.languages import NAMES


def state_folder() -> Path:
    return Path(os.environ.get("HEPGUI_HOME") or user_state_path("hepgui", appauthor=False))


def settings() -> QSettings:
    return QSettings(str(state_folder() / "settings.ini"), QSettings.Format.IniFormat)


def chosen_language() -> str:
    """The one picked in the menu; until then the system's, if hepgui speaks it."""
    system = [name[:2] for name in QLocale.system().uiLanguages()]
    return next(c for c in (str(settings().value("language")), *system, "en") if c in NAMES)
