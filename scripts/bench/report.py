"""The figures as Markdown."""

import os
import platform
import re
from collections.abc import Callable
from pathlib import Path

from .measure import Answers, Result
from .queries import KINDS

_RIVALS = ("Solr", "Zebra")
_OURS = ("Nomen", "Cluster", "Sharded")
_MB = 1e6

_SPEEDS: dict[str, Callable[[Answers], float]] = {
    "replies/s": lambda answers: answers.speed.per_second,
    "p50, ms": lambda answers: answers.speed.p50_ms,
    "p99, ms": lambda answers: answers.speed.p99_ms,
}
_COSTS: dict[str, Callable[[Result], float | None]] = {
    "Load, s": lambda result: result.load.seconds if result.load else None,
    "Index, MB": lambda result: result.load.index_bytes / _MB if result.load else None,
    "Peak RSS loading, MB": lambda result: result.load.peak_bytes / _MB if result.load else None,
    "Peak RSS serving, MB": lambda result: result.peak_bytes / _MB,
    "First answer, s": lambda result: result.first_answer_seconds,
}


def table(results: dict[str, Result]) -> str:
    """A column for each engine, by name, then each of Nomen's figures divided by each rival's."""
    pairs = [(ours, rival) for ours in _OURS for rival in _RIVALS if ours in results and rival in results]
    header = ["", *results, *(f"{ours} ÷ {rival}" for ours, rival in pairs)]
    rows = [header, ["---"] + ["--:"] * (len(header) - 1)]

    def add(label: str, values: dict[str, float | None], form: Callable[[float], str], compare: bool) -> None:
        cells = ["" if (value := values.get(name)) is None else form(value) for name in results]
        ratios = [_ratio(values.get(ours), values.get(rival)) if compare else "" for ours, rival in pairs]
        rows.append([label, *cells, *ratios])

    for kind in KINDS:
        answers = {name: result.answers[kind] for name, result in results.items() if kind in result.answers}
        if answers:
            for label, speed in _SPEEDS.items():
                add(f"{kind.title()}: {label}", {name: speed(each) for name, each in answers.items()}, _number, True)
            add(f"{kind.title()}: right", {name: each.right for name, each in answers.items()}, "{:.1%}".format, False)
    for label, cost in _COSTS.items():
        add(label, {name: cost(result) for name, result in results.items()}, _number, True)
    speeds = {name: [each.speed for each in result.answers.values()] for name, result in results.items()}
    add("Non-2xx replies", {name: sum(s.bad_statuses for s in each) for name, each in speeds.items()}, str, False)
    add("Socket errors", {name: sum(s.socket_errors for s in each) for name, each in speeds.items()}, str, False)
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def hardware() -> str:
    model = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    processor = model[1] if model else platform.machine()
    return f"{len(os.sched_getaffinity(0))} cores of {processor}, {memory:.0f} GiB, Linux {platform.release()}"


def _number(value: float) -> str:
    return f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f}"


def _ratio(ours: float | None, theirs: float | None) -> str:
    return _number(ours / theirs) if ours is not None and theirs else ""
