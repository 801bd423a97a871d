"""Units as people write them in a table: in brackets, after a slash, spelled out, or in their own script."""

import re
import unicodedata
from functools import lru_cache

from bearingdesk.core.basics.quantities import known_unit

_SPELLED_OUT = {
    "s": "second sek sekunde sekunden seconde segundo secs hh:mm:ss h:mm:ss",
    "ms": "msec millisecond",
    "µs": "usec microsecond",
    "ns": "nsec nanosecond",
    "min": "minute minuten minuto mins",
    "h": "hrs std stunde stunden heure hora",
    "%": "percent pct prozent",
    "N": "newton",
    "daN": "decanewton dekanewton",
    "kN": "kilonewton",
    "MN": "meganewton",
    "lbf": "poundforce poundsforce",
    "kgf": "kilogramforce",
    "tf": "tonf tonneforce",
    "kip": "kips",
    "N·m": "newtonmeter newtonmetre",
    "1/min": "permin perminute tr/min upm rev/m giri/min obr/min ot/min omw/min dev/dak",
    "rad/s": "rad/sec",
    "°/s": "deg/sec grad/s dps",
    "m/min": "mpermin",
    "°": "grad",
    "rad": "radian",
    "rev": "revolution turn umdrehungen",
    "mm": "millimeter millimetre",
    "in": "inches zoll",
    "g": "gram gramm",
    "kg": "kgs kilogram kilogramm",
}
_WORDS = {word: unit for unit, words in _SPELLED_OUT.items() for word in words.split()}
_NATIVE = {
    "kN·m": "千牛米 千牛·米 кН·м кН*м кНм",
    "N·m": "牛米 牛·米 牛顿米 Н·м Н*м Нм",
    "kN": "千牛顿 千牛頓 千牛 킬로뉴턴 キロニュートン кН",
    "N": "牛顿 牛頓 牛 뉴턴 ニュートン Н",
    "kgf": "千克力 公斤力 重量キログラム кгс",
    "tf": "吨力 噸力 톤힘 тс",
    "kg": "千克 公斤 킬로그램 キログラム кг",
    "ton": "吨 噸 톤 トン",
    "1/min": "转/分钟 转/分 轉/分 转每分 回/分 回転/分 회/분 об/мин мин-1",
    "mm": "毫米 мм",
    "ms": "毫秒 ミリ秒 мс",
    "s": "秒 초",
    "min": "分钟 分鐘 分 분 мин",
    "h": "小时 小時 ч",
}
_LATIN = {word: unit for unit, words in _NATIVE.items() for word in words.split()}
# One letter alone is a unit only where no other of its script touches it.
_SCRIPT = "\u0400-\u04ff\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af"
_NATIVE_UNIT = re.compile(
    "|".join(
        f"(?<![{_SCRIPT}]){re.escape(word)}(?![{_SCRIPT}])"
        if word in "牛 秒 초 分 분" or "\u0400" <= word[0] <= "\u04ff"
        else re.escape(word)
        for word in sorted(_LATIN, key=len, reverse=True)
    )
)
_NO_UNIT = ("", "-", "–", "—", "/", "1", "text", "none")
_KINDS = ("N", "N·m", "1/min", "s", "mm", "°", "m/min", "kg", "%")


def in_latin(text: str) -> str:
    """With full-width letters made plain, and units in other scripts as their symbols."""
    if text.isascii():
        return text
    return _NATIVE_UNIT.sub(lambda found: f" {_LATIN[found[0]]} ", unicodedata.normalize("NFKC", text))


def bare_unit(text: str) -> str:
    """Without the brackets or the word that set it apart from a name."""
    unit = re.sub(
        r"^(?:[\s_,:]|/(?!min|s$|h$)|(?:in|en)[\s_]+(?=\S))+", "", unicodedata.normalize("NFKC", text).strip()
    )
    unit = re.sub(r"^[\[({<【〔](.*)[\])}>】〕]$", r"\1", unit).strip()
    unit = re.sub(r"^(in\s+|(单位|単位|單位|단위|unit)\s*:\s*)(?=\S)", "", unit)
    return "" if unit.casefold() in _NO_UNIT else unit


@lru_cache(maxsize=4096)
def unit_named(typed: str, like: str) -> str | None:
    """The proper name of a typed unit that measures the same as `like`; None if there is none."""
    plain = in_latin(typed).replace("_", " ").strip()
    if not (word := re.sub(r"[\s-]", "", plain).casefold()):
        return None
    unit = _WORDS.get(word) or _WORDS.get(word.removesuffix("s")) or plain
    # The slash of "t/s" only sets the unit apart.
    return known_unit(unit, like) or (known_unit(unit[1:], like) if unit.startswith("/") else None)


def is_unit(text: str) -> bool:
    """Of a single letter only in its own case, since M, n, D and H are headings."""
    unit = bare_unit(text)
    if len(unit) == 1 and unit.isascii():
        return unit in "NshmgK%"
    return not unit or unit in ("°C", "°F") or any(unit_named(unit, like) for like in _KINDS)


def name_and_unit(heading: str) -> list[tuple[str, str]]:
    """Every way to part a heading into a name and a unit, the longest name first."""
    text = unicodedata.normalize("NFKC", heading[:200]).strip().lstrip("#").strip()
    cuts = [found.start() for found in re.finditer(rf"[\s_,:/\[({{<【〔%°]|(?<=[{_SCRIPT}])[A-Za-z]", text)]
    cuts = [cut for cut in cuts if not re.search(r"[\[(][^\])]*$", text[:cut])]
    return [(text[:cut], bare_unit(text[cut:])) for cut in (len(text), *reversed(cuts))]


def unit_in_brackets(heading: str) -> str:
    """What stands in brackets at its end, whether that is a known unit or not."""
    return bare_unit("".join(re.findall(r"[\[(][^\])]*[\])]$", unicodedata.normalize("NFKC", heading))))


def unit_at_end(heading: str) -> str:
    """The kN of "Loads [kN]", but not that of "Load cell 50 kN"."""
    # A last word of one letter is more likely an initial.
    if re.search(r"(?<!\bin) [A-Za-z]$", heading):
        return ""
    parts = [("", bare_unit(heading)), *reversed(name_and_unit(heading))]
    return next(
        (unit for name, unit in parts if unit and is_unit(unit) and not re.search(r"\s\d+\s*$|^\d+$", name)), ""
    )
