"""Which figure of a family the heading of an imported list means."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from bearingdesk.core.inputs.declaration import Spec
from bearingdesk.importing.reading.unit_words import bare_unit, is_unit, name_and_unit, unit_named

# Case tells the bore d from the outer diameter D. Of a symbol's figures, the first that a family has is meant.
_SYMBOLS = {
    "d": "bore_mm", "D": "outer_diameter_mm", "B": "width_mm", "T": "width_mm", "H": "width_mm", "W": "width_mm",
    "m": "mass_kg", "C": "dynamic_rating_N", "Cr": "dynamic_rating_N", "Cdyn": "dynamic_rating_N",
    "C0": "static_rating_N", "C0r": "static_rating_N", "Co": "static_rating_N", "Cor": "static_rating_N",
    "Cstat": "static_rating_N", "Ca": "axial_dynamic_rating_N dynamic_rating_N",
    "C0a": "axial_static_rating_N static_rating_N", "Coa": "axial_static_rating_N static_rating_N",
    "Cu": "fatigue_limit_N", "Cur": "fatigue_limit_N", "Pu": "fatigue_limit_N",
    "nG": "limiting_speed_rpm", "nB": "reference_speed_rpm", "dp": "pitch_diameter_mm", "Dpw": "pitch_diameter_mm",
    "r": "r_min_mm", "rs": "r_min_mm", "rsmin": "r_min_mm", "fo": "f0", "Yo": "Y0", "Y1": "Y", "Y2": "Y",
}  # fmt: skip
_WORDS = {
    "designation": "name bearing partnumber partno bearingnumber bearingnumbers bearingno model modelno modelnumber "
    "designations kurzzeichen bezeichnung lager désignation référence designación 型号 轴承型号 轴承代号 代号 型號 "
    "呼び番号 形番 型番 호칭번호 형번 обозначение",
    "maker": "manufacturer brand make hersteller marke fabricant 品牌 厂家 メーカー 제조사",
    "series": "reihe baureihe 系列",
    "bore_mm": "id borediameter boredia innerdiameter innerdia insidediameter bohrung innendurchmesser "
    "bohrungsdurchmesser alésage 内径 內徑 내경",
    "outer_diameter_mm": "od outsidediameter outerdia outsidedia aussendurchmesser 外径 外徑 외경",
    "width_mm": "overallwidth totalwidth height breite largeur 宽度 寬度 幅 폭",
    "mass_kg": "weight masse gewicht poids peso 重量 质量 質量 질량 중량",
    "dynamic_rating_N": "dynamic dyn dynamicload dynamicrating dynamicloadrating basicdynamicloadrating "
    "dynamiccapacity dynamicloadcapacity dynamisch dynamischetragzahl "
    "额定动载荷 基本额定动载荷 基本動定格荷重 기본동정격하중",
    "static_rating_N": "static stat staticload staticrating staticloadrating basicstaticloadrating "
    "staticcapacity staticloadcapacity statisch statischetragzahl "
    "额定静载荷 基本额定静载荷 基本静定格荷重 기본정정격하중",
    "fatigue_limit_N": "fatiguelimitload fatigueloadlimit ermüdungsgrenzbelastung",
    # Of the limits for grease and for oil, the lower one is taken.
    "limiting_speed_rpm": "maxspeed maximumspeed speedlimit grease greasespeed greaselubrication limitingspeedgrease "
    "grenzdrehzahl fett 极限转速 脂 脂润滑 グリース グリース潤滑 그리스",
    "reference_speed_rpm": "thermalspeedrating bezugsdrehzahl referenzdrehzahl",
}
# These may mean something else, so they give way to another column for the same figure.
_LOOSE = ("id", "model", "bezeichnung", "lager", "make", "grease", "fett", "height", "w", "r", "y1", "y2", "ca", "c0a")
_KINDS = {
    "mm": r"dimensions?|sizes?|lengths?|abmessungen|ma(ss|ß)e|尺寸|寸法|치수",
    "N": r"ratings?|loads?|forces?|capacit(y|ies)|tragzahl(en)?|载荷|荷重|하중",
    "1/min": r"speeds?|drehzahl(en)?|转速|回転数",
}


class Reading(NamedTuple):
    figures: tuple[str, ...]  # the columns of the family that it can mean, the likeliest first
    unit: str  # as typed
    fits: bool = True  # False if the unit suits none of them


def plain_word(text: str) -> str:
    """Without case, spaces and punctuation."""
    return re.sub(r"[\s_.:*#-]", "", unicodedata.normalize("NFKC", text)).casefold()


def _stem(column: str, spec: Spec) -> str:
    return column.rpartition("_")[0] if spec.unit else column


def _by_word(name: str, specs: Mapping[str, Spec]) -> list[str]:
    word = plain_word(name)
    return [
        column
        for column, spec in specs.items()
        # Drawing symbols differ by case alone: d1 is on the inner ring, and D1 on the outer.
        if not (spec.unit == "mm" and not re.match("[a-z]{3}", column))
        and word in (*map(plain_word, (column, spec.label, _stem(column, spec))), *_WORDS.get(column, "").split())
    ]


def _by_name(name: str, has_unit: bool, specs: Mapping[str, Spec]) -> list[str]:
    name = name.strip(" *:")
    symbol = re.sub(r"[\s_.]", "", name)
    # Without a unit, A and e are factors, though a family may have lengths of these names.
    is_factor = not has_unit and len(name) == 1 and name not in _SYMBOLS and name != "a"
    any_case = [key for key in _SYMBOLS if key.lower() == symbol.lower() and (len(key) > 1 or key in "BC")]
    found = [
        *(column for column in specs if column == name),
        *(column for column, spec in specs.items() if _stem(column, spec).replace("_", "") == symbol and not is_factor),
        *[column for column in _SYMBOLS.get(symbol, "").split() if column in specs][:1],
        *_by_word(name, specs),
        *[column for key in any_case for column in _SYMBOLS[key].split() if column in specs][:1],
    ]
    # Some headings say it twice, as "Bore diameter d" and "C dynamic" do.
    for cut in re.finditer(r"\s+", name) if not found and len(name) < 60 else ():
        parts = name[: cut.start()], name[cut.end() :]
        if any(len(part.split()) == 1 for part in parts):
            first, second = (
                _by_name(part, has_unit, specs) if len(part) < 6 else _by_word(part, specs) for part in parts
            )
            found += [column for column in first if column in second]
    return list(dict.fromkeys(found))


def suits(unit: str, spec: Spec) -> bool:
    return not unit or spec.kind != "number" or unit_named(unit, spec.unit) is not None


def read_heading(heading: str, specs: Mapping[str, Spec], below: str = "") -> Reading:
    """A unit tells the width C [mm] from the rating C [kN]. `below` is the one in a row of its own."""
    if bare_unit(heading) in ("kg", "g", "lb", "lbs") and "mass_kg" in specs:
        return Reading(("mass_kg",), bare_unit(heading))
    # Our own name for a figure, such as C_mm, means nothing else in a family that lacks it.
    if re.fullmatch(r"[A-Za-z]\d?_mm", heading) and heading not in specs and heading[:-3] not in ("d", "D"):
        return Reading((), "")
    misfit = None
    for name, typed in name_and_unit(heading):
        unit = typed or below
        # Other words after a name make it another figure, as in "Bearing type" or "d tolerance".
        if typed and not (is_unit(typed) or re.search(r"[\])]\s*$", heading)):
            continue
        if figures := _by_name(name, bool(unit), specs):
            if fitting := tuple(column for column in figures if suits(unit, specs[column])):
                own = specs[fitting[0]].unit if plain_word(name) == plain_word(fitting[0]) else ""
                return Reading(fitting, unit or own)
            misfit = misfit or Reading(tuple(figures), unit, fits=False)
    return misfit or Reading((), "")


def is_loose(heading: str) -> bool:
    return any(plain_word(name) in _LOOSE for name, _ in name_and_unit(heading))


def subject_names(subject: str, column: str, specs: Mapping[str, Spec]) -> bool:
    """Whether the words before a unit in a title name this figure, as in "Mass in g"."""
    return any(column in _by_name(name, True, specs) for name in (subject, *re.findall(r"\w+", subject)[-5:]))


def subject_covers(subject: str, spec: Spec) -> bool:
    return spec.unit in _KINDS and bool(re.search(f"(?i)({_KINDS[spec.unit]})$", subject))
