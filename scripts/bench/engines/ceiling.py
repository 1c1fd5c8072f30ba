"""Javalin returning a constant, with Nomen's libraries and collector."""

from pathlib import Path
from urllib.parse import quote

from .. import HERE, ROOT, Failure
from ..process import Process, run
from . import JAVA, Engine


class Ceiling(Engine):
    name = "Ceiling"
    kinds = ("suggest",)  # Every kind would give the same figure.

    def __init__(self, launcher: Path, options: str) -> None:
        self._launcher, self._options = launcher, options.split()
        beside = launcher.parent.parent / "lib"
        self._libraries = beside if beside.is_dir() else ROOT / "target" / "lib"

    def tools(self) -> dict[str, str]:
        return {JAVA: "a JDK, 17 or later", str(self._launcher): "Nomen's launcher, chosen by NOMEN"}

    def prepare(self, folder: Path) -> None:
        run([self._launcher, "--version"], folder / "build.log")
        if not any(self._libraries.glob("javalin-*.jar")):
            raise Failure(f"the ceiling needs Javalin, and {self._libraries} does not hold it")

    def load(self, file: Path, folder: Path) -> None:
        return None

    def serve(self, port: int, folder: Path) -> Process:
        collector = [] if any(option.endswith("GC") for option in self._options) else ["-XX:+UseParallelGC"]
        program = ["-cp", f"{self._libraries}/*", str(HERE / "Ceiling.java")]
        command = [JAVA, *collector, *self._options, *program, str(port)]
        return Process(command, folder / "serve.log")

    def path(self, kind: str, query: str) -> str:
        return f"/?q={quote(query)}"

    def ids(self, reply: bytes) -> None:
        return None
