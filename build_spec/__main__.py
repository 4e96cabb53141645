"""python3 tasks.py build"""

import sys
from argparse import ArgumentParser

from build_spec import linux, macos, windows, wine
from build_spec.common import BUILD, DIST, SPEC, pyinstaller_arguments, run

parser = ArgumentParser(prog="tasks.py build", description="Build into dist/.")
parser.add_argument("--folder-only", action="store_true", help="make no installer")
parser.add_argument(
    "--windows",
    action="store_true",
    help="on Debian, as root: build and test a preview of the Windows installer under wine",
)
parser.add_argument(
    "--verify",
    action="store_true",
    help="on Debian, as root: self-test the .deb in a minimal system without Python or network",
)
arguments = parser.parse_args()

if arguments.windows and sys.platform != "win32":
    wine.build_and_test()
else:
    run(sys.executable, *pyinstaller_arguments(DIST, BUILD / "pyinstaller", SPEC / "hepgui.spec"))
    if not arguments.folder_only:
        package = {"win32": windows.package, "darwin": macos.package}.get(
            sys.platform, linux.package
        )
        installer = package(DIST / "hepgui")
        if arguments.verify and sys.platform == "linux":
            linux.verify(installer)
