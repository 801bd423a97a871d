"""The loads and the conditions, short enough for the page that is signed."""

from collections.abc import Iterator, Sequence

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.cases import MOTIONS, PARTNER, Cases
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.inputs.duty import Duty, LoadCase
from bearingdesk.core.machines.model import LOADS_TITLE
from bearingdesk.core.machines.sketching import tagged
from bearingdesk.core.working.blocks import Block, Column, Note, Quantity, Table, found
from bearingdesk.project.evaluate import Outcome, study
from bearingdesk.project.machines import machine_inputs
from bearingdesk.project.summary import input_rows
from bearingdesk.report.place import Place, Row, named_values

MOST_ROWS = 10
_LEAST_LISTED = 5
_SYMBOLS = {"radial_N": "Fr", "axial_N": "Fa", "moment_Nm": "M", "torque_Nm": "Torque", PARTNER: "Partner Fr"}
# The letters that a sketch gives to the parts in each list.
_TAGS = {"masses": "m", "forces": "F", "loads": "F", "gears": "G", "belts": "P"}
# An input that is left as it was prints only beside a result that rests on it.
_COUNTS_FOR = {
    "ambient_C": "running_temperature_C",
    "cleanliness": "a_iso",
    "surroundings": "relubrication_h",
}
_Figures = tuple[Column, Array]


def _column(name: str, title: str, digits: int) -> Column:
    spec = specs(LoadCase)[name]
    return Column(title or spec.label, spec.unit, digits)


def _as_given(table: Table) -> Table:
    """A column keeps the digits that were typed into it, and gains none from converting its unit."""

    def digits(index: int) -> int:
        figures = (cell for row in table.rows if isinstance(cell := row[index], float))
        return max((Quantity.as_given(figure, "").digits for figure in figures), default=4)

    columns = (column._replace(digits=min(column.digits, digits(i))) for i, column in enumerate(table.columns))
    return table._replace(columns=tuple(columns))


def _case_blocks(title: str, loaded: Sequence[tuple[Place, Cases]], typed: bool) -> Iterator[Block]:
    """Of bearings that go through the same cases."""
    cases, digits, alone = loaded[0][1], 6 if typed else 4, len(loaded) == 1
    figures: list[_Figures] = []
    for place, own in loaded:
        short = place.name.removeprefix("Bearing ")
        for name, load in own.loads.items():
            if load.any() or (name == "radial_N" and not own.bears_load):
                figures.append((_column(name, "" if alone else f"{_SYMBOLS[name]}, {short}", digits), load[0]))
    if not typed and cases.swing_deg.any():
        # A machine's parts of a swing have made-up cycles, which stand for their speeds.
        none = np.zeros_like(cases.share)
        cases = cases._replace(speed_rpm=cases.turning_rpm, swing_deg=none, cycles_per_min=none)
    figures += [(_column(name, "", digits), getattr(cases, name)[0]) for name in MOTIONS if getattr(cases, name).any()]
    if cases.at_rest:
        figures.append((_column("speed_rpm", "", digits), cases.speed_rpm[0]))
    damages = [shares for place, _ in loaded if (shares := place.rating.damage_shares).size == cases.size]
    listed = list(range(cases.size))
    if cases.size > MOST_ROWS:
        peaks = {int(np.argmax(values)) for _, values in figures} | {int(np.argmax(shares)) for shares in damages}
        peaks |= {int(np.argmin(values)) for _, values in figures if values.min() < 0}
        by_damage = (int(case) for case in np.argsort(-sum(damages, np.zeros(cases.size))) if case not in peaks)
        listed = sorted(peaks | {next(by_damage) for _ in range(_LEAST_LISTED - len(peaks))})
    times = [(Column("Share", "%", 3), 100 * cases.share[0])] * (cases.size > 1)
    harm = [(Column("Damage", "%", 3), (100 * d).round(1)) for d in damages if alone and d.any() and cases.size > 1]
    every = (*times, *figures, *harm)
    rows: list[Row] = [(cases.name(case), *(float(values[case]) for _, values in every)) for case in listed]
    rest = np.setdiff1d(np.arange(cases.size), listed)
    if rest.size:
        largest = (float(values[rest][np.argmax(np.abs(values[rest]))]) for _, values in figures)
        share, damage = ([float(parts[rest].sum()) for _, parts in summed] for summed in (times, harm))
        rows.append((f"The other {rest.size:,}, at most", *share, *largest, *damage))
    table = Table(title, (Column("Load case"), *(column for column, _ in every)), tuple(rows))
    yield _as_given(table)
    if rest.size:
        yield Note(
            f"Summarised: of {cases.size:,} load cases, those with the highest loads, motion and damage are listed. "
            "The last row has the highest figures of the others, and their shares together. All are rated."
        )


def _alike(one: Cases, other: Cases) -> bool:
    same_arrays = all(np.array_equal(getattr(one, name), getattr(other, name)) for name in ("share", *MOTIONS))
    return same_arrays and list(one.names) == list(other.names)


def load_blocks(outcome: Outcome, places: Sequence[Place]) -> Iterator[Block]:
    """What the bearings were rated under."""
    calculation = outcome.calculation
    if calculation.machine is None and calculation.series is not None:
        yield from found(Table, outcome.load_working[:1])
        yield Note("Summarised: the range and the mean of the run are listed. Every row is rated as a load case.")
        return
    if calculation.machine and calculation.machine.kind == "slide":
        # Its cases have made-up cycles, which would only puzzle; its own table has the shares of the distance.
        yield from found(Table, (section for section in outcome.load_working if section.title == LOADS_TITLE))[:1]
        return
    loaded = [(place, study(outcome, place.number).cases) for place in places]
    if all(_alike(loaded[0][1], cases) for _, cases in loaded):
        yield from _case_blocks("", loaded, typed=calculation.machine is None)
    else:
        for place, cases in loaded:
            yield from _case_blocks(place.name, [(place, cases)], typed=False)


def cooled_by_oil(outcome: Outcome, place: Place) -> bool:
    """A flow that was given counts for every bearing without a fill of its own, so it must show."""
    duty = outcome.calculation.duty
    on_oil = duty.lubrication == "oil" and not place.rating.bearing.has("sealed")
    counted = duty.oil_flow_l_per_min and not place.rating.bearing.get("filled")
    return bool(counted or (on_oil and place.rating.results["cooling_oil_l_per_min"]))


def _condition_rows(outcome: Outcome, place: Place) -> Iterator[Row]:
    bearing, installation = outcome.fitted[place.number]
    applying, results = FAMILIES[bearing.family].rules.applying(installation), place.rating.results
    for inputs in (outcome.calculation.duty, installation):
        default, idle = type(inputs)(), set()
        for name, spec in specs(type(inputs)).items():
            value = getattr(inputs, name)
            unused = not value or name == "arrangement" or (name in _COUNTS_FOR and results[_COUNTS_FOR[name]] is None)
            no_oil = name == "oil_warming_K" and not cooled_by_oil(outcome, place)
            if value is not None and (no_oil or (unused and value == getattr(default, name))):
                idle.add(spec.label)
        for label, cell in input_rows(inputs, applying):
            if label == specs(Duty)["lubrication"].label and bearing.has("sealed"):
                yield label, "Grease, sealed in" + " (not oil)" * (outcome.calculation.duty.lubrication == "oil")
            elif label not in idle:
                yield label, cell


def shared_conditions(outcome: Outcome, places: Sequence[Place]) -> Table:
    first, *others = (list(_condition_rows(outcome, place)) for place in places)
    return named_values("Conditions and requirements", (row for row in first if all(row in rows for rows in others)))


def own_conditions(outcome: Outcome, places: Sequence[Place], place: Place) -> list[Row]:
    """Those that do not hold for every bearing."""
    shared = shared_conditions(outcome, places).rows
    return [row for row in _condition_rows(outcome, place) if row not in shared]


def _as_sketched(table: Table, tags: dict[str, str]) -> Table:
    if not (tag := tags.get(table.title)):
        return table
    named = table.columns[0].title == "Name"
    rows = tuple((tagged(tag, n, str(row[0] or "") * named), *row[named:]) for n, row in enumerate(table.rows))
    return table._replace(columns=(Column("Name"), *table.columns[named:]), rows=rows)


def _named(table: Table, names: Sequence[str]) -> Table:
    rows = tuple((name, *row) for name, row in zip(names, table.rows, strict=True))
    return table._replace(columns=(Column("Name"), *table.columns), rows=rows)


def machine_tables(outcome: Outcome) -> list[Table]:
    if not (machine := outcome.calculation.machine):
        return []
    letters = _TAGS | ({"masses": "M"} if machine.kind.endswith("shaft") else {})
    tags = {spec.label: letters[name] for name, spec in specs(type(machine)).items() if name in letters}
    first, *others = found(Table, [machine_inputs(machine)])
    if supports := specs(type(machine)).get("supports"):
        others = [_named(table, machine.positions) if table.title == supports.label else table for table in others]
    return [first._replace(title=machine.title), *(_as_given(_as_sketched(table, tags)) for table in others)]


def machine_blocks(outcome: Outcome) -> Iterator[Block]:
    """A list of parts too long for the page is named, not cut: the loads hold all of it."""
    first, *lists = tables = machine_tables(outcome)
    yield from (table for table in tables if table is first or len(table.rows) <= MOST_ROWS)
    if long := [f"{table.title.lower()} ({len(table.rows)})" for table in lists if len(table.rows) > MOST_ROWS]:
        yield Note(f"Summarised: the loads include all {', '.join(long)}. The appendix of tables lists them.")
