"""The names in a UNIMARC/A or MARC 21 record, read without Nomen's help so that they can judge it."""

import re
import unicodedata
from dataclasses import dataclass

from . import iso2709

_CONTROL_CODES = "0123456789iw"
_SEPARATORS = re.compile(r"[\s\x00-/:-@\[-`{-\xbf\u2010-\u206f]+")


@dataclass(frozen=True)
class Name:
    entry: str  # The surname, or a body's whole name.
    rest: str  # The forenames.
    full: str  # With dates and qualifiers.
    personal: bool

    @property
    def typed(self) -> str:
        return f"{self.entry} {self.rest}".strip()


@dataclass(frozen=True)
class Authority:
    id: str
    names: list[Name]  # The heading, then variant, related and parallel names.


def words(text: str) -> list[str]:
    """In lower case and without punctuation, so that no engine can take them for query syntax."""
    return [word for word in _SEPARATORS.split(unicodedata.normalize("NFC", text).lower()) if word]


def plain_id(text: str) -> str:
    """Engines differ on the blanks in a control number."""
    return text.replace(" ", "")


def id_of(record: bytes) -> str:
    return next((plain_id(text) for tag, text in iso2709.fields(record) if tag == "001"), "")


def read(record: bytes) -> Authority | None:
    """None if the record lacks an id or a heading."""
    fields = list(iso2709.fields(record))
    marc21 = any(tag == "008" for tag, _ in fields)
    heading_block = "1" if marc21 else "2"
    headings = [_name(tag, text, marc21) for tag, text in fields if tag[0] == heading_block]
    others = [_name(tag, text, marc21) for tag, text in fields if tag[0] in "457"]
    number = id_of(record)
    return Authority(number, headings + others) if number and headings and words(headings[0].entry) else None


def _name(tag: str, text: str, marc21: bool) -> Name:
    parts = [(code, value) for code, value in iso2709.subfields(text) if code not in _CONTROL_CODES]
    first = dict(reversed(parts))
    personal = tag[1:] == "00"
    entry, rest = first.get("a", ""), first.get("b", "")
    if personal and marc21:
        entry, _, rest = entry.partition(",")
    return Name(entry.strip(" ,"), rest.strip(" ,"), " ".join(value for _, value in parts), personal)
