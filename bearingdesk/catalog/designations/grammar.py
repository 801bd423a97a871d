"""Takes a designation apart: maker, prefixes, basic number and suffixes. It does not look at the catalogue."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from bearingdesk.catalog.database import read_table
from bearingdesk.core.basics.arrays import Row

LONGEST = 100
_SIGNS = str.maketrans("‐‑‒–—−_×*,;()", "-------XX    ")
_GAPS = " -./"
# In a pattern, # stands for the bore code.
_BORE_CODE = r"(?P<code>\d\d|/\d+)"
# Neither a number nor a suffix ends inside a run of digits.
_END = r"(?:(?<!\d)|(?!\d))"
_SMALL_BORES = {"00": 10, "01": 12, "02": 15, "03": 17}
_SIZES = {"d": "bore_mm", "mm": "bore_mm", "D": "outer_diameter_mm", "B": "width_mm"}
_ENVELOPE = re.compile(r" (\d+(?:\.\d+)?) ?X ?(\d+(?:\.\d+)?) ?X ?(\d+(?:\.\d+)?)(?: ?MM)?(?= |$)")
_MOST_PREFIXES = 4


class Affix(NamedTuple):
    """A prefix, a suffix or a word beside the number."""

    symbol: str  # as typed
    meaning: str
    effects: tuple[tuple[str, str], ...]  # such as ("seal", "contact"); docs/maintaining/spellings.md lists them

    def has(self, aspect: str) -> bool:
        return any(name == aspect for name, _ in self.effects)


class Designation(NamedTuple):
    number: str  # as typed
    basic: str  # the same, as the catalogue would write it
    kind: str  # which affixes apply
    family: str  # whose rules hold for it; empty if there are none
    series: str  # whose factors hold for it, if the catalogue has none of its own series
    type: str  # in words, with the article; empty if the number alone does not tell
    caution: str
    sizes: Mapping[str, float]  # by column, those that the text states
    maker: Row  # its row of designation_makers, if one is named
    affixes: tuple[Affix, ...]
    unread: str  # what is left from the first suffix that is not understood
    glued: bool  # the 2 of a suffix such as 2RS was taken off the end of the number

    def values(self, aspect: str) -> list[str]:
        return values(self.affixes, aspect)


def values(affixes: tuple[Affix, ...], aspect: str) -> list[str]:
    """What the affixes say of one aspect, each value once."""
    return list(dict.fromkeys(value for affix in affixes for name, value in affix.effects if name == aspect))


def _tidy(text: str) -> str:
    text = re.sub(r"(?<=\d),(?=\d\b)", ".", unicodedata.normalize("NFKC", text).upper())
    return " ".join(text.translate(_SIGNS).split())


@cache
def _makers() -> list[tuple[re.Pattern[str], Row]]:
    # A name may be joined to the number, as in SKF6205, but not to letters.
    return [(re.compile(rf"(?<![A-Z\d])(?:{r['spelling']})(?![A-Z])"), r) for r in read_table("designation_makers")]


@cache
def _numbers() -> list[tuple[re.Pattern[str], Row]]:
    rows = read_table("designation_numbers")
    return [(re.compile(f"(?:{row['pattern'].replace('#', _BORE_CODE)}){_END}"), row) for row in rows]


@cache
def _affixes(place: str, kind: str) -> list[tuple[re.Pattern[str], Row]]:
    """Of every kind, if `kind` is empty. The alternatives of a row are tried one by one."""
    return [
        (re.compile(f"(?:{symbol}){_END}"), row)
        for row in read_table("designation_affixes")
        if row["place"] in (place, "either") and (not kind or _applies(row, kind))
        for symbol in re.split(r"\|(?![^(]*\))", row["symbol"])
    ]


def _applies(row: Row, kind: str) -> bool:
    return bool({"all", kind} & set(row["kinds"].split()))


def _affix(symbol: str, row: Row) -> Affix:
    effects = (effect.partition("=") for effect in row["effects"].split())
    return Affix(symbol, row.get("meaning", ""), tuple((name, value) for name, _, value in effects))


def without_maker(text: str) -> tuple[str, Row]:
    """The text in capitals with no maker's name in it, and the row of the maker that it names first."""
    text = _tidy(text)
    named: list[tuple[int, Row]] = []
    for pattern, row in _makers():
        if found := pattern.search(text):
            named.append((found.start(), row))
            text = pattern.sub(lambda name: " " * len(name[0]), text)
    # Of "FAG/SKF 6205", it is the other maker that calls for a warning.
    named.sort(key=lambda entry: (entry[1]["maker"] == "Schaeffler", entry[0]))
    return " ".join(text.split()).strip(_GAPS), named[0][1] if named else {}


def _is_plain_letter(affix: Affix) -> bool:
    return len(affix.symbol) == 1 and affix.has("plain")


@lru_cache(maxsize=4096)
def suffixes(text: str, kind: str) -> tuple[tuple[Affix, ...], str]:
    """The suffixes of a kind of bearing, and what is left unread. Of several ways to cut them, the fewest pieces."""
    text = text.lstrip(_GAPS)
    ways: list[tuple[tuple[Affix, ...], str]] = []
    for pattern, row in _affixes("after", kind) if text else ():
        if found := pattern.match(text):
            more, unread = suffixes(text[found.end() :], kind)
            affix = _affix(found[0], row)
            # Half a suffix is not understood, and neither is one that merely falls into letters that change nothing.
            halved = bool(unread) and text == found[0] + unread
            spelt_out = _is_plain_letter(affix) and text[1:2].isalpha() and bool(more) and _is_plain_letter(more[0])
            if not halved and not spelt_out:
                ways.append(((affix, *more), unread))
    return min(ways, key=lambda way: (len(way[1]), len(way[0]), -len(way[0][0].symbol)), default=((), text))


def _starts(text: str, room: int = _MOST_PREFIXES) -> Iterator[tuple[tuple[tuple[str, Row], ...], str]]:
    """Each way to take prefixes off the text, the first being to take none."""
    yield (), re.sub(r"^([A-Z]+)[ -](?=\d)", r"\1", text)
    for pattern, row in _affixes("before", "") if room else ():
        if found := pattern.match(text):
            for more, rest in _starts(text[found.end() :].lstrip(_GAPS), room - 1):
                yield ((found[0], row), *more), rest


def _sizes(groups: Mapping[str, str]) -> dict[str, float]:
    sizes = {column: float(groups[name]) for name, column in _SIZES.items() if name in groups}
    if code := groups.get("code"):
        sizes["bore_mm"] = float(code[1:] if code[0] == "/" else _SMALL_BORES.get(code, 5 * int(code)))
    if sixteenths := groups.get("sixteenths"):
        sizes["bore_mm"] = round(int(sixteenths) * 25.4 / 16, 4)
    return sizes


def _implied(row: Row) -> tuple[Affix, ...]:
    """What the number says that another maker would put in a suffix."""
    symbol = row.get("implies", "")
    rows = (*_affixes("implied", row["kind"]), *_affixes("after", row["kind"])) if symbol else ()
    return tuple(_affix("", affix) for pattern, affix in rows if pattern.fullmatch(symbol))[:1]


def _with_seal(affixes: tuple[Affix, ...]) -> tuple[Affix, ...]:
    """The word "sealed" is used for shields too. Where nothing says which, it is contact seals: they run slower."""
    if values(affixes, "seal"):
        return affixes
    return tuple(affix._replace(effects=(("seal", "contact"),)) if affix.has("sealed") else affix for affix in affixes)


def _ways(text: str, maker: Row, stated: Mapping[str, float], glued: bool) -> Iterator[Designation]:
    for prefixes, rest in _starts(text):
        for pattern, row in _numbers():
            found, kind = pattern.match(rest), row["kind"]
            if found and all(_applies(prefix, kind) for _, prefix in prefixes):
                groups = {name: value for name, value in found.groupdict().items() if value is not None}
                after, unread = suffixes(rest[found.end() :], kind)
                yield Designation(
                    found[0].strip(_GAPS),
                    row["basic"].format(**groups) if "basic" in row else found[0],
                    kind,
                    family=row.get("family", ""),
                    series=row.get("series", ""),
                    type=row.get("type", ""),
                    caution=row.get("caution", ""),
                    sizes={**_sizes(groups), **stated},
                    maker=maker,
                    affixes=_with_seal((*(_affix(*prefix) for prefix in prefixes), *_implied(row), *after)),
                    unread=unread,
                    glued=glued,
                )


@lru_cache(maxsize=256)
def parse(text: str) -> tuple[Designation, ...]:
    """The ways to read a text, the best understood first. None if it has no number that is known."""
    if len(text) > LONGEST:
        return ()
    bare, maker = without_maker(text)
    stated: dict[str, float] = {}
    if (envelope := _ENVELOPE.search(bare)) and re.search(r"\d", bare[: envelope.start()]):
        stated = dict(zip(("bore_mm", "outer_diameter_mm", "width_mm"), map(float, envelope.groups()), strict=True))
        bare = bare.replace(envelope[0], "")
    ways = list(_ways(bare, maker, stated, glued=False))
    for two in re.finditer(r"(?<=\d)2[A-Z]", bare):
        parted = f"{bare[: two.start()]}-{bare[two.start() :]}"
        ways += [way for way in _ways(parted, maker, stated, glued=True) if way.values("seal") and not way.unread]
    return tuple(sorted(ways, key=lambda way: len(way.unread)))
