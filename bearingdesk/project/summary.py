"""A calculation's inputs and results as tables, the same for the window, the report and the command line."""

from collections.abc import Callable, Collection, Iterator, Sequence

from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.columns import column_label, doubt_notes
from bearingdesk.core.engine.needs import needs_text
from bearingdesk.core.engine.rating import Rating, life_keys
from bearingdesk.core.engine.results import LIFE_KEYS, RESULTS
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.cases import MOTIONS
from bearingdesk.core.inputs.declaration import Inputs, specs
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.core.working.blocks import Block, Cell, Column, Note, Quantity, Section, Table

INSIDE = "Inside the bearing"
# Inputs are shown as they were typed, not rounded like results.
_INPUT_DIGITS = 6
_LISTED = {"bore_mm": "d", "outer_diameter_mm": "D", "width_mm": "B", "mass_kg": "Mass"}
_LISTED |= {"dynamic_rating_N": "C", "static_rating_N": "C0"}


def verdict_words(rating: Rating) -> str:
    return rating.judgement.words


def reason(rating: Rating, units: Units = SI, worded: Callable[[str], str] = str) -> str:
    """Why the verdict is what it is, in one sentence."""
    check, verdict = rating.governing, rating.judgement
    if verdict.mark is None or check is None:
        return "Without a load, nothing is proved." if not rating.loaded else "No limit applies."
    value, limit = check.figures(units)
    figures = f"{value}{' (estimate)' * check.estimate}" + f", needs {limit}" * bool(limit)
    if check.status == "pass":
        return f"Every check holds. The closest is {check.title}: {figures}."
    others = len({other.title for other in rating.checks if other.status == check.status} - {check.title})
    more = f" {others} more {'fail' if check.status == 'fail' else 'warn'}{'s' * (others == 1)}." * bool(others)
    return f"{check.title}: {figures if value else worded(check.text).partition('. ')[0].removesuffix('.')}.{more}"


def remarks(bearing: Bearing, side_by_side: int = 1, reasons: bool = True, tandem: bool = False) -> str:
    """What a reader must know of a bearing's figures, and what it needs from the design."""
    doubts = [f"in doubt: {note.text}" for note in doubt_notes(bearing)]
    if doubts and not reasons:
        doubts = ["in doubt: " + ", ".join(column_label(column)[0] for column in bearing.doubts)]
    changed = ", ".join(column_label(column)[0] for column in sorted(bearing.changed))
    said = (
        needs_text(bearing, side_by_side > 1 and not tandem),
        "own bearing" * bearing.own,
        f"user's figures: {changed}" * bool(changed),
        "pair: width and mass of two, ratings of one" * int(side_by_side > 1),
        *doubts,
    )
    return "; ".join(filter(None, said))


def result_cell(rating: Rating, key: str) -> Quantity | str | None:
    """An estimate has a digit less."""
    result, value = RESULTS[key], rating.results[key]
    if value is None:
        return None
    if result.ceiling and value >= result.ceiling:
        return f"> {SI.text(result.ceiling, result.unit)}"
    return Quantity(value, result.unit, 3 if key in rating.estimates else 4)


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


def result_rows(rating: Rating, inside: bool = False) -> Iterator[tuple[str, Cell]]:
    """Label and value of each result that applies. An estimate says so in its label."""
    for key, result in RESULTS.items():
        if result.inside == inside and (cell := result_cell(rating, key)):
            yield result.label + " (estimate)" * (key in rating.estimates), cell


def results_table(rating: Rating) -> Table:
    return Table("Results", (Column("Result"), Column("Value")), tuple(result_rows(rating)))


def bearings_table(bearings: Sequence[Bearing], figures: int = len(_LISTED)) -> Table:
    """With the first so many of the main figures."""
    shown = dict(list(_LISTED.items())[:figures])
    heads = (Column(symbol, column_label(column)[1], _INPUT_DIGITS) for column, symbol in shown.items())
    rows = tuple((b.designation, b.family, *map(b.get, shown), remarks(b, reasons=False)) for b in bearings)
    return Table("", (Column("Designation"), Column("Family"), *heads, Column("Remarks")), rows)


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


def ratings_table(ratings: Sequence[Rating]) -> Table:
    """The envelope and mass of each bearing, its lives, static safety and verdict, and what it is warned of."""
    life = next((key for key in life_keys(ratings) if any(r.results[key] is not None for r in ratings)), LIFE_KEYS[0])
    keys = (life, life.removeprefix("modified_"), "static_safety")
    table = bearings_table([rating.bearing for rating in ratings], figures=4)
    rows = []
    for rating, (*figures, _) in zip(ratings, table.rows, strict=True):
        count = rating.side_by_side
        figures[-2:] = [figure * count if isinstance(figure, float) else figure for figure in figures[-2:]]
        estimates = [f"{RESULTS[key].label} is an estimate" for key in keys if key in rating.estimates]
        warnings = dict.fromkeys(check.title for check in rating.checks if check.status != "pass")
        seal = rating.bearing.get("ordered_seal")
        about = (seal and f"order with seals ({seal})", remarks(rating.bearing, count, False, rating.tandem))
        said = "; ".join(filter(None, (*about, *warnings, *estimates)))
        rows.append(
            (*figures, *(rating.results[key] if rating.loaded else None for key in keys), verdict_words(rating), said)
        )
    unit = RESULTS[life].unit
    results = Column("Life", unit), Column("L10", unit), Column("Static safety", digits=3), Column("Verdict")
    return Table("", (*table.columns[:-1], *results, table.columns[-1]), tuple(rows))


def inside_figures(rating: Rating) -> Table:
    """The frequencies have a table of their own."""
    rows = tuple(row for row in result_rows(rating, inside=True) if getattr(row[1], "unit", "") != "Hz")
    return Table("", (Column("Result"), Column("Value")), rows)
