"""The query sets, drawn from a file's own headings, and what makes an answer right."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random

from .authority import Name, words

KINDS = ("suggest", "lookup", "typo", "prefix", "surname")
UNFINISHED = ("suggest", "prefix")  # The kinds whose last word is still being typed.

_NAMES = 50_000
_TYPED_NAMES = 10_000
_SURNAMES = 50
_CHECKS = 200
_FORENAME_FIRST = 0.3
_SHORTEST_MISTYPED = 5


@dataclass(frozen=True)
class Check:
    """The answer to `query` is right if some name of some hit is `wanted`."""

    query: str
    wanted: Callable[[Name], bool]


@dataclass(frozen=True)
class QuerySet:
    kind: str
    queries: list[str]
    checks: list[Check]


def draw(headings: list[Name], seed: int) -> dict[str, QuerySet]:
    """Every kind that the headings allow. They must come in random order."""
    random = Random(seed)
    names = [_as_typed(heading, random) for heading in headings[:_NAMES]]
    keystrokes = [text for name in names[:_TYPED_NAMES] for text in _keystrokes(name)]
    random.shuffle(keystrokes)
    typos = [(typo, name) for name in names if (typo := _mistyped(name, random))]
    prefixes = [name[: random.randint(1, 2)].strip() for name in names]
    counts = Counter(" ".join(words(heading.entry)) for heading in headings if heading.personal)
    surnames = [surname for surname, _ in counts.most_common(_SURNAMES)]
    sets = [
        # An early keystroke has no one right answer, so the last but one is checked.
        QuerySet("suggest", keystrokes, [_same_name(name[:-1].strip() or name, name) for name in names[:_CHECKS]]),
        QuerySet("lookup", names, [_same_name(name, name) for name in names[:_CHECKS]]),
        QuerySet("typo", [typo for typo, _ in typos], [_same_name(*pair) for pair in typos[:_CHECKS]]),
        QuerySet("prefix", prefixes, [_starts_a_word(prefix) for prefix in prefixes[:_CHECKS]]),
        QuerySet("surname", surnames, [_has_words(surname) for surname in surnames]),
    ]
    return {each.kind: each for each in sets if each.queries}


def _as_typed(name: Name, random: Random) -> str:
    direct = name.personal and random.random() < _FORENAME_FIRST
    return " ".join(words(f"{name.rest} {name.entry}" if direct else name.typed))


def _keystrokes(name: str) -> Iterator[str]:
    return (name[:end] for end in range(1, len(name) + 1) if name[end - 1] != " ")


def _mistyped(name: str, random: Random) -> str | None:
    """One letter of the longest word, never its first, dropped, doubled, swapped or replaced."""
    parts = name.split()
    word = max(parts, key=len)
    if len(word) < _SHORTEST_MISTYPED:
        return None
    at = random.randrange(1, len(word) - 1)
    head, letter, tail = word[:at], word[at], word[at + 1 :]
    edits = [tail, letter * 2 + tail, tail[0] + letter + tail[1:], random.choice(word) + tail]
    parts[parts.index(word)] = head + random.choice([edit for edit in edits if edit != letter + tail])
    return " ".join(parts)


def _same_name(query: str, typed: str) -> Check:
    return Check(query, lambda name: sorted(words(name.typed)) == sorted(typed.split()))


def _starts_a_word(prefix: str) -> Check:
    return Check(prefix, lambda name: any(word.startswith(prefix) for word in words(name.full)))


def _has_words(surname: str) -> Check:
    return Check(surname, lambda name: set(surname.split()) <= set(words(name.full)))
