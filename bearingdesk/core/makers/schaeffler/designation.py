"""A Schaeffler designation, part by part."""

import re
from collections.abc import Mapping

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.engine.bearing import Bearing

Parts = list[tuple[str, str]]
_SHAFT, _BORE, _OUTER = "shaft diameter", "bore", "outer diameter"
_CUP = "shaft diameter (two digits) and width (two digits)"
_NEEDLE, _YOKE, _STUD = "Needle roller bearing", "Yoke type track roller", "Stud type track roller"
# The letters that a designation starts with: what they stand for, and what the figures give if they are no bore code.
_TYPES: dict[str, tuple[str, str]] = {
    "N": ("Cylindrical roller bearing with no ribs on the outer ring: non-locating", ""),
    "NU": ("Cylindrical roller bearing with no ribs on the inner ring: non-locating", ""),
    "NJ": ("Cylindrical roller bearing with one rib on the inner ring: locates one way", ""),
    "NUP": ("Cylindrical roller bearing with a rib and a loose rib washer: locates both ways", ""),
    "NN": ("Double-row cylindrical roller bearing: non-locating", ""),
    "SL": ("Full complement cylindrical roller bearing", ""),
    "LSL": ("Cylindrical roller bearing with a disc cage", ""),
    "ZSL": ("Cylindrical roller bearing with spacers", ""),
    "HK": ("Drawn cup with open ends", _CUP),
    "BK": ("Drawn cup with a closed end", _CUP),
    "HN": ("Full complement drawn cup", _CUP),
    "HF": ("Drawn cup roller clutch", _CUP),
    "HFL": ("Drawn cup roller clutch with bearings", _CUP),
    "NK": (f"{_NEEDLE} with ribs and no inner ring", f"{_SHAFT} / width"),
    "NKS": (f"Heavy {_NEEDLE.lower()} with ribs and no inner ring", _SHAFT),
    "NKI": (f"{_NEEDLE} with ribs and an inner ring", f"{_BORE} / width"),
    "NKIS": (f"Heavy {_NEEDLE.lower()} with ribs and an inner ring", _BORE),
    "NA": ("Needle rollers, with an inner ring", ""),
    "RNA": ("Needle rollers, with no inner ring", ""),
    "NAO": (f"{_NEEDLE} with an inner ring and no ribs", f"{_BORE} × {_OUTER} × width"),
    "RNAO": (f"{_NEEDLE} with no inner ring and no ribs", f"{_SHAFT} × {_OUTER} × width"),
    "PNA": (f"Aligning {_NEEDLE.lower()} with an inner ring", f"{_BORE} / {_OUTER}"),
    "RPNA": (f"Aligning {_NEEDLE.lower()} with no inner ring", f"{_SHAFT} / {_OUTER}"),
    "NX": ("Needle rollers with a full complement axial ball part", _SHAFT),
    "NKX": ("Needle rollers with an axial ball part", _SHAFT),
    "NKXR": ("Needle rollers with an axial roller part", _SHAFT),
    "NKIA": ("Needle rollers with an angular contact ball part for one direction", ""),
    "NKIB": ("Needle rollers with an angular contact ball part for both directions", ""),
    "STO": (f"{_YOKE} with no axial guidance", _BORE),
    "RSTO": (f"{_YOKE} with no axial guidance and no inner ring", "bore of the matching STO, not the shaft,"),
    "NATR": (f"{_YOKE} with caged needle rollers", _BORE),
    "NATV": (f"{_YOKE} with a full complement of needle rollers", _BORE),
    "NUTR": (f"{_YOKE} with cylindrical rollers", f"{_BORE}, then any larger {_OUTER},"),
    "PWTR": (f"{_YOKE} with cylindrical rollers and a central rib", f"{_BORE}, then any larger {_OUTER},"),
    "NNTR": (f"Heavy {_YOKE.lower()} with cylindrical rollers", f"{_BORE} × {_OUTER} × width"),
    "KRV": (f"{_STUD} with a full complement of needle rollers", _OUTER),
    "KRE": (f"{_STUD} with caged needle rollers and an eccentric collar", _OUTER),
    "NUKR": (f"{_STUD} with cylindrical rollers", _OUTER),
    "NUKRE": (f"{_STUD} with cylindrical rollers and an eccentric collar", _OUTER),
    "PWKR": (f"{_STUD} with cylindrical rollers and a central rib", _OUTER),
    "PWKRE": (f"{_STUD} with cylindrical rollers, a central rib and an eccentric collar", _OUTER),
    "LR": ("Ball bearing track roller", ""),
    "ZL": ("Ball bearing track roller on a stud", ""),
    "ZLE": ("Ball bearing track roller on a stud with an eccentric collar", ""),
    "KLRU": ("Track roller with a crowned plastic tyre", f"{_BORE} × rounded {_OUTER} × width"),
    "KLRZ": ("Track roller with a cylindrical plastic tyre", f"{_BORE} × rounded {_OUTER} × width"),
}
# Letters that mean something else in each family.
_BY_FAMILY = {
    ("K", "needle_cage"): ("Needle roller and cage assembly", f"{_SHAFT} × housing bore × width"),
    ("K", "axial_cylindrical_roller"): ("Roller and cage assembly, with no washers", ""),
    ("KR", "stud_track_roller"): (f"{_STUD} with caged needle rollers", _OUTER),
    ("KR", "ball_track_roller"): ("Ball bearing track roller on a threaded stud", ""),
}
_SMALL_BORES = {"00": 10, "01": 12, "02": 15, "03": 17}


def _bore_code(bearing: Bearing, code: str) -> str:
    # The smallest sizes end in the bore itself, as 623 and LR604 do.
    if len(code) != 2 or code.startswith("/") or int(code) == bearing.get("bore_mm"):
        diameter = f"{code.lstrip('/0')} mm"
    else:
        diameter = f"{_SMALL_BORES.get(code) or 5 * int(code)} mm"
    if bearing.has("no-inner-ring"):
        return f"Bore code of the version with an inner ring ({diameter}); the shaft is larger"
    if bearing.has("double-direction"):
        return f"Bore code of the single direction bearing ({diameter}); the bore is smaller"
    return f"Bore code of the bearing inside: {diameter}" if bearing.has("stud") else f"Bore code: {diameter}"


def _basic(bearing: Bearing, title: str, basic: str, prefixes: Mapping[str, str]) -> Parts:
    stem = bearing.get("series").partition("..")[0]
    stem += "59" * (stem in ("NKIA", "NKIB"))
    size = basic.removeprefix(stem)
    if bearing.family == "tapered_roller" and not stem.isdigit():
        return [(stem, f"{title}, series {stem}"), (size, "Bore in mm")]
    letters = stem.rstrip("0123456789")
    series = stem.removeprefix(letters)
    kind, sizes = _BY_FAMILY.get((letters, bearing.family)) or _TYPES.get(letters) or (prefixes.get(letters, ""), "")
    parts = [(letters, kind), (series, f"Series {series}" if letters else f"{title}, series {series}")]
    parts.append((size, f"{sizes[0].upper()}{sizes[1:]} in mm" if sizes else _bore_code(bearing, size)))
    return [part for part in parts if part[0]]


def _suffix(suffix: str, known: Mapping[str, Row]) -> Parts:
    """Some stand together with no dash: E1A is E1 and A."""
    for cut in range(len(suffix), 0, -1):
        head, rest = suffix[:cut], suffix[cut:]
        if head in known and (not rest or rest in known):
            meanings = ((part, str(known[part]["meaning"])) for part in (head, rest) if part)
            return [(part, meaning[0].upper() + meaning[1:]) for part, meaning in meanings]
    return [(suffix, "Not explained in the catalogue's chapter")]


def explained(bearing: Bearing, title: str, known: Mapping[str, Row], prefixes: Mapping[str, str]) -> Parts:
    """`title` is the family's, `known` are its chapter's suffixes, and `prefixes` any that it explains."""
    designation = bearing.designation
    if bearing.own:
        return [(designation, "The user's own bearing")]
    if bearing.has("inch"):
        return [(designation, "Tapered roller bearing in inch sizes: the numbers of its inner and its outer ring")]
    single, pair = (*re.split(r"-(?=N11CA)", designation), "")[:2]
    basic, *suffixes = single.split("-")
    parts = _basic(bearing, title, basic, prefixes) + [part for suffix in suffixes for part in _suffix(suffix, known)]
    return [*parts, (pair, known["N11CA-A.."]["meaning"])] if pair else parts
