"""Runs a family's rules: on a sheet of many bearings, or on one with its working."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from bearingdesk.core.basics.arrays import Array, Tables
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.engine.columns import column_label, doubt_notes
from bearingdesk.core.engine.family import RatedFamily, Rules
from bearingdesk.core.engine.origins import check_origins
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.recorder import Recorder, at, or_none
from bearingdesk.core.engine.results import RESULTS, resting_on
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.inputs.required_life import LIFE_FIELDS
from bearingdesk.core.working.blocks import STATUSES, Check, Note
from bearingdesk.core.working.wording import on_screen

# Gives the load cases of some candidates; on an adjusted shaft they depend on the bearing.
Loads = Callable[[BearingSet], Cases]
# Adds the checks of a machine to the filled sheet of one of its positions.
MachineChecks = Callable[[Sheet], None]
# Requirements, and inputs with a check of their own where they do not apply.
_ALWAYS_READ = {"cases", *LIFE_FIELDS, "application", "static_safety", "max_tilt_mrad", "arrangement"}
_ALWAYS_READ |= {"misalignment_arcmin", "rotating_ring", "max_deflection_um", "preload_N", "axial_clearance_um"}
_NO_PARTNER = (
    "The load cases give a partner's radial load. That is for a tapered roller or an angular contact ball bearing, "
    "alone or in tandem, which is adjusted against it. Take one of those, or leave the partner's load out."
)
_NOT_BY_LIFE = (
    "It cannot be checked: the catalogue gives this bearing no life, and sizes it by its other limits. Ask the maker, "
    "or take a bearing that has one."
)
_NO_LIFE = {
    "h": "in hours, or no guide value, for this bearing and this motion.",
    "Mrev": "in revolutions for this bearing and this motion.",
    "km": "as a distance for this bearing and this motion. Of a wheel, give the diameter: 200000 km on 600 mm.",
}


def _withhold(sheet: Sheet) -> None:
    """Of ratings that the raceways do not reach, a failure holds; a figure or a passed check would mislead."""
    for key in sheet.results.keys() & resting_on("ratings"):
        sheet.results[key] = np.where(sheet.checks.at_best, np.nan, sheet.results[key])
    if recorder := sheet.recorder:
        recorder.checks = [c for c in recorder.checks if c.status != "pass" or c.id not in ("life", "static_safety")]


def life_unasked(sheet: Sheet) -> bool:
    return not sheet.duty.requires_life and not sheet.cases.at_rest


def _check_requirements(sheet: Sheet, rules: Rules) -> None:
    """Warns of every requirement and input that the rules have left unchecked."""
    duty, installation, checks = sheet.duty, sheet.installation, sheet.checks

    def missing(key: str) -> Array:
        return np.asarray(checks.suited & np.isnan(sheet.results[key]))

    if not sheet.cases.loaded:
        text = on_screen("Enter a load.", "No load is given.") + " Without one, nothing is proved."
        checks.flag("no_load", "Load", checks.suited, text, "warn")
    elif not sheet.cases.bears_load:
        text = "The others take all the load: it acts on them, or this one floats where its clearance is loosest."
        text += on_screen(" If you know its operating clearance, give that.")
        checks.flag("idle", "Idle bearing", checks.suited, text, "warn")
    if duty.requires_life:
        measure = duty.life_measure
        lacking = missing(f"modified_life_{measure}") | missing(f"required_life_{measure}")
        text = f"It cannot be checked: there is no life {_NO_LIFE[measure]}"
        checks.unchecked("Required life", lacking, text if "life_h" in rules.inputs else _NOT_BY_LIFE)
        if measure != "h" and not sheet.cases.timed:
            text = "None is given, so the speed limits, the lubricant film and the grease life are not checked."
            checks.flag("no_speed", "Speed", checks.suited & ~lacking, text, "warn")
    if duty.static_safety:
        text = "There is no static safety to hold against it."
        checks.unchecked("Required static safety", missing("static_safety"), text)
    if duty.limits_tilt:
        checks.unchecked(
            "Permitted tilt", missing("tilt_mrad"), "There is a tilt only for a bearing that takes a moment."
        )
    if installation.misalignment_arcmin and "misalignment_arcmin" not in rules.inputs:
        checks.unchecked("Misalignment", checks.suited, "The catalogue gives no permissible angle. Ask the maker.")
    if installation.preload_N or installation.axial_clearance_um:
        field, title = ("preload_N", "Preload") if installation.preload_N else ("axial_clearance_um", "Axial clearance")
        text = (
            "It counts for two opposed rows with a contact angle only. Choose such a pair in O or X, or add the "
            "preload to the axial load."
        )
        checks.unchecked(title, checks.suited & (field not in rules.applying(installation)), text)
    if rules.clearances and installation.clearance and installation.clearance not in rules.clearances:
        text = f"The catalogue lists this family in {', '.join(rules.clearances)}, not in {installation.clearance}."
        checks.flag("clearance", "Clearance class", checks.suited, text, "warn")
    if installation.paired and "arrangement" not in rules.inputs:
        text = "The catalogue has no ratings for such a pair, so one bearing is rated under the whole load."
        checks.flag("arrangement", "Arrangement", checks.suited, text, "warn")


def missing_arm() -> InputError:
    return InputError("A permitted deflection needs the arm of the point that it holds for.", field="arm_mm")


def run(sheet: Sheet, rules: Rules, in_machine: MachineChecks | None = None) -> None:
    """Fills the sheet by the rules, and by what the machine asks of a bearing in this place."""
    sheet.installation.check()
    if sheet.duty.max_deflection_um and not sheet.installation.arm_mm:
        raise missing_arm()
    for title, mask, text in sheet.cases.unsuited:
        sheet.checks.unsuited("position", title, mask, text)
    if sheet.cases.partner_radial_N is not None and "partner_radial_N" not in rules.applying(sheet.installation):
        sheet.checks.unsuited("partner", "Opposed partner", True, _NO_PARTNER)
    with np.errstate(all="ignore"):
        check_origins(sheet)
        rules.rate(sheet)
        if np.count_nonzero(sheet.checks.at_best):
            _withhold(sheet)
        if not sheet.checks.none_left():
            _check_requirements(sheet, rules)
        if in_machine:
            in_machine(sheet)


def _unused_inputs(sheet: Sheet, rules: Rules) -> Iterator[Note]:
    read = rules.applying(sheet.installation) | _ALWAYS_READ
    unused = [
        spec.label
        for inputs, kind in ((sheet.duty, Duty), (sheet.installation, Installation))
        for name, spec in specs(kind).items()
        if name not in read and getattr(inputs, name) != getattr(kind, name)
    ]
    if unused:
        yield Note(f"Not used in the rating, whose method for this family has no place for them: {', '.join(unused)}.")


def _bearing_notes(family: RatedFamily, bearing: Bearing, checks: Sequence[Check]) -> Iterator[Note]:
    if bearing.changed:
        labels = ", ".join(column_label(column)[0] for column in sorted(bearing.changed))
        yield Note(f"The user's figures stand in place of the catalogue's: {labels}.")
    if bearing.own:
        yield Note(f"This is the user's own bearing, rated by the rules of {family.catalogue.title}.")
    warned = [check.text for check in checks if check.id == "doubt"]
    for column, note in zip(bearing.doubts, doubt_notes(bearing), strict=True):
        if not any(text.startswith(column_label(column)[0]) for text in warned):
            yield note


def rate(
    family: RatedFamily,
    bearing: Bearing,
    loads: Loads,
    duty: Duty,
    installation: Installation,
    tables: Tables,
    in_machine: MachineChecks | None = None,
) -> Rating:
    duty.check()
    bearings = BearingSet([bearing])
    cases = loads(bearings)
    recorder = Recorder(cases, family.catalogue.short)
    sheet = Sheet(bearings, cases, duty, installation, tables, recorder)
    run(sheet, family.rules, in_machine)
    suited = not sheet.checks.none_left()
    results = {key: or_none(at(sheet.results[key], 0)) if suited else None for key in RESULTS}
    if not suited:
        sheet.unavailable("Life and static safety: any figure would leave out what this bearing cannot take.")
    checks = sorted(dict.fromkeys(recorder.checks), key=lambda check: -STATUSES.index(check.status))
    notes = [
        *map(Note, cases.notes),
        *recorder.notes,
        *_bearing_notes(family, bearing, checks),
        *_unused_inputs(sheet, family.rules),
    ]
    return Rating(
        bearing,
        tuple(checks),
        results,
        frozenset(key for key in sheet.results.estimates if results[key] is not None),
        tuple(dict.fromkeys(notes)),
        recorder.sections(),
        recorder.damage_shares,
        sheet.records,
        family.rules.side_by_side(installation),
        cases.loaded,
        life_unasked(sheet),
        installation.tandem,
    )


def results_of(sheet: Sheet, key: str) -> Array:
    """A result of each bearing on a filled sheet."""
    result: Array = np.where(sheet.checks.suited, sheet.results[key], np.nan)[:, 0]
    return result
