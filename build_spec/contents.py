"""What the frozen program leaves out, and its Windows version information."""

import re
from typing import Any

from build_spec.common import SUMMARY, VERSION

_UNUSED = {
    # Only reached through optional imports of the libraries that we do use.
    "": "tkinter matplotlib pandas PIL IPython pytest _pytest hypothesis mypy setuptools "
    "pkg_resources pygments yaml rich click dill readline curses sqlite3 ssl _ssl _hashlib "
    "pydoc_data xmlrpc dateutil",
    "PySide6.": "QtNetwork QtQml QtQuick QtDBus QtSql QtXml QtUiTools QtPrintSupport",
    "numpy.": "distutils",
    "scipy.": "io signal cluster odr datasets",
    "pyqtgraph.": "examples opengl jupyter flowchart console",
    "lxml.": "html objectify isoschematron",
}
EXCLUDED_MODULES = [prefix + name for prefix, names in _UNUSED.items() for name in names.split()]

_UNUSED_FILES = re.compile(
    "|".join(
        [
            r"opengl32sw|d3dcompiler",  # nothing is drawn with OpenGL
            r"(?i:ucrtbase|api-ms-win)",  # part of Windows itself
            r"Qt6(Qml|Quick|Network|Pdf|VirtualKeyboard|EglFS|EglFs|Wayland|WlShell)",
            r"plugins/(egldeviceintegrations|generic|networkinformation|tls|wayland[\w-]*"
            r"|xcbglintegrations|imageformats|iconengines)/",
            r"plugins/platforms/\w*q(eglfs|linuxfb|minimal|vkkhr|vnc|wayland|direct2d)",
            r"plugins/platformthemes/libqgtk3|libqtvirtualkeyboard",
            # Needed only by the GTK theme left out above.
            r"^lib(gtk|gdk|atk|atspi|cairo|pango|epoxy|pixman|harfbuzz|thai|datrie|fribidi|gio"
            r"|gmodule|gobject|graphite|mount|blkid|selinux|jpeg|Xi\.|Xcomposite|Xcursor|Xdamage"
            r"|Xfixes|Xinerama|Xrandr|Xrender)",
            r"translations/(?!qtbase_(fr|es)\.)",
            r"pyqtgraph/(colors/maps|icons/peegee)/",
        ]
    )
)


def trimmed(entries: list[tuple[str, str, str]]) -> list[tuple[str, str, str]]:
    return [entry for entry in entries if not _UNUSED_FILES.search(entry[0].replace("\\", "/"))]


def version_information() -> Any:
    from PyInstaller.utils.win32 import versioninfo as v

    numbers = (*map(int, VERSION.split(".")), 0)
    texts = {
        "ProductName": "hepgui",
        "FileDescription": "hepgui",
        "Comments": SUMMARY,
        "ProductVersion": VERSION,
        "FileVersion": VERSION,
        "OriginalFilename": "hepgui.exe",
    }
    table = v.StringTable("040904B0", [v.StringStruct(key, text) for key, text in texts.items()])
    language = v.VarFileInfo([v.VarStruct("Translation", [0x409, 1200])])
    return v.VSVersionInfo(v.FixedFileInfo(numbers, numbers), [v.StringFileInfo([table]), language])
