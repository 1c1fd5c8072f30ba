"""One engine's turn: load, start, and then warm up, measure and check each query set."""

import sys
from dataclasses import dataclass
from pathlib import Path

from . import loopback, wrk
from .corpus import Corpus
from .engines import Engine, Load
from .queries import QuerySet


@dataclass(frozen=True)
class Answers:
    speed: wrk.Speed
    right: float | None  # The share of the checks passed.


@dataclass(frozen=True)
class Result:
    load: Load | None
    first_answer_seconds: float
    peak_bytes: int
    answers: dict[str, Answers]  # By kind of query.


def say(message: str) -> None:
    print(f"benchmark: {message}", file=sys.stderr, flush=True)


def measure(engine: Engine, corpus: Corpus, sets: list[QuerySet], folder: Path, warmup: int, seconds: int) -> Result:
    say(f"{engine.name}: loading")
    load = engine.load(corpus.file, folder)
    port, answers = loopback.free_port(), {}
    with engine.serve(port, folder) as server:
        first = loopback.first_answer(server, port, engine.path(sets[0].kind, sets[0].checks[0].query))
        for each in sets:
            paths = folder / f"{each.kind}.txt"
            paths.write_text("".join(engine.path(each.kind, query) + "\n" for query in each.queries))
            if warmup:
                wrk.replay(port, paths, warmup, start=0.5)
            server.settle()
            speed = wrk.replay(port, paths, seconds, start=0)
            if not server.running():
                raise server.failure("stopped under load")
            answers[each.kind] = Answers(speed, _share_right(engine, port, each, corpus))
            say(f"{engine.name}: {each.kind}, {speed.per_second:,.0f} a second")
    return Result(load, first, server.peak_bytes, answers)


def _share_right(engine: Engine, port: int, queries: QuerySet, corpus: Corpus) -> float | None:
    right = 0
    for check in queries.checks:
        status, reply = loopback.request(port, engine.path(queries.kind, check.query))
        ids = engine.ids(reply) if status == 200 else []
        if ids is None:
            return None
        right += any(check.wanted(name) for hit in ids for name in corpus.names(hit))
    return right / len(queries.checks)
