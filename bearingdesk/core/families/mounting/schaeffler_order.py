"""What can be added to a Schaeffler designation: tolerance class, matching, clearance group, sleeve and HJ ring."""

from bearingdesk.core.arrays import Row, Tables
from bearingdesk.core.bearing import Bearing
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.families.mounting.clearance_groups import clearance_groups, standard_group
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.mounting.order import Choice, Option, OrderCode, listed

_CLASSES = ("P6", "P5", "P4", "P2")
_UNIVERSAL = {"UA": "small clearance", "UO": "no clearance", "UL": "light preload"}
_PRELOADS = {"L": "light", "M": "medium", "H": "heavy"}


def suffixes(bearing: Bearing, tables: Tables) -> dict[str, Row]:
    """The suffixes that the family's chapter explains."""
    family, module = bearing.family, FAMILIES[bearing.family].module
    if module in ("cylindrical_roller", "high_precision"):
        rows = matching(tables("cylindrical_roller_suffixes"), family=family)
    elif family == "aligning_needle":
        rows = []
    else:
        rows = list(tables(f"{module if module == 'tapered_roller' else family}_suffixes"))
    return {row["suffix"]: row for row in rows if "suffix" in row}


def _supply(row: Row) -> str:
    supply = str(row.get("availability", row.get("supply", "")))
    return "" if supply.startswith("standard") else supply


def _accuracy(bearing: Bearing, known: dict[str, Row]) -> Option:
    # P5 is for needle bearings with ribs, for washers and not for a cage alone, and for metric tapered bearings.
    barred = any(map(bearing.has, ("no-ribs", "cage-assembly", "inch", "integral", "matched-pair")))
    made = [name for name in _CLASSES if name in known and not barred]
    offer = f"only {listed(made)}" if made else "no other class"
    choices = [Choice("", "", "Standard", alias="PN")]
    for name in _CLASSES:
        refusal = f"The catalogue lists {offer} for {bearing.designation}. Ask Schaeffler about {name}."
        supply = _supply(known.get(name, {}))
        choices.append(Choice(name, name, name, f"tolerance class {name}", supply, "" if name in made else refusal))
    return Option("accuracy", tuple(choices))


def _clearance(bearing: Bearing, tables: Tables, known: dict[str, Row]) -> Option:
    made, standard = clearance_groups(bearing, tables), standard_group(bearing)
    uses = {row["group"]: row["use"] for row in tables("general_clearance_groups")}
    offer = f"in {listed(list(made))} only" if made else "in no clearance group"
    meaning = f"group {standard}, which is not written" if made else ""
    choices = [Choice("", "", f"{standard} (standard)", meaning, alias=standard)]
    for group, use in uses.items():
        if group != standard:
            refusal = "" if group in made else f"The catalogue lists {bearing.designation} {offer}, not in {group}."
            supply = _supply(known.get(group, {}))
            choices.append(Choice(group, group, group, f"clearance group {group}, for {use}", supply, refusal))
    return Option("clearance", tuple(choices))


def universal_rows(bearing: Bearing, tables: Tables) -> list[Row]:
    rows = tables("angular_contact_ball_universal_clearance")
    return matching(rows, series=bearing.get("series"), bore_mm=bearing.get("bore_mm"))


def _matching(bearing: Bearing, tables: Tables, known: dict[str, Row]) -> list[Choice]:
    if bearing.family == "angular_contact_ball":
        made = {row["design"] for row in universal_rows(bearing, tables)}
        refusal = f"The catalogue lists no such universal design of {bearing.designation}."
        return [
            Choice(name, name, f"{name} ({label})", known[name]["meaning"], refusal="" if name in made else refusal)
            for name, label in _UNIVERSAL.items()
        ]
    if bearing.family != "spindle":
        return []
    sets = {"U": "universal bearing"} | {
        row["suffix"].removesuffix("L"): f"set of {row['bearings']:g}, {row['arrangement']}"
        for row in tables("spindle_sets")
    }
    return [
        Choice(stem + mark, stem + mark, f"{stem}{mark} ({kind}, {preload})", f"{kind}, with {preload} preload")
        for mark, preload in _PRELOADS.items()
        for stem, kind in sets.items()
    ]


def sleeves(bearing: Bearing, tables: Tables) -> dict[str, Row]:
    """By kind: adapter or withdrawal."""
    rows = matching(tables("spherical_roller_sleeves"), bearing=bearing.designation) if bearing.get("taper") else []
    return {row["kind"]: row for row in rows}


class _Code(OrderCode):
    separator = "-"


def order_of(bearing: Bearing, tables: Tables) -> OrderCode:
    known = suffixes(bearing, tables)
    options = [_accuracy(bearing, known)]
    if matched := _matching(bearing, tables, known):
        options.append(Option("matching", (Choice("", "", "Not matched"), *matched)))
    options.append(_clearance(bearing, tables, known))
    if found := sleeves(bearing, tables):
        on_sleeves = (
            Choice(kind, f"+ {row['sleeve']}", f"{row['sleeve']} ({kind})", f"{kind} sleeve, a part of its own")
            for kind, row in found.items()
        )
        options.append(Option("sleeve", (Choice("", "", "None: tapered shaft"), *on_sleeves)))
    if ring := bearing.get("hj_ring"):
        with_ring = Choice(True, f"+ {ring}", ring, "L-section ring, a part of its own")
        options.append(Option("hj_ring", (Choice(False, "", "None"), with_ring)))
    return _Code(bearing.designation, options)
