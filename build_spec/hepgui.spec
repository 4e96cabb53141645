# The one PyInstaller spec for Windows, Linux and macOS: a folder, not one file, and no UPX.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

root = Path(SPECPATH).parent
sys.path.insert(0, str(root))
from build_spec import contents, icons, notices
from build_spec.common import BUNDLED_DATA, VERSION

work = Path(workpath)
analysis = Analysis(
    [str(root / "main.py")],
    pathex=[str(root)],
    datas=[(str(root / "resources"), "hepgui/resources")]
    + collect_data_files("scipy.stats", includes=["_sobol_direction_numbers.npz"])
    + [(str(BUNDLED_DATA), "hepgui/resources/country-data")] * BUNDLED_DATA.exists(),
    hiddenimports=collect_submodules("hepgui"),  # commands and views are imported by name
    excludes=contents.EXCLUDED_MODULES,
    # It opens parts/../templates, which needs the folder parts to exist.
    module_collection_mode={"docx.parts": "pyz+py"},
)
analysis.binaries = contents.trimmed(analysis.binaries)
analysis.datas = contents.trimmed(analysis.datas)
notices_file = notices.write(work / "NOTICES.txt", analysis.pure + analysis.binaries)
analysis.datas.append(("hepgui/resources/NOTICES.txt", str(notices_file), "DATA"))
archive = PYZ(analysis.pure)


def program(name, **options):
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, upx=False, **options)


if sys.platform == "win32":
    details = {"icon": str(icons.windows_icon(work)), "version": contents.version_information()}
    programs = [program("hepgui", console=False, **details), program("console", **details)]
else:
    programs = [program("hepgui", console=sys.platform != "darwin")]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="hepgui", upx=False)

if sys.platform == "win32":
    # A shell finds hepgui.com before hepgui.exe, so `hepgui` prints; a double click has no console.
    built = Path(DISTPATH) / "hepgui"
    (built / "console.exe").replace(built / "hepgui.com")
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="hepgui.app",
        icon=str(icons.mac_icon(work)),
        bundle_identifier="hepgui",
        version=VERSION,
        info_plist={"NSHighResolutionCapable": True},
    )
