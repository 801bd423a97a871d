"""Speed of the ranking, the solvers and the command line. Run: python benchmarks/engine.py

The ranking is compared with pygritbx, which only this file uses: pip install pygritbx==1.1.4
"""

import os
import statistics
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from bearingdesk.catalog import shipped_catalog
from bearingdesk.core.inner import memo
from bearingdesk.core.inner.ring_equilibrium import Ring, equilibrium
from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.elastic_shaft import ElasticShaft, ShaftSection, Support
from bearingdesk.core.machines.elastic_shaft.preload import life_against_preload
from bearingdesk.core.machines.elastic_shaft.solution import Solution
from bearingdesk.core.machines.shaft import Gear, OperatingState
from bearingdesk.project.document import Calculation, Position
from bearingdesk.project.evaluate import evaluate, fitted_bearings, rank

CASES = 1000


def seconds(work: Callable[[], object]) -> float:
    memo.forget()  # or a repeated ranking would find its answers ready
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def interleaved(works: list[Callable[[], object]], rounds: int) -> list[float]:
    """Median times, taken in turn so that a busy machine slows all alike. The first round warms up."""
    times = [[seconds(work) for work in works] for _ in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def duty(axial_share: float, **requirements: float) -> Calculation:
    random = np.random.default_rng(1)
    cases = [
        LoadCase("", share, load, axial_share * load, speed_rpm=speed)
        for share, load, speed in random.uniform((1, 500, 50), (10, 8000, 3000), (CASES, 3)).tolist()
    ]
    return Calculation(duty=Duty(tuple(cases), viscosity_40=68, temperature_C=70, life_h=20_000, **requirements))


def pygritbx_loop(cases: tuple[LoadCase, ...], bearings: int) -> Callable[[], None]:
    from pygritbx import Support

    supports = [Support(bearingType="Tapered", C=30_000 + 100 * i, e=0.37, Y=1.6) for i in range(bearings)]
    loads = [(case.radial_N, case.axial_N, case.speed_rpm) for case in cases]

    def loop() -> None:
        for support in supports:
            support.a_skf = 1.0
            for support.F_r, support.F_a, support.n in loads:
                support.calculateA1(rel=90.0)
                support.calculateEquivalentDynamicLoad()
                support.calculateBearingLife()

    return loop


def ranking() -> None:
    catalog = shipped_catalog()
    for title, axial_share in (("radial load", 0.0), ("combined load", 0.3)):
        calculation = duty(axial_share)
        ours, theirs = interleaved(
            [partial(rank, calculation, 0, catalog), pygritbx_loop(calculation.duty.cases, 200)], 5
        )
        ours, theirs = ours / (len(catalog.bearings) * CASES), theirs / (200 * CASES)
        tracemalloc.start()
        rated = np.isfinite(rank(calculation, 0, catalog).results["static_safety"]).sum()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(
            f"ranking, {title}: {ours * 1e9:.0f} ns a bearing and case, pygritbx {theirs * 1e9:.0f} ns: "
            f"{theirs / ours:.1f} times faster; {rated} bearings take the load; {peak / 1e6:.0f} MB of arrays"
        )
    limited = duty(0.3, max_tilt_mrad=0.2)
    for count in (10, CASES):
        few = replace(limited, duty=replace(limited.duty, cases=limited.duty.cases[:count]))
        (taken,) = interleaved([partial(rank, few, 0, catalog)], 3)
        print(f"ranking with a tilt limit, {count} cases: {taken * 1e3:.0f} ms")


def rigidity() -> None:
    moments = np.linspace(0, 20.8e6, 100)
    for clearance in (0.0, -0.015, 0.09):
        solve = partial(equilibrium, Ring(277.5, 9.27, 68, clearance), 2450, 6860, moments)
        print(f"rigidity curve of 100 points, {clearance * 1000:g} µm: {interleaved([solve], 25)[0] * 1e3:.1f} ms")


def inner_model() -> None:
    catalog, cases = shipped_catalog(), duty(0.3).duty.cases[:10]
    tilted = tuple(replace(case, moment_Nm=case.radial_N / 50) for case in cases)
    pair = Installation(arrangement="O", preload_N=1000)
    for title, designation, loads, installation in (
        ("no moment", "6309", cases, Installation()),
        ("a moment", "3208-B-TVH", tilted, Installation()),
        ("a moment on preloaded pairs", "30208-A", tilted, pair),
    ):
        position = Position(designation, installation=installation)
        calculation = Calculation(duty=replace(duty(0).duty, cases=loads), positions=(position,))
        (one,) = interleaved([partial(evaluate, calculation, catalog)], 25)
        (every,) = interleaved([partial(rank, calculation, 0, catalog)], 5)
        print(
            f"10 cases, {title}: {designation} with its inside {one * 1e3:.1f} ms, the catalogue {every * 1e3:.0f} ms"
        )


def shaft() -> None:
    catalog, states = shipped_catalog(), tuple(OperatingState("", 1, 300 * n, 2 * n) for n in range(1, 11))
    supports = Support(20, "+x", 20), Support(200, "-x"), Support(380)
    machine = ElasticShaft((ShaftSection(400),), supports, states, (Gear("", 120, helix_angle_deg=15),))
    positions = tuple(map(Position, ("30208-A", "30208-A", "6208")))
    calculation = Calculation(duty=Duty(life_h=10_000), positions=positions, machine=machine)
    fitted = fitted_bearings(calculation, catalog)
    one = Solution(replace(machine, states=states[-1:]), fitted)
    # Another load each time, so that nothing is cached.
    others = (replace(machine, gears=(Gear("", 120 + n / 100, helix_angle_deg=15),)) for n in range(1000))
    works: dict[str, Callable[[], object]] = {
        "three bearings and ten states, solved": lambda: Solution(next(others), fitted).lines,
        "with critical speeds, ratings and working": lambda: evaluate(
            replace(calculation, machine=next(others)), catalog
        ),
        "a preload curve, cold and warm": partial(life_against_preload, one),
        "the same for ten states": partial(life_against_preload, Solution(machine, fitted)),
    }
    for title, taken in zip(works, interleaved(list(works.values()), 15), strict=True):
        print(f"shaft, {title}: {taken * 1e3:.0f} ms")


def command_line() -> None:
    calc = ["-m", "bearingdesk", "calc", "RB25025", "--fr=2.45kN", "--fa=6.86kN", "--moment=1372", "--speed=10"]
    # Installed, the program starts from compiled modules.
    compiling = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    runs = [
        partial(subprocess.run, [sys.executable, *words], check=True, capture_output=True, env=compiling)
        for words in (calc, ["-c", "import numpy"])
    ]
    ours, floor = interleaved([*runs], 15)
    print(f"bearingdesk calc: {ours * 1e3:.0f} ms, import numpy {floor * 1e3:.0f} ms: {ours / floor:.2f} times")


if __name__ == "__main__":
    command_line()
    rigidity()
    inner_model()
    shaft()
    ranking()
