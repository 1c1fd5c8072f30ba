"""A seeded UNIMARC/A file. With one seed, a smaller file is the start of a larger one."""

from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path
from random import Random

from .iso2709 import Field, data_field, encode
from .languages import LANGUAGES
from .names import Names

_YEAR = 2025
_GENERAL_DATA = data_field("100", "  ", ("a", f"{_YEAR}0101aengy50      ba0"))

# The share of records that are bodies, then of persons who have each feature.
_BODY = 0.1
_SECOND_FORENAME = 0.3
_DATES = 0.6
_INITIAL = 0.5
_OTHER_SURNAME = 0.3
_LINK = 0.05
_ROMANISED = 0.3

Subfields = list[tuple[str, str]]


def write(file: Path, records: int, seed: int) -> None:
    """The file appears only when it is whole."""
    partial = file.with_name(file.name + ".partial")
    with partial.open("wb") as out:
        out.writelines(islice(_records(Random(seed)), records))
    partial.replace(file)


def _records(random: Random) -> Iterator[bytes]:
    stocks = [stock for language in LANGUAGES for stock in [Names(language, random)] * language.share]
    link: Field | None = None
    for number in count(1):
        names, identifier = random.choice(stocks), f"b{number}"
        if random.random() < _BODY:
            entity, fields = "b", _body(names, random)
        else:
            heading = _personal_heading(names, random)
            entity, fields = "a", _person(heading, link, names, random)
            link = data_field("500", " 1", ("3", identifier), *heading)
        citation = f"Catalogue entry {random.randrange(10**7)}, {_YEAR}"
        source = data_field("810", "  ", ("a", citation), ("b", "title page"))
        yield encode(entity, [("001", identifier), _GENERAL_DATA, *fields, source])


def _body(names: Names, random: Random) -> list[Field]:
    parts = [stock.draw(random) for stock in (names.bodies, names.forenames, names.surnames)]
    return [
        data_field("210", "02", ("a", " ".join(parts)), ("c", names.surnames.draw(random))),
        data_field("410", "02", ("5", "d"), ("a", "".join(part[0] for part in parts))),
    ]


def _personal_heading(names: Names, random: Random) -> Subfields:
    forenames = [names.forenames.draw(random) for _ in range(2 if random.random() < _SECOND_FORENAME else 1)]
    heading = [("a", names.surnames.draw(random)), ("b", " ".join(forenames))]
    if random.random() < _DATES:
        birth = round(random.triangular(1600, 2000, 1950))
        death = birth + random.randint(30, 95)
        heading.append(("f", f"{birth}-{death if death < _YEAR else ''}"))
    return heading


def _person(heading: Subfields, link: Field | None, names: Names, random: Random) -> list[Field]:
    surname, forename = heading[0][1], heading[1][1]
    fields = [data_field("200", " 1", *heading)]
    if random.random() < _INITIAL:
        fields.append(data_field("400", " 1", ("a", surname), ("b", forename[0] + ".")))
    if random.random() < _OTHER_SURNAME:
        relation = random.choice("ejk")  # Pseudonym, married name, name before marriage.
        fields.append(data_field("400", " 1", ("5", relation), ("a", names.surnames.draw(random)), ("b", forename)))
    if link and random.random() < _LINK:
        fields.append(link)
    if names.to_latin and random.random() < _ROMANISED:
        latin = ("a", names.romanised(surname)), ("b", names.romanised(forename))
        fields.append(data_field("700", " 1", ("7", "ba"), *latin))
    return fields
