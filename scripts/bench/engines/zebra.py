"""Zebra over SRU, configured by ../zebra-config."""

import shutil
from pathlib import Path
from urllib.parse import quote
from xml.etree import ElementTree

from .. import HERE
from ..loopback import HOST
from ..process import Process
from ..queries import UNFINISHED
from . import Engine, Load, size

_SEARCH = "/Default?version=1.1&operation=searchRetrieve&maximumRecords=10&recordSchema=brief&x-pquery="
_QUIET = "none,fatal,warn"


class Zebra(Engine):
    name = "Zebra"
    kinds = ("suggest", "lookup", "prefix", "surname")

    def tools(self) -> dict[str, str]:
        return dict.fromkeys(("zebraidx", "zebrasrv"), "Debian package idzebra-2.0")

    def prepare(self, folder: Path) -> None:
        shutil.copytree(HERE / "zebra-config", folder, dirs_exist_ok=True)
        (folder / "register").mkdir()

    def load(self, file: Path, folder: Path) -> Load:
        with Process(["zebraidx", "-v", _QUIET, "update", file], folder / "load.log") as loader:
            seconds = loader.finish()
        # Without its filter, zebraidx warns and still ends with status 0.
        if not any(part.stat().st_size for part in (folder / "register").glob("isam*")):
            raise loader.failure("indexed nothing (it needs Debian package libidzebra-2.0-mod-dom)")
        return Load(seconds, loader.peak_bytes, size(folder / "register"))

    def serve(self, port: int, folder: Path) -> Process:
        return Process(["zebrasrv", "-v", _QUIET, f"tcp:{HOST}:{port}"], folder / "serve.log")

    def path(self, kind: str, query: str) -> str:
        terms = [f'"{word}"' for word in query.split()]
        if kind in UNFINISHED:
            terms[-1] = f"@attr 5=1 {terms[-1]}"  # Right truncation.
        return _SEARCH + quote("@attr 1=name " + "@and " * (len(terms) - 1) + " ".join(terms))

    def ids(self, reply: bytes) -> list[str]:
        return [hit.attrib["id"] for hit in ElementTree.fromstring(reply).iterfind(".//{*}hit")]
