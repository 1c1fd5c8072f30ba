"""Child processes: started in a group of their own, watched for memory, and always stopped. Linux only."""

import os
import re
import signal
import subprocess
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from . import Failure

_SAMPLE_SECONDS = 0.25
_STOP_SECONDS = 15
_SETTLE_SECONDS = 60
_IDLE_TICKS = 2

Command = Sequence[str | Path]


class Process:
    """Use in a `with`. Output goes to `log`, whose folder is the working directory."""

    def __init__(self, command: Command, log: Path, environment: Mapping[str, str] | None = None) -> None:
        self.peak_bytes = 0
        self._name, self._log = Path(command[0]).name, log
        self._done = threading.Event()
        self.started = time.monotonic()
        with log.open("wb") as out:
            self._child = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=out,
                cwd=log.parent,
                env={**os.environ, **(environment or {})},
                start_new_session=True,
            )

    def __enter__(self) -> "Process":
        threading.Thread(target=self._watch, daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        if not self.running():
            return
        try:
            self._signal(signal.SIGTERM)
            with suppress(subprocess.TimeoutExpired):
                self._child.wait(_STOP_SECONDS)
        finally:
            self._signal(signal.SIGKILL)
            self._child.wait()

    def running(self) -> bool:
        return self._child.poll() is None

    def finish(self, accepted: tuple[int, ...] = (0,)) -> float:
        """Waits for the end, and returns the seconds since the start."""
        if (status := self._child.wait()) not in accepted:
            raise self.failure(f"ended with status {status}")
        return time.monotonic() - self.started

    def failure(self, what: str) -> Failure:
        tail = self._log.read_text("utf-8", "replace").splitlines()[-10:]
        return Failure("\n".join([f"{self._name} {what}; see {self._log}", *tail]))

    def settle(self) -> None:
        """Waits until the group is idle, so that work left from one measurement does not slow the next."""
        deadline, before = time.monotonic() + _SETTLE_SECONDS, self._ticks()
        while time.monotonic() < deadline:
            time.sleep(_SAMPLE_SECONDS)
            before, earlier = self._ticks(), before
            if abs(sum(before.values()) - sum(earlier.values())) <= _IDLE_TICKS:
                return

    def _signal(self, number: int) -> None:
        with suppress(ProcessLookupError):
            os.killpg(self._child.pid, number)

    def _ticks(self) -> dict[int, int]:
        """The processor time of each process in the group, by pid."""
        ticks = {}
        for pid in map(int, filter(str.isdigit, os.listdir("/proc"))):
            with suppress(OSError):
                if os.getpgid(pid) == self._child.pid:
                    stat = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
                    ticks[pid] = int(stat[11]) + int(stat[12])
        return ticks

    def _watch(self) -> None:
        # Zebra forks for each connection. Only a fork's anonymous pages count, or libraries would count many times.
        while not self._done.is_set():
            total = sum(_memory(pid, "VmHWM" if pid == self._child.pid else "RssAnon") for pid in self._ticks())
            self.peak_bytes = max(self.peak_bytes, total)
            self._done.wait(_SAMPLE_SECONDS)


def run(command: Command, log: Path) -> str:
    """Runs to a successful end, and returns the output."""
    with Process(command, log) as process:
        process.finish()
    return log.read_text("utf-8", "replace")


def _memory(pid: int, key: str) -> int:
    with suppress(OSError):
        if found := re.search(rf"^{key}:\s+(\d+) kB", Path(f"/proc/{pid}/status").read_text(), re.MULTILINE):
            return int(found[1]) * 1024
    return 0
