"""What an elastic shaft asks of the bearing at one of its supports."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, reduce

import numpy as np

from bearingdesk.core.basics.arrays import Array, Tables, highest, in_any_case
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.rating import LOCATION
from bearingdesk.core.engine.run import run
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.cases import Cases, cases_of
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.machines.elastic_shaft.inputs import MOUNTED_C, ElasticInputs
from bearingdesk.core.machines.elastic_shaft.lines import stress
from bearingdesk.core.machines.elastic_shaft.mounts import misfits, takes_moment
from bearingdesk.core.machines.elastic_shaft.solution import USUAL_WARMER_K, Solution, solution_of
from bearingdesk.core.machines.location import check_location
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.checks import tell_of_tension
from bearingdesk.core.machines.shaft.forces import state_names
from bearingdesk.core.machines.shaft.system_life import check_system_life
from bearingdesk.core.methods.inside.checks import built_in_life
from bearingdesk.core.methods.inside.interior import interior_of
from bearingdesk.core.methods.life import check_other_life, meets_life
from bearingdesk.core.methods.limits import check_rib_tilt
from bearingdesk.core.working.wording import on_screen

# In arcmin, where HR 1 prints no limit: SKF's guide values for balls and for rollers.
_BALL_GUIDE, _ROLLER_GUIDE = 2.0, 1.0
# Of the lowest critical speed.
_HIGHEST_SPEED = 0.8
# Shaft and housing may be this much warmer than the bearing is rated at.
_WARMER_K = 5.0
_PLAIN_STEEL_YIELD = 235.0  # N/mm², of S235
_STAND_IN = "A bearing does not suit its support, so these loads are those on a spring in its place."


def shaft_cases(shaft: ElasticInputs, position: int, candidates: BearingSet, fitted: Sequence[Fitted]) -> Cases:
    """The loads on the bearing that is fitted, which every candidate gets."""
    solution, installation = solution_of(shaft, fitted), fitted[position].installation
    loads, rated = solution.loads_on(position), takes_moment(candidates, installation)
    cases = cases_of(
        [state.share for state in shaft.states],
        state_names(shaft),
        (_STAND_IN,) * any(each.setting is None for each in solution.bearings),
        radial_N=loads.radial,
        axial_N=loads.axial,
        moment_Nm=loads.moment * rated if loads.moment.any() and rated.any() else 0.0,
        speed_rpm=[state.speed_rpm for state in shaft.states],
    )
    unsuited = list(misfits(shaft, shaft.supports[position], candidates, installation))
    if solution.fault:
        unsuited.append(
            ("Shaft", candidates.is_a("designation", fitted[position].bearing.designation), str(solution.fault))
        )
    return cases._replace(
        unsuited=tuple(unsuited),
        upright=shaft.axis != "level",
        seat=solution.seat(position),
        machine_loaded=any(force.any() for force in solution.forces),
    )


def _check_misalignment(sheet: Sheet, own: Array) -> None:
    """`own` is the shaft's, in each state. The user's, from the seats, comes on top."""
    bearings, checks, angle = sheet.bearings, sheet.checks, own[None] + sheet.installation.misalignment_arcmin
    sheet.results.put("misalignment_arcmin", highest(own[None]), estimate=True)
    # Two rows resist it, and are rated for the moment that this takes.
    single, printed = ~takes_moment(bearings, sheet.installation) & checks.suited, bearings["misalignment_arcmin"]
    interior = interior_of(bearings)
    if interior and interior.geometry.kind == "tapered":
        printed = np.full_like(printed, sheet.tables("tapered_roller_misalignment")[0]["max_tilt_arcmin"])
    guide = _BALL_GUIDE if interior and interior.geometry.kind == "ball" else _ROLLER_GUIDE
    advice = "Stiffen the shaft, move the load nearer to the bearing, or take a spherical roller bearing."
    checks.limit("misalignment", "Misalignment", angle, "≤", printed, "arcmin", advice, where=single, estimate=True)
    checks.limit(
        "misalignment", "Misalignment", angle, "≤", guide, "arcmin",
        f"The catalogue gives no limit, and this is a usual one. {advice}",
        severity="warn", where=single & np.isnan(printed), estimate=True,
    )  # fmt: skip
    check_rib_tilt(sheet, angle, single & (bearings["kB"] > 0) & (sheet.Fa > 0), estimate=True)


def _check_whole(sheet: Sheet, solution: Solution) -> None:
    shaft, checks, results = solution.shaft, sheet.checks, sheet.results
    results.put("shaft_deflection_um", 1000 * np.abs(solution.lines.deflection).max(), estimate=True)
    if shaft.point_mm is not None and shaft.max_deflection_um:
        there = solution.by_state(solution.lines.moved_at(shaft.point_mm))[None]
        advice = "Take a thicker shaft, stiffer or preloaded bearings, or a shorter overhang."
        checks.limit(
            "shaft_deflection",
            "Deflection of the point",
            there,
            "≤",
            shaft.max_deflection_um,
            "µm",
            advice,
            estimate=True,
        )
    checks.limit(
        "shaft_stress", "Nominal stress in the shaft", stress(solution).max(), "≤", _PLAIN_STEEL_YIELD, "N/mm²",
        "Plain structural steel yields at this stress. Take a thicker shaft, or prove its strength.",
        severity="warn", estimate=True, quiet=True,
    )  # fmt: skip
    speeds, running = solution.stiffness.critical_rpm, sheet.cases.speed_rpm
    if speeds:
        results.put("critical_speed_rpm", speeds[0], estimate=True)
        checks.limit(
            "critical_speed", "Speed against the critical one", running, "≤", _HIGHEST_SPEED * speeds[0], "1/min",
            "From 0.8 of the lowest critical speed on, an unbalance loads the bearings more than is rated here. "
            "Stiffen the shaft, or show by a study of its vibration that it can run there.",
            severity="warn", where=running > 0, estimate=True,
        )  # fmt: skip
    text = "It is not checked: a bearing has no stiffness in the fastest state."
    checks.flag("critical_speed", "Critical speed", in_any_case(running > 0) & (not speeds), text, "warn")


def _check_unused(sheet: Sheet, solution: Solution, position: int) -> None:
    """An input that the others leave no place for is never dropped in silence."""
    shaft, checks, support = solution.shaft, sheet.checks, solution.shaft.supports[position]
    text = (
        "It counts only where the support stops the shaft one way, to the left or the right. Choose that, or clear it."
    )
    checks.unchecked("Spring", checks.suited & bool(support.spring_N and not support.side), text)
    checks.unchecked("Preload path", checks.suited & bool(support.preload_um and not support.side), text)
    text = "Give the point of interest that it holds for."
    checks.unchecked(
        "Permitted deflection", checks.suited & bool(shaft.max_deflection_um and shaft.point_mm is None), text
    )
    loose = support.side and not any(each.holds(-support.side) for each in solution.bearings)
    text = "Only the load keeps the shaft in this bearing. Let another bearing stop it the other way."
    checks.flag(LOCATION, "Location", checks.suited & bool(loose and shaft.axis == "level"), text, "warn")


class ElasticChecks:
    def __init__(
        self, shaft: ElasticInputs, position: int, fitted: Sequence[Fitted], duty: Duty, tables: Tables
    ) -> None:
        self._shaft, self._position, self._fitted, self._duty, self._tables = shaft, position, fitted, duty, tables

    @cached_property
    def _solution(self) -> Solution:
        return solution_of(self._shaft, self._fitted)

    def __call__(self, sheet: Sheet) -> None:
        if sheet.checks.none_left():
            return
        solution, support = self._solution, self._shaft.supports[self._position]
        if support.holds != "none":
            check_location(sheet, "shaft", both_ways=not support.side)
        _check_misalignment(sheet, solution.loads_on(self._position).misalignment)
        _check_whole(sheet, solution)
        self._check_temperature(sheet)
        tell_of_tension(sheet, self._shaft)
        _check_unused(sheet, solution, self._position)
        if sheet.recorder or sheet.duty.requires_life:
            check_system_life(sheet, self._others)
        if self._shaft.shaft_temperature_C is None and solution.is_tied and meets_life(sheet).any():
            self._check_if_warm(sheet)

    def _rated(self, shaft: ElasticInputs, position: int, bearings: BearingSet, duty: Duty | None = None) -> Sheet:
        cases = shaft_cases(shaft, position, bearings, self._fitted)
        sheet = Sheet(bearings, cases, duty or self._duty, self._fitted[position].installation, self._tables)
        run(sheet, FAMILIES[bearings.family].rules)
        return sheet

    def _check_temperature(self, sheet: Sheet) -> None:
        """The bearing lies between shaft and housing, and must stand their mean."""
        mean, rated_at = MOUNTED_C + float(np.mean(self._solution.rises)), self._duty.temperature_C
        if self._shaft.shaft_temperature_C is None or mean <= rated_at + _WARMER_K:
            return
        warm = self._rated(self._shaft, self._position, sheet.bearings, replace(self._duty, temperature_C=mean))
        failed = [tally for tally in warm.checks.tallies if tally.severity == "fail" and tally.broken.any()]
        fails = reduce(np.logical_or, (tally.broken for tally in failed), np.array(False))
        checks, there = sheet.checks, f"At the {mean:g} °C of shaft and housing"
        advice = "The bearing is rated colder than these." + on_screen(" Raise its temperature to theirs.")
        titles = ", ".join(dict.fromkeys(tally.title for tally in failed))
        checks.flag("shaft_temperature", there, fails, f"It fails on {titles}. " + advice)
        checks.unchecked(there, ~fails & ~warm.checks.open & checks.open, "Not all can be checked. " + advice)
        checks.limit(
            "shaft_temperature", "Mean of shaft and housing", mean, "≤", rated_at, "°C", advice,
            severity="warn", where=~fails,
        )  # fmt: skip

    def _check_if_warm(self, sheet: Sheet) -> None:
        """Where no temperature is given: round that of the bearing, with the usual difference."""
        shaft_C = min(max(self._duty.temperature_C + USUAL_WARMER_K / 2, -90), 400)
        warm = replace(self._shaft, shaft_temperature_C=shaft_C, housing_temperature_C=shaft_C - USUAL_WARMER_K)
        other = self._rated(warm, self._position, sheet.bearings)
        life = np.where(other.checks.suited, built_in_life(other), 0.0)
        title = f"Life with the shaft at {shaft_C:g} °C and the housing at {shaft_C - USUAL_WARMER_K:g} °C"
        text = "Heat sets the bearings against one another, or loosens them. Give the two temperatures."
        check_other_life(sheet, "shaft_temperature", title, life, text, True)

    @cached_property
    def _others(self) -> list[Sheet]:
        return [
            self._rated(self._shaft, position, BearingSet([bearing]))
            for position, (bearing, _) in enumerate(self._fitted)
            if position != self._position
        ]
