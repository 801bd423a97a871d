"""Finds bearings by a part of their designation, by words and by their envelope."""

import re
from collections.abc import Sequence

import numpy as np

from bearingdesk.catalog import designation_key
from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families import FAMILIES

_DIMENSIONS = re.compile(r"(\d+\.?\d*)X(\d+\.?\d*)?(?:X(\d+\.?\d*)?)?")
_SHORTEST_WORD = 3


def _search_key(text: str) -> str:
    return designation_key(text).replace("-", "")


class Search:
    def __init__(self, bearings: Sequence[Bearing]) -> None:
        self._keys: Array = np.array([_search_key(bearing.designation) for bearing in bearings])
        seen: dict[tuple[str, ...], int] = {}
        kinds = ((b.family, b.get("maker") or "", b.get("variant") or "") for b in bearings)
        # An index into the descriptions, of which there are few.
        self._kinds: Array = np.array([seen.setdefault(kind, len(seen)) for kind in kinds])
        texts = [" ".join(("", FAMILIES[family].title, *more)) for family, *more in seen]
        self._descriptions: Array = np.array([re.sub(r"[;-]", " ", text).upper() for text in texts])

    def scores(self, text: str, envelope: Sequence[Array]) -> Array:
        """How well each bearing answers a search: 3 by its designation, 2 by its start, 1 in another way, 0 not."""
        key = _search_key(text)
        place = np.strings.find(self._keys, key)
        found = (place >= 0) | np.all([self._with_word(word, envelope) for word in text.split()], axis=0)
        return np.asarray(found.astype(int) + (place == 0) + (self._keys == key))

    def _with_word(self, word: str, envelope: Sequence[Array]) -> Array:
        key = _search_key(word)
        found: Array = np.strings.find(self._keys, key) >= 0
        if sizes := _DIMENSIONS.fullmatch(key):
            given = zip(envelope, sizes.groups(), strict=True)
            found |= np.all([column == float(size) for column, size in given if size], axis=0)
        elif len(key) >= _SHORTEST_WORD:
            found |= (np.strings.find(self._descriptions, " " + word.upper().replace("-", " ")) >= 0)[self._kinds]
        return found
