"""What all the builds share."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from hepgui import __version__
from tasks import install_system_packages

ROOT = Path(__file__).resolve().parent.parent
SPEC, BUILD, DIST = ROOT / "build_spec", ROOT / "build", ROOT / "dist"
BUNDLED_DATA = BUILD / "country-data"
VERSION = __version__
SUMMARY = "Hepatitis B modelling for health officials and epidemiologists"


def run(*command: object, env: dict[str, str] | None = None, cwd: Path = ROOT) -> None:
    words = [str(part) for part in command]
    print("+", shlex.join(words), flush=True)
    if code := subprocess.call(words, cwd=cwd, env={**os.environ, **(env or {})}):
        sys.exit(f"{words[0]} failed with exit code {code}")


def require(packages_by_command: dict[str, str]) -> None:
    missing = [name for command, name in packages_by_command.items() if not shutil.which(command)]
    if not install_system_packages(missing):
        sys.exit(1)


def emptied(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    return folder


def pyinstaller_arguments(dist: object, work: object, spec: object) -> list[object]:
    options = ["--noconfirm", "--log-level", "WARN", "--distpath", dist, "--workpath", work]
    return ["-m", "PyInstaller", *options, spec]


def sign(*files: Path) -> None:
    """Optional: HEPGUI_SIGN holds a command, to which each file's path is appended."""
    if command := os.environ.get("HEPGUI_SIGN"):
        for file in files:
            subprocess.run(f'{command} "{file}"', shell=True, check=True)


def report(*files: Path) -> None:
    for file in files:
        print(f"{file.relative_to(ROOT)}: {file.stat().st_size / 1e6:.1f} MB", flush=True)
