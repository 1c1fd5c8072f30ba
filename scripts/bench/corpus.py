"""The file under test: a sample of its headings, and any of its records by id."""

from pathlib import Path
from random import Random

from . import Failure, authority, iso2709
from .authority import Name

_SAMPLE = 100_000


class Corpus:
    def __init__(self, file: Path, seed: int) -> None:
        self.file = file
        self._offsets = {authority.id_of(record): offset for offset, record in iso2709.records(file)}
        self._offsets.pop("", None)
        self.size = len(self._offsets)
        sample = Random(seed).sample(list(self._offsets), min(self.size, _SAMPLE))
        self.headings = [names[0] for names in map(self.names, sample) if names]
        if not self.headings:
            raise Failure(f"{file} has no authority record with an 001 and a heading")

    def names(self, identifier: str) -> list[Name]:
        """The heading first; empty if there is no such record."""
        offset = self._offsets.get(authority.plain_id(identifier))
        record = None if offset is None else authority.read(iso2709.record_at(self.file, offset))
        return record.names if record else []
