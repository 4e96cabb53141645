"""Collects the licence of everything that the frozen program bundles."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from build_spec.common import BUNDLED_DATA, SPEC, VERSION

_LICENCE_FILE = re.compile(r"(?i)(^|/)(licen[cs]e|copying|notice)[^/]*$|dist-info/licenses/")

_INTRODUCTION = f"""hepgui {VERSION} bundles the software below, each part under its own licence.

Qt and PySide6 are used under the GNU Lesser General Public License, version 3. They are separate
shared libraries in the folder PySide6 (and shiboken6) inside the program's _internal folder, and
you may replace them with your own build of the same version series. Their source code, with the
licences of the third-party code inside Qt, is published by The Qt Company at
https://download.qt.io/official_releases/
"""


def write(path: Path, entries: list[tuple[str, str, str]]) -> Path:
    sources = {os.path.normcase(Path(source).resolve()) for _, source, _ in entries if source}
    sections = {
        f"Python {sys.version.split()[0]}": _python_licence(),
        **dict(_distributions(sources)),
        **dict(_system_packages(sources)),
        "GNU Lesser General Public License, version 3": _read(SPEC / "licences" / "LGPL-3"),
        "GNU General Public License, version 3": _read(SPEC / "licences" / "GPL-3"),
    }
    if BUNDLED_DATA.exists():
        sections["Country data: sources and terms"] = _read(BUNDLED_DATA / "SOURCES.md")
    parts = [f"{'=' * 78}\n{title}\n{'=' * 78}\n{text}" for title, text in sections.items()]
    path.write_text("\n\n".join([_INTRODUCTION, *parts]), encoding="utf-8")
    return path


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def _python_licence() -> str:
    folders = (sysconfig.get_path("stdlib"), sys.base_prefix)
    files = [Path(folder) / "LICENSE.txt" for folder in folders]
    files.append(Path(f"/usr/share/doc/python{sysconfig.get_python_version()}/copyright"))
    return _read(next(file for file in files if file.exists()))


def _distributions(sources: set[str]) -> Iterator[tuple[str, str]]:
    for package in sorted(metadata.distributions(), key=lambda d: d.name.lower()):
        home, files = Path(str(package.locate_file(""))).resolve(), package.files or []
        bundled = any(os.path.normcase(home / file) in sources for file in files)
        if bundled or package.name.lower() == "pyinstaller":  # its bootloader starts the program
            licences = [
                f for f in files if _LICENCE_FILE.search(f.as_posix()) and ".py" not in f.suffix
            ]
            texts = [_read(home / file) for file in licences]
            stated = package.metadata.get_all("License-Expression") or package.metadata.get_all(
                "License"
            )
            if not (texts or stated):
                sys.exit(f"No licence was found for {package.name}.")
            summary = [f"Licence: {stated[0]}"] if stated and len(stated[0]) < 200 else []
            yield f"{package.name} {package.version}", "\n\n".join(summary + texts or stated or [])


def _system_packages(sources: set[str]) -> Iterator[tuple[str, str]]:
    libraries = [source for source in sources if source.startswith(("/lib/", "/usr/lib/"))]
    if not (libraries and shutil.which("dpkg")):
        return
    patterns = [f"*/{Path(library).name}" for library in libraries if ".so" in library]
    owners = subprocess.run(["dpkg", "-S", *patterns], capture_output=True, text=True).stdout
    common = set()
    for package in sorted({line.split(":")[0] for line in owners.splitlines()}):
        if (path := Path("/usr/share/doc", package, "copyright")).exists():
            common |= set(re.findall(r"/usr/share/common-licenses/[\w.-]*\w", _read(path)))
            yield package, _read(path)
    yield from ((name, _read(Path(name))) for name in sorted(common) if Path(name).is_file())
