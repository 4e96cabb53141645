"""The icon in the containers that Windows and macOS want. Both can hold PNG images as they are."""

import struct
from pathlib import Path

from build_spec.common import ROOT, SPEC

LARGE = ROOT / "resources" / "icons" / "hepgui.png"


def windows_icon(folder: Path) -> Path:
    images = {size: (SPEC / "icons" / f"{size}.png").read_bytes() for size in (16, 32, 48)}
    images[256] = LARGE.read_bytes()
    directory, offset = struct.pack("<3H", 0, 1, len(images)), 6 + 16 * len(images)
    for size, image in images.items():
        directory += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(image), offset)
        offset += len(image)
    path = folder / "hepgui.ico"
    path.write_bytes(directory + b"".join(images.values()))
    return path


def mac_icon(folder: Path) -> Path:
    image, path = LARGE.read_bytes(), folder / "hepgui.icns"
    path.write_bytes(
        struct.pack(">4sI4sI", b"icns", len(image) + 16, b"ic08", len(image) + 8) + image
    )
    return path
