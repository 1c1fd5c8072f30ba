"""Nomen with its index on the two nodes of scripts/solr-cluster."""

import re
import time
from contextlib import ExitStack
from pathlib import Path

from .. import ROOT
from ..process import Process
from . import Load, size
from .nomen import Nomen

_NODES = 2
_START_SECONDS = 300


class Cluster(Nomen):
    """Each node holds one core: a replica of the one shard, or one of two shards."""

    def __init__(self, launcher: Path, load_options: str, serve_options: str, solr_options: str, shards: int) -> None:
        super().__init__(launcher, load_options, serve_options)
        self.name = "Cluster" if shards == 1 else "Sharded"
        self._solr_options, self._shards, self._replicas = solr_options, shards, _NODES // shards
        self._running = ExitStack()

    def tools(self) -> dict[str, str]:
        return super().tools() | {"mvn": "Debian package maven"}

    def load(self, file: Path, folder: Path) -> Load:
        self._location = [f"--solr={self._start(folder)}", f"--shards={self._shards}", f"--replicas={self._replicas}"]
        return super().load(file, folder)

    def close(self) -> None:
        self._running.close()

    def _start(self, folder: Path) -> str:
        """Returns the nodes' addresses."""
        log, options = folder / "cluster.log", {"SOLR_JAVA_OPTS": f"{self._solr_options} -Djava.io.tmpdir=."}
        nodes = self._running.enter_context(Process([ROOT / "scripts" / "solr-cluster"], log, options))
        while nodes.running() and time.monotonic() - nodes.started < _START_SECONDS:
            if ready := re.search(r"^Solr: (\S+)\n", log.read_text("utf-8", "replace"), re.MULTILINE):
                return ready[1]
            time.sleep(0.2)
        raise nodes.failure("did not start")

    def _size(self, folder: Path) -> int:
        """Of one copy, without the update log."""
        return sum(size(index) for index in folder.glob("nomen-solr*/node*/*/data/index")) // self._replicas
