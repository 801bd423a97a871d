"""The catalogues' lists behind the inputs that are picked by description."""

from functools import lru_cache
from typing import NamedTuple

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.basics.errors import InputError, quoted

ISO_VG = (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)


class Pick(NamedTuple):
    label: str
    value: float | str


def application_name(row: Row) -> str:
    return f"{row['sector']}: {row['application']}"


def _sentence(text: str) -> str:
    return text[0].upper() + text[1:]


def picks(guide: str, tables: Tables) -> list[Pick]:
    """The choices of a choice, or the suggestions for a number, whose Spec names `guide`."""
    match guide:
        case "load_factor":
            rings = [
                Pick(f"{_sentence(r['condition'])}: {r['fw_min']:g} to {r['fw_max']:g}", r["fw_max"])
                for r in tables("cross_roller_load_factor")
            ]
            slides = [
                Pick(f"Slide, {r['vibration_or_impact']} vibration: {r['fw_min']:g} to {r['fw_max']:g}", r["fw_max"])
                for r in tables("flat_roller_load_factor")
            ]
            return [Pick("No allowance: 1", 1.0), *rings, *slides]
        case "iso_vg":
            return [Pick(f"ISO VG {grade}", float(grade)) for grade in ISO_VG]
        case "reliability":
            rows = tables("general_reliability_a1")
            return [Pick(f"{r['reliability_percent']:g} % (a1 = {r['a1']:g})", r["reliability_percent"]) for r in rows]
        case "axial_heat_factor":
            rows = tables("cylindrical_roller_kS")
            return [Pick(f"{r['lubrication']}: {r['kS_min']:g} to {r['kS_max']:g}", r["kS_min"]) for r in rows]
        case "grease":
            return [Pick(f"{r['grease']}: {r['use']}", r["grease"]) for r in tables("general_greases")]
        case "cleanliness":
            levels = {r["level"]: r.get("example") for r in tables("general_contamination_ec")}
            return [Pick(_sentence(f"{level}: {like}" if like else level), level) for level, like in levels.items()]
        case "application":
            names = dict.fromkeys(map(application_name, tables("general_recommended_life")))
            return [Pick(_sentence(name), name) for name in names]
        case "track_material":
            rows = tables("track_roller_track_materials")
            return [Pick(f"{r['material']} ({r['group']})", r["material"]) for r in rows]
    raise KeyError(guide)


@lru_cache(maxsize=64)
def picked(guide: str, typed: str, tables: Tables) -> str:
    """The choice that `typed` names, in any case, whole or by a part that fits one choice only."""
    values = [str(pick.value) for pick in picks(guide, tables)]
    wanted = "".join(typed.lower().split())
    keys = {"".join(value.lower().split()): value for value in values}
    starting = [value for key, value in keys.items() if key.startswith(wanted)]
    found = [keys[wanted]] if wanted in keys else starting or [value for key, value in keys.items() if wanted in key]
    if len(found) != 1:
        offered = "; ".join(found or values)
        raise InputError(
            f"{quoted(typed)} names no single {guide.replace('_', ' ')}. Choose from: {offered}.", field=guide
        )
    return found[0]
