"""The disk image. This step has never been run on a Mac."""

import platform
import shutil
from pathlib import Path

from build_spec.common import BUILD, DIST, VERSION, emptied, report, run, sign


def package(folder: Path) -> Path:
    stage = emptied(BUILD / "dmg")
    shutil.copytree(folder.with_suffix(".app"), stage / "hepgui.app", symlinks=True)
    (stage / "Applications").symlink_to("/Applications")
    sign(stage / "hepgui.app")
    image = DIST / f"hepgui-{VERSION}-macos-{platform.machine()}.dmg"
    run(
        "hdiutil",
        "create",
        "-ov",
        "-volname",
        "hepgui",
        "-srcfolder",
        stage,
        "-format",
        "UDZO",
        image,
    )
    report(image)
    return image
