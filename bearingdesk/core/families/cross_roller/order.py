"""THK's order code of a cross-roller ring, as in RU124 UU CC0 P2 B G -N."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.families.cross_roller.rigidity import CLASSES
from bearingdesk.core.methods.lookup import matching
from bearingdesk.core.mounting.order import ORDER_FIELDS, Choice, Option, OrderCode, Values, listed

# An option of the tables: its field.
_FIELDS = {"seal": "seal", "clearance": "clearance", "accuracy": "accuracy", "ring": "accuracy_ring"}
_FIELDS |= {"hole": "holes", "nipple": "nipples"}
_UNWRITTEN = {"none": "No seal", "0": "Grade 0 (normal)", "inner": "Inner ring", "standard": "Standard holes"}
_LABELS = {"UU": "both sides", "U": "one side", "UT": "the other side", "CC0": "preload", "C0": "clearance"}
_LABELS |= {"C1": "more clearance", "R": "outer ring", "B": "both rings", "G": "opposed", "X": "tapped"}
_ONE_SEAL = {
    ("RU", "U"): "one seal, on the side of the outer ring's counterbores",
    ("RU", "UT"): "one seal, on the side away from the outer ring's counterbores",
    ("RAU", "U"): "one seal, on the marked side",
    ("RAU", "UT"): "one seal, on the unmarked side",
}


def _meaning(bearing: Bearing, code: Row) -> str:
    if code["choice"] in ("U", "UT"):
        say_which = "one seal; say in the order whether on the marked or the unmarked side"
        return _ONE_SEAL.get((bearing.get("series"), code["choice"]), say_which)
    if code["choice"] == "standard":
        tapped = bearing.get("inner_thread")
        return "tapped inner ring" if tapped else "the counterbores of both rings face the same way"
    return str(code["meaning"])


def _choice(bearing: Bearing, code: Row, rows: list[Row]) -> Choice | None:
    """`rows` are the size's own, of this option."""
    name, field = str(code["choice"]), _FIELDS[code["option"]]
    row = next(iter(matching(rows, choice=name)), None)
    if row is None:
        if name in _UNWRITTEN:
            return None
        made = listed([_UNWRITTEN.get(r["choice"], "").lower() or r["choice"] for r in rows])
        reason = f"{ORDER_FIELDS[field][0]}: {bearing.designation} is not made with {name}"
        refusal = f"{reason}, only with {made}." if rows else f"{reason}; its series has no such symbol."
        return Choice(name == "-N" or name, name, name, refusal=refusal)
    symbol = row.get("symbol", "")
    label = f"{name} ({_LABELS[name]})" if name in _LABELS else _UNWRITTEN.get(name, name)
    pairs = (pair.split("=") for pair in row.get("not_with", "").split(";") if pair)
    return Choice(
        bool(symbol) if field == "nipples" else symbol,
        symbol,
        label if symbol or name in _UNWRITTEN else f"{name} (standard)",
        _meaning(bearing, code),
        "special order" * (row["special_order"] == "yes"),
        not_with=tuple((_FIELDS[option], value) for option, value in pairs),
        alias="" if symbol or name in _UNWRITTEN else name,
    )


class _RingCode(OrderCode):
    def chosen(self, values: Values) -> list[tuple[Option, Choice]]:
        return super().chosen({**values, "clearance": ring_clearance(self, values)})

    def labels(self, option: Option, values: Values) -> dict[str, str]:
        if option.field != "clearance":
            return super().labels(option, values)
        implied = ring_clearance(self, {**values, "clearance": ""})
        return {"": f"Not chosen: {implied}" if implied else "Not chosen"} | super().labels(option, values)


def ring_clearance(code: OrderCode, values: Values) -> str:
    """With no class chosen, the one that the rating stands for: the tightest made, unless a clearance is typed."""
    if values["clearance"] or values["clearance_um"] is not None:
        return str(values["clearance"])
    return next((str(choice.value) for choice in code.options["clearance"].made), "")


def order_of(bearing: Bearing, tables: Tables) -> OrderCode:
    own = [row for row in tables("cross_roller_options") if row["designation"] == bearing.designation]
    if not own:
        # The user's own ring: only its clearance classes are known.
        made = [name for name in CLASSES if bearing.get(f"{name}_max_um") is not None]
        own = [{"option": "clearance", "choice": name, "symbol": name, "special_order": "no"} for name in made]
    options = []
    for option, field in _FIELDS.items():
        rows, codes = matching(own, option=option), matching(tables("cross_roller_option_codes"), option=option)
        options.append(Option(field, tuple(filter(None, (_choice(bearing, code, rows) for code in codes)))))
    return _RingCode(bearing.designation, options)
