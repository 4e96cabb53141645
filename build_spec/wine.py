"""Builds the Windows installer under wine, and tests it as installed."""

import shlex
import shutil
from pathlib import Path

from build_spec import windows
from build_spec.common import (
    BUILD,
    DIST,
    ROOT,
    SPEC,
    VERSION,
    emptied,
    pyinstaller_arguments,
    require,
)
from build_spec.roots import CACHE, debian_root, inside, virtual_display
from build_spec.wine_python import c_runtime, windows_python

# Debian 12's wine 8 cannot open a Qt window; Debian 13 has wine 10.
_PACKAGES = (
    "wine wine64 fonts-liberation fonts-wine fonts-dejavu-core libxext6 libxrender1 libxrandr2 "
    "libxi6 libxcursor1 libxfixes3"
)


def in_wine(prefix: str, script: str) -> None:
    """In a new prefix, without a network. The checkout is /project and the downloads /cache."""
    root = debian_root("trixie", _PACKAGES.split())
    with virtual_display() as display:
        start = f"""
            export DISPLAY={display} WINEPREFIX=/cache/{prefix} WINEDEBUG=-all
            export WINEDLLOVERRIDES="mscoree,mshtml=;ucrtbase=n,b" PYTHONUTF8=1
            trap 'wineserver -k || true' EXIT
            rm -rf "$WINEPREFIX"
            wineboot --init >/dev/null 2>&1
            wineserver -w
            cp /cache/{c_runtime().name} "$WINEPREFIX/drive_c/windows/system32/"
            cd /project
        """
        inside(root, start + script, {ROOT: "/project", CACHE: "/cache"})


def freeze() -> Path:
    python = Path("/cache") / windows_python().relative_to(CACHE) / "python.exe"
    arguments = pyinstaller_arguments("dist/windows", "build/wine", "build_spec/hepgui.spec")
    # Python under wine needs standard streams that are pipes or terminals.
    command = shlex.join(map(str, ["wine", python, *arguments]))
    folder = emptied(DIST / "windows") / "hepgui"
    in_wine("build-prefix", f": | {command} 2>&1 | cat; test -e dist/windows/hepgui/hepgui.com")
    return folder


def test(setup: Path) -> None:
    older = emptied(BUILD / "older")
    (older / "_internal" / "hepgui").mkdir(parents=True)
    for name in ("hepgui.exe", "_internal/hepgui/left-by-older-version"):
        (older / name).write_text("older")
    windows.make_installer(older, BUILD / "older-setup.exe", "0.0.1")
    results = emptied(BUILD / "self-test-windows")
    script = (SPEC / "test_installed.sh").read_text()
    in_wine("test-prefix", f"SETUP=dist/{setup.name} VERSION={VERSION}\n{script}")
    shutil.rmtree(older)
    print(f"The installed Windows build passed. Screenshots and exports are in {results}")


def build_and_test() -> None:
    require({"makensis": "nsis"})
    test(windows.package(freeze(), "-preview"))
