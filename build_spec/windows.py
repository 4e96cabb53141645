"""The Windows installer and the portable zip. NSIS runs on Windows and on Linux alike."""

import os
import shutil
import sys
from pathlib import Path

from build_spec.common import BUILD, DIST, SPEC, VERSION, report, run, sign
from build_spec.icons import windows_icon


def package(folder: Path, suffix: str = "") -> Path:
    sign(folder / "hepgui.exe", folder / "hepgui.com")
    stem = f"hepgui-{VERSION}-windows{suffix}"
    portable = shutil.make_archive(
        str(DIST / f"{stem}-portable"), "zip", folder.parent, folder.name
    )
    setup = DIST / f"{stem}-setup.exe"
    make_installer(folder, setup, VERSION)
    sign(setup)
    report(Path(portable), setup)
    return setup


def make_installer(folder: Path, setup: Path, version: str) -> None:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "NSIS"
    makensis = shutil.which("makensis") or shutil.which("makensis", path=str(usual))
    if not makensis:
        sys.exit("The installer needs NSIS 3: put makensis on the PATH.")
    values = {
        "FILES": folder / "*",
        "OUTPUT": setup,
        "VERSION": version,
        "ICON": windows_icon(BUILD),
        "KILOBYTES": sum(file.stat().st_size for file in folder.rglob("*")) // 1024,
        # Official NSIS builds have only the 32-bit stub, and a 64-bit wine runs only the other.
        "STUB": "x86-unicode" if sys.platform == "win32" else "amd64-unicode",
    }
    run(
        makensis, "-V2", *(f"-D{key}={value}" for key, value in values.items()), SPEC / "hepgui.nsi"
    )
