"""Where hepgui keeps its settings, log and autosaved projects."""

import os
from pathlib import Path

from platformdirs import user_state_path
from PySide6.QtCore import QSettings


def state_folder() -> Path:
    return Path(os.environ.get("HEPGUI_HOME") or user_state_path("hepgui", appauthor=False))


def settings() -> QSettings:
    return QSettings(str(state_folder() / "settings.ini"), QSettings.Format.IniFormat)
