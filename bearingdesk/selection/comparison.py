"""The chosen bearing beside others: those that the user compares, and those with its envelope."""

from collections.abc import Iterator, Sequence

import numpy as np

from bearingdesk.catalog import designation_key
from bearingdesk.core.basics.errors import quoted
from bearingdesk.core.basics.units import figure
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.columns import column_label, doubt_notes
from bearingdesk.core.engine.rating import Rating, life_keys
from bearingdesk.core.engine.results import LIFE_KEYS, RESULTS, required_key
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.working.blocks import VERDICT_WORDS, Block, Cell, Column, Note, Quantity, Section, Table
from bearingdesk.project.document import MOST_COMPARED
from bearingdesk.project.evaluate import Outcome, rater, study
from bearingdesk.project.summary import remarks, result_cell, verdict_words
from bearingdesk.selection.listing import ENVELOPE, for_position, lightest_first
from bearingdesk.selection.ranked_table import verdicts
from bearingdesk.selection.selection import life_key, ranked

_FIGURES = (*ENVELOPE, "mass_kg", "dynamic_rating_N", "static_rating_N", "limiting_speed_rpm")
_FIGURE_DIGITS = 6
_MOST_ALIKE = 30
_Row = tuple[Cell, ...]
_MORE_IS_BETTER = (
    *LIFE_KEYS, "life_h", "reference_life_h", "grease_life_h", "relubrication_h", "static_safety", "viscosity_ratio",
    "a_iso", "moment_rigidity_Nm_per_rad", "radial_stiffness_N_per_um", "axial_stiffness_N_per_um", "lift_off_N",
)  # fmt: skip
_LESS_IS_BETTER = (
    "tilt_mrad", "deflection_um", "max_contact_pressure_N_per_mm2", "track_pressure_N_per_mm2", "friction_torque_Nm",
    "power_loss_W", "running_temperature_C",
)  # fmt: skip
# By how the label of a row begins.
_BETTER = {RESULTS[key].label: 1 if key in _MORE_IS_BETTER else -1 for key in (*_MORE_IS_BETTER, *_LESS_IS_BETTER)}
_BETTER |= {column_label(column)[0]: -1 if column == "mass_kg" else 1 for column in _FIGURES[len(ENVELOPE) :]}
_BETTER |= {"Utilisation": -1}
_GRADES = {VERDICT_WORDS["pass"]: 0, VERDICT_WORDS["warn"]: 1, VERDICT_WORDS["fail"]: 3}


def _figure_rows(bearings: Sequence[Bearing], counts: Sequence[int]) -> Iterator[_Row]:
    for column in _FIGURES:
        label, unit = column_label(column)
        values = [bearing.get(column) for bearing in bearings]
        cells = [
            None if value is None else Quantity(float(for_position(column, value, count)), unit, _FIGURE_DIGITS)
            for value, count in zip(values, counts, strict=True)
        ]
        if unit == "1/min":  # the same in all display units, and the widest cell of five bearings in a narrow pane
            label, cells = f"{label} [{unit}]", [cell and cell._replace(unit="") for cell in cells]
        yield label, *cells


def _result_rows(ratings: Sequence[Rating]) -> Iterator[_Row]:
    lives = {next((key for key in life_keys(ratings) if rating.results[key] is not None), None) for rating in ratings}
    for key in (*(key for key in LIFE_KEYS if key in lives), *(key for key in RESULTS if RESULTS[key].compared)):
        label = RESULTS[key].label
        given = [rating for rating in ratings if rating.results[key] is not None]
        estimated = [rating.designation for rating in given if key in rating.estimates]
        if estimated:
            label += " (estimate)" if len(estimated) == len(given) else f" (estimate for {', '.join(estimated)})"
        yield label, *(result_cell(rating, key) for rating in ratings)


def _is_better(label: str, cell: Cell, first: Cell) -> bool:
    """By a difference that shows. Of a size, the designer is the judge."""
    if label == "Verdict":
        return _GRADES.get(str(cell).split(",")[0], 2) < _GRADES.get(str(first).split(",")[0], 2)
    if not (isinstance(cell, Quantity) and isinstance(first, Quantity)) or cell.value is None or first.value is None:
        return False
    way = next((way for name, way in _BETTER.items() if label.startswith(name)), 0)
    return figure(cell.value, cell.digits) != figure(first.value, first.digits) and way * (cell.value - first.value) > 0


def _side_by_side(ratings: Sequence[Rating], counts: Sequence[int], chosen: str) -> Table:
    bearings = [rating.bearing for rating in ratings]
    governing = [rating.governing for rating in ratings]
    used = [check.utilisation if check else None for check in governing]
    every: list[_Row] = [
        ("Verdict", *map(verdict_words, ratings)),
        ("Governing check", *(check.title + " (estimate)" * check.estimate if check else None for check in governing)),
        ("Utilisation", *(None if share is None else Quantity(100 * share, "%", 3) for share in used)),
        *_result_rows(ratings),
        *_figure_rows(bearings, counts),
        ("Family", *(FAMILIES[bearing.family].title for bearing in bearings)),
        ("Maker", *(bearing.get("maker") for bearing in bearings)),
        ("Remarks", *(remarks(r.bearing, r.side_by_side, False, r.tandem) or None for r in ratings)),
    ]
    rows = tuple(row for row in every if any(cell is not None for cell in row[1:]))
    marked = frozenset(
        (number, column)
        for number, row in enumerate(rows)
        for column in range(2, len(row))
        if _is_better(str(row[0]), row[column], row[1])
    )
    titles = [name + " (chosen)" * (name == chosen) for name in (rating.designation for rating in ratings)]
    return Table("", (Column("Bearing"), *map(Column, titles)), rows, marked)


def comparison_sections(outcome: Outcome, position: int) -> list[Section]:
    """The compared bearings side by side, after the chosen one if there is room for it. Empty if there are none."""
    calculation, catalog, chosen = outcome.calculation, outcome.catalog, outcome.ratings[position]
    names = {designation_key(name): name for name in calculation.positions[position].compared}
    if not names:
        return []
    own_key = designation_key(chosen.designation)
    with_chosen = own_key in names or len(names) < MOST_COMPARED
    others = [name for key, name in names.items() if key != own_key]
    shown, beyond = others[: MOST_COMPARED - with_chosen], others[MOST_COMPARED - with_chosen :]
    found = {name: catalog.lookup(name) for name in shown}
    rate = rater(calculation, position, catalog)
    ratings = [chosen] * with_chosen + [rate(bearing) for bearing in found.values() if bearing]
    notes = [Note(f"{quoted(name)} is not in the catalogue.", "unavailable") for name in found if not found[name]]
    if beyond:
        notes.append(Note(f"At most {MOST_COMPARED} bearings are compared. Left out: {', '.join(beyond)}."))
    if not ratings:
        return [Section("Comparison", tuple(notes))]
    counts = [rating.side_by_side for rating in ratings]
    if len(ratings) > 1:
        notes.insert(
            0, Note(f"All are rated under the same duty. What is better than {ratings[0].designation} is marked.")
        )
    for rating in ratings:
        notes += [note._replace(text=f"{rating.designation}, {note.text}") for note in doubt_notes(rating.bearing)]
    return [Section("Comparison", (_side_by_side(ratings, counts, chosen.designation), *notes))]


def _needed_ratings(rating: Rating) -> Iterator[Block]:
    rows = []
    for column, key, basis in (
        ("dynamic_rating_N", "required_dynamic_rating_N", "required_dynamic_rating_N"),
        ("static_rating_N", "required_static_rating_N", "static_safety"),
    ):
        if rating.results[key] is not None:
            label = column_label(column)[0] + " (estimate)" * (basis in rating.estimates)
            rows.append((label, rating.results[key]))
    if rows:
        yield Table("Load rating that the duty needs", (Column("Rating"), Column("At least", "N")), tuple(rows))
        yield Note(
            f"For a bearing with the load factors and life factors of {rating.designation}; for a pair, of the two "
            "together. Those of another size differ, and the ranked catalogue takes that into account."
        )


def _largest_load(outcome: Outcome, position: int) -> Iterator[Block]:
    rating, again = outcome.ratings[position], study(outcome, position)
    results, life = rating.results, f"modified_life_{again.duty.life_measure}"
    if results[required_key(life)] is None:
        if results[life] is not None:
            yield Note("Give a required life to see the dynamic load rating that it needs and the largest load.")
        return
    by_life = again.largest_load_scale()
    load, static_load = results["equivalent_load_N"], results["static_load_N"]
    if by_life is None or load is None:
        yield Note("The largest load: no multiple of these loads gives the required life.", "unavailable")
        return

    def label(limit: str, key: str) -> str:
        return limit + " (estimate)" * (key in rating.estimates)

    rows: list[_Row] = [(label("Required life", life), by_life, load * by_life)]
    safety, needed, first = results["static_safety"], results["required_static_safety"], 0
    if safety and needed and static_load:
        rows.append((label("Required static safety", "static_safety"), safety / needed, load * safety / needed))
        first = int(safety / needed < by_life)
    columns = Column("Limit"), Column("All loads ×", digits=3), Column("Equivalent load P", "N", 3)
    yield Table("Largest load", columns, tuple(rows), frozenset({(first, 1), (first, 2)}))
    limit = ("The life limits the load first.", "Static safety limits the load before the life does.")[first]
    yield Note(f"{limit} Another check, such as tilt or a permissible load, may set a lower limit.")


def _same_envelope(outcome: Outcome, position: int) -> Iterator[Block]:
    chosen = outcome.ratings[position].bearing
    sizes = [chosen.figures.get(column, np.nan) for column in ENVELOPE]
    alike = []
    for family in outcome.catalog.families():
        same = [np.isnan(family[c]) if np.isnan(s) else family[c] == s for c, s in zip(ENVELOPE, sizes, strict=True)]
        rows = np.flatnonzero(np.all(same, axis=0)).tolist()
        if rows := [row for row in rows if family.bearings[row].designation != chosen.designation]:
            alike.append(family.take(rows))
    if not alike:
        yield Note(f"No other bearing has the bore, outer diameter and width of {chosen.designation}.")
        return
    listing, ranking = ranked(outcome.calculation, position, outcome.catalog, alike)
    order = lightest_first(listing.sizes(ranking.side_by_side))
    order = order[np.argsort(~ranking.meets_duty[order], kind="stable")]
    key, words = life_key(ranking), verdicts(ranking)

    def result(key: str, index: int) -> Cell:
        return None if np.isnan(value := float(ranking.results[key][index])) else value

    table: list[_Row] = []
    for index in order[:_MOST_ALIKE].tolist():
        remark = remarks(listing.bearings[index], ranking.side_by_side[index], False, ranking.tandem)
        name = listing.designations[index] + f" ({remark})" * bool(remark)
        table.append((name, words[index], ranking.governing[index], result(key, index), result("static_safety", index)))
    columns = Column("Bearing"), Column("Verdict"), Column("Governing check")
    yield Table("", (*columns, Column("Life", RESULTS[key].unit), Column("Static safety", digits=3)), tuple(table))
    if len(order) > _MOST_ALIKE:
        yield Note(f"{len(order) - _MOST_ALIKE} more have this envelope. Search for it as d x D x B to see them all.")


def sizing_sections(outcome: Outcome, position: int) -> list[Section]:
    """For the chosen bearing: the ratings that the duty needs, its largest load, and the others of its envelope."""
    rating = outcome.ratings[position]
    blocks = (*_needed_ratings(rating), *_largest_load(outcome, position))
    nothing = Note("The load rating needed and the largest load: it has no life or static safety here.", "unavailable")
    return [
        Section(f"Sizing of {rating.designation}", blocks or (nothing,)),
        Section("Other bearings with the same envelope", tuple(_same_envelope(outcome, position))),
    ]
