"""What a bearing needs from the user's own design."""

from functools import cache

from bearingdesk.core.engine.bearing import Bearing

# The keys are public: they are those of the JSON.
NEEDS = {
    "shaft_raceway": "a hardened shaft",
    "housing_raceway": "a hardened housing",
    "washers": "washers or hardened faces",
    "partner": "an opposed bearing",
    "shaft_end": "a shaft end",
}
# Without these a bearing is not complete.
RACEWAYS = frozenset({"shaft_raceway", "housing_raceway", "washers"})
_SEATS = {"tapered-bore": "a sleeve or a tapered seat", "no-ribs": "faces that guide its cage"}
_BY_VARIANT = {
    "no-inner-ring": "shaft_raceway", "no-outer-ring": "housing_raceway", "cage-assembly": "washers",
    "closed-end": "shaft_end",
}  # fmt: skip


def needs_of(bearing: Bearing, opposed: bool = False) -> tuple[str, ...]:
    """Keys of NEEDS. Two opposed bearings side by side are each other's partner."""
    return _needs(bearing.get("variant") or "", bearing.get("needs") or "", opposed)


@cache
def _needs(variant: str, named: str, opposed: bool) -> tuple[str, ...]:
    found = {_BY_VARIANT.get(word) for word in variant.split(";")} | {*named.split(";")}
    return tuple(need for need in NEEDS if need in found and not (opposed and need == "partner"))


def needs_text(bearing: Bearing, opposed: bool = False) -> str:
    """The needs in words, with what its seats must be like."""
    if bearing.get("unit_length_mm"):
        return "needs hardened ways"  # a flat cage has neither shaft nor housing
    return _text(bearing.get("variant") or "", bearing.get("needs") or "", opposed)


@cache
def _text(variant: str, named: str, opposed: bool) -> str:
    seats = (_SEATS[word] for word in variant.split(";") if word in _SEATS)
    words = [*(NEEDS[need] for need in _needs(variant, named, opposed)), *seats]
    return f"needs {' and '.join(words)}" if words else ""
