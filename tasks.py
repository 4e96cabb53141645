#!/usr/bin/env python3
"""hepgui's tasks. Needs only Python 3.11 or later; everything else goes into .venv.

run [ARGS]     open the window, or pass ARGS to the command line
test [ARGS]    run the tests; ARGS go to pytest
setup          install everything for development
check          ruff, mypy and import-linter
build [ARGS]   the standalone folder and installers; see build --help
bench [NAMES]  the benchmarks
translate      update and compile the translation files
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = BIN / ("python.exe" if os.name == "nt" else "python")

# What Qt loads on X11, and the Debian package that holds it.
SYSTEM_LIBRARIES = {
    "libGL.so.1": "libgl1",
    "libEGL.so.1": "libegl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}


def call(*command: object, cwd: Path | None = ROOT) -> None:
    if code := subprocess.call([str(part) for part in command], cwd=cwd):
        sys.exit(code)


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages(packages: list[str]) -> bool:
    """With apt, where that needs no password; otherwise say what to install."""
    if not packages:
        return True
    as_root = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if shutil.which("apt-get") and shutil.which((as_root or ["env"])[0]):
        apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        print("Installing", *packages, file=sys.stderr)
        subprocess.call([*apt, "update"], stdout=sys.stderr)
        install = [*apt, "install", "-y", "--no-install-recommends", *packages]
        if subprocess.call(install, stdout=subprocess.DEVNULL) == 0:
            return True
    print("These system packages are missing. On Debian or Ubuntu, run:", file=sys.stderr)
    print("  sudo apt-get install", *packages, file=sys.stderr)
    return False


def prepare(requirements: str) -> None:
    """Bring the system libraries and .venv up to date; quick when they already are."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("hepgui needs Python 3.11 or later.")
    if sys.platform.startswith("linux"):
        missing = [package for name, package in SYSTEM_LIBRARIES.items() if not loads(name)]
        has_font = any(Path("/usr/share/fonts").rglob("*.[ot]tf"))
        install_system_packages(missing + ([] if has_font else ["fonts-dejavu-core"]))
    inputs = ("pyproject.toml", "requirements.txt", requirements)
    digest = hashlib.sha256(b"".join((ROOT / name).read_bytes() for name in inputs) + bytes(ROOT))
    stamp = VENV / f"installed-{digest.hexdigest()[:16]}"
    if stamp.exists() and PYTHON.exists():
        return
    print("Installing into .venv; the first time takes a few minutes.", file=sys.stderr)
    if not PYTHON.exists() and subprocess.call([sys.executable, "-m", "venv", str(VENV)]):
        shutil.rmtree(VENV, ignore_errors=True)
        sys.exit("Could not create .venv. On Debian or Ubuntu: sudo apt-get install python3-venv")
    call(PYTHON, "-m", "pip", "install", "--quiet", "-r", requirements)
    call(PYTHON, "-m", "pip", "install", "--quiet", "--no-deps", "--editable", ".")
    for old in VENV.glob("installed-*"):
        if old.read_text() == requirements:
            old.unlink()
    stamp.write_text(requirements)


def main(task: str = "", *arguments: str) -> None:
    modules = {
        "test": "pytest",
        "build": "build_spec",
        "bench": "benchmarks",
        "translate": "build_spec.translations",
    }
    if task not in ("run", "setup", "check", *modules):
        sys.exit(__doc__)
    prepare("requirements.txt" if task == "run" else "requirements-dev.txt")
    if task == "run":
        call(PYTHON, ROOT / "main.py", *arguments, cwd=None)
    elif task == "check":
        call(PYTHON, "-m", "ruff", "check", ".")
        call(PYTHON, "-m", "ruff", "format", "--check", ".")
        call(PYTHON, "-m", "mypy")
        call(BIN / "lint-imports")
    elif task in modules:
        defaults = ("-n", "auto", "--maxprocesses", "4") if task == "test" else ()
        call(PYTHON, "-m", modules[task], *(arguments or defaults))


if __name__ == "__main__":
    main(*sys.argv[1:])
