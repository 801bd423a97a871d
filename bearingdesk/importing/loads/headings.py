"""What a column's heading says: its meaning and its unit."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from bearingdesk.core.basics.quantities import known_unit

IGNORE = "ignore"


class Meaning(NamedTuple):
    label: str
    field: str  # of a LoadCase, or the time of a series
    units: tuple[str, ...]  # those on offer; the first is taken where none is given
    words: str = ""  # headings that mean this, in lower case and without spaces


_FORCES = ("N", "kN", "daN", "MN", "kgf", "tf", "lbf", "kip")
_MOMENTS = ("N·m", "kN·m", "N·mm", "kN·mm", "kgf·m", "kgf·cm", "kgf·mm", "lbf·ft", "lbf·in")
MEANINGS = {
    "name": Meaning(
        "Name", "name", ("",),
        "name case loadcase casename loadcasename label description phase state condition operatingcondition mode "
        "lastfall bezeichnung nom cas nombre 이름 명칭 조건 名称 工况 名前 名稱",
    ),
    "share": Meaning(
        "Share of the time", "share", ("", "%", "h", "min", "s"),
        "share shares q timeshare shareoftime shareofthetime fraction timefraction fractionoftime proportion portion "
        "percent percentage percenttime timepercent duty dutycycle duration hours operatinghours operatingtime "
        "anteil zeitanteil dauer 비율 시간비율 比例 占比 时间比例 割合",
    ),
    "time": Meaning(
        "Time of a series", "time_s", ("s", "ms", "µs", "min", "h"),
        "time t timestamp datetime elapsed elapsedtime zeit temps tiempo 시간 时间 時間",
    ),
    "Fr": Meaning(
        "Radial load Fr", "radial_N", _FORCES,
        "fr frad fradial radial radialload radialforce loadradial forceradial radiallast radialkraft chargeradiale "
        "cargaradial 경방향하중 레이디얼하중 반경방향하중 径向载荷 径向负荷 径向力 徑向負荷 ラジアル荷重",
    ),
    "Fa": Meaning(
        "Axial load Fa", "axial_N", _FORCES,
        "fa fax faxial axial axialload axialforce loadaxial forceaxial thrust thrustload thrustforce axiallast "
        "axialkraft chargeaxiale cargaaxial 축방향하중 축하중 "
        "轴向载荷 轴向负荷 轴向力 軸向負荷 アキシアル荷重 アキシャル荷重",
    ),
    "M": Meaning(
        "Moment M", "moment_Nm", _MOMENTS,
        "m mk moment momentload tiltingmoment tiltmoment overturningmoment bendingmoment kippmoment "
        "모멘트 力矩 倾覆力矩 モーメント",
    ),
    "speed": Meaning(
        "Speed", "speed_rpm", ("1/min", "1/s", "rad/s", "°/s"),
        "speed n rpm rotationalspeed rotationspeed shaftspeed angularspeed angularvelocity omega drehzahl vitesse "
        "velocidad 회전수 회전속도 속도 转速 轉速 回転数 回転速度",
    ),
    "swing": Meaning("Swing", "swing_deg", ("°", "rad"), "swing swingangle oscillationangle schwenkwinkel"),
    "stroke": Meaning("Stroke", "stroke_mm", ("mm", "m", "in"), "stroke strokelength hub"),
    "cycles": Meaning("Cycles", "cycles_per_min", ("1/min", "Hz", "1/h"), "cycles cpm cyclerate"),
    "travel": Meaning("Travel speed", "travel_m_per_min", ("m/min", "m/s", "mm/s", "ft/min"), "travel travelspeed"),
    "torque": Meaning("Torque of a clutch", "torque_Nm", _MOMENTS, "torque drehmoment"),
    # Two components at right angles, which are summed as vectors. Only the user knows a file's axes.
    "Fr_x": Meaning("Fr, x part", "radial_N", _FORCES),
    "Fr_y": Meaning("Fr, y part", "radial_N", _FORCES),
    "M_x": Meaning("M, x part", "moment_Nm", _MOMENTS),
    "M_y": Meaning("M, y part", "moment_Nm", _MOMENTS),
}  # fmt: skip
_WORDS = {word: key for key, meaning in MEANINGS.items() for word in meaning.words.split()}
_WORDS_WITH_UNIT = {"hours": "h", "operatinghours": "h", "percent": "%", "percentage": "%", "rpm": "rpm", "cpm": "cpm"}
_SPELLED_OUT = {
    "second": "s", "secs": "s", "sek": "s", "msec": "ms", "millisecond": "ms", "minute": "min", "mins": "min",
    "hrs": "h", "std": "h", "percent": "%", "pct": "%", "newton": "N", "kilonewton": "kN", "permin": "1/min",
    "perminute": "1/min", "tr/min": "1/min", "mpermin": "m/min", "grad": "°", "hh:mm:ss": "s", "h:mm:ss": "s",
}  # fmt: skip
_NO_UNIT = ("", "-", "–", "—", "/", "1", "text")
# Numbers that are no load and no motion.
_HARMLESS = re.compile(
    r"(no|nr|num|number|id|idx|index|row|line|item|pos|position|step|sample|caseno|caseid|unnamed\d*|date|datum|angle|"
    r"temp|temperature|temperatur|notes?|comments?|remarks?|번호|序号|)"
)


class Heading(NamedTuple):
    meaning: str  # a key of MEANINGS; "" if it is not recognised
    unit: str  # as typed


def _key(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def _meaning(name: str) -> str:
    """Also of a heading that says it twice, as "Radial load Fr" does."""
    key = _key(name)
    twice = (_WORDS[key[:cut]] for cut in range(1, len(key)) if _WORDS.get(key[:cut], 0) == _WORDS.get(key[cut:]))
    return _WORDS.get(key) or (next(twice, "") if len(key) > 4 else "")


def bare_unit(text: str) -> str:
    """Without the brackets or the word that set it apart from a name."""
    unit = re.sub(r"^(?:[\s_,:]|/(?!min|s$|h$)|in[\s_]+(?=\S))+", "", text.strip())
    unit = re.sub(r"^[\[({<【](.*)[\])}>】]$", r"\1", unit).strip()
    unit = re.sub(r"^in\s+(?=\S)", "", unit)
    return "" if unit.casefold() in _NO_UNIT else unit


def proper_unit(typed: str, meaning: str) -> str | None:
    """The name of a typed unit, if it suits the meaning."""
    if not (word := re.sub(r"[\s_]", "", typed).casefold()):
        return None
    unit = _SPELLED_OUT.get(word) or _SPELLED_OUT.get(word.removesuffix("s")) or typed.replace("_", " ")
    if meaning == "share":
        return "%" if unit in ("%", "％") else known_unit(unit, "s")
    return known_unit(unit, MEANINGS[meaning].units[0]) if meaning != "name" else None


def is_unit(text: str) -> bool:
    unit = bare_unit(text)
    return not unit or unit in ("°C", "°F", "K") or any(proper_unit(unit, meaning) for meaning in MEANINGS)


def _splits(heading: str) -> list[tuple[str, str]]:
    """Every way to part it into a name and a unit, the longest name first."""
    text = unicodedata.normalize("NFKC", heading[:200]).strip().lstrip("#").strip()
    cuts = [found.start() for found in re.finditer(r"[\s_,:/\[({<【%°]", text)]
    cuts = [cut for cut in cuts if not re.search(r"[\[(][^\])]*$", text[:cut])]
    return [(text[:cut], bare_unit(text[cut:])) for cut in (len(text), *reversed(cuts))]


@lru_cache(maxsize=4096)
def read_heading(heading: str) -> Heading:
    """
    >>> read_heading("Radial load Fr (kN)"), read_heading("speed_rpm")
    (Heading(meaning='Fr', unit='kN'), Heading(meaning='speed', unit='rpm'))
    """
    if heading.strip() in ("%", "[%]", "% time", "% of time"):
        return Heading("share", "%")
    splits = _splits(heading)
    known = [
        Heading(meaning, unit or _WORDS_WITH_UNIT.get(_key(name), ""))
        for name, unit in splits
        # A sign such as % or ° is a unit, and must not be dropped with the punctuation.
        if not re.search(r"[^\w\s.,:()\[\]-]", name) and (meaning := _meaning(name))
    ]
    with_unit = (found for found in known if found.unit and proper_unit(found.unit, found.meaning))
    if found := next(with_unit, None) or next(iter(known), None):
        return found
    return Heading("", next((unit for _, unit in reversed(splits) if unit and is_unit(unit)), ""))


def is_harmless(heading: str) -> bool:
    """Whether a column of numbers can be left out with a note, and no question."""
    if re.search(r"°\s?[CF]\b|℃", heading):
        return True
    plain = (
        name for name, unit in _splits(heading) if not unit or proper_unit(unit, "swing") or proper_unit(unit, "stroke")
    )
    return bool(heading) and any(_HARMLESS.fullmatch(_key(name)) for name in plain if name or heading == "#")
