"""The thread that computes. The newest job wins, and nothing from an older one is delivered."""

import threading
import time
from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject, QThread, Signal

from hepgui.common.progress import Cancelled, observed_by

Job = Callable[[], Iterable[object]]
_PROGRESS_SECONDS = 0.05


class Worker(QObject):
    """Lives in the GUI thread. A job yields its results one by one, as each is ready."""

    produced = Signal(object)
    progressed = Signal(float)
    finished = Signal(object)  # None, or the exception that ended the job

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.busy = False
        self._thread = _Thread(self)
        self._thread.message.connect(self._deliver)

    def submit(self, job: Job) -> None:
        self.busy = True
        self._thread.replace_job(job)
        if not self._thread.isRunning() and not self._thread.stopping:
            self._thread.start()

    def cancel(self) -> None:
        if self.busy:
            self.busy = False
            self._thread.replace_job(None)
            self.finished.emit(Cancelled())

    def stop(self) -> None:
        """Qt aborts the process if a running thread is destroyed, so wait for it."""
        self.busy, self._thread.stopping = False, True
        self._thread.replace_job(None)
        self._thread.wait()

    def _deliver(self, ticket: int, kind: str, value: object) -> None:
        if ticket == self._thread.ticket:
            self.busy = kind != "finished"
            signals = {"produced": self.produced, "progressed": self.progressed}
            signals.get(kind, self.finished).emit(value)


def stop_workers(owner: QObject) -> None:
    for worker in owner.findChildren(Worker):
        worker.stop()


class _Thread(QThread):
    message = Signal(int, str, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.ticket, self.stopping = 0, False
        self._job: Job | None = None
        self._wake = threading.Condition()
        self.setStackSize(16 * 2**20)  # macOS's default is too small for LAPACK and sympy

    def replace_job(self, job: Job | None) -> None:
        with self._wake:
            self.ticket += 1
            self._job = job
            self._wake.notify()

    def run(self) -> None:
        while True:
            with self._wake:
                self._wake.wait_for(lambda: self._job or self.stopping)
                job, ticket, self._job = self._job, self.ticket, None
            if self.stopping or job is None:
                return
            self.message.emit(ticket, "finished", self._perform(job, ticket))

    def _perform(self, job: Job, ticket: int) -> Exception | None:
        reported = time.monotonic()

        def observe(done: float | None) -> None:
            nonlocal reported
            if ticket != self.ticket:
                raise Cancelled
            if done is not None and time.monotonic() - reported > _PROGRESS_SECONDS:
                reported = time.monotonic()
                self.message.emit(ticket, "progressed", done)

        try:
            with observed_by(observe):
                for result in job():
                    self.message.emit(ticket, "produced", result)
                    observe(None)
        except Exception as error:
            return error
        return None
