"""What the benchmark needs of a server."""

import os
from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path

from ..process import Process
from ..queries import KINDS

JAVA = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.environ.get("JAVA_HOME") else "java"


@dataclass(frozen=True)
class Load:
    seconds: float
    peak_bytes: int
    index_bytes: int


class Engine(ABC):
    """Methods that take a folder get the same one, which starts empty and is the engine's alone."""

    name: str
    kinds: tuple[str, ...] = KINDS

    @abstractmethod
    def tools(self) -> dict[str, str]:
        """The programs that it needs, each with where to get it."""

    @abstractmethod
    def prepare(self, folder: Path) -> None:
        """Builds, fetches and configures, outside any timing."""

    @abstractmethod
    def load(self, file: Path, folder: Path) -> Load | None:
        """Indexes the file. None if there is no index."""

    @abstractmethod
    def serve(self, port: int, folder: Path) -> Process:
        """Starts the server on 127.0.0.1."""

    @abstractmethod
    def path(self, kind: str, query: str) -> str:
        """The request for ten hits. A query is words of letters and digits, with single spaces."""

    @abstractmethod
    def ids(self, reply: bytes) -> list[str] | None:
        """The hits' ids. None if the reply is not a search result."""

    def close(self) -> None:  # noqa: B027 - most engines keep nothing running.
        """Stops whatever it kept running between its load and its server."""


def size(folder: Path) -> int:
    return sum(file.stat().st_size for file in folder.rglob("*") if file.is_file())
