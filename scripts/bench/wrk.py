"""Load from wrk."""

import json
from dataclasses import dataclass
from pathlib import Path

from . import HERE, process
from .loopback import HOST

CONNECTIONS = 8


@dataclass(frozen=True)
class Speed:
    per_second: float
    p50_ms: float
    p99_ms: float
    bad_statuses: int
    socket_errors: int


def replay(port: int, paths: Path, seconds: int, start: float) -> Speed:
    """Sends the file's request paths, from the fraction `start` of the way through it."""
    script = HERE / "replay.lua"
    # wrk leaves replies slower than its timeout out of the latencies, so the timeout outlasts the run.
    options = ["-t1", f"-c{CONNECTIONS}", f"-d{seconds}s", f"--timeout={seconds + 1}s", f"--script={script}"]
    output = process.run(["wrk", *options, f"http://{HOST}:{port}", "--", paths, str(start)], paths.with_suffix(".log"))
    raw = json.loads(output.splitlines()[-1])
    return Speed(raw["replies"] / raw["micros"] * 1e6, raw["p50"] / 1e3, raw["p99"] / 1e3, raw["status"], raw["socket"])
