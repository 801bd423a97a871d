"""The chosen bearing beside others: those that the user compares, and those with its envelope."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from bearingdesk.catalog import designation_key
from bearingdesk.core.basics.errors import quoted
from bearingdesk.core.engine.columns import column_label, doubt_notes
from bearingdesk.core.engine.rating import Rating, life_keys
from bearingdesk.core.engine.results import LIFE_KEYS, RESULTS, required_key
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.working.blocks import BETTER, WORSE, Block, Cell, Column, Note, Quantity, Section, Table
from bearingdesk.project.document import MOST_COMPARED
from bearingdesk.project.evaluate import Outcome, rater, study
from bearingdesk.project.summary import remarks, result_cell, verdict_words
from bearingdesk.selection.listing import ENVELOPE, for_position, lightest_first
from bearingdesk.selection.merit import by_figure, by_result, by_utilisation, by_verdict, fairly
from bearingdesk.selection.ranked_table import verdicts
from bearingdesk.selection.selection import life_key, ranked

_FIGURES = (*ENVELOPE, "mass_kg", "dynamic_rating_N", "static_rating_N", "limiting_speed_rpm")
_FIGURE_DIGITS = 6
_MOST_ALIKE = 30
_Row = tuple[Cell, ...]


class _Line(NamedTuple):
    cells: _Row
    merit: Callable[[Rating, Rating], int] | None = None  # of a bearing against the first
    detail: bool = True


def _figure_lines(ratings: Sequence[Rating]) -> Iterator[_Line]:
    for column in _FIGURES:
        label, unit = column_label(column)
        values = [(rating.bearing.get(column), rating.side_by_side) for rating in ratings]
        cells = [
            None if value is None else Quantity(float(for_position(column, value, count)), unit, _FIGURE_DIGITS)
            for value, count in values
        ]
        if unit == "1/min":  # the same in all display units, and the widest cell of five bearings in a narrow pane
            label, cells = f"{label} [{unit}]", [cell and cell._replace(unit="") for cell in cells]
        yield _Line((label, *cells), partial(by_figure, column))


def _result_lines(ratings: Sequence[Rating]) -> Iterator[_Line]:
    lives = {next((key for key in life_keys(ratings) if rating.results[key] is not None), None) for rating in ratings}
    for key in (*(key for key in LIFE_KEYS if key in lives), *(key for key in RESULTS if RESULTS[key].compared)):
        label = RESULTS[key].label
        given = [rating for rating in ratings if rating.results[key] is not None]
        estimated = [rating.designation for rating in given if key in rating.estimates]
        if estimated:
            label += " (estimate)" if len(estimated) == len(given) else f" (estimate for {', '.join(estimated)})"
        cells = (result_cell(rating, key) for rating in ratings)
        yield _Line((label, *cells), partial(by_result, key), detail=key not in (*LIFE_KEYS, "static_safety"))


def _lines(ratings: Sequence[Rating]) -> Iterator[_Line]:
    governing = [rating.governing for rating in ratings]
    titles = (check.title + " (estimate)" * check.estimate if check else None for check in governing)
    used = (check.utilisation if check else None for check in governing)
    said = (remarks(r.bearing, r.side_by_side, False, r.tandem) or None for r in ratings)
    yield _Line(("Verdict", *map(verdict_words, ratings)), by_verdict, detail=False)
    yield _Line(("Governing check", *titles), detail=False)
    yield _Line(("Utilisation", *(None if u is None else Quantity(100 * u, "%", 3) for u in used)), by_utilisation)
    yield from _result_lines(ratings)
    yield from _figure_lines(ratings)
    yield _Line(("Family", *(FAMILIES[rating.bearing.family].title for rating in ratings)))
    yield _Line(("Maker", *(rating.bearing.get("maker") for rating in ratings)))
    yield _Line(("Remarks", *said), detail=False)


def _side_by_side(ratings: Sequence[Rating], chosen: str) -> Table:
    lines, first = [line for line in _lines(ratings) if any(cell is not None for cell in line.cells[1:])], ratings[0]
    merits = {
        (row, column): fairly(line.merit(rating, first), rating, first)
        for row, line in enumerate(lines)
        for column, rating in enumerate(ratings[1:], 2)
        if line.merit
    }
    titles = [name + " (chosen)" * (name == chosen) for name in (rating.designation for rating in ratings)]
    return Table(
        "",
        (Column("Bearing"), *map(Column, titles)),
        tuple(line.cells for line in lines),
        details=frozenset(row for row, line in enumerate(lines) if line.detail),
        better=frozenset(cell for cell, merit in merits.items() if merit > 0),
        worse=frozenset(cell for cell, merit in merits.items() if merit < 0),
    )


def _key_to_signs(ratings: Sequence[Rating]) -> str:
    key = f"All are rated under the same duty. {BETTER} is better than {ratings[0].designation}, {WORSE} is worse."
    unfit = any(rating.loaded and not rating.meets_duty for rating in ratings)
    return key + " No sign speaks for a bearing that does not meet the duty." * unfit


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
    if len(ratings) > 1:
        notes.insert(0, Note(_key_to_signs(ratings)))
    for rating in ratings:
        notes += [note._replace(text=f"{rating.designation}, {note.text}") for note in doubt_notes(rating.bearing)]
    return [Section("Comparison", (_side_by_side(ratings, chosen.designation), *notes))]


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
