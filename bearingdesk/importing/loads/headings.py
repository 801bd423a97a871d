"""What the heading of a column of loads says: its meaning and its unit."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from bearingdesk.importing.reading.unit_words import is_unit, name_and_unit, unit_named


class Meaning(NamedTuple):
    label: str
    field: str  # of a LoadCase, or the time of a series
    units: tuple[str, ...]  # those on offer; the first is taken where none is given
    words: str = ""  # headings that mean this, in lower case and without spaces or accents


def _key(text: str) -> str:
    plain = re.sub("(?<=[a-z])[\u0300-\u036f]+", "", unicodedata.normalize("NFD", text.casefold()))
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFC", plain))


_LOAD = (
    "load force bearingload last kraft belastung lagerlast lagerkraft charge effort carga fuerza forca carico forza "
    "belasting kracht obciazenie sila siła zatizeni yuk kuvvet нагрузка сила 하중 힘 载荷 负荷 负载 力 載荷 負荷 荷重"
)


def _directed(directions: str) -> str:
    """Each direction alone, and before and after each word for a load."""
    pairs = [(direction, load) for direction in directions.split() for load in ("", *_LOAD.split())]
    return " ".join(f"{direction}{load} {load}{direction}" for direction, load in pairs)


_FORCES = ("N", "kN", "daN", "MN", "kgf", "tf", "lbf", "kip")
_MOMENTS = ("N·m", "kN·m", "N·mm", "kN·mm", "kgf·m", "kgf·cm", "kgf·mm", "lbf·ft", "lbf·in")
MEANINGS = {
    "name": Meaning(
        "Name", "name", ("",),
        "name case loadcase casename loadcasename label description phase state condition operatingcondition mode "
        "lastfall bezeichnung betriebszustand nom cas casdecharge nombre caso nome режим 이름 명칭 조건 운전조건 구분 "
        "名称 工况 工況 名前 名稱 条件 運転条件",
    ),
    "share": Meaning(
        "Share of the time", "share", ("", "%", "h", "min", "s"),
        "share shares q timeshare shareoftime shareofthetime fraction timefraction fractionoftime proportion portion "
        "percent percentage percenttime timepercent percentoftime duty dutycycle duration hours operatinghours "
        "operatingtime anteil zeitanteil dauer wirkungsdauer einschaltdauer betriebsstunden betriebsdauer duree "
        "pourcentage duracion porcentaje durata percentuale duracao udział доля 비율 시간비율 사용비율 운전비율 "
        "사용시간 운전시간 比例 占比 时间比例 时间占比 工作时间 持续时间 "
        "時間比例 割合 時間割合 使用割合 比率 時間比率 使用時間 運転時間",
    ),
    "revolutions": Meaning(
        "Share of the revolutions", "share", ("", "%"),
        "revolutions revs numberofrevolutions noofrevolutions totalrevolutions shareofrevolutions revolutionshare "
        "fractionofrevolutions percentofrevolutions umdrehungen anzahlumdrehungen umdrehungsanteil uberrollungen "
        "nombredetours revoluciones 총회전수 总转数 総回転数",
    ),
    "time": Meaning(
        "Time of a series", "time_s", ("s", "ms", "µs", "ns", "min", "h", "d"),
        "time t timestamp datetime elapsed elapsedtime zeit zeitstempel uhrzeit temps tiempo tempo tijd czas время "
        "시간 시각 时间 时刻 時間 時刻 日時",
    ),
    "Fr": Meaning(
        "Radial load Fr", "radial_N", _FORCES,
        "fr frad fradial " + _directed(
            "radial radiale radiell promieniowe promieniowa radialni radyal радиальная 경방향 레이디얼 래디얼 반경방향 "
            "径向 徑向 ラジアル 半径方向"
        ),
    ),
    "Fa": Meaning(
        "Axial load Fa", "axial_N", _FORCES,
        "fa fax faxial 축하중 " + _directed(
            "axial axiale thrust assiale axiell osiowe osiowa axialni eksenel осевая 축방향 액시얼 엑시얼 스러스트 "
            "轴向 軸向 アキシアル アキシャル スラスト 軸方向"
        ),
    ),
    "M": Meaning(
        "Moment M", "moment_Nm", _MOMENTS,
        "m mk moment momentload tiltingmoment tiltmoment overturningmoment bendingmoment kippmoment biegemoment "
        "momentdebasculement momentodevuelco momentoribaltante 모멘트 모멘트하중 "
        "力矩 倾覆力矩 弯矩 モーメント モーメント荷重",
    ),
    "speed": Meaning(
        "Speed", "speed_rpm", ("1/min", "1/s", "rad/s", "°/s"),
        "speed n rpm rotationalspeed rotationspeed rotspeed shaftspeed angularspeed angularvelocity omega ω drehzahl "
        "winkelgeschwindigkeit vitesse vitessederotation velocidad velocita velocidade toerental varvtal obroty otacky "
        "devir частотавращения обороты 회전수 회전속도 속도 각속도 转速 轉速 角速度 回転数 回転速度",
    ),
    "angle": Meaning(
        "Angle, for the speed", "speed_rpm", ("°", "rad", "rev"),
        "angle angularposition rotationangle jointangle shaftangle azimuth theta θ phi φ winkel drehwinkel angulo "
        "angolo угол 각도 회전각 角度 转角 回転角",
    ),
    "swing": Meaning("Swing", "swing_deg", ("°", "rad"), "swing swingangle oscillationangle schwenkwinkel"),
    "stroke": Meaning("Stroke", "stroke_mm", ("mm", "m", "in"), "stroke strokelength hub"),
    "cycles": Meaning("Cycles", "cycles_per_min", ("1/min", "Hz", "1/h"), "cycles cpm cyclerate"),
    "travel": Meaning("Travel speed", "travel_m_per_min", ("m/min", "m/s", "mm/s", "ft/min"), "travel travelspeed"),
    "position": Meaning("Position, for the travel", "travel_m_per_min", ("mm", "m", "in")),
    "torque": Meaning(
        "Torque of a clutch", "torque_Nm", _MOMENTS,
        "torque drehmoment couple coppia крутящиймомент 토크 扭矩 转矩 トルク",
    ),
    "partner_Fr": Meaning("Partner Fr", "partner_radial_N", _FORCES, "partnerfr partnersfr frpartner"),
    # Two components at right angles, which are summed as vectors. Only the user knows a file's axes.
    "Fr_x": Meaning("Fr, x part", "radial_N", _FORCES),
    "Fr_y": Meaning("Fr, y part", "radial_N", _FORCES),
    "M_x": Meaning("M, x part", "moment_Nm", _MOMENTS),
    "M_y": Meaning("M, y part", "moment_Nm", _MOMENTS),
}  # fmt: skip
_WORDS = {_key(word): key for key, meaning in MEANINGS.items() for word in meaning.words.split()}
_WORDS_WITH_UNIT = {"hours": "h", "operatinghours": "h", "betriebsstunden": "h", "rpm": "rpm", "cpm": "cpm"}
_WORDS_WITH_UNIT |= dict.fromkeys(("percent", "percentage", "percentoftime", "percentofrevolutions"), "%")
# The unit that ROS and Universal Robots give a channel without saying so.
_CONVENTIONS = {
    r"%time|field\.header\.stamp": "ns",
    r"(actual|target)_qd_?\d|field\.velocity\d+|.*joint_states?[/.].*velocity.*": "rad/s",
    r".*angular(_velocity)?[/.][xyz]": "rad/s",
    r"(actual|target)_q_?\d|field\.position\d+|.*joint_states?[/.].*position.*": "rad",
    r"actual_TCP_force_?[012]|.*wrench[/.]force[/.][xyz]": "N",
    r"actual_TCP_force_?[345]|target_moment_?\d|.*wrench[/.]torque[/.][xyz]": "N·m",
}
# As ROS, LabVIEW and catman call the time.
_LOGGERS_TIME = re.compile(r"%time|X_Value|(Time|Zeit) +\d* ?- .*")
# Numbers that are no load and no motion.
_HARMLESS = re.compile(
    r"(no|nr|num|number|id|idx|index|row|line|item|pos|position|step|sample|caseno|caseid|unnamed\d*|date|datum|angle|"
    r"temp|temperature|temperatur|notes?|comments?|remarks?|번호|序号|番号|)"
)
_OMEGA = re.compile(r"(?i)omega|ω|angular|winkelgeschw|角速度|각속도")
_ALL_FORCES = re.compile(rf"({'|'.join(_LOAD.split())}|krafte|forze|carichi|нагрузки|силы)(s|e?n)?$")
_NO_LOAD = re.compile(r"(?i)preload|rated|rating|capacity|sensor|limit|额定|定格|정격")
_ALL_MOMENTS = re.compile(r"(moment[eo]?s?|torques?|力矩|모멘트|モーメント)$")


class Meant(NamedTuple):
    meaning: str  # a key of MEANINGS; "" if it is not recognised
    unit: str  # as typed


def _meaning(name: str) -> str:
    """Also of a heading that says it twice, as "Radial load Fr" does."""
    key = _key(name)
    twice = (_WORDS[key[:cut]] for cut in range(1, len(key)) if _WORDS.get(key[:cut], 0) == _WORDS.get(key[cut:]))
    return _WORDS.get(key) or (next(twice, "") if len(key) > 4 or not key.isascii() else "")


def proper_unit(typed: str, meaning: str) -> str | None:
    """The name of a typed unit, if it suits the meaning."""
    if meaning == "revolutions":
        return unit_named(typed, "%") or ("rev" if unit_named(typed, "°") == "rev" else None)
    if meaning == "share":
        return unit_named(typed, "%") or unit_named("h" if typed in ("時間", "시간") else typed, "s")
    return unit_named(typed, MEANINGS[meaning].units[0]) if meaning != "name" else None


def conventional_unit(heading: str) -> str:
    return next((unit for pattern, unit in _CONVENTIONS.items() if re.fullmatch(pattern, heading)), "")


@lru_cache(maxsize=4096)
def read_heading(heading: str) -> Meant:
    """
    >>> read_heading("Radial load Fr (kN)"), read_heading("speed_rpm")
    (Meant(meaning='Fr', unit='kN'), Meant(meaning='speed', unit='rpm'))
    """
    if unicodedata.normalize("NFKC", heading).strip().casefold() in ("%", "[%]", "(%)", "% time", "% of time"):
        return Meant("share", "%")
    if re.fullmatch(r"(?i)% ?(of )?(revolutions|revs)", heading):
        return Meant("revolutions", "%")
    if _LOGGERS_TIME.fullmatch(heading):
        return Meant("time", "")
    splits = name_and_unit(heading)
    known = [
        Meant(meaning, unit or _WORDS_WITH_UNIT.get(_key(name), ""))
        for name, unit in splits
        # A sign such as % or ° is a unit, and must not be dropped with the punctuation.
        if not re.search(r"[^\w\s.,:()\[\]-]", re.sub(r"(?<=\w)['’]s\b", "", name)) and (meaning := _meaning(name))
    ]
    with_unit = (found for found in known if found.unit and proper_unit(found.unit, found.meaning))
    if found := next(with_unit, None) or next(iter(known), None):
        return found
    return Meant("", next((unit for _, unit in reversed(splits) if unit and is_unit(unit)), ""))


def is_harmless(heading: str) -> bool:
    """Whether a column of numbers can be left out with a note, and no question."""
    if re.search(r"°\s?[CF]\b|℃", heading):
        return True
    plain = (
        name for name, unit in name_and_unit(heading) if not unit or unit_named(unit, "°") or unit_named(unit, "mm")
    )
    return bool(heading) and any(_HARMLESS.fullmatch(_key(name)) for name in plain if _key(name) or heading == "#")


def is_angular_speed(heading: str) -> bool:
    """Such a speed is more often in rad/s than in 1/min."""
    return bool(_OMEGA.search(heading))


def _named_in(subject: str) -> set[str]:
    words = re.findall(r"\w+", subject)[-5:]
    return {_meaning(word) for word in words if len(word) > 1 or len(words) == 1} - {""}


def subject_names(subject: str, meaning: str) -> bool:
    """Whether the words before a unit in a title name this column, as "Fr and Fa" does."""
    named = _named_in(subject) | {_meaning(subject), _meaning(subject.removesuffix("s"))}
    # A "sample time in ms" says nothing of the column of time.
    return meaning.partition("_")[0] in named and (meaning != "time" or _meaning(subject) == "time")


def subject_covers(subject: str, meaning: str) -> bool:
    """Whether they name its kind, as "All forces" does and "Radial forces" does not."""
    kind = {_FORCES: _ALL_FORCES, _MOMENTS: _ALL_MOMENTS}.get(MEANINGS[meaning].units)
    subject = re.sub(r"(?i)\s*(units?|einheit|单位|単位|單位|단위)$", "", subject)
    directed = (_named_in(subject) | {_meaning(subject)}) & {"Fr", "Fa"}
    return bool(kind and kind.search(_key(subject))) and not directed and not _NO_LOAD.search(subject)
