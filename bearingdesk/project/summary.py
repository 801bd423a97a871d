"""A calculation's inputs and results as tables, the same for the window, the report and the command line."""

from collections.abc import Collection, Iterator, Sequence

from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.columns import column_label, doubt_notes
from bearingdesk.core.engine.rating import UNCHECKED, Rating
from bearingdesk.core.engine.results import LIFE_KEYS, RESULTS
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.cases import MOTIONS
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.core.working.blocks import VERDICT_WORDS, Block, Cell, Column, Note, Quantity, Section, Table
from bearingdesk.project.evaluate import Outcome

# Inputs are shown as they were typed, not rounded like results.
_INPUT_DIGITS = 6
_LISTED = {"bore_mm": "d", "outer_diameter_mm": "D", "width_mm": "B", "mass_kg": "Mass"}
_LISTED |= {"dynamic_rating_N": "C", "static_rating_N": "C0"}


def verdict_words(rating: Rating) -> str:
    unchecked = rating.verdict == "warn" and any(check.id == UNCHECKED for check in rating.checks)
    return "not fully checked" if unchecked else VERDICT_WORDS[rating.verdict]


def input_rows(inputs: Inputs, applying: Collection[str] | None = None) -> Iterator[tuple[str, Cell]]:
    """Label and value of each single input that is not empty; of those outside `applying`, only the changed ones."""
    default = type(inputs)()
    for name, spec in specs(type(inputs)).items():
        value = getattr(inputs, name)
        unused = applying is not None and name not in applying
        if value is None or value == "" or (unused and value == getattr(default, name)):
            continue
        if spec.kind == "number":
            yield spec.label, Quantity.as_given(value, spec.unit)
        elif spec.kind == "flag":
            yield spec.label, "yes" if value else "no"
        elif spec.kind in ("choice", "text"):
            yield spec.label, (spec.choices or {}).get(value, value)


def records_table(title: str, records: Sequence[Inputs], always: Collection[str] = ()) -> Table:
    """Records of one class, with the columns that any of them uses."""
    if not records:
        return Table(title, (), ())
    default, known = type(records[0])(), specs(type(records[0]))
    names = [n for n in known if n in always or any(getattr(r, n) != getattr(default, n) for r in records)]

    def cell(record: Inputs, name: str) -> Cell:
        value: Cell = getattr(record, name)
        if isinstance(value, bool):
            return "yes" if value else "no"
        return (known[name].choices or {}).get(value, value) if isinstance(value, str) else value

    columns = tuple(Column(known[name].label, known[name].unit, _INPUT_DIGITS) for name in names)
    return Table(title, columns, tuple(tuple(cell(record, name) for name in names) for record in records))


def case_table(cases: Sequence[LoadCase]) -> Table:
    used = {name for name in MOTIONS if any(getattr(case, name) is not None for case in cases)}
    table = records_table("Load cases", cases, {"name", "share", "radial_N", *used})
    return table._replace(rows=tuple((row[0] or f"case {n}", *row[1:]) for n, row in enumerate(table.rows, 1)))


def inputs_section(outcome: Outcome, position: int) -> Section:
    """The load cases, unless a machine or a measured run gives them, and the conditions that apply."""
    calculation = outcome.calculation
    bearing, installation = outcome.fitted[position]
    applying = FAMILIES[bearing.family].rules.inputs
    rows = (*input_rows(calculation.duty, applying), *input_rows(installation, applying))
    conditions = Table("Conditions and requirements", (Column("Input"), Column("Value")), rows)
    typed = calculation.machine is None and calculation.series is None
    return Section("Inputs", (case_table(calculation.duty.cases), conditions) if typed else (conditions,))


def result_rows(rating: Rating) -> Iterator[tuple[str, Quantity]]:
    """Label and value of each result that applies. An estimate says so in its label, and has a digit less."""
    for key, (label, unit, *_) in RESULTS.items():
        if (value := rating.results[key]) is not None:
            estimate = key in rating.estimates
            yield label + " (estimate)" * estimate, Quantity(value, unit, 3 if estimate else 4)


def results_table(rating: Rating) -> Table:
    return Table("Results", (Column("Result"), Column("Value")), tuple(result_rows(rating)))


def _marks(bearing: Bearing) -> str:
    doubted = ", ".join(column_label(column)[0] for column in bearing.doubts)
    return "; ".join(filter(None, ("own bearing" * bearing.own, doubted and f"in doubt: {doubted}")))


def bearings_table(bearings: Sequence[Bearing], figures: int = len(_LISTED)) -> Table:
    """With the first so many of the main figures."""
    shown = dict(list(_LISTED.items())[:figures])
    heads = (Column(symbol, column_label(column)[1], _INPUT_DIGITS) for column, symbol in shown.items())
    rows = tuple((b.designation, b.family, *map(b.get, shown), _marks(b)) for b in bearings)
    return Table("", (Column("Designation"), Column("Family"), *heads, Column("Remarks")), rows)


def ratings_table(ratings: Sequence[Rating]) -> Table:
    """The envelope and mass of each bearing, its life, static safety and verdict, and what it is warned of."""
    life = next((key for key in LIFE_KEYS if any(r.results[key] is not None for r in ratings)), LIFE_KEYS[0])
    table = bearings_table([rating.bearing for rating in ratings], figures=4)
    rows = []
    for rating, (*figures, marks) in zip(ratings, table.rows, strict=True):
        estimates = [
            f"{RESULTS[key].label} is an estimate" for key in (life, "static_safety") if key in rating.estimates
        ]
        warnings = dict.fromkeys(check.title for check in rating.checks if check.status != "pass")
        remarks = "; ".join(filter(None, (*warnings, *estimates, str(marks))))
        rows.append((*figures, rating.results[life], rating.results["static_safety"], rating.verdict, remarks))
    results = Column("Life", RESULTS[life].unit), Column("Static safety", digits=3), Column("Verdict")
    return Table("", (*table.columns[:-1], *results, table.columns[-1]), tuple(rows))


def data_sheet(bearing: Bearing) -> Section:
    """Every figure of the bearing, with its source, and marked where it is in doubt or the user's."""
    rows: list[tuple[Cell, ...]] = []
    marked = set()
    for column, value in bearing.figures.items():
        label, unit = column_label(column)
        remark = "in doubt" if column in bearing.doubts else "user's figure" if column in bearing.changed else ""
        if remark:
            marked.add((len(rows), 1))
        if column == "family":
            value = FAMILIES[value].title
        cell = value.replace(";", ", ").replace("_", " ") if isinstance(value, str) else Quantity.as_given(value, unit)
        rows.append((f"{label} ({remark})" if remark else label, value if column == "designation" else cell))
    table = Table("", (Column("Figure"), Column("Value")), tuple(rows), frozenset(marked))
    origin = "" if bearing.own else " The figures are model-transcribed; confirm them against the maker's current data."
    blocks: list[Block] = [table, *doubt_notes(bearing), Note(f"Source: {bearing.source}.{origin}")]
    return Section("Bearing data", tuple(blocks))
