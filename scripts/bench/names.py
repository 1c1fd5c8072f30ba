"""Invented names, as unevenly frequent as real ones."""

from itertools import accumulate
from random import Random

from .languages import Language


class Zipf:
    """Draws the item of rank r in proportion to 1 / (r + offset) ** exponent."""

    def __init__(self, items: list[str], offset: float, exponent: float = 1) -> None:
        self._items = items or [""]
        self._weights = list(accumulate((rank + offset) ** -exponent for rank in range(1, len(self._items) + 1)))

    def draw(self, random: Random) -> str:
        return random.choices(self._items, cum_weights=self._weights)[0]


class Names:
    """A language's stock. In a large one, about 0.7% bear the commonest surname and 4% the commonest forename."""

    def __init__(self, language: Language, random: Random) -> None:
        onsets, vowels = Zipf(language.onsets.split(), 8), Zipf(language.vowels.split(), 2)

        def invent(count: int, syllables: tuple[int, ...], endings: Zipf) -> list[str]:
            found: dict[str, None] = {}
            while len(found) < count:
                stem = "".join(onsets.draw(random) + vowels.draw(random) for _ in range(random.choice(syllables)))
                found[(stem + endings.draw(random)).capitalize()] = None
            return list(found)

        surnames = invent(language.surnames, language.syllables, Zipf(language.surname_endings.split(), 3))
        forenames = invent(language.forenames, language.syllables[:3], Zipf(language.forename_endings.split(), 5))
        self.surnames = Zipf(surnames, 15)
        self.forenames = Zipf(forenames, 8, 1.3)
        self.bodies = Zipf(language.bodies.split(), 2)
        self.to_latin = {ord(item[0]): item[1:] for item in language.romanisation.split()}

    def romanised(self, name: str) -> str:
        return name.lower().translate(self.to_latin).title()
