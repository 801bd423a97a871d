"""What can be added to a Schaeffler designation: tolerance class, matching, clearance group, sleeve and HJ ring."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.methods.lookup import in_band, matching
from bearingdesk.core.mounting.order import Choice, Option, OrderCode, Range, listed

Suffixes = Mapping[str, Row]
_CLASSES = ("P6", "P5", "P4", "P2")
# Suffixes that leave the ratings as they are, each with the variant words of the designs that cannot have it.
_SPECIAL = {"AS1": ("no-lube-hole-option", "double-row"), "GA08": ("sealed",), "RR": (), "2NR": (), "BIR": ()}


def _supply(row: Row) -> str:
    supply = str(row.get("availability", row.get("supply", "")))
    return "" if supply.startswith("standard") else supply


def _accuracy(bearing: Bearing, known: Suffixes) -> Option:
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


def _groups(bearing: Bearing, rows: Iterable[Row], made: Collection[str]) -> dict[str, Range]:
    """Those of the groups that its size has a row for, the tightest first."""
    if bearing.has("no-inner-ring") or bearing.get("bore_mm") is None:
        return {}
    ranges = {
        row.get("group") or row.get("clearance") or row["clearance_group"]: (row["min_um"], row["max_um"])
        for row in in_band(rows, bearing.get("bore_mm"))
    }
    return {group: ranges[group] for group in sorted(ranges.keys() & made, key=ranges.__getitem__)}


def _clearance(bearing: Bearing, tables: Tables, known: Suffixes, made: Collection[str], standard: str) -> Option:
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


def _special(bearing: Bearing, known: Suffixes) -> list[Option]:
    choices = []
    for suffix in (suffix for suffix in _SPECIAL if suffix in known and suffix not in bearing.designation.split("-")):
        refusal = f"The catalogue does not list {bearing.designation} with {suffix}."
        row, barred = known[suffix], any(map(bearing.has, _SPECIAL[suffix]))
        choices.append(Choice(suffix, suffix, suffix, row["meaning"], _supply(row) or "by agreement", refusal * barred))
    return [Option("special", (Choice("", "", "None"), *choices))] if choices else []


def sleeves(bearing: Bearing, tables: Tables) -> dict[str, Row]:
    """By kind: adapter or withdrawal."""
    rows = matching(tables("spherical_roller_sleeves"), bearing=bearing.designation) if bearing.get("taper") else []
    return {row["kind"]: row for row in rows}


def by_suffix(rows: Iterable[Row]) -> Suffixes:
    return {row["suffix"]: row for row in rows if "suffix" in row}


def order_code(
    bearing: Bearing,
    tables: Tables,
    suffixes: Iterable[Row],
    clearances: Iterable[Row] = (),
    groups: Collection[str] = (),
    standard: str = "",
    matched: Sequence[Choice] = (),
) -> OrderCode:
    """From the family's chapter: its suffixes, its table of clearance, and the `groups` that it offers beside CN."""
    known, standard = by_suffix(suffixes), standard or bearing.get("clearance_group") or "CN"
    made = _groups(bearing, clearances, {standard, *(groups if standard == "CN" else ())})
    options = [*_special(bearing, known), _accuracy(bearing, known)]
    if matched:
        options.append(Option("matching", (Choice("", "", "Not matched"), *matched)))
    options.append(_clearance(bearing, tables, known, made, standard))
    if found := sleeves(bearing, tables):
        on_sleeves = (
            Choice(kind, f"+ {row['sleeve']}", f"{row['sleeve']} ({kind})", f"{kind} sleeve, a part of its own")
            for kind, row in found.items()
        )
        options.append(Option("sleeve", (Choice("", "", "None: tapered shaft"), *on_sleeves)))
    if ring := bearing.get("hj_ring") or bearing.get("ring_for_NU"):
        with_ring = Choice(True, f"+ {ring}", ring, "L-section ring, a part of its own")
        options.append(Option("hj_ring", (Choice(False, "", "None"), with_ring)))
    code = OrderCode(bearing.designation, options, "-")
    code.suffixes, code.groups, code.standard_group = known, made, standard
    return code
