"""What an elastic shaft asks of the bearing at one of its supports."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from bearingdesk.core.basics.arrays import Array, Tables, highest, in_any_case
from bearingdesk.core.engine.bearing import BearingSet
from bearingdesk.core.engine.run import run
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.cases import Cases, cases_of
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.machines.elastic_shaft.inputs import MOUNTED_C, ElasticInputs
from bearingdesk.core.machines.elastic_shaft.mounts import misfits, takes_moment
from bearingdesk.core.machines.elastic_shaft.solution import USUAL_WARMER_K, Points, Solution, solution_of
from bearingdesk.core.machines.elastic_shaft.system import Balance
from bearingdesk.core.machines.location import check_location
from bearingdesk.core.machines.model import Fitted
from bearingdesk.core.machines.shaft.checks import tell_of_tension
from bearingdesk.core.machines.shaft.forces import state_names
from bearingdesk.core.machines.shaft.system_life import check_system_life
from bearingdesk.core.methods.inside.interior import interior_of
from bearingdesk.core.methods.inside.solution import Loads, solve_loads
from bearingdesk.core.methods.life import check_other_life, meets_life

# In arcmin, where HR 1 prints no limit: SKF's guide values for balls and for rollers.
_BALL_GUIDE, _ROLLER_GUIDE = 2.0, 1.0
_RIB_TILT_ARCMIN = 2.0
# Of the lowest critical speed.
_HIGHEST_SPEED = 0.8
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
    return cases._replace(unsuited=tuple(unsuited))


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
    checks.limit(
        "axial_misalignment", "Misalignment under axial load", angle, "≤", _RIB_TILT_ARCMIN, "arcmin",
        "Beyond this the ribs need a strength analysis by the maker.",
        where=single & (bearings["kB"] > 0) & (sheet.Fa > 0), estimate=True,
    )  # fmt: skip


def _check_whole(sheet: Sheet, solution: Solution) -> None:
    shaft, checks, results = solution.shaft, sheet.checks, sheet.results
    deflection = 1000 * np.abs(solution.lines.deflection)
    results.put("shaft_deflection_um", deflection.max(), estimate=True)
    if shaft.point_mm is not None and shaft.max_deflection_um:
        there = solution.by_state(deflection[np.abs(solution.lines.x - shaft.point_mm).argmin()])[None]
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
    warmer = MOUNTED_C + np.mean(solution.rises) > sheet.duty.temperature_C + 5
    text = "Shaft and housing are warmer than the temperature that the bearing is rated at. Raise that."
    checks.flag("shaft_temperature", "Temperature", bool(warmer), text, "warn")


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
        tell_of_tension(sheet, self._shaft)
        if sheet.recorder or sheet.duty.requires_life:
            self._check_life(sheet)
            check_system_life(sheet, self._others)

    def _check_life(self, sheet: Sheet) -> None:
        factor, warm = self._life_factors
        hours = sheet.results["modified_life_h"]
        if sheet.recorder and np.isfinite(factor):
            sheet.begin("In the shaft (estimate)")
            remark = "the reference life with its misalignment, play and heat, over that under the rated loads alone"
            sheet.given("f_S", "Life factor", factor, "", "estimate", remark)
        sheet.checks.limit(
            "shaft_life", "Life with misalignment, play and heat", hours * min(factor, 1), "≥",
            sheet.results["required_life_h"], "h",
            "The catalogue's formula leaves them out. Stiffen the shaft, set it better, or take a larger bearing.",
            severity="warn", where=meets_life(sheet), estimate=True, quiet=True,
        )  # fmt: skip
        text = "Heat sets the bearings against one another. Give the temperatures of shaft and housing."
        check_other_life(
            sheet, "shaft_temperature", f"Life with the shaft {USUAL_WARMER_K:g} K warmer", hours * warm, text, True
        )

    @cached_property
    def _life_factors(self) -> tuple[float, float]:
        """Of the fitted bearing: as it runs, and if the shaft were warmer. NaN where there is none."""
        solution, index = self._solution, self._position
        usual, loads = solution.bearings[index].usual, solution.loads_on(index)
        turns = np.array([state.share * state.speed_rpm for state in self._shaft.states])
        if usual is None or not turns.any():
            return np.nan, np.nan
        rated = solve_loads(
            usual, Loads(loads.radial[None], np.abs(loads.axial)[None], 1000 * loads.moment[None])
        ).life[0]
        moving = turns > 0

        def factor(points: Points, balance: Balance) -> float:
            damage = solution.by_state(1 / solution.inside(index, points, balance).life)
            return float((turns / rated)[moving].sum() / (turns * damage)[moving].sum())

        warm = solution.if_warm if self._duty.requires_life else None
        return factor(solution.points, solution.balance), factor(*warm) if warm else np.nan

    @cached_property
    def _others(self) -> list[Sheet]:
        sheets = []
        for position, (bearing, installation) in enumerate(self._fitted):
            if position != self._position:
                bearings = BearingSet([bearing])
                cases = shaft_cases(self._shaft, position, bearings, self._fitted)
                sheets.append(Sheet(bearings, cases, self._duty, installation, self._tables))
                run(sheets[-1], FAMILIES[bearing.family].rules)
        return sheets
