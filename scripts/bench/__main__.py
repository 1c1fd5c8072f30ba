"""Gives each engine its turn on one corpus, and prints the table. A failed engine does not cost the others' figures."""

import os
import shutil
import signal
import sys
import zlib
from argparse import Namespace
from http.client import HTTPException
from pathlib import Path

from . import HERE, ROOT, Failure, generator, options, queries, report, wrk
from .corpus import Corpus
from .engines import Engine
from .engines.ceiling import Ceiling
from .engines.cluster import Cluster
from .engines.nomen import Nomen
from .engines.solr import Solr
from .engines.zebra import Zebra
from .measure import Result, measure, say


def main(chosen: Namespace) -> int:
    if chosen.write:
        generator.write(chosen.write, chosen.records, chosen.seed)
        return 0
    engines, work = _engines(chosen), chosen.work.resolve()
    _require_tools(engines)
    work.mkdir(parents=True, exist_ok=True)
    file = chosen.file.resolve() if chosen.file else _generated(work, chosen.records, chosen.seed)
    corpus = Corpus(file, chosen.seed)
    sets = queries.draw(corpus.headings, chosen.seed)
    results: dict[str, Result] = {}
    status = 0
    for engine in engines:
        wanted = [sets[kind] for kind in chosen.queries if kind in engine.kinds and kind in sets]
        if not wanted:
            say(f"{engine.name}: skipped, as it has none of these query sets to answer")
            continue
        try:
            folder = _emptied(work / f"run-{engine.name.lower().replace(' ', '-')}")
            engine.prepare(folder)
            results[engine.name] = measure(engine, corpus, wanted, folder, chosen.warmup, chosen.seconds)
        except (Failure, OSError, HTTPException) as failure:
            say(f"{engine.name} failed: {failure}")
            status = 1
        finally:
            engine.close()
    if results:
        origin = chosen.file.name if chosen.file else f"generated with seed {chosen.seed}"
        print(f"{corpus.size:,} records ({origin}); {wrk.CONNECTIONS} connections;", end=" ")
        print(f"{chosen.warmup} s of warm-up and {chosen.seconds} s measured for each set.")
        print(f"Hardware: {report.hardware()}.\n\n{report.table(results)}")
        if Solr.name in results:
            print("\nSolr's load time leaves out reading MARC: its JSON is made beforehand.")
    return status


def _engines(chosen: Namespace) -> list[Engine]:
    named = os.environ.get("NOMEN") or str(ROOT / "scripts" / "nomen")
    launcher = Path(shutil.which(named) or named).resolve()
    engines = {
        "nomen": Nomen(launcher, chosen.load_opts, chosen.serve_opts),
        "cluster": Cluster(launcher, chosen.load_opts, chosen.serve_opts, chosen.cluster_opts, shards=1),
        "sharded": Cluster(launcher, chosen.load_opts, chosen.serve_opts, chosen.cluster_opts, shards=2),
        "ceiling": Ceiling(launcher, chosen.serve_opts),
        "solr": Solr(chosen.solr_opts),
        "zebra": Zebra(),
    }
    return [engines[name] for name in chosen.engines]


def _require_tools(engines: list[Engine]) -> None:
    tools = {"wrk": "Debian package wrk"} | {tool: hint for engine in engines for tool, hint in engine.tools().items()}
    if missing := [f"{tool} ({hint})" for tool, hint in tools.items() if not shutil.which(tool)]:
        raise Failure(f"cannot find {', '.join(missing)}")


def _generated(work: Path, records: int, seed: int) -> Path:
    """Kept between runs, under a name that changes with the generator's code."""
    code = b"".join((HERE / f"{module}.py").read_bytes() for module in ("generator", "names", "languages", "iso2709"))
    file = work / f"corpus-{records}-{seed}-{zlib.crc32(code):08x}.mrc"
    if not file.exists():
        say(f"generating {records:,} records")
        generator.write(file, records, seed)
    return file


def _emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir()
    return folder


if __name__ == "__main__":
    # As exceptions, signals unwind through the blocks that stop the servers.
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda received, _: sys.exit(128 + received))
    try:
        sys.exit(main(options.parse()))
    except (Failure, OSError) as error:
        sys.exit(f"benchmark: {error}")
