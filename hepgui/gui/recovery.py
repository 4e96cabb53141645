"""Autosaves unsaved work, and finds what an earlier run left behind."""

import uuid
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from hepgui.common.errors import InputError
from hepgui.files.atomic import write_atomically
from hepgui.gui.session import Session
from hepgui.gui.storage import state_folder
from hepgui.study.project_file import SUFFIX, save_project

AUTOSAVE_MS = 10_000


def _lock(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only once its process has gone
    return lock


def _remove(path: Path) -> None:
    for file in (path, path.with_suffix(".origin")):
        with suppress(OSError):
            file.unlink()


@dataclass(frozen=True)
class Leftover:
    path: Path
    origin: Path | None  # the file that the work belongs to

    def remove(self) -> None:
        _remove(self.path)


def leftovers() -> list[Leftover]:
    """Newest first, without those of windows that are still open."""
    found = []
    files = (state_folder() / "recovery").glob(f"*{SUFFIX}")
    for path in sorted(files, key=lambda file: -file.stat().st_mtime):
        lock, origin = _lock(path), ""
        if lock.tryLock(0):
            lock.unlock()
            with suppress(OSError, ValueError):
                origin = path.with_suffix(".origin").read_text(encoding="utf-8")
            found.append(Leftover(path, Path(origin) if origin else None))
    return found


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self.path = state_folder() / "recovery" / f"{uuid.uuid4().hex}{SUFFIX}"
        self._lock = _lock(self.path)
        self.timer = QTimer(self, singleShot=True, interval=AUTOSAVE_MS)
        self.timer.timeout.connect(self.save)
        session.changed.connect(self._schedule)
        session.saved.connect(self.clear)

    def _schedule(self) -> None:
        if not self.session.modified:
            self.clear()
        elif not self.timer.isActive():
            self.timer.start()

    def save(self) -> bool:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            origin = str(self.session.path or "").encode(errors="replace")
            write_atomically(self.path.with_suffix(".origin"), origin)
            save_project(self.session.project, self.path)
        except (InputError, OSError) as error:
            self.failed.emit(str(error))
            return False
        return True

    def clear(self) -> None:
        self.timer.stop()
        if self._lock.isLocked():
            _remove(self.path)
            self._lock.unlock()
