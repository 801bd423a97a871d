"""Units that a table states apart from its headings: in a title, a footnote, a comment or on another sheet."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from bearingdesk.core.basics.quantities import conversion
from bearingdesk.importing.reading.unit_words import in_latin, is_unit, unit_named

_TOKEN = re.compile(r"(?<![A-Za-zÀ-ɏ0-9])(?:1/)?[A-Za-zµμ°][A-Za-zÀ-ɏµμ°]*(?:[·⋅*./^-]+(?:[A-Za-z]+|1\b))*")
_UNITS = re.compile(
    r"(?i)(\b(units?|einheit(en)?|unités?|unidad(es)?|unità|jednostk[ai]|eenheid|enhet|birim|values?|figures|werte|"
    r"angaben|единиц\w*( измерения)?|ед\. ?изм)|单位|単位|單位|단위)$"
)
# What may stand between a subject and its unit.
_LINK = re.compile(
    r"(?i)([\s:=,/(\[【〔-]|\b(in|en|em|w|в|are|is|sind|all|alle|given|stated|shown|expressed|measured|angegeben|and|und)\b|"
    r"均?为|均?為|は|は全て|はすべて|[은는])+$"
)
_HEDGE = re.compile(r"(?i)\b(not|no|nicht|except|außer|unless|was|were|formerly)\b")
_WEIGHT = re.compile(r"kgs?|kilos?|kilogram(me)?s?|ton(ne)?[sn]?|t|pounds?|thousands?|tausend", re.I)
_FACTOR = re.compile(r"(?i)(\bin\s+|[x×*]\s*|[:(\[]\s*)(10\s*\^?\s*-?\d|10+|1[.,]000|1e\d|0[.,]0*1)\s*[x×*]?\s*$")
_MASS = re.compile(r"(?i)mass|weight|gewicht|重量|质量|質量|질량|중량")
# "k N" and "kN m" are one word each, and "10kN" is two.
_SPACING = {r"\bk N": "kN", r"\b(k?N|kgf|lbf) (mm|cm|m|ft)\b": r"\1·\2", r"([:(\[×x]\s*10+)(?=[A-Za-z])": r"\1 "}
_BARE_FACTOR = re.compile(r"(.*?)[\s:(\[]+([x×*]\s*(?:10+|10\^?-?\d|1[.,]000|1e\d))[\])]?\s*$")
_EVERYDAY_WORDS = ("in", "us", "mi", "sec", "dan", "Dan")


class Mention(NamedTuple):
    word: str
    subject: str  # the words before it, in its clause
    introduced: bool  # by "in", a colon, a slash or a bracket
    counted: bool  # it goes with a number, as in "a 50 kN press"
    scaled: bool  # as in "× 1000 N"
    line: str

    @property
    def of_all(self) -> bool:
        return bool(_UNITS.search(self.subject)) or (not self.subject and is_unit(self.line))


class Stated(NamedTuple):
    word: str  # as written
    unit: str  # empty if the word is no unit of the column
    plain: bool  # else it is to be asked about
    line: str


def _tokens(text: str) -> Iterator[tuple[int, str]]:
    for found in _TOKEN.finditer(text):
        if is_unit(found[0]):
            yield found.start(), found[0]
        else:
            yield from ((found.start() + part.start(), part[0]) for part in re.finditer(r"[^/.-]+", found[0]))


@lru_cache(maxsize=2048)
def _mentions(line: str) -> list[Mention]:
    text, found, subject, end = in_latin(line[:500]), [], "", 0
    for pattern, replacement in _SPACING.items():
        text = re.sub(pattern, replacement, text)
    for start, word in _tokens(text):
        after = text[start + len(word) :]
        if not (is_unit(word) or _WEIGHT.fullmatch(word)) or (word == "in" and re.match(r"\s+\w", after)):
            continue
        before = text[end:start]
        scale = _FACTOR.search(before)
        words = _LINK.sub("", before[: scale.start()] if scale else before)
        # In "Units: kN, rpm" the subject holds for the whole list.
        subject = re.split(r"[;,.。、]\s", words)[-1].strip(" ,;#") or subject
        counted = bool(re.search(r"\d\s*$", before) or re.match(r"[\])]?\s*[:=]?\s*[-+]?\d", after))
        introduced = bool(re.search(r"(?i)(\b(in|en|em)|[:=/(\[【〔])\s*$", before))
        scaled = bool(scale or re.match(r"\s*[x×*/]\s*10", after))
        found.append(Mention(word, subject, introduced, counted, scaled, line))
        end = start + len(word)
    return found


def _asked(mention: Mention, like: str) -> Stated:
    unit = "" if mention.scaled else unit_named(mention.word, like) or ""
    return Stated(mention.word, unit, False, mention.line)


def stated_unit(
    lines: Sequence[str],
    elsewhere: Iterable[str],
    like: str,
    names: Callable[[str], bool],
    covers: Callable[[str], bool],
) -> Stated | None:
    """What the lines say of a column that has no unit of its own, and would be read in `like`.

    `names` tells whether a subject is this very column, and `covers` whether it is its kind, as "all forces" is.
    """
    is_load = like in ("N", "N·m")
    near = [mention for line in lines for mention in _mentions(line)]
    far = [m for line in elsewhere for m in _mentions(line) if not m.counted]

    def is_about(mention: Mention) -> bool:
        return mention.of_all or names(mention.subject) or covers(mention.subject)

    def is_plain(mention: Mention) -> bool:
        return not (mention.counted or mention.scaled or _HEDGE.search(mention.line)) and is_about(mention)

    def matters(mention: Mention) -> bool:
        if is_load and len(mention.word) > 1 and mention.word not in _EVERYDAY_WORDS:
            return True
        return is_plain(mention) or (mention.scaled and is_about(mention)) or (is_load and mention.introduced)

    far = [m for m in far if is_about(m) or m.introduced or not m.subject]
    fitting = [(m, unit) for m in near if (unit := unit_named(m.word, like)) and matters(m)]
    for mention in (*near, *far):
        weight = is_load and _WEIGHT.fullmatch(mention.word) and not mention.counted
        # Beside a unit of force, kg is that of a mass.
        is_mass = _MASS.search(mention.subject) or (mention.word == "kg" and mention.of_all and fitting)
        if weight and (is_about(mention) or mention.introduced) and not is_mass:
            return _asked(mention, like)
    own = [(m, unit) for m, unit in fitting if is_plain(m) and names(m.subject)]
    said = own or fitting
    if len({unit for _, unit in said}) == 1 and not any(m.scaled for m, _ in said):
        for mention, unit in said:
            if is_plain(mention):
                return Stated(mention.word, unit, True, mention.line)
    fitting += [(m, unit) for m in far if (unit := unit_named(m.word, like)) and matters(m)]
    for mention, unit in fitting:
        if mention.scaled or conversion(unit, like, like)[0] != 1:
            return _asked(mention, like)
    for line in lines:
        factor = _BARE_FACTOR.match(in_latin(line[:200]))
        if factor and (names(factor[1]) or covers(factor[1]) or _UNITS.search(factor[1])):
            return Stated(factor[2], "", False, line)
    return None if fitting else _of_another_kind([*near, *far], like)


def _of_another_kind(mentions: Iterable[Mention], like: str) -> Stated | None:
    """With forces in kN, or lengths in mm, moments are hardly in N·m; and "Units: kN m" may be a list of two."""
    for mention in (mention for mention in mentions if not mention.counted):
        part = None
        if like == "N·m" and (mention.introduced or mention.of_all):
            part = unit_named(mention.word, "N") or (unit_named(mention.word, "mm") if mention.of_all else None)
        elif like == "N" and mention.of_all:
            part = (unit_named(mention.word, "N·m") or "N").partition("·")[0]
        if part not in (None, "N", "m"):
            return _asked(mention, like)
    return None


def unknown_units(lines: Iterable[str]) -> Stated | None:
    """A line such as "Units: imperial", which names none that is known."""
    for line in lines:
        subject, _, words = in_latin(line[:500]).partition(":")
        is_si = re.search(r"\bSI\b|(?i:metri)|^\W*$|\d", words)
        if re.fullmatch(r"(?i)\W*(units?|einheit(en)?|单位|単位|單位|단위)\s*", subject) and not (
            is_si or _mentions(line)
        ):
            return Stated(words.strip(), "", False, line)
    return None
