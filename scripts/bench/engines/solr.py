"""Solr, configured by ../solr-home."""

import json
import os
import shutil
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import quote

from .. import HERE, ROOT, Failure, authority, iso2709, loopback
from ..process import Process, run
from ..queries import UNFINISHED
from . import JAVA, Engine, Load, size

_SCRIPTS = ROOT / "scripts" / "solr"
_CORE = "/solr/names"
_SHORTEST_FUZZY = 4


class Solr(Engine):
    name = "Solr"

    def __init__(self, options: str) -> None:
        self._options = options

    def tools(self) -> dict[str, str]:
        return {JAVA: "a JDK, 17 or later", "mvn": "Debian package maven"}

    def prepare(self, folder: Path) -> None:
        run([_SCRIPTS / "run", "--resolve"], folder / "resolve.log")
        shutil.copytree(HERE / "solr-home", folder / "home")

    def load(self, file: Path, folder: Path) -> Load:
        """Times only the posting, in a stream for each core, and the commit: not Solr's start, nor reading MARC."""
        parts = [folder / f"documents-{number}.json" for number in range(len(os.sched_getaffinity(0)))]
        _convert(file, parts)
        port = loopback.free_port()
        # The server stops before the pool is waited for, so that an interruption ends the posts.
        with ThreadPoolExecutor(len(parts)) as pool, self.serve(port, folder) as server:
            loopback.first_answer(server, port, self.path("lookup", "a"))
            started = time.monotonic()
            list(pool.map(lambda part: _post(port, part), parts))
            _require_success(loopback.request(port, f"{_CORE}/update?commit=true"))
            seconds = time.monotonic() - started
            server.settle()
        for part in parts:
            part.unlink()
        return Load(seconds, server.peak_bytes, size(folder / "home" / "names" / "data"))

    def serve(self, port: int, folder: Path) -> Process:
        command: list[str | Path] = [_SCRIPTS / "run", _SCRIPTS / "SingleNode.java", folder / "home", str(port)]
        return Process(command, folder / "serve.log", {"SOLR_JAVA_OPTS": self._options})

    def path(self, kind: str, query: str) -> str:
        if kind == "typo":
            query = " ".join(f"{word}~1" if len(word) >= _SHORTEST_FUZZY else word for word in query.split())
        return f"{_CORE}/{'suggest' if kind in UNFINISHED else 'lookup'}?q={quote(query)}"

    def ids(self, reply: bytes) -> list[str]:
        return [document["id"] for document in json.loads(reply)["response"]["docs"]]


def _convert(file: Path, parts: list[Path]) -> None:
    """Deals the records out among the parts, as lines of JSON."""
    with ExitStack() as stack:
        outs = [stack.enter_context(part.open("w", encoding="utf-8")) for part in parts]
        for number, (_, record) in enumerate(iso2709.records(file)):
            if found := authority.read(record):
                heading, *others = (name.full for name in found.names)
                document = {"id": found.id, "heading": heading, "other_words": others, "record": record.decode()}
                outs[number % len(outs)].write(json.dumps(document, ensure_ascii=False) + "\n")


def _post(port: int, part: Path) -> None:
    with part.open("rb") as documents:
        _require_success(loopback.request(port, f"{_CORE}/update/json/docs", documents))


def _require_success(reply: tuple[int, bytes]) -> None:
    if reply[0] != 200:
        raise Failure(f"Solr refused the load: {reply[1][:500].decode(errors='replace')}")
