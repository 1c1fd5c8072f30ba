"""Nomen, through its launcher."""

import json
from pathlib import Path
from urllib.parse import quote

from ..loopback import HOST
from ..process import Process, run
from ..queries import UNFINISHED
from . import JAVA, Engine, Load, size

_SOME_REJECTED = 3


class Nomen(Engine):
    name = "Nomen"

    def __init__(self, launcher: Path, load_options: str, serve_options: str) -> None:
        self._launcher, self._load_options, self._serve_options = launcher, load_options, serve_options
        self._location = ["--index=index"]

    def tools(self) -> dict[str, str]:
        return {JAVA: "a JDK, 17 or later", str(self._launcher): "Nomen's launcher, chosen by NOMEN"}

    def prepare(self, folder: Path) -> None:
        run([self._launcher, "--version"], folder / "build.log")

    def load(self, file: Path, folder: Path) -> Load:
        command: list[str | Path] = [self._launcher, "index", *self._location, file]
        with Process(command, folder / "load.log", {"NOMEN_JAVA_OPTS": self._load_options}) as loader:
            return Load(loader.finish((0, _SOME_REJECTED)), loader.peak_bytes, self._size(folder))

    def _size(self, folder: Path) -> int:
        return size(folder / "index")

    def serve(self, port: int, folder: Path) -> Process:
        command = [str(self._launcher), "serve", *self._location, f"--host={HOST}", f"--port={port}"]
        return Process(command, folder / "serve.log", {"NOMEN_JAVA_OPTS": self._serve_options})

    def path(self, kind: str, query: str) -> str:
        return f"/api/v1/{'suggest' if kind in UNFINISHED else 'lookup'}?q={quote(query)}"

    def ids(self, reply: bytes) -> list[str]:
        return [hit["id"] for hit in json.loads(reply)["hits"]]
