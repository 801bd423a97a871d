"""Finds bearings by a designation or a part of one, by words and by their envelope."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from bearingdesk.catalog.catalog import Catalog, bare_key
from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import FAMILIES
from bearingdesk.project.order_code import known_designation

_DIMENSIONS = re.compile(r"(\d+\.?\d*)X(\d+\.?\d*)?(?:X(\d+\.?\d*)?)?")
_SHORTEST_WORD = 3


class Completion(NamedTuple):
    text: str  # what to enter for it
    bearing: Bearing


@lru_cache(maxsize=1)
def _sorted_keys(catalog: Catalog) -> list[tuple[str, str]]:
    names = ((bare_key(name), name) for name in catalog.designations)
    return sorted({*names, *((key, bearing.designation) for key, bearing in catalog.own_spellings.items())})


def completions(text: str, catalog: Catalog, most: int = 12) -> list[Completion]:
    """What the text reads as, the other designs of its number, and the designations that start with it."""
    key, keys = bare_key(text), _sorted_keys(catalog)
    start = bisect_left(keys, (key, ""))
    names = [name for other, name in keys[start : start + most] if key and other.startswith(key)]
    found = []
    if reading := known_designation(text, catalog):
        # As typed, so that its maker and its clearance are not lost.
        found.append(Completion(text, catalog.find(reading.position.designation)))
        names = [name for name in (*reading.others, *names) if name != reading.position.designation]
    return (found + [Completion(name, catalog.find(name)) for name in dict.fromkeys(names)])[:most]


class Search:
    def __init__(self, bearings: Sequence[Bearing]) -> None:
        self._keys: Array = np.array([bare_key(bearing.designation) for bearing in bearings])
        self._names: Array = np.array([bearing.designation for bearing in bearings])
        self._own: Array = np.array([bearing.own for bearing in bearings])
        seen: dict[tuple[str, ...], int] = {}
        kinds = ((b.family, b.get("maker") or "", b.get("variant") or "") for b in bearings)
        # An index into the descriptions, of which there are few.
        self._kinds: Array = np.array([seen.setdefault(kind, len(seen)) for kind in kinds])
        texts = [" ".join(("", FAMILIES[family].title, *more)) for family, *more in seen]
        self._descriptions: Array = np.array([re.sub(r"[;-]", " ", text).upper() for text in texts])

    def scores(self, text: str, envelope: Sequence[Array]) -> Array:
        """How well each bearing answers a search: 3 by its designation, 2 by its start, 1 in another way, 0 not."""
        key = bare_key(text)
        place = np.strings.find(self._keys, key)
        found = (place >= 0) | np.all([self._with_word(word, envelope) for word in text.split()], axis=0)
        return self._without_look_alikes(text, found.astype(int) + (place == 0) + (self._keys == key))

    def _without_look_alikes(self, text: str, scores: Array) -> Array:
        """A whole number means its own designs: 6901 finds 61901, and 1205 does not find 51205."""
        from bearingdesk.catalog.designations.grammar import parse
        from bearingdesk.catalog.designations.matching import designs_of

        ways = [way for way in parse(text) if not way.unread and way.type and way.kind != "thk"]
        if not ways:
            return scores
        designs = np.isin(self._names, [bearing.designation for way in ways for bearing in designs_of(way)])
        if ways[0].maker or any(affix.symbol for affix in ways[0].affixes):
            # What is not listed is read as an order code, which keeps the maker and the suffixes.
            return np.where(designs | self._own, scores, 0)
        # It may still be the start of a longer number, or stand after the letters of a type.
        after_letters = np.strings.startswith(np.strings.lstrip(self._keys, ascii_uppercase), bare_key(text))
        kept = np.where((scores > 1) | after_letters | self._own, scores, 0)
        return np.where(designs, np.maximum(kept, 2), kept)

    def _with_word(self, word: str, envelope: Sequence[Array]) -> Array:
        key = bare_key(word)
        found: Array = np.strings.find(self._keys, key) >= 0
        if sizes := _DIMENSIONS.fullmatch(key):
            given = zip(envelope, sizes.groups(), strict=True)
            found |= np.all([column == float(size) for column, size in given if size], axis=0)
        elif len(key) >= _SHORTEST_WORD:
            found |= (np.strings.find(self._descriptions, " " + word.upper().replace("-", " ")) >= 0)[self._kinds]
        return found
