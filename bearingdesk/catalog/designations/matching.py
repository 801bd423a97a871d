"""Finds the catalogue's design for a designation that has been taken apart, and says in what the two differ."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bearingdesk.catalog import database
from bearingdesk.catalog.designations.grammar import Affix, Designation, parse, suffixes, values
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.engine.bearing import Bearing

# For each seal that may be asked for, the designs that may stand for it, the best first. None of them runs faster.
_SEALS = {"": ("", "gap", "one", "contact"), "gap": ("gap", "contact"), "one": ("one", "contact")}
_ONE_VALUE = ("seal", "angle", "clearance", "accuracy", "matching", "arrangement", "seals")
# What goes into the order, and is no part of a catalogue designation.
ORDERED = ("clearance", "accuracy", "matching", "arrangement", "seals")


class Match(NamedTuple):
    typed: Designation
    bearing: Bearing
    others: tuple[str, ...]  # the other designs of its number
    differences: tuple[str, ...]  # what was asked for and is not rated, or is rated and was not asked for
    foreign: bool  # another maker's name or spelling


class LackingError(InputError):
    """A designation that is understood, at least in part, and that no bearing of the catalogue may stand for."""

    def __init__(self, message: str, typed: Designation, designs: tuple[str, ...] = ()) -> None:
        super().__init__(message, field="designation")
        self.typed = typed
        self.designs = designs  # what the catalogue has of the same number


class _Design(NamedTuple):
    bearing: Bearing
    affixes: tuple[Affix, ...]

    def value(self, aspect: str, standard: str = "") -> str:
        return next(iter(values(self.affixes, aspect)), standard)


def _squashed(text: str) -> str:
    return re.sub(r"[ ./-]", "", text)


def _inch_sets(basic: str) -> list[Bearing]:
    """A cup may be cut down to the digits in which it differs from the cone: LM11749/10."""
    cone, cup = map(_squashed, basic.split("/"))
    inch = [bearing for bearing in database.read_family("tapered_roller").bearings if bearing.has("inch")]
    if not cup:
        return [bearing for bearing in inch if bearing.designation.startswith(f"K{cone}-")]
    stem = cone.rstrip("AS")
    cups = {cup, stem[: -len(cup)] + cup} if cup.isdigit() else {cup}
    names = {prefix + cone + cup for prefix in ("K", "AK") for cup in cups}
    return [bearing for bearing in inch if _squashed(bearing.designation) in names]


def designs_of(typed: Designation) -> list[Bearing]:
    """The catalogue's bearings with its basic number."""
    if typed.kind == "inch":
        return _inch_sets(typed.basic)
    return [bearing for bearing in database.read_designs(typed.basic) if not bearing.has("inch")]


def _design(bearing: Bearing, typed: Designation) -> _Design:
    if typed.kind == "inch":
        return _Design(bearing, ())
    kind = parse(bearing.designation)[0].kind
    return _Design(bearing, suffixes(bearing.designation.removeprefix(typed.basic), kind)[0])


def _told(affix: Affix, more: str = "") -> str:
    return (f"{affix.symbol} means " if affix.symbol else "it has ") + affix.meaning + more


def contact_angle(typed: Designation) -> str:
    """In degrees; empty if the designation does not tell."""
    unnamed = typed.maker.get("unnamed_angle") if typed.kind == "angular" else None
    return next(iter(typed.values("angle")), f"{unnamed:g}" if unnamed else "")


def _obstacle(typed: Designation, design: _Design) -> str:
    """Why the design may not stand for the designation."""
    bearing = design.bearing
    for column, size in typed.sizes.items():
        if abs(bearing.figures.get(column, size) - size) > 0.3:
            return f"its sizes are not those of {bearing.designation}"
    for affix in sorted(typed.affixes, key=lambda affix: not affix.has("other")):
        for aspect, value in affix.effects:
            if (
                aspect == "other"
                or (aspect == "form" and value not in values(design.affixes, "form"))
                or (aspect == "rows" and not values(design.affixes, "rows"))
                or (aspect == "seal" and design.value("seal") not in _SEALS.get(value, (value,)))
                or (aspect == "angle" and value != design.value("angle"))
            ):
                return _told(affix).partition(";")[0]
    if contact_angle(typed) not in ("", design.value("angle")):
        return f"with no letter for it, {typed.maker['maker']}'s contact angle is {contact_angle(typed)}°"
    return ""


def _distance(typed: Designation, design: _Design) -> tuple[int, ...]:
    """The least for the design that is meant; where nothing is said, for the standard one."""
    seal, cage = (next(iter(typed.values(aspect)), "") for aspect in ("seal", "cage"))
    symbols = {_squashed(affix.symbol) for affix in typed.affixes}
    return (
        len(set(values(design.affixes, "form")) - set(typed.values("form"))),
        _SEALS.get(seal, (seal,)).index(design.value("seal")),
        # Where no cage is named, polyamide: it stands the least heat.
        design.value("cage", "steel") != (cage or "polyamide"),
        -sum(_squashed(affix.symbol) in symbols for affix in design.affixes),
    )


def _is_foreign(typed: Designation, design: _Design) -> bool:
    maker = design.bearing.get("maker")
    if typed.kind == "inch":
        own_number = _squashed(typed.number) == _squashed(design.bearing.designation)
    else:
        own_number = _squashed(typed.number) == _squashed(typed.basic)
    own = {_squashed(affix.symbol) for affix in design.affixes}

    def is_own(affix: Affix) -> bool:
        ordered = any(name in ORDERED and affix.symbol in (value, "CN", "PN") for name, value in affix.effects)
        return ordered or affix.has("word") or _squashed(affix.symbol) in own

    return typed.maker.get("maker", maker) != maker or not own_number or not all(map(is_own, typed.affixes))


def _differences(typed: Designation, design: _Design, foreign: bool) -> Iterator[str]:
    for affix in typed.affixes:
        effects = dict(affix.effects)
        if "extra" in effects:
            yield _told(affix)
        if effects.get("cage", rated := design.value("cage", "steel")) != rated:
            yield _told(affix, f"; a {rated.replace('-', ' ')} cage is rated, with its own limits of speed and heat")
        if effects.get("seal", design.value("seal")) != design.value("seal"):
            yield _told(affix, "; two contact seals are rated")
    for affix in design.affixes:
        unasked = (
            not set(values((affix,), "form")) <= set(typed.values("form"))
            # In a drawn cup the seals take room from the rollers.
            or ((foreign or typed.kind == "cup") and affix.has("seal") and not typed.values("seal"))
            or (foreign and affix.has("angle") and not typed.values("angle"))
            or (foreign and affix.has("reinforced") and not typed.values("reinforced"))
            or (typed.kind == "precision" and affix.has("precise") and not typed.values("precise"))
        )
        if unasked:
            yield f"the rated design has {affix.symbol} ({affix.meaning}), which the designation does not name"
    if typed.kind == "follower" and not typed.values("crowned"):
        yield "with no R its running surface is cylindrical; a crowned one is rated"


def described(typed: Designation) -> str:
    """The type and the bore that the number stands for."""
    bore = typed.sizes.get("bore_mm")
    return typed.type + (f", bore {bore:g} mm" if bore else "")


def family_for(typed: Designation) -> str:
    """The family by whose rules such a bearing can be rated; empty if there is none."""
    if typed.family and (angle := contact_angle(typed)):
        made = {bearing.get("contact_angle_deg") for bearing in database.read_family(typed.family).bearings}
        return typed.family if float(angle) in made else ""
    return typed.family


def _lacking(text: str, typed: Designation, reason: str, designs: list[Bearing]) -> LackingError:
    names = tuple(bearing.designation for bearing in designs if bearing.family != "tapered_roller_pair")
    has = f" Of this number it has only {', '.join(names)}." if names else ""
    what = f": {reason}" if reason else f": {typed.number} is {described(typed)}" if typed.type else ""
    return LackingError(f"There is no bearing {quoted(text)} in the catalogue{what}.{has}", typed, names)


def design_for(text: str, typed: Designation) -> Match:
    """For one way to read the text. Raises LackingError."""
    bearings = designs_of(typed)
    if not bearings:
        raise _lacking(text, typed, "", [])
    if typed.unread:
        reason = f"{quoted(typed.unread)} is not understood, and may stand for another size or design"
        raise _lacking(text, typed, reason, bearings)
    for aspect in _ONE_VALUE:
        if len(typed.values(aspect)) > 1:
            both = " and ".join(affix.symbol or typed.number for affix in typed.affixes if affix.has(aspect))
            raise _lacking(text, typed, f"{both} do not go together", bearings)
    designs = [_design(bearing, typed) for bearing in bearings]
    suited = [design for design in designs if not _obstacle(typed, design)]
    if not suited:
        # The design that comes closest has the obstacle that none overcomes.
        sealed = [design for design in designs if bool(design.value("seal")) == bool(typed.values("seal"))]
        raise _lacking(text, typed, _obstacle(typed, (sealed or designs)[-1]), bearings)
    design = min(suited, key=lambda design: _distance(typed, design))
    foreign = _is_foreign(typed, design)
    others = tuple(bearing.designation for bearing in bearings if bearing is not design.bearing)
    return Match(typed, design.bearing, others, tuple(_differences(typed, design, foreign)), foreign)


def match(text: str) -> Match | None:
    """None if the text has no number that is known. Raises InputError, mostly as LackingError."""
    ways = parse(text)
    matches: list[Match] = []
    errors: list[LackingError] = []
    for typed in ways:
        try:
            matches.append(design_for(text, typed))
        except LackingError as error:
            errors.append(error)
    if not matches:
        if errors:
            raise next((error for error in errors if error.designs and not error.typed.glued), errors[0])
        return None
    found = matches[0]
    rival = next((way for way in ways if way.glued != found.typed.glued and not way.unread and way.type), None)
    if rival is None:
        return found
    # 62202RS is 6220-2RS or 62202-RS. Two seals are so much the commoner that they are never passed over.
    if rival.glued:
        either = f"a {rival.number} or a {found.typed.number}"
        raise InputError(f"{quoted(text)} could be {either}. Put a dash after the number.", field="designation")
    taken = f"with no dash after it, the number is taken as {found.typed.number} and not as {rival.number}"
    return found._replace(differences=(taken, *found.differences))
