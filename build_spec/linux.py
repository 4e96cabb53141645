"""The .deb and the portable archive, and a test of the .deb as installed."""

import platform
import shutil
import subprocess
from pathlib import Path

from build_spec.common import BUILD, DIST, ROOT, SPEC, SUMMARY, VERSION, emptied, report, run
from build_spec.roots import debian_root, inside, virtual_display

# What PyInstaller leaves to the system, because it is tied to the graphics driver, and a font.
DEPENDS = ("libgl1", "libegl1", "libxcb1", "fontconfig-config", "fonts-dejavu-core")


def package(folder: Path) -> Path:
    archive = DIST / f"hepgui-{VERSION}-linux-{platform.machine()}.tar.gz"
    run("tar", "--owner=0", "--group=0", "-czf", archive, "-C", folder.parent, folder.name)
    report(archive)
    if not shutil.which("dpkg-deb"):
        print("dpkg-deb is missing, so no .deb was made.")
        return archive

    tree = emptied(BUILD / "deb")
    shutil.copytree(folder, tree / "opt/hepgui", symlinks=True)
    for source, target in {
        SPEC / "hepgui.desktop": "usr/share/applications/hepgui.desktop",
        SPEC / "hepgui-mime.xml": "usr/share/mime/packages/hepgui.xml",
        ROOT / "resources/icons/hepgui.svg": "usr/share/icons/hicolor/scalable/apps/hepgui.svg",
        ROOT / "resources/icons/hepgui.png": "usr/share/icons/hicolor/256x256/apps/hepgui.png",
        folder / "_internal/hepgui/resources/NOTICES.txt": "usr/share/doc/hepgui/copyright",
    }.items():
        (tree / target).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, tree / target)
    (tree / "usr/bin").mkdir()
    (tree / "usr/bin/hepgui").symlink_to("/opt/hepgui/hepgui")

    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    fields = {
        "Package": "hepgui",
        "Version": VERSION,
        "Architecture": architecture,
        "Maintainer": "hepgui maintainers",
        "Installed-Size": sum(file.lstat().st_size for file in tree.rglob("*")) // 1024,
        "Depends": ", ".join([f"libc6 (>= {platform.libc_ver()[1]})", *DEPENDS]),
        "Section": "science",
        "Priority": "optional",
        "Description": f"{SUMMARY}\n Projects infections and deaths, compares policies and writes "
        "a brief, offline.",
    }
    control = emptied(tree / "DEBIAN") / "control"
    control.write_text("".join(f"{key}: {value}\n" for key, value in fields.items()))
    run("chmod", "-R", "u+rwX,go+rX,go-w", tree)
    deb = DIST / f"hepgui_{VERSION}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "-z2", "--build", tree, deb)
    report(deb)
    return deb


def verify(deb: Path) -> None:
    """Self-test as an ordinary user, on a system with no Python and no network."""
    root = debian_root(platform.freedesktop_os_release()["VERSION_CODENAME"], DEPENDS)
    results = emptied(BUILD / "self-test-linux")
    results.chmod(0o777)
    with virtual_display() as display:
        script = f"""
            if command -v python3; then echo "This system should have no Python"; exit 1; fi
            dpkg -i /dist/{deb.name}
            userdel -r tester 2>/dev/null || true
            useradd -m tester
            su tester -c 'DISPLAY={display} hepgui self-test --keep /results'
            su tester -c 'hepgui report /results/projet*.hepgui -o /results/no-display.pdf'
            dpkg -r hepgui
            test ! -e /opt/hepgui
        """
        inside(root, script, {DIST: "/dist", results: "/results"})
    print(f"The installed .deb passed. Screenshots and exports are in {results}")
