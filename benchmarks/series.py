"""Reading a measured run of a million rows and rating one bearing, against numpy.loadtxt.

Run: python benchmarks/series.py. The peak memory is that of a whole process, and needs Linux or macOS.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from bearingdesk.catalog import shipped_catalog
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.importing.loads import read_loads
from bearingdesk.project.document import Calculation, Position, Project
from bearingdesk.project.evaluate import evaluate
from bearingdesk.project.storage import to_bytes

ROWS, ROUNDS = 1_000_000, 5
DUTIES = {"6210": Duty(viscosity_40=68, temperature_C=70, life_h=20_000), "RB25025": Duty(life_h=20_000)}
GERMAN = str.maketrans(",.", ".,")


def clock(t: float) -> str:
    return f"10:{t // 60:02.0f}:{t % 60:06.3f}"


SPELLINGS: dict[str, tuple[str, Callable[..., str]]] = {
    "times of day": (",", lambda t, r, a, n: f"{clock(t)},{r},{a},{n}"),
    "dates and times": (",", lambda t, r, a, n: f"2025-01-31 {clock(t)},{r},{a},{n}"),
    "thousands, in quotes": (",", lambda t, r, a, n: f'{t},"{r:,.2f}","{a:,.2f}","{n:,.2f}"'),
    "thousands, German": (";", lambda t, r, a, n: f"{t};{r:,.2f};{a:,.2f};{n:,.2f}".translate(GERMAN)),
    "units in the cells": (",", lambda t, r, a, n: f"{t},{r} N,{a} N,{n} rpm"),
}


def write_run(path: Path, with_moment: bool) -> None:
    """Slow waves with noise, logged at 1 kHz."""
    random, t = np.random.default_rng(1), np.arange(ROWS) / 1000
    columns = {
        "time [s]": t,
        "Fr [N]": 3000 + 1500 * np.sin(t / 3) + random.normal(0, 200, ROWS),
        "Fa [N]": 900 * np.sin(t / 7) + random.normal(0, 80, ROWS),
        "M [N*m]": 800 + 500 * np.sin(t / 5) + random.normal(0, 40, ROWS),
        "speed [rpm]": (30 if with_moment else 1500) * (np.sin(t / 11) + random.normal(0, 0.01, ROWS)),
    }
    if not with_moment:
        del columns["M [N*m]"]
    formats = ["%.3f"] + ["%.2f"] * (len(columns) - 1)
    np.savetxt(path, np.column_stack(list(columns.values())), formats, ",", header=",".join(columns), comments="")


def read_and_rate(path: Path, designation: str) -> Calculation:
    series = read_loads(path).series
    calculation = Calculation(duty=DUTIES[designation], positions=(Position(designation),), series=series)
    assert evaluate(calculation, shipped_catalog()).ratings[0].results["modified_life_h"]
    return calculation


def seconds(work: Callable[[], object]) -> float:
    """Of the processor, which other programs disturb less than they do the clock."""
    start = time.process_time()
    work()
    return time.process_time() - start


def print_peak_memory(path: str, designation: str) -> None:
    import resource

    read_and_rate(Path(path), designation)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(f"{designation}: peak memory {peak / 1e6:.0f} MB (target: under 500)")


def print_times(path: Path, designation: str) -> None:
    works = [
        partial(np.loadtxt, path, delimiter=",", skiprows=1),
        partial(read_loads, path),
        partial(read_and_rate, path, designation),
    ]
    times = [[seconds(work) for work in works] for _ in range(ROUNDS + 1)]
    plain, read, rated = (statistics.median(column) for column in zip(*times[1:], strict=True))
    print(f"{designation}: loadtxt {plain:.2f} s, read {read:.2f} s, read and rated {rated:.2f} s")
    print(f"  ratio {rated / plain:.2f} (target: at most 3)")
    calculation = read_and_rate(path, designation)
    series = calculation.series
    print(f"  condensed in {seconds(series.condensed):.2f} s to {series.condensed().size} cases")
    packing, stored = seconds(series.to_plain), len(to_bytes(Project(calculations=(calculation,))))
    print(f"  stored in {packing:.2f} s as {stored / 1e6:.1f} MB; the file has {path.stat().st_size / 1e6:.1f} MB")


def print_spellings(folder: Path) -> None:
    """The same run as loggers and spreadsheets write it, each against loadtxt on the plain file."""
    plain, spelled = folder / "plain.csv", folder / "spelled.csv"
    write_run(plain, with_moment=False)
    rows = np.loadtxt(plain, delimiter=",", skiprows=1).tolist()
    for name, (delimiter, line) in SPELLINGS.items():
        head = delimiter.join(("time", "Fr [N]", "Fa [N]", "speed [rpm]"))
        spelled.write_text("\n".join([head, *(line(*row) for row in rows)]), encoding="utf-8")
        works = partial(np.loadtxt, plain, delimiter=",", skiprows=1), partial(read_loads, spelled)
        times = [[seconds(work) for work in works] for _ in range(3)]
        fast, read = (statistics.median(column) for column in zip(*times, strict=True))
        print(f"{name}: read {read:.2f} s, ratio {read / fast:.1f} to loadtxt's {fast:.2f} s (target: at most 5)")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        paths = {designation: Path(folder, f"{designation}.csv") for designation in DUTIES}
        # Memory first: a child process starts from its parent's peak.
        for designation, path in paths.items():
            write_run(path, with_moment=designation.startswith("RB"))
            if sys.platform != "win32":
                subprocess.run([sys.executable, __file__, str(path), designation], check=True)
        for designation, path in paths.items():
            print_times(path, designation)
        print_spellings(Path(folder))


if __name__ == "__main__":
    print_peak_memory(*sys.argv[1:]) if sys.argv[1:] else main()
