"""ISO 2709 in UTF-8. A field's text is kept whole: indicators, delimiters and all."""

from collections.abc import Iterator
from pathlib import Path

from . import Failure

Field = tuple[str, str]

_LEADER = 24
_ENTRY = 12
_BLOCK = 1 << 20


def data_field(tag: str, indicators: str, *subfields: tuple[str, str]) -> Field:
    return tag, indicators + "".join(f"\x1f{code}{value}" for code, value in subfields)


def subfields(text: str) -> list[tuple[str, str]]:
    return [(part[0], part[1:]) for part in text.split("\x1f")[1:] if part]


def encode(entity: str, fields: list[Field]) -> bytes:
    """A UNIMARC/A authority record; `entity` is position 9 of its leader."""
    directory, data = "", b""
    for tag, text in fields:
        content = text.encode() + b"\x1e"
        directory += f"{tag}{len(content):04}{len(data):05}"
        data += content
    base = _LEADER + len(directory) + 1
    return f"{base + len(data) + 1:05}nx  {entity}22{base:05}   450 {directory}\x1e".encode() + data + b"\x1d"


def fields(record: bytes) -> Iterator[Field]:
    try:
        base = int(record[12:17])
        for at in range(_LEADER, base - 1, _ENTRY):
            start = base + int(record[at + 7 : at + 12])
            yield record[at : at + 3].decode(), record[start : start + int(record[at + 3 : at + 7]) - 1].decode()
    except ValueError as error:
        raise Failure(f"not ISO 2709 in UTF-8: the record that starts {record[:_LEADER]!r}") from error


def records(file: Path) -> Iterator[tuple[int, bytes]]:
    """Each record with its offset. Line breaks between records are skipped."""
    with file.open("rb") as stream:
        offset, rest = 0, b""
        while len(rest) < _BLOCK and (block := stream.read(_BLOCK)):
            *parts, rest = (rest + block).split(b"\x1d")
            for part in parts:
                offset += len(part) + 1
                record = part.lstrip() + b"\x1d"
                yield offset - len(record), record
        if rest.strip():
            raise Failure(f"{file} is not ISO 2709, or its last record is cut short")


def record_at(file: Path, offset: int) -> bytes:
    with file.open("rb") as stream:
        stream.seek(offset)
        length = stream.read(5)
        return length + stream.read(int(length) - 5)
