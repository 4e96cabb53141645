"""python3 tasks.py build"""

import shutil
import sys
from argparse import ArgumentParser
from pathlib import Path

from build_spec import linux, macos, windows, wine
from build_spec.common import BUILD, BUNDLED_DATA, DIST, SPEC, pyinstaller_arguments, run
from hepgui.common.errors import InputError
from hepgui.country.pack import open_pack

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
parser.add_argument("--data", type=Path, metavar="DIR", help="bundle this country data pack")
arguments = parser.parse_args()

shutil.rmtree(BUNDLED_DATA, ignore_errors=True)
if arguments.data:
    if not (arguments.data / "SOURCES.md").is_file():
        sys.exit(f"{arguments.data} needs a SOURCES.md that states its sources and terms.")
    try:
        open_pack(arguments.data)
    except InputError as error:
        sys.exit(str(error))
    shutil.copytree(arguments.data, BUNDLED_DATA, copy_function=shutil.copyfile)
    BUNDLED_DATA.chmod(0o755)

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
